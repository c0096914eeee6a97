package draft

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"gridarena/engine"
	"gridarena/engine/match"
	"gridarena/engine/replay"
	"gridarena/engine/tournament"
	"gridarena/render/internal/matchlength"
)

// quickAnswer is about what it takes to start a small program and read its answer.
const quickAnswer = 30 * time.Millisecond

// Estimate is how long an event will take.
type Estimate struct {
	tournament.Estimate
	// Judging takes Least if the programs answer at once, and Most if they use all their time.
	Least, Most time.Duration
}

// lastEstimate remembers an estimate, which is too slow for every frame.
type lastEstimate struct {
	// key holds all that it depends on.
	key      string
	estimate Estimate
	err      error
	// sampleTurns is the length of the game's sample, and askedShare the part of its turns in which one seat answers.
	sampleTurns, askedShare float64
}

// Estimate takes how long the game's sample takes on screen. Its error says that the event cannot start as it is.
func (d *Draft) Estimate(matchSeconds float64) (Estimate, error) {
	file, err := d.EventFile("")
	if err != nil {
		return Estimate{}, err
	}
	// The event would start without those that cannot play.
	file.Entrants = entrantsOf(slices.DeleteFunc(d.Playing(), func(row *Row) bool { return d.State(row) == Broken }))
	programs, remote := 0, 0
	for _, entrant := range file.Entrants {
		if match.IsPath(entrant.Bot) {
			programs++
		} else if strings.EqualFold(entrant.Bot, match.RemoteBot) {
			remote++
		}
	}
	e := &d.lastEstimate
	if err := e.readSample(d.Game); err != nil {
		return Estimate{}, err
	}
	length := d.usualLength()
	if length.Turns == 0 {
		length.Turns = e.sampleTurns
		length.Timing.Open, _, _, err = d.Limits.Parse(d.Rules.Info())
		if err != nil {
			return Estimate{}, err
		}
	}
	matchSeconds *= length.Turns / e.sampleTurns
	key := fmt.Sprint(length, file.Limits, file.Format, len(file.Entrants), programs, remote, len(file.Maps), len(file.SecretMaps),
		file.ThirdPlace, file.Seeds, file.HeatSize, file.GroupSize, file.Advance, file.Parallel, file.ShowMinutes, matchSeconds)
	if key == e.key {
		return e.estimate, e.err
	}
	e.key = key
	e.estimate.Estimate, e.err = file.Estimate(matchSeconds, length.LiveSeconds(matchSeconds))
	if e.err == nil {
		e.timeJudging(d.Rules.Info(), file, length, programs, remote)
	}
	return e.estimate, e.err
}

func (e *lastEstimate) timeJudging(info engine.Info, file tournament.File, length matchlength.Length, programs, remote int) {
	teams := float64(len(file.Entrants))
	// A program is asked alone. Over HTTP, all the teams of a match answer at once.
	waits := float64(e.estimate.Seats) * length.Turns * e.askedShare * float64(programs) / teams
	clocked := 0.0
	if info.Link == engine.ByHTTP {
		turns := float64(e.estimate.Matches) * length.Turns
		clocked = turns * min(2*float64(remote)/teams, 1)
		waits = (turns - clocked) * min(2*float64(programs)/teams, 1)
	}
	open := length.Timing.Open
	byTheClock := clocked * float64(open+length.Timing.Pause)
	atOnce := float64(max(file.Parallel, 1))
	e.estimate.Least = time.Duration((waits*float64(min(quickAnswer, open)) + byTheClock) / atOnce)
	e.estimate.Most = time.Duration((waits*float64(open) + byTheClock) / atOnce)
}

func (e *lastEstimate) readSample(game string) error {
	if e.sampleTurns > 0 {
		return nil
	}
	sample, err := replay.Open("sample:" + game)
	if err != nil {
		return err
	}
	answers := 0
	for _, turn := range sample.Turns {
		answers += len(turn.Exchanges)
	}
	e.sampleTurns = float64(len(sample.Turns))
	e.askedShare = float64(answers) / float64(len(sample.Header.Players)) / e.sampleTurns
	return nil
}
