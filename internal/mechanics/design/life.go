package design

import (
	"math"

	"cranetwin/internal/mechanics/design/element"
	"cranetwin/internal/mechanics/design/sheet"
	"cranetwin/model"
)

const ropeLifeCheck = "months in service"

// ropeLife turns the bends that a rope stands into months: by the handbook's cycle, or by a simulated one.
func (c *calculation) ropeLife(p *sheet.Part, rope element.Rope, r *ropeDetail) {
	d := c.detail.Duty
	if len(r.LifeFactors) == 0 || r.BendsPerCycle == 0 || d.CyclesPerMonth == 0 {
		p.Skip(ropeLifeCheck, needs("hoist.rope.life_factors and bends_per_cycle, and design.duty.cycles_per_month"))
		return
	}
	p.Given("a", "Cycles a month", d.CyclesPerMonth, "")
	p.Given("z_2", "Bends in a full cycle", r.BendsPerCycle, "")
	wanted := p.Given("N_min", "Months wanted", d.ServiceMonths, "")
	var months sheet.Figure
	if c.measured(model.Hoist) == nil || len(c.cycle.hoistRuns) == 0 {
		bends := p.Given("Z", "Bends to discard", rope.Bends(c.tensions[0]), "").Value
		p.Given("beta", "Easing", r.Easing, "")
		months = p.Let("N", "Life in working months", "Z/(a*z_2*beta)", element.RopeMonths(bends, d.CyclesPerMonth, r.BendsPerCycle, r.Easing), "")
	} else {
		damage := 0.0
		for _, run := range c.cycle.hoistRuns {
			damage += max(1, r.BendsPerCycle/2*run.height/c.crane.Hoist.Lift) / rope.Bends(run.tension)
		}
		p.Given("n", "Hoist movements in the cycle", float64(len(c.cycle.hoistRuns)), "")
		p.Let("D", "Share of the life used in a cycle (Miner)", "", damage, "")
		p.Let("n_c", "Life in cycles", "1/D", 1/damage, "")
		months = p.Let("N", "Life in working months", "n_c/a", 1/damage/d.CyclesPerMonth, "")
		p.Note("Each movement bends the busiest piece of rope half a full cycle's bends times its share of the lift, and at least once, at its own peak tension.")
	}
	p.Require(ropeLifeCheck, wanted, months)
}

// brakeLife compares the energy that a brake takes in a simulated cycle with what wears it out.
func (c *calculation) brakeLife(a model.Axis, m *measured) {
	p, b, d := c.axisPart(a, "brake_life", "brake life"), c.crane.Train(a).Brake, c.detail.Duty
	// An inverter leaves its brake a trace of motion, which is no wear.
	rise, energy := math.Round(100*(m.brakeHottest-c.crane.Ambient))/100, math.Round(100*m.brakeEnergy)/100
	p.Require("temperature rise before fading, in K", p.Given("theta", "Simulated temperature rise, in K", rise, ""),
		p.Given("theta_a", "Rise at which it fades, in K", b.FadeStart-c.crane.Ambient, ""))
	p.Given("E", "Energy taken in a cycle", energy, "J")
	allowed := p.Given("E_a", "Energy that wears the linings out", b.WearLife, "MJ")
	if c.crane.Source().Get(a.String()+".brake.wear_life") == nil {
		p.Note("The file gives no %s.brake.wear_life, so this is the simulation's default for a brake of this size.", a)
	}
	if cycles := b.WearLife / energy; math.IsInf(cycles, 0) {
		p.Note("In this cycle the brake only holds, so it does not wear.")
	} else {
		p.Let("n_c", "Life in cycles", "E_a/E", cycles, "")
	}
	const title = "wear between services"
	if d.CyclesPerMonth == 0 {
		p.Skip(title, needs("duty.cycles_per_month"))
		return
	}
	p.Given("a", "Cycles a month", d.CyclesPerMonth, "")
	p.Given("N", "Months wanted", d.ServiceMonths, "")
	p.Require(title, p.Let("E_N", "Energy taken in that time", "E*a*N", energy*d.CyclesPerMonth*d.ServiceMonths, "MJ"), allowed)
}
