package judge

import (
	"context"
	"slices"
	"time"

	"gridarena/engine"
	"gridarena/engine/firewall"
	"gridarena/engine/match"
	"gridarena/engine/problem"
	"gridarena/engine/tournament/internal/machine"
)

// Countdown is how long remote teams are warned of a start.
const Countdown = 10 * time.Second

// RemoteTeam is a team's way in, and what has come from it.
type RemoteTeam struct {
	Name, Token string
	// Place is its place among all the entrants.
	Place     int
	Connected bool
	// Last is nil until it has answered.
	Last *match.Answer
}

// Remote returns the addresses to hand out, and the remote teams that play.
func (j *Judge) Remote() (urls []string, teams []RemoteTeam) {
	entrants := j.machine.Entrants()
	j.mutex.Lock()
	defer j.mutex.Unlock()
	if j.server == nil {
		return nil, nil
	}
	for place, e := range entrants {
		p := j.programs[e.Key]
		if p == nil || !p.entrant.Remote() || e.Status != machine.Playing {
			continue
		}
		team := RemoteTeam{Name: e.Name, Token: p.entrant.Token, Place: place, Connected: j.server.Seen(p.entrant.Token)}
		if last, answered := j.server.LastAnswer(team.Token); answered {
			team.Last = &last
		}
		teams = append(teams, team)
	}
	return j.server.URLs(), teams
}

// CheckAddress refuses an address to which the server could not move.
func (j *Judge) CheckAddress(address string) error {
	j.mutex.Lock()
	defer j.mutex.Unlock()
	if j.server == nil {
		return match.CheckListen(address)
	}
	return j.server.CheckMove(address)
}

// admit lets a remote team in, and starts the server for the first.
func (j *Judge) admit(key string, entrant *match.Entrant) (err error) {
	entrant.Token, err = j.event.Token(key)
	if err != nil {
		return err
	}
	if err := j.listen(true); err != nil {
		return err
	}
	j.server.Admit(entrant.Token)
	return nil
}

// FollowAddress moves the server, if there is one, to the event's present address.
func (j *Judge) FollowAddress() error { return j.listen(false) }

func (j *Judge) listen(start bool) (err error) {
	address := j.event.Address()
	j.mutex.Lock()
	settled := !start
	if j.server != nil {
		settled = address == j.address
	}
	j.mutex.Unlock()
	if settled {
		return nil
	}
	if notice := firewall.Notice(address); notice != nil {
		j.warn(problem.From(notice))
	}
	j.mutex.Lock()
	defer j.mutex.Unlock()
	if j.server == nil {
		j.server, err = match.Listen(j.base.Game, address)
	} else {
		err = j.server.Move(address)
	}
	if err == nil {
		j.address = address
	}
	return err
}

// startsWhenConnected reports whether a match waits for a word that nobody is there to give.
func (j *Judge) startsWhenConnected(hosted *match.HostedMatch) bool {
	_, chosen := j.base.Settings.Find("start-in")
	return hosted.Manual() && !chosen
}

// startWhenConnected counts down once every team is there, so that none loses a match in its absence.
func startWhenConnected(ctx context.Context, hosted *match.HostedMatch) {
	look := time.NewTicker(100 * time.Millisecond)
	defer look.Stop()
	for {
		now := hosted.Live()
		if now.Phase != engine.Waiting || !now.Until.IsZero() {
			return
		}
		if !slices.ContainsFunc(now.Seats, func(s engine.LiveSeat) bool { return !s.Connected }) {
			hosted.Start(Countdown)
			return
		}
		select {
		case <-look.C:
		case <-ctx.Done():
			return
		}
	}
}
