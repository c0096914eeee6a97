package stage

import (
	"math"
	"slices"
	"strconv"

	"gridarena/engine/games"
	"gridarena/engine/problem"
	"gridarena/engine/tournament"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/scene"
	"gridarena/render/internal/ui"
)

const (
	rowsPerColumn = tournament.RowsPerPage / 2
	columnWidth   = 1300
	tallestRow    = 120
	// dividerHeight holds the line under those who go on.
	dividerHeight = 36
	pointsWidth   = 140
	figureWidth   = 126
	playedWidth   = 96
	// rankWidth is in sizes of its row's type.
	rankWidth = 1.6
	// highlight is how strongly a team's colour marks its row.
	highlight = 0.2
)

// First the points count up, and then the rows move.
var (
	counting = period{0.7, 1.5}
	moving   = period{1.5, 2.5}
)

// excerpt is as much of a ranking as one page holds, from its row first on.
type excerpt struct{ ranking, first int }

func excerptsOf(rankings []scene.Ranking, mostRows int) (excerpts []excerpt) {
	for i, ranking := range rankings {
		for first := 0; first < len(ranking.Rows); first += mostRows {
			excerpts = append(excerpts, excerpt{ranking: i, first: first})
		}
	}
	return excerpts
}

// rankingsPerPage takes how many there are, and the rows of the longest.
func rankingsPerPage(count, rows int) int {
	const mostRowsStacked = 5
	switch {
	case count > 1 && rows <= mostRowsStacked:
		return tournament.GroupsPerPage
	case count > 1 && rows <= rowsPerColumn:
		return 2
	}
	return 1
}

// drawRankings begins at the page of the latest match.
func (c card) drawRankings(area canvas.Rect) {
	const mostRowsInOneColumn = 8
	rankings := c.After.Rankings
	excerpts := excerptsOf(rankings, tournament.RowsPerPage)
	if excerpts == nil {
		return
	}
	c.drawOrder(&area)
	rows := 0
	for _, ranking := range rankings {
		rows = max(rows, len(ranking.Rows))
	}
	perPage := rankingsPerPage(len(rankings), rows)
	columns := 1
	if perPage == 1 && rows > mostRowsInOneColumn {
		columns = 2
	}
	perColumn := divideUp(min(rows, tournament.RowsPerPage), columns)

	pages := divideUp(len(excerpts), perPage)
	latest := slices.IndexFunc(excerpts, func(e excerpt) bool { return slices.ContainsFunc(rankings[e.ranking].Rows, c.hasPlayed) })
	turns, _ := c.page(pages)
	page := (max(latest, 0)/perPage + turns) % pages

	layout := cells{across: 2, widest: columnWidth * float64(columns), tallest: area.H, gap: ui.Padding}
	places := layout.in(area, min(len(excerpts), perPage))
	for i, e := range pageOf(excerpts, page, perPage) {
		after := rankings[e.ranking]
		before := after
		if e.ranking < len(c.Before.Rankings) {
			before = c.Before.Rankings[e.ranking]
		}
		c.drawRanking(layOutRows(places.cell(i), after, e.first, columns, perColumn), before, after)
	}
}

// drawOrder takes a line off the bottom of an area where the points do not rank first.
func (c card) drawOrder(area *canvas.Rect) {
	if c.After.FigureRanks {
		c.Label(c.T("Cleared mazes rank first, then points."), area.CutBottom(ui.HeadingHeight), c.Strong(ui.Smallest).Centered())
	}
}

func (c card) hasPlayed(row tournament.Row) bool { return slices.Contains(c.Played, row.Name) }

// rowLayout places a ranking's rows from first up to end.
type rowLayout struct {
	header, body       canvas.Rect
	first, end         int
	columns, perColumn int
	// line counts the rows here above the divider, or is 0 where there is none.
	line int
}

func layOutRows(area canvas.Rect, ranking scene.Ranking, first, columns, perColumn int) rowLayout {
	l := rowLayout{first: first, columns: columns, perColumn: perColumn}
	l.end = min(len(ranking.Rows), first+columns*perColumn)
	divider := 0.0
	if first < ranking.Line && ranking.Line < l.end {
		l.line = ranking.Line - first
		divider = dividerHeight
	}
	l.body = lowered(area, float64(perColumn)*tallestRow+ui.HeadingHeight+divider)
	l.header = l.body.CutTop(ui.HeadingHeight)
	l.body.CutBottom(divider)
	return l
}

