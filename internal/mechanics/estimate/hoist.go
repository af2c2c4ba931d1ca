package estimate

import (
	"math"
	"slices"

	"cranetwin/internal/base/number"
	"cranetwin/internal/mechanics/design"
	"cranetwin/internal/rigid"
	"cranetwin/model"
)

// A rope of six strands on a steel core, in grade 1960. The factors are on the diameter squared.
const (
	ropeStrength = 0.356 * 1960e6
	ropeFill     = 0.46
	ropeModulus  = 105e9
)

func (d *draft) hoist() {
	const a = model.Hoist
	h, tonnes := &d.crane.Hoist, d.crane.Capacity/1000
	d.assume(&h.HookBlock, "hoist.hook_block", number.Round(max(0.02*d.crane.Capacity, 2), 2))
	d.assume(&h.Headroom, "hoist.headroom", roundedUp(max(0.5*math.Cbrt(max(tonnes, 1)), 2*h.TwoBlock, 5*h.FinalLimit), 0.05))
	d.assume(&h.SheaveLoss, "hoist.sheave_loss", 1.02)
	d.assume(&h.SwayDamping, "hoist.sway_damping", 0.006)
	d.trySpeeds(a, func(speed float64) int {
		return choose(d.fallOptions(), func(falls int) int {
			broken := d.reeve(falls)
			return broken + choose(d.poles(a), func(poles int) int {
				// More inertia keeps the load from gathering speed while a large brake closes.
				return choose(options(d, "hoist.inertia_factor", []float64{1.4, 2, 3.2, 5}), func(factor float64) int {
					d.assume(&h.InertiaFactor, "hoist.inertia_factor", factor)
					broken := choose(d.powers(a), func(power float64) int {
						return d.motor(a, power, poles) + d.drumAndGears(speed) + d.hoistStart()
					})
					return broken + d.hoistBrake() + d.liftOff()
				})
			})
		})
	})
	d.brakeHeat(a)
	d.drumBrake()
	d.drumDetail()
}

// fallOptions lists the usual number of falls for the capacity, and then its neighbours.
func (d *draft) fallOptions() []int {
	all := standards().Falls
	usual := slices.Index(all, classOf(d.crane.Capacity).Falls)
	falls := []int{all[usual]}
	if slices.ContainsFunc([]string{"rope", "drum_diameter", "gears"}, func(key string) bool { return d.has("hoist." + key) }) {
		for _, i := range []int{usual + 1, usual - 1} {
			falls = append(falls, all[min(i, len(all)-1)])
		}
	}
	return options(d, "hoist.falls", falls)
}

// tension is that in one rope at the drum, raising a mass.
func (d *draft) tension(onRopes float64) float64 {
	h := &d.crane.Hoist
	return (onRopes + h.HangingRope(0)) * d.crane.Gravity / (float64(h.Falls) * h.ReevingEfficiency())
}

// reeve picks the rope for so many falls.
func (d *draft) reeve(falls int) (broken int) {
	h, criteria := &d.crane.Hoist, &d.crane.Criteria
	if d.has("hoist.drum_ends") {
		falls = int(roundedUp(float64(falls), float64(h.DrumEnds)))
	}
	d.assumeCount(&h.Falls, "hoist.falls", falls)
	ends := 1
	if h.Falls >= 8 && h.Falls%4 == 0 {
		ends = 2
	}
	d.assumeCount(&h.DrumEnds, "hoist.drum_ends", ends)

	r := &h.Rope
	needed := max(design.GroupOf(d.duty.Group).RopeFactor, criteria.LiftOffFactor/criteria.RopeLoad) * d.tension(d.ratedMass())
	diameter := atLeast(standards().Ropes, math.Sqrt(1.02*needed/ropeStrength)) // area and force are rounded
	switch {
	case d.has("hoist.rope.breaking_force"):
		diameter = atLeast(standards().Ropes, 0.96*math.Sqrt(r.BreakingForce/ropeStrength))
	case d.has("hoist.rope.metal_area"):
		diameter = atLeast(standards().Ropes, 0.96*math.Sqrt(r.MetalArea/ropeFill))
	}
	d.assume(&r.Diameter, "hoist.rope.diameter", diameter)
	d.assume(&r.MetalArea, "hoist.rope.metal_area", number.Round(ropeFill*square(r.Diameter), 3))
	d.assume(&r.Modulus, "hoist.rope.modulus", ropeModulus)
	d.assume(&r.BreakingForce, "hoist.rope.breaking_force", number.Round(ropeStrength/ropeFill*r.MetalArea, 3))
	return exceeds(needed, r.BreakingForce)
}

