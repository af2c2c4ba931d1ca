package sim_test

import (
	"math"
	"testing"

	"cranetwin/model"
	"cranetwin/sim"
)

// asleepBesideAwake returns a crane that has fallen asleep, and the same one kept awake.
func asleepBesideAwake(t *testing.T, c *model.Crane, start model.Start) (sleeper, waker rig) {
	t.Helper()
	sleeper, waker = newRig(t, c, nil, start), newRig(t, c, nil, start)
	waker.KeepAwake()
	waker.run(sleeper.until(120, sleeper.Asleep))
	if waker.Asleep() {
		t.Fatal("the crane that is kept awake sleeps")
	}
	return sleeper, waker
}

// agree steps two cranes side by side. Each signal must agree to a millionth of its size, or of a newton's worth.
func agree(a, b rig, seconds float64) {
	a.t.Helper()
	for range int(seconds * 10) {
		a.run(0.1)
		b.run(0.1)
		for _, sig := range sim.Signals() {
			floor := map[string]float64{"N": 1e4, "Nm": 1e3, "kg": 1e3, "J": 1e3}[sig.Unit()] + 1
			if x, y := a.Get(sig), b.Get(sig); math.Abs(x-y) > 1e-6*(math.Abs(y)+floor) {
				a.t.Fatalf("at %v, %s is %v after sleep, and %v without", a.Time(), sig, x, y)
			}
		}
	}
}

func TestACraneAtRestSleepsAndWakesAsIfItHadNot(t *testing.T) {
	starts := map[string]func(*model.Crane) model.Start{
		"empty":    func(*model.Crane) model.Start { return model.Start{} },
		"hanging":  func(c *model.Crane) model.Start { return model.Start{Load: c.Capacity, MotorTemperature: new(90.0)} },
		"standing": func(c *model.Crane) model.Start { return model.Start{Load: c.Capacity / 2, Slack: new(0.02)} },
	}
	for _, name := range []string{"20t", "10t-two-speed", "32t-mill"} {
		for pose, start := range starts {
			t.Run(name+"/"+pose, func(t *testing.T) {
				c := crane(t, name)
				sleeper, waker := asleepBesideAwake(t, c, start(c))
				agree(sleeper, waker, 5)
				for _, r := range []rig{sleeper, waker} {
					r.drive(model.Hoist, 1)
				}
				agree(sleeper, waker, 2)
			})
		}
	}
}

func TestEveryFaultAndCommandActsOnASleepingCrane(t *testing.T) {
	c := crane(t, "32t-mill")
	sleeper, waker := asleepBesideAwake(t, c, model.Start{Load: c.Capacity})
	changes := map[string]func(*sim.State){"a new mass": func(s *sim.State) { s.SetLoadMass(c.Capacity + 1) }}
	for _, f := range sim.Faults() {
		changes[f.Name()] = func(s *sim.State) { s.Inject(f, 0) }
	}
	for _, sig := range sim.Signals() {
		if sig.Kind() == sim.Output || sig.Kind() == sim.Operator {
			changes[sig.Name()] = func(s *sim.State) { s.Set(sig, 1-s.Get(sig)) }
		}
	}
	for name, change := range changes {
		t.Run(name, func(t *testing.T) {
			a, b := rig{new(*sleeper.State), t}, rig{new(*waker.State), t}
			change(a.State)
			change(b.State)
			agree(a, b, 0.8)
		})
	}
}

func TestTheBounceOfAStopDiesAwayIntoSleep(t *testing.T) {
	r := newRig(t, crane(t, "20t"), nil, model.Start{Load: 20000})
	r.drive(model.Hoist, 1)
	r.run(3)
	r.set("main_contactor", 0)
	r.set("hoist.forward", 0)
	r.until(120, r.Asleep)
	c := r.Crane()
	if got, want := r.get("hoist.rope_force"), (20000+c.Hoist.HookBlock)*c.Gravity; math.Abs(got/want-1) > 1e-7 {
		t.Errorf("the rope is left with %v N, and the weight is %v N", got, want)
	}
}

func TestWhatStillMovesDoesNotSleep(t *testing.T) {
	swinging := newRig(t, crane(t, "20t"), nil, model.Start{Load: 20000, SwayX: 1e-6})
	fading := newRig(t, crane(t, "20t"), nil, model.Start{Load: 1000, BrakeTemperature: new(crane(t, "20t").Hoist.Brake.FadeStart + 50)})
	for name, r := range map[string]rig{"a swing of a few micrometres": swinging, "a brake that recovers from fade": fading} {
		r.watch(20, func() {
			if r.Asleep() {
				t.Fatalf("%s fell asleep at %v", name, r.Time())
			}
		})
	}
}
