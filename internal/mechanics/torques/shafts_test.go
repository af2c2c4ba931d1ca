package torques_test

import (
	"slices"
	"strings"
	"testing"

	"cranetwin/internal/mechanics/torques"
	"cranetwin/model"
)

var twoDrives = []string{`bridge={motors: 2, wheelbase: 2.5 m, brake: {torque: 2.5 Nm},
	motor: {power: 0.55 kW, rated_current: 1.3 A, starting_current: 6 A, inertia: 0.0016 kg m2}}`}

func TestTheGearboxIsJudgedWithItsTwist(t *testing.T) {
	// The rigid 5 t bridge starts at breakdown torque T. With its load fixed, the wheels get R + m a, where
	// a = (T eta / r - R) / (J eta / r^2 + m).
	const radius, mass = 0.1 / (77.0 / 14 * 79 / 15), 10310.0
	const resistance, torque = (0.015*55 + 1) / 200 * mass * 9.81, 2.35 * 1100 / 147.65
	const pull = mass * (torque*0.9/radius - resistance) / (0.032*0.9/(radius*radius) + mass)
	for factor, setting := range map[float64]string{2: "name=usual", 3: "criteria.gearbox_factor=3"} {
		s := study(t, "5t", setting, "bridge.gearbox_rating=800 Nm")
		c := s.Check(model.Bridge, torques.GearboxLoad)
		if fixed := 0.1 * (resistance + factor*pull); c.Measured < fixed || c.Measured > 1.1*fixed || !strings.Contains(c.Run, "swinging") {
			t.Errorf("a swinging load adds a little to %g Nm, but: %s", fixed, s.Finding(c))
		}
		if c.Passed() != (factor == 2) || s.Check(model.Hoist, torques.GearboxLoad) != nil {
			t.Errorf("with a factor of %g: %s", factor, s.Finding(c))
		}
	}
	// Across 0.2 deg of play the empty bridge alone takes 820 Nm, if its wheels can pass that and its brake is open.
	s := study(t, "5t", "bridge={gearbox_rating: 800 Nm, adhesion: 0.5, brake: {release_delay: 0 s}, shaft: {stiffness: 157 kNm/rad, backlash: 0.2 deg}}")
	if c := s.Check(model.Bridge, torques.GearboxLoad); c.Passed() {
		t.Error(s.Finding(c))
	}
}

func TestTwoDrivesAddUpButGripSingly(t *testing.T) {
	slippery := []string{"bridge.adhesion=0.16"}
	one, two := study(t, "5t", slippery...), study(t, "5t", slices.Concat(twoDrives, slippery)...)
	for i, r := range two.Rows() {
		near(t, "steady torque", r.SteadyTorque, one.Rows()[i].SteadyTorque, 0.001)
		near(t, "peak torque", r.PeakTorque, one.Rows()[i].PeakTorque, 0.001)
		near(t, "stop", r.EmergencyStopDistance, one.Rows()[i].EmergencyStopDistance, 0.005)
	}
	if !one.Check(model.Bridge, torques.Grip).Passed() || two.Check(model.Bridge, torques.Grip).Passed() {
		t.Errorf("one drive: %s\ntwo: %s", one.Finding(one.Check(model.Bridge, torques.Grip)), two.Finding(two.Check(model.Bridge, torques.Grip)))
	}
	elastic := study(t, "5t", slices.Concat(twoDrives, []string{"bridge={adhesion: 0.1, shaft: {stiffness: 80 kNm/rad, backlash: 0.2 deg}}"})...)
	if c := elastic.Check(model.Bridge, torques.Grip); c.Passed() {
		t.Errorf("smoothing hides a real slip: %s", elastic.Finding(c))
	}
	heavier := (4600 + 2*5710*15.1/16) / 10310
	near(t, "motor load", two.Check(model.Bridge, torques.MotorLoad).Measured, heavier*one.Check(model.Bridge, torques.MotorLoad).Measured, 0.002)
	// The couple of the guides must at least drag the loaded end along.
	if got, least := two.Runway().GuideOneDrive, (0.015*55+1)/200*(2300+5710*15.1/16)*9.81*16/2.5; got < least {
		t.Errorf("the guides take %g N, under %g N", got, least)
	}
	if _, err := two.Jobs(); err != nil {
		t.Error(err)
	}
}

func TestADrumBrakeMustCatchTheLoad(t *testing.T) {
	for torque, catches := range map[string]bool{"2500 Nm": true, "1300 Nm": false} { // the load takes 1450 Nm
		s := study(t, "5t", "hoist.drum_brake={torque: "+torque+", set_delay: 80 ms, rise_time: 40 ms, release_delay: 50 ms}")
		if c := s.Check(model.Hoist, torques.DrumCatches); c.Passed() != catches {
			t.Errorf("%s: %s", torque, s.Finding(c))
		}
		// The brake slips at 2500 Nm on an arm of 30 mm, with the sheaves' help. The drum's inertia overshoots that.
		if force, slips := s.Catch().RopeForce, 2500/0.03/0.971; catches && (force < slips || force > 2*slips) {
			t.Errorf("the rope takes %g N, and the brake slips at %g N", force, slips)
		}
	}
}
