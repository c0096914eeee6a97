package bundle

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"image/jpeg"
	"image/png"

	"gridarena/engine/picture"
	"gridarena/engine/tournament/internal/pages"
)

const (
	jpegQuality = 82
	// Each side is twice what the pages show, for a phone's screen.
	thumbnailSide, portraitSide = 224, 264
)

func addBoard(out *archive, m *pages.Match, board image.Image) error {
	m.PictureSize = board.Bounds().Size()
	if err := addJPEG(out, m.Picture(), board); err != nil {
		return err
	}
	return addJPEG(out, m.Thumbnail(), picture.Shrink(board, thumbnailSide))
}

func addJPEG(out *archive, name string, source image.Image) error {
	var data bytes.Buffer
	if err := jpeg.Encode(&data, source, &jpeg.Options{Quality: jpegQuality}); err != nil {
		return err
	}
	return out.add(name, data.Bytes())
}

func (e *export) addUsersPictures(out *archive) (err error) {
	e.Event.Logo, err = e.addUsersPicture(out, e.Logo, "pictures/logo", logoOn(e.Light))
	if err != nil {
		return err
	}
	for i, file := range e.Sponsors {
		name, err := e.addUsersPicture(out, file, fmt.Sprint("pictures/sponsor-", i+1), logoOn(true))
		if err != nil {
			return err
		}
		if name != "" {
			e.Event.Sponsors = append(e.Event.Sponsors, name)
		}
	}
	for _, team := range e.Event.Teams {
		team.Picture, err = e.addUsersPicture(out, e.Pictures[team.Name], "pictures/teams/"+team.Slug, portrait)
		if err != nil {
			return err
		}
	}
	return nil
}

// addUsersPicture returns its name in the site, or nothing. It is encoded anew, which drops a photo's place and time.
func (e *export) addUsersPicture(out *archive, file, stem string, prepare preparation) (name string, err error) {
	if file == "" {
		return "", nil
	}
	source, unreadable := picture.Read(file)
	if unreadable != nil {
		e.warn(pictureLeftOut.New(unreadable))
		return "", nil
	}
	var data bytes.Buffer
	if err := png.Encode(&data, prepare(source)); err != nil {
		return "", err
	}
	return stem + ".png", out.add(stem+".png", data.Bytes())
}

// preparation makes a user's picture fit its place on the pages.
type preparation func(source image.Image) image.Image

func portrait(source image.Image) image.Image { return picture.Shrink(source, portraitSide) }

// logoOn puts a logo on a plate if it would vanish on a light or a dark ground. Sponsors stand on white.
func logoOn(lightGround bool) preparation {
	const marginsAcross = 16
	return func(source image.Image) image.Image {
		logo := picture.Shrink(source, picture.LargestShown)
		if !picture.ToneOf(logo).VanishesOn(lightGround) {
			return logo
		}
		plate := color.White
		if lightGround {
			plate = color.Black
		}
		plated := image.NewRGBA(logo.Rect.Inset(-logo.Rect.Dx() / marginsAcross))
		draw.Draw(plated, plated.Rect, image.NewUniform(plate), image.Point{}, draw.Src)
		draw.Draw(plated, logo.Rect, logo, logo.Rect.Min, draw.Over)
		return plated
	}
}
