package estimate_test

import (
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"cranetwin/internal/input"
	"cranetwin/internal/mechanics/estimate"
	"cranetwin/internal/testing/testenv"
	"cranetwin/model"
	"cranetwin/model/units"
)

const rpm = math.Pi / 30

var tenTonnes = size(10, 18, 8)

func with(settings ...string) []string { return slices.Concat(tenTonnes, settings) }

func attempt(from string, settings ...string) ([]byte, error) {
	var overrides []model.Override
	for _, setting := range settings {
		key, value, _ := strings.Cut(setting, "=")
		overrides = append(overrides, model.Override{Key: key, Value: value})
	}
	sheet, err := estimate.Sheet(from, overrides...)
	if err != nil {
		return nil, err
	}
	return estimate.New(sheet)
}

func save(t *testing.T, data []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "crane.yaml")
	if err := os.WriteFile(path, data, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// build sizes a crane, and opens the file as any other command would.
func build(t *testing.T, from string, settings ...string) (path string, crane *model.Crane) {
	t.Helper()
	text, err := attempt(from, settings...)
	if err != nil {
		t.Fatal(err)
	}
	path = save(t, text)
	if crane, err = model.LoadCrane(path); err != nil {
		t.Fatal(err)
	}
	return path, crane
}

func wantNear(t *testing.T, name string, got, want, share float64) {
	t.Helper()
	if !(math.Abs(got/want-1) <= share) {
		t.Errorf("%s = %.5g, want %.5g", name, got, want)
	}
}

func values(n *input.Node, prefix string) (paths []string) {
	for i, key := range n.Keys {
		if n.Items[i].Kind == input.Map {
			paths = append(paths, values(n.Items[i], prefix+key+".")...)
		} else {
			paths = append(paths, prefix+key)
		}
	}
	return paths
}

func TestEveryValueIsGivenOrListedAsAssumed(t *testing.T) {
	_, crane := build(t, "", with("hoist.speed=5 m/min", "duty=2m", "hoist.motor.power=15 kW")...)
	given := []string{"version", "name", "assumed", "capacity", "bridge.span", "hoist.lift", "design.hoist.speed", "design.group", "hoist.motor.power"}
	for _, path := range values(crane.Source(), "") {
		if slices.Contains(crane.Assumed(), path) == slices.Contains(given, path) {
			t.Errorf("%s is both or neither of given and assumed", path)
		}
	}
}

func TestTheRestIsSizedAroundWhatIsGiven(t *testing.T) {
	for _, settings := range testenv.Sample([][]string{
		{"hoist.speed=12 m/min", "trolley.speed=30 m/min", "bridge.speed=63 m/min"},
		{"bridge.span=5 m", "hoist.lift=3 m", "hoist.speed=16 m/min", "trolley.speed=30 m/min"},
		{"capacity=100 t", "hoist.speed=5 m/min"},
		{"capacity=18 t", "bridge.span=6 m", "bridge.speed=56 m/min"},
		{"hoist.motor.power=4 kW"},
		{"hoist.motor.power=30 kW", "hoist.drive.type=contactor"},
		{"hoist.brake.torque=60 Nm"},
		{"hoist.rope.diameter=10 mm"},
		{"hoist.rope.breaking_force=200 kN", "hoist.falls=3"},
		{"hoist.drum_ends=2", "hoist.drum_diameter=200 mm"},
		{"hoist.gears=[{pinion: 15, wheel: 75}, {ratio: 18}]", "hoist.speed=4 m/min"},
		{"hoist.gears.0.ratio=120", "bridge.gears=[{ratio: 25}]", "bridge.speed=40 m/min"},
		{"hoist.motor={rated_speed: 1170 rpm, rated_current: 27 A}"},
		{"hoist.motor={gd2: 0.5 kg m2, rated_frequency: 50 Hz, rated_voltage: 400 V}", "supply={voltage: 480 V, frequency: 60 Hz}", "hoist.drive.type=contactor", "hoist.speed=6 m/min"},
		{"trolley.motor.power=0.55 kW", "bridge.motor.power=1.1 kW"},
		{"bridge.girder.load_share=100 %", "bridge.mass=7 t", "trolley.mass=800 kg"},
		{"bridge.girder.second_moment=3e9 mm4", "bridge.wheel_diameter=400 mm", "bridge.adhesion=0.12"},
		{"duty=CMAA F", "ambient=45 degC", "criteria.holding_brake=200 %"},
		{"hoist.rope.mass=0.6 kg/m", "hoist.motor.duty_factor=25 %", "hoist.gear_idle_torque=5 Nm", "bridge.gear_idle_torque=1 Nm"},
		{"hoist.drive.resistor={resistance: 80 ohm, power: 2 kW}", "bridge.drive.resistor={resistance: 600 ohm, power: 0.1 kW}"},
	}, 4) {
		t.Run(strings.Join(settings, ","), func(t *testing.T) {
			t.Parallel()
			_, crane := build(t, "", with(settings...)...)
			for _, setting := range settings {
				key, text, _ := strings.Cut(setting, "=")
				value, _ := input.ParseValue("", key, text)
				if a := slices.Index([]string{"hoist.speed", "trolley.speed", "bridge.speed"}, key); a >= 0 {
					speed, _ := units.Parse(text, "m/s")
					wantNear(t, key, crane.RatedSpeed(model.Axis(a)), speed, 0.01)
				} else if kept := crane.Source().Get(key); key != "duty" && kept.Merge(value).Inline() != kept.Inline() {
					t.Errorf("%s became %s", setting, kept.Inline())
				}
			}
			wantSound(t, "", with(settings...)...)
		})
	}
}

func TestASheetInItsOwnForms(t *testing.T) {
	_, c := build(t, save(t, []byte(`
name: "Bay 2: the #1 crane"
capacity: 15 short tons
duty: CMAA Class D
bridge.span: 60'-6"
trolley: {speed: 70 fpm, mass: }
hoist:
  lift: 30 ft
  speed: 20 ft/min
  rope: {diameter: 1/2 in}
  brake: {torque: 150 lb-ft}
  motor: {power: 25 hp, rated_speed: 1750 rpm, starting_current: 6.5, breakdown_torque: 280 Nm, efficiency: 91 %, power_factor: 0.85}
assumed: [hoist.brake.torque]
`)))
	m := c.Hoist.Motor
	current := 25 * 745.7 / (math.Sqrt(3) * 460 * 0.91 * 0.85)
	for name, pair := range map[string][2]float64{
		"capacity": {c.Capacity, 30000 * 0.45359237}, "span": {c.Bridge.Span, 60.5 * 0.3048}, "rope": {c.Hoist.Rope.Diameter, 0.0127},
		"brake": {c.Hoist.Brake.Torque, 203.37}, "hook speed": {c.RatedSpeed(model.Hoist), 0.1016}, "trolley speed": {c.RatedSpeed(model.Trolley), 0.3556},
		"frequency": {c.Supply.Frequency, 60}, "poles": {float64(m.Poles), 4}, "current": {m.RatedCurrent, current},
		"starting current": {m.StartingCurrent, 6.5 * current}, "breakdown": {m.BreakdownTorque, 280 / (25 * 745.7 / (1750 * rpm))},
		"duty factor": {c.Criteria.DutyFactor, 0.5},
	} {
		wantNear(t, name, pair[0], pair[1], 0.005)
	}
	if c.Name != "Bay 2: the #1 crane" || !slices.Contains(c.Assumed(), "hoist.brake.torque") || !slices.Contains(c.Assumed(), "trolley.mass") {
		t.Errorf("%q assumes %v", c.Name, c.Assumed())
	}
}

func TestAWholeCraneComesOutAsItWentIn(t *testing.T) {
	first, _ := attempt("", tenTonnes...)
	if again, err := attempt(save(t, first)); err != nil || string(again) != string(first) {
		t.Errorf("%v\n%s", err, again)
	}
}

func TestDutiesGoByAnyOfTheirNames(t *testing.T) {
	for name, group := range map[string]string{"m3": "M3", "ISO M7": "M7", "2m": "M5", "FEM 1Am": "M4", "1 Bm": "M3", "CMAA C": "M5", "cmaa-e": "M7", "3m / M6": "M6", "2m (M5)": "M5"} {
		if _, crane := build(t, "", with("duty="+name)...); crane.Source().Get("design.group").Value != group {
			t.Errorf("%s is not taken as %s", name, group)
		}
	}
}

func TestWhatCannotBeIsRefused(t *testing.T) {
	for want, settings := range map[string][]string{
		"3 problems":                      nil,
		"--set 'hoist.lift=8 m'":          tenTonnes[:2],
		`did you mean "capacity"`:         {"capcity=10 t"},
		`did you mean "speed"`:            with("hoist.sped=5 m/min"),
		`did you mean "duty"`:             with("dutty=M5"),
		"is not a duty":                   with("duty=M9"),
		"two duties, M5 and M6":           with("duty=2m/M6"),
		"contradicts design.group":        with("duty=M5", "design.group=M3"),
		"contradicts design.hoist.speed":  with("hoist.speed=5 m/min", "design.hoist.speed=8 m/min"),
		"give the fast one":               with("hoist.speed=5/0.8 m/min"),
		"expected a speed":                with("hoist.speed=5 kg"),
		"out of range":                    with("hoist.falls=0"),
		"both pinion and wheel":           with("hoist.gears=[{pinion: 17}]"),
		"multiple of drum_ends":           with("hoist.falls=3", "hoist.drum_ends=2"),
		"below the synchronous speed":     with("hoist.motor.poles=6", "hoist.motor.rated_speed=1450 rpm"),
		"hoist.motor.starting_torque":     with("hoist.motor.starting_torque=2 kg"),
		"design.hoist.drum.wall":          with("design.hoist.drum.wall=thick"),
		"5 m/min contradicts hoist.gears": with("hoist.speed=5 m/min", "hoist.gears=[{ratio: 3}]"),
		// π x 0.3 m x 1440 rpm / 50
		"gives 27.1 m/min; it would take a ratio of 33.9": with("bridge={speed: 40 m/min, gears: [{ratio: 50}], wheel_diameter: 300 mm, motor: {rated_speed: 1440 rpm}}"),
	} {
		if _, err := attempt("", settings...); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", settings, err, want)
		}
	}
}

