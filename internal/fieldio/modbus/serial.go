package modbus

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"time"

	"go.bug.st/serial"

	"cranetwin/internal/fieldio/rack"
)

// Line holds the settings of a serial line. A character always has 8 data bits.
type Line struct {
	Baud int
	// Parity is "even", "odd" or "none".
	Parity string
	// StopBits is 1 or 2. Zero follows the specification: 2 without parity, otherwise 1.
	StopBits int
	// Echo says that the adapter hears what it sends. Only a server needs to be told, and seldom.
	Echo bool
}

var parities = map[string]serial.Parity{"even": serial.EvenParity, "odd": serial.OddParity, "none": serial.NoParity}

func (s Line) check() error {
	if _, ok := parities[s.Parity]; !ok {
		return fmt.Errorf("--parity %q: use even, odd or none", s.Parity)
	}
	if s.Baud < 300 {
		return fmt.Errorf("--baud %d: use the line's speed, such as 9600, 19200 or 115200", s.Baud)
	}
	if s.StopBits < 0 || s.StopBits > 2 {
		return fmt.Errorf("--stop-bits %d: use 1 or 2", s.StopBits)
	}
	return nil
}

func (s Line) stopBits() int {
	if s.Parity == "none" {
		return cmp.Or(s.StopBits, 2)
	}
	return cmp.Or(s.StopBits, 1)
}

// port is a serial port that leaves the silence of 3.5 characters before each frame,
// in which the other end of an RS-485 line turns its driver round.
type port struct {
	serial.Port
	gap time.Duration
}

func (p port) Write(frame []byte) (int, error) {
	time.Sleep(p.gap)
	return p.Port.Write(frame)
}

func (s Line) open(device string) (port, error) {
	mode := &serial.Mode{BaudRate: s.Baud, DataBits: 8, Parity: parities[s.Parity]}
	if s.stopBits() == 2 {
		mode.StopBits = serial.TwoStopBits
	}
	opened, err := serial.Open(device, mode)
	if err != nil {
		return port{}, fmt.Errorf("cannot open the serial port %s: %w%s", device, err, serialHint(err))
	}
	// A character is 11 bits. Above 19200 baud the specification fixes the silence at 1.75 ms.
	return port{opened, max(35*11*time.Second/time.Duration(10*s.Baud), 1750*time.Microsecond)}, nil
}

func serialHint(err error) string {
	var portErr *serial.PortError
	isPortErr := errors.As(err, &portErr)
	switch {
	case errors.Is(err, fs.ErrNotExist), isPortErr && portErr.Code() == serial.PortNotFound:
		return "; name a device such as /dev/ttyUSB0 or COM3"
	case isPortErr && portErr.Code() == serial.PermissionDenied:
		return "; on Linux, join the group that owns it, usually dialout"
	}
	return ""
}

// serveSerial answers on an open port, and opens it again if its adapter is unplugged.
func (l *Link) serveSerial(ctx context.Context, p port) {
	device := l.config.Serial
	for {
		stop := context.AfterFunc(ctx, func() { _ = p.Close() }) // ends a write that nobody reads
		err := l.server.ServeRTU(ctx, p, device, uint8(l.config.Unit))
		if !stop() {
			return
		}
		_ = p.Close()
		l.rack.SetProblem(fmt.Sprintf("%s: %v", device, err))
		l.rack.Log.Printf("lost the serial port %s: %v; waiting for it to come back", device, err)
		var wait rack.Backoff
		var reopened port
		for err != nil {
			if !wait.Sleep(ctx) {
				return
			}
			reopened, err = l.config.Line.open(device)
		}
		p = reopened
		l.rack.SetProblem("")
		l.rack.Log.Printf("serving %s again", device)
	}
}
