// Package match is the one turn loop: ask the seats, step the rules, record.
package match

import (
	"context"
	"errors"
	"fmt"
	"time"

	"golang.org/x/sync/errgroup"

	"gridarena/engine"
	"gridarena/engine/internal/adapter"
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
}

// Recorder is told of a match as it goes, on the goroutine that plays it. An error stops the match.
type Recorder interface {
	Turn(turn engine.Turn) error
	End(result engine.Result) error
}

// Match is a match whose seats are ready.
type Match struct {
	config Config
	header engine.Header
	state  engine.State
	seats  []adapter.Seat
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
	}}
	for _, e := range config.Entrants {
		m.header.Players = append(m.header.Players, e.Player)
	}
	var err error
	if m.state, err = config.Game.Start(m.header.Setup()); err != nil {
		return nil, err
	}
	for seat := range config.Entrants {
		s, err := m.openSeat(ctx, seat)
		if err != nil {
			m.Close()
			return nil, err
		}
		m.seats = append(m.seats, s)
	}
	return m, nil
}

// Header says who plays what.
func (m *Match) Header() engine.Header { return m.header }

// Close ends the seats' programs and removes their folders.
func (m *Match) Close() {
	for _, s := range m.seats {
		s.Close()
	}
}

// Play plays the match to its end. An error is never an entrant's doing, and leaves no result.
func (m *Match) Play(ctx context.Context, recorders ...Recorder) (engine.Result, error) {
	result := engine.NewResult(m.header.Players)
	for !m.state.Over() {
		turn, err := m.playTurn(ctx, result.Turns)
		if err != nil {
			return engine.Result{}, fmt.Errorf("the match stopped in turn %d: %w", result.Turns, err)
		}
		standings := m.state.Standings()
		turn.Scores = engine.Scores(standings)
		result.Add(turn, standings)
		for _, recorder := range recorders {
			if err := recorder.Turn(turn); err != nil {
				return engine.Result{}, err
			}
		}
	}
	var err error
	for _, recorder := range recorders {
		err = errors.Join(err, recorder.End(result))
	}
	return result, err
}

func (m *Match) playTurn(ctx context.Context, number int) (engine.Turn, error) {
	exchanges, err := m.askSeats(ctx, m.state.Asks())
	if err != nil {
		return engine.Turn{}, err
	}
	turn := engine.Turn{Number: number, Exchanges: exchanges}
	outcome, err := m.state.Play(turn.Replies())
	if err != nil {
		return turn, err
	}
	for i, ruling := range outcome.Rulings {
		exchanges[i].Ruling = ruling
	}
	turn.Frame = outcome.Frame
	if parter, ok := m.state.(engine.Parter); ok && m.state.Over() {
		for i := range exchanges {
			if seat, ok := m.seats[exchanges[i].Seat].(adapter.Parter); ok {
				seat.Part(parter.Parting(), &exchanges[i])
			}
		}
	}
	return turn, nil
}

func (m *Match) askSeats(ctx context.Context, asks []engine.Ask) ([]engine.Exchange, error) {
	exchanges := make([]engine.Exchange, len(asks))
	var group errgroup.Group
	for i, ask := range asks {
		run := func() (err error) {
			if err = ctx.Err(); err == nil {
				exchanges[i], err = m.seats[ask.Seat].Ask(ctx, ask)
			}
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
