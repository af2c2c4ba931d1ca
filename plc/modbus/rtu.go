package modbus

import (
	"bytes"
	"context"
	"encoding/binary"
	"io"
	"time"
)

// Line is a serial line, such as a port of go.bug.st/serial. A read that times out returns 0 and no error.
type Line interface {
	io.ReadWriter
	SetReadTimeout(time.Duration) error
}

// rtuSilence ends a frame that length and CRC did not. The specification's 3.5 characters are no
// guide behind a USB adapter, which leaves gaps of up to 20 ms inside a frame.
const rtuSilence = 50 * time.Millisecond

const broadcast = 0

// ServeRTU answers requests to one unit on a serial line, until ctx ends (nil) or the line fails.
// Broadcasts are carried out without a reply. The name stands for the line in [Server.Clients].
//
// It finds out whether the line echoes, and does not take an echo for a request.
func (s *Server) ServeRTU(ctx context.Context, line Line, name string, unit uint8) error {
	if err := line.SetReadTimeout(rtuSilence); err != nil {
		return err
	}
	c := &client{name: name}
	s.admit(c)
	defer s.forget(c)
	r := &rtuResponder{responder: responder{server: s, client: c}, line: line, framer: rtuFramer{unit: unit}}
	if s.Echo {
		r.framer.echo.verdict = echoPresent
	}
	for told := s.Echo; ctx.Err() == nil; {
		if err := r.listen(); err != nil {
			return err
		}
		if !told && r.framer.echo.verdict == echoPresent {
			told = true
			s.logf("note: %s hears what it sends; the echo is ignored", name)
		}
	}
	return nil
}

type rtuResponder struct {
	responder
	line    Line
	framer  rtuFramer
	in, out [maxRTUFrame]byte
}

// listen answers what one read brings.
func (r *rtuResponder) listen() error {
	n, err := r.line.Read(r.in[:])
	if err != nil {
		return err
	}
	r.framer.add(r.in[:n])
	if err := r.answerAll(n == 0); err != nil {
		return err
	}
	if frame := r.framer.doubted; frame != nil && n == 0 {
		r.framer.doubted = nil
		return r.settle(frame)
	}
	return nil
}

func (r *rtuResponder) answerAll(silent bool) error {
	for frame := r.framer.next(silent); frame != nil; frame = r.framer.next(silent) {
		if err := r.answer(frame, 0); err != nil {
			return err
		}
	}
	return nil
}

// answer carries out a request, and sends its reply from the given byte on.
func (r *rtuResponder) answer(frame []byte, from int) error {
	reply := appendCRC(r.respond(append(r.out[:0], r.framer.unit), frame[1:len(frame)-2]))
	if frame[0] == broadcast {
		return nil
	}
	r.framer.sent(reply)
	_, err := r.line.Write(reply[from:])
	return err
}

// settle decides whether a doubted frame was an echo, or a request whose sender now waits. Nothing
// heard so far can tell, so it sends the first byte of the reply alone: only an echo returns that.
func (r *rtuResponder) settle(frame []byte) error {
	first := frame[:1]
	if _, err := r.line.Write(first); err != nil {
		return err
	}
	var heard []byte
	for until := time.Now().Add(2 * rtuSilence); time.Now().Before(until) && !bytes.Equal(heard, first); {
		n, err := r.line.Read(r.in[:])
		if err != nil {
			return err
		}
		heard = append(heard, r.in[:n]...)
	}
	r.framer.add(heard)
	// Meanwhile an impatient client may have asked again.
	switch other := bytes.ReplaceAll(heard, frame, nil); {
	case len(other) == 0:
		r.framer.echo.verdict = echoAbsent
		if err := r.answer(frame, len(first)); err != nil {
			return err
		}
	case bytes.Equal(other, first):
		r.framer.echo.verdict = echoPresent
	}
	return r.answerAll(false)
}

// appendCRC ends a frame with its CRC, low byte first.
func appendCRC(frame []byte) []byte { return binary.LittleEndian.AppendUint16(frame, crc(frame)) }

// crc is CRC-16/MODBUS. Over a whole frame, its own CRC included, it gives 0.
func crc(data []byte) uint16 {
	sum := uint16(0xFFFF)
	for _, b := range data {
		sum ^= uint16(b)
		for range 8 {
			sum = sum>>1 ^ 0xA001*(sum&1)
		}
	}
	return sum
}
