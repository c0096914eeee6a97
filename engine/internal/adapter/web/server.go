// Package web reaches seats through an HTTP server: remote teams, and local programs that are given its address.
package web

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"net"
	"net/http"
	"net/netip"
	"slices"
	"strconv"
	"sync"
	"sync/atomic"
	"syscall"
	"time"

	"golang.org/x/time/rate"

	"gridarena/engine"
)

const (
	requestsPerSecond = 2000
	// mostUploads is how many bodies one team may send at once.
	mostUploads = 10
	// mostConnections is for one other computer.
	mostConnections = 128
)

// Server answers for one game. It is safe for concurrent use.
type Server struct {
	game     engine.WebGame
	listener net.Listener
	http     *http.Server

	mutex       sync.Mutex
	teams       map[string]*team
	lastID      int
	connections map[netip.Addr]int
}

// team is the holder of one token.
type team struct {
	// standing says that it stays known between its matches.
	standing        bool
	seats           []*seat
	requests, posts *rate.Limiter
	uploads         atomic.Int32
	seen            atomic.Bool
}

// Listen starts a server. The caller closes it.
func Listen(game engine.WebGame, address string) (*Server, error) {
	if _, err := strconv.Atoi(address); err == nil {
		address = ":" + address
	}
	listener, err := net.Listen("tcp", address)
	const windowsInUse, windowsReserved = syscall.Errno(10048), syscall.Errno(10013)
	if errors.Is(err, syscall.EADDRINUSE) || errors.Is(err, windowsInUse) || errors.Is(err, windowsReserved) {
		return nil, fmt.Errorf("cannot listen on %s: the port is already in use; close the program that has it, or choose another port", address)
	}
	if opErr, ok := errors.AsType[*net.OpError](err); ok {
		return nil, fmt.Errorf("cannot listen on %s: %w", address, opErr.Err)
	} else if err != nil {
		return nil, err
	}
	s := &Server{game: game, listener: listener, teams: map[string]*team{}, connections: map[netip.Addr]int{}}
	s.http = &http.Server{
		Handler: http.HandlerFunc(s.handle), ConnState: s.countConnection, ErrorLog: log.New(io.Discard, "", 0),
		ReadHeaderTimeout: stallLimit, ReadTimeout: stallLimit, IdleTimeout: 2 * time.Minute, MaxHeaderBytes: 16 << 10,
	}
	go func() { _ = s.http.Serve(listener) }() // it ends with Close
	return s, nil
}

// Close lets the replies on their way out leave, and stops.
func (s *Server) Close() {
	ctx, cancel := context.WithTimeout(context.Background(), 300*time.Millisecond)
	defer cancel()
	_, _ = s.http.Shutdown(ctx), s.http.Close()
}

func (s *Server) countConnection(conn net.Conn, state http.ConnState) {
	from, err := netip.ParseAddrPort(conn.RemoteAddr().String())
	if err != nil || from.Addr().IsLoopback() {
		return
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	switch state {
	case http.StateNew:
		if s.connections[from.Addr()]++; s.connections[from.Addr()] > mostConnections {
			_ = conn.Close()
		}
	case http.StateClosed:
		if s.connections[from.Addr()]--; s.connections[from.Addr()] == 0 {
			delete(s.connections, from.Addr())
		}
	}
}

func (s *Server) url(ip net.IP) string {
	return "http://" + net.JoinHostPort(ip.String(), strconv.Itoa(s.listener.Addr().(*net.TCPAddr).Port))
}

// LocalURL is the address for programs on this computer.
func (s *Server) LocalURL() string {
	if ip := s.listener.Addr().(*net.TCPAddr).IP; !ip.IsUnspecified() {
		return s.url(ip)
	}
	return s.url(net.IPv4(127, 0, 0, 1))
}

// URLs lists the addresses to hand out.
func (s *Server) URLs() (urls []string) {
	addresses, _ := net.InterfaceAddrs() // with none, the local one is all that there is
	for _, address := range addresses {
		network, ok := address.(*net.IPNet)
		if ok && s.listener.Addr().(*net.TCPAddr).IP.IsUnspecified() && network.IP.To4() != nil && !network.IP.IsLoopback() {
			urls = append(urls, s.url(network.IP))
		}
	}
	if urls == nil {
		return []string{s.LocalURL()}
	}
	return urls
}

// Admit makes a token known also while its team has no match.
func (s *Server) Admit(token string) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.teamOf(token).standing = true
}

// Seen reports whether a request has come with the token.
func (s *Server) Seen(token string) bool {
	t, _ := s.find(token)
	return t != nil && t.seen.Load()
}

func (s *Server) teamOf(token string) *team {
	if s.teams[token] == nil {
		posts := s.game.Site().PostsPerSecond
		s.teams[token] = &team{requests: rate.NewLimiter(requestsPerSecond, requestsPerSecond), posts: rate.NewLimiter(rate.Limit(posts), posts)}
	}
	return s.teams[token]
}

func (s *Server) find(token string) (*team, []*seat) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if t := s.teams[token]; t != nil {
		return t, slices.Clone(t.seats)
	}
	return nil, nil
}

func (s *Server) attach(d *Desk) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.lastID++
	d.id = s.lastID
	for _, seat := range d.seats {
		if seat.Inner == nil {
			t := s.teamOf(seat.Token)
			t.seats = append(t.seats, seat)
		}
	}
}

func (s *Server) detach(d *Desk) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	for token, t := range s.teams {
		if t.seats = slices.DeleteFunc(t.seats, func(s *seat) bool { return s.desk == d }); len(t.seats) == 0 && !t.standing {
			delete(s.teams, token)
		}
	}
}
