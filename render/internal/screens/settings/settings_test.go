package settings

import (
	"testing"

	"gridarena/render/internal/prefs"
	"gridarena/render/internal/shell/shelltest"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

func newUser(t *testing.T) *shelltest.User {
	u := shelltest.New(t)
	u.Shell.Push(&screen{monitors: func() []string { return []string{"Laptop", "Hall"} }})
	return u
}

func TestEachChoiceIsSavedAtOnce(t *testing.T) {
	u := newUser(t)
	for _, c := range []struct {
		button string
		saved  func(prefs.Prefs) bool
	}{
		{"Off", func(p prefs.Prefs) bool { return p.Muted }},
		{"Wait for Enter", func(p prefs.Prefs) bool { return p.ByHand }},
		{"Hall", func(p prefs.Prefs) bool { return p.Monitor == 2 }},
		{"English", func(p prefs.Prefs) bool { return p.Language == "en" }},
		{"Light, for weak projectors", func(p prefs.Prefs) bool { return p.Theme == "light" }},
		{"On", func(p prefs.Prefs) bool { return !p.Muted }},
	} {
		u.ClickOn(c.button)
		if saved := prefs.Load(); !c.saved(saved) {
			t.Errorf("after %q the file holds %+v", c.button, saved)
		}
	}
}

func TestTheLookChangesWithNoRestart(t *testing.T) {
	u := newUser(t)
	u.ClickOn("Tiếng Việt")
	u.ClickOn(words.Vietnamese.T("Light, for weak projectors"))
	if u.Subtitle != words.Vietnamese.T("Settings") || u.Frame.Theme != ui.Light {
		t.Errorf("the window says %q, and is bright: %v", u.Subtitle, u.Frame.Theme.Bright)
	}
}
