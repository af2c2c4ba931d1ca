package estimate

import (
	"slices"
	"strconv"

	"cranetwin/internal/report"
	"cranetwin/model"
)

// Overview sets out the main sizes of each motion, with a star on those that are assumed.
func Overview(crane *model.Crane, system report.Units) report.Table {
	table := report.Table{Header: []string{"Motion", "Speed", "Motor", "Drive", "Gear ratio", "Brake", "Drum or wheel"}}
	assumed, written := crane.Assumed(), crane.AsWritten()
	for _, a := range model.Axes() {
		t, at := written.Train(a), a.String()+"."
		mark := func(text, key string) string {
			if slices.Contains(assumed, at+key) {
				return text + " *"
			}
			return text + "  "
		}
		show := func(v float64, unit string) string { return report.Quantity(v, system.Of(unit), 3) }
		speed := show(crane.RatedSpeed(a), "m/min") + "  "
		if crane.Source().Get("design."+at+"speed") == nil {
			speed = mark(show(crane.RatedSpeed(a), "m/min"), "gears")
		}
		diameter := mark(show(crane.Hoist.DrumDiameter, "mm"), "drum_diameter")
		if a != model.Hoist {
			diameter = mark(show(crane.Carriage(a).WheelDiameter, "mm"), "wheel_diameter")
		}
		each := ""
		if t.Motors > 1 {
			each = strconv.Itoa(t.Motors) + " x "
		}
		table.Add(a.String(), speed, mark(each+show(t.Motor.Power, "kW"), "motor.power"), mark(string(t.Drive.Type), "drive.type"),
			mark(show(t.Ratio(), ""), "gears"), mark(each+show(t.Brake.Torque, "Nm"), "brake.torque"), diameter)
	}
	return table
}
