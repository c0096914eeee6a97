package batch

import (
	"cmp"
	"math"
	"slices"
	"time"

	"gridarena/engine"
)

// Report is a batch's figures, with players in the order that they were given.
type Report struct {
	Game        string   `json:"game"`
	Seed        int64    `json:"seed"`
	Matches     int      `json:"matches"`
	Players     []Player `json:"players"`
	WorstLosses []string `json:"worstLosses,omitempty"`
	Warnings    []string `json:"-"`
	// Verdict is on the first player against the second. It is absent unless the plan was UntilSure.
	Verdict Verdict `json:"verdict,omitempty"`
}

// Player is one bot's figures. Intervals are at 95%.
type Player struct {
	Name          string     `json:"name"`
	Wins          int        `json:"wins"`
	Draws         int        `json:"draws"`
	Losses        int        `json:"losses"`
	MeanScore     float64    `json:"meanScore"`
	ScoreInterval [2]float64 `json:"scoreInterval"`
	// Share is the part of its rivals that it beat, with a draw as half.
	Share         float64    `json:"share"`
	ShareInterval [2]float64 `json:"shareInterval"`
	// Elo is its lead over its rivals. It is absent when it has none.
	Elo         *float64               `json:"elo,omitempty"`
	EloInterval *[2]float64            `json:"eloInterval,omitempty"`
	Faults      map[engine.Verdict]int `json:"faults"`
	// Slowest is absent for a built-in bot.
	Slowest Slow `json:"slowest,omitzero"`
}

// Slow is a turn and the time that it took.
type Slow struct {
	Time time.Duration `json:"nanos"`
	Seed int64         `json:"seed"`
	Map  string        `json:"map"`
	Turn int           `json:"turn"`
}

type outcome int

const (
	won outcome = iota
	drawn
	lost
)

// rivalsOf returns the others in a match.
func (p *played) rivalsOf(entrant int) (rivals []*engine.PlayerResult) {
	for other, player := range p.players {
		if other != entrant && player != nil {
			rivals = append(rivals, player)
		}
	}
	return rivals
}

// outcome counts a lone player's match as won when it would qualify.
func (b *batch) outcome(p *played, entrant int) outcome {
	own, qualify := p.players[entrant], b.Game.Info().Event.Qualify
	switch {
	case own.Rank > 1, qualify != "" && own.Figures[qualify] == 0:
		return lost
	case slices.ContainsFunc(p.rivalsOf(entrant), func(rival *engine.PlayerResult) bool { return rival.Rank == 1 }):
		return drawn
	}
	return won
}

func (b *batch) share(p *played, entrant int) (share float64) {
	rivals := p.rivalsOf(entrant)
	if len(rivals) == 0 {
		return 1 - float64(b.outcome(p, entrant))/2
	}
	for _, rival := range rivals {
		share += float64(1+cmp.Compare(rival.Rank, p.players[entrant].Rank)) / 2
	}
	return share / float64(len(rivals))
}

func (b *batch) report() Report {
	slices.SortFunc(b.matches, func(a, b *played) int { return a.index - b.index })
	r := Report{Game: b.Game.Info().Name, Seed: b.Seed, Matches: len(b.matches), Warnings: b.referee.warnings}
	if b.UntilSure {
		r.Verdict = b.test.Verdict()
	}
	for entrant := range b.Entrants {
		r.Players = append(r.Players, b.figuresOf(entrant))
	}
	return r
}

func (b *batch) figuresOf(entrant int) Player {
	player := Player{Name: b.Entrants[entrant].Name, Faults: map[engine.Verdict]int{}}
	var sum, squares, shares float64
	hadRivals := false
	for _, p := range b.matches {
		own := p.players[entrant]
		if own == nil {
			continue
		}
		switch b.outcome(p, entrant) {
		case won:
			player.Wins++
		case drawn:
			player.Draws++
		case lost:
			player.Losses++
		}
		score := float64(own.Score)
		sum += score
		squares += score * score
		shares += b.share(p, entrant)
		hadRivals = len(p.rivalsOf(entrant)) > 0
		for verdict, count := range own.Faults {
			player.Faults[verdict] += count
		}
		if p.slowest[entrant].Time > player.Slowest.Time {
			player.Slowest = p.slowest[entrant]
		}
	}
	n := float64(max(player.Wins+player.Draws+player.Losses, 1))
	player.MeanScore = sum / n
	player.Share = shares / n
	player.ShareInterval = wilson(player.Share, n)
	margin := z95 * math.Sqrt(max(squares-sum*sum/n, 0)/max(n-1, 1)/n)
	player.ScoreInterval = [2]float64{sum/n - margin, sum/n + margin}
	if hadRivals {
		player.Elo = new(elo(player.Share))
		player.EloInterval = &[2]float64{elo(player.ShareInterval[0]), elo(player.ShareInterval[1])}
	}
	return player
}

const z95 = 1.959964

// wilson is an interval for a share that holds near 0 and 1 too.
func wilson(share, n float64) [2]float64 {
	centre, scale := share+z95*z95/(2*n), 1+z95*z95/n
	margin := z95 * math.Sqrt(share*(1-share)/n+z95*z95/(4*n*n))
	return [2]float64{max((centre-margin)/scale, 0), min((centre+margin)/scale, 1)}
}

// elo stops at 1200 either way, since a clean sweep has no finite figure.
func elo(share float64) float64 {
	return math.Round(min(max(400*math.Log10(share/(1-share)), -1200), 1200))
}
