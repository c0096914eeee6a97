package web

import (
	"context"
	"time"

	"gridarena/engine"
	"gridarena/engine/internal/adapter"
	"gridarena/engine/internal/proc"
	"gridarena/engine/internal/program"
	"gridarena/engine/problem"
)

// connectPatience is how long the start waits for a local program's first request.
const connectPatience = 5 * time.Second

// local is the program of a seat that has one.
type local struct {
	workspace *program.Workspace
	process   *adapter.Process
	stdout    *adapter.Log
	command   proc.Command
}

// launch starts the seat's program, if it has one, and refuses one that cannot start at all.
func (s *seat) launch(ctx context.Context) (err error) {
	if s.Program == nil {
		return nil
	}
	s.workspace, err = s.Program.NewWorkspace()
	if err != nil {
		return err
	}
	url, err := s.match.plan.Server.programURL()
	if err != nil {
		return err
	}
	command := s.workspace.Command("", program.Limits{Memory: s.match.plan.Memory})
	command.Env = append(command.Env, "ARENA_URL="+url, "ARENA_TOKEN="+s.Token)
	s.command = command
	s.process, err = adapter.Start(ctx, s.workspace, command)
	if err != nil {
		return s.workspace.CheckStart("", proc.Result{}, err)
	}
	_ = s.process.Stdin.Close()
	s.stdout = adapter.Drain("stdout", s.process.Stdout, nil)
	go func() {
		<-s.process.Ended()
		s.match.update(func() { s.gone = true })
	}()
	select {
	case <-s.process.Ended():
		result, err := s.process.Wait(0)
		result.Stderr.Head = result.Stderr.Tail
		return s.workspace.CheckStart("", result, err)
	case <-s.arrived:
	case <-time.After(connectPatience):
	}
	return nil
}

func (s *seat) describeProgram(e *engine.Exchange, gone bool) {
	if s.process == nil {
		return
	}
	if gone {
		s.describeEnd(e)
	}
	s.stdout.Take(e)
	s.process.TakeLog(e)
}

func (s *seat) describeEnd(e *engine.Exchange) {
	result, err := s.process.Wait(0)
	if err != nil { // the computer ended it, which is not the entrant's doing
		s.match.update(func() { s.match.failure = problem.About(s.Name, err) })
		return
	}
	s.stdout.Finish()
	e.Gone, e.Memory, e.ExitCode = true, result.Memory, result.ExitCode
	if e.Fault == engine.Unreadable { // the refusal is why it gave up
		return
	}
	blamed := adapter.Blame(&e.Reply, s.command, result)
	if !blamed && e.Fault == engine.NoAnswer {
		e.Fail(engine.NoAnswer, exitedSilently)
	}
}

func (s *seat) close() {
	if s.process != nil {
		s.process.Close()
	}
	if s.workspace != nil {
		s.workspace.Close()
	}
}
