package design

import (
	"cranetwin/internal/input"
	"cranetwin/internal/mechanics/design/element"
	"cranetwin/model"
)

// detail is the design part of a crane file. It never repeats what the simulation's keys state.
type detail struct {
	LoadFactor     float64       `yaml:"load_factor" unit:"%" range:"[100,1000]" default:"100 %" doc:"Least design load, hook block included, over capacity."`
	Group          string        `yaml:"group,optional" oneof:"M1 M2 M3 M4 M5 M6 M7 M8" doc:"Mechanism group of the hoist; M5 is assumed if it is left out."`
	HoistingClass  string        `yaml:"hoisting_class,optional" oneof:"HC1 HC2 HC3 HC4" doc:"Class for the lift-off factor; HC2 is assumed if it is left out."`
	SpeedTolerance float64       `yaml:"speed_tolerance" unit:"%" range:"[0,100)" default:"10 %" doc:"How far a speed may be from that specified."`
	Duty           duty          `yaml:"duty" default:"{}" doc:"How much the crane works."`
	Hoist          hoistDetail   `yaml:"hoist" default:"{}" doc:"The hoist."`
	Trolley        trolleyDetail `yaml:"trolley" default:"{}" doc:"The trolley."`
	Bridge         bridgeDetail  `yaml:"bridge" default:"{}" doc:"The bridge."`
	Printed        []printed     `yaml:"printed,optional" doc:"Figures of an earlier calculation, to show beside these."`
}

type duty struct {
	Hours          float64 `yaml:"hours,optional" unit:"h" range:"(0,]" doc:"Working hours over the crane's life. Bearings must last this long."`
	LoadRatio      float64 `yaml:"load_ratio" unit:"%" range:"(0,100]" default:"100 %" doc:"Cubic mean of the loads lifted, over the rated load."`
	CyclesPerMonth float64 `yaml:"cycles_per_month,optional" range:"(0,]" doc:"Work cycles in a working month."`
	ServiceMonths  float64 `yaml:"service_months" range:"(0,]" default:"12" doc:"Working months that rope and brake linings must last."`
}

type driveDetail struct {
	Speed   float64            `yaml:"speed,optional" unit:"m/min" range:"(0,]" doc:"The speed specified."`
	Brake   *element.ConeBrake `yaml:"brake" doc:"The cone and lining of the brake."`
	Gearbox gearboxDetail      `yaml:"gearbox" default:"{}" doc:"From the motor's coupling to the drum or wheels."`
}

type gearboxDetail struct {
	LeastTorque    float64           `yaml:"least_torque" unit:"%" range:"[0,1000]" default:"0 %" doc:"The first shaft and stage are checked at no less than this share of the motor's rated torque."`
	Coupling       *element.Coupling `yaml:"coupling" doc:"The motor's coupling."`
	Stages         []stageDetail     `yaml:"stages,optional" doc:"One for each entry of the motion's gears, which gives the teeth."`
	Shafts         []shaftDetail     `yaml:"shafts,optional" doc:"From the motor on; one more than the stages."`
	Oil            element.Oil       `yaml:"oil,optional" doc:"The gear oil."`
	OutputCoupling *element.Coupling `yaml:"output_coupling" doc:"The coupling after the last shaft."`
	OutputShaft    *shaftDetail      `yaml:"output_shaft" doc:"The drum shaft or line shaft after it."`
}

type stageDetail struct {
	Spur      *element.SpurMesh  `yaml:"spur" doc:"The teeth, if it is a spur pair."`
	Bevel     *element.BevelMesh `yaml:"bevel" doc:"The teeth, if it is a bevel pair."`
	Direction float64            `yaml:"direction" unit:"deg" range:"[-360,360]" default:"0 deg" doc:"From the pinion's shaft to the wheel's: 0 deg level, 90 deg up, -90 deg down."`
}

type shaftDetail struct {
	element.Shaft `yaml:",inline"`
	WheelAt       *float64          `yaml:"wheel_at" unit:"mm" doc:"Place of the driven gear, from bearing A."`
	PinionAt      *float64          `yaml:"pinion_at" unit:"mm" doc:"Place of the driving gear."`
	CarriesAt     []float64         `yaml:"carries_at,optional" unit:"mm" doc:"Places of a drum's hubs, or of wheel loads, on the last or the output shaft."`
	AxialLoad     float64           `yaml:"axial_load,optional" unit:"N" range:"[0,]" doc:"Axial force besides that of bevel gears."`
	Key           *element.Key      `yaml:"key" doc:"Its shortest key."`
	Spline        *element.Spline   `yaml:"spline" doc:"Its shortest spline."`
	Bearings      []element.Bearing `yaml:"bearings,optional" doc:"Bearings A and B, or one entry for both. A takes the axial force."`
}

