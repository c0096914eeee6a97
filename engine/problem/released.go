package problem

import "sync"

// Released is a problem that a file holds only in English, as files of the first release do. Its
// kind is found by fitting the catalogue's own English to it. This is the one place that reads English.
func Released(english string) *Problem { return released.New(english) }

// asWritten is a recognised field whose value is known only as text.
type asWritten string

const (
	// longestReleased is more than any released verdict, and mostFittings bounds the work on a text that is none.
	longestReleased = 1000
	mostFittings    = 200_000
	mostRemembered  = 1024
)

// remembered spares a window the search in each frame.
var remembered struct {
	sync.Mutex
	problems map[string]*Problem
}

// recognised returns what a Released problem stands for. It is nil for any other, and for unknown English.
func (p *Problem) recognised() *Problem {
	if p.kind != released.Kind {
		return nil
	}
	english := valueOf[string](p, 0)
	if len(english) > longestReleased {
		return nil
	}
	remembered.Lock()
	defer remembered.Unlock()
	if known, ok := remembered.problems[english]; ok {
		return known
	}
	if remembered.problems == nil || len(remembered.problems) >= mostRemembered {
		remembered.problems = map[string]*Problem{}
	}
	known := recognise(english)
	remembered.problems[english] = known
	return known
}
