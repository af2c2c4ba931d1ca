package sim

import (
	"math"

	"cranetwin/model"
)

// motor is an induction machine's steady-state curves, drawn through its catalogue points.
// Torques and currents are over their rated values, at rated voltage.
type motor struct {
	ratedTorque, ratedCurrent, ratedSpeed float64
	synchronous                           float64
	voltage                               float64 // the supply's over the rated
	ratedLoss                             float64 // W

	ratedSlip, peakSlip, dipSlip float64
	peak, dip, start             float64
	shape                        float64 // a in Kloss's formula
	steepestSlope                float64 // Nm per rad/s, at synchronous speed

	wound bool // the rotor has no deep bars, so Kloss's formula holds at every slip

	byTorque curve // current below breakdown
	bySlip   curve // current from breakdown to standstill
}

// fitMotor uses Kloss's formula up to breakdown, T = Tb (2 + 2a) / (s/sb + sb/s + 2a), with a = 0 and
// sb chosen to meet the rated point. Where that would put sb too near standstill, a meets it instead.
func fitMotor(c *model.Crane, a model.Axis) motor {
	return fitRow(c, &c.Train(a).Motor, c.SynchronousSpeed(a), false)
}

func fitRow(c *model.Crane, row *model.Motor, synchronous float64, wound bool) motor {
	m := motor{
		ratedTorque: row.RatedTorque(), ratedCurrent: row.RatedCurrent, ratedSpeed: row.RatedSpeed,
		wound: wound, synchronous: synchronous, voltage: c.Supply.Voltage / row.RatedVoltage,
		ratedLoss: row.Power * (1/row.Efficiency[2] - 1),
		peak:      row.BreakdownTorque, dip: row.PullUpTorque, start: row.StartingTorque,
	}
	m.ratedSlip = 1 - m.ratedSpeed/m.synchronous
	m.peakSlip = min(m.ratedSlip*(m.peak+math.Sqrt(m.peak*m.peak-1)), 0.6)
	m.shape = (m.ratedSlip/m.peakSlip + m.peakSlip/m.ratedSlip - 2*m.peak) / (2 * (m.peak - 1))
	m.dipSlip = m.peakSlip + 0.6*(1-m.peakSlip)
	m.steepestSlope = 2 * m.peak / m.peakSlip * m.ratedTorque * square(m.voltage) / m.synchronous
	m.fitCurrent(row)
	return m
}

// torque is odd in slip: above synchronous speed the machine generates. Plugged, it gives its starting torque.
func (m *motor) torque(slip float64) float64 {
	s := math.Abs(slip)
	t := m.start
	switch {
	case s <= m.peakSlip || m.wound:
		t = m.peak * (2 + 2*m.shape) * s * m.peakSlip / (s*s + m.peakSlip*m.peakSlip + 2*m.shape*s*m.peakSlip)
	case s <= m.dipSlip:
		t = ease(m.peak, m.dip, (s-m.peakSlip)/(m.dipSlip-m.peakSlip))
	case s < 1:
		t = ease(m.dip, m.start, (s-m.dipSlip)/(1-m.dipSlip))
	}
	return math.Copysign(t, slip)
}

// ease goes from a to b with no slope at either end.
func ease(a, b, u float64) float64 { return a + (b-a)*u*u*(3-2*u) }

// slipAt inverts torque below breakdown.
func (m *motor) slipAt(torque float64) float64 {
	b := m.peak*(1+m.shape)/torque - m.shape
	return m.peakSlip / (b + math.Sqrt(atLeast(b*b-1, 0)))
}

func (m *motor) currentAt(slip float64) float64 {
	switch s := math.Abs(slip); {
	case s <= m.peakSlip:
		return m.byTorque.at(m.torque(s))
	case s <= 1:
		return m.bySlip.at(s)
	default:
		return m.bySlip.at(1) * (1 + 0.1*atMost(s-1, 1)) // leakage reactance limits a plugged motor
	}
}

