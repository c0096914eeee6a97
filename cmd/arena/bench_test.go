package main

import (
	"os/exec"
	"path/filepath"
	"strconv"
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
	var judged, confined, bare time.Duration
	starts := 0
	play := func(sandbox string) (out rig.Output, took time.Duration) {
		began := time.Now()
		out = a.Must("run", "robots", "--map", "map.txt", "--seed", "2", "--json", "--replay", "bench.jsonl", "--sandbox", sandbox,
			"--bot", "idle", "--bot", "idle", "--bot", "idle", "--bot", "idle")
		return out, time.Since(began)
	}
	for b.Loop() {
		out, took := play("off")
		_, tookConfined := play("auto")
		judged, confined, starts = judged+took, confined+tookConfined, 0
		for _, player := range rig.JSON[runSummary](b, out).Players {
			starts += player.Faults["no-answer"]
		}
		began := time.Now()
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
	b.ReportMetric(float64((confined-judged).Microseconds())/float64(b.N*starts), "sandbox-µs/start")
}

// BenchmarkBatchJobs plays the same batch with one job and with two, of built-in bots and of programs.
func BenchmarkBatchJobs(b *testing.B) {
	a := rig.Native(b)
	a.Must("new", "robots", "--lang", "cpp", "starter")
	if output, err := exec.Command("g++", "-O2", "-o", filepath.Join(a.Dir, "starter", "main.exe"), filepath.Join(a.Dir, "starter", "main.cpp")).CombinedOutput(); err != nil {
		b.Fatalf("%v\n%s", err, output)
	}
	a.Must("new", "robots", "--lang", "python", "script")
	for _, c := range []struct {
		name, bot string
		matches   int
	}{{"builtin", "builtin:best", 100}, {"python", "script", 4}, {"cpp", "starter", 40}} {
		b.Run(c.name, func(b *testing.B) {
			const rounds = 3
			bot, matches := c.bot, c.matches
			var took [2]time.Duration
			for b.Loop() {
				for i := range 2 * rounds { // by turns, so that a busy spell of the machine falls on both
					began := time.Now()
					a.Must("batch", "robots", "--map", "crossroads", "--bot", bot, "--bot", bot, "--matches", strconv.Itoa(matches), "--jobs", strconv.Itoa(i%2+1))
					took[i%2] += time.Since(began)
				}
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(float64(rounds*matches*b.N)/took[1].Seconds(), "matches/s")
			b.ReportMetric(float64(rounds*matches*b.N)/took[0].Seconds(), "baseline-matches/s")
			b.ReportMetric(float64(took[0])/float64(took[1]), "ratio")
		})
	}
}
