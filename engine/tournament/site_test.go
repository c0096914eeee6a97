package tournament

import (
	"archive/zip"
	"context"
	"errors"
	"image"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"gridarena/engine"
	"gridarena/engine/replay"
	"gridarena/engine/teamcolour"
	"gridarena/engine/testkit"
)

var blankPictures = SiteOptions{NewPainter: func() Painter {
	return func(*replay.Replay, []teamcolour.Outfit) (image.Image, error) {
		return image.NewRGBA(image.Rect(0, 0, 8, 8)), nil
	}
}}

func textsIn(files fs.FS) map[string]string {
	texts := map[string]string{}
	testkit.Must(0, fs.WalkDir(files, ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			texts[name] = string(testkit.Must(fs.ReadFile(files, name)))
		}
		return err
	}))
	return texts
}

// unpacked is a site or a pack.
type unpacked struct {
	dir   string
	texts map[string]string
}

func (s site) export(team string, wantWarnings int) unpacked {
	s.Helper()
	path, dir := filepath.Join(s.TempDir(), "site.zip"), s.TempDir()
	warnings := testkit.Must(testkit.Must(ReadSite(s.dir)).Write(s.Context(), blankPictures, SiteFile{Path: path, Team: team}))
	if len(warnings) != wantWarnings {
		s.Errorf("got the warnings %v", warnings)
	}
	archive := testkit.Must(zip.OpenReader(path))
	defer archive.Close()
	testkit.Must(0, os.CopyFS(dir, archive))
	u := unpacked{dir, textsIn(archive)}
	u.expectWholeLinks(s)
	return u
}

var linkInPage = regexp.MustCompile(`<[^<>]* (?:href|src)="([^"]*)"`)

func (u unpacked) expectWholeLinks(t testing.TB) {
	t.Helper()
	for name, text := range u.texts {
		for _, link := range linkInPage.FindAllStringSubmatch(text, -1) {
			if _, err := os.Stat(filepath.Join(u.dir, filepath.Dir(name), link[1])); err != nil {
				t.Errorf("%s links to %s", name, link[1])
			}
		}
	}
}

func (u unpacked) expectNone(t testing.TB, secrets ...string) {
	t.Helper()
	for name, text := range u.texts {
		for _, secret := range secrets {
			if strings.Contains(name+text, secret) {
				t.Errorf("%s holds %q", name, secret)
			}
		}
	}
}

func (u unpacked) verifiedReplays(t testing.TB) (replays []*replay.Replay) {
	t.Helper()
	for _, path := range testkit.Must(filepath.Glob(filepath.Join(u.dir, "replays", "*"))) {
		r := testkit.Must(replay.Open(path))
		if report := testkit.Must(r.Verify()); len(report.Differences) > 0 || !r.Header.Public {
			t.Errorf("%s: public %v, %+v", path, r.Header.Public, report.Differences)
		}
		replays = append(replays, r)
	}
	return replays
}

func TestEveryVersionsFoldersGiveAPackAndStayAsTheyAre(t *testing.T) {
	for _, path := range testkit.Must(filepath.Glob("testdata/v*/*.zip")) {
		archive := testkit.Must(zip.OpenReader(path))
		home := t.TempDir()
		testkit.Must(0, errors.Join(os.CopyFS(home, archive), archive.Close()))
		s := site{TB: t, home: home, dir: filepath.Join(home, "finished")}
		before := textsIn(os.DirFS(home))
		_, table, _ := Peek(s.dir)
		pack := s.export(table.Standings[0].Name, 0)
		if got := len(pack.verifiedReplays(t)); got != table.Matches() || got == 0 {
			t.Errorf("%s gives %d replays of %d", path, got, table.Matches())
		}
		if diff := cmp.Diff(before, textsIn(os.DirFS(home))); diff != "" {
			t.Errorf("%s was changed:\n%s", path, diff)
		}
	}
}

func TestTheSiteHoldsOnlyWhatTheHallHasSeen(t *testing.T) {
	const seed = "987654321987"
	s := newSite(t, "game = 'robots'\nformat = 'knockout'\nprizes = ['Gold']\nmaps = ['tiny.txt']\nseed = "+seed+listOf(4, "builtin:random"))
	s.run()
	s.run(Entry{Kind: Void, Match: "k2-p1"})
	open := s.open()
	defer open.Close()
	testkit.Must(0, errors.Join(open.machine.BeginShow(), open.Run(t.Context(), Watcher{})))
	s.export("e1", 0).expectNone(t, seed, "Semi-final", "Gold", ".jsonl")

	testkit.Must(0, open.machine.MarkShown("k1-p1"))
	for _, team := range []string{"", "e1", "e2", "e3", "e4"} {
		seen := s.export(team, 0)
		seen.expectNone(t, seed, "k1-p2", "k2-p1", "Gold", "voided")
		expectIn(t, seen.texts["index.html"], "Semi-final", "matches/k1-p1.html", "4 teams · 1 match ")
	}

	testkit.Must(0, open.EndShow())
	expectIn(t, s.export("", 0).texts["index.html"], "seed "+seed, "matches/k2-p1.html", "Gold", "Voided: Final: e")
}

