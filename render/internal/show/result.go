package show

import (
	"cmp"
	"strings"

	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// The result first makes room beside the board, then fades in, and then its winner springs up.
// These are shares of its time.
var (
	resultMakesRoom = board.Span{From: 0.02, To: 0.14}
	resultFadesIn   = board.Span{From: 0.12, To: 0.2}
	winnerSprings   = board.Span{From: 0.14, To: 0.3}
	verdictFadesIn  = board.Span{From: 0.22, To: 0.3}
	confettiFalls   = board.Span{From: 0.16, To: 1}
)

func (m moment) resultRoom() float64  { return ui.Smooth(resultMakesRoom.At(m.result)) }
func (m moment) resultShown() float64 { return resultFadesIn.At(m.result) }
func (m moment) resultPop() float64   { return ui.Pop(winnerSprings.At(m.result)) }

var crownColor = canvas.Hex(0xFFC933)

func (s *Show) ending() board.Ending {
	if s.traits.Ending == nil {
		return board.Ending{}
	}
	return s.traits.Ending(*s.record.Result)
}

func (s *Show) winners() (seats []int) {
	if s.record.Result == nil {
		return nil
	}
	for seat, player := range s.record.Result.Players {
		if player.Rank == 1 {
			seats = append(seats, seat)
		}
	}
	return seats
}

// crowned reports whether one seat has won, and has reason to be glad.
func (s *Show) crowned() bool { return len(s.winners()) == 1 && !s.ending().Sad }

func (s *Show) celebrate(f *ui.Frame, m moment) {
	if m.result > 0 && s.crowned() {
		Confetti(f, f.Bounds(), confettiFalls.At(m.result), f.Theme.Seat(s.winners()[0]))
	}
}

// drawResult draws the result's card, which leaves the final board in view.
func (s *Show) drawResult(f *ui.Frame, r canvas.Rect, m moment) {
	const tint, titleHeight, lineHeight, winnersShare = 0.2, 42, 38, 0.3
	winners := s.winners()
	if len(winners) == 0 {
		s.drawCutOff(f, r)
		return
	}
	if s.Verdict != "" {
		s.drawVerdict(f, r.CutBottom(verdictHeight), m)
		r.CutBottom(cardGap)
	}
	title, color := f.T("Winner"), f.Theme.Seat(winners[0])
	if len(winners) > 1 {
		title, color = f.T("Draw"), f.Theme.Text
	}
	f.Styled(r, canvas.Style{Color: f.Theme.Panel.Mix(color, tint), Bottom: f.Theme.Panel, Radius: ui.Corner})
	f.Outline(r, ui.Corner, boldStroke, color)
	r = r.Pad(cardPadding, ui.Gap)
	s.drawWinners(f, r.CutLeft(min(r.H, r.W*winnersShare)), winners, m.resultPop())
	r.CutLeft(ui.Gap)

	ending := s.ending()
	f.Fitted(strings.ToUpper(cmp.Or(ending.Title, title)), r.CutTop(titleHeight), f.Strong(ui.TextHeading), ui.Smallest)
	score := s.traits.Score(s.record.Result.Players[winners[0]].Score)
	line := f.Body(ui.TextHeading)
	both := score + " · " + ending.Detail
	switch {
	case ending.Detail == "":
	case f.Width(both, line) <= r.W:
		score = both
	default:
		f.Fitted(ending.Detail, r.CutBottom(lineHeight), f.Quiet(ui.TextLarge), ui.TextNote)
	}
	f.Fitted(score, r.CutBottom(lineHeight), line, ui.Smallest)
	f.Fitted(s.joinNames(winners), r, f.Strong(ui.TextScore).In(color), ui.Smallest)
}

const verdictHeight = 72

// verdictRoom is what the verdict adds to the result's height.
func (s *Show) verdictRoom() float64 {
	if s.Verdict == "" {
		return 0
	}
	return verdictHeight + cardGap
}

func (s *Show) drawVerdict(f *ui.Frame, r canvas.Rect, m moment) {
	f.Faded(verdictFadesIn.At(m.result), func() {
		f.Box(r, ui.Corner, crownColor)
		f.Fitted(s.Verdict, r.Pad(cardPadding, 0), f.Strong(ui.TextTitle).In(ui.Ink).Centered(), ui.Smallest)
	})
}

const mostWinnersShown = 4

func (s *Show) joinNames(seats []int) string {
	var names []string
	for _, seat := range seats[:min(len(seats), mostWinnersShown)] {
		names = append(names, s.name(seat))
	}
	if len(seats) > mostWinnersShown {
		names = append(names, "…")
	}
	return strings.Join(names, " · ")
}

// drawWinners draws one large avatar, or those who drew in rows of two.
func (s *Show) drawWinners(f *ui.Frame, r canvas.Rect, winners []int, grown float64) {
	const (
		fill, glow = 0.82, 0.8
		// The crown's measures are in sizes of the avatar.
		crownAside, crownUp, crownSize, outlinedCrown, tilt = 0.36, 0.4, 0.4, 0.5, 0.45
	)
	const glowOpacity = 0.45
	winners = winners[:min(len(winners), mostWinnersShown)]
	columns := min(len(winners), 2)
	rows := (len(winners) + 1) / 2
	for i, seat := range winners {
		place := r.Row(i/2, rows, 0).Column(i%2, columns, 0)
		size := min(place.W, place.H) * fill * grown
		f.Glow(place.Center(), size*glow, f.Theme.Seat(seat).Fade(glowOpacity))
		s.board.Avatar(f, seat, place.Center(), size)
		if s.crowned() {
			crown := place.Center().Off(size*crownAside, -size*crownUp)
			f.Shape(ui.IconCrown, crown, size*outlinedCrown, tilt, ui.Ink)
			f.Shape(ui.IconCrown, crown, size*crownSize, tilt, crownColor)
		}
	}
}

func (s *Show) drawCutOff(f *ui.Frame, r canvas.Rect) {
	f.Card(r)
	r = r.Pad(cardPadding, ui.Gap)
	f.Fitted(f.T("No result"), r.CutTop(r.H/3), f.Strong(ui.TextBanner).Centered(), ui.TextCallout)
	turns := f.Count(len(s.record.Turns), "The match was cut off after %d turn.", "The match was cut off after %d turns.")
	f.Fitted(turns, r.CutTop(r.H/3), f.Body(ui.TextHeading).Centered(), ui.Smallest)
	if s.stopped != nil {
		f.Fitted(f.Problem(s.stopped), r, f.Quiet(ui.Smallest).Centered(), ui.TextNote)
	}
}
