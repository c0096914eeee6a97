package tiles

import (
	"encoding/json"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"gridarena/engine"
	"gridarena/engine/internal/differ"
	"gridarena/engine/internal/textfile"
)

// Import implements engine.Importer for a state that a server gave. Its history is played from the
// start, which is found by taking the moves back.
func (g Game) Import(path, text string) (record engine.Record, report engine.Report, err error) {
	if !strings.Contains(text, `"tiled"`) {
		return record, report, engine.ErrForeign
	}
	file := engine.Map{Name: path, Text: text}
	end, _, err := ReadField(file)
	if err != nil {
		return record, report, err
	}
	doc, _ := textfile.DecodeJSON[document](path, text) // ReadField has read it
	turns, start, err := end.undo(doc.Actions)
	if err != nil {
		return record, report, textfile.KeyFault(path, text, "actions", err)
	}
	name := strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
	record.Header = engine.Header{
		Game: g.Info().Name, Map: engine.Map{Name: name, Text: string(start.document(nil, 0).encode())},
		Players:  []engine.Player{{Name: end.teamName(0)}, {Name: end.teamName(1)}},
		Settings: engine.Settings{{Key: "turns", Value: strconv.Itoa(max(len(turns), 1))}},
	}
	state, err := g.Start(record.Header.Setup())
	if err != nil {
		return record, report, textfile.KeyFault(path, text, "actions", noStart)
	}
	report = engine.Report{Turns: len(turns), Differences: []engine.Difference{}}
	result := engine.NewResult(record.Header.Players)
	for number, deeds := range turns {
		turn, differences, err := state.(*match).follow(number, deeds, end, number == len(turns)-1)
		if err != nil {
			return record, report, textfile.KeyFault(path, text, "actions", err)
		}
		if differences != nil {
			report.Differences = append(report.Differences, engine.NewDifference(number, differences))
		}
		result.Add(turn, state.Standings())
		record.Turns = append(record.Turns, turn)
		record.Result = &result
	}
	return record, report, nil
}

func (f *Field) teamName(seat int) string { return fmt.Sprint("Team ", f.TeamIDs[seat]) }

// undo sorts a history into turns, and returns the position before them.
func (f *Field) undo(history []entry) (turns [][]Deed, start position, err error) {
	start = position{Field: f, tiles: f.start.tiles, agents: slices.Clone(f.start.agents)}
	for _, e := range history {
		i := f.agentIndex(e.AgentID)
		if i < 0 || e.Turn < 1 || e.Turn > mostTurns {
			return nil, start, strangeEntry.New(e.AgentID, e.Turn)
		}
		for len(turns) < e.Turn {
			turns = append(turns, nil)
			for _, agent := range f.Agents {
				turns[len(turns)-1] = append(turns[len(turns)-1], Deed{Action{AgentID: agent.ID, Type: Stay}, Invalid})
			}
		}
		turns[e.Turn-1][i] = e.Deed
		start.tiles = [2]cellSet{}
		if e.Type == Move && e.Apply == Applied {
			start.agents[i] = Place{start.agents[i].X - e.DX, start.agents[i].Y - e.DY}
		}
	}
	return turns, start, nil
}

// follow plays a turn of a history, and then takes the history's word for what came of it.
func (m *match) follow(number int, deeds []Deed, end *Field, last bool) (turn engine.Turn, differences []error, err error) {
	var sent [2][]Action
	for i, deed := range deeds {
		if deed.Apply == Applied && !m.Contains(deed.Target(m.agents[i])) {
			return turn, nil, leavesField.New(number+1, deed.AgentID)
		}
		if deed.Type != Stay || deed.Apply == Applied {
			sent[m.Agents[i].Seat] = append(sent[m.Agents[i].Seat], deed.Action)
		}
	}
	said := m.position
	said.apply(deeds)
	exchanges := make([]engine.Exchange, 2)
	for seat := range exchanges {
		exchanges[seat].Reply = engine.Reply{Seat: seat, Answer: &engine.File{Name: answerName, Data: FormatActions(sent[seat])}}
	}
	turn, err = engine.Judge(m, number, exchanges)
	if err != nil {
		return turn, nil, err
	}
	l := differ.InLog()
	for _, ruled := range m.history.last {
		differ.Worded(l, actionOf.New(ruled.AgentID), deeds[m.agentIndex(ruled.AgentID)].Apply, ruled.Apply, effectName)
	}
	if last {
		compareTiles(l, []string{end.teamName(0), end.teamName(1)}, m.draw(end.start.tiles), m.draw(said.tiles))
		said.tiles = end.start.tiles
	}
	m.position = said
	frame := m.frame(deeds)
	frame.Left = m.turns - m.played
	turn.Scores = engine.Scores(m.Standings())
	turn.Frame, err = json.Marshal(frame)
	return turn, l.Found, err
}
