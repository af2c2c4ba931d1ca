package rigid

import (
	"math"
	"testing"
)

func TestBrakingMatchesSmallSteps(t *testing.T) {
	for _, s := range []Braking{
		{Speed: 150, Inertia: 0.5, Drag: -200, Brake: 320, Delay: 0.1, Rise: 0.12},
		{Speed: 150, Inertia: 0.5, Drag: 330, Brake: 320, Delay: 0.1, Rise: 0.12}, // ends while the torque rises
		{Speed: 150, Inertia: 0.5, Drag: 330, Brake: 320, Delay: 1},               // ends before the brake sets
		{Speed: 150, Inertia: 0.5, Brake: 100, Delay: 0.2},
	} {
		const step = 1e-6
		var time, angle float64
		for speed := s.Speed; speed > 0; time += step {
			share := 0.0
			if time > s.Delay {
				share = min(1, (time-s.Delay)/s.Rise)
			}
			speed -= (s.Drag + share*s.Brake) / s.Inertia * step
			angle += speed * step
		}
		if gotTime, gotAngle := s.Solve(); !(math.Abs(gotTime/time-1) < 1e-4 && math.Abs(gotAngle/angle-1) < 1e-4) {
			t.Errorf("%+v: got %g s and %g rad, want %g and %g", s, gotTime, gotAngle, time, angle)
		}
	}
	if time, _ := (Braking{Speed: 150, Inertia: 0.5, Drag: -200, Brake: 30, Rise: 0.1}).Solve(); !math.IsInf(time, 1) {
		t.Errorf("a brake weaker than its load stops it in %g s", time)
	}
}
