package director

import (
	"cmp"
	"slices"
)

// ladder is the ways to show one part of the show, each shorter than the one before.
type ladder struct {
	rungs []rung
	// at is the one that is chosen.
	at int
}

type rung struct {
	treatment
	seconds float64
}

func (l *ladder) offer(t treatment, seconds float64) {
	if len(l.rungs) == 0 || seconds < l.rungs[len(l.rungs)-1].seconds {
		l.rungs = append(l.rungs, rung{t, seconds})
	}
}

func (l *ladder) chosen() rung { return l.rungs[l.at] }

// cut is a step down one ladder.
type cut struct {
	ladder *ladder
	to     int
	loss   float64
}

func (c cut) saves() float64 { return c.ladder.rungs[c.to-1].seconds - c.ladder.rungs[c.to].seconds }

// fit makes the cuts that lose least until the ladders take no more than the time. The same cut
// loses more in a later round. What the last cut leaves over then goes to the latest of the others.
func fit(ladders []*ladder, seconds float64) {
	const lateLoss = 5
	var cuts []cut
	for i, l := range ladders {
		seconds -= l.rungs[0].seconds
		for to := 1; to < len(l.rungs); to++ {
			loss := l.rungs[to].loss + lateLoss*float64(i+1)/float64(len(ladders))
			cuts = append(cuts, cut{ladder: l, to: to, loss: loss})
		}
	}
	slices.SortStableFunc(cuts, func(a, b cut) int { return cmp.Compare(a.loss, b.loss) })
	made := 0
	for ; made < len(cuts) && seconds < 0; made++ {
		cuts[made].ladder.at = cuts[made].to
		seconds += cuts[made].saves()
	}
	for _, c := range slices.Backward(cuts[:made]) {
		// A round stays unwatched, or it would part the rounds around it, which share their standings.
		unwatched := c.ladder.chosen().rest == Standings
		if c.ladder.at == c.to && c.saves() <= seconds && !unwatched {
			c.ladder.at--
			seconds -= c.saves()
		}
	}
}
