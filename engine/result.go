package engine

import "cmp"

// Standing is a seat's score and place. Rank 1 is best, and seats that are level share a rank.
type Standing struct {
	Score int `json:"score"`
	Rank  int `json:"rank"`
	// Reason is the game's own word for how the match ended.
	Reason string `json:"reason,omitempty"`
	// Figures are the game's own counts, by which events break ties.
	Figures Figures `json:"figures,omitempty"`
}

// Figures are counts under a game's own names.
type Figures map[string]int

// RankByScore puts higher scores first.
func RankByScore(scores []int) []Standing {
	standings := make([]Standing, len(scores))
	for seat, score := range scores {
		standings[seat].Score = score
	}
	return Rank(standings, func(a, b int) int { return cmp.Compare(scores[b], scores[a]) })
}

// Rank fills in the ranks. Compare is below 0 when seat a is ahead of seat b.
func Rank(standings []Standing, compare func(a, b int) int) []Standing {
	for seat := range standings {
		standings[seat].Rank = 1
		for other := range standings {
			if compare(other, seat) < 0 {
				standings[seat].Rank++
			}
		}
	}
	return standings
}

// Scores returns the scores alone.
func Scores(standings []Standing) []int {
	scores := make([]int, len(standings))
	for seat, s := range standings {
		scores[seat] = s.Score
	}
	return scores
}

// Result is how a match ended, with players in seat order.
type Result struct {
	Turns   int            `json:"turns"`
	Players []PlayerResult `json:"players"`
}

// PlayerResult counts a seat's turns by fault and by note.
type PlayerResult struct {
	Name string `json:"name"`
	Standing
	Faults map[Verdict]int  `json:"faults"`
	Notes  map[NoteKind]int `json:"notes,omitempty"`
}

// NewResult returns the result of a match with no turns yet.
func NewResult(players []Player) Result {
	result := Result{Players: make([]PlayerResult, len(players))}
	for seat, p := range players {
		result.Players[seat] = PlayerResult{Name: p.Name, Faults: map[Verdict]int{}, Notes: map[NoteKind]int{}}
	}
	return result
}

// Add counts one more turn, after which the seats stand as given.
func (r *Result) Add(turn Turn, standings []Standing) {
	r.Turns++
	for seat, standing := range standings {
		r.Players[seat].Standing = standing
	}
	for _, e := range turn.Exchanges {
		player := r.Players[e.Seat]
		if e.Verdict != OK {
			player.Faults[e.Verdict]++
		}
		for _, note := range e.Notes {
			player.Notes[note.Kind]++
		}
	}
}
