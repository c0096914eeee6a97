package event

import (
	"cmp"
	"slices"

	"gridarena/engine"
	"gridarena/engine/tournament"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/screens/teams"
	"gridarena/render/internal/ui"
)

const (
	previewWidth = 860
	topBarHeight = 64
	// rowHeight holds a name and a line about it.
	rowHeight     = 76
	buttonsInARow = 3
)

// console is the organiser's side of an event.
type console struct {
	open    bool
	tab     tab
	scrolls [tabCount]ui.Scroll
	teams   teams.Panel
	status  ui.Article
	next    nextPicture
	// listedAt is the item that the run of show was scrolled to.
	listedAt int

	// What the organiser has been called for already.
	wasStopped, awaitedWord bool
	noticesSeen             int
	// record is as of this table.
	record      []tournament.Entry
	recordTable *tournament.Table
	renamings   []tournament.Renaming
}

type tab int

const (
	showTab tab = iota
	matchesTab
	entrantsTab
	remoteTab
	recordTab
	detailsTab
	tabCount
)

// page is what a tab holds.
type page struct {
	tab   tab
	label string
	draw  func(f *ui.Frame, area canvas.Rect)
}

func (e *screen) pages(f *ui.Frame) []page {
	pages := []page{
		{showTab, f.T("Show"), e.drawRunOfShow},
		{matchesTab, f.T("Matches"), e.drawMatches},
		{entrantsTab, f.T("Entrants"), e.drawEntrants},
	}
	if e.overHTTP() {
		pages = append(pages, page{remoteTab, f.T("Teams"), e.drawRemote})
	}
	return append(pages, page{recordTab, f.T("Record"), e.drawRecord}, page{detailsTab, f.T("Details"), e.drawDetails})
}

func (e *screen) overHTTP() bool {
	_, web := e.Event.Rules().(engine.WebGame)
	return web
}

func (e *screen) drawConsole(f *ui.Frame) {
	const widest = 2100
	bounds := f.Bounds()
	body := canvas.Around(bounds.Center(), min(bounds.W, widest), bounds.H).Pad(ui.Margin, ui.WideGap)
	e.drawTopBar(f, body.CutTop(topBarHeight))
	body.CutTop(ui.Padding)
	left := body.CutLeft(previewWidth)
	body.CutLeft(ui.Padding)
	e.drawPreview(f, left.CutTop(pictureHeight(left.W)))
	left.CutTop(ui.Gap)
	e.drawMoves(f, f.Labelled(&left, "", 0))
	e.drawStops(f, f.Labelled(&left, "", 0))
	e.drawStatus(f, left)
	e.drawTabs(f, body)
}

func (e *screen) drawTopBar(f *ui.Frame, bar canvas.Rect) {
	if f.Button(bar.CutLeft(bar.H), backButton(f)) {
		e.askToLeave()
	}
	if !e.shell.Projector.IsOpen() {
		if f.Tool(&bar, ui.Button{Text: f.T("Back to the show"), Hint: "O"}) {
			e.console.open = false
		}
	}
	e.shell.DrawShowTools(f, func(b ui.Button) bool { return f.Tool(&bar, b) })
	saving := e.saver.Update(f)
	if f.Tool(&bar, ui.Button{Text: cmp.Or(saving, f.T("Results")), Icon: ui.IconFolder}) {
		e.askForResults(f)
	}
	f.Brief(e.Details.Title, bar.Pad(ui.Padding, 0), f.Strong(ui.TextTitle))
}

// pictureHeight is that of the hall's picture at a width.
func pictureHeight(width float64) float64 { return width * canvas.UnitsHigh / canvas.UnitsWide }

// placeInRow is where one of a row's buttons stands, counted from 0.
func placeInRow(row canvas.Rect, i int) canvas.Rect { return row.Column(i, buttonsInARow, ui.SmallGap) }

// greyIf disables a button, whose hint then says why.
func greyIf(disabled bool, b ui.Button, why string) ui.Button {
	if disabled {
		b.Disabled = true
		b.Hint = why
	}
	return b
}

func (e *screen) drawPreview(f *ui.Frame, r canvas.Rect) {
	pointer, moved := f.Input.Pointer, f.Input.Moved
	f.Input.Moved = moved && f.Over(r) // only then do a match's controls come up
	f.Page(r, func() {
		f.PaintGround()
		f.Input.Pointer = pointer.Times(canvas.UnitsWide / r.W)
		e.hall.update(f)
	})
	f.Input.Pointer, f.Input.Moved = pointer, moved
	f.Outline(r.Inset(-ui.Stroke), ui.Stroke, ui.Stroke, f.Theme.Raised)
}

