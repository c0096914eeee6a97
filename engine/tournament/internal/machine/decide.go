package machine

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"slices"
	"strings"

	"gridarena/engine/problem"
)

// Request is one or more decisions, which are taken together or not at all.
type Request struct {
	Decisions []Decision
	// Repeatable is for a command that may be stopped and given again. Until Done is called, each
	// of its decisions is taken only once.
	Repeatable bool
	// ForShow says that a hall is watching, even if its show has been to the podium.
	ForShow bool
	// Remote holds the keys of the teams that entered as remote ones.
	Remote []string
}

// Preview is what a request does.
type Preview struct {
	// Drops lists the matches whose results go at once, and MayDrop those that go only if a new
	// result changes who plays in them. Both can tell of results that the hall has not seen.
	Drops, MayDrop []string
	// Effects says it in words, which give away nothing that the hall has not seen.
	Effects []*problem.Problem
}

// Decide takes the decisions, and returns what they did.
func (m *Machine) Decide(request Request) (preview Preview, err error) {
	err = m.command(func() error {
		preview, err = m.decide(request)
		return err
	})
	return preview, err
}

// Preview returns what Decide would do now, and changes nothing.
func (m *Machine) Preview(request Request) (Preview, error) { return m.Copy().Decide(request) }

// Copy returns a machine in the same state, which keeps what it does in memory.
func (m *Machine) Copy() *Machine {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	other := &Machine{entries: slices.Clone(m.entries), saved: m.saved, state: m.state}
	other.takeBack()
	return other
}

// Done says that the last repeatable command has come to its end, so that the same one is a new one.
func (m *Machine) Done() error {
	return m.command(func() error {
		if len(m.state.taken) == 0 {
			return nil
		}
		return m.record(&Entry{Decision: Decision{Kind: Command}})
	})
}

// Fresh leaves out the decisions of a repeatable command that are on record already.
func (m *Machine) Fresh(decisions []Decision) (fresh []Decision) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	for i, key := range commandKeys(decisions) {
		if !slices.Contains(m.state.taken, key) {
			fresh = append(fresh, decisions[i])
		}
	}
	return fresh
}

func (m *Machine) decide(request Request) (preview Preview, err error) {
	keys := make([]string, len(request.Decisions))
	if request.Repeatable && len(keys) > 0 {
		keys = commandKeys(request.Decisions)
		if err := m.record(&Entry{Decision: Decision{Kind: Command}, Keys: keys}); err != nil {
			return preview, err
		}
	}
	for i, d := range request.Decisions {
		if slices.Contains(m.state.taken, keys[i]) {
			preview.Effects = append(preview.Effects, takenBefore.New(string(d.Kind), d.Match+d.Entrant))
			continue
		}
		if request.ForShow && !m.state.onShow && d.Kind.changesResults() {
			if err := m.record(&Entry{Decision: Decision{Kind: ShowBegun}}); err != nil {
				return preview, err
			}
		}
		if err := m.take(d, keys[i], request.Remote, &preview); err != nil {
			return Preview{}, err
		}
	}
	preview.MayDrop = m.state.resultsInDoubt()
	return preview, nil
}

// commandKeys tells a command's decisions apart, also two that are the same.
func commandKeys(decisions []Decision) []string {
	const keyBytes = 6
	keys := make([]string, len(decisions))
	seen := map[Decision]int{}
	for i, d := range decisions {
		seen[d]++
		texts := []string{string(d.Kind), d.Match, d.Entrant, d.Name, d.Bot, d.Value, d.Reason}
		numbers := []int{d.Points, d.Rank, seen[d]}
		sum := sha256.Sum256(fmt.Appendf(nil, "%q %d", texts, numbers))
		keys[i] = hex.EncodeToString(sum[:keyBytes])
		if d.Rejudge {
			keys[i] += "-rejudge"
		}
	}
	return keys
}

func (k Kind) changesResults() bool { return k.needsReason() && k != Rename }

func (k Kind) needsReason() bool { return k != Pause && k != Resume && k != Set }

// take records one decision with the draws that follow from it at once.
func (m *Machine) take(d Decision, key string, remote []string, preview *Preview) error {
	e, err := m.state.entryFor(d)
	if isSoAlready(err) {
		preview.Effects = append(preview.Effects, nothingToDo.New(err))
		return nil
	}
	if err != nil {
		return err
	}
	e.Key = key
	before := m.state.atPoint().table()
	first := len(m.entries)
	if err := m.recordAndSettle(e); err != nil {
		return err
	}
	for _, following := range m.entries[first:] {
		preview.Drops = append(preview.Drops, following.Drops...)
	}
	// The decision lists all that it sets aside, also through the draws that it causes.
	for _, following := range m.entries[first+1:] {
		e.Redraws = append(e.Redraws, following.Drops...)
	}
	preview.Effects = append(preview.Effects, m.state.describe(e, before, remote)...)
	return nil
}

func isSoAlready(err error) bool {
	harmless := []error{alreadyDisqualified, alreadyWithdrawn, notOut, sameName}
	return slices.ContainsFunc(harmless, func(kind error) bool { return errors.Is(err, kind) })
}

// entryFor checks a decision, and writes down all that it will do.
func (s *State) entryFor(d Decision) (*Entry, error) {
	d.Reason = strings.TrimSpace(d.Reason)
	if !d.Kind.IsDecision() {
		return nil, noSuchDecision.New(string(d.Kind))
	}
	if d.Reason == "" && d.Kind.needsReason() {
		return nil, noReason
	}
	e := &Entry{Decision: d}
	if d.Kind.changesResults() {
		e.Point = &Point{Begun: s.begun(), Known: s.atPoint().known()}
	}
	switch {
	case d.Kind == Void:
		return e, s.decideVoid(e)
	case d.Kind == Add:
		return e, s.decideAdd(e)
	case d.Kind == PlayOff:
		return e, s.decidePlayOff(e)
	case d.Kind == Pause, d.Kind == Resume, d.Kind == Set && d.Entrant == "":
		return e, nil
	}
	team := s.teamNamed(d.Entrant)
	if team == nil {
		return nil, noSuchTeam.New(d.Entrant)
	}
	e.Entrant = team.Key
	return e, s.decideAbout(team, e)
}

func (s *State) decideAbout(team *Team, e *Entry) error {
	switch e.Kind {
	case Rename:
		return s.checkName(e.Name, team)
	case Adjust:
		return checkPoints(e.Points)
	case Replace:
		s.decideReplace(e)
	case Disqualify, Withdraw:
		return s.decideOut(team, e)
	case Reinstate:
		return s.decideReinstate(team, e)
	}
	return nil
}

// Report puts an incident on record.
func (m *Machine) Report(incident Decision) error {
	return m.command(func() error {
		if !incident.Kind.IsIncident() {
			return noSuchDecision.New(string(incident.Kind))
		}
		if team := m.state.teamNamed(incident.Entrant); team != nil {
			incident.Entrant = team.Key
		}
		return m.record(&Entry{Decision: incident})
	})
}

// Decisions returns those on record and the incidents, with the teams under their present names.
func (m *Machine) Decisions() (decisions []*Entry) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	for _, e := range m.entries {
		if e.Kind.IsDecision() || e.Kind.IsIncident() {
			named := *e
			named.Entrant = m.state.nameOf(e.Entrant)
			named.Name = "" // it may be one that was mended since
			decisions = append(decisions, &named)
		}
	}
	return decisions
}

// DecisionCount is how many are on record. Nothing else changes who plays, or with what.
func (m *Machine) DecisionCount() int {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	return m.state.decisions
}
