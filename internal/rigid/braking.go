package rigid

import "math"

// Braking is a stop as a calculation sheet shows it: referred to the motor's shaft, with one inertia and one drag throughout.
type Braking struct {
	Speed, Inertia float64
	Drag           float64 // the torque that slows the shaft besides the brake; negative for a sinking load
	Brake          float64
	Delay, Rise    float64 // the brake does nothing for Delay, then its torque rises evenly for Rise
}

// Braking returns the stop from the steady speed, with the power flowing as it does under the full brake.
func (m Motion) Braking() Braking {
	b := &m.Crane.Train(m.Axis).Brake
	driving := m.Force(m.Acceleration(-b.Torque)) >= 0
	return Braking{
		Speed: m.Speed(1) / m.Crane.Radius(m.Axis), Inertia: m.Inertia(driving), Drag: m.Resistance()*m.Lever(driving) + m.Crane.Train(m.Axis).GearIdleTorque,
		Brake: b.Torque, Delay: b.SetDelay, Rise: b.RiseTime,
	}
}

// Solve integrates J dω/dt = -(drag + brake(t)) in closed form, phase by phase, and returns the time
// and the angle turned. Both are infinite if the brake cannot overcome the load.
func (s Braking) Solve() (time, angle float64) {
	if s.Drag+s.Brake <= 0 {
		return math.Inf(1), math.Inf(1)
	}
	speed := s.Speed
	phases := []struct{ length, from, to float64 }{{s.Delay, 0, 0}, {s.Rise, 0, s.Brake}}
	for _, phase := range phases {
		if phase.length == 0 {
			continue
		}
		// ω(t) = ω₀ - a t - j t²/2
		a, j := (s.Drag+phase.from)/s.Inertia, (phase.to-phase.from)/(phase.length*s.Inertia)
		t := min(phase.length, 2*speed/max(0, a+math.Sqrt(a*a+2*j*speed)))
		time, angle = time+t, angle+speed*t-a*t*t/2-j*t*t*t/6
		if t < phase.length {
			return time, angle
		}
		speed -= a*t + j*t*t/2
	}
	t := speed * s.Inertia / (s.Drag + s.Brake)
	return time + t, angle + speed*t/2
}
