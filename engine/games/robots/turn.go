package robots

import (
	"slices"

	"gridarena/engine/internal/seeded"
)

const itemTurns = 5

// action is the cell that a seat asked for. The zero value is no answer.
type action struct {
	to    Cell
	given bool
}

// turn is a position being taken through the stages.
type turn struct {
	position
	events Events
}

// play returns the position after one turn, with one action for each seat.
func (p *position) play(actions []action) (position, Events) {
	t := turn{position: p.clone()}
	t.events.Moves = make([]Move, 0, len(p.robots))
	if t.turn == 0 {
		t.place(actions)
	} else {
		t.move(actions)
	}
	t.pickUp()
	t.detonate()
	t.paint()
	t.flood()
	t.shrink()
	t.restock()
	t.turn++
	return t.position, t.events
}

func (t *turn) putOut(seat int, cause Cause, by int) {
	t.robots[seat] = Robot{At: t.robots[seat].At, Out: cause}
	t.events.Outs = append(t.events.Outs, Out{Seat: seat, Cause: cause, By: by})
}

func (t *turn) place(actions []action) {
	for seat, a := range actions {
		move := Move{Seat: seat, From: nowhere, To: a.to}
		if !a.given || !t.open(a.to) {
			move.To = seeded.Pick(seeded.Rand(t.seed, "place", seat), t.openCells())
			if a.given {
				move.Refused = new(a.to)
			}
		}
		t.robots[seat].At = move.To
		t.events.Moves = append(t.events.Moves, move)
	}
}

func (t *turn) move(actions []action) {
	for seat, a := range actions {
		robot := &t.robots[seat]
		if !robot.playing() {
			continue
		}
		move := Move{Seat: seat, From: robot.At, To: robot.At}
		if a.given {
			if used, refused := t.judgeStep(*robot, a.to); refused == legal {
				move.To, move.Used = a.to, used
			} else {
				move.Refused = new(a.to)
			}
		}
		robot.At, robot.Left = move.To, robot.Left-1
		if robot.Left <= 0 || move.Used == Oil {
			robot.Item, robot.Left = "", 0
		}
		t.events.Moves = append(t.events.Moves, move)
		if !t.open(move.From) && !t.open(move.To) {
			t.putOut(seat, Stuck, seat)
		}
	}
}

func (t *turn) pickUp() {
	for seat := range t.robots {
		robot := &t.robots[seat]
		i := t.itemOn(robot.At)
		if i < 0 || !robot.playing() || robot.Item != "" || t.robotsOn(robot.At) > 1 {
			continue
		}
		item := t.items[i]
		t.items = slices.Delete(t.items, i, i+1)
		t.events.Pickups = append(t.events.Pickups, Pickup{Seat: seat, Item: item})
		if item.Kind != Bomb {
			robot.Item, robot.Left = item.Kind, itemTurns
		}
	}
}

// detonate goes by the pickups, so a robot that one bomb puts out still sets off its own.
func (t *turn) detonate() {
	for _, bomb := range t.events.Pickups {
		if bomb.Kind != Bomb {
			continue
		}
		for seat, robot := range t.robots {
			if seat != bomb.Seat && robot.playing() && bomb.At.touches(robot.At) && t.open(robot.At) {
				t.putOut(seat, Bombed, bomb.Seat)
			}
		}
	}
}

func (t *turn) paint() {
	var buffer [3 * maxSeats]Paint
	claims := buffer[:0]
	for _, move := range t.events.Moves {
		claims = t.appendClaims(claims, move)
	}
	for _, claim := range claims {
		contested := slices.ContainsFunc(claims, func(other Paint) bool { return other.At == claim.At && other.Seat != claim.Seat })
		if !contested && t.open(claim.At) && t.grid[t.index(claim.At)] != colour(claim.Seat) {
			t.grid[t.index(claim.At)] = colour(claim.Seat)
			t.events.Paints = append(t.events.Paints, claim)
		}
	}
}

func (t *turn) appendClaims(claims []Paint, move Move) []Paint {
	bombing := slices.Contains(t.events.Pickups, Pickup{Seat: move.Seat, Item: Item{At: move.To, Kind: Bomb}})
	if !bombing && !t.robots[move.Seat].playing() {
		return claims
	}
	if move.Used == Speed {
		claims = append(claims, Paint{Seat: move.Seat, At: move.From.midway(move.To)})
	}
	if !bombing {
		return append(claims, Paint{Seat: move.Seat, At: move.To})
	}
	for i := range 9 {
		claims = append(claims, Paint{Seat: move.Seat, At: move.To.plus(Cell{i/3 - 1, i%3 - 1})})
	}
	return claims
}

func (t *turn) flood() {
	finder := newLoopFinder(t.Layout)
	var flooded [maxSeats]bool
	for {
		var largest Flood
		for seat := range t.robots {
			if flooded[seat] {
				continue
			}
			if cells := finder.enclosed(&t.position, seat); len(cells) > len(largest.Cells) {
				largest = Flood{Seat: seat, Cells: cells}
			}
		}
		if largest.Cells == nil {
			return
		}
		flooded[largest.Seat] = true
		t.events.Floods = append(t.events.Floods, largest)
		for _, c := range largest.Cells {
			t.grid[t.index(c)] = colour(largest.Seat)
		}
		for seat, robot := range t.robots {
			if seat != largest.Seat && robot.playing() && slices.Contains(largest.Cells, robot.At) {
				t.putOut(seat, Enclosed, largest.Seat)
			}
		}
	}
}

func (t *turn) shrink() {
	if t.turn == 0 || t.turn%t.Period != 0 {
		return
	}
	t.sealed = min(t.sealed+1, t.rings())
	t.events.Shrunk = true
	for seat, robot := range t.robots {
		if robot.playing() && t.Ring(robot.At) < t.sealed {
			t.putOut(seat, Sealed, seat)
		}
	}
}
