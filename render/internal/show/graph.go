package show

import (
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

const mostSamples = 120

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

// plotScores draws one line a seat, over positions from 0 to span, and returns where each ends.
func plotScores(f *ui.Frame, plot canvas.Rect, samples []sample, span, width float64) []canvas.Point {
	low, high := samples[0].scores[0], 10.0
	for _, at := range samples {
		for _, score := range at.scores {
			low, high = min(low, score), max(high, score)
		}
	}
	ends := make([]canvas.Point, len(samples[0].scores))
	for seat := range ends {
		for i, at := range samples {
			p := plot.At(at.position/span, 1-(at.scores[seat]-low)/max(high-low, 1))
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
	const shortestSpan = 20
	f.Card(r)
	plot := r.Pad(32, min(24, r.H/5))
	for i := range 3 {
		f.Line(plot.At(0, float64(i)/2), plot.At(1, float64(i)/2), 1.5, f.Theme.Raised.Fade(0.7))
	}
	for seat, end := range plotScores(f, plot, s.samplesTo(m), max(m.Position(), shortestSpan), 4) {
		f.Shape(ui.SeatShape(seat), end, 27, 0, f.Theme.Panel)
		f.SeatMark(seat, end, 20)
	}
}
