package conduct

import (
	"slices"
	"strings"

	"gridarena/engine/tournament"
)

// noticeList has one notice for all the teams of which the same is said, so that those bury no other.
type noticeList struct {
	groups []noticeGroup
	// texts holds the English of all that were added.
	texts []string
}

type noticeGroup struct {
	first error
	// remark is what it says after its team's name, or empty if it is about no team.
	remark     string
	otherTeams []string
}

func (l *noticeList) has(notice error) bool { return slices.Contains(l.texts, notice.Error()) }

func (l *noticeList) add(notice error, teams []tournament.Team) {
	l.texts = append(l.texts, notice.Error())
	team, remark := subjectOf(notice.Error(), teams)
	i := slices.IndexFunc(l.groups, func(g noticeGroup) bool { return g.remark == remark })
	if team == "" || i < 0 {
		l.groups = append(l.groups, noticeGroup{first: notice, remark: remark})
		return
	}
	l.groups[i].otherTeams = append(l.groups[i].otherTeams, team)
}

// subjectOf returns the longest name of a team with which a text begins, and the rest of the text.
func subjectOf(text string, teams []tournament.Team) (name, remark string) {
	for _, team := range teams {
		rest, begins := strings.CutPrefix(text, team.Name)
		if begins && len(team.Name) > len(name) {
			name = team.Name
			remark = rest
		}
	}
	return name, remark
}

func (l *noticeList) all() (notices []error) {
	for _, g := range l.groups {
		if g.otherTeams == nil {
			notices = append(notices, g.first)
		} else {
			notices = append(notices, alsoFor.New(g.first, g.otherTeams))
		}
	}
	return notices
}
