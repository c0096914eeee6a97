package workshop

import (
	"strings"

	"gridarena/engine"
	"gridarena/engine/replay"
	"gridarena/engine/rerun"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/phrase"
	"gridarena/render/internal/playback"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/show"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/workshop"
)

const (
	timelineHeight = 104
	// A board is laid out as wide as the broadcast has it, and then shrunk.
	stageHeight    = 900
	duelStageWidth = 1800
	// leastTopSpeed is offered also in a game whose own is lower.
	leastTopSpeed = 16
)

// pairScreen plays two versions' matches on one seed, by one position.
type pairScreen struct {
	sides  [2]side
	seat   int
	player *playback.Player
	// parting is the first step that differs, or -1.
	parting int
	seeds   *seedChooser
}

// A side is one version's match.
type side struct {
	version int
	replay  *replay.Replay
	show    *show.Show
	board   board.Board
	// cuts is set where each step is one cut of a single answer.
	cuts *rerun.CutAnswer
}

func newPairScreen(f *ui.Frame, pair workshop.Pair, seeds *seedChooser) (*pairScreen, error) {
	p := &pairScreen{seat: pair.Seat, seeds: seeds}
	p.sides[0] = side{version: pair.Base, replay: pair.Before}
	p.sides[1] = side{version: pair.Version, replay: pair.After}
	for i := range p.sides {
		s := &p.sides[i]
		var err error
		s.show, err = show.OfReplay(s.replay, f.Language)
		if err != nil {
			return nil, err
		}
		s.board, _ = s.show.Board()
	}
	switch {
	case pair.Cuts != nil && pair.Cuts.BothValid():
		p.parting = pair.Cuts.FirstDifference - 1
		p.sides[0].cuts = &pair.Cuts.Old
		p.sides[1].cuts = &pair.Cuts.New
	case pair.Turn < 0:
		p.parting = -1
	default:
		p.parting = int(p.sides[0].show.AfterTurn(pair.Turn - 1))
	}
	p.player = playback.New(p, max(p.sides[0].board.Traits().Fastest, leastTopSpeed))
	p.player.SkipOpening()
	p.goTo(p.afterParting())
	return p, nil
}

// afterParting is the position at which the first difference shows.
func (p *pairScreen) afterParting() float64 { return float64(p.parting + 1) }

func (p *pairScreen) longer() board.Board {
	if p.sides[0].board.Steps() > p.sides[1].board.Steps() {
		return p.sides[0].board
	}
	return p.sides[1].board
}

// Steps implements playback.Timeline.
func (p *pairScreen) Steps() int { return p.longer().Steps() }

// Seconds implements playback.Timeline.
func (p *pairScreen) Seconds(step int) float64 { return p.longer().Seconds(step) }

// Finished implements playback.Timeline. It leaves out the result card that follows a finished match.
func (p *pairScreen) Finished() bool { return false }

func (p *pairScreen) goTo(position float64) {
	p.player.Pause()
	p.player.Seek(position)
}

func (p *pairScreen) toggle() {
	if p.player.Waiting() {
		p.player.Seek(0)
	}
	p.player.Toggle()
}

// Update implements shell.Screen.
func (p *pairScreen) Update(a *shell.Shell, f *ui.Frame) string {
	p.handleKeys(f)
	p.player.Advance(f.Elapsed)
	if p.player.Playing() && p.player.Waiting() {
		p.player.Pause()
	}
	bar, body := a.Page(f, f.T("Side by side"))
	p.drawHeading(a, f, canvas.Around(bar.Center(), bar.W, ui.ControlHeight))
	timeline := body.CutBottom(timelineHeight)
	body.CutBottom(ui.Gap)
	for i, s := range p.sides {
		p.drawSide(a, f, body.Column(i, len(p.sides), ui.Gap), s, sideColor(f, i))
	}
	p.drawTimeline(f, timeline)
	return f.T("Side by side") + " · " + p.stepTitle()
}

func (p *pairScreen) stepTitle() string {
	return p.longer().Step(board.At(p.player.Position(), p.Steps()).Step).Title
}

func sideColor(f *ui.Frame, side int) canvas.Color {
	if side == 0 {
		return f.Theme.Dim
	}
	return f.Theme.Good
}

func (p *pairScreen) handleKeys(f *ui.Frame) {
	for {
		switch {
		case f.Pressed("Space"):
			p.toggle()
		case f.Pressed("ArrowRight"):
			p.player.Step(1)
		case f.Pressed("ArrowLeft"):
			p.player.Step(-1)
		case f.Pressed("ArrowUp"):
			p.player.ChangeSpeed(1)
		case f.Pressed("ArrowDown"):
			p.player.ChangeSpeed(-1)
		case f.Pressed("Home"):
			p.goTo(0)
		case f.Pressed("End"):
			p.goTo(p.player.End())
		case f.Pressed("D"):
			p.goTo(p.afterParting())
		default:
			return
		}
	}
}

