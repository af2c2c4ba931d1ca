package st

import (
	"slices"
	"strings"
)

// callSite is what a call needs while it runs.
type callSite struct {
	at     position
	callee *unit
	id     int32 // of a user's block; 0 leaves the caller as the running instance
	eno    int   // the offset of ENO, or -1
	marks  int   // where its marks begin, counted from the caller's
	probes []int32
	parts  []*step // for opNextPart
}

func (m *Machine) call(site *callSite, base int) {
	if m.work += site.callee.work; m.work > 2*maxWork {
		site.at.fail("watchdog: one scan took more than %d steps", maxWork)
	}
	if site.eno >= 0 {
		m.set(base+site.eno, 1)
	}
	caller, block, marks := m.base, m.block, m.marks
	if m.base = base; site.id != 0 {
		m.block = running{site.id, int32(base)}
	}
	if marks == unmarked || site.marks == unmarked {
		m.marks = unmarked
		m.run(site.callee.first)
	} else {
		m.marks += site.marks
		m.run(site.callee.partition.first)
	}
	m.base, m.block, m.marks = caller, block, marks
}

// parameterList holds a unit's parameters in the order of their declaration.
type parameterList struct{ all, inputs, references []*variable }

func (u *unit) parameters() *parameterList {
	if u.params == nil {
		u.params = &parameterList{}
		for _, v := range u.typ.members {
			if v.parameter() && v.key != "ENO" || v.parameter() && !v.hidden {
				u.params.all = append(u.params.all, v)
				if v.section != "VAR_OUTPUT" {
					u.params.inputs = append(u.params.inputs, v)
				}
				if v.section == "VAR_IN_OUT" {
					u.params.references = append(u.params.references, v)
				}
			}
		}
	}
	return u.params
}

func (v *variable) parameter() bool {
	return !v.outsideInstance() && (v.section == "VAR_INPUT" || v.section == "VAR_IN_OUT" || v.section == "VAR_OUTPUT")
}

// match returns the parameter that each argument stands for.
func (c *compiler) match(at position, t *dataType, args []argument, needReferences bool) []*variable {
	list := t.unit.parameters()
	ordered := list.inputs
	positional := slices.IndexFunc(args, func(a argument) bool { return a.parameter.text != "" })
	if positional < 0 {
		positional = len(args)
	}
	if positional == len(list.all) {
		ordered = list.all
	}
	if positional > len(ordered) || 0 < positional && len(args) < len(ordered) {
		var names []string
		for _, v := range ordered {
			names = append(names, v.text)
		}
		at.fail("%s takes %d inputs (%s), not %d", t, len(ordered), strings.Join(names, ", "), positional)
	}
	found, given := slices.Clone(ordered[:positional]), map[*variable]node{}
	for i, v := range found {
		c.resolveVariable(v)
		given[v] = args[i].value
	}
	for _, a := range args[positional:] {
		if a.parameter.text == "" {
			a.value.start().fail("after a named argument, the others need their names too")
		}
		v := c.member(t, a.parameter)
		switch _, twice := given[v]; {
		case twice:
			a.parameter.fail("%s is given twice", v.text)
		case !v.parameter():
			a.parameter.fail("%s is not a parameter of %s", v.text, t)
		case v.section == "VAR_OUTPUT" && !a.output:
			a.parameter.fail("%s is an output of %s: write %s =>", v.text, t, v.text)
		case v.section != "VAR_OUTPUT" && a.output:
			a.parameter.fail("%s is an input of %s: write %s :=", v.text, t, v.text)
		}
		found, given[v] = append(found, v), a.value
	}
	for _, v := range list.references {
		if given[v] == nil && needReferences {
			at.fail("each call of %s needs a variable for its VAR_IN_OUT %s", t, v.text)
		}
	}
	return found
}

// invocation is a call of a block, an action or a function while it is compiled.
type invocation struct {
	instance place
	function bool
	mark     int // where the call's own reads begin

	inputs, outputs, always, spreads code
	set                              []int // the offsets of the scalar inputs that are given
	references                       map[int]cells
	changed                          []place // by reference

	// A function that gets only scalar inputs is also compiled apart from them.
	plainInputs []plainInput
	plainSite   *callSite
	resets      code
}

