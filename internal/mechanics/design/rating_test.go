package design

import (
	"math"
	"testing"

	"cranetwin/internal/mechanics/design/sheet"
)

func TestAGearboxRatingIsJudgedWithTwist(t *testing.T) {
	rigid := check(t, "5t", "bridge.gearbox_rating=600 Nm")
	peak, steady := figure(t, rigid, "bridge.rating.T"), figure(t, rigid, "bridge.rating.T_s")
	if got := figure(t, rigid, "bridge.rating.T_d"); peak > 600 || math.Abs(got-(2*peak-steady)) > 1e-6 {
		t.Errorf("a rigid peak of %g Nm becomes %g Nm", peak, got)
	}
	wantVerdicts(t, rigid, []wantedVerdict{{"bridge.rating", "peak", sheet.Fail}})
	elastic := check(t, "5t", "bridge={gearbox_rating: 2 kNm, adhesion: 0.9, shaft: {stiffness: 100 kNm/rad, backlash: 0.004 rad}}")
	if got, want := figure(t, elastic, "bridge.rating.T"), peak+math.Sqrt(peak*peak+2*peak*400); math.Abs(got-want) > 1e-6 {
		t.Errorf("the elastic peak is %g Nm, want %g Nm", got, want)
	}
	wantVerdicts(t, elastic, []wantedVerdict{{"bridge.rating", "peak", sheet.Pass}})
}

func TestSeveralMotorsAndADrumBrake(t *testing.T) {
	const drumBrake = "drum_brake: {torque: 1800 Nm, set_delay: 80 ms, rise_time: 40 ms, release_delay: 50 ms}"
	s := check(t, "5t", `hoist={motors: 2, brake: {torque: 60 Nm}, motor: {power: 3.75 kW, rated_current: 8.15 A, starting_current: 44 A, inertia: 0.025 kg m2},
		`+drumBrake+"}",
		`bridge={motors: 2, wheelbase: 2.5 m, adhesion: 0.145, brake: {torque: 2.5 Nm}, motor: {power: 0.55 kW, rated_current: 1.3 A, starting_current: 6 A, inertia: 0.0016 kg m2}}`)
	wantFigures(t, s, 0.001, map[string]string{"hoist.brake.T_b": "120 Nm", "hoist.drum_brake.T_t": "1857 Nm", "bridge.end_adhesion.m_r": "2621 kg"})
	if each, both := figure(t, s, "hoist.torques.T_1"), figure(t, check(t, "5t", "hoist={"+drumBrake+"}"), "hoist.torques.T_1"); math.Abs(2*each-both) > 1e-6 {
		t.Errorf("each of two gearboxes takes %g Nm of %g Nm", each, both)
	}
	wantVerdicts(t, s, []wantedVerdict{
		{"hoist.drum_brake", "holds", sheet.Fail}, {"bridge.adhesion", "spin", sheet.Pass}, {"bridge.end_adhesion", "rated load", sheet.Fail},
	})
}

func TestTheGearboxTakesTheDrumBrakesTorque(t *testing.T) {
	// 40 kNm of brake, and at least 32.75 t on a drum of 560 mm with a reeving ratio of 4.
	const least = 40e3 + 32750*9.81*0.28/4
	s := check(t, "32t-mill", "hoist.gearbox_rating=55 kNm")
	if peak := figure(t, s, "hoist.rating.T"); peak < least || peak > 1.25*least {
		t.Errorf("the peak is %g Nm, want a little over %g Nm", peak, least)
	}
	wantVerdicts(t, s, []wantedVerdict{{"hoist.rating", "peak", sheet.Fail}})
	wantVerdicts(t, check(t, "32t-mill"), []wantedVerdict{{"hoist.rating", "peak", sheet.Pass}})
}

func TestTheSlowWindingMustPullUp(t *testing.T) {
	wantVerdicts(t, check(t, "10t-two-speed"), []wantedVerdict{{"hoist.motor", "starting", sheet.Pass}})
	wantVerdicts(t, check(t, "10t-two-speed", "hoist.motor.slow.pull_up_torque=60 %"), []wantedVerdict{{"hoist.motor", "starting", sheet.Fail}})
}

// 20 t sink at about 10 m/min, which gives 33 kW before the losses. On 380 V, 3 ohm take 48 kW and 6 ohm take 24 kW.
func TestAResistorMustTakeThePeak(t *testing.T) {
	for resistance, verdict := range map[string]sheet.Verdict{"3 ohm": sheet.Pass, "6 ohm": sheet.Fail} {
		s := check(t, "20t", "hoist.drive.resistor={power: 20 kW, resistance: "+resistance+"}")
		wantVerdicts(t, s, []wantedVerdict{{"hoist.resistor", "peak", verdict}})
	}
}
