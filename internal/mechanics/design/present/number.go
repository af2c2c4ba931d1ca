// Package present shows a design calculation: as a terminal table, as JSON, and as a calculation sheet.
package present

import (
	"fmt"
	"math"
	"regexp"
	"strings"

	"cranetwin/internal/base/number"
	"cranetwin/internal/mechanics/design/sheet"
	"cranetwin/internal/report"
	"cranetwin/model/units"
)

// larger holds the unit that takes over from another at ten thousand.
var larger = map[string]string{"N": "kN", "Nm": "kNm", "W": "kW", "J": "kJ"}

// unitFor returns the unit in which to show a value of that size.
func unitFor(system report.Units, symbol string, size float64) units.Unit {
	if big, ok := larger[symbol]; ok && math.Abs(size) >= 1e4 && system != report.Technical {
		symbol = big
	}
	if symbol == "m/s" || symbol == "m/min" && system != report.US { // the formulas that take a bare speed say which
		return units.MustLookup(symbol)
	}
	return system.Of(symbol)
}

var tonnes = regexp.MustCompile(`\b[\d.]+ t\b`)

// basis returns the sheet's sentences. In US units a tonne could be read as a ton, so each also stands in pounds.
func basis(s *sheet.Sheet, system report.Units) []string {
	sentences := make([]string, len(s.Basis))
	for i, sentence := range s.Basis {
		sentences[i] = tonnes.ReplaceAllStringFunc(sentence, func(text string) string {
			if mass, err := units.Parse(text, "t"); err == nil && system == report.US {
				return text + " (" + amount(mass, system.Of("kg")) + ")"
			}
			return text
		})
	}
	return sentences
}

func amount(si float64, unit units.Unit) string {
	switch {
	case math.IsInf(si, 0):
		return "unlimited"
	case math.Abs(si) < 1e-12 && math.Abs(unit.FromSI(si)) < 1e-7: // rounding dust
		si = 0
	case math.Abs(unit.FromSI(si)) >= 1e7:
		return strings.TrimSpace(fmt.Sprintf("%.4g %s", unit.FromSI(si), unit))
	}
	return report.Quantity(si, unit, 4)
}

func quantity(system report.Units, f sheet.Figure) string {
	return amount(f.Value, unitFor(system, f.Unit, f.Value))
}

// compared writes demand and capacity in one unit, and the utilisation.
func compared(system report.Units, c sheet.Check) (demand, capacity, utilisation string) {
	if c.Verdict() == sheet.NotChecked {
		return "", "", ""
	}
	unit := unitFor(system, c.Capacity.Unit, max(c.Demand.Value, c.Capacity.Value))
	percent := 100 * c.Utilisation()
	switch {
	case !number.Finite(percent):
		utilisation = "-"
	case percent >= 1e6:
		utilisation = report.Number(percent, 3) + " %"
	case c.Verdict() == sheet.Fail && percent < 101: // a failure must not read as 100 %
		utilisation = fmt.Sprintf("%.1f %%", math.Ceil(10*percent)/10)
	default:
		utilisation = fmt.Sprintf("%.0f %%", percent)
	}
	return amount(c.Demand.Value, unit), amount(c.Capacity.Value, unit), utilisation
}

var badges = map[sheet.Verdict]report.Verdict{sheet.Pass: report.Pass, sheet.Fail: report.Fail, sheet.NotChecked: report.Skip}

func badge(v sheet.Verdict) report.Cell {
	return report.Cell{Verdict: badges[v], Text: strings.ToUpper(string(v))}
}

// outcome is the verdict on a whole sheet.
func outcome(s *sheet.Sheet) sheet.Verdict {
	if rows := s.Rows(sheet.Fail, sheet.Pass); len(rows) > 0 {
		return rows[0].Verdict()
	}
	return sheet.NotChecked
}

func tally(s *sheet.Sheet) string {
	text := fmt.Sprintf("%d failed, %d passed, %d not checked", len(s.Rows(sheet.Fail)), len(s.Rows(sheet.Pass)), len(s.Rows(sheet.NotChecked)))
	if len(s.Warnings) > 0 {
		text += fmt.Sprintf("; the file has doubtful values (%d)", len(s.Warnings))
	}
	return text
}
