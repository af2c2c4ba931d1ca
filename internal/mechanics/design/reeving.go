package design

import (
	"fmt"
	"slices"

	"cranetwin/internal/mechanics/design/element"
	"cranetwin/internal/mechanics/design/sheet"
	"cranetwin/model"
)

// reeving checks the rope's safety factor and everything that the rope bends over.
func (c *calculation) reeving() {
	h, p := &c.crane.Hoist, c.axisPart(model.Hoist, "reeving", "reeving")
	p.Given("n", "Falls", float64(h.Falls), "")
	p.Given("i_r", "Reeving ratio", float64(h.Reeving()), "")
	p.Given("epsilon", "Tension ratio over a sheave", h.SheaveLoss, "")
	p.Given("F_r", "Weight of the rated load", c.ratedMass*c.crane.Gravity, "N")
	p.Given("F", "Greatest force on the ropes", c.hookForce, "N")
	p.Given("F_B", "Breaking force", h.Rope.BreakingForce, "N")
	least := p.Given("Z_min", "Least safety factor", c.group.RopeFactor, "")
	mean := "(1-1/epsilon^i_r)/(i_r*(1-1/epsilon))"
	if h.SheaveLoss == 1 {
		mean = "1"
	}
	efficiency := p.Let("eta_r", "Reeving efficiency", mean, h.ReevingEfficiency(), "").Value
	rated := p.Let("S_r", "Tension at the drum, rated load", "F_r/(n*eta_r)", c.ratedMass*c.crane.Gravity/(float64(h.Falls)*efficiency), "N").Value
	p.Require("rope safety factor ("+c.groupName+")", least, p.Let("Z", "Safety factor", "F_B/S_r", h.Rope.BreakingForce/rated, ""))
	p.Let("S_1", "Greatest tension at the drum", "F/(n*eta_r)", c.tensions[0], "N")
	for k := 1; k < len(c.tensions); k++ {
		p.Let(fmt.Sprint("S_", k+1), fmt.Sprint("Tension in fall ", k+1), fmt.Sprintf("S_%d/epsilon", k), c.tensions[k], "N")
	}
	if c.cycle != nil {
		p.Require("rope safety factor at the simulated peak", least, p.Let("Z_peak", "Safety factor at the peak", "F_B/S_1", h.Rope.BreakingForce/c.tensions[0], ""))
	}
	p.Given("D", "Drum diameter", h.DrumDiameter, "mm")
	p.Given("d", "Rope diameter", h.Rope.Diameter, "mm")
	p.Given("n_d", "Rope ends on the drum", float64(h.DrumEnds), "")
	p.Require("drum ratio D/d ("+c.groupName+")", p.Given("e_min", "Least drum ratio", c.group.DrumRatio, ""), p.Let("e", "Drum ratio", "D/d", h.DrumDiameter/h.Rope.Diameter, ""))
	p.Let("T_d", "Drum torque", "n_d*S_1*D/2", float64(h.DrumEnds)*c.tensions[0]*h.DrumDiameter/2, "Nm")
	c.sheaves()
}

// sheaveLoads returns the pull on each sheave of the hook block and of the trolley, in the order that
// the rope passes them. Two drum ends make one rope, which runs out and back over an equaliser.
func (c *calculation) sheaveLoads() (lower, upper []float64) {
	falls, ropes := slices.Clone(c.tensions), c.crane.Hoist.DrumEnds
	if ropes%2 == 0 {
		slices.Reverse(falls)
		falls, ropes = append(slices.Clone(c.tensions), falls...), ropes/2
	}
	for i := range len(falls) - 1 {
		if pull := falls[i] + falls[i+1]; i%2 == 0 {
			lower = append(lower, pull)
		} else {
			upper = append(upper, pull)
		}
	}
	return slices.Repeat(lower, ropes), slices.Repeat(upper, ropes)
}

func (c *calculation) sheaves() {
	h, s := &c.crane.Hoist, c.detail.Hoist.Sheaves
	ratio := func(id, title, key string, diameter, least float64) {
		var sheave *element.Sheave
		if diameter > 0 {
			sheave = &element.Sheave{Diameter: diameter, LeastRatio: least}
		}
		checkIfGiven(c.part(id, title+" ("+c.groupName+")"), "diameter ratio D/d", key, sheave, element.Load{Diameter: h.Rope.Diameter})
	}
	if h.Reeving() > 1 {
		ratio("hoist.sheaves", "Sheaves", "hoist.sheaves.diameter", s.Diameter, c.group.SheaveRatio)
	}
	if h.DrumEnds%2 == 0 {
		ratio("hoist.equaliser", "Equaliser", "hoist.sheaves.equaliser", s.Equaliser, equaliserShare*c.group.SheaveRatio)
	}
	lower, upper := c.sheaveLoads()
	c.sheaveAxle("lower", "Hook block", s.LowerAxle, lower)
	c.sheaveAxle("upper", "Upper", s.UpperAxle, upper)
}

