package wiring

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"cranetwin/internal/base/formula"
	"cranetwin/internal/input"
	"cranetwin/model"
	"cranetwin/sim"
)

// decoder makes a wiring of a file, and notes every problem.
type decoder struct {
	*Wiring
	source   *input.Node
	file     file
	removed  []string
	crane    *model.Crane
	figures  Figures
	problems []error
}

// Figures are the constants that a formula may name: a crane's keys, and what is derived from them.
type Figures interface {
	Lookup(name string) (formula.Name, error)
	Names() []string
}

// Decode checks what [Source] returned, and fits its formulas to a crane. The tags are the same on every crane.
func Decode(source *input.Node, crane *model.Crane, figures Figures) (*Wiring, error) {
	if len(source.Keys) == 1 && source.Get("extends") != nil {
		return Standard(), nil
	}
	d := &decoder{Wiring: &Wiring{Own: true}, crane: crane, figures: figures}
	d.source, d.removed = withoutNulls(source)
	d.source = notchesInPercent(d.source)
	if err := input.Decode(d.source, &d.file); err != nil {
		return nil, err
	}
	for _, stage := range []func(){d.readTags, d.readDrives, d.compile} {
		if stage(); d.problems != nil {
			return nil, input.Join(d.problems...)
		}
	}
	return d.Wiring, nil
}

func (d *decoder) failf(at input.Pos, format string, args ...any) {
	d.problems = append(d.problems, at.Errorf(format, args...))
}

func (d *decoder) readTags() {
	d.LowWordFirst = d.file.WordOrder == "low"
	var own []*Tag
	for _, section := range []string{"inputs", "outputs"} {
		for name, n := range entries(d.source.Get(section)) {
			written := d.file.Inputs[name]
			if section == "outputs" {
				written = inputFile{tagFile: d.file.Outputs[name]}
			}
			t, err := d.readTag(name, section == "outputs", written, n)
			if err != nil {
				d.problems = append(d.problems, err)
			} else if i := slices.IndexFunc(own, t.repeats); i >= 0 {
				d.failf(t.Pos, "this has the name or the role of %s; each tag needs its own", own[i].mention())
			} else {
				own = append(own, t)
			}
		}
	}
	d.inherit(own)
	d.Tags = append(d.Tags, own...)
	if len(d.Tags) == 0 && d.problems == nil {
		d.failf(d.source.Pos, "this wiring has no tags; list inputs and outputs, or write \"extends: standard\"")
	}
	d.readBlocks()
	d.readDesign()
	d.problems = append(d.problems, checkClashes(d.Tags)...)
	offset := 0
	for _, t := range d.Tags {
		t.Offset, offset = offset, offset+t.Type.Words()
	}
	for i := range d.Blocks {
		d.Blocks[i].Offset, offset = offset, offset+d.Blocks[i].Count
	}
	d.index()
}

func (t *Tag) repeats(other *Tag) bool {
	return strings.EqualFold(t.Name, other.Name) || t.Role != "" && t.Role == other.Role
}

// inherit adds the standard tags that the file neither changes nor removes.
func (d *decoder) inherit(own []*Tag) {
	if d.file.Extends == "" {
		return
	}
	d.Blocks = slices.Clone(Standard().Blocks)
	for _, standard := range Standard().Tags {
		t := *standard
		t.Name = plainName(t.Name)
		section := map[bool]string{false: "inputs.", true: "outputs."}[t.Output]
		if !slices.Contains(d.removed, section+t.Name) && !slices.ContainsFunc(own, t.repeats) {
			d.Tags = append(d.Tags, &t)
		}
	}
}

func (d *decoder) readBlocks() {
	for i, f := range d.file.Blocks {
		at := d.source.At(fmt.Sprint("blocks.", i))
		b := Block{Place{Modbus: strings.TrimSpace(f.Modbus)}, f.Count}
		r, err := ParseReference(b.Modbus)
		if err == nil && f.At != "" {
			b.At, err = parseLocation(f.At)
		}
		switch {
		case err != nil:
			d.failf(at, "%w", err)
		case r.Bit >= 0 || r.Address+b.Count > 1<<16:
			d.failf(at, "a block is whole addresses, and ends within its table")
		default:
			d.Blocks = append(d.Blocks, b)
		}
	}
}

// notchesInPercent reads [10, 50, 100] as percentages. Plain numbers that are all 1 or less stay shares.
func notchesInPercent(n *input.Node) *input.Node {
	notches := n.Get("design.notches")
	if notches == nil || notches.Kind != input.List {
		return n
	}
	marked, anyLarge := notches.Without(), false
	for i, item := range notches.Items {
		if number, err := strconv.ParseFloat(item.Value, 64); err == nil {
			marked.Items[i], anyLarge = item.Scalar(item.Value+" %"), anyLarge || number > 1
		}
	}
	if anyLarge {
		n, _ = n.With("design.notches", marked) // the key is there
	}
	return n
}

var ruleName = regexp.MustCompile(`^([1-9]|1\d|2[0-7]|S[1-4])$`)

func (d *decoder) readDesign() {
	f := d.file.Design
	d.Design = Design{StartHold: time.Duration(f.StartHold * float64(time.Second)).Round(sim.Tick), Notches: f.Notches, Waive: map[string]string{}}
	for i := 1; i < len(f.Notches); i++ {
		if f.Notches[i] <= f.Notches[i-1] {
			d.failf(d.source.At("design.notches"), "each notch is faster than the one before; list them from the slowest")
		}
	}
	for rule, n := range entries(d.source.Get("design.waive")) {
		name, reason := strings.ToUpper(strings.TrimSpace(rule)), strings.TrimSpace(f.Waive[rule])
		switch {
		case !ruleName.MatchString(name):
			d.failf(n.Pos, "there is no rule %q; the rules are 1 to 27 and S1 to S4", rule)
		case reason == "":
			d.failf(n.Pos, "a waiver needs its reason, which the report shows")
		}
		d.Design.Waive[name] = reason
	}
}
