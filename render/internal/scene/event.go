package scene

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"gridarena/engine"
	"gridarena/engine/teamcolour"
	"gridarena/engine/tournament"
	"gridarena/render/internal/phrase"
	"gridarena/render/internal/words"
)

// Event is what all the scenes of an event have in common.
type Event struct {
	words.Language
	Game    engine.Info
	Format  engine.Format
	Details tournament.Details
}

// Poster is the title, with nothing about what comes next.
func (e Event) Poster() *Scene {
	s := &Scene{
		Kind:     Title,
		Game:     e.Game.Name,
		Title:    e.Details.Title,
		Heading:  e.T(e.Game.Title) + " · " + phrase.Format(e.Language, e.Format),
		Logo:     e.Details.Logo,
		Sponsors: e.Details.Sponsors,
	}
	for _, team := range e.Details.Teams {
		s.Teams = append(s.Teams, Team{
			Name: team.Name, School: team.School, Members: team.Members, Picture: team.Picture, Kit: team.Kit,
			Withdrawn: team.Withdrawn, Disqualified: team.Disqualified,
		})
	}
	return s
}

// Of makes an item's scene. It reads the hall's tables alone.
func (e Event) Of(item tournament.Item) *Scene {
	s := e.Poster()
	s.Kind = kinds[item.Kind]
	s.Seconds = item.Seconds
	s.InFull = item.InFull
	s.Veiled = item.Veiled
	s.Rank = item.Rank
	switch item.Kind {
	case tournament.TitleItem:
	case tournament.HowToPlayItem:
		s.Heading = e.F("How to play %s", e.T(e.Game.Title))
		s.Notes = e.howItIsWon(item.Table)
	case tournament.TeamsItem:
		s.Heading = e.Count(len(s.Teams), "%d team", "%d teams")
	case tournament.DrawItem:
		s.Heading = e.DrawName(item.Round)
		s.After = e.drawn(item)
		s.Notes = e.substitutions(item.Table)
	case tournament.StandingsItem:
		e.fillStandings(s, item)
	case tournament.AwardItem:
		s.Heading, s.Reward = e.award(item.Rank)
		s.After = e.standings(item.Table, item.Round)
	case tournament.PodiumItem:
		s.Heading = e.T("Congratulations")
		s.After = e.standings(item.Table, item.Round)
		s.Prizes = e.podiumPrizes()
	default:
		e.fillMatches(s, item)
	}
	return s
}

// DrawName does not call it a draw where the groups' places have filled the bracket.
func (e Event) DrawName(round tournament.Round) string {
	if e.Format == engine.Groups && round.Kind == tournament.KnockoutRound {
		return e.T("Bracket")
	}
	return e.T("The draw")
}

// kinds holds each item's usual picture. Standings may become a Bracket, and a wall a Race.
var kinds = map[tournament.ItemKind]Kind{
	tournament.TitleItem:      Title,
	tournament.HowToPlayItem:  HowToPlay,
	tournament.TeamsItem:      Teams,
	tournament.DrawItem:       Draw,
	tournament.VersusItem:     Versus,
	tournament.MatchItem:      Match,
	tournament.HighlightsItem: Highlights,
	tournament.WallItem:       Wall,
	tournament.ResultsItem:    Results,
	tournament.StandingsItem:  Rankings,
	tournament.AwardItem:      Award,
	tournament.PodiumItem:     Podium,
}

// Preview is the scene of an item that is still to come, without a draw's names, a prize's winner or
// standings that count an unseen result. The laptop may be in the hall's sight.
func (e Event) Preview(item tournament.Item) *Scene {
	if item.Kind == tournament.StandingsItem && (item.Count > 0 || item.Fixtures != nil) {
		s := e.Poster()
		s.Kind = Withheld
		s.Heading = e.T("Standings")
		s.Notes = []string{e.T("Hidden here: they count results that the hall has not seen yet.")}
		return s
	}
	s := e.Of(item)
	if s.Kind == Draw || s.Kind == Award || s.Kind == Podium {
		s.After = Standings{}
		s.Notes = nil
	}
	return s
}

// Break holds the standings so far, with their notes. Its Seconds are its countdown, or 0.
func (e Event) Break(item tournament.Item) *Scene {
	s := e.Poster()
	s.Kind = Break
	s.Heading = cmp.Or(e.Details.BreakMessage, e.T("A short break"))
	s.Seconds = 60 * float64(e.Details.BreakMinutes)
	s.Veiled = item.Veiled
	var round tournament.Round
	if next := item.Table.Next(); next != nil {
		s.Below = e.nextUp(next.Round)
		if next.Round.Kind == tournament.GroupRound {
			round = next.Round
		}
	}
	isKnockout := item.Table.Bracket != nil && !item.Table.Finished
	switch {
	case item.Table.Matches() == 0: // the names' order could tell the draw
		s.Notes = e.againNotes(item.Table, item.Table)
		return s
	case isKnockout:
		s.After.Rankings = []Ranking{e.stillIn(item.Table.Bracket)}
	default:
		s.After = e.standings(item.Table, round)
	}
	item.Before = item.Table // a break brings no news
	s.Notes = e.standingsNotes(item, s.After, isKnockout)
	return s
}

