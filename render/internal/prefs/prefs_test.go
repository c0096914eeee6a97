package prefs

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"gridarena/engine/testkit"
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

func readText(t *testing.T, text string) (path string, p Prefs) {
	path = filepath.Join(t.TempDir(), "settings.json")
	testkit.Check(t, os.WriteFile(path, []byte(text), 0o600))
	return path, read(path)
}

func TestSettingsEditedByHandReadLikeCleanOnes(t *testing.T) {
	_, p := readText(t, "\ufeff{\r\n \"language\": \"VI \",\r\n \"theme\": \" Light\"\r\n}\r\n")
	if want := (Look{Language: "vi", Theme: "light"}); p.Problem != nil || p.Look != want {
		t.Errorf("got %+v, %v", p.Look, p.Problem)
	}
}

func TestABadSettingIsNamedWithItsFileAndLine(t *testing.T) {
	for line, cause := range map[string]string{
		`"theme": "blue"`:  `"blue"`,
		`"language": "fr"`: `"fr"`,
		`"monitor": "two"`: `"monitor"`,
	} {
		path, p := readText(t, "{\n\"version\": 1,\n"+line+"\n}")
		said := fmt.Sprint(p.Problem)
		if !strings.HasPrefix(said, path+":3: ") || !strings.Contains(said, cause) {
			t.Errorf("%s: got %s", line, said)
		}
	}
}
