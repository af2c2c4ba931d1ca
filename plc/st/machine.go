package st

import (
	"slices"
	"sync"
	"time"
)

const (
	minInterval = 100 * time.Microsecond
	maxInterval = 24 * time.Hour
	// maxCatchUp is how late a task may be and still make up for the runs that it missed.
	maxCatchUp = 250 * time.Millisecond
)

// program is the compiled code, which clones share.
type program struct {
	dialect     Dialect
	sources     []Source
	warnings    func() []*Error
	main        unit    // holds the calls from the tasks
	tasks       []*task // by priority
	blocks      []*unit // by id, from 1
	probes      []Probe
	locations   []Location
	overlaps    map[int][]overlap // by cell
	instances   []*variable
	globals     []*variable
	globalScope map[string]*variable
	lists       map[string]map[string]*variable // of globals, by name
	readers     []*reader                       // by cell
	allMarks    []uint64
	graph       func() *graph
}

// Machine is an emulated PLC with its program. It is for one goroutine at a time; its clones are independent.
type Machine struct {
	program  *program
	memory   []uint64
	readers  []*reader       // the program's
	stale    []uint64        // a mark for each part of each call
	due      []time.Duration // the next run of each task
	started  bool
	stopped  *Error
	hits     Coverage
	hitCount int
	epoch    uint64 // from 1; the next one has every remembered call run again

	now       time.Duration // the clock that the running task sees
	base      int           // the first cell of the running instance or frame
	marks     int           // the first word of the running call in stale
	block     running
	work      int  // steps taken in this scan
	unordered bool // a comparison in this scan has met a NaN
}

// running is the innermost instance that is being called.
type running struct{ id, base int32 }

func newMachine(p *program, memory []uint64) *Machine {
	size := len(memory)
	p.graph = sync.OnceValue(func() *graph { return newGraph(p, size) })
	return &Machine{
		program: p, memory: memory, readers: p.readers, stale: slices.Clone(p.allMarks), epoch: 1,
		due: make([]time.Duration, len(p.tasks)), hits: make(Coverage, (len(p.probes)+63)/64),
	}
}

// Clone returns a machine that goes on from the same state.
func (m *Machine) Clone() *Machine {
	clone := *m
	clone.memory, clone.due, clone.hits = slices.Clone(m.memory), slices.Clone(m.due), slices.Clone(m.hits)
	clone.stale = slices.Clone(m.stale)
	return &clone
}

// Scan runs the tasks that have fallen due by now, in order of time and then of priority. Every task
// is due at the first scan. One whose interval is shorter than the time since the last scan runs several
// times, and its timers see the instant for which each run was due. The time must not go backwards.
//
// Division by zero, an index or value out of range, or an endless loop stops the machine: this and
// every later scan return an [*Error], and the variables stay as they were at that moment.
func (m *Machine) Scan(now time.Duration) error {
	if m.stopped == nil {
		if m.stopped = catch(func() { m.runTasks(now) }); m.stopped != nil {
			m.stopped.Instance = m.program.instanceName(m.block)
		}
	}
	if m.stopped != nil {
		return m.stopped
	}
	return nil
}

func (m *Machine) runTasks(now time.Duration) {
	tasks := m.program.tasks
	for i, t := range tasks {
		if !m.started || t.Interval == 0 || now-m.due[i] > maxCatchUp {
			m.due[i] = now
		}
	}
	if m.unordered {
		m.touchAll() // the part that met the NaN must meet it again
	}
	m.started, m.work, m.unordered = true, 0, false
	for {
		i := 0
		for k, due := range m.due {
			if due < m.due[i] {
				i = k
			}
		}
		if m.due[i] > now {
			return
		}
		m.now, m.marks = m.due[i], tasks[i].marks
		m.due[i] += max(tasks[i].Interval, 1)
		m.run(tasks[i].first)
	}
}
