package st

import (
	"cmp"
	"slices"
	"strings"
	"time"
)

// Task says what runs when.
type Task struct {
	Name     string        // empty for the programs that have none
	Interval time.Duration // zero for every scan
	Priority int           // 0 comes first; 0 also for the programs without a task, which come last
	Programs []string      // the names of the units, in order
}

// Tasks lists what the machine runs, by priority.
func (m *Machine) Tasks() []Task {
	var list []Task
	for _, t := range m.program.tasks {
		list = append(list, t.Task)
		list[len(list)-1].Programs = slices.Clone(t.Programs)
	}
	return list
}

type task struct {
	Task
	rank    uint64
	trigger code // SINGLE: tests for its rising edge
	code    code
	first   *step
	marks   int // its first word of Machine.stale
}

// schedule decides what runs, and compiles the calls from the tasks.
func (c *compiler) schedule() {
	called := map[string]bool{}
	for _, u := range c.file.units {
		for key, call := range u.mentions {
			called[key] = called[key] || call && u.scope[key] == nil && u.actions[key] == nil
		}
	}
	running := c.running(called)
	c.declareInstances(running, called)
	c.body = &c.program.main
	tasks := map[*taskDecl]*task{}
	for _, instance := range running {
		c.try(func() {
			c.reads = nil
			t := tasks[instance.task]
			if t == nil {
				t = c.task(instance.task)
				tasks[instance.task], c.program.tasks = t, append(c.program.tasks, t)
			}
			at := c.variablePlace(c.instances[instance.key])
			t.code = append(t.code, c.invoke(instance.position, at, at.typ.unit, instance.args)...)
			t.Programs = append(t.Programs, at.typ.unit.text)
		})
	}
	for _, t := range c.program.tasks {
		if t.trigger != nil {
			t.code = either([]code{t.trigger}, []code{t.code, nil})
		}
	}
	slices.SortStableFunc(c.program.tasks, func(a, b *task) int { return cmp.Compare(a.rank, b.rank) })
}

// running returns the instances that the tasks call.
func (c *compiler) running(called map[string]bool) []instanceDecl {
	var u *unit
	switch main := (name{c.file.end, c.options.Main, strings.ToUpper(c.options.Main)}); {
	case main.text != "":
		if u = c.units[main.key]; u == nil || u.kind != "PROGRAM" && u.kind != "FUNCTION_BLOCK" {
			main.fail("there is no PROGRAM or FUNCTION_BLOCK %s to run%s", main.text, c.suggest(main, c.unitNames))
		}
	case c.file.configuration.text == "":
		u = c.mainUnit(called)
	case len(c.file.instances) == 0 && len(c.errors) == 0:
		c.file.configuration.fail("this CONFIGURATION runs nothing: add PROGRAM instance0 WITH a task : the program's name;")
	default:
		return c.file.instances
	}
	return []instanceDecl{{name: u.name, program: u.name}}
}

// mainUnit returns the one program that no other unit calls or, failing any, the one block that nothing uses.
func (c *compiler) mainUnit(called map[string]bool) *unit {
	ofKind := func(kind string) []*unit {
		return slices.DeleteFunc(slices.Clone(c.file.units), func(u *unit) bool { return u.kind != kind || c.units[u.key] != u })
	}
	if programs := ofKind("PROGRAM"); len(programs) > 0 {
		first := programs[0]
		switch roots := slices.DeleteFunc(programs, func(u *unit) bool { return called[u.key] }); {
		case len(roots) == 0:
			first.fail("every PROGRAM is called from elsewhere, so none is the main one")
		case len(roots) > 1:
			roots[1].fail("nothing says whether to run %s or %s: add a CONFIGURATION, or call one from the other", roots[0].text, roots[1].text)
		default:
			return roots[0]
		}
	}
	used := map[string]bool{}
	for _, u := range c.file.units {
		for key := range u.mentions {
			used[key] = used[key] || key != u.key
		}
	}
	roots := slices.DeleteFunc(ofKind("FUNCTION_BLOCK"), func(u *unit) bool { return used[u.key] })
	switch {
	case len(roots) == 1:
		return roots[0]
	case len(roots) > 1:
		roots[1].fail("there is no PROGRAM, and nothing says whether to run %s or %s: add a PROGRAM that calls one", roots[0].text, roots[1].text)
	}
	// With nothing to run, whatever could not be read is the likelier cause.
	for _, u := range c.file.units {
		if u.broken != nil {
			c.try(func() { panic(u.broken) })
		}
	}
	if len(c.errors) == 0 {
		c.file.end.fail("the file has no PROGRAM")
	}
	panic(reported)
}

