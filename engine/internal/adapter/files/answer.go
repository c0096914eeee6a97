package files

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"

	"gridarena/engine"
	"gridarena/engine/internal/proc"
	"gridarena/engine/problem"
)

const (
	largestAnswer = 1 << 20
	// judgedPart of an answer is read and recorded. The rest can only be trailing text.
	judgedPart = 8 << 10
)

// looksLikeAnswer leaves out words, which are a program's log.
var looksLikeAnswer = regexp.MustCompile(`^[-\d\s]+$`)

// takeAnswer fills in the reply's answer, or else its fault unless it crashed.
func (s *Seat) takeAnswer(reply *engine.Reply, ask engine.Ask, added []string, stdout []byte) error {
	fail := func(verdict engine.Verdict, cause error) error {
		if reply.Fault == "" {
			reply.Fail(verdict, cause)
		}
		return nil
	}
	i := findName(added, ask.AnswerName)
	if i < 0 {
		return fail(engine.NoAnswer, s.whyNoAnswer(ask, added, stdout))
	}
	path := filepath.Join(s.workspace.Dir, added[i])
	info, err := os.Lstat(path)
	switch {
	case err != nil || !info.Mode().IsRegular():
		return fail(engine.Unreadable, notOrdinary.New(ask.AnswerName))
	case info.Size() > largestAnswer:
		return fail(engine.Unreadable, huge.New(ask.AnswerName, problem.Bytes(info.Size()), largestAnswer))
	}
	data, err := readStart(path, info, judgedPart)
	if errors.Is(err, fs.ErrPermission) {
		return fail(engine.Unreadable, locked.New(ask.AnswerName))
	}
	reply.Answer = &engine.File{Name: ask.AnswerName, Data: data, Cut: info.Size() - int64(len(data))}
	return err
}

// whyNoAnswer points at the usual causes of a missing answer: another file name, or printing it.
func (s *Seat) whyNoAnswer(ask engine.Ask, added []string, stdout []byte) error {
	expected := []string{s.kept.name}
	for _, file := range ask.Given {
		expected = append(expected, file.Name)
	}
	if i := slices.IndexFunc(added, func(name string) bool { return findName(expected, name) < 0 }); i >= 0 {
		return wroteAnother.New(ask.AnswerName, problem.Excerpt(added[i]))
	}
	printed := string(bytes.TrimSpace(stdout))
	if looksLikeAnswer.MatchString(printed) {
		return printedInstead.New(ask.AnswerName, problem.Excerpt(printed))
	}
	return wroteNone.New(ask.AnswerName)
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
		return nil, notRead.New(info.Name(), err)
	}
	return data, nil
}
