package modbus

import (
	"bytes"
	"fmt"
	"time"
)

// NewRTUClient asks a unit on a serial line, which stays the caller's to close. The line may echo.
// The time that request and reply take on the wire, at the given speed, is added to the timeout.
func NewRTUClient(line Line, baud int, unit uint8, timeout time.Duration) *Client {
	r := &rtuClient{Client: Client{unit: unit, timeout: timeout}, line: line, character: 11 * time.Second / time.Duration(baud)}
	r.exchange = r.transact
	return &r.Client
}

type rtuClient struct {
	Client
	line      Line
	character time.Duration
	ready     bool
}

// rtuWrapping is the unit id and the CRC.
const rtuWrapping = 3

func (r *rtuClient) transact(q query) ([]byte, error) {
	if !r.ready {
		if err := r.line.SetReadTimeout(min(rtuSilence, r.timeout)); err != nil {
			return nil, err
		}
		r.ready = true
	}
	s := replySearch{query: q, request: appendCRC(append([]byte{r.unit}, q.pdu...))}
	if _, err := r.line.Write(s.request); err != nil {
		return nil, err
	}
	deadline := time.Now().Add(r.timeout + time.Duration(len(s.request)+q.replySize+rtuWrapping)*r.character)
	in := make([]byte, maxRTUFrame)
	// The last read begins after the deadline: the delay may have been this computer's.
	for late := false; !late; {
		late = time.Now().After(deadline)
		n, err := r.line.Read(in)
		if err != nil {
			return nil, err
		}
		if reply := s.add(in[:n]); reply != nil {
			if s.echoed {
				r.note("hears what it sends; the echo is ignored")
			}
			return reply, nil
		}
	}
	switch {
	case s.total > len(s.request) || s.total > 0 && !s.echoed:
		return nil, fmt.Errorf("%w: bytes came, but no reply from unit %d with a right CRC; check the line's speed, parity and wiring", errTimedOut, r.unit)
	case s.echoed:
		return nil, fmt.Errorf("%w: only its own echo came back", errTimedOut)
	}
	return nil, errTimedOut
}

// replySearch finds a reply among the request's echo, noise and late replies to earlier requests.
type replySearch struct {
	query
	request []byte
	heard   []byte
	total   int
	echoed  bool
}

// add takes one read, which is empty after a silence. It returns the reply's PDU once that is whole.
func (s *replySearch) add(data []byte) []byte {
	s.total += len(data)
	s.heard = append(s.heard[max(len(s.heard)-maxRTUFrame, 0):], data...)
	if _, after, found := bytes.Cut(s.heard, s.request); found && !s.echoed {
		s.heard, s.echoed = after, true
	}
	for i := range s.heard {
		rest := s.heard[i:]
		// By chance a write can begin with the very bytes of its reply.
		if !s.echoed && len(data) > 0 && bytes.HasPrefix(s.request, rest) {
			return nil
		}
		for _, size := range [...]int{s.replySize + rtuWrapping, exceptionSize + rtuWrapping} {
			if size > len(rest) || rest[0] != s.request[0] {
				continue
			}
			if pdu := rest[1 : size-2]; (s.answeredBy(pdu) || s.refusedBy(pdu)) && crc(rest[:size]) == 0 {
				return pdu
			}
		}
	}
	return nil
}
