package model

// DriveType says how a motor is fed.
type DriveType string

// The types of drive.
const (
	Inverter   DriveType = "inverter"
	Contactor  DriveType = "contactor"
	TwoSpeed   DriveType = "two_speed"
	WoundRotor DriveType = "wound_rotor"
)

// Drive feeds a motor. A contactor drive uses only Type.
type Drive struct {
	Type           DriveType  `yaml:"type" oneof:"inverter contactor two_speed wound_rotor" doc:"The last two are contactors with a pole-changing motor or with rotor resistors. But for steps and step_time, the other keys apply to an inverter."`
	Steps          *[]float64 `yaml:"steps" range:"[1,1000]" doc:"For wound_rotor: the rotor circuit's whole resistance over the rotor's own, on each step, such as [12, 6, 2.5, 1]."`
	StepTime       float64    `yaml:"step_time,optional" unit:"s" range:"[0.05,60]" doc:"For two_speed and wound_rotor: how long the controller stays on a step before the next. Default: from the run-up with the rated load, and at least 0.3 s."`
	RampUp         float64    `yaml:"ramp_up" unit:"s" range:"[0,600]" default:"2 s" doc:"From rest to rated speed."`
	RampDown       float64    `yaml:"ramp_down" unit:"s" range:"[0,600]" default:"2 s" doc:"From rated speed to rest."`
	TorqueLimit    float64    `yaml:"torque_limit" unit:"%" range:"(0,1000]" default:"150 %" doc:"Over the motor's rated torque."`
	ProvingTime    float64    `yaml:"proving_time" unit:"ms" range:"[0,10000]" default:"100 ms" doc:"To build holding torque and report torque_proven."`
	Overspeed      float64    `yaml:"overspeed" unit:"%" range:"(100,10000]" default:"125 %" doc:"Trips above this share of rated speed."`
	SpeedError     float64    `yaml:"speed_error" unit:"%" range:"(0,10000]" default:"25 %" doc:"Trips when the speed is this far from its ramp for speed_error_time."`
	SpeedErrorTime float64    `yaml:"speed_error_time" unit:"s" range:"(0,]" default:"2 s" doc:"See speed_error."`
	OverloadTime   float64    `yaml:"overload_time" unit:"s" range:"(0,]" default:"60 s" doc:"Trips after this long at 150 % current; other currents count by their square above 110 %."`
	Resistor       *Resistor  `yaml:"resistor" doc:"The braking resistor. Absent: it takes whatever comes."`
}

// DriveTraits says what a drive can do. Ask these rather than its type, and a new type needs no change in the asker.
type DriveTraits struct {
	// OnSupply: the motor gets the supply's frequency and voltage, and its load decides its speed.
	OnSupply bool
	// FollowsRamp: it proves its torque, and then holds the motor to a speed ramp within a torque limit.
	// Otherwise the brake makes every stop.
	FollowsRamp bool
	// HoldsAtRest: it can keep a load in the air with the brake open.
	HoldsAtRest bool
	// Speeds is how many the speed reference chooses between, or 0 if it is stepless.
	Speeds int
	// Resistors: its steps lie in the rotor circuit, so they choose a torque rather than a speed, and the motor may be plugged.
	Resistors bool
}

// Traits returns what the drive can do.
func (d *Drive) Traits() DriveTraits {
	switch d.Type {
	case Inverter:
		return DriveTraits{FollowsRamp: true, HoldsAtRest: true}
	case TwoSpeed:
		return DriveTraits{OnSupply: true, Speeds: 2}
	case WoundRotor:
		return DriveTraits{OnSupply: true, Speeds: max(len(d.Resistances()), 1), Resistors: true}
	default:
		return DriveTraits{OnSupply: true, Speeds: 1}
	}
}
