package compare

import (
	"bytes"
	"math"
	"os"
	"strings"
	"testing"

	"cranetwin/model/units"
)

// hanging is a load at rest: the rope force is 10.5 t times 10 m/s2, and the hook stays at 6 m.
const hanging = `
name: Hanging
set: {gravity: 10 m/s2, hoist.hook_block: 500 kg}
start: {hook: 6 m, load: 10 t}
duration: 3 s
`

const hangingLog = "time [s];Rope (kN);Hoist Position [mm];Oil [degC]\n0;105;6000;40\n1;108;6000;40\n2;;6000;40\n3;101;6000;41\n9;0;0;0\n"

func near(a, b, tolerance float64) bool { return math.Abs(a-b) <= tolerance }

func TestErrorsAndLimits(t *testing.T) {
	mapping := Mapping{Map: []string{"hoist.rope_force=Rope"}}
	r := compare(t, parse(t, hanging), save(t, hangingLog), mapping, Options{Within: []string{"1 %", "hoist.rope*=2.9 kN"}})
	// The errors are 0, -3 and 4 kN.
	s := r.Signals[len(r.Signals)-1]
	if s.Samples != 3 || !near(s.RMS, 5000/math.Sqrt(3), 0.01) || !near(s.Mean, 1000.0/3, 0.01) || !near(s.Worst, 4000, 0.01) || s.WorstAt != 3 {
		t.Errorf("got %+v", s)
	}
	if !near(s.Relative(), s.RMS/10800, 1e-9) || !r.Passed() || r.Rows != 4 || r.Alignment != AsLogged {
		t.Errorf("got %+v", r)
	}
	if notes := strings.Join(r.Notes, "\n"); !strings.Contains(notes, `"Oil [degC]"`) || !strings.Contains(notes, "the last 6 s") {
		t.Errorf("notes: %s", notes)
	}
	if compare(t, parse(t, hanging), save(t, hangingLog), mapping, Options{Within: []string{"hoist.rope_force=2.8 kN"}}).Passed() {
		t.Error("an RMS error of 2.89 kN passed a limit of 2.8 kN")
	}
}

func TestTwinIsInterpolatedBetweenTicks(t *testing.T) {
	scenario := parse(t, hanging+"events: [{at: 1 s, set: {pendant.bridge: 80 %, pendant.horn: 1}}]")
	path := save(t, "t [ms],pendant.bridge [%],pendant.horn\n999,0,0\n1000.25,20,0\n1000.5,40,0\n1001,80,1\n")
	for _, s := range compare(t, scenario, path, Mapping{}, Options{Offset: new(0.0)}).Signals {
		if s.RMS > 1e-9 {
			t.Errorf("%s is off by %g at %g s", s.Name, s.Worst, s.WorstAt)
		}
	}
}

func TestAlignment(t *testing.T) {
	twin := parse(t, lowering)
	weaker := parse(t, lowering, "hoist.brake.torque", "280 Nm", "start.load", "18 t")
	position := []column{{signal: "hoist.position", unit: "m", zero: -8}, drive(1)[0]}
	for name, c := range map[string]struct {
		logger
		changed   bool
		how       Alignment
		tolerance float64
	}{
		"own clock":                {logger: logger{columns: drive(0), every: 10}, how: AsLogged},
		"own clock, noisy":         {logger: logger{columns: drive(1), every: 10}, how: AsLogged},
		"own clock, another crane": {logger: logger{columns: drive(0.3)[:1], every: 10}, changed: true, how: AsLogged},
		"an excerpt":               {logger: logger{columns: drive(1), every: 10, from: 3, to: 6}, how: AsLogged},
		"seconds since 1970":       {logger: logger{columns: drive(1), every: 10, offset: 1.75e9}, how: FirstRow},
		"started early":            {logger: logger{columns: drive(0), every: 1, from: -2.345, offset: 2.345}, how: Matched},
		"started late":             {logger: logger{columns: drive(1), every: 10, from: 4, offset: -4}, how: Matched, tolerance: 0.01},
		"mostly idle":              {logger: logger{columns: drive(1), every: 20, from: -200, to: 100, offset: 200}, how: Matched, tolerance: 0.02},
		"an hour's log":            {logger: logger{columns: drive(1), every: 50, from: -3600, offset: 3600}, how: Matched, tolerance: 0.05},
		"another zero":             {logger: logger{columns: position, every: 10, from: -1, offset: 1}, how: Matched, tolerance: 0.02},
		"another crane":            {logger: logger{columns: drive(1), every: 10, from: -1.5, offset: 40}, changed: true, how: Matched, tolerance: 0.01},
	} {
		logged := twin
		if c.changed {
			logged = weaker
		}
		r := compare(t, twin, c.save(t, logged), Mapping{}, Options{})
		if r.Alignment != c.how || !near(r.Offset, c.offset, c.tolerance+1e-6) {
			t.Errorf("%s: got %g s (%s), want %g s (%s)", name, r.Offset, r.Alignment, c.offset, c.how)
		}
	}
}

func TestLoggedInputsDriveTheTwin(t *testing.T) {
	const idle = "start: {hook: 6 m, load: 10 t}\nduration: 4 s\n"
	driven := parse(t, idle+"events: [{at: 0.5 s, set: {pendant.hoist: 60 %}}, {at: 2.5 s, set: {pendant.hoist: 0 %}}]")
	path := logger{columns: append(drive(0), column{signal: "pendant.hoist", unit: "%"}), every: 1, offset: 50}.save(t, driven)
	r := compare(t, parse(t, idle), path, Mapping{Inputs: []string{"pendant.*"}}, Options{Within: []string{"0.0001 %"}})
	if !r.Passed() || len(r.Signals) != 2 || r.Signals[0].constant {
		t.Errorf("%s %+v", r.summary(), r.Inputs)
	}
}

