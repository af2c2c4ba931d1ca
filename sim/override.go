package sim

import (
	"math"
	"math/rand/v2"
	"slices"
	"unsafe"
)

// Each terminal takes a byte at least, so this bound grows as parts add theirs.
const maxTerminals = unsafe.Sizeof(terminals{})

// override changes one terminal. Forcing wins over faults.
type override struct {
	signal            int32
	forced, stuck     bool
	forcedTo, stuckAt float64
	offset, noise     float64
}

// overrides lists the terminals that are forced or faulty.
type overrides struct {
	n    int
	list [maxTerminals]override
}

func (v *overrides) find(sig Signal) int {
	return slices.IndexFunc(v.list[:v.n], func(o override) bool { return Signal(o.signal) == sig })
}

// of returns a terminal's override, to be changed before the next rewire.
func (v *overrides) of(sig Signal) *override {
	i := v.find(sig)
	if i < 0 {
		i, v.n = v.n, v.n+1
		v.list[i].signal = int32(sig)
	}
	return &v.list[i]
}

// dropIdle forgets the overrides that change nothing.
func (v *overrides) dropIdle() {
	v.n = len(slices.DeleteFunc(v.list[:v.n], func(o override) bool { return !o.forced && !o.stuck && o.offset == 0 && o.noise == 0 }))
}

// applyOverrides changes either the sensors or the commands.
func (s *State) applyOverrides(sensors bool) {
	for i := range s.overrides.n {
		o := &s.overrides.list[i]
		sig := Signal(o.signal)
		if (sig.Kind() == Sensor) != sensors {
			continue
		}
		v := s.panel.get(sig)
		switch {
		case o.forced:
			v = o.forcedTo
		case o.stuck:
			v = o.stuckAt
		case sig.IsBit():
			if u, _ := s.random(sig); u < o.noise {
				v = 1 - v
			}
		default:
			u, angle := s.random(sig)
			v += o.offset + o.noise*math.Sqrt(-2*math.Log(1-u))*math.Cos(2*math.Pi*angle) // Box-Muller
		}
		s.panel.set(sig, v)
	}
}

// random returns two numbers in [0, 1) that depend only on the seed, the signal and the tick.
func (s *State) random(sig Signal) (u, v float64) {
	var source rand.PCG
	source.Seed(s.seed*0x9e3779b97f4a7c15+uint64(sig), uint64(s.tick)*0xbf58476d1ce4e5b9)
	return float64(source.Uint64()>>11) / (1 << 53), float64(source.Uint64()>>11) / (1 << 53)
}

// Force holds any signal but a Measure at a value, whatever else drives it, until Release.
func (s *State) Force(sig Signal, v float64) { s.force(sig, true, v) }

// Release ends a Force.
func (s *State) Release(sig Signal) { s.force(sig, false, 0) }

func (s *State) force(sig Signal, on bool, v float64) {
	if sig.Kind() != Measure {
		o := s.overrides.of(sig)
		o.forced, o.forcedTo = on, v
		s.rewire()
	}
}

// Forced reports whether a signal is forced.
func (s *State) Forced(sig Signal) bool {
	i := s.overrides.find(sig)
	return i >= 0 && s.overrides.list[i].forced
}
