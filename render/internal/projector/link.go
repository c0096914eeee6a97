// Package projector is the window on the big screen. Ebitengine has one window in a process, so it is
// another arena. It is sent only what the hall may see, and nothing waits for it.
package projector

import (
	"cmp"
	"encoding/gob"
	"errors"
	"io"
	"io/fs"
	"math"
	"os"
	"os/exec"
	"slices"
	"sort"

	"gridarena/engine"
	"gridarena/engine/logbook"
	"gridarena/engine/teamcolour"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/prefs"
	"gridarena/render/internal/scene"
	"gridarena/render/internal/show"
	"gridarena/render/internal/ui"
)

// Command is the hidden command that calls Run.
const Command = "projector"

// message is what has changed on the big screen.
type message struct {
	Look    prefs.Look
	Monitor int
	// Scene is set when a card comes up, and Header when a match does.
	Scene    *scene.Scene
	Age      float64
	Held     bool
	Outfits  []teamcolour.Outfit
	Header   *engine.Header
	Heading  string
	Notice   string
	Pictures []*canvas.Picture

	Turns   []engine.Turn
	Result  *engine.Result
	Verdict string
	Stopped bool
	Live    *engine.Live
	Motion  motion
}

type motion struct {
	Position, Speed float64
	Playing, Paced  bool
	View            int
}

// Link is the organiser's end.
type Link struct {
	messages chan message
	keys     chan ui.Key
	ended    chan struct{}
	// now is what this frame showed, and sent what the projector has.
	now, sent subject
	age       float64
	held      bool
	turns     int
}

// subject is a card or a match.
type subject struct {
	scene *scene.Scene
	show  *show.Show
}

// ShowScene puts a scene on the big screen. Unless it is held, its time runs on there.
func (p *Link) ShowScene(s *scene.Scene, age float64, held bool) {
	p.now = subject{scene: s}
	p.age = age
	p.held = held
}

// ShowMatch puts a match on the big screen.
func (p *Link) ShowMatch(s *show.Show) { p.now = subject{show: s} }

// IsOpen reports whether the window is there.
func (p *Link) IsOpen() bool {
	select {
	case <-p.ended:
		return false
	default:
		return p.messages != nil
	}
}

// Close closes the window.
func (p *Link) Close() {
	if p.messages != nil {
		close(p.messages)
	}
	*p = Link{}
}

// Toggle closes the window, or opens it on a monitor, counted from 1 with 0 for the last.
func (p *Link) Toggle(look prefs.Look, monitor int) error {
	wasOpen := p.IsOpen()
	p.Close()
	if wasOpen {
		return nil
	}
	other, err := start()
	if err != nil {
		return err
	}
	messages := make(chan message, 1)
	keys := make(chan ui.Key, mostKeysWaiting)
	ended := make(chan struct{})
	*p = Link{messages: messages, keys: keys, ended: ended}
	messages <- message{Look: look, Monitor: cmp.Or(monitor, math.MaxInt32) - 1}
	go func() {
		defer other.input.Close() // which ends its window, so that the console does not take it for open
		if err := forward(messages, other.input); err != nil {
			logbook.Add("the projector got no message: " + err.Error())
		}
	}()
	go func() {
		defer close(ended)
		receiveKeys(other.output, keys)
		if err := other.cmd.Wait(); err != nil {
			logbook.Add("the projector failed: " + err.Error())
		}
	}()
	return nil
}

// forward returns an error only for a message that cannot be encoded. A write fails once the window
// has gone, and its exit code tells whether that was a fault.
func forward(messages <-chan message, input io.Writer) error {
	encoder := gob.NewEncoder(input)
	for m := range messages {
		err := encoder.Encode(m)
		if _, gone := errors.AsType[*fs.PathError](err); gone {
			return nil
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// process is the other arena.
type process struct {
	cmd    *exec.Cmd
	input  io.WriteCloser
	output io.Reader
}

func start() (process, error) {
	self, err := os.Executable()
	if err != nil {
		return process{}, err
	}
	cmd := exec.Command(self, Command)
	input, inputErr := cmd.StdinPipe()
	output, outputErr := cmd.StdoutPipe()
	if err := errors.Join(inputErr, outputErr); err != nil {
		return process{}, err
	}
	return process{cmd: cmd, input: input, output: output}, cmd.Start()
}

// Send skips a frame while the projector is behind.
func (p *Link) Send(f *ui.Frame) {
	if !p.IsOpen() || len(p.messages) > 0 {
		return
	}
	p.messages <- p.news(prefs.LookOf(f))
}

// news returns what the projector lacks, and counts it as sent.
func (p *Link) news(look prefs.Look) message {
	m := message{Look: look, Age: p.age, Held: p.held}
	fresh := p.now != p.sent
	p.sent = p.now
	if fresh {
		m.Scene = p.now.scene
		p.turns = 0
	}
	s := p.now.show
	if s == nil {
		return m
	}
	record := s.Record()
	if fresh {
		m.Header = publicHeader(record.Header)
		for _, picture := range s.Pictures {
			m.Pictures = append(m.Pictures, cmp.Or(picture, &canvas.Picture{})) // gob has no nil elements
		}
	}
	m.Heading = s.Heading
	m.Notice = s.Notice
	m.Outfits = s.Outfits
	m.Motion = motion{
		Position: s.Player.Position(),
		Speed:    s.Player.Speed(),
		Playing:  s.Player.Playing(),
		Paced:    s.Paced,
		View:     s.View,
	}
	due := max(turnsDue(s), p.turns)
	m.Turns = engine.Record{Turns: record.Turns[p.turns:due]}.ForPublic().Turns
	p.turns = due
	b, _ := s.Board()
	if s.Player.Position() >= float64(b.Steps()) {
		m.Result = record.Result
		m.Verdict = s.Verdict
		m.Stopped = s.Stopped() != nil
	}
	if s.Live != nil {
		m.Live = publicLive(s.Live())
	}
	return m
}

// publicLive says who has answered, and not how well.
func publicLive(live engine.Live) *engine.Live {
	live.Seats = slices.Clone(live.Seats)
	for i, seat := range live.Seats {
		if seat.Receipt != nil {
			live.Seats[i].Receipt = &engine.Receipt{Seat: seat.Receipt.Seat, Sent: seat.Receipt.Sent}
		}
	}
	return &live
}

func publicHeader(header engine.Header) *engine.Header {
	header.Seed = 0
	header.Map.Tokens = nil
	return &header
}

// turnsDue counts the turns up to the playback position, and the few after it that set the pace
// and keep the picture moving until the next message.
func turnsDue(s *show.Show) int {
	const stepsAhead = 4
	b, _ := s.Board()
	step := int(max(s.Player.Position(), 0)+s.Player.Speed()) + stepsAhead
	if step >= b.Steps() {
		return len(s.Record().Turns)
	}
	turn := b.Step(step).Turn
	turns := s.Record().Turns
	return sort.Search(len(turns), func(i int) bool { return turns[i].Number > turn })
}
