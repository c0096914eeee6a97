package tournament

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"gridarena/engine/internal/textfile"
	"gridarena/engine/match"
)

// Decide records one of the organiser's decisions, which takes effect at once. A running match that
// it touches is called off. Voiding a match has it played again.
func (t *Tournament) Decide(decision Entry) error {
	if err := t.check(&decision); err != nil {
		return err
	}
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if err := t.note(decision); err != nil {
		return err
	}
	switch decision.Kind {
	case Pause:
		t.paused = true
	case Replace:
		if e := t.prepared[decision.Entrant]; e != nil {
			t.retired = append(t.retired, e)
		}
		delete(t.prepared, decision.Entrant)
	}
	for id, m := range t.running {
		if decision.Kind == Void && id == decision.Match || (decision.Kind == Replace || decision.Kind == Disqualify) && slices.Contains(m.Seats, decision.Entrant) {
			m.stop()
		}
	}
	return nil
}

func (t *Tournament) check(d *Entry) error {
	d.Reason, d.Entrant = strings.TrimSpace(d.Reason), match.CleanName(d.Entrant)
	switch {
	case d.Reason == "":
		return errors.New("give a reason, which is kept on record")
	case d.Kind == Pause:
	case d.Kind == Void:
		if !slices.ContainsFunc(t.Table().Fixtures, func(f Fixture) bool { return f.ID == d.Match && f.Played != nil }) && t.Running(d.Match) == nil {
			return fmt.Errorf("no match %q has been played", d.Match)
		}
	case !slices.Contains([]Kind{Replace, Disqualify, Reinstate, Adjust}, d.Kind):
		return fmt.Errorf("there is no decision %q", d.Kind)
	case !slices.Contains(t.Names, d.Entrant):
		return fmt.Errorf("no entrant is called %q", d.Entrant)
	case d.Kind == Replace && strings.EqualFold(d.Bot, match.HumanBot):
		return errors.New("a person at the window can play a quick match, but not an event")
	case d.Kind == Replace && match.IsPath(d.Bot):
		if _, err := os.Stat(d.Bot); err != nil {
			return textfile.FileError(d.Bot, err)
		}
		d.Bot, _ = filepath.Abs(d.Bot)
		d.Bot = t.relative(d.Bot)
	}
	return nil
}

// MarkShown records that the hall has seen a match, or with no id all that are played.
func (t *Tournament) MarkShown(id string) error {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	return t.note(Entry{Kind: Shown, Match: id})
}

// Paused reports whether new matches are held back.
func (t *Tournament) Paused() bool {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	return t.paused
}

// Unpause lets matches start again.
func (t *Tournament) Unpause() {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	t.paused = false
	t.wake()
}

// Running returns the match with that id, or nil unless it is being played.
func (t *Tournament) Running(id string) *Running {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if m := t.running[id]; m != nil {
		return new(*m)
	}
	return nil
}

// Access returns what to hand out to the remote teams, and which of them have connected.
func (t *Tournament) Access() (access match.Access, connected []bool) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	for i, name := range t.Names {
		if e := t.prepared[name]; e != nil && e.Remote() {
			access.Teams, connected = append(access.Teams, match.TeamAccess{Seat: i, Name: name, Token: e.Token}), append(connected, t.server.Seen(e.Token))
		}
	}
	if t.server != nil {
		access.URLs = t.server.URLs()
	}
	return access, connected
}

// StartByCountdown is for when nobody is left to start remote teams' matches by hand.
func (t *Tournament) StartByCountdown() {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	t.unattended, t.paused = true, false
	for _, m := range t.running {
		if m.Desk != nil && m.Desk.Manual() {
			m.Desk.Start(10 * time.Second)
		}
	}
	t.wake()
}
