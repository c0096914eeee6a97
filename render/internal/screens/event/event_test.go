package event

import (
	"archive/zip"
	"bytes"
	"errors"
	"image"
	"image/png"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"gridarena/engine/match"
	"gridarena/engine/testkit"
	"gridarena/engine/tournament"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/shell/shelltest"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

// cup is a knockout whose matches last a few turns.
const cup = `
title = 'Cup'
game = 'robots'
format = 'knockout'
draw = 'listed'
maps = ['tiny.txt']
secret_maps = ['tiny.txt']
entrant = [{name = 'A', bot = 'builtin:greedy'}, {name = 'B', bot = 'builtin:random'}, {name = 'C', bot = 'builtin:random'}]
`

// organiser has the cup open.
type organiser struct {
	*shelltest.User
	path string
}

type blank struct{}

func (blank) Update(*shell.Shell, *ui.Frame) string { return "" }

func newOrganiser(t *testing.T) *organiser {
	dir := t.TempDir()
	o := &organiser{User: shelltest.New(t), path: filepath.Join(dir, "cup.toml")}
	testkit.Check(t, os.WriteFile(filepath.Join(dir, "tiny.txt"), []byte("7 7 2\n"+strings.Repeat(".......\n", 7)), 0o600))
	testkit.Check(t, os.WriteFile(o.path, []byte(cup), 0o600))
	o.open()
	return o
}

func (o *organiser) open() {
	o.Shell.Prefs.ByHand = true
	o.Shell.Push(blank{})
	Open(o.Shell, o.Frame, o.path)
	o.Await("is it judged", func() bool { return o.screen().Event.Table().Finished })
}

func (o *organiser) screen() *screen { return o.Shell.Top().(*screen) }

func (o *organiser) goOnTo(kind tournament.ItemKind) {
	o.Await("does it come to "+string(kind), func() bool {
		e := o.screen()
		if e.Item.Kind != kind {
			e.Show.ResultSeen()
			e.Show.Next()
		}
		return e.Item.Kind == kind
	})
}

// wait lets time pass in one frame.
func (o *organiser) wait(seconds float64) {
	o.Frame.Elapsed = seconds
	o.screen().hall.advance(o.Frame)
	o.Look()
}

func TestAQuestionAboutAMatchLapsesWhenTheMatchEnds(t *testing.T) {
	o := newOrganiser(t)
	o.goOnTo(tournament.MatchItem)
	o.Press("Enter")
	if !o.Shell.HasDialog() {
		t.Fatal("it does not ask before it cuts the match short")
	}
	o.Await("does the match end", func() bool {
		o.wait(0.1)
		return o.screen().Show.CanGoOn()
	})
	if o.Shell.HasDialog() {
		t.Error("the question is still open")
	}
	o.Press("O")
	o.ClickOn("The item before")
	o.Press("Enter")
	o.Look()
	if got := o.screen().Item.Kind; got != tournament.MatchItem {
		t.Errorf("a late answer has moved the show to %s", got)
	}
}

func TestAClickOnAnEarlierLineAsksFirst(t *testing.T) {
	o := newOrganiser(t)
	o.goOnTo(tournament.TeamsItem)
	lines, _ := o.screen().Show.List()
	o.screen().askToGoTo(o.Frame, 0, lines[0])
	o.ClickOn("Go there")
	o.Look()
	if got := o.screen().Item.Kind; got != tournament.TitleItem {
		t.Errorf("the show is at %s", got)
	}
}

func TestGreySkipButtonsSayWhy(t *testing.T) {
	o := newOrganiser(t)
	e := o.screen()
	for _, want := range []string{"", "A final is never skipped."} {
		if got := e.obstacleToSkip(o.Frame); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
		testkit.Check(t, e.Show.SkipRound())
		o.Look()
	}
}

func TestEnterGoesToTheReasonThatIsMissing(t *testing.T) {
	o := newOrganiser(t)
	o.screen().rename(o.Frame, "A")
	o.Look()
	o.Type("nt")
	o.Press("Enter")
	o.Look()
	o.Type("a typo")
	o.Await("can it be renamed", func() bool { return o.Offers("Rename") })
}

func TestAQuestionAboutARoundLapsesWhenTheRoundIsOver(t *testing.T) {
	o := newOrganiser(t)
	o.goOnTo(tournament.MatchItem)
	o.Press("O")
	o.ClickOn("Skip the round")
	if !o.Shell.HasDialog() {
		t.Fatal("it does not ask")
	}
	o.goOnTo(tournament.StandingsItem)
	if o.Shell.HasDialog() {
		t.Error("the question is still open")
	}
}

func TestABreakComesBackWithItsMessageAndCountdown(t *testing.T) {
	o := newOrganiser(t)
	o.screen().changeBreak(o.Frame)
	o.Look()
	o.Type("Lunch")
	o.Await("can it be saved", func() bool { return o.Offers("Save") })
	o.ClickOn("Save")
	o.Look()
	o.Press("B")
	o.Look()
	o.Restart()
	o.open()
	h := &o.screen().hall
	if h.breakScene == nil || h.breakScene.Heading != "Lunch" {
		t.Fatalf("the hall has %+v", h.breakScene)
	}
	if left := h.breakLeft(); left <= 0 || left >= h.breakScene.Seconds {
		t.Errorf("the countdown has %v s left", left)
	}
}

func TestAnArchiveOfSeveralTeamsAsksWhichOneIsMeant(t *testing.T) {
	o := newOrganiser(t)
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for _, name := range []string{"Ant/main.py", "Bee/main.py"} {
		file, err := archive.Create(name)
		testkit.Check(t, err)
		_, err = file.Write([]byte("print(1)\n"))
		testkit.Check(t, err)
	}
	testkit.Check(t, archive.Close())
	path := filepath.Join(filepath.Dir(o.path), "teams.zip")
	testkit.Check(t, os.WriteFile(path, data.Bytes(), 0o600))
	t.Cleanup(match.RemoveUnpacked)

	var chosen match.HandIn
	o.screen().chooseHandIn(o.Frame, path, func(_ *ui.Frame, handIn match.HandIn) { chosen = handIn })
	o.Await("is a team offered", func() bool { return o.Offers("Bee") })
	o.ClickOn("Bee")
	if want := (match.HandIn{Name: "Bee", Path: filepath.Join(path, "Bee")}); chosen != want {
		t.Errorf("got %+v, want %+v", chosen, want)
	}
}

func TestADroppedProgramIsOfferedAsATeamsOrALateOne(t *testing.T) {
	o := newOrganiser(t)
	path := filepath.Join(filepath.Dir(o.path), "late.exe")
	testkit.Check(t, os.WriteFile(path, []byte("MZ"), 0o600))
	o.Do(ui.Input{Pointer: ui.Nowhere, Dropped: []string{path}})
	o.Await("is it offered", func() bool { return o.Offers("Add an entrant") && o.Offers("A new program for B") })
}

func TestADroppedPictureCanBecomeTheLogo(t *testing.T) {
	o := newOrganiser(t)
	var data bytes.Buffer
	testkit.Check(t, png.Encode(&data, image.NewRGBA(image.Rect(0, 0, 4, 4))))
	path := filepath.Join(filepath.Dir(o.path), "crest.png")
	testkit.Check(t, os.WriteFile(path, data.Bytes(), 0o600))
	o.Do(ui.Input{Pointer: ui.Nowhere, Dropped: []string{path}})
	for _, label := range []string{"Logo", "Save"} {
		o.Await("is there "+label, func() bool { return o.Offers(label) })
		o.ClickOn(label)
	}
	o.Await("is it the logo", func() bool { return o.screen().Details.Logo == path })
}

func TestTheEntrantsTabNamesNoRankBeforeTheAwards(t *testing.T) {
	o := newOrganiser(t)
	o.goOnTo(tournament.AwardItem)
	if got := o.screen().standingOf(o.Frame, "A"); strings.ContainsAny(got, "123") {
		t.Errorf("it reads %q", got)
	}
	o.goOnTo(tournament.PodiumItem)
	if got := o.screen().standingOf(o.Frame, "A"); !strings.HasPrefix(got, "Rank ") {
		t.Errorf("at the podium it reads %q", got)
	}
}

func TestADecisionAfterAnUndoSaysFromWhereItCounts(t *testing.T) {
	o := newOrganiser(t)
	e := o.screen()
	testkit.Check(t, errors.Join(e.Show.SkipRound(), e.Show.Undo()))
	d := &dialog{decision: decision{reasoned: true}, event: e}
	d.addPointOfEffect(o.Frame)
	if got := d.effects.Text(); !strings.Contains(got, "went back over 1 match, but the hall already knows") {
		t.Errorf("it says %q", got)
	}
}

func TestTheResultsPageIsInTheWindowsLanguage(t *testing.T) {
	o := newOrganiser(t)
	o.Frame.Language = words.Vietnamese
	o.Look()
	event := o.screen().Event
	testkit.Check(t, event.WriteResults())
	page, err := os.ReadFile(filepath.Join(event.Dir, tournament.PageName))
	testkit.Check(t, err)
	if !bytes.Contains(page, []byte("<h2>Xếp hạng</h2>")) || bytes.Contains(page, []byte("Robot Battle")) {
		t.Errorf("it reads %s", page)
	}
}

func TestTheHallReadsThatTheShowWaitsForTheJudge(t *testing.T) {
	o := newOrganiser(t)
	e := o.screen()
	testkit.Check(t, e.JudgeOn()) // nothing is judged after this
	testkit.Check(t, e.Event.Take(tournament.Entry{Kind: tournament.Void, Match: e.Item.Table.Next().ID, Reason: "unfair"}))
	o.goOnTo(tournament.VersusItem)
	if got := e.hall.scene.Below; got != "" {
		t.Errorf("before it waits, it reads %q", got)
	}
	o.Press("Enter")
	o.Look()
	if got := e.hall.scene.Below; got != "The next matches are being judged…" {
		t.Errorf("it reads %q", got)
	}
}
