package plc

import (
	"cmp"
	"slices"
	"strings"

	"cranetwin/plc/modbus"
)

// PLC programs are written against these addresses. A new point takes a spare one; none ever moves.

var blockSizes = [...]int{modbus.Coils: 32, modbus.DiscreteInputs: 64, modbus.HoldingRegisters: 16, modbus.InputRegisters: 56}

var axisNames = [...]string{"hoist", "trolley", "bridge"}

var points = func() []Point {
	all := slices.Concat(coils(), discreteInputs(), holdingRegisters(), controllerRegisters(), trueStateRegisters())
	slices.SortFunc(all, func(a, b Point) int { return cmp.Or(cmp.Compare(a.Table, b.Table), a.Address-b.Address) })
	return all
}()

// row lays signals of one type side by side from an address.
func row(table modbus.Table, address int, typ Type, scale float64, names ...string) []Point {
	list := make([]Point, len(names))
	for i, name := range names {
		list[i] = signalPoint(table, address, name, typ, scale)
		address = list[i].Span().End()
	}
	return list
}

func perAxis(signal string) []string {
	return []string{axisNames[0] + "." + signal, axisNames[1] + "." + signal, axisNames[2] + "." + signal}
}

// forHMI renames pendant points, since the signals' own names belong to the controller's inputs.
func forHMI(list []Point) []Point {
	for i, p := range list {
		list[i].Name = "hmi." + strings.TrimPrefix(p.Name, "pendant.")
		list[i].Description = "Works " + p.Name + " from an HMI"
	}
	return list
}

func coils() []Point {
	const table = modbus.Coils
	list := row(table, 0, Bool, 1, "main_contactor", "horn", "drive_reset")
	for i, axis := range axisNames {
		list = append(list, row(table, 8+8*i, Bool, 1, axis+".forward", axis+".reverse", axis+".brake_release")...)
	}
	return append(list, forHMI(row(table, 64, Bool, 1, "pendant.start", "pendant.estop", "pendant.horn", "pendant.hook", "pendant.bypass"))...)
}

func discreteInputs() []Point {
	const table = modbus.DiscreteInputs
	flag := func(address int, name, description string) Point {
		return newPoint(table, address, name, Bool, 1, "", description)
	}
	list := append(row(table, 0, Bool, 1, "powered", "estop_ok", "hoist.final_limit_ok", "pendant.start", "pendant.estop", "pendant.horn"),
		flag(8, "watchdog_ok", "0 after a watchdog trip, until the PLC has written main_contactor off"),
		flag(9, "test_reset", "1 between two acceptance cases: switch everything off and clear every latch"),
		flag(10, "lockstep", "1 if time advances only when step is written"),
		flag(11, "one_motion", "Nameplate: only one motion at a time is allowed under load"))
	for i, axis := range axisNames {
		list = append(list, row(table, 16+16*i, Bool, 1, axis+".forward_limit_ok", axis+".reverse_limit_ok",
			axis+".forward_slow_ok", axis+".reverse_slow_ok", axis+".brake_open", axis+".drive_ok", axis+".torque_proven")...)
		list = append(list, flag(23+16*i, axis+".inverter", "Nameplate: 1 for an inverter drive, 0 for contactors"))
	}
	return append(list, row(table, 64, Bool, 1, "pendant.hook", "pendant.bypass",
		"rigging.slung", "rigging.in_reach", "load.grounded", "hoist.two_blocked", "hoist.rope_broken")...)
}

func holdingRegisters() []Point {
	const table = modbus.HoldingRegisters
	return append(slices.Concat(
		row(table, 0, Uint16, 0.01, append(perAxis("speed_ref"), "hoist.brake_relief")...),
		forHMI(row(table, 32, Int16, 0.01, "pendant.hoist", "pendant.trolley", "pendant.bridge"))),
		newPoint(table, 4, "plc_heartbeat", Uint16, 1, "", "Optional. Once it has changed, it must keep changing within the watchdog time"),
		newPoint(table, 100, "step", Uint16, 1, "ms", "In lockstep, writing N advances N ms before the reply"))
}

