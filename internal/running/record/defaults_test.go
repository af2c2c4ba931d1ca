package record

import (
	"bytes"
	"errors"
	"math"
	"regexp"
	"strings"
	"testing"

	"cranetwin/internal/input"
	"cranetwin/scenarios"
)

// asIfDefault gives a recording that was made with keys set the look of one from a program whose defaults those were.
func asIfDefault(t tester, plain, set string, until int64, script ...entry) (data []byte, original *scenarios.Run) {
	data, original = recorded(t, plain+set, until, script...)
	open, _ := recorded(t, plain, 0)
	written := must(input.Parse("set", original.Scenario().Bundle()))(t)
	head, _, _ := bytes.Cut(open, []byte("\n"+wordDefault+" "))
	for _, d := range newRun(t, plain).Scenario().Defaults() {
		if value := written.Get(d.Key); value != nil {
			head = append(head, "\n"+wordDefault+" "+d.Key+" "+value.Inline()...)
		}
	}
	return append(head, data[bytes.Index(data, []byte("\n"+wordDefault+" ")):]...), original
}

func TestAChangedDefaultDoesNotAlterAReplay(t *testing.T) {
	for _, setting := range []string{
		"ambient: 35 degC", "hoist.drive.proving_time: 30 ms", "hoist.brake.heat_capacity: 1 kJ/K",
		"start.bridge: 7 m", "start.sling: 3 m", "start.powered: false", "refine: 2",
	} {
		script := []entry{set(0, "pendant.hoist", -1), set(900, "pendant.estop", 1)}
		data, original := asIfDefault(t, loaded, "set: {"+setting+"}", 1500, script...)
		player := played(t, read(t, data))
		if f := player.Fidelity(); f.Differs || f.Checked != 4 {
			t.Errorf("%s: %s", setting, player.Verdict())
		}
		converted := newRun(t, string(must(read(t, data).AsScenario(scenarios.Options{}))(t)))
		must(converted.Finish())(t)
		wantSameState(t, converted, original, 1e-6)
		if bare := regexp.MustCompile(`(?m)^default .*\n`).ReplaceAll(data, nil); !played(t, read(t, bare)).Fidelity().Differs {
			t.Errorf("%s makes no difference", setting)
		}
	}
}

func TestWritingEveryDefaultInChangesNothing(t *testing.T) {
	const hall = "hall: {obstacles: [{kind: pole, at: [3 m, 3 m]}, {at: [9 m, 5 m], size: [3 m, 3 m, 1 m]}], loads: [{mass: 1 t, at: [9 m, 5 m]}]}\n"
	texts := []string{hall + "start: {pick: load 1}", "crane: 5t\nstart: {load: 1 t, slack: 1 cm}\nevents: [{at: 0 s, fault: load_cell.offset}]"}
	for _, name := range scenarios.Names() {
		text, _ := scenarios.Text(name)
		texts = append(texts, string(text))
	}
	for _, text := range texts {
		open := newRun(t, text)
		source := must(input.Parse("bundle", open.Scenario().Bundle()))(t)
		for _, d := range open.Scenario().Defaults() {
			source = must(source.With(d.Key, must(input.ParseValue("default", d.Key, d.Value))(t)))(t)
		}
		whole := newRun(t, string(source.YAML()))
		if left := whole.Scenario().Defaults(); len(left) > 0 {
			t.Fatalf("still open: %v", left)
		}
		for range 20 {
			must(0, open.Tick())(t)
			must(0, whole.Tick())(t)
		}
		wantSameState(t, whole, open, 0)
		if got, want := whole.Scenario().Crane.Trolley.Buffer, open.Scenario().Crane.Trolley.Buffer; got != want {
			t.Errorf("the buffer is %v, want %v", got, want)
		}
	}
}

func TestADerivedDefaultStillFollowsAChange(t *testing.T) {
	data, _ := recorded(t, loaded, 1)
	player := played(t, read(t, data), scenarios.Override{Key: "hoist.brake.torque", Value: "1000 Nm"})
	if got, want := player.Run().Scenario().Crane.Hoist.Brake.HeatCapacity, 70*math.Pow(1000, 0.7); math.Abs(got-want) > 1e-6 {
		t.Errorf("the heat capacity is %v J/K, want %v", got, want)
	}
}

func TestADamagedDefaultIsRefusedByItsLine(t *testing.T) {
	data, _ := recorded(t, loaded, 1)
	before, after, _ := strings.Cut(string(data), "default crane.ambient 20 degC")
	_, err := read(t, []byte(before+"default crane.ambient 20 kg"+after)).Play(scenarios.Options{})
	if placed := new(input.Error); !errors.As(err, &placed) || placed.Line != strings.Count(before, "\n")+1 {
		t.Errorf("got %v", err)
	}
}
