package typeset

import (
	"bytes"
	"cmp"
	"io"
	"log"
	"math"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"unicode"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/fontscan"
	"github.com/go-text/typesetting/harfbuzz"

	"gridarena/assets"
	"gridarena/engine/store"
)

// Style is one of arena's own typefaces.
type Style int

// The styles. Japanese only ever stands in for the others.
const (
	Regular Style = iota
	Bold
	Mono
	Japanese
)

// File returns the style's embedded font.
func (s Style) File() []byte {
	names := [...]string{"Inter-Medium.otf", "Inter-Bold.otf", "JetBrainsMono-Regular.ttf", "Mplus1-Medium.otf"}
	data, _ := assets.Files.ReadFile("fonts/" + names[s]) // parsing tells of a missing one
	return data
}

func (s Style) weight() font.Weight {
	if s == Bold {
		return font.WeightBold
	}
	return font.WeightNormal
}

type request struct {
	style Style
	char  rune
}

// fontFinder finds the font for each character. Reading what it has found never waits for the disk.
type fontFinder struct {
	// installed lists the computer's fonts. It is slow, and is called only for a character that arena's own lack.
	installed func() []fontscan.Footprint
	// found maps a request to its *font.Font, which is nil if there is none.
	found sync.Map

	// loading guards the rest.
	loading sync.Mutex
	own     map[Style]*font.Font
	loaded  map[fontscan.Location]*font.Font
	ranked  map[font.Weight][]fontscan.Footprint
}

func newFontFinder(installed func() []fontscan.Footprint) *fontFinder {
	return &fontFinder{
		installed: sync.OnceValue(installed), own: map[Style]*font.Font{},
		loaded: map[fontscan.Location]*font.Font{}, ranked: map[font.Weight][]fontscan.Footprint{},
	}
}

var computer = newFontFinder(func() []fontscan.Footprint {
	// The scan fails if it cannot keep its index, so there must be a place for that.
	index := filepath.Join(store.Home(), "fonts")
	if err := os.MkdirAll(index, 0o750); err != nil {
		index = os.TempDir()
	}
	installed, _ := fontscan.SystemFonts(log.New(io.Discard, "", 0), index) // with none, each name is warned of
	return installed
})

func (finder *fontFinder) knows(text string, style Style) bool {
	for _, char := range text {
		if _, known := finder.found.Load(request{style, char}); !known {
			return false
		}
	}
	return true
}

// fontFor returns nil for a character that no font draws.
func (finder *fontFinder) fontFor(char rune, style Style) *font.Font {
	known, ok := finder.found.Load(request{style, char})
	if !ok {
		known = finder.search(char, style)
		finder.found.Store(request{style, char}, known)
	}
	f, _ := known.(*font.Font)
	return f
}

// search puts the computer's fonts before the Japanese one, which has only some of a Chinese name's characters.
func (finder *fontFinder) search(char rune, style Style) *font.Font {
	finder.loading.Lock()
	defer finder.loading.Unlock()
	for _, own := range []Style{style, Regular} {
		f := finder.ownFont(own)
		if invisible(char) || draws(f, char) {
			return f
		}
	}
	for _, candidate := range finder.candidates(style.weight()) {
		if !candidate.Runes.Contains(char) {
			continue
		}
		if f := finder.load(candidate.Location); draws(f, char) {
			return f
		}
	}
	if f := finder.ownFont(Japanese); draws(f, char) {
		return f
	}
	return nil
}

func invisible(char rune) bool {
	return unicode.IsSpace(char) || unicode.IsControl(char) || harfbuzz.IsDefaultIgnorable(char)
}

// draws is false for a font of bitmaps, as some emoji fonts are.
func draws(f *font.Font, char rune) bool {
	if f == nil {
		return false
	}
	id, has := f.NominalGlyph(char)
	if !has || id == 0 {
		return false
	}
	outline, has := font.NewFace(f).GlyphDataOutline(id)
	return has && (len(outline.Segments) > 0 || unicode.IsMark(char))
}

func (finder *fontFinder) ownFont(style Style) *font.Font {
	if finder.own[style] == nil {
		finder.own[style] = parse(bytes.NewReader(style.File()), 0)
	}
	return finder.own[style]
}

func (finder *fontFinder) load(at fontscan.Location) *font.Font {
	f, tried := finder.loaded[at]
	if tried {
		return f
	}
	if file, err := os.Open(at.File); err == nil {
		f = parse(file, int(at.Index))
		_ = file.Close()
	}
	finder.loaded[at] = f
	return f
}

// parse returns nil for a font that cannot be used.
func parse(file font.Resource, index int) *font.Font {
	loaders, err := opentype.NewLoaders(file)
	if err != nil || index >= len(loaders) {
		return nil
	}
	f, err := font.NewFont(loaders[index])
	if err != nil {
		return nil
	}
	return f
}

// preferred are plain fonts that go well with Inter: those of Windows, then of Linux.
var preferred = []string{
	"Segoe UI", "Leelawadee UI", "Nirmala UI", "Microsoft YaHei UI", "Microsoft YaHei", "Microsoft JhengHei UI", "Malgun Gothic",
	"Yu Gothic UI", "Segoe UI Emoji", "Segoe UI Symbol", "Ebrima", "Gadugi", "Myanmar Text",
	"Noto Sans Arabic", "Noto Sans Hebrew", "Noto Sans Thai", "Noto Sans Devanagari", "Noto Sans CJK SC", "Noto Emoji",
	"DejaVu Sans", "Loma", "Lohit Devanagari", "WenQuanYi Micro Hei",
}

// candidates puts the fonts in one order for all characters, so that a word keeps to one font.
func (finder *fontFinder) candidates(weight font.Weight) []fontscan.Footprint {
	if ranked, ok := finder.ranked[weight]; ok {
		return ranked
	}
	favour := map[string]int{}
	for i, family := range preferred {
		favour[font.NormalizeFamily(family)] = len(preferred) - i
	}
	misfit := func(f fontscan.Footprint) float64 {
		const perStretch, slanted = 1000, 2000
		distance := math.Abs(float64(f.Aspect.Weight - weight))
		distance += perStretch * math.Abs(float64(f.Aspect.Stretch-font.StretchNormal))
		if f.Aspect.Style != font.StyleNormal {
			distance += slanted
		}
		return distance
	}
	ranked := slices.Clone(finder.installed())
	slices.SortFunc(ranked, func(a, b fontscan.Footprint) int {
		return cmp.Or(
			cmp.Compare(favour[b.Family], favour[a.Family]),
			cmp.Compare(misfit(a), misfit(b)),
			cmp.Compare(a.Location.File, b.Location.File),
		)
	})
	finder.ranked[weight] = ranked
	return ranked
}
