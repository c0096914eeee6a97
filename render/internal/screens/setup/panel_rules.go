package setup

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/dustin/go-humanize"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/draft"
	"gridarena/render/internal/screens/options"
	"gridarena/render/internal/ui"
)

func (s *screen) drawRules(f *ui.Frame, area canvas.Rect) {
	d, info := s.draft, s.draft.Rules.Info()
	form := ui.Form{Area: area, LabelWidth: labelWidth}
	s.drawField(f, &form, draft.TimeLimit, info.TimeLimit.String(), draft.TimeLimitHelp(f.Language, info))
	s.drawField(f, &form, draft.Memory, humanize.IBytes(uint64(info.MemoryLimit)), f.T("For one program, such as 512MiB"))
	row := f.Row(&form, f.T("Sandbox"))
	sandboxes := []string{"auto", "require", "off"}
	ui.Choose(f, row.Control, &d.Limits.Sandbox, sandboxes, f.T("Where possible"), f.T("Required"), f.T("Off"))
	f.Note(row, nil, f.T("Keeps programs from the network and other files"))
	if d.Applies(draft.Port) {
		s.drawField(f, &form, draft.Port, strconv.Itoa(d.Usual(draft.Port)), f.T("Where teams on other computers connect"))
	}
	s.drawField(f, &form, draft.Parallel, strconv.Itoa(d.Usual(draft.Parallel)), f.T("Judges faster, and changes no result"))
	if d.Fork != nil {
		return
	}
	s.drawSeed(f, f.Row(&form, f.T("Seed")))
	if info.Options != nil {
		s.drawOptionsButton(f, f.Row(&form, f.T("Game options")))
	}
}

// drawSeed hides an event's seed, from which its secret maps can be made.
func (s *screen) drawSeed(f *ui.Frame, row ui.FormRow) {
	d := s.draft
	help := f.T("The same seed plays the same match")
	if d.IsEvent {
		help = f.T("Best left empty: a short seed can be guessed")
		f.SecretField(row.Control, &d.Seed, f.T("random"))
	} else {
		f.Field(row.Control, &d.Seed, f.T("random"))
	}
	f.Note(row, d.Refusal(draft.Seed), help)
}

func (s *screen) drawOptionsButton(f *ui.Frame, row ui.FormRow) {
	d := s.draft
	typed := draft.GameOptions(d.Rules.Info(), d.Set)
	if f.Button(row.Control, ui.Button{Text: f.T("Edit")}) {
		options.Ask(s.shell, options.Question{
			Title: f.T("Game options"), Action: f.T("OK"), Options: typed,
			Accept: func() error { return d.SetOptions(typed) },
		})
	}
	summary := strings.Join(typed.Describe(f.Language), "  ·  ")
	f.Note(row, nil, cmp.Or(summary, f.T("All as the rule book says")))
}