// drawMoves has the buttons that move the show.
func (e *screen) drawMoves(f *ui.Frame, row canvas.Rect) {
	if f.Button(placeInRow(row, 0), e.hall.nextButton(f)) {
		e.hall.next(f)
	}
	back := ui.Button{Text: f.T("The item before"), Hint: "PgUp"}
	back = greyIf(e.Item.Kind == tournament.TitleItem, back, f.T("This is the first item."))
	if f.Button(placeInRow(row, 1), back) {
		e.Note(e.Show.Back())
	}
	if f.Button(placeInRow(row, 2), e.paceButton(f)) {
		e.shell.Prefs.ByHand = !e.shell.Prefs.ByHand
		e.shell.SavePrefs()
	}
}

// paceButton says how the show goes on, and in its hint what a click changes that to.
func (e *screen) paceButton(f *ui.Frame) ui.Button {
	automatic, byHand := f.T("Automatic"), f.T("Wait for Enter")
	if e.shell.Prefs.ByHand {
		return ui.Button{Text: byHand, Icon: ui.IconPause, Hint: "→ " + automatic}
	}
	return ui.Button{Text: automatic, Icon: ui.IconPlay, Hint: "→ " + byHand}
}

// drawStops has the buttons that stop the judge or the show.
func (e *screen) drawStops(f *ui.Frame, row canvas.Rect) {
	kind := tournament.Pause
	judging := greyIf(e.Item.Table.Finished, ui.Button{Text: f.T("Pause judging")}, f.T("No match is left to judge."))
	if e.Event.Paused() {
		kind = tournament.Resume
		judging = ui.Button{Text: f.T("Judge on"), Primary: true}
	}
	if f.Button(placeInRow(row, 0), judging) {
		e.decide(f, plainDecision(judging.Text, judging.Text, tournament.Entry{Kind: kind}))
	}
	if f.Button(placeInRow(row, 1), e.hall.breakButton(f)) {
		e.Show.ToggleBreak()
	}
	end := f.T("End the show")
	if f.Button(placeInRow(row, 2), greyIf(!e.Event.OnShow(), ui.Button{Text: end}, f.T("The show has ended, and every result is public."))) {
		text := f.T("Every result that is judged goes on the big screen and into the results files at once, the last too. This cannot be undone.")
		e.shell.ConfirmWhile(e.Event.OnShow, end, text, end, func(f *ui.Frame) { e.endShow(f) })
	}
}

func (e *screen) drawTabs(f *ui.Frame, card canvas.Rect) {
	f.Card(card)
	area := card.Inset(ui.Padding)
	pages := e.pages(f)
	var labels []string
	for _, p := range pages {
		labels = append(labels, p.label)
	}
	chosen := max(slices.IndexFunc(pages, func(p page) bool { return p.tab == e.console.tab }), 0)
	chosen = f.Choice(f.Labelled(&area, "", 0), chosen, labels...)
	e.console.tab = pages[chosen].tab
	pages[chosen].draw(f, area)
}

// list draws the rows of the tab that is open.
func (e *screen) list(f *ui.Frame, area canvas.Rect, count int, row func(i int, r canvas.Rect)) {
	f.List("console", area, &e.console.scrolls[e.console.tab], count, rowHeight, func(i int, r canvas.Rect) {
		f.Box(r.CutBottom(ui.Hairline), 0, f.Theme.Raised)
		row(i, canvas.Around(r.Center(), r.W, ui.ControlHeight))
	})
}

// drawLines writes a row's name, and a line about it.
func drawLines(f *ui.Frame, r canvas.Rect, name, about string, color canvas.Color) {
	const shrinksBy = 2
	t := f.Strong(ui.Smallest)
	for f.Width(name, t) > r.W && t.Size > ui.TextTiny {
		t.Size -= shrinksBy
	}
	if about == "" {
		f.Brief(name, r, t)
		return
	}
	r = r.Pad(0, -ui.Stroke)
	f.Brief(name, r.Row(0, 2, 0), t)
	f.Brief(about, r.Row(1, 2, 0), f.Body(ui.TextSmall).In(color))
}

// cutFooter takes a row of buttons off the bottom of a tab.
func cutFooter(area *canvas.Rect) canvas.Rect {
	footer := area.CutBottom(ui.ControlHeight)
	area.CutBottom(ui.SmallGap)
	return footer
}
