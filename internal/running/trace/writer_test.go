package trace

import (
	"io"
	"strings"
	"testing"
	"time"

	"cranetwin/internal/report"
	"cranetwin/model/units"
	"cranetwin/scenarios"
	"cranetwin/sim"
)

func TestRowsFallOnMultiplesOfTheInterval(t *testing.T) {
	var out strings.Builder
	var now time.Duration
	w := NewWriter(&out, []Column{
		{"speed", units.MustLookup("m/min"), func() float64 { return now.Seconds() }},
		{`=cmd,"x"`, units.MustLookup(""), func() float64 { return 1 }},
	}, 505*time.Millisecond)
	for ; now <= 1200*time.Millisecond; now += time.Millisecond {
		if err := w.Sample(now); err != nil {
			t.Fatal(err)
		}
	}
	want := "time [s],speed [m/min],\"'=cmd,\"\"x\"\"\"\n0.000,0,1\n0.505,30.3,1\n1.010,60.6,1\n"
	if err := w.Flush(); err != nil || out.String() != want {
		t.Errorf("got %q, %v; want %q", &out, err, want)
	}
}

func newRun(t testing.TB, text string) *scenarios.Run {
	t.Helper()
	scenario, err := scenarios.Parse("test.yaml", []byte(text), scenarios.Options{})
	if err != nil {
		t.Fatal(err)
	}
	run, err := scenario.NewRun()
	if err != nil {
		t.Fatal(err)
	}
	return run
}

func TestChoosingColumns(t *testing.T) {
	run := newRun(t, `program_source: "PROGRAM p VAR count : INT; END_VAR count := 1; END_PROGRAM"`)
	for choice, want := range map[string]string{
		"time, Hoist.Speed,sway.x": "hoist.speed m/min;sway.x deg;",
		"*.motor_torque":           "hoist.motor_torque kgf mm;trolley.motor_torque kgf mm;bridge.motor_torque kgf mm;",
		"hook.z,hook.*":            "hook.z m;hook.x m;hook.y m;",
		"plc.*":                    "plc.count ;",
		"hoist.sped":               `did you mean "hoist.speed"`,
		"winch.*":                  "no signal matches",
	} {
		columns, err := Columns(run, strings.Split(choice, ","), report.Technical)
		got := ""
		for _, c := range columns {
			got += c.Name + " " + c.Unit.String() + ";"
		}
		if err == nil && got != want || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %q, %v; want %q", choice, got, err, want)
		}
	}
	if all, err := Columns(run, nil, ""); err != nil || len(all) != len(sim.Signals()) {
		t.Errorf("%d columns by default, %v", len(all), err)
	}
}

// BenchmarkRow is a tick and a row of every signal, with three motions moving under load.
func BenchmarkRow(b *testing.B) {
	start := newRun(b, "start: {hook: 4 m, load: 20 t}\nevents: [{at: 0 s, set: {pendant.hoist: 100 %, pendant.trolley: 100 %, pendant.bridge: 100 %}}]")
	run := start.Clone()
	columns, err := Columns(run, nil, "")
	w := NewWriter(io.Discard, columns, sim.Tick)
	for now := time.Duration(0); err == nil && b.Loop(); now += sim.Tick {
		if run.State.Time() == 15*time.Second {
			*run = *start.Clone()
		}
		if err = run.Tick(); err == nil {
			err = w.Sample(now)
		}
	}
	if err != nil {
		b.Fatal(err)
	}
}
