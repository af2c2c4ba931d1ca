package training

import (
	"cmp"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"cranetwin/internal/base/formula"
	"cranetwin/internal/base/i18n"
	"cranetwin/internal/input"
	"cranetwin/internal/rigid/figures"
	"cranetwin/model"
	"cranetwin/scenarios"
)

// Options change an exercise as it is loaded. Empty fields change nothing.
type Options struct {
	scenarios.Options
	Hall string // a built-in name or a path, in place of the hall that the exercise builds on
	Seed uint32 // chooses the layout; 0 counts as 1, which is the layout as written
}

const draws = 8

// ofCrane are the formulas of names that every exercise may use.
var ofCrane = [][2]string{
	{"safe_load", "min(rated_load, hoist.total_brake / (1.5 * hoist.driven_lever * gravity) - hoist.hook_block)"},
	{"pace", "max(1, 7 m/min / hoist.rated_speed, 10 m/min / trolley.rated_speed, 18 m/min / bridge.rated_speed) * " +
		"max(1, sqrt(hoist.drum_height / 13 m)) * if(trolley.inverter and bridge.inverter, 1, 2) * if(one_motion, 1.25, 1)"},
}

// A layout is what the seed and the site decide. Formulas see it as names.
type layout struct {
	plain        bool // seed 1
	flipX, flipY float64
	draws        [draws]float64
	choice       float64 // from 0 to 1, among the places that would do for the site
	x, y, scale  float64
}

func newLayout(seed uint32) layout {
	l := layout{plain: seed <= 1, flipX: 1, flipY: 1, scale: 1}
	if l.plain {
		return l
	}
	random := rand.NewPCG(uint64(seed), 0) // its sequence is specified, so a seed is the same layout in every release
	share := func() float64 { return float64(random.Uint64()>>11) / (1 << 53) }
	side := func() float64 { return 2*formula.Truth(share() < 0.5) - 1 }
	l.flipX, l.flipY, l.choice = side(), side(), share()
	for i := range l.draws {
		l.draws[i] = round(2*share()-1, 2)
	}
	return l
}

// names returns the layout as definitions, followed by those of a file.
func (l layout) names(written ...*input.Node) *input.Node {
	let := &input.Node{Kind: input.Map}
	define := func(name, value string) {
		let.Keys, let.Items = append(let.Keys, name), append(let.Items, input.NewScalar(value))
	}
	number := func(name string, value float64, unit string) { define(name, formula.Format(value, unit, 9)) }
	number("site_x", l.x, "m")
	number("site_y", l.y, "m")
	number("scale", l.scale, "")
	number("along", l.flipX*l.scale, "m")
	number("across", l.flipY*l.scale, "m")
	number("up", l.scale, "m")
	define("varied", strconv.FormatBool(!l.plain))
	for i, draw := range l.draws {
		number(fmt.Sprint("draw", i+1), draw, "")
	}
	for _, d := range ofCrane {
		define(d[0], d[1])
	}
	for _, n := range written {
		if n != nil {
			let = let.Merge(n)
		}
	}
	return let
}

// fit loads an exercise's scenario, and works out the formulas of the rest for that crane, hall and seed.
func fit(n *input.Node, options Options) (*scenarios.Scenario, *input.Node, error) {
	setting, err := scenarioNode(n.Get("scenario"), options.Options)
	if err != nil {
		return nil, nil, err
	}
	if setting, err = arrange(n, setting, options); err != nil {
		return nil, nil, err
	}
	scenario, err := scenarios.FromNode(setting, options.Options)
	if err == nil {
		err = scenario.Applies()
	}
	if err != nil {
		return nil, nil, err
	}
	expander := figures.New(scenario.Crane, setting.Get("let"), scenario.Source().Get("start")).Expander()
	if n, err = applicable(n.Without("scenario", "let", "only_if", "needs", "site"), expander); err != nil {
		return nil, nil, err
	}
	expander.Marks = map[string]string{}
	for _, lang := range i18n.Languages() {
		expander.Marks[lang.Code()] = lang.T("language.decimal_mark")
	}
	n, err = expander.Expand(n)
	return scenario, n, err
}

// scenarioNode returns the scenario that a key holds or names.
func scenarioNode(n *input.Node, options scenarios.Options) (*input.Node, error) {
	switch {
	case n == nil:
		return &input.Node{Kind: input.Map}, nil
	case n.Kind != input.Scalar:
		return n, n.Want(input.Map)
	}
	if text, builtin := scenarios.Text(n.Value); builtin {
		return input.Parse(strings.ToLower(n.Value), text)
	}
	path := input.Resolve(n.Value, n.File)
	file, err := input.Load(path)
	if err == nil {
		return file, file.Want(input.Map)
	}
	_, err = scenarios.Load(path, options) // it says more about a name that is not found
	if placed, ok := errors.AsType[*input.Error](err); !ok || placed.File == "" {
		err = n.Wrap(err)
	}
	return nil, err
}

