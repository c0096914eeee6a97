package draft

import (
	"bytes"
	"slices"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"
)

// alphabet orders names as a Vietnamese dictionary does, which suits English too, with 2 before 10.
type alphabet struct {
	collator *collate.Collator
	// keys holds each name's, as the list is sorted in every frame.
	keys map[string][]byte
}

func (a *alphabet) key(name string) []byte {
	if a.collator == nil {
		a.collator = collate.New(language.Vietnamese, collate.Numeric)
		a.keys = map[string][]byte{}
	}
	if a.keys[name] == nil {
		a.keys[name] = bytes.Clone(a.collator.KeyFromString(new(collate.Buffer), name))
	}
	return a.keys[name]
}

// Shown returns the rows as the list shows them: by name, unless their order means something.
// Rows, whose order the event file gets, stays as it is.
func (d *Draft) Shown() []*Row {
	if d.Ordered() {
		return d.Rows
	}
	keys := make(map[*Row][]byte, len(d.Rows))
	for _, row := range d.Rows {
		keys[row] = d.alphabet.key(row.PlayingName())
	}
	return slices.SortedStableFunc(slices.Values(d.Rows), func(a, b *Row) int { return bytes.Compare(keys[a], keys[b]) })
}

// SetListed chooses between a draw by lot and one as listed. That starts from the order in view,
// unless the list has been arranged before.
func (d *Draft) SetListed(listed bool) {
	if listed && !d.arranged {
		d.Rows = d.Shown()
		d.arranged = true
	}
	d.Listed = listed
}
