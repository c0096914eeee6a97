package robots

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"gridarena/engine"
)

// sketchPosition reads rows separated by spaces, in the letters of Frame.Rows.
func sketchPosition(rows string, robots ...Robot) position {
	fields := strings.Fields(rows)
	grid := []byte(strings.Join(fields, ""))
	layout := &Layout{Height: len(fields), Width: len(fields[0]), Period: 100, cells: slices.Clone(grid)}
	return position{Layout: layout, lastItems: usualLastItems, turn: 1, grid: grid, robots: robots}
}

func at(r, c int) Robot { return Robot{At: Cell{r, c}} }

func (r Robot) with(item ItemKind, left int) Robot { return Robot{At: r.At, Item: item, Left: left} }

func (r Robot) out(cause Cause) Robot { return Robot{At: r.At, Out: cause} }

func moves(cells ...Cell) []action {
	actions := make([]action, len(cells))
	for seat, c := range cells {
		actions[seat] = action{to: c, given: true}
	}
	return actions
}

func TestTurn(t *testing.T) {
	tests := []struct {
		name          string
		before, after string
		robots, want  []Robot
		items, left   []Item
		moves         []Cell
		sealed        int
		shrinks       bool
	}{
		{
			name:   "a step paints, also over another colour",
			before: "AB. ... ...", robots: []Robot{at(0, 0)}, moves: []Cell{{0, 1}},
			after: "AA. ... ...", want: []Robot{at(0, 1)},
		},
		{
			name:   "a shared cell stays as it was",
			before: "A.B ... ...", robots: []Robot{at(0, 0), at(0, 2)}, moves: []Cell{{0, 1}, {0, 1}},
			after: "A.B ... ...", want: []Robot{at(0, 1), at(0, 1)},
		},
		{
			name:   "a wall, a diagonal, a jump and the void are stays",
			before: ".#.. .... .... ....", robots: []Robot{at(0, 0), at(1, 2), at(3, 0), at(3, 3)}, moves: []Cell{{0, 1}, {2, 3}, {3, 2}, {4, 3}},
			after: "A#.. ..B. .... C..D", want: []Robot{at(0, 0), at(1, 2), at(3, 0), at(3, 3)},
		},
		{
			name:   "a double step paints its middle and takes nothing there",
			before: "A.. ... ...", robots: []Robot{at(0, 0).with(Speed, 1)}, items: []Item{{Cell{0, 1}, Bomb}}, moves: []Cell{{0, 2}},
			after: "AAA ... ...", want: []Robot{at(0, 2)}, left: []Item{{Cell{0, 1}, Bomb}},
		},
		{
			name:   "a double step does not paint under another robot",
			before: "A.. .B. ...", robots: []Robot{at(0, 0).with(Speed, 3), at(1, 1)}, moves: []Cell{{0, 2}, {0, 1}},
			after: "A.A .B. ...", want: []Robot{at(0, 2).with(Speed, 2), at(0, 1)},
		},
		{
			name:   "a blocked or bent double step is a stay",
			before: "A#. ... B.#", robots: []Robot{at(0, 0).with(Speed, 3), at(2, 0).with(Speed, 3), at(1, 2).with(Speed, 3)}, moves: []Cell{{0, 2}, {2, 2}, {2, 1}},
			after: "A#. ..C B.#", want: []Robot{at(0, 0).with(Speed, 2), at(2, 0).with(Speed, 2), at(1, 2).with(Speed, 2)},
		},
		{
			name:   "oil is spent on a wall, which stays unpainted",
			before: "A#. ... ...", robots: []Robot{at(0, 0).with(Oil, 4)}, moves: []Cell{{0, 1}},
			after: "A#. ... ...", want: []Robot{at(0, 1)},
		},
		{
			name:   "oil leads onto a sealed cell between shrinks",
			before: ".B. .A. ...", sealed: 1, robots: []Robot{at(1, 1).with(Oil, 1), at(0, 1).out(Sealed)}, moves: []Cell{{0, 1}, {}},
			after: ".B. .A. ...", want: []Robot{at(0, 1), at(0, 1).out(Sealed)},
		},
		{
			name:   "a robot on a wall must step off",
			before: "##. ... #.#", robots: []Robot{at(0, 0), at(2, 0), at(2, 2)}, moves: []Cell{{0, 1}, {2, 0}, {1, 2}},
			after: "##. ..C #.#", want: []Robot{at(0, 0).out(Stuck), at(2, 0).out(Stuck), at(1, 2)},
		},
		{
			name:   "only a lone robot with free hands picks up",
			before: ".... .... ....", robots: []Robot{at(0, 0), at(0, 2), at(2, 0).with(Oil, 2), at(2, 3).with(Oil, 1)},
			items: []Item{{Cell{0, 1}, Speed}, {Cell{2, 1}, Speed}, {Cell{1, 3}, Speed}}, moves: []Cell{{0, 1}, {0, 1}, {2, 1}, {1, 3}},
			after: ".... ...D .C..", want: []Robot{at(0, 1), at(0, 1), at(2, 1).with(Oil, 1), at(1, 3).with(Speed, 5)},
			left: []Item{{Cell{0, 1}, Speed}, {Cell{2, 1}, Speed}},
		},
		{
			name:   "a bomb paints its 3x3, and its victim paints nothing",
			before: "#.... ..... ....B", robots: []Robot{at(1, 0), at(2, 4).with(Speed, 2)}, items: []Item{{Cell{1, 1}, Bomb}}, moves: []Cell{{1, 1}, {2, 2}},
			after: "#AA.. AAA.. AAA.B", want: []Robot{at(1, 1), at(2, 2).out(Bombed)},
		},
		{
			name:   "a bomb spares a robot on a wall",
			before: "#.. ... ...", robots: []Robot{at(1, 2), at(0, 1).with(Oil, 2)}, items: []Item{{Cell{1, 1}, Bomb}}, moves: []Cell{{1, 1}, {0, 0}},
			after: "#AA AAA AAA", want: []Robot{at(1, 1), at(0, 0)},
		},
		{
			name:   "two bombs go off together",
			before: ".... .... ....", robots: []Robot{at(1, 0), at(1, 3)}, items: []Item{{Cell{1, 1}, Bomb}, {Cell{1, 2}, Bomb}}, moves: []Cell{{1, 1}, {1, 2}},
			after: "A..B A..B A..B", want: []Robot{at(1, 1).out(Bombed), at(1, 2).out(Bombed)},
		},
		{
			name:   "a diagonal ring floods its inside",
			before: "..... ..A.. .A.A. .A... .....", robots: []Robot{at(3, 1)}, moves: []Cell{{3, 2}},
			after: "..... ..A.. .AAA. .AA.. .....", want: []Robot{at(3, 2)},
		},
		{
			name:   "neither a wall nor the edge closes a loop",
			before: "A.A.. .A... A.A.. .#... .....", robots: []Robot{at(1, 1)}, moves: []Cell{{1, 1}},
			after: "A.A.. .A... A.A.. .#... .....", want: []Robot{at(1, 1)},
		},
		{
			name:   "sealed paint closes a loop",
			before: "..A.. .A... ..AA. ..... .....", sealed: 1, robots: []Robot{at(2, 3)}, moves: []Cell{{1, 3}},
			after: "..A.. .AAA. ..AA. ..... .....", want: []Robot{at(1, 3)},
		},
		{
			name:   "the larger loop swallows the smaller one and its robot",
			before: "AAAAA A.B.A AB.BA A#B.A AA.AA", robots: []Robot{at(4, 1), at(3, 2)}, moves: []Cell{{4, 2}, {3, 2}},
			after: "AAAAA AAAAA AAAAA A#AAA AAAAA", want: []Robot{at(4, 2), at(3, 2).out(Enclosed)},
		},
		{
			name:   "two separate loops both flood, though one robot is out",
			before: ".A...B. A.A.B.B .A...B.", robots: []Robot{at(0, 1), at(0, 5).out(Bombed)}, moves: []Cell{{0, 1}, {}},
			after: ".A...B. AAA.BBB .A...B.", want: []Robot{at(0, 1), at(0, 5).out(Bombed)},
		},
		{
			name:   "a shrink seals the ring after its last paint, and clears the items",
			before: "A.... ..... ..B.. ..... .....", shrinks: true, robots: []Robot{at(0, 0), at(2, 2)}, items: []Item{{Cell{3, 3}, Oil}}, moves: []Cell{{0, 1}, {1, 2}},
			after: "AA... ..B.. ..B.. ..... .....", want: []Robot{at(0, 1).out(Sealed), at(1, 2)},
		},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			p := sketchPosition(test.before, test.robots...)
			p.items, p.sealed = test.items, test.sealed
			if test.shrinks {
				p.turn = p.Period
			}
			untouched := p.clone()
			next, events := p.play(moves(test.moves...))
			if got := strings.Join(next.frame(events).Rows, " "); got != test.after {
				t.Errorf("board\n got %s\nwant %s", got, test.after)
			}
			if diff := cmp.Diff(test.want, next.robots); diff != "" {
				t.Errorf("robots (-want +got):\n%s", diff)
			}
			if !slices.Equal(next.items, test.left) {
				t.Errorf("items = %v, want %v", next.items, test.left)
			}
			if fmt.Sprint(p) != fmt.Sprint(untouched) {
				t.Error("play changed the position that it was given")
			}
		})
	}
}

