package replay

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/internal/textfile"
)

const (
	longestLine = 256 << 20
	mostTurns   = 100_000
)

// read reads a replay in our own format. It returns engine.ErrForeign for any other file.
func read(path string, r io.Reader) (*Replay, error) {
	buffered := bufio.NewReader(r)
	if head, _ := buffered.Peek(buffered.Size()); len(head) == buffered.Size() && !bytes.Contains(head, []byte(formatName)) {
		return nil, engine.ErrForeign
	}
	lines := bufio.NewScanner(buffered)
	lines.Buffer(nil, longestLine)
	replay := &Replay{Path: path, receipts: map[int]engine.Receipt{}}
	// A broken line is a cut-off file if it is the last, and damage otherwise.
	var broken error
	number := 0
	for lines.Scan() {
		number++
		line := bytes.Trim(lines.Bytes(), " \t\r\x00\x1a") // a power cut can leave zeros
		if len(line) == 0 {
			continue
		}
		if broken != nil {
			return nil, broken
		}
		var err error
		if replay.Game == nil {
			err = replay.readHeader(line)
		} else {
			err = replay.readBody(line, number)
		}
		switch _, isSyntax := errors.AsType[*json.SyntaxError](err); {
		case errors.Is(err, engine.ErrForeign):
			return nil, err
		case isSyntax && replay.Game != nil && replay.Result == nil:
			broken = textfile.JSONError(path, "", number, err)
		case err != nil:
			return nil, textfile.JSONError(path, "", number, err)
		}
	}
	switch err := lines.Err(); {
	case errors.Is(err, bufio.ErrTooLong):
		return nil, &engine.InputError{File: path, Line: number + 1, Cause: "the line is longer than " + textfile.Size(longestLine)}
	case err != nil:
		return nil, textfile.FileError(path, err)
	case replay.Game == nil:
		return nil, &engine.InputError{File: path, Cause: "the file is empty"}
	}
	return replay, replay.recoverTurn()
}

func (r *Replay) readHeader(line []byte) error {
	if !bytes.Contains(line, []byte(`"`+formatName+`"`)) {
		return engine.ErrForeign
	}
	// A later version may give the other keys new types, so the version is read on its own first.
	var stamp struct{ Version int }
	if err := json.Unmarshal(line, &stamp); err != nil {
		return err
	}
	if stamp.Version < 1 || stamp.Version > formatVersion {
		return fmt.Errorf("the replay has format version %d, and this arena reads up to %d; use a newer arena", stamp.Version, formatVersion)
	}
	var header headerLine
	if err := json.Unmarshal(line, &header); err != nil {
		return err
	}
	game, err := games.Find(header.Game)
	if err != nil {
		return err
	}
	if err := game.Info().CheckSeats(len(header.Players)); err != nil {
		return err
	}
	if _, err := game.Start(header.Setup()); err != nil {
		return fmt.Errorf("its map or settings cannot be played: %w", err)
	}
	r.Game, r.Header = game, header.Header
	return nil
}

func (r *Replay) readBody(text []byte, number int) error {
	var line bodyLine
	if err := json.Unmarshal(text, &line); err != nil {
		return err
	}
	seats := len(r.Header.Players)
	switch {
	case r.Result != nil:
		return errors.New("a line follows the result")
	case line.Result != nil && len(line.Result.Players) != seats:
		return fmt.Errorf("the result has %d players, but the match has %d", len(line.Result.Players), seats)
	case line.Result != nil:
		r.Result = line.Result
		return nil
	case line.Receipt != nil:
		return r.readReceipt(*line.Receipt)
	case line.Turn == nil:
		return errors.New("the line is no turn, receipt or result")
	case line.Number != len(r.Turns):
		return fmt.Errorf("turn %d stands where turn %d should", line.Number, len(r.Turns))
	case line.Number >= mostTurns:
		return fmt.Errorf("the replay has more than the limit of %d turns", mostTurns)
	case len(line.Scores) != seats:
		return fmt.Errorf("the turn has %d scores for %d players", len(line.Scores), seats)
	}
	for i, e := range line.Exchanges {
		if e.Seat < 0 || e.Seat >= seats {
			return fmt.Errorf("there is no seat %d", e.Seat)
		}
		if slices.Contains(line.InReceipts, e.Seat) {
			line.Exchanges[i].Answer = r.receipts[e.Seat].Answer
		}
	}
	clear(r.receipts)
	r.Turns, r.lines = append(r.Turns, *line.Turn), append(r.lines, number)
	return nil
}
