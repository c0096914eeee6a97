package canvas

import (
	"image"
	"testing"
)

type stillLife struct {
	width   int
	place   Rect
	clip    Rect
	picture *Picture
}

func (s stillLife) draw(c *Canvas) {
	c.Begin(s.width, 360)
	c.Clipped(s.clip, func() { c.Picture(s.picture, s.picture.Pixels.Rect, s.place, Color{1, 1, 1, 1}) })
}

func TestOnlyTheSamePictureMatchesTheLastFrame(t *testing.T) {
	for _, test := range []struct {
		name   string
		change func(s *stillLife, c *Canvas)
		same   bool
	}{
		{"nothing changes", func(*stillLife, *Canvas) {}, true},
		{"a shape moves", func(s *stillLife, _ *Canvas) { s.place.X++ }, false},
		{"the clip shrinks", func(s *stillLife, _ *Canvas) { s.clip.W = 30 }, false},
		{"the window widens", func(s *stillLife, _ *Canvas) { s.width = 700 }, false},
		{"a picture's pixels change", func(s *stillLife, _ *Canvas) { s.picture.Version++ }, false},
		{"a new letter is drawn", func(_ *stillLife, c *Canvas) { c.Atlas.Changed = image.Rect(0, 0, 9, 9) }, false},
	} {
		scene := stillLife{
			width:   640,
			place:   Rect{10, 10, 90, 90},
			clip:    Rect{0, 0, 300, 300},
			picture: &Picture{Pixels: image.NewRGBA(image.Rect(0, 0, 2, 2))},
		}
		var c Canvas
		var last LastFrame
		scene.draw(&c)
		c.Atlas.Changed = image.Rectangle{} // as after a painter's upload
		last.Remember(&c)

		test.change(&scene, &c)
		scene.draw(&c)
		if got := last.Matches(&c); got != test.same {
			t.Errorf("when %s, Matches is %v", test.name, got)
		}
	}
}