// invoke compiles a call: set the inputs, run the body, copy the outputs.
func (c *compiler) invoke(at position, instance place, callee *unit, args []argument) code {
	ops, _ := c.invocation(at, instance, callee, args)
	return ops
}

func (c *compiler) invocation(at position, instance place, callee *unit, args []argument) (ops code, call *invocation) {
	u := instance.typ.unit
	c.noteCall(at, callee)
	call = &invocation{instance: instance, function: u.kind == "FUNCTION", mark: len(c.reads), references: map[int]cells{}}
	if find := instance.finder(); instance.dynamic != nil {
		// The outputs are read from the instance that ran, even if the call changes its index.
		called, where := c.allocate(at, 0), instance.cells()
		ops = do(func(m *Machine) { m.memory[called] = uint64(find(m)) })
		call.instance = place{typ: instance.typ, from: &where, dynamic: func(m *Machine) int { return int(m.memory[called]) }}
	}
	args, enable, _ := splitControl(args, u.scope)
	var enabled code
	if enable != nil {
		enabled = c.exprAs(enable, boolType).decision()
	}
	var guard *fact
	if !call.function {
		guard = c.note(0)
	}
	// An action that its own unit calls finds the references as that unit's caller left them.
	c.bind(call, args, c.match(at, instance.typ, args, callee.parent == nil || callee.parent != c.unit))
	if u.library && strings.HasPrefix(u.key, "T") {
		c.checkPreset(at, call)
	}

	site := &callSite{at: at, callee: callee, id: u.id, eno: -1, marks: unmarked}
	var refused code
	if v := u.scope["ENO"]; v.section == "VAR_OUTPUT" && v.typ == boolType && v.static == nil {
		site.eno, call.set = v.offset, append(call.set, v.offset)
		refused = c.store(call.instance.inner(boolType, v.offset), constant(boolType, 0))
	}
	if call.function {
		ops = append(ops, c.reset(call.instance, instance.typ.image, call.set)...)
	} else {
		guard.callee, guard.instance, guard.references = callee, instance.cells(), call.references
	}
	body := append(c.callOperation(site, call.instance), call.spreads...)
	if enabled != nil && !call.function && len(call.outputs) > 0 {
		c.dependsOn(disabledBlockCopies, at)
	}
	if call.function && enabled == nil && len(call.plainInputs) == len(args) && instance.typ.size() <= smallImage {
		call.plainSite, call.resets = site, ops
	}
	switch {
	case enabled == nil:
		return slices.Concat(ops, call.inputs, body, call.outputs, call.always), call
	case c.has(disabledBlockCopies) && !call.function:
		return slices.Concat(ops, call.inputs, either([]code{enabled}, []code{body, refused}), call.outputs, call.always), call
	}
	return slices.Concat(ops, either([]code{enabled}, []code{slices.Concat(call.inputs, body, call.outputs), refused}), call.always), call
}

func (c *compiler) noteCall(at position, callee *unit) {
	if c.body == nil {
		at.fail("this must be a constant: a call of %s cannot stand in a declaration", callee.text)
	}
	c.need(callee)
	c.body.calls = append(c.body.calls, edge{at, callee})
	c.effects.calls++
	if callee.kind == "FUNCTION" && slices.ContainsFunc(callee.variables, (*variable).lasts) {
		c.effects.changes++
	}
}

// lasts reports whether a function can leave a trace through the variable.
func (v *variable) lasts() bool {
	return !v.hidden && !v.constant && v.section != "VAR" && v.section != "VAR_INPUT"
}

