package sim

import (
	"fmt"
	"math"
	"time"

	"cranetwin/model"
)

// Tick is the simulated time that one Step covers.
const Tick = time.Millisecond

const (
	tickSeconds = float64(Tick) / float64(time.Second)
	slowTicks   = 10 // heat, wear and counters change slowly enough to be updated this seldom
)

// State is a crane in its hall at one instant. Make one with New; copy it by value.
type State struct {
	plant *plant
	tick  int64
	seed  uint64

	minSubsteps, substeps int
	dt, perDt             float64 // of a substep

	axes      [3]axis
	ends      [2]bridgeEnd // of a bridge with two drives, which axes[Bridge] then sums up
	guides    guides
	drumBrake drumBrake
	girder    girder
	rope      rope
	hook      hook
	slings    slings
	energy    ledger
	supply    supply
	panel     panel
	sleep     sleep
	oil       float64 // the share of the wheels' adhesion that is lost

	slingBroken bool // since a load was last slung

	focus    int // the load that is or was last slung, or -1
	nLoads   int
	loads    [model.MaxLoads]body
	touching touching

	overrides overrides
	injected  [maxFaults]bool
}

// Step advances by one Tick. After an error the state is no longer meaningful.
func (s *State) Step() error {
	if s.panel.riggerCalled {
		s.slingOrCastOff()
	}
	asleep := s.asleep()
	if !asleep {
		for range s.substeps {
			s.substep()
		}
	}
	if s.slings.strength > 0 {
		s.strainSlings()
	}
	s.tick++
	phase := s.tick % slowTicks
	if !asleep || phase == 1 || s.overrides.n > 0 { // asleep, only a trip from heat or noise can change a sensor
		s.sense()
	}
	if phase != 0 {
		return nil
	}
	s.ageTrains(slowTicks * tickSeconds)
	if s.watchForRest(); asleep {
		return nil
	}
	s.followTrolley()
	s.chooseSubsteps()
	return s.checkNumbers()
}

// substep is semi-implicit Euler: forces from the old positions, then velocities, with
// friction and contact as clamped impulses, then positions from the new velocities.
func (s *State) substep() {
	ropePull := s.pullRope()
	slingPull := s.pullSlings()
	s.stepTrains(ropePull)
	s.bendGirder(-ropePull.Z)
	s.accelerateHook(sub(slingPull, ropePull))
	s.accelerateLoads()
	if s.slings.tagLine > 0 {
		s.pullTagLine()
	}
	s.collide()

	s.moveBodies()
}

// checkNumbers stops a run whose values have left what any crane can do.
func (s *State) checkNumbers() error {
	const absurd = 1e5 // m/s or rad/s
	cause := ""
	switch sane := func(v float64) bool { return math.Abs(v) < absurd }; {
	case s.touching.overflow:
		cause = fmt.Sprintf("more than %d points are in contact at once; use fewer loads in one pile", maxContacts)
	case s.substeps > maxSubsteps*s.minSubsteps:
		cause = "rope, slings or girder became too stiff for the step; check hook_block against the load"
	case math.IsNaN(s.energy.lost), !sane(taxicab(s.hook.velocity)), s.focus >= 0 && !sane(taxicab(s.loads[s.focus].spin)):
		cause = "the speed of hook or load is out of all range; check hook_block, the rope and the load's mass"
	default:
		for a := range s.axes {
			if !sane(s.axes[a].drive.motorSpeed) || !sane(s.axes[a].speed) {
				cause = fmt.Sprintf("the %s's speed is out of all range; check its gears, inertia and brake", model.Axis(a))
			}
		}
	}
	if cause == "" {
		return nil
	}
	return fmt.Errorf("the simulation stopped at %v: %s", s.Time(), cause)
}

// Time returns the simulated time since the start.
func (s *State) Time() time.Duration { return time.Duration(s.tick) * Tick }

// Ticks returns the number of steps since the start.
func (s *State) Ticks() int64 { return s.tick }

// Crane returns the crane, which must not be changed.
func (s *State) Crane() *model.Crane { return s.plant.crane }

// Hall returns the hall, which must not be changed.
func (s *State) Hall() *model.Hall { return s.plant.hall }

// Seed chooses the noise of faulty sensors.
func (s *State) Seed(seed uint64) { s.seed = seed }
