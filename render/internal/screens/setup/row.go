package setup

import (
	"cmp"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"gridarena/engine/match"
	"gridarena/engine/problem"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/draft"
	"gridarena/render/internal/ui"
)

const (
	placeWidth = 64
	markWidth  = 48
	// leastFileShare is the part of a row's first line that a long name leaves to the file.
	leastFileShare = 0.16
)

func (s *screen) drawRow(f *ui.Frame, row *draft.Row, place int, r canvas.Rect) {
	state := s.draft.State(row)
	whole := r.Pad(0, ui.Stroke)
	if f.Over(whole) || row == s.list.marked || row == s.list.dragged {
		f.Box(whole, ui.FieldCorner, f.Theme.Inlay())
	}
	r = whole.Pad(ui.SmallGap, 0)
	if s.draft.Ordered() {
		s.drawPlace(f, row, place, r.CutLeft(placeWidth))
	}
	s.drawMark(f, row, &r)
	tools := r.Pad(0, ui.SmallGap+ui.Stroke)
	s.drawLeaveOut(f, row, &tools)
	if state == draft.Broken {
		s.drawRemedy(f, row, &tools)
	}
	s.drawLooks(f, row, &tools)
	r.W = tools.W
	s.drawRowText(f, row, state, r.Pad(0, ui.SmallGap/2))
	if f.Clicked(whole) {
		s.list.marked = row
		s.showEntrant(row)
	}
}

// drawPlace shows the seat, or the place in the draw, and is the handle for moving the row.
func (s *screen) drawPlace(f *ui.Frame, row *draft.Row, place int, r canvas.Rect) {
	switch {
	case f.Over(r):
		f.Shape(ui.IconGrip, r.Center(), ui.IconSize, 0, f.Theme.Text)
	case s.draft.IsEvent:
		f.Label(strconv.Itoa(place+1), r, f.Strong(ui.Smallest).In(f.Theme.Dim).Centered())
	default:
		f.SeatMark(place, r.Center(), ui.IconSize)
	}
	f.Hint(r, f.T("Drag to another place"))
	if f.Input.Pressed && f.Dragged("row", r) {
		s.list.dragged = row
	}
}

// drawMark shows a row's state, and takes its room off the left of a line.
func (s *screen) drawMark(f *ui.Frame, row *draft.Row, line *canvas.Rect) {
	const leftOfMiddle = 0.4
	center := line.CutLeft(markWidth).At(leftOfMiddle, 0.5)
	state := s.draft.State(row)
	switch state {
	case draft.Ready, draft.Broken:
		f.Status(center, state == draft.Ready)
	case draft.Doubtful:
		f.Shape(ui.IconAlert, center, ui.IconSize, 0, f.Theme.Warning)
	case draft.Checking:
		if s.trials.running.IsFor(row) {
			f.Spinner(center, ui.IconSize)
		} else {
			f.Ring(center, ui.IconSize/3, ui.Stroke, f.Theme.Dim)
		}
	}
}

func (s *screen) drawLeaveOut(f *ui.Frame, row *draft.Row, tools *canvas.Rect) {
	button := ui.Button{Icon: ui.IconMinus, Flat: true, Hint: f.T("Leave out")}
	if row.LeftOut {
		button = ui.Button{Icon: ui.IconPlus, Flat: true, Hint: f.T("Put back")}
	}
	if f.Tool(tools, button) {
		row.LeftOut = !row.LeftOut
	}
}

// drawRemedy offers what the organiser can decide about a row that cannot play.
func (s *screen) drawRemedy(f *ui.Frame, row *draft.Row, tools *canvas.Rect) {
	switch row.Trial.Status {
	case match.SeveralPlay:
		if f.Tool(tools, ui.Button{Text: f.T("Choose the file")}) {
			s.askEntry(f, row)
		}
	case match.FailsConfined:
		if f.Tool(tools, ui.Button{Text: f.T("Play unconfined")}) {
			s.askUnconfined(f, row)
		}
	}
}

