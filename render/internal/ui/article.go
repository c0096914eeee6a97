package ui

import (
	"strings"

	"gridarena/render/internal/canvas"
)

// Article is text in several types that scrolls. It is filled afresh in each frame.
type Article struct {
	passages []passage
	scroll   Scroll
}

type passage struct {
	text string
	t    canvas.Type
}

// Add appends a paragraph. An empty one is a blank line.
func (a *Article) Add(text string, t canvas.Type) { a.passages = append(a.passages, passage{text, t}) }

// Text returns the paragraphs, as for the clipboard.
func (a *Article) Text() string {
	var text strings.Builder
	for _, p := range a.passages {
		text.WriteString(p.text + "\n")
	}
	return strings.TrimSpace(text.String())
}

// AddProblem appends a problem and its advice. A compiler's output keeps its own layout.
func (f *Frame) AddProblem(a *Article, err error, color canvas.Color) {
	if len(a.passages) > 0 {
		a.Add("", f.Body(TextBody))
	}
	first, output, _ := strings.Cut(f.Problem(err), "\n")
	a.Add(first, f.Body(TextBody).In(color))
	if advice := f.Advice(err); advice != "" {
		a.Add("→ "+advice, f.Body(TextBody))
	}
	if output != "" {
		a.Add(output, f.Mono(TextSmall).In(f.Theme.Dim))
	}
}

func (f *Frame) articleLines(a *Article, width float64) (lines []passage) {
	for _, p := range a.passages {
		for _, line := range f.Wrap(p.text, width-scrollBarWidth, p.t) {
			lines = append(lines, passage{Printable(line), p.t})
		}
	}
	return lines
}

// ArticleHeight returns the room that an article needs not to scroll.
func (f *Frame) ArticleHeight(a *Article, width float64) float64 {
	return float64(len(f.articleLines(a, width))) * LineHeight
}

// Article draws the paragraphs that were added, and forgets them.
func (f *Frame) Article(id string, area canvas.Rect, a *Article) {
	lines := f.articleLines(a, area.W)
	f.List(id, area, &a.scroll, len(lines), LineHeight, func(i int, r canvas.Rect) {
		f.Label(lines[i].text, r, lines[i].t)
	})
	a.passages = nil
}
