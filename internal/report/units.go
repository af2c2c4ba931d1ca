package report

import (
	"errors"
	"slices"
	"strings"

	"cranetwin/model/units"
)

// Units is a system of units for results, and the value of a --units flag.
// The zero value leaves each unit as it is.
type Units string

// The systems of units.
const (
	SI        Units = "si"
	Technical Units = "technical"
	US        Units = "us"
)

// UnitsUsage is the help text of a --units flag.
const UnitsUsage = "show results in si (Nm, N, m/s), technical (kgf mm, kgf, m/min) or us units (lbf ft, lbf, ft/min)"

// counterparts pairs the units in which the systems differ. The first match counts.
var counterparts = []struct{ si, technical string }{
	{"Nm", "kgf mm"}, {"kNm", "kgf m"}, {"N", "kgf"}, {"kN", "kgf"}, {"kN", "tf"}, {"m/s", "m/min"},
	{"MPa", "kgf/mm2"}, {"GPa", "kgf/mm2"}, {"N/mm2", "kgf/mm2"}, {"N/mm", "kgf/mm"}, {"kW", "PS"}, {"W", "PS"},
	{"m", "m"}, {"kg", "kg"},
}

// usual holds the units that belong to both systems although their dimension has counterparts.
var usual = map[string]bool{"J": true, "kJ": true, "MJ": true, "kWh": true, "mm": true, "cm": true, "t": true}

// customary gives the US unit for each that the program uses. For any other, the first of its dimension counts.
var customary = []struct{ metric, us string }{
	{"m", "ft"}, {"mm", "in"}, {"cm", "in"}, {"kg", "lb"}, {"N", "lbf"}, {"Nm", "lbf ft"}, {"J", "J"}, {"kJ", "kJ"}, {"MJ", "MJ"}, {"kWh", "kWh"},
	{"m/s", "ft/min"}, {"m/s2", "ft/s2"}, {"kW", "hp"}, {"MPa", "psi"}, {"GPa", "ksi"}, {"degC", "degF"}, {"K", "K"}, {"kg m2", "lb ft2"},
	{"mm2", "in2"}, {"mm3", "in3"}, {"mm4", "in4"}, {"N/mm", "lbf/in"}, {"kg/m", "lb/ft"}, {"kg/m3", "lb/ft3"}, {"W/mm2", "hp/in2"},
}

func inUS(given units.Unit) units.Unit {
	i := slices.IndexFunc(customary, func(c struct{ metric, us string }) bool { return given.String() == c.metric || given.String() == c.us })
	if i < 0 {
		i = slices.IndexFunc(customary, func(c struct{ metric, us string }) bool { return units.MustLookup(c.metric).Compatible(given) })
	}
	if i < 0 {
		return given
	}
	return units.MustLookup(customary[i].us)
}

// Of returns the system's unit for what the unit symbol measures. It panics on an unknown symbol.
func (u Units) Of(symbol string) units.Unit {
	given := units.MustLookup(symbol)
	if u == US {
		return inUS(given)
	}
	if u == "" || usual[symbol] {
		return given
	}
	for _, exact := range []bool{true, false} {
		for _, pair := range counterparts {
			if symbol != pair.si && symbol != pair.technical && (exact || !units.MustLookup(pair.si).Compatible(given)) {
				continue
			}
			wanted, other := pair.si, pair.technical
			if u == Technical {
				wanted, other = other, wanted
			}
			if symbol == other || !exact {
				return units.MustLookup(wanted)
			}
			return given
		}
	}
	return given
}

// Format writes an SI value to four significant digits, in the system's counterpart of a unit.
func (u Units) Format(si float64, symbol string) string { return Quantity(si, u.Of(symbol), 4) }

// Set parses the name of a system.
func (u *Units) Set(text string) error {
	chosen := Units(strings.ToLower(strings.TrimSpace(text)))
	if chosen != SI && chosen != Technical && chosen != US {
		return errors.New("choose si, technical or us")
	}
	*u = chosen
	return nil
}

func (u Units) String() string { return string(u) }

// Type names the flag's value in help.
func (Units) Type() string { return "si|technical|us" }