func (s *screen) drawRowText(f *ui.Frame, row *draft.Row, state draft.State, r canvas.Rect) {
	first := r.Row(0, 2, 0).Off(0, ui.Stroke)
	second := r.Row(1, 2, 0).Off(0, -ui.Stroke)
	name, quiet := f.Strong(ui.Smallest), f.Quiet(ui.TextNote)
	if state == draft.LeftOut {
		name.Color = f.Theme.Dim
	}
	file := playingFile(f, row)
	if row.IsProgram() && cmp.Or(row.Entry, row.Trial.Entry) == "" {
		file = "" // none is chosen yet
	}
	room := max(first.W-f.Width(row.PlayingName(), name)-ui.Gap, first.W*leastFileShare)
	fileWidth := min(f.Width(file, quiet)+ui.Hairline, room)
	f.Brief(file, first.CutRight(fileWidth), quiet.RightAligned())
	first.CutRight(ui.Gap - ui.Hairline)
	f.Fitted(row.PlayingName(), first, name, ui.TextTiny)
	if state.IsTrouble() {
		s.drawTrouble(f, row, second, quiet.In(stateColor(f, state)))
		return
	}
	f.Brief(rowStatus(f, row, state), second, quiet)
}

// drawTrouble shows the longest wording that fits. The hint has the whole, where that is another.
func (s *screen) drawTrouble(f *ui.Frame, row *draft.Row, r canvas.Rect, t canvas.Type) {
	wordings := s.troubleWordings(f, row)
	shown := wordings[len(wordings)-1]
	if i := slices.IndexFunc(wordings, func(text string) bool { return f.Width(text, t) <= r.W }); i >= 0 {
		shown = wordings[i]
	}
	f.Fitted(shown, r, t, ui.TextTiny)
	if f.Width(wordings[0], t) > r.W {
		f.Hint(r, wordings[0])
	}
}

// troubleWordings gives the row's first problem in one line, and then ever more briefly.
func (s *screen) troubleWordings(f *ui.Frame, row *draft.Row) []string {
	problems := s.draft.Problems(row)
	switch {
	case row.Trial.Status == match.SeveralPlay:
		return []string{f.T("Several of its files play")}
	case row.Trial.Status == match.FailsConfined:
		return []string{f.T("It fails in the sandbox")}
	case len(problems) == 0:
		return []string{f.T("It cannot play yet")}
	}
	oneLine := func(err error) string {
		line, _, _ := strings.Cut(f.Problem(err), "\n")
		line = strings.TrimSuffix(line, ":")
		return strings.ReplaceAll(line, filepath.Dir(row.Entrant.Bot)+string(filepath.Separator), "")
	}
	wordings := []string{oneLine(problems[0])}
	if row.Trial.Status != match.AnswersBadly {
		return wordings
	}
	// The causes of a bad answer make sense by themselves.
	for causes := problem.From(problems[0]).Unwrap(); len(causes) > 0; causes = problem.From(causes[0]).Unwrap() {
		wordings = append(wordings, oneLine(causes[0]))
	}
	return wordings
}

func playingFile(f *ui.Frame, row *draft.Row) string {
	if !row.IsProgram() {
		return botKind(f, row.Entrant.Bot)
	}
	return cmp.Or(row.Entry, row.Trial.Entry, filepath.Base(row.Entrant.Bot))
}

// rowStatus is for a row with no trouble. Of one that is ready, it also says who the team is.
func rowStatus(f *ui.Frame, row *draft.Row, state draft.State) string {
	if state != draft.Ready {
		return stateName(f, state)
	}
	parts := []string{f.T("Ready")}
	if row.IsLetOut() {
		parts[0] = f.T("Ready, unconfined")
	}
	for _, part := range []string{row.School, string(row.Members)} {
		if part != "" {
			parts = append(parts, part)
		}
	}
	return strings.Join(parts, "  ·  ")
}
