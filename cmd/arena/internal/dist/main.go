// Command dist builds the release archives and their checksums. It runs in the project's root.
package main

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"strings"
)

func main() {
	out := flag.String("o", "dist", "the folder to write into")
	flag.Parse()
	if err := release(*out); err != nil {
		log.Fatal(err)
	}
}

// file is one entry of an archive.
type file struct {
	name string
	data []byte
	mode fs.FileMode
}

type system struct {
	goos, program, extension string
	pack                     func(w io.Writer, files []file) error
}

var systems = []system{{"windows", "arena.exe", ".zip", packZip}, {"linux", "arena", ".tar.gz", packTar}}

const mainPackage = "./cmd/arena"

func release(out string) error {
	version, err := os.ReadFile(filepath.Join(mainPackage, "VERSION"))
	if err := cmp.Or(err, os.MkdirAll(out, 0o755)); err != nil {
		return err
	}
	var sums []byte
	for _, s := range systems {
		name := fmt.Sprintf("grid-arena-%s-%s-amd64", bytes.TrimSpace(version), s.goos)
		files, err := s.contents()
		if err != nil {
			return err
		}
		for i := range files {
			files[i].name = path.Join(name, files[i].name)
		}
		var archive bytes.Buffer
		target := filepath.Join(out, name+s.extension)
		if err := cmp.Or(s.pack(&archive, files), os.WriteFile(target, archive.Bytes(), 0o644)); err != nil {
			return err
		}
		sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(archive.Bytes()), filepath.Base(target))
		fmt.Println(target)
	}
	return os.WriteFile(filepath.Join(out, "SHA256SUMS"), sums, 0o644)
}

func (s system) contents() ([]file, error) {
	program, err := s.build()
	if err != nil {
		return nil, err
	}
	licences, err := s.licences()
	files := []file{{s.program, program, 0o755}, {"THIRD-PARTY-LICENCES.txt", licences, 0o644}}
	for _, root := range []string{"README.md", "docs"} {
		err = cmp.Or(err, filepath.WalkDir(root, func(name string, d fs.DirEntry, err error) error {
			if err != nil || d.IsDir() {
				return err
			}
			data, err := os.ReadFile(name)
			files = append(files, file{filepath.ToSlash(name), data, 0o644})
			return err
		}))
	}
	return files, err
}

func (s system) build() ([]byte, error) {
	dir, err := os.MkdirTemp("", "dist")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	program := filepath.Join(dir, s.program)
	if _, err := s.runGo("build", "-trimpath", "-ldflags=-s -w", "-o", program, mainPackage); err != nil {
		return nil, err
	}
	return os.ReadFile(program)
}

func (s system) runGo(args ...string) (string, error) {
	cmd := exec.Command("go", args...)
	cmd.Env, cmd.Stderr = append(os.Environ(), "CGO_ENABLED=0", "GOARCH=amd64", "GOOS="+s.goos), os.Stderr
	output, err := cmd.Output()
	return strings.TrimSpace(string(output)), err
}
