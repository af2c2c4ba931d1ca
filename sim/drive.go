package sim

import "cranetwin/model"

// driveType is one way of feeding a motor. A value holds one motor's constants and never changes;
// what does change is in the drive that it is handed. Currents and losses are over their rated values.
type driveType interface {
	// command follows a change of outputs or faults. The drive's direction is already set.
	command(d *drive, out *AxisOutputs)
	// step sets the drive's torque for one substep, and whether it is proven. It begins with drive.runs.
	step(s *State, d *drive)
	current(s *State, d *drive) float64
	// power returns that at the motor's terminals, in W. It is negative while the motor generates.
	power(d *drive, loss float64) float64
	// protect advances the type's own slow protections, given the square of the current.
	protect(d *drive, copper, dt float64)
	// tripLasts reports whether a trip of the type's own still has its cause.
	tripLasts(d *drive, u *supply) bool
	// slope bounds how steeply torque falls with speed, in Nm per rad/s, which limits the substep.
	slope() float64
	// steadySpeed is SteadySpeed.
	steadySpeed(torque float64) float64
}

// driveTypes has a constructor for each type, which its file puts there.
var driveTypes = map[model.DriveType]func(*model.Crane, model.Axis) driveType{}

func newDriveType(c *model.Crane, a model.Axis) driveType {
	if build, ok := driveTypes[c.Train(a).Drive.Type]; ok {
		return build(c, a)
	}
	return newContactor(c, a) // for a crane built in code, with no type
}

// SteadySpeed returns the motor speed [rad/s] at which an axis runs, at full command, against a torque [Nm].
// A negative torque drives the motor. An inverter holds the rated speed; a motor on the supply follows its curve,
// and against more than its breakdown torque this is the speed at breakdown.
func SteadySpeed(c *model.Crane, a model.Axis, torque float64) float64 {
	return newDriveType(c, a).steadySpeed(torque)
}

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
	tripOvervoltage
	tripResistor
)

const (
	resetMargin  = 20.0 // K that a tripped motor must cool
	windingShare = 0.25 // of the temperature rise, that lies between winding and frame
	fixedLoss    = 0.3  // of the rated loss, that does not depend on current
)

// drive is the state of one motor and of what feeds it.
type drive struct {
	motorSpeed float64 // which the train sets
	torque     float64 // at the shaft
	current    float64 // over the rated, if the type's step works it out
	direction  float64 // that is switched on: 1, -1 or 0
	on, proven bool
	trip       trip
	step       uint8 // that is selected, from 1, if the type has steps

	phaseLoss, welded, tripInjected bool

	frame, winding float64 // degC, and K above the frame
	starts         int
	electrical     float64 // J
	link           linkState

	// Each type that has a state of its own has a field here.
	inverter inverterState
}

func init() {
	for _, a := range model.Axes() {
		axis, at := a.String()+".", func(s *State) *drive { return &s.axes[a].drive }
		addOutputBit(axis+"forward", "Run forward: up, +y or +x", func(o *Outputs) *bool { return &o.Axis[a].Forward })
		addOutputBit(axis+"reverse", "Run in reverse", func(o *Outputs) *bool { return &o.Axis[a].Reverse })
		addOutputShare(axis+"speed_ref", "Inverter speed, 0 to 100 of rated; or the choice of winding or resistor step", func(o *Outputs) *float64 { return &o.Axis[a].SpeedRef })
		addContact(axis+"drive_ok", "The drive has not tripped", func(in *Inputs) *bool { return &in.Axis[a].DriveOK })
		addContact(axis+"torque_proven", "The motor is ready to hold", func(in *Inputs) *bool { return &in.Axis[a].TorqueProven })
		addMeasure(axis+"motor_speed", "rpm", "Motor speed", func(s *State) float64 { return at(s).motorSpeed })
		addMeasure(axis+"motor_torque", "Nm", "Motor torque at the shaft", func(s *State) float64 { return at(s).torque })
		addMeasure(axis+"motor_current", "A", "Motor current", func(s *State) float64 {
			t := &s.plant.axes[a]
			return t.driveType.current(s, at(s)) * at(s).ratedCurrent(t)
		})
		addMeasure(axis+"motor_temperature", "degC", "Winding temperature", func(s *State) float64 { return at(s).temperature() })
		addMeasure(axis+"trip", "", "0 none, 1 injected, 2 temperature, 3 overload, 4 overspeed, 5 speed error, 6 undervoltage, 7 phase loss, 8 overvoltage, 9 resistor temperature",
			func(s *State) float64 { return float64(at(s).trip) })
		addMeasure(axis+"starts", "", "Times the motor was switched on", func(s *State) float64 { return float64(at(s).starts) })
		addMeasure(axis+"electrical_energy", "J", "Net energy from the supply", func(s *State) float64 { return at(s).electrical })
		addFault(axis+"phase_loss", "One motor line is open", func(s *State) *bool { return &at(s).phaseLoss })
		addFault(axis+"welded_contactor", "The direction that is on, or next comes on, stays on", func(s *State) *bool { return &at(s).welded })
		faults.add(axis+"drive_trip", faultInfo{doc: "The drive trips; once cleared it still needs drive_reset", apply: func(s *State, on bool, _ float64) {
			if at(s).tripInjected = on; on {
				at(s).trip = tripInjected
			}
		}})
	}
}

func (d *drive) command(t *train, out *AxisOutputs) {
	if !d.welded || d.direction == 0 {
		d.direction = number(out.Forward) - number(out.Reverse)
	}
	t.driveType.command(d, out)
}

// runs switches the motor on if it is wanted and able, and else off. It counts the starts.
func (d *drive) runs(wanted bool, u *supply) bool {
	if !wanted || !u.on || d.trip != tripNone {
		d.torque, d.current, d.on, d.proven = 0, 0, false, false
	} else if !d.on {
		d.on = true
		d.starts++
	}
	return d.on
}

// shutDown trips the drive, unless it has tripped already.
func (d *drive) shutDown(why trip) {
	if d.trip == tripNone {
		d.trip = why
	}
}

// reset clears a trip whose cause has gone.
func (d *drive) reset(t *train, u *supply) {
	hot := d.trip == tripTemperature && d.temperature() > t.Motor.TripTemperature-resetMargin
	if !hot && !d.tripInjected && !t.link.tripLasts(d) && !t.driveType.tripLasts(d, u) {
		d.trip = tripNone
	}
}

func (d *drive) temperature() float64 { return d.frame + d.winding }

// loss returns the motor's over its rated one, given the square of the current.
func (d *drive) loss(copper float64) float64 { return number(d.on)*fixedLoss + (1-fixedLoss)*copper }

// age heats the motor, and counts what it draws.
func (d *drive) age(s *State, t *train, dt float64) {
	copper := square(t.driveType.current(s, d))
	loss := d.loss(copper)
	d.winding += (windingShare*t.steadyRise*copper - d.winding) * dt * t.perWindingTime
	d.frame += (s.plant.crane.Ambient + (1-windingShare)*t.steadyRise*loss - d.frame) * dt * t.perFrameTime
	if d.temperature() > t.Motor.TripTemperature {
		d.shutDown(tripTemperature)
	}
	t.driveType.protect(d, copper, dt)
	power := 0.0
	if d.on {
		power = t.driveType.power(d, loss)
		d.electrical += atLeast(power, t.link.leastDrawn) * dt
	}
	if t.link.resistor != nil {
		t.link.step(d, -power, dt)
	}
}
