// Package units reads and writes quantities such as "35436 kgf mm" or "10 m/min".
//
// Values are held in SI, with angles in radians, percentages as fractions and
// temperatures in degrees Celsius.
package units

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
)

// dimension holds the powers of the base quantities. Angle counts as one, which keeps rpm apart from Hz.
type dimension struct{ mass, length, time, current, temperature, angle int }

func (d dimension) plus(o dimension, n int) dimension {
	return dimension{
		d.mass + n*o.mass, d.length + n*o.length, d.time + n*o.time,
		d.current + n*o.current, d.temperature + n*o.temperature, d.angle + n*o.angle,
	}
}

// Unit is a unit of measure. Lookup("") gives that of a plain number.
type Unit struct {
	symbol         string
	factor, offset float64
	dimension      dimension
	pounds         bool // a torque whose force was written lb
}

// ToSI converts a number of this unit to SI.
func (u Unit) ToSI(v float64) float64 { return v*u.factor + u.offset }

// FromSI converts an SI value to a number of this unit.
func (u Unit) FromSI(si float64) float64 { return (si - u.offset) / u.factor }

// Compatible reports whether both units measure the same kind of quantity.
func (u Unit) Compatible(o Unit) bool { return u.dimension == o.dimension }

// Powers returns the exponents of kg, m, s, A, K and rad in the unit.
func (u Unit) Powers() [6]int {
	d := u.dimension
	return [6]int{d.mass, d.length, d.time, d.current, d.temperature, d.angle}
}

// String returns the symbol as it was written.
func (u Unit) String() string { return u.symbol }

var (
	typography = strings.NewReplacer(
		"²", "2", "³", "3", "⁴", "4", "¹", "1", "⁻", "-", "−", "-", "^", "", "**", "",
		"·", " ", "⋅", " ", "∙", " ", "•", " ", "×", " ", "*", " ", ".", " ", "(", " ", ")", " ",
		"º", "°", "˚", "°", "℃", "°C", "μ", "u", "µ", "u", "％", "%",
	)
	hyphen    = regexp.MustCompile(`-(\pL)`)
	poundMass = regexp.MustCompile(`(?i)^[^/]*(lb|pound)[^/]*$`)
	power     = regexp.MustCompile(`^(.+?)(-?[1-6])$`)
)

// Lookup reads a unit: symbols with powers, multiplied by a space, dot or star, and divided by "/".
// Letter case matters only where it tells two units apart, as in mW and MW.
// Pounds times a length, as in lb-ft, are a torque.
func Lookup(symbol string) (Unit, error) {
	symbol = strings.TrimSpace(symbol)
	if u, ok := atoms[symbol]; ok {
		u.symbol = symbol
		return u, nil
	}
	text := hyphen.ReplaceAllString(typography.Replace(symbol), " $1")
	text = strings.Join(strings.Fields(text), " ")
	if text == "" && symbol != "" {
		return Unit{}, fmt.Errorf("unknown unit %q", symbol)
	}
	if usual, ok := spellings[strings.ToLower(text)]; ok {
		text = usual
	}
	u := Unit{symbol: symbol, factor: 1}
	for i, group := range strings.Split(text, "/") {
		words := strings.Fields(group)
		if len(words) == 0 && i > 0 {
			return Unit{}, fmt.Errorf("the unit %q has nothing after its /", symbol)
		}
		for _, word := range words {
			a, err := lookupWord(word)
			if err != nil {
				return Unit{}, err
			}
			if word == text {
				u.offset = a.offset // only a lone temperature unit has a zero point
			}
			if i == 0 {
				u.factor, u.dimension = u.factor*a.factor, u.dimension.plus(a.dimension, 1)
			} else {
				u.factor, u.dimension = u.factor/a.factor, u.dimension.plus(a.dimension, -1)
			}
		}
	}
	if u.factor == 0 || math.IsInf(u.factor, 0) {
		return Unit{}, fmt.Errorf("the unit %q is out of range", symbol)
	}
	if u.dimension == mass.plus(length, 1) && poundMass.MatchString(text) {
		u.factor, u.dimension, u.pounds = u.factor*standardGravity, work, true
	}
	return u, nil
}

// MustLookup is Lookup for symbols written in code. It panics on an unknown one.
func MustLookup(symbol string) Unit {
	u, err := Lookup(symbol)
	if err != nil {
		panic(err)
	}
	return u
}

// lookupWord reads one symbol with its power, or a force or mass run together with a length: kNm, kgm2.
func lookupWord(word string) (Unit, error) {
	name, n := word, 1
	if m := power.FindStringSubmatch(word); m != nil && m[1] != "1" { // the 15 of 58/15 is not 1 to the fifth
		name = m[1]
		n, _ = strconv.Atoi(m[2])
	}
	raised := func(lead, a Unit) Unit {
		return Unit{factor: lead.factor * math.Pow(a.factor, float64(n)), dimension: lead.dimension.plus(a.dimension, n)}
	}
	a, err := lookupAtom(name)
	if err == nil {
		if n == 1 {
			return a, nil
		}
		return raised(atoms[""], a), nil
	}
	for cut := min(len(name)-1, 3); cut > 0; cut-- {
		lead, errLead := lookupAtom(name[:cut])
		arm, errArm := lookupAtom(name[cut:])
		if errLead == nil && errArm == nil && arm.dimension == length && (lead.dimension == force || lead.dimension == mass) {
			return raised(lead, arm), nil
		}
	}
	return Unit{}, err
}

func lookupAtom(name string) (Unit, error) {
	if a, ok := atoms[name]; ok {
		return a, nil
	}
	lower := strings.ToLower(name)
	if advice, ok := ambiguous[lower]; ok {
		return Unit{}, fmt.Errorf("the unit %q is ambiguous: %s", name, advice)
	}
	switch matches := folded[lower]; len(matches) {
	case 0:
		return Unit{}, fmt.Errorf("unknown unit %q", name)
	case 1:
		return atoms[matches[0]], nil
	default:
		return Unit{}, fmt.Errorf("the unit %q is ambiguous: write %s", name, strings.Join(matches, " or "))
	}
}
