package picker

import (
	"gridarena/engine/logbook"
	"gridarena/render/internal/desktop"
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
		path, err := desktop.AskPath(desktop.Question(request))
		n.answers <- answer{path, err}
	}()
	return n
}

func (n *native) Update(f *ui.Frame) (string, bool) {
	if n.fallback != nil {
		return n.fallback.Update(f)
	}
	select {
	case a := <-n.answers:
		if a.err == nil {
			return a.path, true
		}
		logbook.Add("the system's file dialog failed: " + a.err.Error())
		n.fallback = newBrowser(n.request)
	default:
		f.Dim()
		f.Text(f.T("Choose in the dialog that has opened."), f.Bounds().Center(), f.Body(ui.TextCallout).Centered())
	}
	return "", false
}
