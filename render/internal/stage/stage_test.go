package stage

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/replay"
	"gridarena/engine/teamcolour"
	"gridarena/engine/tournament"
	"gridarena/render/internal/scene"
	"gridarena/render/internal/show"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

func wallOf(t *testing.T, game string, matches int) *scene.Scene {
	sample, err := replay.Open("sample:" + game)
	if err != nil {
		t.Fatal(err)
	}
	wall := &scene.Scene{Kind: scene.Wall, Seconds: 30, Game: game, Title: "Cup", Heading: "Round 1"}
	if len(sample.Header.Players) == 1 {
		wall.Kind = scene.Race
	}
	for i := range matches {
		m := scene.Meeting{Replay: "sample:" + game}
		for seat := range sample.Header.Players {
			m.Seats = append(m.Seats, scene.Seat{Name: fmt.Sprint("Đội tuyển số ", i, seat), Outfit: teamcolour.Default(4*i + seat)})
		}
		wall.Matches = append(wall.Matches, m)
	}
	return wall
}

func TestAWallHasEndedBeforeItsResultsCountAsSeen(t *testing.T) {
	for _, game := range games.Names() {
		var s Stage
		wall := wallOf(t, game, 2)
		timing := s.Timing(wall, words.English)
		for i, position := range s.wallPositions(wall, words.English, timing.Results) {
			if timing.Err != nil || position <= s.recordings[i].steps() {
				t.Errorf("%s is at %v of %v steps: %v", game, position, s.recordings[i].steps(), timing.Err)
			}
		}
	}
}

func TestAPictureDependsOnTheAgeAlone(t *testing.T) {
	f := &ui.Frame{Theme: ui.Dark}
	picture := func(s *Stage, of *scene.Scene, ages ...float64) []byte {
		for _, age := range ages {
			f.Start(320, 180)
			s.Draw(f, of, age)
		}
		return slices.Clone(f.Rasterize().Pix)
	}
	for _, of := range []*scene.Scene{wallOf(t, "pacman", 2), {Kind: scene.HowToPlay, Game: "robots", Seconds: 30}} {
		direct := picture(&Stage{}, of, 9)
		if !bytes.Equal(direct, picture(&Stage{}, of, 20, 3, 9)) || bytes.Equal(direct, picture(&Stage{}, of, 12)) {
			t.Errorf("scene %d does not follow its age", of.Kind)
		}
	}
}

func crowdOf(count int) *scene.Scene {
	s := &scene.Scene{Seconds: 14, Rank: 1, Matches: []scene.Meeting{{}}}
	for i := range count {
		name := fmt.Sprint(strings.Repeat("W", 37), i)
		s.Teams = append(s.Teams, scene.Team{Name: name, School: name, Members: name})
		s.After.Rows = append(s.After.Rows, tournament.Row{Name: name, Rank: 1})
		s.Matches[0].Seats = append(s.Matches[0].Seats, scene.Seat{Name: name})
	}
	s.Matches[0].Seats = s.Matches[0].Seats[:min(count, 64)]
	s.After.Rankings = []scene.Ranking{{Rows: s.After.Rows, Line: count / 2}}
	for pairings := 128; pairings > 0; pairings /= 2 {
		if pairings < max(count, 2) {
			s.After.Bracket = append(s.After.Bracket, make([]tournament.Pairing, pairings))
		}
	}
	return s
}

func TestEveryCardIsDrawnForAnyNumberOfTeams(t *testing.T) {
	f := &ui.Frame{Theme: ui.Light, Language: words.Vietnamese}
	for _, count := range []int{1, 2, 5, 13, 25, 256} {
		of := crowdOf(count)
		for of.Kind = scene.Title; of.Kind <= scene.Break; of.Kind++ {
			for _, age := range []float64{3, 13.9, 100} {
				f.Start(320, 180)
				new(Stage).Draw(f, of, age)
				if len(f.Quads) < 2 && of.Kind != scene.HowToPlay {
					t.Errorf("scene %d of %d teams is empty at %v s", of.Kind, count, age)
				}
			}
		}
	}
}

func TestAClearedMazeLeadsARaceWhateverItsScore(t *testing.T) {
	pacman, err := games.Find("pacman")
	if err != nil {
		t.Fatal(err)
	}
	race := wallOf(t, "pacman", 1)
	race.Rules = pacman.Info().Event
	cleared := engine.Standing{Score: 10, Figures: engine.Figures{"cleared": 1}}
	race.Earlier = []scene.Meeting{{Seats: []scene.Seat{{Standing: cleared}}}}
	c := card{Frame: &ui.Frame{}, Scene: race, stage: &Stage{}, age: race.Seconds / 2}
	lines := c.raceLines(c.stage.recordingsOf(race, c.Language))
	if lines[0].Rank != 1 || lines[1].Rank != 2 || lines[1].Score <= cleared.Score || lines[1].Figures != nil {
		t.Errorf("half way through, it has %+v", lines)
	}
}

