package st

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf16"
)

// text is the cells from a string's first on: its length, then four 16-bit characters to a cell.
type text []uint64

func (m *Machine) text(first uint64) text { return m.memory[first:] }

func (t text) len() int { return int(t[0]) }

func (t text) at(i int) uint16 { return uint16(t[1+i/4] >> (i % 4 * 16)) }

// add appends a character if there is room.
func (t text) add(char uint16, room int) {
	if i := t.len(); i < room {
		shift := i % 4 * 16
		t[0], t[1+i/4] = t[0]+1, t[1+i/4]&^(0xFFFF<<shift)|uint64(char)<<shift
	}
}

// addPart appends those of the other's characters from..to, counted from 0, that exist.
func (t text) addPart(other text, from, to, room int) {
	for i, end := max(from, 0), min(to, other.len()); i < end; i++ {
		t.add(other.at(i), room)
	}
}

// set copies as much of the other as there is room for.
func (t text) set(other text, room int) {
	n := min(other.len(), room)
	copy(t[1:1+(n+3)/4], other[1:])
	t[0] = uint64(n)
}

func (t text) compare(other text) int {
	for i := range min(t.len(), other.len()) {
		if order := cmp.Compare(t.at(i), other.at(i)); order != 0 {
			return order
		}
	}
	return cmp.Compare(t.len(), other.len())
}

// stringType returns STRING or WSTRING with room for so many characters.
func stringType(room int, wide bool) *dataType {
	t := &dataType{kind: kindString, name: fmt.Sprintf("STRING(%d)", room), bits: 8, high: int64(room), image: make([]uint64, 1+(room+3)/4)}
	if wide {
		t.name, t.bits = "W"+t.name, 16
	}
	return t
}

func (c *compiler) defaultString(wide bool) *dataType {
	switch {
	case c.has(strings80):
		return stringType(80, wide)
	case c.has(strings126):
		return stringType(126, wide)
	}
	return stringType(254, wide)
}

func (c *compiler) sizedString(spec *stringSpec) *dataType {
	room := c.constantOf(spec.length, elementary["DINT"])
	if room < 1 || room > maxString {
		spec.length.start().fail("a string holds 1 to %d characters", maxString)
	}
	c.spend(spec.position, int(room/4))
	return stringType(int(room), spec.key == "WSTRING")
}

// unquote reads a string literal. $ starts an escape.
func unquote(literal name) []uint16 {
	rest, digits := []rune(literal.text[1:len(literal.text)-1]), 2
	if literal.text[0] == '"' {
		digits = 4
	}
	var chars []uint16
	for len(rest) > 0 {
		char, n := rest[0], 1
		if char == '$' {
			code, err := strconv.ParseUint(string(rest[1:min(1+digits, len(rest))]), 16, 16)
			switch i := strings.IndexRune(`$'"LlNnPpRrTt`, rest[1]); {
			case i >= 0:
				char, n = rune("$'\"\n\n\n\n\f\f\r\r\t\t"[i]), 2
			case err == nil && len(rest) > digits:
				char, n = rune(code), 1+digits
			default:
				literal.fail("$%c is not an escape: write $$ for a dollar sign", rest[1])
			}
		}
		chars, rest = utf16.AppendRune(chars, char), rest[n:]
	}
	if len(chars) > maxString {
		literal.fail("a string holds at most %d characters", maxString)
	}
	return chars
}

func (e *stringExpr) String() string { return string(utf16.Decode(e.chars)) }

func (c *compiler) stringLiteral(e *stringExpr) value {
	t := stringType(len(e.chars), e.wide)
	known := make(text, t.size())
	for _, char := range e.chars {
		known.add(char, len(e.chars))
	}
	first := uint64(c.allocate(e.position, known...))
	return value{typ: t, known: known, eval: func(*Machine) uint64 { return first }}
}

func (t *dataType) character() bool { return t.base() == charType || t.base() == wideCharType }

// asCharacter lets a literal of one character stand for a CHAR.
func (v value) asCharacter(t *dataType) value {
	if t.character() && v.typ.kind == kindString && v.known != nil && v.known.len() == 1 {
		return constant(t, t.wrap(uint64(v.known.at(0))))
	}
	return v
}

// needString also takes a CHAR.
func (c *compiler) needString(at name, v value) value {
	if eval := v.eval; v.typ.character() {
		return c.buffer(at, 1, false, func(m *Machine, out text, room int) { out.add(uint16(eval(m)), room) })
	}
	if v.typ.kind != kindString {
		at.fail("%s needs a string, not %s", at.key, v.typ)
	}
	return v
}

// buffer returns a string that fill makes in cells of its own, so that a scan allocates nothing.
func (c *compiler) buffer(at name, size int64, wide bool, fill func(m *Machine, out text, room int)) value {
	room := int(min(size, maxString))
	t := stringType(room, wide)
	first := uint64(c.allocate(at.position, t.image...))
	c.work += room
	return value{typ: t, eval: func(m *Machine) uint64 {
		out := m.text(first)
		out[0] = 0
		fill(m, out, room)
		return first
	}}
}

// collate returns -1, 0 or 1 as one string comes before, equals or follows the other.
func collate(a, b value) value {
	x, y := a.eval, b.eval
	return value{typ: anyInt, eval: func(m *Machine) uint64 { return uint64(m.text(x(m)).compare(m.text(y(m)))) }}
}

func (t *dataType) characterType() *dataType {
	if t.bits == 16 {
		return wideCharType
	}
	return charType
}

// characterIndex compiles the i of s[i], counted from 0.
func (c *compiler) characterIndex(e node) evaluator {
	index, first := c.integer(e, "an index").eval, 1-bit(c.has(charactersFromZero))
	c.dependsOn(charactersFromZero, e.start())
	return func(m *Machine) uint64 { return index(m) - first }
}

// characterAt compiles s[i]. Beyond the string's end it gives 0.
func (c *compiler) characterAt(s value, e node) value {
	x, index, t := s.eval, c.characterIndex(e), s.typ.characterType()
	return value{typ: t, eval: func(m *Machine) uint64 {
		if chars, i := m.text(x(m)), index(m); i < uint64(chars.len()) {
			return t.wrap(uint64(chars.at(int(i))))
		}
		return 0
	}}
}

// setCharacter compiles s[i] := char. Just past the end it lengthens the string, and a 0 ends the string there.
func (c *compiler) setCharacter(s place, e node, char value, mark int) code {
	find, index, room, size := s.finder(), c.characterIndex(e), int(s.typ.high), s.typ.size()
	c.note(mark, s)
	return do(func(m *Machine) {
		x, first, i := uint16(char.eval(m)), find(m), index(m)
		chars := text(m.memory[first:])
		m.touch(first, size)
		if length := chars[0]; i <= length {
			if chars[0] = i; x != 0 {
				chars.add(x, room)
				chars[0] = max(chars[0], length)
			}
		}
	})
}
