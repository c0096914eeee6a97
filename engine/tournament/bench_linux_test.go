package tournament

import (
	"runtime"
	"testing"

	"gridarena/engine/internal/gametest"
	"gridarena/engine/testkit"
)

// BenchmarkTrivialRoundRobin plays 7,140 matches of one cell each, with their replays and the results.
func BenchmarkTrivialRoundRobin(b *testing.B) {
	const mostSeconds = 5
	began := gametest.CPUTime()
	for b.Loop() {
		s := newSite(b, "game = 'robots'\nformat = 'round-robin'\nmaps = ['one.txt']\n"+listOf(120, "builtin:random"))
		write(s.home, "one.txt", "1 1 1\n.\n")
		if _, played := s.run(); played != 7140 {
			b.Errorf("%d matches", played)
		}
	}
	seconds := (gametest.CPUTime() - began).Seconds() / float64(b.N)
	b.ReportMetric(seconds, "CPU-s/event")
	if seconds > mostSeconds {
		b.Errorf("it takes more than %d s of CPU", mostSeconds)
	}
}

// BenchmarkLargeEvent plays a round robin of 64 on a real map. Only each match's result stays in memory.
func BenchmarkLargeEvent(b *testing.B) {
	for b.Loop() {
		tournament := newSite(b, "game = 'robots'\nformat = 'round-robin'\nmaps = ['duel']\n"+listOf(64, "builtin:random")).open()
		var heaps []float64
		matches := 0
		testkit.Must(0, tournament.Run(b.Context(), Watcher{Live: true, Finished: func(Fixture) {
			matches++
			if matches%252 == 0 {
				heaps = append(heaps, heapMiB())
			}
		}}))
		tournament.Close()
		if matches != 2016 || heaps[7]-heaps[0] > 4 {
			b.Errorf("%d matches, with heaps of %.1f MiB", matches, heaps)
		}
		b.ReportMetric(heaps[0], "MiB-after-252")
		b.ReportMetric(heaps[7], "MiB-after-2016")
	}
}

func heapMiB() float64 {
	var memory runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&memory)
	return float64(memory.HeapAlloc) / (1 << 20)
}
