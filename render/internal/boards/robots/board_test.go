package robots

import (
	"slices"
	"testing"

	"gridarena/engine"
	rules "gridarena/engine/games/robots"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/boards/board/boardtest"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

var stage = canvas.Rect{X: 20, Y: 20, W: 1040, H: 1040}

func played(t *testing.T, mapName string, seed int64, bots ...string) (*Board, engine.Result) {
	t.Helper()
	record := boardtest.Play(t, "robots", mapName, seed, bots...)
	return boardtest.Load[*Board](t, New, record), *record.Result
}

func TestWhenAMatchIsDecided(t *testing.T) {
	layout, err := rules.ReadLayout(engine.Map{Text: "5 5 5\n.....\n.....\n.....\n.....\n.....\n"})
	if err != nil {
		t.Fatal(err)
	}
	in, out := rules.Robot{}, rules.Robot{Out: rules.Bombed}
	// One ring is sealed, which leaves nine open cells.
	for _, c := range []struct {
		name   string
		rows   []string
		robots []rules.Robot
		want   bool
	}{
		{"ten sealed cells ahead", []string{"AAAAA", ".....", ".BBB.", ".....", "AAAAA"}, []rules.Robot{in, in}, true},
		{"nine could be drawn", []string{"AAAAA", ".....", ".BBB.", ".....", "AAAA."}, []rules.Robot{in, in}, false},
		{"the last robot leads", []string{"BB...", ".AAA.", ".....", ".....", "....."}, []rules.Robot{in, out}, true},
		{"the last robot can catch up", []string{"BBBBB", ".AAA.", ".....", ".....", "....."}, []rules.Robot{in, out}, false},
		{"the last robot cannot", []string{"BBBBB", ".AAA.", ".....", ".....", "BBBBB"}, []rules.Robot{in, out}, true},
		{"second place is open", []string{"AAAAA", ".BB..", ".....", ".C...", "AAAAA"}, []rules.Robot{out, in, in}, false},
	} {
		if got := decided(&layout, rules.Frame{Rows: c.rows, Rings: 1, Robots: c.robots}); got != c.want {
			t.Errorf("%s: decided is %v", c.name, got)
		}
	}
}

func TestTheLeaderOfADecidedMatchWins(t *testing.T) {
	hurried := 0
	for seed := range int64(30) {
		bots := []string{"greedy", "greedy", "random", "greedy"}[:2+seed%3]
		b, result := played(t, "", seed, bots...)
		for i := range b.Steps() - 1 {
			if !b.Step(i).Decided {
				continue
			}
			hurried++
			seats := b.Step(i).Seats
			best := slices.MaxFunc(seats, func(a, b board.Seat) int { return a.Score - b.Score }).Score
			for seat, player := range result.Players {
				if (player.Rank == 1) != (seats[seat].Score == best) {
					t.Fatalf("seed %d is decided in turn %d at %v, but ends %v", seed, i, seats, result.Players)
				}
			}
		}
	}
	if hurried < 100 {
		t.Errorf("only %d turns of 30 matches were hurried", hurried)
	}
}

func TestTheCameraClosesInSmoothlyKeepsTheRobotsAndPullsBack(t *testing.T) {
	f := boardtest.NewFrame()
	for _, mapName := range []string{"citadel", "causeway"} {
		b, _ := played(t, mapName, 1, "greedy", "greedy")
		whole := b.Grids(f, stage, board.Moment{})[0]
		last, closest := whole, 0.0
		for position := 0.0; position <= float64(b.Steps()); position += 1.0 / 64 {
			at := board.At(position, b.Steps())
			if b.Grids(f, stage, at)[0] != whole {
				t.Fatalf("%s: the whole board moves at %v", mapName, position)
			}
			at.Framing = board.Broadcast
			grid := b.Grids(f, stage, at)[0]
			if change := grid.Size / last.Size; change > 1.2 || change < 0.8 {
				t.Fatalf("%s: the camera jumps at %v", mapName, position)
			}
			for _, robot := range b.turns[at.Step+1].Robots {
				if robot.Out == "" && !grid.Window.Contains(grid.Middle(robot.At.Row(), robot.At.Col())) {
					t.Fatalf("%s: a robot is out of view at %v", mapName, position)
				}
			}
			last, closest = grid, max(closest, grid.Size)
		}
		if closest < 1.35*whole.Size || last.Size != whole.Size {
			t.Errorf("%s: cells go from %v to %v, and end at %v", mapName, whole.Size, closest, last.Size)
		}
	}
}

func TestTagsOfRobotsSideBySideTakeDifferentSides(t *testing.T) {
	b, _ := played(t, "citadel", 1, "random", "random")
	now := turn{Frame: rules.Frame{Robots: []rules.Robot{{At: rules.Cell{9, 9}}, {At: rules.Cell{9, 10}}}}}
	if sides := b.placeTags(&now, &turn{}); sides[0] == sides[1] {
		t.Errorf("both tags are on side %d", sides[0])
	}
}

func TestATagKeepsAwayFromARobotThatIsGoingOut(t *testing.T) {
	b, _ := played(t, "duel", 1, "random", "random")
	robots := []rules.Robot{{At: rules.Cell{4, 4}, Out: rules.Bombed}, {At: rules.Cell{5, 4}}}
	now := turn{Frame: rules.Frame{Robots: robots}, bursts: map[int]board.Span{0: {}}}
	sides := b.placeTags(&now, &turn{tags: []board.Side{board.Below, board.Above}})
	if sides[0] != board.Above || sides[1] != board.Below {
		t.Errorf("the upper tag is on side %d, and the lower on side %d", sides[0], sides[1])
	}
}

func TestNoTagEverTouchesAnotherRobotAndNearlyAllShow(t *testing.T) {
	for _, mapName := range []string{"duel", "meadow"} {
		b, _ := played(t, mapName, 2, "greedy", "greedy", "greedy", "greedy")
		standing, named := 0.0, 0.0
		for step := range b.Steps() {
			for _, phase := range []float64{0.1, 0.2, 0.4, 0.6, 0.8, 1} {
				f := boardtest.NewFrame()
				at := board.Moment{Step: step, Phase: phase, Framing: board.Broadcast}
				s := b.sceneAt(f, b.Grids(f, stage, at)[0], at)
				robots := s.drawRobots()
				tags := s.tagsOf(robots, b.tagNames)
				for _, tag := range tags {
					touches := func(r figure) bool { return r.seat != tag.seat && board.Overlap(tag.place, r.body()) > 0 }
					if slices.ContainsFunc(robots, touches) {
						t.Errorf("%s at %+v: the tag of seat %d is on another robot", mapName, at, tag.seat)
					}
					named += min(tag.opacity, 1)
				}
				standing += float64(len(robots))
			}
		}
		t.Log(mapName, named/standing)
		if named < 0.9*standing {
			t.Errorf("%s: %.0f of %.0f robots are named", mapName, named, standing)
		}
	}
}

func TestATagLeavesASideOnWhichAnItemLies(t *testing.T) {
	b, _ := played(t, "citadel", 1, "random", "random")
	robots := []rules.Robot{{At: rules.Cell{9, 9}}, {Out: rules.Bombed}}
	now := turn{Frame: rules.Frame{Robots: robots, Items: []rules.Item{{Kind: rules.Bomb, At: rules.Cell{8, 10}}}}}
	if side := b.placeTags(&now, &turn{})[0]; side != board.Below {
		t.Errorf("it is on side %d", side)
	}
}

func TestAnItemShowsOverATagThatPassesIt(t *testing.T) {
	b, _ := played(t, "duel", 1, "random", "random")
	at := board.Moment{Phase: 1, Framing: board.Broadcast}
	robots := []figure{{at: stage.Center(), size: 60}}
	var item drawnItem
	tagged := boardtest.Draw(func(f *ui.Frame) {
		s := b.sceneAt(f, b.Grids(f, stage, at)[0], at)
		item = drawnItem{kind: rules.Bomb, at: s.tagsOf(robots, b.tagNames)[0].place.Center(), size: 60}
		s.drawTags(robots, []drawnItem{item}, b.tagNames)
	})
	alone := boardtest.Draw(func(f *ui.Frame) { drawItem(f, item.kind, item.at, item.size) })
	if hidden := tagged.Differences(alone, item.body().Scaled(0.5)); hidden > 0 {
		t.Errorf("%d of its pixels are hidden", hidden)
	}
}

func TestTheFinalBoardShowsEveryPaintedCellInItsColour(t *testing.T) {
	b, result := played(t, "meadow", 2, "greedy", "greedy", "greedy", "greedy")
	at := board.Moment{Step: b.Steps() - 1, Phase: 1, Framing: board.Broadcast}
	picture := boardtest.Draw(func(f *ui.Frame) { b.Draw(f, stage, at) })
	grid := b.Grids(boardtest.NewFrame(), stage, at)[0]
	for seat, player := range result.Players {
		paint, count := ui.Dark.Seat(seat).Mix(ui.Dark.Cell, paintShade), 0
		for cell := range grid.Rows * grid.Cols {
			if boardtest.Distance(picture.At(grid.Cell(cell/grid.Cols, cell%grid.Cols).At(0.2, 0.5)), paint) < 0.05 {
				count++
			}
		}
		if count != player.Score {
			t.Errorf("seat %d shows on %d cells, and scored %d", seat, count, player.Score)
		}
	}
}

func TestTheSmallMapComesOnlyWithTheCamera(t *testing.T) {
	b, _ := played(t, "meadow", 2, "greedy", "greedy")
	area := canvas.Rect{X: 100, Y: 100, W: 760, H: 260}
	for _, c := range []struct {
		at    board.Moment
		shown bool
	}{
		{board.Moment{Step: 3, Phase: 1, Framing: board.Broadcast}, false},
		{board.Moment{Step: b.Steps() - 2, Phase: 1, Framing: board.Broadcast}, true},
		{board.Moment{Step: b.Steps() - 2, Phase: 1, Framing: board.Whole}, false},
	} {
		var left canvas.Rect
		picture := boardtest.Draw(func(f *ui.Frame) { left = b.drawOverview(f, area, c.at) })
		if painted := picture.Count(area, ui.Dark.Seat(0)) > 0; painted != c.shown || (left != area) != c.shown {
			t.Errorf("%+v: painted is %v, and %v is left", c.at, painted, left)
		}
	}
}

func TestTagsTellTeamsOfOneSchoolApart(t *testing.T) {
	got := tagNames([]engine.Player{
		{Name: "Trường THPT Chuyên Lê Hồng Phong Đội Một"}, {Name: "Trường THPT Chuyên Lê Hồng Phong Đội Hai"},
		{Name: "Northern Lights Robotics Club"}, {Name: "Tide"},
	})
	if want := []string{"…Phong Đội Một", "…Phong Đội Hai", "Northern Lights…", "Tide"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestThePillAgreesWithTheCaptionAsTheBorderShuts(t *testing.T) {
	b, _ := played(t, "meadow", 2, "greedy", "greedy")
	shut := b.layout.Period
	for step, want := range map[int]board.Alert{
		shut - 1: {Text: "Border closes in 1", Urgent: true},
		shut:     {Text: "Border closes now", Urgent: true},
		shut + 1: {Text: b.F("Border closes in %d", shut-1)},
	} {
		if got := b.Step(step).Alert; got != want {
			t.Errorf("turn %d: got %+v, want %+v", step, got, want)
		}
	}
}
