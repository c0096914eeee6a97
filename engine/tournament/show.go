package tournament

import (
	"slices"
	"strings"
	"sync"
	"time"

	"gridarena/engine"
	"gridarena/engine/match"
	"gridarena/engine/tournament/internal/director"
	"gridarena/engine/tournament/internal/machine"
	"gridarena/engine/tournament/internal/runner"
)

// Show leads a hall through the event. It is for one goroutine.
type Show struct {
	*director.Director
	t    *Tournament
	item Item
	// table is the one that the item's was made from.
	table *machine.Table

	left       chan struct{}
	publishing sync.WaitGroup
}

// BeginShow begins the show, or goes on with it. From then until it is over, the results files hold
// only what the hall has seen. It takes how long a usual match takes in full. The caller closes it.
func (t *Tournament) BeginShow(matchSeconds float64) (*Show, error) {
	d, err := director.New(t.machine, director.Options{Running: t.watchable, Live: t.isLive, MatchSeconds: matchSeconds})
	if err != nil {
		return nil, err
	}
	s := &Show{Director: d, t: t, left: make(chan struct{})}
	t.direct(true)
	s.publishing.Go(s.keepResultsCurrent)
	return s, nil
}

// isLive reports whether a match has a remote team, while such teams may still have to play.
func (t *Tournament) isLive(f machine.Fixture) bool {
	if t.game.Info().Link != engine.ByHTTP || t.machine.Table(machine.Official).Finished {
		return false
	}
	return slices.ContainsFunc(f.Seats, func(name string) bool { return strings.EqualFold(t.Bot(name), match.RemoteBot) })
}

func (t *Tournament) direct(directed bool) {
	t.mutex.Lock()
	t.directed = directed
	t.mutex.Unlock()
	t.runner.Attend(directed)
}

func (t *Tournament) watchable(id string) *runner.Match {
	m := t.runner.Match(id)
	if m == nil || m.Provisional || t.runningOf(m).Feed == nil {
		return nil
	}
	return m
}

// Update follows the event, and returns the item that is on.
func (s *Show) Update() (Item, error) {
	showing, err := s.Director.Update()
	if showing.Number != s.item.Number {
		s.item = Item{Number: showing.Number, Before: tableOf(showing.Before), Table: s.item.Table}
		if showing.Live != nil {
			s.item.Live = new(s.t.runningOf(showing.Live))
		}
	}
	if showing.Table != s.table {
		s.table = showing.Table
		s.item.Table = tableOf(showing.Table)
	}
	s.item.follow(showing, s.t.Dir)
	lacksFeed := s.item.Live != nil && s.item.Live.Feed == nil
	if lacksFeed && s.item.Replays != nil {
		s.item.Live = nil // it ended in the instant between the director's look and ours
	}
	return s.item, err
}

// Upcoming returns the next item with no result that the hall has not seen, unless the show is at its end.
func (s *Show) Upcoming() (item Item, exists bool) {
	showing, exists := s.Director.Upcoming()
	item = Item{Table: s.item.Table, Before: s.item.Table}
	item.follow(showing, s.t.Dir)
	return item, exists
}

// List returns the run of show, and the place in it of the item that is on.
func (s *Show) List() (lines []Line, at int) {
	items, at := s.Director.List()
	lines = make([]Line, len(items))
	for i, item := range items {
		lines[i] = lineOf(item)
	}
	return lines, at
}

// Lacks returns the matches that have to be judged before the next item can come on.
func (s *Show) Lacks() (fixtures []Fixture) {
	for _, f := range s.Director.Lacks() {
		fixtures = append(fixtures, fixtureOf(f))
	}
	return fixtures
}

// Close leaves the show where it is. What the hall has not seen stays secret.
func (s *Show) Close() {
	close(s.left)
	s.publishing.Wait()
	s.t.direct(false)
}

// BreakSeconds returns how long the countdown of the break on record has run, also while arena was closed.
func (s *Show) BreakSeconds() float64 {
	since := s.t.machine.BreakSince()
	if since.IsZero() {
		return 0
	}
	return max(time.Since(since).Seconds(), 0)
}

// keepResultsCurrent writes the results as the hall learns of them, at most once a second.
func (s *Show) keepResultsCurrent() {
	for {
		changed := s.t.machine.ChangedInPublic()
		s.publish()
		select {
		case <-changed:
		case <-s.left:
			s.publish()
			return
		}
		select {
		case <-time.After(time.Second):
		case <-s.left:
		}
	}
}

func (s *Show) publish() {
	if err := s.t.WriteResults(); err != nil {
		s.t.tell(resultsUnwritten.New(err))
	}
}

// OnShow reports whether a show has begun and is not over.
func (t *Tournament) OnShow() bool { return t.machine.OnShow() }

// EndShow counts all that is judged as shown, so that the results files hold it.
func (t *Tournament) EndShow() error { return t.machine.EndShow() }

// MarkShown records that the hall has seen a match, or with no id all that are played.
func (t *Tournament) MarkShown(id string) error {
	if id == "" {
		return t.machine.MarkAllShown()
	}
	return t.machine.MarkShown(id)
}
