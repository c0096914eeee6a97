package files

import (
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"gridarena/engine"
	"gridarena/engine/internal/proc"
	"gridarena/engine/internal/textfile"
)

const (
	largestAnswer = 1 << 20
	// judgedPart of an answer is read and recorded. The rest can only be trailing text.
	judgedPart = 8 << 10
)

// takeAnswer fills in the reply's answer, or else its fault unless it crashed.
func (s *Seat) takeAnswer(reply *engine.Reply, ask engine.Ask, added []string) error {
	fail := func(verdict engine.Verdict, cause string) error {
		if reply.Fault == "" {
			reply.Fault, reply.Cause = verdict, cause
		}
		return nil
	}
	i := findName(added, ask.AnswerName)
	if i < 0 {
		return fail(engine.NoAnswer, "wrote no "+ask.AnswerName+s.strayHint(ask, added))
	}
	path := filepath.Join(s.workspace.Dir, added[i])
	info, err := os.Lstat(path)
	switch {
	case err != nil || !info.Mode().IsRegular():
		return fail(engine.Unreadable, ask.AnswerName+" is not an ordinary file")
	case info.Size() > largestAnswer:
		return fail(engine.Unreadable, fmt.Sprintf("%s is a huge file of %s, past the limit of %s",
			ask.AnswerName, textfile.Size(info.Size()), textfile.Size(largestAnswer)))
	}
	data, err := readStart(path, info, judgedPart)
	reply.Answer = &engine.File{Name: ask.AnswerName, Data: data, Cut: info.Size() - int64(len(data))}
	return err
}

// strayHint points at the usual cause of a missing answer: another file name.
func (s *Seat) strayHint(ask engine.Ask, added []string) string {
	expected := []string{s.kept.name}
	for _, file := range ask.Given {
		expected = append(expected, file.Name)
	}
	if i := slices.IndexFunc(added, func(name string) bool { return findName(expected, name) < 0 }); i >= 0 {
		return fmt.Sprintf(" (but it wrote %s)", textfile.Excerpt(added[i]))
	}
	return ""
}

func readStart(path string, info fs.FileInfo, most int64) ([]byte, error) {
	if info.Mode()&0o400 == 0 {
		_ = os.Chmod(path, 0o600) // a C program that calls open with no mode
	}
	data := make([]byte, min(info.Size(), most))
	err := proc.Retry(func() error {
		f, err := os.Open(path)
		if err != nil {
			return err
		}
		defer f.Close()
		_, err = io.ReadFull(f, data)
		return err
	})
	if err != nil {
		return nil, fmt.Errorf("cannot read a program's %s: %w", info.Name(), err)
	}
	return data, nil
}
