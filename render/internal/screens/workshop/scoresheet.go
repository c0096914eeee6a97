package workshop

import (
	"fmt"
	"math"
	"strings"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/problem"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
	"gridarena/render/internal/workshop"
)

const (
	rivalWidth   = 170
	headerHeight = 96
	// A cell narrower than roomyCellWidth leaves out its details.
	roomyCellWidth  = 200
	lowestRow       = 76
	highestRow      = 150
	cellButtonSize  = 40
	cellButtonInset = 4
	// strongestTint is how much of its colour a cell has in which every match was won, or lost.
	strongestTint = 0.26
)

func (s *botScreen) drawScoresheet(a *shell.Shell, f *ui.Frame, card canvas.Rect) {
	scoresheet := s.view.Scoresheet
	f.Card(card)
	area := card.Inset(ui.Padding)
	f.Fitted(s.legend(f), area.CutBottom(ui.NoteHeight), f.Quiet(ui.TextNote), ui.TextTiny)
	area.CutBottom(ui.SmallGap)
	header := area.CutTop(headerHeight)
	area.CutTop(ui.SmallGap)
	lines := len(scoresheet.Rows) + 1
	height := min(max(math.Floor(area.H/float64(lines)), lowestRow), highestRow)
	f.List("results", area, &s.scoresheetScroll, lines, height, func(line int, r canvas.Rect) {
		header.W = r.W // less a scroll bar
		r.CutBottom(ui.SmallGap)
		if line == len(scoresheet.Rows) {
			drawRival(f, r.CutLeft(rivalWidth), f.T("All rivals"), "")
			s.drawCells(a, f, r, workshop.Row{Cells: scoresheet.ByMap, Total: scoresheet.Total}, true)
			return
		}
		row := scoresheet.Rows[line]
		drawRival(f, r.CutLeft(rivalWidth), row.Rival.Name, rivalKind(f, row.Rival))
		s.drawCells(a, f, r, row, false)
	})
	drawRival(f, header.CutLeft(rivalWidth), workshop.VersionName(scoresheet.Version), f.T("against"))
	s.drawHeader(f, header)
}

func (s *botScreen) legend(f *ui.Frame) string {
	text := f.T("The share of wins, with a draw as half.")
	if s.info.MaxSeats == 1 {
		text = f.T("Each plays alone, and the better run on a seed wins.")
	}
	if base := s.view.Scoresheet.Base; base != 0 {
		text += " " + f.F("+ and − are the change since %s.", workshop.VersionName(base))
	}
	return text + " " + f.T("Click a cell to see its worst loss.")
}

func rivalKind(f *ui.Frame, rival workshop.Rival) string {
	switch {
	case rival.Version != 0:
		return f.T("your version")
	case rival.Builtin():
		return f.T("built-in bot")
	}
	return f.T("program")
}

func drawRival(f *ui.Frame, r canvas.Rect, name, note string) {
	r = canvas.Around(r.Center(), r.W-2*ui.SmallGap, 2*ui.NoteHeight)
	if note != "" {
		f.Label(note, r.CutBottom(ui.NoteHeight), f.Quiet(ui.TextTiny))
	}
	f.Fitted(name, r, f.Strong(ui.TextBody), ui.TextTiny)
}

func (s *botScreen) drawHeader(f *ui.Frame, header canvas.Rect) {
	maps := s.view.Scoresheet.Maps
	for i := range len(maps) + 1 {
		r := header.Column(i, len(maps)+1, ui.SmallGap)
		var picture, label canvas.Rect
		t := f.Strong(ui.Smallest)
		if r.W < roomyCellWidth {
			label = r.CutBottom(ui.NoteHeight)
			picture = r
			t = f.Strong(ui.TextTiny).Centered()
		} else {
			if i < len(maps) {
				picture = r.CutLeft(r.H)
			}
			r.CutLeft(ui.Gap)
			label = r
		}
		if i == len(maps) {
			f.Fitted(f.T("All maps"), label, t, ui.TextMicro)
			return
		}
		s.pictures.draw(f, picture, s.info, maps[i])
		f.Brief(maps[i].Name, label, t)
	}
}

func (s *botScreen) drawCells(a *shell.Shell, f *ui.Frame, r canvas.Rect, row workshop.Row, areSums bool) {
	columns := len(row.Cells) + 1
	for i, cell := range row.Cells {
		s.drawCell(a, f, r.Column(i, columns, ui.SmallGap), cell, areSums)
	}
	s.drawCell(a, f, r.Column(columns-1, columns, ui.SmallGap), row.Total, true)
}

func (s *botScreen) drawCell(a *shell.Shell, f *ui.Frame, r canvas.Rect, cell workshop.Cell, isSum bool) {
	const emptyFace, emptyMark, sumOutline = 0.6, 0.4, 0.45
	face := f.Theme.Inlay()
	if cell.Worst == nil {
		f.Box(r, ui.FieldCorner, face.Fade(emptyFace))
		f.Shape(iconUnsure, r.Center(), ui.IconSize, 0, f.Theme.Dim.Fade(emptyMark))
		return
	}
	mean, change := cell.Mean(), cell.Change()
	balance := mean.Share/workshop.DrawShare - 1
	f.Box(r, ui.FieldCorner, face.Mix(colorOf(f, balance), strongestTint*math.Abs(balance)))
	if isSum {
		f.Outline(r, ui.FieldCorner, ui.Stroke, f.Theme.Dim.Fade(sumOutline))
	}
	outlineTile(f, r, ui.FieldCorner, false)
	f.Hint(r, s.describe(f, cell))
	if r.W < roomyCellWidth {
		drawNarrowCell(f, r.Inset(ui.SmallGap), mean, change)
	} else {
		s.drawFigures(f, r.Pad(ui.Gap, ui.SmallGap), cell)
	}
	if cell.Changed != nil {
		size := min(cellButtonSize, r.W/4)
		button := canvas.Rect{X: r.Right() - size - cellButtonInset, Y: r.Y + cellButtonInset, W: size, H: size}
		if f.Button(button, ui.Button{Icon: iconSideBySide, Flat: true, Hint: f.T("Side by side")}) {
			s.openSideBySide(a, f, cell)
		}
	}
	if f.Clicked(r) {
		s.inspect(a, f, *cell.Worst)
	}
}

