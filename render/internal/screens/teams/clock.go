package teams

import (
	"strings"
	"time"

	"gridarena/engine"
	"gridarena/engine/match"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/phrase"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/ui"
)

var countdowns = []time.Duration{10 * time.Second, 30 * time.Second, time.Minute, 2 * time.Minute, 5 * time.Minute}

// Match is one that is played over HTTP.
type Match struct {
	Hosted *match.HostedMatch
	// Name is empty where the match is the only one.
	Name string
	// Seats holds the teams' present names, where they may have changed. Secret says that none may be named.
	Seats  []string
	Secret bool
}

func (m Match) isWaiting() bool { return m.Hosted.Live().Phase == engine.Waiting }

func (m Match) isOn() bool { return m.Hosted.Live().Phase != engine.Over }

// DrawClock offers to start, lengthen or end the match. Each button keeps its place, and no key presses one.
func (m Match) DrawClock(a *shell.Shell, f *ui.Frame, bar canvas.Rect) {
	live := m.Hosted.Live()
	waiting := live.Phase == engine.Waiting
	if f.Tool(&bar, ui.Button{Text: f.T("Start now"), Primary: waiting, Disabled: !waiting}) {
		m.start(a, f, 0)
	}
	if f.Tool(&bar, ui.Button{Text: f.T("Countdown"), Disabled: !waiting}) {
		m.askForCountdown(a, f)
	}
	if m.Hosted.Extendable() {
		if f.Tool(&bar, ui.Button{Text: f.T("+1 minute"), Disabled: live.Phase != engine.Open}) {
			m.Hosted.Extend(time.Minute)
		}
	}
	if f.Tool(&bar, ui.Button{Text: f.T("End now"), Disabled: live.Phase == engine.Over}) {
		m.askToEnd(a, f)
	}
	if !live.Until.IsZero() {
		f.Label(clockText(time.Until(live.Until)), bar, f.Strong(ui.TextHeading))
	}
}

func (m Match) askToEnd(a *shell.Shell, f *ui.Frame) {
	text := f.T("The answers that stand are judged, and any turns that remain pass with no answer. The result counts.")
	applies := m.isOn
	if m.isWaiting() {
		text = f.T("This match has not started. It is judged as if no remote team had answered, and the result counts.")
		applies = m.isWaiting
	}
	text = strings.TrimSpace(m.Name + "\n\n" + text)
	a.ConfirmByClick(applies, f.T("End the match now?"), text, f.T("End now"), func(*ui.Frame) { m.Hosted.End() })
}

func clockText(left time.Duration) string { return phrase.Clock(max(left, 0).Seconds()) }

func (m Match) askForCountdown(a *shell.Shell, f *ui.Frame) {
	var items []string
	for _, countdown := range countdowns {
		items = append(items, f.F("Start in %s", clockText(countdown)))
	}
	a.Menu(f.T("Countdown"), items, func(f *ui.Frame, chosen int) { m.start(a, f, countdowns[chosen]) })
}

func (m Match) start(a *shell.Shell, f *ui.Frame, in time.Duration) {
	absent := m.absent()
	if absent == nil {
		m.Hosted.Start(in)
		return
	}
	text := f.F("Not connected: %s.", strings.Join(absent, ", "))
	if m.Secret {
		text = f.T("A team of this match has not connected.")
	}
	text += "\n" + f.T("A team that is not there gives no answers, and the result counts.")
	a.ConfirmByClick(m.isWaiting, f.T("Start without every team?"), text, f.T("Start anyway"), func(*ui.Frame) { m.Hosted.Start(in) })
}

// absent names the remote teams that have not connected.
func (m Match) absent() (names []string) {
	live := m.Hosted.Live()
	for _, team := range m.Hosted.Access().Teams {
		if team.Seat < len(m.Seats) {
			team.Name = m.Seats[team.Seat]
		}
		if !live.Seats[team.Seat].Connected {
			names = append(names, team.Name)
		}
	}
	return names
}
