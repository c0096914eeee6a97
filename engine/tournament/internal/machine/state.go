package machine

import (
	"slices"
	"time"
)

// Status is whether a team takes part.
type Status int

// A disqualified team also forfeits the round-robin pairings that it has played.
const (
	Playing Status = iota
	Withdrawn
	Disqualified
)

// Team is one entrant.
type Team struct {
	// Key is what the journal calls it, and Name what people read.
	Key, Name string
	// Bot is empty while it plays with the program of the event file.
	Bot string
	// ProgramSince is the journal's length when it got its program.
	ProgramSince int
	// Program is empty until a copy of it is frozen.
	Program Program
	Late    bool
}

// ruling is what the organiser has decided about a team.
type ruling struct {
	status     Status
	adjustment int
	// withdrewAt is the journal's length at its withdrawal.
	withdrewAt int
}

// rulings has every team that has entered, by key.
type rulings map[string]ruling

type stage struct {
	kind     StageKind
	teams    []string
	groups   [][]string
	cuts     []Cut
	contests []*contest

	// basis is what the line-up was ranked under, and passedOver who could not take a place in it.
	// They follow the decisions only until the stage has begun.
	basis      rulings
	passedOver map[string]bool
	// inDoubt is set while a decision may yet change the line-up.
	inDoubt bool
	// judged says that one of its matches has had a result with no show, and opened that the hall has seen one start.
	judged, opened bool
}

type contest struct {
	id      string
	stage   int
	round   Round
	teams   []string
	places  int
	number  int
	matches []*drawnMatch
	// lot and walkover hold the winner. A walkover has none when both teams are out.
	lot, walkover *string
}

type drawnMatch struct {
	MatchDraw
	contest *contest
	result  *result
	// cutOff is the latest entry of that kind about its present take, or nil.
	cutOff *Entry
	// since is the journal's length when it was drawn or last lost its result.
	since int
	// voided puts it first, for the judge and for the hall.
	voided bool
	// again says that it has lost a result which the hall had seen.
	again bool
}

type result struct {
	Outcome
	// at is the journal's length when it was counted.
	at    int
	time  time.Time
	shown bool
	// beforeDraw marks a result of version 1.
	beforeDraw bool
}

type detailKey struct {
	team   string
	detail Detail
}

// State is what a journal comes to.
type State struct {
	terms Terms
	// length counts the entries, and decisions those that are the organiser's.
	length, decisions int

	teams []Team
	// places holds each key's place in teams.
	places  map[string]int
	rulings rulings
	details map[detailKey]string

	stages   []*stage
	contests map[string]*contest
	matches  map[string]*drawnMatch
	// takes counts how often each match lost its result. voided lists those that wait to be played again.
	takes  map[string]int
	voided []string
	// replays holds every replay that has had its say, so that none is counted again.
	replays map[string]bool
	// undrawn holds the results of a version 1 journal, which has no draws, until their matches are drawn.
	undrawn map[string]*result

	paused bool
	// onShow is set from the start of a show to its end.
	onShow bool
	// showSeconds is how long it had run at its latest result.
	showSeconds int
	// breakSince is when the countdown of the present break began. It is zero outside a break.
	breakSince time.Time
	// taken holds the decisions of the unfinished command that are on record.
	taken []string
}

func newState(terms Terms) *State {
	s := &State{
		terms:    terms,
		places:   map[string]int{},
		rulings:  rulings{},
		details:  map[detailKey]string{},
		contests: map[string]*contest{},
		matches:  map[string]*drawnMatch{},
		takes:    map[string]int{},
		replays:  map[string]bool{},
		undrawn:  map[string]*result{},
	}
	for _, key := range terms.Teams {
		s.enter(Team{Key: key, Name: key})
		s.rulings[key] = ruling{}
	}
	for _, d := range terms.Details {
		s.details[detailKey{d.Entrant, d.Detail}] = d.Value
	}
	return s
}

func (s *State) enter(team Team) {
	s.places[team.Key] = len(s.teams)
	s.teams = append(s.teams, team)
}

// team returns nil for a key that nobody has.
func (s *State) team(key string) *Team {
	i, entered := s.places[key]
	if !entered {
		return nil
	}
	return &s.teams[i]
}

func (s *State) keys() []string {
	keys := make([]string, len(s.teams))
	for i, team := range s.teams {
		keys[i] = team.Key
	}
	return keys
}

func (s *State) nameOf(key string) string {
	if team := s.team(key); team != nil {
		return team.Name
	}
	return key
}

func (s *State) namesOf(keys []string) []string {
	names := make([]string, len(keys))
	for i, key := range keys {
		names[i] = s.nameOf(key)
	}
	return names
}

func (s *State) isOut(key string) bool { return s.rulings[key].status != Playing }

// present leaves out the teams that are disqualified or have withdrawn.
func (s *State) present(keys []string) []string {
	return slices.DeleteFunc(slices.Clone(keys), s.isOut)
}

// allMatches goes through every drawn match, in the order of play.
func (s *State) allMatches(yield func(*drawnMatch) bool) {
	for _, st := range s.stages {
		for _, c := range st.contests {
			for _, m := range c.matches {
				if !yield(m) {
					return
				}
			}
		}
	}
}

func sameTeams(a, b []string) bool {
	return slices.Equal(slices.Sorted(slices.Values(a)), slices.Sorted(slices.Values(b)))
}
