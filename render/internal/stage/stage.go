// Package stage draws an event's cards: its title, its standings or bracket, and its podium.
package stage

import (
	"image"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/image/draw"

	"gridarena/engine/picture"
	"gridarena/engine/tournament"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/show"
	"gridarena/render/internal/ui"
)

// Kind is which card a scene is.
type Kind int

// The cards.
const (
	Title Kind = iota
	Standings
	Bracket
	Podium
)

// Scene is all that a card shows. It holds nothing that the hall may not see.
type Scene struct {
	Kind                  Kind
	Title, Heading, Below string
	// Logo and Pictures are paths. Names holds every entrant, which decides its colour.
	Logo     string
	Names    []string
	Pictures []string
	// Before and After are the table around the last match, whose seats are Played.
	Before, After Table
	Played        []string
}

// Table is the part of a tournament's that the cards show.
type Table struct {
	Rows    []tournament.Row
	Bracket [][]tournament.Pairing
	// Figure is the sum shown beside the points.
	Figure string
}

// Stage keeps the pictures that it has read.
type Stage struct {
	pictures map[string]*canvas.Picture
}

// Picture returns nil for no path, and for a file that is no picture.
func (s *Stage) Picture(path string) *canvas.Picture {
	const largest = 512
	if p, ok := s.pictures[path]; ok || path == "" {
		return p
	}
	if s.pictures == nil {
		s.pictures = map[string]*canvas.Picture{}
	}
	s.pictures[path] = nil
	if source, err := picture.Read(path); err == nil {
		size := source.Bounds().Size()
		size = size.Mul(min(max(size.X, size.Y), largest)).Div(max(size.X, size.Y))
		pixels := image.NewRGBA(image.Rect(0, 0, max(size.X, 1), max(size.Y, 1)))
		draw.BiLinear.Scale(pixels, pixels.Rect, source, source.Bounds(), draw.Src, nil)
		s.pictures[path] = &canvas.Picture{Pixels: pixels}
	}
	return s.pictures[path]
}

// card is a scene being drawn, at its age in seconds.
type card struct {
	*ui.Frame
	*Scene
	stage *Stage
	age   float64
}

// Draw draws a scene that has stood for so many seconds.
func (s *Stage) Draw(f *ui.Frame, scene *Scene, age float64) {
	c, page := card{f, scene, s, age}, canvas.Around(f.Bounds().Center(), 1760, 980)
	f.Faded(ui.Span(age, 0, 0.35), func() {
		f.Fitted(scene.Below, page.CutBottom(56), f.Quiet(32).Centered(), ui.Smallest)
		if scene.Kind == Title {
			c.drawTitle(page)
			return
		}
		top := page.CutTop(140)
		if logo := s.Picture(scene.Logo); logo != nil {
			f.Photo(logo, top.CutLeft(200).Pad(0, 6))
			top.CutRight(200)
		}
		f.Fitted(strings.ToUpper(scene.Title), top.CutTop(48), f.Quiet(30).Centered(), ui.Smallest)
		f.Fitted(scene.Heading, top, f.Strong(68).Centered(), 40)
		map[Kind]func(canvas.Rect){Standings: c.drawStandings, Bracket: c.drawBracket, Podium: c.drawPodium}[scene.Kind](page.Pad(0, 18))
	})
}

// drawBadge draws a team's picture, or else its initial.
func (c card) drawBadge(name string, r canvas.Rect) {
	i := max(slices.Index(c.Names, name), 0)
	if i < len(c.Pictures) && c.stage.Picture(c.Pictures[i]) != nil {
		c.Photo(c.stage.Picture(c.Pictures[i]), r)
		return
	}
	r, color := r.Fit(1), c.Theme.Seat(i)
	c.Styled(r, canvas.Style{Color: color.Mix(canvas.White, 0.2), Bottom: color, Radius: r.W * 0.28})
	initial, _ := utf8.DecodeRuneInString(name)
	c.Text(string(unicode.ToUpper(initial)), r.Center(), c.Strong(math.Round(r.H*0.14)*4).In(c.Theme.On()).Centered())
}

