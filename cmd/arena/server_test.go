package main

import (
	"context"
	"fmt"
	"net/http"
	"os"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"gridarena/cmd/arena/internal/rig"
	"gridarena/engine/testkit"
)

const noCuts = `{"n":0,"ops":[]}`

func startServer(t *testing.T, a *rig.Arena, game string, flags ...string) (p *rig.Process, url string) {
	p = a.Start(append([]string{"run", game, "--bot", "red=remote", "--bot", "builtin:random", "--token", "red=s3cret", "--listen", "127.0.0.1:0", "--json", "--replay", "match.jsonl"}, flags...)...)
	return p, p.Await(t, `Listening on (\S+)`)
}

func TestAnAcknowledgedAnswerOutlivesAKilledArena(t *testing.T) {
	rig.Systems(t, func(t *testing.T, fresh func(testing.TB) *rig.Arena) {
		a := fresh(t)
		p, url := startServer(t, a, "diecut", "--set", "start-in=manual")
		fmt.Fprintln(p.Input)
		p.Until(t, "a receipt", func() bool {
			status, _, _ := ask(t, url+"/answer?token=s3cret", noCuts)
			return status == http.StatusOK
		})
		p.Kill()
		r := verifiedReplay(t, a.Dir, "match.jsonl")
		if string(r.Turns[0].Exchanges[0].Answer.Data) != noCuts || strings.Contains(rig.Read(t, a.Dir, "match.jsonl"), "s3cret") {
			t.Errorf("got %+v", r)
		}
	})
}

type step = chromedp.Action[chromedp.Void]

// newTab opens a browser that closes with the test.
func newTab(t *testing.T) context.Context {
	rig.Need(t, "chromium")
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.Flag("no-sandbox", os.Geteuid() == 0),
		chromedp.WindowSize(1100, 1000),
		chromedp.WSURLReadTimeout(rig.Patience),
		// The browser may resolve no name, so that it talks to nothing but the server under test.
		chromedp.Flag("no-proxy-server", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"),
	)
	allocator, stop := chromedp.NewExecAllocator(t.Context(), options...)
	t.Cleanup(stop)
	tab, closeTab := chromedp.NewContext(allocator)
	t.Cleanup(closeTab)
	tab, giveUp := context.WithTimeout(tab, 2*rig.Patience)
	t.Cleanup(giveUp)
	return tab
}

func browse(t *testing.T, url string, steps ...step) {
	testkit.Check(t, chromedp.Do(newTab(t), chromedp.Navigate(url), chromedp.SendKeys("#token", "s3cret\r"), chromedp.Steps(steps...)))
}

func pageSays(text string) step {
	condition := fmt.Sprintf(`document.getElementById("message").textContent.includes(%q)`, text)
	return chromedp.Poll[chromedp.Void](condition, chromedp.WithPollingTimeout(rig.Patience))
}

func TestATeamPlaysTilesFromThePage(t *testing.T) {
	t.Parallel()
	a := rig.Native(t)
	p, url := startServer(t, a, "tiles", "--map", "a-pond", "--set", "turns=1", "--set", "start-in=0s", "--time-limit", "off")
	browse(t, url, pageSays("Turn 1 of 1"), chromedp.Click("#cell-1-4"), chromedp.WaitVisible(".chosen"), chromedp.Click("#cell-2-3"), pageSays("The match is over"))
	out := p.Finish()
	if out.Code != 0 || !strings.Contains(rig.Read(t, a.Dir, "match.jsonl"), `"dx":1,"dy":-1,"type":"move","apply":1`) {
		t.Errorf("got %+v", out)
	}
}

func TestATeamUploadsAnAnswerFromThePage(t *testing.T) {
	t.Parallel()
	a := rig.Native(t)
	p, url := startServer(t, a, "diecut", "--set", "start-in=0s", "--time-limit", "off")
	upload := func(name, text string) step {
		return chromedp.Steps(chromedp.SetUploadFiles("#answer", []string{rig.Write(t, a.Dir, name, text)}), chromedp.Click("#send"))
	}
	browse(t, url, chromedp.WaitVisible("#goal"), upload("bad.json", `{"n":1,"ops":[]}`), pageSays(`"n" is 1`), upload("good.json", noCuts), pageSays("Accepted"))
	got := expectNoFault(t, p.Finish()).Players[0]
	if got.Score == 0 {
		t.Errorf("got %+v", got)
	}
}
