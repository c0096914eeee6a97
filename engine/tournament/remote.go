package tournament

import (
	"strings"

	"gridarena/engine/match"
	"gridarena/engine/tournament/internal/judge"
	"gridarena/engine/tournament/internal/machine"
)

// RemoteTeam is a team's way in, and what has come from it.
type RemoteTeam = judge.RemoteTeam

// Remote returns the addresses to hand out, and the remote teams that play.
func (t *Tournament) Remote() (urls []string, teams []RemoteTeam) { return t.judge.Remote() }

func (t *Tournament) isServing() bool {
	urls, _ := t.Remote()
	return urls != nil
}

// Access returns what to hand out to the remote teams, and which of them have connected.
func (t *Tournament) Access() (access match.Access, connected []bool) {
	urls, teams := t.Remote()
	access.URLs = urls
	for _, team := range teams {
		access.Teams = append(access.Teams, match.TeamAccess{Seat: team.Place, Name: team.Name, Token: team.Token})
		connected = append(connected, team.Connected)
	}
	return access, connected
}

// Restart is a match that was cut off in play, and has had no result since.
type Restart = machine.Restart

// RestartOf reports whether a match is one that begins again.
func (t *Tournament) RestartOf(id string) (Restart, bool) { return t.machine.RestartOf(id) }

// IsRestartNotice reports whether a notice is a Restart's, which holds only for as long as RestartOf has that.
func IsRestartNotice(notice error) bool { return machine.IsRestartNotice(notice) }

// StartByCountdown is the organiser's word that from now on every match with remote teams starts
// by a countdown, whoever has connected. It ends a pause.
func (t *Tournament) StartByCountdown() {
	t.mutex.Lock()
	t.byCountdown = true
	t.mutex.Unlock()
	for _, m := range t.AllRunning() {
		countDown(m.Desk)
	}
	t.Unpause()
}

func countDown(hosted *match.HostedMatch) {
	if hosted != nil && hosted.Manual() {
		hosted.Start(judge.Countdown)
	}
}

// remoteKeys returns those of the teams that the event file has as remote ones.
func (r *record) remoteKeys() (keys []string) {
	for i, entrant := range r.Entrants {
		if entrant.isRemote() {
			keys = append(keys, r.Names[i])
		}
	}
	return keys
}

func (e Entrant) isRemote() bool { return strings.EqualFold(e.Bot, match.RemoteBot) }
