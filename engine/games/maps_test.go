package games

import (
	"errors"
	"os"
	"path/filepath"
	"testing"

	"gridarena/engine"
	"gridarena/engine/games/robots"
	"gridarena/engine/internal/textfile"
)

// unmapped is a game that has no folder of maps yet.
type unmapped struct{ robots.Game }

func (unmapped) Info() engine.Info { return engine.Info{Name: "unmapped"} }

func TestAGameWithoutBuiltInMapsPlaysOnAGeneratedOne(t *testing.T) {
	want, _ := unmapped{}.NewMap(7, nil)
	m, _, err := LoadMap(unmapped{}, "", 7, nil)
	if err != nil || m.Text != want {
		t.Errorf("got %+v, %v", m, err)
	}
}

func TestAPictureInPlaceOfAMapIsNotQuoted(t *testing.T) {
	path := filepath.Join(t.TempDir(), "map.png")
	if err := os.WriteFile(path, []byte("\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR"), 0o644); err != nil {
		t.Fatal(err)
	}
	for _, game := range All() {
		if _, _, err := LoadMap(game, path, 1, nil); !errors.Is(err, textfile.NotText) {
			t.Errorf("%s: got %v", game.Info().Name, err)
		}
	}
}
