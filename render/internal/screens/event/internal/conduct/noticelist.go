package conduct

import (
	"slices"
	"strings"

	"gridarena/engine/tournament"
)

// noticeList has one notice for all the teams of which the same is said, so that those bury no other.
type noticeList struct {
	groups []noticeGroup
	// texts holds the English of all that were added and not forgotten.
	texts []string
}

type noticeGroup struct {
	// remark is what they say after their team's name, or empty if the one notice is about no team.
	remark   string
	mentions []mention
}

// mention is a notice, with the team that it is about.
type mention struct {
	notice error
	// team is its place in the order of entry. The notice calls it by calledAs, and people now by name.
	team           int
	calledAs, name string
}

func (l *noticeList) has(notice error) bool { return slices.Contains(l.texts, notice.Error()) }

func (l *noticeList) add(notice error, teams []tournament.Team, renamings []tournament.Renaming) {
	l.texts = append(l.texts, notice.Error())
	m := mentionOf(notice, teams, renamings)
	if m.name == "" {
		l.groups = append(l.groups, noticeGroup{mentions: []mention{m}})
		return
	}
	remark := strings.TrimPrefix(notice.Error(), m.calledAs)
	i := slices.IndexFunc(l.groups, func(g noticeGroup) bool { return g.remark == remark })
	if i < 0 {
		i = len(l.groups)
		l.groups = append(l.groups, noticeGroup{remark: remark})
	}
	l.groups[i].mentions = append(l.groups[i].mentions, m)
}

// mentionOf goes by the longest name, present or former, with which a notice begins.
func mentionOf(notice error, teams []tournament.Team, renamings []tournament.Renaming) mention {
	m := mention{notice: notice}
	try := func(calledAs, name string) {
		if strings.HasPrefix(notice.Error(), calledAs) && len(calledAs) > len(m.calledAs) {
			m.team = slices.IndexFunc(teams, func(t tournament.Team) bool { return t.Name == name })
			m.calledAs = calledAs
			m.name = name
		}
	}
	for _, team := range teams {
		try(team.Name, team.Name)
	}
	for _, r := range renamings {
		try(r.From, r.Present)
	}
	return m
}

func (l *noticeList) rename(teams []tournament.Team) {
	for _, g := range l.groups {
		for i, m := range g.mentions {
			if m.name != "" && m.team >= 0 && m.team < len(teams) {
				g.mentions[i].name = teams[m.team].Name
			}
		}
	}
}

// forget drops what is said of a team, so that it can be said again.
func (l *noticeList) forget(team string) {
	isAboutIt := func(m mention) bool { return m.name == team }
	for i, g := range l.groups {
		for _, m := range g.mentions {
			if isAboutIt(m) {
				l.texts = slices.DeleteFunc(l.texts, func(text string) bool { return text == m.notice.Error() })
			}
		}
		l.groups[i].mentions = slices.DeleteFunc(g.mentions, isAboutIt)
	}
	l.groups = slices.DeleteFunc(l.groups, func(g noticeGroup) bool { return len(g.mentions) == 0 })
}

func (l *noticeList) all() (notices []error) {
	for _, g := range l.groups {
		notices = append(notices, g.asOne())
	}
	return notices
}

// asOne names each team once, and leads with a notice whose name still holds if there is one.
func (g noticeGroup) asOne() error {
	lead := g.mentions[max(slices.IndexFunc(g.mentions, func(m mention) bool { return m.calledAs == m.name }), 0)]
	notice := lead.notice
	if lead.calledAs != lead.name {
		notice = nowCalled.New(notice, lead.name)
	}
	var others []string
	for _, m := range g.mentions {
		if m.name != lead.name && !slices.Contains(others, m.name) {
			others = append(others, m.name)
		}
	}
	if others == nil {
		return notice
	}
	return alsoFor.New(notice, others)
}
