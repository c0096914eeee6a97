package inspect

import (
	"fmt"
	"slices"
	"strconv"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/inspect/internal/botlog"
	"gridarena/render/internal/ui"
)

const (
	hitHeight = ui.LineHeight
	// hitsShare is the most of the files' card that the hits take.
	hitsShare = 0.45
	noHit     = -1
)

// search is the box under the files.
type search struct {
	botlog.Search
	query  string
	chosen int
	scroll ui.Scroll
}

// Typing reports whether letters go into the search.
func (in *Inspector) Typing(f *ui.Frame) bool { return f.Focused(&in.search.query) }

// drawSearch takes its room off the bottom of the area.
func (in *Inspector) drawSearch(f *ui.Frame, area *canvas.Rect) {
	s := &in.search
	bar := area.CutBottom(ui.SmallControlHeight)
	if f.Tool(&bar, ui.Button{Text: f.T("Copy"), Hint: "Ctrl+C", Disabled: len(in.view.pages) == 0}) {
		f.Copy(in.pane.Selected())
	}
	area.CutBottom(ui.SmallGap)
	anew := s.Follow(in.show.Record().Turns, s.query)
	if anew {
		s.chosen, s.scroll = noHit, ui.Scroll{}
	}
	list := area.CutBottom(min(float64(len(s.Hits))*hitHeight, area.H*hitsShare))
	if s.query != "" {
		in.drawSearchTools(f, &bar, list.H)
	}
	f.Field(bar, &s.query, f.T("Search the logs of all turns")+" (Ctrl+F)")
	if len(s.Hits) == 0 {
		return
	}
	area.CutBottom(ui.SmallGap)
	f.Box(list, ui.FieldCorner, f.Theme.Ground)
	f.List("hits", list, &s.scroll, len(s.Hits), hitHeight, func(i int, r canvas.Rect) { in.drawHit(f, i, r) })
}

func (in *Inspector) drawSearchTools(f *ui.Frame, bar *canvas.Rect, listHeight float64) {
	s, count := &in.search, len(in.search.Hits)
	if f.Tool(bar, ui.Button{Icon: ui.IconCross, Hint: f.T("Clear the search")}) {
		s.query = ""
	}
	next := f.Tool(bar, ui.Button{Icon: ui.IconNext, Hint: f.T("Next line found") + " (Enter)", Disabled: count == 0})
	previous := f.Tool(bar, ui.Button{Icon: ui.IconPrevious, Hint: f.T("Previous line found"), Disabled: count == 0})
	before := s.chosen
	switch {
	case next || count > 0 && f.Pressed("Enter"):
		in.goToHit((s.chosen + 1) % count)
	case previous:
		in.goToHit((max(s.chosen, 0) + count - 1) % count)
	}
	if s.chosen != before {
		s.scroll.Offset = float64(s.chosen)*hitHeight - (listHeight-hitHeight)/2
	}
	tally, t := s.tally(f), f.Quiet(ui.TextNote).Centered()
	f.Label(tally, bar.CutRight(f.Width(tally, t)+ui.Margin), t)
}

func (s *search) tally(f *ui.Frame) string {
	total := strconv.Itoa(len(s.Hits))
	if s.More {
		total += "+"
	}
	switch {
	case len(s.Hits) == 0:
		return f.T("Not found")
	case s.chosen == noHit:
		return f.F("%s found", total)
	}
	return fmt.Sprintf("%d / %s", s.chosen+1, total)
}

func (in *Inspector) drawHit(f *ui.Frame, i int, r canvas.Rect) {
	const markWidth, markSize, turnWidth = 34, 14, 120
	hit := in.search.Hits[i]
	if i == in.search.chosen || f.Over(r) {
		f.Box(r, ui.FieldCorner, f.Theme.Raised)
	}
	if f.Clicked(r) {
		in.goToHit(i)
	}
	f.SeatMark(hit.Seat, r.CutLeft(markWidth).Center(), markSize)
	f.Label(f.F("Turn %d", hit.Turn), r.CutLeft(turnWidth), f.Quiet(ui.TextNote))
	f.Label(ui.Printable(hit.Text), r, f.Mono(ui.TextNote))
}

func (in *Inspector) goToHit(i int) {
	hit := in.search.Hits[i]
	in.search.chosen = i
	in.GoTo(hit.Turn, hit.Seat)
	in.refresh(in.view.language)
	in.tab = max(slices.IndexFunc(in.view.pages, func(p page) bool { return p.name == hit.Stream }), 0)
	in.pane.Reveal(hit.Line)
}
