package wiring_test

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"cranetwin/internal/fieldio/wiring"
	"cranetwin/internal/input"
	"cranetwin/internal/testing/testenv"
	"cranetwin/scenarios"
	"cranetwin/sim"
)

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// folder writes files, given as name and text, and returns the path of the first.
func folder(t testing.TB, files ...string) string {
	dir := t.TempDir()
	for i := 0; i < len(files); i += 2 {
		check(t, os.WriteFile(filepath.Join(dir, files[i]), []byte(files[i+1]), 0o600))
	}
	return filepath.Join(dir, files[0])
}

func warnings(t *testing.T) *testenv.Log {
	log := new(testenv.Log)
	input.OnWarning(func(err error) { fmt.Fprintln(log, err) })
	t.Cleanup(func() { input.OnWarning(func(error) {}) })
	return log
}

// rig is a run under test.
type rig struct {
	testing.TB
	*scenarios.Run
}

func start(t testing.TB, scenario string, options scenarios.Options) rig {
	t.Helper()
	s, err := scenarios.Parse("test.yaml", []byte(scenario), options)
	check(t, err)
	run, err := s.NewRun()
	check(t, err)
	return rig{t, run}
}

func (r rig) wait(ms int) {
	for range ms {
		check(r.TB, r.Tick())
	}
}

func (r rig) get(name string) float64 {
	r.Helper()
	probe, err := r.Probe(name)
	check(r, err)
	return probe.Read()
}

func (r rig) set(name string, value float64) {
	if tag, ok := strings.CutPrefix(name, "tag."); ok {
		r.Apply(scenarios.Action{Kind: scenarios.SetTag, Tag: tag, Value: value})
	} else {
		r.Apply(scenarios.Action{Kind: scenarios.Set, Signal: sim.MustLookup(name), Value: value})
	}
}

func (r rig) fault(kind scenarios.ActionKind, name string) {
	fault, err := sim.LookupFault(name)
	check(r, err)
	r.Apply(scenarios.Action{Kind: kind, Fault: fault})
}

func (r rig) near(name string, want, within float64) {
	r.Helper()
	if got := r.get(name); !(math.Abs(got-want) <= within) {
		r.Errorf("at %v %s is %g, want %g", r.State.Time(), name, got, want)
	}
}

func TestTheVersion1SampleLiftsToItsLimit(t *testing.T) {
	s, err := scenarios.Load("testdata/v1/buttons-lift.yaml", scenarios.Options{})
	check(t, err)
	bundled, err := scenarios.Parse("elsewhere/bundle.yaml", s.Bundle(), scenarios.Options{})
	check(t, err)
	for _, s := range []*scenarios.Scenario{s, bundled} {
		run, err := s.NewRun()
		check(t, err)
		results, err := run.Finish()
		if check(t, err); len(results) != 8 {
			t.Fatalf("%d results", len(results))
		}
		for _, result := range results {
			if !result.Passed {
				t.Errorf("%+v", result)
			}
		}
	}
}

const busyLift = `
start: {load: 80 %}
events:
  - {at: 0.2 s, set: {pendant.hoist: 73 %, pendant.trolley: -41 %, pendant.bridge: 100 %, pendant.horn: 1}}
  - {at: 2 s, set: {pendant.hoist: -100 %, pendant.trolley: 0 %}}
  - {at: 3 s, fault: bridge.drive_trip}
  - {at: 4.5 s, set: {pendant.estop: 1}}
`

