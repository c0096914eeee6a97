package home

import (
	"errors"
	"io/fs"
	"path/filepath"
	"slices"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/library"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/ui"
)

const (
	eventsAcross  = 2
	progressWidth = 184
	openWidth     = 170
)

// eventList shows every event. The rows are there at once, and keep their places as each is read.
type eventList struct {
	rows   []*eventRow
	scroll ui.Scroll
}

type eventRow struct {
	dir string
	// event is nil until it is read.
	event *library.Event
}

// Return implements shell.Returner.
func (h *screen) Return(a *shell.Shell) { h.events.read(a) }

func (l *eventList) read(a *shell.Shell) {
	*l = eventList{}
	l.add(a, a.Prefs.Recent)
	known := library.Local(slices.Clone(a.Prefs.Recent))
	a.Background(func() func(*ui.Frame) {
		dirs := known.EventDirs()
		return func(*ui.Frame) { l.add(a, dirs) }
	})
}

// add appends the folders that are new, and reads them one after another.
func (l *eventList) add(a *shell.Shell, dirs []string) {
	var added []*eventRow
	for _, dir := range dirs {
		if !slices.ContainsFunc(l.rows, func(row *eventRow) bool { return row.dir == dir }) {
			added = append(added, &eventRow{dir: dir})
		}
	}
	l.rows = append(l.rows, added...)
	a.Go(func() {
		for _, row := range added {
			if a.Context.Err() != nil {
				return
			}
			event := library.ReadEvent(row.dir)
			a.Later(func(*ui.Frame) { row.event = &event })
		}
	})
}

func (l *eventList) update(a *shell.Shell, f *ui.Frame, area canvas.Rect) {
	if len(l.rows) == 0 {
		f.DropZone(f.T("Drop the teams' folder or archive here to start a tournament, or a replay to watch it."), area)
		return
	}
	latest := slices.IndexFunc(l.rows, func(row *eventRow) bool { return row.event == nil || row.event.Err == nil })
	if latest >= 0 && f.Pressed("Enter") {
		l.rows[latest].open(a, f)
	}
	lines := slices.Collect(slices.Chunk(l.rows, eventsAcross))
	f.List("events", area, &l.scroll, len(lines), ui.TallRowHeight, func(line int, r canvas.Rect) {
		r.CutBottom(ui.SmallGap)
		for i, row := range lines[line] {
			l.drawRow(a, f, r.Column(i, eventsAcross, ui.Padding), row)
		}
	})
}

func (l *eventList) drawRow(a *shell.Shell, f *ui.Frame, card canvas.Rect, row *eventRow) {
	f.Card(card)
	area := card.Pad(ui.Padding, ui.SmallGap)
	button := area.CutRight(openWidth).Pad(0, ui.TinyGap).Off(ui.SmallGap, 0)
	title, detail := filepath.Base(row.dir), ""
	detailType := f.Quiet(ui.TextNote)
	event := row.event
	switch {
	case event == nil:
		f.Spinner(button.Center(), ui.IconSize)
	case errors.Is(event.Err, fs.ErrNotExist):
		detail = f.F("Not found at %s", row.dir)
		l.drawForget(a, f, button, row)
	case event.Err != nil:
		detail = f.Problem(event.Err)
		detailType.Color = f.Theme.Danger
		l.drawForget(a, f, button, row)
	default:
		title, detail = event.Title, event.Describe(f.Language)
		corner := area.CutRight(progressWidth + 2*ui.SmallGap)
		f.Fitted(event.BegunAt(), corner.Row(0, 2, 0).Pad(ui.SmallGap, 0), f.Quiet(ui.TextNote).Centered(), ui.TextTiny)
		drawProgress(f, corner.Row(1, 2, 0), event)
		row.drawOpen(a, f, button)
	}
	f.Fitted(title, area.Row(0, 2, 0), f.Strong(ui.Smallest), ui.TextTiny)
	f.Brief(detail, area.Row(1, 2, 0), detailType)
}

func (l *eventList) drawForget(a *shell.Shell, f *ui.Frame, r canvas.Rect, row *eventRow) {
	remembered := slices.Contains(a.Prefs.Recent, row.dir)
	if f.Button(r, ui.Button{Text: f.T("Forget"), Flat: true, Disabled: !remembered}) {
		l.askToForget(a, f, row)
	}
}

func (row *eventRow) drawOpen(a *shell.Shell, f *ui.Frame, r canvas.Rect) {
	button := ui.Button{Text: f.T("Resume"), Icon: ui.IconPlay, Primary: true, Hint: row.dir}
	if row.event.Finished {
		button = ui.Button{Text: f.T("Open"), Hint: row.dir}
	}
	if f.Button(r, button) {
		row.open(a, f)
	}
}

func drawProgress(f *ui.Frame, r canvas.Rect, event *library.Event) {
	color := f.Theme.Accent
	if event.Finished {
		color = f.Theme.Good
	}
	f.Bar(canvas.Around(r.Center(), progressWidth, ui.BarHeight), event.Share(), color)
}

// open asks first about an event that this window has never run.
func (row *eventRow) open(a *shell.Shell, f *ui.Frame) {
	if slices.Contains(a.Prefs.Recent, row.dir) {
		a.Routes.OpenEvent(f, row.dir)
	} else {
		a.Routes.OpenFile(f, row.dir)
	}
}

func (l *eventList) askToForget(a *shell.Shell, f *ui.Frame, row *eventRow) {
	text := f.F("%s leaves this list. No file is deleted.", row.dir)
	a.Confirm(f.F("Forget %s?", filepath.Base(row.dir)), text, f.T("Forget"), func(*ui.Frame) {
		a.Prefs.ForgetEvent(row.dir)
		a.SavePrefs()
		l.read(a)
	})
}
