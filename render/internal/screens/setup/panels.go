package setup

import (
	"slices"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/draft"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

const labelWidth = 212

// panels is the card beside the entrants, which shows one of its tabs.
type panels struct {
	chosen           int
	prizes, sponsors ui.Scroll
}

type panel struct {
	name string
	draw func(f *ui.Frame, area canvas.Rect)
	// fields mark the panel's tab when one of them is refused.
	fields []draft.Field
}

var (
	rulesFields  = []draft.Field{draft.TimeLimit, draft.Memory, draft.Port, draft.Seed, draft.Parallel}
	formatFields = []draft.Field{draft.GroupSize, draft.Advance, draft.HeatSize, draft.Seeds}
)

var fieldNames = map[draft.Field]string{
	draft.TimeLimit:   words.Key("Time limit"),
	draft.Memory:      words.Key("Memory"),
	draft.Port:        words.Key("Port"),
	draft.Seed:        words.Key("Seed"),
	draft.Parallel:    words.Key("Matches at once"),
	draft.GroupSize:   words.Key("Teams in a group"),
	draft.Advance:     words.Key("Teams that go on"),
	draft.HeatSize:    words.Key("Teams in a heat"),
	draft.Seeds:       words.Key("Runs on each map"),
	draft.ShowMinutes: words.Key("Minutes for the show"),
}

func (s *screen) offeredPanels(f *ui.Frame) []panel {
	maps := panel{name: f.T("Maps"), draw: func(f *ui.Frame, area canvas.Rect) { s.maps.draw(s.shell, f, area) }}
	rules := panel{name: f.T("Rules"), draw: s.drawRules, fields: rulesFields}
	switch {
	case s.draft.Fork != nil:
		return []panel{rules}
	case !s.draft.IsEvent:
		return []panel{maps, rules}
	}
	event := panel{name: f.T("Event"), draw: s.drawEvent}
	format := panel{name: f.T("Format"), draw: s.drawFormat, fields: formatFields}
	show := panel{name: f.T("Show"), draw: s.drawShow, fields: []draft.Field{draft.ShowMinutes}}
	return []panel{event, format, maps, rules, show}
}

func (s *screen) drawPanels(f *ui.Frame, card canvas.Rect) {
	f.Card(card)
	offered := s.offeredPanels(f)
	area := card.Inset(ui.Padding)
	bar := area.CutTop(ui.ControlHeight)
	area.CutTop(ui.Padding)
	for i, p := range offered {
		refused := slices.ContainsFunc(p.fields, func(field draft.Field) bool { return s.draft.Refusal(field) != nil })
		if f.Tab(bar.Column(i, len(offered), 0), p.name, i == s.panels.chosen, refused) {
			s.panels.chosen = i
		}
	}
	offered[s.panels.chosen].draw(f, area)
}

// drawField draws a field that applies, with its refusal or else its help under it.
func (s *screen) drawField(f *ui.Frame, form *ui.Form, field draft.Field, usual, help string) {
	if !s.draft.Applies(field) {
		return
	}
	row := f.Row(form, f.T(fieldNames[field]))
	f.Field(row.Control, s.draft.Text(field), usual)
	f.Note(row, s.draft.Refusal(field), help)
}
