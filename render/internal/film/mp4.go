package film

import (
	"context"
	"fmt"
	"image"
	"os"
	"strconv"
	"time"

	"gridarena/engine/store"
	"gridarena/render/internal/sound"
)

// mp4Encoder has ffmpeg encode the pictures as they come, and then join them to the sound.
type mp4Encoder struct {
	ctx          context.Context
	path, silent string
	rate, frames int
	cues         []sound.Cue

	video   *ffmpegRun
	picture *yuvPicture
	// sending is the frame on its way to ffmpeg while the next is drawn, and sent tells how that ended.
	sending []byte
	sent    chan error
}

func startMP4(ctx context.Context, path string, size image.Point, rate int) (encoder, error) {
	e := &mp4Encoder{
		ctx: ctx, path: path, silent: store.Unused(path + ".video"),
		rate: rate, picture: newYUVPicture(size), sent: make(chan error, 1),
	}
	e.sent <- nil
	var err error
	e.video, err = startFFmpeg(ctx,
		"-f", "rawvideo", "-pix_fmt", "yuv420p", "-s", fmt.Sprintf("%dx%d", e.picture.width, e.picture.height), "-r", strconv.Itoa(rate), "-i", "-",
		"-preset", "veryfast", "-crf", "20", "-colorspace", "bt709", "-color_primaries", "bt709", "-color_trc", "bt709", "-color_range", "tv",
		"-f", "mp4", "file:"+e.silent)
	if err != nil {
		return nil, err
	}
	return e, nil
}

func (e *mp4Encoder) add(picture *image.RGBA, changed []image.Rectangle, sounds []sound.Tune) error {
	for _, tune := range sounds {
		e.cues = append(e.cues, sound.Cue{At: e.length(), Tune: tune})
	}
	e.frames++
	for _, part := range changed {
		e.picture.update(picture, part)
	}
	err := <-e.sent
	if err != nil {
		e.sent <- err // for abandon
		return e.video.wait(err)
	}
	e.sending = append(e.sending[:0], e.picture.planes...)
	go func() {
		_, err := e.video.input.Write(e.sending)
		e.sent <- err
	}()
	return nil
}

func (e *mp4Encoder) length() time.Duration {
	return time.Duration(e.frames) * time.Second / time.Duration(e.rate)
}

func (e *mp4Encoder) finish() error {
	defer os.Remove(e.silent)
	sendErr := <-e.sent
	if err := e.video.wait(sendErr); err != nil {
		return err
	}
	join, err := startFFmpeg(e.ctx,
		"-i", "file:"+e.silent, "-f", "s16le", "-ar", strconv.Itoa(sound.SampleRate), "-ac", "1", "-i", "-",
		"-c:v", "copy", "-c:a", "aac", "-aac_coder", "fast", "-b:a", "96k", "-movflags", "+faststart", "-f", "mp4", "file:"+e.path)
	if err != nil {
		return err
	}
	sendErr = sound.WriteTrack(join.input, e.cues, e.length())
	return join.wait(sendErr)
}

func (e *mp4Encoder) abandon() {
	_ = e.video.cmd.Process.Kill() // it may have ended already
	_ = e.video.wait(<-e.sent)
	_ = os.Remove(e.silent)
}
