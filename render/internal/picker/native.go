package picker

import (
	"context"

	"gridarena/engine/logbook"
	"gridarena/render/internal/ui"
)

type answer struct {
	path string
	err  error
}

// native waits for the system's dialog. It falls back on the browser when that fails, or never shows.
type native struct {
	request     Request
	answers     chan answer
	closeDialog context.CancelFunc
	fallback    Picker
}

func newNative(request Request, ask func(context.Context) (string, error)) *native {
	ctx, cancel := context.WithCancel(context.Background())
	n := &native{request: request, answers: make(chan answer, 1), closeDialog: cancel}
	go func() {
		defer cancel()
		path, err := ask(ctx)
		n.answers <- answer{path, err}
	}()
	return n
}

func (n *native) Update(f *ui.Frame) (path string, done bool) {
	if n.fallback != nil {
		return n.fallback.Update(f)
	}
	dropped, isFolder := takeDrop(f)
	if dropped != "" && isFolder == n.request.Folder {
		n.closeDialog()
		return dropped, true
	}
	select {
	case a := <-n.answers:
		if a.err == nil {
			return a.path, true
		}
		logbook.Add("the system's file dialog failed: " + a.err.Error())
		n.fallback = newBrowser(n.request)
		return "", false
	default:
		return "", n.drawWaiting(f)
	}
}

func (n *native) drawWaiting(f *ui.Frame) (cancelled bool) {
	area, closed := f.Dialog(n.request.Title, ui.NarrowDialog, ui.DialogChrome+2*ui.LineHeight+ui.FooterChrome)
	footer := area.CutBottom(ui.FooterHeight)
	f.Paragraph(f.T("Choose in the dialog that has opened."), &area, f.Body(ui.TextLarge))
	cancelled = f.Tool(&footer, ui.Button{Text: f.T("Cancel")})
	if f.Tool(&footer, ui.Button{Text: f.T("I see no dialog")}) {
		n.closeDialog()
		n.fallback = newBrowser(n.request)
	}
	if cancelled || closed {
		n.closeDialog()
		return true
	}
	return false
}
