package stage

import (
	"math"

	"gridarena/engine/teamcolour"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

func (c card) drawTitle(page canvas.Rect) {
	const tallest, logoShare = 640, 0.42
	const headingAt = 0.6
	c.drawDrift()
	c.drawSponsors(&page)
	page = lowered(page, tallest)
	c.drawLogo(page.CutTop(page.H * logoShare).Scaled(ui.Pop(popIn.at(c.age))))
	line := page.CutBottom(footHeight)
	c.arriving(c.age, headingAt, func(float64) {
		c.Fitted(c.Heading, line, c.Quiet(ui.TextTitle).Centered(), ui.Smallest)
	})
	t := c.Strong(ui.TextHero).Centered()
	sizeOfOneLine := math.Floor(t.Size * (page.W - ui.Margin) / c.Width(c.Title, t))
	if sizeOfOneLine >= ui.TextScore {
		t.Size = min(t.Size, sizeOfOneLine)
	}
	c.Fitted(c.Title, page, t, ui.TextTitle)
}

// drawLogo draws arena's own where the event has none.
func (c card) drawLogo(r canvas.Rect) {
	// glowRadius is in heights of the logo.
	const glowRadius, glow = 1.6, 0.16
	const ownLogoShare = 0.85
	c.Glow(r.Center(), r.H*glowRadius, c.Theme.Accent.Fade(glow))
	if logo := c.stage.Picture(c.Scene.Logo); logo != nil {
		c.drawOnGround(logo, r)
		return
	}
	c.Frame.Logo(r.Fit(1).Scaled(ownLogoShare))
}

// drawDrift lets the teams' marks rise slowly behind a card.
func (c card) drawDrift() {
	const (
		marks         = 28
		usualOutfits  = 4
		smallest      = 30
		sizeSpread    = 70
		strength      = 0.13
		risePerSecond = 0.012
		turnSpread    = 0.4
		// overshoot is how far past the screen's edges a mark begins and ends, in heights of the screen.
		overshoot = 0.05
	)
	// Each of a mark's traits has its own noise.
	const (
		startNoise = iota
		speedNoise
		placeNoise
		sizeNoise
		turnNoise
	)
	for i := range marks {
		outfit := teamcolour.Default(i % usualOutfits)
		if len(c.Teams) > 0 {
			outfit = c.Teams[i%len(c.Teams)].Kit.Outfit
		}
		_, risen := math.Modf(ui.Noise(i, startNoise) + c.age*risePerSecond*(1+ui.Noise(i, speedNoise)))
		at := c.Bounds().At(ui.Noise(i, placeNoise), ui.Lerp(1+overshoot, -overshoot, risen))
		turn := c.age * ui.Lerp(-turnSpread/2, turnSpread/2, ui.Noise(i, turnNoise))
		size := smallest + sizeSpread*ui.Noise(i, sizeNoise)
		c.Shape(ui.TeamShape(outfit.Shape), at, size, turn, c.Theme.Team(outfit.Colour).Fade(strength))
	}
}

// drawSponsors takes their room off the bottom of the page. They stand on white, which most logos are made for.
func (c card) drawSponsors(page *canvas.Rect) {
	const usualAcross, mostRows = 8, 2
	const firstRowHeight, secondRowHeight = 130, 78
	var logos []*canvas.Picture
	for _, path := range c.Sponsors {
		if logo := c.stage.Picture(path); logo != nil {
			logos = append(logos, logo)
		}
	}
	if logos == nil {
		return
	}
	rows := min(divideUp(len(logos), usualAcross), mostRows)
	area := page.CutBottom(firstRowHeight + float64(rows-1)*secondRowHeight)
	places := cells{across: divideUp(len(logos), rows), widest: 280, tallest: firstRowHeight, gap: ui.Gap}.in(area, len(logos))
	c.Label(c.T("With thanks to"), page.CutBottom(footHeight), c.Quiet(ui.TextLarge).Centered())
	for i, logo := range logos {
		c.Box(places.cell(i), ui.Corner, c.stage.plateFor(logo))
		c.Photo(logo, places.cell(i).Inset(ui.Gap))
	}
}
