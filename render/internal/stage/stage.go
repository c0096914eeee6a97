// Package stage turns a scene and its age into a picture, for the window, the projector and a film alike.
package stage

import (
	"strings"

	"gridarena/engine/picture"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/scene"
	"gridarena/render/internal/show"
	"gridarena/render/internal/ui"
)

// The page that a card is laid out on, in units.
const (
	pageWidth, pageHeight = 1760, 1000
	titleHeight           = ui.HeadingHeight
	headingHeight         = 92
	footHeight            = 56
	logoWidth             = 200
)

// plateEdge is the line round a plate that stands out.
const plateEdge = 3

const fadeSeconds = 0.35

// period is when something moves, in seconds from the start of its scene.
type period struct{ from, to float64 }

// at goes from 0 to 1 during the period.
func (p period) at(age float64) float64 { return ui.Span(age, p.from, p.to) }

// popIn is when a card's emblem springs up.
var popIn = period{0, 0.6}

// Stage keeps the pictures and the matches that it has read.
type Stage struct {
	pictures   map[string]*canvas.Picture
	tones      map[*canvas.Picture]picture.Tone
	recordings []recording
	lesson     actedLesson
	live       liveMatch
}

// card is a scene being drawn, at its age in seconds.
type card struct {
	*ui.Frame
	*scene.Scene
	stage *Stage
	age   float64
}

// Draw draws a scene that has been on for so many seconds.
func (s *Stage) Draw(f *ui.Frame, of *scene.Scene, age float64) {
	c := card{Frame: f, Scene: of, stage: s, age: age}
	page := canvas.Around(f.Bounds().Center(), pageWidth, pageHeight)
	f.Faded(ui.Span(age, 0, fadeSeconds), func() {
		switch of.Kind {
		case scene.Title:
			c.drawTitle(page)
		case scene.HowToPlay:
			c.drawLesson(c.drawFrame(page))
		case scene.Teams:
			c.drawTeams(c.drawFrame(page))
		case scene.Draw:
			c.drawDraw(c.drawNotes(c.drawFrame(page)))
		case scene.Versus:
			c.drawWhatFollows(&page)
			c.drawVersus(page)
		case scene.Match, scene.Highlights:
			c.drawMatch(page)
		case scene.Wall, scene.Race:
			c.drawWall()
		case scene.Results:
			c.drawResults(c.drawFrame(page))
		case scene.Rankings:
			c.drawRankings(c.drawNotes(c.drawFrame(page)))
		case scene.Bracket:
			c.drawBracket(c.drawNotes(c.drawFrame(page)))
		case scene.Award:
			c.drawAward(page)
		case scene.Podium:
			c.drawPodium(c.drawFrame(page))
		case scene.Break:
			c.drawBreak(page)
		case scene.Withheld:
			c.Fitted(strings.Join(c.Notes, " "), c.drawFrame(page), c.Quiet(ui.TextHero).Centered(), ui.TextScore)
		}
	})
}

// drawFrame writes the event's title, the heading and what comes next, and returns the room between.
func (c card) drawFrame(page canvas.Rect) canvas.Rect {
	c.drawWhatFollows(&page)
	top := page.CutTop(titleHeight + headingHeight)
	c.drawEventName(&top)
	c.Fitted(c.Heading, top, c.Strong(ui.TextDisplay).Centered(), ui.TextCallout)
	return page.Pad(0, ui.Gap)
}

// drawWhatFollows takes a line off the bottom of the page, if the scene says what comes next.
func (c card) drawWhatFollows(page *canvas.Rect) {
	if c.Below != "" {
		c.Fitted(c.Below, page.CutBottom(footHeight), c.Quiet(ui.TextCallout).Centered(), ui.Smallest)
	}
}

// drawEventName takes the logo off the left of top, as much off its right, and a line off its top.
func (c card) drawEventName(top *canvas.Rect) {
	if logo := c.stage.Picture(c.Scene.Logo); logo != nil {
		c.drawOnGround(logo, top.CutLeft(logoWidth).Pad(0, ui.SmallGap))
		top.CutRight(logoWidth)
	}
	c.Fitted(strings.ToUpper(c.Title), top.CutTop(titleHeight), c.Quiet(ui.TextHeading).Centered(), ui.Smallest)
}

// drawNotes gives each note its share of the card's time.
func (c card) drawNotes(area canvas.Rect) canvas.Rect {
	if len(c.Notes) > 0 {
		note, _ := c.page(len(c.Notes))
		c.drawNote(&area, c.Notes[note])
	}
	return area
}

// drawNote takes its room off the bottom of an area.
func (c card) drawNote(area *canvas.Rect, note string) {
	t := c.Strong(ui.TextHeading).In(c.Theme.Warning).Centered()
	c.Fitted(note, area.CutBottom(footHeight+ui.SmallGap), t, ui.Smallest)
}

// page shares the card's time among so many pages, and goes round again if it stands longer.
func (c card) page(count int) (page int, age float64) {
	if count <= 1 || c.Seconds <= 0 {
		return 0, c.age
	}
	seconds := c.Seconds / float64(count)
	turns := int(c.age / seconds)
	return turns % count, c.age - float64(turns)*seconds
}

// arriving fades something in from a moment on, and tells it how far it has come.
func (c card) arriving(age, start float64, draw func(arrived float64)) {
	const seconds = 0.5
	if age > start {
		arrived := ui.Out(ui.Span(age, start, start+seconds))
		c.Faded(arrived, func() { draw(arrived) })
	}
}

// celebrate lets three waves of confetti fall from a moment on.
func (c card) celebrate(start float64, colors ...canvas.Color) {
	const waves, apart, seconds = 3, 1.5, 4.4
	for wave := range waves {
		from := start + apart*float64(wave)
		show.Confetti(c.Frame, c.Bounds(), ui.Span(c.age, from, from+seconds), colors[wave%len(colors)])
	}
}
