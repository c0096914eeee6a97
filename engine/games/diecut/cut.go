package diecut

import "image"

// The ways in which the kept pieces slide.
const (
	Up = iota
	Down
	Left
	Right
)

// Op is one cut: die P with its top left on column X and row Y, and the slide S.
type Op struct{ P, X, Y, S int32 }

// Cutter cuts one board. It is not safe for concurrent use.
type Cutter struct {
	Board
	problem *Problem
	lifted  []byte
}

// NewCutter starts from the problem's start.
func (p *Problem) NewCutter() *Cutter {
	return &Cutter{Board: p.Start.Clone(), problem: p, lifted: make([]byte, len(p.Start.Cells))}
}

func (p *Problem) after(ops []Op) Board {
	c := p.NewCutter()
	for _, op := range ops {
		c.Cut(op)
	}
	return c.Board
}

// Under returns the part of the board that an op's die covers.
func (p *Problem) Under(op Op) image.Rectangle {
	die := p.Die(op.P)
	placed := image.Rect(0, 0, die.Width, die.Height).Add(image.Pt(int(op.X), int(op.Y)))
	return placed.Intersect(image.Rect(0, 0, p.Start.Width, p.Start.Height))
}

// Reach returns the part of the board that an op can change.
func (p *Problem) Reach(op Op) image.Rectangle {
	r := p.Under(op)
	switch op.S {
	case Up:
		r.Max.Y = p.Start.Height
	case Down:
		r.Min.Y = 0
	case Left:
		r.Max.X = p.Start.Width
	default:
		r.Min.X = 0
	}
	return r
}

// Cut applies a valid op.
func (c *Cutter) Cut(op Op) {
	die, under := c.problem.Die(op.P), c.problem.Under(op)
	x, y := int(op.X), int(op.Y)
	// Below this width, going down each column beats copying pieces of rows.
	const wide = 4
	switch {
	case op.S >= Left:
		for row := under.Min.Y; row < under.Max.Y; row++ {
			if die.rowStep != 2 || (row-y)%2 == 0 {
				mask := die.Row(row - y)[under.Min.X-x : under.Max.X-x]
				c.cutRow(c.Row(row), under.Min.X, mask, die.rowStep > 0, op.S == Left)
			}
		}
	case die.rowStep > 0 && under.Dx() >= wide:
		c.cutRows(under, y, die.rowStep, op.S == Up)
	default:
		for column := under.Min.X; column < under.Max.X; column++ {
			c.cutColumn(column, under.Min.Y, under.Max.Y, die, (under.Min.Y-y)*die.Width+column-x, op.S == Up)
		}
	}
}

// cutRow lifts the pieces under the mask, which starts at from and may be known to be all 1s.
func (c *Cutter) cutRow(row []byte, from int, mask []byte, whole, left bool) {
	covered := row[from : from+len(mask)]
	lifted, kept := 0, 0
	if whole {
		lifted = copy(c.lifted, covered)
	} else {
		for i, piece := range covered {
			// Writing both and counting one is faster than a branch.
			c.lifted[lifted] = piece
			covered[kept] = piece
			lifted += int(mask[i])
			kept += 1 - int(mask[i])
		}
	}
	if left {
		copy(row[from+kept:], row[from+len(mask):])
		copy(row[len(row)-lifted:], c.lifted[:lifted])
	} else {
		copy(row[lifted:], row[:from+kept])
		copy(row, c.lifted[:lifted])
	}
}

// cutColumn reads the die's column from mask on. Going down is going up seen from the other end.
func (c *Cutter) cutColumn(column, top, bottom int, die *Die, mask int, up bool) {
	cells := c.Cells
	step, maskStep := c.Width, die.Width
	read := top*step + column
	rest := c.Height - bottom
	if !up {
		read = (bottom-1)*step + column
		rest = top
		mask += (bottom - 1 - top) * maskStep
		step, maskStep = -step, -maskStep
	}
	write, lifted := read, 0
	for range bottom - top {
		piece, lifts := cells[read], int(die.Cells[mask])
		c.lifted[lifted] = piece
		cells[write] = piece
		lifted += lifts
		write += (1 - lifts) * step
		read += step
		mask += maskStep
	}
	if lifted == 0 {
		return
	}
	for range rest {
		cells[write] = cells[read]
		write += step
		read += step
	}
	for _, piece := range c.lifted[:lifted] {
		cells[write] = piece
		write += step
	}
}

// cutRows is cutColumn for all the columns under a die of whole rows at once.
func (c *Cutter) cutRows(under image.Rectangle, dieTop, rowStep int, up bool) {
	width := under.Dx()
	read, end, step := under.Min.Y, c.Height, 1
	if !up {
		read, end, step = under.Max.Y-1, -1, -1
	}
	part := func(row int) []byte { return c.Cells[row*c.Width+under.Min.X:][:width] }
	write, lifted := read, c.lifted[:0]
	for ; read != end; read += step {
		covered := read >= under.Min.Y && read < under.Max.Y
		if covered && (read-dieTop)&(rowStep-1) == 0 {
			lifted = append(lifted, part(read)...)
		} else {
			copy(part(write), part(read))
			write += step
		}
	}
	for len(lifted) > 0 {
		copy(part(write), lifted)
		lifted = lifted[width:]
		write += step
	}
}

// Trace calls moved for each piece within an op's reach, with where it stands and where it ends up.
func (p *Problem) Trace(op Op, moved func(from, to image.Point, lifted bool)) {
	die, reach := p.Die(op.P), p.Reach(op)
	along, across := image.Pt(1, 0), image.Pt(0, 1)
	length, lines := reach.Dx(), reach.Dy()
	if op.S < Left {
		along, across = across, along
		length, lines = lines, length
	}
	liftedFirst := op.S == Down || op.S == Right
	for line := range lines {
		place := reach.Min.Add(across.Mul(line))
		next := 0
		for _, lifted := range [2]bool{liftedFirst, !liftedFirst} {
			for i := range length {
				from := place.Add(along.Mul(i))
				if die.Lifts(from.X-int(op.X), from.Y-int(op.Y)) == lifted {
					moved(from, place.Add(along.Mul(next)), lifted)
					next++
				}
			}
		}
	}
}
