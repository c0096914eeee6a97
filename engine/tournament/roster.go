package tournament

import (
	"cmp"
	"slices"

	"gridarena/engine/internal/roster"
	"gridarena/engine/match"
	"gridarena/engine/problem"
	"gridarena/engine/tournament/internal/machine"
)

// ApplyRoster gives entrants the name, school and members of their rows in a CSV or xlsx file, and
// lists what does not match. A school or members that an entrant has already stay.
func ApplyRoster(path string, entrants []Entrant) (filled []Entrant, unmatched []*problem.Problem, err error) {
	rows, err := roster.Read(path)
	if err != nil {
		return nil, nil, err
	}
	filled, matching := fillFrom(rows, entrants)
	return filled, leftovers(matching, path), nil
}

func fillFrom(rows []roster.Row, entrants []Entrant) ([]Entrant, roster.Matching) {
	names := make([]string, len(entrants))
	for i, entrant := range entrants {
		names[i] = entrant.Name
	}
	matching := roster.Match(rows, names)
	filled := slices.Clone(entrants)
	for i, row := range matching.RowOf {
		if row == nil {
			continue
		}
		filled[i].Name = cmp.Or(match.CleanName(row.Name), filled[i].Name)
		filled[i].School = cmp.Or(filled[i].School, match.CleanName(row.School))
		filled[i].Members = cmp.Or(filled[i].Members, membersOf(row.Members))
	}
	return filled, matching
}

func leftovers(matching roster.Matching, path string) (notices []*problem.Problem) {
	for _, warning := range matching.Warnings(path) {
		notices = append(notices, problem.From(warning))
	}
	return notices
}

func (e *Event) readRoster(path string) error {
	if path == "" {
		return nil
	}
	rows, err := roster.Read(path)
	if err != nil {
		return err
	}
	e.roster = rows
	e.source.Private = append(e.source.Private, path)
	filled, matching := fillFrom(rows, e.Entrants)
	e.rosterPath = path
	e.unmatched = leftovers(matching, path)
	e.warn(e.unmatched...)
	for i, entrant := range filled {
		e.replace(i, entrant)
	}
	return nil
}

// MendedNotices returns the notices about the roster that a late or renamed team has made untrue.
func (t *Tournament) MendedNotices() []*problem.Problem {
	if t.unmatched == nil {
		return nil
	}
	var names []string
	for _, team := range t.machine.Entrants() {
		names = append(names, team.Name)
	}
	standing := problem.Strings(leftovers(roster.Match(t.roster, names), t.rosterPath))
	return slices.DeleteFunc(slices.Clone(t.unmatched), func(p *problem.Problem) bool { return slices.Contains(standing, p.Error()) })
}

// RosterRow returns the name, school and members that the event's roster has for a name, however
// that is spelt. Where it has no such row, it returns the name alone.
func (t *Tournament) RosterRow(name string) Entrant {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	filled, _ := fillFrom(t.record.Roster, []Entrant{{Name: name}})
	return filled[0]
}

// withRosterRows gives a team that is added or renamed the school and members of its row, where it has none.
func (t *Tournament) withRosterRows(decisions []machine.Decision) (all []machine.Decision) {
	for _, d := range decisions {
		all = append(all, d)
		switch d.Kind {
		case machine.Add:
			all = append(all, t.fromRoster(d.Entrant, Team{})...)
		case machine.Rename:
			teams := t.Details().Teams
			if i := slices.IndexFunc(teams, func(team Team) bool { return match.NameKey(team.Name) == match.NameKey(d.Entrant) }); i >= 0 {
				all = append(all, t.fromRoster(d.Name, teams[i])...)
			}
		}
	}
	return all
}

func (t *Tournament) fromRoster(name string, was Team) (settings []machine.Decision) {
	row := t.RosterRow(name)
	if was.School == "" && row.School != "" {
		settings = append(settings, setting(name, machine.School, row.School))
	}
	if was.Members == "" && row.Members != "" {
		settings = append(settings, setting(name, machine.Members, string(row.Members)))
	}
	return settings
}
