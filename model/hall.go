package model

import (
	"cmp"
	"fmt"
	"math"

	"cranetwin/internal/input"
)

// Limits on a hall.
const (
	MaxLoads     = 32 // counting the one that a Start may add
	MaxObstacles = 20_000
)

const (
	steelDensity  = 7850 // kg/m3
	floorFriction = 0.5  // steel on concrete
)

// Vec is a place or a size in metres. Files write [x, y, z], or [x, y] with z at 0.
type Vec struct{ X, Y, Z float64 }

// DecodeNode reads a list of two or three lengths.
func (v *Vec) DecodeNode(n *input.Node) error {
	if n.Kind != input.List || len(n.Items) < 2 || len(n.Items) > 3 {
		return n.Errorf("expected [x, y] or [x, y, z], such as [4 m, 2 m, 1 m]")
	}
	for i, item := range n.Items {
		var length struct {
			Value float64 `yaml:"value" unit:"m" range:"[-10000,10000]"`
		}
		if err := input.Decode(&input.Node{Kind: input.Map, Keys: []string{"value"}, Items: []*input.Node{item}}, &length); err != nil {
			return err
		}
		*[...]*float64{&v.X, &v.Y, &v.Z}[i] = length.Value
	}
	return nil
}

// EncodeNode returns the list of three lengths, unless all three are written.
func (v Vec) EncodeNode(written *input.Node) *input.Node {
	if written != nil && (len(written.Items) == 3 || v.Z == 0) {
		return nil
	}
	list := &input.Node{Kind: input.List}
	for _, length := range [...]float64{v.X, v.Y, v.Z} {
		list.Items = append(list.Items, input.NewScalar(input.Exact(length, "m")))
	}
	return list
}

// Hall is what stands under the crane. Everything in it collides as a box.
type Hall struct {
	Name      string     `yaml:"name" default:"hall" doc:"The title."`
	Friction  float64    `yaml:"friction" range:"[0,10]" default:"0.5" doc:"The coefficient of friction in every contact."`
	Walls     *Walls     `yaml:"walls" doc:"Without walls the floor has no edge."`
	Obstacles []Obstacle `yaml:"obstacles,optional" doc:"Things that never move."`
	Loads     []Load     `yaml:"loads,optional" doc:"Things that can be lifted, pushed and stacked."`
	Slings    []SlingSet `yaml:"slings,optional" doc:"The slings in the store; rigging.set chooses among them. Default: slings cut to suit each load, which never break."`

	source *input.Node
}

// Walls enclose the floor.
type Walls struct {
	X [2]float64 `yaml:"x" unit:"m" range:"[-10000,10000]" doc:"The two end walls."`
	Y [2]float64 `yaml:"y" unit:"m" range:"[-10000,10000]" doc:"The two side walls."`
}

// Obstacle is a fixed box.
type Obstacle struct {
	Name string  `yaml:"name,optional" doc:"Default: its kind and number."`
	Kind string  `yaml:"kind" oneof:"block wall column pole wagon table person" default:"block" doc:"How it is drawn and scored."`
	At   Vec     `yaml:"at" unit:"m" doc:"The centre of its base: [x, y] or [x, y, z]."`
	Size Vec     `yaml:"size,optional" unit:"m" doc:"Length, width and height. Only a pole and a person have a default."`
	Yaw  float64 `yaml:"yaw" unit:"deg" range:"[-360,360]" default:"0 deg" doc:"Its turn about the vertical, from x towards y."`
}

// Load is a rigid box, lifted by four sling legs on its top corners.
type Load struct {
	Name   string  `yaml:"name,optional" doc:"Default: its kind and number."`
	Kind   string  `yaml:"kind" oneof:"weight cane crate" default:"weight" doc:"How it is drawn."`
	Mass   float64 `yaml:"mass" unit:"kg" range:"[0.001,1e8]" doc:"With its slings."`
	At     Vec     `yaml:"at" unit:"m" doc:"The centre of its base. With no z it stands on the highest obstacle or earlier load under its centre."`
	Size   Vec     `yaml:"size,optional" unit:"m" doc:"Length, width and height. Default: a steel slab of its mass."`
	Yaw    float64 `yaml:"yaw" unit:"deg" range:"[-360,360]" default:"0 deg" doc:"Its turn about the vertical, from x towards y."`
	Sling  float64 `yaml:"sling,optional" unit:"m" range:"[0.01,100]" doc:"The hook's height above its middle with the slings taut. Default: 2 m, or its height if more."`
	Offset Vec     `yaml:"offset,optional" unit:"m" doc:"How far off its centre, along its own x and y, it is slung. It then hangs tilted."`

	Balance    Vec     `yaml:"balance,optional" unit:"m" doc:"How far its centre of mass lies from its middle, along its own x, y and z."`
	Adjustable bool    `yaml:"adjustable,optional" doc:"The legs are shortened to meet wherever along its length the crane stands when it is hooked on."`
	TagLine    float64 `yaml:"tag_line,optional" unit:"N" range:"[0,5000]" doc:"The most that a slinger pulls to steady it and to turn it, while it hangs under 2 m above the floor. Default: no line."`
}

