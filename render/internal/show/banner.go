package show

import (
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/playback"
	"gridarena/render/internal/show/internal/story"
	"gridarena/render/internal/ui"
)

const (
	bannerHeight, bannerNameHeight = 78, 36
	widestBanner, widestBannerName = 720, 560
	bannerMarkWidth                = 32
	// bannerTail is the length of the point that leads from a banner to its place.
	bannerTail = 16

	bannerPopSeconds, bannerFadeSeconds = 0.22, 0.25
)

// drawStage draws the board, and on it the banners that stand at the moment.
func (s *Show) drawStage(f *ui.Frame, stage canvas.Rect, m moment) {
	s.board.Draw(f, stage, m.Moment)
	marks, age := s.story.Banners(m.Position(), s.pace())
	if !m.Banners || len(marks) == 0 {
		return
	}
	age += m.result * playback.ResultSeconds
	// A banner keeps the side that it began on, however the camera moves.
	birth := m.Moment
	birth.Step, birth.Phase = marks[0].Step, marks[0].Phase
	then := s.board.Grids(f, stage, birth)
	now := s.board.Grids(f, stage, m.Moment)
	taken := s.piecesAt(birth.Step, then)
	for _, mark := range marks {
		if mark.Place.Grid >= min(len(then), len(now)) {
			continue
		}
		label := s.bannerLabel(f, mark.Caption, then[mark.Place.Grid], stage)
		side := label.BestSide(board.Above, taken)
		taken = append(taken, label.On(side))
		label = s.bannerLabel(f, mark.Caption, now[mark.Place.Grid], stage)
		f.Faded(1-ui.Span(age, story.BannerSeconds-bannerFadeSeconds, story.BannerSeconds), func() {
			s.drawBanner(f, mark.Caption, label.On(side), label.Target.Center(), ui.Pop(ui.Span(age, 0, bannerPopSeconds)))
		})
	}
}

func (s *Show) piecesAt(step int, grids []board.Grid) []canvas.Rect {
	if s.traits.Pieces == nil {
		return nil
	}
	var pieces []canvas.Rect
	for _, place := range s.traits.Pieces(step) {
		pieces = append(pieces, grids[place.Grid].Around(place))
	}
	return pieces
}

func (s *Show) bannerLabel(f *ui.Frame, caption board.Caption, grid board.Grid, stage canvas.Rect) board.Label {
	label := board.Label{
		Target: grid.Around(caption.Place).Inset(-bannerTail), Bounds: stage.Inset(ui.SmallGap),
		W: f.Width(caption.Banner, f.Strong(ui.TextBanner)), H: bannerHeight,
	}
	if caption.Seat != board.NoSeat {
		name := f.Width(s.name(caption.Seat), f.Strong(ui.TextLarge))
		label.W = max(label.W, min(name, widestBannerName)+bannerMarkWidth)
		label.H += bannerNameHeight
	}
	label.W = min(label.W+2*cardPadding+1, widestBanner, label.Bounds.W)
	return label
}

// drawBanner is dark in every theme, so that it stands out from any paint.
func (s *Show) drawBanner(f *ui.Frame, caption board.Caption, r canvas.Rect, place canvas.Point, grown float64) {
	const rim, shadow, legible, pointSize = 5, 26, 0.6, 2.6 * bannerTail
	color := s.colorOf(f, caption)
	plate := r.Scaled(max(grown, 0))
	f.Styled(plate.Off(0, ui.SmallGap), canvas.Style{Color: canvas.Black.Fade(0.55), Radius: ui.Corner, Blur: shadow})
	root := canvas.Pt(
		min(max(place.X, plate.X), plate.Right()),
		min(max(place.Y, plate.Y), plate.Bottom()),
	)
	if way := place.Sub(root); way.Length() > bannerTail {
		f.Shape(ui.IconArrowHead, root, pointSize*grown, way.Angle(), color)
	}
	f.Box(plate, ui.Corner, color)
	f.Box(plate.Inset(rim), ui.Corner-rim, ui.Ink)
	f.Faded(ui.Span(grown, legible, 1), func() {
		r = r.Pad(cardPadding, ui.SmallGap)
		if caption.Seat != board.NoSeat {
			line := r.CutTop(bannerNameHeight).Off(0, rim)
			name := f.Strong(ui.TextLarge).In(color.Mix(canvas.White, 0.3))
			line = canvas.Around(line.Center(), min(f.Width(s.name(caption.Seat), name)+bannerMarkWidth+1, line.W), line.H)
			f.SeatMark(caption.Seat, line.CutLeft(bannerMarkWidth).At(0.35, 0.5), markSize)
			f.Fitted(s.name(caption.Seat), line, name, ui.Smallest)
		}
		f.Fitted(caption.Banner, r, f.Strong(ui.TextBanner).In(canvas.White).Centered(), ui.TextHeading)
	})
}
