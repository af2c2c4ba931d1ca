package design

import (
	"cmp"
	"fmt"
	"math"

	"cranetwin/internal/mechanics/design/element"
	"cranetwin/internal/mechanics/design/sheet"
	"cranetwin/internal/report"
	"cranetwin/internal/rigid"
	"cranetwin/model"
	"cranetwin/model/units"
)

// calculation is the check of one crane. Each stage leaves here the loads that later stages need.
type calculation struct {
	crane   *model.Crane
	detail  *detail
	cycle   *cycle // nil for static estimates
	sheet   *sheet.Sheet
	section string

	group      Group
	groupName  string  // as it is shown
	ratedMass  float64 // on the ropes, so with the hook block
	designMass float64
	hookForce  float64    // the greatest on all falls together
	tensions   []float64  // the greatest in each fall, from the drum on
	wheelLoads [3]float64 // on the most loaded wheel
	braking    [3]float64 // the deceleration of trolley and bridge on their brakes
	torques    [3]torques
}

// torques are those for which a drive train is checked.
type torques struct {
	motor    float64 // the greatest at the motor's coupling
	gearbox  float64 // the greatest that the load draws through the gears, at the first pinion
	spectrum element.Spectrum
	carried  *element.Spectrum // of the weight on wheels and sheaves
	static   bool
}

// checkCrane checks a crane under static estimates of its loads, or under a simulated cycle if one is given.
func checkCrane(crane *model.Crane, simulated *cycle) (*sheet.Sheet, error) {
	s, err := calculate(crane, simulated)
	if err != nil {
		return nil, err
	}
	for _, warning := range crane.Warnings() {
		s.Warnings = append(s.Warnings, warning.Error())
	}
	s.Assumed = assumptions(crane, simulated)
	return s, nil
}

func calculate(crane *model.Crane, simulated *cycle) (*sheet.Sheet, error) {
	d, source, err := readDetail(crane)
	if err != nil {
		return nil, err
	}
	c := &calculation{crane: crane, detail: d, cycle: simulated, sheet: &sheet.Sheet{Title: crane.Name}}
	c.section = "Loads"
	c.loads()
	c.duty()

	c.section = "Hoist"
	c.speed(model.Hoist)
	c.hoistMotor()
	c.resistor(model.Hoist)
	c.assemble("Hoist brake", c.hoistBrake, c.drumBrake)
	c.assemble("Rope, sheaves and drum", c.reeving, c.rope, c.drum)
	c.assemble("Hook", c.hookBlock)

	for _, a := range []model.Axis{model.Trolley, model.Bridge} {
		c.section = titled(a)
		c.speed(a)
		c.travel(a)
	}

	c.section = "Structure"
	c.assemble("Girder", c.girder)
	c.trolleyFrame()

	for _, a := range model.Axes() {
		c.section = titled(a) + " drive train"
		c.assemble(c.section, func() { c.gearbox(a) })
	}
	return c.sheet, addPrinted(c.sheet, source, d.Printed)
}

// assemble runs steps whose parts the summary shows as one.
func (c *calculation) assemble(assembly string, steps ...func()) {
	first := len(c.sheet.Parts)
	for _, step := range steps {
		step()
	}
	for _, p := range c.sheet.Parts[first:] {
		p.Assembly = assembly
	}
}

func titled(a model.Axis) string { return report.UpperFirst(a.String()) }

func (c *calculation) part(id, title string) *sheet.Part { return c.sheet.Add(c.section, id, title) }

func (c *calculation) axisPart(a model.Axis, id, title string) *sheet.Part {
	return c.part(a.String()+"."+id, titled(a)+" "+title)
}

func (c *calculation) basis(format string, args ...any) {
	c.sheet.Basis = append(c.sheet.Basis, fmt.Sprintf(format, args...))
}

func (c *calculation) highlight(title string, f sheet.Figure) {
	f.Title = title
	c.sheet.Highlights = append(c.sheet.Highlights, f)
}

func needs(key string) string { return "needs design." + key }

// checkIfGiven checks an element, or lists it as not checked if the file lacks its key.
func checkIfGiven[E element.Element](p *sheet.Part, what, key string, e *E, load element.Load) {
	if e == nil {
		p.Skip(what, needs(key))
		return
	}
	(*e).Check(p, load)
}

// motion is an axis going up or forward with a mass on the ropes.
func (c *calculation) motion(a model.Axis, onRopes float64) rigid.Motion {
	return rigid.Motion{Crane: c.crane, Axis: a, Hanging: onRopes, Direction: 1}
}

