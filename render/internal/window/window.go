// Package window is the one place where Ebitengine meets the screens.
package window

import (
	"context"
	"math"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/desktop"
	"gridarena/render/internal/gpu"
	"gridarena/render/internal/ui"
)

// Title is the start of the window's title.
const Title = "Grid Arena"

// Content fills a window.
type Content interface {
	// Update handles the frame's input and draws it.
	Update(f *ui.Frame) State
}

// State is what the content wants of its window after a frame.
type State struct {
	Subtitle         string
	ToggleFullScreen bool
	Close            bool
}

// Window implements ebiten.Game.
type Window struct {
	ctx     context.Context
	content Content
	frame   *ui.Frame
	painter *gpu.Painter

	// screen is made anew, and empty, when the window's size changes.
	screen    *ebiten.Image
	painted   canvas.LastFrame
	paintedAt time.Time

	// fullScreen spares each frame a call to the main thread.
	fullScreen bool

	width, height int
	last          time.Time
	pointer       pointer
	keyboard      keyboard
	typist        typist
	subtitle      string
	transcript    transcript
}

// New returns a window that is not open yet. It closes when ctx ends.
func New(ctx context.Context, frame *ui.Frame, content Content) (*Window, error) {
	frame.Hurried = true
	frame.Start(1, 1)
	frame.Copy, frame.Paste = copyText, pasteText
	painter, err := gpu.NewPainter()
	return &Window{ctx: ctx, content: content, frame: frame, painter: painter}, err
}

// Run opens the window and returns when it is closed. It must be called on the main goroutine, once.
func (w *Window) Run() error {
	if err := CheckDisplay(); err != nil {
		return err
	}
	desktop.LeaveConsole()
	w.fullScreen = FullScreen()
	ebiten.SetWindowSize(firstSize(ebiten.Monitor().Size()))
	ebiten.SetWindowSizeLimits(leastWidth, leastHeight, unlimited, unlimited)
	ebiten.SetWindowResizingMode(ebiten.WindowResizingModeEnabled)
	ebiten.SetWindowTitle(Title)
	ebiten.SetWindowIcon(ui.LogoImages(16, 32, 48, 256))
	ebiten.SetWindowClosingHandled(true)
	ebiten.SetTPS(ebiten.SyncWithFPS)
	ebiten.SetScreenClearedEveryFrame(false)
	if err := ebiten.RunGameWithOptions(w, &ebiten.RunGameOptions{X11ClassName: Title, X11InstanceName: "arena"}); err != nil {
		return windowFailed.New(err)
	}
	return nil
}

const (
	leastWidth  = 640
	leastHeight = 360
	unlimited   = -1
)

// Layout is never called, as LayoutF is there.
func (w *Window) Layout(width, height int) (int, int) { return width, height }

// LayoutF asks for real pixels, so that the picture is sharp at any Windows scaling.
func (w *Window) LayoutF(width, height float64) (float64, float64) {
	scale := 1.0
	if monitor := ebiten.Monitor(); monitor != nil {
		scale = monitor.DeviceScaleFactor()
	}
	w.width = max(int(math.Round(width*scale)), 1)
	w.height = max(int(math.Round(height*scale)), 1)
	return float64(w.width), float64(w.height)
}

// Update implements ebiten.Game.
func (w *Window) Update() error {
	// A frozen or dragged window must not skip what it could not show.
	const longestFrame = 0.25
	f, now := w.frame, time.Now()
	if !w.last.IsZero() {
		f.Elapsed = min(now.Sub(w.last).Seconds(), longestFrame)
	}
	f.Input = w.readInput()
	w.transcript.start(f)
	f.Start(w.width, w.height)
	f.Now += f.Elapsed
	w.last = now
	state := w.content.Update(f)
	f.Finish()
	w.transcript.finish(f, w.width, w.height)
	if state.Close || w.ctx.Err() != nil {
		return ebiten.Termination
	}
	w.apply(state)
	return nil
}

func (w *Window) apply(state State) {
	if state.Subtitle != w.subtitle {
		w.subtitle = state.Subtitle
		ebiten.SetWindowTitle(titleWith(w.subtitle))
	}
	if state.ToggleFullScreen {
		w.fullScreen = !FullScreen()
		ebiten.SetFullscreen(w.fullScreen)
	}
	look := w.pointer.look(w.frame, w.fullScreen)
	w.pointer.show(look)
}

func titleWith(subtitle string) string {
	if subtitle == "" {
		return Title
	}
	return Title + " – " + subtitle
}

// Draw implements ebiten.Game. A still screen is left as it is, which spares the laptop that is also judging.
func (w *Window) Draw(screen *ebiten.Image) {
	// Without a compositor, a window that was covered is blank until it is painted again.
	const longestRest = time.Second
	picture := &w.frame.Canvas
	fresh := screen == w.screen && time.Since(w.paintedAt) < longestRest
	if fresh && w.painted.Matches(picture) {
		return
	}
	w.painter.Draw(screen, picture)
	w.painted.Remember(picture)
	w.screen = screen
	w.paintedAt = time.Now()
}
