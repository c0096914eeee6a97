package tournament

import (
	"cmp"
	"slices"

	"gridarena/engine"
	"gridarena/engine/match"
	"gridarena/engine/problem"
	"gridarena/engine/tournament/internal/machine"
)

const fileWasChanged = "the event file was changed"

// edits is how an event file differs from the one that its folder has on record.
type edits struct {
	// record is the folder's with the edits in it, and decisions are what takes them over.
	record    *record
	decisions []machine.Decision
	notices   []*problem.Problem
}

// changeTheField reports whether the edits are about who plays or with what, and not only about details.
func (e edits) changeTheField() bool {
	return e.notices != nil || slices.ContainsFunc(e.decisions, func(d machine.Decision) bool { return d.Kind == machine.Replace })
}

// editsIn compares a file with the record. The teams are as they will be after the command's own
// decisions, so an edit goes through when it comes with the decision that does it.
func editsIn(file Event, recorded *record, teams []machine.Entrant) (edits, error) {
	if keys := changedTerms(recorded.Terms, file.Terms); keys != nil {
		return edits{}, termsChanged.New(keys)
	}
	e := edits{record: recorded.withDetailsOf(file)}
	e.takeDetails(recorded.details(), file.details())
	if file.recorded {
		return e, nil
	}
	var strangers []Entrant
	var order []string
	for _, entrant := range file.Entrants {
		i := teamOf(entrant, teams)
		if i < 0 {
			strangers = append(strangers, entrant)
			continue
		}
		e.takeEntrant(teams[i], entrant, slices.Contains(file.found, entrant.Name))
		order = append(order, teams[i].Key)
		teams = slices.Delete(slices.Clone(teams), i, i+1)
	}
	if file.Listed && !keepsOrder(order, recorded.Names) {
		return e, seedingChanged
	}
	return e, e.nameTheRest(file, strangers, teams)
}

// withDetailsOf returns a copy with all that a file may change but its entrants.
func (r *record) withDetailsOf(file Event) *record {
	edited := r.clone()
	edited.Title = file.Title
	edited.Logo = file.Logo
	edited.Prizes = file.Prizes
	edited.Sponsors = file.Sponsors
	edited.ShowMinutes = file.ShowMinutes
	edited.Sandbox = file.Sandbox
	edited.Listen = file.Listen
	edited.Parallel = file.Parallel
	edited.Roster = file.roster
	if file.source.File != "" {
		edited.Source = file.source
	}
	return edited
}

func changedTerms(a, b Terms) (keys []string) {
	sameMap := func(a, b engine.Map) bool { return a.Name == b.Name && a.Text == b.Text }
	for _, term := range []struct {
		key  string
		same bool
	}{
		{"game", a.Game == b.Game},
		{"seed", a.Seed == b.Seed},
		{"format", a.Format == b.Format},
		{"draw", a.Listed == b.Listed},
		{"maps", slices.EqualFunc(a.Maps, b.Maps, sameMap)},
		{"secret_maps", slices.EqualFunc(a.SecretMaps, b.SecretMaps, sameMap)},
		{"set", slices.Equal(a.Settings, b.Settings)},
		{"time_limit", a.TimeLimit == b.TimeLimit},
		{"memory_limit", a.MemoryLimit == b.MemoryLimit},
		{"seeds", a.Seeds == b.Seeds},
		{"heat_size", a.HeatSize == b.HeatSize},
		{"group_size", a.GroupSize == b.GroupSize},
		{"advance", a.Advance == b.Advance},
		{"third_place", a.ThirdPlace == b.ThirdPlace},
	} {
		if !term.same {
			keys = append(keys, term.key)
		}
	}
	return keys
}

// teamOf finds a file's entrant by the team's present name, or by the one under which it entered.
func teamOf(entrant Entrant, teams []machine.Entrant) int {
	if i := slices.IndexFunc(teams, func(t machine.Entrant) bool { return t.Name == entrant.Name }); i >= 0 {
		return i
	}
	return slices.IndexFunc(teams, func(t machine.Entrant) bool { return t.Key == entrant.Name })
}

func keepsOrder(keys, seeding []string) bool {
	seeded := slices.DeleteFunc(slices.Clone(keys), func(key string) bool { return !slices.Contains(seeding, key) })
	return slices.IsSortedFunc(seeded, func(a, b string) int { return slices.Index(seeding, a) - slices.Index(seeding, b) })
}

// takeDetails takes only what the file itself has changed, so that it undoes nothing that was set in the window.
func (e *edits) takeDetails(before, now []machine.Decision) {
	for i, d := range now {
		pictureGone := d.Detail == machine.Picture && d.Value == "" && match.Exists(before[i].Value) != nil
		if d.Value != before[i].Value && !pictureGone {
			e.decisions = append(e.decisions, d)
		}
	}
}

// takeEntrant replaces a program where the file names another. What is found in a folder is no
// such word, and counts only for a program that has never played.
func (e *edits) takeEntrant(team machine.Entrant, now Entrant, found bool) {
	recorded := e.record.entrant(team.Key)
	before := *recorded
	if found && (team.Program.Dir != "" || match.Exists(before.Bot) == nil) {
		now.Bot = cmp.Or(before.Bot, now.Bot)
	}
	now.Name = before.Name
	now.Token = cmp.Or(now.Token, before.Token)
	*recorded = now
	otherProgram := before.Bot != "" && (now.Bot != before.Bot || now.Entry != before.Entry)
	if otherProgram {
		replace := machine.Decision{Kind: machine.Replace, Entrant: team.Name, Bot: now.Bot, Value: now.Entry, Reason: fileWasChanged}
		e.decisions = append(e.decisions, replace)
		before.Entry = now.Entry
		before.Unconfined = nil
	}
	e.takeDetails(before.details(team.Name), now.details(team.Name))
}

// nameTheRest refuses the entrants that are only in the file or only in the event, each with the
// decision that does it. What has come to or gone from a folder of entrants stops nothing.
func (e *edits) nameTheRest(file Event, strangers []Entrant, missing []machine.Entrant) error {
	missing = slices.DeleteFunc(slices.Clone(missing), func(t machine.Entrant) bool { return t.Late || t.Status != machine.Playing })
	var refusals []error
	for _, entrant := range strangers {
		edit := entrantAdded.New(entrant.Name, entrant.Name+"="+entrant.Bot)
		hasItsBot := func(t machine.Entrant) bool { return e.record.entrant(t.Key).Bot == entrant.Bot }
		if i := slices.IndexFunc(missing, hasItsBot); i >= 0 {
			edit = entrantRenamed.New(missing[i].Name, entrant.Name, missing[i].Name+"="+entrant.Name)
			missing = slices.Delete(missing, i, i+1)
		}
		if slices.Contains(file.found, entrant.Name) {
			e.notices = append(e.notices, edit)
		} else {
			refusals = append(refusals, edit)
		}
	}
	for _, team := range missing {
		if isInside(file.source.Folder, e.record.entrant(team.Key).Bot) {
			e.notices = append(e.notices, handInGone.New(team.Name))
		} else {
			refusals = append(refusals, entrantRemoved.New(team.Name))
		}
	}
	if refusals == nil {
		return nil
	}
	return problem.Join(refusals...)
}
