package stage

import (
	"strconv"

	"gridarena/engine/replay"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/lesson"
	"gridarena/render/internal/phrase"
	"gridarena/render/internal/show"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

// closingShare is the part of How to play that says how the event is won.
const closingShare = 0.24

// actedLesson is a game's rules, each with its match. A match is nil if it cannot be drawn.
type actedLesson struct {
	game     string
	language words.Language
	rules    []lesson.Rule
	matches  []*show.Show
}

func (s *Stage) lessonOf(game string, language words.Language) *actedLesson {
	if s.lesson.game == game && s.lesson.language == language {
		return &s.lesson
	}
	s.lesson = actedLesson{game: game, language: language, rules: lesson.Of(game)}
	for _, rule := range s.lesson.rules {
		s.lesson.matches = append(s.lesson.matches, acted(rule, game, language))
	}
	return &s.lesson
}

// acted returns nil if the rule's match cannot be drawn. Its words then stand alone.
func acted(rule lesson.Rule, game string, language words.Language) *show.Show {
	record, err := rule.Act(game, phrase.DemoNames)
	if err != nil {
		return nil
	}
	match, _ := show.New(replay.NewFeed(record), language)
	return match
}

func (c card) drawLesson(area canvas.Rect) {
	const listWidth = 700
	l := c.stage.lessonOf(c.Game, c.Language)
	closingAt := 0.0
	if l.rules != nil {
		closingAt = c.Seconds * (1 - closingShare)
	}
	if c.age >= closingAt {
		c.drawHowItIsWon(area, c.age-closingAt)
		return
	}
	progress := c.age / closingAt * float64(len(l.rules))
	now := int(progress)
	phase := progress - float64(now)
	match := l.matches[now]
	if match != nil && isDuel(match) {
		c.drawRulesBelow(&area, l.rules, now, phase)
	} else {
		c.drawRulesBeside(area.CutRight(listWidth), l.rules, now, phase)
		area.CutRight(ui.Margin)
	}
	if match != nil {
		c.actOut(area, l.rules[now], match, phase)
	}
}

// actOut takes how much of the rule's time has passed. The board stands still at both ends of it.
func (c card) actOut(area canvas.Rect, rule lesson.Rule, match *show.Show, phase float64) {
	const stillBefore, stillAfter = 0.12, 0.25
	const goalShare = 0.28
	if rule.ShowsGoal {
		c.drawGoal(area.CutBottom(area.H*goalShare), match)
	}
	position := ui.Lerp(rule.From, rule.To, ui.Span(phase, stillBefore, 1-stillAfter))
	if !rule.Quiet {
		match.DrawBare(c.Frame, area, position, "")
		return
	}
	b, _ := match.Board()
	c.Deaf(func() { b.Draw(c.Frame, area, board.At(position, b.Steps())) })
}

func isDuel(match *show.Show) bool {
	b, _ := match.Board()
	return b.Traits().Duel
}

func (c card) drawGoal(r canvas.Rect, match *show.Show) {
	const aspect = 3
	r.CutTop(ui.Gap)
	r = canvas.Around(r.Center(), aspect*r.H, r.H)
	c.Label(c.T("Goal"), r.CutLeft(r.H).Pad(ui.Gap, 0), c.Strong(ui.TextTitle).RightAligned())
	b, _ := match.Board()
	if thumbnail := b.Traits().Thumbnail; thumbnail != nil {
		thumbnail(c.Frame, r)
	}
}

// drawRulesBeside lists the rules, and opens the one that is being acted out.
func (c card) drawRulesBeside(area canvas.Rect, rules []lesson.Rule, now int, phase float64) {
	const closedHeight = 116
	openHeight := area.H - float64(len(rules)-1)*(closedHeight+ui.Gap)
	for i, rule := range rules {
		if i != now {
			c.drawRuleTitle(area.CutTop(closedHeight), i, rule, false)
			area.CutTop(ui.Gap)
			continue
		}
		r := area.CutTop(openHeight)
		area.CutTop(ui.Gap)
		c.drawPlate(r, c.Theme.Accent)
		c.drawRuleTitle(r.CutTop(closedHeight), i, rule, true)
		r = r.Pad(ui.Margin, 0)
		c.Bar(r.CutBottom(2*ui.Margin).Pad(0, ui.Margin-ui.BarHeight/2), phase, c.Theme.Accent)
		c.Fitted(c.T(rule.Text), r, c.Body(ui.TextTitle), ui.TextHeading)
	}
}

// drawRulesBelow leaves the whole width to the board.
func (c card) drawRulesBelow(area *canvas.Rect, rules []lesson.Rule, now int, phase float64) {
	const rowHeight = 92
	row := area.CutBottom(rowHeight)
	for i, rule := range rules {
		r := row.Column(i, len(rules), ui.Gap)
		if i == now {
			c.drawPlate(r, c.Theme.Accent)
			c.Bar(canvas.Rect{X: r.X, Y: r.Bottom() + ui.SmallGap, W: r.W, H: ui.BarHeight}, phase, c.Theme.Accent)
		}
		c.drawRuleTitle(r, i, rule, i == now)
	}
	c.Fitted(c.T(rules[now].Text), area.CutBottom(rowHeight), c.Body(ui.TextTitle).Centered(), ui.TextHeading)
}

// The parts of a rule's title, as shares of its height.
const (
	openRuleText   = 0.42
	closedRuleText = 0.33
	ruleDiscRadius = 0.3
)

func (c card) drawRuleTitle(r canvas.Rect, index int, rule lesson.Rule, isOn bool) {
	t := c.Strong(r.H * openRuleText)
	if !isOn {
		c.Card(r)
		t = c.Strong(r.H * closedRuleText).In(c.Theme.Dim)
	}
	c.drawNumber(r.CutLeft(r.H), index+1, isOn)
	c.Fitted(c.T(rule.Title), r.Pad(ui.Stroke, ui.SmallGap), t, ui.Smallest)
}

func (c card) drawNumber(r canvas.Rect, number int, isOn bool) {
	face, ink := c.Theme.Raised, c.Theme.Dim
	if isOn {
		face, ink = c.Theme.Accent, c.Theme.On()
	}
	c.Disc(r.Center(), r.H*ruleDiscRadius, face)
	c.Text(strconv.Itoa(number), r.Center(), c.Strong(r.H*closedRuleText).In(ink).Centered())
}

func (c card) drawHowItIsWon(area canvas.Rect, age float64) {
	const secondsApart = 0.7
	const slide = 80
	const iconShare = 0.45
	emblems := []struct {
		icon  *canvas.Shape
		color canvas.Color
	}{{ui.IconPerson, c.Theme.Accent}, {ui.IconStar, c.Theme.Good}, {ui.IconCrown, c.medal(1)}}
	rows := cells{across: 1, widest: 1560, tallest: 200, gap: ui.Margin}.in(area, len(c.Notes))
	for i, note := range c.Notes {
		emblem := emblems[i%len(emblems)]
		c.arriving(age, secondsApart*float64(i), func(arrived float64) {
			r := rows.cell(i).Off(slide*(1-arrived), 0)
			c.drawPlate(r, emblem.color)
			c.Shape(emblem.icon, r.CutLeft(r.H).Center(), r.H*iconShare, 0, emblem.color)
			c.Fitted(note, r.Inset(ui.Gap), c.Strong(ui.TextName), ui.TextTitle)
		})
	}
}
