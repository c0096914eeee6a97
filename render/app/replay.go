package app

import (
	"errors"
	"fmt"

	"gridarena/engine"
	"gridarena/engine/replay"
	"gridarena/render/internal/show"
	"gridarena/render/internal/words"
)

var errCutOff = errors.New(words.Key("Its replay ends here."))

func showReplay(r *replay.Replay, language words.Language) (*show.Show, error) {
	feed := replay.NewFeed(r.Record)
	if r.Result == nil {
		feed.Stop(errCutOff)
	}
	s, err := show.New(feed, language)
	if bad, ok := errors.AsType[*show.FrameError](err); ok {
		err = r.TurnError(bad.Turn, bad.Err)
	}
	return s, err
}

func seekTurn(s *show.Show, r *replay.Replay, turn int) error {
	if turn < 0 || turn >= len(r.Turns) {
		return &engine.InputError{File: r.Path, Cause: fmt.Sprintf("there is no turn %d; the match has %d turns, numbered from 0", turn, len(r.Turns))}
	}
	s.Player.Pause()
	s.Player.Seek(s.AfterTurn(turn))
	return nil
}
