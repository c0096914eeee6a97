package projector

import (
	"context"
	"encoding/gob"
	"io"
	"math"

	"gridarena/engine"
	"gridarena/engine/replay"
	"gridarena/render/internal/scene"
	"gridarena/render/internal/show"
	"gridarena/render/internal/stage"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/window"
)

// bigScreen is the projector's end.
type bigScreen struct {
	messages chan message
	keys     io.Writer
	stage    stage.Stage
	subject
	feed *replay.Feed
	live engine.Live
	age  float64
	// toldAge stands still when the other window has left a scene behind, which then runs on by itself.
	toldAge float64
	held    bool
}

// Run shows what another arena sends, until that stops, and writes back the show's keys. It must be
// called on the main goroutine, once.
func Run(ctx context.Context, input io.Reader, keys io.Writer) error {
	decoder := gob.NewDecoder(input)
	var first message
	if err := decoder.Decode(&first); err != nil {
		return err
	}
	if err := window.CheckDisplay(); err != nil {
		return err
	}
	frame, err := first.Look.NewFrame()
	if err != nil {
		return err
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	const mostWaiting = 8
	s := &bigScreen{messages: make(chan message, mostWaiting), keys: keys}
	s.scene = &scene.Scene{Title: window.Title}
	go func() {
		defer cancel()
		s.receive(decoder)
	}()
	w, err := window.New(ctx, frame, s)
	if err != nil {
		return err
	}
	window.MoveTo(first.Monitor)
	return w.Run()
}

// receive returns when the other arena stops sending.
func (s *bigScreen) receive(decoder *gob.Decoder) {
	for {
		var m message
		if err := decoder.Decode(&m); err != nil {
			return
		}
		s.messages <- m
	}
}

func (s *bigScreen) take(f *ui.Frame, m message) {
	_ = m.Look.Apply(f) // the other window has it already
	if m.Scene != nil {
		s.subject = subject{scene: m.Scene}
	}
	s.followAge(m)
	if m.Header != nil {
		s.begin(f, m)
	}
	if s.show != nil {
		s.followMatch(m)
	}
}

// followAge keeps its own clock unless that is off by enough to be seen.
func (s *bigScreen) followAge(m message) {
	const mostDrift = 0.25
	hasDrifted := m.Age != s.toldAge && math.Abs(m.Age-s.age) > mostDrift
	if hasDrifted || m.Scene != nil || m.Held {
		s.age = m.Age
	}
	s.toldAge = m.Age
	s.held = m.Held
}

func (s *bigScreen) followMatch(m message) {
	for _, turn := range m.Turns {
		_ = s.feed.Turn(turn) // a feed never fails
	}
	if m.Result != nil {
		_ = s.feed.End(*m.Result)
	} else if m.Stopped {
		s.feed.Stop(show.ErrCutOff)
	}
	if m.Live != nil {
		s.live = *m.Live
		s.show.Live = func() engine.Live { return s.live }
	}
	s.show.Heading = m.Heading
	s.show.Notice = m.Notice
	s.show.Verdict = m.Verdict
	s.show.Outfits = m.Outfits
	s.show.Paced = m.Motion.Paced
	s.show.View = m.Motion.View
	s.show.Player.Follow(m.Motion.Position, m.Motion.Speed, m.Motion.Playing)
}

// begin leaves the last card standing if the match cannot be drawn, which the other window reports.
func (s *bigScreen) begin(f *ui.Frame, m message) {
	s.feed = replay.NewFeed(engine.Record{Header: *m.Header})
	s.show, _ = show.New(s.feed, f.Language)
	if s.show == nil {
		return
	}
	for _, picture := range m.Pictures {
		if picture.Pixels == nil {
			picture = nil
		}
		s.show.Pictures = append(s.show.Pictures, picture)
	}
}

// Update implements window.Content.
func (s *bigScreen) Update(f *ui.Frame) window.State {
	state := window.State{Subtitle: f.T("Projector window"), ToggleFullScreen: f.Pressed("F11"), Close: f.Input.Closing}
	sendKeys(f, s.keys)
	for len(s.messages) > 0 {
		s.take(f, <-s.messages)
	}
	f.Deaf(func() {
		if !s.held {
			s.age += f.Elapsed
		}
		if s.show == nil {
			s.stage.Draw(f, s.scene, s.age)
			return
		}
		if err := s.show.Advance(f); err == nil {
			s.show.DrawAt(f, s.show.Player.Position())
		}
	})
	return state
}
