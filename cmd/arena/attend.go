package main

import (
	"bufio"
	"fmt"
	"os"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"gridarena/engine"
	"gridarena/engine/match"
)

// attended holds the matches that take orders from the terminal, oldest first.
var attended struct {
	sync.Mutex
	matches []*match.HostedMatch
	reading sync.Once
	// asked holds the matches for which the organiser has been told that a team is missing.
	asked []*match.HostedMatch
}

// atTerminal reports whether somebody can be expected to type orders.
func atTerminal() bool { return term.IsTerminal(int(os.Stdin.Fd())) }

// attend tells the organiser what to hand out and who connects, and takes orders typed in the terminal.
func attend(cmd *cobra.Command, hosted *match.HostedMatch, id string) {
	access := hosted.Access()
	if access.Teams == nil && !hosted.Manual() {
		return
	}
	attended.Lock()
	defer attended.Unlock()
	if access.Teams != nil {
		cmd.PrintErrln(strings.TrimPrefix(id+": Listening on", ": "), strings.Join(access.URLs, " and "))
		for _, team := range access.Teams {
			cmd.PrintErrf("  %s: token %s\n", team.Name, team.Token)
		}
		cmd.PrintErrln("Enter starts the match at once. NAME=FILE hands in a team's answer, and end ends the match.")
		go reportTeams(cmd, hosted)
	}
	attended.matches = append(slices.DeleteFunc(attended.matches, isOver), hosted)
	attended.asked = slices.DeleteFunc(attended.asked, isOver)
	attended.reading.Do(func() { go readOrders(cmd) })
}

func isOver(hosted *match.HostedMatch) bool { return hosted.Live().Phase == engine.Over }

func readOrders(cmd *cobra.Command) {
	lines := bufio.NewScanner(cmd.InOrStdin())
	for lines.Scan() {
		obey(cmd, strings.TrimSpace(lines.Text()))
	}
}

func obey(cmd *cobra.Command, order string) {
	attended.Lock()
	defer attended.Unlock()
	switch {
	case strings.Contains(order, "="):
		handIn(cmd, order)
	case strings.EqualFold(order, "end"):
		endOldest(cmd)
	case order == "" || !atTerminal():
		for _, hosted := range attended.matches {
			startOrAsk(cmd, hosted)
		}
	default:
		warn(cmd, fmt.Sprintf("%q is no order; press Enter, or type NAME=FILE or end", order))
	}
}

// startOrAsk asks a person once before it starts a match without one of its teams.
func startOrAsk(cmd *cobra.Command, hosted *match.HostedMatch) {
	live := hosted.Live()
	var absent []string
	for _, team := range hosted.Access().Teams {
		if !live.Seats[team.Seat].Connected {
			absent = append(absent, team.Name)
		}
	}
	startsWithoutATeam := live.Phase == engine.Waiting && absent != nil
	if startsWithoutATeam && atTerminal() && !slices.Contains(attended.asked, hosted) {
		attended.asked = append(attended.asked, hosted)
		cmd.PrintErrf("Not connected: %s. Press Enter again to start all the same.\n", strings.Join(absent, ", "))
		return
	}
	hosted.Start(0)
}

func endOldest(cmd *cobra.Command) {
	for _, hosted := range attended.matches {
		if phase := hosted.Live().Phase; phase == engine.Open || phase == engine.Paused {
			hosted.End()
			return
		}
	}
	warn(cmd, "no match is under way")
}

// handIn gives a file to the team's oldest open match.
func handIn(cmd *cobra.Command, order string) {
	name, _, _ := strings.Cut(order, "=")
	err := fmt.Errorf("no remote team is called %q", name)
	for _, hosted := range attended.matches {
		for _, team := range hosted.Access().Teams {
			name, path, _ := match.CutName(order, []string{team.Name})
			if match.NameKey(name) != match.NameKey(team.Name) {
				continue
			}
			open := hosted.Live().Phase == engine.Open
			err = hosted.HandIn(team.Seat, strings.Trim(path, ` "`))
			if err == nil {
				cmd.PrintErrln("Handed in for", name)
				return
			}
			if open {
				warn(cmd, err.Error())
				return
			}
		}
	}
	warn(cmd, err.Error())
}

// reportTeams says when a team connects, and whenever its answers go from accepted to refused or back.
func reportTeams(cmd *cobra.Command, hosted *match.HostedMatch) {
	const every = 200 * time.Millisecond
	teams := hosted.Access().Teams
	connected := make([]bool, len(teams))
	verdicts := make([]string, len(teams))
	for !isOver(hosted) {
		seats := hosted.Live().Seats
		for i, team := range teams {
			if seats[team.Seat].Connected && !connected[i] {
				connected[i] = true
				cmd.PrintErrln(team.Name, "has connected")
			}
			if verdict := verdictOn(hosted, team.Seat); verdict != verdicts[i] {
				verdicts[i] = verdict
				cmd.PrintErrf("%s: its last answer was %s\n", team.Name, verdict)
			}
		}
		time.Sleep(every)
	}
}

func verdictOn(hosted *match.HostedMatch, seat int) string {
	answer, answered := hosted.LastAnswer(seat)
	switch {
	case !answered:
		return ""
	case answer.Accepted():
		return "accepted"
	}
	return "refused: " + answer.Refusal.Error()
}