func controllerRegisters() []Point {
	const table = modbus.InputRegisters
	list := append(slices.Concat(
		row(table, 6, Int32, 0.1, "load_cell"),
		row(table, 8, Int32, 0.0001, perAxis("encoder")...),
		row(table, 14, Int16, 0.01, "pendant.hoist", "pendant.trolley", "pendant.bridge")),
		newPoint(table, 0, "twin_heartbeat", Uint16, 1, "", "Counts while simulated time advances, and wraps; stands still in a pause"),
		newPoint(table, 2, "sim_time", Int32, 0.001, "s", "Simulated time; wraps after 24 days"),
		newPoint(table, 4, "word_order_probe", Int32, 1, "", "Always 0x12345678 (305419896) when the word order is right"),
		newPoint(table, 24, "capacity", Int32, 0.1, "kg", "Nameplate: the rated load"),
		newPoint(table, 26, "overload_limit", Int32, 0.1, "kg", "Nameplate: the load above which raising must be blocked"),
		newPoint(table, 28, "hook_block", Int32, 0.1, "kg", "Nameplate: the mass that is tared off the load cell"),
		newPoint(table, 30, "sheave_height", Uint16, 0.01, "m", "Nameplate: the height the rope hangs from; less hoist.encoder, its length"),
		newPoint(table, 31, "slow_speed", Uint16, 0.01, "%", "Nameplate: the speed allowed beyond a slow-down switch"))
	for i, axis := range axisNames {
		at := 32 + 5*i
		list = append(list,
			newPoint(table, at, axis+".rated_speed", Uint16, 0.0001, "m/s", "Nameplate: the speed at a speed_ref of 100 %"),
			newPoint(table, at+1, axis+".ramp_up", Uint16, 0.001, "s", "Nameplate: the inverter's time from zero to rated speed"),
			newPoint(table, at+2, axis+".ramp_down", Uint16, 0.001, "s", "Nameplate: the inverter's time from rated speed to zero"),
			newPoint(table, at+3, axis+".brake_set_time", Uint16, 0.001, "s", "Nameplate: the time from the end of brake_release to full brake torque"),
			newPoint(table, at+4, axis+".brake_release_time", Uint16, 0.001, "s", "Nameplate: the time from brake_release to an open brake"),
			newPoint(table, 47+i, axis+".synchronous_speed", Uint16, 0.0001, "m/s", "Nameplate: the speed with no slip; on contactors a load is lowered faster than this"))
	}
	return list
}

// trueStateRegisters show what no sensor fault can falsify. They end below 125, so that one request
// reads the whole table. What grows with the crane's size is 32 bits wide.
func trueStateRegisters() []Point {
	const table = modbus.InputRegisters
	return append(slices.Concat(
		row(table, 56, Int32, 0.0001, perAxis("position")...),
		row(table, 62, Int32, 0.00001, perAxis("speed")...),
		row(table, 68, Int32, 0.0001, "hook.x", "hook.y", "hook.z", "load.x", "load.y", "load.z"),
		row(table, 80, Int32, 0.001, append(perAxis("motor_torque"), perAxis("brake_torque")...)...),
		row(table, 92, Int32, 0.001, perAxis("motor_current")...),
		row(table, 98, Int32, 0.1, "hoist.drum_torque", "hoist.rope_force", "hoist.rope_tension"),
		row(table, 104, Int32, 0.000001, "girder.deflection"),
		row(table, 106, Int32, 0.1, "energy.residual"),
		row(table, 108, Int16, 0.01, "sway.x", "sway.y"),
		row(table, 110, Int16, 1, perAxis("motor_speed")...),
		row(table, 113, Int16, 0.1, append(perAxis("brake_temperature"), perAxis("motor_temperature")...)...),
		row(table, 122, Int32, 0.1, "load.mass")),
		newPoint(table, 120, "late_ticks", Int32, 1, "", "Ticks that ran more than 10 ms behind the wall clock"))
}
