package tournament

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"gridarena/engine"
	"gridarena/engine/testkit"
)

const remoteEvent = "game = 'diecut'\nmaps = ['lotus', 'robot']\nparallel = 2\nlisten = '127.0.0.1:0'\nset = ['linger=0s']\n" +
	"[[entrant]]\nname = '<Red>'\nbot = 'remote'\n"

// serve runs the event until the test ends, and hands on each match as it stands ready.
func serve(t *testing.T, w Watcher) (*Tournament, <-chan Running) {
	tournament := newSite(t, remoteEvent).open()
	ready := make(chan Running, 8)
	w.Started = func(m Running) { ready <- m }
	ctx, stop := context.WithCancel(t.Context())
	ended := make(chan error)
	go func() { ended <- tournament.Run(ctx, w) }()
	t.Cleanup(func() {
		stop()
		if err := <-ended; !errors.Is(err, context.Canceled) {
			t.Errorf("it ended with %v", err)
		}
		tournament.Close()
	})
	return tournament, ready
}

// startAndEnd gives a match a result with no answers.
func startAndEnd(m Running) {
	m.Desk.Start(0)
	for m.Desk.Live().Phase == engine.Waiting {
		time.Sleep(time.Millisecond)
	}
	m.Desk.End()
}

func waitsForTheWord(m Running) bool {
	live := m.Desk.Live()
	return m.Desk.Manual() && live.Phase == engine.Waiting && live.Until.IsZero()
}

func TestAVoidedRemoteMatchTakesThePlaceOfOneThatWaits(t *testing.T) {
	tournament, ready := serve(t, Watcher{Live: true})
	show := testkit.Must(tournament.BeginShow(60))
	startAndEnd(<-ready)
	second := <-ready
	if second.ID != "final-2" || len(tournament.AllRunning()) != 1 {
		t.Fatalf("the one team is in %+v", tournament.AllRunning())
	}
	testkit.Must(0, tournament.Decide(Entry{Kind: Void, Match: "final-1", Reason: "a test"}))
	again := <-ready
	show.Close()
	if again.ID != "final-1" || !waitsForTheWord(again) {
		t.Errorf("after the void and the show: %s, %+v", again.ID, again.Desk.Live())
	}
}

func TestWithNobodyToAskAMatchCountsDownOnceItsTeamsAreThere(t *testing.T) {
	tournament, ready := serve(t, Watcher{})
	m := <-ready
	if !waitsForTheWord(m) {
		t.Fatal("it did not wait")
	}
	access, _ := tournament.Access()
	request := testkit.Must(http.NewRequestWithContext(t.Context(), http.MethodGet, access.URLs[0]+"/problem", nil))
	request.Header.Set("Procon-Token", access.Teams[0].Token)
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	for waitsForTheWord(m) {
		time.Sleep(10 * time.Millisecond)
	}

	testkit.Must(0, WriteSlips(filepath.Join(tournament.Dir, SlipsName), "Cup", access))
	expectIn(t, read(tournament.Dir, SlipsName), "&lt;Red&gt;", access.URLs[0], access.Teams[0].Token)
}

func TestARemoteMatchThatWasCutOffSaysSoAndKeepsItsReplay(t *testing.T) {
	s := newSite(t, "game = 'tiles'\nmaps = ['a-pond']\nlisten = '127.0.0.1:0'\nset = ['linger=0s']\n"+listOf(2, "remote"))
	var beginsAgain bool
	// untilReady runs the event until a match stands ready, after it has ended so many.
	untilReady := func(ending int) (notices string) {
		event := s.open()
		defer event.Close()
		ctx, stop := context.WithCancel(t.Context())
		defer stop()
		started := func(m Running) {
			if ending == 0 {
				stop()
				return
			}
			ending--
			go startAndEnd(m)
		}
		_ = event.Run(ctx, Watcher{ByHand: true, Started: started, Warn: func(text string) { notices += text }})
		_, beginsAgain = event.RestartOf("r1-p1-m1")
		return notices
	}
	untilReady(1)
	// A kill before the last turn would have left the journal with no result, and the replay with no end.
	const name = "replays/r1-p1-m1.jsonl"
	cut := strings.Join(strings.SplitAfter(read(s.dir, name), "\n")[:3], "")
	write(s.dir, name, cut)
	write(s.dir, journalName, strings.SplitAfter(read(s.dir, journalName), "\n")[0])
	expectIn(t, untilReady(0), "was cut off in play, and starts again from nothing")
	untilReady(0)
	if !beginsAgain {
		t.Error("the notice is outdated before the match is played again")
	}
	untilReady(1)
	if beginsAgain {
		t.Error("the notice outlasts the match")
	}
	event := s.open()
	testkit.Must(0, errors.Join(event.Report(HandedIn, "r1-p1-m1", "e2"), event.WriteResults()))
	event.Close()
	page := read(s.dir, PageName)
	if strings.Count(page, "Cut off, and begun again: Round 1") != 1 || !strings.Contains(page, "An answer of e2 was handed in") {
		t.Errorf("the record is %+v", event.Record())
	}
	s.expectCleanAudit()
	if read(s.dir, name) != cut {
		t.Error("what was played is written over")
	}
}