func (c *compiler) callOperation(site *callSite, instance place) code {
	switch find, ways := instance.finder(), timerLate*bit(c.has(lateTimers))|timerLatched*bit(c.has(presetIsLatched)); {
	case instance.typ.unit.onDelay() && instance.dynamic != nil:
		return do(func(m *Machine) { m.onDelay(find(m), ways) })
	case instance.typ.unit.onDelay():
		return op{kind: opOnDelay, to: instance.cell(), low: ways}.code()
	case instance.dynamic != nil:
		return do(func(m *Machine) { m.call(site, find(m)) })
	}
	return op{kind: opCall, to: instance.cell(), site: site}.code()
}

// checkPreset warns of a timer whose PT is a constant zero.
func (c *compiler) checkPreset(at position, call *invocation) {
	preset := call.instance.inner(timeType, call.instance.typ.byName["PT"].offset).cell()
	if slices.ContainsFunc(call.inputs, func(o op) bool { return o.kind == opSet && o.to == preset && o.low == 0 }) {
		c.dependsOn(lateTimers, at)
	}
}

// bind compiles the arguments. What a function gives out counts as made from all that it is given.
func (c *compiler) bind(call *invocation, args []argument, parameters []*variable) {
	for i, v := range parameters {
		switch mark, own := len(c.reads), call.instance.inner(v.typ, v.offset); {
		case args[i].value == nil:
		case v.section == "VAR_IN_OUT":
			c.bindReference(call, v, args[i].value)
		case v.section == "VAR_INPUT":
			in := c.exprAs(args[i].value, v.typ)
			if call.inputs = append(call.inputs, c.store(own, in)...); call.function && own.plain() {
				call.plainInputs = append(call.plainInputs, plainInput{own.offset, *in.operand(), in.uses})
			}
			if call.set = append(call.set, v.offset); !call.function {
				c.note(mark, own)
			}
		}
	}
	if call.function {
		c.reads = append(c.reads, cells{function: call.instance.typ.unit})
		c.note(call.mark, call.changed...)
	}
	for i, v := range parameters {
		a, mark, own := args[i], call.mark, call.instance.inner(v.typ, v.offset)
		if v.section != "VAR_OUTPUT" || a.value == nil {
			continue
		}
		output := own.load()
		if !call.function {
			mark, output = len(c.reads), c.read(own)
			c.noteCount(v, a.parameter.position)
		}
		if a.negated {
			output = c.unary(a.parameter.as("NOT"), output, nil)
		}
		copying := c.assign(a.value, a.value.start(), mark, func(*dataType) value { return output })
		if v.key == "ENO" {
			call.always = append(call.always, copying...)
		} else {
			call.outputs = append(call.outputs, copying...)
		}
	}
}

func (c *compiler) bindReference(call *invocation, v *variable, e node) {
	var p place
	if _, literal := e.(*stringExpr); literal && v.constant {
		text := c.expr(e, nil)
		p = place{typ: text.typ, offset: int(text.eval(nil))}
	} else {
		p = c.place(e)
	}
	// The callee writes no more characters than it declares.
	roomy := p.typ.kind == kindString && v.typ.kind == kindString && (v.constant || p.typ.high >= v.typ.high)
	switch {
	case p.readOnly != "" && !v.constant:
		e.start().fail("cannot pass to the VAR_IN_OUT %s: %s", v.text, p.readOnly)
	case !p.typ.same(v.typ) && !roomy:
		e.start().fail("the VAR_IN_OUT %s needs a variable of exactly %s, not %s", v.text, v.typ, p.typ)
	case p.whole != nil:
		e.start().fail("the VAR_IN_OUT %s needs a whole variable, not a bit or a second type at one address", v.text)
	}
	find, index := p.finder(), elementary["LINT"]
	call.inputs = append(call.inputs, c.store(call.instance.inner(index, v.offset), value{typ: index, eval: func(m *Machine) uint64 { return uint64(find(m)) }})...)
	if size := p.typ.size(); p.overlaps {
		call.spreads = append(call.spreads, do(func(m *Machine) { m.spread(find(m), size) })...)
	}
	call.references[v.offset+1] = p.cells()
	if c.reads = append(c.reads, p.cells()); !v.constant {
		call.changed = append(call.changed, p)
	}
}
