package main

import (
	"os/exec"
	"testing"
	"time"

	"gridarena/cmd/arena/internal/rig"
)

// BenchmarkMatchOverhead times a whole arena run, from its start to its replay on disk, beside
// just starting the same do-nothing program as often.
func BenchmarkMatchOverhead(b *testing.B) {
	a, idle := rig.Native(b), rig.Compile(b, "idle", false)
	rig.Write(b, a.Dir, "idle/main.exe", rig.Read(b, idle))
	a.Must("map", "new", "robots", "--seed", "1", "--set", "rows=21", "--set", "k=20", "-o", "map.txt")
	var judged, bare time.Duration
	starts := 0
	for b.Loop() {
		began := time.Now()
		out := a.Must("run", "robots", "--map", "map.txt", "--seed", "2", "--json", "--replay", "bench.jsonl",
			"--bot", "idle", "--bot", "idle", "--bot", "idle", "--bot", "idle")
		judged += time.Since(began)

		starts = 0
		for _, player := range rig.JSON[runSummary](b, out).Players {
			starts += player.Faults["no-answer"]
		}
		began = time.Now()
		for range starts {
			if err := exec.Command(idle).Run(); err != nil {
				b.Fatal(err)
			}
		}
		bare += time.Since(began)
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(float64(starts), "starts")
	b.ReportMetric(judged.Seconds()*1000/float64(b.N), "ms/match")
	b.ReportMetric(bare.Seconds()*1000/float64(b.N), "baseline-ms")
	b.ReportMetric(float64(judged)/float64(bare), "ratio")
}
