package tournament

import (
	"cmp"
	"slices"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"gridarena/engine"
	"gridarena/engine/match"
	"gridarena/engine/teamcolour"
	"gridarena/engine/tournament/internal/machine"
)

// Members is a team's people, separated by commas.
type Members string

func membersOf(people []string) Members {
	var names []string
	for _, person := range people {
		if name := match.CleanName(person); name != "" {
			names = append(names, name)
		}
	}
	return Members(strings.Join(names, ", "))
}

func (m Members) cleaned() Members { return membersOf(strings.Split(string(m), ",")) }

// UnmarshalTOML takes one text or a list of them.
func (m *Members) UnmarshalTOML(value []byte) error {
	line := append([]byte("members = "), value...)
	var one struct{ Members string }
	if err := toml.Unmarshal(line, &one); err == nil {
		*m = Members(one.Members)
		return nil
	}
	var list struct{ Members []string }
	if err := toml.Unmarshal(line, &list); err != nil {
		return badMembers
	}
	*m = membersOf(list.Members)
	return nil
}

func (e *Event) readEntrants(f File, game engine.Game, dir string) error {
	listing, err := e.readFolder(resolve(dir, f.Folder), game)
	if err != nil {
		return atKey("entrants", err)
	}
	var amending []int
	for i, entrant := range f.Entrants {
		if amends(entrant, listing, dir) {
			amending = append(amending, i)
			continue
		}
		if err := e.admit(entrant, dir); err != nil {
			return &keyFault{cause: err, key: "entrant", index: i}
		}
	}
	if err := e.admitFound(listing); err != nil {
		return atKey("entrants", err)
	}
	if err := e.checkCount(); err != nil {
		return atKey("entrants", err)
	}
	handedIn := slices.Clone(e.Names)
	if err := e.readRoster(resolve(dir, f.Roster)); err != nil {
		return atKey("roster", err)
	}
	for _, i := range amending {
		if err := e.amend(f.Entrants[i], handedIn, dir); err != nil {
			return &keyFault{cause: err, key: "entrant", index: i}
		}
	}
	return nil
}

func (e *Event) replace(i int, entrant Entrant) {
	if j := slices.Index(e.found, e.Names[i]); j >= 0 {
		e.found[j] = entrant.Name
	}
	e.Names[i] = entrant.Name
	e.Entrants[i] = entrant
}

// amends reports whether a listed entrant only says more of one in the folder of entrants. One
// that repeats such a bot with no more to say is a second entrant.
func amends(entrant Entrant, listing match.Listing, dir string) bool {
	bot := resolve(dir, entrant.Bot)
	if bot == "" {
		return len(listing.HandIns) > 0
	}
	saysMore := entrant.Entry != "" || entrant.Unconfined != nil
	return saysMore && slices.Contains(listing.Bots(), bot)
}

// amend finds the entrant by its bot, or else by its name in the roster or as it was handed in.
func (e *Event) amend(more Entrant, handedIn []string, dir string) error {
	i := max(match.FindName(e.Names, more.Name), match.FindName(handedIn, more.Name))
	name := ""
	if bot := resolve(dir, more.Bot); bot != "" {
		i = slices.IndexFunc(e.Entrants, func(found Entrant) bool { return found.Bot == bot && slices.Contains(e.found, found.Name) })
		name = match.CleanName(more.Name)
	}
	if i < 0 || !slices.Contains(e.found, e.Names[i]) {
		return noBot.New(more.Name)
	}
	namesake := match.FindName(e.Names, name)
	if namesake >= 0 && namesake != i {
		return sameNames.New(name)
	}
	entrant := e.Entrants[i]
	entrant.Name = cmp.Or(name, entrant.Name)
	entrant.Picture = cmp.Or(resolve(dir, more.Picture), entrant.Picture)
	entrant.School = cmp.Or(match.CleanName(more.School), entrant.School)
	entrant.Members = cmp.Or(more.Members.cleaned(), entrant.Members)
	entrant.Colour = strings.TrimSpace(more.Colour)
	if err := checkColour(entrant.Colour); err != nil {
		return err
	}
	entrant.Entry = strings.TrimSpace(more.Entry)
	entrant.Unconfined = more.Unconfined
	if more.Token != "" {
		entrant.Token = more.Token
		if err := e.checkToken(more.Token); err != nil {
			return err
		}
	}
	e.replace(i, entrant)
	return nil
}

func (t Terms) checkCount() error {
	least := 2
	if t.Format == engine.Trials || t.Format == engine.Heats {
		least = 1
	}
	if len(t.Names) < least || len(t.Names) > machine.MostTeams {
		return entrantCount.New(len(t.Names), least, machine.MostTeams)
	}
	return nil
}

func (e *Event) readFolder(folder string, game engine.Game) (match.Listing, error) {
	if folder == "" {
		return match.Listing{}, nil
	}
	e.source.Folder = folder
	listing, err := match.HandInsIn(folder, game)
	e.warn(listing.Warnings()...)
	return listing, err
}

func (e *Event) admitFound(listing match.Listing) error {
	for _, handIn := range listing.HandIns {
		name := match.UniqueName(handIn.Name, e.Names)
		if err := e.admit(Entrant{Name: name, Bot: handIn.Path, Picture: handIn.Picture}, e.source.Folder); err != nil {
			return err
		}
		e.found = append(e.found, name)
	}
	return nil
}

func (e *Event) hasName(name string) bool {
	return slices.ContainsFunc(e.Names, func(other string) bool { return match.NameKey(other) == match.NameKey(name) })
}

func (e *Event) admit(entrant Entrant, dir string) error {
	entrant.Bot = strings.TrimSpace(entrant.Bot)
	if match.IsPath(entrant.Bot) {
		entrant.Bot = resolve(dir, entrant.Bot)
	}
	entrant.Name = cmp.Or(match.CleanName(entrant.Name), match.UniqueName(match.NameOf(entrant.Bot), e.Names))
	entrant.Picture = cmp.Or(resolve(dir, entrant.Picture), match.PictureOf(entrant.Bot))
	entrant.School = match.CleanName(entrant.School)
	entrant.Members = entrant.Members.cleaned()
	entrant.Entry = strings.TrimSpace(entrant.Entry)
	entrant.Colour = strings.TrimSpace(entrant.Colour)
	if err := e.checkEntrant(entrant); err != nil {
		return err
	}
	e.Names = append(e.Names, entrant.Name)
	e.Entrants = append(e.Entrants, entrant)
	return nil
}

func checkColour(colour string) error {
	if colour == "" {
		return nil
	}
	_, err := teamcolour.Parse(colour)
	return err
}

func (e *Event) checkEntrant(entrant Entrant) error {
	if err := checkColour(entrant.Colour); err != nil {
		return err
	}
	switch {
	case entrant.Bot == "":
		return noBot.New(entrant.Name)
	case strings.EqualFold(entrant.Bot, match.HumanBot):
		return humanEntrant
	case e.hasName(entrant.Name):
		return sameNames.New(entrant.Name)
	case entrant.Token == "":
		return nil
	}
	return e.checkToken(entrant.Token)
}

func (e *Event) checkToken(token string) error {
	if slices.ContainsFunc(e.Entrants, func(other Entrant) bool { return other.Token == token }) {
		return sameTokens
	}
	return match.CheckToken(token)
}
