package store

import (
	"path/filepath"
	"testing"
)

func TestAFolderIsTheSameUnderAnySpellingAndNothingIsNot(t *testing.T) {
	dir := t.TempDir()
	none := filepath.Join(dir, "none")
	if !SameFile(dir, dir+"/.") {
		t.Error("a folder is not itself")
	}
	if SameFile(dir, t.TempDir()) || SameFile(none, none) {
		t.Error("two folders, or two that are not there, are one")
	}
}
