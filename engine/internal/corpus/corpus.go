// Package corpus lets tests read real contest data, which belongs to others and is not in the project.
package corpus

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// Path returns a path below ARENA_CORPUS, and skips the test when that is unset.
func Path(tb testing.TB, elements ...string) string {
	tb.Helper()
	root := os.Getenv("ARENA_CORPUS")
	if root == "" {
		tb.Skip("ARENA_CORPUS does not name the folder of real contest data")
	}
	return filepath.Join(root, filepath.Join(elements...))
}

// Text returns the contents of a file.
func Text(tb testing.TB, elements ...string) string {
	tb.Helper()
	data, err := os.ReadFile(Path(tb, elements...))
	if err != nil {
		tb.Fatal(err)
	}
	return string(data)
}

// Table returns the rows of a tab-separated file, without its heading.
func Table(tb testing.TB, elements ...string) [][]string {
	tb.Helper()
	var rows [][]string
	for line := range strings.Lines(Text(tb, elements...)) {
		rows = append(rows, strings.Split(strings.TrimRight(line, "\r\n"), "\t"))
	}
	if len(rows) < 2 {
		tb.Fatalf("%s has no rows", filepath.Join(elements...))
	}
	return rows[1:]
}
