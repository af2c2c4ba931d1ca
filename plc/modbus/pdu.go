package modbus

import (
	"encoding/binary"
	"errors"
)

const (
	readCoils          = 1
	readDiscreteInputs = 2
	readHolding        = 3
	readInputs         = 4
	writeCoil          = 5
	writeRegister      = 6
	writeCoils         = 15
	writeRegisters     = 16
	maskWrite          = 22
	readWrite          = 23
	encapsulated       = 43

	exceptionFlag = 0x80
	coilOn        = 0xFF00
)

// The largest quantities are those that fit a protocol data unit (PDU) of 253 bytes.
const (
	maxPDU                = 253
	maxReadBits           = 2000
	maxWriteBits          = 1968
	maxReadRegisters      = 125
	maxWriteRegisters     = 123
	maxReadWriteRegisters = 121
)

func word(b []byte, at int) uint16 { return binary.BigEndian.Uint16(b[at:]) }

// responder answers one client's PDUs. Its buffers are reused, so a request allocates nothing.
type responder struct {
	server  *Server
	client  *client
	request Request
	values  [maxWriteBits]uint16
	result  [maxReadBits]uint16
}

// respond appends the reply to pdu, which holds at least a function code.
func (r *responder) respond(reply, pdu []byte) []byte {
	answer, err := r.serve(reply, pdu)
	if err == nil {
		r.client.served()
		return answer
	}
	exception := DeviceFailure
	errors.As(err, &exception)
	r.client.refused(pdu[0], exception)
	return append(reply, pdu[0]|exceptionFlag, byte(exception))
}

func (r *responder) serve(reply, pdu []byte) ([]byte, error) {
	if pdu[0] == encapsulated {
		return r.server.Identity.respond(reply, pdu)
	}
	req := &r.request
	*req = Request{Client: r.client.name, Values: r.values[:0]}
	if err := req.decode(pdu[0], pdu[1:]); err != nil {
		return nil, err
	}
	if req.Read.End() > 1<<16 || req.Write.End() > 1<<16 {
		return nil, IllegalAddress
	}
	req.Result = r.result[:req.Read.Count]
	clear(req.Result)
	if err := r.server.Handler(req); err != nil {
		return nil, err
	}
	switch {
	case pdu[0] == maskWrite:
		return append(reply, pdu...), nil
	case req.Read.Count == 0:
		return append(reply, pdu[:5]...), nil
	}
	return appendValues(append(reply, pdu[0]), req.Read.Table, req.Result), nil
}

// decode fills in the request from the bytes after the function code.
func (req *Request) decode(function byte, data []byte) error {
	var ok bool
	switch function {
	case readCoils:
		ok = len(data) == 4 && req.Read.decode(Coils, data, maxReadBits)
	case readDiscreteInputs:
		ok = len(data) == 4 && req.Read.decode(DiscreteInputs, data, maxReadBits)
	case readHolding:
		ok = len(data) == 4 && req.Read.decode(HoldingRegisters, data, maxReadRegisters)
	case readInputs:
		ok = len(data) == 4 && req.Read.decode(InputRegisters, data, maxReadRegisters)
	case writeCoil:
		if ok = len(data) == 4 && (word(data, 2) == 0 || word(data, 2) == coilOn); ok {
			req.writeOne(Coils, word(data, 0), word(data, 2)/coilOn)
		}
	case writeRegister:
		if ok = len(data) == 4; ok {
			req.writeOne(HoldingRegisters, word(data, 0), word(data, 2))
		}
	case writeCoils:
		ok = req.decodeWrite(Coils, data, maxWriteBits)
	case writeRegisters:
		ok = req.decodeWrite(HoldingRegisters, data, maxWriteRegisters)
	case maskWrite:
		if ok = len(data) == 6; ok {
			req.Keep = word(data, 2)
			req.writeOne(HoldingRegisters, word(data, 0), word(data, 4))
		}
	case readWrite:
		ok = len(data) > 4 && req.Read.decode(HoldingRegisters, data, maxReadRegisters) &&
			req.decodeWrite(HoldingRegisters, data[4:], maxReadWriteRegisters)
	default:
		return IllegalFunction
	}
	if !ok {
		return IllegalValue
	}
	return nil
}

func (s *Span) decode(table Table, data []byte, most int) bool {
	*s = Span{table, int(word(data, 0)), int(word(data, 2))}
	return s.Count >= 1 && s.Count <= most
}

func (req *Request) writeOne(table Table, address, value uint16) {
	req.Write = Span{table, int(address), 1}
	req.Values = append(req.Values, value)
}

// decodeWrite reads an address, a quantity, a byte count and the values.
func (req *Request) decodeWrite(table Table, data []byte, most int) bool {
	if len(data) < 5 || !req.Write.decode(table, data, most) {
		return false
	}
	size, packed := byteCount(table, req.Write.Count), data[5:]
	if int(data[4]) != size || len(packed) != size {
		return false
	}
	req.Values = req.Values[:req.Write.Count]
	unpack(req.Values, table, packed)
	return true
}

func unpack(values []uint16, table Table, packed []byte) {
	for i := range values {
		if table.IsBit() {
			values[i] = uint16(packed[i/8] >> (i % 8) & 1)
		} else {
			values[i] = word(packed, 2*i)
		}
	}
}

func byteCount(table Table, count int) int {
	if table.IsBit() {
		return (count + 7) / 8
	}
	return 2 * count
}

// appendValues appends a byte count and the values; bits are packed lowest first.
func appendValues(reply []byte, table Table, values []uint16) []byte {
	reply = append(reply, byte(byteCount(table, len(values))))
	for i, value := range values {
		if !table.IsBit() {
			reply = binary.BigEndian.AppendUint16(reply, value)
			continue
		}
		if i%8 == 0 {
			reply = append(reply, 0)
		}
		if value != 0 {
			reply[len(reply)-1] |= 1 << (i % 8)
		}
	}
	return reply
}
