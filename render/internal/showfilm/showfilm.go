// Package showfilm writes an event's show as a film, or its run of show as JSON.
package showfilm

import (
	"cmp"
	"context"
	"encoding/json"
	"math"
	"slices"

	"gridarena/engine/picture"
	"gridarena/engine/problem"
	"gridarena/engine/store"
	"gridarena/engine/tournament"
	"gridarena/render/internal/film"
	"gridarena/render/internal/scene"
	"gridarena/render/internal/stage"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

// Show is a recap whose items have their lengths.
type Show struct {
	// Seconds is the length of all of it.
	Seconds  float64
	Lines    []tournament.Line
	Scenes   []*scene.Scene
	Warnings []*problem.Problem
}

// Plan fits a recap to so many minutes, or with 0 to the event's own.
func Plan(ctx context.Context, recap *tournament.Recap, language words.Language, minutes float64) (*Show, error) {
	measured := map[string]float64{}
	timing := tournament.Timing{Minutes: minutes, MatchSeconds: stage.UsualSeconds(recap.Game.Name)}
	timing.Measure = func(replay string) (float64, error) {
		if err := ctx.Err(); err != nil {
			return 0, err
		}
		if seconds, known := measured[replay]; known {
			return seconds, nil
		}
		seconds, err := stage.MatchSeconds(replay)
		measured[replay] = seconds
		return seconds, err
	}
	event := scene.Event{Language: language, Game: recap.Game, Format: recap.Format, Details: recap.Details}
	s := &Show{}
	err := recap.Run(timing, func(item tournament.Item) {
		s.Seconds += item.Seconds
		s.Lines = append(s.Lines, item.Line)
		s.Scenes = append(s.Scenes, event.Of(item))
	})
	s.review(recap, cmp.Or(minutes, float64(recap.Details.ShowMinutes)))
	return s, err
}

func (s *Show) review(recap *tournament.Recap, minutes float64) {
	if !recap.IsOver {
		s.Warnings = append(s.Warnings, notOver.New())
	}
	if minutes > 0 && s.Seconds > 60*minutes {
		s.Warnings = append(s.Warnings, tooLong.New(int(s.Seconds), int(60*minutes)))
	}
	for _, path := range append(slices.Clone(recap.Details.Sponsors), recap.Details.Logo) {
		if path == "" {
			continue
		}
		if _, err := picture.Read(path); err != nil {
			s.Warnings = append(s.Warnings, noPicture.New(err))
		}
	}
}

type runOfShow struct {
	Seconds float64 `json:"seconds"`
	Items   []item  `json:"items"`
}

type item struct {
	Kind tournament.ItemKind `json:"kind"`
	// Matches holds those whose results the item gives, so each is in one item.
	Matches []string `json:"matches"`
	Seconds float64  `json:"seconds"`
	Heading string   `json:"heading"`
}

// WriteJSON writes the run of show.
func (s *Show) WriteJSON(path string) error {
	run := runOfShow{Seconds: s.Seconds}
	for i, line := range s.Lines {
		listed := item{Kind: line.Kind, Matches: []string{}, Seconds: line.Seconds, Heading: s.Scenes[i].Heading}
		if line.Kind != tournament.VersusItem {
			listed.Matches = append(listed.Matches, line.Matches...)
		}
		run.Items = append(run.Items, listed)
	}
	data, err := json.MarshalIndent(run, "", " ")
	if err != nil {
		return err
	}
	return store.WriteFile(path, append(data, '\n'))
}

// Reel draws the show at a size and a frame rate.
func (s *Show) Reel(f *ui.Frame, width, height, rate int) film.Reel {
	var st stage.Stage
	// The scene at that place has been on since start, and has been heard up to that age.
	var place int
	var start, heard float64
	draw := func(frame int) (film.Shot, error) {
		now := float64(frame) / float64(rate)
		for place+1 < len(s.Scenes) && now >= start+s.Scenes[place].Seconds {
			start += s.Scenes[place].Seconds
			place++
			heard = 0
		}
		on := s.Scenes[place]
		age := now - start
		f.Start(width, height)
		f.Now = age
		st.Draw(f, on, age)
		shot := film.Shot{Canvas: &f.Canvas, Sounds: st.Sounds(on, f.Language, heard, age)}
		heard = age
		return shot, st.Timing(on, f.Language).Err
	}
	return film.Reel{Frames: int(math.Floor(s.Seconds * float64(rate))), Draw: draw}
}
