package tournament

import (
	"cmp"
	"fmt"
	"math/bits"
	"slices"
	"strings"

	"gridarena/engine"
	"gridarena/engine/internal/seeded"
)

const (
	winPoints, drawPoints = 20, 10
	// pointsPerBeaten is for a match of many.
	pointsPerBeaten = 10
	mostExtra       = 10
)

// roundRobin turns a circle of the entrants, so that each plays at most once in a round.
func (p *planner) roundRobin() {
	circle := p.drawn(p.Names, "round robin")
	if len(circle)%2 == 1 {
		circle = append(circle, "")
	}
	for round := 1; round < len(circle); round++ {
		for i := range len(circle) / 2 {
			names := [2]string{circle[i], circle[len(circle)-1-i]}
			if i == 0 && round%2 == 0 {
				names = [2]string{names[1], names[0]}
			}
			if !slices.Contains(names[:], "") {
				p.award(p.pair(fmt.Sprintf("r%d-p%d", round, i+1), Round{LeagueRound, round}, names, p.rules.Decisive))
			}
		}
		circle = slices.Concat(circle[:1], circle[len(circle)-1:], circle[1:len(circle)-1])
	}
}

func (p *planner) award(pairing Pairing) {
	for _, name := range pairing.Names {
		switch row := p.rows[name]; {
		case !pairing.Done || row == nil:
		case name == pairing.Winner:
			row.Wins, row.Points = row.Wins+1, row.Points+winPoints
		case pairing.Winner == "" && pairing.Decision == "":
			row.Draws, row.Points = row.Draws+1, row.Points+drawPoints
		default:
			row.Losses++
		}
	}
}

// pair calls a pairing's matches, in which the first seat alternates. A disqualified entrant loses
// it unplayed, unless it is a knockout's and was finished.
func (p *planner) pair(id string, round Round, names [2]string, decisive bool) Pairing {
	before, legs := len(p.Fixtures), max(p.rules.Matches, 1)
	p.draws++
	present := p.present(names[:])
	walkover := Pairing{Names: names, Done: true, Winner: strings.Join(present, ""), Decision: Walkover}
	if len(present) < 2 && round.Kind != KnockoutRound {
		return walkover
	}
	pairing, sums := Pairing{Names: names, Done: true}, [2]engine.Figures{{}, {}}
	for leg := 1; leg <= legs || pairing.Done && decisive && !p.rules.Summed && pairing.Tally[0] == pairing.Tally[1] && leg <= legs+mostExtra; leg++ {
		f := Fixture{ID: id, Round: round, Seats: []string{names[(leg-1)%2], names[leg%2]}, draw: p.draws + leg - 2}
		if legs > 1 || leg > 1 {
			f.ID, f.Leg, f.secret = fmt.Sprintf("%s-m%d", id, leg), leg, p.rules.Summed && leg == legs
		}
		result := p.call(f)
		if pairing.Done = pairing.Done && result != nil; result != nil {
			p.tally(&pairing, sums, result)
		}
	}
	if !pairing.Done && len(present) < 2 {
		p.Fixtures = append(p.Fixtures[:before], slices.DeleteFunc(p.Fixtures[before:], func(f Fixture) bool { return f.Played == nil })...)
		return walkover
	}
	if pairing.Done {
		p.decide(&pairing, id, sums, decisive)
	}
	return pairing
}

func (p *planner) tally(pairing *Pairing, sums [2]engine.Figures, result *engine.Result) {
	for seat, player := range result.Players {
		side := max(slices.Index(pairing.Names[:], player.Name), 0)
		if addFigures(sums[side], player.Standing); p.rules.Summed {
			pairing.Tally[side] += player.Score
		} else if player.Rank < result.Players[len(result.Players)-1-seat].Rank {
			pairing.Tally[side]++
		}
	}
}

func (p *planner) decide(pairing *Pairing, id string, sums [2]engine.Figures, decisive bool) {
	order := cmp.Compare(pairing.Tally[1], pairing.Tally[0])
	if order == 0 && decisive {
		if order, pairing.Decision = p.compareFigures(sums[0], sums[1]), TieBreak; order == 0 {
			order, pairing.Decision = 2*seeded.Rand(p.Seed, "lots "+id, 0).IntN(2)-1, Lots
		}
	}
	if order != 0 {
		pairing.Winner = pairing.Names[(order+1)/2]
	}
	if pairing.Decision != "" {
		p.TieBreaks = append(p.TieBreaks, *pairing)
	}
}

