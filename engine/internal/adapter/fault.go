package adapter

import (
	"fmt"

	"gridarena/engine"
	"gridarena/engine/internal/proc"
	"gridarena/engine/internal/program"
	"gridarena/engine/internal/textfile"
)

// FloodSize is how much output makes a flood.
const FloodSize = 1 << 20

// Fault puts the end of a run into words. It is empty for a program that exited with 0.
func Fault(result proc.Result, limits program.Limits) (engine.Verdict, string) {
	switch {
	case result.End == proc.TimedOut:
		return engine.Timeout, fmt.Sprintf("still running after the limit of %v", limits.Time)
	case result.End == proc.OutOfMemory:
		return engine.Memory, "went past the memory limit of " + textfile.Size(limits.Memory)
	case result.End == proc.TooManyProcesses:
		return engine.Crash, fmt.Sprintf("started more than %d processes", proc.MaxProcesses)
	case result.ExitCode == 0:
		return "", ""
	}
	cause := fmt.Sprintf("crashed (%s)", proc.DescribeExit(result.ExitCode))
	if line := result.Stderr.LastLine(); line != "" {
		cause += " saying " + textfile.Excerpt(line)
	}
	return engine.Crash, cause
}

// Notes lists what a run did wrong besides its answer.
func Notes(result proc.Result) []engine.Note {
	var notes []engine.Note
	flood := func(kind engine.NoteKind, name string, output proc.Output) {
		if output.Total > FloodSize {
			notes = append(notes, engine.Note{Kind: kind, Detail: fmt.Sprintf("flooded %s with %s, of which the first %s is kept",
				name, textfile.Size(output.Total), textfile.Size(int64(len(output.Head))))})
		}
	}
	flood(engine.StdoutFlood, "stdout", result.Stdout)
	flood(engine.StderrFlood, "stderr", result.Stderr)
	switch result.LeftRunning {
	case 0:
	case 1:
		notes = append(notes, engine.Note{Kind: engine.ChildLeft, Detail: "left a child process running, which was ended"})
	default:
		notes = append(notes, engine.Note{Kind: engine.ChildLeft, Detail: fmt.Sprintf("left %d child processes running, which were ended", result.LeftRunning)})
	}
	return notes
}

// Logs returns the kept part of each stream that was written to.
func Logs(result proc.Result) []engine.File {
	var logs []engine.File
	keep := func(name string, output proc.Output) {
		if output.Total > 0 {
			logs = append(logs, engine.File{Name: name, Data: output.Head, Cut: output.Total - int64(len(output.Head))})
		}
	}
	keep("stdout", result.Stdout)
	keep("stderr", result.Stderr)
	return logs
}
