package robots

import (
	"slices"
	"strings"
	"unicode/utf8"

	"gridarena/engine"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

const (
	tagHeight, tagPadding, widestTag = 40, 14, 330
	// Sides are chosen for a board of about nominalStage units, and letters of about nominalLetter.
	nominalStage, nominalLetter = 1000, 16
)

// tagLetters is the longest name that a tag shows whole.
const tagLetters = 18

// tagNames shortens long names to their first words. Where that would make two alike, as with teams
// of one school, it keeps their last words.
func tagNames(players []engine.Player) []string {
	heads := make([]string, len(players))
	for seat, player := range players {
		heads[seat] = headOf(player.Name)
	}
	names := slices.Clone(heads)
	for seat, head := range heads {
		if slices.Contains(heads[:seat], head) || slices.Contains(heads[seat+1:], head) {
			names[seat] = tailOf(players[seat].Name)
		}
	}
	return names
}

func headOf(name string) string {
	letters := []rune(name)
	if len(letters) <= tagLetters {
		return name
	}
	head := string(letters[:tagLetters])
	if space := strings.LastIndexByte(head, ' '); space > len(head)/2 {
		head = head[:space]
	}
	return head + "…"
}

func tailOf(name string) string {
	letters := []rune(name)
	if len(letters) <= tagLetters {
		return name
	}
	tail := string(letters[len(letters)-tagLetters+1:])
	if space := strings.IndexByte(tail, ' '); space >= 0 && space < len(tail)/2 {
		tail = tail[space+1:]
	}
	return "…" + tail
}

// tagLabel keeps a tag clear of its robot's antenna.
func tagLabel(robot figure, nameWidth float64, bounds canvas.Rect) board.Label {
	const up, width, height = 0.16, 1.3, 1.42 // in sizes of the robot
	return board.Label{
		Target: canvas.Around(robot.at.Off(0, -robot.size*up), robot.size*width, robot.size*height), Bounds: bounds,
		W: min(nameWidth+2*tagPadding, widestTag), H: tagHeight,
	}
}

// body is all that is drawn of a robot, from its antenna to its chin.
func (robot figure) body() canvas.Rect {
	const up, width, height = 0.19, 1.16, 1.28 // in sizes of the robot
	return canvas.Around(robot.at.Off(0, -robot.size*up), robot.size*width, robot.size*height)
}

// A tag's distance from another robot, in sizes of that robot. At tooClose it could be taken for that robot's.
const tooClose, clearOf, wellClearOf = 0.1, 0.25, 0.35

// placeTags chooses the side of each robot's tag after a turn: the one that it had, unless it would
// come near another robot or an item, or cover another tag there.
func (b *Board) placeTags(t, before *turn) []board.Side {
	rows, cols := b.framed(t.Rings)
	size := nominalStage / max(rows, cols)
	grid := board.Grid{Size: size}
	hidden := float64(b.hiddenRings(t.Rings)) * size
	bounds := canvas.Rect{X: hidden, Y: hidden, W: cols * size, H: rows * size}

	var items, avoid []canvas.Rect
	for _, item := range t.Items {
		items = append(items, grid.Cell(item.At.Row(), item.At.Col()))
	}
	sides := make([]board.Side, len(t.Robots))
	copy(sides, before.tags)
	robots := t.figuresOn(grid)
	for _, robot := range robots {
		width := float64(nominalLetter * utf8.RuneCountInString(b.tagNames[robot.seat]))
		label := tagLabel(robot, width, bounds)
		label.Rivals = slices.Clone(items)
		for _, other := range robots {
			if other.seat != robot.seat {
				label.Rivals = append(label.Rivals, other.body().Inset(-wellClearOf*other.size))
			}
		}
		sides[robot.seat] = label.BestSide(sides[robot.seat], avoid)
		avoid = append(avoid, label.On(sides[robot.seat]))
	}
	return sides
}

// figuresOn returns the robots where their moves end, also those that go out in this turn.
func (t *turn) figuresOn(grid board.Grid) (robots []figure) {
	isDrawn := func(seat int) bool {
		_, bursts := t.bursts[seat]
		return bursts || t.Robots[seat].Out == ""
	}
	piece := max(grid.Size, smallestPiece)
	for seat, robot := range t.Robots {
		if isDrawn(seat) {
			fan := fanOf(t.Robots, seat, isDrawn)
			at := grid.Middle(robot.At.Row(), robot.At.Col()).Add(fan.Offset.Times(piece))
			robots = append(robots, figure{seat, at, piece * fan.Scale})
		}
	}
	return robots
}

// When tags come and go, in shares of a move.
var (
	firstTagComes = board.Span{From: 0.6, To: 1}
	oldTagGoes    = board.Span{From: 0.3, To: 0.7}
	newTagComes   = board.Span{From: 0.2, To: 0.5}
)

// tag is a robot's name as it is drawn.
type tag struct {
	seat    int
	place   canvas.Rect
	opacity float64
}

// tagsOf fades a tag over to its new side as its robot moves, and away while another robot is too close to it.
func (s *scene) tagsOf(robots []figure, names []string) (tags []tag) {
	add := func(robot figure, side board.Side, opacity float64) {
		width := s.Width(names[robot.seat], s.Strong(ui.TextBody)) + 1
		place := tagLabel(robot, width, s.grid.Window.Inset(-board.Rim/2)).On(side)
		for _, other := range robots {
			if other.seat != robot.seat && other.size > 0 {
				opacity *= ui.Span(board.Gap(place, other.body())/other.size, tooClose, clearOf)
			}
		}
		if opacity > 0 {
			tags = append(tags, tag{robot.seat, place, opacity})
		}
	}
	moved := s.turn.move.At(s.now)
	for _, robot := range robots {
		side := s.turn.tags[robot.seat]
		switch {
		case s.before.tags == nil:
			add(robot, side, firstTagComes.At(moved))
		case s.before.tags[robot.seat] == side:
			add(robot, side, 1)
		default:
			add(robot, s.before.tags[robot.seat], 1-oldTagGoes.At(moved))
			add(robot, side, newTagComes.At(moved))
		}
	}
	return tags
}

// drawTags lets a tag that cannot keep clear of an item pass under it.
func (s *scene) drawTags(robots []figure, items []drawnItem, names []string) {
	const plateOpacity = 0.9
	tags := s.tagsOf(robots, names)
	for _, t := range tags {
		s.Faded(t.opacity, func() {
			s.Box(t.place, t.place.H/2, ui.Ink.Fade(plateOpacity))
			s.Outline(t.place, t.place.H/2, ui.Stroke, s.Theme.Seat(t.seat))
			s.Label(names[t.seat], t.place.Pad(tagPadding, 0), s.Strong(ui.TextBody).In(canvas.White).Centered())
		})
	}
	for _, item := range items {
		isUnderARobot := slices.ContainsFunc(robots, func(r figure) bool { return r.body().Contains(item.at) })
		if !isUnderARobot && slices.ContainsFunc(tags, item.touches) {
			drawItem(s.Frame, item.kind, item.at, item.size)
		}
	}
}

func (item drawnItem) touches(t tag) bool { return board.Overlap(item.body(), t.place) > 0 }
