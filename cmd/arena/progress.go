package main

import (
	"fmt"
	"io"
	"os"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
	"golang.org/x/term"
)

const (
	barEvery  = 100 * time.Millisecond
	lineEvery = 5 * time.Second
)

// meter tells how far a long command has come. It is safe for concurrent use.
type meter interface {
	Add(more int) error
	Set(done int) error
	// Clear makes way for other output, when the work stops short of its total.
	Clear() error
}

// progress reports on stderr: with a bar in a terminal, and with a plain line now and then anywhere else.
func progress(cmd *cobra.Command, total int, unit string) meter {
	out := cmd.ErrOrStderr()
	if !isTerminal(out) {
		return &progressLines{out: out, total: total, unit: unit, told: time.Now()}
	}
	return progressbar.NewOptions(total,
		progressbar.OptionSetWriter(out),
		progressbar.OptionSetDescription(unit),
		progressbar.OptionShowCount(),
		progressbar.OptionThrottle(barEvery),
		progressbar.OptionOnCompletion(func() { cmd.PrintErrln() }))
}

// progressOf is progress for work that learns its total only once it has begun.
func progressOf(cmd *cobra.Command, unit string) func(done, total int) {
	var bar meter
	return func(done, total int) {
		if bar == nil {
			bar = progress(cmd, total, unit)
		}
		_ = bar.Set(done)
	}
}

func isTerminal(out io.Writer) bool {
	file, isFile := out.(*os.File)
	return isFile && term.IsTerminal(int(file.Fd()))
}

// progressLines is a meter for a pipe or a file.
type progressLines struct {
	out   io.Writer
	total int
	unit  string

	mutex sync.Mutex
	done  int
	told  time.Time
}

func (p *progressLines) Add(more int) error {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	return p.reach(p.done + more)
}

func (p *progressLines) Set(done int) error {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	return p.reach(done)
}

func (p *progressLines) reach(done int) error {
	p.done = done
	if time.Since(p.told) < lineEvery {
		return nil
	}
	p.told = time.Now()
	_, err := fmt.Fprintf(p.out, "%d of %d %s\n", p.done, p.total, p.unit)
	return err
}

func (*progressLines) Clear() error { return nil }
