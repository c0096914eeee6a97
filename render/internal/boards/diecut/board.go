// Package diecut draws the die cutting race. A step is one cut of every team.
package diecut

import (
	"runtime"

	"golang.org/x/sync/errgroup"

	"gridarena/engine"
	rules "gridarena/engine/games/diecut"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/boards/diecut/internal/progress"
	"gridarena/render/internal/boards/diecut/internal/race"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

const mismatchView = 1

// Board implements board.Board.
type Board struct {
	words.Language
	problem *rules.Problem
	players []engine.Player
	// byFormula says that the Vietnamese formula ranks the teams.
	byFormula bool
	teams     []*team
	goal      *sheet
	// race is nil until the answers are judged. Its captions are kept by step.
	race     *race.Race
	captions map[int][]board.Caption
	camera   camera
	// pilot is set while a person cuts.
	pilot *pilot
}

// team is one seat's board, after any number of its cuts.
type team struct {
	*rules.Timeline
	sheet *sheet
}

// New returns the board before any answer.
func New(header engine.Header, language words.Language) (board.Board, error) {
	problem, err := rules.ReadProblem(header.Map)
	if err != nil {
		return nil, err
	}
	b := &Board{
		Language: language, problem: problem, players: header.Players, byFormula: header.Settings.Get("scoring", "") == "vn",
		goal: newSheet(problem), camera: camera{zoom: 1, focus: everyone},
	}
	for range header.Players {
		b.teams = append(b.teams, &team{Timeline: problem.NewTimeline(nil), sheet: newSheet(problem)})
	}
	return b, nil
}

// Add implements board.Board.
func (b *Board) Add(recorded engine.Turn) error {
	frame, err := rules.ReadFrame(recorded.Frame, len(b.teams))
	if err != nil {
		return err
	}
	if b.race != nil {
		return engine.ErrMatchOver
	}
	runners, err := b.loadAnswers(recorded, frame)
	if b.pilot != nil {
		b.teams[b.pilot.seat].sheet.cuts = stale
		b.pilot, b.camera.focus = nil, everyone
	}
	b.race = race.New(runners, b.merit)
	b.captions = b.tellRace()
	return err
}

// loadAnswers plays and measures each team's answer.
func (b *Board) loadAnswers(recorded engine.Turn, frame rules.Frame) ([]race.Runner, error) {
	var loads errgroup.Group
	loads.SetLimit(runtime.GOMAXPROCS(0))
	gauge := progress.NewGauge(b.problem)
	runners := make([]race.Runner, len(b.teams))
	for seat, t := range b.teams {
		runner, exchange := &runners[seat], recorded.ExchangeOf(seat)
		runner.Team = frame.Teams[seat]
		runner.Ops = 0 // only cuts that can be shown make steps
		if exchange == nil || exchange.Answer == nil || !runner.Answered() {
			continue
		}
		loads.Go(func() error {
			ops, err := b.problem.ReadAnswer(exchange.Answer.Data)
			t.Timeline = b.problem.NewTimeline(ops)
			runner.Ops = len(ops)
			runner.Curve = gauge.Follow(t.Timeline)
			return err
		})
	}
	err := loads.Wait()
	return runners, err
}

func (b *Board) pieces() int { return len(b.problem.Start.Cells) }

func (b *Board) merit(t rules.Team) int {
	if b.byFormula {
		return t.Tenths(b.pieces())
	}
	return race.ByTheRules(t)
}

// Steps implements board.Board.
func (b *Board) Steps() int {
	if b.race == nil {
		return 0
	}
	return b.race.Cuts
}

// Seconds implements board.Board.
func (b *Board) Seconds(i int) float64 {
	if b.race == nil {
		return race.CutSeconds
	}
	return b.race.Seconds(i)
}

// Traits implements board.Board.
func (b *Board) Traits() board.Traits {
	const stageAspect, fastest, glideSeconds = 1.12, 64, 2.5 * race.CutSeconds
	return board.Traits{
		Aspect: stageAspect, ColumnFirst: true, Fastest: fastest, Glide: glideSeconds, Full: progress.Done,
		Goal:         b.T("Restore the picture with the fewest cuts."),
		Tips:         b.tips(),
		Score:        func(score int) string { return b.F("%d of %d pieces in place", score, b.pieces()) },
		Graph:        board.Graph{Title: b.T("Picture restored"), Format: percent, Top: progress.Done},
		Columns:      b.raceColumns(),
		FinalColumns: b.officialColumns(),
		// How good an answer is stays secret until the race.
		Receipt:   func(engine.Receipt) board.Seat { return board.Seat{Status: "✓ " + b.T("Answered")} },
		Panel:     b.drawGoalPanel,
		Thumbnail: b.drawThumbnail,
		Views:     []string{b.T("Pieces"), b.T("Mismatches")},
		Ending:    b.ending,
	}
}

func (b *Board) drawThumbnail(f *ui.Frame, area canvas.Rect) {
	grid := b.grid(area.Inset(frameWidth).Fit(b.aspect()))
	v := painter{Frame: f, problem: b.problem, grid: grid, sheet: b.goal, pieces: b.problem.Goal}
	v.draw(0, nil, 1)
}

func (b *Board) tips() []board.Tip {
	die := func(f *ui.Frame, at canvas.Point, size float64) { b.Avatar(f, 1, at, size) }
	pieces := func(f *ui.Frame, at canvas.Point, size float64) {
		const gap, corner = 4, 6
		for i, value := range []byte{3, 0, 1, 2} {
			f.Box(canvas.Around(at, size, size).Row(i/2, 2, gap).Column(i%2, 2, gap), corner, palette[value])
		}
	}
	crown := func(f *ui.Frame, at canvas.Point, size float64) { f.Shape(ui.IconCrown, at, size, 0, palette[2]) }
	ranking := b.T("Fewest wrong, then fewest cuts")
	if b.byFormula {
		ranking = b.T("Pieces in place, less 0.3 a cut")
	}
	return []board.Tip{
		{Title: b.T("Die"), Text: b.T("Lifts the pieces under it"), Icon: die},
		{Title: b.T("Cut"), Text: b.T("The rest slide, the lifted drop in"), Icon: pieces},
		{Title: b.T("Ranking"), Text: ranking, Icon: crown},
	}
}

// Avatar implements board.Board. It is a die that has lifted one piece.
func (b *Board) Avatar(f *ui.Frame, seat int, center canvas.Point, size float64) {
	const (
		// In shares of the size.
		side, outerCorner, rim, innerCorner, margin, gap = 0.86, 0.16, 0.07, 0.1, 0.13, 0.05
		liftedPiece, markScale, darkerEach               = 1, 1.1, 0.18
	)
	frame := canvas.Around(center, size*side, size*side)
	f.Box(frame, size*outerCorner, f.Theme.Seat(seat))
	f.Box(frame.Inset(size*rim), size*innerCorner, ui.Ink)
	for i := range 4 {
		piece := frame.Inset(size*margin).Row(i/2, 2, size*gap).Column(i%2, 2, size*gap)
		if i == liftedPiece {
			f.Shape(f.Theme.SeatShape(seat), piece.Center(), piece.W*markScale, 0, canvas.White)
		} else {
			f.Box(piece, size*gap, f.Theme.Seat(seat).Mix(ui.Ink, darkerEach*float64(i)))
		}
	}
}
