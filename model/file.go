package model

import (
	"errors"
	"reflect"
	"slices"

	"cranetwin/assets"
	"cranetwin/internal/input"
)

const (
	craneVersion = 1
	hallVersion  = 1
	maxExtends   = 16
)

var (
	cranes = &input.Catalog{Kind: "crane", FS: assets.Cranes, Dir: "cranes"}
	halls  = &input.Catalog{Kind: "hall", FS: assets.Halls, Dir: "halls"}
)

type craneFile struct {
	Version int    `yaml:"version" default:"1" doc:"The version of this file format."`
	Extends string `yaml:"extends,optional" doc:"A built-in crane or a path. This file then holds only what differs."`
	Crane   `yaml:",inline"`
	Assumed []string    `yaml:"assumed,optional" doc:"The dotted paths of the values, or groups of values, that are estimates. Reports mark them."`
	Design  *input.Node `yaml:"design" doc:"Detail for the design check; the simulation does not read it."`
}

type hallFile struct {
	Version int    `yaml:"version" default:"1" doc:"The version of this file format."`
	Extends string `yaml:"extends,optional" doc:"A built-in hall or a path. This file's obstacles and loads are added to its own."`
	Hall    `yaml:",inline"`
}

// FileTypes returns the tagged types of the crane and hall files, from which references and schemas are made.
func FileTypes() (crane, hall reflect.Type) {
	return reflect.TypeFor[craneFile](), reflect.TypeFor[hallFile]()
}

// Override replaces the value at a dotted path, such as "hoist.brake.torque" or "hoist.gears.0.wheel".
// A mapping replaces only the keys that it names.
type Override struct {
	Key   string
	Value string // as it would be written in the file: "300 Nm", "[1 m, 9 m]"
}

// Apply returns a parsed file with the override made.
func (o Override) Apply(file *input.Node) (*input.Node, error) {
	value, err := input.ParseValue("--set", o.Key, o.Value)
	if err != nil {
		return nil, err
	}
	return OverrideCrane(file, o.Key, value)
}

// LoadCrane reads a built-in crane by name, or a crane file by path.
func LoadCrane(ref string, overrides ...Override) (*Crane, error) {
	file, err := CraneSource(input.NewScalar(ref))
	for i := 0; err == nil && i < len(overrides); i++ {
		file, err = overrides[i].Apply(file)
	}
	if err != nil {
		return nil, err
	}
	return DecodeCrane(file)
}

// CraneSource returns the parsed file that a node names or holds, merged over whatever it extends.
func CraneSource(ref *input.Node) (*input.Node, error) {
	return flatten(ref, cranes, craneVersion, extendCrane, 0)
}

// DecodeCrane checks a parsed crane file and fills in its defaults. Its error holds every problem of the file.
func DecodeCrane(source *input.Node) (*Crane, error) {
	var file craneFile
	ordinary, waiting := ordinaryForms(source)
	problems := slices.DeleteFunc(input.Problems(input.Decode(ordinary, &file)), func(err error) bool {
		placed, ok := errors.AsType[*input.Error](err)
		return ok && slices.Contains(waiting, placed.Pos) // the value that it rests on has the message
	})
	if file.Extends != "" {
		problems = append(problems, source.At("extends").Errorf("this key cannot be overridden; name another crane"))
	}
	problems = append(problems, checkAssumed(source)...)
	c := &file.Crane
	c.source = source
	if err := input.Join(append(problems, c.validate()...)...); err != nil {
		return nil, err
	}
	c.fillDefaults()
	return c, nil
}

// Source returns the parsed file, with what it extends and every override merged in.
func (c *Crane) Source() *input.Node { return c.source }

// LoadHall reads a built-in hall by name, or a hall file by path.
func LoadHall(ref string) (*Hall, error) {
	return DecodeHall(input.NewScalar(ref))
}

// HallSource returns the parsed file that a node names or holds, added to whatever it extends.
func HallSource(ref *input.Node) (*input.Node, error) {
	return flatten(ref, halls, hallVersion, addToHall, 0)
}

// DecodeHall reads the hall that a node names or holds.
func DecodeHall(ref *input.Node) (*Hall, error) {
	source, err := HallSource(ref)
	if err != nil {
		return nil, err
	}
	var file hallFile
	if err := input.Decode(source, &file); err != nil {
		return nil, err
	}
	file.source = source
	if err := file.complete(); err != nil {
		return nil, err
	}
	return &file.Hall, nil
}

func addToHall(base, over *input.Node) *input.Node {
	for _, key := range []string{"obstacles", "loads"} {
		if over.IsBlank(key) { // a heading with nothing under it adds nothing
			over = over.Without(key)
		}
		if a, b := base.Get(key), over.Get(key); a != nil && b != nil && a.Kind == input.List && b.Kind == input.List {
			over, _ = over.With(key, &input.Node{Kind: input.List, Items: slices.Concat(a.Items, b.Items), Pos: b.Pos}) // the key is there
		}
	}
	return base.Merge(over)
}

// flatten follows a name or path, and then each extends, to one tree.
func flatten(ref *input.Node, catalog *input.Catalog, version int, merge func(base, over *input.Node) *input.Node, depth int) (*input.Node, error) {
	file, err := catalog.Follow(ref)
	if err != nil {
		return nil, err
	}
	if err := file.Want(input.Map); err != nil {
		return nil, err
	}
	if err := file.CheckVersion(version); err != nil {
		return nil, err
	}
	parent := file.Get("extends")
	if parent == nil {
		return file, nil
	}
	if depth == maxExtends {
		return nil, parent.Errorf("more than %d files extend one another; does one extend itself?", maxExtends)
	}
	base, err := flatten(parent, catalog, version, merge, depth+1)
	if err != nil {
		return nil, err
	}
	return merge(base, file.Without("extends")), nil
}
