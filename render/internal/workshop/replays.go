package workshop

import (
	"context"
	"path/filepath"
	"strconv"

	"gridarena/engine"
	"gridarena/engine/replay"
	"gridarena/engine/rerun"
)

// Replay returns a match of the scoresheet. One that is not kept is played again.
func (w *Workshop) Replay(ctx context.Context, pick Pick) (*replay.Replay, error) {
	p := w.newPlayers(pick.config)
	defer p.close()
	return p.replay(ctx, pick.version, pick)
}

// Pair is one fixture as two versions played it.
type Pair struct {
	Base, Version int
	Before, After *replay.Replay
	// Seat is the versions'. Turn is the first in which they differ, or -1 if none is.
	Seat, Turn int
	// Cuts compares the answers where they are lists of cuts, and is otherwise nil.
	Cuts *rerun.CutComparison
}

// SideBySide returns a match of the scoresheet, and the base's on the same seed.
func (w *Workshop) SideBySide(ctx context.Context, pick Pick) (Pair, error) {
	p := w.newPlayers(pick.config)
	defer p.close()
	before, err := p.replay(ctx, pick.base, pick)
	if err != nil {
		return Pair{}, err
	}
	after, err := p.replay(ctx, pick.version, pick)
	if err != nil {
		return Pair{}, err
	}
	turn := firstDifference(before.Record, after.Record)
	pair := Pair{Base: pick.base, Version: pick.version, Before: before, After: after, Seat: pick.Seat, Turn: turn}
	reader, answersAreCuts := w.game.(engine.CutReader)
	if answersAreCuts {
		old := before.Turns[0].ExchangeOf(pick.Seat)
		now := after.Turns[0].ExchangeOf(pick.Seat)
		cuts, err := rerun.CompareCuts(reader, pick.field, old.Answer, now.Answer)
		if err != nil {
			return Pair{}, err
		}
		pair.Cuts = &cuts
	}
	return pair, nil
}

func (p *players) replay(ctx context.Context, number int, pick Pick) (*replay.Replay, error) {
	w := p.workshop
	kept := version{number: number, dir: filepath.Join(w.history.dir, strconv.Itoa(number))}
	if r, err := replay.Open(kept.replayPath(pick.fixture)); err == nil {
		return r, nil
	}
	for _, player := range []Rival{versionAsRival(number), pick.rival} {
		if err := p.prepare(ctx, player); err != nil {
			return nil, err
		}
	}
	record, err := p.referee.Play(ctx, p.seat(versionAsRival(number), pick.fixture, pick.field))
	if err != nil {
		return nil, err
	}
	return &replay.Replay{Record: record, Game: w.game}, nil
}
