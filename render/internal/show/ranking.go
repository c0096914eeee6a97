package show

import (
	"slices"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/show/internal/standing"
	"gridarena/render/internal/ui"
)

// drawTable lists the seats by rank, in more than one page when they are many, and takes its room off side.
func (s *Show) drawTable(f *ui.Frame, side *canvas.Rect, m moment) {
	const (
		headerHeight, leastRow, tallestRow = 46, 38, 76
		columnWidth, pageSeconds           = 122, 5
		// Rows give way to the graph for as long as they hold a name of two lines.
		graphRoom, twoLineRow = 240, 62
	)
	seats, columns := m.seats, s.traits.Columns
	if m.shown().Final && s.traits.FinalColumns != nil {
		columns = s.traits.FinalColumns
	}
	room, count := side.H-headerHeight-ui.SmallGap, float64(len(seats))
	height := min(max((room-graphRoom)/count, twoLineRow), max(room/count, leastRow), tallestRow)
	shown := min(len(seats), int(room/height+1e-6))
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
	first := min(int(f.Now/pageSeconds)%((len(seats)+shown-1)/shown)*shown, len(seats)-shown)
	for place, seat := range standing.Order(seats, s.earlierSeats(m.Step)) {
		if place < first || place >= first+shown {
			continue
		}
		r := canvas.Rect{X: area.X, Y: area.Y + float64(place-first)*height, W: area.W, H: height}
		text := f.Strong(min(max(height*0.42, ui.Smallest), ui.TextHeading))
		f.Box(canvas.Rect{X: r.X, Y: r.Y, W: r.W, H: 1.5}, 0, f.Theme.Raised)
		f.Text(rankLabel(m.ranks[seat]), r.CutLeft(rankWidth).At(0.4, 0.5), f.Strong(ui.Smallest).In(f.Theme.Dim).Centered())
		f.SeatMark(seat, r.CutLeft(markWidth).Center(), markSize)
		if status := seats[seat].Status; status != "" {
			f.Label(status, r.CutRight(2*columnWidth), f.Quiet(ui.Smallest).RightAligned())
		}
		for i := len(columns) - 1; i >= 0 && seats[seat].Status == ""; i-- {
			figure := text.RightAligned()
			if i == 0 {
				figure.Color = f.Theme.Seat(seat)
			}
			f.Fitted(columns[i].Format(seats[seat].Figures[i]), r.CutRight(columnWidth), figure, ui.TextTiny)
		}
		f.Fitted(s.name(seat), r, text, ui.Smallest)
	}
}
