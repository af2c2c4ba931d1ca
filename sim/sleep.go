package sim

import "math"

const (
	// Rounding keeps a hanging load trembling at about 1e-12 m/s for ever, so rest needs a bound.
	// A bounce that is stopped at this one leaves the rope's force off by about 1e-8 of the load.
	stillSpeed = 1e-8 // m/s
	stillTicks = 3000 // long enough that the turn of a slow swing is not taken for rest
)

// sleep lets a crane that has come to rest skip its mechanics, until a command, a fault or a new load.
// Heat, sensors and the clock go on.
type sleep struct {
	still  int // ticks for which nothing has moved, up to stillTicks
	barred bool
}

// KeepAwake makes every later Step solve the mechanics, at rest too. Results then differ only by rounding.
func (s *State) KeepAwake() { s.sleep = sleep{barred: true} }

// KeptAwake reports whether KeepAwake was called.
func (s *State) KeptAwake() bool { return s.sleep.barred }

func (s *State) asleep() bool { return s.sleep.still >= stillTicks }

// stir follows whatever could set the crane moving.
func (s *State) stir() { s.sleep.still = 0 }

// watchForRest is called every slowTicks.
func (s *State) watchForRest() {
	switch {
	case s.sleep.barred || !s.trainsIdle():
		s.stir()
	case s.asleep():
	case s.bodiesStill():
		s.sleep.still += slowTicks
	default:
		s.stir()
	}
}

func (s *State) trainsIdle() bool {
	idle := s.axes[0].idle() && s.axes[1].idle() && s.axes[2].idle()
	return idle && (s.drumBrake.spec == &noBrake || s.drumBrake.steady()) && (!s.plant.skews || s.ends[0].idle() && s.ends[1].idle())
}

func (x *axis) idle() bool {
	return !x.drive.on && x.drive.direction == 0 && x.drive.motorSpeed == 0 && math.Abs(x.speed) < stillSpeed && x.brake.steady()
}

// steady reports whether the brake's capacity will stay as it is: its linings have come to rest, and it does not fade.
func (b *brake) steady() bool {
	return b.magnet == b.open && (b.open || b.level == 1) && b.temperature <= b.spec.FadeStart
}

func (s *State) bodiesStill() bool {
	speeds := taxicab(s.hook.velocity) + math.Abs(s.girder.speed)
	for i := range s.loads[:s.nLoads] {
		speeds += s.loads[i].sweep()
	}
	return speeds < stillSpeed
}
