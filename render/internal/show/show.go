// Package show is the match screen. It always plays a replay; a live match is one that still grows.
package show

import (
	"sort"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/match"
	"gridarena/engine/replay"
	"gridarena/engine/teamcolour"
	"gridarena/render/internal/boards"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/playback"
	"gridarena/render/internal/show/internal/story"
	"gridarena/render/internal/words"
)

// Show is one match on screen.
type Show struct {
	Player *playback.Player
	// Heading replaces the game's and the map's name above the title.
	Heading string
	// Notice takes the place of the game's goal on the opening card.
	Notice string
	// Verdict is what the result settles beyond this match, if anything.
	Verdict string
	// View is one of the board's views.
	View int
	// Live is set while a match over HTTP is being played.
	Live func() engine.Live
	// Human is set while a person plays.
	Human *match.Human
	Draft []byte
	// Paced hurries through quiet steps, and lingers on big moments.
	Paced bool
	// Highlights joins the big moments by fast play.
	Highlights bool
	// Pictures holds the teams' own, by seat. Any may be nil.
	Pictures []*canvas.Picture
	// Outfits is what the seats wear, or nil for the default.
	Outfits []teamcolour.Outfit

	feed     *replay.Feed
	info     engine.Info
	language words.Language
	board    board.Board
	traits   board.Traits

	// record is the feed as of the last sync, and added counts its turns that the board has.
	record  engine.Record
	added   int
	stopped error

	story *story.Story
	// slot is the length that highlights are fitted to, or 0.
	slot float64
	// inspected is set while the inspector plays the match, which never hurries.
	inspected bool
	// seen is the furthest position shown, past which a broadcast marks nothing.
	seen        float64
	controls    controls
	repeat      repeat
	answerPanel answerPanel
}

// FrameError is a recorded turn that cannot be drawn.
type FrameError struct {
	Turn int
	Err  error
}

func (e *FrameError) Error() string { return e.Err.Error() }

const usualFastest = 16

// New returns a show at its opening card.
func New(feed *replay.Feed, language words.Language) (*Show, error) {
	s := &Show{feed: feed}
	s.record, _ = feed.Snapshot()
	game, err := games.Find(s.record.Header.Game)
	if err != nil {
		return nil, err
	}
	s.info = game.Info()
	if err := s.rebuild(language); err != nil {
		return nil, err
	}
	s.Player = playback.New(timeline{s}, max(s.traits.Fastest, usualFastest))
	return s, nil
}

func (s *Show) rebuild(language words.Language) error {
	b, err := boards.New(s.record.Header, language)
	if err != nil {
		return err
	}
	s.answerPanel = answerPanel{}
	s.language, s.board, s.traits = language, b, b.Traits()
	s.added, s.story = 0, story.New()
	err = s.sync()
	s.fit()
	return err
}

// sync takes in the turns that the feed has gained.
func (s *Show) sync() error {
	s.record, s.stopped = s.feed.Snapshot()
	for ; s.added < len(s.record.Turns); s.added++ {
		if err := s.board.Add(s.record.Turns[s.added]); err != nil {
			return &FrameError{Turn: s.added, Err: err}
		}
		for step := s.story.Steps(); step < s.board.Steps(); step++ {
			s.story.Add(s.board.Step(step))
		}
	}
	return nil
}

// KeepSecrets chooses the view that an audience may see.
func (s *Show) KeepSecrets() { s.View = s.traits.Public }

// Views names the board's views.
func (s *Show) Views() []string { return s.traits.Views }

// Follows reports whether the show is of that feed.
func (s *Show) Follows(feed *replay.Feed) bool { return s.feed == feed }

// Record returns the match as far as the show has it.
func (s *Show) Record() engine.Record { return s.record }

// AfterTurn returns the position at rest after a turn.
func (s *Show) AfterTurn(turn int) float64 {
	return float64(sort.Search(s.board.Steps(), func(step int) bool { return s.board.Step(step).Turn > turn }))
}

func (s *Show) name(seat int) string { return s.record.Header.Players[seat].Name }
