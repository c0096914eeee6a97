package inspect

import (
	"strings"
	"testing"

	"gridarena/engine/problem"
	"gridarena/render/internal/boards/board/boardtest"
	"gridarena/render/internal/inspect/internal/botlog"
	"gridarena/render/internal/words"
)

func TestATerritoryTurnHasTheNumberOfItsReplay(t *testing.T) {
	s := playedShow(t, "tiles", "random", "random")
	in := New(s)
	in.GoTo(2, 0)
	b, at := s.Board()
	if title := titleOf(words.English, b, at.Step); !strings.HasPrefix(title, "Turn 2 / ") || in.Turn().Number != 2 {
		t.Errorf("turn %d is headed %q", in.Turn().Number, title)
	}
}

func TestEveryTabFitsTheNarrowestCard(t *testing.T) {
	const width = 760
	f := boardtest.NewFrame()
	in := New(playedShow(t, "robots", "random", "random"))
	for _, language := range []words.Language{words.English, words.Vietnamese} {
		in.refresh(language)
		size, needed := tabSize(f, in.view.pages, width), 0.0
		for _, p := range in.view.pages {
			needed += f.Width(p.name, f.Strong(size)) + size
		}
		if len(in.view.pages) != 6 || needed > width || size < 16 {
			t.Errorf("%d tabs need %v at size %v", len(in.view.pages), needed, size)
		}
	}
}

func TestAVerdictsHeadingIsSaidOnce(t *testing.T) {
	for detail, want := range map[string]string{"crashed; it stayed": "Crashed; it stayed", "exit code 3": "Crashed: exit code 3"} {
		if got := headed("Crashed", detail); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestTheAdviceOnADrawingLineNamesEveryColour(t *testing.T) {
	advice := problem.AdviceFor(botlog.Misspelt.New(forms["@mark"]), problem.English)
	for name := range namedColors {
		if !strings.Contains(advice, name) {
			t.Errorf("%s is not in %q", name, advice)
		}
	}
}

func TestJSONOnOneLineIsLaidOutWithItsHistoryLast(t *testing.T) {
	const action = `{"agentID":1,"dx":0,"dy":1,"type":"move"}`
	got := layOutJSON(`{"actions":[` + action + `,` + action + `],"points":[[1,2],[3,4]],"turn":2}`)
	want := "{\n  \"points\": [[1,2],[3,4]],\n  \"turn\": 2,\n  \"actions\": [\n    " + action + ",\n    " + action + "\n  ]\n}"
	if got != want {
		t.Errorf("got\n%s", got)
	}
	for _, text := range []string{"", `{"cut":` + strings.Repeat("[", 80), "{\n" + `"actions":[` + action + `,` + action + "]}"} {
		if got := layOutJSON(text); got != text {
			t.Errorf("%q became %q", text, got)
		}
	}
}
