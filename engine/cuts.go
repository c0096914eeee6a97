package engine

// CutReader is a Game in which a match is one answer: a list of cuts, each of which changes the board.
type CutReader interface {
	// ReadCuts fails only for a bad map. An answer that is nil or refused has no cuts.
	ReadCuts(m Map, answer *File) (Cuts, error)
}

// Cuts is one answer to one map.
type Cuts interface {
	// Valid is false for an answer that is missing or refused.
	Valid() bool
	Len() int
	// Cut writes a cut, counted from 0, with the answer's own keys. Cuts that differ read differently.
	Cut(i int) string
	// Mismatches counts the cells that differ from the goal after the last cut.
	Mismatches() int
	// MapAfter returns a map that starts from the board after so many cuts.
	MapAfter(count int) (text string)
}
