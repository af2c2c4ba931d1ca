package accept

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"cranetwin/internal/controls/explore"
	"cranetwin/internal/controls/rules"
	"cranetwin/internal/input"
	"cranetwin/model"
	"cranetwin/model/units"
)

// withDesign returns a case's let, with the names that the design gives.
func (l *loader) withDesign(let *input.Node) *input.Node {
	if let == nil {
		let = &input.Node{Kind: input.Map}
	}
	least, most := l.design.SpeedRange(0.5)
	for name, value := range map[string]float64{"least_half_speed": least, "most_half_speed": most, "least_lever": max(l.design.ZeroBand()+0.005, 0.2)} {
		if let.Kind == input.Map && let.Get(name) == nil {
			let = let.Put(name, input.NewScalar(explore.Quantity(value, "")))
		}
	}
	return let
}

// keepJudged returns the expectations whose rules the design can keep and show.
// If the case's own rule is not among those, it skips the case.
func (c *Case) keepJudged(written, expect *input.Node, crane *model.Crane) (_ *input.Node, err error) {
	spec, axis := rules.New(crane, c.Design), model.Hoist
	if motion := written.Get("motion"); motion != nil {
		axes := model.Axes()
		i := slices.IndexFunc(axes[:], func(a model.Axis) bool { return a.String() == motion.Value })
		if i < 0 {
			return nil, motion.Errorf("name the motion that the case works: hoist, trolley or bridge")
		}
		if axis = axes[i]; !spec.Drives(axis) {
			c.Skipped = "Not tested: the wiring does not drive the " + axis.String() + "."
		}
	}
	if c.rule, err = ruleOf(written); err != nil || c.Skipped != "" {
		return nil, err
	}
	if c.Skipped, c.waived = leftOut(spec, c.rule, axis); c.Skipped != "" {
		return nil, nil
	}
	kept := &input.Node{Kind: input.List, Pos: expect.Pos}
	for _, check := range expect.Items {
		if err := check.Want(input.Map); err != nil {
			return nil, err
		}
		rule, err := ruleOf(check)
		if err != nil {
			return nil, err
		}
		if why, waived := leftOut(spec, rule, axis); why == "" {
			kept.Items = append(kept.Items, check.Without("rule"))
		} else if len(kept.Items) == 0 && check == expect.Items[len(expect.Items)-1] {
			c.Skipped, c.waived = why, waived
		}
	}
	return kept, nil
}

func ruleOf(n *input.Node) (rules.Rule, error) {
	key := n.Get("rule")
	if key == nil {
		return 0, nil
	}
	rule, err := rules.Parse(key.Value)
	return rule, key.Wrap(err)
}

// leftOut returns a sentence if a rule is waived, or cannot be tested on a motion.
func leftOut(spec *rules.Spec, rule rules.Rule, axis model.Axis) (sentence string, waived bool) {
	if reason, waived := spec.Waived[rule]; waived {
		return fmt.Sprintf("Rule %s is waived: %s.", rule, strings.TrimSuffix(reason, ".")), true
	}
	if why := spec.LeftOut(rule, axis); why != "" {
		return fmt.Sprintf("Rule %s is not tested: %s.", rule, why), false
	}
	return "", false
}

// holdStart makes every press of start longer, and moves all that follows it by as much. The formulas are worked out by now.
func holdStart(file *input.Node, hold time.Duration) *input.Node {
	var timed []float64
	var named []string
	presses := 0
	events := file.Get("events")
	if events == nil {
		return file
	}
	for _, e := range events.Items {
		set := e.Get("set")
		if set == nil || !slices.Contains(set.Keys, "pendant.start") {
			continue
		}
		if on, _ := input.Bool(set.Items[slices.Index(set.Keys, "pendant.start")].Value); !on {
			continue
		}
		presses++
		if at, ok := secondsAt(e, "at"); ok {
			timed = append(timed, at)
		}
		if name := e.Get("name"); name != nil {
			named = append(named, name.Value)
		}
	}
	later := func(n *input.Node, key string, by int) *input.Node {
		if t, ok := secondsAt(n, key); ok {
			n = n.Put(key, input.NewScalar(fmt.Sprintf("%g s", t+float64(by)*hold.Seconds())))
		}
		return n
	}
	shift := func(n *input.Node, key string) *input.Node {
		if t, ok := secondsAt(n, key); ok {
			return later(n, key, len(slices.DeleteFunc(slices.Clone(timed), func(at float64) bool { return at >= t })))
		}
		if v := n.Get(key); v != nil {
			name, offset, _ := strings.Cut(v.Value, " + ")
			if t, err := units.Parse(offset, "s"); err == nil && slices.Contains(named, name) {
				n, _ = n.With(key, input.NewScalar(fmt.Sprintf("%s + %g s", name, t+hold.Seconds())))
			}
		}
		return n
	}
	each := func(key string, change func(*input.Node) *input.Node) {
		list := &input.Node{Kind: input.List, Pos: file.At(key)}
		for _, item := range file.Get(key).Items {
			list.Items = append(list.Items, change(item))
		}
		file, _ = file.With(key, list)
	}
	each("events", func(e *input.Node) *input.Node {
		if after := e.Get("after"); after != nil && slices.Contains(named, after.Value) {
			return later(e, "delay", 1)
		}
		return shift(e, "at")
	})
	each("expect", func(check *input.Node) *input.Node { return shift(shift(check, "from"), "to") })
	return later(file, "duration", presses)
}

func secondsAt(n *input.Node, key string) (float64, bool) {
	v := n.Get(key)
	if v == nil {
		return 0, false
	}
	t, err := units.Parse(v.Value, "s")
	return t, err == nil
}
