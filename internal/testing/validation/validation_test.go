// Package validation makes the table of docs/reference/closed-forms.md, and fails if the twin strays from a closed form.
package validation

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"cranetwin/internal/report"
	"cranetwin/internal/testing/closedform"
	"cranetwin/internal/testing/testenv"
	"cranetwin/model"
	"cranetwin/model/units"
	"cranetwin/scenarios"
)

const designLoad = "start: {load: 23.65 t, hook: 6 m}\nset: {hoist.overload_limit: 130 %}\n" // 24 t with the hook block

// twin runs a scenario and returns its one measure.
func twin(t *testing.T, head, events, measure string) float64 {
	t.Helper()
	text := fmt.Sprintf("%sduration: 30 s\nevents: [%s]\nexpect: [{%s, at_least: 0}]", head, events, measure)
	s, err := scenarios.Parse("validation", []byte(text), scenarios.Options{})
	if err != nil {
		t.Fatal(err)
	}
	run, err := s.NewRun()
	if err != nil {
		t.Fatal(err)
	}
	results, err := run.Finish()
	if err != nil {
		t.Fatal(err)
	}
	return results[0].Measured
}

func lever(axis string, percent int, at float64) string {
	return fmt.Sprintf("{at: %.3f s, set: {pendant.%s: %d %%}}", at, axis, percent)
}

type table struct {
	t    *testing.T
	text strings.Builder
}

// row sets the three figures side by side. The hand calculation's is as printed, in any unit.
func (b *table) row(quantity, unit, printed string, closed, simulated, tolerance float64, note string) {
	show := func(si float64) string { return report.Number(units.MustLookup(unit).FromSI(si), 4) }
	hand := ""
	if printed != "" {
		si, err := units.Parse(printed, unit)
		if err != nil {
			b.t.Fatal(err)
		}
		hand = show(si)
	}
	difference := simulated/closed - 1
	if !(math.Abs(difference) <= tolerance) {
		b.t.Errorf("%s: the twin gives %v and the closed form %v", quantity, simulated, closed)
	}
	perMille := math.Round(1e9*difference) / 1e6 // so that the last bits do not decide a tie
	fmt.Fprintf(&b.text, "| %s | %s | %s | %s | %s | %.1f %% | %s |\n", quantity, unit, hand, show(closed), show(simulated), math.Round(perMille)/10+0, note)
}

