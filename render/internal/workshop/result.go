package workshop

import (
	"cmp"
	"slices"

	"gridarena/engine"
	"gridarena/engine/batch"
)

// A fixture is a match that any version can play: the same rival, map, seed and seat.
type fixture struct {
	Rival string `json:"rival"`
	Map   string `json:"map"`
	Round int    `json:"round"`
	Seat  int    `json:"seat"`
}

// seed differs from cell to cell, so that the test's results are independent of each other.
func (f fixture) seed() int64 {
	const cells = 9000
	return int64(1+checksum(f.Rival, f.Map)%cells)*mostRounds + int64(f.Round)
}

// seatsOf is in how many seats a version plays each seed.
func seatsOf(info engine.Info) int { return min(info.MaxSeats, 2) }

// Result is how a version did in one fixture. In a game with one seat, Other is the rival's own run on that seed.
type Result struct {
	fixture
	Own    engine.Standing `json:"own"`
	Other  engine.Standing `json:"other"`
	Faults int             `json:"faults,omitempty"`
	// OtherFaults are the rival's, where it plays in the same match.
	OtherFaults int `json:"otherFaults,omitempty"`
	// Turn is the version's own turn in which the match was lost, or else in which it stood worst.
	Turn int `json:"turn"`
	// Failed is how the version first gave no move, if it did, and FailedAt in which turn.
	Failed   engine.Verdict `json:"failed,omitempty"`
	FailedAt int            `json:"failedAt,omitempty"`
}

// Lead is 1 for a win, 0 for a draw and -1 for a loss.
func (r Result) Lead(info engine.Info) int { return batch.Lead(info, r.Own, r.Other) }

// merit orders results: by who won, then by how far ahead in the score and in the game's other figures.
func (r Result) merit(info engine.Info) []int {
	merit := []int{r.Lead(info)}
	if info.MaxSeats > 1 {
		// Faults come before the figures, in which a turn that was thrown away can look like a shot saved.
		merit = append(merit, r.Own.Score-r.Other.Score, -r.Faults)
	}
	for _, criterion := range info.Event.Order {
		merit = append(merit, batch.Margin(criterion, r.Own, r.Other))
	}
	return merit
}

func (r Result) compare(info engine.Info, other Result) int {
	return slices.Compare(r.merit(info), other.merit(info))
}

// worseThan takes the earlier of two equal results, whichever ended first.
func (r Result) worseThan(info engine.Info, other Result) bool {
	return cmp.Or(r.compare(info, other), r.Round-other.Round, r.Seat-other.Seat) < 0
}
