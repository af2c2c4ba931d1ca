package verify

import (
	"fmt"
	"math"
	"strconv"
	"time"

	"cranetwin/internal/report"
	"cranetwin/internal/rigid"
	"cranetwin/model"
	"cranetwin/model/units"
	"cranetwin/sim"
)

var rpm = units.MustLookup("rpm")

// driveTrain sets what motor, brake and shafts had to bear against their ratings.
func (s section) driveTrain(a model.Axis) []report.Block {
	return []report.Block{
		report.Group{report.Columns{s.torqueSpeed(a), s.ratings(a)}},
		report.Group{s.shaftTable(a), report.Note("Worked back from the last shaft, with the gear loss shared equally by the stages and none counted at rest. " +
			"The rotating masses and the brake act on the motor shaft, so shaft 1 carries what passes into the first pinion.")},
	}
}

func (s section) torqueSpeed(a model.Axis) report.Chart {
	crane, d, unit := s.Scenario.Crane, &s.axes[a], s.system.Of("Nm")
	train := crane.Train(a)
	place := func(speed, torque float64) report.Point {
		return report.Point{X: rpm.FromSI(speed), Y: unit.FromSI(torque)}
	}
	chart := report.Chart{
		Title: "Path over the motor's curve", XLabel: "motor speed [rpm]", YLabel: unit.String(), Half: true, Height: 160,
	}
	curves, synchronous := sim.StepCurves(crane, a), crane.SynchronousSpeed(a)
	for way, sign := range [2]float64{1, -1} {
		ran := &d.running[way]
		if ran.Count == 0 && (way == 1 || d.running[1].Count > 0) {
			continue
		}
		// On a contactor the motor follows the curve, so it is drawn as far into plugging and generating as the run went.
		from, to := 0.0, synchronous
		if min(sign*d.torque.Least, sign*d.torque.Most) < -train.Motor.RatedTorque()/4 {
			to += synchronous - train.Motor.RatedSpeed // it held back a load: show generating, to rated torque
		}
		if train.Drive.Traits().OnSupply {
			from, to = min(from, sign*ran.Least, sign*ran.Most), max(to, sign*ran.Least, sign*ran.Most)
		}
		const steps = 400
		for _, onSupply := range curves {
			curve := report.Series{Name: "on the supply", Color: report.Grey, Width: 0.8}
			for i := range steps + 1 {
				speed := from + (to-from)*float64(i)/steps
				torque, _ := onSupply(speed)
				curve.Points = append(curve.Points, place(sign*speed, sign*torque))
			}
			chart.Series = append(chart.Series, curve)
		}
		chart.Series = append(chart.Series, report.Series{
			Name: "rated", Style: report.Dots, Color: report.Grey, Width: 2.2,
			Points: []report.Point{place(sign*train.Motor.RatedSpeed, sign*train.Motor.RatedTorque())},
		})
		if !train.Drive.Traits().FollowsRamp {
			continue
		}
		for _, limit := range []float64{1, -1} {
			if max(limit*d.torque.Least, limit*d.torque.Most) <= d.torque.Peak/4 {
				continue
			}
			limit *= train.Drive.TorqueLimit * train.Motor.RatedTorque()
			chart.Series = append(chart.Series, report.Series{
				Name: "inverter limit", Style: report.Dashed, Color: report.Orange,
				Points: []report.Point{place(0, limit), place(sign*train.Motor.RatedSpeed, limit)},
			})
		}
	}
	path, points := report.Series{Name: "this run", Color: report.Blue, Width: 1.3}, d.path.Points()
	if s.Simulated > time.Minute {
		path.Style, path.Width, points = report.Dots, 1, d.visited.points
	}
	for _, p := range points {
		path.Points = append(path.Points, place(p.X, p.Y))
	}
	chart.Series = append(chart.Series, path)
	return chart
}

func (s section) ratings(a model.Axis) report.Table {
	train, d := s.Scenario.Crane.Train(a), &s.axes[a]
	motor := &train.Motor
	table := report.Table{Caption: "Against the ratings", Header: []string{"", "This run", "Rating", "Share"}, Dense: true}
	row := func(name string, value, rating float64, symbol string) {
		share := value / rating
		if math.IsInf(share, 0) || symbol == "degC" {
			share = math.NaN()
		}
		table.Add(name, s.system.Format(value, symbol), s.system.Format(rating, symbol), report.Quantity(share, percent, 3))
	}
	row("RMS torque", d.torque.RMS(), motor.ContinuousTorque(), "Nm")
	if d.powered.Count > 0 {
		row("RMS while on", d.powered.RMS(), motor.RatedTorque(), "Nm")
		table.Add("Time on", clock(time.Duration(d.powered.Count)*sim.Tick), "", report.Quantity(float64(d.powered.Count)*sim.Tick.Seconds()/s.Simulated.Seconds(), percent, 3))
	}
	row("Peak torque", d.torque.Peak, motor.RatedTorque(), "Nm")
	row("RMS current", d.current.RMS(), motor.RatedCurrent, "A")
	row("Peak current", d.current.Peak, motor.RatedCurrent, "A")
	row("Top speed", d.speed.Peak, motor.RatedSpeed, "rpm")
	row("Peak brake torque", s.of(a, "brake_torque").Peak, train.Brake.Torque, "Nm")
	if train.GearboxRating > 0 {
		name, peak := "Peak gearbox torque", d.greatest.Peak
		if train.Shaft == nil {
			weight := s.named["load.mass"].Most + s.Scenario.Crane.Hoist.HookBlock
			name += ", rigid with a factor of " + report.Number(s.Scenario.Crane.Criteria.GearboxFactor, 3)
			peak = rigid.Motion{Crane: s.Scenario.Crane, Axis: a, Hanging: weight, Direction: 1}.WithShock(peak)
		}
		row(name, peak, train.GearboxRating, "Nm")
	}
	row("Winding / trip", s.of(a, "motor_temperature").Most, motor.TripTemperature, "degC")
	row("Brake / fade", s.of(a, "brake_temperature").Most, train.Brake.FadeStart, "degC")
	return table
}

func (s section) shaftTable(a model.Axis) report.Table {
	train := s.Scenario.Crane.Train(a)
	table := report.Table{
		Caption: "Torque on the gearbox shafts",
		Header:  []string{"Shaft", "Driven by", "Ratio to the motor", "Top speed", "Peak torque", "At", "RMS torque"},
		Dense:   true,
	}
	if train.MotorCount() > 1 {
		table.Caption = "Torque on the shafts of the most loaded gearbox"
	}
	if train.Shaft == nil {
		table.Caption += ", taken as rigid"
	}
	for k, shaft := range s.axes[a].shafts(train) {
		name, source := "shaft "+strconv.Itoa(k+1), "the motor"
		if k == len(train.Gears) && a == model.Hoist {
			name += ", drum"
		} else if k == len(train.Gears) {
			name += ", wheels"
		}
		if k > 0 {
			source = stage(train.Gears[k-1])
		}
		table.Add(name, source, report.Number(shaft.ratio, 4), s.system.Format(shaft.topSpeed, "rpm"),
			s.system.Format(shaft.peak, "Nm"), inSeconds(shaft.peakAt), s.system.Format(shaft.rms, "Nm"))
	}
	return table
}

func stage(g model.Gear) string {
	if g.Pinion == 0 {
		return "ratio " + report.Number(g.Ratio, 5)
	}
	return fmt.Sprintf("%d:%d", g.Pinion, g.Wheel)
}
