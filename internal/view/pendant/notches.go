package pendant

import "math"

const (
	notchTime = 0.4 // s for which Fast must stay down to move a master controller on by another notch
	// driftPoint is the share of the first notch's travel in which a stick is passed on as it is, so that a motion can coast.
	driftPoint = 0.4
)

// master is the handle of a notched controller, worked from the keyboard.
type master struct {
	notch int
	held  float64 // s since Fast last moved it
}

// notchesOf returns those of an action's motion, or 0 if it has plain two-step buttons.
func (p *Pendant) notchesOf(a Action) int {
	if a < Fast && p.Notches[a/2] > 2 {
		return p.Notches[a/2]
	}
	return 0
}

// move returns the lever's position. The key gives the first notch and each press of Fast another, which stays until the key is let go.
func (m *master) move(notches int, key, fast, struck bool, elapsed float64) float64 {
	if !key {
		*m = master{}
		return 0
	}
	m.notch = max(m.notch, 1)
	if m.held += elapsed; !fast {
		m.held = 0
	} else if struck || m.held >= notchTime {
		m.notch, m.held = min(m.notch+1, notches), 0
	}
	return float64(m.notch) / float64(notches)
}

// detent moves a stick or a finger to the notch that it has reached.
func detent(travel float64, notches int) float64 {
	n := float64(notches)
	if travel*n < driftPoint {
		return travel
	}
	return math.Ceil(travel*n-1e-9) / n
}
