package element

import (
	"math"
	"testing"

	"cranetwin/model"
	"cranetwin/model/units"
)

func si(text string) float64 {
	number, unit, err := units.Split(text)
	if err != nil {
		panic(err)
	}
	return unit.ToSI(number)
}

type known struct {
	name string
	got  float64
	want string
}

func within(t *testing.T, tolerance float64, cases []known) {
	t.Helper()
	for _, c := range cases {
		if want := si(c.want); !(math.Abs(c.got-want) <= tolerance*math.Abs(want)) {
			t.Errorf("%s: got %g in SI, want %s = %g", c.name, c.got, c.want, want)
		}
	}
}

// The original crane calculation's results that are sound, each from its own inputs.
func TestSoundFiguresOfTheCraneReproduce(t *testing.T) {
	load, allowed, motor := si("24000 kgf"), si("8 kgf/mm2"), si("1450 rpm")
	falls := FallTensions(load, &model.HoistUnit{SheaveLoss: 1.05, Falls: 8, DrumEnds: 2})
	wire := Wire{Strength: si("18000 kgf/cm2"), SafetyFactor: 5, BendingModulus: si("36000 kgf/cm2")}
	spur := Spur{Teeth{17, 43}, SpurMesh{Mesh{Module: 0.005, PressureAngle: si("20 deg")}, si("0.569 kgf/mm2")}}
	pinion, _ := spur.Gears(0.9 * si("55 kW") / motor)
	pinion.Mass = 2.05
	shaft := Shaft{
		Diameter: 0.056, Span: 0.227, Strength: si("85 kgf/mm2"), SafetyFactor: 7.8, BendingFactor: 1.5, TorsionFactor: 1.5,
		TwistLimit: si("0.25 deg/m"), Masses: []Weight{{0.325, 8.1}},
	}
	bent := shaft.bend([]ShaftLoad{pinion.Load("", 0.122, si("-90 deg"), 1, 1)})
	moment, torque := bent.moment(bent.worst()), si("32945 kgf mm")
	ball := Bearing{Type: "ball", Rating: si("5100 kgf"), RadialFactor: 1, AxialFactor: 0.66}
	onBall := ball.Equivalent(bent.reactions()[0], si("25.7 kgf"))
	// The original rounds the speed factor, cbrt(33.3 rpm / n), from 0.2842 to 0.28.
	rounded := 0.28 / math.Cbrt(100.0/3/1450)
	bevel := Bevel{Teeth{23, 67}, BevelMesh{Mesh: Mesh{Module: 0.00423, PressureAngle: si("20 deg")}}}
	onBevel := bevel.Forces(0.9*si("5.5 kW")/si("1440 rpm"), 0.0978/2)
	within(t, 0.01, []known{
		{"fall 1", falls[0], "3223.2 kgf"}, {"fall 2", falls[1], "3069.7 kgf"}, {"fall 3", falls[2], "2923.5 kgf"}, {"fall 4", falls[3], "2784.3 kgf"},
		{"trolley resistance", load * rolling(0.106), "407.55 kgf"},
		{"shank core", ShankCore(load, si("7.5 kgf/mm2")), "63.8 mm"},
		{"crosshead", Crosshead{Length: 0.35, Width: 0.25, SeatDiameter: 0.172, AllowedStress: allowed}.LeastHeight(load), "123.4 mm"},
		{"shackle thickness", Shackle{Radius: 0.11, Trunnion: 0.1, AllowedStress: allowed}.LeastThickness(load), "22.8 mm"},
		{"shackle width", Shackle{Thickness: 0.0228, Trunnion: 0.1, AllowedStress: allowed}.LeastWidth(load), "165.8 mm"},
		{"rope area", wire.LeastArea(falls[0], 31), "1.32 cm2"},
		{"pitch speed", spur.PitchSpeed(motor), "6.45 m/s"},
		{"tooth force", pinion.Tangential, "782.8 kgf"},
		{"radial tooth force", pinion.Radial, "284.9 kgf"},
		{"flank load", spur.FlankLoad(motor), "22.18 kgf/mm"},
		{"face width", pinion.Tangential / spur.FlankLoad(motor), "35.3 mm"},
		{"shaft moment", moment, "47119 kgf mm"},
		{"shaft for strength", shaft.StrengthDiameter(shaft.EquivalentTorque(moment, torque, si("25.7 kgf"))), "34.3 mm"},
		{"shaft for twist", shaft.TwistDiameter(torque), "55.1 mm"},
		{"bearing load", onBall, "403.16 kgf"},
		{"least rating, rounded", ball.LeastRating(onBall, motor, si("12800 h")) / rounded, "4243.6 kgf"},
		{"bearing life, rounded", ball.Life(onBall, motor) * cube(rounded), "22219 h"},
		{"bearing life", ball.Life(onBall, motor), "23268 h"},
		{"cone angle", bevel.ConeAngle(), "18.95 deg"},
		{"bevel tangential", onBevel.Tangential, "68.5 kgf"}, {"bevel axial", onBevel.Axial, "8.10 kgf"}, {"bevel radial", onBevel.Radial, "23.58 kgf"},
		{"elastic coefficient of steel", BevelFlank{Moduli: [2]float64{207e9, 207e9}}.Elasticity(), "5506 kgf/mm2"}, // 74.2 squared
		{"hoist oil", GearOil(spur.PitchSpeed(motor)), "195.5 cSt"},
		{"trolley oil", GearOil(bevel.PitchSpeed(si("1440 rpm"))), "184.2 cSt"},
		{"bridge oil", GearOil(spur.PitchSpeed(si("1440 rpm"))), "197.5 cSt"},
		{"spline", Spline{8, 0.062, 0.072, 0.06, si("57.9 kgf/mm2")}.Capacity(), "3491370 kgf mm"},
	})
}

