package show

import (
	"math"
	"slices"
	"testing"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/replay"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/boards/board/boardtest"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/show/internal/story"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

func TestRanksAgreeWithTheScoresBesideThem(t *testing.T) {
	for _, game := range []string{"robots", "tiles"} {
		s, _ := sampleShow(t, game)
		for position := 0.0; position < s.Player.End(); position += 0.13 {
			m := s.momentAt(position, board.Broadcast)
			for a := range m.seats {
				for b := range m.seats {
					if m.seats[a].Score > m.seats[b].Score && m.ranks[a] >= m.ranks[b] {
						t.Fatalf("%s at %v: %v are ranked %v", game, position, m.seats, m.ranks)
					}
				}
			}
		}
	}
}

func TestTheLastRanksAreTheResults(t *testing.T) {
	for _, game := range games.Names() {
		s, _ := sampleShow(t, game)
		var want []int
		for _, player := range s.Record().Result.Players {
			want = append(want, player.Rank)
		}
		if got := s.momentAt(s.Player.End(), board.Broadcast).ranks; !slices.Equal(got, want) {
			t.Errorf("%s: ranked %v, want %v", game, got, want)
		}
	}
}

func TestTheResultStandsBesideTheFinalBoard(t *testing.T) {
	s, _ := sampleShow(t, "robots")
	last := boardtest.Draw(func(f *ui.Frame) { s.DrawAt(f, s.Player.End()-1) })
	result := boardtest.Draw(func(f *ui.Frame) { s.DrawAt(f, s.Player.End()) })
	f := boardtest.NewFrame()
	stage, side := f.Bounds().Share(0.55), f.Bounds().Share(0.4).Off(f.Bounds().W*0.6, 0)
	for y := 0.0; y < 1; y += 0.01 {
		for x := 0.0; x < 1; x += 0.01 {
			if at := stage.At(x, y); last.At(at) != result.At(at) {
				t.Fatalf("the result covers the board at %v", at)
			}
		}
	}
	winner := ui.Dark.Seat(s.winners()[0])
	if before, after := last.Count(side, winner), result.Count(side, winner); after < before*3/2 {
		t.Errorf("the winner's colour grows only from %d to %d pixels", before, after)
	}
}

func TestABannerStandsBesideItsMomentAndGoes(t *testing.T) {
	s, _ := sampleShow(t, "robots")
	stage := canvas.Rect{W: 1000, H: 1000}
	mark := s.story.Marks()[slices.IndexFunc(s.story.Marks(), func(m story.Mark) bool { return m.Banner != "" })]
	plateAfter := func(seconds float64) int {
		m := s.momentAt(s.PositionAt(s.SecondsAt(mark.Position())+seconds), board.Whole)
		target := s.board.Grids(boardtest.NewFrame(), stage, m.Moment)[0].Around(mark.Place)
		ink := func(banners bool) int {
			m.Banners = banners
			return boardtest.Draw(func(f *ui.Frame) { s.drawStage(f, stage, m) }).Count(target.Inset(-150), ui.Ink)
		}
		return ink(true) - ink(false)
	}
	if before, during := plateAfter(-0.05), plateAfter(0.3); before != 0 || during < 2000 {
		t.Errorf("the banner covers %d pixels before its moment, and %d in it", before, during)
	}
	final := s.momentAt(s.Player.End(), board.Whole)
	if marks, _ := s.story.Banners(final.Position(), s.pace()); len(marks) > 0 {
		t.Errorf("%q still stands at the end", marks[0].Banner)
	}
}

func TestAWallsTileKeepsToItsPlaceAndShowsEverySeat(t *testing.T) {
	tile := canvas.Rect{X: 200, Y: 200, W: 600, H: 460}
	empty := boardtest.Draw(func(*ui.Frame) {})
	for _, game := range games.Names() {
		s, _ := sampleShow(t, game)
		for _, position := range []float64{0, s.Player.End() / 2, s.Player.End()} {
			picture := boardtest.Draw(func(f *ui.Frame) { s.DrawCompact(f, tile, position) })
			for seat := range s.Record().Header.Players {
				if picture.Count(tile, ui.Dark.Seat(seat)) == 0 {
					t.Errorf("%s at %v: seat %d is missing", game, position, seat)
				}
			}
			around := tile.Inset(-6)
			for share := 0.0; share < 1; share += 0.01 {
				for _, at := range []canvas.Point{around.At(share, 0), around.At(share, 1), around.At(0, share), around.At(1, share)} {
					if picture.At(at) != empty.At(at) {
						t.Fatalf("%s at %v: draws outside, at %v", game, position, at)
					}
				}
			}
		}
	}
}

// secondsToPlay lets the Player play the match from its first step.
func secondsToPlay(s *Show) float64 {
	const frame = 0.01
	s.Player.Seek(0)
	seconds := 0.0
	for ; !s.Player.Done(); seconds += frame {
		s.Player.Advance(frame)
	}
	return seconds
}

func TestAMatchTakesAsLongAsItsMeasuresSay(t *testing.T) {
	for _, game := range games.Names() {
		s, _ := sampleShow(t, game)
		measures := s.Measures()
		expect := func(cut string, want float64) {
			if got := secondsToPlay(s); math.Abs(got-want) > 0.05 || s.PositionAt(want+0.01) != s.Player.End() {
				t.Errorf("%s %s: plays for %v seconds, want %v", game, cut, got, want)
			}
		}
		s.Paced = true
		expect("in full", measures.Full)
		s.Highlights = true
		expect("as highlights", measures.Highlights)
		s.FitHighlights(20)
		if err := s.rebuild(words.Vietnamese); err != nil {
			t.Fatal(err)
		}
		expect("fitted, after a change of language", 20)
	}
}

func TestADecidedMatchHurriesExceptInTheInspector(t *testing.T) {
	s, err := New(replay.NewFeed(boardtest.Play(t, "robots", "meadow", 1, "greedy", "random")), words.English)
	if err != nil {
		t.Fatal(err)
	}
	broadcast := secondsToPlay(s)
	if err := s.Inspect(boardtest.NewFrame()); err != nil {
		t.Fatal(err)
	}
	if inspected := secondsToPlay(s); broadcast > inspected-2 {
		t.Errorf("%v seconds in the broadcast, and %v in the inspector", broadcast, inspected)
	}
}

func TestTheGraphsScaleHasRoundNumbers(t *testing.T) {
	for _, c := range []struct {
		scale scale
		want  []int
	}{
		{scale{high: 10}, []int{0, 5, 10}},
		{scale{high: 83}, []int{0, 50}},
		{scale{low: -25, high: 45}, []int{-20, 0, 20, 40}},
		{scale{high: 2}, []int{0, 1, 2}},
	} {
		if got := c.scale.ticks(4); !slices.Equal(got, c.want) {
			t.Errorf("%+v: got %v, want %v", c.scale, got, c.want)
		}
	}
}

func TestTheControlsAndTheWindowsButtonsCoverNothing(t *testing.T) {
	const widestTools = 760
	empty := boardtest.Draw(func(*ui.Frame) {})
	for _, game := range games.Names() {
		s, _ := sampleShow(t, game)
		for _, position := range []float64{-0.5, 0, math.Floor(s.Player.End() / 2), s.Player.End()} {
			m := s.momentAt(position, board.Broadcast)
			var places layout
			picture := boardtest.Draw(func(f *ui.Frame) {
				places = s.arrange(f, m, 1)
				if position < 0 {
					s.drawOpening(f, position+1, "", 1)
					return
				}
				s.drawStage(f, places.stage, m)
				places.drawPanels()
			})
			for _, free := range []canvas.Rect{places.controls, {W: widestTools, H: ToolsBottom}} {
				if changed := picture.Differences(empty, free); changed > 0 {
					t.Errorf("%s at %v: %d pixels lie under %v", game, position, changed, free)
				}
			}
		}
	}
}

func TestARunStandsByItsResultOnlyOnceItHasEnded(t *testing.T) {
	s, _ := sampleShow(t, "pacman")
	end := float64(s.board.Steps())
	if running := s.StandingAt(end-1, 0); running.Figures != nil || running.Score == 0 {
		t.Errorf("before the end it stands at %+v", running)
	}
	cleared := s.StandingAt(end, 0)
	if s.Info().Event.Lead(cleared, engine.Standing{Score: cleared.Score + 1}) <= 0 {
		t.Errorf("%+v is not ahead of a higher score in an uncleared maze", cleared)
	}
}

func TestPacManShowsOnlyScoresThatHeHad(t *testing.T) {
	s, _ := sampleShow(t, "pacman")
	had := map[int]bool{0: true}
	for _, turn := range s.Record().Turns {
		had[turn.Scores[0]] = true
	}
	for position := 0.0; position < s.Player.End(); position += 0.07 {
		if score := s.StandingAt(position, 0).Score; !had[score] {
			t.Fatalf("%d at %v", score, position)
		}
	}
}

func TestAVerdictComesWithTheResultAndNoSooner(t *testing.T) {
	for _, game := range []string{"planes", "tiles"} {
		s, _ := sampleShow(t, game)
		pictures := func() (last, result boardtest.Picture) {
			last = boardtest.Draw(func(f *ui.Frame) { s.DrawAt(f, s.Player.End()-1) })
			return last, boardtest.Draw(func(f *ui.Frame) { s.DrawAt(f, s.Player.End()) })
		}
		plainLast, plainResult := pictures()
		s.Verdict = "Overall 2 – 1: A wins"
		last, result := pictures()
		screen := boardtest.NewFrame().Bounds()
		if last.Differences(plainLast, screen) > 0 || result.Count(screen, crownColor) <= 2*plainResult.Count(screen, crownColor) {
			t.Errorf("%s tells it early, or not at all", game)
		}
	}
}