// emptyMass is the most that the hoist lifts besides the load. For the other parts, counting the rope errs on the safe side.
func (c *calculation) emptyMass() float64 {
	return c.crane.Hoist.HookBlock + c.crane.Hoist.HangingRope(0)
}

// loads settles the design load: the greatest of the file's, the lift-off load and the dynamic test load.
func (c *calculation) loads() {
	crane, p := c.crane, c.part("loads", "Loads")
	className := cmp.Or(c.detail.HoistingClass, assumedClass)
	class, v := hoistingClasses[className], c.crane.RatedSpeed(model.Hoist)
	p.Given("Q", "Capacity", crane.Capacity, "kg")
	block, title := c.emptyMass(), "Hook block"
	if crane.Hoist.Rope.Mass > 0 {
		title = "Hook block, and the rope that hangs with it at the floor"
	}
	p.Given("m_h", title, block, "kg")
	p.Given("g", "Gravity", crane.Gravity, "m/s2")
	p.Given("v", "Hook speed", v, "m/min")
	p.Given("f", "Load factor", c.detail.LoadFactor, "")
	p.Given("phi_0", "Least lift-off factor, "+className, class.least, "")
	p.Given("beta", "Its rise with speed", class.slope, "s/m")
	p.Given("k_t", "Dynamic test load", dynamicTest, "%")
	c.ratedMass = p.Let("m_r", "Rated load on the ropes", "Q+m_h", crane.Capacity+block, "kg").Value
	liftOff := p.Let("phi", "Lift-off factor", "phi_0+beta*v", class.least+class.slope*v, "").Value
	design := p.Let("m_d", "Design load on the ropes", "max(f*Q,phi*m_r,k_t*Q+m_h)",
		max(c.detail.LoadFactor*crane.Capacity, liftOff*c.ratedMass, dynamicTest*crane.Capacity+block), "kg")
	c.designMass = design.Value
	c.highlight("Design load, hook block included", design)
	c.hookForce = p.Let("F_d", "Design force on the ropes", "m_d*g", c.designMass*crane.Gravity, "N").Value
	if d := crane.Hoist.Drive; d.Traits().FollowsRamp && d.RampUp > 0 {
		p.Given("t_s", "Start time", d.RampUp, "s")
		p.Let("F_s", "Force on the hook, starting the rated load", "Q*(g+v/t_s)", crane.Capacity*(crane.Gravity+v/d.RampUp), "N")
	}
	p.Require("overload trip setting", p.Given("k_o", "Overload trip", crane.Hoist.OverloadLimit, "%"), p.Given("k_max", "Highest setting allowed", overloadTrip, "%"))

	if c.cycle == nil {
		c.basis("Loads are static estimates for a design load of %s on the ropes, hook block included.", units.Format(math.Round(c.designMass), "t"))
	} else {
		c.simulatedLoads(p)
	}
	c.tensions = element.FallTensions(c.hookForce, &crane.Hoist)
	c.groupName = cmp.Or(c.detail.Group, assumedGroup+" assumed")
	c.group = groups[cmp.Or(c.detail.Group, assumedGroup)]
	if c.detail.Group == "" {
		c.basis("Mechanism group %s is assumed; set design.group.", assumedGroup)
	}
	if c.detail.HoistingClass == "" {
		c.basis("Hoisting class %s is assumed; set design.hoisting_class.", assumedClass)
	}
}

// duty compares the hoist's use, in hours at full load, with what its group allows.
func (c *calculation) duty() {
	const title = "full-load hours"
	p, d := c.part("duty", "Duty"), c.detail.Duty
	switch {
	case d.Hours == 0:
		p.Skip(title, needs("duty.hours"))
		return
	case c.group.fullLoadHours == 0:
		p.Skip(title, "no figure is quoted for group "+c.groupName)
		return
	}
	running, ratio := 1.0, d.LoadRatio
	if m := c.measured(model.Hoist); m != nil {
		running, ratio = m.running/c.cycle.duration, m.cubicForce/(c.ratedMass*c.crane.Gravity)
	}
	p.Given("t", "Working hours", d.Hours, "h")
	p.Given("u", "Share of them spent hoisting", running, "")
	p.Given("k", "Cubic mean load over rated load", ratio, "")
	p.Require(title+" ("+c.groupName+")", p.Let("t_f", "Full-load hours used", "t*u*k^3", d.Hours*running*ratio*ratio*ratio, "h"),
		p.Given("t_a", "Full-load hours of the group", c.group.fullLoadHours*3600, "h"))
}
