package diecut

import "sort"

const (
	// snapshotWork is about how many pieces move between two snapshots, which bounds a seek.
	snapshotWork = 2 << 20
	// mostSnapshots bounds the memory. A longer answer has them further apart.
	mostSnapshots = 1200
)

// Timeline gives the board after any number of an answer's cuts. It is not safe for concurrent use.
type Timeline struct {
	Ops []Op
	// mismatches holds the count before the first cut, and after each.
	mismatches []int32
	snapshots  []snapshot
	cutter     *Cutter
	done       int
}

// snapshot packs four pieces into a byte.
type snapshot struct {
	done   int
	packed []byte
}

// NewTimeline plays valid ops once.
func (p *Problem) NewTimeline(ops []Op) *Timeline {
	t := &Timeline{Ops: ops, cutter: p.NewCutter(), mismatches: make([]int32, 1, len(ops)+1)}
	work := func(op Op) int { return 1024 + p.Reach(op).Dx()*p.Reach(op).Dy() }
	total := 0
	for _, op := range ops {
		total += work(op)
	}
	t.mismatches[0] = int32(p.Start.Mismatches(p.Goal))
	t.takeSnapshot()
	since := 0
	for _, op := range ops {
		reach := p.Reach(op)
		within := func() (count int) {
			for y := reach.Min.Y; y < reach.Max.Y; y++ {
				count += differing(t.cutter.Row(y)[reach.Min.X:reach.Max.X], p.Goal.Row(y)[reach.Min.X:])
			}
			return count
		}
		before := within()
		t.cutter.Cut(op)
		t.mismatches = append(t.mismatches, t.mismatches[t.done]+int32(within()-before))
		t.done++
		since += work(op)
		if since >= max(snapshotWork, total/mostSnapshots) {
			since = 0
			t.takeSnapshot()
		}
	}
	return t
}

func (t *Timeline) takeSnapshot() {
	packed := make([]byte, (len(t.cutter.Cells)+3)/4)
	for i, piece := range t.cutter.Cells {
		packed[i/4] |= piece << (i % 4 * 2)
	}
	t.snapshots = append(t.snapshots, snapshot{t.done, packed})
}

// Mismatches returns the count after so many cuts, or after all if there are fewer.
func (t *Timeline) Mismatches(cuts int) int { return int(t.mismatches[min(cuts, len(t.Ops))]) }

// Seek returns the board after so many cuts, or after all. It is valid until the next call.
func (t *Timeline) Seek(cuts int) Board {
	cuts = min(cuts, len(t.Ops))
	next := sort.Search(len(t.snapshots), func(i int) bool { return t.snapshots[i].done > cuts })
	nearest := t.snapshots[next-1]
	if t.done > cuts || t.done < nearest.done {
		t.done = nearest.done
		for i := range t.cutter.Cells {
			t.cutter.Cells[i] = nearest.packed[i/4] >> (i % 4 * 2) & 3
		}
	}
	for ; t.done < cuts; t.done++ {
		t.cutter.Cut(t.Ops[t.done])
	}
	return t.cutter.Board
}
