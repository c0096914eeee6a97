package store

import (
	"strings"
	"testing"
)

func TestAFileNameKeepsWholeLettersOfAnyScript(t *testing.T) {
	for _, c := range []struct {
		text    string
		longest int
		want    string
	}{
		{" ../Red: team #2 ", 40, "Red-team-2"},
		{"ทีมน้ำแข็ง", 40, "ทีมน้ำแข็ง"},
		{"हिन्दी टीम", 40, "हिन्दी-टीम"},
		{"Đo\u0323\u0302i Ro\u0302\u0300ng", 40, "Đội-Rồng"},
		{"❤\ufe0f 1\ufe0f\u20e3 \u0301a", 40, "1-a"},
		{"ทีมน้ำ", 4, "ทีม"},
		{strings.Repeat("名", 100), 80, strings.Repeat("名", mostNameBytes/3)},
		{"?!", 40, ""},
	} {
		if got := FileName(c.text, c.longest); got != c.want {
			t.Errorf("%q: got %q, want %q", c.text, got, c.want)
		}
	}
}
