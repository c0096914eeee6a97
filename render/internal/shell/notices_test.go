package shell

import (
	"context"
	"path/filepath"
	"testing"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/prefs"
	"gridarena/render/internal/ui"
)

// buttons is a screen with one in each of these places.
type buttons struct{ places []canvas.Rect }

func (b *buttons) Update(_ *Shell, f *ui.Frame) string {
	for _, r := range b.places {
		f.Button(r, ui.Button{})
	}
	return ""
}

func TestNoticesCoverNoControlNorEachOther(t *testing.T) {
	a, screen := New(t.Context(), prefs.Prefs{}), &buttons{}
	defer a.Close()
	a.Push(screen)
	a.SaveFilm(filepath.Join(t.TempDir(), "a.gif"), func(ctx context.Context, _ string, _ func(done, total int)) error {
		<-ctx.Done()
		return ctx.Err()
	})
	a.Toast(&ui.Frame{}, "An event is open. Leave it first.")
	film := a.savings[0]
	tools, tabs := canvas.Rect{X: 1200, Y: 24, W: 688, H: 64}, canvas.Rect{X: 932, Y: 128, W: 936, H: 54}
	wholeTop := canvas.Rect{W: 1920, H: 600}
	for _, places := range [][]canvas.Rect{{tools, tabs}, {wholeTop}} {
		screen.places = places
		press(a, "")
		if covered(film.rect, places) > 0 || covered(a.toast.rect, append(places, film.rect)) > 0 {
			t.Errorf("among %v the film is at %v and the toast at %v", places, film.rect, a.toast.rect)
		}
	}

	before := film.rect
	screen.places = nil
	press(a, "")
	if film.rect != before {
		t.Errorf("a notice that was in nobody's way moved from %v to %v", before, film.rect)
	}
}
