package model

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"cranetwin/internal/input"
	"cranetwin/model/units"
)

const (
	maxStages = 12
	leastSlip = 0.001
	mostSlip  = 0.3
)

// checker gathers broken rules. Each rule states what is wrong, so that one over a number
// that could not be read, and is NaN, stays silent.
type checker struct {
	file   *input.Node
	broken []error
}

func (k *checker) report(wrong bool, key, format string, args ...any) {
	if wrong {
		k.broken = append(k.broken, k.file.At(key).Errorf(format, args...))
	}
}

// require is for values that have all been read, and that rest on one another so that only the first fault counts.
func (k *checker) require(ok bool, key, format string, args ...any) {
	k.report(!ok && k.broken == nil, key, format, args...)
}

func (k *checker) err() error { return input.Join(k.broken...) }

// validate checks the rules that join several keys, before defaults hide what was written.
func (c *Crane) validate() []error {
	k := &checker{file: c.source}
	h := &c.Hoist
	k.report(h.DrumEnds > 0 && h.Falls%h.DrumEnds != 0, "hoist.falls", "%d falls cannot be shared between %d drum_ends; falls must be a multiple of drum_ends", h.Falls, h.DrumEnds)
	k.report(h.TwoBlock >= 0.95*h.Headroom, "hoist.two_block", "the hook block would reach the drum; keep this below 95 %% of headroom (%s)", metres(h.Headroom))
	for _, a := range Axes() {
		k.gears(c, a)
		k.motor(c, a)
		k.steps(c, a)
		k.stops(c, a)
		k.resistor(c, a)
	}
	k.shafts(c)
	for _, a := range []Axis{Trolley, Bridge} {
		g := c.Carriage(a)
		k.report(g.Travel[0] >= g.Travel[1], a.String()+".travel", "the first end must be the lower; write [%s, %s]", metres(g.Travel[1]), metres(g.Travel[0]))
	}
	k.report(c.Trolley.Travel[0] < 0 || c.Trolley.Travel[1] > c.Bridge.Span, "trolley.travel",
		"the trolley would leave the bridge; keep its travel between 0 m and bridge.span (%s)", metres(c.Bridge.Span))
	k.report(c.Trolley.Wheelbase >= c.Bridge.Span, "trolley.wheelbase", "it must be shorter than bridge.span (%s)", metres(c.Bridge.Span))
	sag := c.Compliance(c.Bridge.Span/2) * c.Bridge.Girder.LoadShare * (c.Trolley.Mass + h.HookBlock) * c.Gravity
	k.report(sag >= c.Bridge.Span/20, "bridge.girder.second_moment", "the girder would sag %s under the empty trolley; check this value's unit and exponent", metres(sag))
	return k.broken
}

func (k *checker) gears(c *Crane, a Axis) {
	t, at := c.Train(a), a.String()+"."
	k.report(len(t.Gears) > maxStages, at+"gears", "more than the limit of %d stages", maxStages)
	for i := range min(len(t.Gears), maxStages) {
		stage := fmt.Sprintf("%sgears.%d", at, i)
		pinion, wheel, ratio := k.file.Get(stage+".pinion") != nil, k.file.Get(stage+".wheel") != nil, k.file.Get(stage+".ratio") != nil
		written := k.file.Get(stage)
		legible := written != nil && written.Kind == input.Map && !slices.ContainsFunc(written.Keys, func(key string) bool {
			return !slices.Contains([]string{"pinion", "wheel", "ratio"}, strings.ToLower(key))
		})
		k.report(legible && (pinion != wheel || pinion == ratio), stage, "give both pinion and wheel, or only ratio")
	}
	k.report(a != Hoist && t.BackEfficiency() < 0, at+"gear_back_efficiency", "only a hoist's may be negative; write 0 %% for travel gears that lock")
}

func (k *checker) motor(c *Crane, a Axis) {
	t, at := c.Train(a), a.String()+".motor."
	m := &t.Motor
	k.report(m.Poles%2 != 0, at+"poles", "poles come in pairs; write an even number")
	if m.Poles > 0 && m.Poles%2 == 0 {
		frequency := cmp.Or(m.RatedFrequency, c.Supply.Frequency)
		synchronous := m.SynchronousSpeed(frequency)
		slip := 1 - m.RatedSpeed/synchronous
		k.report(slip < leastSlip || slip > mostSlip, at+"rated_speed",
			"it must lie a little (0.1 to 30 %%) below the synchronous speed, which is %s for %d poles at %s; check poles, rated_frequency and supply.frequency too",
			units.Format(synchronous, "rpm"), m.Poles, units.Format(frequency, "Hz"))
		onSupply := slip * frequency / c.Supply.Frequency
		k.report(t.Drive.Traits().OnSupply && slip <= mostSlip && onSupply > mostSlip, at+"rated_frequency",
			"on a supply of %s this motor would slip by %.0f %%; it needs an inverter", units.Format(c.Supply.Frequency, "Hz"), 100*onSupply)
	}
	k.report(m.GD2 > 0 && m.Inertia > 0 || m.GD2 == 0 && m.Inertia == 0, at+"gd2", "give either gd2 or inertia (gd2 / 4), such as \"gd2: 1.4 kg m2\"")
	k.report(m.StartingCurrent <= m.RatedCurrent, at+"starting_current", "it must exceed rated_current (%s)", units.Format(m.RatedCurrent, "A"))
	least := min(m.StartingTorque, m.BreakdownTorque)
	k.report(m.PullUpTorque > least, at+"pull_up_torque",
		"it is the least torque while running up, so it cannot exceed starting_torque or breakdown_torque; write at most %s", units.Format(least, "%"))
	k.report(m.TripTemperature <= c.Ambient, at+"trip_temperature", "it must be above ambient")
}

func (k *checker) stops(c *Crane, a Axis) {
	t, at := c.Train(a), a.String()+"."
	k.report(t.Brake.FadeEnd <= t.Brake.FadeStart, at+"brake.fade_end", "it must be above fade_start (%s)", units.Format(t.Brake.FadeStart, "degC"))
	low, high := c.Range(a)
	k.report(t.Limits.Slow != 0 && t.Limits.Slow < t.Limits.Stop, at+"limits.slow", "the slow-down switch comes first; write at least %s", metres(t.Limits.Stop))
	k.report(high > low && cmp.Or(t.Limits.Slow, t.Limits.Stop) >= (high-low)/2, at+"limits", "the switches of the two ends would cross; keep them under %s", metres((high-low)/2))
}

func metres(v float64) string { return units.Format(v, "m") }
