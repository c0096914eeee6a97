package canvas

import "image"

// Caption tells OnCaption of a text that is, or names what is, at a place. It draws nothing.
func (c *Canvas) Caption(text string, at Point) {
	if c.OnCaption == nil || text == "" || !c.Visible(at) {
		return
	}
	pixel := at.Times(c.scale)
	c.OnCaption(text, image.Pt(int(pixel.X), int(pixel.Y)))
}
