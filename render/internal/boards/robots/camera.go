package robots

import (
	"math"

	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

const (
	// cameraMargin is how much of the last sealed ring stays in view, in cells. A robot with oil may stand on it.
	cameraMargin = 1
	// closestView is the fewest cells that the camera shows along the map's shorter side.
	closestView = 7
	// pullBack is the share of the count in which the camera returns to the whole map.
	pullBack = 0.55
	// closeInFrom is the share of a shrink after which the camera follows.
	closeInFrom = 0.2
)

// cameraMove is the camera on its way from framing the board with so many rings sealed to so many.
type cameraMove struct {
	from, to int
	progress float64
}

// cameraAt follows the border as it shuts, and so knows nothing that the hall does not.
func (b *Board) cameraAt(at board.Moment) cameraMove {
	if at.Framing != board.Broadcast {
		return cameraMove{}
	}
	t, before := &b.turns[at.Step+1], &b.turns[max(at.Step, 0)]
	now := at.Phase * t.seconds
	if t.count.Happens() {
		return cameraMove{from: before.Rings, progress: ui.Smooth(ui.Span(t.count.At(now), 0, pullBack))}
	}
	return cameraMove{from: before.Rings, to: t.Rings, progress: ui.Smooth(ui.Span(t.shrink.At(now), closeInFrom, 1))}
}

// hiddenRings returns how many rings the camera leaves out once so many are sealed.
func (b *Board) hiddenRings(sealed int) int {
	most := (min(b.layout.Height, b.layout.Width) - closestView) / 2
	return max(min(sealed-cameraMargin, most), 0)
}

// framed returns how many rows and columns the camera shows once so many rings are sealed.
func (b *Board) framed(sealed int) (rows, cols float64) {
	hidden := b.hiddenRings(sealed)
	return float64(b.layout.Height - 2*hidden), float64(b.layout.Width - 2*hidden)
}

// window returns a cell's side, and the width and height of the whole cells that show, once so many
// rings are sealed.
func (b *Board) window(f *ui.Frame, area canvas.Rect, sealed int) (size float64, window canvas.Point) {
	rows, cols := b.framed(sealed)
	size = board.CellSize(f, area, rows, cols)
	// Where there is room to spare, more of the map shows, a cell on each side at a time.
	shown := func(room, framed float64, all int) float64 {
		spare := math.Floor(max(room/size-framed, 0) / 2)
		return min(framed+2*spare, float64(all)) * size
	}
	if rows/area.H > cols/area.W {
		return size, canvas.Pt(shown(area.W, cols, b.layout.Width), rows*size)
	}
	return size, canvas.Pt(cols*size, shown(area.H, rows, b.layout.Height))
}

// hiddenIn returns how many rings the camera leaves out, in fractions while it moves.
func (b *Board) hiddenIn(s cameraMove) float64 {
	return ui.Lerp(float64(b.hiddenRings(s.from)), float64(b.hiddenRings(s.to)), s.progress)
}
