package event

import (
	"gridarena/engine/match"
	"gridarena/engine/store"
	"gridarena/engine/tournament"
	"gridarena/render/internal/screens/event/internal/conduct"
	matchscreen "gridarena/render/internal/screens/match"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/ui"
)

// privateRoutes are the shell's while an event is open. They lead to nothing that feeds the projector.
type privateRoutes struct{ event *screen }

func (r privateRoutes) OpenFile(f *ui.Frame, path string) {
	if shell.IsEvent(path) {
		r.OpenEvent(f, path)
		return
	}
	r.event.lookAt(f, path)
}

func (r privateRoutes) OpenEvent(f *ui.Frame, _ string) { r.refuse(f) }

func (r privateRoutes) PlayOn(match.Fork) {
	r.event.shell.Background(func() func(*ui.Frame) { return r.refuse })
}

func (r privateRoutes) refuse(f *ui.Frame) {
	r.event.shell.Toast(f, f.T("An event is open. Leave it first."))
}

// lookAt opens a replay on the laptop alone.
func (e *screen) lookAt(f *ui.Frame, path string) {
	if !e.IsUnshown(path) {
		e.openPrivately(f, path)
		return
	}
	e.shell.Confirm(f.T("The hall has not seen this match"), onlyHere(f), f.T("Look at it"), func(f *ui.Frame) { e.openPrivately(f, path) })
}

func onlyHere(f *ui.Frame) string {
	return f.T("It can give away a result. It shows in this window only, never in the projector window. Make sure that the hall cannot see this screen.")
}

func (e *screen) openPrivately(f *ui.Frame, path string) {
	a := e.shell
	before := a.Top()
	matchscreen.OpenPrivate(a, f, path)
	opened := a.Top()
	if opened == before {
		return
	}
	a.Pop()
	if look, looking := before.(*privateLook); looking {
		look.replay = opened
		return
	}
	a.Push(&privateLook{event: e, replay: opened})
}

// privateLook is a replay on the laptop, behind which the projector's show goes on.
type privateLook struct {
	event  *screen
	replay shell.Screen
}

func (l *privateLook) Update(a *shell.Shell, f *ui.Frame) string {
	l.event.Session.Update()
	a.KeepAwake(f)
	if a.Projector.IsOpen() {
		f.Deaf(func() { l.event.hall.advance(f) })
	}
	return l.replay.Update(a, f)
}

// watchedRoutes lead back to the event that the command line holds open.
type watchedRoutes struct {
	shell.Routes
	shell   *shell.Shell
	session *conduct.Session
}

func (r watchedRoutes) isWatched(path string) bool {
	if !shell.IsEvent(path) {
		return false
	}
	_, dir, err := tournament.Find(path)
	return err == nil && store.SameFile(dir, r.session.Event.Dir)
}

func (r watchedRoutes) OpenFile(f *ui.Frame, path string) {
	if r.isWatched(path) {
		r.OpenEvent(f, path)
		return
	}
	r.Routes.OpenFile(f, path)
}

func (r watchedRoutes) OpenEvent(f *ui.Frame, path string) {
	if !r.isWatched(path) {
		r.Routes.OpenEvent(f, path)
		return
	}
	if err := r.session.Attend(); err != nil {
		r.shell.Problem(f.T("The event cannot be opened"), err)
		return
	}
	push(r.shell, r.session, false)
}
