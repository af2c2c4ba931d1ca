package sim

import (
	"math"

	"cranetwin/model"
)

// hardStop is how many times stiffer a buffer is beyond its stroke.
const hardStop = 20

// carriage holds the constants of a trolley or bridge on its rails.
type carriage struct {
	resistance, grip float64 // over the weight on the wheels
	buffer           model.Buffer
	bufferLag        float64
}

func init() {
	addShareFault("oily_rail", "The wheels lose this share of their adhesion", 0.8, func(s *State) *float64 { return &s.oil })
	for _, a := range []model.Axis{model.Trolley, model.Bridge} {
		axis := a.String() + "."
		addMeasure(axis+"wheel_torque", "Nm", "The gearbox's torque on the driven wheels together", func(s *State) float64 {
			return s.axes[a].traction * s.plant.crane.Carriage(a).WheelDiameter / 2
		})
		addMeasure(axis+"wheel_slip", "m/s", "Tread speed of the driven wheels minus travel speed", func(s *State) float64 {
			if s.axes[a].joint.inUse {
				return s.axes[a].joint.slip
			}
			return (s.axes[a].drive.motorSpeed - s.axes[a].speed*s.plant.axes[a].perRadius) * s.plant.axes[a].radius
		})
		addMeasure(axis+"buffer_force", "N", "A buffer's push, at either end", func(s *State) float64 { return math.Abs(s.axes[a].bufferForce) })
	}
}

func newCarriage(c *model.Crane, a model.Axis) carriage {
	spec, mass := c.Carriage(a), c.MovingMass(a)
	return carriage{
		resistance: spec.Resistance(), grip: spec.Adhesion * spec.DrivenShare,
		buffer: spec.Buffer, bufferLag: 2 * spec.Buffer.Damping * math.Sqrt(mass/spec.Buffer.Stiffness),
	}
}

// squeeze returns how far the carriage is into a buffer, positive at the forward end.
func (t *train) squeeze(position float64) float64 { return position - clamp(position, t.low, t.high) }

// bufferForce returns a buffer's push on the carriage, and the part of it that is not elastic.
func (t *train) bufferForce(x *axis) (force, damping float64) {
	squeeze := t.squeeze(x.position)
	elastic := -t.buffer.Stiffness * (squeeze + (hardStop-1)*beyond(squeeze, t.buffer.Stroke))
	force = elastic - t.buffer.Stiffness*t.bufferLag*x.speed
	if force*squeeze > 0 { // it cannot pull
		force = 0
	}
	return force, force - elastic
}

func (t *train) bufferEnergy(position float64) float64 {
	squeeze := t.squeeze(position)
	return t.buffer.Stiffness / 2 * (square(squeeze) + (hardStop-1)*square(beyond(squeeze, t.buffer.Stroke)))
}
