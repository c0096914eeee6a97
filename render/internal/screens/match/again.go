package match

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"gridarena/engine"
	"gridarena/engine/match"
	"gridarena/engine/rerun"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/inspect"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/show"
	"gridarena/render/internal/ui"
)

// again is one turn that is run again, and the dialog that shows the old and the new answer.
type again struct {
	shell *shell.Shell
	show  *show.Show
	turn  rerun.Turn
	bot   string

	outcome  rerun.Outcome
	old, now answerSide
}

type answerSide struct {
	exchange engine.Exchange
	// cuts is nil but in die cutting.
	cuts *rerun.CutAnswer
	text string
	pane ui.Pane
}

// start asks for the program unless this computer knows the one that played.
func (r again) start(f *ui.Frame) {
	r.bot = match.BotOf(r.turn.Record.Header.Players[r.turn.Seat])
	if r.bot == "" {
		r.pick(f)
		return
	}
	r.run(f)
}

func (r again) pick(f *ui.Frame) {
	r.shell.PickBot(f, r.turn.Game, func(f *ui.Frame, bot string) {
		r.bot = bot
		r.run(f)
	})
}

func (r again) run(f *ui.Frame) {
	header := r.turn.Record.Header
	r.shell.Wait(f.T("Running the turn again…"), func(ctx context.Context) func(*ui.Frame) {
		config := match.Config{Game: r.turn.Game, TimeLimit: header.TimeLimit, MemoryLimit: header.MemoryLimit}
		entrant, err := match.PrepareOffer(ctx, config, match.OfferAgain(header.Players[r.turn.Seat], r.bot))
		if err == nil {
			defer entrant.Close()
			r.outcome, err = r.turn.Run(ctx, entrant, config)
		}
		return func(f *ui.Frame) {
			if err != nil {
				r.shell.Problem(f.T("The turn could not be run"), err)
				return
			}
			r.old, r.now = answerSide{exchange: r.outcome.Old}, answerSide{exchange: r.outcome.New}
			first := 0
			if cuts := r.outcome.Cuts; cuts != nil {
				r.old.cuts, r.now.cuts = &cuts.Old, &cuts.New
				first = cuts.FirstDifference
			}
			r.old.write(f, first)
			r.now.write(f, first)
			r.shell.Show(r.update)
		}
	})
}

// write puts the answer and the logs into words. Of valid cuts it lists those around the first difference,
// or else the first few.
func (s *answerSide) write(f *ui.Frame, firstDifference int) {
	const before, after = 3, 5
	var text strings.Builder
	if s.cuts == nil || !s.cuts.Valid {
		text.WriteString(inspect.Text(cmp.Or(s.exchange.Answer, &engine.File{})))
	} else {
		from := max(firstDifference-before, 1)
		for number := from; number <= min(firstDifference+after, s.cuts.Cuts+1); number++ {
			fmt.Fprintf(&text, "%-11s %s\n", f.F("Cut %d", number), cmp.Or(s.cuts.Cut(number), f.T("The answer has ended")))
		}
		s.pane.Reveal(firstDifference - from + 1) // none for no difference
	}
	for _, file := range s.exchange.Wrote {
		fmt.Fprintf(&text, "\n── %s ──\n%s", file.Name, inspect.Text(&file))
	}
	s.text = text.String()
}

func (r *again) title(f *ui.Frame) string {
	cuts := r.outcome.Cuts
	switch {
	case r.outcome.Same():
		return f.T("The same answer")
	case cuts != nil && cuts.FirstDifference > 0:
		return f.F("The answers first differ at cut %d", cuts.FirstDifference)
	}
	return f.T("A different answer")
}

func (r *again) update(f *ui.Frame) (done bool) {
	const width, height = 1700, 900
	area, closed := f.Dialog(r.title(f), width, height)
	bar := area.CutBottom(ui.FooterHeight)
	area.CutBottom(ui.Gap)
	if f.Tool(&bar, ui.Button{Text: f.T("Run this turn again"), Primary: true}) {
		r.run(f)
		return true
	}
	if f.Tool(&bar, ui.Button{Text: f.T("Another program")}) {
		r.pick(f)
		return true
	}
	cuts := r.outcome.Cuts
	differs := cuts != nil && cuts.FirstDifference > 0
	if differs && f.Tool(&bar, ui.Button{Text: f.T("Go to that cut")}) {
		r.show.Player.Seek(float64(cuts.FirstDifference))
		return true
	}
	notes := []string{r.bot}
	for _, notice := range r.outcome.Notices {
		notes = append(notes, f.Problem(notice))
	}
	f.Fitted(strings.Join(notes, "; "), bar, f.Quiet(ui.TextSmall), ui.TextTiny)
	r.old.draw(f, area.Column(0, 2, ui.Margin), f.T("In the replay"), r.turn.Record.Header)
	r.now.draw(f, area.Column(1, 2, ui.Margin), f.T("Now"), r.turn.Record.Header)
	return closed
}

func (s *answerSide) draw(f *ui.Frame, r canvas.Rect, title string, header engine.Header) {
	const verdictHeight = 66
	color := f.Theme.Text
	if s.exchange.Verdict != engine.OK {
		color = f.Theme.Danger
	}
	f.Label(title, r.CutTop(ui.HeadingHeight), f.Strong(ui.TextHeading))
	verdict, usage := inspect.Verdict(f.Language, s.exchange, header)
	t := f.Strong(ui.Smallest).In(color)
	if s.cuts != nil && s.cuts.Valid {
		usage = verdict + " · " + usage
		verdict = f.F("%d wrong", s.cuts.Mismatches) + " · " + f.Count(s.cuts.Cuts, "%d cut", "%d cuts")
		t = f.Strong(ui.TextTitle)
	}
	f.Fitted(verdict, r.CutTop(verdictHeight), t, ui.TextTiny)
	f.Label(usage, r.CutTop(ui.NoteHeight), f.Quiet(ui.TextSmall))
	r.CutTop(ui.Gap)
	f.Box(r, ui.FieldCorner, f.Theme.Ground)
	f.Pane(title, r.Inset(ui.Gap), &s.pane, s.text)
}
