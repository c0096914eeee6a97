package shell

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"

	"gridarena/engine/store"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/film"
	"gridarena/render/internal/matchfilm"
	"gridarena/render/internal/playback"
	"gridarena/render/internal/show"
	"gridarena/render/internal/ui"
)

const (
	savingWidth = 720
	// savedSeconds is how long the notice stays when the work is done.
	savedSeconds = 12
)

// saving is a picture or film that is being written, or was just now.
type saving struct {
	notice
	path    string
	cancel  context.CancelFunc
	percent atomic.Int32
	// savedAt is the window's time when it was done, and 0 until then.
	savedAt float64
}

func (job *saving) isSaved() bool { return job.savedAt != 0 }

// OfferFilm asks whether to save a picture of a match as it stands, or a film of it all.
func (a *Shell) OfferFilm(f *ui.Frame, s *show.Show) {
	items := []string{f.T("A picture of this moment (PNG)"), f.T("A film with sound (MP4)"), f.T("A small film with no sound (GIF)")}
	extensions := []string{".png", ".mp4", ".gif"}
	copyShow := s.Copier()
	position := s.Player.Position()
	stem := filepath.Join(store.Home(), "films", fileNameOf(s))
	save := func(f *ui.Frame, extension string) {
		frame := &ui.Frame{Theme: f.Theme, Language: f.Language}
		a.SaveFilm(stem+extension, func(ctx context.Context, path string, progress func(done, total int)) error {
			own, err := copyShow()
			if err != nil {
				return err
			}
			options := matchfilm.Options{Path: path, From: playback.Opening, To: own.Player.End(), Gentle: true, Progress: progress}
			if extension == ".png" {
				options.To = position
			}
			return matchfilm.Write(ctx, frame, own, options)
		})
	}
	a.Menu(f.T("Save a picture or a film"), items, func(f *ui.Frame, chosen int) {
		a.WithFilmFormat(f, extensions[chosen], save)
	})
}

// WithFilmFormat saves with that extension, or offers a GIF where an MP4 cannot be written.
func (a *Shell) WithFilmFormat(f *ui.Frame, extension string, save func(f *ui.Frame, extension string)) {
	_, err := film.FindFFmpeg()
	if err == nil || extension != ".mp4" {
		save(f, extension)
		return
	}
	saveGIF := func(f *ui.Frame) { save(f, ".gif") }
	a.ConfirmDespite(f.T("There is no ffmpeg"), []error{err}, f.T("Save a GIF"), saveGIF, nil)
}

func fileNameOf(s *show.Show) string {
	// So many letters of any script fit in a file's name.
	const mostNames, mostLetters = 4, 52
	header := s.Record().Header
	parts := []string{header.Game}
	named := header.Players[:min(len(header.Players), mostNames)]
	for _, player := range named {
		parts = append(parts, store.FileName(player.Name, mostLetters/len(named)))
	}
	return strings.Join(parts, "-")
}

// SaveFilm runs write in the background, for a path like the given one that is free. A card shows its
// progress over any screen, and can cancel it.
func (a *Shell) SaveFilm(path string, write func(ctx context.Context, path string, progress func(done, total int)) error) {
	ctx, cancel := context.WithCancel(a.Context)
	job := &saving{path: a.freePath(path), cancel: cancel}
	a.savings = append(a.savings, job)
	a.Background(func() func(*ui.Frame) {
		defer cancel()
		err := write(ctx, job.path, func(done, total int) { job.percent.Store(int32(100 * done / total)) })
		return func(f *ui.Frame) {
			if err == nil {
				job.savedAt = f.Now
				return
			}
			a.dismiss(job)
			if !errors.Is(err, context.Canceled) {
				a.Saved(f, job.path, err)
			}
		}
	})
}

// freePath also avoids the films that are still being written.
func (a *Shell) freePath(path string) string {
	extension := filepath.Ext(path)
	free := store.Unused(path)
	for n := 2; a.isWriting(free); n++ {
		free = store.Unused(fmt.Sprintf("%s-%d%s", strings.TrimSuffix(path, extension), n, extension))
	}
	return free
}

func (a *Shell) isWriting(path string) bool {
	return slices.ContainsFunc(a.savings, func(job *saving) bool { return job.path == path })
}

func (a *Shell) dismiss(job *saving) {
	a.savings = slices.DeleteFunc(a.savings, func(other *saving) bool { return other == job })
}

func (a *Shell) isSaving() bool {
	return slices.ContainsFunc(a.savings, func(job *saving) bool { return !job.isSaved() })
}

func (a *Shell) drawSaving(f *ui.Frame, job *saving) {
	f.Floating(job.rect)
	area := job.rect.Pad(ui.WideGap, ui.SmallGap)
	tools := canvas.Around(area.Center(), area.W, ui.SmallControlHeight)
	if job.isSaved() {
		a.drawSavedTools(f, &tools, job)
	} else if f.Tool(&tools, ui.Button{Text: f.T("Cancel")}) {
		job.cancel()
	}
	area.W = tools.W - ui.SmallGap
	f.Label(filepath.Base(job.path), area.Row(0, 2, 0), f.Strong(ui.TextSmall))
	job.drawStatus(f, area.Row(1, 2, 0))
}

func (a *Shell) drawSavedTools(f *ui.Frame, tools *canvas.Rect, job *saving) {
	closed := f.Tool(tools, ui.Button{Icon: ui.IconCross, Flat: true, Hint: f.T("Close")})
	expired := f.Now > job.savedAt+savedSeconds && !f.Over(job.rect)
	if closed || expired {
		a.dismiss(job)
	}
	if f.Tool(tools, ui.Button{Icon: ui.IconFolder, Text: f.T("Open the folder")}) {
		a.Reveal(f, job.path)
	}
}

func (job *saving) drawStatus(f *ui.Frame, r canvas.Rect) {
	if job.isSaved() {
		f.Label(f.T("Saved"), r, f.Strong(ui.TextSmall).In(f.Theme.Good))
		return
	}
	percent := job.percent.Load()
	t := f.Quiet(ui.TextSmall).RightAligned()
	f.Label(fmt.Sprintf("%d%%", percent), r.CutRight(f.Width("100%", t)+ui.SmallGap), t)
	f.Bar(canvas.Around(r.Center(), r.W, ui.BarHeight), float64(percent)/100, f.Theme.Accent)
}
