package torques

import (
	"math"

	"cranetwin/internal/rigid"
	"cranetwin/model"
)

// Row is one motion going one way with one load, in SI. Torques are at the motor shaft, without sign. What never happens is NaN.
type Row struct {
	Axis                                     model.Axis
	Forward                                  bool
	Load, Speed, SteadyTorque, PeakTorque    float64
	StartTime, StopTime, StopDistance        float64
	EmergencyStopTime, EmergencyStopDistance float64
}

// Rows lists each motion both ways, empty and loaded.
func (s *Study) Rows() []Row {
	var rows []Row
	for _, m := range s.motions {
		for way := range directions {
			for loaded, l := range m.legs[way] {
				peak := l.peaks.torque
				if m.axis != model.Hoist {
					peak = max(peak, m.swinging[loaded].peaks.torque)
				}
				rows = append(rows, Row{
					m.axis, way == 0, float64(loaded) * s.Crane.Capacity, l.speed, l.torque, peak,
					l.startTime, l.normal.time, l.normal.distance, l.emergency.time, l.emergency.distance,
				})
			}
		}
	}
	return rows
}

// Factors are the dynamic factors with the rated load.
type Factors struct {
	Snatch      float64 // the greatest rope force over the weight, in taking the load off the floor
	SnatchSpeed float64
	Hoisting    float64    // the same in the starts and stops of a hanging load
	DriveForce  [3]float64 // the greatest that a drive passes to its load, beyond the weight for the hoist
	Drive       [3]float64 // that over a rigid body's, and at least 1
}

// Factors works out the dynamic factors.
func (s *Study) Factors() Factors {
	hoist, c := s.motions[model.Hoist], s.Crane
	weight := (c.Capacity + c.Hoist.HookBlock) * c.Gravity
	f := Factors{Snatch: hoist.snatch.rope / weight, SnatchSpeed: hoist.snatchSpeed, Hoisting: max(hoist.legs[0][1].rope, hoist.legs[1][1].rope) / weight}
	if hoist.snatch.trouble != "" {
		f.Snatch = math.NaN()
	}
	for a, m := range s.motions {
		measured := max(m.legs[0][1].force, m.legs[1][1].force)
		ofRigid := measured
		if m.axis == model.Hoist {
			ofRigid = 0
			for _, direction := range directions {
				body := rigid.With(c, m.axis, c.Capacity, direction)
				for _, acceleration := range sharpest(body) {
					ofRigid = max(ofRigid, body.Mass()*math.Abs(acceleration))
				}
			}
		} else {
			measured = max(measured, m.swinging[1].force)
		}
		f.DriveForce[a], f.Drive[a] = measured, max(measured/ofRigid, 1)
	}
	if hoist.legs[0][1].anyTrouble() != "" || hoist.legs[1][1].anyTrouble() != "" { // the load may have struck the floor
		f.Hoisting, f.DriveForce[model.Hoist], f.Drive[model.Hoist] = math.NaN(), math.NaN(), math.NaN()
	}
	return f
}

// WheelLoads are the forces under one of a carriage's four wheels.
type WheelLoads struct {
	Least, Greatest float64 // at rest
	InSnatch        float64 // the greatest, with the hoisted mass times the snatch's factor
}

// WheelLoads returns those of the trolley or the bridge.
func (s *Study) WheelLoads(a model.Axis) WheelLoads {
	c := s.Crane
	empty, hoisted := c.Trolley.Mass+c.Hoist.HookBlock, c.Capacity+c.Hoist.HookBlock
	// Two wheels share the more loaded girder, or the nearer runway rail. A single girder carries all four.
	share, own := c.Bridge.Girder.LoadShare, 0.0
	if a == model.Bridge {
		share, own = rigid.NearestShare(c), c.Bridge.Mass/4
	} else if share == 1 {
		share = 0.5
	}
	return WheelLoads{
		Least:    c.Gravity * (own + empty*(1-share)/2),
		Greatest: c.Gravity * (own + (c.Trolley.Mass+hoisted)*share/2),
		InSnatch: c.Gravity * (own + (c.Trolley.Mass+hoisted*s.Factors().Snatch)*share/2),
	}
}

// endGrip is the share of its grip that the lighter end of the bridge would need, if it had half of the drive to itself.
func (s *Study) endGrip() float64 {
	c, need := s.Crane, 0.0
	for loaded, l := range s.motions[model.Bridge].legs[0] {
		carried := c.Trolley.Mass + c.Hoist.HookBlock + float64(loaded)*c.Capacity
		need = max(need, l.force/2/(c.Bridge.Adhesion*c.Bridge.DrivenShare*c.Gravity*(c.Bridge.Mass/2+carried*(1-rigid.NearestShare(c)))))
	}
	return need
}
