package torques_test

import (
	"fmt"
	"testing"

	"cranetwin/internal/mechanics/torques"
	"cranetwin/model"
)

func TestHeatingFollowsTheMotorsRating(t *testing.T) {
	t.Parallel()
	s1, s4 := study(t, "20t"), study(t, "20t", "hoist.motor.duty_factor=25 %", "hoist.motor.starts_per_hour=90", "bridge.motor.duty_factor=25 %", "bridge.motor.starts_per_hour=150")
	near(t, "rms torque", s4.Check(model.Hoist, torques.DutyTorque).Measured, 2*s1.Check(model.Hoist, torques.DutyTorque).Measured, 1e-9)
	rise := func(s *torques.Study) float64 {
		return s.Check(model.Bridge, torques.WindingHeat).Measured - s.Crane.Ambient
	}
	if ratio := rise(s4) / rise(s1); ratio < 2 || ratio > 4 {
		t.Errorf("a motor rated for a quarter of the time heats %.2f times as much", ratio)
	}
	if s4.Check(model.Hoist, torques.StartsAllowed).Passed() || !s4.Check(model.Bridge, torques.StartsAllowed).Passed() || s4.Check(model.Trolley, torques.StartsAllowed) != nil {
		t.Error("120 starts an hour must fail a motor for 90, pass one for 150, and leave alone one that does not say")
	}
}

func TestResistorIsSizedAndJudged(t *testing.T) {
	t.Parallel()
	s := study(t, "20t")
	c, z := s.Crane, s.Sizing(model.Hoist)
	h, speed := &c.Hoist, c.RatedSpeed(model.Hoist)
	// The shaft's power less between none and all of the motor's rated loss.
	loss, eta := h.Motor.Power*(1/h.Motor.Efficiency[2]-1), h.GearEfficiency*h.ReevingEfficiency()
	steady := (c.Capacity + h.HookBlock) * c.Gravity * speed * eta
	peak := (1.1*c.Capacity+h.HookBlock)*(c.Gravity+speed/h.Drive.RampDown)*speed*eta + h.Inertia()*h.Motor.RatedSpeed*h.Motor.RatedSpeed/h.Drive.RampDown
	if z.PeakBraking > 1.03*peak || z.PeakBraking < peak-loss || z.MeanBraking > 0.2*steady || z.MeanBraking < 0.8*0.2*(steady-loss) {
		t.Errorf("%+v, for a peak of %.0f W and a steady %.0f W at the shaft", *z, peak, steady)
	}
	near(t, "resistance", z.Resistance, 380*380/z.PeakBraking, 1e-9)

	with := func(resistance, power float64) *torques.Study {
		return study(t, "20t", fmt.Sprintf("hoist.drive.resistor={resistance: %g ohm, power: %g W}", resistance*z.Resistance, power*z.ResistorPower))
	}
	if sized := with(0.99, 1.01); len(sized.Failed()) != len(s.Failed()) || len(sized.Checks) != len(s.Checks)+2 {
		t.Errorf("the resistor that the report asks for fails: %v", sized.Failed())
	}
	if weak := with(0.99, 0.9); weak.Check(model.Hoist, torques.ResistorHeat).Passed() || !weak.Check(model.Hoist, torques.ResistorPeak).Passed() {
		t.Error("too little power must fail the heat alone")
	}
	tripping := with(3, 1.01)
	if tripping.Check(model.Hoist, torques.KeepsRunning).Passed() {
		t.Error("three times the resistance does not trip the drive")
	}
	near(t, "peak over what it takes", tripping.Check(model.Hoist, torques.ResistorPeak).Measured, 3, 1e-6)
	if study(t, "5t").Sizing(model.Hoist) != nil {
		t.Error("a contactor has a sizing")
	}
}

func TestDeepHoistIsJudgedAtTheFoot(t *testing.T) {
	t.Parallel()
	light, heavy := study(t, "20t", "hoist.lift=100 m"), study(t, "20t", "hoist.lift=100 m", "hoist.rope.mass=1.5 kg/m")
	for i, r := range heavy.Rows()[:4] {
		onRopes := r.Load + heavy.Crane.Hoist.HookBlock
		near(t, fmt.Sprint("rope's share of the torque, row ", i), r.SteadyTorque/light.Rows()[i].SteadyTorque-1, 8*1.5*98/onRopes, 0.05)
	}

	// This brake holds the test load at the top, but not with the rope paid out.
	c := light.Crane
	brake := fmt.Sprintf("hoist.brake.torque=%g Nm", (1.25*c.Capacity+c.Hoist.HookBlock+600)*c.Gravity*c.Radius(model.Hoist)*c.Hoist.GearEfficiency*c.Hoist.ReevingEfficiency())
	if study(t, "20t", "hoist.lift=100 m", "hoist.rope.mass=1.5 kg/m", brake).Check(model.Hoist, torques.StaticTest).Passed() {
		t.Error("the static test passes")
	}
}

func TestALongLiftOutlastsAnIntermittentRating(t *testing.T) {
	t.Parallel()
	cool := func(lift string) bool {
		return study(t, "20t", "hoist.motor.duty_factor=15 %", "criteria.duty_factor=15 %", "ambient=40 degC", "hoist.lift="+lift).Check(model.Hoist, torques.WindingHeat).Passed()
	}
	if !cool("10 m") || cool("400 m") {
		t.Error("a motor rated for 90 s in every 10 min must last a lift of 1 min, and not one of 40 min")
	}
}
