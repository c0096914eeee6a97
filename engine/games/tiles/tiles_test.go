package tiles

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"
	"unicode"

	"gridarena/engine"
	"gridarena/engine/internal/corpus"
	"gridarena/engine/internal/gametest"
	"gridarena/engine/internal/textfile"
	"gridarena/maps"
)

// drawn reads rows in which a and b are tiles, 1 to 4 are A's agents and 5 to 8 are B's. Every cell is worth -1.
func drawn(picture string) position {
	rows := strings.Fields(picture)
	p := position{Field: &Field{Width: len(rows[0]), Height: len(rows), TeamIDs: [2]int{1, 2}}}
	for y, row := range rows {
		p.Points = append(p.Points, slices.Repeat([]int{-1}, len(row)))
		for x, mark := range row {
			at, seat := Place{x + 1, y + 1}, int(mark-'a')
			if unicode.IsDigit(mark) {
				seat = int(mark-'1') / 4
				p.Agents, p.agents = append(p.Agents, Agent{int(mark - '0'), seat}), append(p.agents, at)
			}
			if mark != '.' {
				p.tiles[seat].set(at)
			}
		}
	}
	return p
}

func (p *position) picture() string {
	rows := p.draw(p.tiles)
	for i, at := range p.agents {
		rows[at.Y-1] = fmt.Sprint(rows[at.Y-1][:at.X-1], p.Agents[i].ID, rows[at.Y-1][at.X:])
	}
	return strings.ToLower(strings.Join(rows, " "))
}

// sideways reads orders such as 1> for a move, and 1x< for a removal.
func sideways(orders string) (actions []Action) {
	for order := range strings.FieldsSeq(orders) {
		a := Action{AgentID: int(order[0] - '0'), Type: Move, DX: strings.Count(order, ">") - strings.Count(order, "<")}
		if kind, ok := map[byte]Kind{'x': Remove, '=': Stay, '?': "jump"}[order[1]]; ok {
			a.Type = kind
		}
		actions = append(actions, a)
	}
	return actions
}

func TestATurn(t *testing.T) {
	for _, test := range []struct{ name, before, orders, after, applied string }{
		{"a move leaves its tile", "1.5", "1> 5=", "a15", "[1 1]"},
		{"nothing sent", "1.5", "", "1.5", "[-1 -1]"},
		{"off the field, too far, in place, unknown", "1.2.3.4", "1< 2>> 3. 4?>", "1.2.3.4", "[-1 -1 -1 -1]"},
		{"one cell", "1.2", "1> 2<", "1.2", "[0 0]"},
		{"onto the other's tile, which is being left", "15.", "1> 5>", "1b5", "[-1 1]"},
		{"an invalid move keeps its claim", "1b5", "1> 5<", "1b5", "[-1 0]"},
		{"remove", "1ba2", "1x> 2x<", "1..2", "[1 1]"},
		{"remove nothing", "1.", "1x>", "1.", "[-1]"},
		{"remove under one who stays", "15", "1x> 5=", "15", "[0 1]"},
		{"remove under one who removes", "15a", "1x> 5x>", "15.", "[0 1]"},
		{"remove under one who leaves", "15.", "1x> 5>", "1.5", "[1 1]"},
		{"a chain", "123.", "1> 2> 3>", "a123", "[1 1 1]"},
		{"a blocked chain", "12.5", "1> 2> 5<", "12.5", "[0 0 0]"},
		{"a swap", "12", "1> 2<", "12", "[0 0]"},
		{"a swap that may pass", "12", "1> 2<", "21", "[1 1]"},
	} {
		p := drawn(test.before)
		deeds, _ := p.play(sideways(test.orders), options{loopsPass: strings.Contains(test.name, "may pass")})
		var applied []int
		for _, deed := range deeds {
			applied = append(applied, deed.Apply)
		}
		if p.picture() != test.after || fmt.Sprint(applied) != test.applied {
			t.Errorf("%s: got %s %v", test.name, p.picture(), applied)
		}
	}
}

func TestScores(t *testing.T) {
	for picture, want := range map[string][2]Score{
		".a. a.a .a.":                   {{-4, 1}},
		"aaa a.. aaa":                   {{-7, 0}},
		"a.a aaa ...":                   {{-5, 0}},
		".a. abb .a.":                   {{-3, 0}, {-2, 0}},
		"aaaaa a.b.a ab.ba a.b.a aaaaa": {{-16, 9}, {-4, 1}},
	} {
		if p := drawn(picture); [2]Score{p.score(0), p.score(1)} != want {
			t.Errorf("%s: got %v %v", picture, p.score(0), p.score(1))
		}
	}
}

