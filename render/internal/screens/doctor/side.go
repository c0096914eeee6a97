package doctor

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"gridarena/engine/doctor"
	"gridarena/engine/firewall"
	"gridarena/engine/problem"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/window"
)

const (
	dialRadius   = 104
	dialWidth    = 16
	dialHeight   = 260
	dialIconSize = 92
	// followRate is how quickly the dial catches up, per second.
	followRate = 6
	popSeconds = 0.35
)

func (s *screen) drawVerdict(f *ui.Frame, card canvas.Rect) {
	f.Card(card)
	area := card.Inset(ui.Gap)
	center := area.CutTop(dialHeight).Center()
	s.followProgress(f)
	v := s.verdict(f)
	pop := ui.Pop(ui.Span(f.Now, s.finishedAt, s.finishedAt+popSeconds))
	switch {
	case !s.finished:
		f.Text(fmt.Sprintf("%.0f%%", 100*s.share), center, f.Strong(ui.TextName).Centered())
	case s.troubles() == 0:
		f.Shape(ui.IconCheck, center, dialIconSize*pop, 0, v.color)
	default:
		t := f.Strong(dialIconSize).In(v.color).Centered()
		f.Faded(pop, func() { f.Text(fmt.Sprint(s.troubles()), center, t) })
	}
	drawDial(f, center, s.share, v.color)
	f.Fitted(v.headline, area.CutTop(ui.TitleHeight), f.Strong(ui.TextHeadline).Centered(), ui.Smallest)
	f.Fitted(v.note, area.Pad(ui.Gap, 0), f.Quiet(ui.TextSmall).Centered(), ui.TextSmall)
}

// followProgress moves the dial, and brings it to rest.
func (s *screen) followProgress(f *ui.Frame) {
	const unseen = 0.001
	done, all := s.progress.Steps()
	goal := float64(done) / float64(max(all, 1))
	s.share = ui.Lerp(s.share, goal, min(f.Elapsed*followRate, 1))
	if math.Abs(s.share-goal) < unseen {
		s.share = goal
	}
}

func (s *screen) troubles() int {
	return len(slices.DeleteFunc(s.progress.Report.Lines(), func(c doctor.Check) bool { return c.OK }))
}

type verdict struct {
	headline, note string
	color          canvas.Color
}

func (s *screen) verdict(f *ui.Frame) verdict {
	switch {
	case !s.finished:
		return verdict{f.T("Testing this computer…"), f.T("It takes less than a minute."), f.Theme.Accent}
	case s.troubles() == 0:
		return verdict{f.T("Ready to judge"), f.T("Nothing here should stop the day."), f.Theme.Good}
	}
	headline := f.Count(s.troubles(), "%d thing needs attention", "%d things need attention")
	return verdict{headline, f.T("Each red line says what to do."), f.Theme.Danger}
}

// drawDial fills a ring clockwise from the top.
func drawDial(f *ui.Frame, center canvas.Point, share float64, color canvas.Color) {
	const segments, top = 96, -0.25
	at := func(share float64) canvas.Point { return center.Add(canvas.Polar((top+share)*2*math.Pi, dialRadius)) }
	arc := func(share float64, color canvas.Color) {
		for i := 0.0; i < share*segments; i++ {
			f.Line(at(i/segments), at(min((i+1)/segments, share)), dialWidth, color)
		}
	}
	arc(1, f.Theme.Raised)
	arc(share, color)
}

const (
	factGap       = 12
	mostFactLines = 2
)

func (s *screen) drawFacts(a *shell.Shell, f *ui.Frame, card canvas.Rect) {
	f.Card(card)
	system := s.progress.Report.System
	if system.OS == "" {
		return
	}
	area := card.Pad(ui.Margin, ui.WideGap)
	if warning := system.Firewall.Warning(); warning != nil {
		if f.Button(area.CutBottom(ui.ControlHeight), ui.Button{Text: f.T("Firewall, for remote teams…")}) {
			a.Tell(f.T("Firewall, for remote teams…"), warning)
		}
	}
	fact := func(label string, lines ...string) {
		if len(lines) == 0 {
			lines = []string{f.T("Unknown")}
		}
		if len(lines) > mostFactLines {
			lines = []string{lines[0], strings.Join(lines[1:], "; ")}
		}
		f.Label(label, area.CutTop(ui.NoteHeight), f.Quiet(ui.TextSmall))
		for _, line := range lines {
			f.Fitted(line, area.CutTop(lineHeight), f.Body(ui.Smallest), ui.TextSmall)
		}
		area.CutTop(factGap)
	}
	fact(f.T("System"), system.OS, cmp.Or(system.Build, f.T("Unknown")))
	cores := f.Count(system.Cores, "%d core", "%d cores")
	fact(f.T("Processor and memory"), cores+" · "+problem.Bytes(system.Memory).String())
	fact(f.T("Graphics"), system.Graphics...)
	fact(f.T("Monitors and scaling"), monitorsOf(system)...)
	if system.Firewall == firewall.Allowed || system.Firewall == firewall.Off {
		f.Label(f.T("The firewall lets remote teams in."), area.CutTop(lineHeight), f.Quiet(ui.TextSmall))
	}
}

// monitorsOf asks the window where the system does not say.
func monitorsOf(system doctor.System) (names []string) {
	for _, m := range system.Monitors {
		names = append(names, m.String())
	}
	if names == nil {
		return window.Monitors()
	}
	return names
}
