package teamcolour

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"gridarena/engine/problem"
)

func TestDistancesAgreeWithKnownFigures(t *testing.T) {
	if red := RGB(0xFF0000).appearance().normal; cie76(red, vector{53.24, 80.09, 67.20}) > 0.02 {
		t.Errorf("red is %v in CIELAB", red)
	}
	if got := Distance(0x000000, 0xFFFFFF); math.Abs(got-100) > 0.01 {
		t.Errorf("black and white are %.2f apart", got)
	}
	// This blue and this purple are far apart only to normal eyes.
	if got := Distance(0x3DB8FF, 0xC77DFF); got < 4 || got > 5 {
		t.Errorf("blue and purple are %.2f apart", got)
	}
}

func checkOutfits(t *testing.T, outfits []Outfit) {
	t.Helper()
	for i, a := range outfits {
		if !darkGamut().holds(a.Colour.Dark.appearance()) || !lightGamut().holds(a.Colour.Light.appearance()) {
			t.Fatalf("%v is faint, or like a signal", a.Colour)
		}
		for _, b := range outfits[:i] {
			if got := a.Colour.distance(b.Colour); got < 15 {
				t.Fatalf("%v and %v are %.1f apart", a.Colour, b.Colour, got)
			}
		}
	}
}

func TestTheFirstEightSeatsAreApartAndEveryNamedColourIsReadable(t *testing.T) {
	var outfits []Outfit
	for seat := range Palette {
		checkOutfits(t, []Outfit{Default(seat)})
		outfits = append(outfits, Default(seat))
	}
	checkOutfits(t, outfits[:8])
}

func TestNoTeamIsHandedGreyWhileAColourIsLeft(t *testing.T) {
	const leastChroma = 20
	for _, kit := range Kits(make([]string, len(Palette)-1)) {
		for _, shade := range []RGB{kit.Colour.Dark, kit.Colour.Light} {
			if lab := shade.appearance().normal; math.Hypot(lab[1], lab[2]) < leastChroma {
				t.Errorf("team %d wears %v", kit.Entry, shade)
			}
		}
	}
}

func TestAnyFourTeamsAreApartWhateverTheyChose(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	wishes := make([]string, 256)
	for i := range wishes {
		wishes[i] = []string{"", Palette[random.IntN(len(Palette))].English, RGB(random.IntN(1 << 24)).String()}[i%3]
	}
	kits := Kits(wishes)
	for range 3000 {
		var seats []Kit
		for _, entry := range random.Perm(len(kits))[:2+random.IntN(3)] {
			seats = append(seats, kits[entry])
		}
		outfits := Dress(seats)
		checkOutfits(t, outfits)
		slices.Reverse(seats)
		slices.Reverse(outfits)
		if !slices.Equal(Dress(seats), outfits) {
			t.Fatalf("%v wear other colours when they change seats", seats)
		}
	}
	for _, wish := range []string{"red", "#000000", "#FFFFFF", "#0B1020", "#FF4D6D", "#808080"} {
		checkOutfits(t, Dress(Kits(slices.Repeat([]string{wish}, 4))))
	}
}

// No colour rules out a third of a spread of others, so three rivals always leave one.
func TestThreeRivalsNeverUseUpATheme(t *testing.T) {
	const spacing = 8
	for _, g := range []*gamut{darkGamut(), lightGamut()} {
		var spread []appearance
		for _, sample := range g.samples {
			if !slices.ContainsFunc(spread, func(other appearance) bool { return other.distance(sample) < spacing }) {
				spread = append(spread, sample)
			}
		}
		for _, rival := range g.samples {
			left := slices.DeleteFunc(slices.Clone(spread), func(other appearance) bool { return other.distance(rival) < Apart })
			if 3*(len(spread)-len(left)) >= len(spread) {
				t.Fatalf("%v leaves %d of %d", rival.rgb, len(left), len(spread))
			}
		}
	}
}

func TestTheTeamThatDidNotChooseWearsItsSecondColour(t *testing.T) {
	kits := Kits([]string{""}, "cam")
	want := []Outfit{{kits[0].Second, kits[0].Shape}, kits[1].Outfit}
	if got := Dress(kits); !slices.Equal(got, want) || kits[0].Shape == kits[1].Shape {
		t.Errorf("they wear %v, want %v", got, want)
	}
}

func TestEveryTeamHasItsOwnOutfitAndLateOnesChangeNone(t *testing.T) {
	kits := Kits(make([]string, 256))
	seen := map[Outfit]bool{}
	for _, kit := range kits {
		if seen[kit.Outfit] || kit.Colour.distance(kit.Second) < Apart {
			t.Fatalf("team %d has %v", kit.Entry, kit)
		}
		seen[kit.Outfit] = true
	}
	wishes := []string{"", "", "orange"}
	before := Kits(wishes)
	if before[0].Colour == before[2].Colour {
		t.Error("a team was handed the colour that another chose")
	}
	if after := Kits(wishes, "blue", ""); !slices.Equal(after[:3], before) {
		t.Errorf("late teams changed %v to %v", before, after[:3])
	}
}

func TestParse(t *testing.T) {
	for _, named := range Palette {
		for _, name := range append([]string{named.English, named.Vietnamese}, named.others...) {
			for _, text := range []string{name, " " + strings.ToUpper(name), bare(name), "Màu " + name} {
				if got, err := Parse(text); err != nil || got != named.Colour {
					t.Errorf("%q is %v, %v", text, got, err)
				}
			}
		}
	}
	if got, _ := Parse("#1e88e5"); got != (Colour{0x1E88E5, 0x1E88E5}) {
		t.Errorf("a readable code became %v", got)
	}
	for _, text := range []string{"", "xanh", "#12345", "#1234567", "#GG0000", "#+12345", "FF0000"} {
		_, err := Parse(text)
		if !errors.Is(err, unknownColour) || !strings.Contains(problem.Text(err, problem.Vietnamese), "xanh dương") {
			t.Errorf("%q: %v", text, err)
		}
	}
}

func TestShapesDifferAndKeepToTheirSquare(t *testing.T) {
	seen := map[string]bool{}
	for shape := range Shape(Shapes) {
		seen[shape.SVGPoints()] = true
		for _, corner := range shape.Outline() {
			if max(math.Abs(corner.X), math.Abs(corner.Y)) > 1 {
				t.Errorf("shape %d reaches %v", shape, corner)
			}
		}
	}
	if len(seen) != Shapes {
		t.Errorf("%d of %d shapes differ", len(seen), Shapes)
	}
}

func TestNoTeamIsHandedAColourThatClashesWithAChosenOne(t *testing.T) {
	for _, named := range Palette {
		kits := Kits([]string{"", named.English, "", ""})
		for seat, outfit := range Dress(kits) {
			if outfit != kits[seat].Outfit {
				t.Errorf("beside %s, seat %d has to change", named.English, seat)
			}
		}
	}
}
