package robots

import (
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// drawOverview slides the whole map in beside the graph while the camera is close.
func (b *Board) drawOverview(f *ui.Frame, area canvas.Rect, at board.Moment) canvas.Rect {
	const widestShare, lowest, padding, gap = 0.48, 80, 12, 10
	const viewEdgeWidth, viewLineWidth = 6, 3
	hidden := b.hiddenIn(b.cameraAt(at))
	if hidden == 0 || area.H < lowest {
		return area
	}
	aspect := float64(b.layout.Width) / float64(b.layout.Height)
	width := min((area.H-2*padding)*aspect+2*padding, area.W*widestShare)
	taken := area.CutLeft((width + gap) * min(hidden, 1))
	card := canvas.Rect{X: taken.Right() - gap - width, Y: taken.Y, W: width, H: taken.H}
	f.Card(card)
	size := min((card.W-2*padding)/float64(b.layout.Width), (card.H-2*padding)/float64(b.layout.Height))
	s := b.sceneAt(f, board.GridOfSize(f, card.Center(), b.layout.Height, b.layout.Width, size), at)
	s.drawSmallMap()
	view := s.grid.Inset(hidden*size - ui.Stroke)
	f.Outline(view.Inset(-ui.Stroke), ui.SmallGap, viewEdgeWidth, ui.Ink)
	f.Outline(view, ui.SmallGap-ui.Stroke, viewLineWidth, canvas.White)
	return area
}

// drawSmallMap shows all paint at full strength, since all of it scores. Each run of a row is one box.
func (s *scene) drawSmallMap() {
	const wallShade = 0.55
	rows := s.turn.Rows
	if s.now < s.turn.painted() {
		rows = s.before.Rows
	}
	s.Box(s.grid.Rect, 0, s.Theme.Ground)
	for r, row := range rows {
		for first, end := 0, 0; first < len(row); first = end {
			for end < len(row) && row[end] == row[first] {
				end++
			}
			run := s.grid.Cell(r, first)
			run.W *= float64(end - first)
			switch row[first] {
			case '.':
			case '#':
				s.Box(s.Snap(run), 0, s.Theme.Wall.Mix(s.Theme.Ground, wallShade))
			default:
				s.Box(s.Snap(run), 0, s.Theme.Seat(int(row[first]-'A')))
			}
		}
	}
}
