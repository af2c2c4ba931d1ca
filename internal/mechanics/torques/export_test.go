package torques

import "cranetwin/model"

// Sizing returns that of a motion, or nil if it has no inverter.
func (s *Study) Sizing(a model.Axis) *Sizing { return s.motions[a].sizing }