func (p *pairScreen) drawHeading(a *shell.Shell, f *ui.Frame, bar canvas.Rect) {
	if f.Tool(&bar, ui.Button{Text: f.T("Another seed")}) {
		p.player.Pause()
		p.seeds.ask(a)
	}
	if p.parting < 0 {
		f.Pill(&bar, f.T("They play this seed alike"), ui.Smallest, f.Theme.Accent)
	} else {
		text := f.F("First difference: %s", p.longer().Step(min(p.parting, p.Steps()-1)).Title)
		if f.Tool(&bar, ui.Button{Text: text, Primary: p.player.Position() == p.afterParting(), Hint: "D"}) {
			p.goTo(p.afterParting())
		}
	}
	header := p.sides[0].replay.Header
	f.Subtitle(f.F("%s · seed %d", header.Map.Name, header.Seed), bar)
}

func (p *pairScreen) drawSide(a *shell.Shell, f *ui.Frame, card canvas.Rect, s side, color canvas.Color) {
	at := board.At(p.player.Position(), s.board.Steps())
	at.Slow = !p.player.Playing()
	turn := min(max(s.board.Step(at.Step).Turn, 0), len(s.replay.Turns)-1)
	f.Card(card)
	area := card.Pad(ui.Padding, ui.Gap)
	heading := area.CutTop(headingHeight)
	if f.Tool(&heading, ui.Button{Text: f.T("Inspector"), Icon: ui.IconEye}) {
		p.player.Pause()
		openInspector(a, f, s.replay, turn, p.seat)
	}
	f.Box(heading.CutLeft(ui.SmallGap).Pad(0, ui.SmallGap), ui.Stroke, color)
	heading.CutLeft(ui.Gap)
	write(f, &heading, workshop.VersionName(s.version), f.Strong(ui.TextCallout))
	f.Fitted(s.outcome(f), heading.Pad(ui.SmallGap, 0), f.Quiet(ui.TextSmall), ui.TextTiny)
	p.drawAnswer(f, area.CutBottom(headingHeight), s, turn, at.Step)
	area.CutBottom(ui.SmallGap)
	drawScores(f, area.CutBottom(headingHeight), s, at.Position())
	area = area.Pad(0, ui.SmallGap)
	width := stageHeight * area.W / area.H
	if s.board.Traits().Duel {
		width = max(width, duelStageWidth)
	}
	f.Deaf(func() {
		f.Shrunk(area, width, func(stage canvas.Rect) {
			s.board.Draw(f, stage, at)
			s.board.DrawIntent(f, s.board.Grids(f, stage, at), at, p.seat)
		})
	})
}

func (s side) outcome(f *ui.Frame) string {
	result, traits := s.replay.Result, s.board.Traits()
	if result != nil && len(result.Players) == 1 && traits.Ending != nil {
		return traits.Ending(*result).Title + " · " + traits.Score(result.Players[0].Score)
	}
	return phrase.Outcome(f.Language, result)
}

func drawScores(f *ui.Frame, r canvas.Rect, s side, position float64) {
	const markWidth, markCenter = 40, 0.4
	seats := s.show.Seats(position)
	for i, seat := range seats {
		line := r.Column(i, len(seats), ui.Gap)
		f.SeatMark(i, line.CutLeft(markWidth).At(markCenter, 0.5), ui.Smallest)
		write(f, &line, figure(f.Language, float64(seat.Score)), f.Strong(ui.TextHeading).In(f.Theme.Seat(i)))
		line.CutLeft(ui.SmallGap)
		if strings.TrimSpace(seat.Status) != "" {
			f.Brief(seat.Status, line.CutBottom(line.H/2), f.Quiet(ui.TextTiny))
		}
		f.Label(s.replay.Header.Players[i].Name, line, f.Strong(ui.TextNote))
	}
}

// drawAnswer writes the start of what the version answered in a turn, or else its fault.
func (p *pairScreen) drawAnswer(f *ui.Frame, r canvas.Rect, s side, turn, step int) {
	const longest = 200
	f.Box(r, ui.FieldCorner, f.Theme.Ground)
	if step == p.parting && step >= 0 {
		f.Outline(r, ui.FieldCorner, ui.Stroke, f.Theme.Warning)
	}
	r = r.Pad(ui.Gap, 0)
	exchange := s.replay.Turns[turn].ExchangeOf(p.seat)
	switch {
	case step < 0:
	case p.player.Position() > float64(s.board.Steps()):
		f.Label(f.T("This match is over"), r, f.Quiet(ui.TextNote))
	case exchange == nil:
		f.Label(f.T("It has no move in this turn"), r, f.Quiet(ui.TextNote))
	case exchange.Verdict != engine.OK:
		f.Brief(f.Problem(exchange.Problem()), r, f.Body(ui.TextNote).In(f.Theme.Danger))
	case exchange.Answer != nil:
		start := string(exchange.Answer.Data[:min(len(exchange.Answer.Data), longest)])
		if s.cuts != nil {
			start = s.cuts.Cut(step + 1)
		}
		write(f, &r, f.T("Its answer"), f.Quiet(ui.TextNote))
		f.Label(strings.Join(strings.Fields(start), " "), r, f.Mono(ui.TextSmall))
	}
}
