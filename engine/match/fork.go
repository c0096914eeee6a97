package match

import (
	"context"

	"gridarena/engine"
	"gridarena/engine/problem"
)

// Fork is a point in a recorded match: just before a turn.
type Fork struct {
	Record engine.Record
	Turn   int
	// SameState hands each program the seat's name and kept file. Otherwise it plays under its own name,
	// and gets the file only if it wrote it.
	SameState bool
	// Cut counts the cuts of a die cutting answer that the Record's map already holds.
	Cut int
}

// Recorded returns an entrant that answers the fork's first turn as it was answered.
func Recorded() *Entrant { return &Entrant{recorded: true} }

type recordedSeat struct{ turn engine.Turn }

func (r *recordedSeat) Ask(_ context.Context, ask engine.Ask) (engine.Exchange, error) {
	return engine.Exchange{Reply: r.turn.RepliesTo([]engine.Ask{ask})[0]}, nil
}

func (*recordedSeat) Close() {}

func (m *Match) adoptFork() error {
	fork := m.config.From
	if fork == nil {
		return nil
	}
	was := fork.Record.Header
	if len(was.Players) != len(m.header.Players) {
		return otherSeats.New(len(was.Players))
	}
	lastTurn := len(fork.Record.Turns)
	if fork.Record.Result != nil {
		lastTurn-- // only a match that was cut off has a turn after its record
	}
	if fork.Turn < 0 || fork.Turn > lastTurn {
		return engine.NoSuchTurn.New(fork.Turn, len(fork.Record.Turns))
	}
	m.header.Map = was.Map
	m.header.Seed = was.Seed
	m.header.Settings = was.Settings
	m.header.ForkedAt = fork.Turn
	for seat, player := range was.Players {
		if now := &m.header.Players[seat]; fork.SameState || now.Name == "" {
			now.Name = player.Name
		}
	}
	return nil
}

// keptFor returns the kept file with which a seat starts.
func (m *Match) keptFor(seat int, e *Entrant) engine.File {
	name := m.config.Game.Info().Files.Kept
	fork := m.config.From
	if fork == nil || name == "" {
		return engine.File{Name: name}
	}
	wroteIt := fork.Record.Header.Players[seat].Bot == e.Bot
	if !wroteIt && !fork.SameState {
		return engine.File{Name: name}
	}
	kept, _ := fork.Record.KeptBefore(name, seat, fork.Turn)
	switch {
	case fork.Record.Header.Public:
		m.warnings = append(m.warnings, publicFork.New(e.Name, name))
	case kept != nil && kept.Cut > 0:
		m.warnings = append(m.warnings, keptCut.New(problem.Bytes(len(kept.Data)), name, e.Name))
	}
	if kept == nil {
		return engine.File{Name: name}
	}
	return engine.File{Name: name, Data: append([]byte{}, kept.Data...)}
}

// catchUp copies the turns before the fork. Bots that remember are shown each of them first.
func (m *Match) catchUp(ctx context.Context, result *engine.Result, recorders []Recorder) error {
	for i := range m.header.ForkedAt {
		turn := m.config.From.Record.Turns[i]
		for _, ask := range engine.QuickAsks(m.state) {
			if !m.state.Over() && m.remembers(ask.Seat) {
				if _, err := m.seats[ask.Seat].Ask(ctx, ask.Whole()); err != nil {
					return err
				}
			}
		}
		if err := engine.Follow(m.state, turn); err != nil {
			return inCopiedTurn.New(i, err)
		}
		result.Add(turn, m.state.Standings())
		if err := record(turn, recorders); err != nil {
			return err
		}
	}
	return nil
}

// remembers reports whether a seat's bot lives from turn to turn, and is asked directly.
func (m *Match) remembers(seat int) bool {
	e := m.config.Entrants[seat]
	switch {
	case m.hosted != nil:
		return false
	case e.builtin != nil:
		return true
	}
	return e.Local() && m.config.Game.Info().Link == engine.ByPipes
}
