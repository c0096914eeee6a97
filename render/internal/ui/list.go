package ui

import "gridarena/render/internal/canvas"

const (
	scrollBarWidth = 22
	leastWheelStep = 90
	leastThumb     = 40
	thumbWidth     = 8
	thumbInset     = 10
	thumbOpacity   = 0.6
)

// Scroll is how far a list is scrolled, in units.
type Scroll struct{ Offset float64 }

// List draws the visible ones of count rows, with the wheel and a scroll bar. It follows the focus,
// and where its rows hold no control the focus scrolls it.
func (f *Frame) List(id string, area canvas.Rect, scroll *Scroll, count int, rowHeight float64, row func(i int, r canvas.Rect)) {
	content := float64(count) * rowHeight
	overflows := content > area.H
	f.group(area)
	if overflows {
		f.scrollBar(id, &area, scroll, content, rowHeight)
	} else {
		scroll.Offset = 0
	}
	k := &f.focus
	outer := k.within
	stopsBefore := len(k.stops)
	top, bottom := scroll.Offset, scroll.Offset+area.H
	if k.moving && k.list.id == id {
		top = max(top-area.H, 0)
		bottom += area.H
	}
	f.Clipped(area, func() {
		for i := int(top / rowHeight); i < count && float64(i)*rowHeight < bottom; i++ {
			k.within = listing{id: id, area: area, scroll: scroll, offset: scroll.Offset, rows: count, row: i}
			row(i, canvas.Rect{X: area.X, Y: area.Y + float64(i)*rowHeight - scroll.Offset, W: area.W, H: rowHeight})
		}
	})
	if overflows && len(k.stops) == stopsBefore {
		k.within = listing{id: id, area: area}
		f.Steered(area, func() { scroll.byKeys(f, rowHeight, area.H, content) })
	}
	k.within = outer
}

// scrollBar takes its room off the area.
func (f *Frame) scrollBar(id string, area *canvas.Rect, scroll *Scroll, content, rowHeight float64) {
	if f.Over(*area) {
		scroll.Offset -= f.Input.Wheel * max(rowHeight, leastWheelStep)
		f.Input.Wheel = 0
	}
	track := area.CutRight(scrollBarWidth)
	thumb := max(area.H*area.H/content, leastThumb)
	hidden := content - area.H
	if f.Dragged(id, track) {
		scroll.Offset = (f.Input.Pointer.Y - track.Y - thumb/2) / (track.H - thumb) * hidden
	}
	scroll.Offset = max(min(scroll.Offset, hidden), 0)
	y := track.Y + scroll.Offset/hidden*(track.H-thumb)
	f.Box(canvas.Rect{X: track.X + thumbInset, Y: y, W: thumbWidth, H: thumb}, thumbWidth/2, f.Theme.Dim.Fade(thumbOpacity))
}

func (s *Scroll) byKeys(f *Frame, rowHeight, height, content float64) {
	switch {
	case f.Pressed("ArrowDown"):
		s.Offset += rowHeight
	case f.Pressed("ArrowUp"):
		s.Offset -= rowHeight
	case f.Pressed("PageDown", "Space"):
		s.Offset += height - rowHeight
	case f.Pressed("PageUp"):
		s.Offset -= height - rowHeight
	case f.Pressed("Home"):
		s.Offset = 0
	case f.Pressed("End"):
		s.Offset = content
	}
}

// Select moves a list's selected row by the keys, and keeps it within the list's height.
func (s *Scroll) Select(f *Frame, selected, count int, rowHeight, height float64) int {
	wanted := selected
	switch {
	case f.Pressed("ArrowDown"):
		wanted++
	case f.Pressed("ArrowUp"):
		wanted--
	case f.Pressed("Home"):
		wanted = 0
	case f.Pressed("End"):
		wanted = count - 1
	default:
		return selected
	}
	wanted = max(min(wanted, count-1), 0)
	top := float64(wanted) * rowHeight
	s.Offset = min(max(s.Offset, top+rowHeight-height), top)
	return wanted
}

// Singled reports whether a row stands out: it is pointed at, or selected while no focus ring shows.
func (f *Frame) Singled(row canvas.Rect, selected bool) bool {
	return f.Over(row) || selected && !f.FocusShown()
}
