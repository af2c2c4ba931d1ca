package compare

import (
	"fmt"
	"math"
	"strings"
	"testing"
)

const standing = "start: {hook: 6 m, load: 10 t, trolley: 5 m}\nduration: 12 s\n"

// A pivot that accelerates at a from t0 swings its load by -(a/g) (1 - cos w (t - t0)). The ramps here
// are 1.25 s, which the twin's own drive, set to 2 s, could not make.
func TestFollowedMotionSwingsTheLoadAsAPendulum(t *testing.T) {
	scenario := parse(t, standing)
	run, err := scenario.NewRun()
	if err != nil {
		t.Fatal(err)
	}
	const a = 0.12
	g, length := scenario.Crane.Gravity, scenario.Crane.Hoist.DrumHeight()-6
	if load, err := run.Probe("load.z"); err == nil { // the mass hangs below the hook
		block := scenario.Crane.Hoist.HookBlock
		length += (6 - load.Read()) * 10_000 / (10_000 + block)
	}
	var text strings.Builder
	text.WriteString("t [s],trolley.position [mm],trolley.speed [m/s],sway.y [rad]\n")
	for i := range 601 {
		at := float64(i) / 50
		var x, v, sway float64
		for _, step := range [][2]float64{{1, a}, {2.25, -a}, {5, -a}, {7.5, a}, {9, a}, {10.25, -a}} { // there, and straight back
			since := max(0, at-step[0])
			x, v = x+step[1]*since*since/2, v+step[1]*since
			sway -= step[1] / g * (1 - math.Cos(math.Sqrt(g/length)*since))
		}
		fmt.Fprintf(&text, "%g,%.0f,%.5f,%.6f\n", at+100, 1000*(x+2), v, sway)
	}
	for _, signal := range []string{"trolley.position", "trolley.speed"} {
		r := compare(t, scenario, save(t, text.String()), Mapping{Follow: []string{signal}, Only: []string{"sway.y"}}, Options{Within: []string{"1 %"}})
		if !r.Passed() || len(r.Signals) != 1 {
			t.Errorf("%s: %s %q", signal, r.summary(), r.Notes)
		}
	}
}

func TestFitFindsTheLoadFromAFollowedSpeed(t *testing.T) {
	const moves = "events: [{at: 1 s, set: {pendant.hoist: 100 %}}, {at: 4 s, set: {pendant.hoist: -100 %}}, {at: 9 s, set: {pendant.hoist: 0 %}}]"
	for _, crane := range []string{"20t", "5t"} { // on contactors the hook comes down faster than rated
		start := "crane: " + crane + "\nstart: {hook: 4 m, load: 3 t}\nduration: 11 s\n"
		path := logger{columns: drive(0.1), every: 10}.save(t, parse(t, start+moves, "start.load", "4.5 t"))
		r := compare(t, parse(t, start), path, Mapping{Follow: []string{"hoist.motor_speed"}}, Options{Fit: []string{"start.load"}})
		if got := r.Fit[0].Unit.ToSI(r.Fit[0].Value); !r.Passed() || !near(got, 4500, 0.05*4500) {
			t.Errorf("%s: got %g kg; %s %q", crane, got, r.summary(), r.Notes)
		}
	}
}

func TestACourseThatCannotBeFollowedFails(t *testing.T) {
	const log = "t [s],trolley.speed [m/s],hoist.position [m],trolley.position [m]\n0,0,6,5\n1,0,6,5\n2,0.1,6,5\n3,0.1,6,5\n4,0.1,6,5\n"
	mapping := Mapping{Follow: []string{"trolley.speed"}, Only: []string{"hoist.position"}}
	for events, passes := range map[string]bool{"": true, "events: [{at: 2 s, fault: supply_loss}]": false} {
		if r := compare(t, parse(t, standing+events), save(t, log), mapping, Options{}); r.Passed() != passes {
			t.Errorf("%q: %s %q", events, r.summary(), r.Notes)
		}
	}
	for message, mapping := range map[string]Mapping{
		"no column is left":              {Follow: []string{"trolley.speed"}, Only: []string{"trolley.speed"}},
		"follows another signal already": {Follow: []string{"trolley.*"}},
		"the log has no such signal":     {Follow: []string{"bridge.speed"}},
		"a motion can follow its":        {Follow: []string{"hook.z"}, Map: []string{"hook.z=3"}},
	} {
		if _, err := try(t, parse(t, standing), save(t, log), mapping, Options{}); err == nil || !strings.Contains(err.Error(), message) {
			t.Errorf("got %v, want a message with %s", err, message)
		}
	}
}

func TestASignIsNeverLostInSilence(t *testing.T) {
	signed := save(t, "t [s],Sway angle [deg]\n0,0\n1,2\n2,-2\n")
	if _, err := try(t, parse(t, standing), signed, Mapping{}, Options{}); err == nil || !strings.Contains(err.Error(), `--map "sway.y=Sway angle"`) {
		t.Errorf("got %v", err)
	}
	for _, c := range []struct{ scenario, log, spec, note string }{
		{standing, signed, "sway.angle=2", "sway.angle has no sign"},
		{standing, signed, "sway.y=2", ""},
		{standing, save(t, "t [s],Sway angle [deg]\n0,-0.02\n1,2\n2,1\n"), "sway.angle=2", ""},
		{standing, save(t, "t [s],I [A]\n0,0\n1,20\n2,-20\n"), "hoist.motor_current=I", "has no sign"},
		{lowering, save(t, "t [s],n [rpm]\n0,0\n4,1450\n7,0\n"), "hoist.motor_speed=n", "may have no sign"},
	} {
		r := compare(t, parse(t, c.scenario), c.log, Mapping{Map: []string{c.spec}}, Options{Offset: new(0.0)})
		if notes := strings.Join(r.Notes, "\n"); !strings.Contains(notes, c.note) || c.note == "" && notes != "" {
			t.Errorf("%s: notes %q, want %q", c.spec, notes, c.note)
		}
	}
}
