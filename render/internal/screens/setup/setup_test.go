package setup

import (
	"bytes"
	"image"
	"image/png"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"gridarena/engine/games"
	"gridarena/engine/tournament"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/draft"
	"gridarena/render/internal/prefs"
	"gridarena/render/internal/shell/shelltest"
	"gridarena/render/internal/ui"
)

// Places on the screen of a quick match, in units.
const (
	handleX, leaveOutX = 90, 1000
	firstRowY          = 234
)

var besideTheList = canvas.Pt(1500, 60)

func rowAt(x float64, place int) canvas.Point {
	return canvas.Pt(x, firstRowY+float64(place)*rowHeight)
}

// user works a set-up of four bots, with no window.
type user struct {
	*screen
	*shelltest.User
}

func newUser(t *testing.T) user {
	d := draft.New(prefs.Form{Game: "robots", Bots: []prefs.Bot{}}, false)
	for _, name := range []string{"A", "B", "C", "D"} {
		d.Add(tournament.Entrant{Name: name, Bot: "builtin:random"})
	}
	return userOf(t, d)
}

func userOf(t *testing.T, d *draft.Draft) user {
	u := shelltest.New(t)
	return user{open(u.Shell, d), u}
}

// expect takes the rows' names, with those that are left out in lower case.
func (u user) expect(t *testing.T, want string) {
	t.Helper()
	got := ""
	for _, row := range u.draft.Rows {
		if row.LeftOut {
			got += strings.ToLower(row.Name)
		} else {
			got += row.Name
		}
	}
	if got != want {
		t.Errorf("the list is %q, not %q", got, want)
	}
}

func TestARowKeepsItsPlaceUntilThePointerHasLeft(t *testing.T) {
	u := newUser(t)
	u.Click(rowAt(leaveOutX, 1))
	u.expect(t, "AbCD")
	u.Click(rowAt(leaveOutX, 1))
	u.expect(t, "ABCD")
	u.Click(rowAt(leaveOutX, 1))
	u.Do(ui.Input{Pointer: besideTheList, Moved: true})
	u.expect(t, "ACD")
}

func TestADraggedRowMovesWhenItIsLetGo(t *testing.T) {
	u := newUser(t)
	u.Do(ui.Input{Pointer: rowAt(handleX, 3), Pressed: true, Down: true}, ui.Input{Pointer: rowAt(handleX, 1), Down: true})
	u.expect(t, "ABCD")
	u.Do(ui.Input{Pointer: besideTheList})
	u.expect(t, "ADBC")
}

func TestRemovingAllAsksFirst(t *testing.T) {
	u := newUser(t)
	u.ClickOn("Remove all")
	u.Do(ui.Input{Keys: []ui.Key{"Escape"}})
	u.expect(t, "ABCD")
	u.ClickOn("Remove all")
	u.Do(ui.Input{Keys: []ui.Key{"Enter"}})
	u.expect(t, "")
}

