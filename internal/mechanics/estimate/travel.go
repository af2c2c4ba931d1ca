package estimate

import (
	"cmp"
	"math"

	"cranetwin/internal/mechanics/design/element"
	"cranetwin/internal/rigid"
	"cranetwin/model"
)

// travel sizes the trolley's or the bridge's motion.
func (d *draft) travel(a model.Axis) {
	g, at := d.crane.Carriage(a), a.String()+"."
	d.assume(&g.BearingFriction, at+"bearing_friction", 0.015)
	d.assume(&g.RollingLever, at+"rolling_lever", 0.0005)
	d.assume(&g.Adhesion, at+"adhesion", 0.2)
	wheel := d.wheels(a)
	shares := []float64{0.5, 1}
	if len(d.powers(a)) == 1 || d.has(at+"brake.torque") { // more driven wheels must not hide a real drive that slips
		shares = shares[:1]
	}
	choose(options(d, at+"driven_share", shares), func(share float64) int {
		d.assume(&g.DrivenShare, at+"driven_share", share)
		return d.trySpeeds(a, func(speed float64) int { return d.travelTrain(a, wheel, speed) })
	})
	d.brakeHeat(a)
	d.rail(a)
	d.assume(&g.Buffer.Stroke, at+"buffer.stroke", roundedUp(max(0.05, square(d.speed(a))/4), 0.01))
}

func (d *draft) travelTrain(a model.Axis, wheel, speed float64) int {
	return choose(d.poles(a), func(poles int) int {
		return choose(d.flywheels(a), func(factor float64) int {
			broken := choose(d.powers(a), func(power float64) int {
				return d.motor(a, power, poles) + d.wheelAndGears(a, wheel, speed) + d.travelStart(a, factor)
			})
			return broken + d.travelBrake(a)
		})
	})
}

// wheelLoad is the greatest on one wheel, with the trolley at the end of the span.
func (d *draft) wheelLoad(a model.Axis) float64 {
	c := &d.crane
	carried, share, wheels := d.designMass()+c.Trolley.Mass, c.Bridge.Girder.LoadShare, d.wheelCounts[a]
	if a == model.Trolley {
		return 2 * share * carried * c.Gravity / wheels
	}
	if share == 1 { // a single girder lies midway between the wheels
		share = 0.5
	}
	return (c.Bridge.Mass + 4*share*carried*(1-d.approach()/c.Bridge.Span)) * c.Gravity / wheels
}

func (d *draft) approach() float64 {
	return min(d.crane.Trolley.Travel[0], d.crane.Bridge.Span-d.crane.Trolley.Travel[1])
}

// overloaded counts a wheel whose contact pressure is too high for a rail.
func (d *draft) overloaded(a model.Axis, diameter, rail float64) int {
	wheel := element.Wheel{Diameter: diameter, Tread: element.Tread{Width: d.assumeDetail(a.String()+".wheel.rail_width", "mm", rail)}}
	return exceeds(wheel.ContactPressure(d.wheelLoad(a)), d.assumeDetail(a.String()+".wheel.allowed_stress", "MPa", 700e6))
}

func usualRail(diameter float64) float64 { return atMost(standards().Rails, 0.025+diameter/7) }

// wheels settles how many there are, and returns the least standard diameter that carries the load.
// The count goes by the load alone, so that more wheels never hide a given one that is too small.
func (d *draft) wheels(a model.Axis) (diameter float64) {
	const fastest = 100 * math.Pi / 30 // 100 rpm
	least := max(2*d.givenAxle(a), 2*cmp.Or(d.speeds[a], classOf(d.crane.Capacity).Speeds[a])/fastest)
	choose([]float64{4, 8, 16, 32, 64}, func(count float64) int {
		d.wheelCounts[a] = d.assumeDetail(a.String()+".wheels", "", count)
		return choose(standards().Wheels, func(size float64) int {
			diameter = size
			return d.overloaded(a, size, usualRail(size)) + exceeds(least, size)
		})
	})
	return diameter
}

func (d *draft) givenAxle(a model.Axis) float64 {
	if d.has(a.String() + ".axle_diameter") {
		return d.crane.Carriage(a).AxleDiameter
	}
	return 0
}

// rail widens the usual one under a small wheel, to at most a third of its diameter.
func (d *draft) rail(a model.Axis) {
	diameter := d.crane.Carriage(a).WheelDiameter
	rails := []float64{usualRail(diameter)}
	for _, rail := range standards().Rails {
		if rail > rails[0] && rail <= diameter/3 {
			rails = append(rails, rail)
		}
	}
	choose(rails, func(rail float64) int { return d.overloaded(a, diameter, rail) })
}

func (d *draft) wheelAndGears(a model.Axis, usual, speed float64) int {
	g, at := d.crane.Carriage(a), a.String()+"."
	d.assume(&g.WheelDiameter, at+"wheel_diameter", usual)
	broken := d.gears(a, speed, func(factor float64) {
		d.assume(&g.WheelDiameter, at+"wheel_diameter", roundedUp(usual*clamp(factor, 0.8, 2.5), 0.001))
	})
	d.assume(&g.AxleDiameter, at+"axle_diameter", roundedUp(g.WheelDiameter/4, 0.005))
	return broken
}

// flywheels lists the least inertia factors to try. More inertia lets a brake that holds the load's swing stop the empty crane without a skid.
func (d *draft) flywheels(a model.Axis) []float64 {
	return options(d, a.String()+".inertia_factor", []float64{1.25, 2, 3.2, 5, 8})
}

