package rig

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"gridarena/engine/testkit"
)

const screenWidth, screenHeight = 1280, 720

// xServer is a private X server, with no window manager.
type xServer struct {
	name string
	// folder holds the screen's memory.
	folder string
	cmd    *exec.Cmd
}

func startXServer(folder string) (*xServer, error) {
	// It listens on an abstract socket alone, which leaves no file when it is killed.
	cmd := exec.Command("Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-nolisten", "unix", "-noreset",
		"-fbdir", folder, "-screen", "0", fmt.Sprintf("%dx%dx24", screenWidth, screenHeight))
	output, _ := cmd.StdoutPipe() // it fails only when stdout is set
	if err := cmd.Start(); err != nil {
		return nil, err
	}
	server := &xServer{folder: folder, cmd: cmd}
	number, err := bufio.NewReader(output).ReadString('\n')
	if err != nil {
		server.stop()
		return nil, fmt.Errorf("the X server did not start: %w", err)
	}
	server.name = ":" + strings.TrimSpace(number)
	return server, nil
}

func (s *xServer) stop() {
	_ = s.cmd.Process.Kill()
	_ = s.cmd.Wait()
}

// Display is a screen with a keyboard and a mouse. A test that has one must not be parallel, so
// that few windows are open at once.
type Display struct {
	server *xServer
	tb     testing.TB
}

// NewDisplay gives arena a display from now on.
func (a *Arena) NewDisplay() *Display {
	a.tb.Helper()
	NeedLinux(a.tb, "it drives an X server")
	Need(a.tb, "Xvfb", "xdotool")
	d := &Display{tb: a.tb, server: wineScreen}
	if !a.windows {
		var err error
		d.server, err = startXServer(a.tb.TempDir())
		testkit.Check(a.tb, err)
		a.tb.Cleanup(d.server.stop)
	}
	a.Env = append(a.Env, "DISPLAY="+d.server.name)
	d.MovePointer(image.Pt(screenWidth-1, screenHeight-1)) // the server draws the pointer into its screen
	return d
}

func (d *Display) xdotool(args ...string) (string, error) {
	cmd := exec.Command("xdotool", args...)
	cmd.Env = append(os.Environ(), "DISPLAY="+d.server.name, "LC_ALL=C.UTF-8")
	output, err := cmd.Output()
	return strings.TrimSpace(string(output)), err
}

// Do runs xdotool.
func (d *Display) Do(args ...string) string {
	d.tb.Helper()
	output, err := d.xdotool(args...)
	if err != nil {
		d.tb.Fatalf("xdotool %q: %v", args, err)
	}
	return output
}

// MovePointer takes a place on the screen.
func (d *Display) MovePointer(to image.Point) {
	d.tb.Helper()
	d.Do("mousemove", strconv.Itoa(to.X), strconv.Itoa(to.Y))
}

// AwaitTitle waits for a window whose title matches, and returns its id.
func (d *Display) AwaitTitle(pattern string) (id string) {
	d.tb.Helper()
	Eventually(d.tb, "a window called "+pattern, func() bool {
		found, _ := d.xdotool("search", "--onlyvisible", "--name", pattern)
		id, _, _ = strings.Cut(found, "\n")
		return id != ""
	})
	return id
}

// Place moves and sizes a window.
func (d *Display) Place(id string, area image.Rectangle) {
	d.tb.Helper()
	d.Do("windowsize", id, strconv.Itoa(area.Dx()), strconv.Itoa(area.Dy()))
	d.Do("windowmove", id, strconv.Itoa(area.Min.X), strconv.Itoa(area.Min.Y))
}

// Screenshot reads the screen from the server's memory, which is an XWD file.
func (d *Display) Screenshot() image.Image {
	d.tb.Helper()
	const headerSizeField, rowBytesField, colorsField, colorBytes = 0, 12, 19, 12
	data, err := os.ReadFile(filepath.Join(d.server.folder, "Xvfb_screen0"))
	testkit.Check(d.tb, err)
	field := func(i int) int { return int(binary.BigEndian.Uint32(data[4*i:])) }
	pixels := data[field(headerSizeField)+field(colorsField)*colorBytes:]
	shot := image.NewRGBA(image.Rect(0, 0, screenWidth, screenHeight))
	for y := range screenHeight {
		row := pixels[y*field(rowBytesField):]
		for x := range screenWidth {
			shot.SetRGBA(x, y, color.RGBA{B: row[4*x], G: row[4*x+1], R: row[4*x+2], A: 255})
		}
	}
	return shot
}

// keepScreen saves the screen in the project's bin folder, since no temporary file outlives the tests.
func (d *Display) keepScreen() {
	var picture bytes.Buffer
	testkit.Check(d.tb, png.Encode(&picture, d.Screenshot()))
	folder, _ := filepath.Abs("../../bin/failures")
	d.tb.Log("the screen is in", Write(d.tb, folder, d.tb.Name()+".png", picture.String()))
}

// Differing counts the pixels of the area in which two pictures clearly differ.
func Differing(a, b image.Image, area image.Rectangle) (count int) {
	apart := func(p, q uint32) bool { return max(p, q)-min(p, q) > 24<<8 }
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			r1, g1, b1, _ := a.At(x, y).RGBA()
			r2, g2, b2, _ := b.At(x, y).RGBA()
			if apart(r1, r2) || apart(g1, g2) || apart(b1, b2) {
				count++
			}
		}
	}
	return count
}
