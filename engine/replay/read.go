package replay

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"slices"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/internal/textfile"
)

// read reads a replay in our own format. It returns engine.ErrForeign for any other file.
func read(path string, r io.Reader) (*Replay, error) {
	buffered := bufio.NewReader(r)
	head, _ := buffered.Peek(buffered.Size())
	isLong := len(head) == buffered.Size()
	if isLong && !bytes.Contains(head, []byte(formatName)) {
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
		_, isSyntax := errors.AsType[*json.SyntaxError](err)
		switch {
		case errors.Is(err, engine.ErrForeign):
			return nil, err
		case isSyntax && replay.Game != nil && replay.Result == nil:
			broken = textfile.JSONError(path, "", number, err)
		case err != nil:
			return nil, textfile.JSONError(path, "", number, err)
		}
	}
	err := lines.Err()
	switch {
	case errors.Is(err, bufio.ErrTooLong):
		return nil, engine.NewInputError(path, number+1, longLine.New(longestLine))
	case err != nil:
		return nil, textfile.FileError(path, err)
	case replay.Game == nil:
		return nil, engine.NewInputError(path, 0, emptyFile)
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
		return newerVersion.New(stamp.Version, formatVersion)
	}
	var header headerLine
	if err := textfile.Unmarshal(line, &header); err != nil {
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
		return unplayable.New(err)
	}
	r.Game, r.Header = game, header.Header
	return nil
}

func (r *Replay) readBody(text []byte, number int) error {
	var line bodyLine
	if err := textfile.Unmarshal(text, &line); err != nil {
		return err
	}
	seats := len(r.Header.Players)
	switch {
	case r.Result != nil:
		return afterResult
	case line.Result != nil && len(line.Result.Players) != seats:
		return resultPlayers.New(len(line.Result.Players), seats)
	case line.Result != nil:
		r.Result = line.Result
		return nil
	case line.Receipt != nil:
		return r.readReceipt(*line.Receipt)
	case line.TurnNumber == nil:
		return strangeLine
	case *line.TurnNumber != len(r.Turns):
		return turnOutOfOrder.New(*line.TurnNumber, len(r.Turns))
	case len(r.Turns) >= engine.MostTurns:
		return tooManyTurns.New(engine.MostTurns)
	case len(line.Scores) != seats:
		return scoreCount.New(len(line.Scores), seats)
	}
	for i, e := range line.Exchanges {
		if e.Seat < 0 || e.Seat >= seats {
			return noSuchSeat.New(e.Seat)
		}
		if slices.Contains(line.InReceipts, e.Seat) {
			line.Exchanges[i].Answer = r.receipts[e.Seat].Answer
		}
	}
	clear(r.receipts)
	line.Number = *line.TurnNumber
	r.Turns = append(r.Turns, line.Turn)
	r.lines = append(r.lines, number)
	return nil
}
