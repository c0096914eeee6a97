// Package doctor is the screen that shows whether this computer can judge.
package doctor

import (
	"context"
	"path/filepath"
	"time"

	"gridarena/engine"
	"gridarena/engine/doctor"
	"gridarena/engine/store"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/ui"
)

const (
	sideWidth     = 540
	verdictHeight = 420
)

// examiner is doctor.Examine.
type examiner func(context.Context, doctor.Options) (doctor.Report, error)

type screen struct {
	examine examiner
	// folder is the event's, or empty for arena's home.
	folder string
	// then starts the event that is waiting for the test, if there is one.
	then func(f *ui.Frame)
	examination
}

// examination is one run of the test.
type examination struct {
	progress doctor.Progress
	finished bool
	stop     context.CancelFunc

	// arrived holds when each line became known, and share follows the progress smoothly.
	arrived    map[string]float64
	share      float64
	finishedAt float64
	scroll     ui.Scroll
	rowHeight  float64
	// saved takes the hint off its button, where it would cover the notice.
	saved bool
	// seekTrouble scrolls to the first line that failed, once.
	seekTrouble bool
}

// Examine tests this computer, and shows each line as it comes.
func Examine(a *shell.Shell, _ *ui.Frame) { open(a, "", nil) }

func open(a *shell.Shell, folder string, then func(f *ui.Frame)) {
	rememberOffer()
	s := &screen{examine: doctor.Examine, folder: folder, then: then}
	a.Push(s)
	s.start(a)
}

func (s *screen) start(a *shell.Shell) {
	ctx, stop := context.WithCancel(a.Context)
	s.examination = examination{stop: stop, arrived: map[string]float64{}}
	options := doctor.Options{Sandbox: engine.SandboxAuto, Folder: s.folder, Progress: func(p doctor.Progress) {
		a.Later(func(f *ui.Frame) { s.advance(f, p) })
	}}
	a.Background(func() func(*ui.Frame) {
		defer stop()
		report, err := s.examine(ctx, options)
		return func(f *ui.Frame) {
			if err == nil { // else the screen was left
				s.advance(f, doctor.Progress{Report: report})
				s.finished = true
				s.finishedAt = f.Now
				s.seekTrouble = true
			}
		}
	})
}

func (s *screen) advance(f *ui.Frame, p doctor.Progress) {
	s.progress = p
	for _, line := range p.Report.Lines() {
		if _, known := s.arrived[line.Name]; !known {
			s.arrived[line.Name] = f.Now
		}
	}
}

// Close implements shell.Closer.
func (s *screen) Close(*shell.Shell) { s.stop() }

// Update implements shell.Screen.
func (s *screen) Update(a *shell.Shell, f *ui.Frame) string {
	title := f.T("This computer")
	bar, body := a.Page(f, title)
	side := body.CutLeft(sideWidth)
	body.CutLeft(ui.Margin)
	s.drawVerdict(f, side.CutTop(verdictHeight))
	side.CutTop(ui.Gap)
	s.drawFacts(a, f, side)
	s.drawLines(f, body)
	s.drawTools(a, f, bar)
	return title
}

func (s *screen) drawTools(a *shell.Shell, f *ui.Frame, bar canvas.Rect) {
	if s.then != nil {
		isReady := s.finished && s.progress.Report.OK()
		clicked := f.Tool(&bar, ui.Button{Text: f.T("Start the event"), Icon: ui.IconPlay, Primary: isReady})
		entered := isReady && f.Pressed("Enter")
		if clicked || entered {
			a.Pop()
			s.then(f)
			return
		}
	}
	save := ui.Button{Text: f.T("Save report"), Icon: ui.IconFile, Disabled: !s.finished}
	if !s.saved {
		save.Hint = f.T("One zip to send for help. It holds no token and no team's file.")
	}
	if f.Tool(&bar, save) {
		s.save(a)
	}
	if f.Tool(&bar, ui.Button{Text: f.T("Test again"), Disabled: !s.finished}) {
		s.start(a)
	}
}

func (s *screen) save(a *shell.Shell) {
	s.saved = true
	report := s.progress.Report
	folder := store.Home()
	if !store.Writable(folder) {
		folder = store.UserHome()
	}
	path := store.Unused(filepath.Join(folder, "doctor-"+time.Now().Format(time.DateOnly)+".zip"))
	a.Background(func() func(*ui.Frame) {
		err := report.Save(path)
		return func(f *ui.Frame) {
			if err == nil {
				a.Reveal(f, folder)
			}
			a.Saved(f, path, err)
		}
	})
}
