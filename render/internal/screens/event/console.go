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
	rowHeight = 76
)

// console is the organiser's side of an event.
type console struct {
	open    bool
	tab     tab
	scrolls [tabCount]ui.Scroll
	teams   teams.Panel
	status  ui.Article
	// next draws the item that is to come, and listedAt is the one that the list was scrolled to.
	next     preview
	listedAt int

	// What the organiser has been called for already.
	wasStopped, awaitedWord bool
	noticesSeen             int
	// record is as of this table.
	record      []tournament.Entry
	recordTable *tournament.Table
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
	pages := []page{{showTab, f.T("Show"), e.drawRunOfShow}, {matchesTab, f.T("Matches"), e.drawMatches}, {entrantsTab, f.T("Entrants"), e.drawEntrants}}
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
	body := canvas.Around(f.Bounds().Center(), min(f.Bounds().W, widest), f.Bounds().H).Pad(ui.Margin, ui.Margin-ui.SmallGap)
	e.drawTopBar(f, body.CutTop(topBarHeight))
	body.CutTop(ui.Padding)
	left := body.CutLeft(previewWidth)
	body.CutLeft(ui.Padding)
	e.drawPreview(f, left.CutTop(left.W*9/16))
	left.CutTop(ui.Gap)
	e.drawControls(f, &left)
	e.drawStatus(f, left)
	e.drawTabs(f, body)
}

func (e *screen) drawTopBar(f *ui.Frame, bar canvas.Rect) {
	if f.Button(bar.CutLeft(bar.H), backButton(f)) {
		e.askToLeave()
	}
	if !e.shell.Projector.IsOpen() && f.Tool(&bar, ui.Button{Text: f.T("Back to the show"), Hint: "O"}) {
		e.console.open = false
	}
	e.shell.DrawShowTools(f, func(b ui.Button) bool { return f.Tool(&bar, b) })
	if f.Tool(&bar, ui.Button{Text: cmp.Or(e.saver.Update(f), f.T("Results")), Icon: ui.IconFolder}) {
		e.askForResults(f)
	}
	f.Brief(e.Details.Title, bar.Pad(ui.Padding, 0), f.Strong(ui.TextTitle))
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

func (e *screen) drawControls(f *ui.Frame, area *canvas.Rect) {
	row := f.Labelled(area, "", 0)
	pace := ui.Button{Text: f.T("Automatic"), Icon: ui.IconPlay, Hint: f.T("Wait for Enter")}
	if e.shell.Prefs.ByHand {
		pace = ui.Button{Text: pace.Hint, Icon: ui.IconPause, Hint: pace.Text}
	}
	pace.Hint = "→ " + pace.Hint
	if f.Button(row.Column(0, 3, ui.SmallGap), e.hall.nextButton(f)) {
		e.hall.next(f)
	}
	if f.Button(row.Column(1, 3, ui.SmallGap), ui.Button{Text: f.T("The item before"), Hint: "PgUp", Disabled: e.Item.Kind == tournament.TitleItem}) {
		e.Note(e.Show.Back())
	}
	if f.Button(row.Column(2, 3, ui.SmallGap), pace) {
		e.shell.Prefs.ByHand = !e.shell.Prefs.ByHand
		e.shell.SavePrefs()
	}

	row = f.Labelled(area, "", 0)
	pause, text := tournament.Pause, f.T("Pause judging")
	if e.Event.Paused() {
		pause, text = tournament.Resume, f.T("Judge on")
	}
	idle := e.Item.Table.Finished && pause == tournament.Pause
	if f.Button(row.Column(0, 3, ui.SmallGap), ui.Button{Text: text, Primary: pause == tournament.Resume, Disabled: idle}) {
		e.decide(f, plainDecision(text, text, tournament.Entry{Kind: pause}))
	}
	if f.Button(row.Column(1, 3, ui.SmallGap), e.hall.breakButton(f)) {
		e.Show.ToggleBreak()
	}
	if f.Button(row.Column(2, 3, ui.SmallGap), ui.Button{Text: f.T("End the show"), Disabled: !e.Event.OnShow()}) {
		text := f.T("Every result that is judged goes on the big screen and into the results files at once, a final too. This cannot be undone.")
		confirmWhile(e.shell, e.Event.OnShow, f.T("End the show"), text, f.T("End the show"), func(f *ui.Frame) { e.endShow(f) })
	}
}

func (e *screen) drawTabs(f *ui.Frame, card canvas.Rect) {
	f.Card(card)
	area, pages := card.Inset(ui.Padding), e.pages(f)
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
		f.Box(r.CutBottom(1), 0, f.Theme.Raised)
		row(i, canvas.Around(r.Center(), r.W, ui.ControlHeight))
	})
}

// drawLines writes a row's name, and a line about it.
func drawLines(f *ui.Frame, r canvas.Rect, name, about string, color canvas.Color) {
	t := f.Strong(ui.Smallest)
	for f.Width(name, t) > r.W && t.Size > ui.TextTiny {
		t.Size -= 2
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