// drumAndGears takes the least drum that the group allows and that is at most five diameters long.
func (d *draft) drumAndGears(speed float64) (broken int) {
	const path, slenderness = "hoist.drum_diameter", 5
	h := &d.crane.Hoist
	least := design.GroupOf(d.duty.Group).DrumRatio * h.Rope.Diameter
	usual := nextPreferred(r20, max(least, math.Sqrt(float64(h.Falls)*h.Lift*d.groovePitch()/(math.Pi*slenderness))))
	d.assume(&h.DrumDiameter, path, usual)
	broken = d.gears(model.Hoist, speed, func(factor float64) {
		d.assume(&h.DrumDiameter, path, roundedUp(clamp(factor*usual, least, 2*usual), 0.001))
	})
	return broken + exceeds(least, h.DrumDiameter*(1+1e-9))
}

func (d *draft) groovePitch() float64 {
	return d.detail("hoist.drum.groove_pitch", "mm", roundedUp(1.12*d.crane.Hoist.Rope.Diameter, 0.0005))
}

func (d *draft) hoistStart() int {
	if d.followsRamp(model.Hoist) {
		// The rotating parts may take 40 % of the rated torque.
		h, v := &d.crane.Hoist, d.speed(model.Hoist)
		spinUp := min(h.Inertia()*h.Motor.RatedSpeed/(0.4*h.Motor.RatedTorque()), 8)
		d.ramps(model.Hoist, roundedUp(max(1.5, v/0.3, spinUp), 0.5), roundedUp(max(1, v/0.5, spinUp), 0.5))
	}
	return d.motorRules(model.Hoist)
}

func (d *draft) ramps(a model.Axis, up, down float64) {
	drive, at := &d.crane.Train(a).Drive, a.String()+".drive."
	d.assume(&drive.RampUp, at+"ramp_up", up)
	d.assume(&drive.RampDown, at+"ramp_down", down)
	d.assume(&drive.TorqueLimit, at+"torque_limit", 1.5)
}

// hoistBrake takes the least brake with a margin on raising and on holding the rated load, that stops it in time.
func (d *draft) hoistBrake() int {
	const a, holding = model.Hoist, 1.6
	criteria := &d.crane.Criteria
	loaded := d.forward(a, d.ratedMass())
	least := loaded.Resistance() / reserve / d.motors(a) *
		max(max(criteria.HoldingBrake, 1.25)*loaded.Lever(true), max(holding, criteria.StaticTest)*loaded.Lever(false))
	allowed := rigid.AllowedStop(&d.crane, a, d.speed(a))
	return choose(options(d, "hoist.brake.torque", preferred(r10, least, 2*least)), func(torque float64) int {
		d.brake(a, torque)
		return serious*exceeds(least*(1-1e-9), d.crane.Hoist.Brake.Torque) + serious*exceeds(d.stopDistance(a, d.ratedMass()), reserve*allowed)
	})
}

// liftOff bounds a snatch at full speed, φ = 1 + v / √(g δ). Of the static stretch δ it counts only the rope's.
func (d *draft) liftOff() int {
	h := &d.crane.Hoist
	stretch := d.ratedMass() * d.crane.Gravity * h.Lift / (float64(h.Falls) * h.Rope.Modulus * h.Rope.MetalArea)
	return exceeds(d.speed(model.Hoist)/math.Sqrt(d.crane.Gravity*stretch), d.crane.Criteria.LiftOffFactor-1)
}

// drumDetail describes drum and sheaves for the design check.
func (d *draft) drumDetail() {
	const deadTurns, allowed = 3, 120e6
	h := &d.crane.Hoist
	sheave := design.GroupOf(d.duty.Group).SheaveRatio * h.Rope.Diameter
	if h.Reeving() > 1 {
		d.assumeDetail("hoist.sheaves.diameter", "mm", nextPreferred(r20, sheave))
	}
	if h.DrumEnds%2 == 0 {
		d.assumeDetail("hoist.sheaves.equaliser", "mm", nextPreferred(r20, 0.7*sheave))
	}
	pitch := d.assumeDetail("hoist.drum.groove_pitch", "mm", d.groovePitch())
	turns := h.Lift*float64(h.Reeving())/(math.Pi*h.DrumDiameter) + d.detail("hoist.drum.dead_turns", "", deadTurns)
	d.assumeDetail("hoist.drum.length", "mm", roundedUp(float64(h.DrumEnds)*turns*pitch/d.detail("hoist.drum.count", "", 1), 0.01))
	stress := d.assumeDetail("hoist.drum.allowed_stress", "MPa", allowed)
	d.assumeDetail("hoist.drum.wall", "mm", roundedUp(d.tension(d.designMass())/(pitch*stress), 0.001))
}
