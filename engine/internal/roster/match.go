package roster

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"gridarena/engine/problem"
)

// Matching pairs the names of hand-ins with a roster's rows.
type Matching struct {
	// RowOf has a copy of each name's row, or nil. A row written with no accents takes the name's.
	RowOf []*Row
	// SpareRows and SpareNames have no partner.
	SpareRows  []Row
	SpareNames []string
	// Ambiguous are the spare names that fit two rows, or fit the same row as another name.
	Ambiguous []string
}

// spellings are the ways to compare two names, strictest first.
var spellings = []func(string) string{
	norm.NFC.String,
	func(name string) string { return withoutSeparators(strings.ToLower(norm.NFC.String(name))) },
	func(name string) string { return withoutSeparators(withoutAccents(name)) },
}

// Match pairs rows and names whatever their case, accents and separators. A closer spelling wins,
// and between two that are as close it makes no choice.
func Match(rows []Row, names []string) Matching {
	m := Matching{RowOf: make([]*Row, len(names))}
	taken := make([]bool, len(rows))
	fits := make([]bool, len(names))
	for _, spell := range spellings {
		rowsBy, namesBy := map[string][]int{}, map[string][]int{}
		for i, row := range rows {
			key := spell(row.Name)
			rowsBy[key] = append(rowsBy[key], i)
		}
		for i, name := range names {
			if key := spell(name); key != "" && m.RowOf[i] == nil {
				namesBy[key] = append(namesBy[key], i)
			}
		}
		for key, claimants := range namesBy {
			candidates := rowsBy[key]
			for _, i := range claimants {
				fits[i] = len(candidates) > 0
			}
			if len(claimants) == 1 && len(candidates) == 1 && !taken[candidates[0]] {
				row := rows[candidates[0]]
				row.Name = withAccentsOf(row.Name, names[claimants[0]])
				m.RowOf[claimants[0]] = &row
				taken[candidates[0]] = true
			}
		}
	}
	for i, row := range rows {
		if !taken[i] {
			m.SpareRows = append(m.SpareRows, row)
		}
	}
	for i, name := range names {
		if m.RowOf[i] != nil {
			continue
		}
		m.SpareNames = append(m.SpareNames, name)
		if fits[i] {
			m.Ambiguous = append(m.Ambiguous, name)
		}
	}
	return m
}

// Warnings lists what was left over of the roster at path.
func (m Matching) Warnings(path string) (warnings []error) {
	for _, row := range m.SpareRows {
		warnings = append(warnings, problem.At(path, row.Line, spareRow.New(row.Name)))
	}
	for _, name := range m.SpareNames {
		kind := spareName
		if slices.Contains(m.Ambiguous, name) {
			kind = ambiguousName
		}
		warnings = append(warnings, problem.At(path, 0, kind.New(name)))
	}
	return warnings
}
