// Package inspect is the match screen's other layout, in which a contestant sees why a bot did that.
package inspect

import (
	"fmt"
	"slices"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/rerun"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/inspect/internal/botlog"
	"gridarena/render/internal/show"
	"gridarena/render/internal/ui"
)

// Action is something that the user asked for a turn.
type Action int

// The actions.
const (
	NoAction Action = iota
	RunAgain
	SaveFiles
	PlayOn
	SavePublic
)

// Inspector looks at one seat of a show.
type Inspector struct {
	show *show.Show
	game engine.Game
	seat int
	tab  int
	pane ui.Pane
	// view is what was last worked out for a turn and a seat.
	view   turnView
	inputs rerun.Inputs
	// logs are kept by seat.
	logs   []botlog.Log
	search search
	cursor board.Cursor
	// pinnedAt is the turn in which the seat was asked for by name, or noTurn.
	pinnedAt int
}

// noTurn is before even the position ahead of the first turn.
const noTurn = -2

// New starts at the first seat that is a program.
func New(s *show.Show) *Inspector {
	game, _ := games.Find(s.Info().Name) // the show has found it
	players := s.Record().Header.Players
	program := slices.IndexFunc(players, func(p engine.Player) bool { return p.SHA256 != "" })
	return &Inspector{
		show: s, game: game, seat: max(program, 0),
		view: turnView{turn: noTurn}, pinnedAt: noTurn, logs: make([]botlog.Log, len(players)),
	}
}

// GoTo pauses after a turn, and looks at a seat.
func (in *Inspector) GoTo(turn, seat int) {
	in.seat, in.pinnedAt = seat, turn
	in.show.Player.Pause()
	in.show.Player.Seek(in.show.AfterTurn(turn))
}

// Turn returns the turn and the seat being looked at.
func (in *Inspector) Turn() rerun.Turn {
	b, at := in.show.Board()
	record := in.show.Record()
	number := min(max(b.Step(at.Step).Turn, 0), len(record.Turns)-1)
	return rerun.Turn{Game: in.game, Record: record, Seat: in.seat, Number: number}
}

// Update lets time pass, and draws into the page.
func (in *Inspector) Update(f *ui.Frame, page canvas.Rect) (Action, show.Request, error) {
	const narrowestStage, narrowestSide = 700, 800
	const seatsHeight, actionsHeight, cardGap = 92, 48, 12
	if f.Pressed("Ctrl+F") {
		f.Focus(&in.search.query)
	}
	var typed []ui.Key
	if in.Typing(f) {
		typed, f.Input.Keys = f.Input.Keys, nil // they are not for the playback or the board
	}
	if err := in.show.Inspect(f); err != nil {
		return NoAction, show.NoRequest, err
	}
	b, _ := in.show.Board()
	in.skipCards(float64(b.Steps()))
	in.handleKeys(f)
	for seat := range in.logs {
		in.logs[seat].Follow(in.show.Record().Turns, seat)
	}
	in.refresh(f.Language)
	_, at := in.show.Board()
	request := in.drawTimeline(f, &page, b)
	width := max(page.H*b.Traits().Aspect, narrowestStage)
	if in.Turn().HasCuts() {
		width = page.W // the goal needs as much room as the board
	}
	stage := page.CutLeft(min(page.W-narrowestSide, width))
	page.CutLeft(ui.Margin)
	in.drawBoard(f, stage, b, at)
	in.drawTitle(f, page.CutTop(ui.TitleHeight), b, at)
	page.CutTop(cardGap)
	in.drawSeats(f, page.CutTop(seatsHeight), b.Step(at.Step), b.Traits().Graph)
	page.CutTop(cardGap)
	in.drawVerdict(f, &page, b.Step(max(at.Step-1, -1)), b.Step(at.Step))
	action := in.drawActions(f, page.CutBottom(actionsHeight))
	f.Input.Keys = append(f.Input.Keys, typed...)
	in.drawFiles(f, page.Pad(0, cardGap))
	return action, request, nil
}

// skipCards keeps the playback off the opening and the result, which the inspector does not have.
func (in *Inspector) skipCards(last float64) {
	player := in.show.Player
	switch {
	case player.Position() < 0:
		player.Seek(0)
	case player.Position() > last:
		player.Pause()
		player.Seek(last)
	}
}

func (in *Inspector) handleKeys(f *ui.Frame) {
	const digitKeys = 9
	seats := len(in.show.Record().Header.Players)
	if f.Pressed("S") {
		in.seat = (in.seat + 1) % seats
	}
	for seat := range min(seats, digitKeys) {
		if f.Pressed(ui.Key(fmt.Sprint("Digit", seat+1))) {
			in.seat = seat
		}
	}
	if f.Pressed("T") {
		in.tab++
	}
	if f.Pressed("F") {
		in.nextFault()
	}
	if f.Pressed("G") {
		in.nextFlag()
	}
}

// lastSeen is the turn on screen, or -1 before the first.
func (in *Inspector) lastSeen() int {
	if in.show.Player.Position() <= 0 {
		return -1
	}
	return in.Turn().Number
}

// nextFlag goes round the chosen seat's flags, or those of the first seat that has any.
func (in *Inspector) nextFlag() {
	for i := range in.logs {
		seat := (in.seat + i) % len(in.logs)
		if turn, ok := in.logs[seat].FlagAfter(in.lastSeen()); ok {
			in.GoTo(turn, seat)
			return
		}
	}
}

// nextFault goes round the match, and prefers the chosen seat's own faults.
func (in *Inspector) nextFault() {
	turns, now := in.show.Record().Turns, in.lastSeen()
	for _, anySeat := range []bool{false, true} {
		isFault := func(e engine.Exchange) bool { return (anySeat || e.Seat == in.seat) && show.Trouble(e) != "" }
		for i := range turns {
			turn := turns[(now+1+i)%len(turns)]
			if j := slices.IndexFunc(turn.Exchanges, isFault); j >= 0 {
				in.GoTo(turn.Number, turn.Exchanges[j].Seat)
				return
			}
		}
	}
}
