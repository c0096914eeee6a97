package setup

import (
	"slices"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/draft"
	"gridarena/render/internal/ui"
)

const (
	rowHeight   = 72
	stripHeight = 20
	// widestCell keeps the strip's cells small when there are few teams.
	widestCell = 48
	// leastDropZone is the room under the rows that is worth an invitation.
	leastDropZone = 2 * rowHeight
)

// entrantList is the card of entrants. Its rows keep their places while the pointer is on them.
type entrantList struct {
	scroll ui.Scroll
	// marked is the row that was jumped to or moved last, and dragged the one that is being moved.
	marked, dragged *draft.Row
	// place is where the dragged row was last shown to go.
	place int
}

func (s *screen) drawEntrants(f *ui.Frame, card canvas.Rect) {
	d := s.draft
	f.Card(card)
	area := card.Inset(ui.Padding)
	s.drawListTools(f, area.CutTop(ui.ControlHeight))
	area.CutTop(ui.Gap)
	if d.IsEvent {
		s.drawStrip(f, area.CutTop(stripHeight), d.Shown())
		area.CutTop(ui.SmallGap)
		s.drawSummary(f, area.CutTop(ui.SmallControlHeight))
		area.CutTop(ui.SmallGap)
	}
	pointerHasLeft := f.Input.Moved && !area.Contains(f.Input.Pointer)
	if pointerHasLeft && !d.IsEvent {
		d.RemoveLeftOut()
	}
	s.drawDropZone(f, area)
	rows := d.Shown()
	f.List("entrants", area, &s.list.scroll, len(rows), rowHeight, func(i int, r canvas.Rect) { s.drawRow(f, rows[i], i, r) })
	s.dragRow(f, area)
}

func (s *screen) drawListTools(f *ui.Frame, bar canvas.Rect) {
	d := s.draft
	if f.Tool(&bar, ui.Button{Text: f.T("Other"), Icon: ui.IconPlus}) {
		s.askOther(f)
	}
	if f.Tool(&bar, ui.Button{Text: f.T("Folder"), Icon: ui.IconPlus, Hint: f.T("One team's folder, or a folder of all the teams")}) {
		s.pickHandIns(f.T("Folder"), true)
	}
	if f.Tool(&bar, ui.Button{Text: f.T("File"), Icon: ui.IconPlus, Hint: f.T("A program, a source, or an archive of one team or of all")}) {
		s.pickHandIns(f.T("Program or archive"), false)
	}
	if f.Tool(&bar, ui.Button{Text: f.T("Remove all"), Flat: true, Disabled: len(d.Rows) == 0}) {
		s.askToClear(f)
	}
	heading := f.Count(len(d.Playing()), "%d bot", "%d bots")
	if d.IsEvent {
		heading = f.Count(len(d.Playing()), "%d team", "%d teams")
	}
	f.Label(heading, bar, f.Strong(ui.TextHeading))
}

// drawStrip shows every row's state at once, and jumps to the one that is clicked.
func (s *screen) drawStrip(f *ui.Frame, strip canvas.Rect, rows []*draft.Row) {
	const gapShare = 0.08
	width := min(strip.W/float64(max(len(rows), 1)), widestCell)
	for _, row := range rows {
		state := s.draft.State(row)
		cell := strip.CutLeft(width)
		mark := cell.Pad(width*gapShare, 0)
		if !state.IsTrouble() {
			mark = mark.Pad(0, stripHeight/4) // trouble stands out by its shape too
		}
		f.Box(mark, stripHeight/4, stateColor(f, state))
		f.Hint(cell, row.PlayingName())
		if f.Touched(cell) {
			s.jumpTo(row)
		}
	}
}

func (s *screen) drawSummary(f *ui.Frame, bar canvas.Rect) {
	const dotCenter = 0.35
	d := s.draft
	if count := len(d.PassedOver); count > 0 {
		if f.Tool(&bar, ui.Button{Text: f.F("%d passed over", count), Hint: f.T("Files that are no team's entry")}) {
			s.shell.Tell(f.T("Files that are no team's entry"), d.PassedOver...)
		}
	}
	for _, state := range draft.States {
		count := len(d.In(state))
		if count == 0 {
			continue
		}
		text := stateCount(f, state, count)
		t := f.Body(ui.TextSmall)
		r := bar.CutLeft(min(ui.Padding+f.Width(text, t)+ui.Padding, bar.W))
		if f.Clicked(r) {
			s.jumpToNext(state)
		}
		f.Hint(r, f.T("Go to the next"))
		f.Disc(r.CutLeft(ui.Padding).At(dotCenter, 0.5), stripHeight/4, stateColor(f, state))
		f.Label(text, r, t)
	}
}

func stateCount(f *ui.Frame, state draft.State, count int) string {
	switch state {
	case draft.Ready:
		return f.F("%d ready", count)
	case draft.Doubtful:
		return f.F("%d to look at", count)
	case draft.Broken:
		return f.F("%d cannot play", count)
	case draft.Checking:
		return f.F("%d to check", count)
	}
	return f.F("%d left out", count)
}

func stateColor(f *ui.Frame, state draft.State) canvas.Color {
	switch state {
	case draft.Ready:
		return f.Theme.Good
	case draft.Doubtful:
		return f.Theme.Warning
	case draft.Broken:
		return f.Theme.Danger
	case draft.Checking:
		return f.Theme.Dim.Mix(f.Theme.Raised, 0.5)
	}
	return f.Theme.Raised
}

// jumpToNext takes a state that some row is in.
func (s *screen) jumpToNext(state draft.State) {
	d := s.draft
	rows := slices.DeleteFunc(slices.Clone(d.Shown()), func(row *draft.Row) bool { return d.State(row) != state })
	next := slices.Index(rows, s.list.marked) + 1
	s.jumpTo(rows[next%len(rows)])
}

func (s *screen) jumpTo(row *draft.Row) {
	const rowsAbove = 3
	s.list.marked = row
	s.list.scroll.Offset = float64(slices.Index(s.draft.Shown(), row)-rowsAbove) * rowHeight
}

func (s *screen) drawDropZone(f *ui.Frame, zone canvas.Rect) {
	zone.CutTop(float64(len(s.draft.Rows))*rowHeight + ui.SmallGap)
	if zone.H < leastDropZone {
		return
	}
	text := f.T("Drop programs, or a folder of them, here")
	if s.draft.IsEvent {
		text = f.T("Drop the teams' folder or archive here, and a roster if you have one")
	}
	f.DropZone(text, zone)
}

// dragRow marks where the dragged row would go, and moves it only when it is let go.
func (s *screen) dragRow(f *ui.Frame, area canvas.Rect) {
	const scrollSpeed = 8
	l, pointer := &s.list, f.Input.Pointer
	from := slices.Index(s.draft.Rows, l.dragged)
	if from < 0 {
		return
	}
	if !f.Input.Down {
		s.draft.Move(l.dragged, l.place)
		l.marked = l.dragged
		l.dragged = nil
		return
	}
	inside := min(max(pointer.Y, area.Y), area.Bottom()-1)
	l.scroll.Offset += (pointer.Y - inside) * scrollSpeed * f.Elapsed
	pointed := int((inside - area.Y + l.scroll.Offset) / rowHeight)
	l.place = min(max(pointed, 0), len(s.draft.Rows)-1)
	y := area.Y + float64(l.place)*rowHeight - l.scroll.Offset
	if l.place > from {
		y += rowHeight
	}
	y = min(max(y, area.Y), area.Bottom())
	f.Line(canvas.Pt(area.X, y), canvas.Pt(area.Right(), y), ui.ThickStroke, f.Theme.Accent)
}
