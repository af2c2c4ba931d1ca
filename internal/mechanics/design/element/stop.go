package element

import "math"

// Stop is a rigid drive brought to rest by a brake, with everything referred to the brake's shaft.
type Stop struct {
	Speed, Inertia float64
	Drag           float64 // the torque that slows the shaft besides the brake; negative for a sinking load
	Brake          float64
	Delay, Rise    float64 // the brake does nothing for Delay, then its torque rises evenly for Rise
}

// Solve integrates J dω/dt = -(drag + brake(t)) in closed form, phase by phase, and returns the time
// and the angle turned. Both are infinite if the brake cannot overcome the load.
func (s Stop) Solve() (time, angle float64) {
	speed := s.Speed
	phases := []struct{ length, from, to float64 }{{s.Delay, 0, 0}, {s.Rise, 0, s.Brake}}
	for _, phase := range phases {
		if phase.length == 0 {
			continue
		}
		// ω(t) = ω₀ - a t - j t²/2
		a, j := (s.Drag+phase.from)/s.Inertia, (phase.to-phase.from)/(phase.length*s.Inertia)
		t := min(phase.length, 2*speed/max(0, a+math.Sqrt(square(a)+2*j*speed)))
		time, angle = time+t, angle+speed*t-a*square(t)/2-j*cube(t)/6
		if t < phase.length {
			return time, angle
		}
		speed -= a*t + j*square(t)/2
	}
	t := speed * s.Inertia / max(0, s.Drag+s.Brake)
	return time + t, angle + speed*t/2
}
