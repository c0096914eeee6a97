// Package pacman draws Pac-Man.
package pacman

import (
	"slices"

	"gridarena/engine"
	rules "gridarena/engine/games/pacman"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

// Board implements board.Board.
type Board struct {
	board.StepList
	words.Language
	maze *rules.Maze
	name string
	// ticks starts with the position before tick 0.
	ticks []tick
	// eatenAt holds the playback position at which each cell was emptied, row by row, or 0.
	eatenAt []float64
	walls   walls
	quests  questLog
	// wished is where a person last wanted to go.
	wished rules.Direction
}

// tick is a recorded frame with the time of its stages.
type tick struct {
	rules.Frame
	seconds           float64
	move, feast, last board.Span
	quests            [questCount]quest
}

// The lengths of a tick's stages.
const (
	tickSeconds, stepSeconds = 0.13, 0.03
	feastSeconds, endSeconds = 0.6, 1.8
)

// New returns the board before tick 0.
func New(header engine.Header, language words.Language) (board.Board, error) {
	maze, first, err := rules.FirstFrame(header.Setup())
	if err != nil {
		return nil, err
	}
	b := &Board{Language: language, maze: maze, name: header.Players[0].Name, walls: traceWalls(maze)}
	b.eatenAt = make([]float64, maze.Height*maze.Width)
	b.quests = questLog{dots: first.Dots, boosters: countBoosters(maze), eaten: make([]bool, len(first.Ghosts))}
	b.ticks = []tick{{Frame: first, quests: b.quests.update(first, -1)}}
	b.Append(board.Step{Turn: -1, Title: b.T("Get ready"), Seats: make([]board.Seat, 1)})
	return b, nil
}

func countBoosters(maze *rules.Maze) int {
	count := 0
	for r := range maze.Height {
		for c := range maze.Width {
			if maze.At(rules.Cell{r, c}) == rules.Booster {
				count++
			}
		}
	}
	return count
}

// Add implements board.Board.
func (b *Board) Add(recorded engine.Turn) error {
	frame, err := rules.ReadFrame(recorded.Frame, b.maze, len(b.ticks[0].Ghosts))
	if err != nil {
		return err
	}
	t := tick{Frame: frame, quests: b.quests.update(frame, b.Steps())}
	var clock board.Schedule
	t.move = clock.Next(tickSeconds + stepSeconds*float64(len(frame.Steps)))
	eatsGhost := func(s rules.Step) bool { return s.Meals != nil }
	t.feast = clock.If(slices.ContainsFunc(frame.Steps, eatsGhost), feastSeconds)
	t.last = clock.If(frame.End != "", endSeconds)
	t.seconds = float64(clock)
	for i, step := range frame.Steps {
		if step.Dot || step.Booster {
			moved := (float64(i) + arrived) / float64(len(frame.Steps))
			b.eatenAt[b.index(step.To)] = float64(b.Steps()) + moved*t.move.To/t.seconds
		}
	}
	b.ticks = append(b.ticks, t)
	b.Append(b.describe(&t, recorded))
	return nil
}

func (b *Board) index(c rules.Cell) int { return c[0]*b.maze.Width + c[1] }

// contentAt returns what is on a cell at a playback position.
func (b *Board) contentAt(c rules.Cell, position float64) byte {
	if eaten := b.eatenAt[b.index(c)]; eaten > 0 && eaten <= position {
		return rules.Empty
	}
	return b.maze.At(c)
}

// Traits implements board.Board.
func (b *Board) Traits() board.Traits {
	// A card's bar is full with every dot and some ghosts.
	const dotPoints, ghostAllowance = 10, 1000
	const dotRadius, ghostSize = 0.16, 0.9 // in shares of a tip's icon
	dot := func(f *ui.Frame, at canvas.Point, size float64) { f.Disc(at, size*dotRadius, dotColor(f)) }
	blueGhost := func(f *ui.Frame, at canvas.Point, size float64) {
		drawGhost(f, at, size*ghostSize, ghostPose{color: edibleColor, scared: true})
	}
	return board.Traits{
		Aspect: float64(b.maze.Width) / float64(b.maze.Height),
		Full:   dotPoints*b.ticks[0].Dots + ghostAllowance,
		Goal:   b.T("Eat every dot in time, and keep away from the ghosts."),
		Tips: []board.Tip{
			{Title: b.T("Dot"), Text: b.T("10 points"), Icon: dot},
			{Title: b.T("Booster"), Text: b.T("Double speed for 21 ticks"), Icon: drawBooster},
			{Title: b.T("Blue ghost"), Text: b.T("Eat it: 100, 200, 400, 800"), Icon: blueGhost},
		},
		Score:  func(score int) string { return b.Count(score, "%d point", "%d points") },
		Panel:  b.drawPanel,
		Ending: b.ending,
		Pieces: b.pieces,
	}
}

// pieces reaches as far as the ghosts get while a banner is read.
func (b *Board) pieces(step int) []board.Place {
	const reach = 1.5
	var places []board.Place
	for _, ghost := range b.ticks[step+1].Ghosts {
		places = append(places, placeOf(ghost.At, reach))
	}
	return places
}

func placeOf(c rules.Cell, reach float64) board.Place {
	return board.Place{Row: float64(c[0]), Col: float64(c[1]), Reach: reach}
}

// Avatar implements board.Board. He is about to eat the seat's mark.
func (b *Board) Avatar(f *ui.Frame, seat int, center canvas.Point, size float64) {
	const back, bodySize, gape, markAhead, markSize = 0.05, 0.9, 0.22, 0.36, 0.3
	drawPacman(f, center.Off(-size*back, 0), size*bodySize, 0, gape)
	f.SeatMark(seat, center.Off(size*markAhead, 0), size*markSize)
}

// Grids places the maze.
func (b *Board) Grids(f *ui.Frame, area canvas.Rect, _ board.Moment) []board.Grid {
	return []board.Grid{board.NewGrid(f, area.Inset(board.Rim), b.maze.Height, b.maze.Width)}
}

// Draw implements board.Board.
func (b *Board) Draw(f *ui.Frame, area canvas.Rect, at board.Moment) {
	const edgeWidth = board.Rim / 3
	s := scene{Frame: f, b: b, at: at, grid: b.Grids(f, area, at)[0], tick: &b.ticks[at.Step+1], before: &b.ticks[max(at.Step, 0)]}
	s.now = at.Phase * s.tick.seconds
	f.Box(s.grid.Inset(-board.Rim), ui.Corner, floorColor(f))
	f.Outline(s.grid.Inset(-board.Rim), ui.Corner, edgeWidth, f.Theme.Seat(0))
	s.drawWalls()
	s.drawFood()
	f.Clipped(s.grid.Inset(-board.Rim/2), func() {
		for i := range s.tick.Ghosts {
			s.drawGhost(i)
		}
		s.drawPacman()
		s.drawPoints()
	})
}

// scene is one moment being drawn.
type scene struct {
	*ui.Frame
	b            *Board
	at           board.Moment
	grid         board.Grid
	tick, before *tick
	// now is the time into the tick in seconds.
	now float64
}

func (s *scene) middle(c rules.Cell) canvas.Point { return s.grid.Middle(c[0], c[1]) }
