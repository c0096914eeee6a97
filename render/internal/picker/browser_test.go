package picker

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"gridarena/render/internal/ui"
)

func folderWithFiles(t *testing.T) string {
	dir := t.TempDir()
	for _, name := range []string{"a.txt", "b.JSON", ".hidden.json", "teams/c.json"} {
		path := filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, nil, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func TestFoldersComeFirstAndOnlyWantedFilesFollow(t *testing.T) {
	dir := folderWithFiles(t)
	for _, c := range []struct {
		request Request
		want    []string
	}{
		{Request{Dir: dir}, []string{"..", "teams", "a.txt", "b.JSON"}},
		{Request{Dir: dir, Extensions: []string{"json"}}, []string{"..", "teams", "b.JSON"}},
		{Request{Dir: dir, Folder: true}, []string{"..", "teams"}},
		{Request{Dir: filepath.Join(dir, "teams", "gone", "too")}, []string{"..", "c.json"}},
	} {
		var got []string
		for _, e := range newBrowser(c.request).entries {
			got = append(got, e.name)
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%+v lists %v", c.request, got)
		}
	}
}

func TestPickingByKeyboard(t *testing.T) {
	dir := folderWithFiles(t)
	for _, c := range []struct {
		folder bool
		keys   []ui.Key
		want   string
	}{
		{false, []ui.Key{"End", "ArrowDown", "Enter"}, filepath.Join(dir, "b.JSON")},
		{false, []ui.Key{"ArrowDown", "Enter", "ArrowDown", "Enter"}, filepath.Join(dir, "teams", "c.json")},
		{false, []ui.Key{"ArrowDown", "Enter", "Backspace", "End", "ArrowUp", "Enter"}, filepath.Join(dir, "a.txt")},
		{false, []ui.Key{"End", "Escape"}, ""},
		{true, []ui.Key{"ArrowDown", "Enter", "Tab", "Tab", "Enter"}, filepath.Join(dir, "teams")},
	} {
		b := newBrowser(Request{Dir: dir, Folder: c.folder})
		f := &ui.Frame{Theme: ui.Dark}
		path, done := "", false
		for _, key := range c.keys {
			if done {
				t.Fatalf("%v: done before %s", c.keys, key)
			}
			f.Input = ui.Input{Keys: []ui.Key{key}}
			f.Start(192, 108)
			path, done = b.Update(f)
			f.Finish()
		}
		if !done || path != c.want {
			t.Errorf("%v: got %q, done %v", c.keys, path, done)
		}
	}
}

func TestADropAnswersOrElseShowsItsFolder(t *testing.T) {
	dir := folderWithFiles(t)
	folder, file := filepath.Join(dir, "teams"), filepath.Join(dir, "teams", "c.json")
	for _, c := range []struct {
		wantsFolder            bool
		dropped, answer, shown string
	}{
		{true, folder, folder, dir},
		{false, file, file, dir},
		{true, file, "", folder},
		{false, folder, "", folder},
	} {
		b := newBrowser(Request{Dir: dir, Folder: c.wantsFolder})
		path, _ := update(b, &ui.Frame{Theme: ui.Dark}, ui.Input{Dropped: []string{c.dropped}})
		if path != c.answer || b.Dir != c.shown {
			t.Errorf("%+v: got %q, in %s", c, path, b.Dir)
		}
	}
}
