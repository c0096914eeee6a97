package sound

import (
	"bytes"
	"slices"
	"sync"
	"time"

	"github.com/ebitengine/oto/v3"
)

// Play never waits. Sounds that come too thick are dropped.
func Play(t Tune) {
	select {
	case queue() <- t:
	default:
	}
}

// queue opens the device on first use, away from the window's thread.
var queue = sync.OnceValue(func() chan Tune {
	tunes := make(chan Tune, 1)
	go playAll(tunes)
	return tunes
})

// playAll returns when there is no device, or it fails.
func playAll(tunes <-chan Tune) {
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
}
