package st

import (
	"math"
	"strings"
)

// Bind returns the location of an elementary variable, which need not have an address, so that it can
// be read and written from outside. It takes the names that [Machine.Variable] takes, except constants.
// The location has no Area. It holds for the machine's clones too.
func (m *Machine) Bind(name string) (Location, bool) {
	p, at, ok := m.program.find(name)
	if !ok || p.known != nil {
		return Location{}, false
	}
	return bound(name, at, p), true
}

func bound(name string, at position, p place) Location {
	return Location{Size: sizeLetter(p.typ.bits), Used: true, at: at, cell: p.offset, typ: p.typ, whole: p.whole, shift: p.shift, name: name}
}

// Unassigned lists the elementary variables that are declared AT %I*, %Q* or %M*, as [Machine.Bind] would
// return them but with their Area. They are not among the [Machine.Locations].
func (m *Machine) Unassigned() []Location {
	var list []Location
	var outer string // the path of the last variable with an area
	var area byte
	m.program.walk(maxLocated, func(path string, v *variable, at place) bool {
		if v.area != 0 {
			outer, area = path, v.area
		}
		if rest, inside := strings.CutPrefix(path, outer); area != 0 && inside && (rest == "" || rest[0] == '.' || rest[0] == '[') && !at.typ.aggregate() {
			list = append(list, bound(path, v.position, at))
			list[len(list)-1].Area = area
		}
		return true
	})
	return list
}

// Type names the location's elementary type, such as BOOL, INT, WORD, REAL or TIME.
// For an enumeration, a subrange or an alias it is the type underneath.
func (l Location) Type() string {
	if l.typ == nil {
		return ""
	}
	return value{typ: l.typ}.number().typ.name
}

// Value returns the number at one of the machine's locations: a BOOL as 0 or 1, a TIME in seconds.
func (m *Machine) Value(l *Location) float64 { return l.typ.toFloat(l.typ.fromRaw(m.Read(l))) }

// SetValue is the reverse of [Machine.Value]. An integer gets the nearest value that its type holds, and 0 for a NaN.
func (m *Machine) SetValue(l *Location, x float64) {
	var cell uint64
	switch t := l.typ; t.kind {
	case kindBool:
		cell = bit(x != 0 && !math.IsNaN(x))
	case kindReal:
		cell = t.fromFloat(x)
	case kindTime, kindDate:
		cell = t.saturate(math.Round(x * 1e9))
	default:
		cell = t.saturate(math.Round(x))
	}
	m.Write(l, l.typ.toRaw(cell))
}

// saturate turns a real without a fraction into the nearest integer of the type.
func (t *dataType) saturate(f float64) uint64 {
	top := t.mask()
	if t.signed {
		top >>= 1
	}
	switch {
	case f >= float64(top):
		return top
	case t.signed && f < -float64(top):
		return ^top
	}
	return t.fromWhole(f)
}

// Shares reports whether two of a machine's locations lie in one variable, as when it is found by name and by address.
func (l Location) Shares(other Location) bool { return l.cell == other.cell }
