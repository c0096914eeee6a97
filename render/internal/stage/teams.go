package stage

import (
	"math"

	"gridarena/engine/picture"
	"gridarena/engine/teamcolour"
	"gridarena/engine/tournament"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/scene"
	"gridarena/render/internal/ui"
)

// smallLine holds one line of the smallest type.
const smallLine = ui.Smallest*canvas.LineHeight + ui.Hairline

// Picture returns nil for no path, and for a file that is no picture.
func (s *Stage) Picture(path string) *canvas.Picture {
	if path == "" {
		return nil
	}
	if p, known := s.pictures[path]; known {
		return p
	}
	if s.pictures == nil {
		s.pictures = map[string]*canvas.Picture{}
	}
	s.pictures[path] = readPicture(path)
	return s.pictures[path]
}

func readPicture(path string) *canvas.Picture {
	source, err := picture.Read(path)
	if err != nil {
		return nil
	}
	return &canvas.Picture{Pixels: picture.Shrink(source, picture.LargestShown)}
}

func (c card) colorOf(name string) canvas.Color { return c.Theme.Team(c.Team(name).Kit.Colour) }

func (c card) drawBadge(name string, r canvas.Rect) { c.drawBadgeIn(name, c.Team(name).Kit.Outfit, r) }

// drawBadgeIn draws a team's mark, in the corner of its picture if it has one.
func (c card) drawBadgeIn(name string, outfit teamcolour.Outfit, r canvas.Rect) {
	// These are shares of the badge's side.
	const (
		loneMark   = 0.86
		cornerAt   = 0.88
		cornerDisc = 0.27
		cornerMark = 0.38
	)
	r = r.Fit(1)
	picture := c.stage.Picture(c.Team(name).Picture)
	if picture == nil {
		c.TeamMark(outfit, r.Center(), r.W*loneMark)
		return
	}
	c.Photo(picture, r)
	corner := r.At(cornerAt, cornerAt)
	c.Disc(corner, r.W*cornerDisc, c.Theme.Panel)
	c.TeamMark(outfit, corner, r.W*cornerMark)
}

// drawPortrait draws a team's badge, as large as fits over its texts, in a glow of that strength.
func (c card) drawPortrait(r canvas.Rect, name string, outfit teamcolour.Outfit, texts []text, glow float64) {
	const largestBadge, widthShare = 300, 0.7
	// These are shares of the room for the badge.
	const glowRadius, badgeShare = 0.8, 0.9
	height := c.stackHeight(r.W, texts)
	side := min(largestBadge, r.H-height-ui.Gap, r.W*widthShare)
	r = canvas.Around(r.Center(), r.W, side+height+ui.Gap)
	badge := r.CutTop(side)
	r.CutTop(ui.Gap)
	c.Glow(badge.Center(), side*glowRadius, c.Theme.Team(outfit.Colour).Fade(glow))
	c.drawBadgeIn(name, outfit, badge.Scaled(badgeShare))
	c.drawStack(r, texts)
}

// drawBox draws a card whose edge holds its rows together.
func (c card) drawBox(r canvas.Rect, corner float64) {
	const edgeStrength = 0.25
	c.Box(r, corner, c.Theme.Panel)
	c.Outline(r.Inset(-ui.Stroke), corner+ui.Stroke, ui.Stroke, c.Theme.Raised.Mix(c.Theme.Dim, edgeStrength))
}

// drawPlate draws a card with a wash of a team's colour.
func (c card) drawPlate(r canvas.Rect, color canvas.Color) {
	const topWash, bottomWash = 0.2, 0.03
	panel := c.Theme.Panel
	c.Styled(r, canvas.Style{Color: panel.Mix(color, topWash), Bottom: panel.Mix(color, bottomWash), Radius: ui.Corner})
}

// drawName writes a team's name, and its school below where the whole name leaves room for that.
func (c card) drawName(r canvas.Rect, name string, t canvas.Type) {
	school := c.Team(name).School
	if school == "" || r.H < c.leastHeight(name, r.W)+smallLine+ui.SmallGap {
		c.Fitted(name, r, t, ui.Smallest)
		return
	}
	c.drawNameOver(r, name, t, school, c.Theme.Dim)
}

