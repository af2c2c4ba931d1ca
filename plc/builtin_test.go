package plc_test

import (
	"fmt"
	"testing"
	"time"

	"cranetwin/model"
	"cranetwin/plc"
	"cranetwin/scenarios"
	"cranetwin/sim"
)

// The acceptance suite tests the rules that every program must keep. These are the built-in controller's own.

func wantScenario(t *testing.T, text string, options scenarios.Options) {
	t.Helper()
	s, err := scenarios.Parse(t.Name(), []byte(text), options)
	if err != nil {
		t.Fatal(err)
	}
	run, err := s.NewRun()
	if err != nil {
		t.Fatal(err)
	}
	results, err := run.Finish()
	if err != nil || len(results) == 0 {
		t.Fatalf("%d results, error %v", len(results), err)
	}
	for _, r := range results {
		if !r.Passed {
			t.Errorf("%s: measured %g at %v, wanted %s. %s", r.Name, r.Measured, r.At, r.Wanted, r.Note)
		}
	}
}

func TestBuiltinBehaviour(t *testing.T) {
	for name, text := range map[string]string{
		"the ramp starts within two scans of proving and releasing": `
duration: 1 s
events: [{at: 0 s, set: {pendant.hoist: 100 %}}]
expect: [{time_until: hoist.speed_ref > 0 %, at_least: 490 ms, at_most: 520 ms}]`,
		"a held start button does not restart": `
duration: 3 s
events: [{at: 0.2 s, set: {pendant.start: 1}}, {at: 1 s, set: {pendant.estop: 1}}, {at: 1.5 s, set: {pendant.estop: 0}}]
expect: [{never: powered, from: 1.1 s}]`,
		"start resets a tripped drive, and the others work meanwhile": `
duration: 7 s
events:
  - {at: 0 s, set: {pendant.hoist: 100 %, pendant.bridge: 100 %}}
  - {at: 1 s, fault: hoist.drive_trip}
  - {at: 3 s, clear: hoist.drive_trip, set: {pendant.hoist: 0 %, pendant.bridge: 0 %}}
  - {at: 4 s, set: {pendant.start: 1}}
  - {at: 4.2 s, set: {pendant.start: 0, pendant.hoist: 100 %}}
expect:
  - {always: plc.drive_fault and bridge.speed > 0.1 m/s, from: 1.1 s, to: 3 s}
  - {always: hoist.speed > 0.05 m/s and not plc.drive_fault, from: 6 s}`,
		"an inverter reverses with the brake open": `
start: {load: 20 t}
duration: 6 s
events: [{at: 0 s, set: {pendant.hoist: -100 %}}, {at: 2 s, set: {pendant.hoist: 100 %}}]
expect: [{always: hoist.brake_open and hoist.torque_proven, from: 0.6 s}, {final: hoist.speed, at_least: 0.15 m/s}]`,
		"a contactor is not plugged": `
crane: 5t
duration: 7 s
events: [{at: 0 s, set: {pendant.bridge: 100 %}}, {at: 2 s, set: {pendant.bridge: -100 %}}]
expect: [{never: bridge.reverse and bridge.speed > 0.02 m/s}, {final: bridge.speed, at_most: -0.3 m/s}]`,
		"a lowering contactor stays in until the brake bites": `
set: {hoist.drive.type: contactor}
start: {load: 20 t}
duration: 5 s
events: [{at: 0 s, set: {pendant.hoist: -100 %}}, {at: 3 s, set: {pendant.hoist: 0 %}}]
expect: [{never: hoist.brake_open and not hoist.reverse}, {never: hoist.reverse, from: 3.13 s}, {never: plc.overspeed}]`,
		"a welded contactor cuts the supply": `
crane: 5t
duration: 3 s
events: [{at: 0 s, set: {pendant.hoist: 100 %}}, {at: 1 s, fault: hoist.welded_contactor, set: {pendant.hoist: 0 %}}]
expect: [{always: plc.welded_contactor and not powered, from: 1.7 s}]`,
		"a load on a stuck brake can be lowered, under the horn": `
start: {load: 20 t}
duration: 8 s
events:
  - {at: 0 s, set: {pendant.hoist: 100 %}}
  - {at: 1 s, fault: hoist.brake_stuck_open, set: {pendant.hoist: 0 %}}
  - {at: 4 s, set: {pendant.hoist: -50 %}}
expect: [{always: horn and plc.brake_fault, from: 3 s}, {final: hoist.motor_speed, near: -725 rpm, within: 2 %}]`,
		"a stuck encoder does not set the brake at speed": `
duration: 7 s
events: [{at: 0 s, fault: hoist.encoder.stuck, set: {pendant.hoist: 100 %}}, {at: 4 s, set: {pendant.hoist: 0 %}}]
expect: [{never: hoist.speed > 1 mm/s and not hoist.brake_open}, {final: hoist.brake_open, near: 0}]`,
		"noisy sensors cause no false alarm": `
start: {load: 20 t}
duration: 8 s
events:
  - {at: 0.1 s, fault: load_cell.noisy, value: 1500 kg, set: {pendant.hoist: 100 %}}
  - {at: 0 s, fault: hoist.encoder.noisy, value: 2 mm}
  - {at: 0 s, fault: hoist.brake_open.noisy}
expect: [{always: hoist.speed > 0.16 m/s, from: 4 s}]`,
		"the bypass key backs out of the final limit": `
start: {hook: 10.4 m, powered: false}
duration: 6 s
events:
  - {at: 0.2 s, set: {pendant.bypass: 1, pendant.start: 1}}
  - {at: 0.5 s, force: {hoist.forward_limit_ok: 1}, set: {pendant.start: 0, pendant.hoist: 100 %}}
  - {at: 2 s, set: {pendant.hoist: -100 %}}
expect: [{max: hoist.position, at_most: 10.401 m}, {final: hoist.final_limit_ok, near: 1}]`,
		"one motion hands over when the first has stopped": `
set: {controller.one_motion: true}
start: {load: 10 t}
duration: 6 s
events: [{at: 0 s, set: {pendant.bridge: 100 %}}, {at: 1 s, set: {pendant.hoist: 100 %}}, {at: 1.5 s, set: {pendant.bridge: 0 %}}]
expect: [{never: hoist.brake_open and bridge.brake_open}, {final: hoist.speed, at_least: 0.05 m/s}]`,
		"one motion leaves an empty hook free": `
set: {controller.one_motion: true}
duration: 2 s
events: [{at: 0 s, set: {pendant.bridge: 100 %, pendant.hoist: 100 %}}]
expect: [{always: hoist.brake_open and bridge.brake_open, from: 1 s}]`,
	} {
		t.Run(name, func(t *testing.T) { wantScenario(t, text, scenarios.Options{}) })
	}
}

