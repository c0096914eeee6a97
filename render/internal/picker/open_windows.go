package picker

import (
	"errors"
	"runtime"

	"github.com/sqweek/dialog"

	"gridarena/render/internal/ui"
)

type answer struct {
	path string
	err  error
}

// native falls back on the browser when the system's dialog fails.
type native struct {
	request  Request
	answers  chan answer
	fallback Picker
}

func open(request Request) Picker {
	n := &native{request: request, answers: make(chan answer, 1)}
	go func() {
		runtime.LockOSThread() // the dialog pumps this thread's messages
		var a answer
		if request.Folder {
			a.path, a.err = dialog.Directory().Title(request.Title).SetStartDir(request.Dir).Browse()
		} else {
			files := dialog.File().Title(request.Title).SetStartDir(request.Dir)
			if request.Extensions != nil {
				files = files.Filter(request.Title, request.Extensions...)
			}
			a.path, a.err = files.Filter("*.*", "*").Load()
		}
		n.answers <- a
	}()
	return n
}

func (n *native) Update(f *ui.Frame) (string, bool) {
	if n.fallback != nil {
		return n.fallback.Update(f)
	}
	select {
	case a := <-n.answers:
		if a.err == nil || errors.Is(a.err, dialog.ErrCancelled) {
			return a.path, true
		}
		n.fallback = newBrowser(n.request)
	default:
		f.Dim()
		f.Text(f.T("Choose in the dialog that has opened."), f.Bounds().Center(), f.Body(36).Centered())
	}
	return "", false
}
