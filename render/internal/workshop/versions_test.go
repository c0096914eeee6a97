package workshop

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"gridarena/render/internal/words"
)

// withFixture gives a bench the version that arena kept in one format.
func withFixture(t *testing.T, format int) (b *bench, dir string) {
	b = robotsBench(t)
	dir = historyDir(b.root, b.choice)
	if err := os.CopyFS(dir, os.DirFS(fmt.Sprint("testdata/format", format))); err != nil {
		t.Fatal(err)
	}
	return b, dir
}

func TestEveryFormatsVersionOpensWholeAndPlaysOn(t *testing.T) {
	for format := 1; format <= formatVersion; format++ {
		b, dir := withFixture(t, format)
		v := readHistory(dir).newest()
		if v == nil {
			t.Fatalf("format %d: %v", format, readHistory(dir).unreadable)
		}
		written, _ := os.ReadFile(filepath.Join(v.dir, versionFile))
		if again, _ := json.Marshal(v.description); string(again) != string(written) {
			t.Errorf("format %d became %s", format, again)
		}
		if got := readMarks(dir); got != (marks{Best: 2, Shown: 2, Base: 1}) {
			t.Errorf("format %d has the marks %+v", format, got)
		}
		finding := v.findings()[0].Err
		if words.Vietnamese.Problem(finding) == finding.Error() {
			t.Errorf("format %d: %q has lost its kind", format, finding)
		}

		// The bot's folder is empty, so all comes from what was kept.
		b.start()
		kept := b.awaitScoresheet(2).Total
		if kept.Played() <= 2*fewestRounds {
			t.Errorf("format %d: only %d results count", format, kept.Played())
		}
		notKept := *kept.Worst
		notKept.Round = mostRounds - 1
		if r, err := b.Replay(t.Context(), notKept); err != nil || r.Result.Players[notKept.Seat].Score == 0 {
			t.Errorf("format %d: its program does not play: %v", format, err)
		}
	}
}

func TestANewerFormatIsLeftOutAndKeepsItsNumber(t *testing.T) {
	_, dir := withFixture(t, formatVersion)
	newer := fmt.Sprintf(`{"format":%d}`, formatVersion+1)
	if err := os.WriteFile(filepath.Join(dir, "2", versionFile), []byte(newer), 0o600); err != nil {
		t.Fatal(err)
	}
	h := readHistory(dir)
	if h.newest() != nil || h.last != 2 || !errors.Is(errors.Join(h.unreadable...), newerFormat) {
		t.Errorf("%+v", h)
	}
}
