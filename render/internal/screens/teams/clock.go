package teams

import (
	"strings"
	"time"

	"gridarena/engine"
	"gridarena/engine/match"
	"gridarena/engine/tournament"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/phrase"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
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
	// BehindBreak says that the hall sees a break.
	BehindBreak bool
	// Report, when set, hears what the organiser has done to it. Only a hand-in has a team.
	Report func(incident tournament.Kind, team string)
}

func (m Match) report(incident tournament.Kind, team string) {
	if m.Report != nil {
		m.Report(incident, team)
	}
}

func (m Match) isWaiting() bool { return m.Hosted.Live().Phase == engine.Waiting }

func (m Match) isOn() bool { return m.Hosted.Live().Phase != engine.Over }

func (m Match) isUnderWay() bool {
	phase := m.Hosted.Live().Phase
	return phase == engine.Open || phase == engine.Paused
}

func (m Match) nameOf(seat int) string {
	if seat < len(m.Seats) {
		return m.Seats[seat]
	}
	return m.Hosted.Names()[seat]
}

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
			m.report(tournament.Extended, "")
		}
	}
	if f.Tool(&bar, ui.Button{Text: f.T("End now"), Disabled: !m.isUnderWay()}) {
		m.askToEnd(a, f)
	}
	if !live.Until.IsZero() {
		f.Label(clockText(time.Until(live.Until)), bar, f.Strong(ui.TextHeading))
	}
}

func (m Match) askToEnd(a *shell.Shell, f *ui.Frame) {
	a.ConfirmByClick(m.isUnderWay, f.T("End the match now?"), m.endWarning(f.Language), f.T("End now"), func(*ui.Frame) {
		m.report(tournament.Ended, "")
		m.Hosted.End()
	})
}

func (m Match) endWarning(l words.Language) string {
	text := m.Name + "\n\n"
	silent := m.unanswered()
	switch {
	case silent == nil:
	case m.Secret:
		text += l.T("A team of this match has no answer yet.") + "\n"
	default:
		text += l.F("No answer yet from: %s.", strings.Join(silent, ", ")) + "\n"
	}
	text += l.T("The answers that stand are judged, and any turns that remain pass with no answer. The result counts.")
	return strings.TrimSpace(text)
}

// unanswered names the teams that have no answer in the open turn.
func (m Match) unanswered() (names []string) {
	live := m.Hosted.Live()
	if live.Phase != engine.Open {
		return nil
	}
	for seat, status := range live.Seats {
		if status.Receipt == nil {
			names = append(names, m.nameOf(seat))
		}
	}
	return names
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
	title := f.T("Start without every team?")
	text := m.startWarning(f.Language, time.Now())
	if m.BehindBreak {
		title = f.T("Start during the break?")
		reminder := f.T("The teams' clock will run while the hall sees the break. To show the match, cancel and end the break with B.")
		text = strings.TrimSpace(reminder + "\n\n" + text)
	}
	if text == "" {
		m.Hosted.Start(in)
		return
	}
	a.ConfirmByClick(m.isWaiting, title, text, f.T("Start anyway"), func(*ui.Frame) { m.Hosted.Start(in) })
}

// quietFor is how long after its last request a team may have gone.
const quietFor = 30 * time.Second

// startWarning is empty when every remote team has called lately.
func (m Match) startWarning(l words.Language, now time.Time) string {
	var lines, kept []string
	for _, team := range m.Hosted.Access().Teams {
		at, heard := m.Hosted.LastHeard(team.Seat)
		switch {
		case !heard:
			lines = append(lines, l.F("Not connected: %s.", m.nameOf(team.Seat)))
		case now.Sub(at) > quietFor:
			lines = append(lines, l.F("Nothing heard from %s for %s.", m.nameOf(team.Seat), clockText(now.Sub(at))))
		default:
			continue
		}
		if m.Hosted.HasKept(team.Seat) {
			kept = append(kept, m.nameOf(team.Seat))
		}
	}
	outcome := m.outcomeOfAbsence(l, len(lines), kept)
	const mostNamed = 4
	switch {
	case lines == nil:
		return ""
	case m.Secret:
		lines = []string{l.T("A team of this match has not connected.")}
	case len(lines) > mostNamed:
		lines = append(lines[:mostNamed], "…")
	}
	return strings.Join(lines, " ") + "\n" + outcome
}

// outcomeOfAbsence takes how many teams are absent, and those of them whose answers stand.
func (m Match) outcomeOfAbsence(l words.Language, absent int, kept []string) string {
	if kept == nil {
		return l.T("A team that is not there gives no answers, and the result counts.")
	}
	text := l.F("The answer from before the restart still counts for: %s.", strings.Join(kept, ", "))
	if m.Secret {
		text = l.T("An answer from before the restart still counts.")
	}
	if absent > len(kept) {
		text += " " + l.T("Any other team that is not there gives no answer, and the result counts.")
	}
	return text
}
