package sim

import "cranetwin/model"

// DriveMode is what a fieldbus can ask of an inverter beyond a direction and a speed. The zero value asks nothing.
type DriveMode struct {
	// Inhibited takes the torque off at once, so that the motor coasts.
	Inhibited bool
	// Quick has the ramp fall from rated speed to rest in StopTime, in s, in place of the drive's own time.
	Quick    bool
	StopTime float64
}

// SetDriveMode gives a motion's inverter a mode, which it keeps. Other drives have none.
func (s *State) SetDriveMode(a model.Axis, mode DriveMode) {
	s.axes[a].drive.inverter.mode = mode
	if a == model.Bridge {
		s.ends[0].drive.inverter.mode, s.ends[1].drive.inverter.mode = mode, mode
	}
}

// ResetDrive does for one motion what the output drive_reset does for all.
func (s *State) ResetDrive(a model.Axis) {
	s.stir()
	s.axes[a].drive.reset(&s.plant.axes[a], &s.supply)
	if a == model.Bridge && s.plant.skews {
		s.commandEnds(true)
	}
	s.readSensors()
}

// Ramp returns the motor speed, in rad/s, that an inverter's ramp has reached.
func (s *State) Ramp(a model.Axis) float64 { return s.axes[a].drive.inverter.ramp }

// Supplied reports whether the drives have their supply, whatever the sensor powered says.
func (s *State) Supplied() bool { return s.supply.on }
