package compare

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"cranetwin/internal/mechanics/logfile"
	"cranetwin/internal/testing/testenv"
)

var brakeAndGears = []string{"hoist.brake.torque", "hoist.gear_efficiency"}

// The logs are simulated: the twin with other values, plus noise, on a clock that is not the scenario's.
func TestFitRecoversBrakeTorqueAndGearEfficiency(t *testing.T) {
	for i, c := range []struct{ torque, efficiency, noise float64 }{
		{270, 81, 1}, {420, 93, 2.5}, {230, 70, 1}, {300, 88, 0},
	} {
		t.Run(fmt.Sprint(c), func(t *testing.T) {
			if i > 0 {
				testenv.Long(t)
			}
			t.Parallel()
			changed := parse(t, lowering, brakeAndGears[0], fmt.Sprint(c.torque, " Nm"), brakeAndGears[1], fmt.Sprint(c.efficiency, " %"))
			path := logger{columns: drive(c.noise), every: 10, from: -1.234, offset: 1.234, seed: uint64(i)}.save(t, changed)
			r := compare(t, parse(t, lowering), path, Mapping{}, Options{Fit: brakeAndGears})
			for i, want := range []float64{c.torque, c.efficiency} {
				e := r.Fit[i]
				t.Logf("%s: %g, off by %.2f %%, standard error %.2g", e.Key, e.Value, 100*(e.Value/want-1), e.StandardError)
				if !near(e.Value, want, 0.03*want) || !near(e.Value, want, 5*e.StandardError) || e.StandardError > 0.03*want {
					t.Errorf("%s: got %g with a standard error of %g, want %g", e.Key, e.Value, e.StandardError, want)
				}
			}
			// What is left is the noise that was put in.
			speed := r.Signals[0]
			if noise := 30 * c.noise * math.Pi / 30; !near(speed.RMS, noise, 0.1*noise+0.05) || speed.Unfitted <= speed.RMS {
				t.Errorf("RMS error %g rad/s, %g before the fit; the noise is %g", speed.RMS, speed.Unfitted, noise)
			}
			if !near(r.Offset, 1.234, 0.01) {
				t.Errorf("offset %g", r.Offset)
			}
			pasted := parse(t, lowering+r.Overrides())
			if again := compare(t, pasted, path, Mapping{}, Options{Offset: &r.Offset}); again.Signals[0].RMS != speed.RMS {
				t.Errorf("the overrides give an RMS error of %g, the fit %g", again.Signals[0].RMS, speed.RMS)
			}
		})
	}
}

// A longer delay, a stronger brake and more inertia can nearly stand in for one another.
func TestFitFollowsAValleyOfSeveralKeys(t *testing.T) {
	t.Parallel()
	keys := []string{"hoist.brake.torque", "hoist.brake.set_delay", "hoist.inertia_factor", "hoist.gear_efficiency"}
	changed := parse(t, lowering, keys[0], "260 Nm", keys[1], "160 ms", keys[2], "1.5", keys[3], "78 %")
	r := compare(t, parse(t, lowering), logger{columns: drive(0.3), every: 2}.save(t, changed), Mapping{}, Options{Fit: keys})
	for i, want := range []float64{260, 160, 1.5, 78} {
		if e := r.Fit[i]; !near(e.Value, want, 0.03*want) {
			t.Errorf("%s: got %g, want %g", e.Key, e.Value, want)
		}
	}
}

func TestFitLeavesABrakeThatOnlyHolds(t *testing.T) {
	t.Parallel()
	raising := "start: {hook: 5 m, load: 20 t}\nduration: 3 s\nevents: [{at: 0.2 s, set: {pendant.hoist: 100 %}}]"
	path := logger{columns: drive(1), every: 10}.save(t, parse(t, raising, "hoist.gear_efficiency", "78 %"))
	r := compare(t, parse(t, raising), path, Mapping{}, Options{Fit: brakeAndGears})
	if len(r.Fit) != 1 || !near(r.Fit[0].Value, 78, 0.03*78) || !strings.Contains(strings.Join(r.Notes, ""), "hoist.brake.torque was not fitted") {
		t.Errorf("got %+v, %q", r.Fit, r.Notes)
	}
}

