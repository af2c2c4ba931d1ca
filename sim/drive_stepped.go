package sim

import (
	"math"

	"cranetwin/model"
)

// stepped is a motor on the supply whose speed reference chooses between curves:
// the two windings of a pole-changing motor, or the resistors in a wound rotor's circuit.
type stepped struct {
	contactor // the last step's winding
	steps     []driveStep
}

// driveStep is a winding with some resistance in its rotor. Only resistance over slip enters
// the equivalent circuit, so k times the resistance gives the same torque and current at k times the slip.
type driveStep struct {
	*contactor
	perResistance float64
	stator        float64 // the stator's resistance over the impedance that limits breakdown torque
}

func init() {
	driveTypes[model.TwoSpeed] = func(c *model.Crane, a model.Axis) driveType {
		fast := &c.Train(a).Motor
		slow := fast.SlowRow()
		v := &stepped{contactor: contactor{fitMotor(c, a)}}
		v.steps = []driveStep{
			{&contactor{fitRow(c, &slow, slow.SynchronousSpeed(c.Supply.Frequency), false)}, 1, statorShare(&slow)},
			{&v.contactor, 1, statorShare(fast)},
		}
		return v
	}
	driveTypes[model.WoundRotor] = func(c *model.Crane, a model.Axis) driveType {
		t := c.Train(a)
		v := &stepped{contactor: contactor{fitRow(c, &t.Motor, c.SynchronousSpeed(a), true)}}
		for _, resistance := range t.Drive.Resistances() {
			v.steps = append(v.steps, driveStep{&v.contactor, 1 / resistance, statorShare(&t.Motor)})
		}
		return v
	}
	for _, a := range model.Axes() {
		addMeasure(a.String()+".drive_step", "", "The winding or resistor step in use, from 1; 0 with the motor off, and on other drives", func(s *State) float64 {
			d := &s.axes[a].drive
			return number(d.on) * float64(d.step)
		})
	}
}

// statorShare returns a = R / Z, where R is the stator's resistance and Z = sqrt(R^2 + X^2) includes the leakage.
// Breakdown torque is U^2 / (2 w (Z + R)) when motoring and U^2 / (2 w (Z - R)) when generating.
// R comes from the loss that is neither fixed nor the rotor's, and is taken to cost at least half of the rotor's.
func statorShare(row *model.Motor) float64 {
	const most = 0.5 // three times the motoring torque; saturation allows no more
	synchronous := row.SynchronousSpeed(row.RatedFrequency)
	rotorLoss := row.RatedTorque() * (synchronous - row.RatedSpeed)
	statorLoss := max((1-fixedLoss)*row.Power*(1/row.Efficiency[2]-1)-rotorLoss, rotorLoss/2)
	r := statorLoss / (3 * square(row.RatedCurrent))
	z := square(row.RatedVoltage)/(2*synchronous*row.BreakdownTorque*row.RatedTorque()) - r
	return r / max(z, r/most)
}

// generating is the torque above synchronous speed over that at the same slip below it. There the rotor's resistance
// counts as negative, so the impedance squared goes with u - 2a in place of u + 2a, where u = s/sb + sb/s.
func (p *driveStep) generating(slip float64) float64 {
	sum, product := square(slip)+square(p.peakSlip), 2*p.stator*math.Abs(slip)*p.peakSlip
	return (sum + product) / (sum - product)
}

// at returns torque [Nm] and current over the winding's rated one, running forward on the whole supply.
func (p *driveStep) at(speed float64, phaseLoss bool) (torque, current float64) {
	slip := 1 - speed/p.synchronous
	own := slip * p.perResistance
	torque, current = p.torque(own), p.currentAt(own)
	if slip < 0 {
		gain := p.generating(own)
		idle2 := square(p.currentAt(0))
		torque, current = torque*gain, math.Sqrt(idle2+(square(current)-idle2)*gain)
	}
	if phaseLoss { // as in singlePhase
		back := (2 - slip) * p.perResistance
		share := p.currentAt(back) / (current + p.currentAt(back))
		torque, current = torque*square(share)-p.torque(back)*square(1-share), math.Sqrt(3)*current*share
	}
	return torque * p.ratedTorque * square(p.voltage), current * p.voltage
}

func (v *stepped) command(d *drive, out *AxisOutputs) {
	const rounding = 1e-9
	d.step = 1
	if n := float64(len(v.steps)); out.SpeedRef > 0 {
		d.step = uint8(clamp(math.Ceil(n*out.SpeedRef-rounding), 1, n))
	}
}

func (v *stepped) inUse(d *drive) *driveStep { return &v.steps[max(d.step, 1)-1] }

func (v *stepped) step(s *State, d *drive) {
	if !d.runs(d.direction != 0, &s.supply) {
		return
	}
	level := s.supply.level()
	torque, current := v.inUse(d).at(d.direction*d.motorSpeed, d.phaseLoss)
	d.torque, d.current, d.proven = d.direction*torque*level*level, current*level, !d.phaseLoss
}

// The air gap's power covers the resistors' loss too.
func (v *stepped) power(d *drive, loss float64) float64 { return v.inUse(d).power(d, loss) }

func (v *stepped) slope() float64 {
	steepest := 0.0
	for _, p := range v.steps {
		steepest = max(steepest, p.steepestSlope*p.perResistance*p.generating(p.peakSlip))
	}
	return steepest
}

func (v *stepped) steadySpeed(torque float64) float64 {
	p := &v.steps[len(v.steps)-1]
	low, high := -p.peakSlip/p.perResistance, p.peakSlip/p.perResistance
	for range 60 { // torque rises with slip between the two breakdowns
		middle := (low + high) / 2
		if given, _ := p.at(p.synchronous*(1-middle), false); given < torque {
			low = middle
		} else {
			high = middle
		}
	}
	return p.synchronous * max(1-low, 0.01)
}

// ratedCurrent is that of the winding in use.
func (d *drive) ratedCurrent(t *train) float64 {
	if v, ok := t.driveType.(*stepped); ok {
		return v.inUse(d).ratedCurrent
	}
	return t.Motor.RatedCurrent
}

// StepCurves returns MotorCurve for each step of an axis's drive, the slowest first. A drive without steps has one.
func StepCurves(c *model.Crane, a model.Axis) []func(speed float64) (torque, current float64) {
	v, ok := newDriveType(c, a).(*stepped)
	if !ok {
		return []func(float64) (float64, float64){cageCurve(c, a)}
	}
	var curves []func(float64) (float64, float64)
	for _, p := range v.steps {
		curves = append(curves, func(speed float64) (float64, float64) {
			torque, current := p.at(speed, false)
			return torque, current * p.ratedCurrent
		})
	}
	return curves
}
