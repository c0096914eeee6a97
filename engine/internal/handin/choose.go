package handin

import (
	"crypto/sha256"
	"path"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"gridarena/engine"
	"gridarena/engine/internal/scratch"
)

// Pick is one way to play a hand-in: a file for each of the game's roles.
type Pick struct {
	Files []File
	// Rank is 0 for the picks to try first. Of picks with one rank, none is to be preferred.
	Rank int
	// Likeness is higher the more it looks like a bot. It says whose failure to report when none answers.
	Likeness int
	// Mentions says that it names the files or streams through which the game is played.
	Mentions bool
}

const entrySeparator = " + "

// Entry names the pick, as the entry key does.
func (p Pick) Entry() string { return strings.Join(slices.Compact(names(p.Files)), entrySeparator) }

// Roles lists a game's roles. A game with none has the one role "".
func Roles(info engine.Info) []string {
	if info.Roles == nil {
		return []string{""}
	}
	return info.Roles
}

// candidate is a file with what speaks for it.
type candidate struct {
	File
	// order sorts the better candidate first.
	order    []int
	likeness int
	mentions bool
}

// mostPicks bounds the building and trying that one hand-in can cause.
const mostPicks = 16

// Picks returns the ways to play the hand-in, best first. There is at least one.
func (h *HandIn) Picks() ([]Pick, error) {
	roles := Roles(h.info)
	if h.file {
		return []Pick{{Files: slices.Repeat(h.Files[:1], len(roles))}}, nil
	}
	files := h.starters()
	if len(files) == 0 {
		return nil, h.refuse(h.whyNoBot())
	}
	var byRole [][]candidate
	for _, role := range roles {
		suited, err := forRole(files, role, roles)
		if err != nil {
			return nil, h.refuse(err)
		}
		byRole = append(byRole, h.weigh(suited, role))
	}
	return rank(combine(byRole)), nil
}

// starters leaves out the parts of programs and the tools that build them, unless nothing else is there.
func (h *HandIn) starters() []File {
	all, released := h.runnable(), h.releasedChoice("")
	starters := filter(all, func(f File) bool {
		playedBefore := f.Name == released && f.mentions(exchangeWords(h.info))
		mayPlay := h.isNamed(f) || f.Starts() || playedBefore
		return mayPlay && !isBuildTool(f)
	})
	if len(starters) == 0 {
		return all
	}
	return starters
}

func (h *HandIn) isNamed(f File) bool { return isMain(f) || containsFold(h.info.Roles, Stem(f.Name)) }

func isBuildTool(f File) bool {
	tools := []string{"gradlew", "mvnw", "configure", "setup.py", "conftest.py", "__init__.py", "gradle-wrapper.jar", "maven-wrapper.jar"}
	isGoTest := strings.HasSuffix(f.Name, "_test.go")
	isBundled := containsFold(folders(f.Name), "_internal")
	return isGoTest || isBundled || containsFold(tools, path.Base(f.Name))
}

// roleOf returns the role that a file is named after, or else its nearest folder, or "".
func roleOf(f File, roles []string) string {
	for _, part := range slices.Backward(strings.Split(f.Name, "/")) {
		if i := slices.IndexFunc(roles, func(role string) bool { return role != "" && strings.EqualFold(role, Stem(part)) }); i >= 0 {
			return roles[i]
		}
	}
	return ""
}

// forRole returns the files named after the role, or else those named after none.
func forRole(files []File, role string, roles []string) ([]File, error) {
	if named := filter(files, func(f File) bool { return roleOf(f, roles) == role }); len(named) > 0 {
		return named, nil
	}
	other := slices.IndexFunc(files, func(f File) bool { return roleOf(f, roles) != "" })
	if other < 0 {
		return files, nil
	}
	if mains := filter(files, func(f File) bool { return isMain(f) && roleOf(f, roles) == "" }); len(mains) > 0 {
		return mains, nil
	}
	return nil, roleMissing.New(files[other].Name, role)
}

// first sorts what has a merit before what lacks it.
func first(merit bool) int {
	if merit {
		return 0
	}
	return 1
}

