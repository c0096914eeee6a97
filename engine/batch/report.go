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

const won, drawn, lost = 0, 1, 2

// outcome counts a lone player's match as won when it would qualify.
func (b *batch) outcome(p *played, entrant int) int {
	own, qualify := p.players[entrant], b.Game.Info().Event.Qualify
	switch {
	case own.Rank > 1, qualify != "" && own.Figures[qualify] == 0:
		return lost
	case slices.ContainsFunc(p.players, func(o engine.PlayerResult) bool { return o.Rank == 1 && o.Name != own.Name }):
		return drawn
	}
	return won
}

func (b *batch) share(p *played, entrant int) (share float64) {
	if len(p.players) == 1 {
		return 1 - float64(b.outcome(p, entrant))/2
	}
	for other, rival := range p.players {
		if other != entrant {
			share += float64(1+cmp.Compare(rival.Rank, p.players[entrant].Rank)) / 2
		}
	}
	return share / float64(len(p.players)-1)
}

func (b *batch) report() Report {
	matches := slices.DeleteFunc(slices.Clone(b.matches), func(p *played) bool { return p == nil })
	r := Report{Game: b.Game.Info().Name, Seed: b.Seed, Matches: len(matches), Warnings: b.warnings}
	for i, e := range b.Entrants {
		player, n := Player{Name: e.Name, Faults: map[engine.Verdict]int{}}, float64(max(len(matches), 1))
		var sum, squares, shares float64
		for _, p := range matches {
			*[]*int{&player.Wins, &player.Draws, &player.Losses}[b.outcome(p, i)]++
			score := float64(p.players[i].Score)
			sum, squares, shares = sum+score, squares+score*score, shares+b.share(p, i)
			for verdict, count := range p.players[i].Faults {
				player.Faults[verdict] += count
			}
			if p.slowest[i].Time > player.Slowest.Time {
				player.Slowest = p.slowest[i]
			}
		}
		player.MeanScore, player.Share, player.ShareInterval = sum/n, shares/n, wilson(shares/n, n)
		margin := z95 * math.Sqrt(max(squares-sum*sum/n, 0)/max(n-1, 1)/n)
		player.ScoreInterval = [2]float64{sum/n - margin, sum/n + margin}
		if len(b.Entrants) > 1 && len(matches) > 0 {
			player.Elo, player.EloInterval = new(elo(player.Share)), &[2]float64{elo(player.ShareInterval[0]), elo(player.ShareInterval[1])}
		}
		r.Players = append(r.Players, player)
	}
	return r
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
