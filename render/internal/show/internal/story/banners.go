package story

import "slices"

// BannerSeconds is how long a banner stands, unless the next one takes its place.
const BannerSeconds = 2.0

// Banners returns the marks whose banners stand at a position, and their age in seconds. They are
// the latest, and more than one only if they began together. A banner that would cut a weightier
// one short is left out, and so is one in fast play, where it would point at what is long gone.
func (s *Story) Banners(position float64, pace Pace) (marks []Mark, age float64) {
	// However fast the play, a banner ages at least a second in every staleAfter of the match's own.
	const protectedSeconds, staleAfter = 1.2, 3
	now, matchNow := s.Time(position, pace), s.Time(position, Even)
	ageOf := func(m Mark) float64 { return now - s.Time(m.Position(), pace) }
	var recent []Mark
	for _, m := range slices.Backward(s.begun(position)) {
		if ageOf(m) > BannerSeconds+protectedSeconds {
			break
		}
		if m.Banner != "" && !s.Fast(m.Step, pace) {
			recent = append(recent, m)
		}
	}
	for _, m := range recent {
		yields := slices.ContainsFunc(recent, func(other Mark) bool {
			earlier := ageOf(other) - ageOf(m)
			return other.Weight > m.Weight && earlier >= 0 && earlier < protectedSeconds
		})
		together := len(marks) == 0 || m.Position() == marks[0].Position()
		worn := max(ageOf(m), (matchNow-s.Time(m.Position(), Even))/staleAfter)
		if !yields && together && worn < BannerSeconds {
			marks = append(marks, m)
			age = worn
		}
	}
	slices.Reverse(marks)
	return marks, age
}