// Where the original slipped, its own inputs give these values.
func TestFaultyFiguresOfTheCraneGiveTheRecomputedValue(t *testing.T) {
	wire := Wire{LifeFactors: []float64{1.02, 1.04, 1.37}}
	girder := Girder{Span: 12, Wheelbase: 1.83, Stiffness: si("22002 kgf/mm2") * si("8.466e8 mm4")}
	wheel := 1.1 * si("8000 kgf")
	central := Span{Length: 12, Loads: []PointLoad{{At: 5.085, Force: wheel}, {At: 6.915, Force: wheel}}, Spread: si("0.47 kgf/mm") * 12}
	roller, sheave := Bearing{Type: "roller", Rating: si("14285.7 kgf")}, SheaveSpeed(si("20 m/min"), 0.35)
	within(t, 0.01, []known{
		{"brake", ConeBrake{Radius: 0.1, Angle: si("20 deg"), Friction: 0.45}.Torque(si("25.7 kgf")), "3381 kgf mm"},
		{"bridge resistance", si("35280 kgf") * rolling(0.212), "299.5 kgf"},
		{"deflection", girder.Deflection(si("16000 kgf")), "29.9 mm"},
		{"girder stress", BendingStress(central.Moment(6), 0.469, si("8.466e8 mm4")), "14.7 kgf/mm2"},
		{"bend factor", wire.BendFactor(si("25.1812 kgf/mm2"), 31), "0.85"},
		{"bends", BendsAt(0.85), "113333"},
		{"rope months", RopeMonths(BendsAt(0.85), 1000, 4, 0.5), "56.7"},
		{"threads", NutThreads(si("24000 kgf"), 0.064103, 0.003, si("1 kgf/mm2")), "39.7"},
		{"drum mass", Drum{Diameter: 0.45, Barrel: Barrel{Length: 0.8, Wall: 0.0198, Density: 7833}}.Mass(), "168 kg"},
		{"sheave speed", sheave, "18.2 rpm"},
		{"sheave bearing rating", roller.LeastRating(si("5993.2 kgf"), sheave, si("12800 h")), "13222 kgf"},
		{"sheave bearing life", roller.Life(si("5993.2 kgf"), sheave), "16567 h"},
		{"coupling bolts", Coupling{Bolts: 8, BoltDiameter: 0.02, BoltCircle: 0.18}.BoltShear(si("3407279 kgf mm")), "30.1 kgf/mm2"},
	})
}

