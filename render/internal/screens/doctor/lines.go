package doctor

import (
	"math"
	"unicode"
	"unicode/utf8"

	"gridarena/engine/doctor"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

var checkNames = map[string]string{
	"app-control": words.Key("Smart App Control"),
	"power":       words.Key("Power"),
	"folder":      words.Key("The event's folder"),
	"disk":        words.Key("Disk"),
	"time":        words.Key("Time limit"),
	"memory":      words.Key("Memory limit"),
	"children":    words.Key("Child processes"),
	"network":     words.Key("Network"),
	"files":       words.Key("Files"),
	"crash":       words.Key("Crashes"),
}

// titleOf names a check, or a language.
func titleOf(f *ui.Frame, name string) string {
	if title, isCheck := checkNames[name]; isCheck {
		return f.T(title)
	}
	return words.ProgrammingLanguage(name)
}

const (
	lowestRow     = 58
	highestRow    = 76
	rowGap        = ui.TinyGap
	markWidth     = 68
	markRadius    = 17
	titleWidth    = 270
	lineHeight    = 32
	sectionHeight = 58
	tileHeight    = 204
	// scrollStep is the height of the rows that the list scrolls by.
	scrollStep = 2
)

// block is one part of the scrolling column.
type block struct {
	height  float64
	trouble bool
	draw    func(r canvas.Rect)
}

func (s *screen) drawLines(f *ui.Frame, area canvas.Rect) {
	// The rows share what the languages leave, so that the two columns end together.
	rows := float64(max(len(s.progress.Report.Checks)+len(s.progress.Checks), 1))
	room := area.H - sectionHeight - tileHeight - rowGap - scrollStep
	s.rowHeight = min(max(room/rows-rowGap, lowestRow), highestRow)
	blocks := s.blocks(f, area.W)
	total := 0.0
	for _, b := range blocks {
		if b.trouble && s.seekTrouble {
			s.seekTrouble = false
			s.scroll.Offset = max(total+b.height-area.H, 0)
		}
		total += b.height + rowGap
	}
	// Blocks differ in height, so they are all drawn from the first row that shows.
	drawn := false
	steps := int(math.Ceil((total - rowGap) / scrollStep))
	f.List("doctor", area, &s.scroll, steps, scrollStep, func(i int, r canvas.Rect) {
		if drawn {
			return
		}
		drawn = true
		column := canvas.Rect{X: r.X, Y: r.Y - float64(i)*scrollStep, W: r.W, H: total}
		for _, b := range blocks {
			b.draw(column.CutTop(b.height))
			column.CutTop(rowGap)
		}
	})
}

func (s *screen) blocks(f *ui.Frame, width float64) (blocks []block) {
	report := s.progress.Report
	for _, check := range report.Checks {
		blocks = append(blocks, s.lineBlock(f, check, width))
	}
	for i, name := range s.progress.Checks {
		blocks = append(blocks, block{height: s.rowHeight, draw: func(r canvas.Rect) { drawComing(f, r, name, i == 0) }})
	}
	if blocks == nil {
		return nil
	}
	blocks = append(blocks,
		block{height: sectionHeight, draw: func(r canvas.Rect) { drawLanguagesHeading(f, r) }},
		block{height: tileHeight, draw: func(r canvas.Rect) { s.drawLanguages(f, r) }})
	for _, l := range report.Languages {
		if !l.Line().OK {
			spacer := block{height: rowGap, draw: func(canvas.Rect) {}}
			blocks = append(blocks, spacer, s.lineBlock(f, l.Line(), width))
		}
	}
	return blocks
}

func (s *screen) lineBlock(f *ui.Frame, check doctor.Check, width float64) block {
	const mostLines = 4 // a compiler may say much more, which the saved report has
	width -= markWidth + titleWidth + ui.Margin + ui.Gap
	detailType, adviceType := f.Quiet(ui.Smallest), f.Strong(ui.Smallest)
	var advice []string
	if !check.OK {
		detailType = f.Body(ui.Smallest)
		advice = f.Wrap("→ "+capitalised(f.Advice(check.Finding)), width, adviceType)
	}
	detail := f.Wrap(capitalised(f.Problem(check.Finding)), width, detailType)
	detail = detail[:min(len(detail), mostLines)]
	height := s.rowHeight + float64(len(detail)+len(advice)-1)*lineHeight
	return block{height: height, trouble: !check.OK, draw: func(r canvas.Rect) {
		drawFace(f, r, check.OK)
		s.drawMark(f, r.CutLeft(markWidth).At(0.5, 0).Off(0, s.rowHeight/2), check)
		title := r.CutLeft(titleWidth)
		f.Fitted(titleOf(f, check.Name), title.CutTop(s.rowHeight), f.Strong(ui.TextBody), ui.Smallest)
		r.CutTop((s.rowHeight - lineHeight) / 2)
		f.Faded(s.age(f, check), func() {
			for _, line := range detail {
				f.Label(line, r.CutTop(lineHeight), detailType)
			}
			for _, line := range advice {
				f.Label(line, r.CutTop(lineHeight), adviceType)
			}
		})
	}}
}

func capitalised(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	if size == 0 {
		return text
	}
	return string(unicode.ToUpper(first)) + text[size:]
}

// age runs from 0 to 1 as a line arrives.
func (s *screen) age(f *ui.Frame, check doctor.Check) float64 {
	return ui.Span(f.Now, s.arrived[check.Name], s.arrived[check.Name]+popSeconds)
}

const (
	faceCorner     = ui.ButtonCorner
	troubleTint    = 0.12
	troubleOpacity = 0.6
	// comingOpacity is that of a line or a tile that is still to be tested.
	comingOpacity = 0.55
)

func drawFace(f *ui.Frame, r canvas.Rect, ok bool) {
	if ok {
		f.Box(r, faceCorner, f.Theme.Panel)
		return
	}
	f.Box(r, faceCorner, f.Theme.Panel.Mix(f.Theme.Danger, troubleTint))
	f.Outline(r.Inset(ui.Hairline), faceCorner, ui.Stroke, f.Theme.Danger.Fade(troubleOpacity))
}

func (s *screen) drawMark(f *ui.Frame, center canvas.Point, check doctor.Check) {
	icon, color := ui.IconCheck, f.Theme.Good
	if !check.OK {
		icon, color = ui.IconCross, f.Theme.Danger
	}
	const iconSize = 1.1 * markRadius
	radius := markRadius * ui.Pop(s.age(f, check))
	f.Disc(center, radius, color)
	f.Shape(icon, center, iconSize, 0, f.Theme.On().Fade(s.age(f, check)))
}

func drawWaitingMark(f *ui.Frame, center canvas.Point, running bool) {
	const ringWidth = 3
	if running {
		f.Spinner(center, 2*markRadius)
	} else {
		f.Ring(center, markRadius-ui.Stroke, ringWidth, f.Theme.Raised)
	}
}

func drawComing(f *ui.Frame, r canvas.Rect, name string, running bool) {
	f.Box(r, faceCorner, f.Theme.Panel.Fade(comingOpacity))
	drawWaitingMark(f, r.CutLeft(markWidth).Center(), running)
	f.Fitted(titleOf(f, name), r.CutLeft(titleWidth), f.Strong(ui.TextBody).In(f.Theme.Dim), ui.Smallest)
}