// weigh returns a role's candidates, best first, with one of each that were handed in twice.
func (h *HandIn) weigh(files []File, role string) []candidate {
	if len(files) == 1 {
		return []candidate{{File: files[0]}}
	}
	words, released := exchangeWords(h.info), h.releasedChoice(role)
	// A folder of packages holds hundreds of scripts, and the bot lies above them.
	const mostWeighed = 64
	files = slices.Clone(files)
	slices.SortStableFunc(files, func(a, b File) int { return len(folders(a.Name)) - len(folders(b.Name)) })
	var candidates []candidate
	for _, f := range files[:min(len(files), mostWeighed)] {
		named := isMain(f) || strings.EqualFold(Stem(f.Name), role)
		mentions := f.mentions(words) || slices.ContainsFunc(needed([]File{f}, h.nearby(f)), func(part File) bool { return part.mentions(words) })
		isProgram := f.Kind == Jar || f.Kind == Native && Extension(f.Name) != ".sh"
		c := candidate{File: f, order: []int{
			first(f.Name == released), first(f.Kind != Foreign), first(isProgram), first(named), first(mentions), first(!isByWay(f)),
		}}
		c.likeness, c.mentions = 2*first(!mentions)+first(!named), mentions
		candidates = append(candidates, c)
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int { return slices.Compare(a.order, b.order) })
	return h.distinct(candidates[:min(len(candidates), 2*mostPicks)])
}

// nearby returns the code right beside a file, under the names by which that would import it.
func (h *HandIn) nearby(f File) []File {
	beside := filter(h.Files, func(other File) bool { return other.isCode() && path.Dir(other.Name) == path.Dir(f.Name) })
	for i := range beside {
		beside[i].Name = path.Base(beside[i].Name)
	}
	return beside
}

// isByWay reports whether a file lies where a tool keeps a debug build or its work in progress.
func isByWay(f File) bool {
	return slices.ContainsFunc(folders(f.Name), func(folder string) bool {
		return containsFold([]string{"debug", "cmake-build-debug", "obj", "build", "test", "tests"}, folder)
	}) && !containsFold(folders(f.Name), "release")
}

// releasedChoice returns the file that the first release ran from a folder, or "": the role's own
// name, then main, then the only file of the best kind, all at the top.
func (h *HandIn) releasedChoice(role string) string {
	if !h.folder {
		return ""
	}
	top := filter(h.Files, func(f File) bool { return f.Kind < Java && !strings.Contains(f.Name, "/") })
	for _, stem := range []string{role, "main"} {
		if named := filter(top, func(f File) bool { return strings.EqualFold(Stem(f.Name), stem) }); len(named) > 0 {
			top = named
			break
		}
	}
	slices.SortStableFunc(top, func(a, b File) int { return int(a.Kind - b.Kind) })
	if len(top) == 0 || len(top) > 1 && top[0].Kind == top[1].Kind {
		return ""
	}
	return top[0].Name
}

// distinct drops a candidate that is a copy of an earlier one, as when a zip lies beside its own contents.
func (h *HandIn) distinct(candidates []candidate) []candidate {
	seen := map[string]bool{}
	return slices.DeleteFunc(candidates, func(c candidate) bool {
		digest := sha256.New()
		for _, f := range h.Files {
			beside := strings.HasPrefix("./"+f.Name, strings.TrimSuffix("./"+c.Name, path.Base(c.Name))) && h.partOf(f.Name) == h.partOf(c.Name)
			if c.Kind.IsSource() && f.isCode() && beside {
				_ = scratch.AppendFile(digest, f.Path) // the copy will say why
			}
		}
		_ = scratch.AppendFile(digest, c.Path)
		sum := string(digest.Sum(nil))
		repeated := seen[sum]
		seen[sum] = true
		return repeated
	})
}

// combine pairs each role's candidates. A file that is named after no role plays all of them or none.
func combine(byRole [][]candidate) [][]candidate {
	same := func(a, b candidate) bool { return a.Name == b.Name }
	combined := [][]candidate{nil}
	for i, candidates := range byRole {
		var longer [][]candidate
		for _, start := range combined {
			for _, c := range candidates {
				shared := i > 0 && slices.ContainsFunc(byRole[0], func(earlier candidate) bool { return same(earlier, c) })
				if !shared || same(start[0], c) {
					longer = append(longer, append(slices.Clone(start), c))
				}
			}
		}
		combined = longer
	}
	return combined
}

