package starter

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"gridarena/engine/games"
	"gridarena/engine/games/robots"
)

func TestEveryListedStarterIsWritten(t *testing.T) {
	for _, name := range games.Names() {
		game, _ := games.Find(name)
		if !slices.Contains(Languages(game), "python") {
			t.Errorf("%s has only %q", name, Languages(game))
		}
		for _, language := range Languages(game) {
			path, err := Write(game, language, t.TempDir())
			source, _ := os.ReadFile(path)
			if err != nil || len(source) == 0 || languageOf[filepath.Ext(path)] != language {
				t.Errorf("%s in %s: %d bytes in %s, %v", name, language, len(source), path, err)
			}
		}
	}
}

func TestALanguageGoesByAnyOfItsNames(t *testing.T) {
	for language, want := range map[string]string{"C++": "main.cpp", "py": "main.py", "golang": "main.go"} {
		path, err := Write(robots.Game{}, language, t.TempDir())
		if err != nil || filepath.Base(path) != want {
			t.Errorf("%s: got %s, %v", language, path, err)
		}
	}
	if _, err := Write(robots.Game{}, "cobol", t.TempDir()); !errors.Is(err, noStarter) {
		t.Errorf("got %v", err)
	}
}

func TestAStarterReplacesNoFile(t *testing.T) {
	own := filepath.Join(t.TempDir(), "main.py")
	if err := os.WriteFile(own, []byte("my work"), 0o644); err != nil {
		t.Fatal(err)
	}
	_, err := Write(robots.Game{}, "python", filepath.Dir(own))
	if text, _ := os.ReadFile(own); !errors.Is(err, existsAlready) || string(text) != "my work" {
		t.Errorf("got %v, and the file holds %q", err, text)
	}
}
