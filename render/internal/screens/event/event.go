// Package event is an event's screen: the show and the organiser's console. It shows what package
// conduct knows, and sends commands.
package event

import (
	"context"

	"gridarena/engine/tournament"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/screens/event/internal/conduct"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/stage"
	"gridarena/render/internal/takehome"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/window"
	"gridarena/render/internal/words"
)

// screen shows the hall's picture, or the console with that picture in it.
type screen struct {
	*conduct.Session
	shell *shell.Shell
	// owned says that the event stops with this screen.
	owned bool
	// outerRoutes is what the shell had before the screen opened.
	outerRoutes shell.Routes

	hall    hall
	console console
	saver   takehome.Saver
	// pageLanguage is that of results.html, once it has been set.
	pageLanguage *words.Language
	// toolsUntil is when the tools over the hall's picture fade.
	toolsUntil float64
}

// Open runs an event file or an event's folder, until its screen is left.
func Open(a *shell.Shell, f *ui.Frame, path string) {
	session, err := begin(a.Context, path)
	if err != nil {
		a.Problem(f.T("The event cannot be opened"), err)
		return
	}
	push(a, session, true)
}

func begin(ctx context.Context, path string) (*conduct.Session, error) {
	event, dir, err := tournament.Find(path)
	if err != nil {
		return nil, err
	}
	t, err := tournament.Open(event, dir)
	if err != nil {
		return nil, err
	}
	session, err := conduct.Begin(ctx, t, tournament.Watcher{}, stage.UsualSeconds(t.Game))
	if err != nil {
		t.Close()
	}
	return session, err
}

// Watch shows an event whose judging goes on after its screen is left, and after the window is closed.
func Watch(ctx context.Context, a *shell.Shell, t *tournament.Tournament, watcher tournament.Watcher) error {
	session, err := conduct.Begin(ctx, t, watcher, stage.UsualSeconds(t.Game))
	if err != nil {
		return err
	}
	a.Routes = watchedRoutes{Routes: a.Routes, shell: a, session: session}
	push(a, session, false)
	a.Go(func() {
		<-a.Context.Done()
		a.Err = session.JudgeOn()
	})
	return nil
}

func push(a *shell.Shell, session *conduct.Session, owned bool) {
	a.Prefs.RememberEvent(session.Event.Dir)
	a.SavePrefs()
	session.Update()
	e := &screen{Session: session, shell: a, owned: owned, outerRoutes: a.Routes}
	e.hall = hall{
		Session:      session,
		shell:        a,
		breakAge:     session.Show.BreakSeconds(),
		breakMinutes: session.Details.BreakMinutes,
	}
	e.saver = takehome.Saver{Shell: a, Event: session.Event}
	a.Routes = privateRoutes{e}
	a.Push(e)
}

// Close implements shell.Closer.
func (e *screen) Close(a *shell.Shell) {
	a.Routes = e.outerRoutes
	a.Projector.ShowScene(e.hall.event(e.hall.language).Poster(), 0, false)
	e.saver.Leave()
	e.Leave()
	if e.owned {
		a.Go(func() {
			e.Stop()
			e.Event.Close()
		})
	}
}

// Update implements shell.Screen.
func (e *screen) Update(a *shell.Shell, f *ui.Frame) string {
	e.Session.Update()
	e.followLanguage(f.Language)
	a.KeepAwake(f)
	e.handleKeys(f)
	e.callOrganiser()
	if e.showsConsole() {
		e.drawConsole(f)
	} else {
		if !a.HasDialog() {
			f.DropFocus() // the hall must see no ring, and the keys are the show's
		}
		e.hall.update(f)
		e.drawHint(f)
		e.drawTools(f)
	}
	return e.Details.Title
}

// showsConsole is always so while the hall has a window of its own.
func (e *screen) showsConsole() bool { return e.console.open || e.shell.Projector.IsOpen() }