func TestTheExportedStandardIsTheBuiltInOne(t *testing.T) {
	text, _ := wiring.Text("standard")
	told := warnings(t)
	for _, path := range []string{folder(t, "w.yaml", string(text)), folder(t, "w.yaml", "extends: standard\nname: the same")} {
		for _, crane := range []string{"20t", "32t-mill"} {
			want := start(t, busyLift, scenarios.Options{Crane: crane, Program: "crane"})
			got := start(t, busyLift, scenarios.Options{Crane: crane, Program: "crane", Wiring: path})
			for range 50 {
				want.wait(100)
				got.wait(100)
				for _, sig := range sim.Signals() {
					if a, b := want.State.Get(sig), got.State.Get(sig); a != b {
						t.Fatalf("%s at %v: %s is %v, want %v", crane, got.State.Time(), sig, b, a)
					}
				}
			}
			if got.get("bridge.starts") == 0 {
				t.Error("nothing has moved")
			}
		}
		w := start(t, busyLift, scenarios.Options{Wiring: path}).Scenario().Wiring()
		for _, a := range wiring.Standard().Tags {
			b := w.Role(a.Role)
			if b == nil || a.At != b.At || a.Modbus != b.Modbus || a.Type != b.Type || a.ForHMI != b.ForHMI || a.Output != b.Output {
				t.Errorf("%+v has become %+v", a, b)
			}
		}
	}
	if told.String() != "" {
		t.Error(told.String())
	}
}

func TestMistakesInAFileAreNamed(t *testing.T) {
	const drive = "outputs: {c: {}, s: {}}\ninputs: {z: {}}\ndrives: {hoist: {profile: profidrive, control_word: c, setpoint: s, status_word: z"
	for text, want := range map[string]string{
		"outputs:\n a: {modbus: 00001}\n b: {modbus: 000001}":                       "w.yaml:3: outputs.b: modbus: 000001 clashes with a on line 2",
		"outputs: {a: {modbus: 40001, type: real}, b: {modbus: 40002}}":             "40002 clashes with a on line 1, a real at 40001",
		"outputs: {a: {modbus: 40007}, b: {modbus: 40007.10}}":                      "40007.10 clashes with a",
		"outputs: {a: {modbus: 40007.1}, b: {modbus: 40007.01}}":                    "40007.01 clashes with a",
		"inputs: {a: {modbus: 40007.1, value: 1}}\noutputs: {b: {modbus: 40007.2}}": "either inputs or outputs",
		`outputs: {a: {at: "%QW4", type: int32}, b: {at: "%qw5"}}`:                  "%QW5 clashes with a",
		`outputs: {a: {node: "ns=2;i=5"}, b: {node: "ns=2;i=5"}}`:                   "node: ns=2;i=5 clashes",
		"extends: standard\noutputs: {lamp: {modbus: 00002}}":                       "clashes with the standard tag horn",
		"extends: standard\ninputs: {load_cell_hi: {value: 0}}":                     "half of the 32-bit standard tag load_cell",
		"inputs: {a: {value: 1}}\noutputs: {A: {}}":                                 "each tag needs its own",
		"outputs: {a: {modbus: 8}}":                                                 "write five or six digits",
		"outputs: {a: {modbus: 40000}}":                                             "counts from 1",
		"outputs: {a: {modbus: 465537}}":                                            "to 465536",
		"outputs: {a: {modbus: 465536, type: real}}":                                "takes two registers",
		"outputs: {a: {modbus: 40001.16}}":                                          "from .0 to .15",
		"outputs: {a: {modbus: 00001, type: int16}}":                                "is one bit",
		`outputs: {a: {at: "%IX0.0"}}`:                                              "goes the other way",
		`outputs: {a: {at: "%QX0.8"}}`:                                              "is not a program's address",
		`outputs: {a: {at: "%QW0", type: bool}}`:                                    "%QW0 cannot hold a bool",
		"outputs: {on: {}}":                                                         "cannot name a tag",
		"outputs: {step: {modbus: 00001, type: bool}}":                              "role: none",
		"inputs: {a: {}}":                                                    "has no value",
		"inputs: {a: {value: load_cell}}":                                    "load_cell is in kg, and this needs a plain number",
		"inputs: {a: {value: hoist.speed / (1 kg), type: real}}":             "needs a plain number",
		"inputs: {a: {value: hoist.motor_speed, type: real}}":                "is in rpm",
		"inputs: {a: {value: load_cell > 5 m}}":                              "they measure different things",
		"inputs: {a: {modbus: 10001, value: pendant.hoist}}":                 "is a quantity, not a condition",
		"inputs: {a: {value: capacity / (0.1 kg)}}":                          "goes above 32767, which overflows an int16",
		"inputs: {a: {value: powerd}}":                                       `did you mean "powered"`,
		"inputs: {a: {value: powered}}\npanel: {horn: a}":                    "a is an input tag",
		"outputs: {k_up: {}}\npanel: {hoist.forward: kup}":                   `did you mean "k_up"`,
		"outputs: {a: {}}\npanel: {hoist.froward: a}":                        `did you mean "hoist.forward"`,
		"outputs: {a: {}}\npanel: {powered: a}":                              "is not a controller output",
		"outputs: {a: {}}\npanel: {hoist.forward: a, hoist: {forward: a}}":   "twice",
		"outputs: {a: {modbus: 40001}}\npanel: {hoist.speed_ref: a * 1 m/s}": "needs a plain number",
		drive + "}}\npanel: {hoist.forward: 1}":                              "gives hoist.forward itself",
		drive + ", actual_speed: z}}":                                        "already has a value",
		drive + ", actual_speed: s}}":                                        "is not a tag under inputs",
		drive + ", ramp_bits: required}}":                                    "no use for this key",
		"outputs: {c: {}}\ndrives: {hoist: {control_word: c}}":               "needs a profile",
		"outputs: {c: {}}\ndrives: {crab: {brake: drive}}":                   "is not a motion",
		"extends: standard\ndesign: {waive: {28: why}}":                      "there is no rule",
		"extends: standard\ndesign: {waive: {7: ' '}}":                       "needs its reason",
		"extends: standard\ndesign: {notches: [50 %, 25 %]}":                 "from the slowest",
		"extends: other.yaml":                                                "in a circle",
		"extends: absent.yaml":                                               "absent.yaml",
		"version: 2":                                                         "format version 2",
		"name: empty":                                                        "has no tags",
	} {
		_, err := scenarios.Load("", scenarios.Options{Control: scenarios.Modbus, Wiring: folder(t, "w.yaml", text, "other.yaml", "extends: ./w.yaml")})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s\n got %v\nwant %s", text, err, want)
		}
	}
}

