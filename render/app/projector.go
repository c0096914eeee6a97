package app

import (
	"cmp"
	"encoding/gob"
	"math"
	"os"
	"os/exec"

	"gridarena/engine"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/show"
	"gridarena/render/internal/stage"
	"gridarena/render/internal/ui"
)

// Ebitengine has one window in a process, so the projector's is another arena. It is sent only
// what the hall may see, and nothing waits for it.

// ProjectorCommand is the hidden command that calls RunProjector.
const ProjectorCommand = "projector"

// cue is what has changed on the big screen.
type cue struct {
	Look    Look
	Monitor int
	// Scene is set when a card comes up, and Header when a match does.
	Scene    *stage.Scene
	Age      float64
	Header   *engine.Header
	Heading  string
	Pictures []*canvas.Picture

	Turns   []engine.Turn
	Result  *engine.Result
	Stopped bool
	Live    *engine.Live
	Motion  motion
}

type motion struct {
	Position, Speed float64
	Playing, Paced  bool
	View            int
}

// projector is the organiser's end.
type projector struct {
	cues  chan cue
	ended chan struct{}
	// now is what this frame showed, and sent what the projector has.
	now, sent subject
	age       float64
	turns     int
}

// subject is a card or a match.
type subject struct {
	scene *stage.Scene
	show  *show.Show
}

func (p *projector) showScene(scene *stage.Scene, age float64) {
	p.now, p.age = subject{scene: scene}, age
}

func (p *projector) showMatch(s *show.Show) { p.now = subject{show: s} }

func (p *projector) open() bool {
	select {
	case <-p.ended:
		return false
	default:
		return p.cues != nil
	}
}

func (p *projector) close() {
	if p.cues != nil {
		close(p.cues)
	}
	*p = projector{}
}

func (a *app) toggleProjector(f *ui.Frame) {
	p := &a.projector
	wasOpen := p.open()
	if p.close(); wasOpen {
		return
	}
	self, err := os.Executable()
	cmd := exec.Command(self, ProjectorCommand)
	input, pipeErr := cmd.StdinPipe()
	if err := cmp.Or(err, pipeErr, cmd.Start()); err != nil {
		a.problem(f.T("The projector window cannot open"), err)
		return
	}
	cues, ended := make(chan cue, 1), make(chan struct{})
	p.cues, p.ended = cues, ended
	cues <- cue{Look: lookOf(f), Monitor: cmp.Or(a.prefs.Monitor, math.MaxInt32) - 1}
	go func() {
		defer input.Close()
		encoder := gob.NewEncoder(input)
		for c := range cues {
			_ = encoder.Encode(c) // a window that was closed shows as ended
		}
	}()
	go func() {
		defer close(ended)
		_ = cmd.Wait()
	}()
}

// send skips a frame while the projector is behind.
func (p *projector) send(f *ui.Frame) {
	if !p.open() || len(p.cues) > 0 {
		return
	}
	c := cue{Look: lookOf(f), Age: p.age}
	fresh := p.now != p.sent
	if p.sent = p.now; fresh {
		c.Scene, p.turns = p.now.scene, 0
	}
	if s := p.now.show; s != nil {
		record := s.Record()
		c.Turns, c.Result, c.Stopped = engine.Record{Turns: record.Turns[p.turns:]}.ForPublic().Turns, record.Result, s.Stopped() != nil
		c.Motion, p.turns = motion{s.Player.Position(), s.Player.Speed(), s.Player.Playing(), s.Paced, s.View}, len(record.Turns)
		if s.Live != nil {
			c.Live = new(s.Live())
		}
		if fresh {
			record.Header.Map.Tokens = nil
			c.Header, c.Heading = &record.Header, s.Heading
			for _, picture := range s.Pictures {
				c.Pictures = append(c.Pictures, cmp.Or(picture, &canvas.Picture{})) // gob has no nil elements
			}
		}
	}
	p.cues <- c
}
