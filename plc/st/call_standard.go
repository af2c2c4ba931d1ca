package st

import (
	"slices"
	"strconv"
	"strings"
)

// standardFunction also knows the conversions, and names with a type such as ADD_INT.
func (c *compiler) standardFunction(n name) (function, bool) {
	if f, ok := functions[n.key]; ok {
		return f, true
	}
	if f, ok := c.conversion(n); ok {
		return f, true
	}
	stem, typeName, _ := strings.Cut(n.key, "_")
	f, ok := functions[stem]
	f.want, f.typed = c.standardType(typeName), true
	return f, ok && f.want != nil
}

// parameterNames returns the parameters for a call with those arguments.
func (f function) parameterNames(given []argument) []string {
	names := slices.Clone(f.parameters)
	for f.extensible && len(names) < len(given) {
		last, _ := strconv.Atoi(names[len(names)-1][len("IN"):])
		names = append(names, "IN"+strconv.Itoa(last+1))
	}
	return names
}

// selects reports whether a parameter only steers the function, and so has a type of its own.
func selects(parameter string) bool {
	return len(parameter) == 1 && parameter != "X" && parameter != "Y"
}

// inputs compiles the arguments, in the order of the parameters.
func (c *compiler) inputs(callee name, f function, given []argument, named bool, want *dataType) []value {
	names := f.parameterNames(given)
	if len(given) > len(names) || len(given) < len(names) && !named {
		callee.fail("%s takes %d inputs (%s), not %d", callee.text, len(names), strings.Join(names, ", "), len(given))
	}
	args := make([]value, len(names))
	for i, a := range given {
		if a.parameter.text != "" {
			if i = slices.Index(names, a.parameter.key); i < 0 || a.output {
				a.parameter.fail("%s has the inputs %s, and no others", callee.text, strings.Join(names, ", "))
			}
		}
		if a.value == nil {
			continue
		} else if args[i].typ != nil {
			a.value.start().fail("%s is given twice", names[i])
		}
		v := c.expr(a.value, f.want)
		switch {
		case f.typed && !selects(names[i]):
			v = c.assignable(a.value.start(), v, f.want)
		case f.logic:
			v = c.observed(v, a.text)
		case c.has(shortCalls):
			v = v.narrow()
		case v.farExceeds() && f.want == nil:
			c.dependsOn(shortCalls, a.value.start())
		}
		if args[i] = v; !selects(names[i]) {
			want = v.typ
		}
	}
	// An input that a diagram leaves open has the default of its type.
	for i, v := range args {
		if v.typ == nil {
			c.warn(callee.position, "%s has no value for its input %s, so it takes 0", callee.text, names[i])
			args[i] = c.zero(callee.position, f.want, want, selects(names[i]))
		}
	}
	return args
}

func (c *compiler) zero(at position, fixed, likely *dataType, selector bool) value {
	t := fixed
	if t == nil {
		t = likely
	}
	switch {
	case selector || t == nil || t == labelType:
		return constant(anyInt, 0)
	case t.aggregate():
		return place{typ: t, offset: c.allocate(at, t.image...)}.load()
	}
	return constant(t, t.image[0])
}

func (c *compiler) standardCall(callee name, f function, all []argument, want *dataType) value {
	mark := len(c.reads)
	given, enable, enabled := splitControl(all, nil)
	var conditions []code
	if enable != nil {
		conditions = append(conditions, c.exprAs(enable, boolType).decision())
	}
	var otherwise node
	if last := len(given) - 1; callee.key == "MUX" && last > 2 && given[last].parameter.key == "INELSE" {
		otherwise, given = given[last].value, given[:last]
	}
	named := len(all) > 0 && !slices.ContainsFunc(all, func(a argument) bool { return a.parameter.text == "" })
	args := c.inputs(callee, f, given, named, want)
	if f.typed {
		callee.key, _, _ = strings.Cut(callee.key, "_")
	}
	var first, kept code
	if otherwise != nil {
		// Siemens gives MUX an input for any K that has none.
		k, last := needInteger(callee.position, args[0], "the first input of MUX").eval, uint64(len(args)-1)
		args[0] = value{typ: anyInt, eval: func(m *Machine) uint64 { return min(k(m), last) }}
		args = append(args, c.expr(otherwise, want))
	}
	// GT(a, b, c) evaluates b only once.
	for i := 1; f.rereads && i < len(args)-1; i++ {
		kept, args[i] = c.keep(callee.position, args[i])
		first = append(first, kept...)
	}
	if callee.key == "DIV" && (!args[1].constant || args[1].bits == 0) {
		if c.has(divClearsENO) && !args[1].typ.aggregate() {
			kept, args[1] = c.keep(callee.position, args[1])
			conditions = append(conditions, append(kept, c.compare(callee.as("<>"), args[1], constant(args[1].typ, 0)).decision()...))
		} else if enabled != nil {
			c.dependsOn(divClearsENO, callee.position)
		}
	}
	result := f.compile(c, callee, args, want)
	if c.has(shortCalls) {
		result = result.narrow()
	}
	if first != nil {
		result = result.after(first)
	}
	if conditions == nil && enabled == nil {
		return result
	}
	var report [2]code
	for i := range report {
		if enabled != nil {
			report[i] = c.assign(enabled, enabled.start(), mark, func(*dataType) value { return constant(boolType, uint64(1-i)) })
		}
	}
	return c.gated(callee.position, decided(result), conditions, report)
}

// gated gives the result only if all conditions hold, and else the default of its type.
// It first runs one of the reports: the first if they do hold.
func (c *compiler) gated(at position, result value, conditions []code, report [2]code) value {
	c.effects.calls += min(len(report[0]), 1)
	eval, idle := result.eval, uint64(0)
	if result.typ.aggregate() {
		idle = uint64(c.allocate(at, result.typ.image...))
	}
	// The reports are part of the decision, and leave it by its two ways out.
	tests, refused := code{}.then(report[0], len(report[1]), 0).then(report[1], 1, 0), len(report[0])
	if len(tests) == 0 {
		refused = 1
	}
	for _, condition := range slices.Backward(conditions) {
		tests = append(code{}.then(condition, 0, refused), tests...)
		refused += len(condition)
	}
	first := tests.link()
	v := value{typ: result.typ, adaptable: result.constant || result.adaptable, uses: tests.footprint().with(result.uses), eval: func(m *Machine) uint64 {
		if m.run(first) != flowNext {
			return idle
		}
		return eval(m)
	}}
	reach := result.reach()
	return v.reaching(hull(0, reach.low, reach.high))
}
