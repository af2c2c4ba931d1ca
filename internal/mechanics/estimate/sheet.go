package estimate

import (
	"errors"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"cranetwin/internal/input"
	"cranetwin/model"
	"cranetwin/model/units"
)

var required = []struct{ path, example string }{{"capacity", "10 t"}, {"bridge.span", "18 m"}, {"hoist.lift", "8 m"}}

// Sheet gathers what is known of a crane: the keys of a file, if a path is given, and then the overrides.
func Sheet(path string, overrides ...model.Override) (*input.Node, error) {
	sheet := &input.Node{Kind: input.Map}
	if path != "" {
		file, err := model.CraneSource(input.NewScalar(path))
		if err == nil {
			sheet, err = nested(file)
		}
		if err != nil {
			return nil, err
		}
	}
	for _, o := range overrides {
		var err error
		if sheet, err = o.Apply(sheet); err != nil {
			return nil, err
		}
	}
	return nested(sheet)
}

// nested spells out dotted keys, makes a list of keys that count from 0, and drops the keys that are left blank.
func nested(n *input.Node) (*input.Node, error) {
	if n.Kind != input.Map {
		return n, nil
	}
	out := &input.Node{Kind: input.Map, Pos: n.Pos}
	for i, key := range n.Keys {
		value, err := nested(n.Items[i])
		switch {
		case err != nil:
			return nil, err
		case value.Kind == input.Null || value.Kind == input.Map && len(value.Items) == 0:
			continue
		}
		if twice := overlap(out.Get(key), value); twice != nil {
			return nil, twice.Errorf("this key is given twice")
		}
		if out, err = out.Override(key, value); err != nil {
			return nil, err
		}
	}
	for i, key := range out.Keys {
		if key != strconv.Itoa(i) {
			return out, nil
		}
	}
	if len(out.Items) > 0 {
		out.Kind, out.Keys = input.List, nil
	}
	return out, nil
}

// overlap returns a value of b that a holds too.
func overlap(a, b *input.Node) *input.Node {
	if a == nil {
		return nil
	}
	if a.Kind != input.Map || b.Kind != input.Map {
		return b
	}
	for i, key := range b.Keys {
		if twice := overlap(a.Get(key), b.Items[i]); twice != nil {
			return twice
		}
	}
	return nil
}

// read starts a draft from a sheet. Its error holds every problem of the sheet.
func read(sheet *input.Node) (*draft, error) {
	d := &draft{given: sheet.Without("version"), estimates: map[string]string{}}
	problems := []error{sheet.CheckVersion(1), d.readDuty()}
	for _, a := range model.Axes() {
		problems = append(problems, d.readSpeed(a))
	}
	problems = append(problems, d.readCrane()...)
	for _, r := range required {
		if !d.has(r.path) {
			problems = append(problems, input.Pos{Key: r.path}.Errorf("this value is needed; add it to the sheet, or write --set '%s=%s'", r.path, r.example))
		}
	}
	return d, input.Join(problems...)
}

// move takes a key that only a sheet has out of it, and puts its meaning under a crane's key.
func (d *draft) move(from, to string, value *input.Node) (err error) {
	if parent, key, inner := strings.Cut(from, "."); inner {
		d.given, err = d.given.With(parent, d.given.Get(parent).Without(key))
	} else {
		d.given = d.given.Without(from)
	}
	if err == nil && value != nil && !d.has(to) {
		d.given, err = d.given.With(to, value)
	}
	return err
}

func (d *draft) readDuty() error {
	const key = "design.group"
	d.duty, _ = parseDuty(input.NewScalar(usualGroup)) // it is in the table
	group, written := d.given.Get(key), d.given.Get("duty")
	var err error
	if group != nil {
		d.duty, err = parseDuty(group)
	}
	if written == nil {
		return err
	}
	named, fault := parseDuty(written)
	if err == nil && fault == nil && group != nil && named != d.duty {
		fault = written.Errorf("%s is group %s, which contradicts %s (%s); keep one", written.Value, named.Group, key, d.duty.Group)
	}
	d.duty = named
	return input.Join(err, fault, d.move("duty", key, written.Scalar(named.Group)))
}

