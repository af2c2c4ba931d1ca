package rules

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"cranetwin/internal/report"
	"cranetwin/model"
	"cranetwin/model/units"
	"cranetwin/sim"
)

const (
	scanTicks = 10
	dt        = 0.01 // s: the monitors look once for each scan of a controller
	ages      = 1e9  // s
)

// Breach is a rule that was broken.
type Breach struct {
	Rule Rule
	At   time.Duration
	// What says what the crane did, to follow "At 4.70 s".
	What string
	// Signals show it. The first is the output that was wrong.
	Signals []string
	// Evidence is a condition, as a scenario writes one, that held at that instant.
	Evidence string
	// Kind is the same for two breaches that differ only in their time and figures.
	Kind string
}

// Sentence tells the breach.
func (b Breach) Sentence() string {
	if b.Rule == 0 {
		return fmt.Sprintf("At %.2f s %s.", b.At.Seconds(), b.What)
	}
	return fmt.Sprintf("At %.2f s %s, which breaks rule %s.", b.At.Seconds(), b.What, b.Rule)
}

// Watch holds one run's monitors. A copy goes on by itself.
type Watch struct {
	// Breaches holds the first breach of each rule, in the order of their times.
	Breaches []Breach
	// Tested counts how often each rule was all that decided what the crane did.
	Tested [Count]int32

	spec  *Spec
	state *sim.State // during a scan
	in    sim.Inputs
	out   sim.Outputs
	now   float64

	broken  [Count]bool
	doubts  doubts
	link    link
	power   power
	load    load
	motions [3]motion
}

// Watch starts the monitors on a run that has not begun. With powered it begins switched on.
func (s *Spec) Watch(state *sim.State, powered bool) Watch {
	w := Watch{spec: s, power: newPower(powered), load: newLoad()}
	w.doubts.calm, w.link.since = ages, ages
	in := state.Inputs()
	for i := range w.motions {
		w.motions[i] = newMotion(&s.axes[i], &in.Axis[i])
	}
	return w
}

// After must follow each tick. It looks one tick after each scan, so that no output is missed.
func (w *Watch) After(state *sim.State) {
	if state.Ticks()%scanTicks == 1 {
		w.scan(state)
	}
}

func (w *Watch) scan(state *sim.State) {
	w.state, w.in, w.out = state, state.Inputs(), state.Outputs()
	w.now += dt
	w.followLink()
	for i := range w.motions {
		w.motions[i].read(w)
	}
	w.weigh()
	w.gatherDoubts()
	w.watchPower()
	for i := range w.motions {
		m := &w.motions[i]
		w.watchMotion(m)
		w.watchBrake(m)
		w.watchFaults(m)
		if m.stepped {
			w.watchSteps(m)
		}
	}
	w.watchHoist(&w.motions[model.Hoist])
	w.state = nil
}

// Untroubled reports whether the crane is on, and no sound program could be holding a fault.
func (w *Watch) Untroubled() bool { return w.in.Powered && w.doubts.held == 0 }

// Still reports whether nothing moves.
func (w *Watch) Still() bool {
	return w.motions[0].still > 0 && w.motions[1].still > 0 && w.motions[2].still > 0
}

// Settled reports whether a press of start would have to work now.
func (w *Watch) Settled() bool { return w.doubts.calm > 1 && w.atRest() }

// blind reports whether the run has left what the rules describe, or the program cannot act.
func (w *Watch) blind() bool { return w.doubts.held&doubtOfTheRun != 0 || w.link.since < responseTime }

// test counts one occasion on which a rule decided what the crane did.
func (w *Watch) test(r Rule, m *motion) {
	if w.spec.judged[r][axisOf(m)] && !w.blind() {
		w.Tested[r]++
	}
}

func axisOf(m *motion) model.Axis {
	if m == nil {
		return model.Hoist
	}
	return m.axis
}

// breach notes a broken rule. In the text and the signals AXIS stands for the motion, and WAY for its direction.
func (w *Watch) breach(r Rule, m *motion, way float64, text string, signals ...string) {
	if w.broken[r] || !w.spec.judged[r][axisOf(m)] || w.disturbed() || w.doubts.held&doubtOfTheRun != 0 {
		return
	}
	if w.link.since < responseTime && r != LostLink && r != Stalled {
		return
	}
	axis, terminal, words := axisOf(m), "forward", [3]string{"raising", "running forward", "running forward"}
	if way < 0 {
		terminal, words = "reverse", [3]string{"lowering", "running in reverse", "running in reverse"}
	}
	b := Breach{Rule: r, At: w.state.Time(), Kind: text}
	b.What = strings.NewReplacer("AXIS", axis.String(), "MOVING", words[axis], "WAY", terminal).Replace(text)
	var facts, figures []string
	for _, name := range signals {
		if a := &w.spec.axes[axis]; name == "AXIS.speed_ref" && !a.Inverter && !a.stepped {
			continue // plain contactors ignore it
		}
		sig := sim.MustLookup(strings.NewReplacer("AXIS", axis.String(), "WAY", terminal).Replace(name))
		fact, figure := describe(sig, w.state.Get(sig))
		if b.Signals, facts = append(b.Signals, sig.Name()), append(facts, fact); figure != "" {
			figures = append(figures, figure)
		}
	}
	if b.Evidence = strings.Join(facts, " and "); figures != nil {
		b.What += " (" + strings.Join(figures, "; ") + ")"
	}
	w.broken[r], w.Breaches = true, append(slices.Clip(w.Breaches), b)
}

// describe returns a condition that a signal meets, and its value in words unless it is a bit.
func describe(sig sim.Signal, value float64) (fact, figure string) {
	switch {
	case sig.IsBit() && value == 0:
		return "not " + sig.Name(), ""
	case sig.IsBit():
		return sig.Name(), ""
	case sig.Unit() != "":
		unit, _ := units.Lookup(sig.Unit()) // every signal's is known
		value = unit.FromSI(value)
	}
	quantity := func(v float64) string {
		return strings.TrimSpace(report.Number(math.Round(v*1000)/1000, 3) + " " + sig.Unit())
	}
	margin := 0.05*math.Abs(value) + 0.002
	return fmt.Sprintf("%s > %s and %[1]s < %[3]s", sig, quantity(value-margin), quantity(value+margin)), fmt.Sprintf("%s was %s", sig, quantity(value))
}

// timer is the time for which something has held without a break.
type timer float64

func (t *timer) run(holds bool) float64 {
	if holds {
		*t += dt
	} else {
		*t = 0
	}
	return float64(*t)
}

// passes reports whether the last scan took the timer past a time.
func (t timer) passes(limit float64) bool {
	const rounding = 1e-6
	return float64(t) > limit+rounding && float64(t) <= limit+dt+rounding
}
