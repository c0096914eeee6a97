package show

import "gridarena/engine/replay"

// Copier notes the match as it now stands. What it returns builds a second show of that, at its
// opening card, and may be called on another goroutine.
func (s *Show) Copier() func() (*Show, error) {
	record, language := s.record, s.language
	heading, verdict, view := s.Heading, s.Verdict, s.View
	pictures, outfits := s.Pictures, s.Outfits
	return func() (*Show, error) {
		second, err := OfReplay(&replay.Replay{Record: record}, language)
		if err != nil {
			return nil, err
		}
		second.Heading, second.Verdict, second.View = heading, verdict, view
		second.Pictures, second.Outfits = pictures, outfits
		return second, nil
	}
}
