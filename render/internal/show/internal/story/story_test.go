package story

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gridarena/render/internal/boards/board"
)

func tell(steps []board.Step) *Story {
	s := New()
	for _, step := range steps {
		s.Add(step)
	}
	return s
}

// quietSteps take a second each.
func quietSteps(count int) []board.Step {
	steps := make([]board.Step, count)
	for i := range steps {
		steps[i] = board.Step{Seconds: 1, Seats: make([]board.Seat, 2), Final: i == count-1}
	}
	return steps
}

func randomSteps(seed uint64) []board.Step {
	random := rand.New(rand.NewPCG(seed, 0))
	steps, scores := quietSteps(150), [2]int{}
	for i := range steps {
		scores[random.IntN(2)] += random.IntN(5)
		steps[i].Seats[0].Score, steps[i].Seats[1].Score = scores[0], scores[1]
		steps[i].Seconds, steps[i].Decided = 0.2+random.Float64()/2, i > 120
		if random.IntN(8) == 0 {
			steps[i].Captions = []board.Caption{{Weight: board.Weight(random.IntN(3)), Phase: random.Float64(), Banner: "!"}}
		}
	}
	return steps
}

func near(a, b float64) bool { return math.Abs(a-b) < 1e-6 }

func TestLaterStepsNeverChangeThePace(t *testing.T) {
	steps := randomSteps(1)
	whole := tell(steps)
	for count := range steps {
		part := tell(steps[:count])
		for pace := range paces {
			if part.Time(float64(count), pace) != whole.Time(float64(count), pace) {
				t.Fatalf("pace %d knows more than %d steps", pace, count)
			}
		}
	}
}

func TestADecidedMatchHurriesFromTheNextStepButNotItsEnd(t *testing.T) {
	steps := quietSteps(6)
	for i := 2; i < len(steps); i++ {
		steps[i].Decided = true
	}
	s := tell(steps)
	for step, want := range []float64{1, 1, 1, hurried, hurried, 1} {
		if got := s.Seconds(step, Natural); !near(got, want) || s.Seconds(step, Even) != 1 {
			t.Errorf("step %d takes %v, want %v", step, got, want)
		}
	}
}

func TestHighlightsSlowDownForBigMomentsThatAreNotTooClose(t *testing.T) {
	steps := quietSteps(40)
	for _, big := range []int{10, 13, 25} {
		steps[big].Captions = []board.Caption{{Weight: board.Big}}
	}
	for i := 28; i < len(steps); i++ {
		steps[i].Seats[1].Out = true
	}
	s := tell(steps)
	var atNormalSpeed []int
	for step := range steps {
		if near(s.Seconds(step, Highlights), 1) {
			atNormalSpeed = append(atNormalSpeed, step)
		}
	}
	if want := []int{0, 10, 25, 28, 39}; !slices.Equal(atNormalSpeed, want) {
		t.Errorf("got %v, want %v", atNormalSpeed, want)
	}
}

func TestFittedHighlightsFillTheirTimeAndKeepTheEnd(t *testing.T) {
	for seed := range uint64(20) {
		s := tell(randomSteps(seed))
		last := s.Steps() - 1
		for _, seconds := range []float64{3, 16, 40} {
			s.Fit(seconds)
			if got := s.Time(float64(s.Steps()), Fitted); !near(got, seconds) {
				t.Errorf("seed %d: %v seconds, want %v", seed, got, seconds)
			}
			if !near(s.Seconds(last, Fitted), s.Seconds(last, Even)) {
				t.Errorf("seed %d: the end is hurried in %v seconds", seed, seconds)
			}
		}
	}
	short := tell(quietSteps(3))
	short.Fit(16)
	if got := short.Time(3, Fitted); got > 3 {
		t.Errorf("three seconds are drawn out to %v", got)
	}
}

func TestPositionUndoesTime(t *testing.T) {
	s := tell(randomSteps(2))
	for pace := range paces {
		for position := 0.0; position <= 150; position += 0.75 {
			if got := s.Position(s.Time(position, pace), pace); !near(got, position) {
				t.Fatalf("pace %d: %v comes back as %v", pace, position, got)
			}
		}
	}
}

func TestWhichWordsStand(t *testing.T) {
	said := func(text string, weight board.Weight, phase float64) board.Caption {
		return board.Caption{Text: text, Banner: text, Weight: weight, Phase: phase}
	}
	steps := quietSteps(12)
	steps[1].Captions = []board.Caption{said("aside", board.Notable, 0.9), said("bomb", board.Big, 0.5)}
	steps[6].Captions = []board.Caption{said("loop", board.Big, 0), said("one out", board.Big, 0.5), said("two out", board.Big, 0.5)}
	s := tell(steps)
	for _, c := range []struct {
		position float64
		caption  string
		banners  []string
	}{
		{1.4, "", nil},
		{1.6, "bomb", []string{"bomb"}},
		{2.5, "bomb", []string{"bomb"}},
		{3.7, "aside", nil},
		{6.2, "loop", []string{"loop"}},
		{7, "two out", []string{"one out", "two out"}},
	} {
		caption, _, _ := s.Caption(c.position, Even)
		marks, _ := s.Banners(c.position, Even)
		var banners []string
		for _, m := range marks {
			banners = append(banners, m.Banner)
		}
		if caption.Text != c.caption || !slices.Equal(banners, c.banners) {
			t.Errorf("at %v: %q and %q, want %q and %q", c.position, caption.Text, banners, c.caption, c.banners)
		}
	}
}

func TestFastPlayLeavesBannersBehind(t *testing.T) {
	steps := quietSteps(40)
	for _, big := range []int{10, 14} {
		steps[big].Captions = []board.Caption{{Weight: board.Big, Banner: "!", Phase: 0.9}}
	}
	s := tell(steps)
	if marks, _ := s.Banners(15, Highlights); len(marks) != 1 || marks[0].Step != 10 {
		t.Errorf("got %v, want only the banner of the highlight", marks)
	}
	if marks, _ := s.Banners(17, Highlights); len(marks) != 0 {
		t.Errorf("%v still stands six turns on", marks)
	}
}
