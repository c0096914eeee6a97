package tournament

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"gridarena/engine"
	"gridarena/engine/internal/textfile"
	"gridarena/engine/replay"
	"gridarena/engine/store"
	"gridarena/engine/tournament/internal/judge"
	"gridarena/engine/tournament/internal/machine"
	"gridarena/engine/tournament/internal/results"
)

// AuditReport lists where an event's folder departs from itself or from the rules.
type AuditReport struct {
	Matches     int          `json:"matches"`
	Differences []Difference `json:"differences"`
	// Stale says that the event was stopped after its results were last written, so those were not compared.
	Stale bool `json:"stale,omitempty"`
}

// Difference has no match when it is about the event as a whole.
type Difference struct {
	Match  string `json:"match"`
	Detail string `json:"detail"`
}

type audit struct {
	folder
	dir    string
	report AuditReport
	// recorded holds the journal's results, under the names of their time.
	recorded map[playing]*machine.Entry
}

// playing tells apart the results that one match has had.
type playing struct{ match, replay string }

// largestResults is beyond what the largest event writes.
const largestResults = 4 << 30

// Audit checks an event's folder of any version: each draw against the terms, each replay against
// the rules, each result against its replay, each program against its hash, and the published
// standings against the journal. It runs no program and changes nothing.
func Audit(dir string) (AuditReport, error) {
	f, err := readFolder(dir)
	if err != nil {
		return AuditReport{}, err
	}
	table := f.machine.Table(machine.Official)
	a := &audit{folder: f, dir: dir, recorded: resultsIn(f.contents.Entries)}
	a.report = AuditReport{Matches: table.Matches(), Differences: []Difference{}}
	a.checkDraws()
	a.checkPrograms()
	for _, fixture := range table.Fixtures {
		if fixture.Played != nil {
			a.checkMatch(fixture.Played)
		}
	}
	a.checkPublished(publicTable(f.machine, f.machine.OnShow()))
	return a.report, nil
}

func (a *audit) differs(match string, cause error) {
	a.report.Differences = append(a.report.Differences, Difference{Match: match, Detail: cause.Error()})
}

func (a *audit) checkDraws() {
	for _, i := range machine.WrongDraws(a.terms(a.game), a.contents.Entries) {
		a.differs(a.contents.Entries[i].Contest, engine.NewInputError(journalName, a.contents.Line(i), drawDiffers))
	}
}

// checkPrograms also sees that each match was played by the programs that were frozen at the time.
func (a *audit) checkPrograms() {
	frozen := map[string]string{}
	for _, e := range a.contents.Entries {
		switch e.Kind {
		case machine.Frozen:
			frozen[e.Entrant] = e.Program.SHA256
			if err := judge.CheckProgram(a.dir, *e.Program); err != nil {
				a.differs("", err)
			}
		case machine.Replace:
			delete(frozen, e.Entrant)
		case machine.Played:
			for seat, key := range e.Seats[:min(len(e.Seats), len(e.Players))] {
				hash, known := frozen[key]
				if known && e.Players[seat].SHA256 != hash {
					a.differs(e.Match, programDiffers.New(e.Players[seat].Name))
				}
			}
		}
	}
}

func (a *audit) checkMatch(played *machine.Entry) {
	r, err := replay.Open(filepath.Join(a.dir, played.Replay))
	if err != nil {
		a.differs(played.Match, err)
		return
	}
	report, err := r.Verify()
	if err != nil {
		a.differs(played.Match, err)
	}
	for _, d := range report.Differences {
		a.differs(played.Match, turnDiffers.New(played.Replay, d.Turn, d.Problem()))
	}
	recorded := a.recorded[playing{played.Match, played.Replay}]
	if !sameJSON(r.Result, recorded.Result) {
		a.differs(played.Match, resultDiffers.New(played.Replay))
	}
	if !sameJSON(r.Header.Players, recorded.Players) {
		a.differs(played.Match, playersDiffer.New(played.Replay))
	}
	if !a.hasTerms(played.Match, r.Header) {
		a.differs(played.Match, setupDiffers.New(played.Replay))
	}
}

