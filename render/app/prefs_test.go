package app

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"gridarena/engine/games"
	"gridarena/engine/replay"
	"gridarena/render/internal/inspect"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

func TestEveryVersionsSettingsOpenWhole(t *testing.T) {
	for version := 1; version <= prefsVersion; version++ {
		path := fmt.Sprintf("testdata/settings.v%d.json", version)
		written, err := os.ReadFile(path)
		again, _ := json.MarshalIndent(readPrefs(path), "", " ")
		if err != nil || string(again) != strings.TrimSpace(string(written)) {
			t.Errorf("version %d became %s (%v)", version, again, err)
		}
	}
}

func TestTheLanguageFollowsTheSystemUnlessChosen(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows takes its language from the user's account")
	}
	t.Setenv("LC_ALL", "vi_VN.UTF-8")
	for chosen, want := range map[string]words.Language{"": words.Vietnamese, "en": words.English} {
		if f, err := (Look{Language: chosen}).newFrame(); err != nil || f.Language != want {
			t.Errorf("%q: got %v, %v", chosen, f.Language, err)
		}
	}
}

// FuzzShow draws any replay that opens.
func FuzzShow(f *testing.F) {
	for _, game := range games.Names() {
		text, _ := os.ReadFile("../../engine/replay/testdata/" + game + ".v1.jsonl")
		f.Add(text[:min(len(text), 8<<10)])
	}
	path, frame := filepath.Join(f.TempDir(), "r.jsonl"), &ui.Frame{Theme: ui.Dark, Language: words.English}
	f.Fuzz(func(t *testing.T, text []byte) {
		if err := os.WriteFile(path, text, 0o600); err != nil {
			t.Fatal(err)
		}
		r, err := replay.Open(path)
		if err != nil {
			return
		}
		s, err := showReplay(r, words.English)
		for position := -0.5; err == nil && position < min(s.Player.End(), 12); position += 0.75 {
			frame.Start(160, 90)
			s.Player.Seek(position)
			s.DrawAt(frame, position)
			_, _, err = inspect.New(s).Update(frame, frame.Bounds())
		}
	})
}
