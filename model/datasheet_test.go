package model_test

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"cranetwin/assets"
	"cranetwin/internal/input"
	"cranetwin/model"
)

// set reads overrides written "key=value; key=value".
func set(text string) (overrides []model.Override) {
	for item := range strings.SplitSeq(text, "; ") {
		key, value, _ := strings.Cut(item, "=")
		overrides = append(overrides, model.Override{Key: key, Value: value})
	}
	return overrides
}

func near(t *testing.T, name string, got, want, within float64) {
	t.Helper()
	if !(math.Abs(got-want) <= within) {
		t.Errorf("%s = %v, want %v", name, got, want)
	}
}

func TestDataSheetForms(t *testing.T) {
	c := load(t, write(t, t.TempDir(), "c.yaml", `extends: 5t
bridge: {span: 52'-6", motor: {starting_current: 450 %}}
hoist:
  rope: {diameter: 7/16"}
  motor: {starting_current: 5.4, starting_torque: 2.3, pull_up_torque: 100 lb-ft, breakdown_torque: 210 Nm}
`))
	m := c.Hoist.Motor
	const rated = 74.99447 // Nm: 7.5 kW at 955 rpm
	near(t, "span", c.Bridge.Span, 16.002, 1e-9)
	near(t, "rope", c.Hoist.Rope.Diameter, 0.0111125, 1e-9)
	near(t, "Ia in %", c.Bridge.Motor.StartingCurrent, 11.7, 1e-6)
	near(t, "Ia", m.StartingCurrent, 88.02, 1e-6)
	near(t, "Ma", m.StartingTorque, 2.3, 1e-6)
	near(t, "pull-up", m.PullUpTorque, 135.5818/rated, 1e-5)
	near(t, "breakdown", m.BreakdownTorque, 210/rated, 1e-5)

	again, err := model.DecodeCrane(model.OrdinaryForms(c.Source()))
	if err != nil || again.Hoist.Motor != m || again.Source().Get("hoist.motor.starting_current").Value != "88.02 A" {
		t.Errorf("the ordinary forms give %+v, %v", again, err)
	}
}

// The 20 t crane's three motors are rows of a maker's catalogue, with their part loads.
func TestPartLoadsFromFullLoad(t *testing.T) {
	catalogue := load(t, "20t")
	c := load(t, "20t", set("hoist.motor={efficiency: 90 %, power_factor: 0.86}; trolley.motor={efficiency: 0.89, power_factor: 79 %}; "+
		"bridge.motor={efficiency: 90 %, power_factor: 0.89}")...)
	for _, a := range model.Axes() {
		got, want := c.Train(a).Motor, catalogue.Train(a).Motor
		for i, within := range []float64{0.025, 0.015, 1e-9} {
			near(t, a.String()+" efficiency", got.Efficiency[i], want.Efficiency[i], within)
			near(t, a.String()+" power factor", got.PowerFactor[i], want.PowerFactor[i], 2*within)
		}
	}
}

func TestEveryProblemComesAtOnce(t *testing.T) {
	_, err := model.LoadCrane(write(t, t.TempDir(), "c.yaml", `extends: 5t
capacity: 5 m
supply: {voltge: 400 V, frequency: 50 Hz}
hoist:
  drum_ends: 3
  motor: {power: 7.5, starting_torque: 160 Nm, efficiency: 86}
  gears: [{pinon: 15, wheel: 58}, {wheel: 57}]
trolley:
  travel: [9 m, 1 m]
  motor: {poles: four, starting_current: 41}
bridge:
  girder:
`))
	var got []string
	for _, problem := range input.Problems(err) {
		placed, _ := errors.AsType[*input.Error](problem)
		got = append(got, placed.Key)
	}
	slices.Sort(got)
	want := "bridge.girder capacity hoist.falls hoist.gears.0.pinon hoist.gears.1 hoist.motor.efficiency hoist.motor.power " +
		"supply.voltge trolley.motor.poles trolley.motor.starting_current trolley.travel"
	if strings.Join(got, " ") != want {
		t.Errorf("%v\nwant one problem for each of %s", err, want)
	}
	if !strings.Contains(err.Error(), "with the keys mass, second_moment, modulus, load_share (") {
		t.Errorf("a missing group does not name its keys: %v", err)
	}
	if _, ok := errors.AsType[*input.Error](err); !ok || !strings.Contains(err.Error(), "c.yaml:9: trolley.travel:") {
		t.Errorf("the places are lost: %v", err)
	}
}

