package sim

import (
	"math"

	"cranetwin/model"
)

// The drum rings on its shaft far faster than the load bounces, and with little of the torque,
// so its mode may take twice the phase in a substep that others do. This is the square of that half.
const drumResolution = 0.25

// drumBrake is the hoist's second brake. It is open whenever the drives have their supply.
type drumBrake struct {
	brake
	tripSpeed float64 // of the hook as wound
	sensed    float64 // that speed, behind the switch's lag
	lag       float64
	tripped   bool // the overspeed switch holds the safety chain open
}

// noBrake stands in on a hoist that has no drum brake.
var noBrake = model.Brake{FadeEnd: 1, WearLife: 1}

func init() {
	addBrake("hoist.drum_brake", func(s *State) *brake { return &s.drumBrake.brake })
	addFlag("hoist.drum_brake_open", "The drum brake's linings are clear, or there is none", func(s *State) bool { return s.drumBrake.open })
	addFlag("hoist.drum_overspeed", "The drum's overspeed switch has opened the safety chain, until drive_reset", func(s *State) bool { return s.drumBrake.tripped })
	faults.add("hoist.shaft_break", faultInfo{doc: "The drum parts from gearbox, motor and brake", apply: (*State).breakShaft})
}

// startDrumBrake leaves it open, with the load on the motor's brake. It sets unless the supply comes on within its delay.
func (s *State) startDrumBrake() {
	c, b := s.plant.crane, &s.drumBrake
	spec := &noBrake
	if b.tripSpeed = math.Inf(1); c.Hoist.DrumBrake != nil {
		spec, b.tripSpeed = &c.Hoist.DrumBrake.Brake, c.Hoist.DrumBrake.Overspeed*c.SynchronousSpeed(model.Hoist)*c.Radius(model.Hoist)
		b.lag = c.Hoist.DrumBrake.ResponseTime
	}
	b.brake = newBrake(spec, s.axes[model.Hoist].brake.temperature)
	b.open = true
}

// resetDrumBrake closes the overspeed switch, once the drum is at rest on a whole shaft.
func (s *State) resetDrumBrake() {
	if x := &s.axes[model.Hoist]; !x.joint.broken && math.Abs(x.speed) < 0.01*s.drumBrake.tripSpeed {
		s.drumBrake.tripped = false
	}
}

func (s *State) breakShaft(broken bool, _ float64) {
	l, k := &s.axes[model.Hoist].joint, &s.plant.axes[model.Hoist].chain
	if l.broken = broken; broken {
		s.energy.lost += k.stiffness * square(beyond(l.twist, k.play)) / 2
		l.inUse, l.twist = true, 0
		s.chooseSubsteps()
	}
}

// solveHoistChain advances rotor and drum as two inertias. The sheaves' friction acts on the drum.
func (s *State) solveHoistChain(x *axis, t *train, tension, _ float64) {
	const anchor = 1e5 // m/s: a change of speed greater than any that it has to make
	k, b, dt, sheaves := &t.chain, &s.drumBrake, s.dt, s.plant.reevingEfficiency
	m := move{drag: friction{sheaves - 1, 1/sheaves - 1}.times(tension * dt)}
	if x.position <= s.plant.ropeEnd { // with all rope paid out, its anchor stops the drum
		m.drag.reverse -= anchor * (k.mass + k.rotorMass)
	}
	if b.spec != &noBrake {
		b.step(dt)
		m.secondBrake = b.capacity * dt / k.arm
	}
	grip := math.MaxFloat64
	if x.joint.broken {
		grip = 0
	}
	m.begin(s, x, t, &k.pair, -tension, grip)
	m.solve(&k.pair)
	braking, mean := m.finish(s, x, t, &k.pair)
	b.absorb(s, braking*k.arm, mean/k.arm)
	// The switch is too slow to see the drum ring on a whole shaft, as it does when its brake lets go of a twist.
	if b.sensed += (x.speed - b.sensed) * dt / (b.lag + dt); math.Abs(b.sensed) > b.tripSpeed && !b.tripped {
		b.tripped = true
		s.rewire()
	}
}
