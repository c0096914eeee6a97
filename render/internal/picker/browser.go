package picker

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"gridarena/engine/problem"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

const (
	dialogWidth  = 1200
	dialogHeight = 900
	chooseWidth  = 380
	iconWidth    = 64
)

type entry struct {
	name   string
	folder bool
}

// browser is the picker inside the window.
type browser struct {
	Request
	entries  []entry
	problem  error
	selected int
	scroll   ui.Scroll
}

func newBrowser(request Request) *browser {
	b := &browser{Request: request}
	b.enter(nearestExisting(request.Dir))
	return b
}

func isRoot(dir string) bool { return dir == filepath.Dir(dir) }

// nearestExisting goes up from a folder that is gone.
func nearestExisting(dir string) string {
	for !isRoot(dir) {
		if _, err := os.Stat(dir); err == nil {
			break
		}
		dir = filepath.Dir(dir)
	}
	return dir
}

func (b *browser) enter(dir string) {
	*b = browser{Request: b.Request}
	b.Dir = dir
	var folders, files []entry
	if !isRoot(dir) {
		folders = append(folders, entry{name: "..", folder: true})
	}
	listed, err := os.ReadDir(dir)
	if err != nil {
		b.problem = problem.At(dir, 0, err)
	}
	for _, e := range listed {
		name := e.Name()
		info, err := os.Stat(filepath.Join(dir, name)) // which follows links
		switch {
		case err != nil || strings.HasPrefix(name, "."):
		case info.IsDir():
			folders = append(folders, entry{name: name, folder: true})
		case b.takesFile(name):
			files = append(files, entry{name: name})
		}
	}
	b.entries = slices.Concat(folders, files)
}

func (r Request) takesFile(name string) bool {
	if r.Folder {
		return false
	}
	extension := strings.ToLower(strings.TrimPrefix(filepath.Ext(name), "."))
	return r.Extensions == nil || slices.Contains(r.Extensions, extension)
}

func (b *browser) Update(f *ui.Frame) (path string, done bool) {
	dropped, isFolder := takeDrop(f)
	switch {
	case dropped == "":
	case isFolder == b.Folder:
		return dropped, true
	case isFolder:
		b.enter(dropped)
	default:
		b.enter(filepath.Dir(dropped))
	}
	area, closed := f.Dialog(b.Title, dialogWidth, dialogHeight)
	f.Label(norm.NFC.String(b.Dir), area.CutTop(ui.HeadingHeight), f.Quiet(ui.Smallest))
	if b.problem != nil {
		f.Brief(f.Problem(b.problem), area.CutTop(ui.HeadingHeight), f.Body(ui.Smallest).In(f.Theme.Danger))
	}
	if b.Folder {
		footer := area.CutBottom(ui.FooterHeight)
		area.CutBottom(ui.Gap)
		if f.Button(footer.CutRight(chooseWidth), ui.Button{Text: f.T("Choose this folder"), Primary: true}) {
			return b.Dir, true
		}
	}
	chosen := b.handleKeys(f, area.H)
	f.List("files", area, &b.scroll, len(b.entries), ui.RowHeight, func(i int, r canvas.Rect) {
		b.entries[i].draw(f, r, i == b.selected)
		if f.Clicked(r) {
			b.selected = i
			chosen = true
		}
	})
	if !chosen || len(b.entries) == 0 {
		return "", closed
	}
	selected := b.entries[b.selected]
	path = filepath.Join(b.Dir, selected.name)
	if !selected.folder {
		return path, true
	}
	b.enter(path)
	f.DropFocus()
	return "", false
}

func (e entry) draw(f *ui.Frame, r canvas.Rect, selected bool) {
	if f.Singled(r, selected) {
		f.Box(r, ui.FieldCorner, f.Theme.Raised)
	}
	icon, color := ui.IconFile, f.Theme.Dim
	if e.folder {
		icon, color = ui.IconFolder, f.Theme.Accent
	}
	f.Shape(icon, r.CutLeft(iconWidth).Center(), ui.IconSize, 0, color)
	f.Label(norm.NFC.String(e.name), r, f.Body(ui.TextLarge))
}

func (b *browser) handleKeys(f *ui.Frame, height float64) (chosen bool) {
	b.selected = b.scroll.Select(f, b.selected, len(b.entries), ui.RowHeight, height)
	if f.Pressed("Backspace") {
		b.enter(filepath.Dir(b.Dir))
	}
	return f.Pressed("Enter")
}
