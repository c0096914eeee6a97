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

func (m *Match) openSeat(ctx context.Context, seat int) (adapter.Seat, error) {
	e, info := m.config.Entrants[seat], m.config.Game.Info()
	if e.builtin != nil {
		return adapter.Builtin{Bot: e.builtin.New(seeded.Rand(m.config.Seed, "seat", seat).Int64(), m.config.Settings)}, nil
	}
	limits := program.Limits{Time: m.config.TimeLimit, Memory: m.config.MemoryLimit}
	if info.Link == engine.ByPipes {
		return pipes.Open(ctx, e.program, limits)
	}
	return files.Open(ctx, e.program, info.Files.Kept, limits, m.warmUps(seat))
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
