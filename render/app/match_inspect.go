package app

import (
	"cmp"
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"gridarena/engine"
	"gridarena/engine/match"
	"gridarena/engine/replay"
	"gridarena/engine/rerun"
	"gridarena/engine/store"
	"gridarena/engine/tournament"
	"gridarena/render/internal/inspect"
	"gridarena/render/internal/picker"
	"gridarena/render/internal/show"
	"gridarena/render/internal/ui"
)

func (m *matchScreen) inspect(a *app, f *ui.Frame) (show.Request, error) {
	if m.inspector == nil {
		m.inspector = inspect.New(m.show)
	}
	page := f.Bounds().Pad(ui.Margin-8, 14)
	action, request, err := m.inspector.Update(f, page)
	turn := m.inspector.Turn()
	name := strings.TrimSuffix(filepath.Base(cmp.Or(m.path, m.show.Info().Name)), replay.Extension)
	name = store.FileName(name, 80)
	switch action {
	case inspect.RunAgain:
		if bot := match.BotOf(turn.Record.Header.Players[turn.Seat]); bot != "" {
			a.runAgain(f, turn, bot)
		} else {
			a.pickRerunBot(f, turn)
		}
	case inspect.SaveFiles:
		dir := filepath.Join(store.Home(), "turns", fmt.Sprintf("%s_seat-%d_turn-%d", name, turn.Seat+1, turn.Number))
		a.saved(f, dir, turn.SaveFiles(dir))
	case inspect.PlayOn:
		o := form{Game: turn.Record.Header.Game}
		for _, player := range turn.Record.Header.Players {
			o.Bots = append(o.Bots, tournament.Entrant{Name: player.Name, Bot: cmp.Or(match.BotOf(player), "builtin:best")})
		}
		s := newSetup(a, o, false)
		s.fork = &match.Fork{Record: turn.Record, Turn: turn.Number}
		m.show.Player.Pause()
		a.push(s)
	case inspect.SavePublic:
		path := store.Unused(filepath.Join(replayDir(), name+"_public"+replay.Extension))
		a.saved(f, path, replay.Save(path, turn.Record.ForPublic()))
	}
	return request, err
}

func (a *app) pickRerunBot(f *ui.Frame, turn rerun.Turn) {
	a.pickBot(f, turn.Game, func(f *ui.Frame, bot string) { a.runAgain(f, turn, bot) })
}

// pickBot asks for one program. In a game with several, a program's folder is the bot.
func (a *app) pickBot(f *ui.Frame, game engine.Game, then func(f *ui.Frame, bot string)) {
	a.pick(picker.Request{Title: f.T("Program"), Dir: a.prefs.BotDir}, func(f *ui.Frame, path string) {
		if slices.ContainsFunc(game.Info().Roles, func(role string) bool { return strings.EqualFold(role, match.NameOf(path)) }) {
			path = filepath.Dir(path)
		}
		then(f, path)
	})
}

func (a *app) runAgain(f *ui.Frame, turn rerun.Turn, bot string) {
	header := turn.Record.Header
	a.wait(f.T("Running the turn again…"), func(ctx context.Context) func(*ui.Frame) {
		var outcome rerun.Outcome
		entrant, err := match.Prepare(ctx, turn.Game, header.Players[turn.Seat].Name, bot)
		if err == nil {
			defer entrant.Close()
			outcome, err = turn.Run(ctx, entrant, match.Config{TimeLimit: header.TimeLimit, MemoryLimit: header.MemoryLimit})
		}
		return func(f *ui.Frame) {
			if err != nil {
				a.problem(f.T("The turn could not be run"), err)
			} else {
				a.compare(turn, bot, outcome)
			}
		}
	})
}

// compare shows the old and the new answer side by side.
func (a *app) compare(turn rerun.Turn, bot string, outcome rerun.Outcome) {
	var panes [2]ui.Pane
	var texts [2]string
	for i, e := range []engine.Exchange{outcome.Old, outcome.New} {
		texts[i] = inspect.Text(cmp.Or(e.Answer, &engine.File{}))
		for _, file := range e.Wrote {
			texts[i] += fmt.Sprintf("\n── %s ──\n%s", file.Name, inspect.Text(&file))
		}
	}
	a.show(func(f *ui.Frame) bool {
		area, closed := f.Dialog(map[bool]string{true: f.T("The same answer"), false: f.T("A different answer")}[outcome.Same()], 1700, 900)
		bar := area.CutBottom(60)
		again := tool(f, &bar, ui.Button{Text: f.T("Run this turn again"), Primary: true})
		other := tool(f, &bar, ui.Button{Text: f.T("Another program")})
		f.Fitted(f.Message(strings.Join(append([]string{bot}, outcome.Warnings...), "; ")), bar, f.Quiet(22), 18)
		for i, e := range []engine.Exchange{outcome.Old, outcome.New} {
			r, color := area.Column(i, 2, ui.Margin), f.Theme.Good
			if e.Verdict != engine.OK {
				color = f.Theme.Danger
			}
			verdict, usage := inspect.Verdict(f.Language, e, turn.Record.Header)
			f.Label([]string{f.T("In the replay"), f.T("Now")}[i], r.CutTop(44), f.Strong(30))
			f.Fitted(verdict, r.CutTop(66), f.Strong(ui.Smallest).In(color), 18)
			f.Label(usage, r.CutTop(34), f.Quiet(22))
			r = r.Pad(0, 12)
			f.Box(r, 12, f.Theme.Ground)
			f.Pane(fmt.Sprint("answer ", i), r.Inset(14), &panes[i], texts[i])
		}
		if again {
			a.runAgain(f, turn, bot)
		} else if other {
			a.pickRerunBot(f, turn)
		}
		return closed || again || other
	})
}
