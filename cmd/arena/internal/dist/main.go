// Command dist builds the release archives and their checksums. It runs in the project's root.
package main

import (
	"bytes"
	"crypto/sha256"
	"flag"
	"fmt"
	"log"
	"os"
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

func release(out string) error {
	versionFile, err := os.ReadFile(filepath.Join(mainPackage, "VERSION"))
	if err != nil {
		return err
	}
	version := strings.TrimSpace(string(versionFile))
	manual, err := manualFiles(os.DirFS("."), version)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(out, folderMode); err != nil {
		return err
	}
	var sums []byte
	for _, s := range systems {
		folder := fmt.Sprintf("grid-arena-%s-%s-amd64", version, s.goos)
		archive, err := s.archive(folder, manual)
		if err != nil {
			return err
		}
		name := folder + s.extension
		if err := os.WriteFile(filepath.Join(out, name), archive, dataMode); err != nil {
			return err
		}
		sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(archive), name)
		fmt.Println(filepath.Join(out, name))
	}
	return os.WriteFile(filepath.Join(out, "SHA256SUMS"), sums, dataMode)
}

// archive packs the system's program, its licences and the manual into one folder.
func (s system) archive(folder string, manual []file) ([]byte, error) {
	program, err := s.build()
	if err != nil {
		return nil, err
	}
	licences, err := s.licences()
	if err != nil {
		return nil, err
	}
	files := []file{
		{name: s.program, data: program, mode: programMode},
		{name: "THIRD-PARTY-LICENCES.txt", data: licences, mode: dataMode},
	}
	var archive bytes.Buffer
	err = s.pack(&archive, folder, append(files, manual...))
	return archive.Bytes(), err
}
