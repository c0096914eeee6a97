package tournament

import (
	"gridarena/engine/problem"
	"gridarena/engine/tournament/internal/machine"
	"gridarena/engine/tournament/internal/pages"
	"gridarena/engine/tournament/internal/results"
)

// PageName is the results page in an event's folder.
const PageName = results.PageName

// Summary is an event's outcome in short.
type Summary struct {
	Title     string `json:"title"`
	Game      string `json:"game"`
	Seed      int64  `json:"seed"`
	Finished  bool   `json:"finished"`
	Matches   int    `json:"matches"`
	Pairings  int    `json:"pairings"`
	Standings []Row  `json:"standings"`
}

// Summary returns the standings so far, shown or not.
func (t *Tournament) Summary() Summary {
	table := t.Table()
	return Summary{
		Title: t.machine.Detail("", machine.Title), Game: t.Game, Seed: t.Seed,
		Finished: table.Finished, Matches: table.Matches(), Pairings: table.Pairings, Standings: table.Standings,
	}
}

// SetPageLanguage says how results.html is written from now on. The names are in that language.
func (t *Tournament) SetPageLanguage(language problem.Language, gameName, formatName string) {
	t.publishing.Lock()
	defer t.publishing.Unlock()
	t.pageEdition = pages.Edition{Language: language, GameName: gameName, FormatName: formatName}
}

// WriteResults writes the results so far as JSON, CSV and HTML. During a show they hold only what
// the hall has seen. A file that is open in another program does not hold the others back.
func (t *Tournament) WriteResults() error {
	t.publishing.Lock()
	defer t.publishing.Unlock()
	onShow := t.OnShow()
	table := publicTable(t.machine, onShow)
	event := t.resultsEvent()
	event.Decisions = publicDecisions(event.Decisions, table, onShow)
	published := results.Of(event, table)
	page, err := pages.Of(published, table, t.machine.Kits()).Single(t.pageEdition)
	if err != nil {
		return err
	}
	warnings, err := published.Write(t.Dir, page)
	for _, warning := range warnings {
		t.tell(warning)
	}
	return err
}

func (t *Tournament) resultsEvent() results.Event {
	event := results.Event{
		Title: t.machine.Detail("", machine.Title), Game: t.game.Info(), Format: t.Format,
		Prizes: prizesOf(t.machine), Decisions: t.machine.Decisions(),
	}
	if !t.OnShow() {
		event.Seed = &t.Seed
	}
	return event
}
