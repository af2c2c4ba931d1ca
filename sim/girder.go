package sim

import "cranetwin/model"

// girder is the bridge's first vertical bending mode. Its coordinate is the drop of the drum:
// the two girders' deflections, each weighted by its share of the load.
type girder struct {
	drop, speed float64
	stiffness   float64
	slopeForce  float64 // on the trolley, along y

	at, tangent, gradient float64 // a trolley position, and the stiffness there with its rate along y
}

func init() {
	addMeasure("girder.deflection", "m", "Downward, of the more loaded girder, at the trolley", func(s *State) float64 {
		return s.girder.drop * s.plant.crane.Bridge.Girder.LoadShare / s.plant.girderShare
	})
}

func (p *plant) girderStiffness(y float64) float64 {
	return 1 / atLeast(p.girderShare*p.crane.Compliance(y), p.leastCompliance)
}

func (s *State) bendGirder(hanging float64) {
	g, p, dt := &s.girder, s.plant, s.dt
	damping := p.girderLag * g.stiffness * g.speed
	speed := g.speed + (hanging+p.trolleyWeight-g.stiffness*g.drop-damping)*p.perGirder*dt
	s.energy.lost += damping * (g.speed + speed) / 2 * dt
	g.speed = speed
	g.drop += speed * dt

	// Moving the trolley changes the strain energy. Either the trolley does that work, or the camber is taken to.
	stiffness := g.tangent + g.gradient*(s.axes[model.Trolley].position-g.at)
	if p.slopeForce {
		g.slopeForce = -g.gradient * g.drop * g.drop / 2
	} else {
		s.energy.input += (stiffness - g.stiffness) * g.drop * g.drop / 2
	}
	g.stiffness = stiffness
}

// followTrolley renews the straight line that stands for the stiffness over the next few millimetres.
func (s *State) followTrolley() {
	const step = 1e-4 // m
	if g, y := &s.girder, s.axes[model.Trolley].position; y != g.at {
		g.at, g.tangent = y, s.plant.girderStiffness(y)
		g.gradient = (s.plant.girderStiffness(y+step) - g.tangent) / step
	}
}
