package design

import (
	"math"

	"cranetwin/internal/mechanics/design/element"
	"cranetwin/internal/mechanics/design/sheet"
	"cranetwin/model"
	"cranetwin/model/units"
)

// cycle holds the loads that one run of a scenario put on a crane.
type cycle struct {
	name       string
	duration   float64
	ropeForce  float64 // the peak
	steadyMass float64 // the greatest load, with the hook block
	axes       [3]measured
	hoistRuns  []hoistRun
}

// measured is what one drive went through.
type measured struct {
	travel, running     float64 // distance and time in motion
	motorPeak, motorRMS float64
	gearPeak            float64 // as torques.gearbox
	gearSpectrum        element.Spectrum
	carriedSpectrum     element.Spectrum
	cubicForce          float64 // cubic mean of the carried weight over the time in motion
	brakeEnergy         float64
	brakeHottest        float64
}

// hoistRun is one movement of the hoist in one direction.
type hoistRun struct{ height, tension float64 }

// leastTravel tells a movement from settling on a brake.
const leastTravel = 0.01

// measured returns an axis's simulated loads, or nil if there are none. An axis that stood
// still has none: it would pass every check.
func (c *calculation) measured(a model.Axis) *measured {
	if c.cycle == nil || c.cycle.axes[a].travel < leastTravel {
		return nil
	}
	return &c.cycle.axes[a]
}

// simulatedLoads puts the peak rope force in place of the design force.
func (c *calculation) simulatedLoads(p *sheet.Part) {
	peak := p.Given("F_peak", "Simulated peak force on the ropes", c.cycle.ropeForce, "N")
	c.highlight(peak.Title, peak)
	c.hookForce = peak.Value
	share := p.Let("k_peak", "Peak over rated load", "F_peak/(m_r*g)", peak.Value/(c.ratedMass*c.crane.Gravity), "%").Value
	c.basis("Loads are simulated: %q, %s long, with a peak rope force of %.0f %% of the rated load.", c.cycle.name, units.Format(c.cycle.duration, "s"), 100*share)
	c.basis("For bearing life and full-load hours that cycle repeats throughout the working hours. Limits that rules set at the rated or design load stay at that load.")
	if math.Round(100*share) < 100 {
		c.basis("This cycle never reaches the rated load, so its passes do not hold for the rated load.")
	}
	for _, a := range model.Axes() {
		if c.measured(a) == nil {
			c.basis("The %s does not move in this cycle, so its drive train keeps the static estimates.", a)
		}
	}
}
