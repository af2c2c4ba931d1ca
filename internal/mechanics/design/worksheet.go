package design

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"cranetwin/assets"
	"cranetwin/internal/input"
	"cranetwin/internal/mechanics/design/element"
	"cranetwin/internal/mechanics/design/sheet"
)

const (
	worksheetVersion = 1
	maxElements      = 1000
)

var worksheets = &input.Catalog{Kind: "worksheet", FS: assets.Worksheets, Dir: "worksheets"}

// WorksheetNames lists the built-in worksheets.
func WorksheetNames() []string { return worksheets.Names() }

// WorksheetText returns a built-in worksheet as it is written.
func WorksheetText(name string) ([]byte, bool) { return worksheets.Builtin(name) }

// FileTypes returns the tagged types of a worksheet and of a crane file's design part, for schemas and references.
func FileTypes() (worksheetFile, craneDesign reflect.Type) {
	return reflect.TypeFor[worksheet](), reflect.TypeFor[detail]()
}

type worksheet struct {
	Version  int       `yaml:"version" default:"1" doc:"The version of this file format."`
	Name     string    `yaml:"name" default:"worksheet" doc:"The title of the sheet."`
	Basis    []string  `yaml:"basis,optional" doc:"Sentences on the loads and assumptions, shown at the top."`
	Elements []entry   `yaml:"elements" doc:"The elements, in the order that the load passes through them."`
	Printed  []printed `yaml:"printed,optional" doc:"Figures of an earlier calculation, to show beside these."`
}

// entry is one element of a worksheet. The needs tag lists the values that its load must have.
type entry struct {
	Name string    `yaml:"name" doc:"Its title, by which later elements refer to it."`
	Load entryLoad `yaml:"load" default:"{}" doc:"What acts on it."`

	Axle      *element.Axle        `yaml:"axle" needs:"force" doc:"A pin in bending."`
	Beam      *element.Beam        `yaml:"beam" needs:"force" doc:"A frame member on two supports."`
	Bearing   *element.Bearing     `yaml:"bearing" needs:"force speed life" doc:"A rolling bearing."`
	Bevel     *element.Bevel       `yaml:"bevel" needs:"torque speed" doc:"A straight bevel pair."`
	Brake     *element.ConeBrake   `yaml:"brake" needs:"torque speed" doc:"A cone brake."`
	Chain     *element.Chain       `yaml:"chain" needs:"torque speed" doc:"A roller chain and its sprockets."`
	Column    *element.Column      `yaml:"column" needs:"force" doc:"A strut."`
	Coupling  *element.Coupling    `yaml:"coupling" needs:"torque" doc:"A flange coupling."`
	Crosshead *element.Crosshead   `yaml:"crosshead" needs:"force" doc:"A hook's crosshead."`
	Drum      *element.Drum        `yaml:"drum" needs:"force diameter" doc:"A rope drum."`
	Key       *element.Key         `yaml:"key" needs:"torque diameter" doc:"A parallel key."`
	Motor     *element.Motor       `yaml:"motor" needs:"" doc:"The motor of a small vehicle."`
	Nut       *element.Nut         `yaml:"nut" needs:"force" doc:"A hook's nut."`
	Oil       *element.Oil         `yaml:"oil" needs:"speed diameter" doc:"Gear oil, for the speed and pitch diameter of the fastest gear."`
	Rack      *element.Rack        `yaml:"rack" needs:"torque speed" doc:"A rack and pinion."`
	Rope      *element.Rope        `yaml:"rope" needs:"force" doc:"A running wire rope."`
	Shackle   *element.Shackle     `yaml:"shackle" needs:"force" doc:"A pair of shackle plates."`
	Shaft     *element.LoadedShaft `yaml:"shaft" needs:"torque speed" doc:"A solid or hollow shaft."`
	Shank     *element.Shank       `yaml:"shank" needs:"force" doc:"A hook's shank."`
	Sheave    *element.Sheave      `yaml:"sheave" needs:"diameter" doc:"A rope sheave."`
	Spline    *element.Spline      `yaml:"spline" needs:"torque" doc:"A splined joint."`
	Spur      *element.Spur        `yaml:"spur" needs:"torque speed" doc:"A spur pair."`
	Weld      *element.Weld        `yaml:"weld" needs:"force" doc:"A fillet weld."`
	Wheel     *element.Wheel       `yaml:"wheel" needs:"force" doc:"A steel wheel on a rail."`
}

