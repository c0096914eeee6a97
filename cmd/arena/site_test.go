package main

import (
	"archive/zip"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"gridarena/cmd/arena/internal/rig"
	"gridarena/engine/testkit"
)

func exportAndUnzip(t *testing.T, a *rig.Arena, flags ...string) (dir string) {
	t.Helper()
	a.Must(append([]string{"export", "event-results", "-o", "out.zip"}, flags...)...)
	archive, err := zip.OpenReader(filepath.Join(a.Dir, "out.zip"))
	testkit.Check(t, err)
	defer archive.Close()
	dir = t.TempDir()
	testkit.Check(t, os.CopyFS(dir, archive))
	return dir
}

// pageFaults lists what is wrong with a page as the browser has laid it out.
const pageFaults = `[
	document.documentElement.scrollWidth > document.documentElement.clientWidth && "it scrolls sideways",
	...[...document.querySelectorAll("main *")].filter(e => e.getBoundingClientRect().right > innerWidth + 1 || e.getBoundingClientRect().left < -1).map(e => "off the page: " + e.outerHTML.slice(0, 60)),
	...[...document.images].filter(e => !e.naturalWidth).map(e => "broken: " + e.src),
	...[...document.querySelectorAll("script, marquee, [onerror]")].map(e => "injected: " + e.outerHTML),
	...[...document.querySelectorAll(".mark")].filter(e => getComputedStyle(e).clipPath == "none" || getComputedStyle(e).backgroundColor == "rgba(0, 0, 0, 0)").map(e => "no mark: " + e.className),
	!document.body.innerText.includes("</title><script>") && "the title is not shown as it was typed",
].filter(Boolean)`

func TestTheSiteFitsAPhoneAndADesktopWhateverTheNames(t *testing.T) {
	t.Parallel()
	a := rig.Native(t)
	tab := newTab(t)
	event := "title = '</title><script>1</script>'\ngame = 'robots'\nformat = 'groups'\ngroup_size = 3\nthird_place = true\nmaps = ['tiny.txt']\nprizes = ['<marquee>']\nlogo = 'logo.png'\n"
	for _, name := range []string{"<img src=x onerror=alert(1)>", strings.Repeat("W", 40), "فريق النجوم 7", "שועלי המדבר", "CON", "Rồng Lửa"} {
		event += fmt.Sprintf("[[entrant]]\nname = %q\nbot = 'builtin:random'\nschool = '<marquee>%s'\nmembers = '<marquee>, \"'\npicture = 'logo.png'\n", name, strings.Repeat("s", 70))
	}
	rig.Write(t, a.Dir, "tiny.txt", tinyMap)
	rig.Write(t, a.Dir, "event.toml", event)
	a.Must("export", "sample:robots", "-o", "logo.png", "--size", "320x90")
	a.Must("tournament", "event.toml", "--adjust", "CON=-1", "--reason", "<marquee>"+strings.Repeat("r", 90))
	dir := exportAndUnzip(t, a, "--team", "CON", "--lang", "vi")
	index := rig.Read(t, dir, "index.html")
	if !strings.Contains(index, "Bán kết") || !strings.Contains(index, `lang="vi"`) {
		t.Error("the rounds are not named in Vietnamese")
	}

	pages := []string{filepath.Join(a.Dir, "event-results", "results.html")}
	for _, pattern := range []string{"*.html", "teams/*.html", "matches/k*.html"} {
		found, _ := filepath.Glob(filepath.Join(dir, pattern))
		if len(found) < 2 {
			t.Fatalf("%s: got %v", pattern, found)
		}
		pages = append(pages, found...)
	}
	for _, page := range pages {
		address := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(page), "/")}
		testkit.Check(t, chromedp.Do(tab, chromedp.Navigate(address.String())))
		for _, width := range []int64{320, 700, 1280} {
			testkit.Check(t, chromedp.Do(tab, chromedp.EmulateViewport(width, 800)))
			faults, err := chromedp.Run(tab, chromedp.Evaluate[[]string](pageFaults))
			if len(faults) > 0 || err != nil {
				t.Errorf("%s at %d px: %q, %v", filepath.Base(page), width, faults, err)
			}
		}
	}
}

func TestATeamRunsATurnAgainFromItsPack(t *testing.T) {
	t.Parallel()
	a := rig.Native(t)
	writeEvent(t, a, "good", "crash")
	a.Must("tournament", "event.toml")
	match := filepath.Join(exportAndUnzip(t, a, "--team", "good"), "replays", "final-1.jsonl")
	a.Must("verify", match)
	out := a.Must("rerun", match, "--seat", "good", "--turn", "2", "--bot", filepath.Join("các đội", "good"))
	if !strings.Contains(out.Stdout, "The answers are the same") {
		t.Errorf("got %+v", out)
	}
	for words, args := range map[string][]string{
		"no entrant is called": {"event-results", "-o", "x.zip", "--team", "nobody"},
		"give a team's name":   {"event-results", "-o", "x.zip", "--team", ""},
		"is a .zip file":       {"event-results", "-o", "x.png", "--team", "good"},
		"an event's folder":    {match, "-o", "x.zip"},
	} {
		expectRefusal(t, a.Run(append([]string{"export"}, args...)...), words)
	}
}
