package show

import (
	"gridarena/engine"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

const (
	compactPadding   = 12
	compactRowHeight = 62
	compactMostRows  = 4
	// The names stand above a board of compactWideAspect or wider, and else beside it in at least
	// compactLeastSide of the width.
	compactWideAspect, compactLeastSide = 1.25, 0.36
	// A board is laid out in a stage this high, or a duel in one this wide, and then shrunk.
	stageHeight, duelStageWidth = 1000, 1800
)

// Seats returns what the seats' cards say at a position.
func (s *Show) Seats(position float64) []board.Seat {
	return s.momentAt(position, board.Compact).seats
}

// StandingAt returns a seat's score at a position, and its whole result once the hall has seen the
// match end. engine.EventRules.Lead compares two.
func (s *Show) StandingAt(position float64, seat int) engine.Standing {
	m := s.momentAt(position, board.Compact)
	if m.shown().Final && s.record.Result != nil {
		return s.record.Result.Players[seat].Standing
	}
	return engine.Standing{Score: m.seats[seat].Score}
}

// DrawCompact draws names, scores and the board into r, as one of up to six matches on a wall.
func (s *Show) DrawCompact(f *ui.Frame, r canvas.Rect, position float64) {
	defer f.Wear(s.Outfits)()
	m := s.momentAt(position, board.Compact)
	f.Card(r)
	r = r.Inset(compactPadding)
	if s.namesStandBeside(len(m.seats)) {
		width := min(max(r.W-r.H*s.traits.Aspect, r.W*compactLeastSide), r.W/2)
		s.drawCompactColumn(f, r.CutRight(width), m)
		r.CutRight(ui.SmallGap)
	} else {
		for seat := range m.seats {
			s.drawCompactRow(f, r.CutTop(compactRowHeight), m, seat)
		}
		r.CutTop(ui.SmallGap)
	}
	s.drawShrunk(f, r, m.Moment)
	f.Faded(m.resultShown(), func() { s.drawCompactEnding(f, r) })
}

func (s *Show) namesStandBeside(seats int) bool {
	if seats == 1 || s.traits.Duel {
		return false
	}
	return seats > 2 || s.traits.Aspect < compactWideAspect
}

// drawCompactEnding says what the scores alone cannot: a draw, a tie-break, or how a lone run ended.
func (s *Show) drawCompactEnding(f *ui.Frame, r canvas.Rect) {
	const height = 44
	var text string
	winners := s.winners()
	switch {
	case len(winners) == 0:
		text = f.T("No result")
	case len(winners) > 1:
		text = f.T("Draw")
	case s.outscoredAll(winners[0]):
		text = s.ending().Title
	default:
		text = s.ending().Detail
	}
	if text == "" {
		return
	}
	t := f.Strong(ui.Smallest).In(canvas.White).Centered()
	pill := canvas.Around(r.CutBottom(height).Center(), min(f.Width(text, t)+2*ui.Gap+1, r.W), height)
	f.Box(pill, height/2, ui.Ink)
	f.Outline(pill, height/2, ui.Stroke, canvas.White)
	f.Fitted(text, pill.Pad(ui.Gap, 0), t, ui.TextNote)
}

func (s *Show) outscoredAll(seat int) bool {
	players := s.record.Result.Players
	for other, player := range players {
		if other != seat && player.Score >= players[seat].Score {
			return false
		}
	}
	return true
}

// drawCompactColumn lists the first seats by rank beside the board, each name under its score.
func (s *Show) drawCompactColumn(f *ui.Frame, r canvas.Rect, m moment) {
	const tallest, scoreShare = 170, 0.43
	shown := float64(min(len(m.seats), compactMostRows))
	height := min(r.H/shown, tallest)
	r = canvas.Around(r.Center(), r.W, height*shown)
	rows := s.rowsAt(m)
	for seat := range m.seats {
		if rows.of[seat] > shown-1 {
			continue
		}
		row := canvas.Rect{X: r.X, Y: r.Y + rows.of[seat]*height, W: r.W, H: height}
		rows.draw(f, seat, row, func(place canvas.Rect) {
			s.drawCompactPlate(f, place, m, seat)
			line := place.CutTop(min(height*scoreShare, compactRowHeight)).Off(0, ui.Stroke)
			s.drawCompactScore(f, &line, m, seat)
			s.drawCompactName(f, place.Pad(ui.SmallGap, 0).Off(0, -ui.SmallGap/2), m, seat)
		})
	}
}

func (s *Show) drawCompactRow(f *ui.Frame, r canvas.Rect, m moment, seat int) {
	s.drawCompactPlate(f, r, m, seat)
	s.drawCompactScore(f, &r, m, seat)
	s.drawCompactName(f, r, m, seat)
}

func (s *Show) drawCompactPlate(f *ui.Frame, r canvas.Rect, m moment, seat int) {
	const towardRaised, leaderTint = 0.45, 0.22
	face := f.Theme.Panel.Mix(f.Theme.Raised, towardRaised)
	if m.leads(seat) {
		face = f.Theme.Panel.Mix(f.Theme.Seat(seat), leaderTint)
	}
	r = r.Pad(0, ui.Stroke)
	f.Box(r, ui.FieldCorner, face)
	if m.leads(seat) {
		f.Outline(r, ui.FieldCorner, ui.Stroke, f.Theme.Seat(seat))
	}
}

// drawCompactScore takes the seat's mark off the left of r, and its score and crown off the right.
func (s *Show) drawCompactScore(f *ui.Frame, r *canvas.Rect, m moment, seat int) {
	const crownSize = 36
	mark := r.CutLeft(markWidth).Center()
	if m.resultShown() > 0 && m.leads(seat) {
		f.Shape(ui.IconCrown, mark, crownSize, 0, f.Theme.Seat(seat))
	} else {
		f.SeatMark(seat, mark, markSize)
	}
	r.CutRight(ui.SmallGap)
	score := f.Strong(ui.TextTitle).In(f.Theme.Seat(seat)).RightAligned()
	digits := s.formatScore(m.seats[seat].Score)
	f.Label(digits, r.CutRight(f.Width(digits, score)+ui.SmallGap), score)
}

func (s *Show) drawCompactName(f *ui.Frame, r canvas.Rect, m moment, seat int) {
	name := f.Strong(ui.TextHeading)
	if m.seats[seat].Out {
		name.Color = f.Theme.Dim
	}
	f.Fitted(s.name(seat), r, name, ui.Smallest)
}

// drawShrunk draws the board as the broadcast lays it out, scaled to r.
func (s *Show) drawShrunk(f *ui.Frame, r canvas.Rect, at board.Moment) {
	width := max(stageHeight*r.W/r.H, stageHeight)
	if s.traits.Duel {
		width = max(width, duelStageWidth)
	}
	f.Deaf(func() {
		f.Shrunk(r, width, func(stage canvas.Rect) { s.board.Draw(f, stage, at) })
	})
}

// DrawBare draws the whole board with its banners into r, and a caption under it, as a lesson in
// the rules needs it.
func (s *Show) DrawBare(f *ui.Frame, r canvas.Rect, position float64, caption string) {
	const lessonCaptionHeight = 130
	defer f.Wear(s.Outfits)()
	if caption != "" {
		f.Fitted(caption, r.CutBottom(lessonCaptionHeight), f.Strong(ui.TextTitle).Centered(), ui.Smallest)
	}
	m := s.momentAt(position, board.Whole)
	m.Banners = true
	f.Deaf(func() { s.drawStage(f, r, m) })
}