type entryLoad struct {
	From         string `yaml:"from,optional" doc:"An earlier element, whose output fills in what is not written here."`
	element.Load `yaml:",inline"`
}

// kind returns the entry's one element and the load values that it needs.
func (e entry) kind() (found element.Element, needs []string, err error) {
	var all, given []string
	for field, value := range reflect.ValueOf(e).Fields() {
		if tag, isElement := field.Tag.Lookup("needs"); isElement {
			all = append(all, field.Tag.Get("yaml"))
			if !value.IsNil() {
				found, _ = reflect.TypeAssert[element.Element](value)
				needs, given = strings.Fields(tag), append(given, field.Tag.Get("yaml"))
			}
		}
	}
	switch len(given) {
	case 0:
		err = errors.New("say what this element is, with one of the keys " + strings.Join(all, ", "))
	case 1:
	default:
		err = fmt.Errorf("an element is one thing, but this has %s; make an entry of each", strings.Join(given, " and "))
	}
	return found, needs, err
}

func loadValues(l *element.Load) map[string]*float64 {
	return map[string]*float64{"force": &l.Force, "axial": &l.Axial, "torque": &l.Torque, "speed": &l.Speed, "diameter": &l.Diameter, "life": &l.Life}
}

// load fills in from an earlier element what the entry does not write, and asks for anything still needed.
func (e entry) load(source *input.Node, needs []string, outputs map[string]element.Load) (element.Load, error) {
	load := e.Load.Load
	earlier, found := outputs[partID(e.Load.From)]
	if e.Load.From != "" && !found {
		return load, source.At("load.from").Errorf("no earlier element is named %q%s", e.Load.From, input.Suggest(partID(e.Load.From), slices.Sorted(maps.Keys(outputs))))
	}
	values, inherited := loadValues(&load), loadValues(&earlier)
	for key, value := range values {
		if source.Get("load."+key) == nil {
			*value = *inherited[key]
		}
	}
	for _, key := range needs {
		// A force or torque may be written as zero; the others divide.
		if written := source.Get("load."+key) != nil; *values[key] == 0 && (!written || key != "force" && key != "torque") {
			return load, source.At("load."+key).Errorf("this element needs a %s above zero; write it here, or name with \"from\" an element that passes one on", key)
		}
	}
	return load, nil
}

// partID is the form of an element's name that references use.
func partID(name string) string { return strings.Join(strings.Fields(strings.ToLower(name)), "_") }

// checkWorksheet checks the elements of a parsed worksheet.
func checkWorksheet(source *input.Node) (*sheet.Sheet, error) {
	var w worksheet
	if err := cmp.Or(source.Want(input.Map), source.CheckVersion(worksheetVersion), input.Decode(source, &w)); err != nil {
		return nil, err
	}
	if len(w.Elements) == 0 || len(w.Elements) > maxElements {
		return nil, source.At("elements").Errorf("a worksheet has 1 to %d elements, not %d", maxElements, len(w.Elements))
	}
	if err := validate(source, &w); err != nil {
		return nil, err
	}
	s := &sheet.Sheet{Title: w.Name, Basis: w.Basis}
	outputs := map[string]element.Load{}
	for i, e := range w.Elements {
		at, id := source.Get("elements."+strconv.Itoa(i)), partID(e.Name)
		if _, taken := outputs[id]; taken || id == "" {
			return nil, at.At("name").Errorf("give each element a name of its own")
		}
		found, needs, err := e.kind()
		if err != nil {
			return nil, at.Wrap(err)
		}
		load, err := e.load(at, needs, outputs)
		if err != nil {
			return nil, err
		}
		outputs[id] = found.Check(s.Add("Elements", id, e.Name), load)
	}
	return s, addPrinted(s, source, w.Printed)
}
