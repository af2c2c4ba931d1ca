package sim

import "cranetwin/model"

// panel is the crane's wiring: it carries the operator's and the controller's commands to the parts.
type panel struct {
	terminals           // as crane and controller see them
	given     terminals // as the operator and the controller set them

	loadCell          float64
	wasHook, wasReset bool
	riggerCalled      bool
}

func init() {
	button := func(name, doc string, in func(*Inputs) *bool, key func(*terminals) *bool) {
		signals.add("pendant."+name, signalInfo{doc: doc, kind: Operator, isBit: true, in: wire[Inputs]{bit: in}, key: wire[terminals]{bit: key}})
	}
	for _, a := range model.Axes() {
		lever := wire[Inputs]{number: func(in *Inputs) *float64 { return &in.Lever[a] }}
		signals.add("pendant."+a.String(), signalInfo{unit: "%", doc: "Lever, -100 to 100; positive is forward", kind: Operator, in: lever})
	}
	button("start", "Start button", func(in *Inputs) *bool { return &in.Start }, nil)
	button("estop", "Emergency stop, 1 = pressed", func(in *Inputs) *bool { return &in.Estop }, nil)
	button("horn", "Horn button", func(in *Inputs) *bool { return &in.Horn }, nil)
	button("hook", "A rising edge slings the load in reach, or casts off slack slings", nil, func(t *terminals) *bool { return &t.hook })
	button("bypass", "Key switch that bridges the final limit", nil, func(t *terminals) *bool { return &t.bypass })
	for i, name := range [2]string{"x", "y"} {
		signals.add("operator.walk_"+name, signalInfo{
			unit: "%", doc: "In an exercise, the operator walks along " + name + " at this share of a walking pace", kind: Operator,
			key: wire[terminals]{number: func(t *terminals) *float64 { return &t.walk[i] }},
		})
	}
	addOutputBit("horn", "Sounds the horn", func(o *Outputs) *bool { return &o.Horn })
	addOutputBit("drive_reset", "A rising edge clears drive trips", func(o *Outputs) *bool { return &o.DriveReset })
}

// rewire follows any change of commands, forces or faults.
func (s *State) rewire() {
	s.stir()
	w := &s.panel
	w.terminals = w.given
	s.overrides.dropIdle()
	s.applyOverrides(false)
	w.riggerCalled = w.riggerCalled || w.hook && !w.wasHook
	reset := w.out.DriveReset && !w.wasReset
	w.wasHook, w.wasReset = w.hook, w.out.DriveReset

	if reset {
		s.resetDrumBrake()
	}
	s.switchSupply()
	s.drumBrake.command(s.supply.on, true, 0)
	relief := [3]float64{model.Hoist: w.out.BrakeRelief}
	for a := range s.axes {
		x, t, out := &s.axes[a], &s.plant.axes[a], &w.out.Axis[a]
		if reset {
			x.drive.reset(t, &s.supply)
		}
		x.drive.command(t, out)
		x.brake.command(s.supply.on, out.BrakeRelease, relief[a])
	}
	if s.plant.skews {
		s.commandEnds(reset)
	}
	s.readSensors()
}

// Inputs returns what a controller sees now.
func (s *State) Inputs() Inputs { return s.panel.in }

// Outputs returns the controller's outputs as it last set them, before any forcing.
func (s *State) Outputs() Outputs { return s.panel.given.out }

// SetOutputs applies a controller's outputs. Percentages are held to their range.
func (s *State) SetOutputs(out Outputs) {
	if out == s.panel.given.out {
		return
	}
	out.BrakeRelief = within(out.BrakeRelief, 0)
	for a := range out.Axis {
		out.Axis[a].SpeedRef = within(out.Axis[a].SpeedRef, 0)
	}
	s.panel.given.out = out
	s.rewire()
}

// Set gives an operator signal or a controller output a value. It does nothing for other signals.
func (s *State) Set(sig Signal, v float64) {
	if kind := sig.Kind(); kind == Operator || kind == Output {
		s.panel.given.set(sig, v)
		s.rewire()
	}
}