func evaluate(t *testing.T, state string, answers ...string) document {
	t.Helper()
	var files []engine.File
	for _, answer := range answers {
		files = append(files, engine.File{Data: []byte(answer)})
	}
	evaluation, err := Game{}.Evaluate(engine.Map{Text: textfile.Decode([]byte(state))}, files, nil)
	if err != nil {
		t.Fatal(err)
	}
	doc, _ := textfile.DecodeJSON[document]("", string(evaluation.JSON))
	return doc
}

func TestRealStatesScoreAndReplay(t *testing.T) {
	checked := 0
	for _, row := range corpus.Table(t, "tiles", "expected.tsv") {
		if row[5] == "-" {
			continue
		}
		checked++
		text := textfile.Decode([]byte(corpus.Text(t, "tiles", row[0])))
		var scores []string
		for _, team := range evaluate(t, text).Teams {
			scores = append(scores, fmt.Sprintf("%d:%d/%d", team.TeamID, team.TilePoint, team.AreaPoint))
		}
		if got := strings.Join(scores, " "); !strings.HasPrefix(got+" ", row[5]+" ") {
			t.Errorf("%s: got %s, want %s", row[0], got, row[5])
		}
		if strings.HasPrefix(row[8], "yes") {
			record, report, err := Game{}.Import(row[0], text)
			if err != nil || len(report.Differences) > 0 || len(record.Turns) == 0 {
				t.Errorf("%s: %+v, %v", row[0], report, err)
			}
		}
	}
	if checked != 39 {
		t.Errorf("%d files have scores", checked)
	}
	spec := func(name string) string { return corpus.Text(t, "tiles", "spec", "format-"+name+".json") }
	if got := evaluate(t, spec("turn0"), spec("action-team5"), spec("action-team6")); !bytes.Equal(got.encode(), evaluate(t, spec("turn1")).encode()) {
		t.Errorf("the sample turn gives %s", got.encode())
	}
}

func TestTurnsOfTwoRealSimulators(t *testing.T) {
	type outcome struct {
		Tiled                [][]int
		Positions            [][2]int
		TilePoint, AreaPoint []int
	}
	type sample struct {
		Name          string
		Points, Tiled [][]int
		Agents        []struct {
			Action
			Place
			TeamID int
		}
		After         outcome
		CyclesSucceed *outcome
	}
	for _, line := range textfile.Lines(corpus.Text(t, "tiles", "synthetic", "turns.jsonl")) {
		s, err := textfile.DecodeJSON[sample]("", line.Text)
		doc := document{Width: len(s.Points[0]), Height: len(s.Points), Points: s.Points, Tiled: s.Tiled, Teams: []teamDocument{{TeamID: 1}, {TeamID: 2}}}
		var sent []Action
		for _, a := range s.Agents {
			doc.Teams[a.TeamID-1].Agents, sent = append(doc.Teams[a.TeamID-1].Agents, agentDocument{a.AgentID, a.Place}), append(sent, a.Action)
		}
		field, _, fieldErr := doc.field(engine.Map{})
		if err != nil || fieldErr != nil {
			t.Fatal(s.Name, err, fieldErr)
		}
		for pass, want := range map[bool]outcome{false: s.After, true: *cmp.Or(s.CyclesSucceed, &s.After)} {
			p := field.start
			p.play(sent, options{loopsPass: pass})
			got := outcome{Tiled: p.document(nil, 0).Tiled}
			for _, at := range p.agents {
				got.Positions = append(got.Positions, [2]int{at.X, at.Y})
			}
			if want.TilePoint != nil {
				got.TilePoint, got.AreaPoint = []int{p.score(0).Tile, p.score(1).Tile}, []int{p.score(0).Area, p.score(1).Area}
			}
			if !reflect.DeepEqual(got, want) {
				t.Errorf("%s, loops pass %v: got %v", s.Name, pass, got)
			}
		}
	}
}

