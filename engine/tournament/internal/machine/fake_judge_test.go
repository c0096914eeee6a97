package machine_test

import (
	"context"
	"fmt"
	"hash/fnv"
	"slices"
	"sync"

	"gridarena/engine"
	"gridarena/engine/tournament/internal/machine"
	"gridarena/engine/tournament/internal/paper"
	"gridarena/engine/tournament/internal/runner"
)

// fakeJudge holds each match until the test ends it.
type fakeJudge struct {
	remote []string

	mutex sync.Mutex
	open  map[string]*fakeMatch
}

type fakeMatch struct {
	*runner.Match
	// started is the organiser's word. end says whether a program was slowed down by company.
	started bool
	end     chan bool
}

// byChance depends on all that may change a result, and leaves many ties.
func byChance(key string, t machine.Ticket) int {
	team := t.Teams[slices.IndexFunc(t.Teams, func(team machine.Team) bool { return team.Key == key })]
	hash := fnv.New32a()
	fmt.Fprint(hash, key, team.Bot, t.Seed, t.Map, t.Take)
	return int(hash.Sum32() >> 8 % 4)
}

func (j *fakeJudge) Ready(context.Context) error { return nil }

func (j *fakeJudge) Discard(machine.Outcome) {}

func (j *fakeJudge) Needs(t machine.Ticket) (needs runner.Needs) {
	for _, team := range t.Teams {
		if slices.Contains(j.remote, team.Key) {
			needs.Remote = true
			needs.Exclusive = append(needs.Exclusive, team.Key)
		} else {
			needs.Cores = 1
		}
	}
	return needs
}

func (j *fakeJudge) Waits(m *runner.Match) bool {
	j.mutex.Lock()
	defer j.mutex.Unlock()
	return j.open[m.ID] != nil && !j.open[m.ID].started
}

func (j *fakeJudge) Play(ctx context.Context, m *runner.Match) (machine.Outcome, error) {
	fake := &fakeMatch{Match: m, started: !j.Needs(m.Ticket).Remote, end: make(chan bool)}
	j.mutex.Lock()
	j.open[m.ID] = fake
	j.mutex.Unlock()
	m.Seated()
	defer func() {
		j.mutex.Lock()
		defer j.mutex.Unlock()
		delete(j.open, m.ID)
	}()
	select {
	case slowed := <-fake.end:
		if !slowed {
			return paper.OutcomeOf(m.Ticket, byChance), nil
		}
		outcome := paper.OutcomeOf(m.Ticket, paper.Level)
		outcome.Result.Players[0].Faults = map[engine.Verdict]int{engine.Timeout: 1}
		return outcome, nil
	case <-ctx.Done():
		return machine.Outcome{}, ctx.Err()
	}
}

func (j *fakeJudge) match(id string) *fakeMatch {
	j.mutex.Lock()
	defer j.mutex.Unlock()
	return j.open[id]
}

func (j *fakeJudge) start(id string) {
	j.mutex.Lock()
	defer j.mutex.Unlock()
	if m := j.open[id]; m != nil {
		m.started = true
	}
}
