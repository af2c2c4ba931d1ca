package design

import (
	"fmt"
	"math"

	"cranetwin/internal/mechanics/design/element"
	"cranetwin/model"
)

// gearing is one axis's gears and shafts under load. Shaft k carries the wheel of stage k-1 and the pinion of stage k.
type gearing struct {
	*calculation
	axis    model.Axis
	key     string // of the gearbox, below design
	box     *gearboxDetail
	pairs   []element.Pair
	missing []string // for each stage that has no pair, why
	// The torque and speed of each shaft.
	torque, speed []float64
	// least is the torque below which the first shaft and stage are not checked.
	least float64
}

func (c *calculation) gearbox(a model.Axis) {
	c.oneGearbox(a)
	c.drumBrakeShock(a)
	gears, loads := c.crane.Train(a), c.torques[a]
	t := &gearing{calculation: c, axis: a, key: a.String() + ".gearbox", box: &c.detail.drive(a).Gearbox}
	if loads.static {
		t.least = t.box.LeastTorque * gears.Motor.RatedTorque() / float64(gears.MotorCount())
	}
	t.shaftTorques()
	t.rating()
	for k := range gears.Gears {
		pair, why := t.pair(k)
		t.pairs, t.missing = append(t.pairs, pair), append(t.missing, why)
	}
	checkIfGiven(c.axisPart(a, "coupling", "motor coupling"), "bolt shear", t.key+".coupling", t.box.Coupling, element.Load{Torque: loads.motor})
	t.stages()
	t.shafts()
	t.output()
}

// shaftTorques shares the gears' loss equally between the stages.
func (t *gearing) shaftTorques() {
	gears, p := t.crane.Train(t.axis), t.axisPart(t.axis, "torques", "shaft torques")
	t.torque, t.speed = []float64{t.torques[t.axis].gearbox}, []float64{gears.Motor.RatedSpeed}
	p.Given("T_m", "Peak at the motor", t.torques[t.axis].motor, "Nm")
	p.Given("T_1", "Peak that the load draws, at shaft 1", t.torque[0], "Nm")
	p.Given("eta", "Efficiency of the gears", gears.GearEfficiency, "")
	if t.least > 0 {
		p.Given("T_min", "Least for shaft 1 and stage 1", t.least, "Nm")
	}
	if t.torques[t.axis].static {
		p.Note("The peak is the greater of a start and a stop with the design load. Bearings are rated at the running torque.")
	}
	if gears.MotorCount() > 1 {
		p.Note("These are the torques of the most loaded of the %d motors and gearboxes. The parts on motor and brake take all together.", gears.MotorCount())
	}
	if t.torques[t.axis].static && gears.Shaft != nil {
		p.Note("It includes the shaft's twist and play, as a step on two undamped masses, up to the grip of any wheels.")
	}
	for k, gear := range gears.Gears {
		if k == 0 {
			p.Let("eta_s", "Efficiency of a stage", fmt.Sprintf("eta^(1/%d)", len(gears.Gears)), t.stageEfficiency(), "")
		}
		ratio := p.Given(fmt.Sprint("i_", k+1), fmt.Sprint("Ratio of stage ", k+1), gear.Ratio, "").Value
		torque := p.Let(fmt.Sprint("T_", k+2), fmt.Sprint("Torque on shaft ", k+2), fmt.Sprintf("T_%d*i_%[1]d*eta_s", k+1), t.torque[k]*ratio*t.stageEfficiency(), "Nm")
		t.torque, t.speed = append(t.torque, torque.Value), append(t.speed, t.speed[k]/ratio)
	}
}

func (t *gearing) stageEfficiency() float64 {
	gears := t.crane.Train(t.axis)
	return math.Pow(gears.GearEfficiency, 1/float64(len(gears.Gears)))
}

// pair joins a stage's teeth with its detail, or says why it cannot.
func (t *gearing) pair(k int) (element.Pair, string) {
	gears := t.crane.Train(t.axis).Gears
	switch {
	case len(t.box.Stages) == 0:
		return nil, needs(t.key + ".stages")
	case len(t.box.Stages) != len(gears):
		return nil, fmt.Sprintf("design.%s.stages describes %d stages, but %s.gears has %d", t.key, len(t.box.Stages), t.axis, len(gears))
	case gears[k].Pinion == 0:
		return nil, fmt.Sprintf("%s.gears.%d gives a ratio, not teeth", t.axis, k)
	}
	teeth, stage := element.Teeth{Pinion: gears[k].Pinion, Wheel: gears[k].Wheel}, t.box.Stages[k]
	if stage.Spur != nil {
		return element.Spur{Teeth: teeth, SpurMesh: *stage.Spur}, ""
	}
	bevel := element.Bevel{Teeth: teeth, BevelMesh: *stage.Bevel}
	if err := bevel.Validate(); err != nil {
		return nil, fmt.Sprintf("design.%s.stages.%d: %v", t.key, k, err)
	}
	return bevel, ""
}

// pinionTorque is that at which stage k is checked, and with it the shaft of its pinion.
func (t *gearing) pinionTorque(k int) float64 {
	if k == 0 {
		return max(t.torque[0], t.least)
	}
	return t.torque[k]
}

func (t *gearing) stages() {
	fastest, why := 0.0, ""
	for k, pair := range t.pairs {
		p := t.axisPart(t.axis, fmt.Sprint("stage", k+1), fmt.Sprint("stage ", k+1))
		if pair == nil {
			why = t.missing[k]
			p.Skip("teeth", why)
			continue
		}
		pair.Check(p, element.Load{Torque: t.pinionTorque(k), Speed: t.speed[k]})
		fastest = max(fastest, pair.PitchSpeed(t.speed[k]))
	}
	if len(t.pairs) == 0 {
		return
	}
	if p := t.axisPart(t.axis, "oil", "gear oil"); why != "" {
		p.Skip("viscosity", why)
	} else {
		t.box.Oil.CheckAt(p, fastest)
	}
}