// resultsIn also has those that were set aside.
func resultsIn(entries []*machine.Entry) map[playing]*machine.Entry {
	found := map[playing]*machine.Entry{}
	for _, e := range entries {
		if e.Kind == machine.Played {
			found[playing{e.Match, e.Replay}] = e
		}
	}
	return found
}

func sameJSON[T any](a, b T) bool {
	first, _ := json.Marshal(a) // what was read from JSON encodes
	second, _ := json.Marshal(b)
	return bytes.Equal(first, second)
}

// hasTerms reports whether a match was played under the event's rules, and with the seed and the map that were drawn.
func (a *audit) hasTerms(id string, header engine.Header) bool {
	sameLimits := header.TimeLimit == a.TimeLimit && header.MemoryLimit == a.MemoryLimit
	if header.Game != a.Game || !sameLimits || !slices.Equal(header.Settings, a.Settings) {
		return false
	}
	seed, choice, drawn := a.machine.Drawn(id)
	if header.Seed != seed {
		return false
	}
	if !drawn {
		return true
	}
	m, err := a.mapOf(a.game, choice)
	return err == nil && m.Text == header.Map.Text
}

func (a *audit) checkPublished(table *machine.Table) {
	path := filepath.Join(a.dir, results.JSONName)
	_, err := os.Stat(path)
	if err != nil && !table.Finished {
		return // it was stopped before it had published anything
	}
	published, err := store.ReadJSON[Summary](path, largestResults)
	if err != nil {
		a.differs("", err)
		return
	}
	underWay := !published.Finished && !table.Finished
	if underWay && published.Matches < table.Matches() {
		a.report.Stale = true
		return
	}
	if published.Matches != table.Matches() {
		a.differs("", countDiffers.New(results.JSONName, published.Matches, table.Matches()))
	}
	a.compareStandings(results.JSONName, published.Standings, table)
	rows, err := readStandingsSheet(filepath.Join(a.dir, results.StandingsName), table)
	if err != nil {
		a.differs("", err)
	} else if rows != nil {
		a.compareStandings(results.StandingsName, rows, table)
	}
}

func (a *audit) compareStandings(file string, published []Row, table *machine.Table) {
	if len(published) != len(table.Standings) {
		a.differs("", rowsDiffer.New(file, len(published), len(table.Standings)))
	}
	for _, want := range table.Standings {
		i := slices.IndexFunc(published, func(row Row) bool { return row.Name == want.Name })
		agrees := i >= 0 && published[i].Rank == want.Rank && published[i].Points == want.Points
		if !agrees {
			a.differs("", standingDiffers.New(file, want.Name, want.Rank, want.Points))
		}
	}
}

// readStandingsSheet returns nil for a sheet that is not there. A row keeps its name only if that is written as arena writes it.
func readStandingsSheet(path string, table *machine.Table) (rows []Row, err error) {
	const rankColumn, nameColumn, pointsColumn = 0, 1, 2
	if _, err := os.Stat(path); err != nil {
		return nil, nil //nolint:nilerr // results.json is the one that must be there
	}
	text, err := textfile.Read(path, largestResults)
	if err != nil {
		return nil, err
	}
	lines, err := csv.NewReader(strings.NewReader(text)).ReadAll()
	if err != nil || len(lines) == 0 || len(lines[0]) <= pointsColumn {
		return nil, engine.NewInputError(path, 0, sheetUnreadable)
	}
	rows = []Row{}
	for _, cells := range lines[1:] {
		var row Row
		row.Rank, _ = strconv.Atoi(cells[rankColumn]) // what is no number differs
		row.Points, _ = strconv.Atoi(cells[pointsColumn])
		for _, known := range table.Standings {
			if results.Cell(known.Name) != cells[nameColumn] {
				continue
			}
			row.Name = known.Name
			awaitsRank := cells[rankColumn] == "" && known.Played == 0 && !table.Finished
			if awaitsRank {
				row.Rank = known.Rank
			}
		}
		rows = append(rows, row)
	}
	return rows, nil
}
