package modbus

import (
	"cmp"
	"io"
	"net/netip"
	"slices"
	"sync"
	"sync/atomic"
	"time"
)

// The limits that apply where a Server sets none.
const (
	DefaultMaxClients = 256
	DefaultFrameTime  = 5 * time.Second
)

// Server answers requests on any number of listeners and serial lines.
// Set its fields before serving, and do not copy it afterwards.
type Server struct {
	// Handler carries out a request, and is called from one goroutine per client.
	// It refuses with an [Exception]; any other error is answered as DeviceFailure.
	Handler  func(*Request) error
	Identity Identity

	// Allow, if set, decides which addresses may connect.
	Allow func(netip.Addr) bool
	// MaxClients limits TCP connections. When it is reached, a new client takes the place of a
	// silent one. It is turned away only if every client polls, and has done so in the last second.
	MaxClients int
	// FrameTime is how long a TCP client may take to finish a request it has begun, or to take a reply.
	FrameTime time.Duration
	// Echo says that serial lines hear what they send, so that [Server.ServeRTU] need not find out.
	Echo bool
	// Logf, if set, is told why a connection was refused or closed, and of a line that echoes.
	Logf func(format string, args ...any)

	mu      sync.Mutex
	clients []*client
	hurried atomic.Bool // a connection is waiting on its own thread
}

// ClientStatus describes a TCP connection or a serial line.
type ClientStatus struct {
	Address  string
	Requests uint64
	// Rate is in requests a second, over about the last second.
	Rate float64
	// Exception is the last one sent, or 0, and Function is the code of the request that drew it.
	Exception Exception
	Function  uint8
}

// Clients lists the present clients in the order of their arrival.
func (s *Server) Clients() []ClientStatus {
	s.mu.Lock()
	defer s.mu.Unlock()
	list := make([]ClientStatus, len(s.clients))
	for i, c := range s.clients {
		list[i] = c.status()
	}
	return list
}

func (s *Server) logf(format string, args ...any) {
	if s.Logf != nil {
		s.Logf(format, args...)
	}
}

const (
	// activeTime is how long after a request a client keeps its place in a full server.
	activeTime = time.Second
	// A client that has made one request counts as last heard this much earlier, and one that has made
	// none, twice as much. They give way before any client that polls, but after long-dead sockets.
	newcomerAge = 10 * time.Second
)

// admit adds a client. If the server is full it returns the client that gave way, or reports no room.
func (s *Server) admit(c *client) (evicted *client, ok bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	var quietest *client
	var quietestHeard time.Time
	connections := 0
	for _, other := range s.clients {
		if other.conn == nil {
			continue
		}
		connections++
		if heard := other.lastHeard(); quietest == nil || heard.Before(quietestHeard) {
			quietest, quietestHeard = other, heard
		}
	}
	if c.conn != nil && connections >= cmp.Or(s.MaxClients, DefaultMaxClients) {
		if time.Since(quietestHeard) < activeTime {
			return nil, false
		}
		evicted = quietest
		s.clients = slices.DeleteFunc(s.clients, func(other *client) bool { return other == evicted })
	}
	s.clients = append(s.clients, c)
	return evicted, true
}

func (s *Server) forget(c *client) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.clients = slices.DeleteFunc(s.clients, func(other *client) bool { return other == c })
}

// client counts what one connection or line has asked.
type client struct {
	name string
	conn io.Closer // nil for a serial line, which is never evicted

	mu        sync.Mutex
	requests  uint64
	heard     time.Time
	exception Exception
	function  uint8

	rate        float64
	windowStart time.Time
	windowCount int
}

func (c *client) served() {
	now := time.Now()
	c.mu.Lock()
	defer c.mu.Unlock()
	c.requests++
	c.heard = now
	c.windowCount++
	if elapsed := now.Sub(c.windowStart); elapsed >= time.Second {
		if c.requests > 1 {
			c.rate = float64(c.windowCount) / elapsed.Seconds()
		}
		c.windowStart, c.windowCount = now, 0
	}
}

func (c *client) refused(function uint8, exception Exception) {
	c.served()
	c.mu.Lock()
	defer c.mu.Unlock()
	c.function, c.exception = function, exception
}

func (c *client) lastHeard() time.Time {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.heard.Add(-newcomerAge * time.Duration(2-min(c.requests, 2)))
}

func (c *client) status() ClientStatus {
	c.mu.Lock()
	defer c.mu.Unlock()
	rate := c.rate
	if silence := time.Since(c.heard); silence > time.Second {
		rate = min(rate, 1/silence.Seconds())
	}
	return ClientStatus{Address: c.name, Requests: c.requests, Rate: rate, Exception: c.exception, Function: c.function}
}
