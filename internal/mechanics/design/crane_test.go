package design

import (
	"math"
	"strings"
	"testing"

	"cranetwin/internal/mechanics/design/sheet"
)

// plain is the default crane with no design part.
const plain = "testdata/plain.yaml"

// The rigid-body closed forms, worked by hand for 24 t on the ropes.
func TestDefaultCraneMatchesTheHandCalculation(t *testing.T) {
	s := check(t, "20t")
	wantFigures(t, s, 0.01, map[string]string{
		"loads.F_s": "197311 N", "hoist.speed.v": "10.13 m/min", "trolley.speed.v": "10.54 m/min", "bridge.speed.v": "20.32 m/min",
		"hoist.reeving.S_1": "3223.2 kgf", "hoist.reeving.S_2": "3069.7 kgf", "hoist.reeving.S_3": "2923.5 kgf", "hoist.reeving.S_4": "2784.3 kgf",
		"hoist.reeving.T_d": "1450350 kgf mm", "hoist.sheaves.e": "16.7",
		"hoist.motor.T_s": "32945 kgf mm", "hoist.motor.T_st": "327.3 Nm", "hoist.motor.T_dyn": "24.0 Nm",
		"hoist.motor.T_start": "351.4 Nm", "hoist.motor.T_low": "209.5 Nm",
		"hoist.brake.k": "117 %", "hoist.brake.t_0up": "0.11 s", "hoist.brake.t_0down": "0.60 s", "hoist.brake.s_down": "0.152 m",
		"trolley.motor.W": "424.5 kgf", "trolley.motor.T_st": "6.06 Nm", "bridge.motor.T_st": "8.18 Nm", "bridge.brake.t_0stop": "1.30 s",
		// The trolley's resistance would stop it faster than its brake stops the rotor, so the rotor drives it
		// and the gears' loss divides: 150.8 x (0.02844 + 0.0339/0.8) / (2.58 + 6.06). With the loss multiplying it is 1.30 s.
		"trolley.brake.t_0stop": "1.236 s",
		"girder.delta_F":        "29.9 mm", "hook.nut.z_min": "39.7", "hoist.drum.m": "168 kg",
	})
	// These two were given only to the nearest 0.01 s.
	for id, want := range map[string]float64{"hoist.brake.t_up": 0.19, "hoist.brake.t_down": 1.09} {
		if got := figure(t, s, id); math.Abs(got-want) > max(0.005, 0.01*want) {
			t.Errorf("%s is %.4f s, want %g", id, got, want)
		}
	}
}

func TestAsDrawnCraneFailsByCalculationAlone(t *testing.T) {
	s := check(t, "20t-as-drawn", "design.printed=[]")
	wantVerdicts(t, s, []wantedVerdict{
		{"hoist.speed", "slower", sheet.Fail}, {"hoist.brake", "hoisting torque", sheet.Fail}, {"hoist.brake", "stops", sheet.Fail},
		{"girder", "deflection", sheet.Fail}, {"hoist.sheaves", "ratio", sheet.Fail},
	})
	wantFigures(t, s, 0.01, map[string]string{
		"hoist.speed.v": "4.97 m/min", "hoist.speed.i": "103.2", "hoist.lining.T_s": "3381 kgf mm", "hoist.brake.m_max": "7.8 t",
		"hoist.upper_bearing.C_min": "13222 kgf", "hoist.upper_bearing.L_10": "16567 h", "hoist.shaft1.bearing_a.L_10": "23268 h",
	})
}

func TestMendingOneNumberClearsItsFinding(t *testing.T) {
	s := check(t, "20t", "hoist.brake.torque=350 Nm", "bridge.girder.second_moment=1.51e9 mm4", "design.hoist.sheaves.diameter=420 mm")
	wantVerdicts(t, s, []wantedVerdict{
		{"hoist.speed", "slower", sheet.Pass}, {"hoist.brake", "hoisting torque", sheet.Pass},
		{"girder", "deflection", sheet.Pass}, {"hoist.sheaves", "ratio", sheet.Pass},
	})
}

// A printed figure needs no excuse if it is sound, and must have one if it is not.
func TestPrintedFiguresAgreeOrSayWhyNot(t *testing.T) {
	for _, ref := range []string{"20t-as-drawn", "wheelchair"} {
		s := check(t, ref)
		if len(s.Printed) == 0 {
			t.Fatalf("%s has no printed figures", ref)
		}
		for _, old := range s.Printed {
			if ours := figure(t, s, old.Part+"."+old.Symbol); old.Note == "" && math.Abs(ours/old.Value-1) > 0.01 {
				t.Errorf("%s: %s.%s is %g against %g printed, with no note", ref, old.Part, old.Symbol, ours, old.Value)
			}
		}
	}
}

