package robots

import (
	"encoding/json"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"gridarena/engine"
	"gridarena/engine/internal/differ"
)

// Import implements engine.Importer.
func (g Game) Import(path, text string) (engine.Record, engine.Report, error) {
	var record engine.Record
	states, err := readLog(path, text)
	if err != nil {
		return record, engine.Report{}, err
	}
	layout, err := states[0].layout()
	if err != nil {
		return record, engine.Report{}, stateError(path, text, 0, err)
	}
	p := newPosition(&layout, len(states[0].Players), 0)
	mapName, players := namesFromFile(path, len(p.robots))
	record.Header = engine.Header{Game: g.Info().Name, Players: players, Map: engine.Map{Name: mapName, Text: layout.text()}}
	report := engine.Report{Turns: len(states) - 1, Differences: []engine.Difference{}}
	result := engine.NewResult(players)
	var names []string
	for _, player := range players {
		names = append(names, player.Name)
	}

	for number, state := range states[1:] {
		logged, err := state.frame(layout, len(players))
		if err != nil {
			return record, report, stateError(path, text, number+1, err)
		}
		c := comparison{differ.InLog(), names}
		if p.over() {
			// That judge goes on sealing rings after the last robot is out. Nothing else may change.
			p.compareBoard(c, logged, state.scores())
		} else {
			turn := engine.Turn{Number: number, Scores: state.scores(), Exchanges: p.inferExchanges(logged)}
			events := p.follow(c, logged, turn.Scores)
			turn.Frame, err = json.Marshal(p.frame(events))
			if err != nil {
				return record, report, err
			}
			record.Turns = append(record.Turns, turn)
			result.Add(turn, engine.RankByScore(turn.Scores))
		}
		if len(c.Found) > 0 {
			report.Differences = append(report.Differences, engine.NewDifference(number, c.Found))
		}
	}
	if p.over() {
		record.Result = &result
	}
	return record, report, nil
}

// namesFromFile reads MAP_NAME1_NAME2.json, and falls back on the seats' letters.
func namesFromFile(path string, seats int) (mapName string, players []engine.Player) {
	stem := norm.NFC.String(strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)))
	parts := strings.Split(stem, "_")
	named := len(parts) == seats+1 && !slices.Contains(parts, "")
	for seat := range seats {
		name := fmt.Sprintf("Robot %c", colour(seat))
		if named {
			stem, name = parts[0], parts[seat+1]
		}
		players = append(players, engine.Player{Name: name})
	}
	return stem, players
}

func (p *position) inferExchanges(logged Frame) []engine.Exchange {
	var exchanges []engine.Exchange
	for _, ask := range (&match{*p}).Asks() {
		answer := engine.File{Name: answerName, Data: FormatAnswer(logged.Robots[ask.Seat].At)}
		exchanges = append(exchanges, engine.Exchange{
			Reply: engine.Reply{Seat: ask.Seat, Answer: &answer}, Ruling: engine.Ruling{Verdict: engine.OK}, Given: ask.Given,
		})
	}
	return exchanges
}

// follow plays the logged moves by the rules, and then takes the log's word for the outcome.
func (p *position) follow(c comparison, logged Frame, scores []int) Events {
	actions := make([]action, len(p.robots))
	for seat, robot := range logged.Robots {
		actions[seat] = action{to: robot.At, given: true}
	}
	next, events := p.play(actions)
	next.compareBoard(c, logged, scores)
	next.compareRings(c, logged)
	next.compareItems(c, logged.Items, events.Restocked)
	for seat, robot := range logged.Robots {
		if !robot.playing() && !next.robots[seat].playing() {
			logged.Robots[seat].Out = next.robots[seat].Out
		}
	}
	logged.Rings = next.sealed
	next.adopt(logged)
	*p = next
	return events
}

func (p *position) compareBoard(c comparison, logged Frame, scores []int) {
	c.cells(logged.Rows, p.rows())
	for seat, robot := range logged.Robots {
		c.robot(seat, robot.logged(), p.robots[seat].logged())
	}
	c.Scores(c.names, scores, p.scores())
}

// compareRings goes by the outermost open cell, as a ring of walls looks the same sealed or not.
func (p *position) compareRings(c comparison, logged Frame) {
	want := p.rings()
	for _, cell := range p.openCells() {
		want = min(want, p.Ring(cell))
	}
	sealsOn := p.over() && logged.Rings > want
	if !sealsOn {
		differ.Value(c.List, sealedRings, logged.Rings, want)
	}
}

// compareItems takes new items from the log, as that judge's draws are unknown and often came up
// empty. It checks only that they are allowed.
func (p *position) compareItems(c comparison, logged []Item, restocked bool) {
	if p.over() {
		return
	}
	if !restocked {
		c.items(logged, p.items)
		return
	}
	if len(logged) > len(p.items) {
		c.Add(tooManyItems.New(len(logged), len(p.items)))
	}
	for _, item := range logged {
		switch {
		case !p.open(item.At):
			c.Add(itemNotOpen.New(itemName(item.Kind), item.At))
		case p.robotsOn(item.At) > 0:
			c.Add(itemUnderRobot.New(itemName(item.Kind), item.At))
		}
	}
}

// logged keeps of a robot what a log can say.
func (r Robot) logged() Robot {
	switch {
	case !r.playing():
		return Robot{At: r.At, Out: Stuck}
	case r.Item == "":
		return Robot{At: r.At}
	}
	return r
}
