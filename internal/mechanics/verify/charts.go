package verify

import (
	"image/color"
	"math"
	"slices"

	"cranetwin/internal/report"
	"cranetwin/model"
	"cranetwin/model/units"
)

const (
	tallChart = 140 // points
	lowChart  = 100
)

var percent = units.MustLookup("%")

// leastSpans keeps a signal that hardly moves from showing its last digits as a storm. In SI, by unit.
var leastSpans = map[string]float64{"deg": 0.2 * math.Pi / 180, "m": 0.002, "m/s": 0.002, "degC": 1}

// charts draws a run's signals against time, and remembers which it has drawn.
type charts struct {
	section
	marks []report.Mark
	drawn map[*track]bool
}

func newCharts(s section) *charts {
	c := &charts{section: s, drawn: map[*track]bool{}}
	first := 0 // of the events at one time, which share a mark
	for i, e := range s.Events {
		if i+1 < len(s.Events) && s.Events[i+1].Time == e.Time {
			continue
		}
		mark := report.Mark{X: e.Time.Seconds()}
		if i < maxEventRows {
			mark.Label = eventLabel(first)
			if i > first {
				mark.Label += "–" + eventLabel(i)
			}
		}
		c.marks, first = append(c.marks, mark), i+1
	}
	return c
}

// curve is a track as one chart shows it.
type curve struct {
	*track
	name  string
	color color.NRGBA
}

// against charts curves of one unit against time, with the events and the checks made on them.
func (c *charts) against(title string, height float64, curves ...curve) report.Chart {
	unit := c.unitOf(curves[0].track)
	chart := report.Chart{
		Title: title, XLabel: "time [s]", YLabel: unit.String(), Height: height, Marks: slices.Clone(c.marks),
		X: report.Range{Max: c.Simulated.Seconds()}, LeastYSpan: report.Difference(unit).Number(max(leastSpans[curves[0].Unit], curves[0].Peak/50)),
	}
	for _, cv := range curves {
		c.drawn[cv.track] = true
		chart.Series = append(chart.Series, report.Series{Name: cv.name, Points: report.Convert(cv.points, unit.FromSI), Color: cv.color})
	}
	for _, cv := range curves {
		for i := range c.Results {
			c.annotate(&chart, cv.track, i, unit)
		}
	}
	return chart
}

// unitOf shows large forces in kN.
func (s section) unitOf(t *track) units.Unit {
	if t.Unit == "N" && t.Peak >= 1e4 {
		return s.system.Of("kN")
	}
	return s.system.Of(t.Unit)
}

// level adds a dashed line at a rating, on each side of zero that the track reaches far into.
func (c *charts) level(chart *report.Chart, t *track, name string, si float64) {
	for _, sign := range []float64{1, -1} {
		if reach := max(sign*t.Most, sign*t.Least); reach >= t.Peak/2 && reach > 0 {
			y := c.unitOf(t).FromSI(sign * si)
			chart.Series = append(chart.Series, report.Series{
				Name: name, Style: report.Dashed, Color: report.Grey, Points: []report.Point{{Y: y}, {X: c.Simulated.Seconds(), Y: y}},
			})
		}
	}
}

func (c *charts) motion(a model.Axis) []report.Block {
	crane, name := c.Scenario.Crane, report.UpperFirst(a.String())
	motor := &crane.Train(a).Motor
	torque := c.against(name+" torque at the motor shaft", tallChart,
		curve{c.of(a, "motor_torque"), "motor", report.Blue}, curve{c.of(a, "brake_torque"), "brake", report.Orange})
	c.level(&torque, c.of(a, "motor_torque"), "motor's rating", motor.RatedTorque())
	speed := c.against(name+" speed", lowChart, curve{c.of(a, "speed"), "", report.Blue})
	c.level(&speed, c.of(a, "speed"), "rated", crane.RatedSpeed(a))
	current := c.against(name+" motor current", lowChart, curve{c.of(a, "motor_current"), "", report.Blue})
	c.level(&current, c.of(a, "motor_current"), "rated", motor.RatedCurrent)
	blocks := []report.Block{torque, speed, current}
	if crane.Train(a).Shaft != nil || a == model.Hoist && crane.Hoist.DrumBrake != nil {
		curves := []curve{{c.of(a, "gearbox_torque"), "gearbox", report.Blue}}
		if drum := c.named["hoist.drum_brake_torque"]; a == model.Hoist && drum != nil {
			curves = append(curves, curve{drum, "drum brake", report.Orange})
		}
		blocks = append(blocks, c.against(name+" torque at the gearbox's output", tallChart, curves...))
	}
	if a == model.Bridge && crane.Bridge.Skews() {
		blocks = append(blocks, c.against("Skew: how far the far end leads", lowChart, curve{c.named["bridge.skew"], "", report.Blue}),
			c.against("Force across the rail, on each guide", lowChart, curve{c.named["bridge.guide_force"], "", report.Blue}))
	}
	return blocks
}

func (c *charts) ropeAndLoad() []report.Block {
	force := c.named["hoist.rope_force"]
	rope := c.against("Rope force, all falls together", lowChart+15, curve{force, "", report.Blue})
	hoist := &c.Scenario.Crane.Hoist
	if tension := c.named["hoist.rope_tension"].Peak; tension > 0 {
		rope.Caption = "Peak " + report.Quantity(force.Peak, c.unitOf(force), 4) + " at " + inSeconds(force.PeakAt) +
			". The most loaded rope carried " + c.system.Format(tension, "kN") + "; its breaking force is " +
			report.Number(hoist.Rope.BreakingForce/tension, 3) + " times that. The girder deflected by up to " +
			c.system.Format(c.named["girder.deflection"].Peak, "mm") + "."
	}
	sway := c.against("Sway: the rope's angle from vertical", lowChart,
		curve{c.named["sway.x"], "along the runway (x)", report.Blue}, curve{c.named["sway.y"], "along the bridge (y)", report.Orange})
	return []report.Block{rope, sway}
}

// others charts whatever else a check has read, and puts the bits in a timing chart.
func (c *charts) others() []report.Block {
	var blocks []report.Block
	lanes := []*track{c.named["powered"]}
	for _, a := range model.Axes() {
		if c.axes[a].used() {
			lanes = append(lanes, c.named["pendant."+a.String()], c.of(a, "forward"), c.of(a, "reverse"), c.of(a, "brake_open"))
		}
	}
	timing := report.Timing{Title: "Switching", X: report.Range{Max: c.Simulated.Seconds()}, Marks: slices.Clone(c.marks)}
	for i, r := range c.Results {
		readsBit := false
		for _, t := range c.readBy(&r) {
			if t.IsBit {
				readsBit = true
				if !slices.Contains(lanes, t) {
					lanes = append(lanes, t)
				}
			} else if !c.drawn[t] {
				blocks = append(blocks, c.against(t.Name, lowChart+15, curve{t, "", report.Blue}))
			}
		}
		if readsBit && (!r.Passed || r.Measure == "time_until") {
			timing.Marks = append(timing.Marks, report.Mark{X: r.At.Seconds(), Label: checkLabel(i), Verdict: report.Judge(r.Passed)})
		}
	}
	for _, t := range lanes {
		if t.IsBit || t.Peak > 0 {
			timing.Lanes = append(timing.Lanes, report.Lane{Name: t.Name, Points: report.Convert(t.points, c.unitOf(t).FromSI), Analog: !t.IsBit, Unit: t.Unit})
		}
	}
	return append(blocks, timing)
}
