package pages

import (
	"io/fs"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/problem"
	"gridarena/engine/testkit"
	"gridarena/engine/tournament/internal/machine"
	"gridarena/engine/tournament/internal/paper"
	"gridarena/engine/tournament/internal/results"
)

func TestEveryTextHasItsTranslationAndNoneIsLeftOver(t *testing.T) {
	texts := slices.Concat(slices.Collect(maps.Values(faultWords)), slices.Collect(maps.Values(meansWords)))
	translated := regexp.MustCompile(`\{\{(?:t|text|heading) "([^"]+)"|"(%d [a-z]+|[a-z]+ %d [a-z]+)"`)
	names, _ := fs.Glob(templateFiles, "templates/*")
	for _, name := range names {
		source, _ := templateFiles.ReadFile(name)
		for _, found := range translated.FindAllStringSubmatch(string(source), -1) {
			texts = append(texts, found[1]+found[2])
		}
	}
	for _, english := range texts {
		if translation := vietnamese()[english]; translation == "" || strings.Count(translation, "%") != strings.Count(english, "%") {
			t.Errorf("%q is translated as %q", english, translation)
		}
	}
	for english := range vietnamese() {
		if !slices.Contains(texts, english) {
			t.Errorf("nothing says %q", english)
		}
	}
}

func TestSlugsAreSafeOnWindowsAndAllDiffer(t *testing.T) {
	taken := slugs{}
	for _, c := range [][2]string{
		{"Rồng Lửa Đỏ", "rong-lua-do"}, {"RONG LUA DO", "rong-lua-do-2"}, {"rong lua do 2", "rong-lua-do-2-2"},
		{"CON", "con-2"}, {"lpt1.", "lpt1-2"}, {`..\..\a:b*?`, "a-b"}, {"東京", "team"}, {"فريق", "team-2"},
		{strings.Repeat("abc ", 40), "abc-abc-abc-abc-abc-abc-abc-abc"},
	} {
		if got := taken.take(c[0], "team"); got != c[1] {
			t.Errorf("%s is %s, want %s", c[0], got, c[1])
		}
	}
}

func TestANameInASentenceStaysText(t *testing.T) {
	got := words{problem.Vietnamese}.sentence("%s and %s were level at %s.", quoted("<b>%s"), quoted("B"), quoted("1 : 1"))
	if want := "<bdi>&lt;b&gt;%s</bdi> và <bdi>B</bdi> ngang nhau với tỉ số <bdi>1 : 1</bdi>."; string(got) != want {
		t.Errorf("got %s", got)
	}
}

func TestTrialsSayWhatRanksAndHaveTheirPointsOnce(t *testing.T) {
	m := paper.Played(paper.TermsOf("pacman", engine.Trials, 2), paper.Higher)
	event := results.Event{Game: testkit.Must(games.Find("pacman")).Info(), Format: engine.Trials}
	table := m.Table(machine.Official)
	page := string(testkit.Must(Of(results.Of(event, table), table, m.Kits()).Single(Edition{})))
	paper.Expect(t, "the order is said", strings.Contains(page, ": Cleared, Points, Quests, Ticks"), true)
	paper.Expect(t, "a column of scores", strings.Contains(page, `data-label="Score"`), false)
}

func TestAGroupsTableSaysWhoWithdrewAndHowWalkoversCount(t *testing.T) {
	m := paper.Open(paper.TermsOf("robots", engine.Groups, 8))
	testkit.Must(paper.Decide(m, machine.Decision{Kind: machine.Withdraw, Entrant: "e1"}))
	paper.PlayAll(m, paper.Higher)
	event := results.Event{Game: testkit.Must(games.Find("robots")).Info(), Format: engine.Groups}
	table := m.Table(machine.Official)
	page := string(testkit.Must(Of(results.Of(event, table), table, m.Kits()).Single(Edition{})))
	overall, rest, _ := strings.Cut(page, `<div class="pools">`)
	groups, _, _ := strings.Cut(rest, "</section>")
	paper.Expect(t, "the note", strings.Contains(overall, "not as a match played"), true)
	paper.Expect(t, "what ranks", strings.Contains(overall, "further in the bracket"), true)
	paper.Expect(t, "marks of a withdrawal", strings.Count(groups, "withdrew"), 1)
	paper.Expect(t, "marks of a walkover", strings.Count(groups, "1 walkover"), 3)
}

func TestAPrizeThatNamesItsRankStandsAlone(t *testing.T) {
	m := paper.Played(paper.TermsOf("robots", engine.RoundRobin, 3), paper.Higher)
	table := m.Table(machine.Official)
	event := results.Event{Prizes: []string{"A laptop", "Second prize: a mouse"}}
	page := string(testkit.Must(Of(results.Of(event, table), table, m.Kits()).Single(Edition{})))
	paper.Expect(t, "the first", strings.Contains(page, "Rank 1 · <bdi>A laptop"), true)
	paper.Expect(t, "the second", strings.Contains(page, `"kicker"><bdi>Second prize: a mouse`), true)
}

func TestTheTimesThatBrokeATieAreListed(t *testing.T) {
	m := paper.Open(paper.TermsOf("diecut", engine.Heats, 3))
	ticket, _ := paper.FirstPending(m)
	outcome := paper.OutcomeOf(ticket, paper.Level)
	outcome.Result.Players[0].Rank = 2
	outcome.Result.Players[2].Rank = 3
	outcome.AnswerTimes = []*time.Duration{new(68512 * time.Millisecond), new(700 * time.Millisecond), nil}
	testkit.Must(m.Count(ticket, outcome))
	table := m.Table(machine.Official)
	page := string(testkit.Must(Of(results.Of(results.Event{}, table), table, m.Kits()).Single(Edition{})))
	want := "<bdi>" + ticket.Seats[1] + "</bdi> 0:00.700, <bdi>" + ticket.Seats[0] + "</bdi> 1:08.512.</div>"
	paper.Expect(t, want, strings.Contains(page, want), true)
}

func TestAMatchCountsItsTurnsWithoutThePlacing(t *testing.T) {
	for game, placing := range map[string]int{"planes": 1, "robots": 1, "tiles": 0} {
		m := paper.Played(paper.TermsOf(game, engine.RoundRobin, 2), paper.Higher)
		table := m.Table(machine.Official)
		event := results.Event{Game: testkit.Must(games.Find(game)).Info()}
		match := Of(results.Of(event, table), table, m.Kits()).Played[0]
		paper.Expect(t, game, match.Turns, match.Played.Result.Turns-placing)
	}
}
