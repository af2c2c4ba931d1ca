package sim

import (
	"math"

	"cranetwin/model"
)

// trip is why a drive has shut down. The numbers are the values of the signal AXIS.trip.
type trip uint8

const (
	tripNone trip = iota
	tripInjected
	tripTemperature
	tripOverload
	tripOverspeed
	tripSpeedError
	tripUndervoltage
	tripPhaseLoss
)

const (
	loopFrequency     = 30   // rad/s: the speed loop is critically damped at this
	undervoltageLevel = 0.7  // of the supply: an inverter trips below it
	dropOutLevel      = 0.5  // contactors and brake magnets let go below it
	overloadFloor     = 1.1  // of rated current, which an inverter carries for ever
	overloadCeiling   = 1.5  // which it carries for OverloadTime
	resetMargin       = 20.0 // K that a tripped motor must cool
)

// drive is an inverter or a pair of reversing contactors.
type drive struct {
	torque  float64 // at the shaft
	current float64 // over the rated; for an inverter it is worked out on demand
	on      bool
	proven  bool
	trip    trip

	direction float64 // that is switched on: 1, -1 or 0
	voltage   float64 // over the rated
	aim       float64 // the speed that an inverter is told to reach
	guided    bool    // Guide gives the aim, not the speed reference
	ramp      float64 // how far its ramp has got
	integral  float64
	onTime    float64
	errorTime float64
	overload  float64 // 1 trips
}

func (t *train) tuneInverter() {
	const quickest = 1e-3 // s: a ramp of zero is a step
	t.rampUp = t.Motor.RatedSpeed / max(t.Drive.RampUp, quickest)
	t.rampDown = t.Motor.RatedSpeed / max(t.Drive.RampDown, quickest)
	t.torqueLimit = min(t.Drive.TorqueLimit, t.motor.peak) * t.motor.ratedTorque
	t.tripSpeed, t.tripError = t.Drive.Overspeed*t.motor.ratedSpeed, t.Drive.SpeedError*t.motor.ratedSpeed
	t.loopInertia = t.inertia + t.mass*square(t.radius)
	// With the wheels spinning only the rotor is left, and the loop must stay stable on that.
	frequency := min(loopFrequency, 0.15*t.inertia/t.loopInertia/tickSeconds)
	t.loopGain, t.loopSum = 2*frequency*t.loopInertia, square(frequency)*t.loopInertia
}

// commandDrives passes each drive its commands and its voltage, after a change of outputs or faults.
func (s *State) commandDrives() {
	for a := range s.axes {
		x, t, out := &s.axes[a], &s.plant.axes[a], &s.panel.out.Axis[a]
		d := &x.drive
		if !x.faults.welded || d.direction == 0 {
			d.direction = number(out.Forward) - number(out.Reverse)
		}
		d.voltage = t.motor.voltage * (1 - s.faults.dip)
		if !d.guided {
			d.aim = d.direction * out.SpeedRef * t.motor.ratedSpeed
		}
	}
}

// Guide has an inverter hold a motor speed in rad/s, of either sign and any size, with no ramp. From then
// on it takes no speed from the controller, which still switches it on and works the brake.
func (s *State) Guide(a model.Axis, motorSpeed float64) {
	d := &s.axes[a].drive
	if d.guided, d.aim = true, motorSpeed; d.on {
		d.ramp = motorSpeed
	}
}

func (s *State) undervoltage() bool { return 1-s.faults.dip < undervoltageLevel }

func (s *State) stepDrive(a model.Axis) {
	x, t := &s.axes[a], &s.plant.axes[a]
	d := &x.drive
	if s.undervoltage() && t.inverter && s.powered && d.trip == tripNone {
		d.trip = tripUndervoltage // it watches its DC link, running or not
	}
	running := d.direction != 0 || t.inverter && d.ramp != 0
	if !running || !s.powered || d.trip != tripNone {
		d.torque, d.current, d.ramp, d.on, d.proven = 0, 0, 0, false, false
		return
	}
	if !d.on {
		d.on, d.ramp, d.integral, d.onTime, d.errorTime = true, x.motorSpeed, 0, 0, 0
		x.life.starts++
	}
	if t.inverter {
		if !d.proven {
			s.prove(a)
		}
		s.stepInverter(x, t)
		return
	}
	slip := 1 - d.direction*x.motorSpeed/t.motor.synchronous
	torque, current := t.motor.torque(slip), t.motor.current(slip)
	if x.faults.phaseLoss {
		torque, current = t.motor.singlePhase(slip)
	}
	d.torque, d.current = d.direction*torque*t.motor.ratedTorque*square(d.voltage), current*d.voltage
	d.proven = !x.faults.phaseLoss
}