func TestBothTwentyTonneCranesAreDescribedInFull(t *testing.T) {
	for _, ref := range []string{"20t", "20t-as-drawn"} {
		for _, row := range check(t, ref).Rows(sheet.NotChecked) {
			t.Errorf("%s: %s %s", ref, row.Part.ID, row.Missing)
		}
	}
}

func TestCraneWithoutDetailGetsWhatItsKeysAllow(t *testing.T) {
	s := check(t, plain)
	wantVerdicts(t, s, []wantedVerdict{
		{"hoist.brake", "hoisting torque", sheet.Fail}, {"girder", "deflection", sheet.Fail},
		{"hoist.motor", "starting", sheet.Pass}, {"hoist.reeving", "safety factor (M5 assumed)", sheet.Pass}, {"hoist.reeving", "drum", sheet.Pass},
		{"bridge.brake", "distance", sheet.Pass}, {"bridge.adhesion", "spin", sheet.Pass}, {"bridge.buffers", "deceleration", sheet.Pass},
		{"hoist.speed", "specified", sheet.NotChecked}, {"hoist.sheaves", "ratio", sheet.NotChecked}, {"hook.nut", "threads", sheet.NotChecked},
		{"hoist.stage4", "teeth", sheet.NotChecked}, {"trolley.shaft5", "strength", sheet.NotChecked}, {"girder.stress", "bending", sheet.NotChecked},
	})
	// (1.10 + 0.34 x 0.1689 m/s) x 20350 kg
	wantFigures(t, s, 1e-4, map[string]string{"loads.m_d": "23554 kg"})
	wantVerdicts(t, check(t, "5t"), []wantedVerdict{{"trolley.buffers", "deceleration", sheet.NotChecked}})
}

func TestDetailThatNoLongerFitsIsNotChecked(t *testing.T) {
	for set, part := range map[string]string{
		"hoist.gears=[{pinion: 17, wheel: 120}, {pinion: 17, wheel: 120}]": "hoist.stage1",
		"bridge.gears=[{ratio: 47}]":                                       "bridge.shaft2",
		"trolley.gears=[{ratio: 3}, {ratio: 3}, {ratio: 2}, {ratio: 2}]":   "trolley.shaft3",
		"trolley.gears.0={pinion: 5, wheel: 10}":                           "trolley.stage1",
		"hoist.falls=4":                                                    "hoist.lower_axle",
		"hoist.drum_ends=1":                                                "hoist.output_shaft",
		"hoist.drum_diameter=30 mm":                                        "hoist.drum",
	} {
		wantVerdicts(t, check(t, "20t", set), []wantedVerdict{{part, "", sheet.NotChecked}})
	}
}

// Each limit passes just inside its quoted value and fails just outside.
func TestPublicLimits(t *testing.T) {
	for _, c := range []struct{ part, words, key, inside, outside string }{
		{"hoist.brake", "hoisting torque", "hoist.brake.torque", "347 Nm", "346 Nm"}, // 1.25 x 277.4
		{"hoist.brake", "test load", "hoist.brake.torque", "222 Nm", "221 Nm"},       // 209.6 x 25.35 / 24
		{"loads", "overload", "hoist.overload_limit", "110 %", "110.1 %"},
		{"girder", "deflection", "bridge.girder.second_moment", "1.503e9 mm4", "1.501e9 mm4"},   // 15 mm
		{"hoist.reeving", "safety factor", "hoist.rope.breaking_force", "120.7 kN", "120.6 kN"}, // 4.5 x 26.81 kN
		{"hoist.reeving", "drum", "hoist.drum_diameter", "378 mm", "377 mm"},                    // 18 x 21
		{"hoist.sheaves", "ratio", "design.hoist.sheaves.diameter", "420 mm", "419 mm"},         // 20 x 21
		{"duty", "hours", "design.duty.hours", "12800 h", "12801 h"},                            // 1600 / 0.5^3
		{"bridge.buffers", "deceleration", "bridge.buffer.stroke", "12.6 mm", "12.5 mm"},        // 0.2 v^2 / (2 x 0.914)
		{"trolley.buffers", "deceleration", "trolley.buffer.stroke", "3.6 mm", "3.59 mm"},       // v^2 / 3 / (2 x 1.43)
		{"hoist.motor", "starting", "hoist.drive.torque_limit", "97.1 %", "96.8 %"},             // 351.2 / 362.2
	} {
		wantVerdicts(t, check(t, "20t", c.key+"="+c.inside), []wantedVerdict{{c.part, c.words, sheet.Pass}})
		wantVerdicts(t, check(t, "20t", c.key+"="+c.outside), []wantedVerdict{{c.part, c.words, sheet.Fail}})
	}
	wantFigures(t, check(t, "20t"), 0.001, map[string]string{"bridge.brake.s_a": "2.032 m"})
	wantFigures(t, check(t, plain, "design.hoisting_class=HC1", "hoist.hook_block=1 kg"), 1e-6, map[string]string{"loads.m_d": "22001 kg"})
	for class, want := range map[string]string{"HC1": "1.0787", "HC2": "1.1574", "HC3": "1.2361", "HC4": "1.3149"} { // at 0.1689 m/s
		wantFigures(t, check(t, "20t", "design.hoisting_class="+class), 1e-4, map[string]string{"loads.phi": want})
	}
	for group, want := range map[string]string{
		"M1": "3.15 11.2 12.5", "M2": "3.35 12.5 14", "M3": "3.55 14 16 400", "M4": "4 16 18 800",
		"M5": "4.5 18 20 1600", "M6": "5.6 20 22.4 3200", "M7": "7.1 22.4 25 6300", "M8": "9 25 28 12500",
	} {
		limits := strings.Fields(want)
		figures := map[string]string{"hoist.reeving.Z_min": limits[0], "hoist.reeving.e_min": limits[1], "hoist.sheaves.e_min": limits[2]}
		if len(limits) > 3 {
			figures["duty.t_a"] = limits[3] + " h"
		}
		wantFigures(t, check(t, "20t", "design.group="+group), 0, figures)
	}
}