func (c card) drawTitle(page canvas.Rect) {
	for i := range 28 {
		_, rise := math.Modf(ui.Noise(i, 0) + c.age*0.012*(1+ui.Noise(i, 1)))
		c.Shape(ui.SeatShape(i), c.Bounds().At(ui.Noise(i, 2), 1.05-1.1*rise), 30+70*ui.Noise(i, 3), c.age*(ui.Noise(i, 4)-0.5)*0.4, c.Theme.Seat(i%4).Fade(0.1))
	}
	shown := c.Names[:min(len(c.Names), 24)]
	rows := (len(shown) + 3) / 4
	entrants := page.CutBottom(float64(rows)*72+24).Pad(0, 12)
	page = canvas.Around(page.Center(), page.W, min(page.H, 560))
	mark := page.CutTop(page.H * 0.42).Scaled(ui.Pop(ui.Span(c.age, 0, 0.6)))
	if logo := c.stage.Picture(c.Scene.Logo); logo != nil {
		c.Photo(logo, mark)
	} else {
		c.Frame.Logo(mark.Fit(1).Scaled(0.8))
	}
	c.Fitted(c.Heading, page.CutBottom(64), c.Quiet(44).Centered(), ui.Smallest)
	c.Fitted(c.Title, page, c.Strong(120).Centered(), 48)
	for i, name := range shown {
		across := min(len(shown)-i/4*4, 4)
		r := canvas.Around(entrants.Row(i/4, rows, 10).Center(), entrants.W*float64(across)/4, 62).Column(i%4, across, 10)
		c.Faded(ui.Span(c.age, 0.4+0.06*float64(i), 0.8+0.06*float64(i)), func() {
			c.Card(r)
			c.drawBadge(name, r.CutLeft(68).Inset(10))
			c.Fitted(name, r.Pad(6, 0), c.Strong(28), ui.Smallest)
		})
	}
}

var medals = []canvas.Color{canvas.Hex(0xFFC933), canvas.Hex(0xC9D3EA), canvas.Hex(0xE0935A)}

// drawPodium raises the places one after another, the winner's last. Entrants that are level stand equally high.
func (c card) drawPodium(area canvas.Rect) {
	rows := slices.DeleteFunc(slices.Clone(c.After.Rows), func(r tournament.Row) bool { return r.Rank > 3 || r.Disqualified })
	rows = rows[:min(len(rows), 6)]
	var order []tournament.Row
	for i, row := range rows {
		order = slices.Insert(order, len(order)*((i+1)%2), row)
	}
	area = canvas.Around(area.Center(), min(area.W, float64(len(order))*480), area.H)
	for i, row := range order {
		start := 0.4 + 0.9*float64(3-row.Rank)
		r, risen, medal := area.Column(i, len(order), ui.Gap), ui.Out(ui.Span(c.age, start, start+0.7)), medals[row.Rank-1]
		block := r.CutBottom((400 - 85*float64(row.Rank)) * risen)
		c.Styled(block, canvas.Style{Color: medal.Mix(c.Theme.Panel, 0.15), Bottom: medal.Mix(c.Theme.Panel, 0.7), Radius: ui.Corner})
		c.Faded(ui.Span(risen, 0.7, 1), func() {
			c.Text(strconv.Itoa(row.Rank), block.At(0.5, 0).Off(0, 70), c.Strong(104).In(ui.Ink).Centered())
			if points := r.CutBottom(56); c.After.Bracket == nil {
				c.Label(c.Count(row.Points, "%d point", "%d points"), points, c.Quiet(30).Centered())
			}
			c.Fitted(row.Name, r.CutBottom(100), c.Strong(56).Centered(), ui.Smallest)
			badge := r.CutBottom(190).Fit(1)
			c.Glow(badge.Center(), 220, medal.Fade(0.3))
			if c.drawBadge(row.Name, badge); row.Rank == 1 {
				c.Shape(ui.IconCrown, badge.At(0.5, 0).Off(0, -46), 110*ui.Pop(ui.Span(c.age, start+0.7, start+1.2)), 0, medal)
			}
		})
	}
	for wave := range 3 {
		show.Confetti(c.Frame, c.Bounds(), ui.Span(c.age, 2.6+1.5*float64(wave), 7+1.5*float64(wave)), c.Theme.Seat(wave))
	}
}
