package judge

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"gridarena/engine"
	"gridarena/engine/match"
	"gridarena/engine/replay"
	"gridarena/engine/tournament/internal/machine"
	"gridarena/engine/tournament/internal/runner"
)

// ReplayDir is where an event's folder keeps its replays.
const ReplayDir = "replays"

// partialReplay is that of a match with remote teams which was cut off in play.
type partialReplay struct {
	*replay.Replay
	name string
}

// replayOf names the match's replay. It returns the one that is there if that was finished just
// before arena was killed, and steps past any other that is worth keeping.
func (j *Judge) replayOf(m *runner.Match, config match.Config) (name string, finished *replay.Replay, cutOff []partialReplay) {
	for attempt := 0; ; attempt++ {
		name = replayName(m.ID, m.Take, attempt)
		if j.machine.HasCounted(name) {
			continue
		}
		r, err := replay.Open(filepath.Join(j.dir, name))
		switch {
		case err != nil:
			return name, nil, cutOff
		case r.Result == nil && len(r.Turns) > 0 && j.Needs(m.Ticket).Remote:
			cutOff = append(cutOff, partialReplay{r, name})
			continue
		case r.Result == nil && r.Recovered:
			continue
		case r.Result == nil:
			return name, nil, cutOff
		}
		suspect := m.Provisional && timedOut(r.Result)
		if wasPlayedAs(r.Header, config) && !suspect {
			return name, r, nil
		}
	}
}

func lastTurnOf(r *replay.Replay) engine.Turn {
	if len(r.Turns) == 0 {
		return engine.Turn{}
	}
	return r.Turns[len(r.Turns)-1]
}

func replayName(id string, take, attempt int) string {
	name := ReplayDir + "/" + id
	if take > 0 {
		name += "-again"
	}
	if take > 1 || attempt > 0 {
		name += fmt.Sprintf("-%d.%d", take, attempt)
	}
	return name + replay.Extension
}

func wasPlayedAs(header engine.Header, config match.Config) bool {
	samePlayers := slices.EqualFunc(header.Players, config.Entrants, func(p engine.Player, e *match.Entrant) bool {
		return p.Name == e.Name && p.Bot == e.Bot && p.SHA256 == e.SHA256
	})
	return samePlayers && wasSetUpAs(header, config)
}

func wasSetUpAs(header engine.Header, config match.Config) bool {
	sameLimits := header.TimeLimit == config.TimeLimit && header.MemoryLimit == config.MemoryLimit
	sameSetup := header.Seed == config.Seed && header.Map.Text == config.Map.Text && slices.Equal(header.Settings, config.Settings)
	return sameLimits && sameSetup
}

func timedOut(result *engine.Result) bool {
	return slices.ContainsFunc(result.Players, func(p engine.PlayerResult) bool { return p.Faults[engine.Timeout] > 0 })
}

// Discard implements runner.Judge.
func (j *Judge) Discard(outcome machine.Outcome) {
	_ = os.Remove(filepath.Join(j.dir, outcome.Replay)) // one that stays is stepped past
}