func TestAFolderDroppedUnderTheWrongGameBecomesItsTeamsUnderTheRightOne(t *testing.T) {
	teams := t.TempDir()
	for _, name := range []string{"A.py", "B.py"} {
		if err := os.WriteFile(filepath.Join(teams, name), []byte("print(input())\n"), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	d := draft.New(prefs.Form{Game: "robots"}, true)
	d.Take(draft.Find(d.Rules, []string{teams}))
	if len(d.Rows) != 1 {
		t.Fatalf("sources that name no file of the game made %d teams", len(d.Rows))
	}
	u := userOf(t, d)
	pacman, _ := games.Find("pacman")
	u.switchGame(pacman)
	u.Await("the folder read", func() bool { return !u.Shell.HasDialog() })
	u.expect(t, "AB")
}

func TestASetUpThatIsLeftAloneIsStill(t *testing.T) {
	for _, game := range games.Names() {
		d := draft.New(prefs.Form{Game: game}, true)
		for range 3 {
			d.Add(tournament.Entrant{Bot: "builtin:random"})
		}
		u := userOf(t, d)
		u.Await("the estimate", func() bool { return !u.measuring })
		for _, tab := range []string{"Format", "Maps", "Rules", "Show", "Event"} {
			u.ClickOn(tab)
			if !u.IsStill() {
				t.Errorf("%s moves under %s", game, tab)
			}
		}
		u.Frame.Focus(&d.Title)
		if !u.IsStill() || !u.Frame.Focused(&d.Title) {
			t.Errorf("%s moves while a field has the caret", game)
		}
	}
}

func eventUser(t *testing.T, names ...string) user {
	d := draft.New(prefs.Form{Game: "robots"}, true)
	for _, name := range names {
		d.Add(tournament.Entrant{Name: name, Bot: "builtin:random"})
	}
	return userOf(t, d)
}

// drop takes files of one content as if they were dropped together.
func (u user) drop(t *testing.T, content []byte, names ...string) (paths []string) {
	for _, name := range names {
		path := filepath.Join(t.TempDir(), name)
		if err := os.WriteFile(path, content, 0o600); err != nil {
			t.Fatal(err)
		}
		paths = append(paths, path)
	}
	u.take(u.Frame, draft.Find(u.draft.Rules, paths))
	return paths
}

func TestADroppedMapIsChosenAndIsNoTeam(t *testing.T) {
	u := eventUser(t, "Rồng Đỏ", "Zen")
	text, err := u.draft.Rules.NewMap(1, nil)
	if err != nil {
		t.Fatal(err)
	}
	paths := u.drop(t, []byte(text), "final.txt")
	if len(u.draft.Rows) != 2 || !slices.Contains(u.draft.Maps, paths[0]) {
		t.Errorf("there are %d teams, and the maps are %v", len(u.draft.Rows), u.draft.Maps)
	}
}

func TestADroppedPictureIsNeverATeam(t *testing.T) {
	var picture bytes.Buffer
	if err := png.Encode(&picture, image.NewRGBA(image.Rect(0, 0, 8, 8))); err != nil {
		t.Fatal(err)
	}
	u := eventUser(t, "Rồng Đỏ", "Zen")
	paths := u.drop(t, picture.Bytes(), "Logo.PNG", "rong_do.png", "bank.png", "photo.png")
	u.ClickOn("A sponsor's logo")
	u.ClickOn("A team's picture")
	u.ClickOn("Zen")
	d := u.draft
	got := slices.Concat([]string{d.Logo, d.Rows[0].Picture}, d.Sponsors, []string{d.Rows[1].Picture})
	if !slices.Equal(got, paths) || u.Shell.HasDialog() {
		t.Errorf("the logo, a team's picture, the sponsors and another team's picture are %v", got)
	}
	u.Await("the rows' pictures", func() bool { return u.thumbnails[paths[1]] != nil && u.thumbnails[paths[3]] != nil })
	if runtime.GOOS != "windows" { // where the system's dialog would open
		d.Logo = ""
		u.ClickOn("Choose a picture")
		u.Do(ui.Input{Dropped: paths[2:3]})
		if d.Logo != paths[2] || u.Shell.HasDialog() {
			t.Errorf("dropped on the logo's picker, it made the logo %q", d.Logo)
		}
	}
	u.drop(t, []byte("no picture"), "zen.png")
	if d.Rows[1].Picture != paths[3] || !u.Shell.HasDialog() {
		t.Error("a damaged picture is taken")
	}
	u.expect(t, "Rồng ĐỏZen")
}

func TestTeamsArePairedWithTheRosterInOneDialog(t *testing.T) {
	u := eventUser(t, "ByteMe", "xyz")
	roster := []byte("Name,School\nByte Mee,Amsterdam\nSao Mai,Huế\n")
	u.drop(t, roster, "old.csv")
	u.drop(t, roster, "roster.csv")
	u.ClickOn("It is Byte Mee")
	u.ClickOn("Choose…")
	u.ClickOn("Sao Mai")
	u.Look()
	u.expect(t, "Byte MeeSao Mai")
	if rows := u.draft.Rows; rows[0].School != "Amsterdam" || rows[1].School != "Huế" || u.draft.HasMismatches() {
		t.Errorf("got %+v and %+v", rows[0].Entrant, rows[1].Entrant)
	}
	if u.Shell.HasDialog() {
		t.Error("another dialog lay under it")
	}
}

func TestARosterLeavesANameItsAccents(t *testing.T) {
	u := eventUser(t, "Đội Rồng")
	u.drop(t, []byte("Name,School\nDoi Rong,Huế\n"), "roster.csv")
	if row := u.draft.Rows[0]; row.Name != "Đội Rồng" || row.School != "Huế" || u.draft.HasMismatches() {
		t.Errorf("got %+v", row.Entrant)
	}
}

func TestATeamThatIsRenamedTakesItsRosterRow(t *testing.T) {
	u := eventUser(t, "xyz")
	u.drop(t, []byte("Name,School\nSao Mai,Huế\n"), "roster.csv")
	u.ClickOn("OK")
	row := u.draft.Rows[0]
	u.showEntrant(row)
	u.Frame.Focus(&row.Name)
	u.Type("sao mai")
	u.ClickOn("OK")
	if row.Name != "Sao Mai" || row.School != "Huế" || u.draft.HasMismatches() {
		t.Errorf("got %+v", row.Entrant)
	}
}

func TestALongHintFallsBackOnItsCause(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("needs a shell, and file names in which case counts")
	}
	for script, want := range map[string]string{
		"echo 0 1 >MOVE.TXT": `wrote no MOVE.OUT (but it wrote "MOVE.TXT")`,
		"read a <map.inp":    "bot.sh names map.inp, but on Linux only MAP.INP is found",
	} {
		u := eventUser(t)
		u.draft.Limits.Time = "60s"
		u.drop(t, []byte("#!/bin/sh\n"+script), "bot.sh")
		row := u.draft.Rows[0]
		u.Await("its trial", func() bool { return u.draft.State(row).IsTrouble() })
		wordings := u.troubleWordings(u.Frame, row)
		if len(wordings) < 2 || wordings[len(wordings)-1] != want {
			t.Errorf("%s: got %q", script, wordings)
		}
	}
}

func TestStartSaysUntilWhenATeamCanEnterLate(t *testing.T) {
	u := eventUser(t)
	for format, hasDeadline := range map[string]bool{"round-robin": false, "league": false, "knockout": true, "groups": true} {
		u.draft.Format = format
		if text := lateEntry(u.Frame, u.draft); strings.Contains(text, "until the first round") != hasDeadline {
			t.Errorf("%s: %s", format, text)
		}
	}
}

func TestStartWarnsOfSecretMapsThatTheFormatDoesNotPlay(t *testing.T) {
	for format, warns := range map[string]bool{"round-robin": true, "league": false} {
		u := eventUser(t, "A", "B")
		u.draft.Format = format
		u.draft.Secret = []string{"duel"}
		u.ClickOn("Format")
		if u.Offers("By lot") {
			t.Errorf("%s offers a draw", format)
		}
		u.ClickOn("Start")
		if warns {
			u.ClickOn("Start")
		}
		if !u.Offers("Start without a test") {
			t.Errorf("%s: the last question is not reached, but %v", format, u.Frame.Controls())
		}
	}
}

func TestADropOnHomeDoesNotHideTheKeptSetUp(t *testing.T) {
	dir := t.TempDir()
	roster, program := filepath.Join(dir, "roster.csv"), filepath.Join(dir, "Late.py")
	for _, path := range []string{roster, program} {
		if err := os.WriteFile(path, []byte("Name,School\nA,Huế\n"), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	for _, c := range []struct{ dropped, answer, want string }{
		{roster, "", "A"},
		{program, "Add to the last tournament's 1 team", "ALate"},
		{program, "Start a quick match", "EmberTideLate"},
	} {
		u := eventUser(t, "A")
		u.remember()
		home := u.screen
		OpenDropped(u.Shell, []string{c.dropped})
		if c.answer != "" {
			u.Await("the question", func() bool { return u.Offers(c.answer) })
			u.ClickOn(c.answer)
		}
		u.Await("a set-up", func() bool { return u.Shell.Top() != home })
		u.screen = u.Shell.Top().(*screen)
		u.expect(t, c.want)
	}
}