func (e *screen) handleKeys(f *ui.Frame) {
	consoleKeys := []ui.Key{"O"}
	if !e.showsConsole() {
		consoleKeys = append(consoleKeys, "Tab", "Shift+Tab")
	}
	if f.Pressed(consoleKeys...) {
		e.console.open = !e.console.open
	}
	if f.Pressed("P") {
		e.shell.ToggleProjector(f)
	}
	coversShow := e.console.open && !e.shell.Projector.IsOpen()
	if coversShow && f.Pressed("Escape") {
		e.console.open = false
	}
	if !window.FullScreen() && f.Pressed("Escape") {
		e.askToLeave()
	}
}

// callOrganiser opens the console once for each thing that the show cannot get past by itself.
func (e *screen) callOrganiser() {
	c := &e.console
	stopped := e.Failure() != nil
	if stopped && !c.wasStopped {
		c.open = true
		shell.Log(e.Details.Title + ": " + e.Failure().Error())
	}
	c.wasStopped = stopped

	awaitsWord := e.hall.awaitsWord()
	if awaitsWord && !c.awaitedWord {
		c.open = true
		c.tab = remoteTab
	}
	wordWasGiven := c.awaitedWord && !awaitsWord
	if wordWasGiven && c.tab == remoteTab {
		c.open = stopped
	}
	c.awaitedWord = awaitsWord

	if e.showsConsole() {
		c.noticesSeen = e.noticeCount()
	}
}

func (e *screen) noticeCount() int { return len(e.Notices()) + len(e.SecretNotices()) }

// drawHint speaks to the organiser from a corner of the hall's picture, where it covers nothing. In
// a match it is only a dot.
func (e *screen) drawHint(f *ui.Frame) {
	const dotRadius = 6
	corner := f.Bounds()
	corner = corner.CutBottom(ui.NoteHeight + ui.SmallGap)
	dot := corner.CutRight(ui.Margin)
	hasNotice := e.noticeCount() > e.console.noticesSeen || e.TiedPrize() > 0
	if hasNotice {
		f.Disc(dot.Center(), dotRadius, f.Theme.Warning)
	}
	if e.Item.Kind.Plays() {
		return
	}
	var hints []string
	if e.Item.Kind == tournament.TitleItem && !e.Show.OnBreak() {
		hints = append(hints, f.T("Enter begins the show"))
	}
	if hasNotice {
		hints = append(hints, f.T("O shows a notice for the organiser"))
	}
	f.Label(joined(hints...), corner, f.Quiet(ui.TextSmall).RightAligned())
}

// drawTools shows while the pointer moves.
func (e *screen) drawTools(f *ui.Frame) {
	const lingerSeconds, fadesPerSecond = 2.5, 4
	if f.Input.Moved || f.Input.Down {
		e.toolsUntil = f.Now + lingerSeconds
	}
	bar := canvas.Rect{X: ui.Margin, Y: ui.Gap, W: f.Bounds().W, H: ui.ControlHeight}
	tool := func(b ui.Button) bool {
		width := bar.H
		if b.Text != "" {
			width = ui.ButtonWidth
		}
		r := bar.CutLeft(width)
		bar.CutLeft(ui.SmallGap)
		return f.Button(r, b)
	}
	f.Faded(fadesPerSecond*(e.toolsUntil-f.Now), func() {
		if tool(backButton(f)) {
			e.askToLeave()
		}
		e.shell.DrawShowTools(f, tool)
		if tool(ui.Button{Text: f.T("Organiser"), Hint: "O"}) {
			e.console.open = true
		}
		if tool(e.hall.nextButton(f)) {
			e.hall.next(f)
		}
		if tool(e.hall.breakButton(f)) {
			e.Show.ToggleBreak()
		}
	})
}

func backButton(f *ui.Frame) ui.Button {
	return ui.Button{Icon: ui.IconBack, Hint: f.T("Back") + " (Esc)"}
}
