// Package playback moves a position through a match by time. It knows nothing of windows.
package playback

import (
	"math"
	"slices"
)

// Timeline is a match in steps, which may still be growing.
type Timeline interface {
	Steps() int
	// Seconds is how long a step takes at normal speed.
	Seconds(step int) float64
	// Finished reports whether no more steps will come.
	Finished() bool
}

// Step i plays between positions i and i+1. The opening card comes before 0, and the result card
// in the unit after the last step.
const (
	Opening        = -1.0
	OpeningSeconds = 4.5
	ResultSeconds  = 4.0
)

// glideSpeed is the pace of a single step taken by hand.
const glideSpeed = 2.5

// Player is a position and its motion.
type Player struct {
	timeline Timeline
	speeds   []float64

	// start is the first position.
	start    float64
	position float64
	speed    float64
	playing  bool
	// target is where a paused player is gliding to.
	target float64
}

// New returns a player at the opening card, playing at normal speed. Its speeds double from a
// quarter up to the fastest.
func New(timeline Timeline, fastest float64) *Player {
	p := &Player{timeline: timeline, start: Opening, position: Opening, speed: 1, playing: true}
	for speed := 0.25; speed <= fastest; speed *= 2 {
		p.speeds = append(p.speeds, speed)
	}
	return p
}

// SkipOpening makes the match start with its first step, now and when it is played again.
func (p *Player) SkipOpening() {
	p.start = 0
	p.Seek(p.position)
}

// Start returns the first position.
func (p *Player) Start() float64 { return p.start }

// Position returns the position.
func (p *Player) Position() float64 { return p.position }

// Playing reports whether time moves the position.
func (p *Player) Playing() bool { return p.playing }

// Speed returns the multiple of normal speed.
func (p *Player) Speed() float64 { return p.speed }

// End returns the last position there is so far.
func (p *Player) End() float64 {
	if p.timeline.Finished() {
		return float64(p.timeline.Steps() + 1)
	}
	return float64(p.timeline.Steps())
}

// Done reports whether the result card is fully shown.
func (p *Player) Done() bool { return p.timeline.Finished() && p.position >= p.End() }

// Waiting reports whether a live match has nothing more to show yet.
func (p *Player) Waiting() bool { return !p.timeline.Finished() && p.position >= p.End() }

// Advance lets time pass.
func (p *Player) Advance(seconds float64) {
	p.position = min(p.position, p.End())
	if p.playing {
		p.moveToward(p.End(), seconds, p.speed)
		return
	}
	// A held key runs ahead of the glide, which then hurries after it.
	p.moveToward(min(p.target, p.End()), seconds, glideSpeed*max(1, math.Abs(p.target-p.position)))
}

func (p *Player) moveToward(goal, seconds, speed float64) {
	for seconds > 0 && p.position != goal {
		step := math.Floor(p.position)
		stop := min(step+1, goal)
		if goal < p.position {
			step = math.Ceil(p.position) - 1
			stop = max(step, goal)
		}
		length := p.seconds(int(step), speed)
		needed := math.Abs(stop-p.position) * length
		if needed > seconds {
			p.position += math.Copysign(seconds/length, stop-p.position)
			return
		}
		p.position, seconds = stop, seconds-needed
	}
}

// seconds keeps the cards readable however fast the match runs.
func (p *Player) seconds(step int, speed float64) float64 {
	const fastestCard = 4
	switch {
	case step < 0:
		return OpeningSeconds / min(speed, fastestCard)
	case step >= p.timeline.Steps():
		return ResultSeconds / min(speed, fastestCard)
	}
	return p.timeline.Seconds(step) / speed
}

// Play plays on, or from the start when the match is done.
func (p *Player) Play() {
	if p.Done() {
		p.position = p.start
	}
	p.playing = true
}

// Pause stops where it is, also in the middle of a step.
func (p *Player) Pause() { p.playing, p.target = false, p.position }

// Toggle pauses or plays.
func (p *Player) Toggle() {
	if p.playing && !p.Done() {
		p.Pause()
	} else {
		p.Play()
	}
}

// Seek jumps to a position.
func (p *Player) Seek(position float64) {
	p.position = min(max(position, p.start), p.End())
	p.target = p.position
}

// Step pauses and glides to the next whole position, forwards for 1 and backwards for -1.
func (p *Player) Step(direction int) {
	if p.playing {
		p.Pause()
	}
	target := math.Floor(p.target) + 1
	if direction < 0 {
		target = math.Ceil(p.target) - 1
	}
	p.target = min(max(target, p.start), p.End())
	inCard := min(p.target, p.position) < 0 || max(p.target, p.position) > float64(p.timeline.Steps())
	if inCard {
		p.position = p.target // nobody steps through a card
	}
}

// ChangeSpeed goes to the next faster speed for 1, and the next slower for -1.
func (p *Player) ChangeSpeed(direction int) {
	p.speed = p.speeds[min(max(slices.Index(p.speeds, p.speed)+direction, 0), len(p.speeds)-1)]
}

// Follow keeps step with another player's motion, and jumps only when it has drifted.
func (p *Player) Follow(position, speed float64, playing bool) {
	const mostDrift = 0.4 // seconds
	p.speed, p.playing = speed, playing
	step := int(math.Floor(min(position, p.End())))
	if !playing || math.Abs(position-p.position)*p.seconds(step, speed) > mostDrift {
		p.Seek(position)
	}
}
