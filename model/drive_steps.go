package model

import (
	"cmp"
	"fmt"
	"math"

	"cranetwin/model/units"
)

const mostSteps = 16

// Winding is the catalogue row of a pole-changing motor's slow winding. Voltage, frequency and rotor are the fast one's.
type Winding struct {
	Power           float64 `yaml:"power" unit:"kW" range:"[0.001,50000]" doc:"At the shaft."`
	Poles           int     `yaml:"poles" range:"[4,96]" doc:"An even number, and more than the fast winding's."`
	RatedSpeed      float64 `yaml:"rated_speed" unit:"rpm" range:"(0,]" doc:"At full load."`
	RatedCurrent    float64 `yaml:"rated_current" unit:"A" range:"(0,1e6]" doc:"At full load."`
	StartingCurrent float64 `yaml:"starting_current" unit:"A" range:"(0,1e7]" doc:"With the rotor locked. Or over rated_current."`
	StartingTorque  float64 `yaml:"starting_torque" unit:"%" range:"[10,1000]" doc:"With the rotor locked, over this winding's rated torque."`
	PullUpTorque    float64 `yaml:"pull_up_torque" unit:"%" range:"[10,1000]" doc:"The least while running up."`
	BreakdownTorque float64 `yaml:"breakdown_torque" unit:"%" range:"[105,1000]" doc:"The peak while motoring."`
}

// SlowRow returns the slow winding as a motor of its own. It needs Slow.
// Power, voltage and current give efficiency times power factor, which the two share evenly as far as the slip allows.
func (m *Motor) SlowRow() Motor {
	w, row := m.Slow, *m
	row.Slow, row.Power, row.Poles, row.RatedSpeed = nil, w.Power, w.Poles, w.RatedSpeed
	row.RatedCurrent, row.StartingCurrent = w.RatedCurrent, w.StartingCurrent
	row.StartingTorque, row.PullUpTorque, row.BreakdownTorque = w.StartingTorque, w.PullUpTorque, w.BreakdownTorque
	product := w.Power / (math.Sqrt(3) * m.RatedVoltage * w.RatedCurrent)
	efficiency := max(min(math.Sqrt(product), m.Efficiency[2]*w.RatedSpeed/row.SynchronousSpeed(m.RatedFrequency)), leastRatio)
	factor := min(max(product/efficiency, leastRatio), 0.95)
	for i := range row.Efficiency {
		row.Efficiency[i] = min(efficiency*m.Efficiency[i]/m.Efficiency[2], 0.99)
		row.PowerFactor[i] = min(factor*m.PowerFactor[i]/m.PowerFactor[2], 1)
	}
	return row
}

// slowAt is At for the slow winding.
func (m *Motor) slowAt(frequency float64) *Winding {
	if m.Slow == nil {
		return nil
	}
	w, row := *m.Slow, m.SlowRow()
	row = row.At(frequency)
	w.Power, w.RatedSpeed = row.Power, row.RatedSpeed
	return &w
}

// LeastRatedTorque returns the rated torque of the weaker winding in use.
func (t *Train) LeastRatedTorque() float64 {
	if t.Drive.Type == TwoSpeed {
		return min(t.Motor.RatedTorque(), t.Motor.Slow.Power/t.Motor.Slow.RatedSpeed)
	}
	return t.Motor.RatedTorque()
}

// Resistances returns a wound rotor's steps, and nil for any other drive.
func (d *Drive) Resistances() []float64 {
	if d.Type != WoundRotor || d.Steps == nil {
		return nil
	}
	return *d.Steps
}

// LastResistance returns what is left in the rotor circuit at full speed, over the rotor's own. It multiplies the slip.
func (d *Drive) LastResistance() float64 {
	if steps := d.Resistances(); len(steps) > 0 {
		return steps[len(steps)-1]
	}
	return 1
}

// usualStepTime shares out the time that rated torque takes to run the loaded motion up.
func (c *Crane) usualStepTime(a Axis) float64 {
	const shortest = 0.3
	t, r := c.Train(a), c.Radius(a)
	runUp := (t.Inertia() + (c.Capacity+c.Hoist.HookBlock+c.MovingMass(a))*r*r) * t.Motor.RatedSpeed / t.Motor.RatedTorque()
	if traits := t.Drive.Traits(); traits.Resistors {
		return min(max(shortest, runUp/float64(traits.Speeds-1)), 20)
	}
	return min(max(shortest, runUp*t.Motor.Slow.RatedSpeed/t.Motor.RatedSpeed), 20)
}

// shortedRings fills in the keys that a slip-ring motor's catalogue leaves out, since it is never started
// without resistors. Kloss's formula gives the torque, and the rotor's current squared goes with torque times slip.
func (s *dataSheet) shortedRings(a Axis) {
	if s.file.Get(a.String()+".drive.steps") == nil || s.file.Get(a.String()+".motor.breakdown_torque") == nil {
		return
	}
	const idle2 = 0.25 // the magnetising current squared
	frequency, _ := s.positive("rated_frequency", "Hz")
	if math.IsNaN(frequency) {
		frequency, _ = (&dataSheet{file: s.file, motor: "supply."}).positive("frequency", "Hz")
	}
	poles, _ := s.positive("poles", "")
	speed, _ := s.positive("rated_speed", "rpm")
	peak, _ := s.positive("breakdown_torque", "")
	rated, _ := s.positive("rated_current", "A")
	slip := 1 - speed*poles/(4*math.Pi*frequency)
	start := lockedTorque(slip, peak)
	fill := func(key, unit string, value float64) {
		if s.file.Get(s.motor+key) == nil {
			s.rewrite(key, unit, value)
		}
	}
	fill("starting_current", "A", rated*math.Sqrt(idle2+(1-idle2)*max(start/slip, 2)))
	fill("starting_torque", "%", max(start, 0.11))
	given, _ := s.positive("starting_torque", "")
	fill("pull_up_torque", "%", min(max(start, 0.11), given))
}

