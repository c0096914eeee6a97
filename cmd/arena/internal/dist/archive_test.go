package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"io"
	"io/fs"
	"testing"
)

var packed = []file{{name: "arena", data: []byte("program"), mode: programMode}}

func TestAZipHoldsOneFolder(t *testing.T) {
	var data bytes.Buffer
	if err := packZip(&data, "release", packed); err != nil {
		t.Fatal(err)
	}
	archive, err := zip.NewReader(bytes.NewReader(data.Bytes()), int64(data.Len()))
	if err != nil {
		t.Fatal(err)
	}
	program, err := fs.ReadFile(archive, "release/arena")
	if err != nil || string(program) != "program" {
		t.Errorf("got %q, %v", program, err)
	}
}

func TestATarKeepsTheProgramExecutable(t *testing.T) {
	var data bytes.Buffer
	if err := packTar(&data, "release", packed); err != nil {
		t.Fatal(err)
	}
	plain, err := gzip.NewReader(&data)
	if err != nil {
		t.Fatal(err)
	}
	archive := tar.NewReader(plain)
	header, err := archive.Next()
	if err != nil {
		t.Fatal(err)
	}
	program, err := io.ReadAll(archive)
	if err != nil || header.Name != "release/arena" || header.Mode != 0o755 || string(program) != "program" {
		t.Errorf("got %s with mode %o: %q, %v", header.Name, header.Mode, program, err)
	}
}
