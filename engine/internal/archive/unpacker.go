package archive

import (
	"context"
	"encoding/json"
	"os"
	"path/filepath"
	"strconv"
	"time"

	"gridarena/engine"
	"gridarena/engine/internal/proc"
	"gridarena/engine/internal/textfile"
	"gridarena/engine/problem"
)

const (
	mostMemory = 512 << 20
	mostTime   = 5 * time.Minute
	// collectAt makes the unpacker free its garbage well before it reaches mostMemory.
	collectAt = mostMemory * 3 / 4
)

// A decoder allocates what a header tells it to, and Go cannot recover from running out of memory.
// So a second copy of this executable unpacks, under the limits that any program runs under.
const unpackerFlag = "--grid-unpacker"

// order holds its paths as bytes, since JSON would change a string that is not UTF-8.
type order struct {
	Archive, Dir []byte
	Limits       Limits
}

type outcome struct {
	Links   []string
	Problem *problem.Problem
}

// The unpacker takes over here rather than in main, so that tests can unpack too.
func init() {
	if len(os.Args) != 3 || os.Args[1] != unpackerFlag {
		return
	}
	var o order
	if err := json.Unmarshal([]byte(os.Args[2]), &o); err != nil {
		os.Exit(1)
	}
	links, err := extract(string(o.Archive), string(o.Dir), o.Limits)
	_ = json.NewEncoder(os.Stdout).Encode(outcome{links, problem.From(err)}) // silence reads as damage
	os.Exit(0)
}

// Unpack writes an archive's files into an empty folder, and names the first few links, which it
// leaves out. A fault of the archive is an *engine.InputError.
func Unpack(ctx context.Context, path, dir string, limits Limits) (links []string, err error) {
	command, err := unpacker(path, dir, limits)
	if err != nil {
		return nil, textfile.FileError(path, err)
	}
	result, err := proc.Run(ctx, command)
	if err != nil {
		return nil, noUnpacker.New(path, err)
	}
	if result.End == proc.Stopped {
		return nil, context.Canceled
	}
	said := outcomeOf(result)
	if said.Problem != nil {
		return nil, engine.NewInputError(path, 0, said.Problem)
	}
	return said.Links, nil
}

func outcomeOf(result proc.Result) outcome {
	if result.End == proc.OutOfMemory {
		return outcome{Problem: needsMemory.New(mostMemory)}
	}
	if result.End == proc.TimedOut {
		return outcome{Problem: needsTime.New(mostTime)}
	}
	var said outcome
	if err := json.Unmarshal(result.Stdout.Head, &said); err != nil {
		return outcome{Problem: damaged.New()}
	}
	return said
}

func unpacker(path, dir string, limits Limits) (proc.Command, error) {
	self, err := os.Executable()
	if err != nil {
		return proc.Command{}, err
	}
	absolute, err := filepath.Abs(path)
	if err != nil {
		return proc.Command{}, err
	}
	argument, err := json.Marshal(order{[]byte(absolute), []byte(dir), limits})
	return proc.Command{
		Path:        self,
		Args:        []string{unpackerFlag, string(argument)},
		Dir:         dir,
		Env:         append(os.Environ(), "GOMEMLIMIT="+strconv.Itoa(collectAt)),
		TimeLimit:   mostTime,
		MemoryLimit: mostMemory,
	}, err
}
