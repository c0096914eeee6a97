package check

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"
	"time"

	"gridarena/engine"
	"gridarena/engine/match"
)

const (
	// patiencePerTurn, times the turns of a Depth, is the longest wait for one answer.
	patiencePerTurn = 2 * time.Second
	// clockTurns is how many turns are played when each takes its whole time.
	clockTurns = 4
	// remotePatience is how long someone has to start a remote client.
	remotePatience = time.Minute
)

// A trial is one situation as it was played. It is the match's recorder.
type trial struct {
	situation
	record engine.Record
	link   engine.Link
	hosted *match.HostedMatch
	// limit is the time for one answer, and fullLimit the longer one that a real match gives, or 0.
	limit, fullLimit time.Duration
	// hurried says that turns which a clock would time ended as soon as all had answered.
	hurried bool
	// awaitsExit says that the turn stayed open for the program's later answers.
	awaitsExit bool
	// stalled says that more turns would only mean more waiting.
	stalled   bool
	connected bool
}

var errStalled = errors.New("the program stalls")

func (e *examination) play(ctx context.Context, s situation, sandbox engine.Sandbox) (*trial, error) {
	config := e.config
	config.Map, config.Seed = s.field, s.seed
	config.Sandbox = sandbox
	config.Turns = e.request.Depth.Turns
	config.Entrants = slices.Repeat(match.Roster{e.rival}, config.Game.Info().MinSeats)
	config.Entrants[s.seat] = e.entrant
	t := &trial{situation: s, link: config.Game.Info().Link}
	if err := e.setTimes(&config, t); err != nil {
		return nil, err
	}
	if e.request.Serve != nil {
		if err := e.request.Serve(&config); err != nil {
			return nil, err
		}
		if config.Server != nil {
			defer config.Server.Close()
		}
	}
	m, err := match.Open(ctx, config)
	if err != nil {
		return nil, err
	}
	defer m.Close()
	for _, warning := range m.Notices() {
		e.report.warn(warning)
	}
	t.record.Header, t.hosted = m.Header(), m.Hosted()
	if e.entrant.Remote() {
		if e.request.Waiting != nil {
			e.request.Waiting(t.hosted.Access())
		}
		waiting, stop := context.WithTimeout(ctx, remotePatience)
		defer stop()
		go t.startOnArrival(waiting)
	}
	if _, err := m.Play(ctx, t); !errors.Is(err, errStalled) {
		return t, err
	}
	return t, nil
}

// setTimes shortens the waiting, since a real match may be minutes long and a check is not.
func (e *examination) setTimes(config *match.Config, t *trial) error {
	full := config.TimeLimit
	chosen := e.request.ByOwner && full != config.Game.Info().TimeLimit
	if !chosen {
		config.TimeLimit = min(full, time.Duration(e.request.Depth.Turns)*patiencePerTurn)
	}
	t.limit = config.TimeLimit
	if game, served := config.Game.(engine.WebGame); served {
		setup := engine.Setup{Map: config.Map, Settings: config.Settings}
		asked, askedErr := game.Protocol(setup, full)
		given, givenErr := game.Protocol(setup, config.TimeLimit)
		if err := cmp.Or(askedErr, givenErr); err != nil {
			return err
		}
		full, t.limit = asked.Timing().Open, given.Timing().Open
		e.setPace(config, t, given.Timing().Scheduled)
	}
	if full > t.limit {
		t.fullLimit = full
	}
	return nil
}

func (e *examination) setPace(config *match.Config, t *trial, scheduled bool) {
	unhurried := match.Unhurried
	// A remote client never exits, and an organiser asks only whether a program answers.
	if e.request.ByOwner && e.entrant.Local() {
		unhurried = match.UnhurriedIn(config.Game)
	}
	config.Settings = slices.Concat(config.Settings, unhurried)
	t.awaitsExit = config.TimeLimit > 0 && !strings.EqualFold(config.Settings.Get("pace", ""), "fast")
	if e.entrant.Remote() {
		config.Settings = append(config.Settings, engine.Setting{Key: "start-in", Value: "manual"})
	}
	if scheduled && e.byClock {
		config.Settings = append(config.Settings, engine.Setting{Key: "pace", Value: "clock"})
		config.Turns = min(config.Turns, clockTurns)
	}
	t.hurried = scheduled && !e.byClock
}

// startOnArrival starts the match once the remote client has called, or the wait is over.
func (t *trial) startOnArrival(waiting context.Context) {
	const lookEvery = 50 * time.Millisecond
	for !t.hosted.Live().Seats[t.seat].Connected && waiting.Err() == nil {
		time.Sleep(lookEvery)
	}
	t.hosted.Start(0)
}

func (t *trial) Turn(turn engine.Turn) error {
	t.record.Turns = append(t.record.Turns, turn)
	e := turn.ExchangeOf(t.seat)
	if e == nil {
		return nil
	}
	t.connected = t.hosted != nil && t.hosted.Live().Seats[t.seat].Connected
	switch e.Verdict {
	case engine.OK, engine.Illegal:
		t.stalled = t.outlasted(e)
	case engine.Timeout, engine.Memory:
		t.stalled = true
	default:
		t.stalled = t.link != engine.ByFiles
	}
	if t.stalled {
		return errStalled
	}
	return nil
}

func (t *trial) End(result engine.Result) error {
	t.record.Result = &result
	return nil
}

// exchanges yields the entrant's turns.
func (t *trial) exchanges(yield func(engine.Turn, *engine.Exchange) bool) {
	for _, turn := range t.record.Turns {
		if e := turn.ExchangeOf(t.seat); e != nil && !yield(turn, e) {
			return
		}
	}
}

// ranOutOfTime reports whether the program was still at work when its time ended.
func (t *trial) ranOutOfTime(e *engine.Exchange) bool {
	stillThinking := e.Verdict == engine.NoAnswer && t.connected && !e.Gone
	return e.Verdict == engine.Timeout || stillThinking
}

// outlasted reports whether a program that had answered was still running when its time ended.
func (t *trial) outlasted(e *engine.Exchange) bool { return t.awaitsExit && !e.Gone }

func (t *trial) missedTurn() bool {
	for _, e := range t.exchanges {
		if t.ranOutOfTime(e) {
			return true
		}
	}
	return false
}
