package st

// loop compiles what all loops share. The body runs while the condition holds; the increment runs after each pass.
// Counting from before, the work covers the conditions too.
func (c *compiler) loop(opener name, b branch, guard *fact, before int, condition, increment code, advice string) code {
	c.loops++
	c.body.loops = true
	more, body, next := condition.link(), c.branch(b, Branch, guard).link(), increment.link()
	c.loops--
	work, testFirst := c.work-before+1, opener.key != "REPEAT"
	return op{kind: opDo, eval: func(m *Machine) uint64 {
		start := m.work
		for again := !testFirst || m.run(more) == flowNext; again; again = m.run(more) == flowNext {
			// Blame the loop that used up the scan, not a short one inside it.
			if m.work += work; m.work > maxWork && (m.work-start > maxWork/2 || m.work > 2*maxWork) {
				opener.fail("watchdog: endless loop; this %s was still running after %d steps in one scan%s", opener.key, maxWork, advice)
			}
			switch m.run(body) {
			case flowExit:
				return uint64(flowNext)
			case flowReturn:
				return uint64(flowReturn)
			}
			m.run(next)
		}
		return uint64(flowNext)
	}}.code()
}

func (c *compiler) whileLoop(s *whileStmt) code {
	before := c.work
	more, guard := c.condition(s.loop.condition)
	if s.key == "REPEAT" {
		more = more.negated()
	}
	return c.loop(s.name, s.loop, guard, before, more, nil, "; inputs and timers change only between scans")
}

// forLoop evaluates the end and the step on each pass, and lets the counter wrap around, as OpenPLC and CODESYS do.
func (c *compiler) forLoop(s *forStmt) code {
	before, guard := c.work, c.guard
	var first, more, next code
	var advice string
	c.try(func() {
		counter := c.target(s.counter)
		if counter.typ.kind != kindInteger && counter.typ.kind != kindEnum {
			s.counter.start().fail("FOR needs an integer to count with, not %s", counter.typ)
		}
		first = c.store(counter, c.exprAs(s.from, counter.typ))
		current, step := counter.load().number(), constant(anyInt, 1)
		if s.by != nil {
			step = c.integer(s.by, "the step of FOR")
		}
		end := needInteger(s.to.start(), c.expr(s.to, counter.typ), "the end of FOR")
		if end.typ.untyped && end.constant {
			c.assignable(s.to.start(), end, current.typ)
		}
		up, down := c.compare(s.as("<="), current, end).decision(), c.compare(s.as(">="), current, end).decision()
		switch falling := c.compare(s.as("<"), step, constant(anyInt, 0)); {
		case !falling.constant:
			more = code{}.then(falling.decision(), 0, len(down)).then(down, len(up), len(up)+1).then(up, 0, 1)
		case falling.bits != 0:
			more = down
		default:
			more = up
		}
		// The counter ends one step past the end, which may lie outside a subrange.
		next = c.store(counter, c.integerArithmetic(s.as("+"), current, step, current.typ).narrow())
		if t := current.typ; end.constant && t.wrap(end.bits+1) != end.bits+1 || !t.signed && (end.exceeds() || end.constant && end.bits == 0) {
			advice = "; its " + t.name + " counter wraps around before it passes the end"
		}
		guard = c.note(0, counter)
	})
	c.work += 4
	return append(first, c.loop(s.name, s.loop, guard, before, more, next, advice)...)
}
