package design

import (
	"fmt"
	"math"
	"strings"

	"cranetwin/internal/mechanics/design/element"
	"cranetwin/internal/mechanics/design/sheet"
	"cranetwin/internal/rigid"
	"cranetwin/model"
)

// speed works out an axis's rated speed and compares it with that specified.
func (c *calculation) speed(a model.Axis) {
	p, t := c.axisPart(a, "speed", "speed"), c.crane.Train(a)
	p.Given("omega", "Rated motor speed", t.Motor.RatedSpeed, "rpm")
	var stages []string
	for i, g := range t.Gears {
		if g.Pinion > 0 {
			stages = append(stages, fmt.Sprintf("(%d/%d)", g.Wheel, g.Pinion))
		} else {
			stages = append(stages, p.Given(fmt.Sprint("i_", i+1), fmt.Sprint("Ratio of stage ", i+1), g.Ratio, "").Symbol)
		}
	}
	p.Let("i", "Gear ratio", strings.Join(stages, "*"), t.Ratio(), "")
	lever := "D/(2*i)"
	if h := &c.crane.Hoist; a == model.Hoist {
		p.Given("D", "Drum diameter", h.DrumDiameter, "mm")
		p.Given("n", "Falls", float64(h.Falls), "")
		p.Given("n_d", "Rope ends on the drum", float64(h.DrumEnds), "")
		p.Let("i_r", "Reeving ratio", "n/n_d", float64(h.Reeving()), "")
		lever = "D/(2*i*i_r)"
	} else {
		p.Given("D", "Wheel diameter", c.crane.Carriage(a).WheelDiameter, "mm")
	}
	p.Let("r", "Travel for one radian of the motor", lever, c.crane.Radius(a), "mm")
	v := p.Let("v", "Rated speed", "omega*r", c.crane.RatedSpeed(a), "m/min")
	c.highlight(titled(a)+" speed", v)

	wanted, tolerance := c.detail.drive(a).Speed, c.detail.SpeedTolerance
	if wanted == 0 {
		p.Skip("as specified", needs(a.String()+".speed"))
		return
	}
	p.Given("v_s", "Speed specified", wanted, "m/min")
	p.Given("e", "Tolerance", tolerance, "%")
	p.Require("no slower than specified", p.Let("v_min", "Least speed", "v_s*(1-e)", wanted*(1-tolerance), "m/min"), v)
	p.Require("no faster than specified", v, p.Let("v_max", "Greatest speed", "v_s*(1+e)", wanted*(1+tolerance), "m/min"))
}

// recordDrive writes the values that refer an axis to its motor.
func (c *calculation) recordDrive(p *sheet.Part, a model.Axis) {
	m, t := c.motion(a, 0), c.crane.Train(a)
	p.Given("g", "Gravity", c.crane.Gravity, "m/s2")
	p.Given("r", "Travel for one radian", c.crane.Radius(a), "mm")
	p.Given("eta", "Overall efficiency", m.Efficiency(true), "")
	if back := backSymbol(m); back != "eta" {
		p.Given(back, "Overall efficiency when the load drives", m.Efficiency(false), "")
	}
	if t.GearIdleTorque > 0 {
		p.Given("T_i", "Idle torque of the gears", t.GearIdleTorque, "Nm")
	}
	p.Given("J", "Inertia of all that turns", t.Inertia(), "kg m2")
	p.Given("omega", "Rated motor speed", t.Motor.RatedSpeed, "rpm")
}

// idle is the term that the gears' idle torque adds to a formula, if they have one.
func (c *calculation) idle(a model.Axis, sign string) string {
	if c.crane.Train(a).GearIdleTorque == 0 {
		return ""
	}
	return sign + "T_i"
}

// backSymbol is that of the efficiency when the load drives.
func backSymbol(m rigid.Motion) string {
	if m.Efficiency(false) != m.Efficiency(true) {
		return "eta_b"
	}
	return "eta"
}

