package takehome

import (
	"fmt"
	"image"
	"os"
	"path/filepath"
	"testing"

	"gridarena/engine/games"
	"gridarena/engine/replay"
	"gridarena/engine/teamcolour"
	"gridarena/engine/testkit"
	"gridarena/engine/tournament"
	"gridarena/render/internal/prefs"
	"gridarena/render/internal/ui"
)

func TestEachGamesPictureWearsTheTeamsColours(t *testing.T) {
	p := painter{&ui.Frame{Theme: ui.Dark}}
	for _, name := range games.Names() {
		r := testkit.Must(replay.Open("sample:" + name))
		plain := testkit.Must(p.paint(r, nil)).(*image.RGBA)
		again := testkit.Must(p.paint(r, []teamcolour.Outfit{teamcolour.Default(0)})).(*image.RGBA)
		dressed := testkit.Must(p.paint(r, []teamcolour.Outfit{teamcolour.Default(6)})).(*image.RGBA)
		if string(plain.Pix) != string(again.Pix) {
			t.Errorf("%s: a painter's earlier picture shows in its next", name)
		}
		if len(r.Header.Players) > 1 && string(plain.Pix) == string(dressed.Pix) {
			t.Errorf("%s: the picture ignores a team's colour", name)
		}
	}
}

// playLeague returns the folder of a finished round robin.
func playLeague(tb testing.TB, teams int) string {
	text := "game = 'robots'\nformat = 'round-robin'\n"
	for i := range teams {
		text += fmt.Sprintf("[[entrant]]\nname = 'Đội %d'\nbot = 'builtin:greedy'\n", i+1)
	}
	path := filepath.Join(tb.TempDir(), "league.toml")
	testkit.Must(0, os.WriteFile(path, []byte(text), 0o644))
	event, dir, err := tournament.Find(path)
	league := testkit.Must(tournament.Open(testkit.Must(event, err), dir))
	defer league.Close()
	testkit.Must(0, league.Run(tb.Context(), tournament.Watcher{}))
	return dir
}

func TestEveryPackGoesIntoANewFolderWithProgressToTheEnd(t *testing.T) {
	dir, stem := playLeague(t, 2), filepath.Join(t.TempDir(), "cup")
	for _, want := range []string{stem + "-packs", stem + "-packs-2"} {
		site := testkit.Must(tournament.ReadSite(dir))
		files, folder := everyPack(site, stem)
		left := -1
		testkit.Must(Save(t.Context(), site, prefs.Look{}, func(done, total int) { left = total - done }, files...))
		packs := testkit.Must(filepath.Glob(filepath.Join(folder, "doi-[12].zip")))
		if folder != want || len(packs) != 2 || left != 0 {
			t.Errorf("got %v in %s, with %d steps left", packs, folder, left)
		}
	}
}

// BenchmarkTakeHome saves a league of 16, which has 120 matches.
func BenchmarkTakeHome(b *testing.B) {
	dir := playLeague(b, 16)
	for name, what := range map[string]request{"site": siteFile, "packs": everyPack} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				site := testkit.Must(tournament.ReadSite(dir))
				files, _ := what(site, filepath.Join(b.TempDir(), "league"))
				testkit.Must(Save(b.Context(), site, prefs.Look{}, nil, files...))
				b.ReportMetric(float64(testkit.Must(os.Stat(files[0].Path)).Size())/(1<<20), "MiB/zip")
			}
		})
	}
}
