package st

import (
	_ "embed"
	"regexp"
	"strconv"
	"strings"
)

//go:embed library.st
var librarySource string

// libraryBlocks holds the source of each standard function block, by name.
var libraryBlocks = func() map[string]string {
	blocks := map[string]string{}
	for _, found := range regexp.MustCompile(`(?s)FUNCTION_BLOCK (\w+).*?END_FUNCTION_BLOCK`).FindAllStringSubmatch(librarySource, -1) {
		source, title := found[0], found[1]
		counter, generic := strings.CutSuffix(title, "_COUNT")
		if !generic {
			blocks[title] = source
			continue
		}
		for _, integer := range []string{"SINT", "INT", "DINT", "LINT", "USINT", "UINT", "UDINT", "ULINT"} {
			t := elementary[integer]
			highest := t.mask() >> bit(t.signed)
			typed := strings.NewReplacer("COUNT", integer, "HIGHEST", t.format(highest), "LOWEST", t.format(^highest*bit(t.signed))).Replace(source)
			if blocks[counter+"_"+integer] = typed; integer == "INT" {
				blocks[counter] = strings.Replace(typed, "_INT", "", 1)
			}
		}
	}
	for _, timer := range []string{"TON", "TOF", "TP"} {
		blocks["L"+timer] = blocks[timer]
	}
	return blocks
}()

// synonyms holds the names that CODESYS and TwinCAT give to the standard blocks' inputs.
var synonyms = map[string]string{"S": "SET", "S1": "SET1", "R": "RESET", "R1": "RESET1", "LD": "LOAD"}

// findUnit returns the program's own unit of that name, or else the standard one, or nil.
func (c *compiler) findUnit(key string, from *unit) *unit {
	if u := c.units[key]; u != nil && (from == nil || !from.library) {
		return u
	}
	if source, ok := libraryBlocks[key]; ok && c.library[key] == nil {
		if unsigned, ok := libraryBlocks[key+"_UINT"]; ok && c.has(countersAreUnsigned) {
			source = strings.Replace(unsigned, "_UINT", "", 1)
		}
		flag := func(p point) string { return strconv.FormatBool(c.has(p)) }
		source = strings.NewReplacer("QUIET", flag(quietFirstEdge), "LATE", flag(lateTimers), "STOPS", flag(countStopsAtPreset),
			"BELOW", flag(countsBelowZero), "LATCHED", flag(presetIsLatched)).Replace(source)
		u := parse([]Source{{Name: "standard library", Text: source}}, "").units[0]
		u.library, c.library[key] = true, u
		c.declareUnit(u)
	}
	return c.library[key]
}

// noteCount warns of a use of an up-counter's value.
func (c *compiler) noteCount(v *variable, at position) {
	if v.key == "CV" && v.owner != nil && v.owner.library && strings.HasPrefix(v.owner.key, "CTU") {
		c.dependsOn(countStopsAtPreset, at)
	}
}

func (u *unit) onDelay() bool { return u.library && u.key == "TON" }

// The ways in which a dialect's TON may differ.
const (
	timerLate = 1 << iota
	timerLatched
)

// tonCells counts the cells that library.st declares for a TON, and its ENO.
const tonCells = 8

// onDelay is the body of TON, the block that programs call most.
func (m *Machine) onDelay(first int, ways uint64) {
	const in, preset, q, elapsed, memory, start, span, eno = 0, 1, 2, 3, 4, 5, 6, 7
	t, now := (*[tonCells]uint64)(m.memory[first:]), int64(m.now)
	switch {
	case t[in] == 0:
		m.set(first+q, 0)
		m.set(first+elapsed, 0)
	case t[q] == 0:
		if t[memory] == 0 {
			m.set(first+start, uint64(now))
		}
		if t[memory] == 0 || ways&timerLatched == 0 {
			m.set(first+span, t[preset])
		}
		t[elapsed] = uint64(min(now-int64(t[start]), int64(t[span])))
		m.touchCell(first + elapsed) // changed or not, so that a running timer stays stale
		m.set(first+q, bit(t[elapsed] == t[span] && (t[memory] != 0 || ways&timerLate == 0)))
	}
	m.set(first+memory, t[in])
	m.set(first+eno, 1)
}
