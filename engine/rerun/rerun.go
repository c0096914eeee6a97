// Package rerun runs one recorded turn again.
package rerun

import (
	"cmp"
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"gridarena/engine"
	"gridarena/engine/internal/textfile"
	"gridarena/engine/match"
	"gridarena/engine/problem"
	"gridarena/engine/replay"
	"gridarena/engine/store"
)

// Turn is one seat's turn in a recorded match.
type Turn struct {
	Game         engine.Game
	Record       engine.Record
	Seat, Number int
}

// Outcome is the turn as it was and as it is now.
type Outcome struct {
	Old, New engine.Exchange
	// Rebuilt says that the program is not the one that played.
	Rebuilt bool
	// Warnings is the English of Notices.
	Warnings []string
	Notices  []*problem.Problem
	// Cuts is nil but in die cutting.
	Cuts *CutComparison
}

// Same reports whether the two answers say the same, and got the same verdict.
func (o Outcome) Same() bool {
	if o.Cuts != nil && o.Cuts.BothValid() {
		return o.Old.Verdict == o.New.Verdict && o.Cuts.FirstDifference == 0
	}
	sameWords := slices.Equal(strings.Fields(Text(o.Old.Answer)), strings.Fields(Text(o.New.Answer)))
	return o.Old.Verdict == o.New.Verdict && sameWords
}

// Text decodes a file, which may be nil.
func Text(f *engine.File) string {
	if f == nil {
		return ""
	}
	return textfile.Decode(f.Data)
}

// Check refuses a turn that there is not, or in which the seat was not asked.
func (t Turn) Check() error {
	if t.Number < 0 || t.Number >= len(t.Record.Turns) {
		return engine.NoSuchTurn.New(t.Number, len(t.Record.Turns))
	}
	if t.Record.Turns[t.Number].ExchangeOf(t.Seat) == nil {
		return notAsked.New(t.Record.Header.Players[t.Seat].Name, t.Number)
	}
	return nil
}

// Given returns what the seat was given: as recorded, or as the rules give it.
func (t Turn) Given() ([]engine.File, error) { return new(Inputs).Given(t) }

// Run asks the entrant, under the config's limits. Every other seat answers as it did.
func (t Turn) Run(ctx context.Context, entrant *match.Entrant, config match.Config) (Outcome, error) {
	if err := t.Check(); err != nil {
		return Outcome{}, err
	}
	if entrant.Human() || entrant.Remote() {
		return Outcome{}, notRunnable
	}
	config.Game, config.Seed = t.Game, t.Record.Header.Seed
	config.From = &match.Fork{Record: t.Record, Turn: t.Number, SameState: true}
	config.Turns = 1
	config.Settings = slices.Concat(t.Record.Header.Settings, match.UnhurriedIn(t.Game))
	config.Entrants = nil
	for range t.Record.Header.Players {
		config.Entrants = append(config.Entrants, match.Recorded())
	}
	config.Entrants[t.Seat] = entrant
	m, err := match.Open(ctx, config)
	if err != nil {
		return Outcome{}, err
	}
	defer m.Close()
	feed := replay.NewFeed(engine.Record{})
	if _, err := m.Play(ctx, feed); err != nil {
		return Outcome{}, err
	}
	again, _ := feed.Snapshot()
	if len(again.Turns) <= t.Number || again.Turns[t.Number].ExchangeOf(t.Seat) == nil {
		return Outcome{}, notAskedByRules
	}
	was := t.Record.Header.Players[t.Seat]
	otherBuiltin := was.SHA256 == "" && was.Bot != entrant.Bot
	outcome := Outcome{
		Old: *t.Record.Turns[t.Number].ExchangeOf(t.Seat), New: *again.Turns[t.Number].ExchangeOf(t.Seat),
		Rebuilt:  was.SHA256 != entrant.SHA256 || otherBuiltin,
		Warnings: m.Warnings(), Notices: m.Notices(),
	}
	reader, hasCuts := t.Game.(engine.CutReader)
	if !hasCuts {
		return outcome, nil
	}
	cuts, err := CompareCuts(reader, t.Record.Header.Map, outcome.Old.Answer, outcome.New.Answer)
	outcome.Cuts = &cuts
	return outcome, err
}

// SaveFiles writes what the program found into a folder. For a long-lived program that is
// stdin.txt, with every frame up to this one. The names are the game's, never the replay's.
func (t Turn) SaveFiles(dir string) error {
	if err := t.Check(); err != nil {
		return err
	}
	info := t.Game.Info()
	state, err := t.Record.Before(t.Game, 0)
	var files []engine.File
	var frames []byte
	for number := 0; number <= t.Number && err == nil && !state.Over(); number++ {
		for _, ask := range engine.QuickAsks(state) {
			if number == t.Number {
				ask = ask.Whole()
			}
			if ask.Seat == t.Seat {
				files = slices.Clone(ask.Given)
			}
		}
		if info.Link == engine.ByPipes {
			frames = append(frames, files[0].Data...)
			files = []engine.File{{Name: "stdin.txt", Data: frames}}
		}
		err = engine.Follow(state, t.Record.Turns[number])
	}
	for i, recorded := range t.Record.Turns[t.Number].ExchangeOf(t.Seat).Given {
		if i < len(files) && files[i].Name == recorded.Name {
			files[i].Data = recorded.Data
		}
	}
	if kept, _ := t.Record.KeptBefore(info.Files.Kept, t.Seat, t.Number); kept != nil && info.Files.Kept != "" {
		files = append(files, *kept)
	} else if info.Files.Kept != "" {
		_ = os.Remove(filepath.Join(dir, info.Files.Kept)) // one of an earlier save would mislead
	}
	for _, file := range files {
		writeErr := store.WriteFile(filepath.Join(dir, file.Name), file.Data)
		err = cmp.Or(err, writeErr)
	}
	return err
}
