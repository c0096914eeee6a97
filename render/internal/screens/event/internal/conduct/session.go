// Package conduct is an open event as its console knows it: the judge at work, the show, and what
// may be said of both where the hall can see it. It draws nothing.
package conduct

import (
	"context"
	"slices"
	"sync"
	"time"

	"gridarena/engine/problem"
	"gridarena/engine/tournament"
	"gridarena/render/internal/matchlength"
)

// Session is for one goroutine.
type Session struct {
	Event *tournament.Tournament
	// Show is nil while the show is left.
	Show *tournament.Show
	// Item and Details are as of the last Update.
	Item    tournament.Item
	Details tournament.Details
	// DrawIsSecret says that the hall has yet to see the first draw.
	DrawIsSecret bool
	// ListsLaterMatches is the organiser's wish to see the waiting matches of which the hall does not know.
	ListsLaterMatches bool

	ctx     context.Context
	stop    context.CancelFunc
	watcher tournament.Watcher
	changed <-chan struct{}
	guess   guess
	// betterGuess brings the one for this event's maps and options.
	betterGuess chan guess
	// resting is closed when the judge has stopped, and failure then says why.
	resting chan struct{}
	failure error
	// decided says that a decision may have mended what stopped the judge.
	decided bool
	// playedAhead holds the matches that remote teams played before the hall knew of them.
	playedAhead map[string]bool

	mutex sync.Mutex
	// secretNotices tell of secret maps.
	notices, secretNotices noticeList
	withheld               []withheld
}

// guess is how long a usual match takes in full, and how long one with remote teams does.
type guess struct{ matchSeconds, liveSeconds float64 }

func guessFor(ctx context.Context, terms tournament.Terms, sampleSeconds float64) guess {
	length, timesTheSample := matchlength.OfEvent(ctx, terms)
	inFull := sampleSeconds * timesTheSample
	return guess{matchSeconds: inFull, liveSeconds: length.LiveSeconds(inFull)}
}

// Begin begins the show and then the judging, so that no result is ever published early. It takes
// how long the game's sample takes in full.
func Begin(ctx context.Context, t *tournament.Tournament, watcher tournament.Watcher, sampleSeconds float64) (*Session, error) {
	s := &Session{Event: t, watcher: watcher, guess: guess{matchSeconds: sampleSeconds}, playedAhead: map[string]bool{}}
	if err := s.Attend(); err != nil {
		return nil, err
	}
	for _, notice := range t.Notices {
		s.Note(notice)
	}
	s.watcher.Live = true
	s.watcher.Notice = func(notice *problem.Problem) {
		s.noteOfTheJudge(notice)
		if watcher.Notice != nil {
			watcher.Notice(notice)
		}
	}
	s.ctx, s.stop = context.WithCancel(ctx)
	s.readDetails()
	s.judge()
	s.betterGuess = make(chan guess, 1)
	terms := t.Terms
	go func() { s.betterGuess <- guessFor(s.ctx, terms, sampleSeconds) }()
	return s, nil
}

// Attend takes up the show.
func (s *Session) Attend() (err error) {
	s.Show, err = s.Event.BeginShow(s.guess.matchSeconds)
	if err != nil {
		return err
	}
	s.Show.ExpectLive(s.guess.liveSeconds)
	return nil
}

// Leave leaves the show where it is. Judging goes on.
func (s *Session) Leave() {
	s.Show.Close()
	s.Show = nil
	s.keepJudging()
}

// Update follows the event.
func (s *Session) Update() {
	s.keepJudging()
	select {
	case <-s.changed:
		s.readDetails()
	default:
	}
	select {
	case s.guess = <-s.betterGuess:
		s.Show.Expect(s.guess.matchSeconds)
		s.Show.ExpectLive(s.guess.liveSeconds)
	default:
	}
	var err error
	s.Item, err = s.Show.Update()
	s.Note(err)
	s.DrawIsSecret = s.Item.Table.Matches() == 0 && s.drawIsAhead()
	s.followServedMatches()
	s.releaseNotices()
}

// drawIsAhead reports whether a draw comes before the first match.
func (s *Session) drawIsAhead() bool {
	lines, at := s.Show.List()
	for i, line := range lines {
		if line.Kind == tournament.DrawItem || line.Count > 0 {
			return line.Kind == tournament.DrawItem && i > at
		}
	}
	return false
}

func (s *Session) readDetails() {
	s.changed = s.Event.Changed()
	s.Details = s.Event.Details()
	s.mendNotices()
}

func (s *Session) judge() {
	resting := make(chan struct{})
	s.resting = resting
	s.decided = false
	go func() {
		defer close(resting)
		s.failure = s.Event.Run(s.ctx, s.watcher)
	}()
}

func (s *Session) rests() bool {
	select {
	case <-s.resting:
		return true
	default:
		return false
	}
}

func (s *Session) keepJudging() {
	if !s.rests() || s.ctx.Err() != nil {
		return
	}
	hasNewWork := s.failure == nil && s.Event.HasWork()
	if s.decided || hasNewWork {
		s.judge()
	}
}

// Failure says why judging has stopped, or is nil.
func (s *Session) Failure() error {
	if !s.rests() {
		return nil
	}
	return s.failure
}

// TryAgain starts a judge that has stopped.
func (s *Session) TryAgain() {
	if s.rests() {
		s.judge()
	}
}

// Take takes decisions that have been checked.
func (s *Session) Take(entries ...tournament.Entry) error {
	if err := s.Event.Take(entries...); err != nil {
		return err
	}
	s.decided = true
	s.forgetReplacedPrograms(entries)
	return nil
}

// Stop ends the judging, and waits for that. Every finished match is kept.
func (s *Session) Stop() {
	s.stop()
	<-s.resting
}

// JudgeOn is for after the window has closed. It returns once the event is judged, or can go no
// further without the window: it is paused, or a match waits for a word that no terminal can give.
func (s *Session) JudgeOn() error {
	const lookEvery = 100 * time.Millisecond
	defer s.stop()
	for !s.rests() {
		if s.needsTheWindow() {
			s.Stop()
			return s.Event.WriteResults()
		}
		select {
		case <-s.resting:
			s.keepJudging()
		case <-time.After(lookEvery):
		}
	}
	return s.failure
}

func (s *Session) needsTheWindow() bool {
	running := s.Event.AllRunning()
	if slices.ContainsFunc(running, func(m tournament.Running) bool { return !AwaitsWord(m.Desk) }) {
		return false
	}
	nobodyGivesTheWord := len(running) > 0 && !s.watcher.ByHand
	return s.Event.Paused() || nobodyGivesTheWord
}
