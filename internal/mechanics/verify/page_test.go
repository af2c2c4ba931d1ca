package verify

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"cranetwin/internal/report"
	"cranetwin/model"
	"cranetwin/scenarios"
)

func html(t *testing.T, outcomes []*Outcome, system report.Units) string {
	t.Helper()
	var out strings.Builder
	if err := Page(outcomes, system, nil).Write(&out); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func wantNear(t *testing.T, what string, got, want, share float64) {
	t.Helper()
	if !(math.Abs(got-want) <= share*math.Abs(want)) {
		t.Errorf("%s is %.5g, want %.5g", what, got, want)
	}
}

// steady follows a motion for two seconds, once its start has died down.
func steady(t *testing.T, text string) *history {
	t.Helper()
	job := newJob(t, text+"\nduration: 14 s")
	if _, err := job.Run.Finish(); err != nil {
		t.Fatal(err)
	}
	job.Until += 2 * time.Second
	outcome, err := job.execute(t.Context(), Options{History: true})
	if err != nil {
		t.Fatal(err)
	}
	return outcome.history
}

func TestShaftTorquesMatchTheClosedForm(t *testing.T) {
	// Two stages of 5 and 10, each 90 % efficient, turn a drum of 0.225 m radius; the reeving ratio is 4.
	const crane = "set: {hoist.gears: [{ratio: 5}, {pinion: 10, wheel: 100}], hoist.gear_efficiency: 81 %, hoist.sheave_loss: 1}\n"
	drum := 10_000 * 9.81 / 4 * 0.225
	for lever, want := range map[string][]float64{
		"100 %":  {drum / 50 / 0.81, drum / 10 / 0.9, drum},
		"-100 %": {drum / 50 * 0.81, drum / 10 * 0.9, drum},
	} {
		text := crane + "start: {hook: 6 m, load: 9650 kg}\nevents: [{at: 0 s, set: {pendant.hoist: " + lever + "}}]"
		d := &steady(t, text).axes[model.Hoist]
		shafts := d.shafts(newJob(t, text).Run.Scenario().Crane.Train(model.Hoist))
		for k, ratio := range []float64{1, 5, 50} {
			what := fmt.Sprintf("at %s, shaft %d's", lever, k+1)
			wantNear(t, what+" RMS torque", shafts[k].rms, want[k], 0.005)
			wantNear(t, what+" peak torque", shafts[k].peak, want[k], 0.01)
			wantNear(t, what+" speed", shafts[k].topSpeed, 1450*math.Pi/30/ratio, 0.005)
		}
		wantNear(t, "the motor's RMS torque", d.powered.RMS(), want[0], 0.005)
	}
}

func TestTheFirstShaftOfATravelDriveCarriesTheRollingResistance(t *testing.T) {
	const text = "events: [{at: 0 s, set: {pendant.bridge: 100 %}}]\nset: {hoist.hook_block: 10 kg}"
	// Weight x (0.01 x 80 mm + 2 x 0.5 mm) / 212 mm, at 106 mm, through 47.2 : 1 at 80 %.
	want := 11_010 * 9.81 * 1.8 / 212 * 0.106 / 47.2 / 0.8
	shafts := steady(t, text).axes[model.Bridge].shafts(newJob(t, text).Run.Scenario().Crane.Train(model.Bridge))
	wantNear(t, "the torque", shafts[0].rms, want, 0.02)
}

// A horn that sounds for one tick in ten minutes is as narrow a peak as there can be.
func TestAChartKeepsAPeakOfOneTick(t *testing.T) {
	o := outcomesOf(t, `duration: 10 min
events: [{at: 333.333 s, set: {pendant.horn: 1}}, {at: 333.334 s, set: {pendant.horn: 0}}]
expect: [{max: pendant.horn, at_least: 1}]`)[0]
	if points := o.history.named["pendant.horn"].points; !slices.ContainsFunc(points, func(p report.Point) bool {
		return p.Y == 1 && math.Abs(p.X-333.334) < 1e-9
	}) {
		t.Errorf("got %v", points)
	}
}

func TestBoundsBecomeBandsOnTheSignal(t *testing.T) {
	falling := &track{points: []report.Point{{X: 0, Y: 8}, {X: 4, Y: 6}, {X: 6, Y: 5}, {X: 10, Y: 5}}}
	open := math.Inf(1)
	for _, c := range []struct {
		result    scenarios.Result
		low, high float64
	}{
		{scenarios.Result{Measure: "mean", Low: 1, High: 2}, 1, 2},
		{scenarios.Result{Measure: "change", Low: -0.5, High: open}, 5.5, open},
		{scenarios.Result{Measure: "stop_distance", Low: -open, High: 1.5}, 4.5, open},
		{scenarios.Result{Measure: "peak_factor", Measured: 1.5, Low: -open, High: 2}, -open, 8},
		{scenarios.Result{Measure: "residual_sway", Low: -open, High: 0.25}, 5.25, 5.75},
	} {
		c.result.From, c.result.To, c.result.At = 4*time.Second, 10*time.Second, 4*time.Second
		if low, high, ok := wantedRange(&c.result, falling); !ok || low != c.low || high != c.high {
			t.Errorf("%s: got %v to %v, want %v to %v", c.result.Measure, low, high, c.low, c.high)
		}
	}
}

func TestTheReportHoldsItsPartsInOrder(t *testing.T) {
	outcomes := outcomesOf(t, `name: Lift
start: {hook: 5 m, load: 20 t}
duration: 3 s
events: [{name: go, at: 0 s, set: {pendant.hoist: 100 %}}]
expect: [{change: hoist.position, at_least: 0.1 m}]`, hanging, "set: {hoist.brake.torque: 490.3325 Nm}\nduration: 1 ms")
	page := html(t, outcomes, report.Technical)
	rest := page
	for _, part := range []string{
		"3 of 6 checks failed", "Verdicts", "2. At rest", "1. Lift", "20 t, 100 % of capacity", "go: pendant.hoist = 100 %",
		"Hoist torque", ">kgf mm<", "Hoist speed", ">m/min<", "Hoist motor current", "Path over the motor",
		"RMS torque", "36936 kgf mm", // 55 kW at 1450 rpm
		"shaft 5, drum", "Rope force", "Sway", "hoist.position", "Switching",
		"2. At rest", "3. test", "Changed from the crane file: hoist.brake.torque = 490.3325 Nm.", "hoist.brake.torque", "50000 kgf mm", "33212 kgf mm",
		"Crane data", "hoist.drum_diameter", "450 mm", "motor.temperature_rise", ">80 K<",
	} {
		var found bool
		if _, rest, found = strings.Cut(rest, part); !found {
			t.Fatalf("%q is missing or out of order", part)
		}
	}
	if strings.Contains(page, "NaN") || strings.Contains(page, "Inf") {
		t.Error("the page holds a number that is not finite")
	}
}

func TestEveryBuiltInScenarioGivesAReport(t *testing.T) {
	var jobs []Job
	for _, name := range scenarios.Names() {
		job, err := Load(name, scenarios.Options{})
		if err != nil {
			t.Fatal(err)
		}
		job.Until = min(job.Until, 20*time.Second)
		jobs = append(jobs, job)
	}
	outcomes, err := All(t.Context(), jobs, Options{History: true})
	if err != nil {
		t.Fatal(err)
	}
	page := html(t, outcomes, "")
	if got := strings.Count(page, `aria-label="Rope force`); got != len(jobs) || strings.Contains(page, "NaN") {
		t.Errorf("%d charts of rope force for %d scenarios, or a NaN", got, len(jobs))
	}
}

func TestOverridesAreDisclosed(t *testing.T) {
	s, err := newJob(t, "set: {hoist.gears.0.wheel: 44, trolley.brake: {torque: 3 Nm}}").Run.Scenario().With(
		scenarios.Override{Key: "bridge.travel", Value: "[2 m, 30 m]"}, scenarios.Override{Key: "start.load", Value: "1 t"})
	if err != nil {
		t.Fatal(err)
	}
	want := []string{"hoist.gears.0.wheel = 44", "trolley.brake.torque = 3 Nm", "bridge.travel = [2 m, 30 m]"}
	if got := overrides(s); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	if got := overrides(newJob(t, "crane: 20t-as-drawn").Run.Scenario()); len(got) > 0 {
		t.Errorf("a crane as it is has the overrides %q", got)
	}
}

func TestAFootprintStaysSmallAndKeepsThePeak(t *testing.T) {
	f := newFootprint(&model.Motor{Power: 15_000, RatedSpeed: 150}) // 100 Nm
	for i := range 1_000_000 {
		sin, cos := math.Sincos(float64(i) / 1000)
		if i == 777_777 {
			f.add(0, 100.5)
		}
		f.add(150*cos, 100*sin)
	}
	// A closed convex curve crosses each of the grid's 120 + 60 lines twice.
	if len(f.points) > 362 || !slices.Contains(f.points, report.Point{Y: 100.5}) {
		t.Errorf("kept %d points: %v", len(f.points), f.points)
	}
}
