package units

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
)

var (
	vulgar = strings.NewReplacer("½", " 1/2", "¼", " 1/4", "¾", " 3/4", "⅓", " 1/3",
		"⅛", " 1/8", "⅜", " 3/8", "⅝", " 5/8", "⅞", " 7/8", "⁄", "/")
	feetThenInches = regexp.MustCompile(`(?i)^(\d{1,6}) ?(?:['’′]|ft\.?|feet|foot)[ ,-]*(\d.*)$`)
	fraction       = regexp.MustCompile(`^(?:(\d{1,6})[ -]+)?(\d\d?)/(\d\d?) ?(\D+)$`)
	decimal        = regexp.MustCompile(`^(\d\d?(?:\.\d+)?) ?(\D+)$`)
	slashedNumbers = regexp.MustCompile(`\d ?/ ?\d`)
)

// footAndInchMarks returns the symbol for which a mark stands, and any other symbol as it is.
func footAndInchMarks(symbol string) string {
	switch symbol {
	case "'", "’", "′":
		return "ft"
	case `"`, "”", "″", "''", "’’":
		return "in"
	}
	return symbol
}

// splitCustomary reads a fraction, or feet and inches.
func splitCustomary(text string) (v float64, u Unit, ok bool) {
	if !strings.ContainsAny(text, "/'’′fF½¼¾⅓⅛⅜⅝⅞⁄") {
		return 0, Unit{}, false
	}
	text, negative := strings.CutPrefix(strings.TrimPrefix(vulgar.Replace(text), "+"), "-")
	if m := feetThenInches.FindStringSubmatch(strings.TrimSpace(text)); m != nil {
		if v, u, ok = splitFraction(m[2]); !ok {
			v, u, ok = splitDecimal(m[2])
		}
		ok = ok && u.is("in") && v < 12
		v += 12 * number(m[1])
	} else {
		v, u, ok = splitFraction(strings.TrimSpace(text))
	}
	if negative {
		v = -v
	}
	return v, u, ok
}

// splitFraction takes only the units that trade writes in fractions: 16/28 A is a motor's two currents.
func splitFraction(text string) (float64, Unit, bool) {
	m := fraction.FindStringSubmatch(text)
	if m == nil {
		return 0, Unit{}, false
	}
	over, under := number(m[2]), number(m[3])
	u, err := Lookup(footAndInchMarks(m[4]))
	customary := err == nil && slices.ContainsFunc([]string{"in", "ft", "hp", "shortton", "longton"}, u.is)
	return number(m[1]) + over/under, u, customary && over < under
}

func splitDecimal(text string) (float64, Unit, bool) {
	m := decimal.FindStringSubmatch(text)
	if m == nil {
		return 0, Unit{}, false
	}
	u, err := Lookup(footAndInchMarks(m[2]))
	return number(m[1]), u, err == nil
}

// number reads digits that a pattern has matched. None are zero.
func number(digits string) float64 {
	v, _ := strconv.ParseFloat(digits, 64)
	return v
}

func (u Unit) is(atom string) bool {
	return u.Compatible(atoms[atom]) && u.factor == atoms[atom].factor
}

// literally returns lb-ft and its kin as a mass times a length, and any other unit as it is.
func (u Unit) literally() Unit {
	if u.pounds {
		u.factor, u.dimension, u.pounds = u.factor/standardGravity, mass.plus(length, 1), false
	}
	return u
}
