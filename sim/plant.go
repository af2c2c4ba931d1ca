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
type plant struct {
	crane      *model.Crane
	hall       *model.Hall
	gravity    float64
	perGravity float64
	axes       [3]train
	loads      []model.Load

	stepLimit stepLimit

	drumHeight        float64
	ropeEnd           float64 // the hoist's position with no turn left on the drum
	finalHeight       float64 // at which the final limit opens
	ropeRigidity      float64 // falls x E x A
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

// train holds the constants of one motion.
type train struct {
	model.Train
	motor    motor
	inverter bool

	radius, perRadius   float64 // travel per radian of the motor
	inertia, perInertia float64
	efficiency, perEff  float64 // from motor to hook or wheel
	backEfficiency      float64 // the other way; at zero or less the gears lock
	low, high           float64

	mass, perMass                float64 // of the carriage
	rotorMass                    float64 // the rotating parts, as a mass at the rail
	perMassDriving               float64 // 1 / the mass that the motor feels while it drives
	perMassDriven                float64
	resistance, grip             float64 // over the weight on the wheels
	buffer                       model.Buffer
	bufferLag                    float64
	rampUp, rampDown             float64 // rad/s2
	torqueLimit                  float64
	tripSpeed, tripError         float64 // rad/s
	perWindingTime, perFrameTime float64
	loopInertia                  float64
	loopGain, loopSum            float64 // proportional and integral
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
		hookDamping:       hoist.HookDamping,
		leastBreakingPull: hoist.Rope.BreakingForce * float64(hoist.Falls) * hoist.ReevingEfficiency(),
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
	p.stepLimit = p.fixedStepLimit()
	p.furnish()
	return p
}

func newTrain(c *model.Crane, a model.Axis) train {
	t := train{Train: *c.Train(a), radius: c.Radius(a), mass: c.MovingMass(a)}
	t.motor = fitMotor(c, a)
	t.inverter = t.Drive.Type == model.Inverter
	t.inertia, t.efficiency, t.backEfficiency = t.Inertia(), t.GearEfficiency, t.BackEfficiency()
	t.low, t.high = c.Range(a)
	if carriage := c.Carriage(a); carriage != nil {
		t.perMass, t.rotorMass = 1/t.mass, t.inertia/square(t.radius)
		t.perMassDriving, t.perMassDriven = 1/(t.rotorMass+t.mass/t.efficiency), 1/(t.rotorMass+t.mass*t.backEfficiency)
		t.resistance, t.grip = carriage.Resistance(), carriage.Adhesion*carriage.DrivenShare
		t.buffer = carriage.Buffer
		t.bufferLag = 2 * t.buffer.Damping * math.Sqrt(t.mass/t.buffer.Stiffness)
	} else {
		t.efficiency *= c.Hoist.ReevingEfficiency()
		t.backEfficiency *= c.Hoist.ReevingEfficiency()
	}
	t.perRadius, t.perInertia, t.perEff = 1/t.radius, 1/t.inertia, 1/t.efficiency
	t.perWindingTime, t.perFrameTime = 1/t.Motor.WindingTime, 1/t.Motor.FrameTime
	t.tuneInverter()
	return t
}