func TestTextbookCases(t *testing.T) {
	const ei = 2.0
	point := spanUnder(4, []float64{2}, []float64{3})
	overhung := spanUnder(4, []float64{5}, []float64{3})
	even := Span{Length: 4, Spread: 3}
	couple := Span{Length: 4, Loads: []PointLoad{{At: 1, Couple: 8}}}
	_, coupleB := couple.Reactions()
	pin := Column{Length: 2, LengthFactor: 1, Section: Section{Shape: "rectangle", Depth: 0.04, Width: 0.01}, Yield: 250e6, Modulus: 200e9}
	atTransition := pin
	atTransition.Length *= pin.Transition() / pin.Slenderness() * (1 - 1e-9)
	within(t, 1e-3, []known{
		{"P L / 4", point.Moment(2), "3"},
		{"P L³ / 48 E I", point.Deflection(2, ei), "2"},
		{"P c² (L + c) / 3 E I", overhung.Deflection(5, ei), "2.5"},
		{"-P c", overhung.Moment(4), "-3"},
		{"W L / 8", even.Moment(2), "1.5"},
		{"5 W L³ / 384 E I", even.Deflection(2, ei), "1.25"},
		{"W / 4 at the quarter", even.Shear(1), "0.75"},
		{"C / L", coupleB, "2"},
		{"C b / L beyond a couple", couple.Moment(1 + 1e-9), "6"},
		{"Euler about the weak axis", pin.BucklingLoad(), "1644.9 N"},
		{"Johnson meets Euler at half the yield", atTransition.BucklingLoad(), "50 kN"},
		{"weld", Weld{Leg: 0.01, Length: 0.1}.Stress(70710), "100 MPa"},
		{"key shear", Key{Width: 0.01, Length: 0.05}.Shear(5000), "10 MPa"},
		{"key pressure on the hub's side", Key{Height: 0.008, Depth: 0.005, Length: 0.05}.Pressure(3000), "20 MPa"},
		{"drum crushing", Drum{Barrel: Barrel{Wall: 0.02, GroovePitch: 0.025}}.Crushing(30e3), "60 MPa"},
		// 0.418 sqrt(F E / (b r))
		{"Hertz", Wheel{0.4, Tread{Width: 0.05}}.ContactPressure(100e3), "601.6 MPa"},
		// (π/L)² (d/4) sqrt(E/ρ)
		{"whirling of a bare shaft", Shaft{Diameter: 0.02, Span: 1}.CriticalSpeed(nil), "253.7 rad/s"},
		// sqrt(48 E I / (m L³)), with a mass that dwarfs the shaft's
		{"whirling with a central mass", Shaft{Diameter: 0.02, Span: 1}.CriticalSpeed([]ShaftLoad{{At: 0.5, Mass: 1e4}}), "2.7935 rad/s"},
	})
}

func TestGirderMomentIsTheGreatestOverAllTrolleyPlaces(t *testing.T) {
	for _, wheelbase := range []float64{0, 1.83, 6, 9} {
		g, greatest := Girder{Span: 12, Wheelbase: wheelbase}, 0.0
		for x := 0.0; x <= 12; x += 0.005 {
			s := spanUnder(12, []float64{x, min(12, x+wheelbase)}, []float64{0.5, 0.5})
			greatest = max(greatest, s.Moment(x))
		}
		worst := g.Worst(1, 0)
		if math.Abs(g.Moment(1)/greatest-1) > 1e-5 || math.Abs(worst.Moment(worst.Loads[0].At)/greatest-1) > 1e-5 {
			t.Errorf("wheelbase %g: the formula gives %g, the search %g", wheelbase, g.Moment(1), greatest)
		}
	}
}

// The forces and couples in both planes must balance the tooth force as it acts in space.
func TestGearLoadMatchesVectorStatics(t *testing.T) {
	g := Gear{Tangential: 100, Radial: 30, Axial: 20, Radius: 0.05}
	for toward := 0.3; toward < 7; toward++ {
		// x along the shaft, y horizontal, z up.
		sin, cos := math.Sincos(toward)
		x, y, z := 0.3, g.Radius*cos, g.Radius*sin
		fx, fy, fz := g.Axial, -g.Radial*cos-g.Tangential*sin, -g.Radial*sin+g.Tangential*cos
		atB := math.Hypot(x*fy-y*fx, z*fx-x*fz) // the moment about A, over a span of 1
		got := Shaft{Span: 1}.bend([]ShaftLoad{g.Load("", x, toward, 1, 1)}).reactions()[1]
		if math.Abs(got-atB) > 1e-9 {
			t.Errorf("toward %g: reaction %g, want %g", toward, got, atB)
		}
	}
}

func TestBendsRiseSteadilyAcrossTheEndsOfTheTable(t *testing.T) {
	for m := 0.1; m < 3; m += 0.001 {
		if growth := BendsAt(m+0.001) / BendsAt(m); growth <= 1 || growth > 1.02 {
			t.Fatalf("at m = %g the bends grow by %g", m, growth)
		}
	}
}

func TestLubricationFollowsSpeed(t *testing.T) {
	for speed, want := range map[float64]string{0.057: "grease", 3: "fluid grease", 6.45: "an oil bath", 30: "an oil spray"} {
		if got := Lubrication(speed); got != want {
			t.Errorf("at %g m/s: got %s, want %s", speed, got, want)
		}
	}
}

// rolling is the resistance over weight of the worked examples' wheels.
func rolling(wheel float64) float64 {
	return (&model.Carriage{BearingFriction: 0.01, AxleDiameter: 0.08, RollingLever: 0.0005, WheelDiameter: wheel}).Resistance()
}
