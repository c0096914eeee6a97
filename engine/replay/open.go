package replay

import (
	"bytes"
	"errors"
	"strings"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/internal/textfile"
	"gridarena/engine/problem"
	"gridarena/replays"
)

const (
	samplePrefix = "sample:"
	largestLog   = 16 << 20
)

// Replay is a match read from a file.
type Replay struct {
	engine.Record
	Path string
	Game engine.Game

	// Recovered says that the last turn was cut off, and is made of the answers accepted until then.
	Recovered bool

	// receipts holds each seat's last one since the last turn.
	receipts map[int]engine.Receipt
	// lines holds each turn's line in the file.
	lines []int
	// imported is the importer's own report, for another judge's log.
	imported *engine.Report
}

// Open reads a replay, another judge's log, or sample:GAME. A cut-off replay opens up to its last
// whole turn, with no result.
func Open(path string) (*Replay, error) {
	if game, ok := strings.CutPrefix(path, samplePrefix); ok {
		data, ok := replays.Sample(game)
		if !ok {
			return nil, engine.NewInputError(path, 0, noSample.New(games.Names()))
		}
		return read(path, bytes.NewReader(data))
	}
	f, err := textfile.Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	replay, err := read(path, textfile.NewReader(f))
	if errors.Is(err, engine.ErrForeign) {
		return importLog(path)
	}
	return replay, err
}

func importLog(path string) (*Replay, error) {
	text, err := textfile.Read(path, largestLog)
	if err != nil {
		return nil, err
	}
	for _, game := range games.All() {
		importer, ok := game.(engine.Importer)
		if !ok {
			continue
		}
		record, report, err := importer.Import(path, text)
		if err == nil {
			return &Replay{Record: record, Path: path, Game: game, imported: &report}, nil
		}
		if !errors.Is(err, engine.ErrForeign) {
			return nil, err
		}
	}
	if textfile.IsBinary(text) {
		return nil, engine.NewInputError(path, 1, binaryFile)
	}
	return nil, engine.NewInputError(path, 1, notAReplay.New(problem.Excerpt(text)))
}

// TurnError places a fault in a turn's frame in the file.
func (r *Replay) TurnError(turn int, err error) error {
	line := 0
	if turn < len(r.lines) {
		line = r.lines[turn]
	}
	return engine.NewInputError(r.Path, line, inTurn.New(turn, err))
}
