package main

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

var licenceName = regexp.MustCompile(`(?i)(^|\.)(licen[cs]e|copying|notice|patents)([-.][\w.-]+)?$`)

// component is a part of the program that others wrote.
type component struct {
	name string
	dir  string
}

// licences joins those of every component.
func (s system) licences() ([]byte, error) {
	components, err := s.components()
	if err != nil {
		return nil, err
	}
	var text []byte
	for _, c := range components {
		licences, err := c.licences()
		if err != nil {
			return nil, err
		}
		text = append(text, licences...)
	}
	return text, nil
}

// components lists the modules that are linked into the program, Go and the fonts.
func (s system) components() ([]component, error) {
	const moduleLine = "{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}\t{{.Dir}}{{end}}{{end}}"
	listing, err := s.runGo("list", "-deps", "-f", moduleLine, mainPackage)
	if err != nil {
		return nil, err
	}
	goRoot, err := s.runGo("env", "GOROOT")
	if err != nil {
		return nil, err
	}
	lines := slices.Sorted(strings.SplitSeq(listing, "\n"))
	var components []component
	for _, line := range slices.Compact(lines) {
		name, dir, _ := strings.Cut(line, "\t")
		components = append(components, component{name, dir})
	}
	return append(components, component{"Go", goRoot}, component{"Fonts", "assets/fonts"}), nil
}

func (c component) licences() ([]byte, error) {
	entries, err := os.ReadDir(c.dir)
	if err != nil {
		return nil, err
	}
	var text []byte
	for _, entry := range entries {
		if entry.IsDir() || !licenceName.MatchString(entry.Name()) {
			continue
		}
		licence, err := os.ReadFile(filepath.Join(c.dir, entry.Name()))
		if err != nil {
			return nil, err
		}
		text = fmt.Appendf(text, "======== %s: %s\n\n%s\n\n", c.name, entry.Name(), bytes.TrimSpace(licence))
	}
	if text == nil {
		return nil, fmt.Errorf("%s has no licence in %s", c.name, c.dir)
	}
	return text, nil
}
