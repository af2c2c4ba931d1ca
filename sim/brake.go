package sim

import "cranetwin/model"

// brake is spring-set: its magnet must hold it open. It knows nothing of the shaft that it sits on.
type brake struct {
	spec *model.Brake

	magnet   bool    // it has current
	open     bool    // the linings are clear
	level    float64 // of the spring force that has built up, 0 to 1
	relief   float64 // the share of that force which is cancelled
	timer    float64 // since the magnet's state came to differ from the linings'
	capacity float64 // the torque that it can give now
	torque   float64 // that it does give, positive forward

	temperature float64
	energy      float64
	heatedBy    float64 // the energy already turned into temperature
	condition   float64 // what fade and wear leave of the rated torque

	stuckOpen, stuckShut bool
	worn                 float64 // the share of its torque that is lost
}

func init() {
	for _, a := range model.Axes() {
		name := a.String() + ".brake"
		addBrake(name, func(s *State) *brake { return &s.axes[a].brake })
		addOutputBit(name+"_release", "Energises the brake magnet", func(o *Outputs) *bool { return &o.Axis[a].BrakeRelease })
		addContact(name+"_open", "The brake linings are clear", func(in *Inputs) *bool { return &in.Axis[a].BrakeOpen })
	}
	addOutputShare("hoist.brake_relief", "Share of the brake's spring force that is cancelled", func(o *Outputs) *float64 { return &o.BrakeRelief })
}

// addBrake adds the measures and faults that any brake has.
func addBrake(name string, at func(*State) *brake) {
	addMeasure(name+"_torque", "Nm", "Brake torque acting now; positive is forward", func(s *State) float64 { return at(s).torque })
	addMeasure(name+"_temperature", "degC", "Temperature of the brake's friction parts", func(s *State) float64 { return at(s).temperature })
	addMeasure(name+"_energy", "J", "Energy the brake has absorbed", func(s *State) float64 { return at(s).energy })
	addMeasure(name+"_wear", "%", "Share of the linings' life used", func(s *State) float64 { return at(s).energy / at(s).spec.WearLife })
	addShareFault(name+"_worn", "The brake loses this share of its torque", 0.5, func(s *State) *float64 { return &at(s).worn })
	addFault(name+"_stuck_open", "The brake opens, and stays open", func(s *State) *bool { return &at(s).stuckOpen })
	addFault(name+"_stuck_shut", "The brake sets, and stays set", func(s *State) *bool { return &at(s).stuckShut })
}

// newBrake returns a brake that is set.
func newBrake(spec *model.Brake, temperature float64) brake {
	b := brake{spec: spec, level: 1, temperature: temperature}
	b.fadeAndWear()
	return b
}

// command switches the magnet after a change of supply, outputs or faults.
func (b *brake) command(powered, release bool, relief float64) {
	if magnet := (powered && release || b.stuckOpen) && !b.stuckShut; magnet != b.magnet {
		b.magnet, b.timer = magnet, 0
	}
	b.relief = number(powered && !b.stuckShut) * relief
}

func (b *brake) step(dt float64) {
	if !b.open || !b.magnet { // apart, so that an open brake costs no call
		b.moveLinings(dt)
	}
}

func (b *brake) moveLinings(dt float64) {
	if b.magnet != b.open {
		// The change falls in the substep whose middle is past the delay.
		delay := b.spec.SetDelay
		if b.magnet {
			delay = b.spec.ReleaseDelay
		}
		if b.timer += dt; b.timer-dt/2 > delay {
			b.open, b.level, b.timer = b.magnet, 0, 0
		}
	}
	if b.open {
		b.capacity = 0
		return
	}
	level := b.level
	if level < 1 {
		rise := dt / atLeast(b.spec.RiseTime, 1e-9)
		level, b.level = atMost(level+rise/2, 1), atMost(level+rise, 1)
	}
	b.capacity = b.spec.Torque * level * b.condition * (1 - b.worn) * (1 - b.relief)
}

// absorb books the impulse that the brake has taken, which acts against the mean speed of the substep.
func (b *brake) absorb(s *State, impulse, meanSpeed float64) {
	b.torque = 0
	if impulse != 0 {
		b.torque = -impulse * s.perDt
		heat := impulse * meanSpeed
		b.energy += heat
		s.energy.lost += heat
	}
}

func (b *brake) age(ambient, dt float64) {
	if b.energy != b.heatedBy || b.temperature != ambient {
		b.temperature += (b.energy-b.heatedBy)/b.spec.HeatCapacity - (b.temperature-ambient)*dt/b.spec.CoolingTime
		b.heatedBy = b.energy
		b.fadeAndWear()
	}
}

func (b *brake) fadeAndWear() {
	fade := clamp((b.temperature-b.spec.FadeStart)/(b.spec.FadeEnd-b.spec.FadeStart), 0, 1)
	b.condition = (1 - fade*(1-b.spec.FadedTorque)) * atLeast(1-b.energy/b.spec.WearLife*(1-b.spec.WornTorque), 0)
}
