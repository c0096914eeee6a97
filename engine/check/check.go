// Package check tells an entrant whether a program follows a game's protocol.
package check

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"time"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/internal/textfile"
	"gridarena/engine/match"
	"gridarena/maps"
)

// Finding is a mistake with its fix.
type Finding struct {
	Problem string `json:"problem"`
	Fix     string `json:"fix"`
}

// Report is what a check found.
type Report struct {
	// Starts is false for a program that cannot be run at all.
	Starts   bool          `json:"starts"`
	Answers  int           `json:"answers"`
	Slowest  time.Duration `json:"slowestNanos"`
	Findings []Finding     `json:"findings"`
	Warnings []string      `json:"warnings,omitempty"`
}

// Depth is how much is played.
type Depth struct{ Matches, Turns int }

// Quick is for a set-up screen, and Thorough for an entrant.
var (
	Quick    = Depth{1, 4}
	Thorough = Depth{3, 14}
)

// Run plays the bot against built-in ones, in each seat, under the config's game, limits and settings.
func Run(ctx context.Context, config match.Config, bot string, depth Depth) (Report, error) {
	if _, err := os.Stat(bot); err != nil && match.IsPath(bot) {
		return Report{}, textfile.FileError(bot, err)
	}
	c := checker{Config: config, Report: Report{Findings: []Finding{}}}
	entrant, err := match.Prepare(ctx, config.Game, "", bot)
	if err != nil {
		return c.refused(ctx, bot, err)
	}
	defer entrant.Close()
	if c.Warnings = entrant.Warnings; entrant.Human() || entrant.Remote() {
		c.Starts = true
		return c.Report, nil
	}
	rival, err := match.Prepare(ctx, config.Game, "rival", "builtin:random")
	if err != nil {
		return c.Report, err
	}
	c.Turns, c.Settings = depth.Turns, append(slices.Clone(c.Settings), match.Unhurried...)
	// A server's whole match may be minutes long, and a check is not.
	c.TimeLimit = min(c.TimeLimit, time.Duration(depth.Turns)*2*time.Second)
	for i, m := range situations(config.Game, depth.Matches) {
		seats := config.Game.Info().MinSeats
		c.Map, c.Seed, c.Entrants = m, int64(i+1), slices.Repeat(match.Roster{rival}, seats)
		c.Entrants[i%seats] = entrant
		if err := c.play(ctx, i%seats); err != nil {
			return c.refused(ctx, bot, err)
		}
		if c.Starts = true; c.stalled {
			break
		}
	}
	c.conclude()
	return c.Report, nil
}

// situations starts with the contest's own map, where there is one.
func situations(game engine.Game, count int) (chosen []engine.Map) {
	if m, _, err := games.LoadMap(game, "", 0, nil); err == nil && game.Info().DefaultMap != "" {
		chosen = append(chosen, m)
	}
	all := maps.Of(game.Info().Name)
	for i := range all {
		chosen = append(chosen, all[(2+i)%len(all)])
	}
	return chosen[:min(count, len(chosen))]
}

type checker struct {
	match.Config
	Report
	// stalled says that more matches would only mean more waiting.
	stalled bool
	// illegal counts the answers that were refused, and swapped those that are legal the other way round.
	illegal, swapped int
	seen             []string
	seat             int
	record           engine.Record
}

func (c *checker) refused(ctx context.Context, bot string, err error) (Report, error) {
	if _, input := errors.AsType[*engine.InputError](err); ctx.Err() != nil || !input || !match.IsPath(bot) {
		return c.Report, err
	}
	c.Starts, c.Findings = false, append(c.Findings, Finding{Problem: err.Error(), Fix: fixForStart(err.Error())})
	return c.Report, nil
}

var errStalled = errors.New("the program stalls")

func (c *checker) play(ctx context.Context, seat int) error {
	m, err := match.Open(ctx, c.Config)
	if err != nil {
		return err
	}
	defer m.Close()
	c.seat, c.record = seat, engine.Record{Header: m.Header()}
	if c.Answers == 0 {
		c.Warnings = append(c.Warnings, m.Warnings()...)
	}
	if _, err = m.Play(ctx, c); errors.Is(err, errStalled) {
		return nil
	}
	return err
}

func (c *checker) End(engine.Result) error { return nil }

func (c *checker) Turn(turn engine.Turn) error {
	c.record.Turns = append(c.record.Turns, turn)
	e := turn.ExchangeOf(c.seat)
	if e == nil {
		return nil
	}
	c.Answers++
	if c.Game.Info().Roles == nil || turn.Number > 0 {
		c.Slowest = max(c.Slowest, e.Time)
	}
	where := fmt.Sprintf("turn %d on %s", turn.Number, c.Map.Name)
	for _, note := range e.Notes {
		c.add(string(note.Kind), where+": "+note.Detail, fixForNote(note.Kind))
	}
	if e.Verdict != engine.OK {
		c.add(string(e.Verdict), where+": "+e.Detail, fixFor(*e, c.Game.Info()))
		c.trySwapped(turn, e)
	}
	if c.stalled = e.Verdict == engine.Timeout || c.Game.Info().Link != engine.ByFiles && e.Verdict != engine.OK && e.Verdict != engine.Illegal; c.stalled {
		return errStalled
	}
	return nil
}

func (c *checker) add(kind, problem, fix string) {
	if !slices.Contains(c.seen, kind) {
		c.seen, c.Findings = append(c.seen, kind), append(c.Findings, Finding{problem, fix})
	}
}

func (c *checker) trySwapped(turn engine.Turn, e *engine.Exchange) {
	transposer, ok := c.Game.(engine.Transposer)
	state, err := c.record.Before(c.Game, turn.Number)
	if !ok || e.Answer == nil || err != nil {
		return
	}
	replies := turn.RepliesTo(state.Asks())
	i := slices.IndexFunc(replies, func(r engine.Reply) bool { return r.Seat == c.seat })
	replies[i].Answer = &engine.File{Data: transposer.Transpose(e.Answer.Data)}
	c.illegal++
	if outcome, err := state.Play(replies); err == nil && outcome.Rulings[i].Verdict == engine.OK {
		c.swapped++
	}
}

func (c *checker) conclude() {
	if 2*c.swapped > c.illegal {
		c.add("swapped", fmt.Sprintf("row and column look swapped: %d of %d refused answers are legal the other way round", c.swapped, c.illegal),
			"swap the two: the file games give the row first, and in the HTTP games x is the column")
	}
	if limit := c.TimeLimit; limit > 0 && c.Game.Info().Link != engine.ByHTTP && c.Slowest > limit*8/10 {
		c.add(string(engine.Timeout), fmt.Sprintf("nearly too slow: an answer took %v of %v", c.Slowest.Round(time.Millisecond), limit), slowFix)
	}
}
