package workshop

import (
	"strings"

	"github.com/dustin/go-humanize"

	"gridarena/engine"
	"gridarena/render/internal/draft"
	"gridarena/render/internal/screens/options"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/workshop"
)

// chooseRules asks for the limits and the options of the event that the contestant practises for.
func (s *botScreen) chooseRules(a *shell.Shell, f *ui.Frame) {
	limits := s.choice.Limits
	typed := draft.GameOptions(s.info, s.choice.Set)
	timeLimit := shell.Field{
		Label: f.T("Time limit"), Text: &limits.Time,
		Hint: s.info.TimeLimit.String(), Help: draft.TimeLimitHelp(f.Language, s.info),
		Check: func(text string) error { return draft.LimitsRefusal(engine.Limits{Time: text}, s.info) },
	}
	memory := shell.Field{
		Label: f.T("Memory"), Text: &limits.Memory,
		Hint: humanize.IBytes(uint64(s.info.MemoryLimit)), Help: f.T("For one program, such as 512MiB"),
		Check: func(text string) error { return draft.LimitsRefusal(engine.Limits{Memory: text}, s.info) },
	}
	accept := func() error {
		set, err := typed.Playable(s.workshop.Game())
		if err != nil {
			return err
		}
		s.choice.Rules = workshop.Rules{Limits: limits, Set: set}
		s.apply(a)
		return nil
	}
	options.Ask(a, options.Question{
		Title: f.T("Rules"), Action: f.T("Play by these"),
		Fields: []shell.Field{timeLimit, memory}, Options: typed, Accept: accept,
	})
}

// describeRules words what is set otherwise than in the contest.
func (s *botScreen) describeRules(f *ui.Frame) (parts []string) {
	if limit := strings.TrimSpace(s.choice.Limits.Time); limit != "" {
		parts = append(parts, f.T("Time limit")+": "+limit)
	}
	if limit := strings.TrimSpace(s.choice.Limits.Memory); limit != "" {
		parts = append(parts, f.T("Memory")+": "+limit)
	}
	return append(parts, draft.GameOptions(s.info, s.choice.Set).Describe(f.Language)...)
}
