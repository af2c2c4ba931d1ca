package plc

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"cranetwin/internal/fieldio/wiring"
	"cranetwin/internal/input"
	"cranetwin/plc/st"
)

const maxAddressErrors = 10

// wires joins a program to an image.
type wires struct {
	inputs, outputs         []wire
	inputWords, outputWords []st.Word
	heartbeat               []st.Word // kept apart, since it changes on every scan and moves nothing
	driven                  []int     // every word that the program writes
}

// wire joins an address or a variable of the program to a whole tag.
type wire struct {
	location st.Location
	tag      *wiring.Tag
	converts bool // the two differ in width, so the number passes and not its bits
}

// connectAll wires every address of the program, and every tag that has none.
func (p *program) connectAll() error {
	var mistakes []error
	locations := p.machine.Locations()
	var named []st.Location
	for _, t := range slices.Concat(p.image.Inputs, p.image.Outputs) {
		if t.At.Area != 0 {
			mistakes = append(mistakes, checkReached(t, locations))
		} else if l, ok := p.machine.Bind(t.Name); ok {
			named, mistakes = append(named, l), append(mistakes, p.join(l, t))
		} else if t.Role == "" || t.HasSignal { // a program need not have the link's own tags
			mistakes = append(mistakes, p.unknown(t))
		}
	}
	for _, l := range locations {
		if !slices.ContainsFunc(named, l.Shares) {
			mistakes = append(mistakes, p.connect(l))
		}
	}
	p.warnOfOpenAddresses(named)
	mistakes = slices.DeleteFunc(mistakes, func(err error) bool { return err == nil })
	if own := p.image.Traced(); len(mistakes) == 0 && p.image.Own && len(own) > 0 && len(p.inputs)+len(p.inputWords)+len(p.driven) == 0 {
		return own[len(own)-1].Pos.Errorf("the program has none of the wiring's addresses, so nothing is connected; are these the right two files?")
	}
	return errors.Join(mistakes[:min(len(mistakes), maxAddressErrors)]...)
}

// warnOfOpenAddresses tells of variables at %I* and %Q* that no tag names. A whole project may have many that are not the crane's.
func (p *program) warnOfOpenAddresses(named []st.Location) {
	open := slices.DeleteFunc(p.machine.Unassigned(), func(l st.Location) bool { return l.Area == 'M' || slices.ContainsFunc(named, l.Shares) })
	if len(open) == 0 {
		return
	}
	var names []string
	for _, l := range open[:min(len(open), maxAddressErrors)] {
		names = append(names, l.String())
	}
	if more := len(open) - len(names); more > 0 {
		names = append(names, fmt.Sprint("and ", more, " more"))
	}
	input.Warn(open[0].Errorf("no tag of a wiring names these inputs and outputs, so they are not connected: %s", strings.Join(names, ", ")))
}

// checkReached tells of a user's tag whose address the program does not have, or has only half of.
func checkReached(t *wiring.Tag, locations []st.Location) error {
	if t.Pos.File == "" {
		return nil
	}
	reached := 0
	for _, l := range locations {
		if t.Covers(l, t.Addresses()) {
			reached++
		}
	}
	switch {
	case reached == 0 && t.Role == "":
		t.Pos.Warnf("the program has nothing at %s, so this tag is not connected", t.At)
	case reached > 0 && reached < t.Addresses() && (t.Value != "" || t.Role == ""):
		return t.Pos.Errorf("this tag has the type %s, which takes %s and the next word, and the program has only one of them; write \"type: int16\" for one word", t.Type, t.At)
	}
	return nil
}

// connect wires an address to its tag, or to spare room. A program may declare any tag, but use only a controller's.
func (p *program) connect(l st.Location) error {
	for _, t := range p.image.Tags {
		switch {
		case !t.Covers(l, t.Addresses()):
			continue
		case t.ForHMI && l.Used && t != p.ownStep():
			return l.Errorf("%s is %s, which is for an HMI or a test harness: a controller has only the pendant, the sensors and its own outputs", l, t.Name)
		case t.ForHMI:
		case t.Addresses() > 1 || t.Pos.File == "":
			p.joinWord(l, t.Offset+l.Index-t.At.Index, t.Output)
		default:
			return p.join(l, t)
		}
		return nil
	}
	for _, b := range p.image.Blocks {
		if b.Covers(l, b.Count) {
			if !p.image.Own { // in a user's image, spare room has no place among the tags
				p.joinWord(l, b.Offset+l.Index-b.At.Index, l.Area == 'Q')
			}
			return nil
		}
	}
	if l.Area == 'M' || p.image.Own && !l.Used {
		return nil
	}
	return p.lacks(l)
}