func TestSlipsOfTheHandGetOneWarning(t *testing.T) {
	for overrides, want := range map[string]string{
		"hoist.motor.power=30 kW":        "400 V and 16.3 A give 7.48 kW at this efficiency and power factor, not 30 kW",
		"hoist.motor.power=7.5 hp":       "not 5.59 kW",
		"hoist.motor.rated_current=28 A": "rated_current",
		"supply.frequency=60 Hz; trolley.motor.rated_speed=1680 rpm; bridge.motor.rated_speed=1710 rpm": `slip of 20 % at 60 Hz; if the row is for 50 Hz, write "rated_frequency`,
		"hoist.motor.rated_speed=720 rpm":                                                "check poles",
		"hoist.motor={rated_voltage: 230 V, rated_current: 28 A, starting_current: 5.4}": "174 % of its flux",
		"hoist.motor={rated_frequency: 60 Hz, rated_speed: 1155 rpm}":                    "120 % of its flux",
		"hoist.motor.starting_current=880 A":                                             "54 times",
		"hoist.motor={starting_current: 2, starting_torque: 400 %}":                      "takes more power",
		"hoist.motor.power_factor=[0.82, 0.8, 0.77]":                                     "the order",
		"hoist.motor.inertia=50 kg m2":                                                   "66.7 s",
		"hoist.motor={inertia: 0.05 lb-ft2}":                                             "check the unit",
		"hoist.gear_efficiency=45 %":                                                     "gear_back_efficiency, about -22 %",
		"hoist={gear_efficiency: 60 %, gear_back_efficiency: 90 %}":                      "swapped",
		"hoist.gears.0={pinion: 58, wheel: 15}":                                          "speeds up",
		"hoist.brake.torque=120 kgf m":                                                   "16 times",
		"hoist.rope.metal_area=121 mm2":                                                  "127 % of a circle",
		"hoist.rope.breaking_force=304 kN":                                               "one rope",
		"capacity=5 kg":                                                                  "heavier than the capacity",
		"bridge.mass=2000 kg":                                                            "3800 kg",
		"trolley.axle_diameter=40 cm":                                                    "no smaller",
		"bridge.adhesion=1.8":                                                            "steel on steel",
	} {
		if got := load(t, "5t", set(overrides)...).Warnings(); len(got) != 1 || !strings.Contains(got[0].Error(), want) {
			t.Errorf("%s: %v, want one warning with %q", overrides, got, want)
		}
	}
}

func TestSoundCranesGetNoWarning(t *testing.T) {
	files, _ := assets.Cranes.ReadDir("cranes")
	cranes := []*model.Crane{
		load(t, "5t", set("hoist={gear_efficiency: 45 %, gear_back_efficiency: -22 %}")...),
		load(t, "5t", set("hoist.motor={rated_speed: 850 rpm, power: 5.5 kW, rated_current: 13 A}")...),
		load(t, "5t", set("hoist.rope={diameter: 7 mm, metal_area: 77 mm2, breaking_force: 61 kN}")...),
		load(t, "20t", set("supply.frequency=60 Hz; hoist.motor.rated_frequency=50 Hz; trolley.motor.rated_frequency=50 Hz; bridge.motor.rated_frequency=50 Hz")...),
	}
	for _, file := range files {
		cranes = append(cranes, load(t, strings.TrimSuffix(file.Name(), ".yaml")))
	}
	for _, c := range cranes {
		if got := c.Warnings(); got != nil {
			t.Errorf("%s: %v", c.Name, got)
		}
	}
}

func TestRatedFrequency(t *testing.T) {
	const rpm = math.Pi / 30
	overrides := set("supply={voltage: 480 V, frequency: 60 Hz}; hoist.motor={rated_voltage: 400 V, rated_frequency: 50 Hz}")
	c := load(t, "5t", overrides...)
	near(t, "synchronous speed", c.SynchronousSpeed(model.Hoist)/rpm, 1200, 1e-9)
	near(t, "rated speed", c.Hoist.Motor.RatedSpeed/rpm, 1200-45, 1e-9)
	near(t, "rated torque", c.Hoist.Motor.RatedTorque(), 7500/(955*rpm), 1e-9)
	near(t, "rated voltage", c.Hoist.Motor.RatedVoltage, 480, 1e-9)
	near(t, "power as written", c.AsWritten().Hoist.Motor.Power, 7500, 0)

	c = load(t, "5t", append(overrides, set("hoist.drive.type=inverter")...)...)
	near(t, "synchronous speed on an inverter", c.SynchronousSpeed(model.Hoist)/rpm, 1000, 1e-9)
	near(t, "rated speed on an inverter", c.Hoist.Motor.RatedSpeed/rpm, 955, 1e-9)
}