type hoistDetail struct {
	driveDetail `yaml:",inline"`
	Hook        hookDetail   `yaml:"hook" default:"{}" doc:"The hook and what it hangs from."`
	Rope        *ropeDetail  `yaml:"rope" doc:"The rope's wires."`
	Sheaves     sheaveDetail `yaml:"sheaves" default:"{}" doc:"The sheaves."`
	Drum        *drumDetail  `yaml:"drum" doc:"The drum's shell."`
}

type hookDetail struct {
	Shank     *element.Shank     `yaml:"shank" doc:"The shank."`
	Nut       *element.Nut       `yaml:"nut" doc:"Its nut."`
	Crosshead *element.Crosshead `yaml:"crosshead" doc:"The crosshead."`
	Shackle   *element.Shackle   `yaml:"shackle" doc:"The two shackle plates."`
}

type ropeDetail struct {
	element.Wire  `yaml:",inline"`
	BendsPerCycle float64 `yaml:"bends_per_cycle,optional" range:"(0,]" doc:"Bends of the busiest piece of rope in one full lift and lowering."`
	Easing        float64 `yaml:"easing" range:"(0,1]" default:"1" doc:"Factor on those bends for part loads and short lifts. A simulated cycle replaces it."`
}

type sheaveDetail struct {
	Diameter  float64          `yaml:"diameter,optional" unit:"mm" range:"(0,]" doc:"Pitch diameter of the working sheaves."`
	Equaliser float64          `yaml:"equaliser,optional" unit:"mm" range:"(0,]" doc:"Pitch diameter of the equalising sheave."`
	LowerAxle *element.Axle    `yaml:"lower_axle" doc:"The hook block's axle, with its sheaves in the order that the rope passes them."`
	UpperAxle *element.Axle    `yaml:"upper_axle" doc:"The trolley's axle, likewise."`
	Bearing   *element.Bearing `yaml:"bearing" doc:"The bearing in each sheave."`
}

type drumDetail struct {
	element.Barrel `yaml:",inline"`
	Count          int `yaml:"count" range:"[1,16]" default:"1" doc:"Drums that share the rope ends, each with its own coupling and shaft."`
}

type travelDetail struct {
	driveDetail `yaml:",inline"`
	Wheel       *element.Tread `yaml:"wheel" doc:"The contact of wheel and rail."`
	Wheels      int            `yaml:"wheels" range:"[4,64]" default:"4" doc:"Number of wheels."`
}

type trolleyDetail struct {
	travelDetail `yaml:",inline"`
	Frame        *frameDetail `yaml:"frame" doc:"The beams that carry the hoist, spanning the wheelbase."`
}

type frameDetail struct {
	element.Member `yaml:",inline"`
	Count          int `yaml:"count" range:"[1,16]" default:"1" doc:"Beams that share the load."`
}

type bridgeDetail struct {
	travelDetail `yaml:",inline"`
	Girder       *girderDetail `yaml:"girder" doc:"The girder's section, for its stress."`
}

type girderDetail struct {
	Depth          float64 `yaml:"depth" unit:"mm" range:"(0,]" doc:"Depth of the symmetrical section."`
	Web            float64 `yaml:"web,optional" unit:"mm" range:"(0,]" doc:"Thickness of all its webs together."`
	LateralModulus float64 `yaml:"lateral_section_modulus,optional" unit:"mm3" range:"(0,]" doc:"Section modulus for sideways bending."`
	ImpactFactor   float64 `yaml:"impact_factor" range:"[1,10]" default:"1" doc:"Factor on the design load for travel shocks. A simulated cycle replaces it."`
	AllowedStress  float64 `yaml:"allowed_stress" unit:"MPa" range:"(0,]" doc:"Allowed bending stress."`
}

func (d *detail) drive(a model.Axis) *driveDetail {
	return [...]*driveDetail{&d.Hoist.driveDetail, &d.Trolley.driveDetail, &d.Bridge.driveDetail}[a]
}

// readDetail returns the crane's design part, which is all defaults if the file has none.
func readDetail(crane *model.Crane) (*detail, *input.Node, error) {
	source := crane.Source().Get("design")
	if source == nil {
		source = &input.Node{Kind: input.Map}
	}
	var d detail
	if err := input.Decode(source, &d); err != nil {
		return nil, nil, err
	}
	return &d, source, validate(source, &d)
}
