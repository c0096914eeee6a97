// Package files reaches a program that starts afresh each turn, through files in its folder.
package files

import (
	"bytes"
	"cmp"
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"time"

	"gridarena/engine"
	"gridarena/engine/internal/adapter"
	"gridarena/engine/internal/crash"
	"gridarena/engine/internal/proc"
	"gridarena/engine/internal/program"
)

// Seat implements adapter.Seat. Between its runs, no exchange file is in its folder.
type Seat struct {
	workspace *program.Workspace
	limits    program.Limits
	kept      keptFile
}

// Open takes over the workspace, and warms the program up on each of the asks, keeping nothing of
// those runs. The program then finds the kept file, unless that has no Data.
func Open(ctx context.Context, workspace *program.Workspace, kept engine.File, limits program.Limits, warmUps []engine.Ask) (*Seat, error) {
	s := &Seat{workspace: workspace, limits: limits, kept: keptFile{name: kept.Name}}
	for _, ask := range warmUps {
		if err := s.warmUp(ctx, ask); err != nil {
			s.Close()
			return nil, err
		}
	}
	if kept.Data != nil {
		s.kept.last = &engine.File{Name: kept.Name, Data: kept.Data}
	}
	return s, nil
}

func (s *Seat) warmUp(ctx context.Context, ask engine.Ask) error {
	if _, err := s.give(ask); err != nil {
		return err
	}
	return s.workspace.WarmUp(ctx, ask.Role, s.limits)
}

// Close implements adapter.Seat.
func (s *Seat) Close() { s.workspace.Close() }

// Ask implements adapter.Seat.
func (s *Seat) Ask(ctx context.Context, ask engine.Ask) (engine.Exchange, error) {
	given, err := s.give(ask)
	if err != nil {
		return engine.Exchange{}, err
	}
	limits := s.limits
	limits.Time *= time.Duration(max(ask.TimeFactor, 1))
	command := s.workspace.Command(ask.Role, limits)
	result, err := s.workspace.Run(ctx, command)
	if err != nil {
		return engine.Exchange{}, err
	}
	if result.End == proc.Stopped {
		return engine.Exchange{}, context.Canceled
	}
	inventory := s.workspace.Inspect()
	if inventory.OverQuota && result.End == proc.Exited {
		result.End = proc.OverQuota
	}
	exchange := engine.Exchange{
		Reply: engine.Reply{Seat: ask.Seat}, Notes: adapter.Notes(result), Given: given, Wrote: adapter.Logs(result),
		Time: result.Time, Memory: result.Memory, ExitCode: result.ExitCode,
	}
	adapter.Blame(&exchange.Reply, command, result)
	if result.End == proc.Exited {
		if err := s.takeAnswer(&exchange.Reply, ask, inventory.Added, result.Stdout.Head); err != nil {
			return exchange, err
		}
		adapter.SuspectSandbox(&exchange.Reply, command, result)
	}
	if exchange.Fault == engine.Crash && exchange.Answer != nil && len(bytes.TrimSpace(exchange.Answer.Data)) > 0 {
		exchange.Notes = append(exchange.Notes, engine.NewNote(engine.LateCrash, crash.AfterAnswer(command, result)))
	}
	changed, err := s.kept.collect(s.workspace.Dir, &inventory)
	if err != nil {
		return exchange, err
	}
	exchange.Wrote = append(exchange.Wrote, changed...)
	return exchange, s.workspace.Reset(inventory)
}

// give writes the turn's files, and returns them as written.
func (s *Seat) give(ask engine.Ask) ([]engine.File, error) {
	given := slices.Clone(ask.Given)
	if s.workspace.ForWindows(ask.Role) {
		for i := range given {
			given[i].Data = bytes.ReplaceAll(given[i].Data, []byte("\n"), []byte("\r\n"))
		}
	}
	if s.write(given) == nil {
		return given, nil
	}
	// The program may have closed its folder in a way that does not show, such as by an access list.
	if err := s.workspace.Renew(); err != nil {
		return nil, err
	}
	return given, s.write(given)
}

func (s *Seat) write(given []engine.File) error {
	for _, file := range given {
		if err := writeFile(s.workspace.Dir, file); err != nil {
			return err
		}
	}
	return s.kept.handOver(s.workspace.Dir)
}

func writeFile(dir string, file engine.File) error {
	if err := proc.Retry(func() error { return writeAtOnce(filepath.Join(dir, file.Name), file.Data) }); err != nil {
		return notGiven.New(file.Name, err)
	}
	return nil
}

// writeAtOnce is os.WriteFile without its four calls that switch blocking off and on again.
func writeAtOnce(path string, data []byte) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_TRUNC|syscall.O_NONBLOCK, 0o600)
	if err != nil {
		return err
	}
	_, err = file.Write(data)
	return cmp.Or(err, file.Close())
}

// findName looks for a name in any letter case, and prefers the exact one.
func findName(names []string, name string) int {
	if i := slices.Index(names, name); i >= 0 {
		return i
	}
	return slices.IndexFunc(names, func(other string) bool { return strings.EqualFold(other, name) })
}