// declareInstances names the programs' variables. As in CODESYS, other units reach a program by its own
// name, unless it has several instances. One that no task runs gets its variables when it is first named.
func (c *compiler) declareInstances(running []instanceDecl, called map[string]bool) {
	byUnit := map[*unit][]*variable{}
	bound := map[*variable]bool{}
	for _, instance := range running {
		v := &variable{name: instance.name, section: "PROGRAM", spec: instance.program}
		c.try(func() { declare(c.instances, v) })
		if u := c.units[instance.program.key]; u != nil {
			byUnit[u] = append(byUnit[u], v)
			for _, a := range instance.args {
				bound[u.scope[a.parameter.key]] = true
			}
		}
	}
	for _, u := range c.file.units {
		switch own := byUnit[u]; {
		case u.kind != "PROGRAM", c.instances[u.key] != nil, len(own) > 1:
		case len(own) == 1:
			c.instances[u.key] = own[0]
		default:
			c.instances[u.key] = &variable{name: u.name, section: "PROGRAM", spec: u.name}
		}
		// With no caller to lend it a variable, a VAR_IN_OUT is a variable itself.
		for _, v := range u.variables {
			if v.section == "VAR_IN_OUT" && byUnit[u] != nil && !bound[v] && !called[u.key] {
				v.section = "VAR_INPUT"
			}
		}
	}
	// An address takes its type from its declaration, so these come before any statement.
	for _, v := range c.file.globals {
		if v.address.text != "" {
			c.try(func() { c.resolveVariable(v) })
		}
	}
	if c.file.configuration.text == "" && c.options.Main == "" {
		for _, u := range c.file.units {
			if u.kind == "PROGRAM" {
				c.try(func() { c.resolveVariable(c.instances[u.key]) })
			}
		}
	}
}

func (c *compiler) resolveInstance(v *variable) {
	program := v.spec.(name)
	u := c.units[program.key]
	if u == nil || u.kind != "PROGRAM" && u.kind != "FUNCTION_BLOCK" {
		program.fail("there is no PROGRAM %s%s", program.text, c.suggest(program, c.unitNames))
	}
	v.typ = c.unitType(u)
	v.static = &place{typ: v.typ, offset: c.allocate(v.position, v.typ.image...)}
	c.program.instances = append(c.program.instances, v)
}

func (c *compiler) task(decl *taskDecl) *task {
	if decl == nil {
		return &task{rank: 1 << 32} // a program without a task has the lowest priority
	}
	t := &task{Task: Task{Name: decl.text}}
	for _, setting := range decl.settings {
		switch key := setting.parameter.key; {
		case setting.value == nil || key != "INTERVAL" && key != "PRIORITY" && key != "SINGLE":
			decl.fail("write the task as TASK %s(INTERVAL := T#10ms, PRIORITY := 0)", decl.text)
		case key == "PRIORITY":
			t.rank = c.constantOf(setting.value, elementary["UDINT"])
			t.Priority = int(t.rank)
		case key == "SINGLE":
			now, last := c.exprAs(setting.value, boolType).eval, c.allocate(decl.position, 0)
			t.trigger = value{typ: boolType, eval: func(m *Machine) uint64 {
				before := m.memory[last]
				m.memory[last] = now(m)
				return m.memory[last] &^ before
			}}.decision()
		default:
			t.Interval = time.Duration(c.constantOf(setting.value, timeType))
			if t.Interval != 0 && (t.Interval < minInterval || t.Interval > maxInterval) {
				setting.value.start().fail("the INTERVAL must lie between T#100us and T#1d")
			}
		}
	}
	if t.trigger != nil && t.Interval != 0 {
		decl.fail("a task with both SINGLE and INTERVAL is not supported: keep one of them")
	}
	return t
}
