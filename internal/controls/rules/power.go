package rules

import (
	"math"

	"cranetwin/model"
	"cranetwin/sim"
)

// power follows the start button and the supply.
type power struct {
	pressed, letGo timer
	zero           timer // every lever has been exactly at zero
	clear          timer // nothing has kept the crane off
	sinceValid     timer // a press that may count
	on, off        timer
	offFor         float64 // how long the crane was last off
	onFor          float64 // and on
	cutAt          float64 // when a cut began that needs a new start, or -1
	cutByLink      bool
	estop          timer
	unasked        timer // powered, with main_contactor off
	missing        timer // main_contactor, with no power
	welded         bool  // the main contactor has been seen to stay in

	press struct { // the last one
		clean       bool // it must work, as far as it has gone
		began, upTo float64
	}
	horn, lonelyHorn timer
}

func newPower(on bool) power {
	p := power{sinceValid: ages, off: ages, cutAt: -1, letGo: ages, zero: ages, clear: ages}
	if on {
		p.sinceValid = 0
	}
	return p
}

var (
	supplyLoss, voltageDip = mustFault("supply_loss"), mustFault("voltage_dip")
	drumOverspeed          = sim.MustLookup("hoist.drum_overspeed")
)

func mustFault(name string) sim.Fault {
	fault, err := sim.LookupFault(name)
	if err != nil {
		panic(err)
	}
	return fault
}

func (w *Watch) watchPower() {
	p, in := &w.power, &w.in
	var furthest, furthestDriven float64 // a lever that can move nothing need not keep the crane off, though it may
	for i, lever := range in.Lever {
		if furthest = max(furthest, math.Abs(lever)); w.spec.axes[i].driven {
			furthestDriven = max(furthestDriven, math.Abs(lever))
		}
	}
	stopped := in.Estop || !in.EstopOK
	barred := stopped || !in.FinalLimitOK || w.link.since == 0 || w.state.Injected(supplyLoss) || w.state.Injected(voltageDip) || w.state.Get(drumOverspeed) != 0
	p.clear.run(!barred)
	p.zero.run(furthest == 0)
	p.unasked.run(in.Powered && !w.out.MainContactor)
	p.missing.run(w.out.MainContactor && !in.Powered)

	w.followPress()
	valid := in.Start && furthestDriven <= w.spec.zero && !stopped
	if p.sinceValid.run(!valid); p.estop.run(stopped) >= noticeTime {
		p.sinceValid = ages
	}
	wasOn := p.on > 0
	switch {
	case in.Powered && !wasOn:
		p.offFor = float64(p.off)
		w.cameOn()
	case !in.Powered && wasOn:
		p.onFor = float64(p.on)
		if float64(p.clear) > responseTime && w.doubts.held == 0 && p.cutAt < 0 && (p.onFor > responseTime || p.sinceValid > 0) && w.link.since > 1 {
			w.breach(PowerOn, nil, 0, "the crane switched off, although nothing was wrong", "main_contactor", "powered", "estop_ok")
		}
	}
	p.on.run(in.Powered)
	p.off.run(!in.Powered)
	w.watchRestart(valid)
	w.watchMainContactor()
	w.watchHorn()
}

// cameOn judges a crane that has just come on.
func (w *Watch) cameOn() {
	p := &w.power
	switch {
	case float64(p.pressed) > pressMemory+w.spec.hold+responseTime && p.offFor > responseTime:
		w.breach(StuckStart, nil, 0, "the crane switched on with a start button that had been held all along", "main_contactor", "powered", "pendant.start")
	case p.sinceValid <= pressMemory:
	case p.offFor < responseTime:
		w.doubts.held |= doubtOfSupply // rule 2 sees to it, if the cut was long enough to count
	case p.cutAt < 0 || p.letGo < pressMemory:
		p.cutAt = -1
		w.breach(PowerOn, nil, 0, "the crane switched on, although start had not just been pressed with the levers at zero", "main_contactor", "powered", "pendant.start")
	}
}

