package home

import (
	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/replay"
	"gridarena/render/internal/canvas"
	matchscreen "gridarena/render/internal/screens/match"
	"gridarena/render/internal/screens/setup"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/show"
	"gridarena/render/internal/thumbnail"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

// previews plays each game's sample, for the home screen's cards.
type previews struct {
	shows    map[string]*show.Show
	language words.Language
	// idleSeconds is how long the screen has been in view since the user last did anything.
	idleSeconds float64
}

// restSeconds is how long the samples play to nobody, before they leave the computer in peace.
const restSeconds = 60

func (p *previews) followInput(f *ui.Frame) {
	if f.Input.Moved || f.Input.Pressed || len(f.Input.Keys) > 0 {
		p.idleSeconds = 0
	}
	p.idleSeconds += f.Elapsed
}

func (p *previews) areResting() bool { return p.idleSeconds > restSeconds }

// of returns nil while a game's sample is being read.
func (p *previews) of(a *shell.Shell, f *ui.Frame, game string) *show.Show {
	if p.shows == nil || p.language != f.Language {
		p.read(a, f.Language)
	}
	return p.shows[game]
}

func (p *previews) read(a *shell.Shell, language words.Language) {
	shows := map[string]*show.Show{} // of its own, so that a late one in another language lands elsewhere
	p.shows, p.language = shows, language
	for _, name := range games.Names() {
		a.Background(func() func(*ui.Frame) {
			r, err := replay.Open("sample:" + name)
			var s *show.Show
			if err == nil {
				s, _ = show.OfReplay(r, language) // tests open every sample
			}
			return func(*ui.Frame) { shows[name] = s }
		})
	}
}

func (h *screen) drawGame(a *shell.Shell, f *ui.Frame, card canvas.Rect, game engine.Game) {
	const goalHeight, watchHeight = 88, 48
	info := game.Info()
	f.Card(card)
	if f.Over(card) {
		f.Outline(card, ui.Corner, ui.Stroke, f.Theme.Accent)
	}
	picture := card.Inset(ui.Gap)
	watch := picture.CutBottom(watchHeight)
	goal := picture.CutBottom(goalHeight)
	title := picture.CutBottom(ui.HeadingHeight)
	f.Fitted(f.T(info.Title), title.Off(0, ui.SmallGap/2), f.Strong(ui.TextHeading), ui.Smallest)
	if s := h.previews.of(a, f, info.Name); s != nil {
		if !h.previews.areResting() {
			playInLoop(s, f.Elapsed)
		}
		b, at := s.Board()
		thumbnail.Board(f, picture, b, at)
		f.Fitted(b.Traits().Goal, goal.Off(0, -ui.SmallGap/2), f.Quiet(ui.TextNote), ui.TextTiny)
	}
	if f.Button(watch, ui.Button{Text: f.T("Watch a demo"), Icon: ui.IconEye}) {
		matchscreen.OpenDemo(a, game)
	} else if f.Clicked(card) {
		setup.OpenQuickMatch(a, a.Prefs.Quick.ForGame(info))
	}
}

// playInLoop leaves out the opening, the empty first turns and the result.
func playInLoop(s *show.Show, elapsed float64) {
	const skippedShare, lastHold = 0.2, 0.3
	b, _ := s.Board()
	steps := float64(b.Steps())
	s.Player.Advance(elapsed)
	position := s.Player.Position()
	if position < 1 || position > steps+lastHold {
		s.Player.Seek(max(steps*skippedShare, 1))
	}
}
