package desktop

import (
	"os"
	"path/filepath"
	"testing"
)

func TestTheMostSpecialLocaleVariableCounts(t *testing.T) {
	t.Setenv("LC_ALL", "")
	t.Setenv("LC_MESSAGES", "")
	for _, c := range []struct{ variable, language string }{{"LANG", "en"}, {"LC_MESSAGES", "vi"}, {"LC_ALL", "ja"}} {
		t.Setenv(c.variable, c.language+"_XX.UTF-8")
		if got := Language(); got != c.language {
			t.Errorf("with %s: got %q", c.variable, got)
		}
	}
}

func TestThereIsSoundWithACardOrAServer(t *testing.T) {
	runtimeDir := t.TempDir()
	t.Setenv("XDG_RUNTIME_DIR", runtimeDir)
	t.Setenv("PULSE_SERVER", "")
	card, noCard := runtimeDir, filepath.Join(runtimeDir, "none")
	if hasSound(noCard) || !hasSound(card) {
		t.Error("the card does not decide")
	}
	if err := os.MkdirAll(filepath.Join(runtimeDir, "pulse", "native"), 0o700); err != nil {
		t.Fatal(err)
	}
	if !hasSound(noCard) {
		t.Error("the server is not found")
	}
}

func TestRevealFailsWhereNothingOpensFiles(t *testing.T) {
	dir := t.TempDir()
	t.Setenv("PATH", dir)
	if err := Reveal(dir); err == nil {
		t.Error("with no xdg-open, the user would be left with no path")
	}
	if err := os.Symlink("/bin/false", filepath.Join(dir, "xdg-open")); err != nil {
		t.Fatal(err)
	}
	if err := Reveal(dir); err == nil {
		t.Error("with one that fails, the user would be left with no path")
	}
}
