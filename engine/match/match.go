// Package match is the one turn loop: ask the seats, step the rules, record.
package match

import (
	"cmp"
	"context"
	"errors"
	"time"

	"golang.org/x/sync/errgroup"

	"gridarena/engine"
	"gridarena/engine/awake"
	"gridarena/engine/internal/adapter"
	"gridarena/engine/logbook"
	"gridarena/engine/problem"
)

// Config describes one match.
type Config struct {
	Game     engine.Game
	Entrants Roster
	Map      engine.Map
	Seed     int64
	Settings engine.Settings
	// A limit of 0 is none; the contest's own are in the game's Info.
	TimeLimit   time.Duration
	MemoryLimit int64
	// Parallel runs a turn's programs at once, which is faster and less fair.
	Parallel bool
	// Server carries a game played over HTTP. When it is nil and one is needed, the match has its own on loopback.
	Server *Server
	// ByHand makes remote teams wait for HostedMatch.Start, unless the settings give a countdown.
	ByHand bool
	// Sandbox is engine.SandboxAuto when empty.
	Sandbox engine.Sandbox
	// Judged makes the sandbox the judge's choice, as in an event: a program that fails in there is not let out.
	Judged bool
	// From, when set, plays on from a turn of another match, with its map, seed, settings and names.
	From *Fork
	// Turns, when above 0, stops the match after so many turns are played, with no result on record.
	Turns int

	// readAll opens every file to a confined program's reading, for a trial of which nothing is kept.
	readAll bool
}

// Recorder is told of a match as it goes, on the goroutine that plays it. An error stops the match.
type Recorder interface {
	Turn(turn engine.Turn) error
	End(result engine.Result) error
}

// Receiver is a Recorder that must have each answer before a server acknowledges it. It is called on any goroutine.
type Receiver interface {
	Receipt(receipt engine.Receipt) error
}

// Match is a match whose seats are ready.
type Match struct {
	config Config
	header engine.Header
	state  engine.State
	seats  []adapter.Seat
	human  *Human
	// warnings are for the organiser.
	warnings []*problem.Problem
	// hosted takes the place of seats in a game played over HTTP.
	hosted    *HostedMatch
	ownServer *Server
}

// Open checks the match and readies every seat, so that a bot that cannot start is refused before
// anything is recorded. The caller closes the match.
func Open(ctx context.Context, config Config) (*Match, error) {
	info := config.Game.Info()
	if err := info.CheckSeats(len(config.Entrants)); err != nil {
		return nil, err
	}
	m := &Match{config: config, header: engine.Header{
		Game: info.Name, Seed: config.Seed, Settings: config.Settings, Map: config.Map,
		TimeLimit: config.TimeLimit, MemoryLimit: config.MemoryLimit, Started: time.Now().Truncate(time.Second),
		Sandbox: cmp.Or(config.Sandbox, engine.SandboxAuto),
	}}
	for _, e := range config.Entrants {
		m.header.Players = append(m.header.Players, e.Player)
		logbook.Hide(e.Token)
	}
	if err := m.adoptFork(); err != nil {
		return nil, err
	}
	var err error
	m.state, err = config.Game.Start(m.header.Setup())
	if err != nil {
		return nil, err
	}
	if err := m.openSeats(ctx); err != nil {
		m.Close()
		return nil, err
	}
	return m, nil
}

// Header says who plays what.
func (m *Match) Header() engine.Header { return m.header }

// Warnings says what the organiser should know before the match.
func (m *Match) Warnings() []string { return problem.Strings(m.warnings) }

// Notices is Warnings as values.
func (m *Match) Notices() []*problem.Problem { return m.warnings }

// Close ends the seats' programs and removes their folders.
func (m *Match) Close() {
	for _, s := range m.seats {
		s.Close()
	}
	if m.hosted != nil {
		m.hosted.Close()
	}
	if m.ownServer != nil {
		m.ownServer.Close()
	}
}

// Play plays the match to its end. An error is never an entrant's doing, and leaves no result.
func (m *Match) Play(ctx context.Context, recorders ...Recorder) (engine.Result, error) {
	defer awake.Hold()()
	result := engine.NewResult(m.header.Players)
	if err := m.catchUp(ctx, &result, recorders); err != nil {
		return engine.Result{}, err
	}
	if m.hosted != nil {
		m.hosted.Begin(result.Turns, func(receipt engine.Receipt) error { return passOn(receipt, recorders) })
	}
	for first := result.Turns; !m.state.Over(); {
		if m.config.Turns > 0 && result.Turns == first+m.config.Turns {
			return result, nil
		}
		turn, err := m.playTurn(ctx, result.Turns)
		if err != nil {
			return engine.Result{}, stoppedInTurn.New(result.Turns, err)
		}
		result.Add(turn, m.state.Standings())
		if err := record(turn, recorders); err != nil {
			return engine.Result{}, err
		}
	}
	var err error
	for _, recorder := range recorders {
		err = errors.Join(err, recorder.End(result))
	}
	if m.hosted != nil {
		m.hosted.Finish(ctx, m.state)
	}
	return result, err
}

func record(turn engine.Turn, recorders []Recorder) error {
	for _, recorder := range recorders {
		if err := recorder.Turn(turn); err != nil {
			return err
		}
	}
	return nil
}

func passOn(receipt engine.Receipt, recorders []Recorder) (err error) {
	for _, recorder := range recorders {
		if receiver, ok := recorder.(Receiver); ok {
			err = errors.Join(err, receiver.Receipt(receipt))
		}
	}
	return err
}

func (m *Match) playTurn(ctx context.Context, number int) (engine.Turn, error) {
	exchanges, err := m.askSeats(ctx, number, engine.QuickAsks(m.state))
	if err != nil {
		return engine.Turn{}, err
	}
	turn, err := engine.Judge(m.state, number, exchanges)
	if m.state.Over() && m.hosted == nil {
		m.part(exchanges)
	}
	return turn, err
}

// part tells the programs that are still there how the match ended.
func (m *Match) part(last []engine.Exchange) {
	parter, ok := m.state.(engine.Parter)
	if !ok {
		return
	}
	for i := range last {
		if seat, ok := m.seats[last[i].Seat].(adapter.Parter); ok {
			seat.Part(parter.Parting(), &last[i])
		}
	}
}

func (m *Match) askSeats(ctx context.Context, number int, asks []engine.Ask) ([]engine.Exchange, error) {
	if m.hosted != nil {
		return m.hosted.Collect(ctx, number, asks)
	}
	exchanges := make([]engine.Exchange, len(asks))
	var group errgroup.Group
	for i, ask := range asks {
		run := func() (err error) {
			exchanges[i], err = m.ask(ctx, ask.Whole())
			return err
		}
		if m.config.Parallel {
			group.Go(run)
		} else if err := run(); err != nil {
			return nil, err
		}
	}
	return exchanges, group.Wait()
}