// ownStep is a user's lockstep tag, which a program may write in process to no effect.
func (p *program) ownStep() *wiring.Tag {
	if step := p.image.Step; step != nil && step.Pos.File != "" {
		return step
	}
	return nil
}

func (p *program) lacks(l st.Location) error {
	if p.image.Own {
		return l.Errorf(`%s is not in the wiring; list it under %s, as in "NAME: {at: "%[1]s"}"`, l, map[byte]string{'I': "inputs", 'Q': "outputs"}[l.Area])
	}
	const own = "; for addresses of your own, give --wiring"
	for _, b := range p.image.Blocks {
		if last := b.At; last.Area == l.Area && last.Size == l.Size {
			last.Index += b.Count - 1
			return l.Errorf(`%s is not in the crane's map, which runs from %s to %s; see "cranetwin map --format st", and use %%M for memory`+own, l, b.At, last)
		}
	}
	return l.Errorf(`%s is not in the crane's map, which has only bits and 16-bit words: a 32-bit value is two words; see "cranetwin map --format st"`+own, l)
}

func (p *program) unknown(t *wiring.Tag) error {
	hint := input.Nearest(t.Name, p.machine.Variables())
	if hint != "" {
		hint = `; did you mean "` + hint + `"?`
	}
	return t.Pos.Errorf("the program has no variable %q that can be wired%s", t.Name, cmp.Or(hint, "; correct the name, or give the tag an address under at"))
}

// integers gives the width of each whole type, negative if it has a sign.
var integers = map[string]int{
	"SINT": -8, "INT": -16, "DINT": -32, "LINT": -64, "USINT": 8, "UINT": 16, "UDINT": 32, "ULINT": 64, "BYTE": 8, "WORD": 16, "DWORD": 32, "LWORD": 64,
}

// join wires a whole tag, if nothing is lost between the two types.
func (p *program) join(l st.Location, t *wiring.Tag) error {
	typ, width := l.Type(), 16*t.Type.Words()
	signed, bits := integers[typ] < 0, max(integers[typ], -integers[typ])
	if t.At.Size == 'B' {
		width = 8
	}
	var suits bool
	advice := wiring.Int16
	switch {
	case typ == "BOOL":
		suits, advice = t.Type == wiring.Bool || t.Output && !t.Typed, wiring.Bool
	case typ == "REAL" || typ == "LREAL":
		suits, advice = t.Type == wiring.Real, wiring.Real
	case bits == 0 || bits > 32 && t.Output || bits < width && bits < 16 && !t.Output:
		return t.Pos.Errorf("no type of tag suits the program's %s, a %s; declare it as BOOL, INT, UINT, DINT or REAL", l, typ)
	default:
		suits = t.Type != wiring.Bool && t.Type != wiring.Real && (bits == width || (bits < width) == t.Output)
		if bits > 16 {
			advice = wiring.Int32
		} else if !signed {
			advice = wiring.Uint16
		}
	}
	if !suits {
		return t.Pos.Errorf("this tag has the type %s, and the program's %s has the type %s; write \"type: %s\", or change the program", t.Type, l, typ, advice)
	}
	if bits == 16 && width == 16 && strings.HasSuffix(typ, "INT") && advice != t.Type {
		t.Pos.Warnf("this tag has the type %s, and the program's %s has the type %s, so what is negative to one is above 32767 to the other; write \"type: %s\"", t.Type, l, typ, advice)
	}
	w := wire{location: l, tag: t, converts: bits != width}
	if !t.Output {
		p.inputs = append(p.inputs, w)
		return nil
	}
	p.outputs = append(p.outputs, w)
	for i := range t.Type.Words() {
		p.driven = append(p.driven, t.Offset+i)
	}
	return nil
}

// joinWord wires an address to one word of the image, bit for bit.
func (p *program) joinWord(l st.Location, offset int, output bool) {
	list := &p.inputWords
	if output {
		list, p.driven = &p.outputWords, append(p.driven, offset)
		if beat := p.image.PLCHeartbeat; beat != nil && beat.Offset == offset {
			list = &p.heartbeat
		}
	}
	*list = append(*list, l.Word(offset))
}
