package matchfilm

import (
	"bytes"
	"image"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"gridarena/engine/replay"
	"gridarena/engine/teamcolour"
	"gridarena/engine/testkit"
	"gridarena/render/internal/film"
	"gridarena/render/internal/show"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

func sample(t *testing.T, game string) (*show.Show, *ui.Frame) {
	t.Helper()
	r, err := replay.Open("sample:" + game)
	if err != nil {
		t.Fatal(err)
	}
	s, err := show.OfReplay(r, words.English)
	if err != nil {
		t.Fatal(err)
	}
	return s, &ui.Frame{Theme: ui.Dark, Language: words.English}
}

func pixelsOf(picture image.Image, colour teamcolour.RGB) (count int) {
	for y := range picture.Bounds().Dy() {
		for x := range picture.Bounds().Dx() {
			r, g, b, _ := picture.At(x, y).RGBA()
			if teamcolour.RGB(r>>8<<16|g>>8<<8|b>>8) == colour {
				count++
			}
		}
	}
	return count
}

func TestAMatchWearsItsOutfitsOnAFrameThatDrewOthers(t *testing.T) {
	outfits := teamcolour.Dress(teamcolour.Kits([]string{"lime", "magenta"}))
	for _, game := range []string{"robots", "planes", "tiles", "diecut"} {
		s, f := sample(t, game)
		options := Options{Path: filepath.Join(t.TempDir(), "a.png"), Width: 640, Height: 360, To: 10}
		for _, s.Outfits = range [][]teamcolour.Outfit{nil, outfits} {
			if err := Write(t.Context(), f, s, options); err != nil {
				t.Fatal(err)
			}
		}
		data, _ := os.ReadFile(options.Path)
		picture, err := png.Decode(bytes.NewReader(data))
		if err != nil {
			t.Fatal(err)
		}
		if pixelsOf(picture, outfits[0].Colour.Dark) == 0 || pixelsOf(picture, teamcolour.Default(0).Colour.Dark) > 0 || f.Theme != ui.Dark {
			t.Errorf("%s: the first seat is not all lime, or the frame stayed dressed", game)
		}
	}
}

func TestAFilmOfTheStartIsNotSilent(t *testing.T) {
	program, err := film.FindFFmpeg()
	testkit.Installed(t, err)
	s, f := sample(t, "robots")
	path := filepath.Join(t.TempDir(), "a.mp4")
	if err := Write(t.Context(), f, s, Options{Path: path, Width: 160, Height: 90, From: -0.05, To: 1}); err != nil {
		t.Fatal(err)
	}
	samples, err := exec.Command(program, "-i", path, "-f", "s8", "-").Output()
	if sounding := bytes.Trim(samples, "\x00\xFF"); err != nil || len(sounding) == 0 {
		t.Errorf("it is silent: %v", err)
	}
}
