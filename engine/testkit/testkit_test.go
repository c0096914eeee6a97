package testkit

import (
	"io/fs"
	"testing"
)

// witness notes how a test would have been ended first.
type witness struct {
	testing.TB
	end string
}

func (w *witness) note(end string) {
	if w.end == "" {
		w.end = end
	}
}

func (w *witness) Fatal(...any)         { w.note("failed") }
func (w *witness) Skipf(string, ...any) { w.note("skipped") }

func TestAMissingToolSkipsATestButFailsItUnderMake(t *testing.T) {
	for _, test := range []struct {
		allTools string
		err      error
		want     string
	}{
		{"", nil, ""},
		{"1", nil, ""},
		{"", fs.ErrNotExist, "skipped"},
		{"1", fs.ErrNotExist, "failed"},
	} {
		t.Setenv("ARENA_ALL_TOOLS", test.allTools)
		w := &witness{TB: t}
		Installed(w, test.err)
		if w.end != test.want {
			t.Errorf("%+v: the test %q", test, w.end)
		}
	}
}
