package workshop

import (
	"errors"
	"maps"
	"slices"
	"time"

	"gridarena/engine"
	"gridarena/engine/check"
	"gridarena/engine/problem"
)

// Delay is why a scoresheet stays empty: a version outlasted its check, and has yet to finish a match.
type Delay struct {
	Version int
	// Answered says that it did answer in the check, and then went on running.
	Answered bool
	// Limit is how long one match may take.
	Limit time.Duration
}

// inWorkshopsWords points to Rules where the check points to the command line.
func inWorkshopsWords(notice *problem.Problem) *problem.Problem {
	if waited, _, found := check.StoppedWaiting.Fields(notice); found {
		return noAnswerYet.New(waited)
	}
	return notice
}

// delay is nil unless the version, or its base, holds the matches up.
func (r *run) delay() *Delay {
	for _, v := range []*version{r.subject, r.base} {
		if v == nil || slices.ContainsFunc(slices.Collect(maps.Keys(v.results)), r.shows) {
			continue
		}
		for _, f := range v.findings() {
			answered := errors.Is(f.Err, check.StillRunning)
			if answered || errors.Is(f.Err, noAnswerYet) {
				return &Delay{Version: v.number, Answered: answered, Limit: r.turnLimit()}
			}
		}
	}
	return nil
}

// turnLimit allows for an option or a map that sets another than the time limit.
func (r *run) turnLimit() time.Duration {
	config := r.lineUp.config
	if game, served := config.Game.(engine.WebGame); served {
		protocol, err := game.Protocol(engine.Setup{Map: r.maps[0].Map, Settings: config.Settings}, config.TimeLimit)
		if err == nil {
			return protocol.Timing().Open
		}
	}
	return config.TimeLimit
}
