package match

import (
	"cmp"
	"context"
	"path/filepath"

	"gridarena/engine"
	"gridarena/engine/internal/adapter/files"
	"gridarena/engine/internal/handin"
	"gridarena/engine/internal/proc"
	"gridarena/engine/internal/textfile"
	"gridarena/engine/problem"
)

// Offer is a bot as it is entered.
type Offer struct {
	// Name is made up from the bot's when it is empty.
	Name, Bot string
	// Entry, when set, is the file of the hand-in that plays: one of the candidates.
	Entry string
	// Unconfined is the organiser's decision on a program that fails in the sandbox, or nil for none yet.
	Unconfined *bool
	// Event is nil outside an event.
	Event *Surroundings
}

// Surroundings are the parts of an event that a program is never given.
type Surroundings struct {
	// Rivals are the entrants' bots, and may include the program's own.
	Rivals []string
	// Private are the event file, its maps, its roster and its folder.
	Private []string
}

func (o Offer) open(ctx context.Context, game engine.Game) (*handin.HandIn, error) {
	if o.Bot == "" {
		return nil, emptyBot
	}
	if o.Event == nil {
		return handin.Open(ctx, o.Bot, game.Info(), nil)
	}
	isMap := func(path string) bool { return IsMap(game, path) }
	return handin.Open(ctx, o.Bot, game.Info(), &handin.Event{Rivals: o.Event.Rivals, Private: o.Event.Private, IsMap: isMap})
}

// IsMap reports whether a file is a map that the game can play.
func IsMap(game engine.Game, path string) bool {
	const usualLargest = 1 << 20
	text, err := textfile.Read(path, cmp.Or(game.Info().LargestMap, usualLargest))
	if err != nil {
		return false
	}
	_, err = game.CheckMap(engine.Map{Name: path, Text: text}, nil)
	return err == nil
}

// Digest changes whenever one of the hand-in's own files does. It builds and runs nothing.
func (o Offer) Digest(ctx context.Context, game engine.Game) (string, error) {
	h, err := o.open(ctx, game)
	if err != nil {
		return "", err
	}
	defer h.Close()
	return h.Digest()
}

func (o Offer) absolute() string {
	path, _ := filepath.Abs(o.Bot) // it is only for a name and a memo
	return path
}

// Status is how a hand-in came out of its trial.
type Status int

// The statuses.
const (
	Plays Status = iota + 1
	CannotStart
	// AnswersBadly is a program that starts, and gave no readable answer. It plays, and takes its verdicts.
	AnswersBadly
	// SeveralPlay asks for an Entry.
	SeveralPlay
	// FailsConfined asks for a decision in Unconfined.
	FailsConfined
)

// Admitted reports whether the entrant may play as it is.
func (s Status) Admitted() bool { return s == Plays || s == AnswersBadly }

// Trial is what became of a hand-in. The caller closes it.
type Trial struct {
	Status Status
	// Entrant is nil unless it is admitted.
	Entrant *Entrant
	// Entry is the file that plays, or that was meant to. Candidates are all that could.
	Entry      string
	Candidates []string
	Warnings   []*problem.Problem
	// Problem is nil if it plays.
	Problem *problem.Problem

	// refusal is Problem as it was raised, and answered says that the program gave a readable answer.
	refusal  error
	answered bool
}

// Close closes the trial's entrant.
func (t Trial) Close() {
	if t.Entrant != nil {
		t.Entrant.Close()
	}
}

// refuse ends a trial without an entrant.
func (t Trial) refuse(status Status, cause error) Trial {
	t.Close()
	t.Status, t.Entrant, t.refusal, t.Problem = status, nil, cause, problem.From(cause)
	return t
}

// PrepareOffer chooses the file that plays, and copies and builds it. It runs something only where
// several files could play, under the config's limits and sandbox. The caller closes the entrant.
func PrepareOffer(ctx context.Context, config Config, offer Offer) (*Entrant, error) {
	trial, err := admit(ctx, config, offer, false)
	if err != nil {
		return nil, err
	}
	if trial.Entrant == nil {
		return nil, trial.refusal
	}
	return trial.Entrant, nil
}

// Try is PrepareOffer, and then plays a real situation. An error is the judge's, and never the hand-in's.
func Try(ctx context.Context, config Config, offer Offer) (Trial, error) {
	return admit(ctx, config, offer, true)
}

func admit(ctx context.Context, config Config, offer Offer, alwaysTry bool) (Trial, error) {
	if !IsPath(offer.Bot) {
		e, err := innerEntrant(config.Game.Info(), offer.Name, offer.Bot)
		if err != nil {
			return Trial{}.refuse(CannotStart, err), nil
		}
		return Trial{Status: Plays, Entrant: e}, nil
	}
	proc.Expect(config.Sandbox != engine.SandboxOff && config.Game.Info().Link != engine.ByHTTP)
	h, err := offer.open(ctx, config.Game)
	if err != nil {
		return Trial{}.refuse(CannotStart, err), ctx.Err()
	}
	defer h.Close()
	offer.Name = cmp.Or(CleanName(offer.Name), NameOf(offer.absolute()))
	config.Judged = config.Judged || offer.Event != nil
	c := chooser{config: config, offer: offer, handIn: h, alwaysTry: alwaysTry}
	trial, err := c.choose(ctx)
	if err != nil || trial.Entrant == nil {
		return trial, err
	}
	trial.checkCase(h, config.Game)
	e := trial.Entrant
	e.Candidates, e.Notices = trial.Candidates, nil
	e.warn(trial.Warnings...)
	remember(e.Player, offer.absolute(), offer.Entry)
	if offer.Event != nil {
		e.program.Admit()
		e.program.HandedIn, err = h.OwnHashes()
		if err != nil {
			return trial.refuse(CannotStart, err), nil
		}
	}
	return trial, nil
}

// checkCase warns of an input that the program will not find, and blames a bad answer on that.
func (t *Trial) checkCase(h *handin.HandIn, game engine.Game) {
	pick, _ := h.Named(t.Entry) // it has just been chosen
	warning := files.CheckCase(pick.Files, game.Info().Files)
	if warning == nil {
		return
	}
	t.Warnings = append(t.Warnings, warning)
	if t.Problem != nil {
		t.Problem = files.InputNotFound.New(warning, t.Problem)
	}
}
