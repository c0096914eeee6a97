package setup

import (
	"os"
	"path/filepath"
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
