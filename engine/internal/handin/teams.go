package handin

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"gridarena/engine"
	"gridarena/engine/internal/archive"
	"gridarena/engine/problem"
)

// Team is one entrant in a folder of them. Its paths start with the folder's, as that was given.
type Team struct{ Stem, Path, Picture string }

// PassedOver is something in a folder of entrants that is none.
type PassedOver struct {
	Name string
	Why  *problem.Problem
}

// item is a file or folder in a folder of entrants.
type item struct {
	File
	isFolder bool
}

func (i item) stem() string {
	if i.isFolder {
		return i.Name
	}
	if i.Kind == Native && !containsFold([]string{".exe", ".out", ".bin", ".sh", ".elf"}, Extension(i.Name)) {
		return i.Name // the dot in a Linux program's name starts no ending
	}
	return Stem(i.Name)
}

func stemKey(stem string) string { return strings.ToLower(norm.NFC.String(stem)) }

// mayPlay is true of a damaged .exe too, which is to be named with its reason.
func (i item) mayPlay() bool {
	return i.isFolder || i.Kind != NotRunnable || archive.Extension(i.Name) != "" || Extension(i.Name) == ".exe"
}

// itemsIn lists what starts with the prefix, whatever its case.
func itemsIn(dir, prefix string) ([]item, error) {
	entries, err := os.ReadDir(dir)
	var items []item
	for _, e := range entries {
		if archive.IsClutter(e.Name()) || !strings.HasPrefix(stemKey(e.Name()), stemKey(prefix)) {
			continue
		}
		path := filepath.Join(dir, e.Name())
		info, err := os.Stat(path)
		found := item{File: File{Name: e.Name(), Path: path, Kind: NotRunnable}, isFolder: err == nil && info.IsDir()}
		if err == nil && info.Mode().IsRegular() {
			found.File = newFile(e.Name(), path, info)
		}
		items = append(items, found)
	}
	return items, err
}

// membersOf returns the paths in a folder that may play and have the stem.
func membersOf(dir, stem string) []string {
	items, _ := itemsIn(dir, stem) // a folder that cannot be read has none
	var members []string
	for _, i := range items {
		if i.mayPlay() && stemKey(i.stem()) == stemKey(stem) {
			members = append(members, i.Path)
		}
	}
	return members
}

// playersAmong leaves out what cannot play, arena's own folders, and the parts of other entrants.
func playersAmong(items []item) []item {
	users := usersOfParts(items)
	return filter(items, func(i item) bool { return i.mayPlay() && !isOurs(i) && users[i.Name] == "" })
}

func isOurs(i item) bool { return i.isFolder && (i.Name == replaysFolder || isEventFolder(i.Path)) }

// usersOfParts maps each module, header or package that is no program by itself to an entrant that needs it.
func usersOfParts(items []item) map[string]string {
	var programs, parts []File
	for _, i := range items {
		if i.isCode() && i.Starts() {
			programs = append(programs, i.File)
		} else if i.isCode() {
			parts = append(parts, i.File)
		}
	}
	words := word.FindAllString(textOf(slices.Concat(programs, parts)), -1)
	for _, i := range items {
		if !i.isFolder || !containsFold(words, i.Name) {
			continue
		}
		files, err := filesBelow(i.Path)
		if err == nil && !slices.ContainsFunc(files, File.Starts) {
			parts = append(parts, files...)
		}
	}
	users := map[string]string{}
	for _, program := range slices.Backward(programs) {
		for _, part := range needed([]File{program}, parts) {
			users[topOf(part.Name)] = program.Name
		}
	}
	return users
}

// Teams lists the entrants in a folder or archive, and all else that lies there but their pictures.
func Teams(ctx context.Context, path string, info engine.Info) ([]Team, []PassedOver, error) {
	folder, err := openFolder(ctx, path, info, mostWrappers)
	if err != nil {
		return nil, nil, err
	}
	items, shown := folder.items, folder.path
	var teams []Team
	var used []string
	players := playersAmong(items)
	for _, player := range players {
		if slices.Contains(used, player.Name) {
			continue
		}
		members := filter(players, func(i item) bool { return stemKey(i.stem()) == stemKey(player.stem()) })
		team := Team{Stem: player.stem(), Path: filepath.Join(shown, player.Name)}
		if len(members) > 1 {
			team.Path = filepath.Join(shown, team.Stem+anyEnding)
		}
		for _, member := range members {
			used = append(used, member.Name)
		}
		if picture := pictureOf(team.Stem, members, items); picture != "" {
			team.Picture = filepath.Join(shown, picture)
			used = append(used, picture)
		}
		teams = append(teams, team)
	}
	var passed []PassedOver
	users := usersOfParts(items)
	for _, i := range items {
		if !slices.Contains(used, i.Name) {
			passed = append(passed, PassedOver{i.Name, whyPassedOver(i, users[i.Name])})
		}
	}
	for _, i := range folder.outside {
		passed = append(passed, PassedOver{i.Name, whyPassedOver(i, "")})
	}
	return teams, passed, nil
}

func whyPassedOver(i item, user string) *problem.Problem {
	switch {
	case user != "":
		return partOfAnother.New(user)
	case isOurs(i):
		return arenasOwn.New()
	case isPicture(i.Name):
		return strayPicture.New()
	}
	return whyNotABot(i.Name)
}

func whyNotABot(name string) *problem.Problem {
	if meant := misnamedSource(name); meant != "" {
		return misnamed.New(meant)
	}
	if Extension(name) == ".exe" {
		return damagedProgram.New()
	}
	return notABot.New()
}

// misnamedSource returns bot.py for the bot.py.txt that Notepad saved, and "" for any other name.
func misnamedSource(name string) string {
	meant := strings.TrimSuffix(filepath.Base(name), filepath.Ext(name))
	kind, known := kindOfExtension[Extension(meant)]
	if known && kind.IsSource() && Extension(name) == ".txt" {
		return meant
	}
	return ""
}

func isPicture(name string) bool {
	return slices.Contains([]string{".png", ".jpg", ".jpeg", ".gif", ".bmp", ".webp"}, Extension(name))
}

// pictureOf finds a team's picture: beside it under the same name, or in its folder as picture or logo.
func pictureOf(stem string, members, beside []item) string {
	for _, i := range beside {
		if isPicture(i.Name) && !i.isFolder && stemKey(Stem(i.Name)) == stemKey(stem) {
			return i.Name
		}
	}
	for _, member := range filter(members, func(i item) bool { return i.isFolder }) {
		entries, _ := os.ReadDir(member.Path) // the hand-in will say why
		for _, e := range entries {
			if isPicture(e.Name()) && containsFold([]string{"picture", "logo"}, Stem(e.Name())) {
				return filepath.Join(member.Name, e.Name())
			}
		}
	}
	return ""
}
