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

// placeTags chooses the side of each robot's tag after a turn: the one that it had, unless it would
// cover a robot, an item or another tag there.
func (b *Board) placeTags(t, before *turn) []board.Side {
	rows, cols := b.framed(t.Rings)
	size := nominalStage / max(rows, cols)
	grid := board.Grid{Size: size}
	hidden := float64(b.hiddenRings(t.Rings)) * size
	bounds := canvas.Rect{X: hidden, Y: hidden, W: cols * size, H: rows * size}
	playing := func(seat int) bool { return t.Robots[seat].Out == "" }

	sides := make([]board.Side, len(t.Robots))
	copy(sides, before.tags)
	labels := make([]board.Label, len(t.Robots))
	var avoid []canvas.Rect
	for _, item := range t.Items {
		avoid = append(avoid, grid.Cell(item.At.Row(), item.At.Col()))
	}
	for seat, robot := range t.Robots {
		if !playing(seat) {
			continue
		}
		fan, piece := fanOf(t.Robots, seat, playing), max(size, smallestPiece)
		at := grid.Middle(robot.At.Row(), robot.At.Col()).Add(fan.Offset.Times(piece))
		width := float64(nominalLetter * utf8.RuneCountInString(b.tagNames[seat]))
		labels[seat] = tagLabel(figure{seat, at, piece * fan.Scale}, width, bounds)
		avoid = append(avoid, labels[seat].Target)
	}
	for seat, label := range labels {
		if playing(seat) {
			sides[seat] = label.BestSide(sides[seat], avoid)
			avoid = append(avoid, label.On(sides[seat]))
		}
	}
	return sides
}

// When tags come and go, in shares of a move.
var (
	firstTagComes = board.Span{From: 0.6, To: 1}
	oldTagGoes    = board.Span{From: 0.3, To: 0.7}
	newTagComes   = board.Span{From: 0.2, To: 0.5}
)

// drawTags fades a tag over to its new side as its robot moves.
func (s *scene) drawTags(robots []figure, names []string) {
	moved := s.turn.move.At(s.now)
	for _, robot := range robots {
		side, name := s.turn.tags[robot.seat], names[robot.seat]
		switch {
		case s.before.tags == nil:
			s.Faded(firstTagComes.At(moved), func() { s.drawTag(robot, name, side) })
		case s.before.tags[robot.seat] == side:
			s.drawTag(robot, name, side)
		default:
			s.Faded(1-oldTagGoes.At(moved), func() { s.drawTag(robot, name, s.before.tags[robot.seat]) })
			s.Faded(newTagComes.At(moved), func() { s.drawTag(robot, name, side) })
		}
	}
}

func (s *scene) drawTag(robot figure, name string, side board.Side) {
	t := s.Strong(ui.TextBody).In(canvas.White).Centered()
	tag := tagLabel(robot, s.Width(name, t)+1, s.grid.Window.Inset(-board.Rim/2)).On(side)
	s.Box(tag, tag.H/2, ui.Ink.Fade(0.9))
	s.Outline(tag, tag.H/2, ui.Stroke, s.Theme.Seat(robot.seat))
	s.Label(name, tag.Pad(tagPadding, 0), t)
}
