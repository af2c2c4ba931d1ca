package modbus

import (
	"errors"
	"fmt"

	"cranetwin/internal/fieldio/wiring"
	"cranetwin/plc/modbus"
)

// Offsets says where the map's blocks lie in a PLC that is the server. A client can write only coils
// and holding registers, so the inputs go there too.
type Offsets struct {
	OutputCoils, OutputRegisters, InputCoils, InputRegisters int
}

// DefaultOffsets leave the outputs at their addresses in the map, and put the inputs after its end.
var DefaultOffsets = Offsets{InputCoils: 128, InputRegisters: 128}

func (o Offsets) check(a *addressMap, lockstep bool) error {
	type block struct {
		flag string
		modbus.Span
	}
	at := func(flag string, table modbus.Table, address, count int) block {
		return block{flag, modbus.Span{Table: table, Address: address, Count: count}}
	}
	blocks := []block{
		at("--output-coils", modbus.Coils, o.OutputCoils, a.blocks[modbus.Coils].Count),
		at("--input-coils", modbus.Coils, o.InputCoils, a.blocks[modbus.DiscreteInputs].Count),
		at("--output-registers", modbus.HoldingRegisters, o.OutputRegisters, a.blocks[modbus.HoldingRegisters].Count),
		at("--input-registers", modbus.HoldingRegisters, o.InputRegisters, a.blocks[modbus.InputRegisters].Count),
	}
	if lockstep {
		blocks = append(blocks, at("step after --output-registers", modbus.HoldingRegisters, o.step(a), 1))
	}
	for i, b := range blocks {
		if last := 1<<16 - b.Count; b.Address < 0 || b.Address > last {
			return fmt.Errorf("%s: the address %d is not between 0 and %d", b.flag, b.Address, last)
		}
		for _, other := range blocks[:i] {
			if overlap(b.Span, other.Span) {
				return fmt.Errorf("%s (%v) overlaps %s (%v); move one of them", b.flag, b.Span, other.flag, other.Span)
			}
		}
	}
	return nil
}

func (o Offsets) step(a *addressMap) int { return o.OutputRegisters + a.step.Address }

// polledPLC is a rack.PLC that is a Modbus server.
type polledPLC struct {
	client
	config        *Config
	lastException string
}

func (p *polledPLC) Send(image *wiring.Image) error {
	blocks, at := &p.addresses.blocks, p.config.Offsets
	err := p.writeBlock(image, blocks[modbus.DiscreteInputs], modbus.Coils, at.InputCoils)
	if err == nil {
		err = p.writeBlock(image, blocks[modbus.InputRegisters], modbus.HoldingRegisters, at.InputRegisters)
	}
	return p.explain(err)
}

func (p *polledPLC) Fetch(image *wiring.Image) (ms int, err error) {
	blocks, at := &p.addresses.blocks, p.config.Offsets
	var step [1]uint16
	if p.config.Lockstep {
		err = p.read(modbus.HoldingRegisters, at.step(p.addresses), step[:])
	}
	if err == nil {
		err = p.readBlock(image, blocks[modbus.Coils], modbus.Coils, at.OutputCoils)
	}
	if err == nil {
		err = p.readBlock(image, blocks[modbus.HoldingRegisters], modbus.HoldingRegisters, at.OutputRegisters)
	}
	return int(step[0]), p.explain(err)
}

func (p *polledPLC) EndStep() error {
	return p.explain(p.write(modbus.HoldingRegisters, p.config.Offsets.step(p.addresses), []uint16{0}))
}

func (p *polledPLC) Traffic() (uint64, string) { return p.requests, p.lastException }

// explain adds the likely causes to a refusal.
func (p *polledPLC) explain(err error) error {
	if exception, ok := errors.AsType[modbus.Exception](err); ok {
		p.lastException = exception.Error()
		return fmt.Errorf("%w; check --unit, --input-coils, --input-registers, --output-coils and --output-registers", err)
	}
	return err
}
