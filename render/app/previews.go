package app

import (
	"gridarena/engine/games"
	"gridarena/engine/replay"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/show"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

// previews plays each game's sample, for the home screen's cards.
type previews struct {
	shows    map[string]*show.Show
	language words.Language
}

func (p *previews) of(a *app, f *ui.Frame, game string) *show.Show {
	if p.shows == nil || p.language != f.Language {
		shows, language := map[string]*show.Show{}, f.Language
		p.shows, p.language = shows, language
		for _, name := range games.Names() {
			a.background(func() func(*ui.Frame) {
				r, err := replay.Open("sample:" + name)
				var s *show.Show
				if err == nil {
					s, _ = showReplay(r, language) // tests open every sample
				}
				return func(*ui.Frame) { shows[name] = s }
			})
		}
	}
	return p.shows[game]
}

// drawBoard draws a board as the broadcast would, shrunk into r. Of a duel it shows one side.
func drawBoard(f *ui.Frame, r canvas.Rect, b board.Board, at board.Moment) {
	f.Deaf(func() {
		f.Shrunk(r, 900*r.W/min(r.W, r.H), func(stage canvas.Rect) {
			if b.Traits().Duel {
				stage.W = 2*stage.W + 48
			}
			b.Draw(f, stage, at)
		})
	})
}
