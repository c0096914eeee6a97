// Package robots draws Robot Battle.
package robots

import (
	"gridarena/engine"
	rules "gridarena/engine/games/robots"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

// Board implements board.Board.
type Board struct {
	board.StepList
	words.Language
	layout   rules.Layout
	players  []engine.Player
	tagNames []string
	// turns starts with the empty board, so that each turn has one before it.
	turns []turn
}

// New returns the board before turn 0.
func New(header engine.Header, language words.Language) (board.Board, error) {
	layout, err := rules.ReadLayout(header.Map)
	if err != nil {
		return nil, err
	}
	b := &Board{Language: language, layout: layout, players: header.Players, tagNames: tagNames(header.Players)}
	var empty rules.Frame
	for r := range layout.Height {
		row := make([]byte, layout.Width)
		for c := range row {
			row[c] = '.'
			if layout.Wall(rules.Cell{r, c}) {
				row[c] = '#'
			}
		}
		empty.Rows = append(empty.Rows, string(row))
	}
	b.turns = []turn{{Frame: empty}}
	b.Append(board.Step{Turn: -1, Title: b.T("Get ready"), Seats: make([]board.Seat, len(header.Players))})
	return b, nil
}

// Add implements board.Board.
func (b *Board) Add(recorded engine.Turn) error {
	frame, err := rules.ReadFrame(recorded.Frame, b.layout, len(b.players))
	if err != nil {
		return err
	}
	t := choreograph(frame, &b.turns[len(b.turns)-1], recorded.Number)
	t.tags = b.placeTags(&t, &b.turns[len(b.turns)-1])
	b.turns = append(b.turns, t)
	b.Append(b.describe(&t, recorded))
	return nil
}

// Traits implements board.Board.
func (b *Board) Traits() board.Traits {
	tip := func(kind rules.ItemKind, text string) board.Tip {
		icon := func(f *ui.Frame, center canvas.Point, size float64) { drawItem(f, kind, center, size) }
		return board.Tip{Title: b.itemName(kind), Text: text, Icon: icon}
	}
	return board.Traits{
		Aspect: float64(b.layout.Width) / float64(b.layout.Height),
		Goal:   b.T("Paint the most cells. Close a loop to take all inside it, and keep ahead of the border."),
		Tips: []board.Tip{
			tip(rules.Speed, b.T("Two steps a turn")),
			tip(rules.Bomb, b.T("Paints 3×3, knocks rivals out")),
			tip(rules.Oil, b.T("Slides over one wall")),
		},
		Score:  func(score int) string { return b.Count(score, "%d cell", "%d cells") },
		Graph:  board.Graph{Title: b.T("Cells painted")},
		Panel:  b.drawOverview,
		Ending: b.ending,
		Pieces: b.pieces,
	}
}

// pieces reaches far enough for the robots' tags, and for their next steps.
func (b *Board) pieces(step int) []board.Place {
	var places []board.Place
	for _, robot := range b.turns[step+1].Robots {
		if robot.Out == "" {
			places = append(places, placeOf(robot.At, 1))
		}
	}
	return places
}

// Avatar implements board.Board.
func (b *Board) Avatar(f *ui.Frame, seat int, center canvas.Point, size float64) {
	const down, headWidth = 0.1, 0.78 // they leave room for the antenna
	drawRobot(f, seat, center.Off(0, size*down), size*headWidth, pose{})
}

// Grids implements board.Board.
func (b *Board) Grids(f *ui.Frame, area canvas.Rect, at board.Moment) []board.Grid {
	area = area.Inset(board.Rim)
	move := b.cameraAt(at)
	fromSize, fromWindow := b.window(f, area, move.from)
	toSize, toWindow := b.window(f, area, move.to)
	grid := board.GridOfSize(f, area.Center(), b.layout.Height, b.layout.Width, ui.Lerp(fromSize, toSize, move.progress))
	window := fromWindow.Toward(toWindow, move.progress)
	grid.Window = board.Common(grid.Rect, canvas.Around(grid.Center(), window.X, window.Y))
	return []board.Grid{grid}
}

func (b *Board) sceneAt(f *ui.Frame, grid board.Grid, at board.Moment) *scene {
	s := &scene{Frame: f, layout: &b.layout, at: at, grid: grid, turn: &b.turns[at.Step+1], before: &b.turns[max(at.Step, 0)]}
	s.now = at.Phase * s.turn.seconds
	s.position = at.Position()
	s.settled = at.Phase == 1
	return s
}

// Draw implements board.Board.
func (b *Board) Draw(f *ui.Frame, area canvas.Rect, at board.Moment) {
	s := b.sceneAt(f, b.Grids(f, area, at)[0], at)
	s.grid.Well(f)
	f.Clipped(s.grid.Window, s.drawCells)
	f.Clipped(s.grid.Window.Inset(-board.Rim), s.drawBorder)
	items := s.drawItems()
	robots := s.drawRobots()
	f.Clipped(area, s.drawEffects)
	if at.Framing == board.Broadcast {
		s.drawTags(robots, items, b.tagNames)
	}
}

// scene is one moment being drawn.
type scene struct {
	*ui.Frame
	layout       *rules.Layout
	at           board.Moment
	grid         board.Grid
	turn, before *turn
	// now is the time into the turn in seconds, and position the playback position.
	now, position float64
	settled       bool
}

func (s *scene) middle(c rules.Cell) canvas.Point { return s.grid.Middle(c.Row(), c.Col()) }
