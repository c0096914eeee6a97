package stage

import (
	"cmp"
	"math"
	"slices"

	"gridarena/engine/replay"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/playback"
	"gridarena/render/internal/scene"
	"gridarena/render/internal/show"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

// RestSeconds is how long a match in full stands on its result.
const RestSeconds = 2

// recording is a recorded match as one scene plays it. Without its show it has an error.
type recording struct {
	replay   string
	names    []string
	language words.Language
	kind     scene.Kind

	show *show.Show
	// seconds is its length in full, up to the end of its result.
	seconds float64
	err     error
}

// recordingsOf reads the scene's matches, and forgets those of the scene before.
func (s *Stage) recordingsOf(of *scene.Scene, language words.Language) []recording {
	var recordings []recording
	for _, m := range of.Matches {
		wanted := recording{replay: m.Replay, names: m.Names(), language: language, kind: of.Kind}
		if i := slices.IndexFunc(s.recordings, wanted.isSame); i >= 0 {
			wanted = s.recordings[i]
		} else if m.Replay != "" {
			wanted.load(of)
		}
		if wanted.show != nil {
			s.Prepare(wanted.show, of, m)
		}
		recordings = append(recordings, wanted)
	}
	s.recordings = recordings
	return recordings
}

func (r recording) isSame(other recording) bool {
	sameMatch := r.replay == other.replay && slices.Equal(r.names, other.names)
	return sameMatch && r.language == other.language && r.kind == other.kind
}

func (r *recording) load(of *scene.Scene) {
	const highlightsRest = 1
	r.show, r.err = open(r.replay, r.names, r.language)
	if r.err != nil {
		return
	}
	r.seconds = r.show.Measures().Full
	if of.Kind == scene.Highlights {
		r.show.FitHighlights(of.Seconds - highlightsRest)
	}
}

// open reads a match under its teams' present names.
func open(path string, names []string, language words.Language) (*show.Show, error) {
	r, err := replay.Open(path)
	if err != nil {
		return nil, err
	}
	for seat := range min(len(names), len(r.Header.Players)) {
		r.Header.Players[seat].Name = names[seat]
	}
	s, err := show.OfReplay(r, language)
	if err != nil {
		return nil, err
	}
	s.Paced = true
	s.KeepSecrets()
	return s, nil
}

// Prepare gives a match's picture its heading and verdict, and its teams' colours and pictures.
func (s *Stage) Prepare(match *show.Show, of *scene.Scene, m scene.Meeting) {
	match.Heading = of.Heading + " · " + cmp.Or(of.Lead, of.Title)
	match.Verdict = m.Verdict
	match.Outfits = m.Outfits()
	match.Pictures = nil
	for _, seat := range m.Seats {
		match.Pictures = append(match.Pictures, s.Picture(of.Team(seat.Name).Picture))
	}
}

// Match reads a scene's one match.
func (s *Stage) Match(of *scene.Scene, language words.Language) (*show.Show, error) {
	r := s.recordingsOf(of, language)[0]
	return r.show, r.err
}

// MatchSeconds returns how long the match in a replay takes in full.
func MatchSeconds(path string) (float64, error) {
	s, err := open(path, nil, words.English)
	if err != nil {
		return 0, err
	}
	return math.Ceil(s.Measures().Full) + RestSeconds, nil
}

// UsualSeconds returns how long a match of the game is expected to take in full, before any has been seen.
func UsualSeconds(game string) float64 {
	const withoutSample = 60
	seconds, _ := MatchSeconds("sample:" + game)
	return cmp.Or(seconds, withoutSample)
}

// Timing is a scene's times, in seconds from its start.
type Timing struct {
	// Results is when the hall has read the results of the matches that it plays.
	Results, End float64
	// Usual is how long its matches would take in full, on average.
	Usual float64
	// Err says why one of them cannot be shown.
	Err error
}

// Timing reads the scene's matches, if it has not yet.
func (s *Stage) Timing(of *scene.Scene, language words.Language) Timing {
	t := Timing{End: of.Seconds}
	recordings := s.recordingsOf(of, language)
	longest := 0.0
	for _, r := range recordings {
		longest = max(longest, r.seconds)
		t.Usual += (r.seconds + RestSeconds) / float64(len(recordings))
		t.Err = cmp.Or(t.Err, r.err)
	}
	if of.InFull {
		t.End = longest + RestSeconds
	}
	t.Results = t.End - playback.ResultSeconds
	return t
}

// drawMatch draws the line-up in place of a match that is not to be played yet, or cannot be.
func (c card) drawMatch(page canvas.Rect) {
	recordings := c.stage.recordingsOf(c.Scene, c.Language)
	if len(recordings) == 0 || recordings[0].show == nil {
		c.drawVersus(page)
		return
	}
	match := recordings[0].show
	match.DrawAt(c.Frame, match.PositionAt(c.age))
}

// wallPositions plays the matches so that they end one after another. The runs of a race keep one clock.
func (s *Stage) wallPositions(of *scene.Scene, language words.Language, age float64) []float64 {
	// Play begins after the lead, and the matches end so far apart, in seconds.
	const lead, apart = 1.0, 0.8
	recordings := s.recordingsOf(of, language)
	end := s.Timing(of, language).Results - RestSeconds
	longest := 0.0
	for _, r := range recordings {
		longest = max(longest, r.steps())
	}
	positions := make([]float64, len(recordings))
	for i, r := range recordings {
		switch {
		case r.show == nil:
		case of.Kind == scene.Race:
			const stepsOfResult = 8
			step := longest * max(age-lead, 0) / max(end-lead, 1)
			positions[i] = min(step, r.steps()) + ui.Span(step, r.steps(), r.steps()+stepsOfResult)
		default:
			natural := r.seconds - playback.ResultSeconds
			given := min(end-lead-apart*float64(len(recordings)-1-i), natural)
			played := max(age-lead, 0)
			positions[i] = r.show.PositionAt(natural*ui.Span(played, 0, given) + max(played-given, 0))
		}
	}
	return positions
}

func (r recording) steps() float64 {
	if r.show == nil {
		return 0
	}
	b, _ := r.show.Board()
	return float64(b.Steps())
}
