package main

import (
	"fmt"
	"io/fs"
	"path"
	"strings"
)

const (
	readme   = "README.md"
	examples = "docs/examples"
)

// ownNames has the pages that are not named after their source. The guides lie beside the program.
// Their names are ASCII, which every unpacker keeps.
var ownNames = map[string]string{
	"docs/organiser.md":     "Organiser's guide.html",
	"docs/contestant.md":    "Contestant's guide.html",
	"docs/organiser.vi.md":  "Huong dan ban to chuc.html",
	"docs/contestant.vi.md": "Huong dan thi sinh.html",
	readme:                  "docs/index.html",
	examples:                "docs/examples/index.html",
}

// pageName is where the web page of a source lies in an archive.
func pageName(source string) string {
	if name, ok := ownNames[source]; ok {
		return name
	}
	return strings.TrimSuffix(source, ".md") + ".html"
}

// manualFiles makes web pages of the project's README and docs, and adds the example events.
func manualFiles(project fs.FS, version string) ([]file, error) {
	pages, err := readPages(project)
	if err != nil {
		return nil, err
	}
	files, err := readExamples(project)
	if err != nil {
		return nil, err
	}
	pages = append(pages, examplesPage(files))
	for _, p := range pages {
		html, err := p.render(project, version)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", p.source, err)
		}
		files = append(files, file{name: pageName(p.source), data: html, mode: dataMode})
	}
	return files, nil
}

func readPages(project fs.FS) ([]page, error) {
	sources := []string{readme}
	err := fs.WalkDir(project, "docs", func(name string, _ fs.DirEntry, err error) error {
		if path.Ext(name) == ".md" {
			sources = append(sources, name)
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	var pages []page
	for _, source := range sources {
		markdown, err := fs.ReadFile(project, source)
		if err != nil {
			return nil, err
		}
		pages = append(pages, page{source: source, markdown: markdown})
	}
	return pages, nil
}

func readExamples(project fs.FS) ([]file, error) {
	names, err := fs.Glob(project, examples+"/*.toml")
	if err != nil {
		return nil, err
	}
	var files []file
	for _, name := range names {
		data, err := fs.ReadFile(project, name)
		if err != nil {
			return nil, err
		}
		files = append(files, file{name: name, data: data, mode: dataMode})
	}
	return files, nil
}

// examplesPage stands for the examples' folder, since a browser would download an event file instead of showing it.
func examplesPage(events []file) page {
	markdown := fmt.Appendf(nil, "# Example events\n\nThese files are in `%s`. Drop one on the window to run it.\n", examples)
	for _, event := range events {
		markdown = fmt.Appendf(markdown, "\n## %s\n\n```toml\n%s\n```\n", path.Base(event.name), strings.TrimSpace(string(event.data)))
	}
	return page{source: examples, markdown: markdown}
}
