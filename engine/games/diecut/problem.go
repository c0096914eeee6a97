package diecut

import (
	"bytes"
	"cmp"
	"encoding/json"
	"slices"
	"strconv"
	"strings"
	"time"

	"gridarena/engine"
	"gridarena/engine/internal/textfile"
	"gridarena/engine/problem"
)

const (
	minContestSide = 32
	mostGeneral    = 256
)

// Problem is a board, its goal and its general dies. It is safe for concurrent use.
type Problem struct {
	Start, Goal Board
	// General lists the general dies' numbers.
	General []int32
	dies    []*Die
	// tokens and duration are a practice server's.
	tokens   []string
	duration time.Duration
}

// Die returns nil for a number that is no die's.
func (p *Problem) Die(number int32) *Die {
	if number < 0 || int(number) >= len(p.dies) {
		return nil
	}
	return p.dies[number]
}

// rows are written as strings of digits, and read as those or as arrays of numbers.
type rows []string

func (r *rows) UnmarshalJSON(data []byte) error {
	if !bytes.Contains(data, []byte(`"`)) {
		return r.readNumbers(data)
	}
	if err := json.Unmarshal(data, (*[]string)(r)); err != nil {
		return notRows
	}
	return nil
}

func (r *rows) readNumbers(data []byte) error {
	var numbers [][]int8
	err := json.Unmarshal(data, &numbers)
	hasGap := numbers != nil && bytes.Contains(data, []byte("null"))
	if err != nil || hasGap {
		return notRows
	}
	for _, row := range numbers {
		text := make([]byte, len(row))
		for x, n := range row {
			if n < 0 || n > 9 {
				return notDigit.New(int(n))
			}
			text[x] = '0' + byte(n)
		}
		*r = append(*r, string(text))
	}
	return nil
}

type boardDocument struct {
	Width  int  `json:"width"`
	Height int  `json:"height"`
	Start  rows `json:"start"`
	Goal   rows `json:"goal"`
}

type patternDocument struct {
	P      int32 `json:"p"`
	Width  int   `json:"width"`
	Height int   `json:"height"`
	Cells  rows  `json:"cells"`
}

// document is the rule book's format.
type document struct {
	Duration float64        `json:"duration,omitempty"`
	Board    *boardDocument `json:"board"`
	General  struct {
		N        *int              `json:"n"`
		Patterns []patternDocument `json:"patterns"`
	} `json:"general"`
}

// anyDocument is every form in which a problem is found.
type anyDocument struct {
	document
	// The members of a bare board.
	Width  *int `json:"width"`
	Height *int `json:"height"`
	Start  rows `json:"start"`
	Goal   rows `json:"goal"`

	Teams        []string        `json:"teams"`
	Problem      *document       `json:"problem"`
	QuestionData json.RawMessage `json:"question_data"`
}

func (d document) encode() []byte {
	data, _ := json.Marshal(d) // numbers and strings always encode
	return data
}

func (p *Problem) document() (d document) {
	d.Board = &boardDocument{p.Start.Width, p.Start.Height, p.Start.digits(), p.Goal.digits()}
	d.General.N, d.General.Patterns = new(len(p.General)), []patternDocument{}
	for _, number := range p.General {
		die := p.Die(number)
		d.General.Patterns = append(d.General.Patterns, patternDocument{number, die.Width, die.Height, die.digits()})
	}
	return d
}

// unwrap returns the JSON inside a value that may be a string holding it.
func unwrap(value json.RawMessage) string {
	var inner string
	if json.Unmarshal(value, &inner) == nil {
		return inner
	}
	return string(value)
}

