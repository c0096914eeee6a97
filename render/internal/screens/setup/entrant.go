package setup

import (
	"cmp"
	"slices"
	"strconv"

	"gridarena/engine"
	"gridarena/engine/match"
	"gridarena/engine/teamcolour"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/draft"
	"gridarena/render/internal/phrase"
	"gridarena/render/internal/ui"
)

const (
	entrantDialogWidth = 1760
	entrantFormShare   = 0.52
	entrantFormRows    = 7
)

// entrantDialog edits one row, beside all that its trial found.
type entrantDialog struct {
	*screen
	row     *draft.Row
	article ui.Article
	// place is the row's place in the draw as it is typed. It counts when the dialog closes.
	place string
	// nameBefore tells whether the roster must be looked into again.
	nameBefore string
}

func (s *screen) showEntrant(row *draft.Row) {
	e := &entrantDialog{screen: s, row: row, nameBefore: row.Name, place: strconv.Itoa(slices.Index(s.draft.Rows, row) + 1)}
	s.shell.Show(e.update)
}

func (e *entrantDialog) update(f *ui.Frame) (done bool) {
	const height = ui.DialogChrome + entrantFormRows*ui.FormRowHeight + ui.FooterChrome
	area, closed := f.Dialog(e.row.PlayingName(), entrantDialogWidth, height)
	footer := area.CutBottom(ui.FooterHeight)
	area.CutBottom(ui.Gap)
	form := ui.Form{Area: area.CutLeft(area.W * entrantFormShare), LabelWidth: labelWidth}
	e.drawTeam(f, &form)
	if e.row.IsProgram() {
		e.drawProgram(f, &form)
	}
	area.CutLeft(ui.Margin)
	tools := footer.CutRight(area.W)
	accepted := f.Button(tools.CutRight(ui.ButtonWidth), ui.Button{Text: f.T("OK"), Primary: true})
	e.drawFindings(f, area, tools)
	if f.Button(footer.CutLeft(ui.WideButtonWidth), ui.Button{Text: f.T("Remove from the list")}) {
		e.askToRemove(f, e.row)
		return true
	}
	done = accepted || closed || f.Pressed("Enter")
	place, err := e.typedPlace()
	if done && err == nil {
		e.draft.Move(e.row, place-1)
	}
	if done && e.row.Name != e.nameBefore && e.draft.Roster != "" {
		if err := e.draft.ApplyRoster(e.draft.Roster); err != nil {
			e.shell.CannotOpen(f, e.draft.Roster, err)
		}
	}
	return done
}

func (e *entrantDialog) typedPlace() (int, error) {
	place, err := strconv.Atoi(e.place)
	count := len(e.draft.Rows)
	if err != nil || place < 1 || place > count {
		return 0, engine.NotInRange.New(1, count)
	}
	return place, nil
}

func (e *entrantDialog) drawTeam(f *ui.Frame, form *ui.Form) {
	row := e.row
	line := f.Row(form, f.T("Name"))
	f.Field(line.Control, &row.Name, row.PlayingName())
	f.Note(line, e.draft.NameRefusal(row), "")
	if !e.draft.IsEvent {
		e.drawPlaceField(f, form, f.T("Seat"))
		return
	}
	f.Field(f.Row(form, f.T("School")).Control, &row.School, "")
	f.Field(f.Row(form, f.T("Members")).Control, (*string)(&row.Members), f.T("Names, with commas between them"))
	looks := f.Row(form, f.T("Picture")).Control
	e.drawColourButton(f, looks.CutRight(ui.ButtonWidth+ui.Margin), row)
	looks.CutRight(ui.SmallGap)
	e.drawPictureButton(f, looks, &row.Picture)
	if e.draft.DrawnByHand() {
		e.drawPlaceField(f, form, f.T("Place in the draw"))
	}
}

func (e *entrantDialog) drawPlaceField(f *ui.Frame, form *ui.Form, label string) {
	line := f.Row(form, label)
	f.Field(line.Control, &e.place, "")
	_, err := e.typedPlace()
	f.Note(line, err, "")
}

func (e *entrantDialog) drawProgram(f *ui.Frame, form *ui.Form) {
	row := e.row
	line := f.Row(form, f.T("File that plays"))
	fixed := len(row.Trial.Candidates) < 2 && row.Entry == ""
	if f.Button(line.Control, ui.Button{Text: playingFile(f, row), Icon: ui.IconFile, Disabled: fixed}) {
		e.askEntry(f, row)
	}
	f.Note(line, nil, row.Entrant.Bot)
	if row.Unconfined != nil || row.Trial.Status == match.FailsConfined {
		e.drawConfinement(f, f.Row(form, f.T("Sandbox")).Control)
	}
}