func TestFitOfAMassIsTheMeanOfItsWeighings(t *testing.T) {
	// 120, 122, 118 and 120 kN at 10 m/s2, less the hook block: 11.5 t. The RMS residual is
	// sqrt(2) kN, so the standard error is sqrt(2)/sqrt(4) kN, or 0.0707 t.
	path := save(t, "t [s],hoist.rope_force [kN]\n0,120\n1,122\n2,118\n3,120\n")
	r := compare(t, parse(t, hanging), path, Mapping{}, Options{Fit: []string{"start.load"}, Offset: new(0.0)})
	if e := r.Fit[0]; !near(e.Value, 11.5, 0.002) || !near(e.StandardError, math.Sqrt2/20, 0.001) || e.Start != 10 {
		t.Errorf("got %+v", e)
	}
}

func TestFitSaysWhatNotToTrust(t *testing.T) {
	path := save(t, "t [s],hoist.rope_force [kN]\n0,120\n0.1,122\n0.2,118\n")
	for note, keys := range map[string][]string{
		"trolley.brake.torque was not fitted":                         {"start.load", "trolley.brake.torque"},
		"start.load and hoist.hook_block have nearly the same effect": {"start.load", "hoist.hook_block"},
		"start.load ended at the edge of its range":                   {"start.load=1000..5000 kg"},
	} {
		r := compare(t, parse(t, hanging), path, Mapping{}, Options{Fit: keys, Offset: new(0.0)})
		if notes := strings.Join(r.Notes, "\n"); !strings.Contains(notes, note) || strings.Contains(r.Overrides(), "trolley") {
			t.Errorf("%v: want %q in:\n%s\n%s", keys, note, notes, r.Overrides())
		}
	}
}

func TestFitCanBeInterrupted(t *testing.T) {
	scenario := parse(t, lowering)
	log, err := Load(t.Context(), scenario, logger{columns: drive(1), every: 10}.save(t, scenario), logfile.Options{}, Mapping{})
	if err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	runs := 0
	_, err = Compare(ctx, scenario, log, Options{Fit: brakeAndGears, Progress: func() {
		if runs++; runs == 12 {
			cancel()
		}
	}})
	if !errors.Is(err, context.Canceled) || runs > 15 {
		t.Errorf("got %v after %d runs", err, runs)
	}
}

// The log is the closed form of a damped pendulum, with noise. The crane's file has no damping.
func TestFitFindsTheSwaysDamping(t *testing.T) {
	for _, ratio := range []float64{0.006, 0.025} {
		t.Run(fmt.Sprint(ratio), func(t *testing.T) {
			t.Parallel()
			scenario := parse(t, "start: {hook: 6 m, sway_x: 2 deg}\nduration: 40 s")
			w := math.Sqrt(scenario.Crane.Gravity / (scenario.Crane.Hoist.DrumHeight() - 6))
			damped, noise := w*math.Sqrt(1-ratio*ratio), rand.New(rand.NewPCG(1, 2))
			var log strings.Builder
			log.WriteString("time [s],sway.x [deg]\n")
			for i := range 800 {
				at := float64(i) / 20
				angle := 2 * math.Exp(-ratio*w*at) * (math.Cos(damped*at) + ratio*w/damped*math.Sin(damped*at))
				fmt.Fprintf(&log, "%g,%.4f\n", at, angle+0.02*noise.NormFloat64())
			}
			r := compare(t, scenario, save(t, log.String()), Mapping{}, Options{Fit: []string{"hoist.sway_damping"}})
			if len(r.Fit) != 1 || !near(r.Fit[0].Value, 100*ratio, 3*ratio) {
				t.Errorf("got %+v and %q, want %g %%", r.Fit, r.Notes, 100*ratio)
			}
			t.Log(r.Fit)
		})
	}
}