func load(t *testing.T, name string) *model.Crane {
	c, err := model.LoadCrane(name)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestGeneratedValidationTable(t *testing.T) {
	b := &table{t: t}
	b.text.WriteString("| Quantity | Unit | Hand calculation | Closed form | Twin | Twin against closed form | Note |\n|---|---|--:|--:|--:|--:|---|\n")
	c := load(t, "20t")
	b.hoist(c)
	b.travel(c, model.Trolley, "10.24 m/min", "407.55 kgf", "3630.7 kgf mm", "0.44 s")
	b.travel(c, model.Bridge, "20.4 m/min", "599.5 kgf", "7614.9 kgf mm", "1.03 s")
	b.structure(c)
	b.asDrawn(load(t, "20t-as-drawn"))
	testenv.Generated(t, "closed-forms.md", b.text.String())
}

func (b *table) hoist(c *model.Crane) {
	t, up, down := b.t, closedform.Motion{Crane: c, Mass: 24000, Sign: 1}, closedform.Motion{Crane: c, Mass: 24000, Sign: -1}
	raising := func(measure string) float64 { return twin(t, designLoad, lever("hoist", 100, 0), measure) }
	const steady, ramp = ", from: 8 s, to: 16 s", ", from: 1 s, to: 3.4 s"
	b.row("Hook speed", "m/min", "9.82 m/min", up.Speed(), raising("mean: hoist.speed"+steady), 0.005, "B")
	b.row("Rope force, starting 20 t in 3 s", "kN", "197311 N", 20000*(c.Gravity+up.Speed()/3),
		twin(t, "start: {load: 19.65 t}\n", lever("hoist", 100, 0), "mean: hoist.rope_force"+ramp), 0.005, "")
	tension := 24000 * c.Gravity / 8 / c.Hoist.ReevingEfficiency()
	b.row("Rope tension at the drum, raising", "kgf", "3223.2 kgf", tension, raising("mean: hoist.rope_tension"+steady), 0.005, "")
	b.row("Drum torque, raising", "kN m", "3407279 kgf mm", tension*c.Hoist.DrumDiameter, raising("mean: hoist.drum_torque"+steady), 0.005, "B")
	b.row("Hoist static torque", "Nm", "32945 kgf mm", up.Torque(0), raising("mean: hoist.motor_torque"+steady), 0.005, "A")
	b.row("Hoist starting torque", "Nm", "35436 kgf mm", up.StartingTorque(), raising("mean: hoist.motor_torque"+ramp), 0.015, "A")
	b.row("Hoist torque, lowering", "Nm", "", -down.Torque(0), twin(t, designLoad, lever("hoist", -100, 0), "mean: hoist.motor_torque"+steady), 0.005, "")
	for _, stop := range []struct {
		way, printed string
		motion       closedform.Motion
	}{{"raising", "1.02 s", up}, {"lowering", "2.52 s", down}} {
		events := lever("hoist", int(100*stop.motion.Sign), 0) + ", {at: 12 s, fault: supply_loss}"
		time, distance := stop.motion.Stop(up.Speed())
		b.row("Hoist stop time, "+stop.way, "s", stop.printed, time, twin(t, designLoad, events, "stop_time: hoist, from: 12 s"), 0.03, "C")
		b.row("Hoist stop distance, "+stop.way, "mm", "", distance, twin(t, designLoad, events, "stop_distance: hoist, from: 12 s"), 0.03, "C")
	}
}

func (b *table) travel(c *model.Crane, a model.Axis, speed, resistance, torque, stop string) {
	t, axis, m := b.t, a.String(), closedform.Motion{Crane: c, Axis: a, Mass: 24000, Sign: 1}
	title := strings.ToUpper(axis[:1]) + axis[1:]
	// Two half steps, half a swing apart, leave the load plumb.
	halfSwing := math.Pi * math.Sqrt((5.5+2*23650.0/24000)/c.Gravity)
	events := lever(axis, 50, 0) + ", " + lever(axis, 100, halfSwing+c.Train(a).Brake.ReleaseDelay)
	steady := fmt.Sprintf(", from: 6 s, to: %.3f s", 6+4*halfSwing)
	b.row(title+" speed", "m/min", speed, m.Speed(), twin(t, designLoad, events, "mean: "+axis+".speed"+steady), 0.005, "D")
	b.row(title+" resistance", "kgf", resistance, m.Resistance(), twin(t, designLoad, events, "mean: "+axis+".wheel_torque"+steady)/(c.Carriage(a).WheelDiameter/2), 0.005, "D")
	b.row(title+" static torque", "Nm", torque, m.Torque(0), twin(t, designLoad, events, "mean: "+axis+".motor_torque"+steady), 0.005, "D")

	// The same 24 t, bolted to the trolley.
	const rigid = "start: {hook: 10 m}\nset: {trolley.mass: 24.99 t, hoist.hook_block: 10 kg}\n"
	time, _ := m.Stop(m.Speed())
	b.row(title+" stop time, load rigid", "s", stop, time, twin(t, rigid, lever(axis, 100, 0)+", {at: 6 s, fault: supply_loss}", "stop_time: "+axis+", from: 6 s"), 0.03, "E")
}

func (b *table) structure(c *model.Crane) {
	const a, span = 6 - 1.83/2, 12.0
	rigidity := c.Bridge.Girder.Modulus * c.Bridge.Girder.SecondMoment
	b.row("Girder deflection under 16 t", "mm", "2 mm", 16000*c.Gravity*a*(3*span*span-4*a*a)/(48*rigidity),
		twin(b.t, "start: {load: 22.65 t}\n", "", "final: girder.deflection"), 0.005, "F")
	omega, _ := closedform.Pendulum{Gravity: c.Gravity, Hook: 350, Rope: 6.5, Load: 20000, Sling: 2, Inertia: 20000 * (4 + 1) / 12.0}.Modes()
	// Four and a quarter swings bring the load back to plumb.
	b.row("Swing period, 20 t on 6.5 m of rope", "s", "", 2*math.Pi/omega[0],
		(twin(b.t, "start: {load: 20 t, hook: 5 m, load_size: [2 m, 2 m, 1 m], sway_x: 1 deg}\n", "", "time_until: load.x < 20 m, from: 24 s")+24)/4.25, 0.01, "")
	k := 1 / (1/closedform.Stiffness(c, 2.35, 6) + 2*c.Hoist.SlingStretch/(20000*c.Gravity))
	b.row("Peak rope force, snatching 20 t", "kN", "", 20350*c.Gravity+c.RatedSpeed(model.Hoist)*math.Sqrt(k*20000),
		twin(b.t, "start: {load: 20 t, slack: 0.5 m}\n", lever("hoist", 100, 0), "max: hoist.rope_force"), 0.03, "G")
}

func (b *table) asDrawn(c *model.Crane) {
	const head = "crane: 20t-as-drawn\n"
	b.row("As drawn: hook speed", "m/min", "9.82 m/min", c.RatedSpeed(model.Hoist), twin(b.t, head, lever("hoist", 100, 0), "mean: hoist.speed, from: 8 s"), 0.005, "B")
	b.row("As drawn: brake torque", "Nm", "33213.8 kgf mm", 25.7*9.80665*0.45/math.Sin(20*math.Pi/180)*0.1,
		twin(b.t, head+"control: direct\nstart: {load: 20 t}\n", "", "mean: hoist.brake_torque, from: 1 s, to: 2 s"), 0.005, "H")
}
