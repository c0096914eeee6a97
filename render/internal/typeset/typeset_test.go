package typeset

import (
	"errors"
	"math"
	"os"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/go-text/typesetting/fontscan"

	"gridarena/engine/testkit"
)

func TestMain(m *testing.M) {
	home, _ := os.MkdirTemp("", "arena-typeset")
	_ = os.Setenv("ARENA_HOME", home)
	code := m.Run()
	_ = os.RemoveAll(home)
	os.Exit(code)
}

func shaped(t *testing.T, s *Setter, text string) *Line {
	t.Helper()
	line := s.Line(text, Regular)
	testkit.Installed(t, line.Warning())
	return line
}

// visible leaves out the marks that have no outline.
func visible(s *Setter, line *Line) (ids []uint16) {
	for _, g := range line.Glyphs {
		if outline, _ := s.Outline(g.Font, g.ID); len(outline) > 0 {
			ids = append(ids, g.ID)
		}
	}
	return ids
}

func TestEveryScriptHasGlyphsAndStopsThatAddUp(t *testing.T) {
	var s Setter
	for _, text := range []string{"الصقور", "נשרים", "ทีมช้าง", "क्षत्रिय", "华龙队", "호랑이", "Đội 华龙 ☺ فريق 12", "😀", "Vie\u0302\u0323t"} {
		line := shaped(t, &s, text)
		last := line.Stops[len(line.Stops)-1]
		if ids := visible(&s, line); len(ids) == 0 || slices.Contains(ids, 0) || last.Offset != len(text) || math.Abs(last.Before-line.Width) > 1e-6 {
			t.Errorf("%s has glyphs %v, and ends at %v of %v", text, ids, last, line.Width)
		}
	}
}

func TestLettersJoinAndChangePlaces(t *testing.T) {
	var s Setter
	glyphs := func(text string) []uint16 { return visible(&s, shaped(t, &s, text)) }
	if alone, joined := glyphs("ع"), glyphs("ععع"); slices.Contains(joined, alone[0]) {
		t.Errorf("Arabic is not joined: %v", joined)
	}
	if got := glyphs("कि"); got[len(got)-1] != glyphs("क")[0] {
		t.Errorf("the vowel does not stand before its consonant: %v", got)
	}
	if stops := shaped(t, &s, "ที่").Stops; len(stops) != 2 {
		t.Errorf("a Thai letter can be cut from its marks: %v", stops)
	}
}

func TestDirection(t *testing.T) {
	var s Setter
	for text, fromLeft := range map[string]string{
		"אב": "בא", "אב 12": "12בא", "Go אב 12 גד": "Goדג12בא", "אב Go": "Goבא", "אב wins": "באwins", "אב…": "…בא",
	} {
		var want []uint16
		for _, char := range fromLeft {
			want = append(want, visible(&s, shaped(t, &s, string(char)))...)
		}
		if got := visible(&s, shaped(t, &s, text)); !slices.Equal(got, want) {
			t.Errorf("%q has glyphs %v, want %v", text, got, want)
		}
	}
	if stops := shaped(t, &s, "אב").Stops; stops[0].X <= stops[1].X || math.Abs(stops[2].X) > 1e-9 {
		t.Errorf("the caret does not move left: %v", stops)
	}
}

func TestANameWithNoFontIsWarnedOf(t *testing.T) {
	s := Setter{fontFinder: newFontFinder(func() []fontscan.Footprint { return nil })}
	if err := s.Line("Đội ก", Bold).Warning(); !errors.Is(err, noFont) || !strings.Contains(err.Error(), "U+0E01") {
		t.Errorf("the warning is %v", err)
	}
	for _, text := range []string{"", " ", "石川 Đội\u200D\uFE0F", "a\nb\u2029c"} {
		if err := s.Line(text, Bold).Warning(); err != nil {
			t.Errorf("%q: %v", text, err)
		}
	}
	if stops := s.Line("a\xFFb", Mono).Stops; stops[len(stops)-1].Offset != 3 {
		t.Errorf("broken text stops at %v", stops)
	}
}

func TestAFrameNeverWaitsForTheScanAndLatinNeverStartsIt(t *testing.T) {
	var scans atomic.Int32
	finish := make(chan struct{})
	s := Setter{fontFinder: newFontFinder(func() []fontscan.Footprint {
		scans.Add(1)
		<-finish
		return nil
	})}
	waitFor := func(done func() bool) {
		for !done() {
			time.Sleep(time.Millisecond)
		}
	}
	waitFor(func() bool { return s.LineIfReady("Vie\u0302t", Regular) != nil })
	if scans.Load() != 0 {
		t.Error("Latin started the scan")
	}
	waitFor(func() bool { return s.LineIfReady("ก", Regular) != nil || scans.Load() == 1 })
	if s.LineIfReady("ก", Regular) != nil || s.LineIfReady("tie\u0302", Regular) == nil {
		t.Error("during the scan, exactly the lines that need it must be unready")
	}
	close(finish)
	waitFor(func() bool { return s.LineIfReady("ก", Regular) != nil })
}
