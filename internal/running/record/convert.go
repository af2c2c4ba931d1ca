package record

import (
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"cranetwin/internal/base/number"
	"cranetwin/internal/input"
	"cranetwin/model"
	"cranetwin/model/units"
	"cranetwin/scenarios"
	"cranetwin/sim"
)

// AsScenario returns a scenario file in which timed events give the recorded inputs.
// The recorded scenario's expectations carry over if the recording covers its whole duration.
func (r *Recording) AsScenario(options scenarios.Options) ([]byte, error) {
	scenario, err := r.Scenario(options)
	if err != nil {
		return nil, err
	}
	source, err := input.Parse(r.Name, scenario.Bundle())
	if err != nil {
		return nil, err
	}
	// What a person edits comes first; the crane, hall and program follow.
	file := mapping("version", source.Get("version"))
	put(file, "name", input.NewScalar(scenario.Name))
	put(file, "description", input.NewScalar("The inputs recorded in "+filepath.Base(r.Name)+"."))
	control := scenario.Control
	if control == scenarios.Modbus {
		control = scenarios.Direct // the events stand in for the PLC
	}
	put(file, "control", input.NewScalar(string(control)))
	put(file, "start", source.Get("start"))
	put(file, "duration", seconds(max(r.Duration(), sim.Tick)))
	if expect := source.Get("expect"); expect != nil && r.Duration() >= scenario.Duration {
		put(file, "expect", endingAt(expect, scenario.Duration))
	}
	events := r.events(scenario.Crane)
	if own := source.Get("events"); own != nil {
		events = append(events, own.Items...)
	}
	if len(events) > 0 {
		put(file, "events", &input.Node{Kind: input.List, Items: events})
	}
	rest := source.Without(append(slices.Clone(file.Keys), "expect")...)
	file.Keys, file.Items = append(file.Keys, rest.Keys...), append(file.Items, rest.Items...)

	text := file.YAML()
	if _, err := scenarios.Parse("the scenario", text, scenarios.Options{}); err != nil {
		return nil, fmt.Errorf("%s cannot be turned into a scenario: %w", r.Name, err)
	}
	return text, nil
}

// endingAt keeps open-ended windows from growing with a longer duration.
func endingAt(expect *input.Node, end time.Duration) *input.Node {
	pinned := &input.Node{Kind: input.List}
	for _, item := range expect.Items {
		if item.Get("to") == nil {
			item, _ = item.With("to", seconds(end)) // one step into a map cannot fail
		}
		pinned.Items = append(pinned.Items, item)
	}
	return pinned
}

// events makes one event of each action, but for settings at one tick, which share one.
func (r *Recording) events(crane *model.Crane) []*input.Node {
	var events []*input.Node
	var open *input.Node // the set of the last event
	for i, e := range r.entries {
		if e.Kind == scenarios.Set && open != nil && r.entries[i-1].tick == e.tick && !slices.Contains(open.Keys, e.Signal.Name()) {
			put(open, e.Signal.Name(), signalValue(e))
			continue
		}
		if e.Kind == scenarios.Inject && e.Fault.Needs(crane) != "" {
			continue // it did nothing, and a scenario refuses it
		}
		event := mapping("at", seconds(time.Duration(e.tick)*sim.Tick))
		events, open = append(events, event), nil
		key := actionWords[e.Kind]
		switch e.Kind {
		case scenarios.Set:
			open = mapping(e.Signal.Name(), signalValue(e))
			put(event, key, open)
		case scenarios.SetTag:
			put(event, actionWords[scenarios.Set], mapping("tag."+e.Tag, input.NewScalar(strconv.FormatFloat(e.Value, 'f', -1, 64))))
		case scenarios.Force:
			put(event, key, mapping(e.Signal.Name(), signalValue(e)))
		case scenarios.Release:
			put(event, key, input.NewScalar(e.Signal.Name()))
		case scenarios.Inject, scenarios.Clear:
			put(event, key, input.NewScalar(e.Fault.Name()))
			if _, unit, sized := e.Fault.Size(); sized && e.Kind == scenarios.Inject && e.Value != 0 {
				put(event, "value", quantity(e.Value, unit))
			}
		case scenarios.LoadMass:
			put(event, key, quantity(e.Value, "kg"))
		}
	}
	return events
}

// signalValue holds a value to the range that the crane would, since a scenario refuses one beyond it.
func signalValue(e entry) *input.Node {
	switch v := e.Value; {
	case e.Signal.IsBit() && v != 0:
		return input.NewScalar("1")
	case e.Signal.Unit() != "%":
		return quantity(v, e.Signal.Unit())
	case math.IsNaN(v):
		return quantity(0, "%")
	case e.Signal.Kind() == sim.Output:
		return quantity(min(max(v, 0), 1), "%")
	default:
		return quantity(min(max(v, -1), 1), "%")
	}
}

// quantity writes the fewest digits that read back to within the last bit of an SI value.
func quantity(si float64, symbol string) *input.Node {
	unit := units.MustLookup(symbol)
	value := unit.FromSI(si)
	if short := number.Round(value, 14); math.Abs(unit.ToSI(short)-si) <= math.Abs(si)*0x1p-52 {
		value = short
	}
	return input.NewScalar(strings.TrimSpace(strconv.FormatFloat(value, 'f', -1, 64) + " " + symbol))
}

func seconds(t time.Duration) *input.Node {
	return input.NewScalar(strconv.FormatFloat(float64(t.Milliseconds())/1000, 'f', -1, 64) + " s")
}

func mapping(key string, value *input.Node) *input.Node {
	n := &input.Node{Kind: input.Map}
	put(n, key, value)
	return n
}

// put adds a key to a map under construction, unless it has no value.
func put(n *input.Node, key string, value *input.Node) {
	if value != nil {
		n.Keys, n.Items = append(n.Keys, key), append(n.Items, value)
	}
}
