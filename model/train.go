package model

import (
	"cmp"
	"math"
)

// Train is a motor with its drive and brake, and the gears that they turn. In a loaded crane, Motor, Brake and
// GearIdleTorque stand for all the motion's together; Crane.AsWritten has one of each, as the file does.
type Train struct {
	Gears              []Gear   `yaml:"gears" doc:"The stages, from the motor on."`
	GearEfficiency     float64  `yaml:"gear_efficiency" unit:"%" range:"[10,100]" doc:"Of all stages together."`
	GearBackEfficiency *float64 `yaml:"gear_back_efficiency" unit:"%" range:"[-800,100]" doc:"When the load drives. At 0 % the gears lock; below it, on a hoist, the motor must push the load down. Default: gear_efficiency."`
	GearIdleTorque     float64  `yaml:"gear_idle_torque" unit:"Nm" range:"[0,1e6]" default:"0 Nm" doc:"The drag of seals, bearings and oil with no load, at each motor's shaft. It adds to the loss of gear_efficiency."`
	InertiaFactor      float64  `yaml:"inertia_factor" range:"[1,1000]" doc:"All rotating parts, seen at the motor shaft, over the rotor alone."`
	Shaft              *Shaft   `yaml:"shaft" doc:"The twist and play of each motor's train. Absent: rigid."`
	GearboxRating      float64  `yaml:"gearbox_rating,optional" unit:"Nm" range:"(0,1e10]" doc:"The output torque that each motor's gearbox allows. Reports judge its peak against this."`
	Motors             int      `yaml:"motors" range:"[1,16]" default:"1" doc:"How many there are of motor, brake, gearbox and shaft, whose keys describe one. On the bridge, 2 is one at each end."`
	Motor              Motor    `yaml:"motor" doc:"An induction motor's catalogue row. With drive.steps, starting_current, starting_torque and pull_up_torque may be left out."`
	Brake              Brake    `yaml:"brake" doc:"A spring-set brake on the motor shaft."`
	Drive              Drive    `yaml:"drive" doc:"What feeds the motor."`
	Limits             Limits   `yaml:"limits" default:"{}" doc:"The limit switches, the same at both ends."`
}

// Gear is one stage of reduction.
type Gear struct {
	Pinion int     `yaml:"pinion,optional" range:"[1,10000]" doc:"Teeth on the driving gear."`
	Wheel  int     `yaml:"wheel,optional" range:"[1,10000]" doc:"Teeth on the driven gear."`
	Ratio  float64 `yaml:"ratio,optional" range:"[0.01,10000]" doc:"In place of the teeth, for a bought gearbox."`
}

// Motor is an induction motor. In a loaded crane, the row of one on contactors holds at the supply's
// frequency; Crane.AsWritten has the row of the file.
type Motor struct {
	Power           float64    `yaml:"power" unit:"kW" range:"[0.001,50000]" doc:"At the shaft."`
	Poles           int        `yaml:"poles" range:"[2,48]" doc:"An even number."`
	RatedSpeed      float64    `yaml:"rated_speed" unit:"rpm" range:"(0,]" doc:"At full load."`
	RatedVoltage    float64    `yaml:"rated_voltage,optional" unit:"V" range:"[10,50000]" doc:"The voltage at which this row holds. Default: the supply's."`
	RatedFrequency  float64    `yaml:"rated_frequency,optional" unit:"Hz" range:"[10,400]" doc:"The frequency at which this row holds. Default: the supply's."`
	RatedCurrent    float64    `yaml:"rated_current" unit:"A" range:"(0,1e6]" doc:"At full load."`
	StartingCurrent float64    `yaml:"starting_current" unit:"A" range:"(0,1e7]" doc:"With the rotor locked. Or over rated_current: 5.4, or 540 %."`
	StartingTorque  float64    `yaml:"starting_torque" unit:"%" range:"[10,1000]" doc:"With the rotor locked, over rated torque. This and the next two may also be plain ratios, or torques."`
	PullUpTorque    float64    `yaml:"pull_up_torque" unit:"%" range:"[10,1000]" doc:"The least while running up."`
	BreakdownTorque float64    `yaml:"breakdown_torque" unit:"%" range:"[105,1000]" doc:"The peak near synchronous speed."`
	Efficiency      [3]float64 `yaml:"efficiency" unit:"%" range:"[10,100)" doc:"At half, three-quarter and full load, or one value for full load."`
	PowerFactor     [3]float64 `yaml:"power_factor" range:"[0.1,1]" doc:"At half, three-quarter and full load, or one value for full load."`
	GD2             float64    `yaml:"gd2,optional" unit:"kg m2" range:"(0,1e6]" doc:"The flywheel effect, four times the rotor's inertia. Give this or inertia."`
	Inertia         float64    `yaml:"inertia,optional" unit:"kg m2" range:"(0,1e6]" doc:"The rotor's moment of inertia, or its WK2 in lb-ft2."`
	DutyFactor      float64    `yaml:"duty_factor" unit:"%" range:"[5,100]" default:"100 %" doc:"The on-time (ED) of an S3 or S4 rating, for which power holds. 100 % is continuous duty, S1."`
	StartsPerHour   float64    `yaml:"starts_per_hour,optional" range:"[1,3600]" doc:"The starts that an S4 rating allows. Absent: the rating's cycle lasts 10 min, and only heat limits the starts."`
	TemperatureRise float64    `yaml:"temperature_rise" unit:"K" range:"(0,300]" default:"80 K" doc:"Of the winding, at full load in its rated duty."`
	TripTemperature float64    `yaml:"trip_temperature" unit:"degC" range:"[30,10000]" default:"155 degC" doc:"At which the winding's thermistor trips the drive."`
	WindingTime     float64    `yaml:"winding_time" unit:"s" range:"[1,]" default:"60 s" doc:"The time constant of the winding against the frame."`
	FrameTime       float64    `yaml:"frame_time" unit:"min" range:"[0.1,]" default:"30 min" doc:"The time constant of the frame against the air."`
	Slow            *Winding   `yaml:"slow" doc:"The slow winding of a two_speed drive's motor. The keys above are then the fast one's."`
}

