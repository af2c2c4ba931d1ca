package sim

import (
	"math"

	"cranetwin/model"
)

const (
	overvoltageLevel = 1.08 // of the chopper's voltage: the inverter trips above it
	linkTime         = 0.03 // s of the motor's rated power that the link's capacitors hold at the chopper's voltage
	resistorReset    = 0.8  // of its rated rise, to which a tripped resistor must cool
)

// link holds the constants of the way from a motor back to the supply. An inverter's DC link passes nothing
// back: what the motor generates charges its capacitors, until the chopper switches the resistor on.
// Its levels are squares of voltages, since the stored energy and the resistor's power both go with those.
type link struct {
	leastDrawn               float64         // from the supply, in W
	resistor                 *model.Resistor // nil if it takes whatever comes
	rectified, chopper, trip float64
	halfCapacitance          float64
}

type linkState struct {
	charge float64 // the level above the rectified one
	burnt  float64 // W, in the resistor
	heat   float64 // its temperature rise, over that at its rated power
}

func init() {
	for _, a := range model.Axes() {
		axis := a.String() + "."
		addMeasure(axis+"power", "kW", "At the motor's terminals; negative when generating", func(s *State) float64 { return s.terminalPower(a) })
		addMeasure(axis+"resistor_power", "kW", "Into an inverter's braking resistor", func(s *State) float64 {
			if l := &s.plant.axes[a].link; l.resistor == nil {
				return atLeast(l.leastDrawn-s.terminalPower(a), 0)
			}
			return s.axes[a].drive.link.burnt
		})
		addMeasure(axis+"resistor_heat", "%", "A given resistor's temperature rise, over that at its rated power", func(s *State) float64 { return s.axes[a].drive.link.heat })
	}
}

func newLink(c *model.Crane, a model.Axis) link {
	t := c.Train(a)
	if t.Drive.Traits().OnSupply {
		return link{leastDrawn: math.Inf(-1)}
	}
	chopper := square(c.ChopperVoltage(a))
	return link{
		resistor: t.Drive.Resistor, rectified: 2 * square(c.Supply.Voltage), chopper: chopper, trip: square(overvoltageLevel) * chopper,
		halfCapacitance: linkTime * t.Motor.Power / chopper,
	}
}

func (s *State) terminalPower(a model.Axis) float64 {
	d, t := &s.axes[a].drive, &s.plant.axes[a]
	if !d.on {
		return 0
	}
	return t.driveType.power(d, d.loss(square(t.driveType.current(s, d))))
}

// step solves C/2 d(u^2)/dt = generated - u^2 / R implicitly, with the resistor on only above the chopper's level.
func (l *link) step(d *drive, generated, dt float64) {
	k, r := &d.link, l.resistor
	charged := l.rectified + atLeast(k.charge+generated*dt/l.halfCapacitance, 0)
	level := clamp(charged/(1+dt/(r.Resistance*l.halfCapacitance)), atMost(l.chopper, charged), charged)
	k.charge, k.burnt = level-l.rectified, (charged-level)*l.halfCapacitance/dt
	k.heat += (k.burnt/r.Power - k.heat) * dt / r.HeatTime
	switch {
	case level > l.trip:
		d.shutDown(tripOvervoltage)
	case k.heat > 1:
		d.shutDown(tripResistor)
	}
}

func (l *link) tripLasts(d *drive) bool {
	return d.trip == tripOvervoltage && l.rectified+d.link.charge > l.trip || d.trip == tripResistor && d.link.heat > resistorReset
}