// ReadProblem reads the rule book's JSON, a saved reply, a practice server's configuration, the
// Vietnamese wrapper, or a bare board.
func ReadProblem(m engine.Map) (*Problem, error) {
	const mostRows, longestSeconds = 100_000, 1e6
	if strings.Count(m.Text, "[")+strings.Count(m.Text, `"`)/2 > mostRows {
		return nil, engine.NewInputError(m.Name, 1, tooManyRows.New(mostRows))
	}
	file, err := textfile.DecodeComplete[anyDocument](m.Name, m.Text)
	if err == nil && file.QuestionData != nil {
		file, err = textfile.DecodeComplete[anyDocument](m.Name, unwrap(file.QuestionData))
	}
	if err != nil {
		return nil, err
	}
	doc := *cmp.Or(file.Problem, &file.document)
	refuse := func(key string, err error) (*Problem, error) {
		return nil, textfile.KeyFault(m.Name, m.Text, key, badKey.New(key, err))
	}
	b := doc.Board
	if b == nil && (file.Start != nil || file.Goal != nil) {
		if file.Width == nil || file.Height == nil {
			return refuse("start", noSizes)
		}
		b = &boardDocument{*file.Width, *file.Height, file.Start, file.Goal}
	}
	fixed := fixedDies()
	seconds := min(max(file.Duration, 0), longestSeconds)
	p := &Problem{dies: fixed[:], tokens: file.Teams, duration: time.Duration(seconds * float64(time.Second))}
	if b == nil || b.Start == nil && b.Goal == nil {
		return refuse("board", noBoard)
	}
	p.Start, err = b.Start.board(b.Width, b.Height, '3')
	if err != nil {
		return refuse("start", err)
	}
	p.Goal, err = b.Goal.board(b.Width, b.Height, '3')
	if err != nil {
		return refuse("goal", err)
	}
	if n := doc.General.N; n != nil && *n != len(doc.General.Patterns) {
		return refuse("general", wrongPatternCount.New(*n, len(doc.General.Patterns)))
	}
	for _, pattern := range doc.General.Patterns {
		if err := p.addDie(pattern); err != nil {
			return refuse("patterns", badDie.New(pattern.P, err))
		}
	}
	return p, nil
}

func (p *Problem) addDie(pattern patternDocument) error {
	const highestNumber = 9999
	cells, err := pattern.Cells.board(pattern.Width, pattern.Height, '1')
	switch {
	case err != nil:
		return err
	case pattern.P < FixedDies || pattern.P > highestNumber || p.Die(pattern.P) != nil:
		return dieNumber.New(FixedDies, highestNumber)
	case len(p.General) == mostGeneral:
		return tooManyDies.New(mostGeneral)
	}
	p.dies = append(p.dies, make([]*Die, max(int(pattern.P)+1-len(p.dies), 0))...)
	p.dies[pattern.P] = &Die{Board: cells}
	p.General = append(p.General, pattern.P)
	return nil
}

func (r rows) board(width, height int, highest byte) (Board, error) {
	if min(width, height) < 1 || max(width, height) > maxSide {
		return Board{}, badSides.New(width, height, maxSide)
	}
	if len(r) != height {
		return Board{}, wrongHeight.New(len(r), height)
	}
	b := Board{Width: width, Height: height, Cells: make([]byte, 0, width*height)}
	for y, row := range r {
		row = strings.TrimSpace(row)
		for x, cell := range row {
			if cell < '0' || cell > rune(highest) {
				return b, wrongCell.New(x, y, strconv.QuoteRune(cell), int(highest-'0'))
			}
			b.Cells = append(b.Cells, byte(cell-'0'))
		}
		if len(row) != width {
			return b, wrongWidth.New(len(row), y, width)
		}
	}
	return b, nil
}

func (p *Problem) warnings() (warnings []*problem.Problem) {
	if min(p.Start.Width, p.Start.Height) < minContestSide {
		warnings = append(warnings, unusualSides.New(p.Start.Width, p.Start.Height, minContestSide, maxSide))
	}
	if counts := p.Start.counts(); counts != p.Goal.counts() {
		warnings = append(warnings, unsolvable.New())
	} else if 10*slices.Min(counts[:]) < len(p.Start.Cells) {
		warnings = append(warnings, rareValue.New())
	}
	return warnings
}
