package window

import (
	"bytes"
	"encoding/json"
	"image"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"sync"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// transcriptFolder is set by the tests of the real window, and empty otherwise.
var transcriptFolder = sync.OnceValue(func() string { return os.Getenv("ARENA_TRANSCRIPTS") })

// transcript keeps what the last frame heard and said in the file PID.json. A test then finds a
// control by its words, and knows when its key or click has arrived. Places are in pixels.
type transcript struct {
	Size, Pointer image.Point
	// Keys and Letters count all that were ever pressed and typed.
	Keys, Letters            int
	Down, OverControl, Caret bool
	Captions                 []caption

	written []byte
}

type caption struct {
	Text string
	At   image.Point
}

// start comes before the screens take their input.
func (t *transcript) start(f *ui.Frame) {
	if transcriptFolder() == "" {
		return
	}
	pointer := f.Input.Pointer.Times(1 / f.Pixel())
	t.Pointer = image.Pt(int(math.Round(pointer.X)), int(math.Round(pointer.Y)))
	t.Keys += len(f.Input.Keys)
	t.Letters += len(f.Input.Typed)
	t.Down = f.Input.Down
	t.Captions = t.Captions[:0]
	f.OnCaption = func(text string, at image.Point) { t.Captions = append(t.Captions, caption{text, at}) }
}

func (t *transcript) finish(f *ui.Frame, width, height int) {
	if transcriptFolder() == "" {
		return
	}
	t.Size = image.Pt(width, height)
	t.OverControl = f.OverControl
	t.Caret = f.Caret != canvas.Rect{}
	data, err := json.Marshal(t)
	if err != nil || bytes.Equal(data, t.written) {
		return
	}
	if err := t.write(data); err == nil { // or else the next frame tries again
		t.written = data
	}
}

func (t *transcript) write(data []byte) error {
	path := filepath.Join(transcriptFolder(), strconv.Itoa(os.Getpid())+".json")
	if err := os.WriteFile(path+".new", data, 0o600); err != nil {
		return err
	}
	return os.Rename(path+".new", path)
}
