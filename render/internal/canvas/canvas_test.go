package canvas

import (
	"image"
	"slices"
	"strings"
	"testing"
)

func TestABoxCoversItsInsideAndKeepsToTheClip(t *testing.T) {
	var c Canvas
	c.Begin(192, 108)
	c.Clipped(Rect{0, 0, 500, 1080}, func() { c.Box(Rect{100, 100, 800, 800}, 200, White) })
	picture := c.Rasterize()
	for at, want := range map[image.Point]uint8{{30, 50}: 255, {10, 10}: 0, {9, 50}: 0, {60, 50}: 0} {
		if got := picture.RGBAAt(at.X, at.Y).A; got != want {
			t.Errorf("%v has opacity %d, want %d", at, got, want)
		}
	}
}

func TestEveryFaceHasVietnameseHungarianAndJapanese(t *testing.T) {
	var f fonts
	for _, face := range []Face{Regular, Bold, Mono} {
		for _, char := range "ỒửệẵĐỹőű石川ー←×·…" {
			if f.letter(face, char).index == 0 {
				t.Errorf("face %d lacks %c", face, char)
			}
		}
	}
}

func TestFittedTextStaysInsideItsRectangle(t *testing.T) {
	var c Canvas
	for _, text := range []string{strings.Repeat("W", 80), strings.Repeat("Đội tuyển ", 30), strings.Repeat("الصقور", 30), strings.Repeat("ทีมช้าง", 400), strings.Repeat("华龙 Go נשר ", 9)} {
		c.Begin(UnitsWide, UnitsHigh)
		c.Fitted(text, Rect{100, 100, 300, 70}, Type{Size: 46, Color: White}, 24)
		if len(c.Quads) < 10 {
			t.Errorf("only %d letters are drawn", len(c.Quads))
		}
		for _, q := range c.Quads {
			if !(Rect{100, 100, 300, 70}).Contains(Pt(float64(q.X), float64(q.Y))) {
				t.Fatalf("a letter lies at %v, %v", q.X, q.Y)
			}
		}
	}
}

func TestWrappingMakesNoLineOfSpaces(t *testing.T) {
	var c Canvas
	style := Type{Size: 40}
	width := c.Width("Falcons", style)
	for text, want := range map[string][]string{
		"Falcons ":          {"Falcons"},
		"Falcons   Owls":    {"Falcons", "Owls"},
		"Falcons  \n\nOwls": {"Falcons", "", "Owls"},
		"FalconsOwls":       {"Falcons", "Owls"},
		"":                  {""},
	} {
		if got := c.Wrap(text, width, style); !slices.Equal(got, want) {
			t.Errorf("%q wraps to %q, want %q", text, got, want)
		}
	}
}

func TestAPageKeepsItsBoundsAfterAPageWithinIt(t *testing.T) {
	var c Canvas
	c.Begin(UnitsWide, UnitsHigh)
	c.Page(Rect{100, 100, 960, 540}, func() {
		before := c.Bounds()
		c.Page(before.Scaled(0.5), func() {})
		if after := c.Bounds(); after != before {
			t.Errorf("the bounds were %v, and are %v", before, after)
		}
	})
}
