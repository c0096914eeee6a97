package scratch

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestRemoveTreeTakesAnyDepthAndFollowsNoLink(t *testing.T) {
	top, outside := filepath.Join(t.TempDir(), "top"), filepath.Join(t.TempDir(), "kept")
	if err := errors.Join(os.MkdirAll(filepath.Join(top, "locked", "in"), 0o700), os.MkdirAll(filepath.Join(outside, "in"), 0o700)); err != nil {
		t.Fatal(err)
	}
	if err := errors.Join(os.Symlink(outside, filepath.Join(top, "link")), os.Chmod(filepath.Join(top, "locked"), 0)); err != nil {
		t.Skip(err)
	}
	root, err := os.OpenRoot(top)
	for i := 0; i < 300 && err == nil; i++ {
		name, outer := strings.Repeat("n", 200), root
		err = outer.Mkdir(name, 0o700)
		if err == nil {
			root, err = outer.OpenRoot(name)
		}
		_ = outer.Close()
	}
	if err != nil {
		t.Fatal(err)
	}
	_ = root.Close()
	if err := RemoveTree(top); err != nil {
		t.Fatal(err)
	}
	if _, err := os.Lstat(top); err == nil {
		t.Error("it is still there")
	}
	if _, err := os.Stat(filepath.Join(outside, "in")); err != nil {
		t.Errorf("it followed the link: %v", err)
	}
}
