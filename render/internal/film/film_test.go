package film

import (
	"bytes"
	"context"
	"encoding/binary"
	"errors"
	"image"
	"image/draw"
	"image/gif"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"gridarena/engine/testkit"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/sound"
)

const testWidth, testHeight = 161, 91

var testColors = []uint32{0xFF7A45, 0x3DB8FF, 0x24A630}

// testReel holds each colour for ten frames on the right, and chimes with the second.
func testReel() Reel {
	var c canvas.Canvas
	return Reel{Frames: 30, Draw: func(frame int) (Shot, error) {
		c.Begin(testWidth, testHeight)
		c.Box(c.Bounds().Inset(-50), 0, canvas.White)
		c.Box(c.Bounds().Column(1, 2, 0), 0, canvas.Hex(testColors[frame/10]))
		if frame == 10 {
			return Shot{Canvas: &c, Sounds: []sound.Tune{sound.Chime}}, nil
		}
		return Shot{Canvas: &c}, nil
	}}
}

func checkFrame(t *testing.T, frame int, picture *image.RGBA) {
	t.Helper()
	for x, want := range map[int]uint32{20: 0xFFFFFF, 130: testColors[frame/10]} {
		for channel, got := range picture.Pix[picture.PixOffset(x, 40):][:3] {
			if off := int(got) - int(want>>(16-8*channel)&0xFF); max(off, -off) > 5 {
				t.Fatalf("frame %d has %v, want %06X", frame, picture.At(x, 40), want)
			}
		}
	}
}

func needFFmpeg(t *testing.T) string {
	t.Helper()
	program, err := FindFFmpeg()
	testkit.Installed(t, err)
	return program
}

func TestAGIFShowsEachFrameInItsColours(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a.GIF")
	if err := Write(t.Context(), path, testReel()); err != nil {
		t.Fatal(err)
	}
	data, _ := os.ReadFile(path)
	decoded, err := gif.DecodeAll(bytes.NewReader(data))
	if err != nil || len(decoded.Image) != 30 || decoded.LoopCount != 0 {
		t.Fatalf("the GIF is not 30 frames in a loop: %v", err)
	}
	screen := image.NewRGBA(image.Rect(0, 0, testWidth, testHeight))
	for frame, part := range decoded.Image {
		draw.Draw(screen, part.Rect, part, part.Rect.Min, draw.Over)
		checkFrame(t, frame, screen)
	}
}

func TestAnMP4HasItsColoursAndItsSoundOnTime(t *testing.T) {
	program, path := needFFmpeg(t), filepath.Join(t.TempDir(), "-phim: Đội 100%.mp4")
	if err := Write(t.Context(), path, testReel()); err != nil {
		t.Fatal(err)
	}
	decode := func(arguments string) []byte {
		out, err := exec.Command(program, append([]string{"-i", "file:" + path}, strings.Fields(arguments)...)...).Output()
		if err != nil {
			t.Fatal(err)
		}
		return out
	}
	even := image.Rect(0, 0, testWidth+1, testHeight+1)
	frames := slices.Collect(slices.Chunk(decode("-f rawvideo -pix_fmt rgba -"), 4*even.Dx()*even.Dy()))
	if len(frames) != 30 {
		t.Fatalf("it has %d frames", len(frames))
	}
	for frame, pixels := range frames {
		checkFrame(t, frame, &image.RGBA{Pix: pixels, Stride: 4 * even.Dx(), Rect: even})
	}
	samples := slices.Collect(slices.Chunk(decode("-f s16le -"), 2))
	onset := slices.IndexFunc(samples, func(sample []byte) bool { return int16(binary.LittleEndian.Uint16(sample)) > 1000 })
	if seconds := float64(onset) / sound.SampleRate; seconds < 0.32 || seconds > 0.36 {
		t.Errorf("the sound of frame 10 starts at %.3f s", seconds)
	}
}

func TestACancelledFilmLeavesTheOldFileAndNothingElse(t *testing.T) {
	for _, name := range []string{"a.gif", "a.mp4"} {
		if name == "a.mp4" {
			needFFmpeg(t)
		}
		dir := t.TempDir()
		path := filepath.Join(dir, name)
		if err := os.WriteFile(path, []byte("old"), 0o600); err != nil {
			t.Fatal(err)
		}
		ctx, cancel := context.WithCancel(t.Context())
		reel := testReel()
		reel.Progress = func(done, _ int) {
			if done == 5 {
				cancel()
			}
		}
		err := Write(ctx, path, reel)
		cancel()
		left, _ := os.ReadDir(dir)
		kept, _ := os.ReadFile(path)
		if !errors.Is(err, context.Canceled) || len(left) != 1 || string(kept) != "old" {
			t.Errorf("%s: %v, and %v are left", name, err, left)
		}
	}
}

func TestFFmpegIsFoundBesideArenaOrMissed(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	dir := t.TempDir()
	err := Write(t.Context(), filepath.Join(dir, "a.mp4"), testReel())
	if left, _ := os.ReadDir(dir); !errors.Is(err, ErrNoFFmpeg) || len(left) > 0 {
		t.Errorf("%v, and %v are left", err, left)
	}
	for _, place := range []string{"ffmpeg", "ffmpeg-7.1-essentials_build/bin/ffmpeg"} {
		beside := t.TempDir()
		want := filepath.Join(beside, place)
		_ = os.MkdirAll(filepath.Dir(want), 0o700)
		if err := errors.Join(os.WriteFile(want, nil, 0o700), os.WriteFile(want+".exe", nil, 0o700)); err != nil {
			t.Fatal(err)
		}
		if got, err := findFFmpeg(beside); strings.TrimSuffix(got, ".exe") != want {
			t.Errorf("found %q, %v; want %s", got, err, want)
		}
	}
}
