package show

import (
	"math"
	"strings"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// The opening card's bands, from the top.
const (
	openingWidth, openingHeight          = 1760, 960
	openingHeading, openingTitle         = 60, 150
	lineUpHeight, goalHeight, bandGap    = 430, 100, 28
	tipWidth, tipHeight                  = 540, 116
	tipIconWidth, tipIcon, tipTitleShare = 92, 68, 0.45
)

// drawOpening draws the opening card, which builds up as t runs from 0 to 1. Its bands close up
// to make room for the controls.
func (s *Show) drawOpening(f *ui.Frame, t float64, countdown string, controls float64) {
	page := canvas.Around(f.Bounds().Center(), openingWidth, openingHeight)
	gap := bandGap * (1 - ui.Smooth(controls))
	heading := s.Heading
	if heading == "" {
		heading = f.F("Map: %s", s.record.Header.Map.Name)
	}
	f.Fitted(strings.ToUpper(heading), page.CutTop(openingHeading), f.Quiet(ui.TextHeading).Centered(), ui.Smallest)
	f.Fitted(f.T(s.info.Title), page.CutTop(openingTitle), f.Strong(ui.TextHero).Centered(), ui.TextBanner)
	page.CutTop(gap)
	s.drawLineUp(f, page.CutTop(lineUpHeight), t)
	page.CutTop(gap)
	lead, style := s.traits.Goal, f.Body(ui.TextCallout)
	if s.Notice != "" {
		lead, style = s.Notice, f.Strong(ui.TextCallout).In(f.Theme.Warning)
	}
	f.Fitted(strings.TrimSpace(lead+"\n"+countdown), page.CutTop(goalHeight), style.Centered(), ui.Smallest)
	page.CutTop(gap)

	tips := s.traits.Tips
	row := canvas.Around(page.CutTop(tipHeight+2*cardGap).Center(), min(page.W, float64(len(tips))*tipWidth), tipHeight)
	for i, tip := range tips {
		r := row.Column(i, len(tips), ui.Gap)
		f.Card(r)
		r = r.Pad(ui.Padding, cardGap)
		tip.Icon(f, r.CutLeft(tipIconWidth).At(0.42, 0.5), tipIcon)
		f.Fitted(tip.Title, r.CutTop(r.H*tipTitleShare).Off(0, ui.SmallGap/2), f.Strong(ui.TextHeading), ui.Smallest)
		f.Fitted(tip.Text, r, f.Quiet(ui.Smallest), ui.TextNote)
	}
}

func (s *Show) drawLineUp(f *ui.Frame, area canvas.Rect, t float64) {
	const (
		mostInLine, seatWidth, versusWidth  = 4, 620, 64
		portraitHeight, portrait, hopHeight = 310, 250, 30
		// Beside a team's own picture, its avatar is half as large.
		avatar = 220
		// In shares of the portrait, and of the card's time.
		avatarAside, avatarDown      = 0.48, 0.38
		firstHop, hopTime, hopsApart = 0.05, 0.12, 0.08
	)
	const glowOpacity, hopGlow = 0.3, 0.2
	seats := len(s.record.Header.Players)
	if seats > mostInLine {
		s.drawCrowd(f, area)
		return
	}
	area = canvas.Around(area.Center(), min(area.W, float64(seats)*seatWidth), area.H)
	for seat := range seats {
		r := area.Column(seat, seats, versusWidth)
		if seat > 0 {
			f.Text(f.T("vs"), r.At(0, 0.4).Off(-versusWidth/2, 0), f.Strong(ui.TextTitle).In(f.Theme.Dim).Centered())
		}
		// They are there from the first frame, and hop in turn.
		hopsAt := firstHop + hopsApart*float64(seat)
		hop := ui.Bump(ui.Span(t, hopsAt, hopsAt+hopTime))
		center := r.CutTop(portraitHeight).Center()
		f.Glow(center, portrait, f.Theme.Seat(seat).Fade(glowOpacity+hopGlow*hop))
		center.Y -= hopHeight * hop
		if seat < len(s.Pictures) && s.Pictures[seat] != nil {
			f.Photo(s.Pictures[seat], canvas.Around(center, portrait, portrait))
			s.board.Avatar(f, seat, center.Off(portrait*avatarAside, portrait*avatarDown), avatar/2)
		} else {
			s.board.Avatar(f, seat, center, avatar)
		}
		f.Fitted(s.name(seat), r, f.Strong(ui.TextBanner).In(f.Theme.Seat(seat)).Centered(), ui.TextLarge)
	}
}

func (s *Show) drawCrowd(f *ui.Frame, area canvas.Rect) {
	const fewestColumns, mostColumns, tallestRow, largestMark, nameShare = 3, 7, 120, 40, 0.4
	seats := len(s.record.Header.Players)
	columns := min(max(int(math.Ceil(math.Sqrt(float64(seats)))), fewestColumns), mostColumns)
	rows := (seats + columns - 1) / columns
	area = canvas.Around(area.Center(), area.W, min(area.H, float64(rows)*tallestRow))
	for seat := range seats {
		r := area.Row(seat/columns, rows, ui.TinyGap).Column(seat%columns, columns, ui.TinyGap)
		f.Card(r)
		f.SeatMark(seat, r.CutLeft(min(r.H, 2*largestMark)).Center(), min(r.H/2, largestMark))
		f.Fitted(s.name(seat), r.Pad(ui.SmallGap/2, 0), f.Strong(min(max(r.H*nameShare, ui.Smallest), ui.TextTitle)), ui.Smallest)
	}
}
