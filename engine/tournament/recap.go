package tournament

import (
	"os"
	"path/filepath"
	"strconv"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/problem"
	"gridarena/engine/tournament/internal/director"
	"gridarena/engine/tournament/internal/machine"
	"gridarena/engine/tournament/internal/results"
)

// Recap is the show of the event in a folder, from its title. Of a show that is not over, it has
// only what the hall has seen. It changes nothing in the folder.
type Recap struct {
	Game    engine.Info
	Format  engine.Format
	Details Details
	// IsOver says that it goes on to the awards.
	IsOver bool

	dir     string
	machine *machine.Machine
}

// ReadRecap reads an event's folder.
func ReadRecap(dir string) (*Recap, error) {
	f, err := readFolder(dir)
	if err != nil {
		return nil, err
	}
	t := f.asTournament(dir)
	r := &Recap{Game: f.game.Info(), Format: f.Format, Details: t.Details(), dir: t.Dir, machine: f.machine}
	if f.onShow() {
		return r, nil
	}
	err = f.machine.MarkAllShown() // in memory alone
	r.IsOver = f.machine.Table(machine.Hall).Finished
	return r, err
}

// CheckTarget refuses to write over a file that the event keeps in its folder.
func (r *Recap) CheckTarget(path string) error {
	target, err := os.Stat(path)
	if err != nil {
		return nil //nolint:nilerr // there is nothing to lose
	}
	for _, name := range []string{EventName, results.JSONName} {
		own, err := os.Stat(filepath.Join(r.dir, name))
		if err == nil && os.SameFile(own, target) {
			return problem.At(path, 0, eventsOwnFile)
		}
	}
	return nil
}

// Timing is what decides the lengths of a recap.
type Timing struct {
	// Minutes is the limit, or 0 for the event's own.
	Minutes float64
	// MatchSeconds is how long a usual match takes in full, and Measure how long the one in a replay does.
	MatchSeconds float64
	Measure      func(replay string) (float64, error)
}

// Run goes through the items, with their true lengths.
func (r *Recap) Run(timing Timing, each func(Item)) error {
	script := director.Script{
		Machine:      r.machine,
		IsOver:       r.IsOver,
		Seconds:      60 * timing.Minutes,
		MatchSeconds: timing.MatchSeconds,
		Measure:      func(f machine.Fixture) (float64, error) { return timing.Measure(filepath.Join(r.dir, f.Played.Replay)) },
	}
	return script.Run(func(showing director.Showing) {
		item := Item{Number: showing.Number, Table: tableOf(showing.Table), Before: tableOf(showing.Before)}
		item.follow(showing, r.dir)
		each(item)
	})
}

// Estimate is what an event will come to, if it has no extra match and no walkover.
type Estimate struct {
	// Matches counts them, and Seats the teams in all of them.
	Matches, Seats int
	// ShowSeconds is the length of its show once that is fitted, and FullSeconds with every match in full.
	ShowSeconds, FullSeconds float64
}

// Estimate reads no file, and takes from the entrants only how many there are, and how many of them are remote.
// It takes how long a usual match takes in full, and how long one with remote teams does.
func (f File) Estimate(matchSeconds, liveSeconds float64) (Estimate, error) {
	game, err := games.Find(f.Game)
	if err != nil {
		return Estimate{}, err
	}
	e := Event{Terms: Terms{Maps: make([]engine.Map, len(f.Maps)), SecretMaps: make([]engine.Map, len(f.SecretMaps))}}
	guess := director.Guess{MatchSeconds: matchSeconds, LiveSeconds: liveSeconds}
	for i, entrant := range f.Entrants {
		e.Names = append(e.Names, strconv.Itoa(i))
		if entrant.isRemote() {
			guess.Remote++
		}
	}
	if err := e.readFormat(f, game, ""); err != nil {
		return Estimate{}, err
	}
	if err := e.checkCount(); err != nil {
		return Estimate{}, err
	}
	m, err := machine.Open(e.machineTerms(game.Info(), nil), nil)
	if err != nil {
		return Estimate{}, err
	}
	estimate := sizeOf(m.Table(machine.Hall))
	estimate.FullSeconds = director.Estimate(m, guess, 0)
	estimate.ShowSeconds = director.Estimate(m, guess, 60*float64(f.ShowMinutes))
	return estimate, nil
}

func sizeOf(table *machine.Table) (e Estimate) {
	for _, f := range table.Fixtures {
		e.Matches++
		e.Seats += len(f.Seats)
	}
	for _, round := range table.Later {
		e.Matches += round.Contests * round.Legs
		e.Seats += round.Contests * round.Legs * round.Seats
	}
	return e
}
