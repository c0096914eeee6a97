package stage

import (
	"slices"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/scene"
	"gridarena/render/internal/ui"
)

// drawnList is a group, a heat or a pairing, as far as one column holds it. An empty name is a bye.
type drawnList struct {
	title string
	names []string
}

// mostPairingsDrawn is the largest first round that is drawn as a whole bracket.
const mostPairingsDrawn = 8

func drawnLists(drawn scene.Standings) (lists []drawnList) {
	const mostNames = 16
	for _, ranking := range drawn.Rankings {
		var names []string
		for _, row := range ranking.Rows {
			names = append(names, row.Name)
		}
		for part := range slices.Chunk(names, mostNames) {
			lists = append(lists, drawnList{title: ranking.Name, names: part})
		}
	}
	if len(drawn.Bracket) > 0 {
		for _, pairing := range drawn.Bracket[0] {
			lists = append(lists, drawnList{names: pairing.Names[:]})
		}
	}
	return lists
}

// drawnAt is when the name with that place in the draw comes up, on a page of so many seconds.
func drawnAt(place, count int, seconds float64) float64 {
	const lead = 0.8
	const restShare, longestRest = 0.35, 4
	filling := seconds - lead - min(seconds*restShare, longestRest)
	return lead + filling*float64(place)/float64(count)
}

// listLayout says how many lists stand side by side, how many a page has, and the rows of the longest.
type listLayout struct{ across, perPage, rows int }

func layOutLists(lists []drawnList) (l listLayout) {
	const mostAcross = 4
	const rowsPerPage = 13
	const mostRowsInASquare = 4
	if lists == nil {
		return l
	}
	for _, list := range lists {
		l.rows = max(l.rows, len(list.names))
	}
	mostDown := max(rowsPerPage/(l.rows+1), 1)
	l.perPage = min(mostAcross*mostDown, len(lists))
	l.across = divideUp(l.perPage, divideUp(l.perPage, mostAcross))
	if l.perPage == mostAcross && l.rows <= mostRowsInASquare {
		l.across = 2
	}
	return l
}

func (c card) drawDraw(area canvas.Rect) {
	const tallestName = 150
	lists := drawnLists(c.After)
	if lists == nil {
		return
	}
	if c.After.Bracket != nil && len(lists) <= mostPairingsDrawn {
		c.drawBracket(area)
		return
	}
	layout := layOutLists(lists)
	pages := divideUp(len(lists), layout.perPage)
	page, age := c.page(pages)
	lists = pageOf(lists, page, layout.perPage)
	tallest := float64(layout.rows)*tallestName + ui.TitleHeight
	columns := cells{across: layout.across, widest: halfPage, tallest: tallest, gap: ui.Padding}.in(area, len(lists))
	for i, list := range lists {
		r := columns.cell(i)
		if list.title != "" {
			c.Label(list.title, r.CutTop(ui.TitleHeight).Pad(ui.Gap, 0), c.Strong(ui.TextCallout).In(c.Theme.Accent))
		}
		for row, name := range list.names {
			since := age - drawnAt(row*len(lists)+i, layout.rows*len(lists), c.Seconds/float64(pages))
			c.drawDrawnName(r.Row(row, layout.rows, ui.SmallGap/2), name, since)
		}
	}
}

// drawDrawnName lights a name up as it is drawn into its place.
func (c card) drawDrawnName(r canvas.Rect, name string, since float64) {
	const slide = 60
	const textShare = 0.45
	const firstGlow, lastingGlow = 0.55, 0.08
	dimming := period{0.2, 1.4}
	t := c.Strong(rowText(r, textShare))
	c.Box(r, rowCorner(r), c.Theme.Panel)
	c.arriving(since, 0, func(arrived float64) {
		if name == "" {
			c.Label(c.T("bye"), r.Pad(ui.Padding, 0), c.Quiet(t.Size))
			return
		}
		glow := ui.Lerp(firstGlow, lastingGlow, dimming.at(since))
		c.Box(r, rowCorner(r), c.colorOf(name).Fade(glow))
		c.drawChip(r.Pad(ui.SmallGap, 0).Off(-slide*(1-arrived), 0), name, c.Team(name).Kit.Outfit, t)
	})
}
