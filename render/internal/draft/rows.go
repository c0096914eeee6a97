package draft

import (
	"slices"
	"strings"

	"gridarena/engine/match"
	"gridarena/engine/tournament"
	"gridarena/render/internal/prefs"
)

const builtinPrefix = "builtin:"

// Row is one entrant of the list. It keeps its place whatever its trial finds.
type Row struct {
	prefs.Bot
	// Trial is the last one, which is out of date while the row's state is Checking.
	Trial Trial
	// tried is what that trial was run with.
	tried *attempt
	// retries counts how often a new trial was asked for.
	retries int
}

// IsProgram reports whether the row is a program on this computer.
func (r *Row) IsProgram() bool { return match.IsPath(r.Entrant.Bot) }

// IsLetOut reports whether the organiser lets the program play unconfined.
func (r *Row) IsLetOut() bool { return r.Unconfined != nil && *r.Unconfined }

func (r *Row) isBuiltin() bool { return strings.HasPrefix(r.Entrant.Bot, builtinPrefix) }

// PlayingName is the name as it will be shown. An empty one is made up from the bot's.
func (r *Row) PlayingName() string {
	if name := match.CleanName(r.Name); name != "" {
		return name
	}
	return match.NameOf(r.Entrant.Bot)
}

// Add appends an entrant under a name of its own. It makes room in a full match by taking a built-in
// bot's seat. An event takes each program once, so a folder can be dropped again for its newcomers.
func (d *Draft) Add(entrant tournament.Entrant) {
	row := &Row{Bot: prefs.Bot{Entrant: entrant}}
	known := slices.IndexFunc(d.Rows, func(other *Row) bool { return other.Entrant.Bot == entrant.Bot })
	if d.IsEvent && row.IsProgram() && known >= 0 {
		d.Rows[known].CheckAgain()
		return
	}
	_, most := d.seats()
	full := !d.IsEvent && len(d.Playing()) >= most
	spare := slices.IndexFunc(d.Rows, func(other *Row) bool { return other.isBuiltin() && !other.LeftOut })
	if full && spare >= 0 && !row.isBuiltin() {
		d.Rows[spare] = row
	} else {
		d.Rows = append(d.Rows, row)
	}
	if d.Fork != nil {
		d.Rows = d.seated()
	}
	var taken []string
	for _, other := range d.Rows {
		if other != row {
			taken = append(taken, other.PlayingName())
		}
	}
	row.Name = match.UniqueName(row.PlayingName(), taken)
}

// Remove takes a row off the list. In a fork its seat stays, for the next bot that is added.
func (d *Draft) Remove(row *Row) {
	if d.Fork != nil {
		row.LeftOut = true
		return
	}
	d.takeOut(row)
}

func (d *Draft) takeOut(row *Row) {
	d.Rows = slices.DeleteFunc(d.Rows, func(other *Row) bool { return other == row })
}

// RemoveLeftOut takes those rows off the list that do not play, and hold no seat of a fork.
func (d *Draft) RemoveLeftOut() {
	if d.Fork != nil {
		d.Rows = d.seated()
		return
	}
	d.Rows = d.Playing()
}

// Clear empties the list.
func (d *Draft) Clear() {
	d.Rows = nil
	d.PassedOver = nil
	d.leftovers = tournament.RosterLeftovers{}
}

// Move puts a row at a place in the list, counted from 0.
func (d *Draft) Move(row *Row, place int) {
	d.takeOut(row)
	d.Rows = slices.Insert(d.Rows, min(max(place, 0), len(d.Rows)), row)
}

// Playing returns the rows that are not left out.
func (d *Draft) Playing() []*Row {
	if d.Fork != nil {
		return slices.DeleteFunc(d.seated(), isLeftOut)
	}
	return slices.DeleteFunc(slices.Clone(d.Rows), isLeftOut)
}

// Entrants returns those who play, in the list's order.
func (d *Draft) Entrants() []tournament.Entrant { return entrantsOf(d.Playing()) }

func entrantsOf(rows []*Row) []tournament.Entrant {
	var entrants []tournament.Entrant
	for _, row := range rows {
		entrant := row.Entrant
		entrant.Name = row.PlayingName()
		entrants = append(entrants, entrant)
	}
	return entrants
}

// NameRefusal says so when another row that plays has this row's name.
func (d *Draft) NameRefusal(row *Row) error {
	name := row.PlayingName()
	for _, other := range d.Playing() {
		if other != row && !row.LeftOut && match.NameKey(other.PlayingName()) == match.NameKey(name) {
			return sameName.New(name)
		}
	}
	return nil
}

// HasRemote reports whether a team on another computer plays.
func (d *Draft) HasRemote() bool {
	return slices.ContainsFunc(d.Playing(), func(row *Row) bool { return row.Entrant.Bot == match.RemoteBot })
}
