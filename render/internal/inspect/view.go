package inspect

import (
	"encoding/hex"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/dustin/go-humanize"

	"gridarena/engine"
	"gridarena/engine/rerun"
	"gridarena/render/internal/inspect/internal/botlog"
	"gridarena/render/internal/words"
)

// turnView is one seat's turn, ready to show.
type turnView struct {
	turn, seat int
	language   words.Language
	exchange   *engine.Exchange
	pages      []page
	drawing    drawing
}

type page struct {
	name, text, note string
	// refused are its lines that start like a drawing line and show nothing.
	refused []botlog.Refusal
}

func (in *Inspector) refresh(l words.Language) {
	b, _ := in.show.Board()
	turn, traits := in.Turn(), b.Traits()
	// Where seats take turns, it follows the one that acts.
	moved := turn.Number >= 0 && turn.Number != in.view.turn && turn.Number != in.pinnedAt
	if moved {
		in.pinnedAt = noTurn
	}
	if moved && traits.Duel && len(turn.Record.Turns[turn.Number].Exchanges) == 1 {
		in.seat = turn.Record.Turns[turn.Number].Exchanges[0].Seat
		turn.Seat = in.seat
	}
	if turn.Number == in.view.turn && in.seat == in.view.seat && l == in.view.language {
		return
	}
	in.view = turnView{turn: turn.Number, seat: in.seat, language: l}
	v := &in.view
	if turn.Number >= 0 {
		v.exchange = turn.Record.Turns[turn.Number].ExchangeOf(in.seat)
	}
	if v.exchange == nil {
		return
	}
	given, _ := in.inputs.Given(turn) // a turn that the rules cannot reach shows no input
	for _, file := range given {
		v.add(file.Name, &file)
	}
	v.addAnswer()
	v.addKept(turn)
	v.addStreams(turn)
	v.drawing = readDrawing(v.exchange.Written("stderr"), traits)
	stderr := v.lastPage()
	stderr.refused = slices.Concat(v.drawing.refused, in.logs[in.seat].Refused[turn.Number])
	slices.SortFunc(stderr.refused, func(a, b botlog.Refusal) int { return a.Line - b.Line })
	if v.exchange.Parting != nil {
		v.add(l.T("Last frame"), v.exchange.Parting)
	}
}

func (v *turnView) addAnswer() {
	name := v.language.T("Answer")
	if v.exchange.Answer != nil {
		name = v.exchange.Answer.Name
	}
	v.add(name, v.exchange.Answer)
}

// addKept shows the program's own file before the turn and after it, in a game that has one.
func (v *turnView) addKept(turn rerun.Turn) {
	name := turn.Game.Info().Files.Kept
	if name == "" {
		return
	}
	for i, title := range []string{v.language.F("%s before", name), v.language.T("after")} {
		kept, wroteIn := turn.Record.KeptBefore(name, v.seat, turn.Number+i)
		v.add(title, kept)
		if kept != nil && kept.Cut == 0 {
			v.lastPage().note = v.language.F("Written in turn %d", wroteIn)
		}
	}
}

// streams lists the logs of each link. The last is always stderr.
var streams = map[engine.Link][]string{
	engine.ByFiles: {"stdout", "stderr"},
	engine.ByPipes: {"stderr"},
	engine.ByHTTP:  {"requests", "stdout", "stderr"},
}

func (v *turnView) addStreams(turn rerun.Turn) {
	for _, name := range streams[turn.Game.Info().Link] {
		v.add(name, v.exchange.Written(name))
		if turn.Record.Header.LeavesOut(v.seat) {
			v.lastPage().note = v.language.T("Left out of this replay for the public")
		}
	}
}

func (v *turnView) lastPage() *page { return &v.pages[len(v.pages)-1] }

func (v *turnView) add(name string, file *engine.File) {
	p := page{name: name}
	switch {
	case file == nil:
		p.note = v.language.T("Nothing")
	case file.Cut > 0:
		p.text = Text(file)
		p.note = v.language.F("Cut: %s more were not kept", humanize.IBytes(uint64(file.Cut)))
	case strings.HasSuffix(name, ".json"):
		p.text = layOutJSON(Text(file))
	default:
		p.text = Text(file)
	}
	v.pages = append(v.pages, p)
}

// Text returns a file as it is, or as a hex dump when it is not text.
func Text(file *engine.File) string {
	const mostDumped = 64 << 10
	text := rerun.Text(file)
	if isBinary(text, file.Cut) {
		return hex.Dump(file.Data[:min(len(file.Data), mostDumped)])
	}
	return strings.ToValidUTF8(text, "\uFFFD")
}

// isBinary takes what is not UTF-8 for text in another encoding, if it comes in lines.
func isBinary(text string, cut int64) bool {
	const longestMeanLine = 200
	// The cut may have gone through the last character.
	doubtful := int(min(cut, utf8.UTFMax-1))
	isUTF8 := utf8.ValidString(text[:max(len(text)-doubtful, 0)])
	inLines := strings.Count(text, "\n")*longestMeanLine >= len(text)
	return strings.ContainsRune(text, 0) || !isUTF8 && !inLines
}
