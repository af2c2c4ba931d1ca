// Package closedform solves a crane with rigid parts by hand formulas, for tests. It takes the values that the
// crane's file holds and none that package model derives, so a wrong formula there cannot hide. Masses include the hook block.
package closedform

import (
	"math"

	"cranetwin/model"
	"cranetwin/model/units"
)

// Motion is an axis with a mass on the hook, going up or forward (Sign 1) or down (Sign -1).
type Motion struct {
	Crane *model.Crane
	Axis  model.Axis
	Mass  float64
	Sign  float64
}

// Efficiency returns that of the gears, and for the hoist of the sheaves too: the sum of a geometric series.
func (m Motion) Efficiency() float64 {
	eta, h := m.Crane.Train(m.Axis).GearEfficiency, &m.Crane.Hoist
	if parts := float64(h.Falls) / float64(h.DrumEnds); m.Axis == model.Hoist && h.SheaveLoss > 1 {
		eta *= (1 - math.Pow(h.SheaveLoss, -parts)) / (1 - 1/h.SheaveLoss) / parts
	}
	return eta
}

// radius is the travel for each radian of the motor.
func (m Motion) radius() float64 {
	h := &m.Crane.Hoist
	r := h.DrumDiameter * float64(h.DrumEnds) / float64(2*h.Falls)
	if m.Axis != model.Hoist {
		r = m.Crane.Carriage(m.Axis).WheelDiameter / 2
	}
	for _, stage := range m.Crane.Train(m.Axis).Gears {
		if stage.Pinion > 0 {
			r *= float64(stage.Pinion) / float64(stage.Wheel)
		} else {
			r /= stage.Ratio
		}
	}
	return r
}

// inertia is that of all rotating parts, at the motor.
func (m Motion) inertia() float64 {
	t := m.Crane.Train(m.Axis)
	if written := m.Crane.Source().Get(m.Axis.String() + ".motor.gd2"); written != nil {
		gd2, _ := units.Parse(written.Value, "kg m2") // the crane has loaded
		return t.InertiaFactor * gd2 / 4
	}
	return t.InertiaFactor * t.Motor.Inertia
}

// Speed returns the speed with the motor at its rated speed.
func (m Motion) Speed() float64 { return m.Crane.Train(m.Axis).Motor.RatedSpeed * m.radius() }

// SpeedOnSupply returns the steady speed of a motor on contactors, by Kloss's formula through its rated point.
func (m Motion) SpeedOnSupply() float64 {
	motor := &m.Crane.Train(m.Axis).Motor
	synchronous, peak := 2*math.Pi*m.Crane.Supply.Frequency/float64(motor.Poles/2), motor.BreakdownTorque
	peakSlip := (1 - motor.RatedSpeed/synchronous) * (peak + math.Sqrt(peak*peak-1))
	b := peak * motor.Power / motor.RatedSpeed / math.Abs(m.Torque(0))
	return synchronous * (1 - math.Copysign(peakSlip*(b-math.Sqrt(b*b-1)), m.Torque(0))) * m.radius()
}

func (m Motion) moved() float64 {
	return m.Mass + [...]float64{0, m.Crane.Trolley.Mass, m.Crane.Trolley.Mass + m.Crane.Bridge.Mass}[m.Axis]
}

// Resistance returns the steady force against the motion: the weight, or the rolling resistance.
func (m Motion) Resistance() float64 {
	if m.Axis == model.Hoist {
		return m.Sign * m.Mass * m.Crane.Gravity
	}
	w := m.Crane.Carriage(m.Axis)
	return m.moved() * m.Crane.Gravity * (w.BearingFriction*w.AxleDiameter/2 + w.RollingLever) / (w.WheelDiameter / 2)
}

// Torque returns the motor torque, along the motion, for an acceleration along it:
// J a / r + F r / eta while the motor drives the load, and J a / r + F r eta while the load drives it.
func (m Motion) Torque(acceleration float64) float64 {
	r, force := m.radius(), m.Resistance()+m.moved()*acceleration
	return m.inertia()*acceleration/r + force*r*math.Pow(m.Efficiency(), -math.Copysign(1, force))
}