func TestTravelStopIsLimitedByAdhesion(t *testing.T) {
	// With half its weight on wheels that grip at 0.0002, the bridge slows at 0.0001 g whatever its brake.
	s := check(t, "20t", "bridge.adhesion=0.0002", "bridge.bearing_friction=0", "bridge.rolling_lever=0 mm", "bridge.brake.set_delay=0 s")
	wantFigures(t, s, 0.001, map[string]string{"bridge.brake.s_slide": "58.46 m"})
	wantVerdicts(t, s, []wantedVerdict{{"bridge.brake", "distance", sheet.Fail}, {"bridge.adhesion", "skid", sheet.Fail}, {"bridge.adhesion", "spin", sheet.Fail}})
}

func TestIntermediateShaftCombinesBothMeshes(t *testing.T) {
	s := check(t, "20t")
	// Shaft 2: the wheel meshes above it, at 128 mm of 185; the pinion meshes beside it, at 56 mm.
	first, second, tan := figure(t, s, "hoist.stage1.F_t"), figure(t, s, "hoist.stage2.F_t"), math.Tan(20*math.Pi/180)
	worst := 0.0
	for _, sense := range []float64{1, -1} {
		horizontal := (-sense*first*57 - second*tan*129) / 185
		vertical := (first*tan*57 + sense*second*129) / 185
		worst = max(worst, math.Hypot(horizontal, vertical))
	}
	if got := figure(t, s, "hoist.shaft2.bearing_a.F_r"); math.Abs(got/worst-1) > 0.005 { // the gears' weight is left out here
		t.Errorf("bearing A carries %g N, want %g", got, worst)
	}
}

func TestBadDetailNamesItsKey(t *testing.T) {
	for set, want := range map[string]string{
		"design.hoist.sheaves.diametre=1 m":                 `did you mean "diameter"`,
		"design.hoist.speed=10":                             "design.hoist.speed: 10 has no unit",
		"design.group=M9":                                   "design.group",
		"design=3":                                          "design: expected keys",
		"design.hoist.hook.crosshead.width=100 mm":          "design.hoist.hook.crosshead: seat_diameter must be less",
		"design.hoist.gearbox.shafts.1.bore=60 mm":          "design.hoist.gearbox.shafts.1: bore must be less",
		"design.bridge.gearbox.shafts.0.key.depth=9 mm":     "design.bridge.gearbox.shafts.0.key: the key's depth",
		"design.hoist.gearbox.stages=[{direction: 0 deg}]":  "give either spur or bevel",
		"design.trolley.wheels=5":                           "design.trolley: wheels must be an even number",
		"design.trolley.frame.loads_at=[]":                  "loads_at has 0 entries",
		"design.printed=[{figure: loads.m_d, value: 24 m}]": "design.printed.0.value: design load on the ropes",
		"design.printed=[{figure: loads, value: 24 m}]":     "design.printed.0.figure",
	} {
		if _, err := Check("20t", overrides(set)...); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want an error with %q", set, err, want)
		}
	}
}

func BenchmarkCheckCrane(b *testing.B) {
	for b.Loop() {
		check(b, "20t")
	}
}

func TestTheRevisedCranePassesEveryCheck(t *testing.T) {
	s := check(t, "20t-revised")
	for _, row := range s.Rows(sheet.Fail, sheet.NotChecked) {
		t.Errorf("%s: %s: %s", row.Part.Title, row.Title, row.Verdict())
	}
	if got, want := len(s.Rows(sheet.Pass)), len(check(t, "20t").Rows(sheet.Fail, sheet.Pass)); got != want || s.Warnings != nil {
		t.Errorf("%d checks pass, of the original's %d; warnings: %v", got, want, s.Warnings)
	}
}