// travelStart softens the start until the wheels grip: by the ramps of an inverter, or by a flywheel.
func (d *draft) travelStart(a model.Axis, flywheel float64) int {
	const rampRate, directRate = 0.125, 0.6 // m/s2
	t, at := d.crane.Train(a), a.String()+"."
	if !d.followsRamp(a) {
		m := d.running(a)
		peak := m.RatedTorque() * max(m.StartingTorque, m.BreakdownTorque) * square(d.crane.Supply.Voltage/m.RatedVoltage)
		if t.Drive.Type == model.TwoSpeed { // switched down, the slow winding generates
			const generating = 3.4 // over its rated torque
			peak = max(peak, generating*m.Slow.Power/m.Slow.RatedSpeed*square(d.crane.Supply.Voltage/m.RatedVoltage))
		}
		slips := 0
		choose(options(d, at+"inertia_factor", preferred(r10, flywheel, 100)), func(factor float64) int {
			d.assume(&t.InertiaFactor, at+"inertia_factor", factor)
			slips = d.slips(a, func(m rigid.Motion) float64 { return m.Acceleration(peak) }, peak)
			return slips + exceeds(d.forward(a, d.crane.Hoist.HookBlock).Acceleration(peak), directRate)
		})
		return slips + d.motorRules(a)
	}
	d.assume(&t.InertiaFactor, at+"inertia_factor", flywheel)
	from, to := d.crane.Range(a)
	shortest := roundedUp(clamp(min(d.speed(a)/rampRate, (to-from)/d.speed(a)/2), 2, 8), 0.5)
	return choose([]float64{shortest, shortest + 1, shortest + 2}, func(ramp float64) int {
		d.ramps(a, ramp, ramp)
		rate := d.speed(a) / max(min(t.Drive.RampUp, t.Drive.RampDown), 0.1)
		broken := d.slips(a, func(rigid.Motion) float64 { return rate }, t.Drive.TorqueLimit*t.Motor.RatedTorque()*d.motors(a))
		if len(d.powers(a)) == 1 { // a longer ramp helps a given motor, but is no reason to pick a smaller one
			broken += d.motorRules(a)
		}
		return broken
	}) + d.motorRules(a)
}

// slips counts the cases, empty and loaded, in which an acceleration takes more force than the wheels can pass.
// The motor's or the brake's torque bounds that force. On the bridge, the end far from the trolley passes half of it.
func (d *draft) slips(a model.Axis, acceleration func(rigid.Motion) float64, torque float64) (broken int) {
	c, g := &d.crane, d.crane.Carriage(a)
	for _, onRopes := range []float64{c.Hoist.HookBlock, d.ratedMass()} {
		m := d.forward(a, onRopes)
		// The load's swing doubles its pull, and what is left of an earlier swing adds as much again.
		force := (m.Mass()+2*onRopes)*math.Abs(acceleration(m)) + m.Resistance()
		grip := reserve * c.Criteria.Grip * g.Adhesion * g.DrivenShare * c.Gravity // for each kilogram
		pressing := m.Mass()
		light, _ := m.Ends()
		if a == model.Bridge {
			pressing = c.Bridge.Mass + 2*(c.Trolley.Mass+onRopes)*d.approach()/c.Bridge.Span
		}
		broken += exceeds(min(force, torque/(c.Radius(a)*g.GearEfficiency)), grip*pressing) +
			serious*exceeds(math.Abs(m.Force(acceleration(m))), grip*light*m.Mass())
	}
	return broken
}

// dragged counts a brake through which the swinging load could pull the carriage up to rated speed. A start and a stop at the
// rate a leave a pull of up to 4 m a. With a resistance F, a carriage of mass M then reaches (2 - F / (2 m a)) √(m/M) of that speed.
func (d *draft) dragged(a model.Axis) int {
	t, loaded, load := d.whole().Train(a), d.forward(a, d.ratedMass()), d.ratedMass()
	rate := d.speed(a) / max(min(t.Drive.RampUp, t.Drive.RampDown), 0.1)
	if m := d.running(a); !d.followsRamp(a) {
		rate = loaded.Acceleration(m.RatedTorque() * m.PullUpTorque)
	}
	lever := d.crane.Radius(a) * t.GearEfficiency
	carriage := d.crane.MovingMass(a) + t.Inertia()/(lever*d.crane.Radius(a))
	return exceeds(4*load*rate*(1-math.Sqrt(carriage/load)/2), t.Brake.Torque/lever+loaded.Resistance())
}

// travelBrake takes the least brake that stops the design load in about three seconds, or else the firmest that does not skid.
func (d *draft) travelBrake(a model.Axis) (broken int) {
	b, v := &d.crane.Train(a).Brake, d.speed(a)
	allowed := min(rigid.AllowedStop(&d.crane, a, v), rigid.TravelStopTime*v) // the design check knows only the second
	m, n := d.running(a), d.motors(a)
	choose(options(d, a.String()+".brake.torque", preferred(r10, m.RatedTorque()/n/8, 3*m.RatedTorque()/n)), func(torque float64) int {
		d.brake(a, torque)
		distance := d.stopDistance(a, d.designMass())
		broken = serious*exceeds(distance, reserve*allowed) + d.dragged(a) +
			d.slips(a, func(m rigid.Motion) float64 { return m.Acceleration(-n * b.Torque) }, n*b.Torque)
		return vital*broken + int(clamp(math.Ceil(4*distance/v)-6, 0, vital-1))
	})
	return broken
}
