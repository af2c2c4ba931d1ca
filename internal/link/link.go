package link

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"net/netip"
	"slices"
	"sync"
	"time"

	"cranetwin/internal/live"
	"cranetwin/plc/modbus"
	"cranetwin/scenarios"
	"cranetwin/sim"
)

// Config says how a link is reached and who may write what.
type Config struct {
	// Control is the run's control mode. Only under Modbus do outputs come from the link.
	Control scenarios.Control
	// Watchdog is how long the PLC may stay silent. Zero disables it.
	Watchdog     time.Duration
	Lockstep     bool
	LowWordFirst bool

	// Listen is the TCP server's HOST:PORT, or "" for none.
	Listen string
	// Allow lists the addresses and networks that may connect; none admits all.
	Allow []string

	// Serial is the RTU server's port, or "" for none.
	Serial string
	// Unit is the RTU server's id, or that of the PLC under Connect.
	Unit int
	Line Line

	// Connect is a PLC to poll, at HOST:PORT or on a serial port, or "" for none.
	Connect       string
	Poll, Timeout time.Duration
	Offsets       Offsets

	// Version is the revision that function 43/14 reports.
	Version string
	// Log takes warnings, refusals and trips.
	Log io.Writer
	// Ready, if set, is called once the ports are open and before anyone is served. An error closes them again.
	Ready func() error
}

func (c *Config) remote() Remote {
	return Remote{Address: c.Connect, Unit: c.Unit, Line: c.Line, Timeout: c.Timeout}
}

func (c *Config) check() error {
	if c.Watchdog < 0 {
		return fmt.Errorf("--watchdog %v: give a time such as 500ms, or 0 to disable it", c.Watchdog)
	}
	if c.Serial != "" {
		if err := errors.Join(checkSerialUnit(c.Unit), c.Line.check()); err != nil {
			return err
		}
	}
	switch {
	case c.Connect == "":
		return nil
	case c.Control != scenarios.Modbus:
		return fmt.Errorf("--connect gives a PLC the outputs, which --control %s does not allow; leave out --control", c.Control)
	case c.Connect == c.Serial:
		return fmt.Errorf("--connect and --serial both name %s; the twin is either the client or the server on a line", c.Serial)
	case c.Poll <= 0:
		return fmt.Errorf("--poll %v: give a time above zero, such as 20ms", c.Poll)
	case c.Watchdog > 0 && c.Poll >= c.Watchdog && !c.Lockstep:
		return fmt.Errorf("--poll %v would trip the watchdog of %v; poll faster, or raise --watchdog", c.Poll, c.Watchdog)
	}
	return errors.Join(c.remote().check(), c.Offsets.check(c.Lockstep))
}

// Link is a loop's connection to the outside.
type Link struct {
	config  Config
	loop    *live.Loop
	server  *modbus.Server
	address string
	log     *logger
	stop    context.CancelFunc
	workers sync.WaitGroup

	// mu is taken after the loop's lock, never before it.
	mu      sync.Mutex
	rack    *rack
	problem string
	polled  Peer
}

// Open attaches a link to a loop, and starts serving and polling. The caller runs the loop.
func Open(loop *live.Loop, config Config) (*Link, error) {
	if err := config.check(); err != nil {
		return nil, err
	}
	allowed, err := parseAllowList(config.Allow)
	if err != nil {
		return nil, err
	}
	var listener net.Listener
	if config.Listen != "" {
		if listener, err = listen(config.Listen); err != nil {
			return nil, err
		}
	}
	var serialPort port
	if config.Serial != "" {
		serialPort, err = config.Line.open(config.Serial)
	}
	if err == nil && config.Ready != nil {
		err = config.Ready()
	}
	if err != nil {
		for _, opened := range []io.Closer{listener, serialPort.Port} {
			if opened != nil {
				_ = opened.Close()
			}
		}
		return nil, err
	}

	ctx, stop := context.WithCancel(context.Background())
	l := &Link{config: config, loop: loop, log: newLogger(config.Log), stop: stop}
	l.server = l.newServer(allowed)
	l.attach()
	if listener != nil {
		l.address = listener.Addr().String()
		if warning := exposure(listener.Addr().(*net.TCPAddr).AddrPort(), allowed); warning != "" && config.Log != nil {
			fmt.Fprintln(config.Log, warning)
		}
		l.workers.Go(func() { l.server.ServeTCP(ctx, listener) })
	}
	if config.Serial != "" {
		l.workers.Go(func() { l.serveSerial(ctx, serialPort) })
	}
	if config.Connect != "" {
		l.workers.Go(func() { l.pollPLC(ctx) })
	}
	return l, nil
}

