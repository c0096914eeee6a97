package machine

import (
	"time"

	"gridarena/engine"
)

// Kind is what an entry of the journal records.
type Kind string

// The organiser's decisions.
const (
	Void       Kind = "void"
	Replace    Kind = "replace"
	Adjust     Kind = "adjust"
	Disqualify Kind = "disqualify"
	Reinstate  Kind = "reinstate"
	Withdraw   Kind = "withdraw"
	Rename     Kind = "rename"
	Add        Kind = "add"
	PlayOff    Kind = "play-off"
	Pause      Kind = "pause"
	Resume     Kind = "resume"
	// Set changes a detail on which no result depends.
	Set Kind = "set"
)

// What follows from the terms and the results.
const (
	// Drawn draws a stage, or changes the part of it that a decision has changed.
	Drawn Kind = "draw"
	// Stands says that a stage was looked at again, and is as it was drawn.
	Stands   Kind = "stands"
	ExtraLeg Kind = "extra-match"
	Lot      Kind = "lot"
	Forfeit  Kind = "walkover"
)

// What the runner, the director and the command line report.
const (
	Played Kind = "match"
	// Frozen says which copy of a team's program plays.
	Frozen    Kind = "program"
	ShowBegun Kind = "show"
	// Opened says that the hall has seen a match start, and Shown that it has seen its result.
	Opened     Kind = "opened"
	Shown      Kind = "shown"
	ShowOver   Kind = "show-over"
	BreakBegun Kind = "break"
	BreakOver  Kind = "break-over"
	// Command lists the decisions of a command that has not come to its end, or none once it has.
	Command Kind = "command"
)

// What has befallen a match with remote teams. It is on record beside the decisions, and changes nothing.
const (
	HandedIn Kind = "handed-in"
	Extended Kind = "extended"
	Ended    Kind = "ended"
	// CutOff has the partial replay as its Value.
	CutOff Kind = "cut-off"
)

// IsIncident reports whether the entry tells what has befallen a match.
func (k Kind) IsIncident() bool { return k == HandedIn || k == Extended || k == Ended || k == CutOff }

// IsDecision reports whether the entry is the organiser's doing.
func (k Kind) IsDecision() bool {
	switch k {
	case Void, Replace, Adjust, Disqualify, Reinstate, Withdraw, Rename, Add, PlayOff, Pause, Resume, Set:
		return true
	}
	return false
}

// Detail is something that Set changes.
type Detail string

// The event's details, and then a team's. A list has one item a line.
const (
	Title  Detail = "title"
	Logo   Detail = "logo"
	Listen Detail = "listen"
	Prizes Detail = "prizes"
	// Sponsors lists pictures. ShowMinutes is a whole number, or empty for no limit.
	Sponsors    Detail = "sponsors"
	ShowMinutes Detail = "show_minutes"
	// BreakMinutes is a whole number, of which 0 is no countdown.
	BreakMessage Detail = "break_message"
	BreakMinutes Detail = "break_minutes"
	Colour       Detail = "colour"
	School       Detail = "school"
	Members      Detail = "members"
	Picture      Detail = "picture"
	// EntryFile is the file of a hand-in that plays, and Unconfined "true" or "false" once it is decided.
	EntryFile  Detail = "entry"
	Unconfined Detail = "unconfined"
)

// Decision is what the organiser asks for.
type Decision struct {
	Kind  Kind   `json:"kind"`
	Match string `json:"match,omitempty"`
	// Entrant is a team's present name when it is asked for, and its key in the journal.
	Entrant string `json:"entrant,omitempty"`
	// Name is the new one of a team that is renamed or added.
	Name string `json:"name,omitempty"`
	Bot  string `json:"bot,omitempty"`
	// Rejudge has a replaced program play all of the team's matches.
	Rejudge bool   `json:"rejudge,omitempty"`
	Points  int    `json:"points,omitempty"`
	Rank    int    `json:"rank,omitempty"`
	Detail  Detail `json:"detail,omitempty"`
	// Value is the detail's, or for a new program the file of it that plays.
	Value  string `json:"value,omitempty"`
	Reason string `json:"reason,omitempty"`
}

// Entry is one line of the journal.
type Entry struct {
	Decision
	Time time.Time `json:"time"`

	// Point is where the event stood when a decision was taken.
	Point *Point `json:"point,omitempty"`
	// Drops lists the matches whose results the entry sets aside.
	Drops []string `json:"drops,omitempty"`
	// Redraws lists those that go as well, through the draws that follow a decision at once.
	Redraws []string `json:"redraws,omitempty"`
	// Reopens lists the pairings whose walkovers a reinstatement takes back.
	Reopens []string `json:"reopens,omitempty"`
	// Kept lists the teams whose accepted answers outlast a match's being cut off.
	Kept []string `json:"kept,omitempty"`
	// Key tells a command's decision from its others. Keys is for the entry of kind Command.
	Key  string   `json:"key,omitempty"`
	Keys []string `json:"keys,omitempty"`

	// Seconds is how long the show had run when the hall saw a result.
	Seconds int `json:"seconds,omitempty"`

	// Stage counts from 1.
	Stage int        `json:"stage,omitempty"`
	Draw  *StageDraw `json:"draw,omitempty"`
	// Contest is the pairing of an extra match, a lot or a walkover. Entrant then is who wins it.
	Contest  string       `json:"contest,omitempty"`
	Leg      *MatchDraw   `json:"leg,omitempty"`
	Deciding *ContestDraw `json:"deciding,omitempty"`

	Program *Program `json:"program,omitempty"`
	Outcome
}

