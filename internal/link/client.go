package link

import (
	"context"
	"errors"
	"fmt"
	"time"

	"cranetwin/plc"
	"cranetwin/plc/modbus"
	"cranetwin/scenarios"
)

// Offsets says where the map's blocks lie in a PLC that is the server. A client can write only coils
// and holding registers, so the inputs go there too.
type Offsets struct {
	OutputCoils, OutputRegisters, InputCoils, InputRegisters int
}

// DefaultOffsets leave the outputs at their addresses in the map, and put the inputs after its end.
var DefaultOffsets = Offsets{InputCoils: 128, InputRegisters: 128}

func (o Offsets) check(lockstep bool) error {
	type block struct {
		flag string
		modbus.Span
	}
	at := func(flag string, table modbus.Table, address, count int) block {
		return block{flag, modbus.Span{Table: table, Address: address, Count: count}}
	}
	blocks := []block{
		at("--output-coils", modbus.Coils, o.OutputCoils, plc.Block(modbus.Coils).Count),
		at("--input-coils", modbus.Coils, o.InputCoils, plc.Block(modbus.DiscreteInputs).Count),
		at("--output-registers", modbus.HoldingRegisters, o.OutputRegisters, plc.Block(modbus.HoldingRegisters).Count),
		at("--input-registers", modbus.HoldingRegisters, o.InputRegisters, plc.Block(modbus.InputRegisters).Count),
	}
	if lockstep {
		blocks = append(blocks, at("step after --output-registers", modbus.HoldingRegisters, o.step(), 1))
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

func (o Offsets) step() int { return o.OutputRegisters + stepPoint.Address }

// pollPLC exchanges the image with the PLC until ctx ends.
func (l *Link) pollPLC(ctx context.Context) {
	address := l.config.Connect
	var reported, lastException string
	l.setProblem("connecting to " + address)
	converse := func(c *connection) error {
		clock := time.NewTicker(l.config.Poll)
		defer clock.Stop()
		began := time.Now()
		for first := true; ctx.Err() == nil; first = false {
			stepped, err := l.exchange(c)
			if err != nil {
				return err
			}
			if first {
				reported = ""
				l.log.printf("connected to the PLC at %s", address)
			}
			l.setPolled(Peer{address, float64(c.requests) / max(time.Since(began).Seconds(), 1), c.requests, lastException}, "")
			if !stepped {
				await(ctx, clock.C)
			}
		}
		return nil
	}
	_ = l.config.remote().keepConnected(ctx, l.log, converse, func(err error) { // nothing here is fatal
		problem := fmt.Sprintf("the PLC at %s: %v", address, err)
		if exception, ok := errors.AsType[modbus.Exception](err); ok {
			lastException = exception.Error()
			problem += "; check --unit, --input-coils, --input-registers, --output-coils and --output-registers"
		}
		l.setPolled(Peer{}, problem)
		if problem != reported {
			reported = problem
			l.log.printf("%s; trying again", problem)
		}
	})
}

func (l *Link) setPolled(peer Peer, problem string) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.polled, l.problem = peer, problem
}

// exchange is one poll. The outputs reach the crane only when all of them have arrived.
//
// In lockstep the PLC sets its step register to N. The twin advances N ms with the outputs that it
// reads after that, sends the new inputs, and then sets the register back to 0.
func (l *Link) exchange(c *connection) (stepped bool, err error) {
	offsets := l.config.Offsets
	// Writing comes first. On a serial line, a late reply to a read then fails to match and is dropped.
	if err := l.sendInputs(c); err != nil {
		return false, err
	}
	var step [1]uint16
	if l.config.Lockstep {
		if err := c.read(modbus.HoldingRegisters, offsets.step(), step[:]); err != nil {
			return false, err
		}
	}
	var fetched plc.Image
	coils, registers := block(&fetched, modbus.Coils), block(&fetched, modbus.HoldingRegisters)
	if err := c.read(modbus.Coils, offsets.OutputCoils, coils); err != nil {
		return false, err
	}
	if err := c.read(modbus.HoldingRegisters, offsets.OutputRegisters, registers); err != nil {
		return false, err
	}
	if l.config.Lockstep && step[0] == 0 && l.Control().Writes > 0 {
		return false, nil // the PLC may be halfway through setting its outputs
	}
	l.withRun(func(run *scenarios.Run) {
		l.rack.store(plc.Block(modbus.Coils), coils, 0)
		l.rack.store(plc.Block(modbus.HoldingRegisters), registers, 0)
		l.rack.writes++
		l.rack.fed(true)
		l.rack.apply(run)
	})
	if step[0] == 0 {
		return false, nil
	}
	if err := l.loop.Advance(int(step[0])); err != nil {
		return false, err
	}
	if err := l.sendInputs(c); err != nil {
		return false, err
	}
	return true, c.write(modbus.HoldingRegisters, offsets.step(), []uint16{0})
}

func (l *Link) sendInputs(c *connection) error {
	var inputs plc.Image
	bits, registers := block(&inputs, modbus.DiscreteInputs), block(&inputs, modbus.InputRegisters)
	l.withRun(func(run *scenarios.Run) {
		copy(bits, l.rack.show(run, plc.Block(modbus.DiscreteInputs)))
		copy(registers, l.rack.show(run, plc.Block(modbus.InputRegisters)))
	})
	if err := c.write(modbus.Coils, l.config.Offsets.InputCoils, bits); err != nil {
		return err
	}
	return c.write(modbus.HoldingRegisters, l.config.Offsets.InputRegisters, registers)
}

// block returns the words of a table that a controller exchanges.
func block(image *plc.Image, table modbus.Table) []uint16 {
	return image.Words(table)[:plc.Block(table).Count]
}
