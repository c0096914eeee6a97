package show

import (
	"strconv"

	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// Request is something that the user asked of the window rather than of the match.
type Request int

// The requests.
const (
	NoRequest Request = iota
	OpenFile
	ToggleFullScreen
	ListKeys
	// SaveDraft is for a person's unfinished answer, which Draft holds.
	SaveDraft
)

const (
	controlsHeight = 128
	// ToolsBottom is how far down the window's own buttons may reach while the controls are up.
	ToolsBottom = 64
	// The controls leave the big screen this many seconds after the pointer stops.
	controlsLinger = 2.5
)

// controlsFadeIn is the last of their slide, when the rest has made room.
var controlsFadeIn = board.Span{From: 0.6, To: 1}

type controls struct {
	// live is false in an export, which has no user.
	live bool
	// shown runs from 0 to 1 as the controls slide in.
	shown, hideAt float64
	scrubbing     bool
	// waited is how long a live match has had nothing new.
	waited  float64
	request Request
}

func (c *controls) wake(f *ui.Frame) {
	const slideSeconds = 0.2
	c.live = true
	if f.Input.Moved || f.Input.Down || f.FocusShown() {
		c.hideAt = f.Now + controlsLinger
	}
	change := f.Elapsed / slideSeconds
	if f.Now >= c.hideAt {
		change = -change
	}
	c.shown = min(max(c.shown+change, 0), 1)
}

func (s *Show) handleKeys(f *ui.Frame) {
	p := s.Player
	s.controls.waited += f.Elapsed
	if !p.Waiting() {
		s.controls.waited = 0
	}
	for {
		switch {
		case f.Pressed("Space"):
			p.Toggle()
		case f.Pressed("ArrowRight"):
			p.Step(1)
		case f.Pressed("ArrowLeft"):
			p.Step(-1)
		case f.Pressed("ArrowUp"):
			p.ChangeSpeed(1)
		case f.Pressed("ArrowDown"):
			p.ChangeSpeed(-1)
		case f.Pressed("R"):
			s.startRepeat()
		case f.Pressed("V"):
			s.nextView()
		case f.Pressed("Home"):
			p.Seek(0)
		case f.Pressed("End"):
			p.Seek(p.End())
		case f.Pressed("PageDown"):
			s.jumpToBig(1)
		case f.Pressed("PageUp"):
			s.jumpToBig(-1)
		default:
			return
		}
	}
}

func (s *Show) nextView() { s.View = (s.View + 1) % max(len(s.traits.Views), 1) }

func speedLabel(speed float64) string { return strconv.FormatFloat(speed, 'f', -1, 64) + "×" }

func (s *Show) drawControls(f *ui.Frame, r canvas.Rect) {
	if f.Over(r) {
		s.controls.hideAt = f.Now + controlsLinger
	}
	f.Card(r)
	r = r.Pad(ui.Gap, cardGap)
	s.drawScrubber(f, r.CutTop(ui.ControlHeight).Pad(ui.Gap, 0), s.seen)
	s.drawButtons(f, r)
}

func (s *Show) drawButtons(f *ui.Frame, r canvas.Rect) {
	p := s.Player
	// There is room for so many buttons, and between two of them for the speed.
	const buttons, speedWidth, playExtra = 13, 90, 12
	width := min(r.H+ui.SmallGap/2, (r.W-speedWidth)/buttons)
	button := func(place canvas.Rect, icon *canvas.Shape, hint string) bool {
		return f.Button(place, ui.Button{Icon: icon, Hint: hint, Flat: true})
	}
	if button(r.CutLeft(width), ui.IconBackward, f.T("Previous big event")+" (PgUp)") {
		s.jumpToBig(-1)
	}
	if button(r.CutLeft(width), ui.IconPrevious, f.T("One turn back")+" (←)") {
		p.Step(-1)
	}
	icon := ui.IconPlay
	if p.Playing() && !p.Done() {
		icon = ui.IconPause
	}
	play := ui.Button{Icon: icon, Primary: true, Hint: f.T("Play or pause") + " (Space)"}
	if f.Button(r.CutLeft(width+playExtra).Pad(ui.SmallGap/2, 0), play) {
		p.Toggle()
	}
	if button(r.CutLeft(width), ui.IconNext, f.T("One turn on")+" (→)") {
		p.Step(1)
	}
	if button(r.CutLeft(width), ui.IconForward, f.T("Next big event")+" (PgDn)") {
		s.jumpToBig(1)
	}
	if f.Button(r.CutRight(width), ui.Button{Text: "?", Flat: true, Hint: f.T("Keys")}) {
		s.controls.request = ListKeys
	}
	if button(r.CutRight(width), ui.IconFullScreen, f.T("Full screen")+" (F11)") {
		s.controls.request = ToggleFullScreen
	}
	if button(r.CutRight(width), ui.IconFolder, f.T("Open a replay")+" (Ctrl+O)") {
		s.controls.request = OpenFile
	}
	if s.traits.Views != nil && button(r.CutRight(width), ui.IconEye, f.T("Next view")+" (V)") {
		s.nextView()
	}
	speed := canvas.Around(r.Center(), min(r.W, 2*width+speedWidth), r.H)
	if button(speed.CutLeft(width), ui.IconMinus, f.T("Slower")+" (↓)") {
		p.ChangeSpeed(-1)
	}
	if button(speed.CutRight(width), ui.IconPlus, f.T("Faster")+" (↑)") {
		p.ChangeSpeed(1)
	}
	f.Text(speedLabel(p.Speed()), speed.Center(), f.Strong(ui.Smallest).Centered())
}
