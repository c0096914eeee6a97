package planes

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"gridarena/engine"
	"gridarena/engine/internal/seeded"
	"gridarena/engine/internal/textfile"
)

// mind is what a program would know in one run.
type mind struct {
	Sky
	random *rand.Rand
	own    Plane
	report []Action
	seat   int
}

type bot struct {
	seed     int64
	settings engine.Settings
	place    func(*mind) Plane
	decide   func(*mind) Action
	sky      Sky
	skyText  string
}

func newBot(place func(*mind) Plane, decide func(*mind) Action) func(int64, engine.Settings) engine.Bot {
	return func(seed int64, settings engine.Settings) engine.Bot {
		return &bot{seed: seed, settings: settings, place: place, decide: decide}
	}
}

var withoutPlane = strings.NewReplacer(string(intact), string(free), string(wrecked), string(free))

// readSky keeps the sky from turn to turn, since reading it tries the plane in every place.
func (b *bot) readSky(m engine.Map) (Sky, error) {
	if b.skyText != m.Text {
		sky, err := ReadSky(m, b.settings)
		if err != nil {
			return Sky{}, err
		}
		b.sky, b.skyText = sky, m.Text
	}
	return b.sky, nil
}

func (b *bot) Answer(ask engine.Ask) ([]byte, error) {
	grid := string(ask.Given[0].Data)
	sky, err := b.readSky(engine.Map{Name: ask.Given[0].Name, Text: withoutPlane.Replace(grid)})
	if err != nil {
		return nil, err
	}
	m := &mind{Sky: sky, random: seeded.Rand(b.seed, "place", 0)}
	if ask.Role == setRole {
		return m.FormatPlacement(b.place(m)), nil
	}
	m.readPlane(strings.Split(grid, "\n")[1:])
	m.readReport(string(ask.Given[1].Data))
	m.random = seeded.Rand(b.seed, "act", len(m.report))
	return FormatDecision(b.decide(m)), nil
}

func (m *mind) readPlane(rows []string) {
	m.own, _ = m.findPlane(cellsOf(rows, intact, wrecked))
	for _, c := range cellsOf(rows, wrecked) {
		m.own.Wrecked = append(m.own.Wrecked, slices.Index(m.Parts(m.own), c))
	}
}

func (m *mind) readReport(text string) {
	lines := textfile.Lines(text)[1:]
	m.seat = len(lines) % 2
	for i, line := range lines {
		action := Action{Seat: i % 2, Kind: Invalid}
		n := textfile.LeadingNumbers(line.Text, 4)
		switch n[0] {
		case 1:
			action = Action{Seat: action.Seat, Kind: Shot, Target: Cell{n[1], n[2]}, Hit: n[3] == 1}
		case 2:
			action.Kind = Move
			if action.Seat == m.seat {
				m.own.Moved = true
			}
		}
		m.report = append(m.report, action)
	}
}

// ownShots returns the shots since the other plane moved, or all if it has not.
func (m *mind) ownShots() (shots []Action) {
	for _, a := range m.report {
		if a.Seat == m.seat && a.Kind == Shot {
			shots = append(shots, a)
		} else if a.Seat != m.seat && a.Kind == Move {
			shots = nil
		}
	}
	return shots
}

// shootBest shoots at one of the cells that are worth most.
func (m *mind) shootBest(worth func(Cell) float64) Action {
	var best []Cell
	top := math.Inf(-1)
	for c := range m.cells() {
		if w := worth(c); w > top {
			top, best = w, []Cell{c}
		} else if w == top {
			best = append(best, c)
		}
	}
	return Action{Kind: Shot, Target: seeded.Pick(m.random, best)}
}

func (m *mind) placeAnywhere() Plane { return seeded.Pick(m.random, m.placements()) }

func (m *mind) shootAnywhere() Action { return m.shootUntried(0) }

func (m *mind) shootNearHits() Action { return m.shootUntried(1) }

// shootUntried is drawn to earlier hits by the pull.
func (m *mind) shootUntried(pull float64) Action {
	tried := map[Cell]bool{}
	var hits []Cell
	for _, shot := range m.ownShots() {
		tried[shot.Target] = true
		if shot.Hit {
			hits = append(hits, shot.Target)
		}
	}
	return m.shootBest(func(c Cell) (worth float64) {
		if tried[c] || m.Forbidden(c) {
			return -1
		}
		for _, hit := range hits {
			worth += pull / math.Hypot(float64(hit[0]-c[0]), float64(hit[1]-c[1]))
		}
		return worth
	})
}
