package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

var licenceName = regexp.MustCompile(`(?i)(^|\.)(licen[cs]e|copying|notice|patents)([-.][\w.-]+)?$`)

// licences joins those of the fonts, of Go, and of every module that is linked into the program.
func (s system) licences() ([]byte, error) {
	root, rootErr := s.runGo("env", "GOROOT")
	modules, err := s.runGo("list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}\t{{.Dir}}{{end}}{{end}}", mainPackage)
	if err := cmp.Or(rootErr, err); err != nil {
		return nil, err
	}
	owners := append(slices.Compact(slices.Sorted(strings.SplitSeq(modules, "\n"))), "Go\t"+root, "Fonts\tassets/fonts")
	var text []byte
	for _, line := range owners {
		owner, dir, _ := strings.Cut(line, "\t")
		entries, err := os.ReadDir(dir)
		entries = slices.DeleteFunc(entries, func(e fs.DirEntry) bool { return e.IsDir() || !licenceName.MatchString(e.Name()) })
		if len(entries) == 0 {
			return nil, errors.Join(fmt.Errorf("%s has no licence in %s", owner, dir), err)
		}
		for _, e := range entries {
			licence, err := os.ReadFile(filepath.Join(dir, e.Name()))
			if err != nil {
				return nil, err
			}
			text = fmt.Appendf(text, "======== %s: %s\n\n%s\n\n", owner, e.Name(), bytes.TrimSpace(licence))
		}
	}
	return text, nil
}
