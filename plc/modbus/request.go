package modbus

import (
	"cmp"
	"fmt"
)

// Table is one of the four Modbus data tables.
type Table uint8

// The tables. Clients can write coils and holding registers.
const (
	Coils Table = iota
	DiscreteInputs
	HoldingRegisters
	InputRegisters
)

// String names one entry of the table, such as "holding_register".
func (t Table) String() string {
	return [...]string{"coil", "discrete_input", "holding_register", "input_register"}[t]
}

// IsBit reports whether the table holds bits, not 16-bit registers.
func (t Table) IsBit() bool { return t == Coils || t == DiscreteInputs }

// Span is a run of entries in one table. Addresses count from zero.
type Span struct {
	Table          Table
	Address, Count int
}

// End returns the address after the last entry.
func (s Span) End() int { return s.Address + s.Count }

// String reads like "holding_register 3-5".
func (s Span) String() string {
	if s.Count == 1 {
		return fmt.Sprintf("%s %d", s.Table, s.Address)
	}
	return fmt.Sprintf("%s %d-%d", s.Table, s.Address, s.End()-1)
}

// Request is a well-formed access to data: first the write, then the read. Either may be empty.
// Bits travel as the values 0 and 1. The slices are valid only during the handler's call.
type Request struct {
	// Client is the remote address, or the name of the serial line.
	Client string

	Write  Span
	Values []uint16
	// Keep marks the bits that a write leaves alone (function 22): new = old&Keep | value&^Keep.
	Keep uint16

	Read Span
	// Result has room for Read.Count values, which the handler fills in.
	Result []uint16
}

// Exception is the code with which a server refuses a request.
type Exception uint8

// The exception codes of the Modbus application protocol.
const (
	IllegalFunction Exception = 1
	IllegalAddress  Exception = 2
	IllegalValue    Exception = 3
	DeviceFailure   Exception = 4
)

// Error reads like "exception 02 (illegal data address)".
func (e Exception) Error() string {
	return fmt.Sprintf("exception %02X (%s)", uint8(e), cmp.Or(exceptionNames[e], "unknown"))
}

var exceptionNames = map[Exception]string{
	IllegalFunction: "illegal function", IllegalAddress: "illegal data address", IllegalValue: "illegal data value",
	DeviceFailure: "server device failure", 5: "acknowledge", 6: "server device busy", 8: "memory parity error",
	10: "gateway path unavailable", 11: "gateway target device failed to respond",
}
