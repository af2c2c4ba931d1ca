package formula

import "cranetwin/model/units"

// coldest is the least that is read as a temperature in kelvins, where nothing beside it decides. Anything less is a difference.
const coldest = 200

// degrees says what a term in units of temperature measures, if that is known.
type degrees uint8

const (
	unsettled degrees = iota
	temperature
	difference
)

// reading holds both meanings of a quantity such as 150 K or 9 degF.
type reading struct{ temperature, difference float64 }

func degreesOf(symbol string) degrees {
	switch {
	case symbol == "K":
		return difference
	case symbol != AnyUnit && units.MustLookup(symbol).ToSI(0) != 0, symbol == "degC":
		return temperature
	}
	return unsettled
}

// readDegrees gives a written temperature the meaning that it has alone, and keeps the other.
func (t *term) readDegrees(value float64, u units.Unit) {
	if degreesOf(u.String()) == unsettled {
		return
	}
	t.reading = &reading{u.ToSI(value), u.ToSI(value) - u.ToSI(0)}
	if u.String() == "K" && value < coldest {
		t.value, t.reading.difference = value, value
	} else {
		t.unit = unitOf("degC")
	}
}

// settle reads a written quantity by what it is joined to: what is added to a temperature is a difference,
// and what is compared with a value is of the same kind.
func (t *term) settle(op operator, other *term) {
	switch {
	case t.reading == nil || other.degrees == unsettled || op == opSubtract || op == opAdd && other.degrees == difference:
	case op == opAdd || other.degrees == difference:
		t.value, t.degrees, t.unit = t.reading.difference, difference, unitOf("K")
	default:
		t.value, t.degrees, t.unit = t.reading.temperature, temperature, unitOf("degC")
	}
}

// joinDegrees settles both sides of a sum, a choice or a comparison, and returns what the result measures.
func joinDegrees(op operator, a, b *term) degrees {
	a.settle(op, b)
	b.settle(op, a)
	switch takesKelvins := b.reading != nil && b.unit.written == "K"; {
	case op >= opLess:
	case op == opSubtract && a.degrees == temperature && b.degrees == temperature:
		return difference
	case (op == opAdd || op == opSubtract) && (b.degrees == difference || takesKelvins):
		return a.degrees
	case op == opAdd && a.degrees == difference:
		return b.degrees
	case op != opAdd && op != opSubtract && a.degrees == b.degrees:
		return a.degrees
	}
	return unsettled
}

// scaledDegrees returns what a product measures: a multiple of a difference is one too.
func scaledDegrees(a, b *term, power int) degrees {
	if a.degrees == difference && b.unit.plain() || b.degrees == difference && a.unit.plain() && power == 1 {
		return difference
	}
	return unsettled
}
