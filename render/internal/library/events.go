package library

import (
	"gridarena/engine/games"
	"gridarena/engine/tournament"
	"gridarena/render/internal/words"
)

// Event is how far an event is, or why its folder cannot be read.
type Event struct {
	tournament.Progress
	Err error
}

// ReadEvent reads an event's folder, and changes nothing.
func ReadEvent(dir string) Event {
	progress, err := tournament.Glance(dir)
	return Event{progress, err}
}

// done leaves out what is judged ahead of a show, since even its count can tell who won.
func (e Event) done() int {
	if e.OnShow {
		return e.Shown
	}
	return e.Judged
}

// Share is the part of the event that is behind it.
func (e Event) Share() float64 {
	if e.Finished {
		return 1
	}
	return min(float64(e.done())/float64(max(e.Expected, 1)), 1)
}

// BegunAt tells apart events of one title, such as a rehearsal and the day itself.
func (e Event) BegunAt() string {
	if e.Begun.IsZero() {
		return ""
	}
	return e.Begun.Local().Format("2006-01-02 15:04")
}

// Describe words the game and the progress.
func (e Event) Describe(l words.Language) string {
	title := e.Game
	if game, err := games.Find(e.Game); err == nil {
		title = l.T(game.Info().Title)
	}
	switch {
	case e.Finished:
		return title + " · " + l.Count(e.Judged, "Finished after %d match", "Finished after %d matches")
	case e.OnShow:
		return title + " · " + l.F("%d of %d matches shown", e.done(), e.Expected)
	case e.Paused:
		return title + " · " + l.F("Paused after %d of %d matches", e.done(), e.Expected)
	}
	return title + " · " + l.F("%d of %d matches judged", e.done(), e.Expected)
}
