// Package paper settles events on paper, with no program and no file. Only tests use it.
package paper

import (
	"fmt"
	"strconv"
	"testing"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/testkit"
	"gridarena/engine/tournament/internal/machine"
)

// TermsOf names its teams e1, e2 and so on. With no format it takes the game's own.
func TermsOf(game string, format engine.Format, teams int) machine.Terms {
	info := testkit.Must(games.Find(game)).Info()
	terms := machine.Terms{
		Seed: 7, Format: format, Rules: info.Event, MostSeats: info.MaxSeats,
		PublicMaps: 3, Seeds: 2, HeatSize: 16, GroupSize: 4, Advance: 2,
	}
	if format == "" {
		terms.Format = info.Event.Format
	}
	for i := range teams {
		terms.Teams = append(terms.Teams, fmt.Sprint("e", i+1))
	}
	return terms
}

// Number is the one in a team's key.
func Number(key string) int { return testkit.Must(strconv.Atoi(key[1:])) }

// Scorer settles a match on paper.
type Scorer func(key string, t machine.Ticket) int

// Higher lets the team with the higher number win.
func Higher(key string, _ machine.Ticket) int { return Number(key) }

// Lower lets the team with the lower number win.
func Lower(key string, _ machine.Ticket) int { return 1000 - Number(key) }

// Level ends every match in a draw.
func Level(string, machine.Ticket) int { return 1 }

// OutcomeOf scores a ticket.
func OutcomeOf(t machine.Ticket, score Scorer) machine.Outcome {
	var scores []int
	for _, team := range t.Teams {
		scores = append(scores, score(team.Key, t))
	}
	result := &engine.Result{}
	for seat, standing := range engine.RankByScore(scores) {
		standing.Figures = engine.Figures{"cleared": scores[seat] / 3, "mismatches": -scores[seat]}
		result.Players = append(result.Players, engine.PlayerResult{Name: t.Teams[seat].Name, Standing: standing})
	}
	return machine.Outcome{Replay: fmt.Sprint("replays/", t.ID, "-", t.Take), Result: result}
}

// FirstPending returns the match that is judged next, if any.
func FirstPending(m *machine.Machine) (machine.Ticket, bool) {
	for t := range m.Pending {
		return t, true
	}
	return machine.Ticket{}, false
}

// PlayUntil judges matches in their order, up to the one with that id, and returns those that it judged.
func PlayUntil(m *machine.Machine, id string, score Scorer) (played []string) {
	for {
		t, pending := FirstPending(m)
		if !pending || t.ID == id {
			return played
		}
		testkit.Must(m.Count(t, OutcomeOf(t, score)))
		played = append(played, t.ID)
	}
}

// PlayAll judges all that can be judged.
func PlayAll(m *machine.Machine, score Scorer) []string { return PlayUntil(m, "", score) }

// Open begins an event in memory.
func Open(terms machine.Terms) *machine.Machine { return testkit.Must(machine.Open(terms, nil)) }

// Played returns an event that is judged to its end.
func Played(terms machine.Terms, score Scorer) *machine.Machine {
	m := Open(terms)
	PlayAll(m, score)
	return m
}

// Expect reports a value that is not the wanted one.
func Expect[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

// Decide takes decisions, with a reason.
func Decide(m *machine.Machine, decisions ...machine.Decision) (machine.Preview, error) {
	for i := range decisions {
		decisions[i].Reason = "a test"
	}
	return m.Decide(machine.Request{Decisions: decisions})
}
