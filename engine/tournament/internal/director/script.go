package director

import (
	"slices"

	"gridarena/engine/tournament/internal/machine"
	"gridarena/engine/tournament/internal/runner"
)

// Script is the show of all that the hall has seen, from its title, as a film has it.
type Script struct {
	Machine *machine.Machine
	// IsOver says that the awards have been given, or that there is no show to give them.
	IsOver bool
	// Seconds is the limit, or 0 for the event's own.
	Seconds      float64
	MatchSeconds float64
	// Measure returns how long a match takes in full.
	Measure func(f machine.Fixture) (float64, error)
}

// Run goes through the items, with their true lengths. It changes nothing.
func (s Script) Run(each func(Showing)) error {
	limit := s.Seconds
	if limit == 0 {
		limit = limitOf(s.Machine)
	}
	aim, err := s.bestAim(limit)
	if err != nil {
		return err
	}
	_, err = s.play(aim, each)
	return err
}

// bestAim finds the time to plan for, since a plan only guesses at the matches in full and knows of no extra match.
func (s Script) bestAim(limit float64) (best float64, err error) {
	const tries, closeEnough = 12, 0.97
	if limit == noLimit {
		return limit, nil
	}
	aim := limit
	longest := 0.0
	for try := range tries {
		seconds, err := s.play(aim, func(Showing) {})
		if err != nil {
			return 0, err
		}
		if seconds <= limit && seconds <= longest {
			break
		}
		if seconds <= limit {
			best = aim
			longest = seconds
		}
		if longest >= closeEnough*limit {
			break
		}
		aim += limit - seconds
		if seconds > limit {
			aim -= float64(try * try * pageSeconds) // a small step may change nothing
		}
	}
	return best, nil
}

func (s Script) play(aim float64, each func(Showing)) (seconds float64, err error) {
	d := atTitle(s.Machine, replayed(s.MatchSeconds))
	for _, f := range d.Table().ShownInOrder() {
		d.hidden[f.ID] = true
	}
	d.standings = d.Table()
	d.scriptSeconds = &aim
	d.settledFor = aim
	d.onlySeen = !s.IsOver
	for number := 0; ; d.Next() {
		showing, err := d.Update()
		if err != nil || showing.Number == number {
			return seconds, err
		}
		number = showing.Number
		if showing.InFull {
			showing.Seconds, err = s.longest(d, showing.Fixtures)
			if err != nil {
				return 0, err
			}
			d.showing.Seconds = showing.Seconds
		}
		each(showing)
		seconds += showing.Seconds
		d.Tick(showing.Seconds)
		d.ResultSeen()
	}
}

func (s Script) longest(d *Director, fixtures []machine.Fixture) (longest float64, err error) {
	for _, f := range fixtures {
		seconds, err := s.Measure(f)
		if err != nil {
			return 0, err
		}
		longest = max(longest, seconds)
	}
	d.Measured(longest)
	return longest, nil
}

// replayed is for a show in which no match is being played.
func replayed(matchSeconds float64) Options {
	return Options{
		Running:      func(string) *runner.Match { return nil },
		Live:         func(machine.Fixture) bool { return false },
		MatchSeconds: matchSeconds,
	}
}

// Guess is what an estimate goes by.
type Guess struct {
	// MatchSeconds is how long a usual match takes in full, and LiveSeconds one with remote teams.
	MatchSeconds, LiveSeconds float64
	// Remote counts the remote teams.
	Remote int
}

// spread picks so many teams from as many different matches as it can, since the draw may part them.
func spread(fixtures []machine.Fixture, count int) (teams []string) {
	for seat := range count {
		for _, f := range fixtures {
			if len(teams) < count && seat < len(f.Seats) && !slices.Contains(teams, f.Seats[seat]) {
				teams = append(teams, f.Seats[seat])
			}
		}
	}
	return teams
}

// Estimate returns how long the show of an event that has not begun will take, with a limit unless that is 0.
func Estimate(m *machine.Machine, guess Guess, limit float64) float64 {
	remote := spread(m.Table(machine.Hall).Fixtures, guess.Remote)
	options := replayed(guess.MatchSeconds)
	options.Live = func(f machine.Fixture) bool {
		return slices.ContainsFunc(f.Seats, func(name string) bool { return slices.Contains(remote, name) })
	}
	d := atTitle(m, options)
	d.ExpectLive(guess.LiveSeconds)
	if limit > 0 {
		d.scriptSeconds = &limit
	}
	_, left := d.Seconds()
	return left
}
