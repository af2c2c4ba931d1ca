package st

import (
	"maps"
	"slices"
)

// cellsPerStep is how many cells count as one step of work when they are copied.
const cellsPerStep = 8

// need queues the body of a unit that is called.
func (c *compiler) need(u *unit) {
	if !u.queued {
		u.queued, c.bodies = true, append(c.bodies, u)
	}
}

func (u *unit) owner() *unit {
	if u.parent != nil {
		return u.parent
	}
	return u
}

func (c *compiler) compileBody(u *unit) {
	c.unit, c.body, c.work, c.loops, c.guard, c.jumped = u.owner(), u, 1, 0, nil, nil
	if u.unclosed {
		c.warn(u.position, "%s has no END_%s: make sure that the file is whole", u.text, u.kind)
	}
	var resets code
	for _, v := range u.variables {
		if v.section == "VAR_TEMP" && v.static == nil && v.progress == finished {
			resets = append(resets, c.reset(place{offset: v.offset, relative: true}, v.image, nil)...)
		}
	}
	mistakes := len(c.errors)
	u.code = withEdges(u, append(resets, c.statements(u.body)...))
	u.first = u.code.link()
	if u.work = c.work; len(c.errors) > mistakes {
		c.needMentioned(c.unit)
	}
	c.unit, c.body = nil, nil
}

// needMentioned checks the units whose calls a mistake may have hidden.
func (c *compiler) needMentioned(from *unit) {
	for _, key := range slices.Sorted(maps.Keys(from.mentions)) {
		if u := c.units[key]; u != nil && (u.kind == "FUNCTION_BLOCK" && u.progress == finished || from.mentions[key] && from.scope[key] == nil) {
			c.try(func() {
				c.unitType(u)
				c.need(u)
			})
		}
	}
}

// smallImage is the most cells that reset sets one by one.
const smallImage = 32

// reset returns code that puts an image in place, except for the cells that are set anyway.
func (c *compiler) reset(at place, image []uint64, except []int) (ops code) {
	c.work += 1 + len(image)/cellsPerStep
	if start := at.cell(); len(image) > smallImage {
		return do(func(m *Machine) { m.setAll(int(start.index(m.base)), image) })
	}
	for i, x := range image {
		if !slices.Contains(except, i) {
			ops = append(ops, op{kind: opSet, to: at.inner(nil, i).cell(), low: x}.code()...)
		}
	}
	return ops
}

// withEdges makes each R_EDGE or F_EDGE input show its edge for the length of the body.
func withEdges(u *unit, body code) code {
	edges := slices.DeleteFunc(slices.Clone(u.variables), func(v *variable) bool { return v.previous == nil })
	if len(edges) == 0 {
		return body
	}
	first := body.link()
	return do(func(m *Machine) {
		own := m.memory[m.base:]
		for _, v := range edges {
			now, before := own[v.offset], own[v.previous.offset]
			m.set(m.base+v.offset, bit(now != before && (now != 0) == (v.edge == "R_EDGE")))
			m.set(m.base+v.previous.offset, now)
		}
		m.run(first)
		for _, v := range edges {
			m.set(m.base+v.offset, own[v.previous.offset])
		}
	})
}

// statements goes on after a mistake, so that one run reports them all. Statements that can only
// run together share one operation for their probes, and for those given.
func (c *compiler) statements(nodes []statementNode, probes ...int32) (ops code) {
	var row *[]int32
	mark := func(probe int32) {
		if row != nil {
			*row = append(*row, probe)
			return
		}
		var hit code
		hit, row = marker(probe)
		ops = append(ops, hit...)
	}
	for _, probe := range probes {
		mark(probe)
	}
	for _, s := range nodes {
		if _, bad := s.node.(*badNode); c.covering() && !bad {
			mark(c.probe(Statement, s.text))
		}
		jumped := c.jumped
		if c.try(func() { ops = append(ops, c.statement(s.node)...) }); c.jumped != jumped {
			row = nil
		}
	}
	return ops
}

// branch compiles statements that run only as the guard decides.
func (c *compiler) branch(b branch, kind ProbeKind, guard *fact) code {
	outer := c.guard
	c.guard = guard
	defer func() { c.guard = outer }()
	if c.covering() {
		return c.statements(b.body, c.probe(kind, b.head))
	}
	return c.statements(b.body)
}

func (c *compiler) statement(s node) code {
	c.work++
	c.reads = c.reads[:0]
	switch s := s.(type) {
	case *badNode:
		panic(s.err)
	case *assignStmt:
		return c.assignment(s)
	case *callExpr:
		return c.callStatement(s)
	case *ifStmt:
		return c.ifStatement(s)
	case *caseStmt:
		return c.caseStatement(s)
	case *forStmt:
		return c.forLoop(s)
	case *whileStmt:
		return c.whileLoop(s)
	}
	jump := s.(*jumpStmt)
	f := map[string]flow{"CONTINUE": flowContinue, "EXIT": flowExit, "RETURN": flowReturn}[jump.key]
	if f != flowReturn && c.loops == 0 {
		jump.fail("%s belongs inside a loop", jump.key)
	}
	c.jumped = c.note(0)
	return op{kind: opLeave, low: uint64(f)}.code()
}

func (c *compiler) assignment(s *assignStmt) code {
	source, first := s.value, code(nil)
	if inner, chained := source.(*assignStmt); chained {
		source, first = inner.target, c.assignment(inner)
	}
	if s.operator == ":=" {
		return append(first, c.assign(s.target, source.start(), 0, func(want *dataType) value { return c.expr(source, want) })...)
	}
	condition := c.exprAs(source, boolType).decision()
	set := c.assign(s.target, s.position, 0, func(*dataType) value { return constant(boolType, bit(s.operator == "S")) })
	return either([]code{condition}, []code{set, nil})
}

// assign stores a value that depends on what has been read since the mark.
func (c *compiler) assign(e node, at position, mark int, produce func(want *dataType) value) code {
	if w := c.wire(e); w != nil {
		return c.assignWire(w, at, mark, produce)
	}
	var target place
	if index, ok := e.(*indexExpr); !ok {
		target = c.target(e)
	} else if target = c.target(index.array); target.typ.kind == kindString {
		return c.setCharacter(target, index.index, c.assignable(at, produce(charType), target.typ.characterType()), mark)
	} else {
		target = c.element(target, index.index)
	}
	v := c.assignable(at, produce(target.typ), target.typ)
	c.note(mark, target)
	return c.store(target, v)
}

// store assigns a value that already has the target's type.
func (c *compiler) store(target place, v value) code {
	c.work += target.typ.size() / cellsPerStep
	o := op{kind: opAssign, to: target.cell(), eval: v.eval, uses: v.uses}
	switch {
	case !target.plain() || target.overlaps:
		store := target.storer()
		return do(func(m *Machine) { store(m, o.eval(m)) })
	case v.constant:
		o.kind, o.low = opSet, v.bits
	case v.direct:
		o.kind, o.from = opCopy, v.cell
	case v.tests != nil:
		return either([]code{v.tests}, []code{op{kind: opSet, to: o.to, low: 1}.code(), op{kind: opSet, to: o.to}.code()})
	}
	return o.code()
}

// keep evaluates a value once, for several uses.
func (c *compiler) keep(at position, v value) (code, value) {
	if v = decided(v); v.constant || v.typ.aggregate() {
		return nil, v
	}
	kept := place{typ: v.typ, offset: c.allocate(at, 0)}
	copied := kept.load()
	copied.wide = v.wide
	return c.store(kept, v), copied
}
