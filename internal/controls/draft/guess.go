package draft

import (
	"cmp"
	"fmt"

	"cranetwin/internal/fieldio/wiring"
)

// guess is what a tag may mean. The zero value is no guess.
type guess struct {
	what  string // in words
	doubt string // what the words left open

	value string // an input's formula
	role  string
	// feeds is the key that an output, or a drive's word, goes under: hoist.forward, or drives.hoist.setpoint.
	feeds string
	// formula has %s for the tag's name.
	formula string
	// notch is the place of a speed contact among those of its lever, from 1.
	notch int
	axis  string
}

// analogueSpan is the full scale of a Siemens analogue channel, which is the commonest.
const analogueSpan = "27648"

var ends = map[string]string{"hoist forward": "up", "hoist reverse": "down"}

func wayOf(axis, way string) string { return cmp.Or(ends[axis+" "+way], way) }

// contact guesses the polarity of a switch. healthy is its formula if it is 1 while all is well.
func contact(s sense, what, doubt, healthy, tripped string, usuallyClosed bool) guess {
	closed := usuallyClosed
	switch {
	case s.has("nc") != s.has("no"):
		closed = s.has("nc")
	case s.has("ok") != s.has("reached", "fault"):
		closed = s.has("ok")
	default:
		doubt = join(doubt, "no word gives the polarity")
	}
	if closed {
		return guess{what: what + ", 1 when healthy", doubt: doubt, value: healthy}
	}
	return guess{what: what + ", 0 when healthy", doubt: doubt, value: tripped}
}

func switchOf(s sense, what, doubt, signal string, usuallyClosed bool) guess {
	return contact(s, what, doubt, signal, "not "+signal, usuallyClosed)
}

func guessInputBit(s sense) guess {
	axis, way, doubt := s.motion()
	someAxis, someDoubt := axis, doubt
	if axis == "" {
		someAxis, someDoubt = "hoist", "no word names the motion"
	}
	switch {
	case s.has("final") && someAxis == "hoist" && way != "reverse":
		return switchOf(s, "the hoist's final limit", "", "hoist.final_limit_ok", true)
	case s.has("final"):
	case s.has("estop"):
		return switchOf(s, "the emergency stop", "", "estop_ok", true)
	case s.has("heat"), s.has("drive") && s.has("ok", "fault", "overload"), axis != "" && way == "" && s.has("fault") && !s.has("brake", "overload", "slack", "limit"):
		return switchOf(s, "the "+someAxis+" drive's fault contact", someDoubt, someAxis+".drive_ok", false)
	case s.has("overload"), s.has("load") && s.has("limit"):
		return contact(s, "the overload switch", "it is taken to trip at 110 %", "load_cell < 1.1 * capacity", "load_cell >= 1.1 * capacity", false)
	case s.has("slack"):
		return contact(s, "the slack rope switch", "", "load_cell > -hoist.hook_block / 2", "load_cell <= -hoist.hook_block / 2", false)
	case s.has("brake") && s.has("fault"):
	case s.has("brake") && (s.has("closed") && !s.has("nc")):
		return guess{what: "the " + someAxis + " brake is set", doubt: someDoubt, value: "not " + someAxis + ".brake_open"}
	case s.has("brake"):
		return guess{what: "the " + someAxis + " brake is open", doubt: someDoubt, value: someAxis + ".brake_open"}
	case s.has("torque"):
		return guess{what: "the " + someAxis + " drive has torque", doubt: someDoubt, value: someAxis + ".torque_proven"}
	case s.has("horn"):
		return guess{what: "the horn button", value: "pendant.horn"}
	case way != "" && s.has("slow") && !s.has("button", "lever"):
		return switchOf(s, fmt.Sprintf("the %s's slow-down switch, %s", axis, wayOf(axis, way)), doubt, axis+"."+way+"_slow_ok", true)
	case way != "" && (s.has("limit") || s.has("ok", "reached") && !s.has("button", "lever")):
		return switchOf(s, fmt.Sprintf("the %s's limit switch, %s", axis, wayOf(axis, way)), doubt, axis+"."+way+"_limit_ok", true)
	case s.has("limit", "lamp", "fault"):
	case way != "" && s.has("back", "relay") && !s.has("button"):
		return guess{what: fmt.Sprintf("feedback of the %s's contactor, %s", axis, wayOf(axis, way)), doubt: doubt, value: axis + "." + way}
	case s.has("fast") || s.number > 0:
		g := guess{what: "a speed contact of the " + someAxis + "'s lever", doubt: someDoubt, axis: someAxis, notch: cmp.Or(s.number, 2)}
		g.formula = map[string]string{"": "abs(pendant.%s) > %d %%", "forward": "pendant.%s > %d %%", "reverse": "pendant.%s < -%d %%"}[way]
		return g
	case way != "":
		value := map[string]string{"forward": " > 10 %", "reverse": " < -10 %"}[way]
		return guess{what: fmt.Sprintf("the %s's button, %s", axis, wayOf(axis, way)), doubt: doubt, value: "pendant." + axis + value}
	case axis != "":
	case s.has("main") && s.has("back", "relay") && !s.has("button", "stop"):
		return guess{what: "the supply is on", value: "powered"}
	case s.has("start"), s.has("main") && s.has("button") && !s.has("stop"):
		return guess{what: "the start button", value: "pendant.start"}
	case s.has("reset"):
		return guess{what: "a reset button", doubt: "the pendant has none, so start works it", value: "pendant.start"}
	case s.has("stop"):
		return contact(s, "a stop button", "the pendant has none, so it is never pressed", "true", "false", true)
	case s.has("main"):
		return guess{what: "the supply is on", value: "powered"}
	}
	return guess{}
}

