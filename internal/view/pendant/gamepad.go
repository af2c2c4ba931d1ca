package pendant

import (
	"math"

	"github.com/hajimehoshi/ebiten/v2"
)

// deadZone is the share of a stick's travel that counts as its centre.
const deadZone = 0.15

// A Pad is the state of one gamepad or joystick.
type Pad struct {
	Axes    []float64 // -1..1
	Buttons []float64 // 0..1
}

func readPad(id ebiten.GamepadID) (pad Pad) {
	if ebiten.IsStandardGamepadLayoutAvailable(id) {
		for a := range ebiten.StandardGamepadAxisMax + 1 {
			pad.Axes = append(pad.Axes, ebiten.StandardGamepadAxisValue(id, a))
		}
		for b := range ebiten.StandardGamepadButtonMax + 1 {
			pad.Buttons = append(pad.Buttons, ebiten.StandardGamepadButtonValue(id, b))
		}
		return pad
	}
	for a := range ebiten.GamepadAxisCount(id) {
		pad.Axes = append(pad.Axes, ebiten.GamepadAxisValue(id, a))
	}
	pad.Buttons = make([]float64, ebiten.GamepadButtonCount(id))
	for b := range pad.Buttons {
		if ebiten.IsGamepadButtonPressed(id, ebiten.GamepadButton(b)) {
			pad.Buttons[b] = 1
		}
	}
	return pad
}

// travel returns how far a control is moved beyond the dead zone, from 0 to 1, and whether it exists.
func (c Control) travel(pads []Pad) (float64, bool) {
	if c.Device < 1 || c.Device > len(pads) {
		return 0, false
	}
	values, sign := pads[c.Device-1].Buttons, 1.0
	if c.Direction != 0 {
		values, sign = pads[c.Device-1].Axes, float64(c.Direction)
	}
	if c.Index >= len(values) {
		return 0, false
	}
	// Whole percents keep a trembling hand from filling a recording.
	return math.Round(100*min(max((sign*values[c.Index]-deadZone)/(1-deadZone), 0), 1)) / 100, true
}

// Moved returns a control that is now well pressed and was at rest before, for rebinding.
func Moved(before, now []Pad) (Control, bool) {
	for device, pad := range now {
		for index := range max(len(pad.Axes), len(pad.Buttons)) {
			for direction := -1; direction <= 1; direction++ {
				c := Control{device + 1, index, direction}
				was, existed := c.travel(before)
				if is, _ := c.travel(now); existed && was < 0.2 && is > 0.6 {
					return c, true
				}
			}
		}
	}
	return Control{}, false
}
