// Package sound plays a few short sounds that it makes itself. With no sound device it is silent.
package sound

import (
	"encoding/binary"
	"math"
	"time"
)

// SampleRate is samples a second.
const SampleRate = 44100

// sampleBytes is the size of a sample of 16 bits.
const sampleBytes = 2

// shortestGap is the least time between two sounds.
const shortestGap = 80 * time.Millisecond

// Tune is notes in semitones from the A of 440 Hz, one every Beat seconds.
type Tune struct {
	Notes        []int
	Beat, Volume float64
}

// The sounds.
var (
	Tick    = Tune{Notes: []int{7}, Beat: 0.03, Volume: 0.07}
	Chime   = Tune{Notes: []int{3, 10}, Beat: 0.06, Volume: 0.16}
	Hurrah  = Tune{Notes: []int{-9, 3, 7, 10, 15}, Beat: 0.055, Volume: 0.22}
	Start   = Tune{Notes: []int{-2, -2, 10}, Beat: 0.16, Volume: 0.2}
	Fanfare = Tune{Notes: []int{-2, 3, 7, 10, 7, 10, 15}, Beat: 0.13, Volume: 0.24}
)

// Samples rings each note like a small bell, as 16-bit mono.
func (t Tune) Samples() []byte {
	const beatsInAFade, fadesToSilence = 3.5, 5
	const pitchOfA, semitonesInAnOctave = 440, 12
	fade := beatsInAFade * t.Beat
	seconds := float64(len(t.Notes))*t.Beat + fadesToSilence*fade
	mix := make([]float64, int(seconds*SampleRate))
	for i, note := range t.Notes {
		pitch := 2 * math.Pi * pitchOfA * math.Exp2(float64(note)/semitonesInAnOctave)
		start := int(float64(i) * t.Beat * SampleRate)
		for n := range mix[start:] {
			mix[start+n] += bell(pitch, fade, float64(n)/SampleRate)
		}
	}
	samples := make([]byte, 0, sampleBytes*len(mix))
	for _, level := range mix {
		limited := math.Tanh(level * t.Volume)
		samples = binary.LittleEndian.AppendUint16(samples, uint16(int16(limited*math.MaxInt16)))
	}
	return samples
}

// bell is a note's level some seconds after it was struck. Its pitch is in radians a second.
func bell(pitch, fade, age float64) float64 {
	const risePerSecond, decayPerFade, overtoneShare = 300, 1.4, 0.3
	loudness := min(age*risePerSecond, 1) * math.Exp(-age/fade*decayPerFade)
	overtone := overtoneShare * math.Sin(2*pitch*age) * math.Exp(-age/fade)
	return loudness * (math.Sin(pitch*age) + overtone)
}
