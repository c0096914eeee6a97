package program

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"
	"time"

	"gridarena/engine/internal/proc"
	"gridarena/engine/problem"
)

// Quota is what a program may add to its folder.
type Quota struct {
	Bytes int64
	// Files counts folders too.
	Files, Depth int
}

// FolderQuota has room for a one-file PyInstaller program with large packages, which unpacks there.
var FolderQuota = Quota{Bytes: 1 << 30, Files: 10_000, Depth: 64}

// OverQuota is the cause of the verdict on a program that went past it.
func OverQuota() error {
	return overQuota.New(problem.Bytes(FolderQuota.Bytes), FolderQuota.Files, FolderQuota.Depth)
}

// tally adds up files until they are over the quota.
type tally struct {
	quota Quota
	bytes int64
	files int
	over  bool
}

// add counts a file, or a folder with all in it. What is gone by now counts for nothing.
func (t *tally) add(path string, depth int) {
	info, err := os.Lstat(path)
	if err != nil {
		t.over = t.over || errors.Is(err, syscall.ENAMETOOLONG)
		return
	}
	t.files++
	if !info.IsDir() {
		t.bytes += info.Size()
	}
	t.over = t.over || t.files > t.quota.Files || t.bytes > t.quota.Bytes || depth > t.quota.Depth
	if !info.IsDir() || t.over {
		return
	}
	const ownerMayList = 0o500
	if info.Mode().Perm()&ownerMayList != ownerMayList {
		_ = os.Chmod(path, 0o700) // locking a folder hides nothing
	}
	for _, name := range t.list(path, 0) {
		t.add(filepath.Join(path, name), depth+1)
	}
}

// list reads no more names than the quota allows besides the shipped ones.
func (t *tally) list(dir string, shipped int) []string {
	folder, err := openFolder(dir)
	if err != nil {
		locked := errors.Is(err, fs.ErrPermission) && !onWindows // there, a folder that is being deleted says so too
		t.over = t.over || locked
		return nil
	}
	defer folder.Close()
	names, _ := folder.Readdirnames(t.quota.Files + shipped + 1) // an empty folder is an error to it
	return names
}

// measureEvery is the shortest pause between two measurements. A quicker run is measured only at its end.
const measureEvery = 50 * time.Millisecond

var errOverQuota = errors.New("over the quota")

// Run is proc.Run, and ends a program that goes past the quota.
func (w *Workspace) Run(ctx context.Context, command proc.Command) (proc.Result, error) {
	return w.watch(ctx, func(ctx context.Context) (proc.Result, error) { return proc.Run(ctx, command) })
}

// Attach is proc.Attach, and ends a program that goes past the quota.
func (w *Workspace) Attach(ctx context.Context, command proc.Command, streams proc.Streams) (proc.Result, error) {
	return w.watch(ctx, func(ctx context.Context) (proc.Result, error) { return proc.Attach(ctx, command, streams) })
}

func (w *Workspace) watch(ctx context.Context, run func(context.Context) (proc.Result, error)) (proc.Result, error) {
	ctx, stop := context.WithCancelCause(ctx)
	watched := make(chan struct{})
	timer := time.AfterFunc(measureEvery, func() {
		defer close(watched)
		if w.outgrows(ctx) {
			stop(errOverQuota)
		}
	})
	result, err := run(ctx)
	stop(nil)
	if !timer.Stop() {
		<-watched
	}
	if result.End == proc.Stopped && errors.Is(context.Cause(ctx), errOverQuota) {
		result.End = proc.OverQuota
	}
	return result, err
}

// outgrows measures the folder until it is over the quota or the run ends, for at most a tenth of the time.
func (w *Workspace) outgrows(ctx context.Context) bool {
	whole := w.quota
	for _, file := range w.shipped {
		whole.Files++
		if !file.IsDir() {
			whole.Bytes += file.Size()
		}
	}
	for {
		began, used := time.Now(), tally{quota: whole}
		used.add(w.Dir, 0)
		if used.over {
			return true
		}
		select {
		case <-ctx.Done():
			return false
		case <-time.After(max(measureEvery, 10*time.Since(began))):
		}
	}
}