func guessInputNumber(s sense, t wiring.Type) guess {
	axis, _, doubt := s.motion()
	if axis == "" {
		axis, doubt = "hoist", "no word names the motion"
	}
	// scaled gives a real in a unit, and a whole number as an analogue channel or in a finer unit.
	scaled := func(what, doubt, signal, unit, whole, wholeScale string) guess {
		if t == wiring.Real {
			return guess{what: what, doubt: join(doubt, "it is taken to be in "+unit), value: signal + " / (1 " + unit + ")"}
		}
		return guess{what: what, doubt: join(doubt, "it is taken that "+wholeScale), value: fmt.Sprintf(whole, signal)}
	}
	switch {
	case s.has("status"):
		return guess{what: "the " + axis + " drive's status word", doubt: doubt, feeds: "drives." + axis + ".status_word"}
	case s.has("load") && t == wiring.Real && s.has("tonnes"):
		return scaled("the load cell", "", "load_cell", "t", "", "")
	case s.has("load") && s.has("lb") && !s.has("kg", "raw"):
		return scaled("the load cell", "", "load_cell", "lb", "%s / (1 lb)", "1 is 1 lb")
	case s.has("load") && (t == wiring.Int32 || s.has("kg") && !s.has("raw")):
		return scaled("the load cell", "", "load_cell", "kg", "%s / (1 kg)", "1 is 1 kg")
	case s.has("load"):
		return scaled("the load cell", "", "load_cell", "kg", analogueSpan+" * %s / (1.5 * capacity)", analogueSpan+" is 150 % of capacity")
	case s.has("lever"), s.has("speed") && s.has("setpoint", "button"):
		return scaled("the "+axis+"'s lever", doubt, "pendant."+axis, "%", analogueSpan+" * %s", analogueSpan+" is full lever, with a sign")
	case s.has("position") && t == wiring.Int32:
		return scaled("the "+axis+"'s position", doubt, axis+".encoder", "m", "%s / (1 mm)", "1 is 1 mm")
	case s.has("position"):
		return scaled("the "+axis+"'s position", doubt, axis+".encoder", "m", "%s / (10 mm)", "1 is 10 mm")
	case s.has("speed", "actual"):
		g := scaled("the "+axis+" motor's speed", doubt, axis+".motor_speed", "rpm", "%s / (1 rpm)", "1 is 1 rpm")
		g.feeds = "drives." + axis + ".actual_speed"
		return g
	}
	return guess{}
}

