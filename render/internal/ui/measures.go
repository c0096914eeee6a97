package ui

// The theme's measures, in units: the canvas is at least 1920 by 1080 of them. A screen takes its
// sizes from here, and names what is peculiar to it in constants of its own.

// Distances.
const (
	// TinyGap parts the cells of a table or a row of choices, and SmallGap things that belong together.
	TinyGap  = 6
	SmallGap = 8
	Gap      = 16
	// Padding lies inside a card, and Margin around a page.
	Padding = 20
	// WideGap parts the panels of the big screen.
	WideGap = 24
	Margin  = 32
)

// Radii of corners, and widths of lines.
const (
	// SmallCorner is for marks and highlights, FieldCorner for fields and rows, Corner for cards.
	SmallCorner  = 4
	FieldCorner  = 10
	ButtonCorner = 14
	Corner       = 20

	Hairline    = 1
	Stroke      = 2
	ThickStroke = 4
)

// Heights of lines of text, and of the rows of lists.
const (
	// NoteHeight holds one line of TextSmall, LineHeight one of TextBody, HeadingHeight one of
	// TextHeading and TitleHeight one of TextTitle.
	NoteHeight    = 30
	LineHeight    = 34
	HeadingHeight = 44
	TitleHeight   = 56

	// RowHeight holds one line or a control, and TallRowHeight a line with a note under it.
	RowHeight     = 56
	TallRowHeight = 84

	// BarHeight is that of a progress bar.
	BarHeight = 8
)

// Heights and widths of controls.
const (
	// SmallControlHeight is that of a control in a heading or in a row.
	SmallControlHeight = 44
	ControlHeight      = 54
	// FooterHeight is that of a dialog's buttons, and ActionHeight that of a screen's main ones.
	FooterHeight = 60
	ActionHeight = 84
	IconSize     = 28

	ButtonWidth     = 200
	WideButtonWidth = 320
)

// Sizes of pages.
const (
	// WidestPage keeps a page together on a very wide screen.
	WidestPage   = 2100
	TopBarHeight = 64
)

// Sizes of dialogs.
const (
	NarrowDialog = 900
	DialogWidth  = 1300
	WideDialog   = 1600
	// TallestDialog leaves a margin on the smallest canvas.
	TallestDialog = 1000
	// DialogChrome is the height that a dialog's margins and title take, and FooterChrome its buttons.
	DialogChrome = 2*Margin + TitleHeight + Gap
	FooterChrome = FooterHeight + Gap
)

// Sizes of type for the big screen alone.
const (
	TextHero    = 116
	TextScore   = 80
	TextDisplay = 68
	// TextName is for a team's name where it is the subject of the picture.
	TextName   = 56
	TextBanner = 50
)

// Sizes of type for the big screen and the laptop.
const (
	TextTitle    = 42
	TextHeadline = 38
	TextCallout  = 36
	TextHeading  = 30
	TextLarge    = 28
	TextBody     = 26
	// Smallest is the least that the back of a hall can read.
	Smallest = 24
)

// Sizes of type for the laptop alone.
const (
	TextSmall = 22
	TextNote  = 20
	TextTiny  = 18
	// TextMicro is for the numbers along a board's edge, and the least that a line shrinks to.
	TextMicro = 16
)