// fitCurrent passes I^2 through the part-load points, linearly in T^2. Above full load it follows the
// rotor's loss, I^2 - I0^2 ~ (T s)^g, with g chosen to meet the starting current.
func (m *motor) fitCurrent(row *model.Motor) {
	drawn := func(i int, load float64) float64 {
		return load * row.Power / (math.Sqrt(3) * row.RatedVoltage * row.Efficiency[i] * row.PowerFactor[i]) / row.RatedCurrent
	}
	// A row whose rated current is far from its own power and voltage keeps only the shape of its part loads.
	mismatch := drawn(2, 1) / clamp(drawn(2, 1), 0.9, 1.1)
	torques, currents := [4]float64{0, 0.5, 0.75, 1}, [4]float64{0, drawn(0, 0.5) / mismatch, drawn(1, 0.75) / mismatch, 1}
	for i := 1; i < 3; i++ { // at part load the motor runs faster, so torque is a little less than its share
		load := torques[i]
		for range 8 {
			torques[i] = load * (1 - m.ratedSlip) / (1 - m.slipAt(torques[i]))
		}
	}
	// The reactive part is I0 + c load^2.
	reactive := func(current, powerFactor float64) float64 { return current * math.Sqrt(1-square(powerFactor)) }
	idle := (4*reactive(currents[1], row.PowerFactor[0]) - reactive(1, row.PowerFactor[2])) / 3
	currents[0] = clamp(idle, 0.3*min(currents[1], 1), 0.95*min(currents[1], 1))

	idle2 := square(currents[0])
	mostLoss := 0.0
	for i := range curvePoints {
		s := m.peakSlip + (1-m.peakSlip)*float64(i)/(curvePoints-1)
		mostLoss = max(mostLoss, m.torque(s)*s/m.ratedSlip)
	}
	g := math.Log((square(row.StartingCurrent/row.RatedCurrent)-idle2)/(1-idle2)) / math.Log(mostLoss)
	fromLoss := func(loss float64) float64 { return math.Sqrt(idle2 + (1-idle2)*math.Pow(loss, g)) }

	m.byTorque.fill(0, m.peak, func(t float64) float64 {
		for i := 1; i < 4; i++ {
			if t <= torques[i] {
				u := (t*t - square(torques[i-1])) / (square(torques[i]) - square(torques[i-1]))
				return math.Sqrt(square(currents[i-1])*(1-u) + square(currents[i])*u)
			}
		}
		return fromLoss(t * m.slipAt(t) / m.ratedSlip)
	})
	loss := 0.0
	m.bySlip.fill(m.peakSlip, 1, func(s float64) float64 {
		loss = max(loss, m.torque(s)*s/m.ratedSlip) // current never falls as the rotor slows
		return fromLoss(loss)
	})
}

// singlePhase gives torque and current with one line open. The two sequence networks then lie in series
// and share the voltage by their impedances, so a motor at rest gets no torque.
func (m *motor) singlePhase(slip float64) (torque, current float64) {
	forward, backward := m.currentAt(slip), m.currentAt(2-slip)
	share := backward / (forward + backward)
	return m.torque(slip)*square(share) - m.torque(2-slip)*square(1-share), math.Sqrt(3) * forward * share
}

const curvePoints = 256

// curve is a function sampled evenly, and constant beyond its ends.
type curve struct {
	from, perStep float64
	values        [curvePoints]float64
}

func (c *curve) fill(from, to float64, f func(float64) float64) {
	c.from, c.perStep = from, (curvePoints-1)/(to-from)
	for i := range c.values {
		c.values[i] = f(from + float64(i)/c.perStep)
	}
}

func (c *curve) at(x float64) float64 {
	u := (x - c.from) * c.perStep
	if !(u < curvePoints-1) { // also catches NaN
		return c.values[curvePoints-1]
	}
	i := int(atLeast(u, 0))
	return c.values[i] + (c.values[i+1]-c.values[i])*(u-float64(i))
}

// MotorCurve returns an axis's torque [Nm] and current [A] against speed [rad/s], straight on the supply and running forward.
// For a drive with steps it is the last step's.
func MotorCurve(c *model.Crane, a model.Axis) func(speed float64) (torque, current float64) {
	curves := StepCurves(c, a)
	return curves[len(curves)-1]
}

func cageCurve(c *model.Crane, a model.Axis) func(speed float64) (torque, current float64) {
	m := fitMotor(c, a)
	return func(speed float64) (float64, float64) {
		slip := 1 - speed/m.synchronous
		return m.torque(slip) * m.ratedTorque * square(m.voltage), m.currentAt(slip) * m.ratedCurrent * m.voltage
	}
}
