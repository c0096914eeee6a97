// Package pipes reaches one long-lived program through its stdin and stdout.
package pipes

import (
	"bytes"
	"context"
	"fmt"
	"slices"
	"sync/atomic"
	"time"

	"gridarena/engine"
	"gridarena/engine/internal/adapter"
	"gridarena/engine/internal/proc"
	"gridarena/engine/internal/program"
	"gridarena/engine/internal/textfile"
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
		s.process, err = adapter.Start(ctx, workspace.Command("", program.Limits{Memory: limits.Memory}))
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
	started := time.Now()
	s.unsent.Add(1)
	s.frames <- ask.Given[0].Data
	lines, answered, end := s.await(ctx, ask)
	if e.Time = time.Since(started); ctx.Err() != nil {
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
		e.Fault, e.Cause = engine.Timeout, fmt.Sprintf("no answer within %v%s", s.limits.Time, s.hint(&e))
	}
	s.process.TakeLog(&e)
	return e, nil
}

func (s *Seat) await(ctx context.Context, ask engine.Ask) (lines []byte, answered bool, end streamEnd) {
	var limit <-chan time.Time
	if s.limits.Time > 0 {
		timer := time.NewTimer(s.limits.Time)
		defer timer.Stop()
		limit = timer.C
	}
	answered = ask.Answers == nil
	for late := false; ; {
		var fresh []byte
		fresh, end = s.takeLines()
		for line := range bytes.Lines(fresh) {
			answered = answered || ask.Answers(line)
		}
		if lines = append(lines, fresh...); answered || late || end != open {
			return lines, answered, end
		}
		select {
		case <-s.stdout.news:
		case <-limit:
			late = true
		case <-ctx.Done():
			late = true
		}
	}
}

func (s *Seat) takeLines() ([]byte, streamEnd) {
	data, end := s.stdout.take()
	s.heard, s.partial = s.heard || len(data) > 0, append(s.partial, data...)
	whole := len(s.partial)
	if end == open {
		whole -= len(s.partial)
		if bytes.IndexByte(data, '\n') >= 0 {
			whole = bytes.LastIndexByte(s.partial, '\n') + 1
		}
	}
	lines := s.partial[:whole:whole]
	s.partial = s.partial[whole:]
	return lines, end
}

func (s *Seat) hint(e *engine.Exchange) string {
	switch {
	case len(s.partial) > 0:
		return fmt.Sprintf(": it wrote half a line, %s; end it with a line break", textfile.Excerpt(string(s.partial)))
	case s.unsent.Load() > 1:
		if !s.toldUnread {
			s.toldUnread, e.Notes = true, append(e.Notes, engine.Note{Kind: engine.InputUnread, Detail: "does not read its input"})
		}
		return ": it does not read its input"
	case !s.heard:
		return ", and no output: is stdout flushed, and is the input read?"
	}
	return ""
}

func (s *Seat) explainEnd(e *engine.Exchange, end streamEnd) error {
	result, err := s.process.Wait(partingPatience)
	e.Gone, e.Memory, e.ExitCode = true, result.Memory, result.ExitCode
	switch e.Fault, e.Cause = adapter.Fault(result, s.limits); {
	case end == flooded:
		e.Fault, e.Cause = engine.Unreadable, fmt.Sprintf("flooded stdout with more than %s, and was ended", textfile.Size(mostOutput))
		if e.Answer != nil && len(e.Answer.Data) > keptOfFlood {
			e.Answer.Data, e.Answer.Cut = slices.Clone(e.Answer.Data[:keptOfFlood]), int64(len(e.Answer.Data)-keptOfFlood)
			e.Notes = append(e.Notes, engine.Note{Kind: engine.StdoutFlood, Detail: e.Cause})
		}
	case result.End == proc.Stopped:
		e.Fault, e.Cause = engine.NoAnswer, "closed its stdout"
	case e.Fault == "":
		e.Fault, e.Cause = engine.NoAnswer, "exited before the end of the game"
	}
	return err
}

// Part implements adapter.Parter.
func (s *Seat) Part(parting engine.File, last *engine.Exchange) {
	if s.unsent.Load() > 1 && !s.toldUnread && !last.Gone {
		last.Notes = append(last.Notes, engine.Note{Kind: engine.InputUnread, Detail: "does not read its input"})
	}
	s.frames <- parting.Data
	s.frames <- nil
	result, _ := s.process.Wait(partingPatience) // the match is decided
	last.Parting, last.Memory, last.Notes = &parting, result.Memory, append(last.Notes, adapter.Notes(result)...)
	s.process.TakeLog(last)
}
