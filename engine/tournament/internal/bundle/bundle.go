// Package bundle writes an event's results site and its teams' packs as zip files.
package bundle

import (
	"archive/zip"
	"cmp"
	"context"
	"image"
	"io"
	"os"
	"runtime"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

	"gridarena/engine"
	"gridarena/engine/problem"
	"gridarena/engine/replay"
	"gridarena/engine/store"
	"gridarena/engine/teamcolour"
	"gridarena/engine/tournament/internal/pages"
)

// Source is what the site is made from.
type Source struct {
	// Dir is the event's folder.
	Dir   string
	Game  engine.Info
	Event *pages.Event
	// Logo, Sponsors and Pictures are files. Pictures is keyed by the teams' present names.
	Logo     string
	Sponsors []string
	Pictures map[string]string
	// Tokens and Folders must appear nowhere.
	Tokens, Folders []string
}

// Painter draws the board at a match's end. It is used by one goroutine at a time.
type Painter = func(r *replay.Replay, outfits []teamcolour.Outfit) (image.Image, error)

// Options say how the site looks.
type Options struct {
	pages.Edition
	NewPainter func() Painter
	// Progress, when set, is told after each step, by one goroutine at a time.
	Progress func(done, total int)
}

// Target is a zip file to write: a team's pack, or with no team the site.
type Target struct {
	Path string
	Team *pages.Team
}

type export struct {
	Source
	Options
	redactor *redactor

	mutex       sync.Mutex
	warnings    []*problem.Problem
	done, total int
}

// Write writes each target whole or not at all, and changes the source's event as it goes. A replay or
// a picture that cannot be read is left out, with a warning.
func Write(ctx context.Context, source Source, options Options, targets []Target) (warnings []*problem.Problem, err error) {
	e := &export{Source: source, Options: options, redactor: newRedactor(source.Tokens, source.Folders)}
	e.total = len(e.Event.Played) + len(targets)
	for _, target := range targets {
		if target.Team != nil {
			e.total += len(target.Team.Played)
		}
	}
	e.redactPages()

	// What every target holds is drawn and compressed once, and waits on disk.
	spool, err := os.CreateTemp("", "arena-site-")
	if err != nil {
		return nil, noRoom.New(err)
	}
	defer os.Remove(spool.Name())
	defer spool.Close()
	shared, err := e.writeShared(ctx, spool)
	if err != nil {
		return nil, err
	}
	for _, target := range targets {
		err := store.WriteStream(target.Path, func(out io.Writer) error { return e.writeTarget(ctx, out, shared, target.Team) })
		if err != nil {
			return nil, cmp.Or(ctx.Err(), err)
		}
		e.step()
	}
	return e.warnings, nil
}

func (e *export) redactPages() {
	for _, decision := range e.Event.Decisions {
		decision.Reason = e.redactor.text(decision.Reason)
		decision.Bot = fileName(decision.Bot)
		decision.Value = fileName(decision.Value)
	}
	for _, m := range e.Event.Played {
		played := *m.Played
		played.Map = e.redactor.text(played.Map)
		m.Played = &played
		for i, seat := range m.Ranked {
			m.Ranked[i].Program = e.redactor.player(seat.Program)
		}
	}
}

// writeShared writes the pictures and the public replays.
func (e *export) writeShared(ctx context.Context, spool *os.File) (*zip.Reader, error) {
	out := newArchive(spool, e.Event.Date())
	err := e.addUsersPictures(out)
	if err == nil {
		err = e.eachMatch(ctx, e.Event.Played, func() matchWork {
			paint := e.NewPainter()
			return func(m *pages.Match) error { return e.addMatch(out, m, paint) }
		})
	}
	if err == nil {
		err = out.Close()
	}
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	if err != nil {
		return nil, noRoom.New(err)
	}
	size, err := spool.Seek(0, io.SeekCurrent)
	if err != nil {
		return nil, noRoom.New(err)
	}
	return zip.NewReader(spool, size)
}

func (e *export) writeTarget(ctx context.Context, file io.Writer, shared *zip.Reader, owner *pages.Team) error {
	out := newArchive(file, e.Event.Date())
	edition := e.Edition
	edition.Owner = owner
	if err := e.Event.Site(edition, out.add); err != nil {
		return err
	}
	var own []*pages.Match
	if owner != nil {
		own = owner.Played
	}
	addOwn := func(m *pages.Match) error { return e.addOwnSide(out, m, m.SeatOf(owner).Number) }
	if err := e.eachMatch(ctx, own, func() matchWork { return addOwn }); err != nil {
		return err
	}
	for _, entry := range shared.File {
		if err := ctx.Err(); err != nil {
			return err
		}
		if slices.ContainsFunc(own, func(m *pages.Match) bool { return m.Replay() == entry.Name }) {
			continue
		}
		if err := out.Copy(entry); err != nil {
			return err
		}
	}
	return out.Close()
}

type matchWork func(m *pages.Match) error

// eachMatch has one worker on each core.
func (e *export) eachMatch(ctx context.Context, matches []*pages.Match, newWorker func() matchWork) error {
	queue := make(chan *pages.Match, len(matches))
	for _, m := range matches {
		queue <- m
	}
	close(queue)
	workers, ctx := errgroup.WithContext(ctx)
	for range min(runtime.GOMAXPROCS(0), len(matches)) {
		workers.Go(func() error {
			work := newWorker()
			for m := range queue {
				if err := ctx.Err(); err != nil {
					return err
				}
				if err := work(m); err != nil {
					return err
				}
				e.step()
			}
			return nil
		})
	}
	return workers.Wait()
}

func (e *export) step() {
	e.mutex.Lock()
	defer e.mutex.Unlock()
	e.done++
	if e.Progress != nil {
		e.Progress(e.done, e.total)
	}
}

func (e *export) warn(warning *problem.Problem) {
	e.mutex.Lock()
	defer e.mutex.Unlock()
	e.warnings = append(e.warnings, warning)
}