// chatter has each seat of each replay log its name, a token and a path, and crash with them in its last words.
func (s site) chatter(token string) {
	for _, path := range testkit.Must(filepath.Glob(filepath.Join(s.dir, "replays", "*"))) {
		r := testkit.Must(replay.Open(path))
		for i := range r.Turns[0].Exchanges {
			e := &r.Turns[0].Exchanges[i]
			words := "private-to-" + r.Header.Players[e.Seat].Name
			e.Wrote = []engine.File{{Name: "stderr", Data: []byte(words + " " + token + " " + filepath.Join(s.home, "bot", "main.py"))}}
			e.Cause = `crashed (exit code 1) saying "` + words + `"` // as the first release wrote it
			e.Notes = []engine.Note{{Kind: engine.ChildLeft, Detail: token + ` C:\Users\An Binh\child.exe`}}
			r.Header.Players[e.Seat].Unconfined = "cannot confine " + filepath.Join(s.home, "main.py")
		}
		testkit.Must(0, replay.Save(path, r.Record))
	}
}

func TestNoTokenPathOrRivalsLogIsTakenHome(t *testing.T) {
	const token = "tok-3f9a1c"
	s := newSite(t, "game = 'tiles'\nset = ['turns=1']\nlisten = '127.0.0.1:0'\n"+listOf(3, "builtin:random")+"token = '"+token+"'\n")
	s.run()
	s.chatter(token)
	command := s.command(Entry{Kind: Rename, Entrant: "e1", Name: "Sao Mai"}, Entry{Kind: Adjust, Entrant: "e2", Points: -3})
	command.Decisions[1].Reason = "shared " + token + " in " + filepath.Join(s.home, "a.txt")
	open, _, err := command.Open(t.Context())
	testkit.Must(open, err).Close()
	secrets := []string{token, filepath.Base(filepath.Dir(s.home)), "An Binh", "private-to-e2", "private-to-e3", `"e1"`}

	public := s.export("", 0)
	public.expectNone(t, append(secrets, "private-to-e1", "logs/")...)
	expectIn(t, public.texts["index.html"], "e2 were changed by -3.", "shared &lt;token&gt; in …/a.txt")
	public.verifiedReplays(t)

	pack := s.export("Sao Mai", 0)
	pack.expectNone(t, secrets...)
	own := 0
	for _, r := range pack.verifiedReplays(t) {
		if seat := r.Header.OwnSeat; seat != nil && r.Header.Players[*seat].Name == "Sao Mai" {
			own++
			want := "private-to-e1 <token> …/main.py"
			expectIn(t, string(r.Turns[0].ExchangeOf(*seat).Written("stderr").Data), want)
			expectIn(t, pack.texts["logs/"+strings.TrimSuffix(filepath.Base(r.Path), replay.Extension)+".txt"], want)
		}
	}
	if want := publishedIn(s.dir)[0].Played; own != want {
		t.Errorf("%d replays keep its side, want %d", own, want)
	}
}

func TestAMissingOrMisplacedReplayIsLeftOutWithAWarning(t *testing.T) {
	s := newSite(t, tinyRobots+listOf(4, "builtin:random"))
	s.run()
	write(s.dir, "replays/r1-p1.jsonl", read(s.dir, "replays/final-1.jsonl"))
	testkit.Must(0, os.Remove(filepath.Join(s.dir, "replays", "r1-p2.jsonl")))
	pack := s.export("e1", 2)
	pack.expectNone(t, "r1-p1.jsonl", "r1-p2.jsonl")
	expectIn(t, pack.texts["matches/r1-p2.html"], "The replay of this match is missing")
}

func TestAStoppedOrRefusedExportLeavesTheOldFile(t *testing.T) {
	s := newSite(t, tinyRobots+listOf(2, "builtin:random"))
	table, _ := s.run()
	out := t.TempDir()
	path := write(out, "pack.zip", "old")
	if _, err := testkit.Must(ReadSite(s.dir)).Write(t.Context(), blankPictures, SiteFile{Path: path, Team: "e9"}); !errors.Is(err, noTeamForPack) {
		t.Errorf("got %v", err)
	}
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	options := blankPictures
	options.Progress = func(done, _ int) {
		if done > table.Matches() {
			stop() // the pack itself is being written
		}
	}
	_, err := testkit.Must(ReadSite(s.dir)).Write(ctx, options, SiteFile{Path: path, Team: "e1"})
	if diff := cmp.Diff(map[string]string{"pack.zip": "old"}, textsIn(os.DirFS(out))); diff != "" || !errors.Is(err, context.Canceled) {
		t.Errorf("got %v and\n%.300s", err, diff)
	}
}

func TestTheSiteListsWalkoversBesideTheMatches(t *testing.T) {
	s := newSite(t, tinyRobots+"format = 'round-robin'\n"+listOf(3, "builtin:random"))
	s.run(Entry{Kind: Withdraw, Entrant: "e3"})
	pages := s.export("", 0).texts
	for page, want := range map[string]int{"index.html": 2, "matches.html": 2, "teams/e1.html": 1, "teams/e3.html": 2} {
		if got := strings.Count(pages[page], "won by walkover"); got != want {
			t.Errorf("%s lists %d, want %d", page, got, want)
		}
	}
}
