// Package pipes reaches one long-lived program through its stdin and stdout.
package pipes

import (
	"bytes"
	"context"
	"slices"
	"sync/atomic"
	"time"

	"gridarena/engine"
	"gridarena/engine/awake"
	"gridarena/engine/internal/adapter"
	"gridarena/engine/internal/proc"
	"gridarena/engine/internal/program"
	"gridarena/engine/problem"
)

const (
	// mostFrames is more than any match has, so that sending one never waits.
	mostFrames = 4096
	// partingPatience is how long a program may take to exit after the match.
	partingPatience = 500 * time.Millisecond
)

// Seat implements adapter.Seat and adapter.Parter. Nothing that the program does blocks it.
type Seat struct {
	workspace *program.Workspace
	limits    program.Limits
	command   proc.Command
	process   *adapter.Process

	frames chan []byte
	// unsent counts the frames that the program's stdin has not taken yet.
	unsent atomic.Int32
	stdout *lineReader
	// partial is the start of a line whose end has not come.
	partial []byte
	// heard says that the program has written to stdout.
	heard, toldUnread bool
}

// Open takes over the workspace, warms the program up and starts it.
func Open(ctx context.Context, workspace *program.Workspace, limits program.Limits) (*Seat, error) {
	s := &Seat{workspace: workspace, limits: limits, frames: make(chan []byte, mostFrames)}
	err := workspace.WarmUp(ctx, "", limits)
	if err == nil {
		s.command = workspace.Command("", program.Limits{Memory: limits.Memory})
		s.process, err = adapter.Start(ctx, workspace, s.command)
	}
	if err != nil {
		workspace.Close()
		return nil, err
	}
	s.stdout = readLines(s.process.Stdout, s.process.Stop)
	go s.send()
	return s, nil
}

func (s *Seat) send() {
	defer s.process.Stdin.Close()
	for frame := range s.frames {
		if frame == nil {
			return
		}
		_, _ = s.process.Stdin.Write(frame) // a program that is gone shows on its stdout
		s.unsent.Add(-1)
	}
}

// Close implements adapter.Seat.
func (s *Seat) Close() {
	s.process.Close()
	close(s.frames)
	s.workspace.Close()
}

// Ask implements adapter.Seat. The answer holds every whole line written since the last one.
func (s *Seat) Ask(ctx context.Context, ask engine.Ask) (engine.Exchange, error) {
	e := engine.Exchange{Reply: engine.Reply{Seat: ask.Seat}, Given: ask.Given}
	watch := awake.Start()
	s.unsent.Add(1)
	s.frames <- ask.Given[0].Data
	lines, answered, end := s.await(ctx, ask)
	e.Time = watch.Elapsed()
	if ctx.Err() != nil {
		return e, ctx.Err()
	}
	if len(lines) > 0 {
		e.Answer = &engine.File{Name: ask.AnswerName, Data: lines}
	}
	switch {
	case end != open:
		if err := s.explainEnd(&e, end); err != nil {
			return e, err
		}
	case !answered:
		e.Fail(engine.Timeout, s.whyLate(&e))
	}
	s.process.TakeLog(&e)
	return e, nil
}

func (s *Seat) await(ctx context.Context, ask engine.Ask) (lines []byte, answered bool, end streamEnd) {
	limit := awake.NewLimit(s.limits.Time)
	defer limit.Stop()
	answered = ask.Answers == nil
	for late := false; ; {
		var fresh []byte
		fresh, end = s.takeLines()
		for line := range bytes.Lines(fresh) {
			answered = answered || ask.Answers(line)
		}
		lines = append(lines, fresh...)
		if answered || late || end != open {
			return lines, answered, end
		}
		select {
		case <-s.stdout.news:
		case <-limit.Due():
			late = !limit.RenewAfterSleep()
		case <-ctx.Done():
			late = true
		}
	}
}

func (s *Seat) takeLines() ([]byte, streamEnd) {
	data, end := s.stdout.take()
	s.heard = s.heard || len(data) > 0
	s.partial = append(s.partial, data...)
	whole := 0
	switch {
	case end != open:
		whole = len(s.partial)
	case bytes.IndexByte(data, '\n') >= 0:
		whole = bytes.LastIndexByte(s.partial, '\n') + 1
	}
	lines := s.partial[:whole:whole]
	s.partial = s.partial[whole:]
	return lines, end
}

func (s *Seat) whyLate(e *engine.Exchange) error {
	switch {
	case len(s.partial) > 0:
		return halfALine.New(s.limits.Time, problem.Excerpt(string(s.partial)))
	case s.unsent.Load() > 1:
		if !s.toldUnread {
			s.toldUnread = true
			e.Notes = append(e.Notes, engine.NewNote(engine.InputUnread, inputUnread))
		}
		return lateUnread.New(s.limits.Time)
	case !s.heard:
		return lateSilent.New(s.limits.Time)
	}
	return tooLate.New(s.limits.Time)
}

func (s *Seat) explainEnd(e *engine.Exchange, end streamEnd) error {
	result, err := s.process.Wait(partingPatience)
	e.Gone, e.Memory, e.ExitCode = true, result.Memory, result.ExitCode
	switch {
	case end == flooded:
		flood := floodedStdout.New(mostOutput)
		e.Fail(engine.Unreadable, flood)
		if e.Answer != nil && len(e.Answer.Data) > keptOfFlood {
			e.Answer.Cut = int64(len(e.Answer.Data) - keptOfFlood)
			e.Answer.Data = slices.Clone(e.Answer.Data[:keptOfFlood])
			e.Notes = append(e.Notes, engine.NewNote(engine.StdoutFlood, flood))
		}
	case result.End == proc.Stopped:
		e.Fail(engine.NoAnswer, closedStdout)
	default:
		blamed := adapter.Blame(&e.Reply, s.command, result)
		if !blamed {
			e.Fail(engine.NoAnswer, exitedEarly)
			adapter.SuspectSandbox(&e.Reply, s.command, result)
		}
	}
	return err
}

// Part implements adapter.Parter.
func (s *Seat) Part(parting engine.File, last *engine.Exchange) {
	if s.unsent.Load() > 1 && !s.toldUnread && !last.Gone {
		last.Notes = append(last.Notes, engine.NewNote(engine.InputUnread, inputUnread))
	}
	s.frames <- parting.Data
	s.frames <- nil
	result, _ := s.process.Wait(partingPatience) // the match is decided
	last.Parting = &parting
	last.Memory = result.Memory
	last.Notes = append(last.Notes, adapter.Notes(result)...)
	s.process.TakeLog(last)
}
