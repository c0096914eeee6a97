// Package typeset shapes text in any script for which arena or the computer has a font. It draws nothing.
package typeset

import (
	"slices"
	"sync/atomic"
	"unicode"

	"github.com/go-text/typesetting/bidi"
	"github.com/go-text/typesetting/di"
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/segmenter"
	"github.com/go-text/typesetting/shaping"
	"golang.org/x/image/math/fixed"
)

const (
	// shapingSize is large enough that rounding to 1/64 does not matter.
	shapingSize = fixed.Int26_6(256 << 6)
	mostLines   = 4096
)

// Setter shapes lines and remembers them. Its zero value is ready, and it is not safe for concurrent use.
type Setter struct {
	fontFinder *fontFinder
	lines      map[lineKey]*Line
	// fetching is set while fonts are looked for in the background.
	fetching atomic.Bool

	faces   []*font.Face
	numbers map[faceKey]int

	shaper    shaping.HarfbuzzShaper
	splitter  shaping.Segmenter
	paragraph bidi.Paragraph
	letters   segmenter.Segmenter
}

type lineKey struct {
	text  string
	style Style
}

type faceKey struct {
	font   *font.Font
	weight font.Weight
}

func (s *Setter) fonts() *fontFinder {
	if s.fontFinder == nil {
		s.fontFinder = computer
	}
	return s.fontFinder
}

// Line waits for any font that must first be found.
func (s *Setter) Line(text string, style Style) *Line {
	key := lineKey{text, style}
	if line := s.lines[key]; line != nil {
		return line
	}
	if s.lines == nil || len(s.lines) >= mostLines {
		s.lines = map[lineKey]*Line{}
	}
	s.lines[key] = s.shape(text, style)
	return s.lines[key]
}

// LineIfReady never waits. It returns nil while the text's fonts are found in the background.
func (s *Setter) LineIfReady(text string, style Style) *Line {
	if line := s.lines[lineKey{text, style}]; line != nil {
		return line
	}
	// A shortened name needs the ellipsis, and a missing letter the font of the space.
	needed, fonts := text+" …", s.fonts()
	if fonts.knows(needed, style) {
		return s.Line(text, style)
	}
	if s.fetching.CompareAndSwap(false, true) {
		go func() {
			defer s.fetching.Store(false)
			for _, char := range needed {
				fonts.fontFor(char, style)
			}
		}()
	}
	return nil
}

// Outline returns a glyph's outline, with Y upwards, and the size of type that its numbers are for.
func (s *Setter) Outline(fontNumber int, id uint16) (segments []font.Segment, size float32) {
	face := s.faces[fontNumber]
	outline, _ := face.GlyphDataOutline(font.GID(id)) // a glyph with none is blank
	return outline.Segments, float32(face.Upem())
}

func (s *Setter) face(f *font.Font, style Style) *font.Face {
	key := faceKey{f, style.weight()}
	if _, known := s.numbers[key]; !known {
		if s.numbers == nil {
			s.numbers = map[faceKey]int{}
		}
		face := font.NewFace(f)
		face.SetVariations([]font.Variation{{Tag: opentype.MustNewTag("wght"), Value: float32(key.weight)}})
		s.numbers[key] = len(s.faces)
		s.faces = append(s.faces, face)
	}
	return s.faces[s.numbers[key]]
}

// chooser picks the face for each character of one line, in order.
type chooser struct {
	setter   *Setter
	style    Style
	previous *font.Face
	missing  []rune
}

// ResolveFace implements shaping.Fontmap.
func (c *chooser) ResolveFace(char rune) *font.Face {
	if c.previous != nil && unicode.In(char, unicode.Mark, unicode.Sk) {
		if _, has := c.previous.NominalGlyph(char); has {
			return c.previous // a mark sits right only on a letter of its own font
		}
	}
	f := c.setter.fonts().fontFor(char, c.style)
	if f == nil {
		c.missing = append(c.missing, char)
		f = c.setter.fonts().fontFor(' ', c.style) // arena's own, for its box
	}
	c.previous = c.setter.face(f, c.style)
	return c.previous
}

// run is glyphs of one font and direction.
type run struct {
	shaping.Output
	level int
}

// extent is where a character starts and ends on screen. In a right-to-left run it ends further left.
type extent struct{ start, end float64 }

func (s *Setter) shape(text string, style Style) *Line {
	if text == "" {
		return &Line{Stops: []Stop{{}}}
	}
	chars := []rune(text)
	faces := &chooser{setter: s, style: style}
	line := &Line{text: text}
	extents := make([]extent, len(chars))
	for _, r := range s.runs(chars, RightToLeft(text), faces) {
		line.add(r, slices.Index(s.faces, r.Face), extents)
	}
	line.missing = faces.missing
	line.Stops = s.stops(text, extents)
	return line
}

// runs returns them from left to right.
func (s *Setter) runs(chars []rune, rightToLeft bool, faces *chooser) (runs []run) {
	base, direction := bidi.LeftToRight, di.DirectionLTR
	if rightToLeft {
		base, direction = bidi.RightToLeft, di.DirectionRTL
	}
	levels := make([]int, len(chars))
	stretches := s.paragraph.Segment(chars, base)
	for i := range stretches.NumRuns() {
		stretch := stretches.Run(i)
		for at := stretch.Start; at < stretch.End; at++ {
			levels[at] = int(stretch.Level)
		}
	}
	whole := shaping.Input{Text: chars, RunEnd: len(chars), Direction: direction, Size: shapingSize}
	for _, part := range s.splitter.Split(whole, faces) {
		runs = append(runs, run{s.shaper.ShapeNoExtents(part), levels[part.RunStart]})
	}
	reorder(runs)
	return runs
}

func share(length fixed.Int26_6) float64 { return float64(length) / float64(shapingSize) }

// add puts a run at the line's right end, and notes where its characters are.
func (l *Line) add(r run, fontNumber int, extents []extent) {
	for rest := r.Glyphs; len(rest) > 0; {
		left := l.Width
		cluster := rest[:max(rest[0].GlyphsCount(), 1)]
		rest = rest[len(cluster):]
		for _, g := range cluster {
			l.Glyphs = append(l.Glyphs, Glyph{fontNumber, uint16(g.GlyphID), l.Width + share(g.XOffset), -share(g.YOffset)})
			l.Width += share(g.Advance)
		}
		first, count := cluster[0].TextIndex(), cluster[0].RunesCount()
		start, step := left, (l.Width-left)/float64(count)
		if r.Direction == di.DirectionRTL {
			start, step = l.Width, -step
		}
		for i := range count {
			extents[first+i] = extent{start + step*float64(i), start + step*float64(i+1)}
		}
	}
}

func (s *Setter) stops(text string, extents []extent) []Stop {
	var offsets []int
	for offset := range text {
		offsets = append(offsets, offset)
	}
	offsets = append(offsets, len(text))
	stops := []Stop{{X: extents[0].start}}
	before := 0.0
	s.letters.Init([]rune(text))
	for letters := s.letters.GraphemeIterator(); letters.Next(); {
		letter := letters.Grapheme()
		end := letter.Offset + len(letter.Text)
		for _, e := range extents[letter.Offset:end] {
			before += max(e.end-e.start, e.start-e.end)
		}
		stops = append(stops, Stop{offsets[end], extents[end-1].end, before})
	}
	return stops
}
