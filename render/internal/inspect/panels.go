package inspect

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/inspect/internal/botlog"
	"gridarena/render/internal/show"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

// titleOf counts turns as the replay, the messages and the commands do.
func titleOf(l words.Language, b board.Board, step int) string {
	if step < 0 {
		return b.Step(step).Title
	}
	now, last := b.Step(step), b.Step(b.Steps()-1)
	if b.Traits().TurnsFromOne {
		return l.F("Turn %d", now.Turn) + " / " + strconv.Itoa(last.Turn)
	}
	lastNumber := strings.TrimFunc(last.Title, func(r rune) bool { return !unicode.IsDigit(r) })
	return strings.TrimSuffix(now.Title+" / "+lastNumber, " / ")
}

func (in *Inspector) drawTitle(f *ui.Frame, r canvas.Rect, b board.Board, at board.Moment) {
	title, t := titleOf(f.Language, b, at.Step), f.Strong(ui.TextTitle)
	place := r.CutLeft(f.Width(title, t) + ui.Gap)
	f.Label(title, place, t)
	if at.Step >= 0 && b.Traits().TurnsFromOne {
		f.Hint(place, f.F("The broadcast and the server's history call this turn %d", b.Step(at.Step).Turn+1))
	}
	f.Label(f.F("%s · seed %d", in.show.Title(f), in.show.Record().Header.Seed), r, f.Quiet(ui.TextSmall).RightAligned())
}

// drawSeats shows the page of seats that has the chosen one.
func (in *Inspector) drawSeats(f *ui.Frame, area canvas.Rect, step board.Step, graph board.Graph) {
	const perPage = 4
	seats := len(step.Seats)
	if seats > perPage {
		pages := (seats + perPage - 1) / perPage
		if f.Button(area.CutRight(ui.RowHeight).Pad(ui.SmallGap/2, 0), ui.Button{Icon: ui.IconNext, Hint: "S"}) {
			in.seat = (in.seat/perPage + 1) % pages * perPage
		}
	}
	first := in.seat / perPage * perPage
	for seat := first; seat < min(first+perPage, seats); seat++ {
		score := strconv.Itoa(step.Seats[seat].Score)
		if graph.Format != nil {
			score = graph.Format(step.Seats[seat].Score)
		}
		in.drawSeat(f, area.Column(seat-first, min(seats, perPage), ui.SmallGap), seat, score)
	}
}

func (in *Inspector) drawSeat(f *ui.Frame, r canvas.Rect, seat int, score string) {
	const chosenStroke, markSize = 3, 18
	turn := in.Turn()
	player := turn.Record.Header.Players[seat]
	f.Card(r)
	if f.Clicked(r) {
		in.seat = seat
	}
	if seat == in.seat {
		f.Outline(r, ui.Corner, chosenStroke, f.Theme.Seat(seat))
	}
	f.Hint(r, strings.TrimSpace(player.Name+"\n"+player.Bot+"\n"+f.Problem(player.Gap())))
	r = r.Pad(ui.Gap, ui.SmallGap)
	top := r.CutTop(r.H / 2)
	f.SeatMark(seat, top.CutLeft(ui.IconSize).At(0.35, 0.5), markSize)
	f.Label(player.Name, top, f.Strong(ui.TextSmall))
	f.Label(score, r, f.Strong(ui.TextHeading).In(f.Theme.Seat(seat)).RightAligned())
	if turn.Number < 0 {
		return
	}
	if e := turn.Record.Turns[turn.Number].ExchangeOf(seat); e != nil {
		t := f.Quiet(ui.TextNote)
		if show.Trouble(*e) != "" {
			t.Color = f.Theme.Danger
		}
		f.Label(brief(e.Time), r, t)
	}
}

func (in *Inspector) drawVerdict(f *ui.Frame, page *canvas.Rect, before, step board.Step) {
	const height, tint, usageHeight = 112, 0.17, 32
	b := summaryOf(f.Language, in.show.Record().Header, in.seat, in.view.exchange, before, step)
	color := b.mood.color(f.Theme)
	r := page.CutTop(height)
	f.Box(r, ui.Corner, f.Theme.Panel.Mix(color, tint))
	whole := strings.TrimSpace(b.text + "\n" + b.advice)
	f.Hint(r, whole)
	r = r.Pad(ui.Padding, ui.SmallGap)
	next := ui.Button{Icon: ui.IconForward, Hint: whole + "\n" + f.T("Next fault") + " (F)"}
	if f.Button(r.CutRight(ui.ControlHeight).Pad(0, ui.Padding), next) {
		in.nextFault()
	}
	r.CutRight(ui.Gap)
	usage := r.CutBottom(usageHeight)
	if text, flagged := in.logs[in.seat].FlagAt(in.view.turn); flagged {
		t := f.Strong(ui.TextNote).In(f.Theme.Warning)
		f.Brief(text, usage.CutRight(min(f.Width(text, t)+1, usage.W/2)), t)
		drawFlag(f, canvas.Around(usage.CutRight(flagSize+ui.SmallGap).Center(), flagSize, flagSize))
	}
	f.Brief(b.usage, usage, f.Quiet(ui.TextSmall))
	f.Fitted(b.text, r, f.Strong(ui.TextBody).In(color.Mix(f.Theme.Text, 0.45)), ui.TextNote)
}

