package replay

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"gridarena/engine"
	"gridarena/engine/internal/textfile"
)

// Verify plays the recorded answers again by today's rules. It runs no program.
func (r *Replay) Verify() (engine.Report, error) {
	if r.imported != nil {
		return *r.imported, nil
	}
	state, err := r.Game.Start(r.Header.Setup())
	if err != nil {
		return engine.Report{}, err
	}
	report := engine.Report{Turns: len(r.Turns), Differences: []engine.Difference{}}
	add := func(turn int, details []string) {
		if len(details) == 0 {
			return
		}
		if last := len(report.Differences) - 1; last >= 0 && report.Differences[last].Turn == turn {
			report.Differences[last].Detail += "; " + strings.Join(details, "; ")
			return
		}
		report.Differences = append(report.Differences, engine.Difference{Turn: turn, Detail: strings.Join(details, "; ")})
	}
	result := engine.NewResult(r.Header.Players)
	for _, turn := range r.Turns {
		if state.Over() {
			add(turn.Number, []string{"by the rules the match is over before this turn"})
			return report, nil
		}
		details, err := r.verifyTurn(state, turn)
		if err != nil {
			return report, r.TurnError(turn.Number, err)
		}
		add(turn.Number, details)
		result.Add(turn, state.Standings())
	}
	if r.Result != nil {
		add(max(len(r.Turns)-1, 0), r.compareResult(result, state.Over()))
	}
	return report, nil
}

func (r *Replay) verifyTurn(state engine.State, turn engine.Turn) (details []string, err error) {
	asks := state.Asks()
	exchanges := make([]engine.Exchange, len(asks))
	for i, ask := range asks {
		name := r.Header.Players[ask.Seat].Name
		found := turn.ExchangeOf(ask.Seat)
		if found == nil {
			exchanges[i].Seat = ask.Seat
			details = append(details, name+" should have been asked")
			continue
		}
		exchanges[i] = *found
		// A replay for the public leaves out what was given.
		if exchanges[i].Given != nil && !slices.EqualFunc(exchanges[i].Given, ask.Given, sameText) {
			details = append(details, name+" was given other input than the rules give")
		}
	}
	if len(turn.Exchanges) > len(asks) {
		details = append(details, fmt.Sprintf("%d seats answered, but the rules ask %d", len(turn.Exchanges), len(asks)))
	}
	outcome, err := state.Play(turn.RepliesTo(asks))
	if err != nil {
		return nil, err
	}
	for i, ruling := range outcome.Rulings {
		if recorded := exchanges[i].Verdict; recorded != "" && recorded != ruling.Verdict {
			details = append(details, fmt.Sprintf("the verdict on %s is %q in the replay but %q by the rules",
				r.Header.Players[exchanges[i].Seat].Name, recorded, ruling.Verdict))
		}
	}
	if scores := engine.Scores(state.Standings()); !slices.Equal(turn.Scores, scores) {
		details = append(details, fmt.Sprintf("the scores are %v in the replay but %v by the rules", turn.Scores, scores))
	}
	if departures := compareJSON("frame", turn.Frame, outcome.Frame); departures != nil {
		const most = 3
		details = append(details, departures[:min(len(departures), most)]...)
		if err := state.Adopt(turn.Frame); err != nil {
			details = append(details, "the recorded frame is impossible: "+err.Error())
		}
	}
	return details, nil
}

func sameText(a, b engine.File) bool {
	return a.Name == b.Name && textfile.Decode(a.Data) == textfile.Decode(b.Data)
}

func (r *Replay) compareResult(want engine.Result, over bool) (details []string) {
	if !over {
		details = append(details, "the replay has a result, but by the rules the match goes on")
	}
	if r.Result.Turns != want.Turns {
		details = append(details, fmt.Sprintf("the result counts %d turns, but the replay has %d", r.Result.Turns, want.Turns))
	}
	for seat, got := range r.Result.Players {
		w := want.Players[seat]
		if got.Score != w.Score || got.Rank != w.Rank {
			details = append(details, fmt.Sprintf("the result gives %s score %d and rank %d, but the rules give %d and %d", w.Name, got.Score, got.Rank, w.Score, w.Rank))
		}
		if got.Name != w.Name || got.Reason != w.Reason || !maps.Equal(got.Faults, w.Faults) || !maps.Equal(got.Figures, w.Figures) {
			details = append(details, fmt.Sprintf("the result's name, figures or faults for %s are not those of the turns", w.Name))
		}
	}
	return details
}
