package draft

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"gridarena/engine/match"
	"gridarena/engine/tournament"
)

// ApplyRoster fills in names, schools and members. A file that does not read changes nothing.
func (d *Draft) ApplyRoster(path string) error {
	var entrants []tournament.Entrant
	var names []string
	for _, row := range d.Rows {
		entrant := row.Entrant
		entrant.Name = row.PlayingName()
		entrants = append(entrants, entrant)
		names = append(names, entrant.Name)
	}
	filled, _, err := tournament.ApplyRoster(path, entrants)
	if err != nil {
		return err
	}
	leftovers, err := tournament.CompareRoster(path, names)
	if err != nil {
		return err
	}
	d.Roster = path
	d.leftovers = leftovers
	for i, row := range d.Rows {
		row.Entrant = filled[i]
	}
	return nil
}

// DropRoster keeps what the roster has filled in.
func (d *Draft) DropRoster() {
	d.Roster = ""
	d.leftovers = tournament.RosterLeftovers{}
}

// Pair gives a team one of the roster's names, and with it the rest of that row.
func (d *Draft) Pair(row *Row, name string) error {
	row.Name = match.CleanName(name)
	return d.ApplyRoster(d.Roster)
}

// Mismatch is a team that the roster lacks, or with no Row a name in the roster that no team has.
type Mismatch struct {
	Row *Row
	// Name is the roster's. Beside a Row it is the one most like that team's, or empty if none is near.
	Name string
}

// SpareNames returns the roster's names that no team has.
func (d *Draft) SpareNames() []string { return d.leftovers.InRoster }

// HasMismatches is cheap enough for every frame.
func (d *Draft) HasMismatches() bool {
	return len(d.SpareNames()) > 0 || slices.ContainsFunc(d.Rows, d.isUnlisted)
}

func (d *Draft) isUnlisted(row *Row) bool {
	return !row.LeftOut && slices.Contains(d.leftovers.Entrants, row.PlayingName())
}

// Mismatches lists the teams first, and then the names that are near to none of them.
func (d *Draft) Mismatches() (mismatches []Mismatch) {
	alone := slices.Clone(d.SpareNames())
	for _, row := range d.Rows {
		if d.isUnlisted(row) {
			near := nearest(row.PlayingName(), d.SpareNames())
			mismatches = append(mismatches, Mismatch{Row: row, Name: near})
			alone = slices.DeleteFunc(alone, func(name string) bool { return name == near })
		}
	}
	for _, name := range alone {
		mismatches = append(mismatches, Mismatch{Name: name})
	}
	return mismatches
}

// nearest allows a slip in every three letters. It is empty unless one name is nearer than all others.
func nearest(name string, others []string) (best string) {
	const lettersPerSlip = 3
	letters := []rune(bare(name))
	least := len(letters)/lettersPerSlip + 1
	for _, other := range others {
		slips := editDistance(letters, []rune(bare(other)))
		switch {
		case slips < least:
			best, least = other, slips
		case slips == least:
			best = ""
		}
	}
	return best
}

// bare keeps a name's letters and digits, in lower case and with no accents.
func bare(name string) string {
	return strings.Map(func(char rune) rune {
		switch {
		case char == 'đ':
			return 'd'
		case unicode.IsLetter(char) || unicode.IsDigit(char):
			return char
		}
		return -1
	}, norm.NFD.String(strings.ToLower(name)))
}

// editDistance counts the letters to add, drop or change.
func editDistance(a, b []rune) int {
	costs := make([]int, len(b)+1)
	for j := range costs {
		costs[j] = j
	}
	for i := range a {
		changed := costs[0]
		costs[0] = i + 1
		for j := range b {
			if a[i] != b[j] {
				changed++
			}
			above := costs[j+1]
			costs[j+1] = min(changed, above+1, costs[j]+1)
			changed = above
		}
	}
	return costs[len(b)]
}
