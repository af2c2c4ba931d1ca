package accept

import (
	"fmt"
	"maps"
	"math"
	"testing"
	"time"

	"cranetwin/internal/fieldio/wiring"
	"cranetwin/internal/report"
	"cranetwin/internal/testing/testenv"
	"cranetwin/plc"
	"cranetwin/scenarios"
	"cranetwin/sim"
)

func load(t testing.TB, options scenarios.Options, selectors ...string) []Case {
	t.Helper()
	cases, err := Load(selectors, nil, options)
	if err != nil {
		t.Fatal(err)
	}
	return cases
}

// try runs a case on a clone of a controller.
func try(t testing.TB, c *Case, controller plc.Controller) Outcome {
	t.Helper()
	if c.Scenario == nil {
		return skipped(c)
	}
	run, err := c.Scenario.NewRunWith(controller.Clone())
	if err != nil {
		t.Fatal(err)
	}
	return newTrial(c, run).finish(t.Context())
}

func wantAllPass(t *testing.T, cases []Case, controller plc.Controller) {
	t.Helper()
	for i := range cases {
		if o := try(t, &cases[i], controller); o.Verdict == report.Fail {
			t.Errorf("%s: %s", o.Name, o.Sentence)
		}
	}
}

// polled puts a controller behind a poll, as OpenPLC does: each poll reads the inputs and writes the
// outputs that were worked out from the previous poll's inputs.
type polled struct {
	inner       plc.Controller
	poll, phase time.Duration
	scanPerPoll bool // the program runs only once a poll

	in   sim.Inputs
	out  sim.Outputs
	read bool
}

func (p *polled) Scan(now time.Duration, in *sim.Inputs, out *sim.Outputs) error {
	due := now%p.poll == p.phase
	if due {
		p.in, *out, p.read = *in, p.out, true
	}
	if !p.read || p.scanPerPoll && !due {
		return nil
	}
	program, ok := p.inner.(interface {
		Tags() *wiring.Image
		ScanTags(time.Duration, *wiring.Image) error
	})
	if !ok {
		return p.inner.Scan(now, &p.in, &p.out)
	}
	tags := program.Tags()
	if due { // sim_time is as old as the sensors
		tags.StoreTime(now)
		tags.StoreInputs(&p.in)
	}
	err := program.ScanTags(now, tags)
	tags.LoadOutputs(&p.out)
	return err
}

func (p *polled) Clone() plc.Controller {
	clone := *p
	clone.inner = p.inner.Clone()
	return &clone
}

func (p *polled) SetNameplate(n plc.Nameplate) {
	p.inner.(interface{ SetNameplate(plc.Nameplate) }).SetNameplate(n)
}

// leisurely keeps the written rules in another style than the shipped controllers, and uses up most of
// each tolerance: fixed dwell times, debounced limits, a slow creep, speed from a window of samples,
// and one fault latch that switches the whole crane off. It is for inverters.
type leisurely struct {
	plate               plc.Nameplate
	on, wasStart        bool
	wasPowered          bool
	overload, stuckOpen bool
	since               map[string]time.Duration // when each timer's condition came true
	axes                [3]struct {
		dir, top    float64
		open        bool
		track       [41]float64
		trackFilled int
	}
}

func (c *leisurely) SetNameplate(n plc.Nameplate) { c.plate = n }

func (c *leisurely) Clone() plc.Controller {
	clone := *c
	clone.since = map[string]time.Duration{}
	maps.Copy(clone.since, c.since)
	return &clone
}

func (c *leisurely) Scan(now time.Duration, in *sim.Inputs, out *sim.Outputs) error {
	held := func(timer string, condition bool, seconds float64) bool {
		if _, running := c.since[timer]; !condition || !running {
			c.since[timer] = now
		}
		return condition && (now-c.since[timer]).Seconds() >= seconds
	}
	if in.Start && !c.wasStart && in.Lever == [3]float64{} {
		c.on, c.stuckOpen = true, false
	}
	c.wasStart = in.Start
	if !in.EstopOK || held("supply", c.on && !in.Powered, 0.5) || c.wasPowered && !in.Powered {
		c.on = false
	}
	c.wasPowered = in.Powered
	if held("heavy", in.LoadCell > c.plate.OverloadLimit, 1.5) {
		c.overload = true
	} else if held("off", in.LoadCell < 0.05*c.plate.Capacity && in.Lever[0] == 0, 0.5) {
		c.overload = false
	}
	slack := held("slack", in.LoadCell < -0.7*c.plate.HookBlock, 0.5)

	*out = sim.Outputs{Horn: in.Horn}
	for i, name := range []string{"h", "t", "b"} {
		a, s, plate, want := &c.axes[i], in.Axis[i], c.plate.Axis[i], in.Lever[i]
		up, down := held(name+"up", !s.ForwardLimitOK, 0.1), held(name+"down", !s.ReverseLimitOK, 0.1)
		switch {
		case want > 0 && (up || i == 0 && (c.overload || c.stuckOpen)), want < 0 && (down || i == 0 && slack):
			want = 0
		case want > 0 && !s.ForwardSlowOK, want < 0 && !s.ReverseSlowOK:
			want = math.Copysign(min(math.Abs(want), 0.05), want)
		}
		copy(a.track[1:], a.track[:])
		a.track[0], a.trackFilled = s.Encoder, a.trackFilled+1
		if !a.open || a.dir < 0 || s.Encoder > a.top {
			a.top = s.Encoder
		}
		wanted := want*a.dir > 0
		if a.trackFilled > len(a.track) && math.Abs(a.track[0]-a.track[40])/0.4 > 1.3*plate.RatedSpeed ||
			i == 0 && a.top-s.Encoder > 0.25*plate.RatedSpeed || a.dir != 0 && !s.DriveOK ||
			held(name+"torque", wanted && !s.TorqueProven, 2.3) || held(name+"shut", a.open && !s.BrakeOpen, 2) {
			c.on = false
		}
		c.stuckOpen = c.stuckOpen || i == 0 && held("open", !a.open && s.BrakeOpen, 1.5)
		proven, opened := held(name+"proven", wanted && s.TorqueProven, 0.2), held(name+"opened", a.open && s.BrakeOpen, 0.3)
		stopped, set := held(name+"stopped", !wanted, plate.RampDown+1), held(name+"set", !a.open && !s.BrakeOpen, 0.5)
		switch {
		case !c.on || !in.Powered:
			a.dir, a.open = 0, false
		case a.dir == 0 && want != 0:
			a.dir = math.Copysign(1, want)
		case proven:
			a.open = true
		case stopped && a.open:
			a.open = false
		case set && !wanted:
			a.dir = 0
		}
		out.Axis[i] = sim.AxisOutputs{Forward: a.dir > 0, Reverse: a.dir < 0, BrakeRelease: a.open}
		if opened && wanted {
			out.Axis[i].SpeedRef = math.Abs(want)
		}
	}
	out.MainContactor = c.on
	return nil
}

