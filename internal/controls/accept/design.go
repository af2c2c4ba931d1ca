package accept

import (
	"fmt"
	"slices"
	"strings"

	"cranetwin/internal/controls/explore"
	"cranetwin/internal/controls/rules"
	"cranetwin/internal/input"
	"cranetwin/model"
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