func (c card) drawNameOver(r canvas.Rect, name string, t canvas.Type, below string, color canvas.Color) {
	height := max(t.Size*canvas.LineHeight+ui.Hairline, c.leastHeight(name, r.W)) + smallLine
	r = canvas.Around(r.Center(), r.W, min(r.H-ui.SmallGap, height))
	c.Label(below, r.CutBottom(smallLine), c.Body(ui.Smallest).In(color))
	t.Size = max(min(t.Size, math.Floor(r.H/canvas.LineHeight)), ui.Smallest)
	c.Fitted(name, r, t, ui.Smallest)
}

func (c card) leastHeight(name string, width float64) float64 {
	return smallLine * float64(len(c.Wrap(name, width, c.Strong(ui.Smallest))))
}

// drawChip is a team's mark and name in a line.
func (c card) drawChip(r canvas.Rect, name string, outfit teamcolour.Outfit, t canvas.Type) {
	// largestSide is in sizes of the type.
	const largestSide, badgeShare = 2.2, 0.62
	side := min(r.H, largestSide*t.Size)
	c.drawBadgeIn(name, outfit, r.CutLeft(side+ui.SmallGap).Fit(1).Scaled(badgeShare))
	c.drawName(r.Pad(ui.Stroke, 0), name, t)
}

// text is lines of one type in a stack.
type text struct {
	words string
	canvas.Type
	mostLines int
}

// stackHeight and drawStack leave out the texts that are empty.
func (c card) stackHeight(width float64, texts []text) (height float64) {
	for _, t := range texts {
		height += c.heightOf(t, width)
	}
	return height
}

func (c card) heightOf(t text, width float64) float64 {
	if t.words == "" {
		return 0
	}
	lines := min(len(c.Wrap(t.words, width, t.Type)), t.mostLines)
	return float64(lines)*t.Size*canvas.LineHeight + ui.SmallGap
}

// drawStack begins at the top of r, and shrinks the texts where it is too low.
func (c card) drawStack(r canvas.Rect, texts []text) {
	share := min(r.H/c.stackHeight(r.W, texts), 1)
	for _, t := range texts {
		if t.words != "" {
			c.Fitted(t.words, r.CutTop(c.heightOf(t, r.W)*share), t.Type, ui.Smallest)
		}
	}
}

// usualLines is how many a name, a school or the members may take.
const usualLines = 2

// about is a team's name in that type, over its school in that size, and its members.
func (c card) about(team scene.Team, name canvas.Type, size float64) []text {
	const membersShare = 0.85
	school := c.Body(size)
	members := c.Quiet(max(size*membersShare, ui.Smallest))
	school.Align = name.Align
	members.Align = name.Align
	return []text{{team.Name, name, usualLines}, {team.School, school, usualLines}, {team.Members, members, usualLines}}
}

func (c card) drawTeams(area canvas.Rect) {
	const mostInTwoColumns = 8
	const secondsApart, rise = 0.12, 40
	pages := divideUp(len(c.Teams), tournament.TeamsPerPage)
	page, age := c.page(pages)
	perPage := divideUp(len(c.Teams), pages)
	teams := pageOf(c.Teams, page, perPage)
	layout := cells{across: 3, widest: halfPage, tallest: 250, gap: ui.Gap}
	nameSize := float64(ui.TextHeading)
	if perPage <= mostInTwoColumns {
		layout.across = 2
		nameSize = ui.TextTitle
	}
	places := layout.in(area, len(teams))
	for i, team := range teams {
		c.arriving(age, secondsApart*float64(i), func(arrived float64) {
			c.drawTeam(places.cell(i).Off(0, rise*(1-arrived)), team, nameSize)
		})
	}
}

func (c card) drawTeam(r canvas.Rect, team scene.Team, nameSize float64) {
	const badgeOfHeight, badgeOfWidth = 0.75, 0.18
	const detailShare = 0.7
	c.drawPlate(r, c.colorOf(team.Name))
	r = r.Pad(ui.Gap, ui.SmallGap)
	c.drawBadge(team.Name, r.CutLeft(min(r.H*badgeOfHeight, r.W*badgeOfWidth)))
	r.CutLeft(ui.Gap)
	texts := c.about(team, c.Strong(nameSize), max(nameSize*detailShare, ui.Smallest))
	if c.stackHeight(r.W, texts) > r.H {
		details := texts[1:]
		for i := range details {
			details[i].mostLines = 1
		}
	}
	c.drawStack(lowered(r, c.stackHeight(r.W, texts)), texts)
}
