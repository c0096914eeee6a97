package bundle

import (
	"bytes"
	"path/filepath"

	"gridarena/engine"
	"gridarena/engine/problem"
	"gridarena/engine/replay"
	"gridarena/engine/tournament/internal/pages"
)

// open returns a match's replay under its teams' present names.
func (e *export) open(m *pages.Match) (*replay.Replay, error) {
	r, err := replay.Open(filepath.Join(e.Dir, m.Played.Replay))
	if err != nil {
		return nil, err
	}
	if !e.isReplayOf(r, m) {
		return nil, problem.At(r.Path, 0, otherMatch)
	}
	for seat, name := range m.Seats {
		r.Header.Players[seat].Name = name
		r.Result.Players[seat].Name = name
	}
	return r, nil
}

// isReplayOf keeps a file that was put in the wrong place from handing a team its rival's side.
func (e *export) isReplayOf(r *replay.Replay, m *pages.Match) bool {
	if r.Header.Game != e.Game.Name || r.Result == nil {
		return false
	}
	seats := len(m.Played.Result.Players)
	if len(r.Header.Players) != seats || len(r.Result.Players) != seats {
		return false
	}
	for _, seat := range m.Ranked {
		otherProgram := seat.Program.SHA256 != r.Header.Players[seat.Number].SHA256
		if otherProgram || seat.Score != r.Result.Players[seat.Number].Score {
			return false
		}
	}
	return true
}

// addMatch adds what anyone may have of a match.
func (e *export) addMatch(out *archive, m *pages.Match, paint Painter) error {
	r, err := e.open(m)
	if err != nil {
		e.warn(replayLeftOut.New(m.Name(), err))
		return nil
	}
	m.HasReplay = true
	r.Record = e.redactor.record(r.ForPublic(), e.Game)
	if err := addReplay(out, m, r.Record); err != nil {
		return err
	}
	board, err := paint(r, m.Outfits)
	if err != nil {
		e.warn(pictureLeftOut.New(problem.At(r.Path, 0, err)))
		return nil
	}
	return addBoard(out, m, board)
}

// addOwnSide adds the replay with one seat whole, and that seat's log.
func (e *export) addOwnSide(out *archive, m *pages.Match, seat int) error {
	if !m.HasReplay {
		return nil
	}
	r, err := e.open(m)
	if err != nil {
		return err
	}
	record := e.redactor.record(r.ForSeat(seat), e.Game)
	if err := addReplay(out, m, record); err != nil {
		return err
	}
	return out.add(m.Log(), logOf(m, record, seat, e.Language))
}

func addReplay(out *archive, m *pages.Match, record engine.Record) error {
	var text bytes.Buffer
	if err := replay.Write(&text, record); err != nil {
		return err
	}
	return out.add(m.Replay(), text.Bytes())
}
