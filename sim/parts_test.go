package sim

import (
	"reflect"
	"strings"
	"testing"

	"cranetwin/model"
)

func TestEveryDriveTypeOfTheCraneFileHasItsPart(t *testing.T) {
	field, _ := reflect.TypeFor[model.Drive]().FieldByName("Type")
	words := strings.Fields(field.Tag.Get("oneof"))
	if len(words) != len(driveTypes) {
		t.Errorf("the crane file has %v, and sim has %d types", words, len(driveTypes))
	}
	for _, word := range words {
		if driveTypes[model.DriveType(word)] == nil {
			t.Errorf("nothing simulates %s", word)
		}
	}
}

func TestEveryReleasedNameHasItsPart(t *testing.T) {
	for _, sig := range Signals() {
		if sig.Doc() == "" {
			t.Errorf("no part adds the signal %s", sig)
		}
	}
	for _, fault := range Faults() {
		if fault.Doc() == "" {
			t.Errorf("no part adds the fault %s", fault)
		}
	}
	if len(Faults()) > int(maxFaults) {
		t.Errorf("%d faults, and room for %d", len(Faults()), maxFaults)
	}
}

// A later part's terminals are numbered after all the released measures.
func TestALaterTerminalCanBeForcedAndFail(t *testing.T) {
	keptSignals, keptFaults := signals, faults
	defer func() { signals, faults = keptSignals, keptFaults }()
	signals, faults = newRegistry[Signal, signalInfo]("signal", releasedSignals), newRegistry[Fault, faultInfo]("fault", releasedFaults)
	addGauge("later", "kg", "A second name for the load cell", 100, func(in *Inputs) *float64 { return &in.LoadCell })

	crane, err := model.LoadCrane("20t")
	if err != nil {
		t.Fatal(err)
	}
	s, err := New(crane, nil, model.Start{})
	if err != nil {
		t.Fatal(err)
	}
	sig := MustLookup("later")
	offset, err := LookupFault("later.offset")
	if err != nil || sig < 64 {
		t.Fatal(int(sig), err)
	}
	healthy, before := s.Get(sig), *s
	s.Inject(offset, 0)
	s.Force(sig, 7)
	if s.Get(sig) != 7 || !s.Forced(sig) || before.Forced(sig) {
		t.Errorf("forced: %v, %t; in an earlier copy: %t", s.Get(sig), s.Forced(sig), before.Forced(sig))
	}
	if s.Release(sig); s.Get(sig) != healthy+100 {
		t.Errorf("released: %v, want %v", s.Get(sig), healthy+100)
	}
	if s.Clear(offset); *s != before {
		t.Error("force and fault have left a trace")
	}
}
