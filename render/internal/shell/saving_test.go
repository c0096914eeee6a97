package shell

import (
	"context"
	"path/filepath"
	"testing"

	"gridarena/render/internal/prefs"
	"gridarena/render/internal/ui"
)

// greedy takes any click.
type greedy struct{ clicked bool }

func (g *greedy) Update(_ *Shell, f *ui.Frame) string {
	g.clicked = f.Clicked(f.Bounds()) || g.clicked
	return ""
}

func TestAFilmIsSavedBehindTheScreenUntilItsCardCancelsIt(t *testing.T) {
	a, f, screen := New(t.Context(), prefs.Prefs{}), &ui.Frame{Theme: ui.Dark}, &greedy{}
	defer a.Close()
	a.Push(screen)
	path := filepath.Join(t.TempDir(), "a.gif")
	for range 2 {
		a.SaveFilm(path, func(ctx context.Context, _ string, _ func(done, total int)) error {
			<-ctx.Done()
			return ctx.Err()
		})
	}
	second := a.savings[1]
	if a.savings[0].path == second.path || a.atStake(f) == "" {
		t.Error("two films share a file, or the window would close without asking")
	}
	press(a, "")
	f.Start(640, 360)
	f.Input = ui.Input{Pointer: a.savings[0].rect.At(0.9, 0.5), Pressed: true}
	a.Update(f)
	if screen.clicked {
		t.Fatal("the screen took the card's click")
	}
	(<-a.results)(f)
	if len(a.savings) != 1 || a.savings[0] != second || a.HasDialog() {
		t.Errorf("after cancelling the first, %d are left", len(a.savings))
	}
}