func rank(combined [][]candidate) []Pick {
	order := func(candidates []candidate) (all []int) {
		for _, c := range candidates {
			all = append(all, c.order...)
		}
		return all
	}
	slices.SortStableFunc(combined, func(a, b []candidate) int { return slices.Compare(order(a), order(b)) })
	var picks []Pick
	for i, candidates := range combined[:min(len(combined), mostPicks)] {
		var pick Pick
		if i > 0 {
			pick.Rank = picks[i-1].Rank + first(slices.Equal(order(candidates), order(combined[i-1])))
		}
		for _, c := range candidates {
			pick.Files = append(pick.Files, c.File)
			pick.Likeness += c.likeness
			pick.Mentions = pick.Mentions || c.mentions
		}
		picks = append(picks, pick)
	}
	return picks
}

// Named returns the pick that an entry key names: one file, or one for each role.
func (h *HandIn) Named(entry string) (Pick, error) {
	roles := Roles(h.info)
	written := []string{entry}
	if _, err := h.find(entry); err != nil && len(roles) > 1 {
		written = strings.FieldsFunc(entry, func(r rune) bool { return r == '+' || r == ',' })
	}
	var files []File
	for _, name := range written {
		f, err := h.find(name)
		if err != nil {
			return Pick{}, h.refuse(err)
		}
		files = append(files, f)
	}
	switch len(files) {
	case 1:
		return Pick{Files: h.withOtherRoles(files[0])}, nil
	case len(roles):
		slices.SortStableFunc(files, func(a, b File) int { return rolesOrder(a, b, roles) })
		return Pick{Files: files}, nil
	}
	return Pick{}, h.refuse(noSuchEntry.New(entry, h.someStarters()))
}

func rolesOrder(a, b File, roles []string) int {
	i := slices.Index(roles, roleOf(a, roles))
	j := slices.Index(roles, roleOf(b, roles))
	if i < 0 || j < 0 {
		return 0
	}
	return i - j
}

// withOtherRoles completes a file that is named after one role with those of its kind for the others.
func (h *HandIn) withOtherRoles(f File) []File {
	roles := Roles(h.info)
	files := slices.Repeat([]File{f}, len(roles))
	for i, role := range roles {
		if own := roleOf(f, roles); own == "" || own == role {
			continue
		}
		fellows := filter(h.starters(), func(other File) bool { return other.Kind == f.Kind && roleOf(other, roles) == role })
		if len(fellows) > 0 {
			files[i] = slices.MaxFunc(fellows, func(a, b File) int { return sharedFolders(a.Name, f.Name) - sharedFolders(b.Name, f.Name) })
		}
	}
	return files
}

// find takes a name in any letter case and with either slash, and without its upper folders if that leaves one file.
func (h *HandIn) find(name string) (File, error) {
	fold := func(name string) string { return "/" + strings.ToLower(norm.NFC.String(name)) }
	clean := path.Clean(strings.ReplaceAll(strings.TrimSpace(name), `\`, "/"))
	for _, matches := range []func(File) bool{
		func(f File) bool { return f.Name == clean },
		func(f File) bool { return fold(f.Name) == fold(clean) },
		func(f File) bool { return strings.HasSuffix(fold(f.Name), fold(clean)) },
	} {
		if found := filter(h.runnable(), matches); len(found) == 1 {
			return found[0], nil
		}
	}
	if len(h.runnable()) == 0 {
		return File{}, h.whyNoBot()
	}
	return File{}, noSuchEntry.New(name, h.someStarters())
}

func (h *HandIn) someStarters() []string {
	listed := names(h.starters())
	return listed[:min(len(listed), namesShown)]
}

func (h *HandIn) whyNoBot() error {
	if i := slices.IndexFunc(h.Files, func(f File) bool { return misnamedSource(f.Name) != "" }); i >= 0 {
		return onlyMisnamed.New(h.Files[i].Name, misnamedSource(h.Files[i].Name))
	}
	if len(h.Files) == 0 {
		return empty
	}
	listed := names(h.Files)
	return noBot.New(listed[:min(len(listed), namesShown)])
}
