package robots

import (
	"slices"
	"strings"
)

// check makes a frame from a file safe to index by.
func (f Frame) check(layout Layout, seatCount int) error {
	if len(f.Rows) != layout.Height || len(f.Robots) != seatCount {
		return frameSize.New(len(f.Rows), len(f.Robots), layout.Height, seatCount)
	}
	for r, row := range f.Rows {
		if len(row) != layout.Width || strings.Trim(row, ".#ABCD"[:2+seatCount]) != "" {
			return frameRow.New(r, layout.Width)
		}
	}
	if f.Rings < 0 || f.Rings > layout.rings() {
		return frameRings.New(f.Rings, layout.rings())
	}
	for seat, robot := range f.Robots {
		if robot.Item != "" && robot.Left < 1 {
			return frameItemTurns.New(seat)
		}
	}
	seats, cells := f.mentions()
	if i := slices.IndexFunc(seats, func(seat int) bool { return seat < 0 || seat >= seatCount }); i >= 0 {
		return frameSeat.New(seats[i])
	}
	if i := slices.IndexFunc(cells, func(c Cell) bool { return !layout.Contains(c) }); i >= 0 {
		return frameCell.New(cells[i])
	}
	return nil
}

// mentions lists every seat, and every cell that must be on the map.
func (f Frame) mentions() (seats []int, cells []Cell) {
	mention := func(seat int, at ...Cell) {
		seats = append(seats, seat)
		cells = append(cells, at...)
	}
	for _, robot := range f.Robots {
		cells = append(cells, robot.At)
	}
	for _, item := range f.Items {
		cells = append(cells, item.At)
	}
	for _, move := range f.Events.Moves {
		mention(move.Seat, move.To)
		if move.From != nowhere {
			cells = append(cells, move.From)
		}
	}
	for _, pickup := range f.Events.Pickups {
		mention(pickup.Seat, pickup.At)
	}
	for _, paint := range f.Events.Paints {
		mention(paint.Seat, paint.At)
	}
	for _, flood := range f.Events.Floods {
		mention(flood.Seat, flood.Cells...)
	}
	for _, out := range f.Events.Outs {
		seats = append(seats, out.Seat, out.By)
	}
	return seats, cells
}