// StartingTorque returns the torque on the inverter's ramp.
func (m Motion) StartingTorque() float64 {
	return m.Torque(m.Speed() / m.Crane.Train(m.Axis).Drive.RampUp)
}

// deceleration inverts Torque for a braking torque.
func (m Motion) deceleration(brake float64) float64 {
	r := m.radius()
	rotor := m.inertia() / r
	// The gears are driven from whichever side would slow the less if they were cut.
	cost := m.Efficiency()
	if m.Resistance()/m.moved() > brake/rotor {
		cost = 1 / cost
	}
	return (brake + cost*r*m.Resistance()) / (rotor + cost*r*m.moved())
}

// Stop returns the time and distance to rest from a speed when the supply fails: the brake waits
// out its set delay, and then its torque rises linearly. Both are infinite if it cannot stop the load.
func (m Motion) Stop(speed float64) (time, distance float64) {
	b := m.Crane.Train(m.Axis).Brake
	if m.deceleration(b.Torque) <= 0 {
		return math.Inf(1), math.Inf(1)
	}
	// Each stretch of constant deceleration is solved exactly. The rise is cut into many.
	coast := func(deceleration, duration float64) {
		if speed > 0 {
			if deceleration > 0 {
				duration = min(duration, speed/deceleration)
			}
			time, distance = time+duration, distance+(speed-deceleration*duration/2)*duration
			speed -= deceleration * duration
		}
	}
	const slices = 1000
	coast(m.deceleration(0), b.SetDelay)
	for i := range slices {
		coast(m.deceleration(b.Torque*(float64(i)+0.5)/slices), b.RiseTime/slices)
	}
	coast(m.deceleration(b.Torque), math.Inf(1))
	return time, distance
}

// Stiffness returns that of rope and girders in series under the hook, with the trolley at y.
func Stiffness(c *model.Crane, hook, y float64) float64 {
	h, share := &c.Hoist, c.Bridge.Girder.LoadShare
	rope := (h.Lift + h.Headroom - hook) / (float64(h.Falls) * h.Rope.Modulus * h.Rope.MetalArea)
	// Between a wheel and the trolley's centre, a simple beam gives way by x b (L^2 - b^2 - x^2) / (6 E I L),
	// with x from one rail to the nearer of the two points and b from the other rail to the other.
	span, half, girder := c.Bridge.Span, c.Trolley.Wheelbase/2, 0.0
	for _, xb := range [2][2]float64{{y - half, span - y}, {y, span - y - half}} {
		x, b := max(xb[0], 0), max(xb[1], 0)
		girder += x * b * (span*span - b*b - x*x) / (6 * c.Bridge.Girder.Modulus * c.Bridge.Girder.SecondMoment * span) / 2
	}
	return 1 / (rope + (share*share+(1-share)*(1-share))*girder)
}

// Pendulum is a point mass on a rope with a rigid body slung below it.
type Pendulum struct {
	Gravity, Hook, Rope float64
	Load, Sling         float64
	Inertia             float64 // of the load about its centre
}

// Modes returns the two angular frequencies of small swings, the slower first, and for each the weights
// of the rope's and the sling's angle in the coordinate that moves in that mode alone.
func (p Pendulum) Modes() (omega [2]float64, weights [2][2]float64) {
	m11, m12, m22 := (p.Hook+p.Load)*p.Rope*p.Rope, p.Load*p.Rope*p.Sling, p.Load*p.Sling*p.Sling+p.Inertia
	k1, k2 := (p.Hook+p.Load)*p.Gravity*p.Rope, p.Load*p.Gravity*p.Sling
	// det(K - w^2 M) = 0
	a, b := m11*m22-m12*m12, k1*m22+k2*m11
	root := math.Sqrt(b*b - 4*a*k1*k2)
	for i, w2 := range [2]float64{(b - root) / (2 * a), (b + root) / (2 * a)} {
		omega[i], weights[i] = math.Sqrt(w2), [2]float64{k1 * w2 * m12, k2 * (k1 - w2*m11)}
	}
	return omega, weights
}