func (c *calculation) sheaveAxle(id, title string, axle *element.Axle, pulls []float64) {
	if len(pulls) == 0 {
		return
	}
	key := "hoist.sheaves." + id + "_axle"
	switch p := c.part("hoist."+id+"_axle", title+" sheave axle"); {
	case axle == nil:
		p.Skip("diameter", needs(key))
	case len(axle.LoadsAt) != len(pulls):
		p.Skip("diameter", fmt.Sprintf("design.%s places %d sheaves, but this reeving has %d", key, len(axle.LoadsAt), len(pulls)))
	default:
		axle.CheckUnder(p, pulls)
	}

	p, s := c.part("hoist."+id+"_bearing", title+" sheave bearing"), c.detail.Hoist.Sheaves
	if s.Diameter == 0 {
		p.Skip(bearingCheck, needs("hoist.sheaves.diameter and bearing"))
		return
	}
	speed := element.SheaveSpeed(c.crane.RatedSpeed(model.Hoist)*float64(c.crane.Hoist.Reeving()), s.Diameter)
	c.bearing(p, "hoist.sheaves.bearing", s.Bearing, element.Load{Force: pulls[0], Speed: speed, Spectrum: c.torques[model.Hoist].carried})
	if len(p.Figures) > 0 {
		p.Note("The most loaded sheave is taken at the rope's speed at the drum, which no sheave exceeds.")
	}
}

const bearingCheck = "rating for the life wanted"

func (c *calculation) bearing(p *sheet.Part, key string, b *element.Bearing, load element.Load) {
	if load.Life = c.detail.Duty.Hours; load.Life == 0 && b != nil {
		p.Skip(bearingCheck, needs("duty.hours"))
		return
	}
	checkIfGiven(p, bearingCheck, key, b, load)
}

// rope checks the wires in tension and bending, and then the rope's life.
func (c *calculation) rope() {
	h, r := &c.crane.Hoist, c.detail.Hoist.Rope
	p, life := c.axisPart(model.Hoist, "rope", "rope"), c.axisPart(model.Hoist, "rope_life", "rope life")
	bend := h.DrumDiameter
	if h.Reeving() > 1 {
		bend = min(bend, c.detail.Hoist.Sheaves.Diameter)
	}
	if r == nil || bend == 0 {
		why := needs("hoist.rope and design.hoist.sheaves.diameter")
		p.Skip("wire stress with bending", why)
		life.Skip(ropeLifeCheck, why)
		return
	}
	rope := element.Rope{Diameter: h.Rope.Diameter, MetalArea: h.Rope.MetalArea, Bend: bend, Wire: r.Wire}
	rope.Check(p, element.Load{Force: c.tensions[0]})
	c.ropeLife(life, rope, r)
}

// oneDrum returns one of the drums, or says why the file gives none.
func (c *calculation) oneDrum() (element.Drum, string) {
	h, d := &c.crane.Hoist, c.detail.Hoist.Drum
	if d == nil {
		return element.Drum{}, needs("hoist.drum")
	}
	if h.DrumEnds%d.Count != 0 {
		return element.Drum{}, fmt.Sprintf("design.hoist.drum.count is %d, which cannot share %d drum_ends", d.Count, h.DrumEnds)
	}
	drum := element.Drum{Diameter: h.DrumDiameter, Rope: h.Lift * float64(h.Reeving()), Ends: h.DrumEnds / d.Count, Barrel: d.Barrel}
	if err := drum.Validate(); err != nil {
		return element.Drum{}, "design.hoist.drum: " + err.Error()
	}
	return drum, ""
}

func (c *calculation) drum() {
	p := c.axisPart(model.Hoist, "drum", "drum")
	drum, why := c.oneDrum()
	if why != "" {
		p.Skip("length and shell", why)
		return
	}
	drum.Check(p, element.Load{Force: c.tensions[0], Diameter: c.crane.Hoist.Rope.Diameter})
}
