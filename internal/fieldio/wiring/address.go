package wiring

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"cranetwin/plc/st"
)

// Reference is a place in the notation in which holding register 0 is 40001 or 400001.
type Reference struct {
	Table   int // the first digit: 0, 1, 3 or 4
	Address int // from 0
	Bit     int // of a register, from its lowest; -1 for the whole
}

// IsBit reports whether the place holds a single bit.
func (r Reference) IsBit() bool { return r.Table < 3 || r.Bit >= 0 }

var referenceParts = regexp.MustCompile(`^([0134])(\d{4,5})(?:\.(\d{1,2}))?$`)

// ParseReference reads a Place's Modbus.
func ParseReference(text string) (Reference, error) {
	parts := referenceParts.FindStringSubmatch(text)
	if parts == nil {
		return Reference{}, fmt.Errorf("%q is not a Modbus reference: write five or six digits, such as 00001 for the first coil, "+
			"10001 for a discrete input, 30001 for an input register, 40001 for a holding register, or 40007.3 for a bit of one", text)
	}
	r := Reference{Table: int(text[0] - '0'), Bit: -1}
	number, _ := strconv.Atoi(parts[2])
	if r.Address = number - 1; number < 1 || number > 1<<16 {
		return r, fmt.Errorf("%s is out of range: a reference counts from 1, so this table runs from %[2]d0001 to %[2]d65536", text, r.Table)
	}
	if parts[3] == "" {
		return r, nil
	}
	if r.Bit, _ = strconv.Atoi(parts[3]); r.Table < 3 || r.Bit > 15 {
		return r, fmt.Errorf("%s names no bit: only a register has bits, and they run from .0 to .15", text)
	}
	return r, nil
}

func parseLocation(text string) (st.Location, error) {
	l, ok := st.ParseLocation(strings.TrimSpace(text))
	if !ok || l.Size == 'L' {
		return st.Location{}, fmt.Errorf("%q is not a program's address: write a bit as %%IX0.0 to %%IX0.7, a byte as %%IB0, a word as %%IW0, a double word as %%ID0", text)
	}
	return l, nil
}

// Addresses returns how many of a program's addresses the tag takes: two for a 32-bit value in words.
func (t *Tag) Addresses() int {
	if t.At.Size == 'W' {
		return t.Type.Words()
	}
	return 1
}

// checkClashes refuses two tags in one place. The later one gets the message.
func checkClashes(tags []*Tag) (problems []error) {
	type holder struct {
		tag  *Tag
		bits uint16
	}
	taken := map[string][]holder{}
	claim := func(t *Tag, kind, place string, bits uint16, written func(*Tag) string) bool {
		for _, other := range taken[kind+place] {
			switch o := other.tag; {
			case other.bits&bits != 0:
				problems = append(problems, t.Pos.Errorf("%s: %s clashes with %s, %s at %s; move one of them", kind, written(t), o.mention(), o.Type.withArticle(), written(o)))
			case o.Output != t.Output:
				problems = append(problems, t.Pos.Errorf("%s: %s shares a register with %s; a register is written whole, so it holds either inputs or outputs", kind, written(t), o.mention()))
			default:
				continue
			}
			return false
		}
		taken[kind+place] = append(taken[kind+place], holder{t, bits})
		return true
	}
	const whole = 0xFFFF
	for _, t := range tags {
		free := t.At.Area != 0
		for l := t.At; free && l.Index < t.At.Index+t.Addresses(); l.Index++ {
			free = claim(t, "at", l.String(), whole, func(t *Tag) string { return t.At.String() })
		}
		r, err := ParseReference(t.Modbus)
		bits := uint16(whole)
		if free = err == nil; r.Bit >= 0 {
			bits = 1 << r.Bit
		}
		for i := 0; free && i < t.Type.Words(); i++ {
			free = claim(t, "modbus", fmt.Sprint(r.Table, r.Address+i), bits, func(t *Tag) string { return t.Modbus })
		}
		if t.Node != "" {
			claim(t, "node", t.Node, whole, func(t *Tag) string { return t.Node })
		}
	}
	return problems
}

func (t *Tag) mention() string {
	if t.Pos.File == "" {
		return "the standard tag " + t.Name
	}
	return fmt.Sprintf("%s on line %d", t.Name, t.Pos.Line)
}

func (t Type) withArticle() string {
	if t[0] == 'i' {
		return "an " + string(t)
	}
	return "a " + string(t)
}
