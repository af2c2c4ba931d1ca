package model

import (
	"cmp"
	"math"

	"cranetwin/model/units"
)

// Shaft is the give of one motor's train, seen at its gearbox's output.
type Shaft struct {
	Stiffness float64 `yaml:"stiffness" unit:"kNm/rad" range:"[0.001,1e9]" doc:"Of couplings, gears and shafts in series."`
	Damping   float64 `yaml:"damping" unit:"%" range:"[0,100]" default:"5 %" doc:"The damping ratio of the rotor against the drum, or against the carriage with no load."`
	Backlash  float64 `yaml:"backlash" unit:"deg" range:"[0,45]" default:"0 deg" doc:"The whole play, from flank to flank."`
}

// DrumBrake is a second brake of the hoist. It sets when the drum overspeeds and when the drives lose their supply.
type DrumBrake struct {
	Brake        `yaml:",inline"`
	Overspeed    float64 `yaml:"overspeed" unit:"%" range:"(100,1000]" default:"140 %" doc:"It sets, and opens the safety chain, above this share of the drum's speed with the motor synchronous."`
	ResponseTime float64 `yaml:"response_time" unit:"ms" range:"[0,5000]" default:"20 ms" doc:"The lag of the overspeed switch, which keeps a twitch of the drum from tripping it."`
}

// Guides are the flanges or rollers that keep a bridge with two drives on its rails.
type Guides struct {
	Play      float64 `yaml:"play" unit:"mm" range:"[0,200]" default:"10 mm" doc:"The whole play across the rail."`
	Stiffness float64 `yaml:"stiffness" unit:"kN/mm" range:"[0.001,1e5]" default:"10 kN/mm" doc:"Of one guide, with the frame and the runway behind it."`
	Damping   float64 `yaml:"damping" unit:"%" range:"[0,100]" default:"10 %" doc:"The damping ratio of the bare bridge, turning against its guides."`
	Friction  float64 `yaml:"friction" range:"[0,1]" default:"0.1" doc:"Drag along the rail over the force across it: about 0.1 for flanges, 0.01 for rollers."`
}

// MotorCount returns how many motors the motion has, each with its own brake and gearbox.
func (t *Train) MotorCount() int { return max(t.Motors, 1) }

// Skews reports whether each end of the bridge has a drive of its own.
func (b *BridgeUnit) Skews() bool { return b.Motors > 1 }

// DrumMoment returns the drum's moment of inertia about its own axis. It is a part of Inertia, and at most half.
func (h *HoistUnit) DrumMoment() float64 {
	const pitch, spareTurns = 1.15, 3
	d, round := h.Rope.Diameter, math.Pi*h.DrumDiameter
	length := float64(h.DrumEnds) * (h.Lift*float64(h.Reeving())/round + spareTurns) * pitch * d
	tube := steelDensity * round * d * length * h.DrumDiameter * h.DrumDiameter / 4
	return min(cmp.Or(h.DrumInertia, tube), h.Inertia()*h.Ratio()*h.Ratio()/2)
}

// JoinMotors makes one motor and one brake stand for all that the motion has. Loading a crane has done that already.
func (t *Train) JoinMotors() {
	m, b := &t.Motor, &t.Brake
	for _, each := range []*float64{&m.Power, &m.RatedCurrent, &m.StartingCurrent, &m.Inertia, &m.GD2, &b.Torque, &b.HeatCapacity, &b.WearLife, &t.GearIdleTorque} {
		*each *= float64(t.MotorCount())
	}
	if m.Slow != nil {
		w, n := *m.Slow, float64(t.MotorCount())
		w.Power, w.RatedCurrent, w.StartingCurrent = n*w.Power, n*w.RatedCurrent, n*w.StartingCurrent
		m.Slow = &w
	}
}

// fillDefaults sizes the friction parts of a brake whose motor has this rated torque.
func (b *Brake) fillDefaults(motorTorque float64) {
	b.HeatCapacity = cmp.Or(b.HeatCapacity, b.UsualHeatCapacity(motorTorque))
	b.WearLife = cmp.Or(b.WearLife, 3e5*b.HeatCapacity)
}

func (k *checker) shafts(c *Crane) {
	b := &c.Bridge
	k.report(b.Skews() && b.Motors%2 != 0, "bridge.motors", "the two ends of the bridge share the motors; write 1 or an even number")
	k.report(b.Skews() && b.Wheelbase == 0, "bridge.motors", "with a drive at each end the bridge skews; give bridge.wheelbase, such as \"wheelbase: 3 m\"")
	if drum := c.Hoist.DrumBrake; drum != nil {
		k.report(drum.FadeEnd <= drum.FadeStart, "hoist.drum_brake.fade_end", "it must be above fade_start (%s)", units.Format(drum.FadeStart, "degC"))
	}
}

// warnOfShafts takes the loaded crane, whose torques and inertias are those of all motors together.
func (k *checker) warnOfShafts(c *Crane) {
	h := &c.Hoist
	k.report(h.DrumInertia > h.DrumMoment(), "hoist.drum_inertia",
		"inertia_factor includes the drum, and leaves room for only %s, which is used; raise it", about(h.DrumMoment(), "kg m2"))
	if h.DrumBrake != nil {
		load := (c.Capacity + h.HookBlock) * c.Gravity * c.Radius(Hoist) * h.Ratio() * h.ReevingEfficiency()
		k.report(h.DrumBrake.Torque < load, "hoist.drum_brake.torque", "it cannot hold the rated load, which takes %s; give it at the drum", about(load, "Nm"))
	}
	for _, a := range Axes() {
		if t := c.Train(a); t.Shaft != nil {
			twist := t.Motor.RatedTorque() * t.Ratio() / float64(t.MotorCount()) / t.Shaft.Stiffness
			k.report(twist > 0.5, a.String()+".shaft.stiffness", "the motor's rated torque would twist it by %s; give it at the gearbox's output, and check the unit", about(twist, "deg"))
		}
	}
}
