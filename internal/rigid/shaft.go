package rigid

import (
	"math"

	"cranetwin/model"
)

// NearestShare returns the part of the trolley's weight on one rail, at its closest approach.
func NearestShare(c *model.Crane) float64 {
	span, travel := c.Bridge.Span, c.Trolley.Travel
	return max(span-travel[0], travel[1]) / span
}

// Ends returns the mass on the lighter and the heavier end of the bridge over their mean, with the trolley at its
// closest approach. Where one drive moves all the mass, both are 1.
func (m Motion) Ends() (light, heavy float64) {
	c := m.Crane
	if m.Axis != model.Bridge || !c.Bridge.Skews() {
		return 1, 1
	}
	carried := c.Trolley.Mass + m.Hanging
	heavy = (c.Bridge.Mass + 2*carried*NearestShare(c)) / (c.Bridge.Mass + carried)
	return 2 - heavy, heavy
}

// OutputTorque returns that of the most loaded gearbox, for a Force.
func (m Motion) OutputTorque(force float64) float64 {
	t := m.Crane.Train(m.Axis)
	if m.Axis == model.Hoist {
		force /= m.Crane.Hoist.ReevingEfficiency()
	}
	_, heavy := m.Ends()
	return math.Abs(force) * m.Crane.Radius(m.Axis) * t.Ratio() * heavy / float64(t.MotorCount())
}

// WithShock allows for twist in the peak output torque of a rigid gearbox: what is beyond the steady torque counts gearbox_factor times.
func (m Motion) WithShock(peak float64) float64 {
	return peak + (m.Crane.Criteria.GearboxFactor-1)*max(peak-m.OutputTorque(m.Resistance()), 0)
}

// TwoMassPeak returns what an undamped shaft makes of a step that gives a rigid one a peak output torque S. A travel's rotor
// first crosses the play p, and the peak is S + sqrt(S^2 + 2 S k p). A hoist's weight keeps its flanks together.
func (m Motion) TwoMassPeak(peak float64) float64 {
	if m.Axis == model.Hoist {
		return peak + max(peak-m.OutputTorque(m.Resistance()), 0)
	}
	shaft := m.Crane.Train(m.Axis).Shaft
	return peak + math.Sqrt(peak*peak+2*peak*shaft.Stiffness*shaft.Backlash)
}

// DrumBrakePeak returns the output torque of a hoist's gearbox when the drum brake sets in raising: brake and load
// together then stop the rotor through the gears. A torque that rises in the time t overshoots on a shaft by up to 2 / (omega t).
func (m Motion) DrumBrakePeak() float64 {
	h := &m.Crane.Hoist
	motors, brake := float64(h.MotorCount()), h.DrumBrake.Torque
	if h.Shaft != nil {
		omega := math.Sqrt(motors * h.Shaft.Stiffness / h.DrumMoment())
		brake *= 1 + min(2/(omega*h.DrumBrake.RiseTime), 1)
	}
	return brake/motors + m.OutputTorque(m.Resistance())
}

// Play returns the travel from flank to flank of the backlash.
func (m Motion) Play() float64 {
	t := m.Crane.Train(m.Axis)
	if t.Shaft == nil {
		return 0
	}
	return t.Shaft.Backlash * t.Ratio() * m.Crane.Radius(m.Axis)
}
