package pages

import (
	_ "embed" // the translations
	"encoding/json"
	"fmt"
	"html/template"
	"strings"
	"sync"
	"time"

	"gridarena/engine"
	"gridarena/engine/bidiname"
	"gridarena/engine/games"
	"gridarena/engine/problem"
	"gridarena/engine/tournament/internal/machine"
)

//go:embed vi.json
var vietnameseSource []byte

// vietnamese is keyed by the English.
var vietnamese = sync.OnceValue(func() (catalogue map[string]string) {
	if err := json.Unmarshal(vietnameseSource, &catalogue); err != nil {
		panic("embedded translation: " + err.Error())
	}
	return catalogue
})

// The English of what the journal and the games have codes for.
var (
	faultWords = map[engine.Verdict]string{
		engine.Timeout: "out of time", engine.Memory: "out of memory", engine.Crash: "crashed",
		engine.NoAnswer: "no answer", engine.Unreadable: "unreadable", engine.Illegal: "illegal",
	}
	meansWords = map[machine.Means]string{
		machine.ByBye: "bye", machine.ByWalkover: "walkover", machine.ByTieBreak: "tie-break", machine.ByLots: "by lot",
	}
)

// words says things in one language.
type words struct{ language problem.Language }

func (w words) text(english string) string {
	if translated, known := vietnamese()[english]; known && w.language == problem.Vietnamese {
		return translated
	}
	return english
}

// sentence translates, and puts the parts in place of each %s.
func (w words) sentence(english string, parts ...template.HTML) template.HTML {
	var whole strings.Builder
	for i, piece := range strings.Split(w.text(english), "%s") {
		if i > 0 {
			whole.WriteString(string(parts[i-1]))
		}
		whole.WriteString(template.HTMLEscapeString(piece))
	}
	return template.HTML(whole.String())
}

func (w words) count(n int, one, many string) string {
	if n == 1 {
		return fmt.Sprintf(w.text(one), n)
	}
	return fmt.Sprintf(w.text(many), n)
}

func (w words) says(p *problem.Problem) string { return problem.Text(p, w.language) }

func (w words) cut(cut machine.Cut) string {
	cut.Teams = isolated(cut.Teams)
	return w.says(cut.Says())
}

// decision takes the match that it is about, or nil.
func (w words) decision(e *machine.Entry, about *machine.Fixture) string {
	if about == nil {
		return w.says(e.Says(nil))
	}
	fixture := *about
	fixture.Seats = isolated(fixture.Seats)
	return w.says(e.Says(fixture.Name()))
}

func (w words) figure(code string) string { return games.FigureName(code, w.language) }

func (w words) fault(verdict engine.Verdict) string { return w.text(faultWords[verdict]) }

func (w words) means(means machine.Means) string { return w.text(meansWords[means]) }

func (w words) date(at time.Time) string {
	if w.language == problem.Vietnamese {
		return at.Local().Format("2/1/2006")
	}
	return at.Local().Format("2 January 2006")
}

// quoted is a user's text within a sentence.
func quoted(text string) template.HTML {
	return template.HTML("<bdi>" + template.HTMLEscapeString(text) + "</bdi>")
}

// isolated is quoted for names that go into plain text.
func isolated(names []string) (marked []string) {
	for _, name := range names {
		marked = append(marked, bidiname.Isolated(name))
	}
	return marked
}
