package match

import (
	"cmp"
	"context"
	"crypto/rand"
	"fmt"
	"slices"
	"strings"

	"gridarena/engine"
	"gridarena/engine/internal/adapter/web"
)

// Server answers HTTP for any number of matches of one game, on one port.
type Server = web.Server

// HostedMatch is the organiser's side of a match played over HTTP.
type HostedMatch = web.HostedMatch

// Desk is the first name of HostedMatch.
type Desk = web.Desk

// Access is what the organiser hands out.
type Access = web.Access

// Unhurried are the settings under which a match over HTTP waits for each seat's first answer and for nothing else.
var Unhurried = engine.Settings{{Key: "pace", Value: "fast"}, {Key: "start-in", Value: "0s"}, {Key: "linger", Value: "0s"}}

// UnhurriedIn is Unhurried for a match whose result matters. Only a game of scheduled turns is hurried:
// in another, a program improves on its answer until it exits or its time ends.
func UnhurriedIn(game engine.Game) engine.Settings {
	if HasScheduledTurns(game) {
		return Unhurried
	}
	return slices.DeleteFunc(slices.Clone(Unhurried), func(s engine.Setting) bool { return s.Key == "pace" })
}

// HasScheduledTurns reports whether a game is played over HTTP in turns that each take their whole time.
func HasScheduledTurns(game engine.Game) bool {
	served, ok := game.(engine.WebGame)
	if !ok {
		return false
	}
	protocol, err := served.Protocol(engine.Setup{Map: trialMap(game)}, game.Info().TimeLimit)
	return err == nil && protocol.Timing().Scheduled
}

// TeamAccess is a remote team's way in.
type TeamAccess = web.TeamAccess

// Answer is what came of a remote team's answer: accepted, or refused and why.
type Answer = web.Answer

// CheckListen says why Listen would refuse a port or an address just now. An empty one is the default.
func CheckListen(address string) error {
	if address == "" {
		return nil
	}
	return web.CheckListen(address)
}

// Listen starts a server. With no address it listens on loopback: on the contest's port if that
// is free, and on any other if not. The caller closes it.
func Listen(game engine.Game, address string) (*Server, error) {
	served, ok := game.(engine.WebGame)
	if !ok {
		return nil, notOverHTTP.New(game.Info().Title)
	}
	if address != "" {
		return web.Listen(served, address)
	}
	if server, err := web.Listen(served, fmt.Sprint("127.0.0.1:", served.Site().Port)); err == nil {
		return server, nil
	}
	return web.Listen(served, anyPort)
}

const anyPort = "127.0.0.1:0"

// NewToken draws a token that is easy to type: no two of its letters look alike.
func NewToken() string {
	return strings.NewReplacer("l", "8", "o", "9").Replace(strings.ToLower(rand.Text()[:12]))
}

// CheckToken refuses a token that could not travel in a header.
func CheckToken(token string) error {
	const longest = 2048
	unprintable := func(r rune) bool { return r <= ' ' || r > '~' }
	if token == "" || len(token) > longest || strings.ContainsFunc(token, unprintable) {
		return badToken
	}
	return nil
}

// Hosted returns nil unless the game is played over HTTP.
func (m *Match) Hosted() *HostedMatch { return m.hosted }

// Desk is the first name of Hosted.
func (m *Match) Desk() *HostedMatch { return m.Hosted() }

func (m *Match) host(ctx context.Context, game engine.WebGame) error {
	c := m.config
	protocol, err := game.Protocol(m.header.Setup(), c.TimeLimit)
	if err != nil {
		return err
	}
	plan := web.Plan{
		Game: game, Protocol: protocol, Server: c.Server, Settings: c.Settings,
		ByHand: c.ByHand, Untimed: c.TimeLimit == 0, Memory: c.MemoryLimit,
	}
	for seat, e := range c.Entrants {
		guest := web.Guest{Name: e.Name, Token: cmp.Or(e.Token, NewToken()), Inner: m.innerSeat(seat), Program: e.program, Human: e.Human()}
		plan.Guests = append(plan.Guests, guest)
		if guest.Inner == nil && plan.Server == nil {
			m.ownServer, err = web.Listen(game, anyPort)
			if err != nil {
				return err
			}
			plan.Server = m.ownServer
		}
	}
	m.hosted, err = web.Open(ctx, plan)
	return err
}
