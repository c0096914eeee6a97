package roster

import (
	"regexp"
	"slices"
	"strings"

	"gridarena/engine"
)

// teams reads the rows under the header.
func (l layout) teams() ([]Row, *engine.InputError) {
	if l.fault != nil {
		return nil, l.fault
	}
	if fault := l.checkHeadings(); fault != nil {
		return nil, fault
	}
	l.spreadMembers()
	var rows []Row
	for _, r := range l.body {
		if slices.Equal(r.cells, l.header.cells) { // repeated for a new page
			continue
		}
		row := l.rowOf(r)
		if fault := l.check(r, row); fault != nil {
			return nil, fault
		}
		if row.Name != "" || row.School != "" || row.Members != nil {
			rows = append(rows, row)
		}
	}
	if len(rows) == 0 {
		return nil, faultAt(l.header.line, noTeams)
	}
	return gather(rows)
}

func (l layout) rowOf(r record) Row {
	row := Row{Name: oneLine(l.wholeName(r, l.name)), School: oneLine(r.cell(l.school)), Line: r.line}
	for _, column := range l.members {
		row.Members = append(row.Members, splitMembers(l.wholeName(r, column))...)
	}
	return row
}

var listMark = regexp.MustCompile(`^(\d+[.)]|[-+•*])\s*`)

func splitMembers(cell string) (names []string) {
	for name := range strings.FieldsFuncSeq(cell, func(r rune) bool { return strings.ContainsRune(",;|\n", r) }) {
		name = listMark.ReplaceAllString(strings.TrimSpace(name), "")
		if hasLetter(name) {
			names = append(names, name)
		}
	}
	return names
}

// lostLetter is what Excel leaves of a letter that the code page lacks.
var lostLetter = regexp.MustCompile(`\?\pL`)

func (l layout) check(r record, row Row) *engine.InputError {
	last := len(r.cells) - 1
	if l.separated && last >= l.header.width && !slices.Contains(l.members, last) {
		return faultAt(r.line, extraCells.New(len(r.cells), l.header.width))
	}
	// A team may well have a question mark in its name.
	for _, text := range append([]string{row.School}, row.Members...) {
		if lostLetter.MatchString(text) {
			return faultAt(r.line, lostLetters.New(text))
		}
	}
	return nil
}

// gather makes one row of each team. Where every row has one member, a team has several rows, which
// repeat its name or leave it empty.
func gather(rows []Row) ([]Row, *engine.InputError) {
	rowPerMember := !slices.ContainsFunc(rows, func(r Row) bool { return len(r.Members) > 1 })
	var teams []Row
	byName := map[string]int{}
	previous := -1
	for _, row := range rows {
		i, known := byName[row.Name]
		if row.Name == "" {
			i, known = previous, previous >= 0
		}
		continues := known && rowPerMember && len(row.Members) == 1 && (row.School == "" || row.School == teams[i].School)
		switch {
		case continues:
			teams[i].Members = append(teams[i].Members, row.Members...)
		case row.Name == "":
			return nil, faultAt(row.Line, noName)
		case known:
			return nil, faultAt(row.Line, repeatedName.New(row.Name, teams[i].Line))
		default:
			i = len(teams)
			byName[row.Name] = i
			teams = append(teams, row)
		}
		previous = i
	}
	return teams, nil
}