func TestFields(t *testing.T) {
	gametest.ExpectPlayable(t, Game{}, 6)
	pond := maps.Of("tiles")[0]
	for _, test := range []struct{ old, new, want string }{
		{`"agentID":2`, `"agentID":1`, "renumbered"},
		{`"height":10`, `"height":11`, `a-pond:1: "points" has 10 rows, but the height is 11`},
		{`"x":`, `"x":10`, "off the 10x10 field"},
		{`"x":`, `"x":null,"was":`, "null"},
		{`"turn":0`, `"turn":null`, "null"},
		{`"actions":[]`, `"actions":[{"agentID":1,"type":"stay","turn":1}]`, "apply"},
		{`"agentID":2,`, ``, "agentID"},
		{`"turn":0`, `"turn":,`, "bad JSON"},
	} {
		warnings, err := Game{}.CheckMap(engine.Map{Name: pond.Name, Text: strings.Replace(pond.Text, test.old, test.new, 1)}, nil)
		if got := fmt.Sprint(warnings, err); !strings.Contains(got, test.want) {
			t.Errorf("%s: got %s", test.new, got)
		}
	}
}

func TestANullOrMissingNumberIsNoZero(t *testing.T) {
	field := drawn("1.5").Field
	for action, lacks := range map[string]string{
		`"agentID":1,"type":"stay"`:                  "",
		`"agentID":1,"type":"move","dx":1,"dy":0`:    "",
		`"agentID":1,"type":"move","dx":null,"dy":1`: "dx",
		`"agentID":1,"type":"remove","dx":1`:         "dy",
		`"type":"stay"`:                              "agentID",
	} {
		_, err := field.readActions([]byte(`{"actions":[{`+action+`}]}`), 0)
		if _, key, _ := lacksNumber.Fields(err); key != lacks || lacks == "" && err != nil {
			t.Errorf("%s: got %v", action, err)
		}
	}
}

func TestAMoveInAHistoryHasItsOffsets(t *testing.T) {
	for action, lacks := range map[string]string{`"type":"stay"`: "", `"type":"move","dx":0,"dy":1`: "", `"type":"move","dx":1`: "dy"} {
		_, err := readDocument("state.json", `{"actions":[{"agentID":1,"apply":1,"turn":1,`+action+`}]}`)
		if lacks == "" && err != nil {
			t.Errorf("%s: got %v", action, err)
		}
		if lacks != "" && !errors.Is(err, lacksNumber) {
			t.Errorf("%s: got %v, though it lacks %s", action, err, lacks)
		}
	}
}

func TestAServedStateImportsAsItsMatch(t *testing.T) {
	setup := engine.Setup{Map: maps.Of("tiles")[0], Names: []string{"a", "b"}}
	state := gametest.Start(t, Game{}, setup)
	for !state.Over() {
		var replies []engine.Reply
		for _, ask := range state.Asks() {
			answer, _ := bot{int64(ask.Seat), 2}.Answer(ask)
			replies = append(replies, gametest.Say(ask.Seat, string(answer)))
		}
		gametest.Step(t, state, replies...)
	}
	text := string(state.(engine.Parter).Parting().Data)
	record, report, err := Game{}.Import("saved.json", text)
	if err != nil || len(report.Differences) > 0 || report.Turns != 30 || record.Result.Players[1].Score != state.Standings()[1].Score {
		t.Errorf("got %+v, %v", report, err)
	}
	_, report, err = Game{}.Import("saved.json", strings.Replace(text, `"apply":1`, `"apply":0`, 1))
	const want = "the action of agent 1 is lost to a conflict in the log but carried out by the rules"
	if err != nil || len(report.Differences) == 0 || !strings.Contains(report.Differences[0].Detail, want) {
		t.Errorf("edited: got %+v, %v", report, err)
	}
}

func TestBestWinsAndBuildsAndBreaksAreas(t *testing.T) {
	small := maps.Of("tiles")[:3]
	if gametest.Wins(t, Game{}, small, 100, "best", "random") < 95 || gametest.Wins(t, Game{}, small, 20, "best", "greedy") < 12 {
		t.Error("best is too weak")
	}
	var built, broken int
	var before Frame
	for _, outcome := range gametest.Play(t, Game{}, engine.Setup{Map: small[2], Seed: 1}, "best", "best").Outcomes {
		frame, _ := textfile.DecodeJSON[Frame]("", string(outcome.Frame))
		swing := frame.Scores[0].Area - before.Scores[0].Area
		built, broken, before = built+max(swing, 0), broken+max(-swing, 0), frame
	}
	if built < 100 || broken < 30 {
		t.Errorf("%d area points built, %d broken", built, broken)
	}
}
