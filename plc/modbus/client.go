package modbus

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"time"
)

// Client asks one server, one request at a time. It uses only functions 1 to 4, 15 and 16, whose replies
// differ from their requests, so an echo cannot pass for a server. After any error but an [Exception]
// a late reply may be under way: start again on a new connection.
type Client struct {
	// Note, if set, is told once of an oddity that does no harm, in words that follow the server's address.
	Note func(string)

	unit     uint8
	timeout  time.Duration
	exchange func(query) (reply []byte, err error)
	noted    bool
}

// query is a request's PDU, and what is known of its reply's.
type query struct {
	pdu         []byte
	replyStarts []byte
	replySize   int
}

const exceptionSize = 2

var errTimedOut = errors.New("request timed out")

// Read fills values from a table. Bits travel as 0 and 1.
func (c *Client) Read(table Table, address int, values []uint16) error {
	function := [...]byte{Coils: readCoils, DiscreteInputs: readDiscreteInputs, HoldingRegisters: readHolding, InputRegisters: readInputs}[table]
	pdu, err := beginPDU(function, Span{table, address, len(values)}, maxReadBits, maxReadRegisters)
	if err != nil {
		return err
	}
	size := byteCount(table, len(values))
	reply, err := c.ask(query{pdu, []byte{function, byte(size)}, 2 + size})
	if err == nil {
		unpack(values, table, reply[2:])
	}
	return err
}

// Write sends values to coils or holding registers.
func (c *Client) Write(table Table, address int, values []uint16) error {
	function := [...]byte{Coils: writeCoils, HoldingRegisters: writeRegisters, InputRegisters: 0}[table]
	if function == 0 {
		return fmt.Errorf("no function writes to %v", table)
	}
	head, err := beginPDU(function, Span{table, address, len(values)}, maxWriteBits, maxWriteRegisters)
	if err == nil {
		_, err = c.ask(query{appendValues(head, table, values), head, len(head)})
	}
	return err
}

func beginPDU(function byte, span Span, mostBits, most int) ([]byte, error) {
	if span.Table.IsBit() {
		most = mostBits
	}
	if span.Count < 1 || span.Count > most || span.Address < 0 || span.End() > 1<<16 {
		return nil, fmt.Errorf("one request takes 1 to %d values, at addresses from 0 to 65535", most)
	}
	return binary.BigEndian.AppendUint16(binary.BigEndian.AppendUint16([]byte{function}, uint16(span.Address)), uint16(span.Count)), nil
}

func (c *Client) ask(q query) ([]byte, error) {
	reply, err := c.exchange(q)
	switch {
	case err != nil:
		return nil, err
	case q.answeredBy(reply):
		return reply, nil
	case q.refusedBy(reply):
		return nil, Exception(reply[1])
	case bytes.Equal(reply, q.pdu):
		return nil, errors.New("the request came back in place of a reply; is this a Modbus server?")
	}
	return nil, fmt.Errorf("the reply does not fit the request: it has %d bytes, from % .6X", len(reply), reply)
}

func (q query) answeredBy(pdu []byte) bool {
	return len(pdu) == q.replySize && bytes.HasPrefix(pdu, q.replyStarts)
}

func (q query) refusedBy(pdu []byte) bool {
	return len(pdu) == exceptionSize && pdu[0] == q.pdu[0]|exceptionFlag
}

func (c *Client) note(format string, args ...any) {
	if c.Note != nil && !c.noted {
		c.noted = true
		c.Note(fmt.Sprintf(format, args...))
	}
}
