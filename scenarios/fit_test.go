package scenarios_test

import (
	"errors"
	"math"
	"strings"
	"testing"
	"time"

	"cranetwin/internal/rigid/figures"
	"cranetwin/internal/testing/testenv"
	"cranetwin/plc"
	"cranetwin/scenarios"
	"cranetwin/sim"
)

const following = `
name: Lifts ${start.load} for ${CUSTOMER}
let: {test: 1.25 * capacity, twice: "${2 * test}"}
set: {hoist.brake.torque: "${2 * hoist.rated_torque}"}
start: {load: ${test}, hook: 80 %, trolley: 25 %}
duration: ${hoist.lift / 5 m/s}
events:
  - {at: 0 s, only_if: hoist.inverter, set: {pendant.horn: 1}}
expect:
  - {always: load_cell > capacity and load_cell < twice}
  - {only_if: ${hoist.inverter}, final: horn, near: 1}
`

func TestAScenarioFollowsItsCrane(t *testing.T) {
	s := parse(t, following)
	// 20t: 55 kW at 1450 rpm is 362.2 Nm; the trolley runs from 1.2 m to 10.8 m.
	if s.Name != "Lifts 25 t for ${CUSTOMER}" || s.Start.Load != 25000 || *s.Start.Hook != 8 || *s.Start.Trolley != 3.6 || s.Duration.Seconds() != 2 || int(s.Crane.Hoist.Brake.Torque) != 724 {
		t.Errorf("%s: %+v for %v", s.Name, s.Start, s.Duration)
	}
	if _, results := finish(t, s); len(results) != 2 {
		t.Errorf("%d checks on an inverter", len(results))
	} else {
		mustPass(t, results)
	}
	smaller, err := s.With(scenarios.Override{Key: "capacity", Value: "4 t"}, scenarios.Override{Key: "hoist.drive.type", Value: "contactor"})
	if err != nil {
		t.Fatal(err)
	}
	// What is stored holds the values, and no longer follows.
	stored, err := scenarios.Parse("stored.yaml", smaller.Bundle(), scenarios.Options{})
	if err != nil {
		t.Fatal(err)
	}
	if run, results := finish(t, stored); stored.Name != "Lifts 5 t for ${CUSTOMER}" || len(results) != 1 || len(run.Fired()) != 0 || !results[0].Passed {
		t.Errorf("%s: %+v", stored.Name, results)
	}
}

func TestAScenarioSaysWhyItDoesNotSuit(t *testing.T) {
	for text, want := range map[string]string{
		"only_if: capacity > 30 t\nneeds: more than ${capacity}":          "It needs more than 20 t.",
		"only_if: ${one_motion}\nstart: {hook: 99 m}":                     "It needs ${one_motion}, which is 0 for this crane.",
		"duration: 1 s\nexpect: [{only_if: one_motion, always: powered}]": "None of its checks applies to this crane.",
	} {
		s, err := scenarios.Parse("s.yaml", []byte(text), scenarios.Options{})
		if err == nil {
			err = s.Applies()
		}
		if unsuited, ok := errors.AsType[*scenarios.Unsuited](err); !ok || unsuited.Reason != want {
			t.Errorf("%q: %v, want %q", text, err, want)
		}
	}
}

func TestFaultyFormulasAreRefused(t *testing.T) {
	for text, want := range map[string]string{
		"start:\n  load: ${capacity + hoist.lift}":         "s.yaml:2: start.load: capacity is in t and hoist.lift is in m",
		"start:\n  load: ${hoist.lift}":                    "expected a mass",
		"start:\n  load: ${hoist.lift * start.load}":       "start.load depends on itself",
		"let:\n  a: b\n  b: a":                             "depends on itself",
		"let:\n  unused: 1 m + 1 s":                        "s.yaml:2: let.unused:",
		"let:\n  capacity: 1 t":                            "cannot be defined",
		"let:\n  powered: 1":                               "cannot be defined",
		"only_if: hoist.invertor":                          `did you mean "hoist.inverter"`,
		"needs: an inverter":                               "add only_if",
		"duration: ${hoist.position} s":                    "is not a numeric key",
		"events:\n- {when: load_cell > capcity, load: 1t}": `did you mean "capacity"`,
		"events:\n- {when: lod_cell > capacity, load: 1t}": `did you mean "load_cell"`,
	} {
		if _, err := scenarios.Parse("s.yaml", []byte(text), scenarios.Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: error %v, want %q", text, err, want)
		}
	}
}

func TestGeneratedFigures(t *testing.T) { testenv.Generated(t, "figures.md", figures.Reference()) }

func TestAConditionWithNoValueProvesNothing(t *testing.T) {
	for check, passes := range map[string]bool{
		`never: trolley.speed / bridge.speed > 2`:                                            false,
		`always: not (asin(hoist.position / 1 m) > 0 deg)`:                                   false,
		`never: hoist.position > sqrt(-1) * 1 m`:                                             false,
		`always: hoist.position < hoist.brake_distance`:                                      false, // the brake cannot stop the load
		`time_until: hoist.position / trolley.speed > 1 s, at_most: 1 s`:                     false,
		`never: trolley.speed / bridge.speed > 2 and bridge.speed > 0 m/s`:                   true,
		`always: bridge.speed == 0 m/s or trolley.speed / bridge.speed > 2`:                  true,
		`always: "if(bridge.speed > 0 m/s, trolley.speed / bridge.speed, 1) == 1"`:           true,
		`always: "min(hoist.brake_distance, 20 m) > hoist.position and abs(sway.x) < 1 deg"`: true,
	} {
		s := parse(t, "set: {hoist.brake.torque: 10 Nm}\nstart: {load: 100 %}\nduration: 10 ms\nexpect: [{"+check+"}]")
		if _, results := finish(t, s); results[0].Passed != passes {
			t.Errorf("%s: %+v", check, results[0])
		}
	}
}

func TestATravelRampWaitsForTheInverterAsWellAsTheBrake(t *testing.T) {
	_, results := finish(t, load(t, "bridge-start-stop-loaded", scenarios.Override{Key: "bridge.drive.proving_time", Value: "400 ms"}))
	mustPass(t, results)
}

func TestAVariableWithNoValueMeetsNoBound(t *testing.T) {
	run, err := parse(t, "duration: 0.1 s\nexpect: [{min: plc.x, at_least: 1}, {max: plc.x, at_most: 1}]").NewRunWith(notANumber{})
	if err != nil {
		t.Fatal(err)
	}
	results, err := run.Finish()
	if err != nil || results[0].Passed || results[1].Passed || !strings.Contains(results[0].Note, "no value") {
		t.Errorf("%+v, %v", results, err)
	}
}

type notANumber struct{}

func (notANumber) Scan(time.Duration, *sim.Inputs, *sim.Outputs) error { return nil }
func (c notANumber) Clone() plc.Controller                             { return c }
func (notANumber) Variables() []string                                 { return []string{"x"} }
func (notANumber) Variable(string) (func() float64, bool)              { return math.NaN, true }
