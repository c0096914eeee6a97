package sound

import (
	"encoding/binary"
	"io"
	"math"
	"time"
)

// Cue is a tune at a time in a film.
type Cue struct {
	At   time.Duration
	Tune Tune
}

func samplesIn(length time.Duration) int { return int(math.Round(length.Seconds() * SampleRate)) }

// WriteTrack writes that length of 16-bit mono with the cues, which are in order of time. As in the
// hall, a sound that comes hard on the heels of a louder or equal one is dropped.
func WriteTrack(w io.Writer, cues []Cue, length time.Duration) error {
	var t track
	var last *Cue
	for i, cue := range cues {
		crowded := last != nil && cue.At-last.At < shortestGap && cue.Tune.Volume <= last.Tune.Volume
		if crowded || cue.At >= length {
			continue
		}
		last = &cues[i]
		if err := t.writeUpTo(w, samplesIn(cue.At)); err != nil {
			return err
		}
		t.mix(cue.Tune.Samples())
	}
	return t.writeUpTo(w, samplesIn(length))
}

// track holds only what is still ringing, so a film of hours takes no memory.
type track struct {
	written int
	ringing []int
}

func (t *track) mix(samples []byte) {
	for i := range len(samples) / sampleBytes {
		if i == len(t.ringing) {
			t.ringing = append(t.ringing, 0)
		}
		t.ringing[i] += int(int16(binary.LittleEndian.Uint16(samples[sampleBytes*i:])))
	}
}

func (t *track) writeUpTo(w io.Writer, end int) error {
	for t.written < end {
		count := min(end-t.written, SampleRate)
		block := make([]byte, sampleBytes*count)
		sounding := min(count, len(t.ringing))
		for i, level := range t.ringing[:sounding] {
			clipped := int16(min(max(level, math.MinInt16), math.MaxInt16))
			binary.LittleEndian.PutUint16(block[sampleBytes*i:], uint16(clipped))
		}
		if _, err := w.Write(block); err != nil {
			return err
		}
		t.ringing = t.ringing[sounding:]
		t.written += count
	}
	return nil
}
