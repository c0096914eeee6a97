package show

import (
	"slices"

	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/show/internal/standing"
	"gridarena/render/internal/ui"
)

const columnWidth = 122

// drawRanking lists the seats by rank, in more than one page when they are many, and takes its room off side.
func (s *Show) drawRanking(f *ui.Frame, side *canvas.Rect, m moment) {
	const (
		headerHeight, leastRow, tallestRow = 46, 38, 76
		pageSeconds, roundingSlack         = 5, 1e-6
		// Rows give way to the graph for as long as they hold a name of two lines.
		graphRoom, twoLineRow = 240, 62
	)
	seats, columns := m.seats, s.traits.Columns
	if m.shown().Final && s.traits.FinalColumns != nil {
		columns = s.traits.FinalColumns
	}
	room, count := side.H-headerHeight-ui.SmallGap, float64(len(seats))
	height := min(max((room-graphRoom)/count, twoLineRow), max(room/count, leastRow), tallestRow)
	shown := min(len(seats), int(room/height+roundingSlack))
	if shown < 1 {
		return
	}
	area := side.CutTop(headerHeight + float64(shown)*height + ui.SmallGap)
	side.CutTop(cardGap)
	f.Card(area)
	area = area.Pad(ui.Padding, ui.SmallGap/2)
	header := area.CutTop(headerHeight)
	for _, column := range slices.Backward(columns) {
		f.Label(column.Title, header.CutRight(columnWidth), f.Quiet(ui.Smallest).RightAligned())
	}
	// A still picture has no clock, and shows the leaders.
	pages := (len(seats) + shown - 1) / shown
	page := int(f.Now/pageSeconds) % pages
	first := min(page*shown, len(seats)-shown)
	for _, seat := range standing.Order(seats, s.earlierSeats(m.Step))[first : first+shown] {
		s.drawRankingRow(f, area.CutTop(height), m, seat, columns)
	}
}

func (s *Show) drawRankingRow(f *ui.Frame, r canvas.Rect, m moment, seat int, columns []board.Column) {
	const textShare, ruleWidth = 0.42, 1.5
	card := m.seats[seat]
	text := f.Strong(min(max(r.H*textShare, ui.Smallest), ui.TextHeading))
	f.Box(canvas.Rect{X: r.X, Y: r.Y, W: r.W, H: ruleWidth}, 0, f.Theme.Raised)
	f.Text(rankLabel(m.ranks[seat]), r.CutLeft(rankWidth).At(0.4, 0.5), f.Strong(ui.Smallest).In(f.Theme.Dim).Centered())
	f.SeatMark(seat, r.CutLeft(markWidth).Center(), markSize)
	if card.Status != "" {
		f.Label(card.Status, r.CutRight(2*columnWidth), f.Quiet(ui.Smallest).RightAligned())
		columns = nil
	}
	for i, column := range slices.Backward(columns) {
		figure := text.RightAligned()
		if i == 0 {
			figure.Color = f.Theme.Seat(seat)
		}
		f.Fitted(column.Format(card.Figures[i]), r.CutRight(columnWidth), figure, ui.TextTiny)
	}
	f.Fitted(s.name(seat), r, text, ui.Smallest)
}
