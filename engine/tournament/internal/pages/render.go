package pages

import (
	"bytes"
	"cmp"
	"embed"
	"html/template"
	"strconv"

	"gridarena/engine/bidiname"
	"gridarena/engine/problem"
)

//go:embed templates
var templateFiles embed.FS

// Edition is how one copy of the site looks, and whose it is.
type Edition struct {
	Language problem.Language
	Light    bool
	// GameName and FormatName are in its language.
	GameName, FormatName string
	// Owner is the team whose pack it is, or nil.
	Owner *Team
}

// page is what a template is given.
type page struct {
	*Event
	Edition
	// Subject is the team's or the match's name, for a page about one.
	Subject string
	About   *Team
	Match   *Match
}

// place is where a page lies, which decides its links.
type place int

const (
	atTop place = iota
	inFolder
	// alone is the page in an event's folder. It links to no other, and in English has its headings in both languages.
	alone
)

func (e *Event) templates(language problem.Language, at place) *template.Template {
	w := words{language}
	heading := w.text
	if at == alone && language != problem.Vietnamese {
		heading = func(english string) string { return english + " · " + vietnamese()[english] }
	}
	link := func(path string) string {
		if at == inFolder {
			return "../" + path
		}
		return path
	}
	functions := template.FuncMap{
		"t":        w.sentence,
		"text":     w.text,
		"heading":  heading,
		"count":    w.count,
		"says":     w.says,
		"cut":      w.cut,
		"decision": w.decision,
		"figure":   w.figure,
		"fault":    w.fault,
		"means":    w.means,
		"date":     w.date,
		"quoted":   quoted,
		"isolated": bidiname.Isolated,
		"number":   func(n int) template.HTML { return template.HTML(strconv.Itoa(n)) },
		"link":     link,
		"alone":    func() bool { return at == alone },
		"team":     e.Team,
		"card":     cardOf,
		"style":    e.style,
		"colour":   colourStyle,
		"next":     func(n int) int { return n + 1 },
	}
	return template.Must(template.New("").Funcs(functions).ParseFS(templateFiles, "templates/*"))
}

// Single returns the page for the event's folder.
func (e *Event) Single(edition Edition) ([]byte, error) {
	var text bytes.Buffer
	edition.Language = cmp.Or(edition.Language, problem.English)
	edition.GameName = cmp.Or(edition.GameName, e.GameTitle)
	edition.FormatName = cmp.Or(edition.FormatName, string(e.Format))
	err := e.templates(edition.Language, alone).ExecuteTemplate(&text, "single.html.tmpl", page{Event: e, Edition: edition})
	return text.Bytes(), err
}

// Site hands each page of the site to save, with its path.
func (e *Event) Site(edition Edition, save func(path string, data []byte) error) error {
	top := e.templates(edition.Language, atTop)
	nested := e.templates(edition.Language, inFolder)
	w := words{edition.Language}
	render := func(path string, set *template.Template, name string, p page) error {
		var text bytes.Buffer
		p.Event = e
		p.Edition = edition
		if err := set.ExecuteTemplate(&text, name+".html.tmpl", p); err != nil {
			return err
		}
		return save(path, text.Bytes())
	}
	if err := render("index.html", top, "index", page{}); err != nil {
		return err
	}
	if err := render("matches.html", top, "matches", page{Subject: w.text("Matches")}); err != nil {
		return err
	}
	for _, team := range e.Teams {
		if err := render(team.Page(), nested, "team", page{Subject: team.Name, About: team}); err != nil {
			return err
		}
	}
	for _, m := range e.Played {
		if err := render(m.Page(), nested, "match", page{Subject: w.says(m.Name()), Match: m}); err != nil {
			return err
		}
	}
	return save("style.css", []byte(e.style()))
}
