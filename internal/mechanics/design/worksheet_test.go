package design

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"cranetwin/internal/mechanics/design/sheet"
)

func TestLightVehiclesGiveTheirKnownAnswers(t *testing.T) {
	wantFigures(t, check(t, "wheelchair"), 0.002, map[string]string{
		"drive_shaft.d_s": "21.17 mm", "bearing.L_10": "148600 h", "chain.D": "165.7 mm", "chain.D_28": "116.1 mm", "frame_tube.I": "2701 mm4",
	})
	wantFigures(t, check(t, "wheelchair"), 0.01, map[string]string{"chain.v": "0.43 m/s"})
	wantFigures(t, check(t, "pedicab"), 0.001, map[string]string{
		"measured_chain.L_28": "96.4", "measured_chain.L_24": "94.5", "measured_chain.L_21": "93.1",
		"measured_chain.L_18": "91.6", "measured_chain.L_15": "90.2", "measured_chain.L_14": "89.8", "measured_chain.L": "98",
		"catalogue_chain.D": "182.1 mm", "catalogue_chain.D_28": "141.8 mm", "steering.L": "111.1 mm",
	})
	// 50 kg x 9.807 x (0.02 cos 5 + sin 5) x 0.125 m / (1.25 x 0.95), and 80 kgf x 0.5 m / 4.
	wantFigures(t, check(t, "walker"), 0.001, map[string]string{"motor.T_st": "5.527 Nm", "seat_beam.M": "10 kgf m"})
}

func TestFormatOneStillReadsAndPassesLoadsOn(t *testing.T) {
	s := check(t, "testdata/worksheet-v1.yaml")
	wantFigures(t, s, 1e-9, map[string]string{
		"spur_pair.T": "60 Nm", "spur_pair.omega": "6000 rpm", "shaft.T": "180 Nm", "shaft.omega": "2000 rpm", "key.F": "7200 N",
		"drum.T": "500 Nm", "axle.M": "150 Nm", "beam.M": "5 kNm", "column.F": "5 kN", "bearing.F_a": "500 N",
	})
	if rows := s.Rows(sheet.NotChecked); len(rows) > 0 || len(s.Parts) != 24 {
		t.Errorf("%d parts, with %d checks not made", len(s.Parts), len(rows))
	}
}

func TestBadWorksheetNamesItsCause(t *testing.T) {
	const weld = "weld: {leg: 3 mm, length: 50 mm, allowed_stress: 100 MPa}"
	const one = "elements:\n  - {name: A, load: {force: 1 kN}, " + weld + "}\n"
	for text, want := range map[string]string{
		"version: 2\nparts: []":               "format version 2 is not known",
		"elements: []":                        "1 to 1000 elements",
		"element: []":                         `did you mean "elements"`,
		"- 1":                                 "expected keys with values",
		"crane: 20t\nduration: 1 s":           "check --loads",
		"elements: [{name: A}]":               "one of the keys axle, beam",
		"elements: [{name: A, " + weld + "}]": "elements.0.load.force: this element needs a force",
		one + "  - {name: a, " + weld + "}":   ":3: elements.1.name: give each element a name of its own",
		one + "  - {name: B, load: {from: C}, " + weld + "}":                                                      `no earlier element is named "C"`,
		one + "  - {name: B, oil: {viscosity: 9 cSt}, " + weld + "}":                                              "has oil and weld",
		one + "  - {name: B, load: {from: A, speed: 0 rpm}, oil: {viscosity: 9 cSt}}":                             "needs a speed above zero",
		one + "  - {name: B, chain: {pitch: 1 in, driver: 40, driven: 40, centres: 10 in, breaking_force: 1 kN}}": ":3: elements.1.chain: the sprockets overlap",
		one + "printed: [{figure: a.tau, value: 3 kg}]":                                                           "expected a stress",
		"elements:\n" + strings.Repeat("  - {name: A}\n", 1001):                                                   "not 1001",
	} {
		path := filepath.Join(t.TempDir(), "sheet.yaml")
		if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
		if _, err := Check(path); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%.200s\ngot %v, want an error with %q", text, err, want)
		}
	}
	if _, err := Check("weelchair"); !strings.Contains(fmt.Sprint(err), `did you mean "wheelchair"`) {
		t.Errorf("a misspelt name gave %v", err)
	}
}

func TestCraneFileExtendsItsNeighbour(t *testing.T) {
	dir := t.TempDir()
	for name, text := range map[string]string{"a.yaml": "extends: 20t\ncapacity: 10 t", "b.yaml": "extends: a.yaml\ndesign: {load_factor: 150 %}"} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	wantFigures(t, check(t, filepath.Join(dir, "b.yaml")), 1e-9, map[string]string{"loads.m_d": "15 t"})
}
