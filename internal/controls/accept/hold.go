package accept

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"cranetwin/internal/input"
	"cranetwin/model/units"
)

// holdStart makes every press of start longer, and moves all that follows it by as much. The formulas are worked out by now.
func holdStart(file *input.Node, hold time.Duration) *input.Node {
	var timed []float64
	var named []string
	presses := 0
	events := file.Get("events")
	if events == nil {
		return file
	}
	for _, e := range events.Items {
		set := e.Get("set")
		if set == nil || !slices.Contains(set.Keys, "pendant.start") {
			continue
		}
		if on, _ := input.Bool(set.Items[slices.Index(set.Keys, "pendant.start")].Value); !on {
			continue
		}
		presses++
		if at, ok := secondsAt(e, "at"); ok {
			timed = append(timed, at)
		}
		if name := e.Get("name"); name != nil {
			named = append(named, name.Value)
		}
	}
	later := func(n *input.Node, key string, by int) *input.Node {
		if t, ok := secondsAt(n, key); ok {
			n = n.Put(key, input.NewScalar(fmt.Sprintf("%g s", t+float64(by)*hold.Seconds())))
		}
		return n
	}
	shift := func(n *input.Node, key string) *input.Node {
		if t, ok := secondsAt(n, key); ok {
			return later(n, key, len(slices.DeleteFunc(slices.Clone(timed), func(at float64) bool { return at >= t })))
		}
		if v := n.Get(key); v != nil {
			name, offset, _ := strings.Cut(v.Value, " + ")
			if t, err := units.Parse(offset, "s"); err == nil && slices.Contains(named, name) {
				n, _ = n.With(key, input.NewScalar(fmt.Sprintf("%s + %g s", name, t+hold.Seconds())))
			}
		}
		return n
	}
	each := func(key string, change func(*input.Node) *input.Node) {
		list := &input.Node{Kind: input.List, Pos: file.At(key)}
		for _, item := range file.Get(key).Items {
			list.Items = append(list.Items, change(item))
		}
		file, _ = file.With(key, list)
	}
	each("events", func(e *input.Node) *input.Node {
		if after := e.Get("after"); after != nil && slices.Contains(named, after.Value) {
			return later(e, "delay", 1)
		}
		return shift(e, "at")
	})
	each("expect", func(check *input.Node) *input.Node { return shift(shift(check, "from"), "to") })
	return later(file, "duration", presses)
}

func secondsAt(n *input.Node, key string) (float64, bool) {
	v := n.Get(key)
	if v == nil {
		return 0, false
	}
	t, err := units.Parse(v.Value, "s")
	return t, err == nil
}
