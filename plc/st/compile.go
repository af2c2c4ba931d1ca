package st

import (
	"errors"
	"slices"
	"sync"
)

type compiler struct {
	file        *sourceFile
	program     *program
	options     Options
	sourceIndex map[*Source]int
	units       map[string]*unit
	library     map[string]*unit
	instances   map[string]*variable // of programs
	laidOut     []*unit              // blocks whose shared variables are still to be resolved
	bodies      []*unit              // to be compiled, in the order in which they were first called
	located     map[string]int       // index into program.locations, by address
	aliases     map[string]*variable // the first variable at each address that has no place in the I/O image
	memory      []uint64
	initCells   int
	errors      []*Error
	warnings    []*Error
	warned      map[string]bool
	quiet       bool // mistakes do not count

	unit    *unit // whose names are in scope; nil among the globals
	body    *unit // whose statements are being compiled: that unit, or one of its actions
	depth   int
	loops   int // that enclose the current statement
	work    int // operands and operators on the longest way through the code so far
	effects effects
	reads   []cells // by the current statement
	guard   *fact   // what decides whether the current statement runs
	jumped  *fact   // the last EXIT or RETURN, which may pass over what follows
}

// Compile checks a program and returns a machine in its initial state. The name is for messages.
// The error is an [*Error], or several joined.
func Compile(name, source string) (*Machine, error) {
	return Build([]Source{{Name: name, Text: source}}, Options{})
}

// Options says how to build a machine.
type Options struct {
	Dialect Dialect
	Cover   bool   // record which parts of the program have run; see [Machine.Probes]
	Main    string // the PROGRAM or FUNCTION_BLOCK to run on every scan, whatever a CONFIGURATION says
}

// Build is [Compile] for a program in several sources, whose order does not matter.
// A mistake counts only in a unit or global variable that the program uses.
func Build(sources []Source, o Options) (*Machine, error) {
	dialect, err := ParseDialect(string(o.Dialect))
	if err != nil {
		return nil, err
	}
	if len(sources) == 0 {
		return nil, errors.New("the program has no source")
	}
	sources = slices.Clone(sources)
	size, index := 0, map[*Source]int{}
	for i := range sources {
		index[&sources[i]] = i
		if size += len(sources[i].Text); size > maxSource {
			return nil, position{&sources[i], 1, 1}.errorf("the program has at least %d bytes; the limit is %d", size, maxSource)
		}
	}
	c := &compiler{
		file: parse(sources, dialect), options: o, sourceIndex: index,
		program: &program{dialect: dialect, sources: sources, globalScope: map[string]*variable{}, lists: map[string]map[string]*variable{}},
		units:   map[string]*unit{}, library: map[string]*unit{}, instances: map[string]*variable{},
		located: map[string]int{}, aliases: map[string]*variable{}, warned: map[string]bool{},
	}
	c.errors, c.warnings = c.file.errors, c.file.warnings
	if c.try(c.compile); len(c.errors) > 0 {
		return nil, joinErrors(c.errors)
	}
	c.watchCells()
	m := newMachine(c.program, c.memory)
	warnings := c.warnings
	var start *Machine
	if dialect == "" && c.library["F_TRIG"] != nil {
		start = m.Clone()
	}
	c.program.warnings = sync.OnceValue(func() []*Error {
		if start != nil {
			if w := bootWarning(start); w != nil {
				warnings = append(warnings, w)
			}
		}
		return inOrder(warnings)
	})
	return m, nil
}

func (c *compiler) compile() {
	for _, u := range c.file.units {
		c.declareUnit(u)
		if first := c.units[u.key]; first != nil {
			first.broken = u.errorf("%s is already declared on %s", u.text, first.seenFrom(u.position))
			continue
		} else if elementary[u.key] != nil {
			c.try(func() { u.fail("%s is the name of a standard type", u.key) })
		}
		c.units[u.key] = u
	}
	c.declareGlobals()
	c.schedule()
	for done := 0; done < len(c.bodies) || len(c.laidOut) > 0; {
		if len(c.laidOut) > 0 {
			u := c.laidOut[0]
			c.laidOut = c.laidOut[1:]
			c.resolveShared(u)
		} else {
			c.compileBody(c.bodies[done])
			done++
		}
	}
	checkRecursion(c.bodies)
	findPure(c.bodies)
	// The wiring and the watch list may want a global that no statement names.
	c.quiet = true
	for _, v := range c.file.globals {
		c.try(func() { c.resolveVariable(v) })
	}
	c.quiet = false
	c.program.globals = c.file.globals
	c.overlay()
}

// progress finds definitions that depend on themselves.
type progress uint8

const (
	untouched progress = iota
	underWay
	finished
	failed
)

// once resolves a declaration the first time that it is needed, with the names of its own unit in scope.
func (c *compiler) once(state *progress, what name, scope *unit, resolve func()) {
	switch *state {
	case underWay:
		what.fail("%s is defined in terms of itself", what.text)
	case untouched:
		defer c.nest(what.position)()
		outer := c.unit
		*state, c.unit = underWay, scope
		if ok := c.try(resolve); ok {
			*state = finished
		} else {
			*state = failed
		}
		c.unit = outer
	}
	if *state == failed {
		panic(reported)
	}
}

// nest guards the stack against chains that no single bracket shows. Use it as defer c.nest(at)().
func (c *compiler) nest(at position) func() {
	if c.depth >= 2*maxChain {
		at.fail("more than %d operators or declarations depend on one another here", 2*maxChain)
	}
	c.depth++
	return func() { c.depth-- }
}

// allocate adds cells to the machine's memory and returns the index of the first.
func (c *compiler) allocate(at position, image ...uint64) int {
	checkSize(at, len(c.memory)+len(image))
	c.memory = append(c.memory, image...)
	return len(c.memory) - len(image)
}

func checkSize(at position, cells int) {
	if cells > maxCells {
		at.fail("the program's variables exceed the limit of %d values", maxCells)
	}
}

// spend accounts for initial values, which a few lines could otherwise multiply without bound.
func (c *compiler) spend(at position, cells int) {
	checkSize(at, cells)
	if c.initCells += cells; c.initCells > maxInitCells {
		at.fail("the program's types and initial values exceed the limit of %d values", maxInitCells)
	}
}

// edge is a call from one unit to another.
type edge struct {
	position
	callee *unit
}

// checkRecursion upholds the standard's ban, on which the fixed frames of functions rely.
func checkRecursion(units []*unit) {
	state := map[*unit]progress{}
	var visit func(*unit)
	visit = func(u *unit) {
		state[u] = underWay
		for _, call := range u.calls {
			switch state[call.callee] {
			case underWay:
				call.fail("recursion is not supported: this call leads back to %s", u.text)
			case untouched:
				visit(call.callee)
			}
		}
		state[u] = finished
	}
	for _, u := range units {
		if state[u] == untouched {
			visit(u)
		}
	}
}
