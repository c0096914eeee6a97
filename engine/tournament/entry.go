package tournament

import (
	"cmp"
	"time"

	"gridarena/engine"
	"gridarena/engine/problem"
	"gridarena/engine/tournament/internal/machine"
)

// Kind is what an entry of the journal records.
type Kind string

// Every kind but Played and Shown is the organiser's doing. All of those but Pause, Resume and Set need a reason.
const (
	Played     = Kind(machine.Played)
	Shown      = Kind(machine.Shown)
	Void       = Kind(machine.Void)
	Replace    = Kind(machine.Replace)
	Disqualify = Kind(machine.Disqualify)
	Reinstate  = Kind(machine.Reinstate)
	Withdraw   = Kind(machine.Withdraw)
	Adjust     = Kind(machine.Adjust)
	Rename     = Kind(machine.Rename)
	Add        = Kind(machine.Add)
	PlayOff    = Kind(machine.PlayOff)
	Pause      = Kind(machine.Pause)
	Resume     = Kind(machine.Resume)
	Set        = Kind(machine.Set)
)

// The incidents that Report takes. CutOff is reported by the judge.
const (
	HandedIn = Kind(machine.HandedIn)
	Extended = Kind(machine.Extended)
	Ended    = Kind(machine.Ended)
	CutOff   = Kind(machine.CutOff)
)

// Detail is something that Set changes, on which no result depends.
type Detail = machine.Detail

// The event's details, and then a team's. Prizes and Sponsors have one a line. UnconfinedDetail is "true" or "false".
const (
	TitleDetail        = machine.Title
	LogoDetail         = machine.Logo
	ListenDetail       = machine.Listen
	PrizesDetail       = machine.Prizes
	SponsorsDetail     = machine.Sponsors
	ShowMinutesDetail  = machine.ShowMinutes
	BreakMessageDetail = machine.BreakMessage
	BreakMinutesDetail = machine.BreakMinutes
	ColourDetail       = machine.Colour
	SchoolDetail       = machine.School
	MembersDetail      = machine.Members
	PictureDetail      = machine.Picture
	EntryDetail        = machine.EntryFile
	UnconfinedDetail   = machine.Unconfined
)

// Entry is a result or a decision.
type Entry struct {
	Kind Kind      `json:"kind"`
	Time time.Time `json:"time"`
	// Match is a fixture's id.
	Match   string `json:"match,omitempty"`
	Entrant string `json:"entrant,omitempty"`
	// Name is an entrant's new one.
	Name string `json:"name,omitempty"`
	Bot  string `json:"bot,omitempty"`
	// Rejudge has a replaced program play all of the entrant's matches.
	Rejudge bool `json:"rejudge,omitempty"`
	Points  int  `json:"points,omitempty"`
	// Rank is the one that a play-off decides.
	Rank   int    `json:"rank,omitempty"`
	Detail Detail `json:"detail,omitempty"`
	// Value is the detail's, or for a new program the file of it that plays.
	Value  string `json:"value,omitempty"`
	Reason string `json:"reason,omitempty"`

	// Replay is relative to the event's folder.
	Replay  string          `json:"replay,omitempty"`
	Map     string          `json:"map,omitempty"`
	Players []engine.Player `json:"players,omitempty"`
	Result  *engine.Result  `json:"result,omitempty"`
}

func entryOf(e *machine.Entry) Entry {
	return Entry{
		Kind: Kind(e.Kind), Time: e.Time, Match: e.Match, Entrant: e.Entrant, Name: e.Name, Bot: e.Bot, Rejudge: e.Rejudge,
		Points: e.Points, Rank: e.Rank, Detail: e.Detail, Value: e.Value, Reason: e.Reason,
		Replay: e.Replay, Map: e.Map, Players: e.Players, Result: e.Result,
	}
}

func (e Entry) decision() machine.Decision {
	return machine.Decision{
		Kind: machine.Kind(e.Kind), Match: e.Match, Entrant: e.Entrant, Name: e.Name, Bot: e.Bot, Rejudge: e.Rejudge,
		Points: e.Points, Rank: e.Rank, Detail: e.Detail, Value: e.Value, Reason: e.Reason,
	}
}

// Record returns the organiser's decisions, with the teams under their present names.
func (t *Tournament) Record() (decisions []Entry) {
	for _, e := range t.machine.Decisions() {
		decisions = append(decisions, entryOf(e))
	}
	return decisions
}

// Renaming is a change of a team's name. It is for the organiser: the results pages keep a mended name out.
type Renaming struct {
	// Present differs from To if the team has been renamed again.
	From, To, Present string
}

// Renamings returns one for each Rename of the Record, in the same order.
func (t *Tournament) Renamings() (renamings []Renaming) {
	entries := t.machine.Entries()
	present := map[string]string{}
	for _, team := range t.machine.Entrants() {
		present[team.Key] = team.Name
	}
	latest := map[string]string{}
	for _, e := range entries {
		if e.Kind == machine.Rename {
			from := cmp.Or(latest[e.Entrant], e.Entrant)
			renamings = append(renamings, Renaming{From: from, To: e.Name, Present: present[e.Entrant]})
		}
		if e.Kind == machine.Rename || e.Kind == machine.Add {
			latest[e.Entrant] = e.Name
		}
	}
	return renamings
}

// Says is a decision in words, or nil for a change of a detail that no results page lists. It takes
// the name of a voided match, or nil where that must stay secret.
func (e Entry) Says(match *problem.Problem) *problem.Problem { return e.decision().Says(match) }

// Report puts on record what the organiser has done to a running match. Only HandedIn takes a team.
func (t *Tournament) Report(incident Kind, match, team string) error {
	return t.machine.Report(machine.Decision{Kind: machine.Kind(incident), Match: match, Entrant: team})
}
