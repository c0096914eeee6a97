package show

import (
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

const (
	// Cards are tall while there are at most two.
	tallCardHeight, cardHeight, lowestCard = 150, 118, 84
	statusHeight                           = 29
	rankWidth, largestAvatar               = 34, 96
)

// drawCards takes the cards' room off the top of side.
func (s *Show) drawCards(f *ui.Frame, side *canvas.Rect, m moment) {
	seats := float64(len(m.seats))
	height := float64(cardHeight)
	if seats <= 2 {
		height = tallCardHeight
	}
	// They give way to the graph a little, and never leave the side.
	besideGraph := max((side.H-lowestGraph)/seats-cardGap, lowestCard)
	height = min(height, besideGraph, (side.H+cardGap)/seats-cardGap)
	area := side.CutTop(seats * (height + cardGap))
	rows := s.rowsAt(m)
	for seat := range m.seats {
		y := area.Y + rows.of[seat]*(height+cardGap)
		rows.draw(f, seat, canvas.Rect{X: area.X, Y: y, W: area.W, H: height}, func(r canvas.Rect) { s.drawCard(f, r, m, seat) })
	}
}

// share is how much of its bar a seat's score fills.
func (s *Show) share(m moment, seat int) float64 {
	best := float64(max(s.traits.Full, 1))
	for other := range m.seats {
		best = max(best, m.score(other))
	}
	return m.score(seat) / best
}

func (s *Show) drawCard(f *ui.Frame, r canvas.Rect, m moment, seat int) {
	const leaderTint, avatarShare = 0.14, 0.68
	card, color, face := m.seats[seat], f.Theme.Seat(seat), f.Theme.Panel
	rank := f.Strong(ui.TextCallout).In(f.Theme.Dim).Centered()
	if m.leads(seat) {
		face, rank.Color = face.Mix(color, leaderTint), f.Theme.Text
	}
	f.Box(r, ui.Corner, face)
	if m.leads(seat) {
		f.Outline(r, ui.Corner, boldStroke, color)
	}
	inside := r.Pad(ui.Padding, ui.SmallGap/2)
	if len(m.seats) > 1 && !s.traits.Duel {
		f.Text(rankLabel(m.ranks[seat]), inside.CutLeft(rankWidth).At(0.4, 0.5), rank)
	}
	size := min(r.H*avatarShare, largestAvatar)
	s.drawCardAvatar(f, seat, inside.CutLeft(size+cardPadding).At(0.45, 0.5), size, card.Out, face)

	score := f.Strong(ui.TextScore).In(color).RightAligned()
	if r.H < tallCardHeight {
		score.Size = ui.TextDisplay
	}
	digits := s.formatScore(card.Score)
	f.Label(digits, inside.CutRight(max(f.Width(digits, score), f.Width("88", score))+ui.Gap), score)

	inside = canvas.Around(inside.Center(), inside.W, min(inside.H, cardHeight))
	inside.CutBottom(ui.SmallGap)
	f.Bar(inside.CutBottom(ui.BarHeight), s.share(m, seat), color)
	inside.CutBottom(ui.SmallGap / 2)
	s.drawStatus(f, &inside, m, seat)
	name := f.Strong(ui.TextTitle)
	if r.H < tallCardHeight {
		name.Size = ui.TextCallout
	}
	f.Fitted(s.name(seat), inside, name, ui.Smallest)
}

// drawCardAvatar veils a seat that is out in the card's own colour, and crosses it.
func (s *Show) drawCardAvatar(f *ui.Frame, seat int, center canvas.Point, size float64, out bool, face canvas.Color) {
	const (
		badgeRadius, crossSize = 17, 20.4
		// In sizes of the avatar.
		glow, veil, badgeAside, badgeDown = 0.75, 1.15, 0.34, 0.3
	)
	const glowOpacity, veilOpacity = 0.3, 0.62
	if !out {
		f.Glow(center, size*glow, f.Theme.Seat(seat).Fade(glowOpacity))
		s.board.Avatar(f, seat, center, size)
		return
	}
	s.board.Avatar(f, seat, center, size)
	f.Box(canvas.Around(center, size*veil, size*veil), 0, face.Fade(veilOpacity))
	badge := center.Off(size*badgeAside, size*badgeDown)
	f.Disc(badge, badgeRadius, f.Theme.Danger)
	f.Shape(ui.IconCross, badge, crossSize, 0, canvas.White)
}

// drawStatus takes a line off the bottom of r, if the seat has anything to say.
func (s *Show) drawStatus(f *ui.Frame, r *canvas.Rect, m moment, seat int) {
	const towardDim = 0.5
	card := m.seats[seat]
	t := f.Body(ui.Smallest).In(f.Theme.Text.Mix(f.Theme.Dim, towardDim))
	status := card.Status
	if card.Brief != "" && f.Width(status, t) > r.W {
		status = card.Brief
	}
	trouble := s.troubleAt(f, m, seat)
	switch {
	case card.Out:
		t.Color = f.Theme.Danger
	case trouble != "":
		status, t.Color = trouble, f.Theme.Danger
	}
	if status != "" {
		f.Label(status, r.CutBottom(statusHeight), t)
	}
}
