package design

import (
	"slices"
	"testing"

	"cranetwin/internal/mechanics/design/sheet"
)

func TestChecksNameTheAssumedValuesThatMoveThem(t *testing.T) {
	s := check(t, "20t", "assumed=[hoist.rope.breaking_force, hoist.hook_block, hoist.gears, hoist.falls, design.group, hoist.overload_limit]")
	s.TraceAssumed()
	for title, want := range map[string][]string{
		// Z = F_B n η / ((Q + m_h) g), in which the hook block is under 2 % of the mass.
		"rope safety factor (M5)":    {"hoist.rope.breaking_force", "hoist.falls", "design.group"},
		"125 % of hoisting torque":   {"hoist.gears", "hoist.falls"},
		"overload trip setting":      {"hoist.overload_limit"},
		"deflection within span/800": nil,
	} {
		rows := s.Rows(sheet.Fail, sheet.Pass)
		if got := rows[slices.IndexFunc(rows, func(r sheet.Row) bool { return r.Title == title })].Assumed; !slices.Equal(got, want) {
			t.Errorf("%s rests on %v, want %v", title, got, want)
		}
	}
	for symbol, want := range map[string]bool{"m_h": true, "Q": false} {
		if _, f, _ := s.Find("loads", symbol); f.Assumed != want {
			t.Errorf("%s assumed: %v", symbol, f.Assumed)
		}
	}
}
