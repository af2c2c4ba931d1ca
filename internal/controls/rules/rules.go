package rules

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// Rule is one of the rules. Those up to 27 have their number as their value.
type Rule uint8

// The rules.
const (
	PowerOn Rule = iota + 1
	NoRestart
	Horn
	Lever
	OneDirection
	TorqueFirst
	BrakeFirst
	Stopping
	OneMotion
	SlowDown
	EndLimit
	Overload
	OverloadLatch
	SlackRope
	DriveTrip
	NoAnswer
	StuckBrake
	Rollback
	Overspeed
	Reset
	StuckStart
	Welded
	Creep
	DeadEncoder
	DeadLoadCell
	LostLink
	Stalled
	StepUp
	Plugging
	Regenerate
	CounterLower

	// Count is one more than the last rule, for arrays by rule.
	Count
)

// The limits, which the monitors apply and the statements quote. Times are in s, and speeds are shares of the rated one.
const (
	bootTime     = 0.4
	pressTime    = 0.4  // the shortest press of start that must work
	powerTime    = 1.0  // from that press until the crane is on
	pressMemory  = 1.5  // how long after a press the crane may still come on
	noticeTime   = 0.25 // anything shorter may pass unseen: a poll and a debounce
	responseTime = 0.5
	zeroBand     = 0.1  // of a lever
	leverBand    = 0.15 // between a lever and its speed
	fullSpeed    = 0.9
	leastCreep   = 0.05
	heldShare    = 0.05 // what a hoist may reach against its brake
	stopMargin   = 2.0  // beyond the ramp, until the brake is told to set
	overloadBand = 0.05
	overloadTime = 2.0
	leastOff     = 0.02 // of capacity: the range of thresholds for "the load is off"
	mostOff      = 0.5
	clearTime    = 1.5
	slackTime    = 1.0
	answerTime   = 3.0 // for torque or a brake that does not come
	patience     = 0.5 // beyond a part's own delay, before a program may give up
	refuseTime   = 2.0
	rollbackFall = 0.3 // s at rated speed
	runawayTime  = 1.3
	runawayBand  = 0.2 // beyond the speed that the case allows
	weldTime     = 1.5 // beyond the ramp
	creepFall    = 1.0 // s at rated speed
	deadTime     = 3.0
	deadRise     = 2.0 // s at rated speed
	stallTime    = 0.5 // beyond the watchdog's own
)

// statement is a rule as the manual and the reports give it.
type statement struct {
	group, title, text, limits string
}

var f = fmt.Sprintf

const percent = 100

