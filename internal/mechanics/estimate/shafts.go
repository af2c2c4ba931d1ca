package estimate

import "cranetwin/model"

// whole returns the crane as a calculation wants it. The draft's own motor and brake are one of each, as in a file.
func (d *draft) whole() *model.Crane {
	if c := &d.crane; max(c.Hoist.Motors, c.Trolley.Motors, c.Bridge.Motors) <= 1 {
		return c
	}
	c := d.crane
	for _, a := range model.Axes() {
		c.Train(a).JoinMotors()
	}
	return &c
}

func (d *draft) motors(a model.Axis) float64 { return float64(d.crane.Train(a).MotorCount()) }

// drumBrake completes one that the sheet names. It holds the rated load 1.6 times over, with no help from friction.
func (d *draft) drumBrake() {
	const at, holding = "hoist.drum_brake.", 1.6
	h := &d.crane.Hoist
	if h.DrumBrake == nil {
		return
	}
	weight := d.forward(model.Hoist, d.ratedMass()).Resistance()
	d.assume(&h.DrumBrake.Torque, at+"torque", nextPreferred(r20, holding*weight*h.DrumDiameter/2/float64(h.Reeving())))
	d.assume(&h.DrumBrake.SetDelay, at+"set_delay", 0.15)
	d.assume(&h.DrumBrake.RiseTime, at+"rise_time", 0.1)
	d.assume(&h.DrumBrake.ReleaseDelay, at+"release_delay", 0.15)
}
