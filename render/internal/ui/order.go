package ui

import (
	"cmp"
	"math"
	"slices"

	"gridarena/render/internal/canvas"
)

// longList is the most rows that Tab goes through. In a longer list it visits one, and the arrows the rest.
const longList = 12

// anchor is the stop's middle, or the nearest point of its list where it is scrolled out of view.
func (s stop) anchor() canvas.Point {
	p := s.rect.Center()
	if s.list.id != "" {
		p.Y = min(max(p.Y, s.list.area.Y+1), s.list.area.Bottom()-1)
	}
	return p
}

func (s stop) inView() bool { return s.anchor() == s.rect.Center() }

// reachable leaves out the rows that are out of view, but for those of the focus's own list.
func (k *focus) reachable() []stop {
	return slices.DeleteFunc(slices.Clone(k.stops), func(s stop) bool { return !s.inView() && s.list.id != k.list.id })
}

func (k *focus) tabStops() []stop {
	stops := k.reachable()
	visited, forms := map[string]int{}, map[string]bool{}
	for _, s := range slices.Backward(stops) {
		visited[s.list.id] = s.list.row
		forms[s.list.id] = forms[s.list.id] || s.field
	}
	visited[k.list.id] = k.list.row
	return slices.DeleteFunc(stops, func(s stop) bool {
		return s.list.rows > longList && !forms[s.list.id] && s.list.row != visited[s.list.id]
	})
}

// inOrder returns the next stop in reading order, or with step -1 the one before.
func (k *focus) inOrder(step int) (stop, bool) {
	stops := k.tabStops()
	if len(stops) == 0 {
		return stop{}, false
	}
	if k.placed && !slices.ContainsFunc(stops, k.isAt) {
		stops = append(stops, k.stop)
	}
	stops = readingOrder(stops, k.groups)
	if k.dialog {
		stops = append(stops[1:], stops[0]) // the button that closes it comes last
	}
	now := slices.IndexFunc(stops, k.isAt)
	switch {
	case !k.placed && step > 0:
		return stops[0], true
	case !k.placed:
		return stops[len(stops)-1], true
	case !k.shown && !k.field:
		step = 0 // it comes back where it was left
	}
	return stops[(now+step+len(stops))%len(stops)], true
}

// readingOrder cuts the stops into an upper and a lower part, or else a left and a right one, and each
// of those again. It never cuts through a group until that is all that is left.
func readingOrder(stops []stop, groups []canvas.Rect) []stop {
	if len(stops) < 2 {
		return stops
	}
	groups = slices.DeleteFunc(slices.Clone(groups), func(group canvas.Rect) bool {
		return !slices.ContainsFunc(stops, func(s stop) bool { return !group.Contains(s.anchor()) })
	})
	down := func(r canvas.Rect) (from, to float64) { return r.Y, r.Bottom() }
	across := func(r canvas.Rect) (from, to float64) { return r.X, r.Right() }
	stops, at := widestGap(stops, groups, down)
	if at == 0 {
		stops, at = widestGap(stops, groups, across)
	}
	if at == 0 {
		return stops
	}
	return slices.Concat(readingOrder(stops[:at], groups), readingOrder(stops[at:], groups))
}

// widestGap sorts the stops along one axis, and counts those before the widest gap, or none if there is no gap.
func widestGap(stops []stop, groups []canvas.Rect, span func(canvas.Rect) (from, to float64)) (sorted []stop, at int) {
	type extent struct {
		stop
		from, to float64
	}
	var extents []extent
	for _, s := range stops {
		room := s.rect
		outermost := slices.IndexFunc(groups, func(group canvas.Rect) bool { return group.Contains(s.anchor()) })
		if outermost >= 0 {
			room = groups[outermost]
		}
		from, to := span(room)
		extents = append(extents, extent{s, from, to})
	}
	slices.SortStableFunc(extents, func(a, b extent) int { return cmp.Compare(a.from, b.from) })
	end, widest := extents[0].to, -1.0
	for i, e := range extents {
		gap := e.from - end
		if i > 0 && gap > widest {
			at, widest = i, gap
		}
		sorted = append(sorted, e.stop)
		end = max(end, e.to)
	}
	return sorted, at
}

// toward returns the nearest stop in a key's direction. Up and down stay in a list while it goes on.
func (k *focus) toward(key Key) (stop, bool) {
	all := k.reachable()
	listed := slices.DeleteFunc(slices.Clone(all), func(s stop) bool { return s.list.id == "" || s.list.id != k.list.id })
	visible := slices.DeleteFunc(all, func(s stop) bool { return !s.inView() })
	switch key {
	case "ArrowLeft":
		return nearest(visible, k.rect, canvas.Pt(-1, 0))
	case "ArrowRight":
		return nearest(visible, k.rect, canvas.Pt(1, 0))
	case "PageUp", "Home":
		return nearest(listed, k.rect.Off(0, -k.list.area.H), canvas.Point{})
	case "PageDown", "End":
		return nearest(listed, k.rect.Off(0, k.list.area.H), canvas.Point{})
	case "ArrowUp", "ArrowDown":
		way := canvas.Pt(0, 1)
		if key == "ArrowUp" {
			way.Y = -1
		}
		if next, ok := nearest(listed, k.rect, way); ok {
			return next, true
		}
		return nearest(visible, k.rect, way)
	}
	return stop{}, false
}

// nearest looks one way from a place, or with a zero way all round. What is in line comes first.
func nearest(stops []stop, from canvas.Rect, way canvas.Point) (best stop, ok bool) {
	const asideCost, offCentreCost = 4, 0.05
	least := math.Inf(1)
	for _, s := range stops {
		apart := s.rect.Center().Sub(from.Center())
		gapX := math.Abs(apart.X) - (s.rect.W+from.W)/2
		gapY := math.Abs(apart.Y) - (s.rect.H+from.H)/2
		cost := apart.Length()
		switch {
		case way.X != 0:
			ahead := apart.X*way.X >= 1
			aboveOrBelow := gapX < 0 && gapY >= 0
			if !ahead || aboveOrBelow {
				continue
			}
			cost = max(gapX, 0) + asideCost*max(gapY, 0) + offCentreCost*cost
		case way.Y != 0:
			ahead := apart.Y*way.Y >= 1
			inTheSameRow := gapY < -1
			if !ahead || inTheSameRow {
				continue
			}
			cost = max(gapY, 0) + asideCost*max(gapX, 0) + offCentreCost*cost
		}
		if cost < least {
			best, ok = s, true
			least = cost
		}
	}
	return best, ok
}
