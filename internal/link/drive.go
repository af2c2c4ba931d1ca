package link

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math/bits"
	"time"

	"cranetwin/plc"
	"cranetwin/plc/modbus"
	"cranetwin/sim"
)

// DriveConfig says how an emulated PLC reaches its twin.
type DriveConfig struct {
	Remote Remote
	// Scan is the time from one exchange and scan to the next.
	Scan time.Duration
	// Lockstep says whether each scan also steps the twin. Nil does what the twin was started for.
	Lockstep *bool
	// Duration, if set, ends the PLC after so much simulated time.
	Duration time.Duration
	Log      io.Writer
}

// Drive runs a controller as a PLC that knows the twin through Modbus alone, until ctx ends or the
// controller stops. Either way it switches the outputs off.
//
// A fresh clone of the controller starts on each connection, and after each test_reset.
// Its timers run on the twin's sim_time, so they stand still in a pause.
func Drive(ctx context.Context, controller plc.Controller, config DriveConfig) error {
	if err := config.Remote.check(); err != nil {
		return err
	}
	if config.Scan < time.Millisecond || config.Scan > 10*time.Second {
		return fmt.Errorf("--scan %v: give a time from 1ms to 10s", config.Scan)
	}
	if config.Duration < 0 {
		return fmt.Errorf("--duration %v: give a time such as 90s, or 0 to run until interrupted", config.Duration)
	}
	p := &softPLC{config: config, pristine: controller, log: newLogger(config.Log)}
	defer p.log.close()
	converse := func(c *connection) error { return p.converse(ctx, c) }
	return config.Remote.keepConnected(ctx, p.log, converse, func(err error) {
		if p.reported != err.Error() {
			p.reported = err.Error()
			p.log.printf("the twin at %s: %v; trying again", config.Remote.Address, err)
		}
	})
}

type softPLC struct {
	config   DriveConfig
	pristine plc.Controller
	log      *logger
	reported string // the last failure that was logged

	image   plc.Image
	elapsed time.Duration // simulated, over all connections

	controller plc.Controller // nil until the next cold start
	started    time.Duration
	nameplate  plc.Nameplate
	outputs    sim.Outputs
	beating    bool // plc_heartbeat is in use
}

func (p *softPLC) converse(ctx context.Context, c *connection) error {
	p.controller = nil
	if err := p.fetch(c); err != nil {
		return err
	}
	stepping := p.image.Raw(lockstepPoint) != 0
	if asked := p.config.Lockstep; asked != nil {
		if *asked && !stepping {
			return fatal{fmt.Errorf("the twin at %s runs in real time; start it with --lockstep too", p.config.Remote.Address)}
		}
		stepping = *asked
	}
	p.reported = ""
	p.log.printf("connected to the twin at %s", p.config.Remote.Address)
	clock := time.NewTicker(p.config.Scan)
	defer clock.Stop()
	var stopped error
	for ctx.Err() == nil && (p.config.Duration == 0 || p.elapsed < p.config.Duration) {
		if err := p.scan(); err != nil {
			stopped = fatal{fmt.Errorf("the PLC stopped, with its outputs off: %w", err)}
			break
		}
		if err := p.send(c); err != nil {
			return err
		}
		if !stepping {
			await(ctx, clock.C)
		} else if err := c.write(modbus.HoldingRegisters, stepPoint.Address, []uint16{uint16(p.config.Scan.Milliseconds())}); err != nil {
			return err
		}
		before := p.image.Raw(timePoint)
		if err := p.fetch(c); err != nil {
			return err
		}
		// The difference is right across a wrap. It is negative only if the twin was restarted.
		p.elapsed += time.Duration(max(p.image.Raw(timePoint)-before, 0)) * time.Millisecond
	}
	p.switchOff()
	p.image.Set(heartbeatPoint, 0)
	_ = p.send(c) // if this is lost, the twin's watchdog does the same
	return stopped
}

// fetch reads the inputs, and takes the word order from the probe.
func (p *softPLC) fetch(c *connection) error {
	for _, table := range [...]modbus.Table{modbus.DiscreteInputs, modbus.InputRegisters} {
		if err := c.read(table, 0, block(&p.image, table)); errors.Is(err, modbus.IllegalAddress) {
			return p.notATwin()
		} else if err != nil {
			return err
		}
	}
	switch probe := uint32(p.image.Raw(probePoint)); {
	case bits.RotateLeft32(probe, 16) == plc.WordOrderProbe:
		p.image.LowWordFirst = !p.image.LowWordFirst
	case probe != plc.WordOrderProbe:
		return p.notATwin()
	}
	return nil
}

func (p *softPLC) notATwin() error {
	return fatal{fmt.Errorf("the Modbus server at %s is not a twin: it has no word_order_probe; give --connect the address that \"cranetwin serve\" printed", p.config.Remote.Address)}
}

// scan leaves the outputs in the image.
func (p *softPLC) scan() error {
	if p.image.Raw(testResetPoint) != 0 {
		p.switchOff()
		p.beat()
		return nil
	}
	if nameplate := p.image.Nameplate(); p.controller == nil || nameplate != p.nameplate {
		p.switchOff()
		p.controller, p.nameplate, p.started = p.pristine.Clone(), nameplate, p.elapsed
		if c, ok := p.controller.(interface{ SetNameplate(plc.Nameplate) }); ok {
			c.SetNameplate(nameplate)
		}
	}
	now := p.elapsed - p.started
	// A program sees the whole image, and keeps a heartbeat only if it is written to.
	if program, ok := p.controller.(imageScanner); ok {
		err := program.ScanImage(now, &p.image)
		p.beating = p.beating || p.image.Raw(heartbeatPoint) != 0
		return err
	}
	var inputs sim.Inputs
	p.image.LoadInputs(&inputs)
	err := p.controller.Scan(now, &inputs, &p.outputs)
	p.image.StoreOutputs(&p.outputs)
	p.beating = true
	p.beat()
	return err
}

type imageScanner interface {
	ScanImage(now time.Duration, image *plc.Image) error
}

func (p *softPLC) beat() {
	if p.beating {
		p.image.Set(heartbeatPoint, float64(p.image.Raw(heartbeatPoint)%10000+1))
	}
}

func (p *softPLC) switchOff() {
	p.controller, p.outputs = nil, sim.Outputs{}
	p.image.StoreOutputs(&p.outputs)
}

// send writes the registers first, so that a motion never starts with the last one's speed.
func (p *softPLC) send(c *connection) error {
	for _, table := range [...]modbus.Table{modbus.HoldingRegisters, modbus.Coils} {
		if err := c.write(table, 0, block(&p.image, table)); errors.Is(err, modbus.IllegalFunction) {
			return fatal{fmt.Errorf("the twin at %s refuses to have its outputs written; start it with --control modbus", p.config.Remote.Address)}
		} else if err != nil {
			return err
		}
	}
	return nil
}