func TestAProgramThatDoesNotFitIsTold(t *testing.T) {
	const program = `PROGRAM p VAR big : DINT; speed : REAL; up : BOOL; raw : UINT; t : TIME; spare AT %QX9.0 : BOOL; x AT %ID0 : REAL; END_VAR
		%QX0.0 := up; END_PROGRAM`
	const lamp = "\n lamp: {at: \"%QX0.0\"}"
	for text, want := range map[string]string{
		"outputs:\n other: {at: \"%QX0.1\"}":                            "p.st:2:3: %QX0.0 is not in the wiring",
		"outputs:\n sped: {type: real}" + lamp:                          `w.yaml:2: outputs.sped: the program has no variable "sped" that can be wired; did you mean "speed"?`,
		"outputs:\n big: {}" + lamp:                                     `has the type DINT; write "type: int32"`,
		"outputs:\n t: {}" + lamp:                                       "no type of tag suits",
		"outputs:\n up: {type: int16}" + lamp:                           `write "type: bool"`,
		"inputs: {speed: {value: 1}}\noutputs:" + lamp:                  `write "type: real"`,
		"inputs: {up: {value: 2}}\noutputs:" + lamp:                     `write "type: bool"`,
		"inputs: {x: {at: \"%ID0\", value: 1}}\noutputs:" + lamp:        `has the type REAL; write "type: real"`,
		"inputs: {raw: {value: 1}}\noutputs:" + lamp:                    "negative to one is above 32767 to the other",
		"outputs:\n lost: {at: \"%QX1.0\"}" + lamp:                      "the program has nothing at %QX1.0",
		"outputs:" + lamp + "\npanel: {hoist.forward: lamp}":            "nothing drives hoist.brake_release",
		"outputs:" + lamp + "\npanel: {horn: lamp}":                     "nothing drives main_contactor",
		"outputs:" + lamp + "\npanel: {main_contactor: lamp}":           "the bridge's lever is moved, and nothing drives that motion",
		"outputs:" + lamp + "\npanel: {hoist.speed_ref: 50 + lamp}":     "leaves 0 to 100 %",
		"inputs: {big: {value: load_cell / (0.1 kg)}}\noutputs:" + lamp: "inputs.big.value: the value goes above 32767, which overflows an int16, so the PLC reads 32767",
		"inputs: {big: {value: pendant.hoist}}\noutputs:" + lamp:        "can only be -1, 0 or 1",
	} {
		told, path := warnings(t), folder(t, "w.yaml", text, "p.st", program)
		s, err := scenarios.Parse("s.yaml", []byte(busyLift+"duration: 0.3 s"), scenarios.Options{Wiring: path, Program: filepath.Join(filepath.Dir(path), "p.st")})
		if err == nil {
			run, err := s.NewRun()
			check(t, err)
			_, err = run.Finish()
			check(t, err)
		}
		if got := fmt.Sprintln(err, told.String()); !strings.Contains(got, want) {
			t.Errorf("%s\n got %swant %s", text, got, want)
		}
	}
}