func (in *Inspector) drawFiles(f *ui.Frame, r canvas.Rect) {
	f.Card(r)
	r = r.Pad(ui.Padding, ui.Padding/2)
	in.drawSearch(f, &r)
	if len(in.view.pages) == 0 {
		return
	}
	tabs := r.CutTop(ui.SmallControlHeight)
	r.CutTop(ui.SmallGap)
	in.tab %= len(in.view.pages)
	size := tabSize(f, in.view.pages, tabs.W)
	for i := range in.view.pages {
		in.drawTab(f, &tabs, i, size)
	}
	p := in.view.pages[in.tab]
	if p.note != "" {
		f.Fitted(p.note, r.CutTop(ui.LineHeight), f.Body(ui.TextNote).In(f.Theme.Accent), ui.TextMicro)
	}
	if p.refused != nil {
		in.drawRefused(f, r.CutTop(ui.NoteHeight+ui.SmallGap), p.refused)
	}
	f.Pane("file", r, &in.pane, p.text)
}

// tabSize returns the largest type in which every tab fits the width. A tab's gap is as wide as its type is large.
func tabSize(f *ui.Frame, pages []page, width float64) float64 {
	const smallest = 10
	for size := float64(ui.TextNote); size > smallest; size-- {
		needed := 0.0
		for _, p := range pages {
			needed += f.Width(p.name, f.Strong(size)) + size
		}
		if needed <= width {
			return size
		}
	}
	return smallest
}

// drawTab takes its room off the left of the tabs.
func (in *Inspector) drawTab(f *ui.Frame, tabs *canvas.Rect, i int, size float64) {
	const underline = 3
	p, t := in.view.pages[i], f.Strong(size)
	tab := tabs.CutLeft(min(f.Width(p.name, t)+size, tabs.W))
	if f.Clicked(tab) {
		in.tab = i
	}
	switch {
	case p.refused != nil:
		t.Color = f.Theme.Warning
	case i == in.tab:
	case p.text == "":
		t.Color = f.Theme.Dim.Fade(0.5)
	default:
		t.Color = f.Theme.Dim
	}
	f.Label(p.name, tab, t)
	if i == in.tab {
		tab.CutRight(size)
		f.Box(tab.CutBottom(underline), ui.Hairline, f.Theme.Accent)
	}
}

// drawRefused names the first line that shows nothing. Its hint has the next few, and a click selects it.
func (in *Inspector) drawRefused(f *ui.Frame, r canvas.Rect, refused []botlog.Refusal) {
	const mostNamed = 8
	var lines []string
	for _, refusal := range refused[:min(len(refused), mostNamed)] {
		lines = append(lines, f.F("Line %d is not shown: %s", refusal.Line, f.Problem(refusal.Why)))
	}
	f.Hint(r, strings.Join(lines, "\n")+"\n→ "+f.Advice(refused[0].Why))
	if f.Clicked(r) {
		in.pane.Reveal(refused[0].Line)
	}
	if len(refused) > 1 {
		lines[0] += fmt.Sprintf(" (+%d)", len(refused)-1)
	}
	f.Fitted(lines[0], r, f.Body(ui.TextNote).In(f.Theme.Warning), ui.TextTiny)
}

func (in *Inspector) drawActions(f *ui.Frame, r canvas.Rect) (action Action) {
	noTurnYet := in.view.turn < 0
	notAsked := in.view.exchange == nil
	offers := []struct {
		action Action
		button ui.Button
	}{
		{RunAgain, ui.Button{Text: f.T("Run this turn again"), Disabled: notAsked, Primary: true}},
		{SaveFiles, ui.Button{Text: f.T("Save turn files"), Disabled: notAsked}},
		{PlayOn, ui.Button{Text: f.T("Play on from here"), Disabled: noTurnYet}},
		{SavePublic, ui.Button{Text: f.T("Save for the public"), Disabled: noTurnYet}},
	}
	for i, offer := range offers {
		if f.Button(r.Column(i, len(offers), ui.SmallGap), offer.button) {
			action = offer.action
		}
	}
	return action
}
