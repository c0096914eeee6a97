package workshop

import (
	"os"
	"path/filepath"

	"gridarena/engine/batch"
	"gridarena/engine/store"
)

const marksFile = "marks.json"

// marks is what a history knows beyond its versions.
type marks struct {
	// Best has not been beaten since it beat the best before it.
	Best int `json:"best"`
	// Shown and Base are what the user chose to compare, as in an order.
	Shown int `json:"shown,omitempty"`
	Base  int `json:"base,omitempty"`
}

func readMarks(dir string) marks {
	m, err := store.ReadJSON[marks](filepath.Join(dir, marksFile), largestFile)
	if err != nil {
		return marks{} // the oldest version is then the one to beat
	}
	return m
}

func (h *history) mark(m marks) {
	if m != h.marks {
		h.marks = m
		_ = writeJSON(filepath.Join(h.dir, marksFile), m) // a disk that fails stops the matches too
	}
}

// best is nil while there is no version.
func (h *history) best() *version {
	if v := h.find(h.marks.Best); v != nil || len(h.versions) == 0 {
		return v
	}
	return h.versions[0]
}

// usualBase is the version that was the best when v was saved, or else the one before it, or nil.
func (h *history) usualBase(v *version) *version {
	if base := h.find(v.Against); base != nil {
		return base
	}
	return h.before(v.number)
}

// markBest hands the title on when a verdict says that its holder is the worse of two.
func (r *run) markBest(verdict batch.Verdict) {
	h := r.workshop.history
	best := h.best()
	switch {
	case verdict == batch.Better && r.base == best:
		best = r.subject
	case verdict == batch.Worse && r.subject == best:
		best = r.base
	}
	h.mark(marks{Best: best.number, Shown: r.order.version, Base: r.order.base})
}

// sourceDir is where the user finds the files as they were saved, with nothing that arena built.
func (v *version) sourceDir() string {
	own := filepath.Join(v.dir, ownFolder)
	if _, err := os.Stat(own); err == nil {
		return own
	}
	return filepath.Join(v.programDir(), "files")
}
