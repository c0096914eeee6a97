package engine

// Format is how an event's matches are arranged.
type Format string

// The formats.
const (
	// League is a round robin, and then two matches of the best four on secret maps.
	League     Format = "league"
	RoundRobin Format = "round-robin"
	Knockout   Format = "knockout"
	// Groups is round robins in groups, and then a knockout of the best of each.
	Groups Format = "groups"
	// Heats seats many entrants at once. Trials seats each alone, on the same seeds.
	Heats  Format = "heats"
	Trials Format = "trials"
)

// EventRules are a rule book's rules for an event.
type EventRules struct {
	Format Format
	// Matches is how many a pairing has. More wins take the pairing, unless it is Summed: then the
	// sums decide in Order, and its last match is on a secret map.
	Matches int
	Summed  bool
	// Decisive pairings are never drawn, even in a round robin.
	Decisive bool
	// Order compares figures that are summed over matches.
	Order []Criterion
	// Qualify is the figure that an entrant needs at least one of to go on, if any.
	Qualify string
}

// ScoreFigure names a standing's Score among its Figures.
const ScoreFigure = "score"

// Criterion is a figure of which more is better, or else Fewer.
type Criterion struct {
	Figure string
	Fewer  bool
}

// Margin is by how much a is ahead of b in the figure.
func (c Criterion) Margin(a, b Standing) int {
	margin := a.Figures[c.Figure] - b.Figures[c.Figure]
	if c.Figure == ScoreFigure {
		margin = a.Score - b.Score
	}
	if c.Fewer {
		return -margin
	}
	return margin
}

// Lead is by how much a is ahead of b in the first figure of Order that parts them, or 0.
func (r EventRules) Lead(a, b Standing) int {
	for _, criterion := range r.Order {
		if margin := criterion.Margin(a, b); margin != 0 {
			return margin
		}
	}
	return 0
}

// Formats lists those that suit the game, its rule book's first.
func (i Info) Formats() []Format {
	formats := []Format{i.Event.Format}
	for _, f := range []Format{RoundRobin, Knockout, Groups} {
		if i.CheckSeats(2) == nil && f != i.Event.Format {
			formats = append(formats, f)
		}
	}
	return formats
}