func (d *draft) readSpeed(a model.Axis) error {
	path := a.String() + ".speed"
	var problems []error
	for _, n := range []*input.Node{d.given.Get("design." + path), d.given.Get(path)} {
		if n == nil {
			continue
		}
		text, err := n.Text()
		if err != nil {
			problems = append(problems, err)
			continue
		}
		switch speed, err := units.Parse(text, "m/min"); {
		case err != nil && twoSpeeds(text):
			problems = append(problems, n.Errorf("%q holds two speeds; give the fast one", text))
		case err != nil:
			problems = append(problems, n.Wrap(err))
		case speed < slowest || speed > fastest:
			problems = append(problems, n.Errorf("%s is out of range: it must be from %s to %s", text, units.Format(slowest, "m/min"), units.Format(fastest, "m/min")))
		case d.speeds[a] != 0 && math.Abs(speed/d.speeds[a]-1) > 1e-3:
			problems = append(problems, n.Errorf("it contradicts design.%s; keep one", path))
		default:
			d.speeds[a] = speed
		}
	}
	if written := d.given.Get(path); written != nil {
		problems = append(problems, d.move(path, "design."+path, written))
	}
	return input.Join(problems...)
}

// The speeds that a sheet may ask for, in m/s.
const slowest, fastest = 0.05 / 60, 600.0 / 60

// twoSpeeds recognises "5/0.8 m/min".
func twoSpeeds(text string) bool {
	first, _, found := strings.Cut(text, "/")
	_, err := units.Parse(first, "")
	return found && err == nil
}

// relativeKeys are a motor's values that may be written as a share of another, which may have to be estimated first.
var relativeKeys = []string{"starting_current", "starting_torque", "pull_up_torque", "breakdown_torque"}

// readCrane fills the draft's crane with the given values and the format's defaults.
func (d *draft) readCrane() (problems []error) {
	const motion = "{motor: {}, brake: {}, drive: {}}"
	file, _ := input.ParseValue("", "", "{supply: {}, hoist: "+motion+", trolley: "+motion+", bridge: "+motion+"}") // it is well formed
	file = file.Put("hoist.rope", &input.Node{Kind: input.Map})
	file = file.Put("bridge.girder", &input.Node{Kind: input.Map})
	var known struct {
		model.Crane `yaml:",inline"`
		Duty        *input.Node `yaml:"duty"` // so that a slip in it gets a suggestion
	}
	err := input.Decode(model.OrdinaryForms(file.Merge(d.given.Without("design", "assumed"))), &known)
	for _, problem := range input.Problems(err) {
		placed, ok := errors.AsType[*input.Error](problem)
		if !ok {
			return append(problems, problem)
		}
		switch steps := strings.Split(strings.ToLower(placed.Key), "."); {
		case !d.has(placed.Key) || len(steps) == 3 && steps[1] == "motor" && slices.Contains(relativeKeys, steps[2]):
		case len(steps) == 2 && steps[1] != "speed" && input.Nearest(steps[1], []string{"speed"}) != "" && input.CheckPath(fileType(), placed.Key) != nil:
			problems = append(problems, placed.Errorf("unknown key %q; did you mean \"speed\"?", steps[1]))
		default:
			problems = append(problems, problem)
		}
	}
	d.crane = known.Crane
	for _, a := range model.Axes() {
		for i := range d.crane.Train(a).Gears {
			g := &d.crane.Train(a).Gears[i]
			if g.Ratio == 0 && g.Pinion > 0 {
				g.Ratio = float64(g.Wheel) / float64(g.Pinion)
			}
			if g.Ratio == 0 && problems == nil {
				problems = append(problems, d.given.At(a.String()+".gears."+strconv.Itoa(i)).Errorf("give both pinion and wheel, or only ratio"))
			}
		}
	}
	return problems
}

func fileType() reflect.Type {
	crane, _ := model.FileTypes()
	return crane
}
