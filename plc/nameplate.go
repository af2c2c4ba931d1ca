package plc

import "cranetwin/model"

// Nameplate holds what is typed into a controller at commissioning, in SI. The map carries it,
// so that one program suits every crane. A controller that wants it has a method
// SetNameplate(Nameplate), which is called before its first scan.
type Nameplate struct {
	Capacity      float64 // kg
	OverloadLimit float64 // kg, hook block excluded
	HookBlock     float64 // kg
	SheaveHeight  float64 // m; less the hoist's encoder, the rope's length
	SlowSpeed     float64 // of rated speed, beyond a slow-down switch
	OneMotion     bool    // only one motion at a time under load
	Axis          [3]AxisNameplate
}

// AxisNameplate describes one motion.
type AxisNameplate struct {
	RatedSpeed       float64 // m/s
	SynchronousSpeed float64 // m/s, with the motor at its field's speed
	RampUp, RampDown float64 // s, between rest and rated speed
	BrakeSetTime     float64 // s, until full torque
	BrakeReleaseTime float64 // s
	Inverter         bool    // or else contactors
}

// traits returns what the drive can do, as far as a nameplate tells.
func (p *AxisNameplate) traits() model.DriveTraits {
	drive := model.Drive{Type: model.Contactor}
	if p.Inverter {
		drive.Type = model.Inverter
	}
	return drive.Traits()
}

// NameplateOf returns a crane's nameplate.
func NameplateOf(crane *model.Crane) Nameplate {
	n := Nameplate{
		Capacity:      crane.Capacity,
		OverloadLimit: crane.Capacity * crane.Hoist.OverloadLimit,
		HookBlock:     crane.Hoist.HookBlock,
		SheaveHeight:  crane.Hoist.DrumHeight(),
		SlowSpeed:     crane.Controller.SlowSpeed,
		OneMotion:     crane.Controller.OneMotion,
	}
	for _, axis := range model.Axes() {
		train := crane.Train(axis)
		n.Axis[axis] = AxisNameplate{
			RatedSpeed:       crane.RatedSpeed(axis),
			SynchronousSpeed: crane.SynchronousSpeed(axis) * crane.Radius(axis),
			RampUp:           train.Drive.RampUp,
			RampDown:         train.Drive.RampDown,
			BrakeSetTime:     train.Brake.SetDelay + train.Brake.RiseTime,
			BrakeReleaseTime: train.Brake.ReleaseDelay,
			Inverter:         train.Drive.Traits().FollowsRamp,
		}
	}
	return n
}
