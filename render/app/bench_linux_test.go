package app

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"testing"
	"time"

	"gridarena/engine"
	"gridarena/engine/games/diecut"

	"github.com/hajimehoshi/ebiten/v2"
	"golang.org/x/sys/unix"

	"gridarena/engine/games"
	"gridarena/engine/replay"
	"gridarena/engine/teamcolour"
	"gridarena/render/internal/scene"
	"gridarena/render/internal/show"
	"gridarena/render/internal/stage"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/window"
	"gridarena/render/internal/words"
)

// timedWindow is the real window, with the CPU time of Update and Draw counted. The software
// renderer of Xvfb works on other threads, as a graphics card would.
type timedWindow struct {
	*window.Window
	frames chan func(f *ui.Frame)
	spent  chan time.Duration
	draw   func(f *ui.Frame)
	update time.Duration
}

type contentFunc func(f *ui.Frame)

func (c contentFunc) Update(f *ui.Frame) window.State {
	c(f)
	return window.State{}
}

func cpuTime(work func()) time.Duration {
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	var before, after unix.Timespec
	_ = unix.ClockGettime(unix.CLOCK_THREAD_CPUTIME_ID, &before)
	work()
	_ = unix.ClockGettime(unix.CLOCK_THREAD_CPUTIME_ID, &after)
	return time.Duration(after.Nano() - before.Nano())
}

func (w *timedWindow) Update() (err error) {
	w.draw = <-w.frames
	if w.draw == nil {
		return ebiten.Termination
	}
	w.update = cpuTime(func() { err = w.Window.Update() })
	return err
}

func (w *timedWindow) Draw(screen *ebiten.Image) {
	w.spent <- w.update + cpuTime(func() { w.Window.Draw(screen) })
}

var (
	timed      = &timedWindow{frames: make(chan func(*ui.Frame)), spent: make(chan time.Duration)}
	benchFrame = &ui.Frame{Theme: ui.Dark, Language: words.English}
)

// TestMain gives the main thread to the window when make bench has started a display.
func TestMain(m *testing.M) {
	if os.Getenv("ARENA_BENCH_WINDOW") == "" {
		os.Exit(m.Run())
	}
	go func() { os.Exit(m.Run()) }()
	var err error
	if timed.Window, err = window.New(context.Background(), benchFrame, contentFunc(func(f *ui.Frame) { timed.draw(f) })); err == nil {
		ebiten.SetWindowSize(1920, 1080)
		ebiten.SetTPS(ebiten.SyncWithFPS)
		err = ebiten.RunGame(timed)
	}
	panic(err)
}

// measureFrames draws 30 frames, as t runs from 0 to 1, once unmeasured to fill the atlas.
func measureFrames(b *testing.B, draw func(f *ui.Frame, t float64)) {
	if os.Getenv("ARENA_BENCH_WINDOW") == "" {
		b.Skip("needs the display that make bench starts")
	}
	const count = 30
	pass := func() (times []time.Duration) {
		for i := range count {
			timed.frames <- func(f *ui.Frame) { draw(f, float64(i+1)/count) }
			times = append(times, <-timed.spent)
		}
		return times
	}
	pass()
	var times []time.Duration
	for b.Loop() {
		times = append(times, pass()...)
	}
	slices.Sort(times)
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(times[len(times)/2].Seconds()*1000, "median-ms")
	b.ReportMetric(times[len(times)-1].Seconds()*1000, "worst-ms")
	b.ReportMetric(float64(len(benchFrame.Batches)), "draw-calls")
}

func measureStep(b *testing.B, s *show.Show, from, length float64) {
	s.Player.Pause()
	measureFrames(b, func(f *ui.Frame, t float64) {
		s.Player.Seek(from + length*t)
		if _, err := s.Update(f); err != nil {
			b.Error(err)
		}
	})
}

// BenchmarkFrame plays the step of each sample that draws most: in Robot Battle, a flood.
func BenchmarkFrame(b *testing.B) {
	b.Run("baseline-empty", func(b *testing.B) { measureFrames(b, func(*ui.Frame, float64) {}) })
	for _, game := range games.Names() {
		b.Run(game, func(b *testing.B) {
			r, err := replay.Open("sample:" + game)
			if err != nil {
				b.Fatal(err)
			}
			s, err := show.OfReplay(r, words.English)
			if err != nil {
				b.Fatal(err)
			}
			f, busiest, most := &ui.Frame{Theme: ui.Dark}, 0.0, 0
			for step := 0.0; step < s.Player.End()-1; step++ {
				f.Start(1920, 1080)
				s.DrawAt(f, step+0.7)
				if len(f.Quads) > most {
					busiest, most = step, len(f.Quads)
				}
			}
			measureStep(b, s, busiest, 1)
		})
	}
}

// BenchmarkWall plays through the show's wall of six samples of each game.
func BenchmarkWall(b *testing.B) {
	for _, game := range games.Names() {
		b.Run(game, func(b *testing.B) {
			r, err := replay.Open("sample:" + game)
			if err != nil {
				b.Fatal(err)
			}
			wall := &scene.Scene{Kind: scene.Wall, Seconds: 30, Title: "Cup", Heading: "Round 1"}
			match := scene.Meeting{Replay: "sample:" + game}
			for seat, player := range r.Header.Players {
				match.Seats = append(match.Seats, scene.Seat{Name: player.Name, Outfit: teamcolour.Default(seat)})
			}
			if len(match.Seats) == 1 {
				wall.Kind = scene.Race
			}
			wall.Matches = slices.Repeat([]scene.Meeting{match}, 6)
			var s stage.Stage
			measureFrames(b, func(f *ui.Frame, t float64) { s.Draw(f, wall, t*wall.Seconds) })
		})
	}
}

// BenchmarkRace plays the middle of a race of eight 256x256 answers at normal speed, 60 frames a
// second, and then its last cut, which is slow and moves every piece.
func BenchmarkRace(b *testing.B) {
	game, dir := diecut.Game{}, b.TempDir()
	text, _ := game.NewMap(1, engine.Settings{{Key: "width", Value: "256"}, {Key: "height", Value: "256"}})
	answer, err := game.Info().Builtins[1].New(1, nil).Answer(engine.Ask{Given: []engine.File{{Data: []byte(text)}}})
	problemPath, answerPath := filepath.Join(dir, "problem.json"), filepath.Join(dir, "answer.json")
	if err := errors.Join(err, os.WriteFile(problemPath, []byte(text), 0o600), os.WriteFile(answerPath, answer, 0o600)); err != nil {
		b.Fatal(err)
	}
	var before, after runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&before)
	r, err := replay.Stage(game, problemPath, slices.Repeat([]string{answerPath}, 8))
	if err != nil {
		b.Fatal(err)
	}
	s, err := show.OfReplay(r, words.English)
	if err != nil {
		b.Fatal(err)
	}
	runtime.GC()
	runtime.ReadMemStats(&after)
	b.Run("middle", func(b *testing.B) {
		s.Player.Seek(s.Player.End() / 2)
		measureFrames(b, func(f *ui.Frame, _ float64) {
			f.Elapsed = 1.0 / 60
			if _, err := s.Update(f); err != nil {
				b.Error(err)
			}
		})
		b.ReportMetric(s.Player.End()-1, "cuts")
		b.ReportMetric(float64(after.HeapAlloc-before.HeapAlloc)/(1<<20), "MiB")
	})
	b.Run("last-cut", func(b *testing.B) { measureStep(b, s, s.Player.End()-2, 1) })
}
