package event

import (
	"slices"
	"strings"

	"gridarena/engine"
	"gridarena/engine/replay"
	"gridarena/engine/tournament"
	"gridarena/render/internal/screens/event/internal/conduct"
	"gridarena/render/internal/show"
	"gridarena/render/internal/sound"
	"gridarena/render/internal/stage"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

// Playback positions past the last step: where the result comes in, and where it can be read.
const (
	resultArriving = 0.1
	resultLegible  = 0.2
)

// fullMatch is a match that the organiser can pause and step through, and that may still be growing.
type fullMatch struct {
	// source is the match as it was recorded. playback is nil while any other item is on.
	source   *replay.Feed
	relay    *conduct.Relay
	playback *show.Show
}

func (h *hall) followMatch(f *ui.Frame) (err error) {
	if h.source == nil {
		h.source, err = feedOf(h.Item)
	}
	if h.source == nil || len(h.scene.Matches) == 0 {
		return err
	}
	meeting := h.scene.Matches[0]
	if h.playback == nil || !slices.Equal(h.relay.Names, meeting.Names()) {
		if err := h.startPlayback(f, meeting.Names()); err != nil {
			return err
		}
	}
	h.relay.CatchUp()
	h.stage.Prepare(h.playback, h.scene, meeting)
	if restart, beginsAgain := h.Event.RestartOf(h.Item.Matches[0]); beginsAgain {
		h.playback.Notice = restartInWords(f.Language, restart)
	}
	return nil
}

// restartInWords tells the teams in the hall whether they must send again.
func restartInWords(l words.Language, restart tournament.Restart) string {
	if restart.Kept == nil {
		return l.T("This match was cut off, and starts again. Every team must send its answers again.")
	}
	const mostNamed = 4
	if len(restart.Kept) > mostNamed {
		return l.F("This match was cut off, and starts again. The %d answers that were accepted still count.", len(restart.Kept))
	}
	return l.F("This match was cut off, and starts again. These teams' answers still count: %s", strings.Join(restart.Kept, ", "))
}

// feedOf returns nil while a match has neither a feed nor a replay.
func feedOf(item tournament.Item) (*replay.Feed, error) {
	if item.Live != nil {
		return item.Live.Feed, nil
	}
	if item.Replays == nil {
		return nil, nil
	}
	r, err := replay.Open(item.Replays[0])
	if err != nil {
		return nil, err
	}
	feed := replay.NewFeed(r.Record)
	if r.Result == nil {
		feed.Stop(show.ErrCutOff)
	}
	return feed, nil
}

// startPlayback makes the match's playback, or after a change of name makes it again where it was.
func (h *hall) startPlayback(f *ui.Frame, names []string) error {
	relay := conduct.NewRelay(h.source, names)
	s, err := show.New(relay.Feed, f.Language)
	if err != nil {
		return err
	}
	s.Paced = true
	s.KeepSecrets()
	if live := h.Item.Live; live != nil && live.Desk != nil {
		s.Live = live.Desk.Live
	}
	old := h.playback
	switch {
	case old != nil:
		s.View = old.View
		s.Player.Follow(old.Player.Position(), old.Player.Speed(), old.Player.Playing())
	case s.Live == nil || s.Live().Phase != engine.Waiting:
		// Only a match that waits for its start needs an opening card, to keep its map secret.
		s.Player.SkipOpening()
		h.shell.Play(sound.Start)
	}
	h.relay = relay
	h.playback = s
	h.age = 0
	return nil
}

func (h *hall) drawMatch(f *ui.Frame) error {
	request, err := h.playback.Update(f)
	h.shell.Serve(f, h.playback, request)
	return err
}

func (h *hall) advanceMatch(f *ui.Frame, play func(*ui.Frame) error) {
	s := h.playback
	before := s.Player.Position()
	h.passOver(play(f))
	if h.awaitsWord() {
		s.Player.Play() // a stray Space must not keep the start from the hall
	}
	if s.Live != nil {
		h.Show.FollowClock(h.stage.LiveSeconds(s))
	}
	h.shell.Accompany(f, s, before)
	h.shell.Projector.ShowMatch(s)
	isCutOff := s.Stopped() != nil && h.Item.Live == nil
	hasEnded := s.Record().Result != nil || isCutOff
	if hasEnded && s.Player.Position() >= h.lastStep()+resultLegible {
		h.resultSeen(s.Measures().Full + stage.RestSeconds)
	}
	if s.Player.Done() {
		h.age += f.Elapsed
	}
	if h.age > stage.RestSeconds {
		h.goOnUnasked()
	}
}

// awaitsWord reports whether the match on screen is one that the organiser has yet to start.
func (h *hall) awaitsWord() bool { return h.Item.Live != nil && conduct.AwaitsWord(h.Item.Live.Desk) }

func (h *hall) lastStep() float64 {
	b, _ := h.playback.Board()
	return float64(b.Steps())
}
