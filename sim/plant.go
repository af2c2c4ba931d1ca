package sim

import (
	"math"

	"cranetwin/model"
)

const (
	deadTurns     = 2    // stay on the drum with the hook on the floor
	fastestGirder = 3000 // rad/s, with the trolley over a rail
)

// plant holds the constants of a run. States share it and never write to it.
// Here and throughout, perX is 1/X, kept so that the step multiplies where it would divide.
type plant struct {
	crane      *model.Crane
	hall       *model.Hall
	gravity    float64
	perGravity float64
	axes       [3]train
	skews      bool // the bridge has a drive at each end
	plan       plan
	loads      []model.Load

	stepLimit stepLimit

	drumHeight        float64
	ropeEnd           float64 // the hoist's position with no turn left on the drum
	finalHeight       float64 // at which the final limit opens
	ropeRigidity      float64 // falls x E x A
	ropeWeight        float64 // of all falls, per metre
	swayDamping       float64
	ropeLag           float64 // damping over stiffness
	reevingEfficiency float64
	blockLength       float64 // of the rope when the hook block strikes the trolley
	hookMass, perHook float64
	hookRadius        float64
	hookDamping       float64
	leastBreakingPull float64 // on all falls, while raising

	girderMass, perGirder float64 // modal
	girderLag             float64
	girderShare           float64 // the sum of the squared load shares
	leastCompliance       float64
	trolleyWeight         float64
	slopeForce            bool

	obstacles []box
	outlines  []outline // of the obstacles
	planes    []plane
}

func newPlant(c *model.Crane, h *model.Hall, loads []model.Load) *plant {
	hoist, beam := &c.Hoist, &c.Bridge.Girder
	p := &plant{
		crane: c, hall: h, gravity: c.Gravity, perGravity: 1 / c.Gravity, loads: loads,
		drumHeight:        hoist.DrumHeight(),
		ropeEnd:           -deadTurns * math.Pi * hoist.DrumDiameter / float64(hoist.Reeving()),
		finalHeight:       hoist.Lift + hoist.FinalLimit,
		ropeRigidity:      float64(hoist.Falls) * hoist.Rope.Modulus * hoist.Rope.MetalArea,
		reevingEfficiency: hoist.ReevingEfficiency(),
		blockLength:       hoist.Headroom - hoist.TwoBlock,
		ropeWeight:        float64(hoist.Falls) * hoist.Rope.Mass * c.Gravity,
		swayDamping:       hoist.SwayDamping,
		hookDamping:       hoist.HookDamping,
		leastBreakingPull: hoist.Rope.BreakingForce*float64(hoist.Falls)*hoist.ReevingEfficiency() - hoist.HangingRope(0)*c.Gravity,
		hookMass:          hoist.HookBlock,
		perHook:           1 / hoist.HookBlock,
		hookRadius:        math.Cbrt(hoist.HookBlock / (4 * math.Pi / 3 * 7850)), // a steel ball
		trolleyWeight:     c.Trolley.Mass * c.Gravity,
		slopeForce:        beam.SlopeForce,
		girderShare:       square(beam.LoadShare) + square(1-beam.LoadShare),
	}
	// Damping is proportional to stiffness, c = lag x k, which gives the ratio lag x omega / 2.
	rated := c.Capacity + hoist.HookBlock
	p.ropeLag = 2 * hoist.Rope.Damping / math.Sqrt(p.ropeRigidity/(hoist.Headroom+hoist.Lift/2)/rated)

	midspan := p.girderShare * c.Compliance(c.Bridge.Span/2)
	p.girderMass = c.Trolley.Mass + 17.0/35*beam.Mass/p.girderShare // Rayleigh's share of a beam's mass
	p.leastCompliance = midspan / 50                                // over a rail, wheels and end carriage still give
	// A girder so stiff that it only follows its load is given more mass in place of many substeps.
	p.girderMass = max(p.girderMass, 1/(p.leastCompliance*square(fastestGirder)))
	p.perGirder = 1 / p.girderMass
	p.girderLag = 2 * beam.Damping * math.Sqrt(midspan*(rated+p.girderMass))

	for _, a := range model.Axes() {
		p.axes[a] = newTrain(c, a)
	}
	p.skews, p.plan = c.Bridge.Skews(), newPlan(c)
	p.stepLimit = p.fixedStepLimit()
	p.placeObstacles()
	return p
}
