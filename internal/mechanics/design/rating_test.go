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
	s := check(t, "5t", `hoist={motors: 2, brake: {torque: 60 Nm}, motor: {power: 3.75 kW, rated_current: 8.15 A, starting_current: 44 A, inertia: 0.025 kg m2},
		drum_brake: {torque: 1800 Nm, set_delay: 80 ms, rise_time: 40 ms, release_delay: 50 ms}}`,
		`bridge={motors: 2, wheelbase: 2.5 m, adhesion: 0.145, brake: {torque: 2.5 Nm}, motor: {power: 0.55 kW, rated_current: 1.3 A, starting_current: 6 A, inertia: 0.0016 kg m2}}`)
	wantFigures(t, s, 0.001, map[string]string{"hoist.brake.T_b": "120 Nm", "hoist.drum_brake.T_t": "1857 Nm", "bridge.end_adhesion.m_r": "2621 kg"})
	if each, both := figure(t, s, "hoist.torques.T_1"), figure(t, check(t, "5t"), "hoist.torques.T_1"); math.Abs(2*each-both) > 1e-6 {
		t.Errorf("each of two gearboxes takes %g Nm of %g Nm", each, both)
	}
	wantVerdicts(t, s, []wantedVerdict{
		{"hoist.drum_brake", "holds", sheet.Fail}, {"bridge.adhesion", "spin", sheet.Pass}, {"bridge.end_adhesion", "rated load", sheet.Fail},
	})
}
