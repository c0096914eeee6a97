package prefs

import (
	"encoding/json"
	"fmt"
	"os"
	"runtime"
	"strings"
	"testing"

	"gridarena/render/internal/words"
)

func TestEveryVersionsSettingsOpenWhole(t *testing.T) {
	paths := []string{"testdata/settings.v1.workshop.json"}
	for v := 1; v <= version; v++ {
		paths = append(paths, fmt.Sprintf("testdata/settings.v%d.json", v))
	}
	for _, path := range paths {
		written, err := os.ReadFile(path)
		again, _ := json.MarshalIndent(read(path), "", " ")
		if err != nil || string(again) != strings.TrimSpace(string(written)) {
			t.Errorf("%s became %s (%v)", path, again, err)
		}
	}
}

func TestTheLanguageFollowsTheSystemUnlessChosen(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows takes its language from the user's account")
	}
	t.Setenv("LC_ALL", "vi_VN.UTF-8")
	for chosen, want := range map[string]words.Language{"": words.Vietnamese, "en": words.English} {
		if f, err := (Look{Language: chosen}).NewFrame(); err != nil || f.Language != want {
			t.Errorf("%q: got %v, %v", chosen, f.Language, err)
		}
	}
}
