package picture

import (
	"bytes"
	"errors"
	"image"
	"image/color"
	"image/png"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func encoded(t *testing.T) []byte {
	t.Helper()
	logo := image.NewRGBA(image.Rect(0, 0, 3, 2))
	logo.Set(2, 1, color.White)
	var file bytes.Buffer
	if err := png.Encode(&file, logo); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func TestAPictureIsReadByItsContentWhateverItsEnding(t *testing.T) {
	path := filepath.Join(t.TempDir(), "logo.jpg")
	if err := os.WriteFile(path, encoded(t), 0o644); err != nil {
		t.Fatal(err)
	}
	logo, err := Read(path)
	if err != nil {
		t.Fatal(err)
	}
	if red, _, _, _ := logo.At(2, 1).RGBA(); red != 0xFFFF || logo.Bounds().Size() != image.Pt(3, 2) {
		t.Errorf("got %v, with the red %d", logo.Bounds(), red)
	}
}

func TestWhatIsNoUsablePictureIsRefusedByName(t *testing.T) {
	whole := encoded(t)
	for _, c := range []struct {
		name string
		data []byte
		want error
	}{
		{"text.png", []byte("hello"), notPicture},
		{"cut.png", whole[:len(whole)-20], notPicture},
		{"huge.gif", []byte("GIF89a\xff\xff\xff\xff\x00\x00\x00"), wrongSize},
	} {
		_, err := Decode(c.name, c.data)
		if !errors.Is(err, c.want) || !strings.HasPrefix(err.Error(), c.name) {
			t.Errorf("%s: got %v", c.name, err)
		}
	}
}

func TestShrinkKeepsTheShapeAndNeverEnlarges(t *testing.T) {
	for size, want := range map[image.Point]image.Point{{400, 100}: {40, 10}, {10, 20}: {10, 20}, {1, 900}: {1, 40}} {
		if got := Shrink(image.NewGray(image.Rectangle{Max: size}), 40).Rect.Size(); got != want {
			t.Errorf("%v becomes %v, want %v", size, got, want)
		}
	}
}