func TestTagsReachVariablesOfEveryType(t *testing.T) {
	path := folder(t, "w.yaml", `
extends: base.yaml
inputs:
  '"Load cell"': {value: load_cell / (1 kg), type: real}
  io.level[2]: {value: -300}
  status.3: {value: estop_ok}
  pair: {at: "%IW4", type: int32, value: 70000}
  gone: null
outputs:
  tonnes: {type: real}
  sum: {at: "%QD2"}
  cmd: {type: uint16}
  lamp:
panel: {horn: cmd.15 and not cmd.0 and lamp}
`, "base.yaml", "inputs: {gone: {value: 1}, pair: {value: 5}}", "p.st", `
TYPE Rack : STRUCT level : ARRAY[1..2] OF DINT; END_STRUCT; END_TYPE
PROGRAM p
  VAR Load_cell : LREAL; io : Rack; status, cmd : WORD; tonnes : REAL; lamp : BOOL; sum AT %QD2 : DINT; hi AT %IW4 : INT; lo AT %IW5 : UINT; END_VAR
  tonnes := LREAL_TO_REAL(Load_cell / 1000.0);
  sum := io.level[2] + INT_TO_DINT(hi) * 65536 + UINT_TO_DINT(lo);
  cmd := SHL(status, 12);
  lamp := TRUE;
END_PROGRAM`)
	r := start(t, "start: {load: 12.5 t}", scenarios.Options{Wiring: path, Program: filepath.Join(filepath.Dir(path), "p.st")})
	r.wait(20)
	r.near("tag.tonnes", 12.5, 1e-3)
	r.near("tag.sum", 69700, 0)
	r.near("tag.cmd", 0x8000, 0)
	r.near("horn", 1, 0)
}

