// Package judge plays an event's matches for real: it readies and freezes the programs, serves the
// remote teams, and records the replays.
package judge

import (
	"context"
	"path/filepath"
	"sync"

	"gridarena/engine"
	"gridarena/engine/match"
	"gridarena/engine/problem"
	"gridarena/engine/replay"
	"gridarena/engine/tournament/internal/machine"
	"gridarena/engine/tournament/internal/runner"
)

// Event is what the judge must know of the event. Its methods are called on many goroutines.
type Event interface {
	// Offer returns what a team has handed in.
	Offer(team machine.Team) match.Offer
	// Token lets a remote team in.
	Token(key string) (string, error)
	Address() string
	Map(choice machine.MapChoice) (engine.Map, error)
}

// Audience is who follows the judging. Its functions must not be nil.
type Audience struct {
	// Feeds keeps each match in memory while it runs.
	Feeds bool
	// ByHand has remote teams wait for the organiser, unless the event sets a countdown.
	ByHand  bool
	Warn    func(warning *problem.Problem)
	Started func(live Live)
}

// Live is a match that is being played.
type Live struct {
	*runner.Match
	// Feed is nil unless the audience asks for it. Hosted is nil unless the game is played over HTTP.
	Feed   *replay.Feed
	Hosted *match.HostedMatch
}

// Judge implements runner.Judge.
type Judge struct {
	machine *machine.Machine
	event   Event
	dir     string
	// base holds what all matches share.
	base match.Config

	mutex    sync.Mutex
	audience Audience
	programs map[string]*program
	// retired holds replaced programs, which a match may still be using.
	retired match.Roster
	server  *match.Server
	// address is the one that the server was given.
	address string
	live    map[*runner.Match]Live
	warned  map[string]bool
}

// New returns a judge that has readied nothing yet. The caller closes it.
func New(m *machine.Machine, event Event, dir string, base match.Config) *Judge {
	base.Judged = true
	return &Judge{
		machine: m, event: event, dir: dir, base: base,
		programs: map[string]*program{}, live: map[*runner.Match]Live{}, warned: map[string]bool{},
	}
}

// Serve says who follows the matches from now on.
func (j *Judge) Serve(audience Audience) {
	j.mutex.Lock()
	defer j.mutex.Unlock()
	j.audience = audience
}

// Close removes the programs' private copies, and stops the server.
func (j *Judge) Close() {
	for _, p := range j.programs {
		p.entrant.Close()
	}
	j.retired.Close()
	if j.server != nil {
		j.server.Close()
	}
}

// warn says each thing once.
func (j *Judge) warn(warnings ...*problem.Problem) {
	for _, warning := range warnings {
		j.mutex.Lock()
		fresh := !j.warned[warning.Error()]
		j.warned[warning.Error()] = true
		tell := j.audience.Warn
		j.mutex.Unlock()
		if fresh {
			tell(warning)
		}
	}
}

// Needs implements runner.Judge. Programs take turns on one core, but over HTTP they all run at once.
func (j *Judge) Needs(t machine.Ticket) (needs runner.Needs) {
	j.mutex.Lock()
	defer j.mutex.Unlock()
	served, overHTTP := j.base.Game.(engine.WebGame)
	for _, team := range t.Teams {
		p := j.programs[team.Key]
		switch {
		case p != nil && p.entrant.Remote():
			needs.Remote = true
			if !served.Site().NamesMatches {
				needs.Exclusive = append(needs.Exclusive, team.Key)
			}
		case overHTTP:
			needs.Cores++
		default:
			needs.Cores = 1
		}
	}
	return needs
}

// Live returns a match as it is being played, once its seats are ready.
func (j *Judge) Live(m *runner.Match) (live Live, ready bool) {
	j.mutex.Lock()
	defer j.mutex.Unlock()
	live, ready = j.live[m]
	return live, ready
}

// Waits implements runner.Judge.
func (j *Judge) Waits(m *runner.Match) bool {
	live, _ := j.Live(m)
	if live.Hosted == nil || !live.Hosted.Manual() {
		return false
	}
	now := live.Hosted.Live()
	return now.Phase == engine.Waiting && now.Until.IsZero()
}

// Play implements runner.Judge.
func (j *Judge) Play(ctx context.Context, m *runner.Match) (machine.Outcome, error) {
	config, err := j.configOf(m.Ticket)
	if err != nil {
		return machine.Outcome{}, err
	}
	name, finished, cutOff := j.replayOf(m, config)
	if finished != nil {
		return j.outcomeOf(name, finished.Header, lastTurnOf(finished), *finished.Result), nil
	}
	played, err := match.Open(ctx, config)
	if err != nil {
		return machine.Outcome{}, err
	}
	defer played.Close()
	j.warn(played.Notices()...)
	if err := j.takeUp(m, config, played.Hosted(), cutOff); err != nil {
		return machine.Outcome{}, err
	}
	file, err := replay.Create(filepath.Join(j.dir, name), played.Header())
	if err != nil {
		return machine.Outcome{}, err
	}
	defer file.Close()
	var last lastTurn
	result, err := j.playLive(ctx, m, played, file, &last)
	return j.outcomeOf(name, played.Header(), last.turn, result), err
}

func (j *Judge) configOf(t machine.Ticket) (config match.Config, err error) {
	config = j.base
	config.Seed = t.Seed
	config.Map, err = j.event.Map(t.Map)
	if err != nil {
		return config, err
	}
	j.mutex.Lock()
	defer j.mutex.Unlock()
	for _, team := range t.Teams {
		p := j.programs[team.Key]
		if p == nil || p.since != team.ProgramSince {
			return config, machine.ErrCalledOff // it was replaced just now, and is readied next
		}
		named := *p.entrant
		named.Name = team.Name
		config.Entrants = append(config.Entrants, &named)
	}
	config.Server = j.server
	config.ByHand = true
	return config, nil
}

func (j *Judge) playLive(ctx context.Context, m *runner.Match, played *match.Match, recorders ...match.Recorder) (engine.Result, error) {
	live := Live{Match: m, Hosted: played.Hosted()}
	j.mutex.Lock()
	audience := j.audience
	if audience.Feeds {
		live.Feed = replay.NewFeed(engine.Record{Header: played.Header()})
		recorders = append(recorders, live.Feed)
	}
	j.live[m] = live
	j.mutex.Unlock()
	defer func() {
		j.mutex.Lock()
		defer j.mutex.Unlock()
		delete(j.live, m)
	}()
	if live.Hosted != nil && !audience.ByHand && j.startsWhenConnected(live.Hosted) {
		go startWhenConnected(ctx, live.Hosted)
	}
	m.Seated()
	audience.Started(live)
	result, err := played.Play(ctx, recorders...)
	if err != nil && live.Feed != nil {
		live.Feed.Stop(err)
	}
	return result, err
}