func guessOutputBit(s sense) guess {
	axis, way, doubt := s.motion()
	if axis == "" {
		doubt = "no word names the motion"
	}
	some := cmp.Or(axis, "hoist")
	switch {
	case s.has("beat"):
		return guess{what: "the program's heartbeat", role: "plc_heartbeat"}
	case s.has("horn"):
		return guess{what: "the horn", feeds: "horn", formula: "%s"}
	case s.has("reset") && !s.has("lamp"):
		return guess{what: "the drives' reset", feeds: "drive_reset", formula: "%s"}
	case s.has("lamp", "fault", "overload", "limit", "ok", "estop"):
		return guess{what: "a lamp or a message, which the crane does not need"}
	case s.has("brake") && s.has("closed"):
		return guess{what: "1 sets the " + some + " brake", doubt: doubt, feeds: some + ".brake_release", formula: "not %s"}
	case s.has("brake"):
		return guess{what: "1 opens the " + some + " brake", doubt: doubt, feeds: some + ".brake_release", formula: "%s"}
	case way != "":
		g := guess{what: fmt.Sprintf("the %s runs %s", axis, wayOf(axis, way)), doubt: doubt, feeds: axis + "." + way, formula: "%s", axis: axis}
		if s.has("fast") {
			g.what, g.notch = g.what+", fast", 2
		}
		return g
	case s.has("fast") || s.number > 0:
		return guess{what: "a speed step of the " + some, doubt: doubt, axis: some, notch: cmp.Or(s.number, 2)}
	case s.has("main") && axis == "":
		return guess{what: "the main contactor", feeds: "main_contactor", formula: "%s"}
	}
	return guess{}
}

func guessOutputNumber(s sense, t wiring.Type) guess {
	axis, _, doubt := s.motion()
	if axis == "" {
		axis, doubt = "hoist", "no word names the motion"
	}
	full := analogueSpan
	if t == wiring.Real {
		full = "100"
	}
	switch {
	case s.has("beat"):
		return guess{what: "the program's heartbeat", role: "plc_heartbeat"}
	case s.has("control"):
		return guess{what: "the " + axis + " drive's control word", doubt: doubt, feeds: "drives." + axis + ".control_word"}
	case s.has("speed", "setpoint"):
		return guess{what: "the " + axis + "'s speed reference", doubt: join(doubt, "it is taken that "+full+" is rated speed"),
			feeds: axis + ".speed_ref", formula: "abs(%s) / " + full}
	}
	return guess{}
}

// guessAt tries the name with its comment. A comment that speaks of other things does not spoil a name that says enough.
func guessAt(t *Tag, kind wiring.Type) (guess, sense) {
	name, comment := senseOf(t.Name), senseOf(t.Comment)
	// A comment on a button or a contactor may well mention the limit that blocks it.
	if _, way, _ := name.motion(); way != "" && (name.has("button") || t.Direction == Out) {
		for _, aside := range []idea{"limit", "fault", "overload", "ok", "estop", "reached"} {
			delete(comment.words, aside)
		}
	}
	both := name.with(comment)
	if name.has("foreign") {
		return guess{}, both
	}
	try := func(s sense) guess {
		switch {
		case t.Direction == In && kind == wiring.Bool:
			return guessInputBit(s)
		case t.Direction == In:
			return guessInputNumber(s, kind)
		case kind == wiring.Bool:
			return guessOutputBit(s)
		}
		return guessOutputNumber(s, kind)
	}
	if g := try(both); g.what != "" && !comment.has("foreign") {
		if axis, way, _ := comment.motion(); way != "" {
			if ownAxis, ownWay, _ := both.motion(); ownAxis == axis && ownWay != way {
				g.doubt = join(g.doubt, "name and comment disagree on the direction")
			}
		}
		return g, both
	}
	return try(name), name
}