func (l *Link) newServer(allowed allowList) *modbus.Server {
	return &modbus.Server{
		Handler:  l.handle,
		Identity: modbus.Identity{Vendor: "cranetwin", Product: "overhead crane twin", Revision: l.config.Version},
		Echo:     l.config.Line.Echo,
		Logf:     l.log.printf,
		Allow: func(ip netip.Addr) bool {
			admitted := allowed.admits(ip)
			if !admitted {
				l.log.printf("refused a connection from %s; to admit it, add it to --allow", ip)
			}
			return admitted
		},
	}
}

func (l *Link) attach() {
	l.rack = newRack(&l.config, l.log)
	locked := func(f func(*scenarios.Run)) func(*scenarios.Run) {
		return func(run *scenarios.Run) {
			l.mu.Lock()
			defer l.mu.Unlock()
			f(run)
		}
	}
	l.loop.SetLockstep(l.config.Lockstep)
	l.withRun(l.rack.connect)
	l.loop.Attach(live.Options{
		Replaced: locked(l.rack.connect),
		Before: locked(func(run *scenarios.Run) {
			// The PLC lives by the wall clock, so a slowed or hurried twin must not bend its time limit.
			realTime := sim.Tick
			if !l.config.Lockstep {
				realTime = time.Duration(float64(sim.Tick) / l.loop.Speed())
			}
			l.rack.tick(run, realTime)
		}),
	})
}

// withRun calls f between two ticks, with the rack to itself.
func (l *Link) withRun(f func(*scenarios.Run)) {
	l.loop.Do(func(run *scenarios.Run) {
		l.mu.Lock()
		defer l.mu.Unlock()
		f(run)
	})
}

// Close ends every connection and waits for the link's goroutines.
func (l *Link) Close() {
	l.stop()
	l.workers.Wait()
	l.log.close()
}

// Address returns the HOST:PORT that the TCP server listens on, or "".
func (l *Link) Address() string { return l.address }

// Logf adds a line to the link's log. It never waits, so it is safe in the loop's hooks.
func (l *Link) Logf(format string, args ...any) { l.log.printf(format, args...) }

// SetTestReset sets the input test_reset. It is safe in the loop's hooks.
func (l *Link) SetTestReset(on bool) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.rack.image.Set(testResetPoint, float64(bit(on)))
}

// Control is what the PLC has done so far.
type Control struct {
	// Writes counts the PLC's writes of outputs; under Connect, the polls that fetched them.
	Writes uint64
	// Tripped is set while the watchdog keeps the outputs from the crane.
	Tripped bool
	// Outputs are those last written.
	Outputs sim.Outputs
}

// Control is safe in the loop's hooks.
func (l *Link) Control() Control {
	l.mu.Lock()
	defer l.mu.Unlock()
	c := Control{Writes: l.rack.writes, Tripped: l.rack.watchdog.tripped}
	l.rack.image.LoadOutputs(&c.Outputs)
	return c
}

// Status describes a link for display.
type Status struct {
	// Address is where the twin listens; in the client role, the PLC that it polls.
	Address string
	// Role is "server" or "client".
	Role     string
	Lockstep bool
	// Watchdog is "off", "waiting" for the first write, "ok" or "tripped".
	Watchdog string
	Peers    []Peer
	// Problem says why a PLC or a serial port cannot be reached, or is "".
	Problem string
}

// Peer is a client of the twin, or the PLC that it polls.
type Peer struct {
	Address string
	// Rate is in requests a second.
	Rate          float64
	Requests      uint64
	LastException string
}

// Status is safe in the loop's hooks.
func (l *Link) Status() Status {
	s := Status{Address: l.address, Role: "server", Lockstep: l.config.Lockstep}
	for _, c := range l.server.Clients() {
		peer := Peer{Address: c.Address, Rate: c.Rate, Requests: c.Requests}
		if c.Exception != 0 {
			peer.LastException = fmt.Sprintf("function %d: %v", c.Function, c.Exception)
		}
		s.Peers = append(s.Peers, peer)
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	s.Watchdog, s.Problem = l.rack.watchdog.String(), l.problem
	if l.config.Connect != "" {
		s.Address, s.Role = l.config.Connect, "client"
	}
	if l.polled.Address != "" {
		s.Peers = slices.Insert(s.Peers, 0, l.polled)
	}
	return s
}

func (l *Link) setProblem(problem string) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.problem = problem
}