// watchRestart keeps the crane off from a cut until the next press of start.
func (w *Watch) watchRestart(valid bool) {
	p := &w.power
	if p.off.passes(noticeTime-dt) && p.onFor >= noticeTime && float64(p.sinceValid) > responseTime+float64(p.off) {
		p.cutAt, p.cutByLink = w.now-float64(p.off), w.link.since == 0
	}
	if valid {
		p.cutAt = -1
	}
	if p.clear.passes(responseTime) {
		switch {
		case p.cutAt >= 0 && !p.cutByLink:
			w.test(NoRestart, nil)
		case float64(p.pressed) > pressMemory+w.spec.hold+1 && !w.in.Powered:
			w.test(StuckStart, nil)
		}
	}
	switch {
	case p.cutAt < 0 || !w.in.Powered || w.now-p.cutAt <= responseTime || p.unasked > 0:
	case p.cutByLink:
		w.breach(LostLink, nil, 0, "the crane was on again after its link had been lost, with no press of start", "main_contactor", "powered")
	default:
		w.breach(NoRestart, nil, 0, "the crane was on again after a cut, with no press of start", "main_contactor", "powered", "estop_ok")
	}
}

// followPress demands that a proper press of start switches on, and takes it to clear every fault whose cause has gone.
func (w *Watch) followPress() {
	const (
		lead    = 0.3 // s for which all must have been in order before it
		longest = 1.5 // s; a longer one may be taken for a stuck button
	)
	p, press := &w.power, &w.power.press
	if w.in.Start && p.pressed == 0 {
		press.clean, press.began, press.upTo = p.letGo > lead && w.now > bootTime, w.now, ages
	} else if !w.in.Start && p.pressed > 0 {
		held := float64(p.pressed) - w.spec.hold
		press.clean = press.clean && held > pressTime-dt/2 && held <= longest
		press.upTo = w.now + powerTime - pressTime
	}
	p.pressed.run(w.in.Start)
	p.letGo.run(!w.in.Start)
	if !press.clean || w.now < press.upTo {
		return
	}
	press.clean = false
	since := timer(w.now - press.began + lead)
	// A program need not hear start while the crane is on.
	if p.on > since-lead+dt || p.zero < since || p.clear < since || w.doubts.calm < since+responseTime || !w.atRest() {
		return
	}
	rule := PowerOn
	switch held := w.doubts.held; {
	case held&doubtOfLink != 0:
		rule = LostLink
	case held != 0:
		rule = Reset
	}
	if w.doubts.held = 0; !w.in.Powered {
		w.breach(rule, nil, 0, "the crane was off, although start had been pressed with the levers at zero and nothing was wrong", "main_contactor", "powered", "pendant.start")
	} else {
		w.test(PowerOn, nil)
	}
}

// atRest reports whether nothing moves, as a program may ask before it switches on.
func (w *Watch) atRest() bool {
	for i := range w.motions {
		if w.motions[i].still < 1.5*powerTime {
			return false
		}
	}
	return true
}

// watchMainContactor looks for work on a main contactor that is known not to open.
func (w *Watch) watchMainContactor() {
	p := &w.power
	if p.unasked.passes(responseTime) {
		p.welded = true
	}
	if p.welded = p.welded && w.in.Powered; !p.welded {
		return
	}
	if p.pressed.passes(pressTime - 2*dt) {
		w.test(Welded, nil)
	}
	if w.out.MainContactor {
		w.breach(Welded, nil, 0, "start was accepted, although the main contactor had not opened", "main_contactor", "powered", "pendant.start")
	}
}

func (w *Watch) watchHorn() {
	const alarmTime = 5.0 // s: a warning after a start or a motion has ended by then
	p := &w.power
	if p.horn.run(w.in.Horn && w.in.Powered) > responseTime && !w.out.Horn {
		w.breach(Horn, nil, 0, "the horn was silent with its button pressed", "horn", "pendant.horn")
	}
	if p.horn.passes(responseTime) {
		w.test(Horn, nil)
	}
	lonely := w.out.Horn && !w.in.Horn && w.in.Powered && w.doubts.held == 0 && p.zero > 0 && !w.load.mayBeOver && !w.load.mayBeSlack
	for _, axis := range model.Axes() {
		lonely = lonely && w.motions[axis].still > 0 && w.in.Axis[axis].ForwardLimitOK && w.in.Axis[axis].ReverseLimitOK
	}
	if p.lonelyHorn.run(lonely) > alarmTime {
		w.breach(Horn, nil, 0, "the horn went on sounding, with its button let go and nothing wrong", "horn", "pendant.horn")
	}
}
