package match

import (
	"bufio"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/games/pacman"
	"gridarena/engine/replay"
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
	must := func(err error) {
		b.Helper()
		if err != nil {
			b.Fatal(err)
		}
	}
	dir, program := b.TempDir(), compile(b, quickProgram)
	config := Config{Game: pacman.Game{}, TimeLimit: 2 * time.Second, MemoryLimit: 16 << 30, Settings: engine.Settings{{Key: "ghosts", Value: "off"}}}
	var err error
	config.Map, _, err = games.LoadMap(config.Game, "", 0, nil)
	must(err)
	config.Entrants, err = PrepareRoster(b.Context(), config.Game, []string{program})
	must(err)
	defer config.Entrants.Close()

	var judged, bare time.Duration
	ticks := 0
	for b.Loop() {
		m, err := Open(b.Context(), config)
		must(err)
		file, err := replay.Create(filepath.Join(dir, "bench.jsonl"), m.Header())
		must(err)
		var timer tickTimer
		_, err = m.Play(b.Context(), file, &timer)
		must(err)
		m.Close()
		file.Close()
		judged, ticks = judged+timer.spent, ticks+len(timer.frames)
		bare += roundTrips(must, program, timer.frames)
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(float64(judged.Microseconds())/float64(ticks), "µs/tick")
	b.ReportMetric(float64(bare.Microseconds())/float64(ticks), "baseline-µs")
	b.ReportMetric(float64(judged)/float64(bare), "ratio")
}

func roundTrips(must func(error), program string, frames [][]byte) time.Duration {
	cmd := exec.Command(program)
	stdin, stdinErr := cmd.StdinPipe()
	stdout, stdoutErr := cmd.StdoutPipe()
	must(errors.Join(stdinErr, stdoutErr, cmd.Start()))
	lines := bufio.NewReader(stdout)
	var began time.Time
	for i, frame := range append([][]byte{frames[0]}, frames...) {
		_, writeErr := stdin.Write(frame)
		if _, err := lines.ReadSlice('\n'); err != nil || writeErr != nil {
			must(errors.Join(writeErr, err))
		}
		if i == 0 {
			began = time.Now()
		}
	}
	spent := time.Since(began)
	must(errors.Join(stdin.Close(), cmd.Wait()))
	return spent
}

func compile(tb testing.TB, source string) string {
	if _, err := exec.LookPath("gcc"); err != nil && os.Getenv("ARENA_ALL_TOOLS") == "" {
		tb.Skip("needs gcc, which make test installs")
	}
	program := filepath.Join(tb.TempDir(), "bot.exe")
	build := exec.Command("gcc", "-O1", "-x", "c", "-o", program, "-")
	build.Stdin = strings.NewReader(source)
	if output, err := build.CombinedOutput(); err != nil {
		tb.Fatalf("%v\n%s", err, output)
	}
	return program
}
