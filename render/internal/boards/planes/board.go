// Package planes draws Plane Shooting.
package planes

import (
	"fmt"
	"math"

	"gridarena/engine"
	rules "gridarena/engine/games/planes"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/boards/planes/internal/hideouts"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

// The views.
const (
	allView = iota
	shotsView
	firstTeamView
	_ // the second team's
	placesView
)

// Board implements board.Board.
type Board struct {
	board.StepList
	words.Language
	sky     rules.Sky
	players []engine.Player
	// turns starts with the empty skies.
	turns []turn
	// searches follow each seat's plane.
	searches [2]*hideouts.Search
}

// turn is a recorded frame with the time of each of its events.
type turn struct {
	rules.Frame
	// charts say where each seat's plane can be after the turn.
	charts                                    [2]hideouts.Chart
	seconds                                   float64
	arrive, aim, flight, impact, slide, crash board.Span
}

// New returns the board before the planes are placed.
func New(header engine.Header, language words.Language) (board.Board, error) {
	sky, err := rules.ReadSky(header.Map, header.Settings)
	if err != nil {
		return nil, err
	}
	b := &Board{Language: language, sky: sky, players: header.Players}
	b.searches = [2]*hideouts.Search{hideouts.NewSearch(&b.sky), hideouts.NewSearch(&b.sky)}
	b.turns = []turn{{charts: b.chart(rules.Action{})}}
	b.Append(board.Step{Turn: -1, Title: b.T("Get ready"), Seats: make([]board.Seat, len(b.searches))})
	return b, nil
}

// Add implements board.Board.
func (b *Board) Add(recorded engine.Turn) error {
	frame, err := rules.ReadFrame(recorded.Frame, &b.sky)
	if err != nil {
		return err
	}
	var action rules.Action
	if frame.Action != nil {
		action = *frame.Action
	}
	t := turn{Frame: frame, charts: b.chart(action)}
	b.schedule(&t, action)
	b.Append(b.describe(&t, &b.turns[len(b.turns)-1], recorded))
	b.turns = append(b.turns, t)
	return nil
}

// chart passes on what the report tells of an action, and returns what is then known.
func (b *Board) chart(action rules.Action) [2]hideouts.Chart {
	switch action.Kind {
	case rules.Shot:
		b.searches[1-action.Seat].Shot(action.Target, action.Hit)
	case rules.Move:
		b.searches[action.Seat].Moved()
	}
	return [2]hideouts.Chart{b.searches[0].Chart(), b.searches[1].Chart()}
}

func (b *Board) schedule(t *turn, action rules.Action) {
	const arrival, aiming, flight, splash, explosion, slide, crash = 1.6, 0.3, 0.36, 0.45, 0.8, 1.5, 2.4
	var clock board.Schedule
	shot, impact := action.Kind == rules.Shot, splash
	if action.Hit {
		impact = explosion
	}
	t.arrive = clock.If(t.Action == nil, arrival)
	t.aim = clock.If(shot, aiming)
	t.flight = clock.If(shot, flight)
	t.impact = clock.If(shot || action.Kind == rules.Invalid, impact)
	t.slide = clock.If(action.Kind == rules.Move, slide)
	t.crash = clock.If(action.Hit && b.left(t, 1-action.Seat) == 0, crash)
	t.seconds = max(float64(clock), splash)
}

// left counts a seat's intact parts.
func (b *Board) left(t *turn, seat int) int {
	if t.Planes[seat] == nil {
		return b.sky.Shape.Size()
	}
	return b.sky.Shape.Size() - len(t.Planes[seat].Wrecked)
}

// Traits implements board.Board.
func (b *Board) Traits() board.Traits {
	const aspect = 2.4
	return board.Traits{
		Aspect: aspect, Duel: true, FirstIndex: 1, Numbered: true, Full: b.sky.Shape.Size(),
		Goal:  b.F("Find the hidden plane, and hit all its %d parts first.", b.sky.Shape.Size()),
		Tips:  b.tips(),
		Score: func(score int) string { return b.Count(score, "%d hit", "%d hits") },
		Graph: board.Graph{
			Title: b.T("Hits"), Top: b.sky.Shape.Size(),
			Format: func(hits int) string { return fmt.Sprintf("%d/%d", hits, b.sky.Shape.Size()) },
		},
		Ending: b.ending,
		Thumbnail: func(f *ui.Frame, area canvas.Rect) {
			s := scene{Frame: f, b: b, at: board.Moment{Framing: board.Compact}}
			s.grids = []board.Grid{board.NewGrid(f, area.Inset(board.Rim), b.sky.Height, b.sky.Width)}
			s.drawRadar(0)
			s.drawSweep(0)
		},
		Views: []string{
			b.T("Both planes"), b.T("Only what shots revealed"),
			b.F("As %s sees it", b.players[0].Name), b.F("As %s sees it", b.players[1].Name),
			b.T("Hiding places"),
		},
		Public: placesView, FirstSeatView: firstTeamView,
	}
}

func (b *Board) tips() []board.Tip {
	const missScale, arrowBack, arrowAhead, arrowWidth = 1.4, 0.4, 0.45, 0.16
	fire := func(f *ui.Frame, at canvas.Point, size float64) { drawFire(f, at, size, 0, 0) }
	miss := func(f *ui.Frame, at canvas.Point, size float64) { drawMiss(f, at, size*missScale) }
	arrow := func(f *ui.Frame, at canvas.Point, size float64) {
		board.Arrow(f, at.Off(-size*arrowBack, 0), at.Off(size*arrowAhead, 0), size*arrowWidth, f.Theme.Good)
	}
	return []board.Tip{
		{Title: b.T("Hit"), Text: b.T("One part is wrecked"), Icon: fire},
		{Title: b.T("Miss"), Text: b.T("Only water there"), Icon: miss},
		{Title: b.T("One move"), Text: b.T("One cell, in a secret direction"), Icon: arrow},
	}
}

// Avatar implements board.Board.
func (b *Board) Avatar(f *ui.Frame, seat int, center canvas.Point, size float64) {
	const scale, bank = 1.05, math.Pi / 5
	towardRival := float64(1 - 2*seat)
	drawAircraft(f, center, size*scale, bank*towardRival, f.Theme.Seat(seat))
}

const (
	headerHeight, skyGap = 60, 48
	// gutter holds the numbers of the rows and the columns.
	gutter = 30
)

// Grids places each seat's own sky.
func (b *Board) Grids(f *ui.Frame, area canvas.Rect, at board.Moment) []board.Grid {
	grids := make([]board.Grid, len(b.searches))
	for seat := range grids {
		r := area.Column(seat, len(grids), skyGap).Inset(board.Rim)
		if at.Framing != board.Compact {
			r.CutTop(headerHeight + gutter)
			r.CutLeft(gutter)
		}
		grids[seat] = board.NewGrid(f, r, b.sky.Height, b.sky.Width)
	}
	return grids
}

// Draw implements board.Board.
func (b *Board) Draw(f *ui.Frame, area canvas.Rect, at board.Moment) {
	s := scene{Frame: f, b: b, at: at, grids: b.Grids(f, area, at), turn: &b.turns[at.Step+1], before: &b.turns[max(at.Step, 0)]}
	s.now = at.Phase * s.turn.seconds
	for seat := range s.grids {
		s.drawRadar(seat)
		if at.Framing != board.Compact {
			s.drawSweep(seat)
			s.drawEdges(seat)
			s.drawCount(seat, area.Column(seat, len(s.grids), skyGap))
		}
		if at.View == placesView {
			s.drawOnlyPlace(seat)
		}
		s.drawMarks(seat)
		s.drawPlane(seat)
	}
	if s.turn.Action != nil && at.Phase < 1 {
		s.drawAction(*s.turn.Action)
	}
}

// scene is one moment being drawn.
type scene struct {
	*ui.Frame
	b            *Board
	at           board.Moment
	grids        []board.Grid
	turn, before *turn
	// now is the time into the turn in seconds.
	now float64
}

func (s *scene) middle(seat int, c rules.Cell) canvas.Point {
	return s.grids[seat].Middle(c[0]-1, c[1]-1)
}

// landed is the turn whose damage shows at this moment.
func (s *scene) landed() *turn {
	if s.now < s.turn.flight.To {
		return s.before
	}
	return s.turn
}

// visible runs from 0 to 1 as a plane comes into view. A wreck and the end keep no secrets.
func (s *scene) visible(seat int) float64 {
	const revealFrom = 0.7
	switch {
	case showsPlane(s.at.View, seat) || s.b.left(s.before, seat) == 0:
		return 1
	case s.b.left(s.turn, seat) == 0:
		return s.turn.impact.At(s.now)
	case s.turn.End != nil:
		return ui.Span(s.at.Phase, revealFrom, 1)
	}
	return 0
}

func showsPlane(view, seat int) bool { return view == allView || view == firstTeamView+seat }

// shotAt reports whether the turn is a shot into a seat's sky.
func (t *turn) shotAt(seat int) bool {
	return t.Action != nil && t.Action.Kind == rules.Shot && t.Action.Seat != seat
}
