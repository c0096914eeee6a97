// Package ui is the window's look and its widgets. Widgets are drawn and asked in one call, from
// plain input values, so screens run with no window.
package ui

import (
	"gridarena/engine/teamcolour"
	"gridarena/render/internal/canvas"
)

// Theme is a set of colours.
type Theme struct {
	// Ground is behind everything, Well behind a board, and Panel and Raised lie on the ground.
	Ground, Well, Panel, Raised canvas.Color
	Text, Dim                   canvas.Color
	Accent, Danger, Good        canvas.Color
	// Warning is for what needs a look, but stops nothing.
	Warning canvas.Color
	// Cell and Wall are a board's empty and blocked squares.
	Cell, Wall canvas.Color
	// Bright says that the ground is light.
	Bright bool

	// outfits is what the seats wear, where that is not the default.
	outfits []teamcolour.Outfit
}

func rgb(colour teamcolour.RGB) canvas.Color { return canvas.Hex(uint32(colour)) }

// Dark is the default theme.
var Dark = &Theme{
	Ground:  rgb(teamcolour.Dark.Ground),
	Well:    canvas.Hex(0x060913),
	Panel:   rgb(teamcolour.Dark.Panel),
	Raised:  canvas.Hex(0x263052),
	Text:    canvas.Hex(0xF2F5FC),
	Dim:     canvas.Hex(0x93A0BF),
	Accent:  canvas.Hex(0x3DB8FF),
	Danger:  rgb(teamcolour.Dark.Danger),
	Good:    rgb(teamcolour.Dark.Good),
	Warning: canvas.Hex(0xFFC94A),
	Cell:    rgb(teamcolour.Dark.Cell),
	Wall:    rgb(teamcolour.Dark.Wall),
}

// Light is the high-contrast theme for weak projectors.
var Light = &Theme{
	Ground:  rgb(teamcolour.Light.Ground),
	Well:    canvas.Hex(0xB9C2D8),
	Panel:   rgb(teamcolour.Light.Panel),
	Raised:  canvas.Hex(0xD8DEEC),
	Text:    canvas.Hex(0x0B1020),
	Dim:     canvas.Hex(0x44506E),
	Accent:  canvas.Hex(0x0069C2),
	Danger:  rgb(teamcolour.Light.Danger),
	Good:    rgb(teamcolour.Light.Good),
	Warning: canvas.Hex(0x9C7000),
	Cell:    rgb(teamcolour.Light.Cell),
	Wall:    rgb(teamcolour.Light.Wall),
	Bright:  true,
}

// Ink is dark in every theme, for marks on a seat's colour.
var Ink = canvas.Hex(0x0B1020)

// On returns the colour of text on the accent or on another strong colour.
func (t *Theme) On() canvas.Color {
	if t.Bright {
		return canvas.White
	}
	return Ink
}

// Inlay returns the colour of a row or a cell that lies on a panel.
func (t *Theme) Inlay() canvas.Color { return t.Panel.Mix(t.Raised, 0.5) }
