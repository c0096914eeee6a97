package main

import (
	"bufio"
	"fmt"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/spf13/cobra"

	"gridarena/engine"
	"gridarena/engine/match"
)

// attended holds the matches that take orders from the terminal, oldest first.
var attended struct {
	sync.Mutex
	desks   []*match.Desk
	reading sync.Once
}

// attend tells the organiser what to hand out and who connects, and takes orders typed in the terminal.
func attend(cmd *cobra.Command, desk *match.Desk, id string) {
	access := desk.Access()
	if access.Teams != nil {
		cmd.PrintErrln(strings.TrimPrefix(id+": Listening on", ": "), strings.Join(access.URLs, " and "))
		for _, team := range access.Teams {
			cmd.PrintErrf("  %s: token %s\n", team.Name, team.Token)
		}
		cmd.PrintErrln("Enter starts the match at once. NAME=FILE hands in a team's answer.")
		go reportConnections(cmd, desk, slices.Clone(access.Teams))
	} else if !desk.Manual() {
		return
	}
	attended.Lock()
	defer attended.Unlock()
	attended.desks = append(slices.DeleteFunc(attended.desks, func(d *match.Desk) bool { return d.Live().Phase == engine.Over }), desk)
	attended.reading.Do(func() {
		go func() {
			for lines := bufio.NewScanner(cmd.InOrStdin()); lines.Scan(); {
				obey(cmd, lines.Text())
			}
		}()
	})
}

// obey starts every waiting match, or hands a file in to the team's oldest open one.
func obey(cmd *cobra.Command, order string) {
	attended.Lock()
	defer attended.Unlock()
	name, path, handsIn := strings.Cut(order, "=")
	if !handsIn {
		for _, desk := range attended.desks {
			desk.Start(0)
		}
		return
	}
	err := fmt.Errorf("no remote team is called %q", name)
	for _, desk := range attended.desks {
		for _, team := range desk.Access().Teams {
			if team.Name != match.CleanName(name) {
				continue
			}
			open := desk.Live().Phase == engine.Open
			if err = desk.HandIn(team.Seat, strings.Trim(path, ` "`)); err == nil {
				cmd.PrintErrln("Handed in for", name)
				return
			} else if open {
				warn(cmd, err.Error())
				return
			}
		}
	}
	warn(cmd, err.Error())
}

func reportConnections(cmd *cobra.Command, desk *match.Desk, absent []match.TeamAccess) {
	for ; len(absent) > 0 && desk.Live().Phase != engine.Over; time.Sleep(200 * time.Millisecond) {
		seats := desk.Live().Seats
		absent = slices.DeleteFunc(absent, func(team match.TeamAccess) bool {
			if seats[team.Seat].Connected {
				cmd.PrintErrln(team.Name, "has connected")
			}
			return seats[team.Seat].Connected
		})
	}
}
