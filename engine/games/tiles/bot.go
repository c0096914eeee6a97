package tiles

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"gridarena/engine"
	"gridarena/engine/internal/seeded"
	"gridarena/engine/internal/textfile"
)

const (
	// foresight is how many turns best plans for each agent, and breadth how many plans it keeps.
	foresight, breadth = 6, 10
	// promised is how many turns of a plan the other agents rely on.
	promised = 2
	patience = 0.65
)

// bot plans one agent after another, each on the field as the plans before it would leave it.
type bot struct {
	seed  int64
	depth int
}

func newBot(depth int) func(int64, engine.Settings) engine.Bot {
	return func(seed int64, _ engine.Settings) engine.Bot { return bot{seed, depth} }
}

// plan is one agent's next turns.
type plan struct {
	tiles   [2]cellSet
	areas   [2]int
	at      Place
	first   Action
	targets [foresight]Place
	// worth is what it has gained, and hope what the land where it ends may bring.
	worth, hope float64
}

func (b bot) Answer(ask engine.Ask) ([]byte, error) {
	state := engine.Map{Name: stateName, Text: string(ask.Given[0].Data)}
	doc, stateErr := textfile.DecodeJSON[document](stateName, state.Text)
	brief, briefErr := textfile.DecodeJSON[struct{ TeamID, Turns int }](briefName, string(ask.Given[1].Data))
	field, _, err := doc.field(state)
	if err := cmp.Or(stateErr, briefErr, err); err != nil {
		return nil, err
	}
	played := 0
	if len(doc.Actions) > 0 { // the history may be abridged to its last turn
		played = doc.Actions[len(doc.Actions)-1].Turn
	}
	left := brief.Turns - played
	s := search{
		position: field.start,
		seat:     slices.Index(field.TeamIDs[:], brief.TeamID),
		depth:    min(b.depth, left),
		lasting:  min(0.25+3/float64(max(left, 1)), 1),
		random:   seeded.Rand(b.seed, "plan", played),
		taken:    slices.Clone(field.start.agents),
	}
	lastTurn := doc.Actions[max(len(doc.Actions)-len(field.Agents), 0):]
	return FormatActions(s.planAgents(lastTurn)), nil
}

type search struct {
	position
	seat, depth int
	// lasting is how much of an area's worth is likely to stand at the end.
	lasting float64
	random  *rand.Rand
	// taken holds the cells that this turn's action should not aim at.
	taken []Place
}

func (s *search) planAgents(lastTurn []entry) (actions []Action) {
	future := plan{tiles: s.tiles, areas: [2]int{s.areaPoints(&s.tiles[0]), s.areaPoints(&s.tiles[1])}}
	for _, i := range s.random.Perm(len(s.Agents)) {
		if s.Agents[i].Seat != s.seat {
			continue
		}
		future = plan{tiles: future.tiles, areas: future.areas, at: s.agents[i], first: Action{AgentID: s.Agents[i].ID, Type: Stay}}
		s.shunClash(lastTurn, i)
		chosen := s.best(future)
		for turn, target := range chosen.targets[:promised] {
			if s.Contains(target) {
				future = s.extend(future, target, turn, 0)
			}
		}
		actions = append(actions, future.first)
		s.taken = append(s.taken, future.first.Target(s.agents[i]))
	}
	return actions
}

// shunClash mostly gives up a cell that the agent failed to get, or two bots would block each other for ever.
func (s *search) shunClash(lastTurn []entry, agent int) {
	for _, e := range lastTurn {
		if e.AgentID == s.Agents[agent].ID && e.Apply == Conflict && s.random.IntN(3) > 0 {
			s.taken = append(s.taken, e.Target(s.agents[agent]))
		}
	}
}

// possibleNow leaves out a tile that only a team-mate's plan has removed.
func (s *search) possibleNow(p *plan, target Place) bool {
	return !slices.Contains(s.taken, target) && p.tiles[1-s.seat].has(target) == s.tiles[1-s.seat].has(target)
}

// prospects says how rich the land around each cell is, which draws an agent out of a spent corner.
func (s *search) prospects(p *plan) (around [maxSide][maxSide]float64) {
	const spread, rounds, yield = 0.9, 12, 0.12
	for range rounds {
		before := around
		for i := range s.Width * s.Height {
			x, y := i%s.Width, i/s.Width
			above, below := before[max(y-1, 0)][x], before[min(y+1, s.Height-1)][x]
			left, right := before[y][max(x-1, 0)], before[y][min(x+1, s.Width-1)]
			around[y][x] = spread / 4 * (above + below + left + right)
			at := Place{x + 1, y + 1}
			if !p.tiles[0].has(at) && !p.tiles[1].has(at) {
				around[y][x] += yield * float64(max(s.Points[y][x], 0))
			}
		}
	}
	return around
}

// steps lead to the eight cells around an agent.
var steps = [...]Action{
	{DX: -1, DY: -1}, {DY: -1}, {DX: 1, DY: -1},
	{DX: -1}, {DX: 1},
	{DX: -1, DY: 1}, {DY: 1}, {DX: 1, DY: 1},
}

func (s *search) best(from plan) plan {
	plans, weight := []plan{from}, 1.0
	var around [maxSide][maxSide]float64
	if s.depth > 1 {
		around = s.prospects(&from)
	}
	for turn := range max(s.depth, 1) {
		var longer []plan
		for i := range plans {
			for _, step := range steps {
				target := step.Target(plans[i].at)
				if !s.Contains(target) {
					continue
				}
				if turn > 0 || s.possibleNow(&plans[i], target) {
					p := s.extend(plans[i], target, turn, weight)
					p.hope = 2 * weight * around[p.at.Y-1][p.at.X-1]
					longer = append(longer, p)
				}
			}
		}
		if longer == nil {
			break
		}
		if s.depth == 0 {
			return seeded.Pick(s.random, longer)
		}
		order := s.random.Perm(len(longer))
		merit := func(i int) float64 { return longer[i].worth + longer[i].hope }
		slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(merit(b), merit(a)) })
		plans = plans[:0]
		weight *= patience
		for _, i := range order[:min(len(order), breadth)] {
			plans = append(plans, longer[i])
		}
	}
	return plans[0]
}

// extend moves to the target, or removes the other team's tile there.
func (s *search) extend(p plan, target Place, turn int, weight float64) plan {
	action := Action{AgentID: p.first.AgentID, DX: target.X - p.at.X, DY: target.Y - p.at.Y, Type: Move}
	p.targets[turn] = target
	gain := 0.0
	own, other := s.seat, 1-s.seat
	value := float64(s.Points[target.Y-1][target.X-1])
	switch {
	case p.tiles[other].has(target):
		action.Type = Remove
		p.tiles[other].unset(target)
		area := s.areaPoints(&p.tiles[other])
		gain = value + s.lasting*float64(p.areas[other]-area)
		p.areas[other] = area
	case p.tiles[own].has(target):
		p.at = target
	default:
		p.at = target
		p.tiles[own].set(target)
		area := s.areaPoints(&p.tiles[own])
		gain = value + s.lasting*float64(area-p.areas[own])
		p.areas[own] = area
	}
	p.worth += weight * gain
	if turn == 0 {
		p.first = action
	}
	return p
}
