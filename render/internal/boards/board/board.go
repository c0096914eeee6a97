// Package board is the contract between a game's picture and the match screen.
package board

import (
	"math"

	"gridarena/engine"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// Board draws one match. It animates the recorded events, and works out no rule.
type Board interface {
	// Add takes in the next recorded turn, and refuses a frame that it cannot draw.
	Add(turn engine.Turn) error
	// Steps counts the steps so far. In most games a step is a turn.
	Steps() int
	// Step describes a step. Step -1 is the position before the first.
	Step(i int) Step
	// Seconds is how long a step takes at normal speed.
	Seconds(i int) float64
	// Grids returns where Draw puts the cells.
	Grids(f *ui.Frame, area canvas.Rect, at Moment) []Grid
	// Draw draws a moment, and nothing but the moment decides the picture.
	Draw(f *ui.Frame, area canvas.Rect, at Moment)
	// Avatar draws a seat's piece.
	Avatar(f *ui.Frame, seat int, center canvas.Point, size float64)
	Traits() Traits

	// GridOf returns which of the Grids a seat acts on.
	GridOf(seat int) int
	// Describe says what is on a cell of one of the Grids, counted from 0.
	Describe(at Moment, grid, row, col int) string
	// DrawIntent draws what a seat asked for in the moment's step, beside what happened.
	DrawIntent(f *ui.Frame, grids []Grid, at Moment, seat int)
	// Pilot lets a person answer an ask, once the board has every turn before it.
	Pilot(ask engine.Ask) Pilot
}

// Pilot is a person's way to one answer.
type Pilot interface {
	// Steer draws its help into the panel, and returns an answer once there is one. A draft is to be
	// saved, and is no answer yet.
	Steer(f *ui.Frame, grids []Grid, panel canvas.Rect) (answer []byte, draft bool)
}

// Traits are what stays the same through a match.
type Traits struct {
	// Aspect is the width over the height that suits the board.
	Aspect float64
	// Goal says in a sentence how to win, and Tips explain what is on the board.
	Goal string
	Tips []Tip
	// Score words a score, as in "57 cells".
	Score func(score int) string
	// Graph labels the graph of the scores.
	Graph Graph
	// Fastest is the top speed, where 16 times normal is too little.
	Fastest float64
	// Full is the score that fills a card's bar, or 0 where the leader's does.
	Full int
	// Duel puts the two cards above the board, which then has the whole width.
	Duel bool
	// Panel, when set, draws below the cards, and returns the room that it leaves for the score graph.
	Panel func(f *ui.Frame, area canvas.Rect, at Moment) canvas.Rect
	// Pieces, when set, lists what stands on the board after a step, which a banner should not cover.
	Pieces func(step int) []Place
	// Thumbnail, when set, pictures the map better than the board before its first step does.
	Thumbnail func(f *ui.Frame, area canvas.Rect)
	// Columns, when set, make the cards a table of each seat's Figures.
	Columns []Column
	// FinalColumns, when set, replace Columns once the Final step has settled, whose Figures are theirs.
	FinalColumns []Column
	// Receipt, when set, fills a seat's card from an answer that is not judged yet.
	Receipt func(receipt engine.Receipt) Seat
	// FirstIndex is the number of the first row and column. ColumnFirst says that a cell is written x, y.
	FirstIndex  int
	ColumnFirst bool
	// TurnsFromOne says that a step's Title is one ahead of its Turn, as the game's wire is.
	TurnsFromOne bool
	// Numbered says that the board numbers its rows and columns itself.
	Numbered bool
	// Glide is the least time of a step taken by hand.
	Glide float64
	// Ending, when set, words how the match ended.
	Ending func(result engine.Result) Ending
	// Views names the ways to look at a match with secrets. View 0 shows all, and Public keeps them.
	Views  []string
	Public int
	// FirstSeatView, when set, is the view of what seat 0 knows. The other seats' follow it.
	FirstSeatView int
}

// Graph says what the lines of the score graph measure.
type Graph struct {
	// Title names the measure, as in "Cells painted".
	Title string
	// Format, when set, writes a score on the scale with its unit, as in "80%".
	Format func(score int) string
	// Top, when set, is the end of the scale, which otherwise grows with the scores.
	Top int
}

// Column is one of a table's.
type Column struct {
	Title  string
	Format func(figure int) string
}

// Ending is the result card's words. An empty Title is "Winner" or "Draw".
type Ending struct {
	Title, Detail string
	// Sad holds back the crown and the confetti.
	Sad bool
}

// Tip explains one thing on the board.
type Tip struct {
	Icon        func(f *ui.Frame, center canvas.Point, size float64)
	Title, Text string
}

// Moment is a point in a step. Phase runs from 0 to 1, and is 1 at rest after the step.
type Moment struct {
	Step  int
	Phase float64
	// View is one of Traits.Views.
	View int
	// Slow says that steps are taken by hand, so that even the shortest is worth animating.
	Slow    bool
	Framing Framing
	// Banners says that the captions' banners are shown, so that a popup need not repeat one.
	Banners bool
}

// Framing is what a board is drawn for.
type Framing int

const (
	// Whole is a still, whole board, as the inspector, a thumbnail and a person who plays need it.
	Whole Framing = iota
	// Broadcast lets a camera follow the action, and labels stand on the board.
	Broadcast
	// Compact is one of several boards on a wall. It leaves out fine detail, and must be cheap.
	Compact
)

// At returns the moment of a playback position in a match with so many steps.
func At(position float64, steps int) Moment {
	position = min(max(position, 0), float64(steps))
	step := math.Ceil(position) - 1
	return Moment{Step: int(step), Phase: position - step}
}

// Position returns the playback position.
func (m Moment) Position() float64 { return float64(m.Step) + m.Phase }

// Step is what the match screen shows around the board for one step.
type Step struct {
	// Turn is the recorded turn that the step belongs to.
	Turn    int
	Seconds float64
	Title   string
	Alert   Alert
	Seats   []Seat
	// Settles is the span of phases in which the scores change. Seats and Alert change at its end.
	Settles  [2]float64
	Captions []Caption
	// Decided says that the winner can no longer change, by what the hall has seen up to the end of
	// this step. The steps after it hurry.
	Decided bool
	// Final says that the match ends with this step, which is never hurried.
	Final bool
}

// Alert is the pill beside the title.
type Alert struct {
	Text   string
	Urgent bool
}

// Seat is what a seat's card says.
type Seat struct {
	Score  int
	Status string
	// Brief stands in for a Status that does not fit.
	Brief string
	Out   bool
	// TieBreak orders seats of equal Score, the higher first.
	TieBreak int
	// Rank, when set, overrides the order by score, the lower first. The Figures must show why.
	Rank int
	// Unranked puts the seat last, with a dash for its rank.
	Unranked bool
	Figures  [4]int
}

// Weight is how much a caption matters.
type Weight int

// Notable captions get a mark on the scrubber. Big ones are also stops for Page Up and Page Down.
const (
	Plain Weight = iota
	Notable
	Big
)

// NoSeat is the seat of a caption about everyone.
const NoSeat = -1

// Caption names what happens, from a phase on.
type Caption struct {
	Seat   int
	Text   string
	Phase  float64
	Weight Weight
	// Banner, when set, is a few words that stand on the board beside Place for a moment. The
	// seat's name is written above them.
	Banner string
	Place  Place
}

// Place is a cell of one of the Grids, or a point between cells.
type Place struct {
	Grid     int
	Row, Col float64
	// Reach is how many cells around it a banner should leave in view.
	Reach float64
}