func TestBuiltinLiftsTheRatedLoadAndRefusesMore(t *testing.T) {
	const lift = "start: {load: %g kg, slack: 0.6 m}\nduration: 24 s\nevents: [{at: 0 s, set: {pendant.hoist: 100 %%}}, %s]\nexpect: [%s]"
	for _, name := range []string{"20t", "5t"} {
		for _, drive := range []string{"inverter", "contactor"} {
			crane, err := model.LoadCrane(name)
			if err != nil {
				t.Fatal(err)
			}
			options := scenarios.Options{Crane: name, Set: []scenarios.Override{{Key: "hoist.drive.type", Value: drive}}}
			t.Run(name+" "+drive, func(t *testing.T) {
				wantScenario(t, fmt.Sprintf(lift, crane.Capacity,
					`{at: 11 s, set: {pendant.hoist: -100 %}}, {name: loose, at: 11 s, when: load_cell < 1 kg, delay: 0.5 s, set: {pendant.hoist: 0 %, pendant.hook: 1}}`,
					`{never: plc.overload}, {final: load.grounded, to: 11 s, near: 0}, {final: rigging.slung, near: 0}`), options)
				wantScenario(t, fmt.Sprintf(lift, 1.13*crane.Capacity, "{name: tripped, when: plc.overload}",
					`{always: plc.overload, from: tripped}, {change: load.z, at_most: 0.35 m}`), options)
			})
		}
	}
}

func healthyInputs() *sim.Inputs {
	axis := sim.AxisInputs{ForwardLimitOK: true, ReverseLimitOK: true, ForwardSlowOK: true, ReverseSlowOK: true, DriveOK: true}
	return &sim.Inputs{Powered: true, EstopOK: true, FinalLimitOK: true, LoadCell: 20000, Lever: [3]float64{1, 1, -1}, Axis: [3]sim.AxisInputs{axis, axis, axis}}
}

// scanner returns a function that scans once, with drives and brakes that answer at once.
func scanner(t testing.TB, c plc.Controller, in *sim.Inputs, out *sim.Outputs) func() {
	var now time.Duration
	return func() {
		if err := c.Scan(now, in, out); err != nil {
			t.Fatal(err)
		}
		now += 10 * time.Millisecond
		for a := range out.Axis {
			in.Axis[a].TorqueProven, in.Axis[a].BrakeOpen = out.Axis[a].Forward || out.Axis[a].Reverse, out.Axis[a].BrakeRelease
		}
	}
}

func poweredBuiltin(t testing.TB) plc.Controller {
	crane, err := model.LoadCrane("20t")
	if err != nil {
		t.Fatal(err)
	}
	return plc.NewBuiltin(crane, true)
}

func TestBuiltinScanAllocatesNothingAndClonesApart(t *testing.T) {
	c, in, out := poweredBuiltin(t), healthyInputs(), &sim.Outputs{}
	if n := testing.AllocsPerRun(100, scanner(t, c, in, out)); n != 0 || out.Axis[model.Hoist].SpeedRef != 1 {
		t.Errorf("%v allocations a scan; outputs %+v", n, out)
	}
	stopped := *in
	stopped.Estop = true
	scanner(t, c.Clone(), &stopped, &sim.Outputs{})()
	if scanner(t, c, in, out)(); !out.MainContactor {
		t.Error("stopping the clone stopped the original")
	}
}

func BenchmarkBuiltinScan(b *testing.B) {
	scan := scanner(b, poweredBuiltin(b), healthyInputs(), &sim.Outputs{})
	for b.Loop() {
		scan()
	}
}

// With 22 % slip the rated load sinks at about 150 % of rated speed. Three times that load runs away.
func TestAHighSlipHoistLowersAndItsRunawayIsCaught(t *testing.T) {
	for _, program := range []string{"", "crane"} {
		wantScenario(t, `
crane: 5t
set: {hoist.motor: {rated_speed: 780 rpm, power: 4 kW, rated_current: 11 A, efficiency: 68 %}}
start: {hook: 6 m, load: 5 t}
duration: 13 s
events: [{at: 0.1 s, set: {pendant.hoist: -100 %}}, {at: 10 s, load: 15 t}]
expect:
  - {always: powered and hoist.motor_speed < -1150 rpm, from: 2 s, to: 10 s}
  - {never: powered, from: 11.5 s}`, scenarios.Options{Program: program})
	}
}
