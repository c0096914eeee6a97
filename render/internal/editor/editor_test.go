package editor

import (
	"os"
	"path/filepath"
	"testing"

	"gridarena/engine/games"
	"gridarena/maps"
	"gridarena/render/internal/ui"
)

func robotsEditor(t *testing.T) *Editor {
	t.Helper()
	game, err := games.Find("robots")
	if err != nil {
		t.Fatal(err)
	}
	e, err := New(game, maps.Of("robots")[0])
	if err != nil {
		t.Fatal(err)
	}
	return e
}

func press(e *Editor, keys ...ui.Key) {
	f := &ui.Frame{Theme: ui.Dark}
	for _, key := range append(keys, "") {
		f.Input = ui.Input{Keys: []ui.Key{key}}
		f.Start(192, 108)
		e.Update(f, f.Bounds())
		f.Finish()
	}
}

func TestOnlyAMapWithNoWarningIsTicked(t *testing.T) {
	e := robotsEditor(t)
	press(e)
	if e.soundness() != sound {
		t.Errorf("a built-in map has %v, %v", e.warnings, e.err)
	}
	e.beginStep(60, 60)
	press(e)
	if _, playable := e.Text(); e.soundness() != doubtful || !playable {
		t.Errorf("a map beyond the contest's size has %v, %v", e.warnings, e.err)
	}
}

func TestPaintingByKeyboard(t *testing.T) {
	e := robotsEditor(t)
	toCell := []ui.Key{"Tab", "ArrowDown", "ArrowRight", "ArrowRight"}
	for _, c := range []struct {
		key  ui.Key
		want int
	}{{"Space", e.brush}, {"Delete", e.blank(0)}, {"Ctrl+Z", e.brush}} {
		press(e, append(toCell, c.key)...)
		toCell = toCell[:1]
		row := e.sketch.Layers[0][1]
		if row[2] != c.want || row[len(row)-3] != c.want {
			t.Errorf("after %s the row is %v", c.key, row)
		}
	}
}

func TestNoMapIsSavedUnderABuiltInNameOrOverAnother(t *testing.T) {
	dir := t.TempDir()
	for _, name := range []string{"duel", " DUEL ", "duel!"} {
		if _, err := Save("robots", dir, name, "x"); err == nil {
			t.Errorf("%q was saved", name)
		}
	}
	for _, want := range []string{"my-duel.txt", "my-duel-2.txt"} {
		if path, err := Save("robots", dir, NameOfCopy("robots", "duel"), "x"); err != nil || filepath.Base(path) != want {
			t.Errorf("saved as %s, %v", path, err)
		}
	}
	if files, _ := os.ReadDir(dir); len(files) != 2 {
		t.Errorf("the folder holds %v", files)
	}
}

func TestALargeMapsPictureChangesOnlyWithTheMap(t *testing.T) {
	e := robotsEditor(t)
	e.beginStep(100, 100)
	press(e)
	painted := e.overview.Version
	press(e, "ArrowDown")
	if e.overview.Version != painted {
		t.Error("it was painted again for nothing")
	}
	press(e, "Tab", "Space")
	if e.overview.Version == painted {
		t.Error("a stroke does not show")
	}
}
