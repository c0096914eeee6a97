package handin

import (
	"path"
	"slices"
	"strings"

	"gridarena/engine"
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

// mostPicks bounds the building and trying that one hand-in can cause.
const mostPicks = 16

// Picks returns the ways to play the hand-in, best first. There is at least one.
func (h *HandIn) Picks() ([]Pick, error) {
	roles := Roles(h.info)
	if h.isFile {
		return []Pick{{Files: slices.Repeat(h.Files[:1], len(roles))}}, nil
	}
	files := h.mayPlay()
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

// mayPlay leaves out the parts of programs and the tools that build them, unless nothing else is there.
func (h *HandIn) mayPlay() []File {
	all, released := h.runnable(), h.releasedChoice("")
	programs := filter(all, func(f File) bool {
		playedBefore := f.Name == released && f.mentions(exchangeWords(h.info))
		isProgram := h.isNamed(f) || f.Starts() || playedBefore
		return isProgram && !isBuildTool(f)
	})
	if len(programs) == 0 {
		return all
	}
	return programs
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
		for _, role := range roles {
			if role != "" && strings.EqualFold(role, Stem(part)) {
				return role
			}
		}
	}
	return ""
}

// forRole returns the files named after the role, or else those named after none.
func forRole(files []File, role string, roles []string) ([]File, error) {
	named := filter(files, func(f File) bool { return roleOf(f, roles) == role })
	if len(named) > 0 {
		return named, nil
	}
	other := slices.IndexFunc(files, func(f File) bool { return roleOf(f, roles) != "" })
	if other < 0 {
		return files, nil
	}
	mains := filter(files, func(f File) bool { return isMain(f) && roleOf(f, roles) == "" })
	if len(mains) > 0 {
		return mains, nil
	}
	return nil, roleMissing.New(files[other].Name, role)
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
	merits := func(candidates []candidate) (all []bool) {
		for _, c := range candidates {
			all = append(all, c.merits...)
		}
		return all
	}
	compare := func(a, b []candidate) int { return compareMerits(merits(a), merits(b)) }
	slices.SortStableFunc(combined, compare)
	level := 0
	var picks []Pick
	for i, candidates := range combined[:min(len(combined), mostPicks)] {
		if i > 0 && compare(candidates, combined[i-1]) != 0 {
			level++
		}
		pick := Pick{Rank: level}
		for _, c := range candidates {
			pick.Files = append(pick.Files, c.File)
			pick.Likeness += c.likeness
			pick.Mentions = pick.Mentions || c.mentions
		}
		picks = append(picks, pick)
	}
	return picks
}

func (h *HandIn) whyNoBot() error {
	for _, f := range h.Files {
		if meant := misnamedSource(f.Name); meant != "" {
			return onlyMisnamed.New(f.Name, meant)
		}
	}
	if len(h.Files) == 0 {
		return empty
	}
	return noBot.New(firstFew(names(h.Files)))
}