func TestAWinnerOfTrialsIsShownWithWhatItWonBy(t *testing.T) {
	row := tournament.Row{Points: 8140, Adjustment: -500, Figures: engine.Figures{"cleared": 4}}
	c := card{Frame: &ui.Frame{Theme: ui.Dark}, Scene: &scene.Scene{After: scene.Standings{Figure: "cleared", FigureRanks: true}}}
	status, _ := c.statusOf(row)
	if got := c.standingOf(row); got != "Cleared: 4 · 8140 points" || status != "-500 by decision" {
		t.Errorf("its award reads %q, and its row %q", got, status)
	}
}

func TestAWinnerIsShownWithThePlayOffOrLotThatPlacedIt(t *testing.T) {
	deciders := []scene.Decider{{Teams: []string{"A", "B", "C"}}, {Teams: []string{"B", "C"}, ByLot: true}}
	c := card{Frame: &ui.Frame{Theme: ui.Dark}, Scene: &scene.Scene{After: scene.Standings{Deciders: deciders}}}
	for name, want := range map[string]string{"A": "By a play-off", "B": "By lot, after a level play-off", "D": "0 points"} {
		texts := c.standingTexts(tournament.Row{Name: name}, ui.TextLarge)
		if got := texts[len(texts)-1].words; got != want {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
}

func TestARaceSaysWhatPartsRunsThatLookLevel(t *testing.T) {
	pacman, err := games.Find("pacman")
	if err != nil {
		t.Fatal(err)
	}
	run := func(score, ticks int) scene.Seat {
		return scene.Seat{Standing: engine.Standing{Score: score, Figures: engine.Figures{"cleared": 1, "ticks": ticks}}}
	}
	runs := []scene.Seat{run(1920, 300), run(1920, 310), run(500, 200), run(500, 200)}
	c := card{Frame: &ui.Frame{}, Scene: &scene.Scene{Rules: pacman.Info().Event}}
	for i, want := range []string{"300 ticks", "310 ticks", "", ""} {
		if got := c.tieBreakOf(runs[i], runs); got != want {
			t.Errorf("run %d: got %q, want %q", i, got, want)
		}
	}
}

func TestAWallTellsAVerdictOnlyAfterTheMatchesBeforeIt(t *testing.T) {
	recordings := new(Stage).recordingsOf(wallOf(t, "planes", 3), words.English)
	over := recordings[0].steps() + 1
	if got := verdictsTold(recordings, []float64{over, 5, over}); !slices.Equal(got, []float64{1, 0, 0}) {
		t.Errorf("got %v", got)
	}
}

func TestALiveMatchLastsAsLongAsItsClockAndWhatIsPlayedAfter(t *testing.T) {
	for _, game := range []string{"tiles", "diecut"} {
		sample, err := replay.Open("sample:" + game)
		if err != nil {
			t.Fatal(err)
		}
		match, err := show.New(replay.NewFeed(engine.Record{Header: sample.Header}), words.English)
		if err != nil {
			t.Fatal(err)
		}
		match.Live = func() engine.Live { return engine.Live{Phase: engine.Waiting} }
		var s Stage
		whole, left := s.LiveSeconds(match)
		if left != whole || s.live.length.Turns != float64(len(sample.Turns)) || whole <= s.live.length.Seconds() {
			t.Errorf("%s has %v of %v s to go, with %+v", game, left, whole, s.live.length)
		}
	}
}

func pictureOf(of *scene.Scene, age float64) []byte {
	f := &ui.Frame{Theme: ui.Dark}
	f.Start(640, 360)
	new(Stage).Draw(f, of, age)
	return f.Rasterize().Pix
}

func TestABreakTurnsThroughItsNotesWhateverItsLength(t *testing.T) {
	withSecond := func(note string) []byte {
		return pictureOf(&scene.Scene{Kind: scene.Break, Seconds: 600, Notes: []string{"First", note}}, breakPageSeconds+1)
	}
	if bytes.Equal(withSecond("One"), withSecond("Another")) {
		t.Error("the second note is not shown")
	}
}

func TestAVerdictIsDrawnToItsLastWord(t *testing.T) {
	for _, count := range []int{3, 6, 12} {
		endingIn := func(word string) []byte {
			m := scene.Meeting{Label: "Trận 3/3", Verdict: "Chung cuộc 3 – 0: Những Chiến Binh Bầu Trời Phương Nam " + word, Seats: make([]scene.Seat, 2)}
			return pictureOf(&scene.Scene{Kind: scene.Results, Matches: slices.Repeat([]scene.Meeting{m}, count)}, 5)
		}
		if bytes.Equal(endingIn("thắng"), endingIn("thắnq")) {
			t.Errorf("it is cut off among %d results", count)
		}
	}
}

func TestStandingsSayWhenPointsDoNotRankFirst(t *testing.T) {
	for _, kind := range []scene.Kind{scene.Rankings, scene.Break} {
		quads := func(figureRanks bool) int {
			of := crowdOf(4)
			of.Kind = kind
			of.After.FigureRanks = figureRanks
			f := &ui.Frame{Theme: ui.Dark}
			f.Start(320, 180)
			new(Stage).Draw(f, of, 3)
			return len(f.Quads)
		}
		if quads(true) <= quads(false) {
			t.Errorf("scene %d does not say so", kind)
		}
	}
}
