package units

import (
	"math"
	"slices"
	"strings"
)

// Exact by definition.
const (
	standardGravity = 9.80665
	pound           = 0.45359237
	inch            = 0.0254
	foot            = 12 * inch
	poundForce      = pound * standardGravity
)

var (
	mass        = dimension{mass: 1}
	length      = dimension{length: 1}
	duration    = dimension{time: 1}
	force       = dimension{mass: 1, length: 1, time: -2}
	work        = force.plus(length, 1)
	wattage     = work.plus(duration, -1)
	stress      = force.plus(length, -2)
	temperature = dimension{temperature: 1}
)

// kinds lists every symbol under its dimension. Spellings of one unit share a key.
var kinds = []struct {
	dimension dimension
	factors   map[string]float64
}{
	{dimension{}, map[string]float64{"1": 1, "% percent pct": 0.01}},
	{mass, map[string]float64{
		"kg kgs kilogram kilograms": 1, "g": 1e-3, "t tonne tonnes": 1e3,
		"lb lbs pound pounds": pound, "shortton": 2000 * pound, "longton": 2240 * pound,
	}},
	{length, map[string]float64{
		"m metre metres meter meters": 1, "cm": 1e-2, "mm": 1e-3, "um": 1e-6, "km": 1e3,
		"in inch inches": inch, "ft foot feet": foot,
	}},
	{duration, map[string]float64{
		"s sec secs second seconds": 1, "ms msec": 1e-3, "us": 1e-6, "ns": 1e-9,
		"min mins minute minutes": 60, "h hr hrs hour hours": 3600, "day days": 86400,
	}},
	{force, map[string]float64{
		"N": 1, "mN": 1e-3, "daN": 10, "kN": 1e3, "MN": 1e6,
		"kgf kp": standardGravity, "tf": 1e3 * standardGravity, "lbf": poundForce, "kip": 1e3 * poundForce,
	}},
	{work, map[string]float64{"J Nm": 1, "mJ": 1e-3, "kJ": 1e3, "MJ": 1e6, "Wh": 3600, "kWh": 3.6e6}},
	{wattage, map[string]float64{
		"W": 1, "mW": 1e-3, "kW": 1e3, "MW": 1e6, "PS": 75 * standardGravity, "hp": 550 * foot * poundForce,
	}},
	{stress, map[string]float64{
		"Pa": 1, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9, "bar": 1e5,
		"psi": poundForce / inch / inch, "ksi": 1e3 * poundForce / inch / inch,
	}},
	{dimension{current: 1}, map[string]float64{"A amp amps": 1, "mA": 1e-3, "kA": 1e3}},
	{wattage.plus(dimension{current: 1}, -1), map[string]float64{"V volt volts": 1, "kV": 1e3}},
	{wattage.plus(dimension{current: 1}, -2), map[string]float64{"ohm ohms Ω": 1, "kohm kΩ": 1e3}},
	{dimension{time: -1}, map[string]float64{"Hz": 1, "kHz": 1e3}},
	{dimension{angle: 1}, map[string]float64{"rad": 1, "mrad": 1e-3, "deg ° degree degrees": math.Pi / 180, "rev": 2 * math.Pi}},
	{dimension{angle: 1, time: -1}, map[string]float64{"rpm": math.Pi / 30}},
	{dimension{length: 1, time: -1}, map[string]float64{"fpm": foot / 60}},
	{dimension{length: 2, time: -1}, map[string]float64{"cSt": 1e-6}},
	{temperature, map[string]float64{"degC °C C": 1, "K": 1, "degF °F": 5.0 / 9}},
}

var zeroPoints = map[string]float64{"K": -273.15, "degF": -160.0 / 9, "°F": -160.0 / 9}

// spellings are whole units that the grammar would misread.
var spellings = map[string]string{
	"r/min": "rpm", "1/min": "rpm", "/min": "rpm", "min-1": "rpm", "u/min": "rpm",
	"deg c": "degC", "° c": "degC", "deg f": "degF",
	"short ton": "shortton", "short tons": "shortton", "us ton": "shortton", "us tons": "shortton",
	"long ton": "longton", "long tons": "longton",
	"metric ton": "t", "metric tons": "t", "metric tonne": "t", "metric tonnes": "t",
	"ftlb": "ft lb", "ftlbs": "ft lb", "ftlbf": "ft lbf", "inlb": "in lb", "inlbs": "in lb", "inlbf": "in lbf",
}

var ambiguous = map[string]string{
	"ton":  "write t for 1000 kg, short tons for 2000 lb, or long tons for 2240 lb",
	"tons": "write t for 1000 kg, short tons for 2000 lb, or long tons for 2240 lb",
}

// atoms holds each symbol; folded holds the symbols that share a lower-case form.
var atoms, folded = func() (map[string]Unit, map[string][]string) {
	exact := map[string]Unit{"": {factor: 1}}
	lower := map[string][]string{}
	for _, kind := range kinds {
		for names, factor := range kind.factors {
			for name := range strings.FieldsSeq(names) {
				exact[name] = Unit{factor: factor, offset: zeroPoints[name], dimension: kind.dimension}
				key := strings.ToLower(name)
				lower[key] = append(lower[key], name)
				slices.Sort(lower[key])
			}
		}
	}
	return exact, lower
}()

// descriptions name dimensions in messages, with the units that people use for them.
var descriptions = []struct{ name, symbols string }{
	{"a mass", "kg, t, lb"}, {"a length", "m, mm, ft"}, {"a time", "s, ms, min, h"},
	{"a force", "N, kN, kgf"}, {"a torque or energy", "Nm, kgf mm, kJ"}, {"a power", "kW, PS, hp"},
	{"a stress", "MPa, GPa, kgf/mm2"}, {"a speed", "m/s, m/min, ft/min"}, {"an acceleration", "m/s2"},
	{"a rotational speed", "rpm, rad/s"}, {"an angle", "deg, rad"}, {"a frequency", "Hz"},
	{"a current", "A"}, {"a voltage", "V"}, {"a temperature", "degC, K"}, {"an area", "mm2, cm2"},
	{"a second moment of area", "mm4, cm4"}, {"a moment of inertia", "kg m2"}, {"a stiffness", "kN/mm"},
	{"a resistance", "ohm"}, {"a mass per length", "kg/m, lb/ft"}, {"a ratio", "%"},
}

// describe returns a name for the unit's dimension, and units that have it.
func (u Unit) describe() (name, symbols string) {
	for _, d := range descriptions {
		first, _, _ := strings.Cut(d.symbols, ",")
		if MustLookup(first).Compatible(u) {
			return d.name, d.symbols
		}
	}
	return "a quantity in " + u.symbol, u.symbol
}