func TestAnAcceptedAnswerOutlastsRestartsWithItsTime(t *testing.T) {
	s := newSite(t, "game = 'diecut'\nlisten = '127.0.0.1:0'\nset = ['linger=0s']\n"+listOf(3, "remote"))
	answer := write(s.home, "answer.json", `{"n":1,"ops":[{"p":0,"x":0,"y":0,"s":0}]}`)
	// sitting starts the final, hands the answer in for some teams, and then ends the match or is cut off.
	sitting := func(ends bool, teams ...string) (notices string) {
		event := s.open()
		defer event.Close()
		ctx, stop := context.WithCancel(t.Context())
		defer stop()
		play := func(m Running) {
			m.Desk.Start(0)
			for m.Desk.Live().Phase != engine.Open {
				time.Sleep(time.Millisecond)
			}
			for _, team := range teams {
				testkit.Must(0, m.Desk.HandIn(slices.Index(m.Seats, team), answer))
			}
			if ends {
				m.Desk.End()
			} else {
				stop()
			}
		}
		_ = event.Run(ctx, Watcher{ByHand: true, Started: func(m Running) { go play(m) }, Warn: func(text string) { notices += text }})
		return notices
	}
	sitting(false, "e2")
	expectIn(t, sitting(false, "e3"), "the accepted answer of e2 still counts")
	expectIn(t, sitting(true, "e1", "e2"), "e2", "e3", "still count")
	table, _ := s.run()
	expectIn(t, brief(table.Standings), "e2:1/20/1 e3:2/10/1 e1:3/0/1")
	expectIn(t, read(s.dir, PageName), "equal answers, ranked by when they came")
	expectIn(t, read(s.dir, "matches.csv"), ",seconds")
	s.expectCleanAudit()
}

func TestAPreviewNamesTheRemoteTeamsThatMustAnswerAgain(t *testing.T) {
	const others = "[[entrant]]\nname = 'Far'\nbot = 'remote'\n[[entrant]]\nname = 'Near'\nbot = 'builtin:random'\n"
	for _, terms := range []string{"game = 'diecut'\n", "game = 'tiles'\nformat = 'knockout'\nmaps = ['a-pond']\n"} {
		event := newSite(t, terms+"listen = '127.0.0.1:0'\nset = ['linger=0s']\n"+others).open()
		testkit.Check(t, event.Run(t.Context(), Watcher{ByHand: true, Started: func(m Running) { go startAndEnd(m) }}))
		for _, c := range []struct {
			decision Entry
			warns    bool
		}{
			{Entry{Kind: Void, Match: event.Table().Fixtures[0].ID}, true},
			{Entry{Kind: Replace, Entrant: "Near", Bot: "builtin:best", Rejudge: true}, true},
			{Entry{Kind: Replace, Entrant: "Near", Bot: "builtin:best"}, false},
			{Entry{Kind: Replace, Entrant: "Far", Bot: "builtin:best", Rejudge: true}, false},
		} {
			c.decision.Reason = "a test"
			effects := fmt.Sprint(testkit.Must(event.Preview(c.decision)).Effects)
			if strings.Contains(effects, "Far must be there and answer again") != c.warns {
				t.Errorf("%s%+v: %s", terms, c.decision, effects)
			}
		}
		event.Close()
	}
}
