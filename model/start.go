package model

import (
	"cmp"
	"slices"

	"cranetwin/internal/input"
)

// Start is how a run begins: at rest, with the brakes set. The zero value is an empty hook at mid-travel.
type Start struct {
	Bridge           *float64 `yaml:"bridge" unit:"m" doc:"Its position, or a percentage of its travel. Default: mid-travel, or over the picked load."`
	Trolley          *float64 `yaml:"trolley" unit:"m" doc:"Likewise. Default: mid-travel, or over the picked load."`
	Hook             *float64 `yaml:"hook" unit:"m" doc:"The hook's height as wound by the drum, or a percentage of the lift. Default: half the lift, or higher if the load needs it."`
	Load             float64  `yaml:"load,optional" unit:"t" range:"[0,100000]" doc:"The mass on the hook, hook block excluded, or a percentage of the capacity. Default: none."`
	Sling            float64  `yaml:"sling,optional" unit:"m" range:"[0.01,100]" doc:"From the hook to the load's centre of mass. Default: 2 m."`
	SwayX            float64  `yaml:"sway_x,optional" unit:"deg" range:"[-60,60]" doc:"Rope and sling in line at this angle towards +x, released from rest."`
	SwayY            float64  `yaml:"sway_y,optional" unit:"deg" range:"[-60,60]" doc:"The same towards +y."`
	Slack            *float64 `yaml:"slack" unit:"m" range:"[0,]" doc:"The load stands, slung, and the hook must rise this far to take its weight. It replaces hook."`
	Pick             string   `yaml:"pick,optional" doc:"A load of the hall to start with, in place of load. It stands slung where it is, unless hook is given."`
	LoadAt           *Vec     `yaml:"load_at" unit:"m" doc:"With slack: where the load stands, if not under the hook. This gives side pull."`
	LoadSize         Vec      `yaml:"load_size,optional" unit:"m" doc:"Length, width and height. Default: a steel slab of its mass."`
	LoadKind         string   `yaml:"load_kind,optional" oneof:"weight cane crate" doc:"How it is drawn."`
	LoadYaw          float64  `yaml:"load_yaw,optional" unit:"deg" range:"[-360,360]" doc:"Its turn about the vertical."`
	LoadOffset       Vec      `yaml:"load_offset,optional" unit:"m" doc:"How far off its centre it is slung: [x, y]."`
	MotorTemperature *float64 `yaml:"motor_temperature" unit:"degC" range:"[-60,300]" doc:"Of every motor. Default: ambient."`
	BrakeTemperature *float64 `yaml:"brake_temperature" unit:"degC" range:"[-60,1000]" doc:"Of every brake. Default: ambient."`
}

// Placement is a Start with every default worked out.
type Placement struct {
	Position [3]float64 // by Axis; the hoist's is not used while Standing
	Loads    []Load     // the hall's, then the Start's own
	Slung    int        // the index in Loads of the one on the hook, or -1
	Standing bool       // it stands at its At, with Slack; otherwise it hangs
	Slack    float64
}

// Place checks a start against its crane and hall. An error names the key below "start".
func (s Start) Place(c *Crane, h *Hall) (Placement, error) {
	k := &checker{file: &input.Node{Kind: input.Map, Pos: input.Pos{Key: "start"}}}
	p := Placement{Loads: slices.Clone(h.Loads), Slung: -1, Standing: s.Slack != nil || s.Pick != "" && s.Hook == nil}
	for _, a := range Axes() {
		low, high := c.Range(a)
		p.Position[a] = (low + high) / 2
	}
	if s.Pick != "" {
		var names []string
		for _, l := range h.Loads {
			names = append(names, l.Name)
		}
		if p.Slung = slices.Index(names, s.Pick); p.Slung < 0 {
			return p, k.file.At("pick").Errorf("the hall has no load %q%s", s.Pick, input.Suggest(s.Pick, names))
		}
		k.require(s.Load == 0 && s.LoadAt == nil && s.Sling == 0, "pick", "a picked load brings its own mass, place and sling; remove load, load_at and sling")
		p.Position[Bridge], p.Position[Trolley] = h.Loads[p.Slung].At.X, h.Loads[p.Slung].At.Y
	}
	for a, given := range [...]*float64{s.Hook, s.Trolley, s.Bridge} {
		if given != nil {
			p.Position[a] = *given
		}
		low, high := c.Range(Axis(a))
		if Axis(a) == Hoist {
			high += c.Hoist.TwoBlock
		}
		k.require(p.Position[a] >= low && p.Position[a] <= high, [...]string{"hook", "trolley", "bridge"}[a],
			"%s is beyond this crane's travel; write %s to %s", metres(p.Position[a]), metres(low), metres(high))
	}
	if s.Load > 0 {
		p.Slung, p.Loads = len(p.Loads), append(p.Loads, s.ownLoad(k, h, &p))
	}
	if s.Slack != nil {
		p.Slack = *s.Slack
		k.require(p.Slung >= 0, "slack", "slack needs a load; add load or pick")
		k.require(s.Hook == nil, "hook", "with slack the hook's height is derived; remove hook or slack")
	}
	k.require(!p.Standing || s.SwayX == 0 && s.SwayY == 0, "slack", "a standing load cannot sway; for side pull use load_at")
	k.require(p.Standing || s.LoadAt == nil, "load_at", "only a standing load has a place of its own; add slack")
	if p.Slung >= 0 && s.Hook == nil {
		l := p.Loads[p.Slung]
		p.Position[Hoist] = min(max(p.Position[Hoist], l.Sling+l.Size.Z/2+1), c.Hoist.Lift)
	}
	return p, k.err()
}

func (s Start) ownLoad(k *checker, h *Hall, p *Placement) Load {
	l := Load{
		Name: "load", Kind: cmp.Or(s.LoadKind, "weight"), Mass: s.Load, Size: s.LoadSize, Yaw: s.LoadYaw,
		Sling: s.Sling, Offset: s.LoadOffset, At: Vec{X: p.Position[Bridge], Y: p.Position[Trolley]},
	}
	if s.LoadAt != nil {
		l.At = *s.LoadAt
	}
	if l.Size == (Vec{}) {
		l.Sling = cmp.Or(l.Sling, 2)
	}
	k.require(l.Mass >= 0.001, "load", "write at least 1 g, or 0 kg for none")
	l.complete(k, "load_size", "sling", "load_offset")
	l.At.Z = cmp.Or(l.At.Z, h.heightAt(l.At, h.Loads))
	return l
}
