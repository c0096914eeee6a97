// Package tiles draws the territory game.
package tiles

import (
	"gridarena/engine"
	rules "gridarena/engine/games/tiles"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/boards/tiles/internal/enclosure"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

// Board implements board.Board.
type Board struct {
	board.StepList
	words.Language
	field   *rules.Field
	players []engine.Player
	// turns starts with the position before the first.
	turns  []turn
	scales enclosure.Scales
}

// turn is a recorded frame with the time of its stages.
type turn struct {
	rules.Frame
	seconds               float64
	aim, move, flip, area board.Span
	changes               []change
}

// change is an area that is closed or broken, with the way that a wave takes through it.
type change struct {
	enclosure.Change
	importance enclosure.Importance
	depths     map[rules.Place]float64
}

// New returns the board before the first turn.
func New(header engine.Header, language words.Language) (board.Board, error) {
	field, _, err := rules.ReadField(header.Map)
	if err != nil {
		return nil, err
	}
	b := &Board{Language: language, field: field, players: header.Players, turns: []turn{{Frame: field.Start()}}}
	b.Append(board.Step{Turn: -1, Title: b.T("Get ready"), Seats: b.cards(&b.turns[0])})
	return b, nil
}

// Add implements board.Board.
func (b *Board) Add(recorded engine.Turn) error {
	frame, err := rules.ReadFrame(recorded.Frame, b.field)
	if err != nil {
		return err
	}
	t, before := turn{Frame: frame}, &b.turns[len(b.turns)-1]
	found := enclosure.Find(b.field, &before.Frame, &frame)
	for i, importance := range b.scales.Weigh(found, before.Scores, frame.Scores) {
		t.changes = append(t.changes, change{found[i], importance, found[i].Depths()})
	}
	t.schedule()
	b.turns = append(b.turns, t)
	b.Append(b.describe(&t, recorded.Number))
	return nil
}

// schedule gives the wave through an area the more time, the more it matters.
func (t *turn) schedule() {
	const aiming, moving, flipping, earlyFlip = 0.3, 0.35, 0.25, 0.15
	waves := [...]float64{enclosure.Slight: 0.35, enclosure.Noted: 0.7, enclosure.Announced: 1.1, enclosure.Memorable: 1.7}
	var clock board.Schedule
	t.aim = clock.Next(aiming)
	t.move = clock.Next(moving)
	t.flip = clock.Next(flipping)
	t.flip.From -= earlyFlip
	t.area = t.flip
	if len(t.changes) > 0 {
		t.area = clock.Next(waves[t.changes[0].importance])
	}
	t.seconds = float64(clock)
}

// Traits implements board.Board.
func (b *Board) Traits() board.Traits {
	sample := func(value int, tile, area bool) func(*ui.Frame, canvas.Point, float64) {
		return func(f *ui.Frame, at canvas.Point, size float64) {
			r := canvas.Around(at, size, size)
			drawCell(f, r, f.Theme.Raised)
			if tile {
				drawTile(f, r, 0)
			}
			if area {
				drawHatch(f, r, 1, 1)
				f.Outline(r, size*tileCorner, size*fenceWidth, f.Theme.Seat(1))
			}
			drawValue(f, r, value, 1)
		}
	}
	clash := func(f *ui.Frame, at canvas.Point, size float64) { drawClash(f, at, size, 1) }
	return board.Traits{
		Aspect: float64(b.field.Width) / float64(b.field.Height),
		Goal:   b.T("Lay tiles on high numbers, and enclose areas. The most points win."),
		Tips: []board.Tip{
			{Title: b.T("Tile"), Text: b.T("Scores its number"), Icon: sample(9, true, false)},
			{Title: b.T("Area"), Text: b.T("Enclosed minus counts as plus"), Icon: sample(-12, false, true)},
			{Title: b.T("Clash"), Text: b.T("Two aim at one cell: both fail"), Icon: clash},
		},
		Score: func(score int) string { return b.Count(score, "%d point", "%d points") },
		Graph: board.Graph{Title: b.T("Points so far")},
		Panel: b.drawTug, FirstIndex: 1, ColumnFirst: true, TurnsFromOne: true,
		Ending: b.ending, Pieces: b.agentsAfter,
	}
}

func (b *Board) agentsAfter(step int) (places []board.Place) {
	for _, p := range b.turns[step+1].Agents {
		places = append(places, board.Place{Row: float64(p.Y - 1), Col: float64(p.X - 1)})
	}
	return places
}

// Avatar implements board.Board.
func (b *Board) Avatar(f *ui.Frame, seat int, center canvas.Point, size float64) {
	figure{seat: seat, feet: center.Off(0, size/2), height: size}.draw(f)
}

// Grids implements board.Board.
func (b *Board) Grids(f *ui.Frame, area canvas.Rect, _ board.Moment) []board.Grid {
	return []board.Grid{board.NewGrid(f, area.Inset(board.Rim), b.field.Height, b.field.Width)}
}