func TestTheManualsSheetGivesASoundCrane(t *testing.T) {
	page, err := os.ReadFile(filepath.Join(testenv.Root(t), "docs", "new.md"))
	if err != nil {
		t.Fatal(err)
	}
	_, example, _ := strings.Cut(string(page), "```yaml")
	example, _, _ = strings.Cut(example, "```")
	wantSound(t, save(t, []byte(example)))
}

func TestAbsurdValuesGiveAnErrorOrACraneThatOpens(t *testing.T) {
	_, whole := build(t, "", tenTonnes...)
	paths := append(values(whole.Source(), ""), "hoist.speed", "bridge.speed", "hoist.gears.0.ratio", "trolley.gears.0.ratio", "design.hoist.drum.count", "gravity")
	rapid.Check(t, func(t *rapid.T) {
		settings := with(drives(rapid.SampledFrom([]string{"inverter", "contactor"}).Draw(t, "drives"))...)
		for _, path := range rapid.SliceOfN(rapid.SampledFrom(paths), 1, 3).Draw(t, "keys") {
			unit := ""
			if strings.HasSuffix(path, ".speed") {
				unit = "m/min"
			} else if n := whole.Source().Get(path); n != nil {
				_, unit, _ = strings.Cut(n.Value, " ")
			}
			settings = append(settings, path+"="+rapid.SampledFrom([]string{"0", "1", "2", "-1", "0.01", "30", "500", "1e4", "1e-300", "1e300"}).Draw(t, "number")+" "+unit)
		}
		text, err := attempt("", settings...)
		if err != nil {
			return
		}
		file, err := input.Parse("new.yaml", text)
		if err == nil {
			_, err = model.DecodeCrane(file)
		}
		if err != nil {
			t.Fatal(err)
		}
	})
}
