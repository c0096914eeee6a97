package draft

import (
	"slices"

	"gridarena/engine/match"
	"gridarena/engine/tournament"
	"gridarena/render/internal/prefs"
)

// OfFork seats the players of a recorded match again. For one that is not on this computer, the best
// built-in bot stands in under its own name.
func OfFork(fork match.Fork) *Draft {
	header := fork.Record.Header
	form := prefs.Form{Game: header.Game}
	taken := header.Setup().Names
	for _, player := range header.Players {
		entrant := tournament.Entrant{Name: player.Name, Bot: match.BotOf(player)}
		switch {
		case entrant.Bot != "":
			entrant.Entry = match.OfferAgain(player, entrant.Bot).Entry
		case player.Bot == match.HumanBot && player.SHA256 == "":
			entrant.Bot = match.HumanBot
		default:
			entrant.Bot = builtinPrefix + "best"
			entrant.Name = match.UniqueName(match.NameOf(entrant.Bot), taken)
			taken = append(taken, entrant.Name)
		}
		form.Bots = append(form.Bots, prefs.Bot{Entrant: entrant})
	}
	d := New(form, false)
	d.Fork = &fork
	return d
}

// seated returns a fork's rows with the newcomers in the seats of those who are left out. Nobody
// else moves, since a seat is a position on the board.
func (d *Draft) seated() []*Row {
	seats := min(len(d.Fork.Record.Header.Players), len(d.Rows))
	rows := slices.Clone(d.Rows[:seats])
	for _, newcomer := range d.Rows[seats:] {
		free := slices.IndexFunc(rows, isLeftOut)
		switch {
		case newcomer.LeftOut:
		case free >= 0:
			rows[free] = newcomer
		default:
			rows = append(rows, newcomer)
		}
	}
	return rows
}

func isLeftOut(row *Row) bool { return row.LeftOut }
