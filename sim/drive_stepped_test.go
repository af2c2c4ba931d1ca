package sim_test

import (
	"fmt"
	"math"
	"testing"

	"pgregory.net/rapid"

	"cranetwin/model"
	"cranetwin/sim"
)

func (r rig) runOnStep(axis, way string, speedRef float64) {
	r.set(axis+"."+way, 1)
	r.set(axis+".brake_release", 1)
	r.set(axis+".speed_ref", speedRef)
}

// meanOf runs for some seconds, and returns a signal's mean.
func (r rig) meanOf(name string, seconds float64) (mean float64) {
	r.watch(seconds, func() { mean += r.get(name) / (1000 * seconds) })
	return mean
}

func TestSlipGoesWithRotorResistance(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		k := rapid.Float64Range(1.5, 9).Draw(t, "resistance")
		c := crane(t, "5t", "hoist.lift", "30 m", "hoist.drive", fmt.Sprintf("{type: wound_rotor, steps: [12, %g, 1]}", k),
			"hoist.motor.rated_speed", fmt.Sprint(rapid.IntRange(940, 980).Draw(t, "rpm"), " rpm"),
			"hoist.motor.breakdown_torque", fmt.Sprint(rapid.IntRange(220, 340).Draw(t, "breakdown"), " %"))
		r := newRig(t, c, nil, model.Start{Load: rapid.Float64Range(1500, 4000).Draw(t, "load"), Hook: new(4.0), Sling: 2})
		slipOn := func(speedRef float64) float64 {
			r.runOnStep("hoist", "forward", speedRef)
			r.run(2.5)
			return 1 - r.meanOf("hoist.motor_speed", 2)/(100*math.Pi/3)
		}
		with := slipOn(2.0 / 3)
		near(t, "slip over that with the rings shorted", with/slipOn(0.67), k, 0.01)
	})
}

// The oracle is the equivalent circuit in complex numbers. Its stator resistance is that of the row's losses.
func TestGeneratingBreakdownFollowsTheStatorResistance(t *testing.T) {
	const (
		volts, amps, field = 400.0, 20.5, 100 * math.Pi
		rated              = 10e3 / (2850 * math.Pi / 30)
		stator             = (0.7*10e3*(1/0.83-1) - 0.05*field*rated) / (3 * amps * amps)
	)
	peaks := func(leakage float64) (motoring, generating float64) {
		for rotor := 0.01; rotor < 20; rotor += 0.001 { // its resistance over the slip
			torque := func(r float64) float64 {
				current := complex(volts, 0) / complex(stator+r, leakage)
				return (real(current)*real(current) + imag(current)*imag(current)) * r / field
			}
			motoring, generating = max(motoring, torque(rotor)), min(generating, torque(-rotor))
		}
		return motoring, generating
	}
	low, high := 0.1, 20.0
	for range 30 {
		if motoring, _ := peaks((low + high) / 2); motoring > 2.5*rated {
			low = (low + high) / 2
		} else {
			high = (low + high) / 2
		}
	}
	_, want := peaks(low)
	curve, got := sim.MotorCurve(crane(t, "10t-two-speed"), model.Hoist), 0.0
	for speed := field; speed < 2*field; speed += 0.1 {
		torque, _ := curve(speed)
		got = min(got, torque)
	}
	near(t, "generating breakdown torque", got, want, 0.01)
	if got > -1.1*2.5*rated {
		t.Errorf("%g Nm is hardly more than the motoring breakdown", got)
	}
}

func TestSwitchingDownGenerates(t *testing.T) {
	const rpm, slowRated = math.Pi / 30, 1600 / (430 * math.Pi / 30)
	r := newRig(t, crane(t, "10t-two-speed"), nil, model.Start{})
	r.runOnStep("hoist", "forward", 0.5)
	r.run(0.02)
	near(t, "the slow winding's starting current", r.get("hoist.motor_current"), 23, 0.01)
	r.set("hoist.speed_ref", 0.51)
	r.run(2)
	near(t, "fast speed, empty", r.get("hoist.motor_speed"), 3000*rpm, 0.002)

	r.set("hoist.speed_ref", 0.5)
	peak, power := 0.0, 0.0
	r.watch(2, func() { peak, power = min(peak, r.get("hoist.motor_torque")), min(power, r.get("hoist.power")) })
	near(t, "slow speed, empty", r.get("hoist.motor_speed"), 500*rpm, 0.005)
	if peak > -1.2*2*slowRated || peak < -3*2*slowRated || power >= 0 {
		t.Errorf("peak of %g Nm and %g W, with a motoring breakdown of %g Nm", peak, power, 2*slowRated)
	}
	if residual := r.get("energy.residual"); math.Abs(residual) > 5 {
		t.Errorf("%g J are not accounted for", residual)
	}
}

func TestALoadSinksAgainstAWoundRotor(t *testing.T) {
	const k, ratedSlip, peak = 60, 0.045, 2.5
	c := crane(t, "5t", "hoist.drive", "{type: wound_rotor, steps: [60, 10, 1]}")
	r := newRig(t, c, nil, model.Start{Load: 5000, Hook: new(6.0), Sling: 2})
	r.runOnStep("hoist", "forward", 0)
	r.run(4)
	b := peak * c.Hoist.Motor.RatedTorque() / r.meanOf("hoist.motor_torque", 2)
	slip := k * ratedSlip * (peak + math.Sqrt(peak*peak-1)) * (b - math.Sqrt(b*b-1))
	if slip < 1.2 {
		t.Fatalf("a slip of %g hardly lowers", slip)
	}
	near(t, "speed by Kloss", r.meanOf("hoist.motor_speed", 2), (1-slip)*100*math.Pi/3, 0.01)
}
