package diecut

import (
	"bytes"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"hash/crc32"
	"image"
	"image/png"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"gridarena/engine"
	"gridarena/engine/internal/corpus"
	"gridarena/engine/internal/gametest"
	"gridarena/engine/internal/textfile"
	"gridarena/maps"
)

const ruleBook = `{"board":{"width":6,"height":4,"start":["220103","213033","022103","322033"],"goal":["000000","111222","222233","333333"]},
"general":{"n":1,"patterns":[{"p":25,"width":4,"height":2,"cells":["0111","1001"]}]}}`

func problemOf(tb testing.TB, text string) *Problem {
	tb.Helper()
	p, err := ReadProblem(engine.Map{Name: "p.json", Text: textfile.Decode([]byte(text))})
	if err != nil {
		tb.Fatal(err)
	}
	return p
}

func generated(tb testing.TB, width, height int) *Problem {
	text, err := Game{}.NewMap(1, engine.Settings{{Key: "width", Value: strconv.Itoa(width)}, {Key: "height", Value: strconv.Itoa(height)}})
	if err != nil {
		tb.Fatal(err)
	}
	return problemOf(tb, text)
}

// plainCut is the rule, cell by cell.
func plainCut(p *Problem, b Board, op Op) {
	under, die := p.Under(op), p.Die(op.P)
	first, end, length := under.Min.Y, under.Max.Y, b.Width
	at := func(line, i int) (x, y int) { return i, line }
	if op.S == Up || op.S == Down {
		first, end, length = under.Min.X, under.Max.X, b.Height
		at = func(line, i int) (x, y int) { return line, i }
	}
	kept, lifted := make([]byte, 0, maxSide), make([]byte, 0, maxSide)
	for line := first; line < end; line++ {
		kept, lifted = kept[:0], lifted[:0]
		for i := range length {
			if x, y := at(line, i); die.Lifts(x-int(op.X), y-int(op.Y)) {
				lifted = append(lifted, b.Cells[y*b.Width+x])
			} else {
				kept = append(kept, b.Cells[y*b.Width+x])
			}
		}
		if op.S == Down || op.S == Right {
			kept, lifted = lifted, kept
		}
		for i, piece := range append(kept, lifted...) {
			x, y := at(line, i)
			b.Cells[y*b.Width+x] = piece
		}
	}
}

func randomOps(p *Problem, count int) []Op {
	random, ops := rand.New(rand.NewPCG(1, 2)), make([]Op, count)
	for i := range ops {
		number := random.Int32N(int32(FixedDies + len(p.General)))
		die := p.Die(number)
		ops[i] = Op{number, int32(random.IntN(p.Start.Width+die.Width-1) - die.Width + 1), int32(random.IntN(p.Start.Height+die.Height-1) - die.Height + 1), random.Int32N(4)}
	}
	return ops
}

func TestTheRuleBooksCuts(t *testing.T) {
	p := problemOf(t, ruleBook)
	for op, want := range map[Op]string{
		{25, 1, 1, Up}: "220103 212133 022033 323003", {25, 1, 1, Down}: "223033 220103 012103 322033",
		{25, 1, 1, Left}: "220103 213303 021320 322033", {25, 1, 1, Right}: "220103 303213 200213 322033",
		{25, -1, -1, Left}: "221030 213033 022103 322033", {5, 3, -1, Right}: "220103 033213 022103 322033",
		{6, -1, -2, Up}: "220103 223033 022103 312033", {22, 0, -255, Up}: "213033 022103 322033 220103",
	} {
		if got := strings.Join(p.after([]Op{op}).digits(), " "); got != want {
			t.Errorf("%v gives %s", op, got)
		}
	}
}

func TestFastCutsTracesAndSeeksAgreeWithPlainCuts(t *testing.T) {
	for _, p := range []*Problem{problemOf(t, ruleBook), generated(t, 45, 33), generated(t, 256, 131)} {
		ops, plain := randomOps(p, 1500), p.Start.Clone()
		timeline, fast, sums := p.NewTimeline(ops), p.NewCutter(), []uint32{crc32.ChecksumIEEE(p.Start.Cells)}
		for i, op := range ops {
			traced := plain.Clone()
			p.Trace(op, func(from, to image.Point, _ bool) { traced.Row(to.Y)[to.X] = plain.Row(from.Y)[from.X] })
			plainCut(p, plain, op)
			fast.Cut(op)
			if !bytes.Equal(fast.Cells, plain.Cells) || !bytes.Equal(traced.Cells, plain.Cells) || timeline.Mismatches(i+1) != plain.Mismatches(p.Goal) {
				t.Fatalf("op %d, %v, departs from the plain cut", i, op)
			}
			sums = append(sums, crc32.ChecksumIEEE(plain.Cells))
		}
		for _, cuts := range rand.New(rand.NewPCG(3, 4)).Perm(len(sums))[:100] {
			if crc32.ChecksumIEEE(timeline.Seek(cuts).Cells) != sums[cuts] {
				t.Fatalf("seeking to %d gives another board", cuts)
			}
		}
	}
}

func realCase(tb testing.TB, name string) (*Problem, []Op) {
	p := problemOf(tb, corpus.Text(tb, "diecut", name+".problem.json"))
	ops, err := p.ReadAnswer([]byte(corpus.Text(tb, "diecut", name+".answer.json")))
	if err != nil {
		tb.Fatal(err)
	}
	return p, ops
}

