package link

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"strings"
	"time"

	"cranetwin/plc/modbus"
)

// Remote says how to reach a Modbus server.
type Remote struct {
	// Address is HOST:PORT for TCP, or the name of a serial port for RTU.
	Address string
	Unit    int
	Line    Line
	// Timeout is how long a reply may take.
	Timeout time.Duration
}

func (r Remote) isSerial() bool {
	number, isCOM := strings.CutPrefix(strings.ToUpper(r.Address), "COM")
	if isCOM && number != "" && strings.Trim(number, "0123456789") == "" {
		return true
	}
	return strings.ContainsAny(r.Address, `/\`) && !strings.Contains(r.Address, "://")
}

func (r Remote) check() error {
	if r.Timeout <= 0 {
		return fmt.Errorf("--timeout %v: give a time above zero, such as 1s", r.Timeout)
	}
	if r.isSerial() {
		return errors.Join(checkSerialUnit(r.Unit), r.Line.check())
	}
	if _, ok := splitAddress(r.Address); !ok {
		return fmt.Errorf("--connect %q: write HOST:PORT, such as 127.0.0.1:502, or a serial port, such as /dev/ttyUSB0 or COM3", r.Address)
	}
	if r.Unit < 0 || r.Unit > 255 {
		return fmt.Errorf("--unit %d: a unit id is 0 to 255", r.Unit)
	}
	return nil
}

func checkSerialUnit(unit int) error {
	if unit < 1 || unit > 247 {
		return fmt.Errorf("--unit %d: on a serial line a unit id is 1 to 247", unit)
	}
	return nil
}

// connection is an open line to a server. Bits travel as the words 0 and 1, as in the I/O image.
type connection struct {
	io.Closer
	client   *modbus.Client
	requests uint64
}

// dialTime is how long a host that is switched off is waited for.
const dialTime = 5 * time.Second

func (r Remote) dial(ctx context.Context) (*connection, error) {
	if !r.isSerial() {
		conn, err := (&net.Dialer{Timeout: dialTime}).DialContext(ctx, "tcp", r.Address)
		if netErr, ok := errors.AsType[*net.OpError](err); ok {
			err = netErr.Err // the caller names the address
		}
		if err != nil {
			return nil, err
		}
		return &connection{Closer: conn, client: modbus.NewTCPClient(conn, uint8(r.Unit), r.Timeout)}, nil
	}
	p, err := r.Line.open(r.Address)
	if err != nil {
		return nil, err
	}
	// What the last connection left behind is stale. Not every driver can drop it.
	_, _ = p.ResetOutputBuffer(), p.ResetInputBuffer()
	return &connection{Closer: p, client: modbus.NewRTUClient(p, r.Line.Baud, uint8(r.Unit), r.Timeout)}, nil
}

// read fills words from the server's table.
func (c *connection) read(table modbus.Table, address int, words []uint16) error {
	return c.outcome("reading", modbus.Span{Table: table, Address: address, Count: len(words)}, c.client.Read(table, address, words))
}

// write sends words to the server's coils or holding registers.
func (c *connection) write(table modbus.Table, address int, words []uint16) error {
	return c.outcome("writing", modbus.Span{Table: table, Address: address, Count: len(words)}, c.client.Write(table, address, words))
}

func (c *connection) outcome(verb string, span modbus.Span, err error) error {
	if c.requests++; err != nil {
		return fmt.Errorf("%s %v: %w", verb, span, err)
	}
	return nil
}

func bit(on bool) uint16 {
	if on {
		return 1
	}
	return 0
}

// fatal marks an error that reconnecting cannot cure.
type fatal struct{ error }

func (f fatal) Unwrap() error { return f.error }

// keepConnected holds one conversation after another until ctx ends, or one ends with nil or a fatal
// error. After any other error it starts on a new connection, which leaves a late reply behind on
// the old one. It reports each failure to lost.
func (r Remote) keepConnected(ctx context.Context, log *logger, converse func(*connection) error, lost func(error)) error {
	var wait backoff
	for {
		c, err := r.dial(ctx)
		if err == nil {
			c.client.Note = func(note string) { log.printf("note: %s %s", r.Address, note) }
			began := time.Now()
			err = converse(c)
			_ = c.Close()
			if time.Since(began) > r.Timeout+maxBackoff {
				wait = 0
			}
		}
		if _, isFatal := errors.AsType[fatal](err); isFatal || err == nil {
			return err
		}
		if ctx.Err() == nil {
			lost(err)
		}
		if !wait.sleep(ctx) {
			return nil
		}
	}
}

// backoff is the last wait between attempts. It doubles from minBackoff to maxBackoff.
type backoff time.Duration

const (
	minBackoff = 50 * time.Millisecond
	maxBackoff = time.Second
)

// sleep reports false if ctx ended first.
func (b *backoff) sleep(ctx context.Context) bool {
	*b = backoff(min(max(2*time.Duration(*b), minBackoff), maxBackoff))
	return await(ctx, time.After(time.Duration(*b)))
}

func await(ctx context.Context, clock <-chan time.Time) bool {
	select {
	case <-clock:
	case <-ctx.Done():
	}
	return ctx.Err() == nil
}
