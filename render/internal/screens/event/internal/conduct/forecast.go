package conduct

import (
	"cmp"
	"reflect"
	"slices"
	"strings"

	"gridarena/engine/problem"
	"gridarena/engine/tournament"
)

// NeedsReason reports whether a kind of decision is refused without one.
func NeedsReason(kind tournament.Kind) bool {
	return kind != tournament.Pause && kind != tournament.Resume && kind != tournament.Set
}

// WithReason gives the reason to the decisions that need one. With none, they can still be checked.
func WithReason(entries []tournament.Entry, reason string) []tournament.Entry {
	const toCome = "…"
	entries = slices.Clone(entries)
	for i, entry := range entries {
		if NeedsReason(entry.Kind) {
			entries[i].Reason = cmp.Or(strings.TrimSpace(reason), toCome)
		}
	}
	return entries
}

// Forecast keeps the preview of decisions current. It works in the background, since a preview
// reads the whole journal.
type Forecast struct {
	Effects []*problem.Problem
	Refusal error

	// Decisions are what it answers for, until changed is closed.
	Decisions []tournament.Entry
	changed   <-chan struct{}
	coming    chan Forecast
}

// Follow reports whether the forecast is that of these decisions.
func (f *Forecast) Follow(t *tournament.Tournament, entries []tournament.Entry) bool {
	select {
	case *f = <-f.coming:
	default:
	}
	matches := f.changed != nil && reflect.DeepEqual(f.Decisions, entries)
	isCurrent := matches && !f.isStale()
	if !isCurrent && f.coming == nil {
		coming := make(chan Forecast, 1)
		f.coming = coming
		go func() { coming <- forecastOf(t, entries) }()
	}
	return matches
}

func (f *Forecast) isStale() bool {
	select {
	case <-f.changed:
		return true
	default:
		return false
	}
}

func forecastOf(t *tournament.Tournament, entries []tournament.Entry) Forecast {
	f := Forecast{Decisions: entries, changed: t.Changed()}
	preview, err := t.Preview(WithReason(entries, "")...)
	f.Effects = preview.Effects
	f.Refusal = err
	for _, entry := range entries {
		if entry.Detail == tournament.ListenDetail && f.Refusal == nil {
			f.Refusal = t.CheckAddress(entry.Value)
		}
	}
	return f
}

// Interrupted returns the match that the hall is in the middle of, if the decisions set it aside. Else it is nil.
func (s *Session) Interrupted(entries []tournament.Entry) *tournament.Fixture {
	if s.Show.CanGoOn() {
		return nil
	}
	for _, entry := range entries {
		setsAside := entry.Kind == tournament.Replace || entry.Kind == tournament.Withdraw || entry.Kind == tournament.Disqualify
		i := slices.IndexFunc(s.Item.Fixtures, func(f tournament.Fixture) bool { return slices.Contains(f.Seats, entry.Entrant) })
		if setsAside && i >= 0 {
			return &s.Item.Fixtures[i]
		}
	}
	return nil
}
