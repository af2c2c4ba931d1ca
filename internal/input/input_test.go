package input

import (
	"encoding/binary"
	"fmt"
	"io"
	"reflect"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf16"
)

type sample struct {
	Name   string     `yaml:"name,optional"`
	Torque float64    `yaml:"torque" unit:"Nm" range:"(0,1000]" doc:"Holding torque."`
	Delay  float64    `yaml:"delay" unit:"s" default:"250 ms"`
	Travel [2]float64 `yaml:"travel" unit:"m" default:"[0 m, 1 m]"`
	Ratios []float64  `yaml:"ratios,optional"`
	Type   string     `yaml:"type" oneof:"inverter contactor" default:"inverter"`
	Teeth  int        `yaml:"teeth,optional"`
	Inner  *sample    `yaml:"inner"`
}

func read(data string) (sample, error) {
	var s sample
	n, err := Parse("f.yaml", []byte(data))
	if err == nil {
		err = Decode(n, &s)
	}
	return s, err
}

func wide(text string, order binary.AppendByteOrder) string {
	var out []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		out = order.AppendUint16(out, unit)
	}
	return string(out)
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	const file = "name: Brücke\ntorque: 2.5 N·m\ntravel: [1.25 m, 10.5 m]\nratios: [0.5, 0.75]\n"
	want := sample{Name: "Brücke", Torque: 2.5, Delay: 0.25, Travel: [2]float64{1.25, 10.5}, Ratios: []float64{0.5, 0.75}, Type: "inverter"}
	for name, data := range map[string]string{
		"plain":           file,
		"BOM":             "\ufeff" + file,
		"CRLF":            strings.ReplaceAll(file, "\n", "\r\n"),
		"CR":              strings.ReplaceAll(file, "\n", "\r"),
		"UTF-16 LE":       wide("\ufeff"+file, binary.LittleEndian),
		"UTF-16 BE":       wide("\ufeff"+file, binary.BigEndian),
		"UTF-16 unmarked": wide(file, binary.LittleEndian),
		"Windows-1252":    strings.NewReplacer("ü", "\xfc", "·", "\xb7", " N", "\xa0N").Replace(file),
		"no-break spaces": strings.ReplaceAll(file, " ", "\u00a0"),
		"decimal commas":  strings.ReplaceAll(file, ".", ","),
		"in braces":       "{name: Brücke, torque: 2,5 Nm, travel: [1,25 m, 10,5 m], ratios: [0.5,0.75]}",
		"letter case":     strings.Replace(file, "torque", "Torque", 1) + "TYPE: Inverter",
		"document marks":  "%YAML 1.2\n---\n" + file + "...\n",
		"merge":           "<<: {torque: 9 Nm, type: inverter}\n" + file,
	} {
		if got, err := read(data); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%s: %+v, %v", name, got, err)
		}
	}
}

func TestReaderIsRightAcrossChunkBoundaries(t *testing.T) {
	got, err := io.ReadAll(NewReader(iotest.OneByteReader(strings.NewReader("a\r\n²\xb0\r"))))
	if string(got) != "a\n²°\n" || err != nil {
		t.Errorf("%q, %v", got, err)
	}
}

func TestErrorsNameFileLineKeyAndFix(t *testing.T) {
	bomb := "a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n"
	for i := 1; i < 9; i++ {
		bomb += fmt.Sprintf("a%d: &a%d [%s x]\n", i, i, strings.Repeat(fmt.Sprintf("*a%d, ", i-1), 10))
	}
	for _, c := range [][2]string{
		{"name: a\ntorqe: 1 Nm", `f.yaml:2: torqe: unknown key "torqe"; did you mean "torque"?`},
		{"torque: 1 Nm\ninner:\n  torque: 5", "f.yaml:3: inner.torque: 5 has no unit"},
		{"torque: 1 Nm\ninner:\n  name: a", "f.yaml:2: inner.torque: this key is missing"},
		{"torque: 1 Nm\ndelay:", "f.yaml:2: delay: this key has no value"},
		{"torque: 2 kNm", "must be above 0 Nm and at most 1000 Nm"},
		{"torque: 1 Nm\nTorque: 2 Nm", "f.yaml:2: Torque: this key is repeated: it is already given on line 1"},
		{"torque: 1 Nm\ninner:\n\ttorque: 1 Nm", "f.yaml:3: this line is indented with a tab"},
		{"{torque: 1,250 Nm}", "ambiguous"},
		{"torque: 1 Nm\ntype: invertor", `did you mean "inverter"?`},
		{"torque: 1 Nm\nteeth: 17.5", "whole number"},
		{"torque: 1 Nm\ntravel: [1 m]", "list of 2 values"},
		{"torque: 1 Nm\n---\ntorque: 2 Nm", "f.yaml:2: a second YAML document"},
		{"torque: [1 Nm", "not valid YAML"},
		{"# nothing\n", "empty"},
		{"# \xca\xf0\xe0\xed\nname: \xca\xf0\xe0\xed", "f.yaml:2: \"Êðàí\" seems to be in a code page other than Windows-1252"},
		{"a: *b", "no anchor"},
		{"a: &a [*a]", "inside its own anchor"},
		{"a: " + strings.Repeat("[", 100_000), "nested deeper"},
		{strings.Repeat("- ", 10_000) + "a", "nested deeper"},
		{strings.Repeat("- 1\n", MaxValues), "lines, keys and list items"},
		{bomb, "aliases expanded"},
		{"torque\x00\x01\x02", "not a text file"},
		{strings.Repeat("#", MaxFileSize+1), "limit of 16 MiB"},
	} {
		if _, err := read(c[0]); err == nil || !strings.Contains(err.Error(), c[1]) {
			t.Errorf("%.40q: error %v, want %q", c[0], err, c[1])
		}
	}
}

func TestWithLeavesTheOriginalAlone(t *testing.T) {
	n, _ := Parse("f", []byte("a: {b: [1, 2]}"))
	value, _ := ParseValue("--set", "a.b[1]", "3")
	changed, err := n.With("a.b[1]", value)
	if err != nil || changed.Get("a.b.1").Value != "3" || n.Get("a.b.1").Value != "2" {
		t.Errorf("%v\n%s\n%s", err, changed.YAML(), n.YAML())
	}
	if _, err := n.With("a.b.2", value); err == nil {
		t.Error("an item past the end was accepted")
	}
}

func sameValues(a, b *Node) bool {
	if a.Kind != b.Kind || a.Value != b.Value || len(a.Items) != len(b.Items) || fmt.Sprint(a.Keys) != fmt.Sprint(b.Keys) {
		return false
	}
	for i := range a.Items {
		if !sameValues(a.Items[i], b.Items[i]) {
			return false
		}
	}
	return true
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{
		"a: [1, {b: 2,5 m}, [], {}]\nc:\n  - d: 'x: y'\n    e:\n  - - 1\n",
		"text: |\n  IF a THEN\n  \tb := \"c\\\"; (* é *)\n", "a: &x {b: 'null'}\nc: {<<: *x}",
	} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		n, err := Parse("f", data)
		if err != nil || n.Kind != Map {
			return
		}
		again, err := Parse("f", n.YAML())
		if err != nil || !sameValues(n, again) {
			t.Fatalf("does not read back: %v\n%s", err, n.YAML())
		}
	})
}