// EmptyHall returns a floor with nothing on it.
func EmptyHall() *Hall { return &Hall{Name: "hall", Friction: floorFriction} }

// Source returns the parsed file with what it extends merged in, or nil for a hall that had no file.
func (h *Hall) Source() *input.Node { return h.source }

// Bounds returns the walls, or else a floor that suits the crane, for drawing.
func (h *Hall) Bounds(c *Crane) Walls {
	if h.Walls != nil {
		return *h.Walls
	}
	return Walls{X: [2]float64{c.Bridge.Travel[0] - 4, c.Bridge.Travel[1] + 4}, Y: [2]float64{-1.5, c.Bridge.Span + 1.5}}
}

var usualSizes = map[string]Vec{"pole": {0.1, 0.1, 2}, "person": {0.5, 0.4, 1.75}}

func (h *Hall) complete() error {
	k := &checker{file: h.source}
	k.require(len(h.Obstacles) <= MaxObstacles, "obstacles", "more than the limit of %d obstacles", MaxObstacles)
	k.require(len(h.Loads) < MaxLoads, "loads", "more than the limit of %d loads", MaxLoads-1)
	k.require(h.Walls == nil || h.Walls.X[0] < h.Walls.X[1] && h.Walls.Y[0] < h.Walls.Y[1], "walls", "in x and in y, write the lower wall first")
	k.require(len(h.Slings) <= MaxSlingSets, "slings", "more than the limit of %d sets of slings", MaxSlingSets)
	taken := map[string]bool{}
	name := func(name *string, kind, key string, i int) {
		*name = cmp.Or(*name, fmt.Sprintf("%s %d", kind, i+1))
		k.require(!taken[*name], key+".name", "the name %q is already used; choose another", *name)
		taken[*name] = true
	}
	for i := range h.Obstacles {
		o, key := &h.Obstacles[i], fmt.Sprintf("obstacles.%d", i)
		name(&o.Name, o.Kind, key, i)
		o.Size = cmp.Or(o.Size, usualSizes[o.Kind])
		k.size(o.Size, key+".size")
	}
	for i := 0; i < len(h.Loads) && k.err() == nil; i++ {
		l, key := &h.Loads[i], fmt.Sprintf("loads.%d", i)
		name(&l.Name, "load", key, i)
		l.complete(k, key+".size", key+".sling", key+".offset")
		k.require(math.Abs(l.Balance.X) <= 0.4*l.Size.X && math.Abs(l.Balance.Y) <= 0.4*l.Size.Y && math.Abs(l.Balance.Z) <= 0.4*l.Size.Z,
			key+".balance", "the centre of mass must lie inside the load: at most 0.4 of its length, width and height from its middle")
		if h.source.Get(key+".at.2") == nil {
			l.At.Z = h.heightAt(l.At, h.Loads[:i])
		}
	}
	return k.err()
}

func (k *checker) size(size Vec, key string) {
	k.require(min(size.X, size.Y, size.Z) >= 0.001, key, "give a length, a width and a height of at least 1 mm, such as [2 m, 1 m, 1 m]")
}

func (l *Load) complete(k *checker, sizeKey, slingKey, offsetKey string) {
	if l.Size == (Vec{}) {
		// A slab of 3 : 2.4 : 1, made smaller if its slings would not clear it.
		height := min(math.Cbrt(l.Mass/steelDensity/7.2), cmp.Or(l.Sling, math.Inf(1)))
		l.Size = Vec{3 * height, 2.4 * height, height}
	}
	l.Sling = cmp.Or(l.Sling, max(2, l.Size.Z))
	k.size(l.Size, sizeKey)
	k.require(l.Sling >= 0.6*l.Size.Z, slingKey, "the hook would touch the load; write at least %s", metres(0.6*l.Size.Z))
	// The line from the hook to the centre of mass must pass well inside the top face, or a leg would have to push.
	reach := math.Abs(l.Offset.X)/l.Size.X + math.Abs(l.Offset.Y)/l.Size.Y
	k.require(reach <= 0.5 && l.Offset.Z == 0, offsetKey, "give [x, y] with |x| / length + |y| / width at most 0.5")
}

// heightAt returns the top of the highest thing over a point of the floor.
func (h *Hall) heightAt(p Vec, loads []Load) float64 {
	top := 0.0
	consider := func(at, size Vec, yaw float64) {
		sin, cos := math.Sincos(yaw)
		dx, dy := p.X-at.X, p.Y-at.Y
		if math.Abs(dx*cos+dy*sin) <= size.X/2 && math.Abs(dy*cos-dx*sin) <= size.Y/2 {
			top = max(top, at.Z+size.Z)
		}
	}
	for _, o := range h.Obstacles {
		consider(o.At, o.Size, o.Yaw)
	}
	for _, l := range loads {
		consider(l.At, l.Size, l.Yaw)
	}
	return top
}
