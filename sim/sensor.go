package sim

import "cranetwin/model"

const loadCellLag = 0.03 // s: the amplifier's filter

func init() {
	for _, a := range model.Axes() {
		axis := a.String() + "."
		addContact(axis+"forward_limit_ok", "Clear of the forward stop switch", func(in *Inputs) *bool { return &in.Axis[a].ForwardLimitOK })
		addContact(axis+"reverse_limit_ok", "Clear of the reverse stop switch", func(in *Inputs) *bool { return &in.Axis[a].ReverseLimitOK })
		addContact(axis+"forward_slow_ok", "Clear of the forward slow-down switch", func(in *Inputs) *bool { return &in.Axis[a].ForwardSlowOK })
		addContact(axis+"reverse_slow_ok", "Clear of the reverse slow-down switch", func(in *Inputs) *bool { return &in.Axis[a].ReverseSlowOK })
		addGauge(axis+"encoder", "m", "Position as counted at the motor", 0.1, func(in *Inputs) *float64 { return &in.Axis[a].Encoder })
		addShareFault(axis+"encoder_slip", "The encoder misses this share of its counts", 0.1, func(s *State) *float64 { return &s.axes[a].encoderSlip })
	}
	addGauge("load_cell", "kg", "Weighed load, hook block excluded; below zero with slack rope", 500, func(in *Inputs) *float64 { return &in.LoadCell })
}

// addContact adds a sensor that is on or off, with its faults.
func addContact(name, doc string, at func(*Inputs) *bool) {
	sig := addSensor(name, signalInfo{doc: doc, kind: Sensor, isBit: true, in: wire[Inputs]{bit: at}})
	addSensorFault(sig, "noisy", "The contact reads wrong for this share of the time", "%", 0.05, func(o *override) *float64 { return &o.noise })
}

// addGauge adds a sensor that gives a number, with its faults. The offset is the usual size of that fault.
func addGauge(name, unit, doc string, offset float64, at func(*Inputs) *float64) {
	sig := addSensor(name, signalInfo{unit: unit, doc: doc, kind: Sensor, in: wire[Inputs]{number: at}})
	addSensorFault(sig, "offset", "The sensor reads this much too high", unit, offset, func(o *override) *float64 { return &o.offset })
	addSensorFault(sig, "noisy", "The reading has normal noise of this standard deviation", unit, offset/10, func(o *override) *float64 { return &o.noise })
}

func addSensor(name string, info signalInfo) Signal {
	sig := signals.add(name, info)
	faults.add(name+".stuck", faultInfo{doc: "The sensor keeps its present reading", apply: func(s *State, on bool, _ float64) {
		o := s.overrides.of(sig)
		o.stuck, o.stuckAt = on, s.Get(sig)
	}})
	return sig
}

func addSensorFault(sig Signal, name, doc, unit string, usual float64, at func(*override) *float64) {
	faults.add(sig.Name()+"."+name, faultInfo{doc, unit, usual, func(s *State, on bool, size float64) { *at(s.overrides.of(sig)) = number(on) * size }})
}

// weighed returns the mass that the rope carries beyond the hook block.
func (s *State) weighed() float64 { return s.rope.force*s.plant.perGravity - s.plant.hookMass }

// sense brings the sensors up to date after a tick.
func (s *State) sense() {
	s.panel.loadCell += (s.weighed() - s.panel.loadCell) * (tickSeconds / loadCellLag)
	if s.supply.belowFinal != s.belowFinalLimit() {
		s.rewire()
	} else {
		s.readSensors()
	}
}

func (s *State) readSensors() {
	in := &s.panel.in
	in.Powered, in.EstopOK, in.FinalLimitOK, in.LoadCell = s.supply.on, !in.Estop, s.supply.belowFinal, s.panel.loadCell
	for a := range s.axes {
		x, t, seen := &s.axes[a], &s.plant.axes[a], &in.Axis[a]
		ahead, behind := t.high-x.position, x.position-t.low
		seen.ForwardLimitOK, seen.ReverseLimitOK = ahead > t.Limits.Stop, behind > t.Limits.Stop
		seen.ForwardSlowOK, seen.ReverseSlowOK = ahead > t.Limits.Slow, behind > t.Limits.Slow
		seen.BrakeOpen, seen.DriveOK, seen.TorqueProven = x.brake.open, x.drive.trip == tripNone, x.drive.proven
		seen.Encoder = x.encoder
	}
	if s.overrides.n > 0 {
		s.applyOverrides(true)
	}
}
