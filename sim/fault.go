package sim

import (
	"strings"

	"cranetwin/model"
)

// Fault is something that can go wrong. Its number may differ between releases: store its name.
type Fault int

const maxFaults = 4 * maxTerminals // a sensor has three at most, which leaves the other parts plenty

type faultInfo struct {
	doc, unit string
	usual     float64 // its size, or 0 if it has none
	apply     func(s *State, on bool, size float64)
}

func addFault(name, doc string, at func(*State) *bool) {
	faults.add(name, faultInfo{doc: doc, apply: func(s *State, on bool, _ float64) { *at(s) = on }})
}

// addShareFault adds a fault that is sized by the share it takes away.
func addShareFault(name, doc string, usual float64, at func(*State) *float64) {
	faults.add(name, faultInfo{doc, "%", usual, func(s *State, on bool, size float64) { *at(s) = number(on) * within(size, 0) }})
}

// Faults lists every fault.
func Faults() []Fault { return faults.all() }

// LookupFault finds a fault by name, in any letter case.
func LookupFault(name string) (Fault, error) { return faults.lookup(name) }

// Name returns the name used in scenarios.
func (f Fault) Name() string { return faults.names[f] }

// String returns the name.
func (f Fault) String() string { return f.Name() }

// Doc returns a short description.
func (f Fault) Doc() string { return faults.info[f].doc }

// Size returns the fault's usual size in SI and the unit to show it in, if it has a size.
func (f Fault) Size() (usual float64, unit string, ok bool) {
	info := &faults.info[f]
	return info.usual, info.unit, info.usual != 0
}

// Needs returns the part that the fault acts on, if the crane lacks it. The fault would then do nothing.
func (f Fault) Needs(c *model.Crane) string {
	switch name := f.Name(); {
	case strings.HasPrefix(name, "hoist.drum_brake") && c.Hoist.DrumBrake == nil:
		return "hoist.drum_brake"
	case (strings.HasPrefix(name, "bridge.near_") || strings.HasPrefix(name, "bridge.far_")) && !c.Bridge.Skews():
		return "a drive at each end of the bridge (bridge.motors: 2)"
	}
	return ""
}

// Inject starts a fault of the given size in SI. A size of 0 means the usual one.
func (s *State) Inject(f Fault, size float64) {
	if size == 0 {
		size = faults.info[f].usual
	}
	s.setFault(f, true, size)
}

// Clear ends a fault.
func (s *State) Clear(f Fault) { s.setFault(f, false, 0) }

func (s *State) setFault(f Fault, on bool, size float64) {
	s.injected[f] = on
	faults.info[f].apply(s, on, size)
	s.rewire()
}

// Injected reports whether a fault is active.
func (s *State) Injected(f Fault) bool { return s.injected[f] }
