package main

import (
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

const mainPackage = "./cmd/arena"

// system is an operating system that gets an archive.
type system struct {
	goos      string
	program   string
	extension string
	pack      func(w io.Writer, folder string, files []file) error
}

var systems = []system{
	{goos: "windows", program: "arena.exe", extension: ".zip", pack: packZip},
	{goos: "linux", program: "arena", extension: ".tar.gz", pack: packTar},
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
	cmd.Env = append(os.Environ(), "CGO_ENABLED=0", "GOARCH=amd64", "GOOS="+s.goos)
	cmd.Stderr = os.Stderr
	output, err := cmd.Output()
	return strings.TrimSpace(string(output)), err
}
