// Package sound plays a few short sounds that it makes itself. With no sound device it is silent.
package sound

import (
	"bytes"
	"encoding/binary"
	"math"
	"slices"
	"sync"
	"time"

	"github.com/ebitengine/oto/v3"
)

// SampleRate is samples a second.
const SampleRate = 44100

// shortestGap is the least time between two sounds.
const shortestGap = 80 * time.Millisecond

// Tune is notes in semitones from the A of 440 Hz, one every Beat seconds.
type Tune struct {
	Notes        []int
	Beat, Volume float64
}

// The sounds.
var (
	Tick    = Tune{[]int{7}, 0.03, 0.07}
	Chime   = Tune{[]int{3, 10}, 0.06, 0.16}
	Hurrah  = Tune{[]int{-9, 3, 7, 10, 15}, 0.055, 0.22}
	Start   = Tune{[]int{-2, -2, 10}, 0.16, 0.2}
	Fanfare = Tune{[]int{-2, 3, 7, 10, 7, 10, 15}, 0.13, 0.24}
)

// Samples rings each note like a small bell, as 16-bit mono.
func (t Tune) Samples() []byte {
	fade := 3.5 * t.Beat
	mix := make([]float64, int((float64(len(t.Notes))*t.Beat+5*fade)*SampleRate))
	for i, note := range t.Notes {
		pitch := 2 * math.Pi * 440 * math.Exp2(float64(note)/12)
		start := int(float64(i) * t.Beat * SampleRate)
		for n := range mix[start:] {
			at := float64(n) / SampleRate
			loudness := min(at*300, 1) * math.Exp(-at/fade*1.4)
			overtone := 0.3 * math.Sin(2*pitch*at) * math.Exp(-at/fade)
			mix[start+n] += loudness * (math.Sin(pitch*at) + overtone)
		}
	}
	samples := make([]byte, 0, 2*len(mix))
	for _, level := range mix {
		samples = binary.LittleEndian.AppendUint16(samples, uint16(int16(math.Tanh(level*t.Volume)*math.MaxInt16)))
	}
	return samples
}

// queue opens the device on first use, away from the window's thread.
var queue = sync.OnceValue(func() chan Tune {
	tunes := make(chan Tune, 1)
	go func() {
		device, ready, err := oto.NewContext(&oto.NewContextOptions{SampleRate: SampleRate, ChannelCount: 1, Format: oto.FormatSignedInt16LE})
		if err != nil {
			return
		}
		<-ready
		// A player that nothing refers to may be collected in mid-sound.
		var playing []*oto.Player
		for tune := range tunes {
			if device.Err() != nil {
				return
			}
			playing = slices.DeleteFunc(playing, func(p *oto.Player) bool { return !p.IsPlaying() })
			player := device.NewPlayer(bytes.NewReader(tune.Samples()))
			playing = append(playing, player)
			player.Play()
			time.Sleep(shortestGap)
		}
	}()
	return tunes
})

// Play never waits. Sounds that come too thick are dropped.
func Play(t Tune) {
	select {
	case queue() <- t:
	default:
	}
}
