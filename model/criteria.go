package model

// Criteria are the limits of the torque report. The simulation does not read them.
type Criteria struct {
	Voltage            float64 `yaml:"voltage" unit:"%" range:"[50,100]" default:"90 %" doc:"The share of the supply's voltage at which every motion must still start."`
	StartTime          float64 `yaml:"start_time" unit:"s" range:"(0,600]" default:"10 s" doc:"The longest run-up to 95 % of the steady speed."`
	MotorLoad          float64 `yaml:"motor_load" unit:"%" range:"(0,1000]" default:"100 %" doc:"The greatest steady torque with the rated load, and rms torque over the duty, over the motor's rated torque."`
	HoldingBrake       float64 `yaml:"holding_brake" unit:"%" range:"[0,1000]" default:"125 %" doc:"The hoist brake's least torque, over the torque that raises the rated load."`
	HoistStopDistance  float64 `yaml:"hoist_stop_distance,optional" unit:"mm" range:"(0,]" doc:"The longest stop of the hoist. Default: 10 mm for each m/min of rated speed, and at least 50 mm."`
	TravelStopDistance float64 `yaml:"travel_stop_distance,optional" unit:"m" range:"(0,]" doc:"The longest stop of trolley and bridge. Default: 0.1 m for each m/min of rated speed."`
	Grip               float64 `yaml:"grip" unit:"%" range:"(0,10000]" default:"100 %" doc:"The greatest force on the driven wheels, over what adhesion can pass."`
	LiftOffFactor      float64 `yaml:"lift_off_factor" range:"[1,100]" default:"2" doc:"The greatest rope force in snatching the rated load, over its weight."`
	RopeLoad           float64 `yaml:"rope_load" unit:"%" range:"(0,100]" default:"50 %" doc:"The greatest tension in one rope, over its breaking force."`
	GearboxFactor      float64 `yaml:"gearbox_factor" range:"[1,10]" default:"2" doc:"Stands for twist on a motion with no shaft: the gearbox's torque beyond the steady one is multiplied by it. 2 is a step on an undamped shaft; play can make it 3 or more."`
	DynamicTest        float64 `yaml:"dynamic_test" unit:"%" range:"[100,300]" default:"110 %" doc:"The test load that is raised, held and lowered, over the capacity."`
	StaticTest         float64 `yaml:"static_test" unit:"%" range:"[100,300]" default:"125 %" doc:"The test load that hangs on the brake, over the capacity."`
	DutyFactor         float64 `yaml:"duty_factor" unit:"%" range:"(0,100]" default:"40 %" doc:"The share of the time for which each motion runs, with the rated load."`
	StartsPerHour      float64 `yaml:"starts_per_hour" range:"[1,1200]" default:"120" doc:"How often each motion starts."`
}