func TestNamesThatTheStandardAlsoHas(t *testing.T) {
	path := folder(t, "w.yaml", `
extends: standard
inputs:
  hoist_position: {at: "%IW0", value: hoist.position / (1 cm)}  # a word, though the HMI's tag of this name has two
  trolley_position: {at: "%ID0"}
  healthy: {value: estop_ok}
outputs:
  step: {at: "%QW0"}
  hoist_speed: {at: "%QW1"}
panel: {hoist.speed_ref: step / 4}
`, "half.yaml", `{extends: w.yaml, inputs: {load_cell: {at: "%IW2", value: load_cell / (1 kg)}}}`, "p.st", `
PROGRAM p VAR h AT %IW0 : INT; y AT %ID0 : DINT; weight AT %IW2 : INT; step AT %QW0 : INT; healthy AT %IX7.0 : BOOL; END_VAR
  IF healthy THEN step := 3; END_IF;
END_PROGRAM`)
	options := scenarios.Options{Wiring: path, Program: filepath.Join(filepath.Dir(path), "p.st")}
	r := start(t, "start: {hook: 5 m, trolley: 4 m}", options)
	r.wait(1)
	r.near("plc.h", 500, 0)
	r.near("plc.y", 40000, 0)
	r.near("hoist.speed_ref", 0.75, 0)
	options.Wiring = filepath.Join(filepath.Dir(path), "half.yaml")
	if _, err := scenarios.Load("", options); err == nil || !strings.Contains(err.Error(), "the program has only one of them") {
		t.Errorf("got %v", err)
	}
}

func TestOddButLawfulInput(t *testing.T) {
	told := warnings(t)
	path := folder(t, "w.yaml", `
outputs: {Geschwindigkeit: {type: real}, Tür zu: {at: "%QX0.0"}}
panel: {main_contactor: Tür_zu, horn: Geschwindigkeit != 0}
design: {notches: [1, 25, 100], waive: {S1: none, 12: none}}
`, "p.st", `PROGRAM p VAR Geschwindigkeit AT %Q* : REAL; door AT %QX0.0 : BOOL := TRUE; forgotten AT %I* : BOOL; minus : REAL := -1.0; END_VAR
Geschwindigkeit := SQRT(minus); END_PROGRAM`)
	r := start(t, "{}", scenarios.Options{Wiring: path, Program: filepath.Join(filepath.Dir(path), "p.st")})
	r.wait(1)
	r.near("powered", 1, 0)
	if r.near("horn", 0, 0); !math.IsNaN(r.get("plc.Geschwindigkeit")) {
		t.Error("the output is a number")
	}
	if notches := fmt.Sprint(r.Scenario().Wiring().Design.Notches); notches != "[0.01 0.25 1]" || !strings.Contains(told.String(), "not connected: forgotten\n") {
		t.Error(notches, told.String())
	}
}

func TestAProgramWithNoneOfTheAddressesIsRefused(t *testing.T) {
	if _, err := scenarios.Load("", scenarios.Options{Wiring: buttons.Wiring, Program: drives.Program}); err == nil || !strings.Contains(err.Error(), "nothing is connected") {
		t.Errorf("got %v", err)
	}
}

func TestAScenarioThatGoesRoundThePanelSaysSo(t *testing.T) {
	told := warnings(t)
	r := start(t, "control: direct\nevents: [{at: 0 s, set: {main_contactor: 1}}]", scenarios.Options{Wiring: buttons.Wiring})
	r.wait(20)
	if r.near("tag.line_on", 1, 0); !strings.Contains(told.String(), "does not test the panel") {
		t.Errorf("told: %s", told)
	}
}

var buttons = scenarios.Options{Wiring: "testdata/v1/buttons.yaml", Program: "testdata/v1/buttons.st"}

func TestAnInverterWithNoReferenceRunsAtItsRatedSpeed(t *testing.T) {
	r := start(t, "start: {hook: 2 m}", buttons)
	r.near("hoist.speed_ref", 0, 0)
	r.set("pendant.hoist", 0.5)
	r.wait(5000)
	r.near("hoist.speed", r.Scenario().Crane.RatedSpeed(0), 1e-3)
}

func TestThePanelNeedsNoPLC(t *testing.T) {
	r := start(t, "start: {powered: true}", scenarios.Options{Wiring: buttons.Wiring, Control: scenarios.Modbus})
	r.wait(103)
	r.near("powered", 1, 0)
	r.fault(scenarios.Inject, "supply_loss") // between two scans
	r.wait(2)
	r.fault(scenarios.Clear, "supply_loss")
	r.wait(100)
	r.near("powered", 0, 0)
	r.set("pendant.start", 1)
	r.wait(1)
	r.near("powered", 1, 0)
}

