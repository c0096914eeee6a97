package bidiname

import "testing"

func TestOnlyANameThatTurnsTextIsIsolated(t *testing.T) {
	for name, want := range map[string]string{
		"":         "",
		"Rồng Lửa": "Rồng Lửa",
		"東京":       "東京",
		"نور":      "\u2068نور\u2069",
		"Team אור": "\u2068Team אור\u2069",
		"a\u202eb": "\u2068a\u202eb\u2069",
	} {
		if got := Isolated(name); got != want {
			t.Errorf("%q becomes %q, want %q", name, got, want)
		}
	}
}