// prove counts an inverter's proving time, in which a hoist takes up the weighed load.
func (s *State) prove(a model.Axis) {
	d, t := &s.axes[a].drive, &s.plant.axes[a]
	d.onTime += s.dt
	d.proven = d.onTime > t.Drive.ProvingTime-s.dt/2
	if a == model.Hoist {
		d.integral += s.rope.force * t.radius * s.dt / atLeast(t.Drive.ProvingTime, s.dt)
	}
}

// stepInverter moves the ramp towards its aim, and follows it with a PI loop and the ramp's own inertia torque.
func (s *State) stepInverter(x *axis, t *train) {
	d, dt := &x.drive, s.dt
	speedError := d.ramp - x.motorSpeed

	inertiaTorque := 0.0
	if d.ramp != d.aim {
		inertiaTorque = t.loopInertia * d.followRamp(t, d.aim, dt)
	}

	// Where the voltage runs out the field weakens, and breakdown torque falls with its square.
	limit, speed2 := t.torqueLimit, square(x.motorSpeed)
	if base, field := d.voltage*t.motor.synchronous, t.motor.fieldSpeed(x.motorSpeed); field > base {
		limit = atMost(limit, t.motor.peak*t.motor.ratedTorque*square(base)/square(field))
	}
	wanted := d.integral + t.loopGain*speedError + inertiaTorque
	d.torque = clamp(wanted, -limit, limit)
	if d.torque == wanted || speedError*wanted < 0 {
		d.integral += t.loopSum * speedError * dt
	}

	if square(speedError) > square(t.tripError) {
		d.errorTime += dt
	} else {
		d.errorTime = 0
	}
	switch {
	case speed2 > square(t.tripSpeed):
		d.trip = tripOverspeed
	case d.errorTime > t.Drive.SpeedErrorTime:
		d.trip = tripSpeedError
	case x.faults.phaseLoss:
		d.trip = tripPhaseLoss
	}
}

// followRamp moves the ramp, through zero if need be, and returns its acceleration.
func (d *drive) followRamp(t *train, target, dt float64) float64 {
	rate := t.rampUp
	if d.ramp*(target-d.ramp) < 0 {
		rate = t.rampDown
		if d.ramp*target < 0 {
			target = 0
		}
	}
	gap := target - d.ramp
	if math.Abs(gap) <= rate*dt {
		d.ramp = target
		return 0
	}
	d.ramp += sign(gap) * rate * dt
	return sign(gap) * rate
}

// current returns a motor's current over its rated value. An inverter keeps the flux at its rated level while its voltage lasts.
func (s *State) current(a model.Axis) float64 {
	x, m := &s.axes[a], &s.plant.axes[a].motor
	if !x.drive.on || !s.plant.axes[a].inverter {
		return x.drive.current
	}
	torque := math.Abs(x.drive.torque) / m.ratedTorque
	if base, field := x.drive.voltage*m.synchronous, m.fieldSpeed(x.motorSpeed); field > base && base > 0 {
		return m.weakenedCurrent(torque, base/field)
	}
	return m.byTorque.at(torque)
}

// resetDrives clears each trip whose cause has gone.
func (s *State) resetDrives() {
	for a := range s.axes {
		if x := &s.axes[a]; !s.tripLasts(x, &s.plant.axes[a]) {
			x.drive.trip = tripNone
		}
	}
}

func (s *State) tripLasts(x *axis, t *train) bool {
	lasts := false
	switch x.drive.trip {
	case tripTemperature:
		lasts = x.life.motorTemperature() > t.Motor.TripTemperature-resetMargin
	case tripUndervoltage:
		lasts = s.undervoltage()
	case tripOverspeed:
		lasts = math.Abs(x.motorSpeed) > t.tripSpeed
	case tripPhaseLoss:
		lasts = x.faults.phaseLoss
	}
	return lasts || x.faults.tripped || x.drive.overload >= 0.9
}
