package tiles

import (
	"cmp"
	"fmt"
	"slices"

	"gridarena/engine"
	"gridarena/engine/internal/textfile"
	"gridarena/engine/problem"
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
	field, problems, err := readField(m)
	return field, problem.Strings(problems), err
}

func readField(m engine.Map) (field *Field, warnings []*problem.Problem, err error) {
	doc, err := readDocument(m.Name, m.Text)
	if err != nil {
		return nil, nil, err
	}
	if len(doc.Teams) != 2 || len(doc.Teams[0].Agents) == 0 || len(doc.Teams[1].Agents) == 0 {
		return nil, nil, textfile.KeyFault(m.Name, m.Text, "teams", needsTeams)
	}
	return doc.field(m)
}

// field checks the document. One with no teams is a figure, whose tiles name them.
func (d document) field(m engine.Map) (f *Field, warnings []*problem.Problem, err error) {
	refuse := func(key string, cause error) (*Field, []*problem.Problem, error) {
		return nil, nil, textfile.KeyFault(m.Name, m.Text, key, cause)
	}
	if d.Points == nil {
		return refuse("points", noPoints)
	}
	if min(d.Width, d.Height) < 1 || max(d.Width, d.Height) > maxSide {
		return refuse("width", badSides.New(d.Width, d.Height, maxSide))
	}
	if d.Tiled == nil {
		d.Tiled = slices.Repeat([][]int{make([]int, d.Width)}, d.Height)
	}
	if err := d.checkRows("points", d.Points); err != nil {
		return refuse("points", err)
	}
	if err := d.checkRows("tiled", d.Tiled); err != nil {
		return refuse("tiled", err)
	}
	f = &Field{Width: d.Width, Height: d.Height, Points: d.Points}
	f.start.Field = f
	f.TeamIDs = d.teamIDs()
	if f.TeamIDs[0] == f.TeamIDs[1] || slices.Contains(f.TeamIDs[:], 0) || len(d.Teams) > 2 {
		return refuse("teams", badTeamIDs)
	}
	for y, row := range d.Tiled {
		for x, id := range row {
			if seat := slices.Index(f.TeamIDs[:], id); seat >= 0 {
				f.start.tiles[seat].set(Place{x + 1, y + 1})
			} else if id != 0 {
				return refuse("tiled", strangersTile.New(x+1, y+1, id))
			}
		}
	}
	warnings, err = f.seatAgents(d.Teams)
	if err != nil {
		return refuse("agents", err)
	}
	return f, warnings, nil
}

func (d document) checkRows(key string, rows [][]int) error {
	if len(rows) != d.Height {
		return rowCount.New(key, len(rows), d.Height)
	}
	for y, row := range rows {
		if len(row) != d.Width {
			return rowLength.New(key, len(row), y+1, d.Width)
		}
	}
	return nil
}

func (d document) teamIDs() [2]int {
	var ids []int
	for _, team := range d.Teams {
		ids = append(ids, cmp.Or(team.TeamID, team.MisspeltID))
	}
	if len(ids) >= 2 {
		return [2]int(ids)
	}
	onTiles := slices.Concat(d.Tiled...)
	slices.Sort(onTiles)
	for _, id := range append(onTiles, 1, 2) {
		if len(ids) < 2 && id != 0 && !slices.Contains(ids, id) {
			ids = append(ids, id)
		}
	}
	return [2]int(ids)
}

func (f *Field) seatAgents(teams []teamDocument) (warnings []*problem.Problem, err error) {
	repeated := 0
	for seat, team := range teams {
		for _, agent := range team.Agents {
			switch {
			case len(team.Agents) > mostAgents:
				return nil, tooManyAgents.New(len(team.Agents), mostAgents)
			case !f.Contains(agent.Place):
				return nil, agentOffField.New(agent.AgentID, agent.X, agent.Y, f.Width, f.Height)
			case slices.Contains(f.start.agents, agent.Place):
				return nil, agentsShareCell.New(agent.X, agent.Y)
			case f.start.tiles[1-seat].has(agent.Place):
				return nil, agentOnOtherTile.New(agent.AgentID, agent.X, agent.Y)
			case f.agentIndex(agent.AgentID) >= 0:
				repeated++
			}
			f.Agents = append(f.Agents, Agent{ID: agent.AgentID, Seat: seat})
			f.start.agents = append(f.start.agents, agent.Place)
			f.start.tiles[seat].set(agent.Place)
		}
	}
	if repeated > 0 {
		for i := range f.Agents {
			f.Agents[i].ID = i + 1
		}
		warnings = append(warnings, renumbered.New())
	}
	return warnings, nil
}

// The contest's own limits. A field outside them plays with a warning.
const (
	minContestSide, maxContestSide     = 10, 20
	minContestAgents, maxContestAgents = 2, 8
	highestValue                       = 16
)

func (f *Field) warnings() (warnings []*problem.Problem) {
	if min(f.Width, f.Height) < minContestSide || max(f.Width, f.Height) > maxContestSide {
		warnings = append(warnings, unusualSides.New(f.Width, f.Height))
	}
	points := slices.Concat(f.Points...)
	lowest, highest := slices.Min(points), slices.Max(points)
	if lowest < -highestValue || highest > highestValue {
		warnings = append(warnings, unusualValues.New(lowest, highest))
	}
	first := slices.IndexFunc(f.Agents, func(a Agent) bool { return a.Seat == 1 })
	second := len(f.Agents) - first
	if first != second || first < minContestAgents || first > maxContestAgents {
		warnings = append(warnings, unusualAgents.New(first, second))
	}
	return warnings
}