func TestTheBuiltInControllerNeedsTheStandardTags(t *testing.T) {
	if _, err := scenarios.Load("", scenarios.Options{Wiring: buttons.Wiring}); err == nil || !strings.Contains(err.Error(), "--program") {
		t.Errorf("got %v", err)
	}
	// Its outputs then pass through the panel.
	r := start(t, "start: {hook: 5 m}", scenarios.Options{Wiring: folder(t, "w.yaml", "extends: standard\npanel: {hoist.speed_ref: hoist_speed_ref / 20000}")})
	r.set("pendant.hoist", 1)
	r.wait(1000)
	r.near("hoist.speed_ref", 0.5, 0)
	// A wiring with no outputs only shows the crane.
	r = start(t, "start: {hook: 5 m}", scenarios.Options{Wiring: folder(t, "w.yaml", "inputs: {up: {value: hoist.forward}}")})
	r.set("pendant.hoist", 1)
	r.wait(100)
	r.near("tag.up", 1, 0)
}

var drives = scenarios.Options{Wiring: "testdata/v1/drives.yaml", Program: "testdata/v1/drives.st"}

func TestAWiringTellsTheSuiteWhatItIs(t *testing.T) {
	w := start(t, "{}", drives).Scenario().Wiring()
	if d := w.Design; d.StartHold != time.Second || fmt.Sprint(d.Notches) != "[0.1 0.5 1]" || d.Waive["S2"] == "" || d.Waive["7"] == "" {
		t.Errorf("%+v", d)
	}
	for name, want := range map[string]wiring.Driver{"main_contactor": wiring.HardWired, "hoist.brake_release": wiring.ByDrive, "bridge.forward": wiring.Undriven} {
		if got := w.Driver(sim.MustLookup(name)); got != want {
			t.Errorf("%s: %v", name, got)
		}
	}
	for name, want := range map[string]bool{"pendant.hoist": true, "hoist.motor_speed": true, "hoist.drive_ok": true, "load_cell": false, "estop_ok": false} {
		if w.Sees(sim.MustLookup(name)) != want {
			t.Errorf("%s: seen is not %v", name, want)
		}
	}
}

func TestACloneGoesItsOwnWayAndATickAllocatesNothing(t *testing.T) {
	r := start(t, "start: {hook: 5 m, load: 10 t}", drives)
	r.set("pendant.hoist", 1)
	r.wait(150) // in the middle of the brake sequence
	same, other := rig{t, r.Clone()}, rig{t, r.Clone()}
	other.set("pendant.hoist", 0)
	other.wait(1100)
	if n := testing.AllocsPerRun(10, func() { r.wait(100) }); n != 0 {
		t.Errorf("%v allocations", n)
	}
	if same.wait(1100); same.get("hoist.position") != r.get("hoist.position") || r.get("hoist.speed") < 0.01 || other.get("hoist.brake_open") != 0 {
		t.Errorf("the hook is at %v, and in the clones at %v and %v", r.get("hoist.position"), same.get("hoist.position"), other.get("hoist.position"))
	}
}

func BenchmarkTick(b *testing.B) {
	text, _ := wiring.Text("standard")
	for name, options := range map[string]scenarios.Options{
		"standard": {Program: "crane"}, "exported": {Program: "crane", Wiring: folder(b, "w.yaml", string(text))}, "buttons": buttons, "drives": drives,
	} {
		b.Run(name, func(b *testing.B) {
			r := start(b, "start: {hook: 5 m, load: 10 t}", options)
			for b.Loop() {
				_ = r.Tick()
			}
		})
	}
}

func TestGeneratedKeys(t *testing.T) {
	testenv.Generated(t, "wiring-keys.md", wiring.KeyTable())
}