func TestRuleBookSample(t *testing.T) {
	sample := engine.Map{Text: "7 7 2\n...#...\n.......\n..#.#..\n#.....#\n..#.#..\n.......\n...#...\n"}
	layout, err := ReadLayout(sample)
	if err != nil {
		t.Fatal(err)
	}
	p := newPosition(&layout, 2, 1)
	if got := string(p.input(1, p.wireBoard())); !strings.HasPrefix(got, "7 7 2 0\n-1 -1 B\n1\n-1 -1 A\n. . . # . . .\n") || !strings.HasSuffix(got, ".\n0\n") {
		t.Errorf("first input:\n%s", got)
	}
	for _, turn := range [][]Cell{{{0, 0}, {6, 6}}, {{0, 1}, {5, 6}}, {{0, 2}, {5, 5}}} {
		p, _ = p.play(moves(turn...))
	}
	p.items = []Item{{Cell{2, 5}, Bomb}, {Cell{3, 3}, Speed}}
	want := `7 7 2 3
5 5 B
1
-1 -1 A
a a a # # # #
# . . . . . #
# . # . # . #
# . . . . . #
# . # . # . #
# . . . . B b
# # # # # # b
2
2 5 E
3 3 G
`
	if diff := cmp.Diff(want, string(p.input(1, p.wireBoard()))); diff != "" {
		t.Errorf("MAP.INP (-want +got):\n%s", diff)
	}
	if got := p.scores(); !slices.Equal(got, []int{3, 3}) {
		t.Errorf("scores = %v, want 3 each", got)
	}
}

