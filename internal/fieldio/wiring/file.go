package wiring

import (
	"path/filepath"
	"reflect"
	"slices"
	"strings"

	"cranetwin/internal/input"
)

const (
	formatVersion = 1
	// StandardName stands for the standard wiring wherever a path may.
	StandardName = "standard"
)

// FileType returns the tagged type of the wiring file, from which its reference and schema are made.
func FileType() reflect.Type { return reflect.TypeFor[file]() }

type file struct {
	Version     int                   `yaml:"version" default:"1" doc:"The version of this file format."`
	Name        string                `yaml:"name,optional" doc:"The title."`
	Description string                `yaml:"description,optional" doc:"Notes."`
	Extends     string                `yaml:"extends,optional" doc:"The word standard, or a path. Without it, only what is listed exists."`
	WordOrder   string                `yaml:"word_order" oneof:"high low" default:"high" doc:"Which word of a 32-bit tag comes first."`
	Inputs      map[string]inputFile  `yaml:"inputs,optional" doc:"The tags from crane to PLC, by name."`
	Outputs     map[string]tagFile    `yaml:"outputs,optional" doc:"The tags from PLC to crane, by name."`
	Blocks      []blockFile           `yaml:"blocks,optional" doc:"Runs of addresses that are exchanged whole, spare ones included."`
	Panel       map[string]string     `yaml:"panel,optional" doc:"Each controller output of the crane, as a formula over output tags and signals."`
	Drives      map[string]*driveFile `yaml:"drives,optional" doc:"For hoist, trolley or bridge: a drive on a fieldbus, or one that works its own brake."`
	Design      designFile            `yaml:"design" default:"{}" doc:"What the acceptance suite must know."`
}

type tagFile struct {
	Type        Type   `yaml:"type,optional" oneof:"bool int16 uint16 int32 real" doc:"Default: bool at a bit's address, int32 at a double word's, and otherwise int16."`
	At          string `yaml:"at,optional" doc:"Its address for a program in process, such as %IX0.0. Without it, it is the program's variable of that name."`
	Modbus      string `yaml:"modbus,optional" doc:"Its Modbus reference, from 1: 10001, 400101, or 40007.3 for a bit of a register."`
	Node        string `yaml:"node,optional" doc:"Its OPC UA node."`
	Role        string `yaml:"role,optional" doc:"The standard tag whose job it does, such as plc_heartbeat; or none."`
	HMI         bool   `yaml:"hmi,optional" doc:"It is for an HMI or a test harness, and no controller may use it."`
	Description string `yaml:"description,optional" doc:"Shown in the map."`
}

type inputFile struct {
	Value   string `yaml:"value,optional" doc:"A formula over signals. It gives a truth, or the plain number that the PLC reads."`
	tagFile `yaml:",inline"`
}

type blockFile struct {
	At     string `yaml:"at,optional" doc:"Its first address for a program."`
	Modbus string `yaml:"modbus" doc:"Its first Modbus reference."`
	Count  int    `yaml:"count" range:"[1,2000]" doc:"How many bits or words."`
}

type driveFile struct {
	Profile        string   `yaml:"profile,optional" oneof:"profidrive cia402" doc:"PROFIdrive telegram 1, or CiA 402 velocity mode."`
	ControlWord    string   `yaml:"control_word,optional" doc:"An output tag: STW1, or 6040h."`
	Setpoint       string   `yaml:"setpoint,optional" doc:"An output tag: NSOLL_A, or 6042h."`
	StatusWord     string   `yaml:"status_word,optional" doc:"An input tag with no value: ZSW1, or 6041h."`
	ActualSpeed    string   `yaml:"actual_speed,optional" doc:"An input tag with no value: NIST_A, or 6044h."`
	Brake          string   `yaml:"brake" oneof:"panel drive" default:"panel" doc:"Who works the brake."`
	ReferenceSpeed float64  `yaml:"reference_speed,optional" unit:"rpm" range:"[1,100000]" doc:"For profidrive: the motor speed that 16#4000 stands for. Default: the rated speed."`
	QuickStop      *float64 `yaml:"quick_stop" unit:"s" range:"[0,600]" doc:"A quick stop's time from rated speed to rest. Default: a quarter of the drive's ramp_down."`
	RampBits       string   `yaml:"ramp_bits" oneof:"auto required ignored" default:"auto" doc:"For cia402: whether bits 4 to 6 count. With auto they do from when one is first set."`
}

type designFile struct {
	StartHold float64           `yaml:"start_hold,optional" unit:"s" range:"[0,60]" doc:"How long the start button must be held."`
	Notches   []float64         `yaml:"notches,optional" unit:"%" range:"(0,100]" doc:"The only speeds that the program gives, from the slowest."`
	Waive     map[string]string `yaml:"waive,optional" doc:"The rules that the design does not keep, each with its reason."`
}

