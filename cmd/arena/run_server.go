package main

import (
	"bufio"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/spf13/cobra"

	"gridarena/engine"
	"gridarena/engine/match"
)

// serverFlags are those of a game played over HTTP.
type serverFlags struct {
	listen string
	tokens []string
}

func (s *serverFlags) register(cmd *cobra.Command) {
	cmd.Flags().StringVar(&s.listen, "listen", "", "the server's address; :8081 lets other computers in (default: loopback)")
	cmd.Flags().StringArrayVar(&s.tokens, "token", nil, "NAME=TOKEN for a team (default: a random one)")
}

// open hands out the tokens, and starts the server if a remote team or a flag asks for one.
func (s *serverFlags) open(config *match.Config) (err error) {
	listed := config.Map.Tokens
	for _, e := range config.Entrants {
		if e.Remote() && len(listed) > 0 {
			e.Token, listed = listed[0], listed[1:]
		}
	}
	for _, pair := range s.tokens {
		name, token, _ := strings.Cut(pair, "=")
		i := slices.IndexFunc(config.Entrants, func(e *match.Entrant) bool { return e.Name == match.CleanName(name) })
		if i < 0 {
			return errors.New("--token takes NAME=TOKEN, where NAME is that of a --bot")
		}
		if err := match.CheckToken(token); err != nil {
			return fmt.Errorf("--token for %s: %w", name, err)
		}
		config.Entrants[i].Token = token
	}
	if s.listen != "" || slices.ContainsFunc(config.Entrants, (*match.Entrant).Remote) {
		config.Server, err = match.Listen(config.Game, s.listen)
	}
	return err
}

// attend tells the organiser what to hand out and who connects, and takes orders typed in the terminal.
func attend(cmd *cobra.Command, desk *match.Desk) {
	access := desk.Access()
	if access.Teams != nil {
		cmd.PrintErrln("Listening on", strings.Join(access.URLs, " and "))
		for _, team := range access.Teams {
			cmd.PrintErrf("  %s: token %s\n", team.Name, team.Token)
		}
		cmd.PrintErrln("Enter starts the match at once. NAME=FILE hands in a team's answer.")
		go reportConnections(cmd, desk, slices.Clone(access.Teams))
	} else if !desk.Manual() {
		return
	}
	attended.Store(desk)
	readOrders.Do(func() {
		go func() {
			for lines := bufio.NewScanner(cmd.InOrStdin()); lines.Scan(); {
				obey(cmd, attended.Load(), lines.Text())
			}
		}()
	})
}

// The terminal's orders go to the match that started last.
var (
	attended   atomic.Pointer[match.Desk]
	readOrders sync.Once
)

func obey(cmd *cobra.Command, desk *match.Desk, order string) {
	name, path, handsIn := strings.Cut(order, "=")
	teams := desk.Access().Teams
	i := slices.IndexFunc(teams, func(t match.TeamAccess) bool { return t.Name == match.CleanName(name) })
	if !handsIn {
		desk.Start(0)
	} else if i < 0 {
		warn(cmd, fmt.Sprintf("no remote team is called %q", name))
	} else if err := desk.HandIn(teams[i].Seat, strings.Trim(path, ` "`)); err != nil {
		warn(cmd, err.Error())
	} else {
		cmd.PrintErrln("Handed in for", name)
	}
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
