package model_test

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"cranetwin/model"
)

func load(t *testing.T, ref string, overrides ...model.Override) *model.Crane {
	t.Helper()
	c, err := model.LoadCrane(ref, overrides...)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func write(t *testing.T, dir, name, text string) string {
	t.Helper()
	path := filepath.Join(dir, name)
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// The figures are the original design's, recomputed by hand. testdata/crane-v1.yaml is frozen.
func TestDerivedFigures(t *testing.T) {
	for _, ref := range []string{"20t", "testdata/crane-v1.yaml"} {
		c := load(t, ref)
		for name, pair := range map[string][2]float64{
			"hook speed":         {c.RatedSpeed(model.Hoist) * 60, 10.13},
			"trolley speed":      {c.RatedSpeed(model.Trolley) * 60, 10.54},
			"bridge speed":       {c.RatedSpeed(model.Bridge) * 60, 20.32},
			"as-drawn speed":     {load(t, "20t-as-drawn").RatedSpeed(model.Hoist) * 60, 4.97},
			"tension at drum":    {24000 / 8 / c.Hoist.ReevingEfficiency(), 3223.2},
			"trolley resistance": {24000 * c.Trolley.Resistance(), 407.55},
			"girder deflection":  {16000 * 9.80665 * c.Compliance(6), 0.0299},
			"overload limit":     {c.Hoist.OverloadLimit, 1.1},
			"rotor inertia":      {c.Hoist.Motor.Inertia, 0.35},
		} {
			if math.Abs(pair[0]/pair[1]-1) > 0.001 {
				t.Errorf("%s: %s = %v, want %v", ref, name, pair[0], pair[1])
			}
		}
	}
}

func TestImpossibleCranesAreRefused(t *testing.T) {
	for _, c := range [][3]string{
		{"hoist.falls", "7", "multiple of drum_ends"},
		{"hoist.motor.rated_speed", "1500 rpm", "1500 rpm for 4 poles"},
		{"hoist.motor.poles", "3", "even"},
		{"hoist.motor.pull_up_torque", "200 %", "at most 190 %"},
		{"hoist.motor.inertia", "1 kg m2", "either gd2 or inertia"},
		{"hoist.gears", "[{pinion: 17}]", "both pinion and wheel"},
		{"hoist.gears.9.wheel", "40", "list of 4 items"},
		{"hoist.brake.torqe", "1 Nm", `--set: hoist.brake.torqe: unknown key "torqe"; did you mean "torque"?`},
		{"hoist.gear_efficiency", "120 %", "at most 100 %"},
		{"trolley.travel", "[10 m, 1 m]", "write [1 m, 10 m]"},
		{"trolley.travel", "[1 m, 13 m]", "leave the bridge"},
		{"bridge.limits.stop", "20 m", "cross"},
		{"bridge.girder.second_moment", "8.466e2 mm4", "exponent"},
		{"capacity", "-1 t", "above 0 t"},
	} {
		if _, err := model.LoadCrane("20t", model.Override{Key: c[0], Value: c[1]}); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("%s = %s: error %v, want %q", c[0], c[1], err, c[2])
		}
	}
}

func TestExtends(t *testing.T) {
	dir := t.TempDir()
	write(t, dir, "base.yaml", "extends: 5t\ncapacity: 3.2 t\n")
	c := load(t, write(t, dir, "mine.yaml", "extends: base.yaml\nhoist:\n  gears: [{ratio: 40}]\n"))
	if c.Capacity != 3200 || c.Hoist.Ratio() != 40 || c.Supply.Voltage != 400 {
		t.Errorf("%+v", c)
	}
	for text, want := range map[string]string{
		"extends: bad.yaml":                "extend itself",
		"extends: 20tt":                    `bad.yaml:1: extends: "20tt" is neither`,
		"version: 2\nnew_key: 1":           "newer cranetwin",
		"extends: 5t\nhoist:\n  lift: 7 s": "bad.yaml:3: hoist.lift:",
	} {
		if _, err := model.LoadCrane(write(t, dir, "bad.yaml", text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: error %v, want %q", text, err, want)
		}
	}
}

func TestHallStacksLoadsAndExtends(t *testing.T) {
	h, err := model.LoadHall("testdata/hall-v1.yaml")
	if err != nil {
		t.Fatal(err)
	}
	if got := [2]float64{h.Loads[0].At.Z, h.Loads[1].At.Z}; got != [2]float64{1, 1.5} {
		t.Errorf("bases at %v, want on the table at 1 m and on the first load at 1.5 m", got)
	}
	base, _ := filepath.Abs("testdata/hall-v1.yaml")
	more, err := model.LoadHall(write(t, t.TempDir(), "more.yaml", "extends: "+base+"\nobstacles: [{kind: person, at: [1 m, 1 m]}]"))
	if err != nil || len(more.Obstacles) != len(h.Obstacles)+1 || len(more.Loads) != len(h.Loads) {
		t.Errorf("%+v, %v", more, err)
	}
	same, err := model.LoadHall(write(t, t.TempDir(), "same.yaml", "extends: "+base+"\nobstacles:\n  # none of its own\n"))
	if err != nil || len(same.Obstacles) != len(h.Obstacles) {
		t.Errorf("an empty heading: %+v, %v", same, err)
	}
}

func ExampleLoadCrane() {
	crane, err := model.LoadCrane("20t", model.Override{Key: "hoist.falls", Value: "4"})
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Printf("%.1f m/min\n", 60*crane.RatedSpeed(model.Hoist))
	// Output: 20.3 m/min
}

func ExampleDrive_Traits() {
	for _, kind := range []model.DriveType{model.Inverter, model.Contactor} {
		drive := model.Drive{Type: kind}
		fmt.Println(kind, "holds a load with the brake open:", drive.Traits().HoldsAtRest)
	}
	// Output:
	// inverter holds a load with the brake open: true
	// contactor holds a load with the brake open: false
}