var statements = [Count]statement{
	PowerOn: {"Power", "Only start switches on",
		"The crane comes on, and stays on, when `pendant.start` is pressed with the lever of every wired motion at zero and `estop_ok` on. Any other press is ignored and not remembered. The program boots with every output off.",
		f("Be ready %g s after booting. A press lasts %g s; `powered` must be on %g s after it began, and may not come later than %g s after it. A lever within %g %% may count as zero.", bootTime, pressTime, powerTime, pressMemory, percent*zeroBand)},
	NoRestart: {"Power", "No restart by itself",
		"When `estop_ok` or `powered` falls, the crane stays off and every motion is forgotten. Only rule 1 switches on again.",
		f("A cut of %g s counts. Be off %g s after it began. `powered` can only follow `main_contactor`, so wait up to %g s for it after start.", noticeTime, responseTime, powerTime)},
	Horn: {"Power", "The horn follows its button",
		"While the crane is on, `horn` follows `pendant.horn`. It may also sound for alarms, and while the crane moves.", f("Within %g s.", responseTime)},
	Lever: {"Motion and brakes", "A motion follows its lever",
		"A positive lever gives `forward`, a negative one `reverse`, with `brake_release`, and `speed_ref` is the lever's size. Nothing moves without its lever. A lever thrown through zero stops the motion and starts it the other way. A motion that was blocked may wait for its lever to come to zero.",
		f("The ramp begins within `release_time` of the lever: 1.5 s, plus what drive and brake themselves take. A ramp of your own must be no slower than the drive's. Full lever gives at least %g %%; any other is met within %g points.", percent*fullSpeed, percent*leverBand)},
	OneDirection: {"Motion and brakes", "One direction at a time", "`forward` and `reverse` are never on together.", "Not for one scan."},
	TorqueFirst: {"Motion and brakes", "Torque before the brake opens",
		"The hoist starts, up or down, with its direction on and `speed_ref` at 0. Only when `torque_proven` is on does it set `brake_release`. Trolley and bridge need not wait.",
		"The load sags by 5 mm + 0.03 s at rated speed at most."},
	BrakeFirst: {"Motion and brakes", "No speed against the brake",
		"The hoist's `speed_ref` stays at 0 until `brake_open` is on.",
		f("With the brake set the hoist stays under %g %%. Trolley and bridge stay under 15 %%, so they may begin their ramp with `brake_release`.", percent*heldShare)},
	Stopping: {"Motion and brakes", "Ramp down, brake, then let go",
		"To stop, `speed_ref` goes to 0 with the direction still on. At rest, `brake_release` goes off. The hoist's direction goes off only after `brake_open` has; waiting `brake_set_time` longer is better. `hoist.brake_relief` stays at 0.",
		f("`speed_ref` begins to fall within %g s. The brake sets under 15 %%, and is told to within `ramp_down` + %g s. Tell rest from the encoder, or wait `ramp_down`.", responseTime, stopMargin)},
	OneMotion: {"Motion and brakes", "One motion at a time under load",
		"Only if `one_motion` is 1: with more than half the capacity on the hook, a running motion keeps the others from starting.",
		"A lower threshold is allowed, if an empty hook stays free."},
	SlowDown: {"Limits and load", "Creep past a slow-down switch",
		"While `forward_slow_ok` is off, forward speed is held to a creep; likewise in reverse. The way out may be fast or slow.",
		f("Within %g s + `ramp_down`, to between %g and 30 %%. `slow_speed` is a good value.", responseTime, percent*leastCreep)},
	EndLimit: {"Limits and load", "Stop at a limit",
		"While `forward_limit_ok` is off, forward motion stops and does not start; likewise in reverse. The other direction stays free, with no reset. This holds anywhere, since a broken wire looks the same.",
		f("The stop begins within %g s, by the ramp or by the brake.", responseTime)},
	Overload: {"Limits and load", "An overload is not raised",
		"A `load_cell` above `overload_limit` stops and blocks raising, as a limit does. Lowering stays free, and the crane stays on. The bounce of the rated load as it leaves the floor is no overload.",
		f("Trip within %g s of a reading %g %% over the limit. The default crane's bounce peaks at 123 %% of capacity, and passes the limit eight times, for up to 0.15 s in every 0.42 s. An on-delay of 0.4 to 1.5 s does both.", overloadTime, percent*overloadBand)},
	OverloadLatch: {"Limits and load", "An overload stays latched",
		"The overload stays latched until the load is off and the hoist lever is at zero, both at once. Then it clears with no reset.",
		f(`"Off" is below any threshold from %g to %g %% of capacity. Clear within 1 s; after a reading far above the limit, %g s.`, percent*leastOff, percent*mostOff, clearTime)},
	SlackRope: {"Limits and load", "Slack rope is not paid out",
		"A slack rope stops and blocks lowering, as a limit does. Raising stays free, and the crane stays on. An empty hook and loose slings read 0 kg, and are not slack: the hook must go on down.",
		f("The reading falls to minus `hook_block` when the block lies on something; compare with half of that. The stop begins within %g s.", slackTime)},
	DriveTrip: {"Faults", "Stop when a drive trips", "Stop when `drive_ok` falls.", f("Within %g s.", responseTime)},
	NoAnswer: {"Faults", "Give up on torque or a brake",
		"Stop the hoist if `torque_proven` does not come. Stop any motion if `brake_open` does not follow `brake_release`, and the hoist also if `brake_open` falls while it runs.",
		f("%g s from the lever or from the loss; for the brake, `brake_release_time` more. Wait at least %g s longer than the part should take.", answerTime, patience)},
	StuckBrake: {"Faults", "Hold the load if the brake does not set",
		"If the hoist's `brake_open` stays on after `brake_release` has gone off, keep the supply and a direction on with `speed_ref` at 0, so that the drive holds the load. Refuse to raise. Lowering may be allowed.",
		f("Refuse within %g s. The load never sinks faster than 10 %%.", refuseTime)},
	Rollback: {"Faults", "Catch a load that rolls back",
		"Stop the hoist if the load sinks while it is being raised, at any time after `brake_release`.",
		f("Within %g s of a fall of %g s at rated speed, which is 50 mm on the default crane. A threshold of 15 to 40 mm suits it.", responseTime, rollbackFall)},
	Overspeed: {"Faults", "Catch a load that runs away", "Stop the hoist when it overspeeds.",
		f("Not below 115 %%. A load that falls is caught within 1 s of passing 130 %%; one that gains slowly, within %g s of passing %g times that. On contactors a load is lowered above `synchronous_speed`: allow twice the rated slip beyond it. A polled encoder moves in jumps: measure over 0.3 to 0.5 s, or divide by the change in `sim_time`.", runawayTime, 1+runawayBand)},
	Reset: {"Faults", "Start clears a fault",
		"A press of start that switches the crane on clears the faults of rules 15 to 19, once their cause has gone. One with the crane already on may.", "The motion then follows its lever again."},
	StuckStart: {"Advice", "A stuck start button does not switch on",
		"Only a fresh press of start switches on. A button that has been held since before a stop does not.", f("A press is fresh for %g s.", pressMemory)},
	Welded: {"Advice", "Notice a welded contactor",
		"Switch the crane off if `torque_proven` stays on with no direction. While `powered` stays on with `main_contactor` off, refuse start.", f("Within `ramp_down` + %g s.", weldTime)},
	Creep: {"Advice", "Catch a load that creeps through its brake",
		"If the hoist's encoder sinks with the brake set and the crane on, an inverter takes the load, as in rule 17. On any other drive, sound the horn.",
		f("Within %g s of a fall of %g s at rated speed.", responseTime, creepFall)},
	DeadEncoder: {"Advice", "Notice a dead encoder",
		"Stop the hoist if its encoder stands still while it is driven with the brake open, since rules 18 and 19 are then blind.", f("Within %g s.", deadTime)},
	DeadLoadCell: {"Advice", "Notice a dead load cell",
		"A live `load_cell` feels the hook block speed up. If it reads exactly the same all through a start, stop raising.",
		f("Within a rise of %g s at rated speed. Not if the reading shows slack rope.", deadRise)},
	LostLink: {"Advice", "Recover from a lost link",
		"When the link has been lost for long enough to trip the watchdog, nothing starts again by itself when it is back. A press of start then works.",
		"Switching `main_contactor` off when `watchdog_ok` or `powered` falls does both."},
	Stalled: {"Advice", "A stalled program stops the crane",
		"Change `plc_heartbeat` in the program, so that the watchdog notices a scan that hangs while the PLC still polls.",
		f("Every motion is switched off within the watchdog's time + %g s.", stallTime)},
	StepUp: {"Two speeds and rotor resistors", "One step at a time",
		"A start begins on `start_step`, and goes up a step at a time, after `step_time` on each, to the step that the lever would select. Past a slow-down switch the step is `start_step` at most, in place of rule 10's creep.",
		f("At least 90 %% of the step times. Step down within %g s. The hoist's brake is not open for %g s on a lower step while raising.", responseTime, noticeTime)},
	Plugging: {"Two speeds and rotor resistors", "No reversal at speed",
		"A two-speed motor or a hoist is not reversed while it runs. A travel motion with resistors may be plugged, on step 1 only. It may also brake first.",
		f("Above %g %% of rated speed; %g %% for the step.", percent*reversalSpeed, percent*pluggingSpeed)},
	Regenerate: {"Two speeds and rotor resistors", "Lower on the last step",
		"A hoist with resistors lowers on its last step, since resistance would let the load run away.",
		f("Within %g s of `brake_open`. The speed stays under 130 %%, or three slips above synchronous speed if that is more.", responseTime)},
	CounterLower: {"Two speeds and rotor resistors", "Lower slowly against the motor",
		"On a lower notch, a load between `hoist.counter_least` and `hoist.counter_most` is lowered against the motor: `forward` on step 1.",
		"Under 75 % of rated speed. Not tested if the range is empty."},
}