// arrange returns the scenario with its hall put together, and with the layout's names and the exercise's under let.
func arrange(n, setting *input.Node, options Options) (*input.Node, error) {
	l := newLayout(options.Seed)
	let := func() *input.Node { return l.names(n.Get("let"), setting.Get("let")) }
	crane, err := craneOf(setting, let(), options.Options)
	if err != nil {
		return nil, err
	}
	scope := func() *figures.Scope { return figures.New(crane, let(), setting.Get("start")) }
	if err := scope().CheckLet(); err != nil {
		return nil, err
	}
	base, own, err := splitHall(setting.Get("hall"), options.Hall)
	if err != nil {
		return nil, err
	}
	if site := n.Get("site"); site != nil {
		if base, err = l.settle(site, crane, base, options.Hall != "", scope().Expander()); err != nil {
			return nil, err
		}
	}
	expander := scope().Expander()
	if reason, err := figures.Unsuited(n, expander); err != nil {
		return nil, err
	} else if reason != "" {
		return nil, &scenarios.Unsuited{Name: idOf(n.File), Reason: reason}
	}
	if own, err = applicable(own, expander); err != nil {
		return nil, err
	}
	if base != nil {
		own = own.Put("extends", base)
	}
	if len(own.Keys) > 0 {
		setting = setting.Put("hall", own)
	} else {
		setting = setting.Without("hall")
	}
	return setting.Put("let", let()), nil
}

// craneOf returns a scenario's crane, which must be known before the rest can be laid out.
func craneOf(setting, let *input.Node, options scenarios.Options) (*model.Crane, error) {
	bare := setting.Only("crane")
	if set := setting.Get("set"); set != nil && set.Kind == input.Map {
		bare = bare.Put("set", set.Without(slices.DeleteFunc(slices.Clone(set.Keys), func(key string) bool { return !ofStart(key) })...))
		if formula.Has(set) {
			bare = bare.Put("let", let)
		}
	}
	s, err := scenarios.FromNode(bare, scenarios.Options{
		Crane: options.Crane, Set: slices.DeleteFunc(slices.Clone(options.Set), func(o scenarios.Override) bool { return ofStart(o.Key) }),
	})
	if err != nil {
		return nil, err
	}
	return s.Crane, nil
}

func ofStart(key string) bool {
	first, _, _ := strings.Cut(key, ".")
	return strings.EqualFold(first, "start")
}

// splitHall returns the hall that an exercise builds on, or nil, and what the exercise adds to it.
func splitHall(hall *input.Node, other string) (base, own *input.Node, err error) {
	own = &input.Node{Kind: input.Map}
	if base = hall; hall != nil && hall.Kind == input.Map {
		base, own = hall.Get("extends"), hall.Without("extends")
	}
	if other != "" {
		// Choosing slings is part of a lesson or it is not, wherever the lesson is held.
		if base != nil && own.Get("slings") == nil {
			if usual, err := model.HallSource(base); err == nil && usual.Get("slings") != nil {
				own = own.Put("slings", usual.Get("slings"))
			}
		}
		base = input.NewScalar(other)
	}
	if base == nil {
		return nil, own, nil
	}
	if base, err = model.HallSource(base); err != nil {
		return nil, nil, err
	}
	if other != "" {
		base = base.Without("slings")
	}
	for _, key := range []string{"obstacles", "loads"} {
		if list := base.Get(key); list != nil && list.Kind == input.List {
			base = base.Put(key, makeWay(list, own, key))
		}
	}
	return base, own, nil
}

// makeWay takes out of a hall's list each thing that the exercise places itself: one of the same name and kind.
// One that only shares its name gets another.
func makeWay(list, own *input.Node, key string) *input.Node {
	word := func(n *input.Node, key string) string { return cmp.Or(n.Get(key), &input.Node{}).Value }
	kept := *list
	kept.Items = nil
next:
	for _, item := range list.Items {
		for _, ownKey := range []string{"obstacles", "loads"} {
			for _, placed := range cmp.Or(own.Get(ownKey), &input.Node{}).Items {
				if name := word(item, "name"); name == "" || name != word(placed, "name") {
					continue
				} else if ownKey == key && word(item, "kind") == word(placed, "kind") {
					continue next
				}
				item = item.Put("name", item.Scalar(word(item, "name")+" of the hall"))
			}
		}
		kept.Items = append(kept.Items, item)
	}
	return &kept
}

// applicable leaves out every item of a list, at any depth, whose only_if does not hold.
func applicable(n *input.Node, e formula.Expander) (_ *input.Node, err error) {
	if n.Kind == input.List {
		if n, _, err = figures.Applicable(n, e); err != nil {
			return nil, err
		}
	}
	n = n.Without()
	for i := 0; i < len(n.Items) && err == nil; i++ {
		n.Items[i], err = applicable(n.Items[i], e)
	}
	return n, err
}
