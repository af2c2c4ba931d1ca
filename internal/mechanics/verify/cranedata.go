package verify

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"cranetwin/internal/input"
	"cranetwin/internal/report"
	"cranetwin/model"
	"cranetwin/scenarios"
)

// datum is one key of a crane file, with its default filled in.
type datum struct{ key, value string }

// flatten lists a crane's keys from its type's tags, so that no key can be missing from a report.
func flatten(crane *model.Crane, system report.Units) []datum {
	var data []datum
	var walk func(prefix string, v reflect.Value)
	walk = func(prefix string, v reflect.Value) {
		for field, value := range v.Fields() {
			key, option, _ := strings.Cut(field.Tag.Get("yaml"), ",")
			switch {
			case option == "inline":
				walk(prefix, value)
			case key == "gear_back_efficiency":
				data = append(data, datum{prefix + key, show(value.Elem(), field.Tag.Get("unit"), system)})
			case key != "" && value.Kind() == reflect.Pointer && value.Elem().Kind() == reflect.Struct:
				walk(prefix+key+".", value.Elem())
			case key == "" || key == "-" || value.Kind() == reflect.Pointer:
			case value.Kind() == reflect.Struct:
				walk(prefix+key+".", value)
			default:
				data = append(data, datum{prefix + key, show(value, field.Tag.Get("unit"), system)})
			}
		}
	}
	walk("", reflect.ValueOf(*crane.AsWritten()))
	return data
}

func show(v reflect.Value, unit string, system report.Units) string {
	if gear, ok := reflect.TypeAssert[model.Gear](v); ok {
		return stage(gear)
	}
	switch v.Kind() {
	case reflect.Float64:
		return system.Scale(unit).Text(v.Float(), 5)
	case reflect.Slice, reflect.Array:
		items := make([]string, v.Len())
		for i := range items {
			items[i] = show(v.Index(i), unit, system)
		}
		return strings.Join(items, ", ")
	}
	return fmt.Sprint(v.Interface())
}

// overrides lists the crane's values that were written in the scenario's set or on the command line.
func overrides(s *scenarios.Scenario) []string {
	var found []string
	root := s.Crane.Source()
	var walk func(path string, n *input.Node)
	walk = func(path string, n *input.Node) {
		given := n.File == "--set" || n.File == s.File && s.File != root.File
		if path == ".assumed" {
			return
		}
		if given && n.Kind != input.Map {
			found = append(found, path[1:]+" = "+n.Inline())
			return
		}
		for i, item := range n.Items {
			key := strconv.Itoa(i)
			if n.Kind == input.Map {
				key = n.Keys[i]
			}
			walk(path+"."+key, item)
		}
	}
	walk("", root)
	return found
}

// craneData is a crane as a report prints it in full.
type craneData struct {
	crane *model.Crane
	data  []datum
	uses  int
}

type craneList []*craneData

// gatherCranes picks for each crane's name the variant that most scenarios use.
// The others are printed as their changes to it.
func gatherCranes(outcomes []*Outcome) craneList {
	var variants craneList
	for _, o := range outcomes {
		data := flatten(o.Scenario.Crane, report.SI)
		i := slices.IndexFunc(variants, func(c *craneData) bool { return slices.Equal(c.data, data) })
		if i < 0 {
			i, variants = len(variants), append(variants, &craneData{crane: o.Scenario.Crane, data: data})
		}
		variants[i].uses++
	}
	slices.SortStableFunc(variants, func(a, b *craneData) int { return b.uses - a.uses })
	var chosen craneList
	for _, v := range variants {
		if chosen.named(v.crane.Name) == nil {
			chosen = append(chosen, v)
		}
	}
	return chosen
}

func (l craneList) named(name string) *craneData {
	for _, c := range l {
		if c.crane.Name == name {
			return c
		}
	}
	return nil
}

func (c *craneData) changes(crane *model.Crane, system report.Units) report.Table {
	table := report.Table{Header: []string{"Crane key that differs", "In this run", "In the crane data"}}
	usual, here := flatten(c.crane, system), flatten(crane, system)
	valueIn := func(data []datum, key string) string { // either may lack an optional part
		if i := slices.IndexFunc(data, func(d datum) bool { return d.key == key }); i >= 0 {
			return data[i].value
		}
		return "none"
	}
	for i, d := range slices.Concat(here, usual) {
		now, was := valueIn(here, d.key), valueIn(usual, d.key)
		if now != was && (i < len(here) || now == "none") {
			table.Add(d.key, now, was)
		}
	}
	return table
}

func (c *craneData) blocks(system report.Units) []report.Block {
	header := []string{"", "Hoist", "Trolley", "Bridge"}
	derived := report.Table{Caption: "Worked out from the data, for all of a motion's motors together", Header: header}
	row := func(name, unit string, of func(model.Axis, *model.Train) float64) {
		cells := []string{name}
		for _, a := range model.Axes() {
			cells = append(cells, system.Format(of(a, c.crane.Train(a)), unit))
		}
		derived.Add(cells...)
	}
	row("Rated speed", "m/s", func(a model.Axis, _ *model.Train) float64 { return c.crane.RatedSpeed(a) })
	row("Gear ratio", "", func(_ model.Axis, t *model.Train) float64 { return t.Ratio() })
	row("Rated motor torque", "Nm", func(_ model.Axis, t *model.Train) float64 { return t.Motor.RatedTorque() })
	row("Rotating inertia at the motor", "kg m2", func(_ model.Axis, t *model.Train) float64 { return t.Inertia() })

	// A key that several motions have takes one row; the rest are listed singly, in two columns.
	var keys []string
	byAxis, data := map[string][]string{}, flatten(c.crane, system)
	note := "Every key of the crane file as it was used, with overrides applied and defaults filled in."
	if assumed := c.crane.Assumed(); len(assumed) > 0 {
		note += " * marks an assumed value."
		for i, d := range data {
			if slices.ContainsFunc(assumed, func(key string) bool { return strings.HasPrefix(key+".", d.key+".") }) {
				data[i].value += " *"
			}
		}
	}
	for _, d := range data {
		first, rest, _ := strings.Cut(d.key, ".")
		if i := slices.IndexFunc(header[1:], func(axis string) bool { return strings.EqualFold(axis, first) }); i >= 0 {
			if byAxis[rest] == nil {
				keys, byAxis[rest] = append(keys, rest), []string{"-", "-", "-"}
			}
			byAxis[rest][i] = d.value
		}
	}
	shared := report.Table{Header: header, Dense: true}
	for _, key := range keys {
		if row := byAxis[key]; row[1] != "-" && row[2] != "-" {
			shared.Add(append([]string{key}, row...)...)
		} else {
			delete(byAxis, key)
		}
	}
	var single [][]report.Cell
	for _, d := range data {
		if _, rest, _ := strings.Cut(d.key, "."); byAxis[rest] == nil && d.key != "name" {
			single = append(single, report.Cells(d.key, cmp.Or(d.value, "-")))
		}
	}
	half := (len(single) + 1) / 2
	return []report.Block{
		report.Heading{Text: "Crane data: " + c.crane.Name, NewPage: true},
		report.Note(note),
		derived, report.Columns{report.Table{Rows: single[:half], Dense: true}, report.Table{Rows: single[half:], Dense: true}},
		shared,
	}
}
