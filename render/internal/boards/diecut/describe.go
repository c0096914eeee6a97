package diecut

import (
	"fmt"
	"slices"
	"strconv"

	"gridarena/engine"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/boards/diecut/internal/progress"
	"gridarena/render/internal/boards/diecut/internal/race"
)

// shortestSeen is the least time in which a cut is worth animating.
const shortestSeen = 0.12

// landing returns the phase from which a cut counts: once its pieces are in their new places.
func (b *Board) landing(cut int) float64 {
	const dropped = 0.9
	if b.Seconds(cut) <= shortestSeen {
		return 0
	}
	return dropped
}

// Step implements board.Board.
func (b *Board) Step(i int) board.Step {
	step := board.Step{
		Turn: min(i, 0), Seconds: b.Seconds(i), Title: b.F("Cut %d", i+1),
		Settles: [2]float64{b.landing(i), b.landing(i)}, Seats: make([]board.Seat, len(b.teams)),
	}
	if i < 0 {
		step.Title = b.T("Get ready")
	}
	for seat := range step.Seats {
		step.Seats[seat] = b.card(seat, i+1)
	}
	if b.race != nil {
		step.Captions = b.captions[i]
		step.Decided = i+1 >= b.race.Decisive
		step.Final = i+1 == b.race.Cuts
	}
	return step
}

// card has the figures of raceColumns, and after the race's last cut those of officialColumns.
func (b *Board) card(seat, cuts int) board.Seat {
	if b.race == nil {
		return board.Seat{Status: " ", Unranked: true}
	}
	runner, standing := b.race.Runners[seat], b.race.Standing(seat, cuts)
	if !runner.Answered() {
		return board.Seat{Status: b.T("Gave no answer"), Unranked: true}
	}
	card := board.Seat{Score: standing.Progress, TieBreak: -standing.Cuts, Figures: [4]int{standing.Progress, standing.Cuts}}
	if cuts < b.race.Cuts {
		return card
	}
	card.Rank, card.TieBreak = runner.Rank, 0
	card.Figures = [4]int{runner.Mismatches, runner.Ops, int(runner.At.Milliseconds())}
	if b.byFormula {
		card.Figures = [4]int{b.merit(runner.Team), runner.Mismatches, runner.Ops}
	}
	return card
}

func (b *Board) raceColumns() []board.Column {
	return []board.Column{{Title: b.T("Restored"), Format: finePercent}, {Title: b.T("Cuts"), Format: strconv.Itoa}}
}

func (b *Board) officialColumns() []board.Column {
	wrong := board.Column{Title: b.T("Wrong"), Format: strconv.Itoa}
	cuts := board.Column{Title: b.T("Cuts"), Format: strconv.Itoa}
	if b.byFormula {
		return []board.Column{{Title: b.T("Score"), Format: tenths}, wrong, cuts}
	}
	return []board.Column{wrong, cuts, {Title: b.T("Time"), Format: clock}}
}

// percent rounds down, so that 100% is the goal and nothing less.
func percent(restored int) string { return strconv.Itoa(restored*100/progress.Done) + "%" }

// finePercent shows all that the race's ranks go by.
func finePercent(restored int) string {
	if restored == progress.Done {
		return percent(restored)
	}
	return tenths(restored*1000/progress.Done) + "%"
}

func tenths(figure int) string { return strconv.FormatFloat(float64(figure)/10, 'f', 1, 64) }

func clock(milliseconds int) string {
	if milliseconds == 0 {
		return "–"
	}
	return fmt.Sprintf("%d:%02d.%d", milliseconds/60000, milliseconds/1000%60, milliseconds/100%10)
}

// tellRace returns the captions of each step that has any.
func (b *Board) tellRace() map[int][]board.Caption {
	captions := map[int][]board.Caption{}
	add := func(seat, cuts int, caption board.Caption) {
		caption.Seat, caption.Phase = seat, b.landing(cuts-1)
		const bannerDepth = 0.7 // of the sheet's height
		start := b.problem.Start
		caption.Place = board.Place{Grid: seat, Row: float64(start.Height) * bannerDepth, Col: float64(start.Width-1) / 2}
		captions[cuts-1] = append(captions[cuts-1], caption)
	}
	for _, o := range b.race.Overtakings() {
		text := b.F("%s takes the lead", b.players[o.Seat].Name)
		add(o.Seat, o.Cuts, board.Caption{Weight: board.Notable, Text: text, Banner: b.T("In the lead!")})
	}
	for seat, runner := range b.race.Runners {
		if runner.Ops > 0 {
			add(seat, runner.Ops, b.lastCut(b.players[seat].Name, runner))
		}
	}
	return captions
}

// lastCut has a banner only while the race is open. Later ones would come too fast to read.
func (b *Board) lastCut(name string, runner race.Runner) board.Caption {
	caption := board.Caption{Weight: board.Notable, Text: b.F("%s reaches the goal in %d cuts", name, runner.Ops)}
	switch {
	case runner.Mismatches > 0:
		caption.Text = b.F("%s stops with %d of %d pieces wrong", name, runner.Mismatches, b.pieces())
	case runner.Ops <= b.race.Decisive:
		caption.Weight, caption.Banner = board.Big, b.T("Solved!")
	}
	return caption
}

func (b *Board) ending(result engine.Result) board.Ending {
	best := slices.MinFunc(result.Players, func(a, b engine.PlayerResult) int { return a.Rank - b.Rank })
	detail := b.Count(best.Figures["ops"], "%d cut", "%d cuts")
	if b.wonOnTime() {
		detail += " · " + b.T("level, and answered first")
	}
	switch {
	case len(result.Players) > 1:
		return board.Ending{Detail: detail}
	case best.Figures["mismatches"] > 0:
		return board.Ending{Title: b.T("Not solved"), Detail: detail, Sad: true} // alone, there is nobody to beat
	}
	return board.Ending{Title: b.T("Solved!"), Detail: detail}
}

func (b *Board) wonOnTime() bool {
	if b.race == nil {
		return false
	}
	winner := slices.MinFunc(b.race.Runners, func(a, b race.Runner) int { return a.Rank - b.Rank })
	return slices.ContainsFunc(b.race.Runners, func(r race.Runner) bool {
		return r.Answered() && r.Rank > winner.Rank && b.merit(r.Team) == b.merit(winner.Team)
	})
}
