package match

import (
	"context"
	"slices"

	"gridarena/engine"
	"gridarena/engine/internal/adapter"
	"gridarena/engine/internal/adapter/files"
	"gridarena/engine/internal/adapter/pipes"
	"gridarena/engine/internal/program"
	"gridarena/engine/internal/seeded"
)

func (m *Match) openSeats(ctx context.Context) error {
	if game, ok := m.config.Game.(engine.WebGame); ok {
		if m.config.Sandbox == engine.SandboxRequired && slices.ContainsFunc(m.config.Entrants, (*Entrant).Local) {
			return httpUnconfined
		}
		m.header.Sandbox = engine.SandboxOff
		return m.host(ctx, game)
	}
	for seat := range m.config.Entrants {
		s, err := m.openSeat(ctx, seat)
		if err != nil {
			return err
		}
		m.seats = append(m.seats, s)
	}
	return nil
}

// innerSeat returns nil unless the seat is answered inside arena.
func (m *Match) innerSeat(seat int) adapter.Seat {
	switch e := m.config.Entrants[seat]; {
	case e.builtin != nil:
		return adapter.Builtin{Bot: e.builtin.New(seeded.Rand(m.config.Seed, "seat", seat).Int64(), m.config.Settings)}
	case e.recorded:
		return &recordedSeat{m.config.From.Record.Turns[m.config.From.Turn]}
	case e.Human():
		if m.human == nil {
			m.human = &Human{}
		}
		return humanSeat{m.human}
	}
	return nil
}

func (m *Match) openSeat(ctx context.Context, seat int) (adapter.Seat, error) {
	if inner := m.innerSeat(seat); inner != nil {
		return inner, nil
	}
	e, info := m.config.Entrants[seat], m.config.Game.Info()
	limits := program.Limits{Time: m.config.TimeLimit, Memory: m.config.MemoryLimit}
	return m.confined(ctx, seat, func(workspace *program.Workspace) (adapter.Seat, error) {
		if info.Link == engine.ByPipes {
			return pipes.Open(ctx, workspace, limits)
		}
		return files.Open(ctx, workspace, m.keptFor(seat, e), limits, m.warmUps(seat))
	})
}

// warmUps gives a program its real first input, and each later role none.
func (m *Match) warmUps(seat int) []engine.Ask {
	asks := slices.DeleteFunc(m.state.Asks(), func(ask engine.Ask) bool { return ask.Seat != seat })
	for _, role := range m.config.Game.Info().Roles {
		if !slices.ContainsFunc(asks, func(ask engine.Ask) bool { return ask.Role == role }) {
			asks = append(asks, engine.Ask{Seat: seat, Role: role})
		}
	}
	return asks
}
