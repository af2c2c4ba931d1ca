package model

import (
	"math"

	"cranetwin/model/units"
)

// Resistor takes what an inverter's motors generate. A chopper switches it across the DC link.
type Resistor struct {
	Resistance float64 `yaml:"resistance" unit:"ohm" range:"[0.01,1e6]" doc:"It takes at most voltage squared over this."`
	Power      float64 `yaml:"power" unit:"kW" range:"[0.001,50000]" doc:"What it bears without rest. Its thermal switch trips the drive at that temperature."`
	Voltage    float64 `yaml:"voltage,optional" unit:"V" range:"[10,1e5]" doc:"At which the chopper switches it on. Default: 380, 760, 950 or 1100 V on a supply of up to 250, 500, 600 or 690 V."`
	HeatTime   float64 `yaml:"heat_time" unit:"s" range:"[1,]" default:"120 s" doc:"Its thermal time constant."`
}

// ChopperVoltage returns that of the DC link at which an axis's inverter switches its resistor on.
// It goes by the inverter's voltage class, so it is the same on 400 V and on 480 V.
func (c *Crane) ChopperVoltage(a Axis) float64 {
	if r := c.Train(a).Drive.Resistor; r != nil && r.Voltage > 0 {
		return r.Voltage
	}
	for _, class := range [...]struct{ supply, chopper float64 }{{250, 380}, {500, 760}, {600, 950}, {690, 1100}} {
		if c.Supply.Voltage <= class.supply {
			return class.chopper
		}
	}
	return 1.6 * c.Supply.Voltage
}

func (k *checker) resistor(c *Crane, a Axis) {
	if r, rectified := c.Train(a).Drive.Resistor, math.Sqrt2*c.Supply.Voltage; r != nil {
		k.report(r.Voltage > 0 && r.Voltage <= rectified, a.String()+".drive.resistor.voltage",
			"the supply alone charges the DC link to %s, so the resistor would never be off; give the chopper's threshold", units.Format(math.Ceil(rectified), "V"))
	}
}
