package stage

import (
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

func divideUp(a, b int) int { return (a + b - 1) / b }

// leftEdge and rightEdge are the middles of those sides.
func leftEdge(r canvas.Rect) canvas.Point { return r.At(0, 0.5) }

func rightEdge(r canvas.Rect) canvas.Point { return r.At(1, 0.5) }

// aboveMiddle is where the eye takes the middle to be.
func aboveMiddle(r canvas.Rect) canvas.Point { return r.At(0.5, 0.42) }

// across is a point at half the height of r, that share of the way from left to right.
func across(r canvas.Rect, share float64) canvas.Point { return r.At(share, 0.5) }

// A mark in a cell of its own stands off the cell's middle, away from the words beside it.
const (
	markAt      = 0.35
	tightMarkAt = 0.3
)

// narrowed and lowered keep the middle of r.
func narrowed(r canvas.Rect, widest float64) canvas.Rect {
	return canvas.Around(r.Center(), min(r.W, widest), r.H)
}

func lowered(r canvas.Rect, tallest float64) canvas.Rect {
	return canvas.Around(r.Center(), r.W, min(r.H, tallest))
}

// rowCorner and boxCorner round a low row, and a box of two, less than a card.
func rowCorner(r canvas.Rect) float64 { return min(ui.Corner, r.H/4) }

func boxCorner(r canvas.Rect) float64 { return min(ui.Corner, r.H/8) }

// rowText is type that takes a share of a row's height, from the least that a hall can read up to a title's.
func rowText(r canvas.Rect, share float64) float64 {
	return min(max(r.H*share, ui.Smallest), ui.TextTitle)
}

// cells says how a grid is laid out: how many stand side by side, how large one may be, and what lies between.
type cells struct {
	across               int
	widest, tallest, gap float64
}

// grid is cells of one size in the middle of an area, row by row. A last row that is short is centred.
type grid struct {
	area                canvas.Rect
	count, across, down int
	gap                 float64
}

func (c cells) in(area canvas.Rect, count int) grid {
	g := grid{count: count, gap: c.gap}
	g.across = max(min(c.across, count), 1)
	g.down = max(divideUp(count, g.across), 1)
	width := float64(g.across)*(c.widest+c.gap) - c.gap
	height := float64(g.down)*(c.tallest+c.gap) - c.gap
	g.area = canvas.Around(area.Center(), min(area.W, width), min(area.H, height))
	return g
}

func (g grid) cell(i int) canvas.Rect {
	row := i / g.across
	r := g.area.Row(row, g.down, g.gap).Column(i%g.across, g.across, g.gap)
	missing := g.across - min(g.count-row*g.across, g.across)
	return r.Off(float64(missing)*(r.W+g.gap)/2, 0)
}

// halfPage is the widest that one of two columns gets.
const halfPage = 860

// pageOf returns the items on a page, which counts from 0.
func pageOf[T any](items []T, page, perPage int) []T {
	return items[min(page*perPage, len(items)):min((page+1)*perPage, len(items))]
}
