package st

import (
	"maps"
	"slices"
)

// splitControl takes EN and ENO out of the arguments, unless the callee has a variable of that name.
func splitControl(args []argument, own map[string]*variable) (rest []argument, enable, enabled node) {
	for _, a := range args {
		switch key := a.parameter.key; {
		case own[key] != nil, (key != "EN" || a.output) && (key != "ENO" || !a.output || a.negated):
			rest = append(rest, a)
		case key == "EN":
			enable = a.value
		default:
			enabled = a.value
		}
	}
	return rest, enable, enabled
}

// function returns the program's own function of that name, or nil.
func (c *compiler) function(callee node) *unit {
	if n, bare := callee.(name); bare {
		if u := c.findUnit(n.key, c.unit); u != nil && u.kind == "FUNCTION" {
			return u
		}
	}
	return nil
}

// block returns the instance that a call names, and its body or the action that is called.
func (c *compiler) block(callee node) (place, *unit) {
	switch callee := callee.(type) {
	case name:
		if action := c.unit.actions[callee.key]; action != nil {
			return place{typ: c.unit.typ, relative: true}, action
		}
	case *memberExpr:
		if c.listed(callee) == nil {
			if owner, bare := callee.owner.(name); bare && c.findVariable(owner.key) == nil {
				owner.fail("%s is not declared%s", owner.text, c.missing(owner, func() []string { return variableNames(c.unit.scope) }))
			}
			if p := c.place(callee.owner); p.typ.kind == kindBlock && p.typ.unit.actions[callee.member.key] != nil {
				return p, p.typ.unit.actions[callee.member.key]
			}
		}
	}
	if p, ok := c.tryPlace(callee); ok && p.typ.kind == kindBlock {
		return p, p.typ.unit
	}
	return place{}, nil
}

func (c *compiler) callStatement(e *callExpr) code {
	refuse(e)
	if instance, body := c.block(e.callee); body != nil {
		if instance.known != nil {
			e.fail("cannot call: %s", instance.readOnly)
		}
		return c.invoke(e.position, instance, body, e.args)
	}
	if u := c.function(e.callee); u != nil {
		return c.invoke(e.position, c.frame(e.position, u), u, e.args)
	}
	eval := decided(c.functionCall(e, nil)).eval
	return do(func(m *Machine) { eval(m) })
}

// frame gives one call of a function its own variables. Without recursion no call needs a second set.
func (c *compiler) frame(at position, u *unit) place {
	t := c.unitType(u)
	return place{typ: t, offset: c.allocate(at, t.image...)}
}

// after returns the value, evaluated after some code.
func (v value) after(ops code) value {
	first, eval := ops.link(), v.eval
	return value{typ: v.typ, wide: v.wide, uses: ops.footprint().with(v.uses), eval: func(m *Machine) uint64 {
		m.run(first)
		return eval(m)
	}}
}

func (c *compiler) functionCall(e *callExpr, want *dataType) value {
	refuse(e)
	if u := c.function(e.callee); u != nil {
		frame, result := c.frame(e.position, u), u.scope[u.key]
		if result == nil || result.outsideInstance() {
			e.fail("%s has no result type, so its call has no value", u.text)
		}
		ops, call := c.invocation(e.position, frame, u, e.args)
		c.resolveVariable(result)
		v := frame.inner(result.typ, result.offset).load()
		if v.direct && call.plainSite != nil {
			return c.remembering(e.position, u, call, v)
		}
		return v.after(ops)
	}
	n, bare := e.callee.(name)
	if f, ok := c.standardFunction(n); ok {
		return c.standardCall(n, f, e.args, want)
	}
	if p, ok := c.tryPlace(e.callee); ok && p.typ.kind == kindBlock {
		e.fail("a call of %s has no value: call it in a statement, then read its outputs", p.typ)
	} else if ok || !bare {
		e.fail("only a function or an instance of a function block can be called")
	}
	if u := c.findUnit(n.key, nil); u != nil {
		e.fail("%s is a %s: only a function or a declared instance can be called", u.text, u.kind)
	}
	refuseUnsupported(n)
	e.fail("%s is not a function or a declared instance%s", n.text, c.missing(n, func() []string {
		known := append(c.unitNames(), slices.Collect(maps.Keys(functions))...)
		if c.unit != nil {
			known = append(known, variableNames(c.unit.scope)...)
		}
		return known
	}))
	return value{}
}
