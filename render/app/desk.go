package app

import (
	"slices"
	"strings"
	"time"

	"gridarena/engine"
	"gridarena/engine/match"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/picker"
	"gridarena/render/internal/ui"
)

// teamsPanel is the organiser's list of remote teams. Its tokens stay hidden until asked for, as
// the window may be on the big screen.
type teamsPanel struct {
	revealed bool
	scroll   ui.Scroll
}

func (a *app) showDesk(desk *match.Desk) {
	var panel teamsPanel
	waiting := desk.Live().Phase == engine.Waiting
	a.show(func(f *ui.Frame) bool {
		access, live := desk.Access(), desk.Live()
		area, closed := f.Dialog(f.T("Teams"), 1400, min(380+64*float64(len(access.Teams)), 980))
		drawClock(f, area.CutBottom(60), desk)
		var connected []bool
		for _, team := range access.Teams {
			connected = append(connected, live.Seats[team.Seat].Connected)
		}
		panel.draw(a, f, area, access, connected, func(name string) (*match.Desk, int) {
			return desk, access.Teams[slices.IndexFunc(access.Teams, func(t match.TeamAccess) bool { return t.Name == name })].Seat
		})
		return closed || waiting && live.Phase != engine.Waiting
	})
}

// drawClock offers to start a match, or to lengthen it.
func drawClock(f *ui.Frame, bar canvas.Rect, desk *match.Desk) {
	live := desk.Live()
	switch {
	case live.Phase == engine.Waiting:
		if tool(f, &bar, ui.Button{Text: f.T("Start now"), Primary: true, Hint: "Enter"}) || f.Pressed("Enter") {
			desk.Start(0)
		}
		if tool(f, &bar, ui.Button{Text: f.T("Start in 10 s")}) {
			desk.Start(10 * time.Second)
		}
	case live.Phase == engine.Open && desk.Extendable() && tool(f, &bar, ui.Button{Text: f.T("One more minute")}):
		desk.Extend(time.Minute)
	}
	if !live.Until.IsZero() {
		f.Label(max(time.Until(live.Until), 0).Round(time.Second).String(), bar, f.Strong(32))
	}
}

// draw asks seatOf where a team is playing now, which may be nowhere.
func (p *teamsPanel) draw(a *app, f *ui.Frame, area canvas.Rect, access match.Access, connected []bool, seatOf func(name string) (*match.Desk, int)) {
	top := area.CutTop(56)
	if tool(f, &top, ui.Button{Text: f.T("Show tokens"), Icon: ui.IconEye, Primary: p.revealed}) {
		p.revealed = !p.revealed
	}
	f.Fitted(strings.Join(access.URLs, "   "), top, f.Strong(34).In(f.Theme.Accent), 18)
	f.Fitted(f.T("Hand out this address, and each team's own token."), area.CutTop(44), f.Quiet(22), 18)
	f.List("teams", area.Pad(0, 6), &p.scroll, len(access.Teams), 64, func(i int, r canvas.Rect) {
		team := access.Teams[i]
		r = r.Pad(0, 7)
		desk, seat := seatOf(team.Name)
		if tool(f, &r, ui.Button{Text: f.T("Hand in"), Hint: f.T("Take this team's answer from a file"), Disabled: desk == nil || desk.Live().Phase != engine.Open}) {
			a.handIn(desk, seat, team.Name)
		}
		if tool(f, &r, ui.Button{Text: f.T("Copy")}) {
			f.Copy(team.Token)
		}
		token := "••••••••••••"
		if p.revealed {
			token = team.Token
		}
		f.Fitted(token, r.CutRight(230), canvas.Type{Face: canvas.Mono, Size: 28, Color: f.Theme.Text}, 14)
		mark := r.CutLeft(48)
		f.Status(mark.Center(), connected[i])
		f.Hint(mark, map[bool]string{true: f.T("Connected"), false: f.T("Not connected")}[connected[i]])
		f.Label(team.Name, r.Pad(6, 0), f.Strong(26))
	})
}

func (a *app) handIn(desk *match.Desk, seat int, name string) {
	a.pick(picker.Request{Title: name, Dir: a.prefs.BotDir}, func(_ *ui.Frame, path string) {
		a.background(func() func(*ui.Frame) {
			err := desk.HandIn(seat, path)
			return func(f *ui.Frame) {
				if err != nil {
					a.problem(f.T("The answer was refused"), err)
				} else {
					a.toast.say(f, f.F("Handed in for %s", name))
				}
			}
		})
	})
}
