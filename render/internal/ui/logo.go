package ui

import (
	"image"

	"gridarena/render/internal/canvas"
)

// Logo draws the four seats' shapes on a tile.
func (f *Frame) Logo(r canvas.Rect) {
	const corner, shapeSize, near, far = 0.22, 0.34, 0.3, 0.7
	f.Box(r, r.W*corner, Dark.Panel)
	for seat, place := range []canvas.Point{r.At(near, near), r.At(far, near), r.At(near, far), r.At(far, far)} {
		f.Shape(Dark.SeatShape(seat), place, r.W*shapeSize, 0, Dark.Seat(seat))
	}
}

// LogoImages draws the logo at each size in pixels.
func LogoImages(sizes ...int) []image.Image {
	var f Frame
	var images []image.Image
	for _, size := range sizes {
		f.Begin(size, size)
		f.Logo(f.Bounds())
		images = append(images, f.Rasterize())
	}
	return images
}
