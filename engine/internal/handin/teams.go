package handin

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"gridarena/engine"
	"gridarena/engine/internal/archive"
	"gridarena/engine/internal/textfile"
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
		switch {
		case err == nil && info.Mode().IsRegular():
			items = append(items, item{File: newFile(e.Name(), path, info)})
		default:
			items = append(items, item{File{Name: e.Name(), Path: path, Kind: NotRunnable}, err == nil && info.IsDir()})
		}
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

// place is a folder of entrants.
type place struct {
	// path is as the user would write it.
	path  string
	items []item
	// outside lists what lay beside the folders that wrap it.
	outside []item
}

// openFolder reads a folder or archive, past the folders that only wrap it.
func openFolder(ctx context.Context, path string, info engine.Info, wrappers int) (place, error) {
	dir, err := archive.Locate(ctx, path)
	if err == nil && archive.Is(dir) {
		dir, err = archive.Open(ctx, dir)
	}
	if bad, ok := errors.AsType[*engine.InputError](err); ok {
		bad.File = path
	}
	if err != nil {
		return place{}, err
	}
	items, err := itemsIn(dir, "")
	if err != nil {
		return place{}, textfile.FileError(path, err)
	}
	mayWrap := func(i item) bool { return i.mayPlay() && !isOurs(i) }
	playing := filter(items, mayWrap)
	wraps := len(playing) == 1 && (playing[0].isFolder || archive.Extension(playing[0].Name) != "")
	if wraps && wrappers > 0 {
		inner, err := openFolder(ctx, filepath.Join(path, playing[0].Name), info, wrappers-1)
		if err == nil && holdsTeams(inner.items, info) {
			inner.outside = append(inner.outside, slices.DeleteFunc(items, mayWrap)...)
			return inner, nil
		}
	}
	return place{path: path, items: items}, nil
}

// mostWrappers ends the descent into an archive that holds itself.
const mostWrappers = 4

// projectNames are what a tool puts in the folder of one program.
var projectNames = []string{
	"src", "source", "bin", "obj", "build", "dist", "out", "target", "include", "x64", "release", "debug", "_internal",
	"cmake-build-debug", "cmake-build-release", "cmakelists.txt", "makefile", "makefile.win", "pom.xml", "build.gradle", "go.mod",
}

var projectEndings = []string{".cbp", ".dev", ".sln", ".vcxproj", ".iml", ".lpi", ".spec", ".xcodeproj"}

// holdsTeams tells the contents of a folder of entrants from those of one bot's.
func holdsTeams(items []item, info engine.Info) bool {
	ownsFolder := func(i item) bool {
		named := (isMain(i.File) || containsFold(info.Roles, i.stem())) && i.mayPlay()
		return named || slices.Contains(projectEndings, Extension(i.Name))
	}
	if slices.ContainsFunc(items, ownsFolder) {
		return false
	}
	words := exchangeWords(info)
	stems := map[string]bool{}
	for _, i := range playersAmong(items) {
		isTool := i.Kind.IsSource() && info.Link == engine.ByFiles && !i.mentions(words)
		if !isTool && (!i.isFolder || holdsRunnable(i.Path)) {
			stems[stemKey(i.stem())] = true
		}
	}
	// A team may well be called Target or Debug, but a project has few programs.
	const mostInProject = 4
	if slices.ContainsFunc(items, func(i item) bool { return containsFold(projectNames, i.Name) }) {
		return len(stems) > mostInProject
	}
	return len(stems) > 1
}

func holdsRunnable(dir string) bool {
	files, _ := filesBelow(dir)
	return slices.ContainsFunc(files, func(f File) bool { return item{File: f}.mayPlay() })
}

func filesBelow(dir string) ([]File, error) {
	w := walk{limits: archive.OneTeam}
	err := w.folder(dir, filepath.Base(dir))
	return w.files, err
}

// HoldsTeams reports whether a path is a folder or archive of several entrants.
func HoldsTeams(ctx context.Context, path string, info engine.Info) bool {
	folder, err := openFolder(ctx, path, info, mostWrappers)
	return err == nil && holdsTeams(folder.items, info)
}

// playersAmong leaves out what cannot play, arena's own folders, and the parts of other entrants.
func playersAmong(items []item) []item {
	users := usersOfParts(items)
	return filter(items, func(i item) bool { return i.mayPlay() && !isOurs(i) && users[i.Name] == "" })
}

func isOurs(i item) bool { return i.isFolder && (i.Name == "replays" || isEventFolder(i.Path)) }

// usersOfParts maps each module, header or package that is no program by itself to an entrant that needs it.
func usersOfParts(items []item) map[string]string {
	var starters, parts []File
	for _, i := range items {
		if i.isCode() && i.Starts() {
			starters = append(starters, i.File)
		} else if i.isCode() {
			parts = append(parts, i.File)
		}
	}
	words := word.FindAllString(textOf(slices.Concat(starters, parts)), -1)
	for _, i := range items {
		if !i.isFolder || !containsFold(words, i.Name) {
			continue
		}
		if files, err := filesBelow(i.Path); err == nil && !slices.ContainsFunc(files, File.Starts) {
			parts = append(parts, files...)
		}
	}
	users := map[string]string{}
	for _, starter := range slices.Backward(starters) {
		for _, part := range needed([]File{starter}, parts) {
			users[topOf(part.Name)] = starter.Name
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