// Program is a team's program as the event's folder holds it.
type Program struct {
	// Dir is relative to the event's folder.
	Dir string `json:"dir"`
	// SHA256 is over the file that plays, and FilesSHA256 over all of the copy.
	SHA256      string `json:"sha256"`
	FilesSHA256 string `json:"filesSha256"`
}

// Outcome is how a match was played and how it ended.
type Outcome struct {
	// Seats holds the teams' keys. Without it, they are the result's names.
	Seats []string `json:"seats,omitempty"`
	// Replay is relative to the event's folder.
	Replay  string          `json:"replay,omitempty"`
	Map     string          `json:"map,omitempty"`
	Players []engine.Player `json:"players,omitempty"`
	Result  *engine.Result  `json:"result,omitempty"`
	// AnswerTimes is for a match of one answer a team, in which the earlier of two equal ones ranks first.
	AnswerTimes []*time.Duration `json:"answerNanos,omitempty"`
}

// AnswerTime returns when in the match a seat's answer came, or nil where there was none or it is not on record.
func (o Outcome) AnswerTime(seat int) *time.Duration {
	if seat >= len(o.AnswerTimes) {
		return nil
	}
	return o.AnswerTimes[seat]
}

// Point counts the stages that have begun, and those whose line-up is known.
type Point struct {
	Begun int `json:"begun"`
	Known int `json:"known"`
}

// StageKind is how a stage is played.
type StageKind string

// An event is a chain of stages, each drawn when the one before it is complete.
const (
	RoundRobinStage StageKind = "round-robin"
	GroupsStage     StageKind = "groups"
	// KnockoutStage and HeatsStage are one round each.
	KnockoutStage StageKind = "knockout"
	HeatsStage    StageKind = "heats"
	FinalStage    StageKind = "final"
	TrialsStage   StageKind = "trials"
)

// StageDraw says who plays whom in a stage. With no kind, it says that there is no such stage any more.
type StageDraw struct {
	Kind   StageKind  `json:"kind,omitempty"`
	Teams  []string   `json:"teams,omitempty"`
	Groups [][]string `json:"groups,omitempty"`
	// Cuts holds the ties that were broken to make this line-up.
	Cuts []Cut `json:"cuts,omitempty"`
	// Contests holds the new ones only. When a stage is changed, Order lists all that it then has.
	Contests []ContestDraw `json:"contests,omitempty"`
	Order    []string      `json:"order,omitempty"`
	// Afresh says that a stage which had begun is drawn again, without the teams that are out by now.
	Afresh bool `json:"afresh,omitempty"`
	// Early is for a version 1 knockout, which began a round before the last one was complete.
	Early bool `json:"early,omitempty"`
}

// ContestDraw is a pairing, a heat, a final, one team's trial or a play-off.
type ContestDraw struct {
	ID    string `json:"id"`
	Round Round  `json:"round"`
	// Teams has two places in a pairing, of which a bye leaves one empty.
	Teams []string `json:"teams,omitempty"`
	// Places is how many go on from a heat.
	Places int `json:"places,omitempty"`
	// Number counts the event's pairings from 0, and picks their maps.
	Number  int         `json:"number,omitempty"`
	Matches []MatchDraw `json:"matches,omitempty"`
}

// MatchDraw is all that is drawn for one match.
type MatchDraw struct {
	ID string `json:"id"`
	// Leg is its place in its contest, from 1, or 0 where there is only one.
	Leg   int       `json:"leg,omitempty"`
	Seats []string  `json:"seats"`
	Seed  int64     `json:"seed"`
	Map   MapChoice `json:"map"`
}

// MapChoice is a place among the public or the secret maps. A map past their end is generated.
type MapChoice struct {
	Secret bool `json:"secret,omitempty"`
	Number int  `json:"number"`
}

// Cut is a tie that had to be broken, to say who goes on or from which place.
type Cut struct {
	Round Round `json:"round"`
	// Teams is in the order that came out, and the first Through of them go on.
	Teams   []string `json:"teams"`
	Through int      `json:"through"`
	By      Means    `json:"by"`
}

// Means is what decided where the matches alone did not.
type Means string

// The means.
const (
	ByBye      Means = "bye"
	ByWalkover Means = "walkover"
	ByTieBreak Means = "tie-break"
	ByLots     Means = "lots"
	ByPlayOff  Means = "play-off"
)
