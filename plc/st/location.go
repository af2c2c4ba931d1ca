package st

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// Location is an address that the program names, such as %IX100.2.
// As in OpenPLC, each size has its own memory: %MW0 does not overlap %MX0.0 or %MD0.
type Location struct {
	Area  byte // 'I', 'Q' or 'M'
	Size  byte // 'X', 'B', 'W', 'D' or 'L'
	Index int  // in units of the size; %IX100.2 is bit 802
	Used  bool // by a statement, and not just declared

	at   position
	cell int
	typ  *dataType
	name string // of a variable that is bound by name

	// For a part of a word, as in a place.
	whole *dataType
	shift uint
}

// String returns the address as a program writes it, or else the name of the variable.
func (l Location) String() string {
	if l.name != "" {
		return l.name
	}
	if l.Size == 'X' {
		return fmt.Sprintf("%%%cX%d.%d", l.Area, l.Index/8, l.Index%8)
	}
	return fmt.Sprintf("%%%c%c%d", l.Area, l.Size, l.Index)
}

// Errorf returns an [*Error] at the place where the program first names the address.
func (l Location) Errorf(format string, args ...any) error { return l.at.errorf(format, args...) }

// Locations lists the addresses that the program names.
func (m *Machine) Locations() []Location { return slices.Clone(m.program.locations) }

// Read returns the bits at one of the machine's locations.
func (m *Machine) Read(l *Location) uint64 {
	if l.whole != nil {
		return l.whole.toRaw(m.memory[l.cell]) >> l.shift & l.typ.mask()
	}
	return l.typ.toRaw(m.memory[l.cell])
}

// Write sets the bits at one of the machine's locations.
func (m *Machine) Write(l *Location, bits uint64) {
	if mask := l.typ.mask() << l.shift; l.whole != nil {
		m.set(l.cell, l.whole.fromRaw(l.whole.toRaw(m.memory[l.cell])&^mask|bits<<l.shift&mask))
	} else {
		m.set(l.cell, l.typ.fromRaw(bits))
	}
	if m.program.overlaps != nil {
		m.spread(l.cell, 1)
	}
}

var addressParts = regexp.MustCompile(`^%([IQM])([XBWDL]?)(\d{1,7})(\.[0-7])?$`)

// ParseLocation reads an address such as %IX100.2 or %qw4. The result belongs to no machine.
func ParseLocation(text string) (l Location, ok bool) {
	parts := addressParts.FindStringSubmatch(strings.ToUpper(text))
	if parts == nil || (parts[2] == "" || parts[2] == "X") != (parts[4] != "") {
		return l, false
	}
	l = Location{Area: parts[1][0], Size: (parts[2] + "X")[0]}
	if l.Index, _ = strconv.Atoi(parts[3]); l.Size == 'X' {
		l.Index = 8*l.Index + int(parts[4][1]-'0')
	}
	return l, true
}

func parseAddress(address name) Location {
	l, ok := ParseLocation(address.key)
	if !ok {
		address.fail("%s is not an address: write a bit as %%IX100.0 to %%IX100.7, a word as %%IW100", address.text)
	}
	l.at = address.position
	return l
}

// locate returns the one cell of an address, seen as the given type.
func (c *compiler) locate(l Location, t *dataType) place {
	i, known := c.located[l.String()]
	if !known {
		i, l.typ, l.cell = len(c.program.locations), t, c.allocate(l.at, t.image[0])
		c.located[l.String()], c.program.locations = i, append(c.program.locations, l)
	}
	l = c.program.locations[i]
	p := place{typ: t, offset: l.cell, locations: []int{i}, overlaps: l.Area == 'M' && c.has(memoryOverlaps)}
	if !t.same(l.typ) {
		p.whole = l.typ
	}
	return p
}

var (
	// OpenPLC passes over the number after the dot of %QW100.1.
	dottedWord = regexp.MustCompile(`^(%[IQM][BWDL]\d{1,7})\.\d+$`)
	// Other runtimes name a bus, a module and a channel.
	otherAddress = regexp.MustCompile(`^%[IQM][XBWDL]?\d+(\.\d+)*$`)
)

// declaredAddress reads a variable's address, and reports whether the I/O image can have it.
func (c *compiler) declaredAddress(v *variable) (l Location, ok bool) {
	address := v.address
	if word := dottedWord.FindStringSubmatch(address.key); word != nil {
		if first := c.aliases[word[1]]; first != nil && first.address.key != address.key {
			return l, false
		}
		c.aliases[word[1]], address.key = v, word[1]
	}
	err := catch(func() { l = parseAddress(address) })
	if err != nil && !otherAddress.MatchString(address.key) {
		panic(err)
	}
	return l, err == nil
}

// unplaced treats an address as %I* or %Q*. Variables that have the same one are still the same.
func (c *compiler) unplaced(v *variable, reason string) *place {
	v.area = v.address.key[1]
	c.warnOnce(reason, v.address.position, "%s %s, so %s and any like it are reached only by name, from a wiring file", v.address.text, reason, v.text)
	if first := c.aliases[v.address.key]; first != nil && first.static != nil && first.typ.same(v.typ) {
		return &place{typ: v.typ, offset: first.static.offset}
	}
	c.aliases[v.address.key] = v
	return &place{typ: v.typ, offset: c.allocate(v.position, v.image...)}
}

// locateVariable places a variable, or an array's elements, from its address on.
func (c *compiler) locateVariable(v *variable) *place {
	l, ok := c.declaredAddress(v)
	if !ok {
		return c.unplaced(v, "is not an address of the I/O image")
	}
	element := v.typ
	for element.kind == kindArray {
		element = element.element
	}
	if size := bySize[l.Size]; element.aggregate() || element.bits != size.bits && (element.kind != kindTime || l.Size != 'D') {
		if d := c.program.dialect; d == CODESYS || d == Siemens {
			return c.unplaced(v, "does not have the size of its variable")
		}
		v.address.fail("%s has the size of a %s, which does not suit %s", l, size, v.typ)
	}
	if len(v.image) > maxLocated {
		v.address.fail("a located array has at most %d elements", maxLocated)
	}
	var first place
	step := 1
	if l.Area == 'M' && c.has(memoryOverlaps) {
		step = max(int(bySize[l.Size].bits)/8, 1)
	}
	for i, initial := range v.image {
		if _, taken := c.located[l.String()]; taken && v.typ.aggregate() {
			v.address.fail("the array %s overlaps another variable at %s", v.text, l)
		}
		p := c.locate(l, element)
		if v.initial != nil {
			p.storer()(&Machine{program: c.program, memory: c.memory}, initial)
		}
		if l.Index += step; i == 0 {
			first = p
		} else {
			first.locations = append(first.locations, p.locations...)
		}
	}
	first.typ = v.typ
	return &first
}
