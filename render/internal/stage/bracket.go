package stage

import (
	"slices"
	"strconv"

	"gridarena/engine/tournament"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/scene"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

const (
	// When a pairing turns to its result, and when its winner moves on.
	decidedAt, advancedAt = 0.8, 1.2
	branchGap             = 56
	mostRoundsDrawn       = 3
)

// branch is the part of a bracket that one page holds: so many rounds from the first, over so many pairings from an offset.
type branch struct{ first, rounds, offset, leaves int }

// branchOn goes through the parts of the latest round that has a new result.
func (c card) branchOn() branch {
	rounds := c.After.Bracket
	var b branch
	offsets := []int{0}
	for r := range rounds {
		changed := c.changedParts(r)
		hasBegun := r > 0 && !slices.ContainsFunc(rounds[r-1], isOpen)
		if changed != nil {
			b.first = r
			offsets = changed
		} else if hasBegun && c.Played == nil {
			b.first = r
		}
	}
	b.first = min(b.first, max(len(rounds)-mostRoundsDrawn, 0))
	b.rounds = min(len(rounds)-b.first, mostRoundsDrawn)
	b.leaves = min(len(rounds[b.first]), mostPairingsDrawn)
	page, _ := c.page(len(offsets))
	b.offset = min(offsets[page], len(rounds[b.first])-b.leaves)
	return b
}

func isOpen(p tournament.Pairing) bool { return !p.Done }

// changedParts returns the offsets of a round's pages that have a new result.
func (c card) changedParts(round int) (offsets []int) {
	for i, now := range c.After.Bracket[round] {
		was := c.pairingBefore(round, i)
		if was.Tally != now.Tally || was.Done != now.Done {
			offsets = append(offsets, i-i%mostPairingsDrawn)
		}
	}
	return slices.Compact(offsets)
}

func (c card) pairingBefore(round, index int) tournament.Pairing {
	if len(c.Before.Bracket) != len(c.After.Bracket) {
		return c.After.Bracket[round][index]
	}
	return c.Before.Bracket[round][index]
}

func (c card) drawBracket(area canvas.Rect) {
	const widestRound = 720
	const tallestBox, boxShare = 180, 0.86
	b := c.branchOn()
	area = narrowed(area, float64(b.rounds)*widestRound)
	header := area.CutTop(ui.HeadingHeight)
	boxOf := func(r, i int) canvas.Rect {
		slot := c.roundColumn(area, r, b).Row(i, b.leaves>>r, 0)
		return lowered(slot, min(slot.H*boxShare, tallestBox))
	}
	for r := range b.rounds {
		pairings := c.After.Bracket[b.first+r]
		round := tournament.Round{Kind: tournament.KnockoutRound, Number: len(pairings)}
		c.Label(c.Problem(round.Name()), c.roundColumn(header, r, b), c.Strong(ui.TextLarge).In(c.Theme.Accent).Centered())
		for i := range b.leaves >> r {
			index := b.offset>>r + i
			now := pairings[index]
			was := c.pairingBefore(b.first+r, index)
			box := boxOf(r, i)
			if r+1 < b.rounds {
				nextPlace := boxOf(r+1, i/2).Row(i%2, 2, 0)
				c.drawBranchLine(rightEdge(box), leftEdge(nextPlace), now, was)
			}
			if c.Kind == scene.Draw {
				c.drawDrawnPairing(box, now, r, i, b.leaves)
			} else {
				c.drawPairing(box, now, was)
			}
		}
	}
	showsFinal := b.first+b.rounds == len(c.After.Bracket)
	if showsFinal && c.After.ThirdPlace != nil {
		c.drawThirdPlace(boxOf(b.rounds-1, 0), area)
	}
}

// roundColumn gives a crowded first round the width for a whole name in one line.
func (c card) roundColumn(area canvas.Rect, round int, b branch) canvas.Rect {
	const crowdedShare = 0.37
	if b.leaves < mostPairingsDrawn {
		return area.Column(round, b.rounds, branchGap)
	}
	first := area.CutLeft(area.W * crowdedShare)
	if round == 0 {
		return first
	}
	area.CutLeft(branchGap)
	return area.Column(round-1, b.rounds-1, branchGap)
}

func (c card) drawBranchLine(from, to canvas.Point, now, was tournament.Pairing) {
	color := c.Theme.Raised
	hasAdvanced := now.Winner != "" && (was.Done || c.age > advancedAt)
	if hasAdvanced && c.Kind != scene.Draw {
		color = c.colorOf(now.Winner)
	}
	firstBend, secondBend := from.Off(branchGap/2, 0), to.Off(-branchGap/2, 0)
	c.Line(from, firstBend, ui.ThickStroke, color)
	c.Line(firstBend, secondBend, ui.ThickStroke, color)
	c.Line(secondBend, to, ui.ThickStroke, color)
}

// drawDrawnPairing fills the first round name by name, and leaves the later ones empty.
func (c card) drawDrawnPairing(box canvas.Rect, p tournament.Pairing, round, index, pairings int) {
	c.drawBox(box, boxCorner(box))
	if round > 0 {
		return
	}
	for side, name := range p.Names {
		c.drawDrawnName(box.Row(side, 2, 0), name, c.age-drawnAt(2*index+side, 2*pairings, c.Seconds))
	}
}

// drawThirdPlace draws that match under the final.
func (c card) drawThirdPlace(final, area canvas.Rect) {
	box := final
	box.Y = area.Bottom() - box.H
	label := canvas.Rect{X: box.X, Y: box.Y - ui.HeadingHeight, W: box.W, H: ui.HeadingHeight}
	round := tournament.Round{Kind: tournament.ThirdPlaceRound}
	c.Label(c.Problem(round.Name()), label, c.Quiet(ui.TextBody).Centered())
	var was tournament.Pairing
	if c.Before.ThirdPlace != nil {
		was = *c.Before.ThirdPlace
	}
	c.drawPairing(box, *c.After.ThirdPlace, was)
}

var meansNames = map[tournament.Means]string{
	tournament.Bye:      words.Key("bye"),
	tournament.Walkover: words.Key("walkover"),
	tournament.TieBreak: words.Key("tie-break"),
	tournament.Lots:     words.Key("by lot"),
}

// remarkOn says how a team won a pairing, where its matches did not decide, or why it is out.
func (c card) remarkOn(name string, p tournament.Pairing) string {
	team := c.Team(name)
	switch {
	case name == p.Winner:
		return c.T(meansNames[p.Decision])
	case team.Disqualified:
		return c.T("Disqualified")
	case team.Withdrawn:
		return c.T("Withdrew")
	}
	return ""
}

// drawPairing turns from how it was to how it is, and slides a new name in.
func (c card) drawPairing(box canvas.Rect, now, was tournament.Pairing) {
	const slide = 120
	c.drawBox(box, boxCorner(box))
	shown := now
	if c.age < decidedAt {
		shown = was
	}
	for side, name := range now.Names {
		r := box.Row(side, 2, 0)
		switch name {
		case "":
		case was.Names[side]:
			c.drawSide(r, name, side, shown)
		default:
			c.arriving(c.age, advancedAt, func(arrived float64) { c.drawSide(r.Off(-slide*(1-arrived), 0), name, side, shown) })
		}
	}
}

func (c card) drawSide(r canvas.Rect, name string, side int, p tournament.Pairing) {
	const textShare, sizesAcross = 0.45, 13
	t := c.Strong(max(min(r.H*textShare, r.W/sizesAcross, ui.TextCallout), ui.Smallest))
	if p.Done && name == p.Winner {
		c.Box(r, rowCorner(r), c.colorOf(name).Fade(highlight))
	} else if p.Done {
		t.Color = c.Theme.Dim
	}
	r = r.Pad(ui.SmallGap, 0)
	r.CutRight(ui.SmallGap)
	hasBegun := p.Done || p.Tally != [2]int{}
	if hasBegun && p.Decision != tournament.Bye {
		tally := strconv.Itoa(p.Tally[side])
		c.Label(tally, r.CutRight(c.Width(tally, t)+ui.SmallGap), t.RightAligned())
	}
	if how := c.remarkOn(name, p); how != "" {
		quiet := c.Quiet(ui.Smallest).RightAligned()
		c.Label(how, r.CutRight(c.Width(how, quiet)+ui.SmallGap), quiet)
	}
	c.drawChip(r, name, c.Team(name).Kit.Outfit, t)
}
