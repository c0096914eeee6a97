package playback

import (
	"math"
	"testing"
)

// steps is a timeline whose steps take these seconds.
type steps struct {
	seconds []float64
	live    bool
}

func (s *steps) Steps() int               { return len(s.seconds) }
func (s *steps) Seconds(step int) float64 { return s.seconds[step] }
func (s *steps) Finished() bool           { return !s.live }

func expectAt(t *testing.T, p *Player, want float64) {
	t.Helper()
	if math.Abs(p.Position()-want) > 1e-9 {
		t.Errorf("at %v, want %v", p.Position(), want)
	}
}

func TestEachStepTakesItsOwnTimeAtAnyFrameRate(t *testing.T) {
	for _, frames := range []int{1, 7, 600} {
		p := New(&steps{seconds: []float64{1, 4, 1}}, 16)
		p.Seek(0)
		for range frames {
			p.Advance(2 / float64(frames))
		}
		expectAt(t, p, 1.25)
	}
}

func TestALiveMatchWaitsForItsNextStep(t *testing.T) {
	line := &steps{seconds: []float64{1}, live: true}
	p := New(line, 16)
	p.Advance(99)
	expectAt(t, p, 1)
	if !p.Waiting() {
		t.Error("not waiting")
	}
	line.seconds, line.live = []float64{1, 1}, false
	p.Advance(0.5)
	expectAt(t, p, 1.5)
	p.Advance(99)
	if !p.Done() {
		t.Error("not done")
	}
}

func TestSteppingPausesOnWholePositions(t *testing.T) {
	p := New(&steps{seconds: []float64{1, 1, 1}}, 16)
	p.Seek(1.4)
	p.Step(1)
	p.Advance(99)
	expectAt(t, p, 2)
	p.Step(-1)
	p.Step(-1)
	p.Advance(99)
	expectAt(t, p, 0)
}

func TestSpeedStaysWithinItsRange(t *testing.T) {
	p := New(&steps{}, 16)
	for direction, want := range map[int]float64{1: 16, -1: 0.25} {
		for range 20 {
			p.ChangeSpeed(direction)
		}
		if p.Speed() != want {
			t.Errorf("speed %v, want %v", p.Speed(), want)
		}
	}
}

func TestASkippedOpeningNeverComesBack(t *testing.T) {
	p := New(&steps{seconds: []float64{1, 1}}, 16)
	p.SkipOpening()
	expectAt(t, p, 0)
	p.Step(-1)
	p.Advance(99)
	expectAt(t, p, 0)
	p.Seek(p.End())
	p.Play()
	expectAt(t, p, 0)
}
