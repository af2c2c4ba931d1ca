package formula

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"cranetwin/internal/input"
)

func scope(name string) (Name, error) {
	found, ok := map[string]Name{
		"mass": {Value: 2000, Unit: "t"}, "g": {Value: 10, Unit: "m/s2"}, "lift": {Value: 8, Unit: "m"}, "t": {Value: 4, Unit: "s"},
		"speed": {Value: 0.5, Unit: "m/min"}, "power": {Value: 15000, Unit: "kW"}, "turns": {Value: 150, Unit: "rpm"},
		"share": {Value: 0.8, Unit: "%"}, "air": {Value: 20, Unit: "degC"}, "rise": {Value: 80, Unit: "K"},
		"fitted": {Value: 1, Logical: true}, "variable": {Value: 7, Unit: AnyUnit},
	}[strings.ToLower(name)]
	if !ok {
		return found, fmt.Errorf("no name %q", name)
	}
	return found, nil
}

func TestValues(t *testing.T) {
	for text, want := range map[string]float64{
		"1 + 2 * 3": 7, "-(1+2)/4": -0.75, "2-1": 1, "8/2/2": 2, "1e-3 m+1e+3 m": 1000.001, "-2^2": -4, "2^-1": 0.5,
		"2*g": 20, "2 g": 0.002, "6 m/t": 0.006, "6 m / t": 1.5, "2 m / s": 2, "60 m/min * 2 s": 2, "6 m / 1 s * 2 kg": 12,
		"2 s * min(3, 4)": 6, "3 kgf*mm": 0.02941995, "1 000,5 N": 1000.5, "max(1,5,3)": 5, "abs(-1,5 m)": 1.5, "abs -lift": 8,
		"1/2 in": 0.0127, `20'-6" - 6 in`: 6.096, "2 m-lift": -6, "60 1/min": 2 * math.Pi,
		"sqrt(lift * 2 m)": 4, "lift^2 / 1 m2": 64, "power / turns + 1 Nm": 101, "turns * 2 m + speed": 300.5,
		"if(fitted and lift > 1 m, 1 s, 1 s / 0)": 1, "if(not fitted, 0, mass)": 2000, "1 - share": 0.2, "sin(30 deg)": 0.5, "exp(-1)": 1 / math.E,
		"air < 150 K": 0, "150 K < air": 1, "max(air, 100 K)": 20, "air + 5 K > 150 K": 1, "air - 5 K > 150 K": 1, "air + 250 K": 270, "air + 9 degF": 25,
		"rise < 250 K": 1, "rise > 150 degF": 0, "abs(air + rise - air) < 81 K": 1, "air + rise - air > 250 K": 0, "air - 5 degC > 280 K": 1,
		"air + 30 K": 50, "air + rise > 372 K": 1, "air < 70 degF": 1, "variable * 2 m > 13": 1, "floor(lift / 3 m) + ceil(0.1)": 3,
		"fitted or fitted and false": 1, "share >= 80 %": 1, "lift > 0": 1,
	} {
		f, err := Parse(text, scope)
		if err != nil {
			t.Errorf("%s: %v", text, err)
		} else if got := f.Constant().Value; !(math.Abs(got-want) <= 1e-12*math.Abs(want)) {
			t.Errorf("%s = %v, want %v", text, got, want)
		}
	}
}

func TestErrorsGiveThePlaceAndTheUnits(t *testing.T) {
	for text, want := range map[string]string{
		"mass + lift":            `mass is in t and lift is in m: they measure different things (at character 8 of "mass + lift")`,
		"2 * (mass * g) > 1 m/s": "2 * (mass * g) is in N and 1 m/s is in m/s",
		"min(lift, t)":           "lift is in m and t is in s",
		"if(fitted, lift, mass)": "different things",
		"turns > 50 Hz":          "different things",
		"lift + 2":               "2 has no unit",
		"share > 50":             "50 has no unit",
		"sqrt(lift)":             "no square root",
		"sin(lift)":              "takes a plain number",
		"lift^0.5":               "whole number",
		"if(lift, 1, 2)":         "not a condition",
		"2 * reach":              `no name "reach" (at character 5`,
		"sqr(4)":                 `did you mean "sqrt"`,
		"sqrt(1,5)":              "decimals with a point",
		"2 furlongs":             `unknown unit "furlongs"`,
		"1 < 2 < 3":              "cannot read",
		"1 +":                    "missing",
		"(1":                     "not closed (at character 1",
	} {
		if _, err := Parse(text, scope); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: error %v, want %q", text, err, want)
		}
	}
}

func TestExpand(t *testing.T) {
	e := Expander{Scope: scope, Text: []string{"name"}}
	for text, want := range map[string]string{
		"a: ${1.25 * mass}":             "2.5 t",
		"a: ${mass} kg":                 "2000 kg",
		"a: ${3 + lift + speed} m":      "11.5 m",
		"a: ${lift / 3} m":              "2.667 m",
		"a: ${-lift / 11841} m/s":       "-0.000676 m/s",
		"a: ${100 * share}%":            "80%",
		"a: ${share / 2}":               "40 %",
		"a: ${power / turns}":           "100 Nm",
		"a: ${(air + rise - air) / 2}":  "40 K",
		"a: ${rise} and ${rise + air}":  "80 K and 100 degC",
		"a: x > ${lift} or y":           "x > 8 m or y",
		"a: ${mass / lift / t^2}":       "15.625 Pa",
		"a: ${mass / lift}":             "250 kg m-1",
		"name: ${lift / 3}, ${HOME} ${": "2.667 m, ${HOME} ${",
		"a: ${3 + lift + 1 s} m":        "has no unit",
		"a: ${lift / 0}":                "no finite value",
	} {
		file, err := input.Parse("f.yaml", []byte(text))
		if err != nil {
			t.Fatal(err)
		}
		got, err := e.Expand(file)
		if err == nil && got.Items[0].Value != want || err != nil && (!strings.Contains(err.Error(), want) || !strings.HasPrefix(err.Error(), "f.yaml:1: a:")) {
			t.Errorf("%s: got %q, %v; want %q", text, got.Items[0].Value, err, want)
		}
	}
}

func TestEvalAllocatesNothing(t *testing.T) {
	f, err := ParseCondition("abs(x * 2) > min(x, 1 m)", func(string) (Name, error) { return Name{Live: true, Unit: "m"}, nil })
	if err != nil {
		t.Fatal(err)
	}
	x := 0.0
	if n := testing.AllocsPerRun(10, func() { x += f.Eval(func(int) float64 { return x + 1 }) }); n != 0 || x != 11 {
		t.Errorf("%v allocations; it held %v times of 11", n, x)
	}
}

func FuzzExpand(f *testing.F) {
	for _, seed := range []string{"${1+2}", "${max(speed, -1 m/s)/0}", "${lift^6*lift^6} m", "${if(fitted,abs -1,2)}", "${", "${variable}"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		got, err := Expander{Scope: scope}.Expand(&input.Node{Kind: input.Scalar, Value: text})
		if err == nil && !strings.Contains(text, "NaN") && strings.Contains(got.Value, "NaN") {
			t.Errorf("%q gave %q", text, got.Value)
		}
	})
}