// Brake is set by a spring and released by a magnet.
type Brake struct {
	Torque       float64 `yaml:"torque" unit:"Nm" range:"[0,1e8]" doc:"Cold and new."`
	SetDelay     float64 `yaml:"set_delay" unit:"ms" range:"[0,60000]" doc:"From the magnet losing current until the linings touch."`
	RiseTime     float64 `yaml:"rise_time" unit:"ms" range:"[0,60000]" doc:"From then until full torque, linearly."`
	ReleaseDelay float64 `yaml:"release_delay" unit:"ms" range:"[0,60000]" doc:"From the magnet getting current until the linings lift."`
	HeatCapacity float64 `yaml:"heat_capacity,optional" unit:"kJ/K" range:"(0,]" doc:"Of the friction parts. Default: 70 J/K x (T / Nm)^0.7, with T the greatest of its torque, the motor's rated torque and 1 Nm."`
	CoolingTime  float64 `yaml:"cooling_time" unit:"min" range:"[0.1,]" default:"15 min" doc:"The time constant against the air."`
	FadeStart    float64 `yaml:"fade_start" unit:"degC" range:"[0,2000]" default:"200 degC" doc:"Friction starts to fall here."`
	FadeEnd      float64 `yaml:"fade_end" unit:"degC" range:"[0,3000]" default:"400 degC" doc:"It has fallen, linearly, to faded_torque here."`
	FadedTorque  float64 `yaml:"faded_torque" unit:"%" range:"[0,100]" default:"50 %" doc:"What fading leaves."`
	WearLife     float64 `yaml:"wear_life,optional" unit:"MJ" range:"(0,]" doc:"The energy that wears the linings out. Default: heat_capacity x 300000 K."`
	WornTorque   float64 `yaml:"worn_torque" unit:"%" range:"[0,100]" default:"70 %" doc:"What is left then; torque falls linearly with wear."`
}

// Limits places the limit switches, as distances from the ends of travel.
type Limits struct {
	Stop float64 `yaml:"stop,optional" unit:"m" range:"(0,]" doc:"The stop switch's distance from the end. Default: from the stopping distance."`
	Slow float64 `yaml:"slow,optional" unit:"m" range:"(0,]" doc:"The slow-down switch's distance from the end. Default: from the stopping distance."`
}

// Ratio returns motor speed over drum or wheel speed.
func (t *Train) Ratio() float64 {
	ratio := 1.0
	for _, gear := range t.Gears {
		ratio *= gear.Ratio
	}
	return ratio
}

// BackEfficiency returns that of the gears when the load drives the motor. At zero or less they lock.
func (t *Train) BackEfficiency() float64 {
	if t.GearBackEfficiency != nil {
		return *t.GearBackEfficiency
	}
	return t.GearEfficiency
}

// Inertia returns that of all rotating parts, at the motor shaft.
func (t *Train) Inertia() float64 { return t.InertiaFactor * t.Motor.Inertia }

// RatedTorque returns power over rated speed.
func (m *Motor) RatedTorque() float64 { return m.Power / m.RatedSpeed }

// ContinuousTorque returns the torque that heats the motor as much, running without rest, as its rated duty does.
func (m *Motor) ContinuousTorque() float64 {
	return m.RatedTorque() * math.Sqrt(cmp.Or(m.DutyFactor, 1))
}

// SynchronousSpeed returns the field's speed at a supply frequency.
func (m *Motor) SynchronousSpeed(frequency float64) float64 {
	return 4 * math.Pi * frequency / float64(m.Poles)
}

// At restates the row for another frequency. With the voltage in proportion the flux is the same,
// and so are the torques, the currents and the speed lost to slip.
func (m *Motor) At(frequency float64) Motor {
	row := *m
	row.Slow = m.slowAt(frequency)
	row.RatedFrequency, row.RatedVoltage = frequency, m.RatedVoltage*frequency/m.RatedFrequency
	row.RatedSpeed += m.SynchronousSpeed(frequency) - m.SynchronousSpeed(m.RatedFrequency)
	row.Power = m.RatedTorque() * row.RatedSpeed
	return row
}

// UsualHeatCapacity returns the default for a brake of this torque on a motor of that rated torque.
func (b *Brake) UsualHeatCapacity(motorTorque float64) float64 {
	return 70 * math.Pow(max(b.Torque, motorTorque, 1), 0.7)
}
