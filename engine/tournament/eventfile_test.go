package tournament

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"gridarena/engine/testkit"
)

func TestEventFilesAsPeopleWriteThem(t *testing.T) {
	dir := t.TempDir()
	bot := write(dir, "bots/new/main.py", "")
	write(dir, "bots/readme.txt", "")
	e := testkit.Must(Load(write(dir, "a.toml", "\ufeffGame = \"Robots\" \r\n\tentrants = \"Bots\\\"\r\n[[entrant]]\r\nname = \"x\"\r\nbot = \"bots\\new\\\\MAIN.py\"")))
	if e.Entrants[0] != (Entrant{Name: "x", Bot: bot}) || e.Entrants[1] != (Entrant{Name: "new", Bot: filepath.Dir(bot)}) {
		t.Errorf("got %+v", e.Entrants)
	}
	expectIn(t, fmt.Sprint(e.Warnings), "readme.txt")
}

func TestABadEventFileIsRefusedWithItsLineAndWhatWasTyped(t *testing.T) {
	dir := t.TempDir()
	for text, want := range map[string]string{
		"game = 'robots'\nsead = 1":                              `:2: an event has no key "sead"`,
		"game = 'robots'\n\nseed = 'x'":                          `:3: this key takes no such value, or stands twice, in "seed = 'x'"`,
		"game = 'robots'\ntitle = “Cup”":                         ":2: “ cannot stand here",
		"game = 'robots'\ntitle = Đội":                           ":2: Đ cannot stand here",
		"game = 'robots'\ntiêu_đề = 'x'":                         ":2: ê cannot stand here",
		"title = 't'\ngame = 'chess'":                            `:2: unknown game "chess"`,
		"game = 'pacman'\nformat = 'knockout'":                   ":2: pacman has no format",
		"game = 'robots'\ndraw = 'seeded'":                       `:2: there is no draw "seeded"`,
		"game = 'robots'\nformat = 'groups'\nadvance = 5":        ":3: advance must be 1 to 4",
		"game = 'robots'\nmemory_limit = '1'":                    ":2: memory limit 1",
		"game = 'robots'\n[[entrant]]\nbot = 'a'\n[[entrant]]\n": ":4: the entrant",
		"game = 'robots'\n[[entrant]]\nmembers = 3\n":            ":3: ",
		"game = 'robots'\ntitle = 'R\xF4ng'":                     ":2: the file is in an old code page",

		"game = 'robots'\n[[entrant]]\nname = 'A B'\nbot = 'a'\n[[entrant]]\nname = 'A\u200b B'\nbot = 'b'": ":5: two entrants are named",
	} {
		_, err := Load(write(dir, "bad.toml", text))
		expectIn(t, fmt.Sprint(err), "bad.toml"+want)
	}
}

func TestPeopleComeFromTheFileOrFromARoster(t *testing.T) {
	dir := t.TempDir()
	write(dir, "bots/rong_lua.py", "")
	write(dir, "teams.csv", "Tên đội;Trường;Thành viên\nRồng Lửa;THPT Sao Mai;An, Bình\nVắng Mặt;;\n")
	text := "game = 'robots'\nentrants = 'bots'\nroster = 'teams.csv'\n[[entrant]]\nbot = 'builtin:best'\nmembers = ['Chi ', 'Dũng']"
	e := testkit.Must(Load(write(dir, "e.toml", text)))
	if got := e.Entrants[1]; got.Name != "Rồng Lửa" || e.Names[1] != got.Name || got.School != "THPT Sao Mai" || got.Members != "An, Bình" || e.Entrants[0].Members != "Chi, Dũng" {
		t.Errorf("got %+v", e.Entrants)
	}
	expectIn(t, fmt.Sprint(e.Warnings), "Vắng Mặt", "best")
}

func TestASavedFileReadsBackTheSame(t *testing.T) {
	path := filepath.Join(t.TempDir(), "e.toml")
	file := File{Game: "robots", Format: "groups", GroupSize: 3, Draw: ListedDraw, ThirdPlace: true, Prizes: []string{"Giải Nhất"}, Entrants: []Entrant{
		{Name: "a", Bot: "builtin:best", Members: "An, Bình", Unconfined: new(false)}, {Name: "b", Bot: "builtin:best"},
	}}
	testkit.Must(0, file.Save(path))
	e := testkit.Must(Load(path))
	if !e.Listed || !e.ThirdPlace || e.GroupSize != 3 || e.Prizes[0] != "Giải Nhất" || e.Entrants[0].Members != "An, Bình" || *e.Entrants[0].Unconfined {
		t.Errorf("got %+v", e)
	}
	file.Title = strings.Repeat("x", largestEventFile)
	expectIn(t, fmt.Sprint(file.Save(path)), "could not be read again")
}

func FuzzEventFile(f *testing.F) {
	f.Add(string(testkit.Must(os.ReadFile("../../docs/examples/tiles.toml"))))
	f.Add("[[entrant]]\nmembers = ['a', 'b']")
	f.Fuzz(func(t *testing.T, text string) {
		if _, err := decode("e.toml", text); err != nil && !strings.HasPrefix(err.Error(), "e.toml") {
			t.Fatalf("the error names no file: %v", err)
		}
	})
}
