// Package seeded gives every random choice of a match its own repeatable stream.
package seeded

import (
	"hash/fnv"
	"math/rand/v2"
)

// Rand returns the stream for one purpose in one turn. Replays are verified against these
// streams, so the derivation must never change.
func Rand(seed int64, purpose string, turn int) *rand.Rand {
	name := fnv.New64a()
	_, _ = name.Write([]byte(purpose)) // a hash never fails
	// Small seeds and turns differ in their low bits only; the multiplier spreads them.
	const spread = 0x9E3779B97F4A7C15
	return rand.New(rand.NewPCG(uint64(seed)*spread, name.Sum64()+uint64(turn)*spread))
}

// Pick returns one of the choices, which must not be empty.
func Pick[T any](r *rand.Rand, choices []T) T {
	return choices[r.IntN(len(choices))]
}
