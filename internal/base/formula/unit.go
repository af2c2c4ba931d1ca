package formula

import (
	"cmp"
	"strconv"
	"strings"

	"cranetwin/model/units"
)

const angle = 5 // its place among the powers

// unit is the dimension of a term, and the unit to show it in.
type unit struct {
	powers  [6]int
	written string // empty once arithmetic has made a new dimension
	unknown bool
}

func unitOf(symbol string) unit {
	if symbol == AnyUnit {
		return unit{unknown: true}
	}
	return unit{powers: units.MustLookup(symbol).Powers(), written: symbol}
}

func (u unit) plain() bool { return u.powers == [6]int{} && !u.unknown }

// agrees lets the radian come and go in a product, as it does in power / speed = torque.
// Between units as written it counts, which keeps rpm apart from Hz.
func (u unit) agrees(o unit) bool {
	if u.derived() || o.derived() {
		u.powers[angle], o.powers[angle] = 0, 0
	}
	return u.unknown || o.unknown || u.powers == o.powers
}

func (u unit) derived() bool { return u.written == "" }

// sum is the unit of a sum, or of a choice between two values.
func (u unit) sum(o unit) unit {
	if o.unknown || u.derived() && !u.unknown || u.written == "K" {
		return o
	}
	return u
}

// times multiplies by o to the power n. Scaling by a plain number keeps the unit as written.
func (u unit) times(o unit, n int) unit {
	switch {
	case u.unknown || o.unknown:
		return unit{unknown: true}
	case u.plain() && o.plain():
		if n < 0 && u.written == o.written {
			return unit{}
		}
		return unit{written: cmp.Or(u.written, o.written)}
	case o.plain():
		return u
	case u.plain() && n == 1:
		return o
	}
	for i := range u.powers {
		u.powers[i] += n * o.powers[i]
	}
	return unit{powers: u.powers}
}

func (u unit) root() (_ unit, ok bool) {
	for i, power := range u.powers {
		if u.powers[i] = power / 2; power%2 != 0 && i != angle {
			return u, false
		}
	}
	return unit{powers: u.powers, unknown: u.unknown}, true
}

// usual are the symbols for a dimension that arithmetic has made.
var usual = func() map[[6]int]string {
	known := map[[6]int]string{{}: ""}
	for _, symbol := range []string{"kg", "m", "s", "A", "K", "rad", "rad/s", "rad/s2", "m/s", "m/s2", "N", "Nm", "W", "V", "Pa", "N/m", "kg m2"} {
		known[units.MustLookup(symbol).Powers()] = symbol
	}
	return known
}()

func (u unit) symbol() string {
	if u.unknown {
		return AnyUnit
	}
	if u.written != "" {
		return u.written
	}
	if symbol, ok := usual[u.powers]; ok {
		return symbol
	}
	u.powers[angle] = 0
	if symbol, ok := usual[u.powers]; ok {
		return symbol
	}
	var words []string
	for i, base := range [...]string{"kg", "m", "s", "A", "K"} {
		for left := u.powers[i]; left != 0; { // a unit is read with powers of up to six
			power := min(max(left, -6), 6)
			if left -= power; power == 1 {
				words = append(words, base)
			} else {
				words = append(words, base+strconv.Itoa(power))
			}
		}
	}
	return strings.Join(words, " ")
}

func (u unit) describe() string {
	if symbol := u.symbol(); symbol != "" {
		return "is in " + symbol
	}
	return "has no unit"
}
