package seeded

import "testing"

func TestStreamsNeverChange(t *testing.T) {
	// Released replays are verified against these numbers.
	if got := Rand(1, "items", 0).Uint64(); got != 16382130020478875590 {
		t.Errorf("the stream starts with %d", got)
	}
}

func TestEachSeedPurposeAndTurnHasItsOwnStream(t *testing.T) {
	seen := map[uint64]bool{}
	for seed := range int64(20) {
		for turn := range 20 {
			for _, purpose := range []string{"items", "place"} {
				first := Rand(seed, purpose, turn).Uint64()
				if seen[first] {
					t.Fatalf("seed %d, turn %d, %s: the stream is another's", seed, turn, purpose)
				}
				seen[first] = true
			}
		}
	}
}

func TestPickReachesEveryChoice(t *testing.T) {
	random, picked := Rand(1, "test", 0), map[string]bool{}
	for range 50 {
		picked[Pick(random, []string{"a", "b", "c"})] = true
	}
	if len(picked) != 3 {
		t.Errorf("picked only %v", picked)
	}
}