func TestBadStartGetsASeededOpenCell(t *testing.T) {
	places := map[Cell]bool{}
	for seed := range int64(20) {
		p := sketchPosition("#.# ... #.#", at(-1, -1), at(-1, -1))
		p.turn, p.seed = 0, seed
		actions := []action{{to: Cell{0, 0}, given: true}, {}}
		first, _ := p.play(actions)
		again, _ := p.play(actions)
		if !slices.Equal(first.robots, again.robots) || !p.open(first.robots[0].At) || !p.open(first.robots[1].At) {
			t.Fatalf("seed %d placed %v, then %v", seed, first.robots, again.robots)
		}
		places[first.robots[0].At] = true
	}
	if len(places) < 3 {
		t.Errorf("20 seeds gave only %v", places)
	}
}

func TestItemsAreFairAndStopBeforeTheLastThreeShrinks(t *testing.T) {
	for seed := range int64(30) {
		p := sketchPosition(strings.Repeat("........... ", 11), at(-1, -1), at(-1, -1))
		p.turn, p.Period, p.seed = 0, 3, seed
		var stocked []int
		for !p.over() {
			var events Events
			p, events = p.play(moves(Cell{5, 4}, Cell{4, 5}))
			if !events.Restocked || len(p.items) == 0 {
				continue
			}
			stocked = append(stocked, p.turn-1)
			if len(p.items) != 2 || p.items[0].At == p.items[1].At {
				t.Fatalf("seed %d: items %v", seed, p.items)
			}
			for _, item := range p.items {
				if a, b := item.At.steps(Cell{5, 4}), item.At.steps(Cell{4, 5}); min(a, b) < 2 || abs(a-b) > 1 || !p.open(item.At) {
					t.Fatalf("seed %d: %v is %d and %d steps away", seed, item, a, b)
				}
			}
		}
		if !slices.Equal(stocked, []int{0, 3, 6, 9}) {
			t.Fatalf("seed %d: items came after turns %v", seed, stocked)
		}
	}
}
