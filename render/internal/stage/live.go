package stage

import (
	"time"

	"gridarena/render/internal/matchlength"
	"gridarena/render/internal/playback"
	"gridarena/render/internal/show"
)

// liveMatch is what is known of a match over HTTP before it is played.
type liveMatch struct {
	show   *show.Show
	length matchlength.Length
	// afterClock is how long it is expected to stay on screen once its clock has run out.
	afterClock float64
}

// LiveSeconds returns how long a match that is being played over HTTP takes in all, and how long it has to go.
func (s *Stage) LiveSeconds(match *show.Show) (whole, left float64) {
	record := match.Record()
	if s.live.show != match {
		s.live = liveMatch{show: match, length: matchlength.OfHosted(record.Header), afterClock: playback.ResultSeconds + RestSeconds}
		if s.live.length.Turns == 1 {
			s.live.afterClock = UsualSeconds(record.Header.Game) // all of it is played out after the answers
		}
	}
	whole = s.live.length.Seconds() + s.live.afterClock
	left = match.SecondsLeft() + RestSeconds
	if record.Result == nil {
		left = s.live.length.SecondsLeft(len(record.Turns), match.Live(), time.Now()) + max(left, s.live.afterClock)
	}
	return whole, left
}