// row takes a place in the whole ranking.
func (l rowLayout) row(place int) canvas.Rect {
	i := place - l.first
	column := i / l.perColumn
	r := l.body.Column(column, l.columns, ui.Margin).Row(i%l.perColumn, l.perColumn, ui.TinyGap)
	isUnderDivider := l.line > 0 && i >= l.line && column == (l.line-1)/l.perColumn
	if isUnderDivider {
		r.Y += dividerHeight
	}
	return r
}

func (l rowLayout) divider() canvas.Rect {
	above := l.row(l.first + l.line - 1)
	return canvas.Rect{X: above.X, Y: above.Bottom(), W: above.W, H: dividerHeight + ui.TinyGap}
}

// drawRanking counts the points up, and then moves the rows into their new order.
func (c card) drawRanking(l rowLayout, before, after scene.Ranking) {
	const halfWay = 0.5
	for i := range l.columns {
		c.drawHeader(l.header.Column(i, l.columns, ui.Margin), after.Name)
	}
	if l.line > 0 {
		c.drawDivider(l.divider(), after.Onward)
	}
	moved := ui.Smooth(moving.at(c.age))
	for i := l.end - 1; i >= l.first; i-- {
		row := after.Rows[i]
		r := l.row(i)
		if row.Rank <= c.Veiled && !row.Disqualified {
			c.drawVeiledRow(r, i+1)
			continue
		}
		was := row
		if j := slices.IndexFunc(before.Rows, func(r tournament.Row) bool { return r.Name == row.Name }); j >= 0 {
			was = before.Rows[j]
			from := l.row(min(max(j, l.first), l.end-1))
			r.X = ui.Lerp(from.X, r.X, moved)
			r.Y = ui.Lerp(from.Y, r.Y, moved)
		}
		if moved < halfWay {
			row.Rank = was.Rank
		}
		c.drawRow(r, row, was)
	}
}

func (c card) drawHeader(r canvas.Rect, name string) {
	r = r.Pad(ui.Padding, 0)
	t := c.Quiet(ui.Smallest).RightAligned()
	c.Label(c.T("Points"), r.CutRight(c.pointsColumn()), t)
	c.Label(c.figureName(), r.CutRight(figureWidth), t)
	c.Label(c.T("Played"), r.CutRight(playedWidth), t)
	c.drawRankingName(r, name)
}

func (c card) figureName() string { return c.nameOfFigure(c.After.Figure) }

func (c card) nameOfFigure(figure string) string {
	return games.BriefFigureName(figure, problem.Language(c.Language))
}

// pointsColumn is wider for long numbers, so that they never run into the figure beside them.
func (c card) pointsColumn() float64 {
	const usualDigits, digitWidth = 3, 40
	digits := usualDigits
	for _, row := range c.After.Rows {
		digits = max(digits, len(strconv.Itoa(row.Points)))
	}
	return pointsWidth + digitWidth*float64(digits-usualDigits)
}

func (c card) drawRankingName(r canvas.Rect, name string) {
	c.Label(name, r, c.Strong(ui.TextHeading).In(c.Theme.Accent))
}

// drawDivider parts those who go on from the others.
func (c card) drawDivider(r canvas.Rect, onward string) {
	const arrowSize = 20
	const up = -math.Pi / 2
	t := c.Strong(ui.TextBody).In(c.Theme.Good)
	label := canvas.Around(r.Center(), c.Width(onward, t)+2*ui.Margin+arrowSize, r.H)
	c.Line(leftEdge(r), leftEdge(label), ui.ThickStroke, c.Theme.Good)
	c.Line(rightEdge(label), rightEdge(r), ui.ThickStroke, c.Theme.Good)
	label.CutLeft(ui.Gap)
	c.Shape(ui.IconArrowHead, across(label.CutLeft(arrowSize+ui.Gap), tightMarkAt), arrowSize, up, c.Theme.Good)
	c.Label(onward, label, t)
}