func (e *entrantDialog) drawConfinement(f *ui.Frame, r canvas.Rect) {
	row := e.row
	kept := row.Unconfined != nil && !row.IsLetOut()
	if f.Button(r.Column(0, 2, ui.SmallGap), ui.Button{Text: f.T("Keep it confined"), Primary: kept}) {
		row.Unconfined = new(false)
	}
	clicked := f.Button(r.Column(1, 2, ui.SmallGap), ui.Button{Text: f.T("Play unconfined"), Primary: row.IsLetOut()})
	if clicked && !row.IsLetOut() {
		e.askUnconfined(f, row)
	}
}

func (e *entrantDialog) drawFindings(f *ui.Frame, card, tools canvas.Rect) {
	state := e.draft.State(e.row)
	f.Box(card, ui.Corner, f.Theme.Ground)
	area := card.Inset(ui.Padding)
	heading := area.CutTop(ui.ControlHeight)
	e.drawMark(f, e.row, &heading)
	f.Label(stateName(f, state), heading, f.Strong(ui.TextLarge))
	area.CutTop(ui.SmallGap)
	if state.IsTrouble() {
		for _, err := range e.draft.Problems(e.row) {
			f.AddProblem(&e.article, err, stateColor(f, state))
		}
	}
	if e.row.IsProgram() {
		again := ui.Button{Text: f.T("Check again"), Icon: ui.IconAgain, Disabled: e.row.LeftOut}
		if f.Button(tools.CutLeft(ui.WideButtonWidth), again) {
			e.row.CheckAgain()
		}
		tools.CutLeft(ui.SmallGap)
		if f.Button(tools.CutLeft(ui.ButtonWidth), ui.Button{Text: f.T("Copy"), Disabled: e.article.Text() == ""}) {
			f.Copy(e.article.Text())
		}
	}
	f.Article("findings", area, &e.article)
}

func stateName(f *ui.Frame, state draft.State) string {
	switch state {
	case draft.Ready:
		return f.T("Ready")
	case draft.Doubtful:
		return f.T("It plays, but look at this")
	case draft.Broken:
		return f.T("It cannot play yet")
	case draft.Checking:
		return f.T("Checking…")
	}
	return f.T("Left out")
}

func (s *screen) drawColourButton(f *ui.Frame, r canvas.Rect, row *draft.Row) {
	if colour, err := teamcolour.Parse(row.Colour); err == nil {
		f.Disc(r.CutLeft(r.H).Center(), ui.IconSize/2, f.Theme.Team(colour))
	}
	name := cmp.Or(phrase.Colour(f.Language, row.Colour), f.T("Colour"))
	if f.Button(r, ui.Button{Text: name, Hint: f.T("Choose its colour")}) {
		s.shell.PickColour(f, row.PlayingName(), row.Colour, func(_ *ui.Frame, colour string) { row.Colour = colour })
	}
}

func (s *screen) drawPictureButton(f *ui.Frame, r canvas.Rect, path *string) {
	pick, drop := f.FileButton(r, *path, f.T("Choose a picture"))
	if pick {
		s.shell.PickPicture(f, func(chosen string) { *path = chosen })
	}
	if drop {
		*path = ""
	}
}

func (s *screen) askToRemove(f *ui.Frame, row *draft.Row) {
	text := f.F("%s leaves this list. No file is deleted.", row.PlayingName())
	s.shell.Confirm(f.T("Remove from the list"), text, f.T("Remove"), func(*ui.Frame) { s.draft.Remove(row) })
}

func (s *screen) askEntry(f *ui.Frame, row *draft.Row) {
	entries := append(slices.Clone(row.Trial.Candidates), "")
	items := append(slices.Clone(row.Trial.Candidates), f.T("Let Grid Arena choose"))
	title := f.F("Which file plays for %s?", row.PlayingName())
	s.shell.Menu(title, items, func(_ *ui.Frame, chosen int) { row.Entry = entries[chosen] })
}

func (s *screen) askUnconfined(f *ui.Frame, row *draft.Row) {
	text := f.T("Outside the sandbox its program can reach the network and this computer's files, the other teams' among them. The results will say that it played unconfined.")
	title := f.F("Let %s play unconfined?", row.PlayingName())
	s.shell.Confirm(title, text, f.T("Play unconfined"), func(*ui.Frame) { row.Unconfined = new(true) })
}
