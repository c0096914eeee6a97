package tiles

import (
	"cmp"
	"fmt"
	"slices"

	"gridarena/engine"
	"gridarena/engine/internal/textfile"
)

const (
	// maxSide lets a row fit a uint32.
	maxSide    = 32
	mostAgents = 32
)

// Place is a cell, with X and Y counted from 1.
type Place struct {
	X int `json:"x"`
	Y int `json:"y"`
}

func (p Place) String() string { return fmt.Sprintf("(x %d, y %d)", p.X, p.Y) }

// Agent is one of a team's pieces.
type Agent struct {
	ID, Seat int
}

// Field is what never changes during a match.
type Field struct {
	Width, Height int
	// Points holds the rows from the top.
	Points  [][]int
	TeamIDs [2]int
	// Agents holds the first team's, then the second's.
	Agents []Agent
	start  position
}

// Contains reports whether p is on the field.
func (f *Field) Contains(p Place) bool {
	return p.X >= 1 && p.X <= f.Width && p.Y >= 1 && p.Y <= f.Height
}

// Start returns the position before the first turn.
func (f *Field) Start() Frame { return f.start.frame(nil) }

func (f *Field) agentIndex(id int) int {
	return slices.IndexFunc(f.Agents, func(a Agent) bool { return a.ID == id })
}

// ReadField reads a state as the server gives it, and starts from its tiles and agents.
func ReadField(m engine.Map) (field *Field, warnings []string, err error) {
	doc, err := textfile.DecodeJSON[document](m.Name, m.Text)
	if err != nil {
		return nil, nil, err
	}
	if len(doc.Teams) != 2 || len(doc.Teams[0].Agents) == 0 || len(doc.Teams[1].Agents) == 0 {
		return nil, nil, textfile.KeyError(m.Name, m.Text, "teams", `a field needs two "teams", each with "agents"`)
	}
	return doc.field(m)
}

// field checks the document. One with no teams is a figure, whose tiles name them.
func (d document) field(m engine.Map) (f *Field, warnings []string, err error) {
	refuse := func(key, format string, args ...any) (*Field, []string, error) {
		return nil, nil, textfile.KeyError(m.Name, m.Text, key, format, args...)
	}
	if d.Points == nil {
		return refuse("points", `it is no field or state: it has no "points"`)
	}
	if min(d.Width, d.Height) < 1 || max(d.Width, d.Height) > maxSide {
		return refuse("width", `"width" and "height" are %d and %d, but each must be 1 to %d`, d.Width, d.Height, maxSide)
	}
	if d.Tiled == nil {
		d.Tiled = slices.Repeat([][]int{make([]int, d.Width)}, d.Height)
	}
	for i, rows := range [][][]int{d.Points, d.Tiled} {
		if key, cause := [...]string{"points", "tiled"}[i], d.checkRows(rows); cause != "" {
			return refuse(key, "%q %s", key, cause)
		}
	}
	f = &Field{Width: d.Width, Height: d.Height, Points: d.Points}
	f.start.Field = f
	if f.TeamIDs = d.teamIDs(); f.TeamIDs[0] == f.TeamIDs[1] || slices.Contains(f.TeamIDs[:], 0) || len(d.Teams) > 2 {
		return refuse("teams", `there must be two teams, whose "teamID"s differ and are not 0`)
	}
	for y, row := range d.Tiled {
		for x, id := range row {
			if seat := slices.Index(f.TeamIDs[:], id); seat >= 0 {
				f.start.tiles[seat].set(Place{x + 1, y + 1})
			} else if id != 0 {
				return refuse("tiled", "the tile at %v is of team %d, which does not play", Place{x + 1, y + 1}, id)
			}
		}
	}
	if warnings, err = f.seatAgents(d.Teams); err != nil {
		return refuse("agents", "%v", err)
	}
	return f, warnings, nil
}

func (d document) checkRows(rows [][]int) string {
	if len(rows) != d.Height {
		return fmt.Sprintf("has %d rows, but the height is %d", len(rows), d.Height)
	}
	for y, row := range rows {
		if len(row) != d.Width {
			return fmt.Sprintf("has %d cells in row %d, but the width is %d", len(row), y+1, d.Width)
		}
	}
	return ""
}

func (d document) teamIDs() [2]int {
	var ids []int
	for _, team := range d.Teams {
		ids = append(ids, cmp.Or(team.TeamID, team.MisspeltID))
	}
	for _, id := range append(slices.Sorted(slices.Values(slices.Concat(d.Tiled...))), 1, 2) {
		if len(ids) < 2 && id != 0 && !slices.Contains(ids, id) {
			ids = append(ids, id)
		}
	}
	return [2]int(ids)
}

func (f *Field) seatAgents(teams []teamDocument) (warnings []string, err error) {
	repeated := 0
	for seat, team := range teams {
		for _, agent := range team.Agents {
			switch {
			case len(team.Agents) > mostAgents:
				return nil, fmt.Errorf("a team has %d agents, but may have at most %d", len(team.Agents), mostAgents)
			case !f.Contains(agent.Place):
				return nil, fmt.Errorf("agent %d at %v is off the %dx%d field, which counts from 1", agent.AgentID, agent.Place, f.Width, f.Height)
			case slices.Contains(f.start.agents, agent.Place):
				return nil, fmt.Errorf("two agents stand at %v", agent.Place)
			case f.start.tiles[1-seat].has(agent.Place):
				return nil, fmt.Errorf("agent %d stands on the other team's tile at %v", agent.AgentID, agent.Place)
			case f.agentIndex(agent.AgentID) >= 0:
				repeated++
			}
			f.Agents, f.start.agents = append(f.Agents, Agent{ID: agent.AgentID, Seat: seat}), append(f.start.agents, agent.Place)
			f.start.tiles[seat].set(agent.Place)
		}
	}
	if repeated > 0 {
		for i := range f.Agents {
			f.Agents[i].ID = i + 1
		}
		warnings = append(warnings, "an agent id is repeated, so the agents are renumbered from 1")
	}
	return warnings, nil
}

func (f *Field) warnings() (warnings []string) {
	if min(f.Width, f.Height) < 10 || max(f.Width, f.Height) > 20 {
		warnings = append(warnings, fmt.Sprintf("the field is %dx%d, but the contest has sides of 10 to 20", f.Width, f.Height))
	}
	if points := slices.Concat(f.Points...); slices.Min(points) < -16 || slices.Max(points) > 16 {
		warnings = append(warnings, fmt.Sprintf("its values run from %d to %d, but the contest has -16 to 16", slices.Min(points), slices.Max(points)))
	}
	first := slices.IndexFunc(f.Agents, func(a Agent) bool { return a.Seat == 1 })
	if first != len(f.Agents)-first || first < 2 || first > 8 {
		warnings = append(warnings, fmt.Sprintf("the teams have %d and %d agents, but the contest has the same 2 to 8 each", first, len(f.Agents)-first))
	}
	return warnings
}