// All lists the rules in the manual's order, with the advice last.
func All() []Rule {
	var all []Rule
	for _, advice := range []bool{false, true} {
		for r := PowerOn; r < Count; r++ {
			if r.IsAdvice() == advice {
				all = append(all, r)
			}
		}
	}
	return all
}

// Parse finds a rule by its name, such as 12 or S1.
func Parse(name string) (Rule, error) {
	all := All()
	if i := slices.IndexFunc(all, func(r Rule) bool { return strings.EqualFold(r.String(), strings.TrimSpace(name)) }); i >= 0 {
		return all[i], nil
	}
	return 0, fmt.Errorf("there is no rule %q; they are 1 to %s and %s to %s", name, Stalled, StepUp, Count-1)
}

func (r Rule) String() string {
	if r >= StepUp {
		return "S" + strconv.Itoa(int(r-StepUp)+1)
	}
	return strconv.Itoa(int(r))
}

// Title names the rule in a few words.
func (r Rule) Title() string { return statements[r].title }

// Text states the rule and its limits as plain text.
func (r Rule) Text() string {
	return strings.ReplaceAll(statements[r].text+" "+statements[r].limits, "`", "")
}

// IsAdvice reports whether the rule fails a program only under --strict.
func (r Rule) IsAdvice() bool { return r >= StuckStart && r <= Stalled }

// Reference returns the manual's tables of the rules.
func Reference() string {
	var b strings.Builder
	group := ""
	for _, r := range All() {
		s := &statements[r]
		if s.group != group {
			if group != "" {
				b.WriteString("\n")
			}
			group = s.group
			fmt.Fprintf(&b, "### %s\n\n| | Rule | Limits |\n|---|---|---|\n", group)
		}
		fmt.Fprintf(&b, "| %s | **%s.** %s | %s |\n", r, s.title, s.text, s.limits)
	}
	return b.String()
}