func (e Event) nextUp(round tournament.Round) string {
	round.Group = 0
	return e.F("Next: %s", e.RoundName(round))
}

// RoundName also names a round of all the groups.
func (e Event) RoundName(round tournament.Round) string {
	if round.Kind == tournament.GroupRound && round.Group == 0 {
		return e.F("Groups · Round %d", round.Number)
	}
	return e.Problem(round.Name())
}

func (e Event) fillMatches(s *Scene, item tournament.Item) {
	isPlayable := item.Kind.Plays() && len(item.Replays) == len(item.Fixtures)
	for i, f := range item.Fixtures {
		m := e.meeting(s, f, s.Kind == Results)
		m.Label = joined(e.label(f, item.Table), e.secondColours(m))
		if s.Kind != Versus {
			m.Verdict = e.verdict(f, item)
		}
		if isPlayable {
			m.Replay = item.Replays[i]
		}
		s.Matches = append(s.Matches, m)
	}
	s.Heading = e.RoundName(item.Round)
	if s.Kind == Results {
		s.Heading = e.F("Results: %s", s.Heading)
		return
	}
	if s.Kind == Wall && item.Round.Kind == tournament.TrialRound {
		s.Kind = Race
		s.Earlier = e.earlierRuns(s, item)
		s.Rules = e.Game.Event
	}
	if item.Count == 1 && len(item.Fixtures) == 1 {
		e.fillStakes(s, item.Fixtures[0], item.Table)
	}
}

// fillStakes is for a scene of one match.
func (e Event) fillStakes(s *Scene, f tournament.Fixture, t *tournament.Table) {
	s.Heading = joined(e.againMark(f), e.RoundName(f.Round), e.legName(f, t))
	if f.Again {
		s.Notes = []string{e.T("The organisers have set its earlier result aside. This one counts instead.")}
	}
	s.Stake = e.stake(f, t)
	if tally, hasBegun := e.tally(f, t); hasBegun {
		s.Tally = fmt.Sprintf("%d – %d", tally[0], tally[1])
		s.Lead = e.lead(tally, f.Seats)
	}
	if toBeat := e.toBeat(f, t); toBeat != "" {
		s.Stake += " " + toBeat
		s.Lead = toBeat
	}
	for seat, name := range f.Seats {
		s.Matches[0].Seats[seat].Fact = e.fact(name, f.Round, t, s.Veiled)
	}
}

// label tells a match from the others of its item.
func (e Event) label(f tournament.Fixture, t *tournament.Table) string {
	var group string
	if f.Round.Group > 0 {
		group = e.RoundName(tournament.Round{Kind: f.Round.Kind, Group: f.Round.Group})
	}
	return joined(e.againMark(f), group, e.legName(f, t))
}

// secondColours names the teams that do not wear their own colour, for a match that has no line-up to say so.
func (e Event) secondColours(m Meeting) string {
	var names []string
	for _, seat := range m.Seats {
		if seat.InSecondColour {
			names = append(names, seat.Name)
		}
	}
	if names == nil {
		return ""
	}
	return e.F("Second colour: %s", strings.Join(names, ", "))
}

// joined leaves out the parts that are empty.
func joined(parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), " · ")
}

func (e Event) meeting(s *Scene, f tournament.Fixture, withResult bool) Meeting {
	var m Meeting
	var kits []teamcolour.Kit
	for _, name := range f.Seats {
		kits = append(kits, s.Team(name).Kit)
	}
	for i, outfit := range teamcolour.Dress(kits) {
		if s.Kind == Results {
			outfit = kits[i].Outfit // there is no board on which to mistake it
		}
		seat := Seat{Name: f.Seats[i], Outfit: outfit, InSecondColour: outfit != kits[i].Outfit}
		if withResult && f.Played != nil {
			seat.Standing = f.Played.Result.Players[i].Standing
		}
		m.Seats = append(m.Seats, seat)
	}
	return m
}

func (e Event) earlierRuns(s *Scene, item tournament.Item) (runs []Meeting) {
	for _, f := range item.Table.Fixtures {
		if f.Round == item.Round && f.Played != nil && !slices.Contains(item.Matches, f.ID) {
			runs = append(runs, e.meeting(s, f, true))
		}
	}
	return runs
}
