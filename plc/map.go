package plc

import (
	"fmt"
	"slices"

	"cranetwin/internal/fieldio/wiring"
	"cranetwin/plc/modbus"
	"cranetwin/sim"
)

// Type is how a point is stored.
type Type string

// The types. An Int32 takes two registers, the high word first unless the image swaps them.
const (
	Bool   Type = "bool"
	Uint16 Type = "uint16"
	Int16  Type = "int16"
	Int32  Type = "int32"
)

// Point is one entry of the Modbus map. Its value in Unit is the raw number times Scale.
type Point struct {
	Name        string
	Table       modbus.Table
	Address     int // from zero
	Type        Type
	Scale       float64
	Unit        string
	Description string

	tag wiring.Tag
}

// points is the standard wiring, whose four areas lie in an image in the order of the tables.
var points = func() (all []Point) {
	for _, t := range wiring.Standard().Tags {
		all = append(all, Point{t.Name, modbus.Table(t.Offset / wiring.AreaSize), t.Offset % wiring.AreaSize, Type(t.Type), t.Scale, t.Unit, t.Description, *t})
	}
	return all
}()

// asTag follows the exported fields, which the caller may have changed.
func (p *Point) asTag() *wiring.Tag {
	t := p.tag
	t.Type, t.Offset = wiring.Type(p.Type), int(p.Table)*wiring.AreaSize+p.Address
	return &t
}

// Map lists every point, by table and address. Addresses never change between versions.
func Map() []Point { return slices.Clone(points) }

// LookupPoint finds a point by its name.
func LookupPoint(name string) (Point, bool) {
	i := slices.IndexFunc(points, func(p Point) bool { return p.Name == name })
	if i < 0 {
		return Point{}, false
	}
	return points[i], true
}

// Block returns the part of a table that a controller exchanges on every poll. It starts at
// address 0 and includes spare room, so its size never changes either.
func Block(table modbus.Table) modbus.Span {
	return modbus.Span{Table: table, Count: wiring.Standard().Blocks[table].Count}
}

// InBlock reports whether the point is for a controller, and not for an HMI or a test harness.
func (p *Point) InBlock() bool { return p.Address < Block(p.Table).Count }

// Span returns the addresses that the point takes.
func (p *Point) Span() modbus.Span {
	return modbus.Span{Table: p.Table, Address: p.Address, Count: wiring.Type(p.Type).Words()}
}

// Signal returns the signal that the point shows or sets. Points such as sim_time have none.
func (p *Point) Signal() (sim.Signal, bool) { return p.tag.Signal, p.tag.HasSignal }

// Reference returns the address in the traditional notation, in which holding register 0 is 40001.
func (p *Point) Reference() string {
	prefix := [...]int{modbus.Coils: 0, modbus.DiscreteInputs: 1, modbus.InputRegisters: 3, modbus.HoldingRegisters: 4}
	return fmt.Sprintf("%d%04d", prefix[p.Table], p.Address+1)
}

// Location returns the IEC 61131-3 address of the point, or of its first word, such as %IX100.3.
func (p *Point) Location() string {
	at := wiring.Standard().Blocks[p.Table].At
	at.Index += p.Address
	return at.String()
}