// knockout spreads the byes over the first round, so that no two meet.
func (p *planner) knockout() {
	drawn, depth := p.drawn(p.Names, "knockout"), bits.Len(uint(len(p.Names)-1))
	pairings := make([]Pairing, 1<<(depth-1))
	for i, name := range drawn {
		place := int(bits.Reverse16(uint16(i%len(pairings))) >> (17 - depth))
		pairings[place].Names[i/len(pairings)] = name
	}
	// open says that a place waits for an earlier pairing.
	open := make([]bool, len(pairings))
	for round := 1; len(pairings) > 0; round++ {
		next, nextOpen := make([]Pairing, len(pairings)/2), make([]bool, len(pairings)/2)
		for i := range pairings {
			pairing := &pairings[i]
			switch names := pairing.Names; {
			case open[i]:
			case slices.Contains(names[:], ""):
				*pairing = Pairing{Names: names, Done: true, Winner: names[0] + names[1], Decision: Bye}
			default:
				*pairing = p.pair(fmt.Sprintf("k%d-p%d", round, i+1), Round{KnockoutRound, len(pairings)}, names, true)
			}
			if p.award(*pairing); pairing.Winner != "" {
				p.rows[pairing.Winner].reached = round
			}
			if len(next) > 0 {
				next[i/2].Names[i%2], nextOpen[i/2] = pairing.Winner, nextOpen[i/2] || !pairing.Done
			}
		}
		p.Bracket, pairings, open = append(p.Bracket, pairings), next, nextOpen
	}
}

// melee calls a match of many, and gives points for each entrant left behind.
func (p *planner) melee(f Fixture) {
	result := p.call(f)
	for i := 0; result != nil && i < len(result.Players); i++ {
		for _, other := range result.Players {
			if player := result.Players[i]; player.Rank < other.Rank && !p.out[other.Name] {
				p.rows[player.Name].Points += pointsPerBeaten
			}
		}
	}
}

// final seats the names together in each match, in a drawn order that turns between them.
func (p *planner) final(names []string, matches int, secret bool) {
	names = p.drawn(slices.Sorted(slices.Values(names)), "final")
	for _, name := range names {
		p.rows[name].reached++
	}
	for leg := 1; leg <= matches && (len(names) > 1 || len(names) == 1 && p.Format == engine.Heats); leg++ {
		f := Fixture{ID: fmt.Sprint("final-", leg), Round: Round{FinalRound, 1}, Seats: names, secret: secret, draw: leg - 1}
		if !secret && leg > len(p.Maps) && len(p.SecretMaps) > 0 {
			f.secret, f.draw = true, leg-1-len(p.Maps)
		}
		if matches > 1 {
			f.Leg = leg
		}
		p.melee(f)
		names = slices.Concat(names[len(names)/2:], names[:len(names)/2])
	}
}

// heats thins the field in rounds of heats until it fits one. That final plays every problem, or
// after heats the secret ones.
func (p *planner) heats() {
	field, heat := p.drawn(p.Names, "heats"), 0
	for len(field) > p.HeatSize {
		count := (len(field) + p.HeatSize - 1) / p.HeatSize
		var through []string
		for i := range count {
			names := p.present(field[i*len(field)/count : (i+1)*len(field)/count])
			if heat++; len(names) > 0 {
				through = append(through, p.heat(heat, names, max(min(p.HeatSize/count, len(names)/2), 1))...)
			}
		}
		if p.Next() != nil {
			return
		}
		for _, name := range through {
			row := p.rows[name]
			row.reached, row.Points, row.Figures = row.reached+1, row.Adjustment+pointsPerBeaten*(len(p.Names)-len(through)), engine.Figures{}
		}
		field = through
	}
	if heat > 0 {
		p.final(p.present(field), max(len(p.SecretMaps), 1), true)
	} else {
		p.final(p.present(field), max(len(p.Maps)+len(p.SecretMaps), 1), false)
	}
}

func (p *planner) heat(number int, names []string, places int) []string {
	p.melee(Fixture{ID: fmt.Sprint("heat-", number), Round: Round{HeatRound, number}, Seats: names, draw: number - 1})
	return p.best(names, places)
}

// trials gives every entrant the same seeds on each map.
func (p *planner) trials() {
	order := p.drawn(p.Names, "trials")
	for trial := range p.Seeds * max(len(p.Maps)+len(p.SecretMaps), 1) {
		for _, name := range p.present(order) {
			f := Fixture{
				ID: fmt.Sprintf("t%d-e%d", trial+1, slices.Index(p.Names, name)+1), Round: Round{TrialRound, trial + 1},
				Seats: []string{name}, draw: trial / p.Seeds, seedKey: fmt.Sprint("trial ", trial),
			}
			if len(p.SecretMaps) > 0 && f.draw >= len(p.Maps) {
				f.secret, f.draw = true, f.draw-len(p.Maps)
			}
			p.call(f)
		}
	}
	for _, row := range p.rows {
		row.Points += row.Figures[engine.ScoreFigure]
		row.Figures[engine.ScoreFigure], row.Qualified = row.Points, new(row.Figures[p.rules.Qualify] > 0 && !row.Disqualified)
	}
}