func (c card) rowType(r canvas.Rect) canvas.Type {
	const heightShare = 0.46
	const sizesAcross = 23
	return c.Strong(math.Round(min(max(r.H*heightShare, ui.TextBody), ui.TextBanner, r.W/sizesAcross)))
}

// drawRank takes its room off the left of a row.
func (c card) drawRank(row *canvas.Rect, rank int, t canvas.Type) {
	c.Text(strconv.Itoa(rank), across(row.CutLeft(t.Size*rankWidth), markAt), t.Centered())
}

// drawVeiledRow keeps a place for the awards. It shows its row's number, since a shared rank would tell.
func (c card) drawVeiledRow(r canvas.Rect, place int) {
	t := c.rowType(r).In(c.medal(place))
	c.drawPlate(r, t.Color)
	r = r.Pad(ui.Padding, 0)
	c.drawRank(&r, place, t)
	c.Text("?", r.Center(), t.Centered())
}

// fewHavePlayed reports whether marking the teams of the latest matches sets them apart.
func (c card) fewHavePlayed() bool {
	return len(c.Played) <= len(c.Teams)/2+1 && len(c.Played) < len(c.Teams)
}

func (c card) drawRow(r canvas.Rect, row, was tournament.Row) {
	// badgeWidth is in sizes of the row's type.
	const badgeWidth, badgeShare = 1.7, 0.75
	c.Box(r, rowCorner(r), c.Theme.Panel)
	if c.hasPlayed(row) && c.fewHavePlayed() {
		c.Box(r, rowCorner(r), c.colorOf(row.Name).Fade(highlight))
	}
	t := c.rowType(r)
	rankColor := c.Theme.Dim
	if row.Rank == 1 && row.Played > 0 {
		rankColor = c.medal(1)
	}
	r = r.Pad(ui.Padding, 0)
	c.drawRank(&r, row.Rank, t.In(rankColor))
	c.drawBadge(row.Name, r.CutLeft(min(r.H, badgeWidth*t.Size)).Fit(1).Scaled(badgeShare))
	c.Fitted(c.countedUp(was.Points, row.Points), r.CutRight(c.pointsColumn()), t.RightAligned(), ui.Smallest)
	small := c.Quiet(min(t.Size, ui.TextHeading)).RightAligned()
	figure := c.After.Figure
	c.Fitted(c.countedUp(was.Figures[figure], row.Figures[figure]), r.CutRight(figureWidth), small, ui.Smallest)
	c.Label(strconv.Itoa(row.Played), r.CutRight(playedWidth/2), small)
	c.drawNameAndStatus(r.Pad(ui.SmallGap, 0), row, t)
}

func (c card) countedUp(from, to int) string {
	now := ui.Lerp(float64(from), float64(to), counting.at(c.age))
	return strconv.Itoa(int(math.Round(now)))
}

func (c card) drawNameAndStatus(r canvas.Rect, row tournament.Row, t canvas.Type) {
	status, color := c.statusOf(row)
	isNarrowButTall := r.W < columnWidth/2 && r.H >= 2*smallLine
	switch {
	case status == "":
		c.drawName(r, row.Name, t)
	case isNarrowButTall:
		c.drawNameOver(r, row.Name, t, status, color)
	default:
		c.Pill(&r, status, ui.Smallest, color)
		c.drawName(r, row.Name, t)
	}
}

// statusOf leaves "Qualified" to the divider, where the ranking has one.
func (c card) statusOf(row tournament.Row) (string, canvas.Color) {
	isQualified := row.Qualified != nil && *row.Qualified
	switch {
	case row.Disqualified:
		return c.T("Disqualified"), c.Theme.Danger
	case row.Withdrawn:
		return c.T("Withdrew"), c.Theme.Warning
	case row.Adjustment != 0:
		return c.F("%+d by decision", row.Adjustment), c.Theme.Warning
	case isQualified && c.After.Rankings[0].Line == 0:
		return c.T("Qualified"), c.Theme.Good
	case row.Walkovers > 0:
		return c.Count(row.Walkovers, "%d walkover", "%d walkovers"), c.Theme.Dim
	}
	return "", c.Theme.Dim
}