func TestRefusals(t *testing.T) {
	rope := Mapping{Map: []string{"hoist.rope_force=2"}}
	const bare = "time [s],hoist.speed\n0,0\n1,0\n"
	for _, c := range []struct {
		log, message string
		mapping      Mapping
		options      Options
	}{
		{log: "time [s],v [m/s]\n0,0\n1,0\n", message: `no column has the name of a signal; say which is which, as in --map`},
		{log: bare, message: `--map "hoist.speed=hoist.speed [m/s]", or add --trace-units`},
		{log: "time [s],hoist.motor_torque [%]\n0,0\n1,0\n", message: "does not convert to Nm; say what one count is"},
		{log: "time [s],hoist.speed [m/s],Hoist speed [m/min]\n0,0,0\n1,0,0\n", message: "columns 2 and 3 both look like hoist.speed"},
		{log: "time [s],hoist.speed [m/s],x\n0,,1\n1,,2\n", message: "no column is left"},
		{mapping: Mapping{Map: []string{"hoist.rope_forse=2"}}, message: `did you mean "hoist.rope_force"`},
		{log: "time [s],hoist.speed [m/s],x [m]\n0,0,\n1,0,\n", mapping: Mapping{Map: []string{"hoist.position=x"}}, options: Options{Within: []string{"1 %"}}, message: "cannot judge hoist.position"},
		{mapping: Mapping{Map: []string{"time=1"}}, message: "--time"},
		{mapping: Mapping{Only: []string{"trolley.*"}}, message: "--only trolley.*: the log has no such signal"},
		{mapping: Mapping{Inputs: []string{"hoist.position"}}, message: "hoist.position is a result"},
		{options: Options{Offset: new(100.0)}, message: "change --offset"},
		{options: Options{Within: []string{"hoist.position=3 kg"}}, message: "is a mass"},
		{options: Options{Within: []string{"sway.x=1 deg"}}, message: "no such signal is being compared"},
		{options: Options{Fit: []string{"hoist.brake.torqe"}}, message: `did you mean "torque"`},
		{options: Options{Fit: []string{"hoist.falls"}}, message: "a whole number cannot be fitted"},
		{options: Options{Fit: []string{"start.sway_x"}}, message: "give a range"},
		{options: Options{Fit: []string{"trolley.brake.torque"}}, mapping: rope, message: "no compared signal changes with trolley.brake.torque"},
	} {
		if c.log == "" {
			c.log = hangingLog
		}
		if _, err := try(t, parse(t, hanging), save(t, c.log), c.mapping, c.options); err == nil || !strings.Contains(err.Error(), c.message) {
			t.Errorf("got %v, want a message with %s", err, c.message)
		}
	}
	if r := compare(t, parse(t, hanging), save(t, bare), Mapping{TraceUnits: true}, Options{}); r.Signals[0].Counts != "m/s" {
		t.Errorf("with trace units: %+v", r.Signals[0])
	}
}

func TestUsersTextStaysText(t *testing.T) {
	path := save(t, "time [s],<b>rope</b> [kN],<i>x\x1b</i>\n0,105,1\n1,106,2\n")
	r := compare(t, parse(t, strings.Replace(hanging, "Hanging", "<script>", 1)), path, Mapping{Map: []string{"hoist.rope_force=2"}}, Options{})
	var page, text bytes.Buffer
	if err := r.Page("").Write(&page); err != nil {
		t.Fatal(err)
	}
	if err := r.WriteText(&text, ""); err != nil || strings.Contains(text.String(), "\x1b") {
		t.Errorf("%v: %q", err, text.String())
	}
	for _, markup := range []string{"<script>", "<b>rope", "<i>x"} {
		if strings.Contains(page.String(), markup) {
			t.Errorf("the page holds %s", markup)
		}
	}
}

// The frozen samples hold the names on which users' scripts and files rely.
func TestStoredFormats(t *testing.T) {
	r := &Result{
		Scenario: parse(t, hanging), Log: "logs/drive.csv", Offset: 1.5, Alignment: Fitted, Rows: 700, Notes: []string{"a note"},
		Signals: []Signal{{
			Name: "hoist.rope_force", Unit: "N", Column: "Rope", Samples: 699, RMS: 200, Mean: -50, Worst: 900, WorstAt: 2.5,
			Scale: 8000, Limit: 400, Unfitted: 1000,
		}},
		Fit: []Estimate{{"hoist.brake.torque", units.MustLookup("Nm"), 325.7, 270.25, 0.5}},
	}
	var result, overrides bytes.Buffer
	if errJSON, errSet := r.WriteJSON(&result, ""), r.WriteOverrides(&overrides); errJSON != nil || errSet != nil {
		t.Fatal(errJSON, errSet)
	}
	for path, got := range map[string]string{"testdata/result-v1.json": result.String(), "testdata/overrides-v1.yaml": overrides.String()} {
		if want, err := os.ReadFile(path); err != nil || got != string(want) {
			t.Errorf("%s: %v, got\n%s", path, err, got)
		}
	}
}
