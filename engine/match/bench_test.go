package match

import (
	"bufio"
	"errors"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/games/pacman"
	"gridarena/engine/games/robots"
	"gridarena/engine/replay"
	"gridarena/engine/testkit"
)

const quickProgram = `#include <stdio.h>
int main(void) {
	char line[256];
	int game, tick, id;
	while (fgets(line, sizeof line, stdin) && sscanf(line, "%d %d %d", &game, &tick, &id) == 3 && id == 0) {
		for (int i = 0; i < 27; i++) fgets(line, sizeof line, stdin);
		printf("%d %d %d <\n", game, tick, id);
		fflush(stdout);
	}
}`

// tickTimer times the ticks between the first, which waits for the program's start, and the last.
type tickTimer struct {
	began  time.Time
	spent  time.Duration
	frames [][]byte
}

func (t *tickTimer) Turn(turn engine.Turn) error {
	switch turn.Number {
	case 0:
		t.began = time.Now()
	case pacman.Ticks - 1:
	default:
		t.spent, t.frames = time.Since(t.began), append(t.frames, turn.Exchanges[0].Given[0].Data)
	}
	return nil
}

func (*tickTimer) End(engine.Result) error { return nil }

// BenchmarkPipeTick times whole ticks, with the rules and the replay, beside sending the same
// frames to the same program and reading its lines.
func BenchmarkPipeTick(b *testing.B) {
	dir, program := b.TempDir(), compile(b, quickProgram)
	config := Config{Game: pacman.Game{}, TimeLimit: 2 * time.Second, MemoryLimit: 16 << 30, Settings: engine.Settings{{Key: "ghosts", Value: "off"}}}
	var err error
	config.Map, _, err = games.LoadMap(config.Game, "", 0, nil)
	testkit.Check(b, err)
	config.Entrants, err = PrepareRoster(b.Context(), config.Game, []string{program})
	testkit.Check(b, err)
	defer config.Entrants.Close()

	var judged, bare time.Duration
	ticks := 0
	for b.Loop() {
		m, err := Open(b.Context(), config)
		testkit.Check(b, err)
		file, err := replay.Create(filepath.Join(dir, "bench.jsonl"), m.Header())
		testkit.Check(b, err)
		var timer tickTimer
		_, err = m.Play(b.Context(), file, &timer)
		testkit.Check(b, err)
		m.Close()
		file.Close()
		judged, ticks = judged+timer.spent, ticks+len(timer.frames)
		bare += roundTrips(b, program, timer.frames)
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(float64(judged.Microseconds())/float64(ticks), "µs/tick")
	b.ReportMetric(float64(bare.Microseconds())/float64(ticks), "baseline-µs")
	b.ReportMetric(float64(judged)/float64(bare), "ratio")
}

func roundTrips(b *testing.B, program string, frames [][]byte) time.Duration {
	cmd := exec.Command(program)
	stdin, stdinErr := cmd.StdinPipe()
	stdout, stdoutErr := cmd.StdoutPipe()
	testkit.Check(b, errors.Join(stdinErr, stdoutErr, cmd.Start()))
	lines := bufio.NewReader(stdout)
	var began time.Time
	for i, frame := range append([][]byte{frames[0]}, frames...) {
		_, writeErr := stdin.Write(frame)
		if _, err := lines.ReadSlice('\n'); err != nil || writeErr != nil {
			testkit.Check(b, errors.Join(writeErr, err))
		}
		if i == 0 {
			began = time.Now()
		}
	}
	spent := time.Since(began)
	testkit.Check(b, errors.Join(stdin.Close(), cmd.Wait()))
	return spent
}

func compile(tb testing.TB, source string) string {
	testkit.Tool(tb, "gcc")
	program := filepath.Join(tb.TempDir(), "bot.exe")
	build := exec.Command("gcc", "-O1", "-x", "c", "-o", program, "-")
	build.Stdin = strings.NewReader(source)
	if output, err := build.CombinedOutput(); err != nil {
		tb.Fatalf("%v\n%s", err, output)
	}
	return program
}

// BenchmarkMatchAlone times a match of do-nothing programs as a running arena plays it, from making
// their folders to removing them with the replay on disk, beside just starting the program as often.
func BenchmarkMatchAlone(b *testing.B) {
	idle := compile(b, "int main(void) { return 0; }")
	config := contestsOwn(robots.Game{})
	config.Seed = 2
	config.Sandbox = engine.SandboxOff
	var err error
	config.Map.Text, err = config.Game.NewMap(1, engine.Settings{{Key: "rows", Value: "21"}, {Key: "k", Value: "20"}})
	testkit.Check(b, err)
	config.Entrants, err = PrepareRosterFor(b.Context(), config, slices.Repeat([]string{idle}, 4))
	testkit.Check(b, err)
	defer config.Entrants.Close()

	path := filepath.Join(b.TempDir(), "bench.jsonl")
	var judged, bare time.Duration
	starts := 0
	for b.Loop() {
		began := time.Now()
		result := playRecorded(b, config, path)
		judged += time.Since(began)

		starts = 0
		for _, player := range result.Players {
			starts += player.Faults[engine.NoAnswer]
		}
		began = time.Now()
		for range starts {
			testkit.Check(b, exec.Command(idle).Run())
		}
		bare += time.Since(began)
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(float64(starts), "starts")
	b.ReportMetric(judged.Seconds()*1000/float64(b.N), "ms/match")
	b.ReportMetric(bare.Seconds()*1000/float64(b.N), "baseline-ms")
	b.ReportMetric(float64(judged)/float64(bare), "ratio")
}

func playRecorded(b *testing.B, config Config, path string) engine.Result {
	m, err := Open(b.Context(), config)
	testkit.Check(b, err)
	defer m.Close()
	file, err := replay.Create(path, m.Header())
	testkit.Check(b, err)
	defer file.Close()
	result, err := m.Play(b.Context(), file)
	testkit.Check(b, err)
	return result
}
