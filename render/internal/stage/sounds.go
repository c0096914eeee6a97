package stage

import (
	"gridarena/render/internal/scene"
	"gridarena/render/internal/sound"
	"gridarena/render/internal/words"
)

// timedTune is a sound at a moment of a scene.
type timedTune struct {
	at   float64
	tune sound.Tune
}

// Sounds returns those that start from one age of a scene up to another.
func (s *Stage) Sounds(of *scene.Scene, language words.Language, from, to float64) (tunes []sound.Tune) {
	switch of.Kind {
	case scene.Match, scene.Highlights:
		tunes = s.matchSounds(of, language, from, to)
	case scene.Wall, scene.Race:
		tunes = s.wallSounds(of, language, from, to)
	}
	for _, timed := range tunesOf(of) {
		if from <= timed.at && timed.at < to {
			tunes = append(tunes, timed.tune)
		}
	}
	return tunes
}

func (s *Stage) matchSounds(of *scene.Scene, language words.Language, from, to float64) (tunes []sound.Tune) {
	for _, r := range s.recordingsOf(of, language) {
		if r.show == nil {
			continue
		}
		if tune, heard := r.show.SoundBetween(r.show.PositionAt(from), r.show.PositionAt(to)); heard {
			tunes = append(tunes, tune)
		}
	}
	return tunes
}

// wallSounds chimes for each match that ends.
func (s *Stage) wallSounds(of *scene.Scene, language words.Language, from, to float64) (tunes []sound.Tune) {
	before := s.wallPositions(of, language, from)
	now := s.wallPositions(of, language, to)
	for i, r := range s.recordings {
		if before[i] <= r.steps() && now[i] > r.steps() {
			tunes = append(tunes, sound.Chime)
		}
	}
	return tunes
}

func tunesOf(of *scene.Scene) (timed []timedTune) {
	switch of.Kind {
	case scene.Match, scene.Highlights, scene.Wall, scene.Race:
		return []timedTune{{0, sound.Start}}
	case scene.Title, scene.Versus:
		return []timedTune{{fadeSeconds, sound.Chime}}
	case scene.Draw:
		return drawTicks(of)
	case scene.Results:
		for i := range of.Matches {
			timed = append(timed, timedTune{resultAt(i, len(of.Matches)), sound.Tick})
		}
	case scene.Award:
		if of.Rank == 1 {
			return []timedTune{{0, sound.Start}, {namedAt, sound.Fanfare}}
		}
		return []timedTune{{0, sound.Start}, {namedAt, sound.Hurrah}}
	case scene.Podium:
		return []timedTune{{namedAt, sound.Fanfare}}
	case scene.Break:
		if of.Seconds > 0 {
			return []timedTune{{of.Seconds, sound.Start}}
		}
	}
	return timed
}

// drawTicks has one for each name, where the draw fits one page.
func drawTicks(of *scene.Scene) (ticks []timedTune) {
	lists := drawnLists(of.After)
	layout := layOutLists(lists)
	if layout.perPage != len(lists) {
		return nil
	}
	places := layout.rows * len(lists)
	for place := range places {
		ticks = append(ticks, timedTune{drawnAt(place, places, of.Seconds), sound.Tick})
	}
	return ticks
}
