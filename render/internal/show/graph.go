package show

import (
	"cmp"
	"math"
	"strconv"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

const (
	mostSamples = 120
	// lowestGraph is the least height that holds a title and a readable plot.
	lowestGraph = 140
)

// sample is the scores at a position.
type sample struct {
	position float64
	scores   []float64
}

// samplesTo returns the scores from the start up to the moment. The stride doubles as the match
// grows, so that the lines do not shimmer.
func (s *Show) samplesTo(m moment) []sample {
	stride := 1
	for m.Step/stride > mostSamples {
		stride *= 2
	}
	var samples []sample
	for i := -1; i < m.Step; i += stride {
		at := sample{position: float64(i + 1)}
		for _, seat := range s.board.Step(i).Seats {
			at.scores = append(at.scores, float64(seat.Score))
		}
		samples = append(samples, at)
	}
	now := sample{position: m.Position()}
	for seat := range m.step.Seats {
		now.scores = append(now.scores, m.score(seat))
	}
	return append(samples, now)
}

// scale maps positions from 0 to span, and scores from low to high, onto a plot.
type scale struct{ span, low, high float64 }

func (s *Show) scaleOf(samples []sample, span float64) scale {
	const lowestTop = 10
	sc := scale{span: span, high: float64(cmp.Or(s.traits.Graph.Top, lowestTop))}
	for _, at := range samples {
		for _, score := range at.scores {
			sc.low, sc.high = min(sc.low, score), max(sc.high, score)
		}
	}
	return sc
}

func (sc scale) place(plot canvas.Rect, position, score float64) canvas.Point {
	return plot.At(position/sc.span, 1-(score-sc.low)/(sc.high-sc.low))
}

// ticks returns round scores within the scale, at most so many intervals apart from end to end.
func (sc scale) ticks(intervals float64) []int {
	least := max((sc.high-sc.low)/intervals, 1)
	power := math.Pow(10, math.Floor(math.Log10(least)))
	stride := 10 * power
	for _, multiple := range []float64{5, 2, 1} {
		if multiple*power >= least {
			stride = multiple * power
		}
	}
	var ticks []int
	for tick := math.Ceil(sc.low/stride) * stride; tick <= sc.high; tick += stride {
		ticks = append(ticks, int(tick))
	}
	return ticks
}

func (s *Show) formatScore(score int) string {
	if s.traits.Graph.Format == nil {
		return strconv.Itoa(score)
	}
	return s.traits.Graph.Format(score)
}

// plotScores draws one line a seat, and returns where each ends.
func plotScores(f *ui.Frame, plot canvas.Rect, samples []sample, sc scale, width float64) []canvas.Point {
	ends := make([]canvas.Point, len(samples[0].scores))
	for seat := range ends {
		for i, at := range samples {
			p := sc.place(plot, at.position, at.scores[seat])
			if i > 0 {
				f.Line(ends[seat], p, width, f.Theme.Seat(seat))
			}
			ends[seat] = p
		}
	}
	return ends
}

// drawGraph always ends at the present, and so gives away neither the future nor the length.
func (s *Show) drawGraph(f *ui.Frame, r canvas.Rect, m moment) {
	const (
		// The plot spans at least shortestSpan steps. From axisFrom in height on, it names its ends.
		shortestSpan, axisFrom                      = 20, 230
		tickSpacing, fewestIntervals, mostIntervals = 28, 2.5, 6
		stroke, gridStroke                          = 4, 1.5
	)
	if r.H < lowestGraph-1 {
		return
	}
	f.Card(r)
	plot, small := r.Pad(cardPadding, cardGap), f.Quiet(ui.Smallest)
	f.Label(cmp.Or(s.traits.Graph.Title, f.T("Score")), plot.CutTop(ui.LineHeight), f.Strong(ui.Smallest))
	samples := s.samplesTo(m)
	// A short match's lines spread over the plot as the result comes in.
	leastSpan := max(shortestSpan*(1-m.result), 1)
	sc := s.scaleOf(samples, max(m.Position(), leastSpan))
	widthOf := func(score float64) float64 { return f.Width(s.formatScore(int(score)), small) }
	numbers := plot.CutLeft(max(widthOf(sc.high), widthOf(sc.low)) + cardGap)
	if r.H >= axisFrom {
		axis := plot.CutBottom(ui.LineHeight - ui.SmallGap)
		f.Label(f.T("Start"), axis, small)
		if m.Position() >= shortestSpan {
			f.Label(m.step.Title, axis, small.RightAligned())
		}
	}
	plot = plot.Pad(0, markSize/2)
	plot.CutRight(ui.SmallGap)
	for _, tick := range sc.ticks(min(max(plot.H/tickSpacing, fewestIntervals), mostIntervals)) {
		left := sc.place(plot, 0, float64(tick))
		f.Line(left, left.Off(plot.W, 0), gridStroke, f.Theme.Raised)
		f.Text(s.formatScore(tick), canvas.Pt(numbers.Right()-cardGap, left.Y), small.RightAligned())
	}
	ends := plotScores(f, plot, samples, sc, stroke)
	for _, end := range ends {
		f.Disc(end, markSize/2, f.Theme.Panel)
	}
	for seat, end := range ends {
		f.SeatMark(seat, end, markSize-stroke)
	}
}
