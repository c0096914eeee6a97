package film

import (
	"bytes"
	"cmp"
	"context"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"gridarena/engine/store"
)

// FindFFmpeg looks beside arena, also in a folder as ffmpeg's archives unpack, and then on PATH.
// Its error is ErrNoFFmpeg.
func FindFFmpeg() (string, error) {
	self, err := os.Executable()
	if err != nil {
		return findFFmpeg(store.Home())
	}
	return findFFmpeg(filepath.Dir(self))
}

func findFFmpeg(beside string) (string, error) {
	places := []string{filepath.Join(beside, "ffmpeg")}
	entries, _ := os.ReadDir(beside) // a folder that cannot be listed has none to offer
	for _, entry := range entries {
		if strings.HasPrefix(strings.ToLower(entry.Name()), "ffmpeg") {
			folder := filepath.Join(beside, entry.Name())
			places = append(places, filepath.Join(folder, "ffmpeg"), filepath.Join(folder, "bin", "ffmpeg"))
		}
	}
	for _, place := range append(places, "ffmpeg") {
		if path, err := exec.LookPath(place); err == nil {
			return path, nil
		}
	}
	return "", ErrNoFFmpeg
}

type ffmpegRun struct {
	cmd       *exec.Cmd
	input     io.WriteCloser
	complaint bytes.Buffer
}

func startFFmpeg(ctx context.Context, arguments ...string) (*ffmpegRun, error) {
	program, err := FindFFmpeg()
	if err != nil {
		return nil, err
	}
	run := &ffmpegRun{cmd: exec.CommandContext(ctx, program, append([]string{"-y", "-loglevel", "error"}, arguments...)...)}
	run.cmd.Stderr = &run.complaint
	hideConsole(run.cmd)
	run.input, err = run.cmd.StdinPipe()
	if err != nil {
		return nil, err
	}
	if err := run.cmd.Start(); err != nil {
		return nil, ffmpegFailed.New(err, program)
	}
	return run, nil
}

// wait ends the input, which may have failed, and explains a failure in ffmpeg's words.
func (r *ffmpegRun) wait(inputErr error) error {
	_ = r.input.Close() // the exit tells what matters
	exitErr := r.cmd.Wait()
	if err := cmp.Or(exitErr, inputErr); err != nil {
		return ffmpegFailed.New(err, strings.TrimSpace(r.complaint.String()))
	}
	return nil
}
