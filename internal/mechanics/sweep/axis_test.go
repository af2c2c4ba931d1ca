package sweep

import (
	"math"
	"strings"
	"testing"

	"gonum.org/v1/gonum/stat"
)

func TestGridValues(t *testing.T) {
	for vary, want := range map[string]string{
		"hoist.brake.torque=200..400 Nm":               "200 Nm|250 Nm|300 Nm|350 Nm|400 Nm",
		"hoist.brake.torque=200Nm..0.4kNm:3":           "200 Nm|300 Nm|400 Nm",
		"hoist.brake.torque = 400..200 N·m step 90":    "400 N·m|310 N·m|220 N·m",
		"hoist.brake.set_delay=0.1..0.3 s step 100 ms": "0.1 s|0.2 s|0.3 s",
		"hoist.brake.torque=300 Nm +- 10 %:3":          "270 Nm|300 Nm|330 Nm",
		"hoist.brake.torque=300±5Nm:2":                 "295 Nm|305 Nm",
		"hoist.gear_efficiency=80 % +/- 5 %:2":         "75 %|85 %",
		"start.sway_x=-0.3..0.1 deg":                   "-0.3 deg|-0.2 deg|-0.1 deg|0 deg|0.1 deg",
		"start.brake_temperature=20 degC +- 9 degF:2":  "15 degC|25 degC",
		"start.load=1,5..2,5 t:2":                      "1.5 t|2.5 t",
		"start.load=1,5 t; 900 kg":                     "1,5 t|900 kg",
		"hoist.drum_ends=1..2":                         "1|2",
		"hoist.drive.type=inverter, contactor":         "inverter|contactor",
		"trolley.travel=[1 m, 9 m],[2 m, 8 m]":         "[1 m, 9 m]|[2 m, 8 m]",
	} {
		p := plan(t, Spec{Vary: []string{vary}})
		var got []string
		for place := range p.places() {
			got = append(got, p.values(place)[0].Text)
		}
		if strings.Join(got, "|") != want {
			t.Errorf("%s: got %q, want %s", vary, got, want)
		}
	}
}

func TestRandomValuesHaveTheirDistribution(t *testing.T) {
	const n = 20_000
	vary := []string{"hoist.brake.torque=200..400 Nm", "start.load=normal(10 t, 500 kg)", "hoist.drum_ends=1..2"}
	p := plan(t, Spec{Vary: vary, Samples: n, Seed: 7})
	drawn := make([][]float64, len(vary))
	for place := range p.places() {
		for i, v := range p.values(place) {
			drawn[i] = append(drawn[i], v.Number)
		}
	}
	// Four standard errors, each at most the deviation over the root of n.
	for i, want := range [][2]float64{{300, 200 / math.Sqrt(12)}, {10, 0.5}, {1.5, 0.5}} {
		mean, deviation := stat.MeanStdDev(drawn[i], nil)
		if tolerance := 4 * want[1] / math.Sqrt(n); math.Abs(mean-want[0]) > tolerance || math.Abs(deviation-want[1]) > tolerance {
			t.Errorf("%s: mean %g and deviation %g, want %v", vary[i], mean, deviation, want)
		}
		if r := stat.Correlation(drawn[i], drawn[(i+1)%len(vary)], nil); math.Abs(r) > 4/math.Sqrt(n) {
			t.Errorf("%s correlates with the next key by %g", vary[i], r)
		}
	}
	alone := plan(t, Spec{Vary: vary[1:2], Samples: 10, Seed: 7})
	reseeded := plan(t, Spec{Vary: vary[1:2], Samples: 10, Seed: 8})
	if a, b, c := p.values(3)[1], alone.values(3)[0], reseeded.values(3)[0]; a != b || a == c {
		t.Errorf("a draw should depend on the seed, not on the other keys: %v, %v, %v", a, b, c)
	}
}

func TestRefusals(t *testing.T) {
	vary := func(texts ...string) Spec { return Spec{Vary: texts} }
	for message, spec := range map[string]Spec{
		"say what to sweep":         {},
		"write KEY=VALUES":          vary("start.load"),
		`did you mean "torque"`:     vary("hoist.brake.torqe=1..2 Nm"),
		`did you mean "type"`:       vary("hoist.drive.typ=inverter,contactor"),
		"has no unit":               vary("hoist.brake.torque=200..400"),
		"is a mass":                 vary("hoist.brake.torque=200..400 kg"),
		"semicolons separate":       vary("start.load=1,5 t"),
		"is ambiguous":              vary("start.load=1,500..2,500 kg"),
		"not a whole number":        vary("hoist.falls=2..4.5"),
		"does not hold a single":    vary("hoist.drive.type=1..2"),
		"given twice":               vary("start.load=1 t", "START.LOAD=2 t"),
		"the number of values":      vary("start.load=1..2 t:0.5 t"),
		"the step must be":          vary("start.load=1..2 t step 0 t"),
		"too large":                 vary("start.load=-1e308..1e308 kg"),
		"the same value":            vary("start.load=1..1 t"),
		"add --samples":             vary("start.load=normal(5 t, 1 t)"),
		"more than the limit":       vary("start.load=1..2 t:100000", "start.hook=5..6 m:100000"),
		"write KEY=LOW..HIGH":       {Find: "start.load=1 t"},
		"the resolution must fit":   {Find: "start.load=1..2 t", Resolution: "0 t"},
		`did you mean "max"`:        {Vary: []string{"start.load=1 t"}, Measures: []string{"maxx hoist.speed"}},
		"a measure and a signal":    {Vary: []string{"start.load=1 t"}, Measures: []string{"hoist.speed"}},
		"--samples needs a key":     {Find: "start.load=1..2 t", Samples: 3},
		"--resolution goes with --": {Vary: []string{"start.load=1 t"}, Resolution: "1 kg"},
	} {
		if _, err := New(parse(t, hanging), spec); err == nil || !strings.Contains(err.Error(), message) {
			t.Errorf("%+v: got %v, want a message with %q", spec, err, message)
		}
	}
}