func TestSoundControllersPassAtAnyPoll(t *testing.T) {
	const ms = time.Millisecond
	for _, crane := range []string{"20t", "5t"} {
		cases := load(t, scenarios.Options{Crane: crane})
		controllers := map[string]plc.Controller{"builtin": plc.NewBuiltin(cases[0].Scenario.Crane, false), "crane.st": compile(t)}
		if crane == "20t" {
			controllers["leisurely"] = &leisurely{}
		}
		for name, controller := range controllers {
			for style, c := range map[string]plc.Controller{
				"direct":          controller,
				"poll 100 ms":     &polled{inner: controller, poll: 100 * ms, phase: 90 * ms},
				"one scan a poll": &polled{inner: controller, poll: 100 * ms, phase: 40 * ms, scanPerPoll: true},
			} {
				if name == "leisurely" && style == "one scan a poll" {
					continue // its speed window counts scans
				}
				t.Run(fmt.Sprintf("%s/%s/%s", crane, name, style), func(t *testing.T) {
					if crane != "20t" || style != "poll 100 ms" {
						testenv.Long(t)
					}
					t.Parallel()
					wantAllPass(t, cases, c)
				})
			}
		}
	}
}

func TestSuiteFitsOtherCranes(t *testing.T) {
	for name, c := range map[string]struct {
		crane string
		set   []string
	}{
		"one motion":         {"20t", []string{"controller.one_motion", "true", "controller.slow_speed", "10 %"}},
		"20 t on contactors": {"20t", []string{"hoist.drive.type", "contactor", "trolley.drive.type", "contactor", "bridge.drive.type", "contactor"}},
		"5 t on inverters":   {"5t", []string{"hoist.drive.type", "inverter", "trolley.drive.type", "inverter", "bridge.drive.type", "inverter"}},
		"fast and light":     {"20t", []string{"capacity", "8 t", "hoist.falls", "4", "hoist.drive.ramp_up", "1 s", "trolley.wheel_diameter", "300 mm", "bridge.wheel_diameter", "600 mm", "bridge.drive.ramp_up", "6 s", "bridge.drive.ramp_down", "5 s"}},
		"slow and heavy":     {"20t", []string{"capacity", "50 t", "hoist.falls", "16", "hoist.drum_diameter", "300 mm", "hoist.brake.release_delay", "1.2 s", "hoist.brake.set_delay", "300 ms", "hoist.overload_limit", "125 %"}},
		"high slip":          {"5t", []string{"hoist.motor", "{rated_speed: 780 rpm, power: 4.8 kW, rated_current: 13 A, efficiency: 70 %}"}},
		"worm gear":          {"20t", []string{"capacity", "8 t", "hoist", "{gear_efficiency: 45 %, gear_back_efficiency: -22 %}"}},
		"low lift":           {"20t", []string{"hoist.lift", "3 m", "hoist.hook_block", "60 kg"}},
		"high lift":          {"20t", []string{"hoist.lift", "60 m", "hoist.drive.ramp_up", "10 s", "hoist.drive.ramp_down", "6 s"}},
		"sharp ramps":        {"20t", []string{"hoist.drive.ramp_up", "0.5 s", "hoist.drive.ramp_down", "0.3 s", "trolley.drive.ramp_up", "0.4 s", "trolley.drive.ramp_down", "0.4 s", "controller.slow_speed", "50 %"}},
	} {
		t.Run(name, func(t *testing.T) {
			if name != "one motion" && name != "5 t on inverters" {
				testenv.Long(t)
			}
			t.Parallel()
			options := scenarios.Options{Crane: c.crane}
			for i := 0; i < len(c.set); i += 2 {
				options.Set = append(options.Set, scenarios.Override{Key: c.set[i], Value: c.set[i+1]})
			}
			cases := load(t, options)
			t.Run("builtin", func(t *testing.T) { wantAllPass(t, cases, plc.NewBuiltin(cases[0].Scenario.Crane, false)) })
			t.Run("crane.st", func(t *testing.T) { wantAllPass(t, cases, &polled{inner: compile(t), poll: 100 * time.Millisecond}) })
		})
	}
}

func BenchmarkSuite(b *testing.B) {
	for name, program := range map[string]string{"builtin": "", "crane.st": "crane"} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if err := Run(b.Context(), load(b, scenarios.Options{Program: program}), func(Outcome) error { return nil }); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
