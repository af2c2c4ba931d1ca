package modbus

import (
	"bufio"
	"encoding/binary"
	"errors"
	"io"
	"net"
	"os"
	"time"
)

// NewTCPClient asks the unit behind a connection, which stays the caller's to close. A reply is known
// by its transaction id, since some gateways put another unit id in it.
func NewTCPClient(conn net.Conn, unit uint8, timeout time.Duration) *Client {
	t := &tcpClient{Client: Client{unit: unit, timeout: timeout}, conn: conn, in: bufio.NewReader(conn)}
	t.exchange = func(q query) ([]byte, error) {
		reply, err := t.transact(q.pdu)
		switch {
		case errors.Is(err, os.ErrDeadlineExceeded):
			err = errTimedOut
		case errors.Is(err, io.EOF):
			err = errors.New("the other end closed the connection")
		}
		return reply, err
	}
	return &t.Client
}

type tcpClient struct {
	Client
	conn        net.Conn
	in          *bufio.Reader
	transaction uint16
}

func (t *tcpClient) transact(pdu []byte) ([]byte, error) {
	t.transaction++
	var request []byte
	for _, field := range [...]uint16{t.transaction, 0, uint16(1 + len(pdu))} {
		request = binary.BigEndian.AppendUint16(request, field)
	}
	_ = t.conn.SetDeadline(time.Now().Add(t.timeout)) // the write fails if this does
	if _, err := t.conn.Write(append(append(request, t.unit), pdu...)); err != nil {
		return nil, err
	}
	for {
		frame, err := t.nextFrame()
		if err != nil {
			return nil, err
		}
		if word(frame, 0) != t.transaction || word(frame, 2) != 0 {
			continue
		}
		if unit := frame[tcpHeader-1]; unit != t.unit {
			t.note("answers unit %d as unit %d, as some gateways do; its replies are accepted", t.unit, unit)
		}
		return frame[tcpHeader:], nil
	}
}

// nextFrame's result is valid until the next call.
func (t *tcpClient) nextFrame() ([]byte, error) {
	for need := 1; ; need = t.in.Buffered() + 1 {
		if _, err := t.in.Peek(need); err != nil {
			return nil, err
		}
		data, _ := t.in.Peek(t.in.Buffered())
		if size, err := tcpFrameSize(data); size > 0 || err != nil {
			_, _ = t.in.Discard(size)
			return data[:size], err
		}
	}
}
