package event

import (
	"context"
	"slices"
	"strings"

	"gridarena/engine/tournament"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/screens/event/internal/conduct"
	"gridarena/render/internal/ui"
)

// decision is what a dialog asks about.
type decision struct {
	title, action string
	// note stands in for the preview of a decision that changes no result.
	note     string
	fields   []field
	reasoned bool
	// entries reads the fields. Its error is about the first of them.
	entries func() ([]tournament.Entry, error)
}

// field is a text, or else a flag with its two choices.
type field struct {
	label, hint string
	text        *string
	needed      bool
	flag        *bool
	choices     []string
}

func (line field) isMissing() bool { return line.needed && strings.TrimSpace(*line.text) == "" }

func (line field) isText() bool { return line.text != nil }

// plainDecision has nothing to fill in but its reason.
func plainDecision(title, action string, entry tournament.Entry) decision {
	return decision{
		title:    title,
		action:   action,
		reasoned: conduct.NeedsReason(entry.Kind),
		entries:  func() ([]tournament.Entry, error) { return []tournament.Entry{entry}, nil },
	}
}

// decide checks a decision, which may try a program, before it asks.
func (e *screen) decide(f *ui.Frame, d decision) {
	entries, _ := d.entries() // nothing has been typed yet
	e.shell.Wait(f.T("Checking…"), func(ctx context.Context) func(*ui.Frame) {
		err := e.Event.Check(ctx, conduct.WithReason(entries, "")...)
		return func(f *ui.Frame) {
			if err != nil {
				e.shell.Tell(d.title, err)
				return
			}
			e.ask(f, d)
		}
	})
}

// dialog shows what a decision would do, as the fields and the event change.
type dialog struct {
	decision
	event    *screen
	reason   string
	forecast conduct.Forecast
	// failure is why it could not be taken.
	failure error
	effects ui.Article
	scroll  ui.Scroll
}

func (e *screen) ask(f *ui.Frame, about decision) {
	d := &dialog{decision: about, event: e}
	if d.reasoned {
		d.fields = append(d.fields, field{label: f.T("Reason"), hint: f.T("It is kept on record"), text: &d.reason, needed: true})
	}
	if i := slices.IndexFunc(d.fields, field.isText); i >= 0 {
		f.Focus(d.fields[i].text)
	}
	e.shell.Show(d.update)
}

func (d *dialog) update(f *ui.Frame) (done bool) {
	const mostFields = 6
	const tallEffects, shortEffects = 350, 110
	fieldsHeight := ui.FormRowHeight * float64(min(len(d.fields), mostFields))
	effectsHeight := float64(shortEffects)
	if d.reasoned {
		effectsHeight = tallEffects
	}
	area, closed := f.Dialog(d.title, ui.DialogWidth, ui.DialogChrome+fieldsHeight+effectsHeight+ui.FooterChrome)
	footer := area.CutBottom(ui.FooterChrome)
	d.drawFields(f, area.CutTop(fieldsHeight))

	entries, mistyped := d.entries()
	isPreviewed := false
	if mistyped == nil {
		isPreviewed = d.forecast.Follow(d.event.Event, entries)
	}
	d.drawEffects(f, area, mistyped)
	isFilledIn := d.askForMissing(f, footer)
	accepted, cancelled := f.Footer(&footer, d.action, isPreviewed && isFilledIn && d.forecast.Refusal == nil)
	if accepted {
		d.failure = d.event.Take(conduct.WithReason(entries, d.reason)...)
		return d.failure == nil
	}
	return cancelled || closed
}

// askForMissing names the first field that keeps the main button grey. Enter goes to it.
func (d *dialog) askForMissing(f *ui.Frame, footer canvas.Rect) (isFilledIn bool) {
	i := slices.IndexFunc(d.fields, field.isMissing)
	if i < 0 {
		return true
	}
	room := ui.FooterLeft(footer, footer.W-ui.WideButtonWidth-ui.ButtonWidth-2*ui.Gap)
	f.Fitted(f.F("Still to fill in: %s", d.fields[i].label), room, f.Body(ui.TextBody).In(f.Theme.Warning), ui.TextTiny)
	if f.Pressed("Enter") {
		f.Focus(d.fields[i].text)
	}
	return false
}

func (d *dialog) drawFields(f *ui.Frame, area canvas.Rect) {
	f.List("fields", area, &d.scroll, len(d.fields), ui.FormRowHeight, func(i int, r canvas.Rect) {
		line := d.fields[i]
		control := f.Row(&ui.Form{Area: r.Inset(ui.Stroke), LabelWidth: ui.ButtonWidth}, line.label).Control
		if !line.isText() {
			ui.Choose(f, control, line.flag, []bool{false, true}, line.choices...)
			return
		}
		edited := f.Field(control, line.text, line.hint)
		if edited {
			d.failure = nil
		}
	})
}

func (d *dialog) drawEffects(f *ui.Frame, area canvas.Rect, mistyped error) {
	f.Box(area, ui.FieldCorner, f.Theme.Ground)
	switch {
	case d.failure != nil:
		f.AddProblem(&d.effects, d.failure, f.Theme.Danger)
	case d.lacksItsSubject():
		d.effects.Add(f.T("What this will do shows here as you type."), f.Quiet(ui.TextBody))
	case mistyped != nil:
		f.AddProblem(&d.effects, mistyped, f.Theme.Danger)
	case d.forecast.Refusal != nil:
		f.AddProblem(&d.effects, d.forecast.Refusal, f.Theme.Danger)
	case d.note != "":
		d.effects.Add(d.note, f.Body(ui.TextBody))
	case d.forecast.Effects == nil && !d.reasoned:
		d.effects.Add(f.T("No result changes."), f.Quiet(ui.TextBody))
	default:
		d.addInterruption(f)
		d.addPointOfEffect(f)
		for _, effect := range d.forecast.Effects {
			d.effects.Add("•  "+f.Problem(effect), f.Body(ui.TextBody))
		}
	}
	f.Article("effects", area.Inset(ui.Padding), &d.effects)
}

// lacksItsSubject reports whether the first field is empty, and is one that the preview depends on.
func (d *dialog) lacksItsSubject() bool {
	if len(d.fields) == 0 {
		return false
	}
	first := d.fields[0]
	return first.text != &d.reason && first.isMissing()
}

func (d *dialog) addInterruption(f *ui.Frame) {
	fixture := d.event.Interrupted(d.forecast.Decisions)
	if fixture == nil {
		return
	}
	text := f.F("The hall is in the middle of %s. This sets that match aside, and its winner may change.", f.Problem(fixture.LineUp()))
	text += " " + f.T("To let it stand, cancel, and decide once its result has been shown.")
	d.effects.Add(text, f.Body(ui.TextBody).In(f.Theme.Warning))
}

// addPointOfEffect warns where the show stands before results that the hall has been given, and that therefore stand.
func (d *dialog) addPointOfEffect(f *ui.Frame) {
	count := d.event.Show.GoneBackOver()
	if count == 0 || !d.reasoned {
		return
	}
	text := f.Count(count, "The show went back over %d match, but the hall already knows its result.", "The show went back over %d matches, but the hall already knows their results.")
	text += " " + f.T("So this decision comes after those results, and the ranks below count them. To have such a match played again, Void it under Matches.")
	d.effects.Add(text, f.Body(ui.TextBody).In(f.Theme.Warning))
}
