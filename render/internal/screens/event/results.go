package event

import (
	"gridarena/engine/problem"
	"gridarena/render/internal/phrase"
	"gridarena/render/internal/takehome"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

func (e *screen) askForResults(f *ui.Frame) {
	if !e.Event.OnShow() {
		e.offerResults(f)
		return
	}
	text := f.T("During the show, the results files hold only what the hall has seen. They hold everything once the show is ended or reaches the podium.")
	e.shell.Confirm(f.T("Results so far"), text, f.T("Next"), e.offerResults)
}

func (e *screen) offerResults(f *ui.Frame) {
	choices := append([]takehome.Choice{{Label: f.T("Open the folder"), Do: e.openResults}}, e.saver.Choices(f)...)
	var labels []string
	for _, choice := range choices {
		labels = append(labels, choice.Label)
	}
	e.shell.Menu(f.T("Results"), labels, func(f *ui.Frame, chosen int) { choices[chosen].Do(f) })
}

func (e *screen) openResults(f *ui.Frame) {
	if err := e.Event.WriteResults(); err != nil {
		e.shell.Problem(f.T("It cannot be saved"), err)
	}
	e.shell.Reveal(f, e.Event.Dir)
}

// followLanguage has results.html written in the window's.
func (e *screen) followLanguage(l words.Language) {
	if e.pageLanguage != nil && *e.pageLanguage == l {
		return
	}
	e.pageLanguage = &l
	game := e.Event.Rules().Info()
	e.Event.SetPageLanguage(problem.Language(l), l.T(game.Title), phrase.Format(l, e.Event.Format))
}