// sizeMotor checks a motor whose part holds the static torques T_r and T_st, and the design mass m_d.
func (c *calculation) sizeMotor(p *sheet.Part, a model.Axis, atRated, atDesign sheet.Figure) {
	t, design := c.crane.Train(a), c.motion(a, c.designMass)
	c.highlight(titled(a)+" static torque, rated load", atRated)
	c.highlight(titled(a)+" static torque, design load", atDesign)
	p.Given("P", "Rated output", t.Motor.Power, "W")
	rated := p.Let("T_N", "Rated torque", "P/omega", t.Motor.RatedTorque(), "Nm")
	p.Require("running with the rated load", atRated, rated)
	if t.Drive.Type == model.TwoSpeed {
		slow := t.Motor.SlowRow()
		p.Require("running slowly with the rated load", atRated, p.Given("T_slow", "Rated torque of the slow winding", slow.RatedTorque(), "Nm"))
	}
	sustained, _ := design.StartTorques()
	available := p.Given("T_max", map[bool]string{false: "Torque limit", true: "Pull-up torque"}[t.Drive.Traits().OnSupply], sustained, "Nm")
	needed := atDesign
	if t.Drive.Traits().FollowsRamp && t.Drive.RampUp > 0 {
		p.Given("t_s", "Start time", t.Drive.RampUp, "s")
		dynamic := p.Let("T_dyn", "Dynamic torque", "(J+m_d*r^2/eta)*(omega/t_s)", design.Inertia(true)*t.Motor.RatedSpeed/t.Drive.RampUp, "Nm")
		needed = p.Let("T_start", "Starting torque", "T_st+T_dyn", atDesign.Value+dynamic.Value, "Nm")
	}
	p.Require("starting the design load", needed, available)

	start := design.PeakTorque()
	c.torques[a] = torques{motor: start, gearbox: design.GearTorque(design.Acceleration(start)), static: true}
	if m := c.measured(a); m != nil {
		p.Given("T_peak", "Simulated peak torque", m.motorPeak, "Nm")
		if duty := t.Motor.DutyFactor; duty < 1 {
			p.Given("ED", "On-time of the motor's rating", duty, "%")
			rated = p.Let("T_c", "Torque that it bears without rest", "T_N*sqrt(ED)", rated.Value*math.Sqrt(duty), "Nm")
		}
		p.Require("heating over the cycle", p.Given("T_rms", "Simulated r.m.s. torque", m.motorRMS, "Nm"), rated)
	}
}

// settleTorques adds the torque through the gears in a stop to the static estimates,
// or replaces them with the simulated ones.
func (c *calculation) settleTorques(a model.Axis, running, stopping float64) {
	t := &c.torques[a]
	if m := c.measured(a); m != nil {
		*t = torques{motor: m.motorPeak, gearbox: m.gearPeak, spectrum: m.gearSpectrum, carried: &m.carriedSpectrum}
		return
	}
	t.gearbox = max(t.gearbox, stopping)
	t.spectrum = steady(running, t.gearbox)
}

// steady is the spectrum of a drive that runs all the time at one torque.
func steady(running, peak float64) element.Spectrum {
	share := 1.0
	if peak > 0 {
		share = running / peak
	}
	return element.Spectrum{Ball: share, Roller: share, Speed: 1}
}

// recordStop writes a stop from the steady speed, with the brake at once and with its delays, and returns the distance.
// The symbols end in suffix.
func recordStop(p *sheet.Part, m rigid.Motion, suffix, remark string) sheet.Figure {
	s := m.Braking()
	inertia := p.Given("J_"+suffix, "Inertia with the load"+remark, s.Inertia, "kg m2")
	drag := p.Given("T_"+suffix, "Slowing torque of the load"+remark, s.Drag, "Nm")
	speed := p.Given("omega_"+suffix, "Motor speed before the stop"+remark, s.Speed, "rpm")
	time, angle := s.Solve()
	if s.Brake+s.Drag <= 0 {
		p.Note("The brake cannot stop the design load%s.", remark)
		return sheet.Figure{Symbol: "s", Title: "Stopping distance", Value: angle, Unit: "m"}
	}
	p.Let("t_0"+suffix, "Stop time with an instant brake"+remark, inertia.Symbol+"*"+speed.Symbol+"/(T_b+"+drag.Symbol+")", s.Inertia*s.Speed/(s.Brake+s.Drag), "s")
	p.Let("t_"+suffix, "Stop time with the brake's delays"+remark, "", time, "s")
	return p.Let("s_"+suffix, "Stopping distance"+remark, "", angle*m.Crane.Radius(m.Axis), "m")
}

// recordBrake writes the brake's own values, and returns its torque.
func (c *calculation) recordBrake(p *sheet.Part, a model.Axis) sheet.Figure {
	b := c.crane.Train(a).Brake
	c.recordDrive(p, a)
	p.Given("t_d", "Brake delay", b.SetDelay, "s")
	p.Given("t_r", "Rise time", b.RiseTime, "s")
	p.Note("Stops are from full speed with the design load taken as rigid, and the motor switched off. On contactors that speed is where the motor's curve meets the load, which in lowering is above synchronous speed. With the delays, the equation of motion is integrated in closed form through each phase.")
	return p.Given("T_b", "Brake torque", b.Torque, "Nm")
}

// lining checks the brake's cone, and its heat and wear over a simulated cycle.
func (c *calculation) lining(a model.Axis) {
	t, p := c.crane.Train(a), c.axisPart(a, "lining", "brake lining")
	checkIfGiven(p, "pressure and rubbing", a.String()+".brake", c.detail.drive(a).Brake, element.Load{Torque: t.Brake.Torque / float64(t.MotorCount()), Speed: t.Motor.RatedSpeed})
	if m := c.measured(a); m != nil {
		c.brakeLife(a, m)
	}
}
