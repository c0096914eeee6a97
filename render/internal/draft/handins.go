package draft

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"gridarena/engine"
	"gridarena/engine/match"
	"gridarena/engine/problem"
	"gridarena/engine/tournament"
)

// RosterExtensions are those of a file that is taken for a roster.
var RosterExtensions = []string{"csv", "xlsx"}

// PictureExtensions are those of a file that is taken for a picture, and never for a team.
var PictureExtensions = []string{"png", "jpg", "jpeg", "gif", "bmp", "webp"}

var mapExtensions = []string{"txt", "json", "inp", "map"}

// Found is what was dropped on a set-up, or chosen in it.
type Found struct {
	Entrants   []tournament.Entrant
	PassedOver []error
	Roster     string
	Pictures   []string
	Maps       []string
	// bundled says that a folder or an archive was among the paths.
	bundled bool
}

// Find looks into paths. It may unpack an archive, and builds and runs nothing.
func Find(rules engine.Game, paths []string) (found Found) {
	for _, path := range paths {
		if hasExtension(path, PictureExtensions) && !isBundle(path) {
			found.Pictures = append(found.Pictures, path)
			continue
		}
		if hasExtension(path, RosterExtensions) {
			found.Roster = path
			continue
		}
		if hasExtension(path, mapExtensions) && match.IsMap(rules, path) {
			found.Maps = append(found.Maps, path)
			continue
		}
		listing := match.HandInsAt(path, rules)
		found.bundled = found.bundled || isBundle(path)
		for _, h := range listing.HandIns {
			found.Entrants = append(found.Entrants, tournament.Entrant{Name: h.Name, Bot: h.Path, Picture: h.Picture})
		}
		for _, passed := range listing.PassedOver {
			found.PassedOver = append(found.PassedOver, problem.About(passed.Name, passed.Why))
		}
	}
	return found
}

func hasExtension(path string, extensions []string) bool {
	extension := strings.TrimPrefix(filepath.Ext(path), ".")
	return slices.Contains(extensions, strings.ToLower(extension))
}

func isBundle(path string) bool {
	info, err := os.Stat(path)
	isFolder := err == nil && info.IsDir()
	return isFolder || match.IsArchive(path)
}

// LoneBundle returns the path of an event's only row, if that is a folder or an archive. Whether it
// holds one team or all depends on the game, so it is looked into again when that changes.
func (d *Draft) LoneBundle() (path string, found bool) {
	if !d.IsEvent || len(d.Rows) != 1 {
		return "", false
	}
	path = d.Rows[0].Entrant.Bot
	return path, isBundle(path)
}

// IsEvent reports whether what was found asks for an event, and not for one match.
func (found Found) IsEvent() bool {
	const mostInAMatch = 4
	return found.bundled || found.Roster != "" || len(found.Entrants) > mostInAMatch
}

// Take adds the entrants that were found, and notes what was passed over.
func (d *Draft) Take(found Found) {
	for _, entrant := range found.Entrants {
		d.Add(entrant)
	}
	for _, passed := range found.PassedOver {
		if !slices.ContainsFunc(d.PassedOver, func(known error) bool { return known.Error() == passed.Error() }) {
			d.PassedOver = append(d.PassedOver, passed)
		}
	}
}

// PlacePicture gives a picture to the team that it is named after, or makes one named "logo" the
// event's first. It reports whether it did either.
func (d *Draft) PlacePicture(path string) (placed bool) {
	name := bare(strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)))
	for _, row := range d.Rows {
		isItsName := name == bare(row.PlayingName()) || name == bare(match.NameOf(row.Entrant.Bot))
		if name != "" && isItsName {
			row.Picture = path
			return true
		}
	}
	if name == "logo" && d.IsEvent && d.Logo == "" {
		d.Logo = path
		return true
	}
	return false
}
