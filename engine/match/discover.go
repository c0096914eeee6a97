package match

import (
	"cmp"
	"context"
	"os"
	"path/filepath"
	"strings"

	"gridarena/engine"
	"gridarena/engine/internal/archive"
	"gridarena/engine/internal/handin"
	"gridarena/engine/problem"
)

// IsPath reports whether a bot is a file or a folder, and not a word such as builtin:best.
func IsPath(bot string) bool {
	word := strings.ToLower(bot)
	return !strings.HasPrefix(word, builtinPrefix) && word != RemoteBot && word != HumanBot
}

// IsArchive reports whether a path is a zip, 7z, rar or tar.gz file.
func IsArchive(path string) bool { return archive.Is(path) }

// Exists returns an error unless a bot is a word, or there is something at its path. That may lead
// through an archive, or stand for several files.
func Exists(bot string) error {
	if !IsPath(bot) {
		return nil
	}
	return handin.Exists(context.Background(), bot)
}

// RemoveUnpacked removes what was unpacked of archives of all teams. It is for the end of the process.
func RemoveUnpacked() { archive.CloseAll() }

// HandIn is one entrant's files. Its paths may lead through an archive, as teams.zip/red does, and
// teams/red.* stands for all the files of that stem. An event file can hold both.
type HandIn struct{ Name, Path, Picture string }

// PassedOver is something in a folder of entrants that is none, with the reason.
type PassedOver = handin.PassedOver

// Listing is all that lies in a folder of entrants, but for the pictures in use.
type Listing struct {
	HandIns    []HandIn
	PassedOver []PassedOver
}

// Bots lists the paths of the hand-ins.
func (l Listing) Bots() []string {
	var bots []string
	for _, h := range l.HandIns {
		bots = append(bots, h.Path)
	}
	return bots
}

// Warnings says what was passed over.
func (l Listing) Warnings() []*problem.Problem {
	var warnings []*problem.Problem
	for _, p := range l.PassedOver {
		warnings = append(warnings, passedOver.New(p.Name, p.Why))
	}
	return warnings
}

// HandInsIn lists the entrants in a folder or an archive, under distinct names. It builds and runs nothing.
func HandInsIn(path string, game engine.Game) (Listing, error) { return listing(path, game.Info()) }

func listing(path string, info engine.Info) (Listing, error) {
	teams, passed, err := handin.Teams(context.Background(), path, info)
	l := Listing{PassedOver: passed}
	var names []string
	for _, team := range teams {
		name := UniqueName(cmp.Or(CleanName(team.Stem), unnamed), names)
		names = append(names, name)
		l.HandIns = append(l.HandIns, HandIn{Name: name, Path: team.Path, Picture: team.Picture})
	}
	return l, err
}

// HandInsAt returns the one hand-in at a path, or those in a folder or archive of several.
func HandInsAt(path string, game engine.Game) Listing { return listingAt(path, game.Info()) }

func listingAt(path string, info engine.Info) Listing {
	if handin.HoldsTeams(context.Background(), path, info) {
		if l, err := listing(path, info); err == nil {
			return l
		}
	}
	return Listing{HandIns: []HandIn{{Name: NameOf(path), Path: path, Picture: PictureOf(path)}}}
}

// BotsIn lists the programs, sources, archives and folders in a folder.
func BotsIn(dir string) ([]string, error) {
	l, err := listing(dir, engine.Info{Link: engine.ByPipes})
	return l.Bots(), err
}

// BotsAt returns the one bot at a path, or each of those in a folder of entrants.
func BotsAt(path string, info engine.Info) []string { return listingAt(path, info).Bots() }

// PictureOf finds a bot's picture: beside it under the same name, or in its folder as picture or logo.
func PictureOf(bot string) string {
	if !IsPath(bot) {
		return ""
	}
	beside := filepath.Join(filepath.Dir(bot), handin.Stem(bot))
	for _, stem := range []string{beside, filepath.Join(bot, "picture"), filepath.Join(bot, "logo")} {
		for _, extension := range []string{".png", ".jpg", ".jpeg"} {
			if _, err := os.Stat(stem + extension); err == nil {
				return stem + extension
			}
		}
	}
	return ""
}