// lockedTorque is Kloss's at rest, over the rated torque.
func lockedTorque(ratedSlip, peak float64) float64 {
	peakSlip := min(ratedSlip*(peak+math.Sqrt(peak*peak-1)), 1)
	return 2 * peak / (peakSlip + 1/peakSlip)
}

func (k *checker) steps(c *Crane, a Axis) {
	t, at := c.Train(a), a.String()+"."
	k.report(t.Drive.Type == TwoSpeed && k.file.Get(at+"motor.slow") == nil || t.Drive.Type == TwoSpeed && k.file.IsBlank(at+"motor.slow"), at+"motor.slow",
		"a two_speed drive needs the slow winding: power, poles, rated_speed, rated_current, starting_current, starting_torque, pull_up_torque and breakdown_torque")
	steps := t.Drive.Resistances()
	k.report(t.Drive.Type == WoundRotor && (len(steps) == 0 || len(steps) > mostSteps), at+"drive.steps",
		"a wound_rotor drive needs 1 to %d steps, each the rotor circuit's whole resistance over the rotor's own, such as [12, 6, 2.5, 1]", mostSteps)
	for i := 1; i < min(len(steps), mostSteps); i++ {
		k.report(steps[i] >= steps[i-1], fmt.Sprintf("%sdrive.steps.%d", at, i), "each step cuts resistance out; list them from the greatest down, such as [12, 6, 2.5, 1]")
	}
	frequency := cmp.Or(t.Motor.RatedFrequency, c.Supply.Frequency)
	if len(steps) > 0 && t.Motor.Poles > 0 {
		slip := (1 - t.Motor.RatedSpeed/t.Motor.SynchronousSpeed(frequency)) * t.Drive.LastResistance()
		k.report(t.Drive.LastResistance() > 1 && slip > mostSlip, at+"drive.steps", "on the last step the motor would slip by %.0f %% at rated torque; end the list at or near 1", 100*slip)
	}
	w, at := t.Motor.Slow, at+"motor.slow."
	if w == nil || t.Drive.Type != TwoSpeed || w.Poles == 0 {
		return
	}
	const mostSlowSlip = 0.4
	synchronous := 4 * math.Pi * frequency / float64(w.Poles)
	slip := 1 - w.RatedSpeed/synchronous
	k.report(w.Poles%2 != 0 || w.Poles <= t.Motor.Poles, at+"poles", "write an even number, above the fast winding's %d", t.Motor.Poles)
	k.report(slip < leastSlip || max(slip, slip*frequency/c.Supply.Frequency) > mostSlowSlip, at+"rated_speed",
		"it must lie a little (0.1 to 40 %%) below the synchronous speed, which is %s for %d poles at %s", units.Format(synchronous, "rpm"), w.Poles, units.Format(frequency, "Hz"))
	k.report(w.StartingCurrent <= w.RatedCurrent, at+"starting_current", "it must exceed rated_current (%s)", units.Format(w.RatedCurrent, "A"))
	k.report(w.PullUpTorque > min(w.StartingTorque, w.BreakdownTorque), at+"pull_up_torque", "it is the least torque while running up, so it cannot exceed starting_torque or breakdown_torque")
}

func (k *checker) warnOfSteps(c *Crane, a Axis) {
	t, at := c.Train(a), a.String()+"."
	m, kind := &t.Motor, t.Drive.Type
	k.report(m.Slow != nil && kind != TwoSpeed, at+"motor.slow", "only a two_speed drive uses the slow winding, and this one is %s", kind)
	k.report(t.Drive.Steps != nil && kind != WoundRotor, at+"drive.steps", "only a wound_rotor drive has steps, and this one is %s", kind)
	k.report(k.file.Get(at+"drive.step_time") != nil && t.Drive.Traits().Speeds < 2, at+"drive.step_time", "this drive has no second step to wait for")
	switch kind {
	case TwoSpeed:
		apparent := math.Sqrt(3) * m.RatedVoltage * m.Slow.RatedCurrent
		k.report(outside(m.Slow.Power/apparent, 0.04, 0.85), at+"motor.slow.power",
			"this is %.0f %% of what %s and %s bring in; check power and rated_current", 100*m.Slow.Power/apparent, about(m.RatedVoltage, "V"), about(m.Slow.RatedCurrent, "A"))
	case WoundRotor:
		start := lockedTorque(1-m.RatedSpeed/m.SynchronousSpeed(m.RatedFrequency), m.BreakdownTorque)
		k.report(k.file.Get(at+"motor.starting_torque") != nil && outside(m.StartingTorque/start, 0.67, 1.5), at+"motor.starting_torque",
			"a wound rotor's curve follows from its slip and breakdown_torque, which give %s with the rings shorted; this and pull_up_torque may be left out", about(start, "%"))
	default:
	}
}
