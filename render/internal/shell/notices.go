package shell

import (
	"slices"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// noticeHeight fits a notice beside a page's title.
const noticeHeight = 76

// A notice lies over the screen for a while, and keeps out of the way of its controls.
type notice struct {
	// place counts among placesFor, and rect is where that was when it was last drawn.
	place int
	rect  canvas.Rect
}

// placesFor lists where a notice may go, the best first: along the top from its middle, then along the bottom.
func placesFor(screen canvas.Rect, width float64) (places []canvas.Rect) {
	const step = noticeHeight + ui.SmallGap
	room := screen.Pad(ui.Margin, ui.Gap)
	top, bottom := room.Y, room.Bottom()-noticeHeight
	for _, y := range []float64{top, bottom, bottom - step, top + step} {
		for _, share := range []float64{0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9, 0, 1} {
			places = append(places, canvas.Rect{X: room.X + share*(room.W-width), Y: y, W: width, H: noticeHeight})
		}
	}
	return places
}

// settle moves the notice only if another place covers less of what is taken.
func (n *notice) settle(screen canvas.Rect, width float64, taken []canvas.Rect) {
	places := placesFor(screen, width)
	least := covered(places[n.place], taken)
	for i, place := range places {
		if area := covered(place, taken); area < least {
			n.place, least = i, area
		}
	}
	n.rect = places[n.place]
}

// covered adds up the areas that lie under r.
func covered(r canvas.Rect, others []canvas.Rect) (area float64) {
	for _, other := range others {
		width := min(r.Right(), other.Right()) - max(r.X, other.X)
		height := min(r.Bottom(), other.Bottom()) - max(r.Y, other.Y)
		area += max(width, 0) * max(height, 0)
	}
	return area
}

// underNotices draws the notices over the rest of the window, which does not see the pointer on a film's.
func (a *Shell) underNotices(f *ui.Frame, drawRest func()) {
	pointer := f.Input.Pointer
	if slices.ContainsFunc(a.savings, func(job *saving) bool { return f.Over(job.rect) }) {
		f.Input.Pointer = ui.Nowhere
	}
	drawRest()
	f.Input.Pointer = pointer
	if len(a.savings) > 0 || a.toast.isShown(f) {
		a.drawNotices(f)
	}
}

func (a *Shell) drawNotices(f *ui.Frame) {
	var taken []canvas.Rect
	for _, control := range f.Controls() {
		taken = append(taken, control.Rect)
	}
	for _, job := range slices.Clone(a.savings) {
		job.settle(f.Bounds(), savingWidth, taken)
		taken = append(taken, job.rect)
		a.drawSaving(f, job)
	}
	if a.toast.isShown(f) {
		a.toast.settle(f.Bounds(), a.toast.width(f), taken)
		a.toast.draw(f)
	}
}
