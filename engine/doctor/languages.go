package doctor

import (
	"context"
	"errors"
	"os/exec"
	"slices"
	"strings"
	"time"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/internal/proc"
	"gridarena/engine/match"
	"gridarena/engine/starter"
	"gridarena/maps"
)

const (
	// buildPatience is for all builds at once, and leaves the rest of the minute to play.
	buildPatience = 40 * time.Second
	playedTurns   = 5
	turnLimit     = 4 * time.Second
)

// rehearsal takes a starter the way of an entrant's source.
type rehearsal struct {
	name string
	// tools are the commands of which the language needs one, and tool is the first that is there.
	tools []string
	tool  string

	game    engine.Game
	entrant *match.Entrant
	failure error
}

func planRehearsals() (planned []*rehearsal, notInstalled []string) {
	notInstalled = []string{}
	for _, r := range []*rehearsal{
		{name: "cpp", tools: []string{"g++", "clang++"}},
		{name: "python", tools: []string{"python", "py", "python3"}},
		{name: "java", tools: []string{"javac"}},
		{name: "pascal", tools: []string{"fpc"}},
		{name: "go", tools: []string{"go"}},
	} {
		r.tool = firstOnPath(r.tools)
		r.game = gameWithStarter(r.name)
		if r.tool == "" || r.game == nil {
			notInstalled = append(notInstalled, r.name)
		} else {
			planned = append(planned, r)
		}
	}
	return planned, notInstalled
}

func firstOnPath(tools []string) string {
	for _, tool := range tools {
		if path, err := exec.LookPath(tool); err == nil {
			return path
		}
	}
	return ""
}

// gameWithStarter takes a game that starts its program afresh each turn, which shows what a start costs.
func gameWithStarter(language string) engine.Game {
	for _, game := range games.All() {
		if game.Info().Link == engine.ByFiles && slices.Contains(starter.Languages(game), language) {
			return game
		}
	}
	return nil
}

// isOnlyAnAlias finds the python.exe that every Windows 11 has, which only offers to install one.
func (r *rehearsal) isOnlyAnAlias() bool {
	return r.failure != nil && strings.Contains(strings.ToLower(r.tool), `\windowsapps\`)
}

// turns is a Recorder of the starter's turns, which stops at its first fault.
type turns struct{ times []time.Duration }

func (t *turns) Turn(turn engine.Turn) error {
	e := turn.ExchangeOf(0)
	switch {
	case e == nil:
		return nil
	case e.Verdict != engine.OK:
		return e.Problem()
	}
	t.times = append(t.times, e.Time)
	return nil
}

func (*turns) End(engine.Result) error { return nil }

// outcome is what a starter's turns showed. It was confined unless there is a gap.
type outcome struct {
	start        time.Duration
	failure, gap error
}

func (r *rehearsal) play(ctx context.Context, sandbox engine.Sandbox) Language {
	if r.failure != nil {
		return outcome{failure: r.failure}.language(r.name)
	}
	if sandbox == engine.SandboxOff {
		return r.playTurns(ctx, sandbox).language(r.name)
	}
	confined := r.playTurns(ctx, engine.SandboxAuto)
	if confined.failure == nil || confined.gap != nil {
		return confined.language(r.name)
	}
	free := r.playTurns(ctx, engine.SandboxOff)
	free.gap = failsConfined.New(confined.failure)
	return free.language(r.name)
}

func (r *rehearsal) playTurns(ctx context.Context, sandbox engine.Sandbox) outcome {
	info := r.game.Info()
	rival, err := match.Prepare(ctx, r.game, "rival", "builtin:random")
	if err != nil {
		return outcome{failure: err}
	}
	builtIn := maps.Of(info.Name)
	usualMap := slices.IndexFunc(builtIn, func(m engine.Map) bool { return m.Name == info.DefaultMap })
	m, err := match.Open(ctx, match.Config{
		Game: r.game, Entrants: match.Roster{r.entrant, rival}, Map: builtIn[max(usualMap, 0)], Seed: 1,
		TimeLimit: turnLimit, MemoryLimit: info.MemoryLimit, Sandbox: sandbox, Turns: playedTurns,
	})
	if err != nil {
		return outcome{failure: err}
	}
	defer m.Close()
	var seen turns
	var o outcome
	_, o.failure = m.Play(ctx, &seen)
	if o.failure == nil {
		o.start = median(seen.times)
	}
	player := m.Header().Players[0]
	switch {
	case sandbox == engine.SandboxOff:
		o.gap = sandboxOff
	case len(r.entrant.Notices) > 0 && player.Unconfined != "":
		o.gap = r.entrant.Notices[0] // it says why, as of the Store's Python
	default:
		o.gap = player.Gap()
	}
	return o
}

func (o outcome) language(name string) Language {
	switch {
	case proc.IsBlocked(o.failure) || errors.Is(o.failure, buildTooSlow):
		return Language{Check: newCheck(name, false, didNotPlay.New(o.failure))}
	case o.failure != nil:
		// The cause's own advice would be to mend the source.
		return Language{Check: newCheck(name, false, toolsBroken.New(o.failure))}
	}
	millis := int((o.start + time.Millisecond - 1).Milliseconds()) // rounded up
	if o.gap == nil {
		return Language{Check: newCheck(name, true, playedConfined.New(millis)), Confined: true, StartMillis: millis}
	}
	unconfined := newCheck(name, false, playedUnconfined.New(millis, o.gap))
	unconfined.OK = true
	return Language{Check: unconfined, StartMillis: millis}
}
