// Package web reaches seats through an HTTP server: remote teams, and local programs that are given its address.
package web

import (
	"context"
	"net"
	"net/netip"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"gridarena/engine"
)

// Server answers for one game. It is safe for concurrent use.
type Server struct {
	game engine.WebGame
	// uploading counts the bytes of all bodies in memory.
	uploading atomic.Int64

	// moving is held while ports open and close.
	moving sync.Mutex
	// forPrograms is the local programs' own port, which never moves.
	forPrograms *port
	// former ports may still be finishing a request.
	former []*port
	closed bool

	mutex sync.Mutex
	// public is where teams connect.
	public      *port
	teams       map[string]*team
	lastID      int
	connections map[netip.Addr]int
}

// team is the holder of one token.
type team struct {
	// standing says that it stays known between its matches.
	standing bool
	// withdrawn keeps the team out of the matches that it still has.
	withdrawn bool
	seats     []*seat
	// allowance is for the requests that name no match of the team's.
	allowance *allowance
	// heard is when its last request came, or nil.
	heard atomic.Pointer[time.Time]
	last  lastAnswer
}

func (t *team) seen() bool { return t.heard.Load() != nil }

// Listen starts a server. The caller closes it.
func Listen(game engine.WebGame, address string) (*Server, error) {
	s := &Server{game: game, teams: map[string]*team{}, connections: map[netip.Addr]int{}}
	public, err := s.openPort(address)
	if err != nil {
		return nil, err
	}
	s.public = public
	return s, nil
}

// Move takes the server to another address, with its teams and matches. Requests under way are
// finished, and teams count as not seen until they call again. On an error the server stays where it was.
func (s *Server) Move(address string) error {
	s.moving.Lock()
	defer s.moving.Unlock()
	if s.closed {
		return net.ErrClosed
	}
	old := s.publicPort()
	if old.isAt(address) {
		return nil
	}
	if old.sharesNumberWith(address) {
		return s.moveWithinPort(old, address)
	}
	next, err := s.openPort(address)
	if err != nil {
		return err
	}
	old.retire()
	s.publish(next)
	s.forgetVisits()
	return nil
}

// moveWithinPort lets go of the port first, since two interfaces may not be able to share it.
func (s *Server) moveWithinPort(old *port, address string) error {
	old.retire()
	next, err := s.openPort(address)
	if err == nil {
		s.publish(next)
		s.forgetVisits()
		return nil
	}
	again, againErr := s.openPort(old.address.String())
	if againErr != nil {
		return againErr
	}
	s.publish(again)
	return err
}

// CheckMove is CheckListen for a server that is running, whose own port is not in its way.
func (s *Server) CheckMove(address string) error {
	if s.publicPort().sharesNumberWith(address) {
		host, _, _ := splitAddress(address) // it has a port number
		return CheckListen(net.JoinHostPort(host, "0"))
	}
	return CheckListen(address)
}

func (s *Server) publish(next *port) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.former = append(s.former, s.public)
	s.public = next
}

func (s *Server) forgetVisits() {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	for _, t := range s.teams {
		t.heard.Store(nil)
	}
}

func (s *Server) publicPort() *port {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.public
}

// programURL is the address that a local program is started with.
func (s *Server) programURL() (string, error) {
	s.moving.Lock()
	defer s.moving.Unlock()
	if s.closed {
		return "", net.ErrClosed
	}
	if s.forPrograms == nil {
		opened, err := s.openPort("127.0.0.1:0")
		if err != nil {
			return "", err
		}
		s.forPrograms = opened
	}
	return s.forPrograms.localURL(), nil
}

// Close lets the replies on their way out leave, and stops.
func (s *Server) Close() {
	s.moving.Lock()
	defer s.moving.Unlock()
	s.closed = true
	ctx, cancel := context.WithTimeout(context.Background(), 300*time.Millisecond)
	defer cancel()
	for _, p := range append([]*port{s.public, s.forPrograms}, s.former...) {
		if p != nil {
			p.close(ctx)
		}
	}
}

// LocalURL is the address for clients on this computer.
func (s *Server) LocalURL() string { return s.publicPort().localURL() }

// URLs lists the addresses to hand out.
func (s *Server) URLs() (urls []string) { return s.publicPort().urls() }

// Admit makes a token known also while its team has no match.
func (s *Server) Admit(token string) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	t := s.teamOf(token)
	t.standing = true
	t.withdrawn = false
}

// Withdraw makes a token unknown, also in the matches that are open. Answers that were accepted stand.
func (s *Server) Withdraw(token string) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if t := s.teams[token]; t != nil {
		t.standing = false
		t.withdrawn = true
		t.heard.Store(nil)
		s.dropIfIdle(token)
	}
}

// Seen reports whether a request has come with the token.
func (s *Server) Seen(token string) bool {
	t, _ := s.find(token)
	return t != nil && t.seen()
}

// LastAnswer returns what came of the last answer sent with the token, and false if there was none.
func (s *Server) LastAnswer(token string) (Answer, bool) {
	t, _ := s.find(token)
	if t == nil {
		return Answer{}, false
	}
	return t.last.get()
}

func (s *Server) teamOf(token string) *team {
	if s.teams[token] == nil {
		s.teams[token] = &team{allowance: newAllowance(s.game.Site())}
	}
	return s.teams[token]
}

func (s *Server) dropIfIdle(token string) {
	if t := s.teams[token]; len(t.seats) == 0 && !t.standing {
		delete(s.teams, token)
	}
}

func (s *Server) find(token string) (*team, []*seat) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if t := s.teams[token]; t != nil && !t.withdrawn {
		return t, slices.Clone(t.seats)
	}
	return nil, nil
}

func (s *Server) attach(m *HostedMatch) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.lastID++
	m.id = s.lastID
	for _, seat := range m.seats {
		if seat.Inner == nil {
			seat.team = s.teamOf(seat.Token)
			seat.team.seats = append(seat.team.seats, seat)
		}
	}
}

func (s *Server) detach(m *HostedMatch) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	for _, leaving := range m.seats {
		if t := s.teams[leaving.Token]; t != nil {
			t.seats = slices.DeleteFunc(t.seats, func(s *seat) bool { return s == leaving })
			s.dropIfIdle(leaving.Token)
		}
	}
}
