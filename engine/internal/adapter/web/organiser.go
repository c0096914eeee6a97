package web

import (
	"path/filepath"
	"time"

	"gridarena/engine"
	"gridarena/engine/internal/textfile"
)

// Start sets the start, unless the match has started.
func (d *Desk) Start(in time.Duration) {
	d.update(func() {
		if d.phase != engine.Waiting || passed(d.opens) {
			return
		}
		d.start = time.Now().Add(in)
		if d.timing.Scheduled && d.pace.timed && !d.pace.fast {
			if d.promised.After(d.start) {
				d.start = d.start.Add(d.promised.Sub(d.start) - time.Millisecond)
			}
			d.start = d.start.Add(time.Second - time.Duration(d.start.Nanosecond()))
		}
		// A match that starts at a later turn looks as if it had been running.
		d.opens, d.start = d.start, d.start.Add(-time.Duration(d.turn)*(d.timing.Open+d.timing.Pause))
	})
}

// Manual reports whether the match waits for Start.
func (d *Desk) Manual() bool { return d.pace.manual }

// Extendable reports whether a turn may be made longer without putting clients out of step.
func (d *Desk) Extendable() bool { return !d.timing.Scheduled && d.pace.timed }

// Extend gives the open turn more time, if it is Extendable.
func (d *Desk) Extend(by time.Duration) {
	d.update(func() {
		if d.Extendable() && d.phaseNow() == engine.Open {
			d.closes = d.closes.Add(by)
		}
	})
}

// HandIn submits a file for a team, as if the team had sent it now.
func (d *Desk) HandIn(seat int, path string) error {
	body, err := textfile.ReadBytes(path, d.plan.Game.Site().LargestBody)
	if err != nil {
		return err
	}
	s := d.seats[seat]
	if _, _, err = s.Submit(body); err != nil {
		return textfile.InFile(path, err)
	}
	d.update(func() { s.log.add("the organiser handed in " + filepath.Base(path)) })
	return nil
}

// Access is what the organiser hands out. It is not for the hall.
type Access struct {
	URLs  []string
	Teams []TeamAccess
}

// TeamAccess is one remote team's way in.
type TeamAccess struct {
	Seat        int
	Name, Token string
}

// Access lists no address when no team is remote.
func (d *Desk) Access() (access Access) {
	for _, s := range d.seats {
		if s.remote() {
			access.Teams = append(access.Teams, TeamAccess{Seat: s.number, Name: s.Name, Token: s.Token})
		}
	}
	if access.Teams != nil {
		access.URLs = d.plan.Server.URLs()
	}
	return access
}

// Live returns how the match stands.
func (d *Desk) Live() engine.Live {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	live := engine.Live{Phase: d.phaseNow(), Turn: d.turn}
	switch live.Phase {
	case engine.Waiting:
		live.Until = d.opens
	case engine.Open:
		live.Until = d.closes
	}
	for _, s := range d.seats {
		status := engine.LiveSeat{Connected: s.Inner != nil || s.connected || d.plan.Server.Seen(s.Token)}
		if s.receipt != nil {
			status.Receipt = new(*s.receipt)
			status.Receipt.Answer = nil
		}
		live.Seats = append(live.Seats, status)
	}
	return live
}
