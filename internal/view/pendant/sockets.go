package pendant

import (
	"slices"

	"github.com/hajimehoshi/ebiten/v2"
)

// A device is plugged in now. Ebiten gives a free id to whatever comes next.
type device struct {
	id    ebiten.GamepadID
	model string
	Pad
}

// sockets give each device its number, which it keeps whatever else is unplugged.
type sockets []socket

type socket struct {
	id    ebiten.GamepadID
	model string
	empty bool
}

// Pads returns the devices by their numbers. One that is unplugged has no controls.
func (p *Pendant) Pads() []Pad {
	var devices []device
	for _, id := range ebiten.AppendGamepadIDs(nil) {
		devices = append(devices, device{id, ebiten.GamepadSDLID(id) + ebiten.GamepadName(id), readPad(id)})
	}
	return p.sockets.number(devices)
}

func (s *sockets) number(devices []device) []Pad {
	for i, was := range *s {
		(*s)[i].empty = was.empty || !slices.ContainsFunc(devices, func(d device) bool { return d.id == was.id && d.model == was.model })
	}
	pads := make([]Pad, len(*s)+len(devices))
	for _, d := range devices {
		pads[s.seat(d)] = d.Pad
	}
	return pads[:len(*s)]
}

// seat returns a device's socket: its own, or else one that its model has left, or else a new one.
// Where only one device has ever been, any other may take its place.
func (s *sockets) seat(d device) int {
	taken := socket{id: d.id, model: d.model}
	i := slices.Index(*s, taken)
	if i < 0 {
		i = slices.IndexFunc(*s, func(was socket) bool { return was.empty && (was.model == d.model || len(*s) == 1) })
	}
	if i < 0 {
		i, *s = len(*s), append(*s, taken)
	}
	(*s)[i] = taken
	return i
}

// devicesNeeded is the highest number of a device that works a motion. With fewer, each may have another's number.
func (b *Bindings) devicesNeeded() (n int) {
	for a := range Fast {
		n = max(n, b[a].Control.Device)
	}
	return n
}

// AwaitsDevice reports whether the sticks work no motion, because one of them has not been plugged in yet.
func (p *Pendant) AwaitsDevice() bool { return p.awaiting }
