package diecut

import (
	"encoding/binary"
	"image"
	"math"
	"strconv"

	rules "gridarena/engine/games/diecut"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// palette runs from dark to light, so that a picture reads as one. With the overlay, a piece in
// place takes one of the next four, and a wrong one the last.
var palette = func() (colors [wrongPiece + 1]canvas.Color) {
	const darkestGrey, greyStep = 0.1, 0.13
	for i, color := range []uint32{0x23265C, 0xA23B8C, 0xFF8A4C, 0xFFF1B8} {
		colors[i] = canvas.Hex(color)
		colors[inPlace+i] = ui.Ink.Mix(canvas.Hex(0x93A0BF), darkestGrey+greyStep*float64(i))
	}
	colors[wrongPiece] = canvas.Hex(0xFF4D6D)
	return colors
}()

const inPlace, wrongPiece = 4, 8

var pixels = func() (packed [len(palette)]uint32) {
	for i, c := range palette {
		packed[i] = uint32(c.R*255+0.5) | uint32(c.G*255+0.5)<<8 | uint32(c.B*255+0.5)<<16 | 0xFF<<24
	}
	return packed
}()

// sheet is a board as a picture with one pixel for each piece.
type sheet struct {
	canvas.Picture
	// cuts and overlay are what it shows.
	cuts    int
	overlay bool
}

// stale is the cuts of a sheet that must be painted again.
const stale = -1

func newSheet(p *rules.Problem) *sheet {
	blank := image.NewRGBA(image.Rect(0, 0, p.Start.Width, p.Start.Height))
	return &sheet{Picture: canvas.Picture{Pixels: blank, Blocky: true}, cuts: stale}
}

func (s *sheet) set(i int, pixel uint32) { binary.LittleEndian.PutUint32(s.Pixels.Pix[4*i:], pixel) }

// painter draws one sheet.
type painter struct {
	*ui.Frame
	problem *rules.Problem
	grid    board.Grid
	sheet   *sheet
	pieces  rules.Board
	color   canvas.Color
	overlay bool
	budget  budget
	// plain leaves out the gaps between pieces, and their digits.
	plain bool
}

func (v *painter) shade(i int) byte {
	piece := v.pieces.Cells[i]
	switch {
	case !v.overlay:
		return piece
	case piece == v.problem.Goal.Cells[i]:
		return inPlace + piece
	}
	return wrongPiece
}

// pixelPairs holds the pixels of two pieces side by side, at the first piece plus four times the second.
var pixelPairs = func() (pairs [16]uint64) {
	for i := range pairs {
		pairs[i] = uint64(pixels[i%4]) | uint64(pixels[i/4])<<32
	}
	return pairs
}()

// paint is most of a large race's frame, and so takes four pieces at a time where it can.
func (v *painter) paint() {
	cells, pix := v.pieces.Cells, v.sheet.Pixels.Pix
	for !v.overlay && len(cells) >= 4 && len(pix) >= 16 {
		four := binary.LittleEndian.Uint32(cells)
		four |= four >> 6
		binary.LittleEndian.PutUint64(pix, pixelPairs[four&15])
		binary.LittleEndian.PutUint64(pix[8:], pixelPairs[four>>16&15])
		cells, pix = cells[4:], pix[16:]
	}
	for i := len(v.pieces.Cells) - len(cells); i < len(v.pieces.Cells); i++ {
		v.sheet.set(i, pixels[v.shade(i)])
	}
}

// draw shows the pieces after so many cuts, and the next op, if any, at a phase.
func (v *painter) draw(cuts int, op *rules.Op, phase float64) {
	if v.sheet.cuts != cuts || v.sheet.overlay != v.overlay {
		v.paint()
		v.sheet.cuts, v.sheet.overlay = cuts, v.overlay
		v.sheet.Version++
	}
	v.Box(v.grid.Window.Inset(-frameWidth), 1.5*frameWidth, v.color)
	v.Clipped(v.grid.Window, func() {
		v.Picture(&v.sheet.Picture, v.sheet.Pixels.Rect, v.grid.Rect, canvas.White)
		v.drawDetail()
		if op != nil {
			v.drawCut(*op, phase)
		}
	})
}

func (v *painter) visible() image.Rectangle {
	w, size := v.grid.Window.Off(-v.grid.X, -v.grid.Y), v.grid.Size
	return image.Rect(int(w.X/size), int(w.Y/size), int(w.Right()/size)+1, int(w.Bottom()/size)+1).Intersect(v.sheet.Pixels.Rect)
}

// drawDetail adds the gaps between pieces, and their digits, once they are large enough.
func (v *painter) drawDetail() {
	const gapOpacity = 0.7
	if v.plain || v.grid.Size < gapSize {
		return
	}
	seen, w := v.visible(), v.grid.Window
	gap := v.grid.Size * gapShare
	for x := seen.Min.X; x <= seen.Max.X; x++ {
		v.Box(canvas.Rect{X: v.grid.Cell(0, x).X - gap/2, Y: w.Y, W: gap, H: w.H}, 0, ui.Ink.Fade(gapOpacity))
	}
	for y := seen.Min.Y; y <= seen.Max.Y; y++ {
		v.Box(canvas.Rect{X: w.X, Y: v.grid.Cell(y, 0).Y - gap/2, W: w.W, H: gap}, 0, ui.Ink.Fade(gapOpacity))
	}
	if v.grid.Size < digitSize {
		return
	}
	for y := seen.Min.Y; y < seen.Max.Y; y++ {
		for x := seen.Min.X; x < seen.Max.X; x++ {
			v.drawDigit(y*v.pieces.Width+x, v.grid.Middle(y, x))
		}
	}
}

// Pieces of gapSize and more have gaps between them, and from digitSize on show their values.
const gapSize, digitSize = 10, 28

// gapShare is a gap's part of a piece's side.
const gapShare = 0.07

func (v *painter) drawDigit(i int, at canvas.Point) {
	const lightOpacity, darkOpacity = 0.75, 0.7
	ink := canvas.White.Fade(lightOpacity)
	shade := v.shade(i)
	isLight := shade == 2 || shade == 3 || shade == wrongPiece
	if isLight {
		ink = ui.Ink.Fade(darkOpacity)
	}
	// A digit is about half a piece high. Its sizes go in steps, so that zooming needs few glyphs.
	const sizeStep, largest = 4, 64
	size := min(math.Floor(v.grid.Size/2/sizeStep)*sizeStep+sizeStep/2, largest)
	v.Text(strconv.Itoa(int(v.pieces.Cells[i])), at, v.Strong(size).In(ink).Centered())
}
