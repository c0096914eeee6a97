package workshop

import (
	"slices"
	"testing"

	"gridarena/engine"
	"gridarena/engine/games/planes"
)

// duel is a result in the first seat, by its round and its scores.
func duel(rival Rival, round, own, other int) Result {
	standings := engine.RankByScore([]int{own, other})
	return Result{fixture: fixture{Rival: rival.id, Round: round}, Own: standings[0], Other: standings[1]}
}

func versionWith(number int, results ...Result) *version {
	v := &version{number: number, results: map[fixture]Result{}}
	for _, result := range results {
		v.results[result.fixture] = result
	}
	return v
}

func sheetOf(rival Rival, base, subject *version) *Scoresheet {
	c := comparison{info: planes.Game{}.Info(), base: base, subject: subject, rivals: []Rival{rival}, maps: []mapColumn{{}}}
	return c.scoresheet()
}

func TestFaultsThatBothVersionsMakeDoNotPartThem(t *testing.T) {
	base := versionAsRival(1)
	for otherFaults, want := range map[int]int{0: -1, 5: 0, 8: 1} {
		drawn := duel(base, 0, 9, 9)
		drawn.Faults, drawn.OtherFaults = 5, otherFaults
		if got := sheetOf(base, versionWith(1), versionWith(2, drawn)).Total.Changed.Way; got != want {
			t.Errorf("5 faults against %d count as %d, not %d", otherFaults, got, want)
		}
	}
}

func TestTheSeedsOnOfferStartWithTheOneThatOpens(t *testing.T) {
	rival := RivalOf("builtin:random")
	base, subject := versionWith(1), versionWith(2)
	for round, scores := range [][2]int{{9, 6}, {9, 2}, {9, 7}, {3, 9}} {
		then, now := duel(rival, round, 9, 6), duel(rival, round, scores[0], scores[1])
		base.results[then.fixture] = then
		subject.results[now.fixture] = now
	}
	total := sheetOf(rival, base, subject).Total
	var rounds []int
	for _, pick := range total.Changes() {
		rounds = append(rounds, pick.Round)
	}
	if !slices.Equal(rounds, []int{3, 2, 1, 0}) || total.Changed.Round != 3 || total.Changed.Before.Own.Score != 9 {
		t.Errorf("it offers the rounds %v, and opens %+v", rounds, total.Changed)
	}
}
