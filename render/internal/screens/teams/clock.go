package teams

import (
	"fmt"
	"strings"
	"time"

	"gridarena/engine"
	"gridarena/engine/match"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/ui"
)

var countdowns = []time.Duration{10 * time.Second, 30 * time.Second, time.Minute, 2 * time.Minute, 5 * time.Minute}

// Match is one that is played over HTTP.
type Match struct {
	Desk *match.Desk
	// Seats holds the teams' present names, where they may have changed. Secret says that none may be named.
	Seats  []string
	Secret bool
}

func (m Match) isWaiting() bool { return m.Desk.Live().Phase == engine.Waiting }

func (m Match) isOn() bool { return m.Desk.Live().Phase != engine.Over }

// DrawClock offers to start, lengthen or end the match. Each button keeps its place, and no key presses one.
func (m Match) DrawClock(a *shell.Shell, f *ui.Frame, bar canvas.Rect) {
	live := m.Desk.Live()
	waiting := live.Phase == engine.Waiting
	if f.Tool(&bar, ui.Button{Text: f.T("Start now"), Primary: waiting, Disabled: !waiting}) {
		m.start(a, f, 0)
	}
	if f.Tool(&bar, ui.Button{Text: f.T("Countdown"), Disabled: !waiting}) {
		m.askForCountdown(a, f)
	}
	if m.Desk.Extendable() {
		if f.Tool(&bar, ui.Button{Text: f.T("+1 minute"), Disabled: live.Phase != engine.Open}) {
			m.Desk.Extend(time.Minute)
		}
	}
	if f.Tool(&bar, ui.Button{Text: f.T("End now"), Disabled: live.Phase == engine.Over}) {
		text := f.T("The answers that stand are judged, and any turns that remain pass with no answer. The result counts.")
		a.ConfirmByClick(m.isOn, f.T("End the match now?"), text, f.T("End now"), func(*ui.Frame) { m.Desk.End() })
	}
	if !live.Until.IsZero() {
		f.Label(clockText(time.Until(live.Until)), bar, f.Strong(ui.TextHeading))
	}
}

func clockText(left time.Duration) string {
	seconds := int(max(left, 0).Round(time.Second).Seconds())
	return fmt.Sprintf("%d:%02d", seconds/60, seconds%60)
}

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
		m.Desk.Start(in)
		return
	}
	text := f.F("Not connected: %s.", strings.Join(absent, ", "))
	if m.Secret {
		text = f.T("A team of this match has not connected.")
	}
	text += "\n" + f.T("A team that is not there gives no answers, and the result counts.")
	a.ConfirmByClick(m.isWaiting, f.T("Start without every team?"), text, f.T("Start anyway"), func(*ui.Frame) { m.Desk.Start(in) })
}

// absent names the remote teams that have not connected.
func (m Match) absent() (names []string) {
	live := m.Desk.Live()
	for _, team := range m.Desk.Access().Teams {
		if team.Seat < len(m.Seats) {
			team.Name = m.Seats[team.Seat]
		}
		if !live.Seats[team.Seat].Connected {
			names = append(names, team.Name)
		}
	}
	return names
}
