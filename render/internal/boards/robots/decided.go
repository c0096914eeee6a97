package robots

import rules "gridarena/engine/games/robots"

// outlook is the fewest and the most cells that a seat can end with.
type outlook struct {
	least, most int
	playing     bool
}

// outlooks goes by what is on the board. Sealed paint is safe, a robot in play may yet paint every
// open cell, and paint that no rival is left to cover stays.
func outlooks(layout *rules.Layout, frame rules.Frame) []outlook {
	sealed := make([]int, len(frame.Robots))
	painted := make([]int, len(frame.Robots))
	open, playing := 0, countPlaying(frame.Robots)
	for r, row := range frame.Rows {
		for c, content := range []byte(row) {
			isSealed := layout.Ring(rules.Cell{r, c}) < frame.Rings
			if content != '#' && !isSealed {
				open++
			}
			if content == '#' || content == '.' {
				continue
			}
			painted[content-'A']++
			if isSealed {
				sealed[content-'A']++
			}
		}
	}
	all := make([]outlook, len(frame.Robots))
	for seat, robot := range frame.Robots {
		all[seat] = outlook{least: sealed[seat], most: painted[seat], playing: robot.Out == ""}
		rivals := playing
		if all[seat].playing {
			all[seat].most = sealed[seat] + open
			rivals--
		}
		if rivals == 0 {
			all[seat].least = painted[seat]
		}
	}
	return all
}

// decided reports whether one seat is sure to win, and no two robots still fight for a place, which
// counts in an event.
func decided(layout *rules.Layout, frame rules.Frame) bool {
	if len(frame.Events.Floods) > 1 {
		return false // an earlier flood may take back what a later one took
	}
	all := outlooks(layout, frame)
	hasWinner := false
	for seat, own := range all {
		beaten := 0
		for other, rival := range all {
			switch {
			case other == seat:
			case own.least > rival.most:
				beaten++
			case own.playing && rival.playing && rival.least <= own.most:
				return false
			}
		}
		hasWinner = hasWinner || beaten == len(all)-1
	}
	return hasWinner
}
