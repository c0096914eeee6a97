// Package replays is the list of recorded matches.
package replays

import (
	"cmp"
	"slices"
	"strings"

	"gridarena/engine/replay"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/library"
	"gridarena/render/internal/phrase"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

const (
	gameWidth  = 280
	dateWidth  = 240
	eventWidth = 340
)

type screen struct {
	// rows is nil until the folders are read, and then stays as it is.
	rows     []row
	scroll   ui.Scroll
	selected int
}

type row struct {
	library.Replay
	// summary and err are read when the row first comes into view.
	asked   bool
	summary *replay.Summary
	err     error
}

// Open shows the list.
func Open(a *shell.Shell) {
	s := &screen{}
	recent := slices.Clone(a.Prefs.Recent)
	a.Push(s)
	a.Background(func() func(*ui.Frame) {
		var rows []row
		for _, r := range library.Local(recent).Replays() {
			rows = append(rows, row{Replay: r})
		}
		return func(*ui.Frame) { s.rows = rows }
	})
}

// Update implements shell.Screen.
func (s *screen) Update(a *shell.Shell, f *ui.Frame) string {
	bar, body := a.Page(f, f.T("Replays"))
	if f.Tool(&bar, ui.Button{Text: f.T("Open a replay"), Icon: ui.IconFolder, Hint: "Ctrl+O"}) {
		a.AskForFile(f)
	}
	if s.rows == nil {
		f.Spinner(body.Center(), ui.TallRowHeight)
		return f.T("Replays")
	}
	opened := f.Pressed("Enter")
	s.selected = s.scroll.Select(f, s.selected, len(s.rows), ui.TallRowHeight, body.H)
	f.List("replays", body, &s.scroll, len(s.rows), ui.TallRowHeight, func(i int, r canvas.Rect) {
		r = r.Pad(0, ui.SmallGap/2)
		f.Card(r)
		if f.Singled(r, i == s.selected) {
			f.Outline(r, ui.Corner, ui.Stroke, f.Theme.Accent)
		}
		if f.Clicked(r) {
			s.selected = i
			opened = true
		}
		s.rows[i].read(a)
		s.rows[i].draw(f, r.Pad(ui.Padding, 0))
	})
	if opened {
		a.Routes.OpenFile(f, s.rows[s.selected].Path)
	}
	return f.T("Replays")
}

func (r *row) read(a *shell.Shell) {
	if r.asked {
		return
	}
	r.asked = true
	a.Background(func() func(*ui.Frame) {
		summary, err := replay.Summarize(r.Path)
		r.Rename(&summary.Header, summary.Result)
		return func(*ui.Frame) { r.summary, r.err = &summary, err }
	})
}

func (r *row) draw(f *ui.Frame, area canvas.Rect) {
	if r.summary == nil {
		return
	}
	date := f.T("Sample")
	if !r.Written.IsZero() {
		date = cmp.Or(r.summary.Header.Started, r.Written).Local().Format("2006-01-02 15:04")
	}
	f.Label(date, area.CutRight(dateWidth), f.Quiet(ui.TextSmall).RightAligned())
	if r.err != nil {
		f.Brief(f.Problem(r.err), area, f.Body(ui.Smallest).In(f.Theme.Danger))
		return
	}
	f.Label(f.T(r.summary.Title), area.CutLeft(gameWidth), f.Strong(ui.TextLarge))
	if r.Event != "" {
		f.Fitted(r.Event, area.CutRight(eventWidth).Pad(ui.SmallGap, 0), f.Quiet(ui.TextSmall).RightAligned(), ui.TextTiny)
	}
	f.Fitted(r.outcome(f.Language), area, f.Body(ui.TextBody), ui.TextNote)
}

// outcome names the players also of a match with no result.
func (r *row) outcome(l words.Language) string {
	line := phrase.Outcome(l, r.summary.Result)
	if r.summary.Result != nil {
		return line
	}
	return line + ": " + strings.Join(r.summary.Header.Setup().Names, ", ")
}