func TestRealAnswers(t *testing.T) {
	for _, row := range corpus.Table(t, "diecut", "expected.tsv") {
		p, ops := realCase(t, row[0])
		board := p.after(ops)
		if got := fmt.Sprintf("%d %d %x", len(ops), board.Mismatches(p.Goal), sha256.Sum256([]byte(strings.Join(board.digits(), "\n")))); got != strings.Join(row[1:], " ") {
			t.Errorf("%s: got %s", row[0], got)
		}
	}
}

func TestEveryFormOfAProblem(t *testing.T) {
	p := problemOf(t, ruleBook)
	bare, _ := json.Marshal(p.document().Board)
	for _, text := range []string{
		`{"startsAt":1,` + ruleBook[1:], `{"teams":["secret"],"duration":60,"problem":` + ruleBook + `}`,
		`{"id":1,"question_data":` + strconv.Quote(p.withNumberRows()) + `}`, string(bare),
	} {
		tidy := Game{}.Tidy(engine.Map{Text: text})
		if got := problemOf(t, tidy.Text); !bytes.Equal(got.Goal.Cells, p.Goal.Cells) || strings.Contains(tidy.Text, "secret") || strings.Contains(text, "secret") != (tidy.Tokens != nil) {
			t.Errorf("%s became %+v", text, tidy)
		}
	}
	if _, err := ReadProblem(engine.Map{Name: "p", Text: strings.Replace(ruleBook, `"width":6`, `"width":7`, 1)}); err == nil || !strings.Contains(err.Error(), "has 6 cells in row 0, but the width is 7") {
		t.Errorf("got %v", err)
	}
}

func TestABadAnswerNamesItsFirstBadOp(t *testing.T) {
	const good = `{"n":2,"ops":[{"p":0,"x":0,"y":0,"s":0},` + "\n"
	for text, want := range map[string]string{
		good + `{"p":26,"x":0,"y":0,"s":0}]}`:  ":2: op 2 (ops[1]) uses die 26",
		good + `{"p":4,"x":5,"y":6,"s":0}]}`:   "wholly off the 6x4 board",
		good + `{"p":4,"x":-4,"y":0,"s":0}]}`:  "wholly off",
		good + `{"p":0,"x":0,"y":0,"s":4}]}`:   "direction s 4",
		good + `{"p":0,"x":0,"s":0}]}`:         "needs p, x, y and s",
		good + `{"p":0,"x":0.5,"y":0,"s":0}]}`: "whole numbers",
		`{"n":1,"ops":[]}`:                     `"n" is 1, and there are 0 ops`,
		`{"ops":[]}`:                           `needs "n"`,
		good:                                   "bad JSON",
	} {
		if _, err := problemOf(t, ruleBook).ReadAnswer([]byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", text, err)
		}
	}
}

func TestRanking(t *testing.T) {
	solution := solver{longest: maxSide}.solve(problemOf(t, ruleBook), nil)
	answer := func(seat int, ops []Op, at time.Duration, sent int) engine.Reply {
		return engine.Receipt{Seat: seat, At: at, Sent: sent, Answer: &engine.File{Data: FormatAnswer(ops)}}.Reply()
	}
	for scoring, want := range map[string]string{"rules": "[3 2 1 4 5]", "vn": "[2 1 4 3 5]"} {
		state := gametest.Start(t, Game{}, engine.Setup{Map: engine.Map{Text: ruleBook}, Names: make([]string, 5), Settings: engine.Settings{{Key: "scoring", Value: scoring}}})
		gametest.Step(t, state, answer(0, append(slices.Clone(solution), Op{P: 22}), 1, 1), answer(1, solution, 9, 1), answer(2, solution, 8, 30), answer(3, nil, 1, 1), engine.Reply{Seat: 4})
		var ranks []int
		for _, standing := range state.Standings() {
			ranks = append(ranks, standing.Rank)
		}
		if fmt.Sprint(ranks) != want {
			t.Errorf("%s: got %v", scoring, ranks)
		}
	}
}

func TestBestAlwaysReachesTheGoal(t *testing.T) {
	problems := []*Problem{problemOf(t, ruleBook), generated(t, 32, 256), generated(t, 255, 33), generated(t, 256, 256)}
	for _, m := range maps.Of("diecut") {
		problems = append(problems, problemOf(t, m.Text))
	}
	for _, p := range problems {
		ops, err := p.ReadAnswer(FormatAnswer(bestSolver.solve(p, nil)))
		t.Logf("%dx%d in %d cuts", p.Start.Width, p.Start.Height, len(ops))
		if err != nil || p.after(ops).Mismatches(p.Goal) > 0 || len(ops) > 30_000 {
			t.Errorf("not solved: %v", err)
		}
	}
}

func TestGeneratedProblemsAreLegalEvenFromAFlatImage(t *testing.T) {
	gametest.ExpectPlayable(t, Game{}, 3)
	var flat bytes.Buffer
	if err := png.Encode(&flat, image.NewGray(image.Rect(0, 0, 900, 20))); err != nil {
		t.Fatal(err)
	}
	text, err := Game{}.NewMap(1, engine.Settings{{Key: "image", Text: flat.String()}})
	if p := problemOf(t, text); err != nil || p.warnings() != nil || p.Start.Width != 128 {
		t.Errorf("got %v, %v", p.warnings(), err)
	}
}