func colorOf(f *ui.Frame, gain float64) canvas.Color {
	if gain < 0 {
		return f.Theme.Danger
	}
	return f.Theme.Good
}

func percent(share float64) string { return fmt.Sprintf("%.0f%%", share) }

// figure keeps a decimal only where it tells something.
func figure(l words.Language, value float64) string {
	text := strings.TrimSuffix(fmt.Sprintf("%.1f", value), ".0")
	if math.Abs(value) >= 100 {
		text = fmt.Sprintf("%.0f", value)
	}
	if l == words.Vietnamese {
		text = strings.Replace(text, ".", ",", 1)
	}
	return strings.Replace(text, "-", "−", 1)
}

// signed is empty for no change.
func signed(l words.Language, change float64) string {
	const roundsToZero = 0.05
	switch {
	case math.Abs(change) < roundsToZero:
		return ""
	case change > 0:
		return "+" + figure(l, change)
	}
	return figure(l, change)
}

// write draws a text at the left of a line, and takes its room off.
func write(f *ui.Frame, line *canvas.Rect, text string, t canvas.Type) {
	if text != "" {
		f.Label(text, line.CutLeft(min(f.Width(text, t)+ui.SmallGap, line.W)), t)
	}
}

func changeType(f *ui.Frame, size, gain float64) canvas.Type {
	const towardText = 0.3
	return f.Strong(size).In(colorOf(f, gain).Mix(f.Theme.Text, towardText))
}

func drawNarrowCell(f *ui.Frame, r canvas.Rect, mean, change workshop.Measures) {
	r = canvas.Around(r.Center(), r.W, 2*ui.NoteHeight)
	f.Label(percent(mean.Share), r.Row(0, 2, 0), f.Strong(ui.Smallest))
	f.Label(signed(f.Language, math.Round(change.Share)), r.Row(1, 2, 0), changeType(f, ui.TextNote, change.Share))
}

func (s *botScreen) drawFigures(f *ui.Frame, r canvas.Rect, cell workshop.Cell) {
	const shareHeight, leastShareHeight, lineHeight = 44, 30, 24
	mean, change := cell.Mean(), cell.Change()
	type detail struct {
		name               string
		mean, change, gain float64
	}
	details := []detail{{f.T("score"), mean.Score, change.Score, change.Score}}
	// Only a single answer has a cost that means something: a bot that loses sooner also takes fewer shots or ticks.
	_, costMatters := s.workshop.Game().(engine.CutReader)
	hasRoomForCost := r.H >= leastShareHeight+2*lineHeight
	if costMatters && hasRoomForCost {
		name := games.FigureName(workshop.CostFigure(s.info), problem.Language(f.Language))
		details = append(details, detail{strings.ToLower(name), mean.Cost, change.Cost, -change.Cost})
	}
	detailsHeight := lineHeight * float64(len(details))
	r = canvas.Around(r.Center(), r.W, min(r.H, shareHeight+detailsHeight))
	line := r.CutTop(r.H - detailsHeight)
	write(f, &line, percent(mean.Share), f.Strong(min(ui.TextCallout, line.H)))
	write(f, &line, signed(f.Language, math.Round(change.Share)), changeType(f, ui.Smallest, change.Share))
	for i, d := range details {
		line = r.CutTop(lineHeight)
		if i == 0 && cell.Faults > 0 {
			f.Shape(ui.IconAlert, line.CutRight(ui.Gap).Center(), ui.TextSmall, 0, f.Theme.Warning)
		}
		write(f, &line, d.name, f.Quiet(ui.TextNote))
		write(f, &line, figure(f.Language, d.mean), f.Body(ui.TextNote))
		write(f, &line, signed(f.Language, d.change), changeType(f, ui.TextNote, d.gain))
	}
}

func (s *botScreen) describe(f *ui.Frame, cell workshop.Cell) string {
	score := figure(f.Language, cell.Mean().Score)
	lines := []string{f.F("Won %d, drew %d, lost %d. Mean score %s.", cell.Wins, cell.Draws, cell.Losses, score)}
	if cell.Faults > 0 {
		lines = append(lines, f.F("Turns with a fault: %d.", cell.Faults))
	}
	worst := cell.Worst
	if cell.Losses > 0 {
		lines = append(lines, f.F("The worst loss was %d to %d, on seed %d.", worst.Own.Score, worst.Other.Score, worst.Seed()))
	} else {
		lines = append(lines, f.F("The closest match was %d to %d, on seed %d.", worst.Own.Score, worst.Other.Score, worst.Seed()))
	}
	return strings.Join(lines, "\n")
}
