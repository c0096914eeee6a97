package diecut

import (
	"cmp"
	"image"
	"math/rand/v2"
	"slices"
	"sort"
	"strings"

	"golang.org/x/image/draw"

	"gridarena/engine"
	"gridarena/engine/internal/seeded"
	"gridarena/engine/picture"
)

// NewMap implements engine.Game. The start is the goal, shuffled.
func (Game) NewMap(seed int64, settings engine.Settings) (string, error) {
	random := seeded.Rand(seed, "map", 0)
	source, sourceErr := imageOf(settings)
	size := image.Pt(32+random.IntN(97), 32+random.IntN(97))
	if source != nil {
		size = source.Bounds().Size()
		size = size.Mul(min(max(size.X, size.Y), 128)).Div(max(size.X, size.Y))
	}
	width, widthErr := settings.Int("width", max(size.X, minContestSide), minContestSide, maxSide)
	if _, given := settings.Find("width"); given && source != nil {
		size.Y = min(size.Y*width/max(size.X, 1), maxSide)
	}
	height, heightErr := settings.Int("height", max(size.Y, minContestSide), minContestSide, maxSide)
	dies, diesErr := settings.Int("dies", 8, 0, mostGeneral)
	motif, pictureErr := settings.Choice("picture", "noise", "sunset", "lotus", "robot")
	if err := cmp.Or(sourceErr, widthErr, heightErr, diesErr, pictureErr); err != nil {
		return "", err
	}
	light := image.NewGray(image.Rect(0, 0, width, height))
	if source != nil {
		draw.Draw(light, light.Rect, image.White, image.Point{}, draw.Src)
		draw.CatmullRom.Scale(light, light.Rect, source, source.Bounds(), draw.Over, nil)
	} else {
		paint(light, motif, random)
	}
	return shuffled(posterize(light), dies, random), nil
}

// shuffled returns the problem file for a goal.
func shuffled(goal Board, dies int, random *rand.Rand) string {
	p := &Problem{Goal: goal, dies: make([]*Die, FixedDies)}
	p.Start = p.Goal.Clone()
	random.Shuffle(len(goal.Cells), func(i, j int) { p.Start.Cells[i], p.Start.Cells[j] = p.Start.Cells[j], p.Start.Cells[i] })
	largestDie := max(min(goal.Width, goal.Height)/2, 2)
	for i := range int32(dies) {
		p.General = append(p.General, FixedDies+i)
		p.dies = append(p.dies, randomDie(random, largestDie))
	}
	rowsOnLines := strings.NewReplacer(`["`, "[\n\"", `","`, "\",\n\"", `"],`, "\"],\n")
	return rowsOnLines.Replace(string(p.document().encode())) + "\n"
}

func imageOf(settings engine.Settings) (image.Image, error) {
	setting, given := settings.Find("image")
	if !given {
		return nil, nil
	}
	return picture.Decode(setting.Value, []byte(setting.Text))
}

// posterize sorts the pixels into four levels, each of which gets at least a tenth.
func posterize(light *image.Gray) Board {
	b := Board{Width: light.Rect.Dx(), Height: light.Rect.Dy(), Cells: make([]byte, len(light.Pix))}
	order := make([]int, len(light.Pix))
	for i := range order {
		order[i] = i
	}
	// A flat colour that must be shared between two levels becomes an even pattern.
	dither := func(i int) uint16 {
		x, y := uint(i%b.Width), uint(i/b.Width)
		return uint16((x^y)&1<<3 | y&1<<2 | (x^y)&2 | y&2>>1)
	}
	slices.SortStableFunc(order, func(i, j int) int {
		return cmp.Or(cmp.Compare(light.Pix[i], light.Pix[j]), cmp.Compare(dither(i), dither(j)))
	})
	brightness := func(place int) int { return int(light.Pix[order[place]]) }
	darkest := brightness(0)
	contrast := brightness(len(order)-1) - darkest
	tenth := (len(order) + 9) / 10
	first := 0
	for level := 1; level < 4; level++ {
		natural := sort.Search(len(order), func(place int) bool { return 4*(brightness(place)-darkest) >= level*contrast })
		first = min(max(natural, first+tenth), len(order)-(4-level)*tenth)
		for _, i := range order[first:] {
			b.Cells[i] = byte(level)
		}
	}
	return b
}

func randomDie(random *rand.Rand, largest int) *Die {
	width, height := 2+random.IntN(largest-1), 2+random.IntN(largest-1)
	die := &Die{Board: Board{width, height, make([]byte, width*height)}}
	for i := range die.Cells {
		die.Cells[i] = byte(random.IntN(2))
	}
	die.Cells[random.IntN(len(die.Cells))] = 1
	return die
}
