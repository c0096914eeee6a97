package conduct

import (
	"slices"
	"strings"

	"gridarena/engine/logbook"
	"gridarena/engine/problem"
	"gridarena/engine/tournament"
)

// withheld is a notice that would tell who plays in a match of which the hall does not know.
type withheld struct {
	notice error
	match  string
}

// Note keeps a notice for the organiser, once. It may be called on any goroutine, and with nil.
func (s *Session) Note(notice error) {
	if notice == nil {
		return
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	kept := &s.notices
	if tournament.TellsOfSecretMap(notice) {
		kept = &s.secretNotices
	}
	if !kept.has(notice) {
		logbook.Add(notice.Error())
		kept.add(notice, s.Event.Details().Teams, s.Event.Renamings())
	}
}

// mendNotices drops those that no longer hold, and follows changes of name.
func (s *Session) mendNotices() {
	mended := problem.Strings(s.Event.MendedNotices())
	isMended := func(g noticeGroup) bool { return slices.Contains(mended, g.mentions[0].notice.Error()) }
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.notices.groups = slices.DeleteFunc(s.notices.groups, isMended)
	s.notices.rename(s.Details.Teams)
	s.secretNotices.rename(s.Details.Teams)
}

// forgetReplacedPrograms drops the notices about them. What holds of a new program is said when it plays.
func (s *Session) forgetReplacedPrograms(entries []tournament.Entry) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	for _, entry := range entries {
		if entry.Kind == tournament.Replace {
			s.notices.forget(entry.Entrant)
		}
	}
}

// SecretNotices returns those about secret maps, which are for a screen that the hall cannot see.
func (s *Session) SecretNotices() []error {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.secretNotices.all()
}

// Notices returns those that anyone may read, the oldest first.
func (s *Session) Notices() []error {
	s.mutex.Lock()
	notices := s.notices.all()
	s.mutex.Unlock()
	for _, m := range s.ServedMatches() {
		restart, beginsAgain := s.Event.RestartOf(m.ID)
		if beginsAgain && m.Fixture != nil {
			notices = append(notices, restart.Notice())
		}
	}
	return notices
}

// noteOfTheJudge is Note for what comes up while matches are judged ahead.
func (s *Session) noteOfTheJudge(notice error) {
	if tournament.IsRestartNotice(notice) {
		logbook.Add(notice.Error()) // Notices has it for as long as it holds
		return
	}
	match := laterMatchNamed(notice.Error(), s.Event.AllRunning(), s.Event.ShownTable())
	if match == "" {
		s.Note(notice)
		return
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.withheld = append(s.withheld, withheld{notice, match})
}

// laterMatchNamed returns a running match that the table lacks and of whose teams a text names one, if any.
func laterMatchNamed(text string, running []tournament.Running, table *tournament.Table) (id string) {
	for _, m := range running {
		isKnown := slices.ContainsFunc(table.Fixtures, func(f tournament.Fixture) bool { return f.ID == m.ID })
		isNamed := slices.ContainsFunc(m.Seats, func(name string) bool { return strings.Contains(text, name) })
		if isNamed && !isKnown {
			return m.ID
		}
	}
	return ""
}

func (s *Session) releaseNotices() {
	var due []error
	s.mutex.Lock()
	s.withheld = slices.DeleteFunc(s.withheld, func(w withheld) bool {
		isDue := s.Item.Table.Finished || s.Known(w.match) != nil
		if isDue {
			due = append(due, w.notice)
		}
		return isDue
	})
	s.mutex.Unlock()
	for _, notice := range due {
		s.Note(notice)
	}
}
