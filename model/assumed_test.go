package model_test

import (
	"slices"
	"strings"
	"testing"

	"cranetwin/model"
)

func TestAssumedValuesAreThoseThatNobodyGave(t *testing.T) {
	dir := t.TempDir()
	mine := write(t, dir, "mine.yaml", "extends: 5t\nhoist: {Motor: {power: 7.6 kW}, brake: {torque: 130 Nm}}\nassumed: [hoist.brake.torque, hoist.rope.damping]\n")
	for name, c := range map[string]struct {
		crane          *model.Crane
		assumed, given []string
	}{
		"built in":  {load(t, "5t"), []string{"hoist.motor.power", "hoist.gears", "supply.voltage"}, []string{"capacity", "bridge.span", "hoist.lift", "hoist.motor"}},
		"inherited": {load(t, "20t-as-drawn"), []string{"hoist.headroom", "design.group"}, []string{"hoist.motor.power", "hoist.brake.torque"}},
		"extended":  {load(t, mine), []string{"hoist.motor.poles", "hoist.brake.torque", "hoist.rope.damping"}, []string{"hoist.motor.power"}},
		"set":       {load(t, "5t", model.Override{Key: "hoist.brake", Value: "{torque: 130 Nm}"}), []string{"hoist.brake.set_delay"}, []string{"hoist.brake.torque"}},
		"list item": {load(t, "5t", model.Override{Key: "hoist.gears[1].wheel", Value: "58"}), []string{"hoist.gears.0.wheel", "hoist.gears.1.pinion"}, []string{"hoist.gears", "hoist.gears.1.wheel"}},
		"no design": {load(t, write(t, dir, "bare.yaml", "extends: 20t\ndesign:\n")), []string{"hoist.headroom"}, []string{"design.group"}},
	} {
		got := c.crane.Assumed()
		for _, path := range append(c.assumed, c.given...) {
			if want := slices.Contains(c.assumed, path); slices.Contains(got, path) != want {
				t.Errorf("%s: %s assumed should be %v, in %v", name, path, want, got)
			}
		}
	}
	if got := load(t, "testdata/crane-v1.yaml").Assumed(); got != nil {
		t.Errorf("a file without the key assumes %v", got)
	}
}

func TestAssumedPathsMustBeKeys(t *testing.T) {
	for list, want := range map[string]string{
		"[hoist.motor.powr]":                    `did you mean "power"`,
		"[hoist.gears.7]":                       "names no value",
		"[design.nothing]\ndesign: {group: M5}": "names no value",
		"[[capacity]]":                          "expected a single value",
		"{capacity: yes}":                       "expected a list",
	} {
		_, err := model.LoadCrane(write(t, t.TempDir(), "c.yaml", "extends: 5t\nassumed: "+list))
		if err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), "c.yaml:2") {
			t.Errorf("%s: got %v, want %q at line 2", list, err, want)
		}
	}
}