// Source returns the parsed file that a node names or holds, merged over the files that it extends.
// It still extends the standard wiring, if the last of those does.
func Source(ref *input.Node) (*input.Node, error) { return flatten(ref, nil) }

func isStandard(ref *input.Node) bool {
	return ref.Kind == input.Scalar && strings.EqualFold(strings.TrimSpace(ref.Value), StandardName)
}

func flatten(ref *input.Node, chain []string) (*input.Node, error) {
	if isStandard(ref) {
		return &input.Node{Kind: input.Map, Keys: []string{"extends"}, Items: []*input.Node{ref}, Pos: ref.Pos}, nil
	}
	n := ref
	if ref.Kind == input.Scalar {
		path := filepath.Clean(input.Resolve(ref.Value, ref.File))
		const longest = 16 // a circle through a linked folder never repeats a path
		if slices.Contains(chain, path) || len(chain) == longest {
			return nil, ref.Errorf("these files extend one another in a circle: %s", strings.Join(append(chain, path), ", "))
		}
		data, err := input.ReadBytes(path)
		if err != nil {
			return nil, ref.Wrap(err)
		}
		if n, err = input.Parse(path, data); err != nil {
			return nil, err
		}
		chain = append(chain, path)
	}
	if err := n.Want(input.Map); err != nil {
		return nil, err
	}
	if err := n.CheckVersion(formatVersion); err != nil {
		return nil, err
	}
	if n.Get("capacity") != nil || n.Get("events") != nil || n.Get("crane") != nil {
		return nil, n.Errorf("this looks like a crane or a scenario, not a wiring; a wiring has inputs, outputs and panel")
	}
	n, err := normalise(n)
	if err != nil || n.Get("extends") == nil {
		return n, err
	}
	if err := n.Get("extends").Want(input.Scalar); err != nil {
		return nil, err
	}
	base, err := flatten(n.Get("extends"), chain)
	if err != nil {
		return nil, err
	}
	return base.Merge(n.Without("extends")), nil
}

// normalise drops headings with nothing under them, and spells the panel's keys with dots, so that files merge.
func normalise(n *input.Node) (*input.Node, error) {
	for _, key := range []string{"inputs", "outputs", "panel", "drives", "design"} {
		if n.IsBlank(key) {
			n = n.Without(key)
		}
	}
	for _, key := range []string{"inputs", "outputs"} {
		if section := n.Get(key); section != nil && section.Kind == input.Map {
			n, _ = n.With(key, bareTags(section)) // the key is there
		}
	}
	panel := n.Get("panel")
	if panel == nil || panel.Kind != input.Map {
		return n, nil
	}
	flat := &input.Node{Kind: input.Map, Pos: panel.Pos}
	for key, item := range entries(panel) {
		keys, items := []string{key}, []*input.Node{item}
		if item.Kind == input.Map {
			keys, items = nil, item.Items
			for _, inner := range item.Keys {
				keys = append(keys, key+"."+inner)
			}
		}
		for i, key := range keys {
			if t := standardTag(key); t != nil && t.Output {
				key = t.Name
			}
			if slices.Contains(flat.Keys, key) {
				return nil, items[i].Errorf("the panel gives %s twice; remove one of the two", key)
			}
			flat.Keys, flat.Items = append(flat.Keys, key), append(flat.Items, items[i])
		}
	}
	return n.With("panel", flat)
}

// bareTags takes a name with nothing after it for a tag with no keys. Only the word null removes a tag.
func bareTags(section *input.Node) *input.Node {
	section = section.Without()
	for i, item := range section.Items {
		if (&input.Node{Kind: input.Map, Keys: []string{"tag"}, Items: []*input.Node{item}}).IsBlank("tag") {
			section.Items[i] = &input.Node{Kind: input.Map, Pos: item.Pos}
		}
	}
	return section
}

// entries goes through a map in the file's order. An absent one has none.
func entries(n *input.Node) func(func(string, *input.Node) bool) {
	return func(yield func(string, *input.Node) bool) {
		for i := 0; n != nil && i < len(n.Keys); i++ {
			if !yield(n.Keys[i], n.Items[i]) {
				return
			}
		}
	}
}

// withoutNulls returns the file without the entries that have no value, and lists them as SECTION.NAME.
func withoutNulls(n *input.Node) (rest *input.Node, removed []string) {
	for _, key := range []string{"inputs", "outputs", "panel", "drives"} {
		section := n.Get(key)
		for name, item := range entries(section) {
			if item.Kind == input.Null {
				removed, section = append(removed, key+"."+plainName(name)), section.Without(name)
				n, _ = n.With(key, section) // the key is there
			}
		}
	}
	return n, removed
}

// KeyTable returns the manual's tables of the file's keys.
func KeyTable() string {
	return input.Reference(FileType()) + "\nA tag has these keys; only an input has `value`.\n\n" + input.Reference(reflect.TypeFor[inputFile]()) +
		"\n[A drive](../drives.md) has these.\n\n" + input.Reference(reflect.TypeFor[driveFile]())
}
