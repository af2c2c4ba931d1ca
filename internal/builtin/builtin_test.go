package builtin

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/goccy/go-yaml"
	"github.com/santhosh-tekuri/jsonschema/v6"

	"cranetwin/internal/input"
	"cranetwin/internal/testing/testenv"
	"cranetwin/model"
	"cranetwin/model/units"
	"cranetwin/scenarios"
	"cranetwin/sim"
)

// An independent validator must accept every shipped file, and refuse a misspelt key.
func TestSchemasFitTheShippedFiles(t *testing.T) {
	for _, kind := range Kinds() {
		if kind.Schema == nil {
			continue
		}
		document, err := jsonschema.UnmarshalJSON(bytes.NewReader(kind.Schema()))
		compiler := jsonschema.NewCompiler()
		if err != nil || compiler.AddResource("schema.json", document) != nil {
			t.Fatal(kind.Name, err)
		}
		schema := compiler.MustCompile("schema.json")
		validate := func(text []byte) error {
			data, err := yaml.YAMLToJSON(text)
			if err != nil {
				return err
			}
			value, err := jsonschema.UnmarshalJSON(bytes.NewReader(data))
			if err != nil {
				return err
			}
			return schema.Validate(value)
		}
		for _, name := range kind.Names() {
			text, _ := kind.Text(name)
			if err := validate(text); err != nil {
				t.Errorf("%s %s: %v", kind.Name, name, err)
			}
		}
		if validate([]byte("no_such_key: x")) == nil {
			t.Errorf("the %s schema accepts an unknown key", kind.Name)
		}
	}
}

func TestEveryFileIsFoundAndHasATitle(t *testing.T) {
	for _, kind := range Kinds() {
		for _, name := range kind.Names() {
			if _, err := Find(kind.Name + "s/" + name); err != nil || kind.Title(name) == "" {
				t.Errorf("%s %s: title %q, error %v", kind.Name, name, kind.Title(name), err)
			}
		}
	}
	if text, err := Find("crane.st"); err != nil || !bytes.Contains(text, []byte("END_PROGRAM")) {
		t.Error(err)
	}
	if _, err := Find("hoist-starts"); err == nil || !strings.Contains(err.Error(), `"hoist-start"`) {
		t.Errorf("error %v", err)
	}
}

func TestGeneratedReferences(t *testing.T) {
	crane, hall := model.FileTypes()
	testenv.Generated(t, "crane-keys.md", input.Reference(crane))
	testenv.Generated(t, "hall-keys.md", input.Reference(hall))
	testenv.Generated(t, "scenario-keys.md", input.Reference(scenarios.FileType()))

	var page strings.Builder
	last := sim.Kind(99)
	byKind := slices.SortedStableFunc(slices.Values(sim.Signals()), func(a, b sim.Signal) int { return int(a.Kind()) - int(b.Kind()) })
	for _, sig := range byKind {
		if sig.Kind() != last {
			last = sig.Kind()
			fmt.Fprintf(&page, "\n## %s\n\n| Signal | Unit | Meaning |\n|---|---|---|\n", [...]string{"Operator", "Controller outputs", "Sensors", "The true state"}[last])
		}
		fmt.Fprintf(&page, "| `%s` | %s | %s |\n", sig, sig.Unit(), sig.Doc())
	}
	page.WriteString("\n## Faults\n\n| Fault | Usual size | Effect |\n|---|---|---|\n")
	for _, f := range sim.Faults() {
		size := ""
		if usual, unit, ok := f.Size(); ok {
			size = units.Format(usual, unit)
		}
		// One axis, one contact and one reading stand for the rest.
		name := strings.NewReplacer("hoist.brake_open.", "CONTACT.", "hoist.encoder.", "AXIS.encoder.", "hoist.", "AXIS.").Replace(f.Name())
		_, others := sim.LookupFault(strings.NewReplacer("hoist.", "trolley.", "bridge.", "trolley.").Replace(f.Name()))
		if others != nil && strings.Count(name, ".") == 1 { // no other axis has it
			name = f.Name()
		} else if sensor, err := sim.Lookup(name[:max(strings.LastIndex(name, "."), 0)]); err == nil && sensor.IsBit() ||
			strings.HasPrefix(name, "trolley.") || strings.HasPrefix(name, "bridge.") || strings.Count(name, ".") == 2 && !strings.Contains(name, "encoder") {
			continue
		}
		fmt.Fprintf(&page, "| `%s` | %s | %s |\n", name, size, f.Doc())
	}
	testenv.Generated(t, "signals.md", page.String()[1:])
}
