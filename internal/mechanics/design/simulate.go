package design

import (
	"context"
	"fmt"
	"math"

	"cranetwin/internal/mechanics/design/element"
	"cranetwin/internal/mechanics/design/sheet"
	"cranetwin/model"
	"cranetwin/scenarios"
	"cranetwin/sim"
)

var (
	ropeForce   = sim.MustLookup("hoist.rope_force")
	ropeTension = sim.MustLookup("hoist.rope_tension")
	loadMass    = sim.MustLookup("load.mass")
	hookSpeed   = sim.MustLookup("hoist.speed")
	hookHeight  = sim.MustLookup("hoist.position")
)

// CheckScenario checks a scenario's crane under the loads of one run.
func CheckScenario(ctx context.Context, scenario *scenarios.Scenario) (*sheet.Sheet, error) {
	if _, err := checkCrane(scenario.Crane, nil); err != nil { // a bad file should not cost a long run
		return nil, err
	}
	loads, err := simulate(ctx, scenario)
	if err != nil {
		return nil, err
	}
	return checkCrane(scenario.Crane, loads)
}

func simulate(ctx context.Context, scenario *scenarios.Scenario) (*cycle, error) {
	if scenario.Control == scenarios.Modbus {
		return nil, fmt.Errorf("%s waits for an outside PLC; its loads need control: builtin or direct", scenario.Name)
	}
	run, err := scenario.NewRun()
	if err != nil {
		return nil, err
	}
	c := &cycle{name: scenario.Name, ropeForce: run.State.Get(ropeForce)}
	var meters [3]meter
	for _, a := range model.Axes() {
		meters[a] = newMeter(scenario.Crane, a)
	}
	var movement movement
	for !run.Done() {
		if run.State.Ticks()%1024 == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		if err := run.Tick(); err != nil {
			return nil, err
		}
		force := run.State.Get(ropeForce)
		c.ropeForce = max(c.ropeForce, force+scenario.Crane.Hoist.HangingRope(run.State.Get(hookHeight))*scenario.Crane.Gravity)
		c.steadyMass = max(c.steadyMass, run.State.Get(loadMass)+scenario.Crane.Hoist.HookBlock)
		for a := range meters {
			meters[a].add(&run.State, force)
		}
		c.hoistRuns = movement.add(c.hoistRuns, run.State.Get(hookSpeed), run.State.Get(ropeTension))
	}
	if err := run.Stopped(); err != nil {
		return nil, fmt.Errorf("the controller stopped, so the cycle is incomplete: %w", err)
	}
	c.duration, c.hoistRuns = run.State.Time().Seconds(), movement.end(c.hoistRuns)
	for a := range meters {
		c.axes[a] = meters[a].result(&run.State, c.ropeForce)
	}
	return c, nil
}

// meter gathers one drive's loads, tick by tick.
type meter struct {
	measured
	speed, torque, output, temperature, energy sim.Signal

	toGearbox  float64 // torque at the first pinion for a unit torque at drum or wheels
	ratedSpeed float64
	radius     float64
	deadWeight float64 // carried besides the rope's force

	squares, turned float64 // integrals of torque squared, and of speed
	gears, carried  powerSums
	cubes           float64 // integral of the carried weight cubed, while moving
}

func newMeter(crane *model.Crane, a model.Axis) meter {
	signal := func(name string) sim.Signal { return sim.MustLookup(a.String() + "." + name) }
	t := crane.Train(a)
	return meter{
		measured: measured{brakeHottest: math.Inf(-1)},
		speed:    signal("motor_speed"), torque: signal("motor_torque"), output: signal("gearbox_peak"),
		temperature: signal("brake_temperature"), energy: signal("brake_energy"),
		toGearbox: 1 / (t.Ratio() * t.GearEfficiency), ratedSpeed: t.Motor.RatedSpeed, radius: crane.Radius(a),
		deadWeight: crane.MovingMass(a) * crane.Gravity,
	}
}

func (m *meter) add(state *sim.State, ropeForce float64) {
	dt := sim.Tick.Seconds()
	torque, gears := math.Abs(state.Get(m.torque)), math.Abs(state.Get(m.output))*m.toGearbox
	m.motorPeak, m.gearPeak = max(m.motorPeak, torque), max(m.gearPeak, gears)
	m.brakeHottest = max(m.brakeHottest, state.Get(m.temperature))
	m.squares += torque * torque * dt
	speed := math.Abs(state.Get(m.speed))
	if speed == 0 {
		return
	}
	weight := m.deadWeight + ropeForce
	m.turned += speed * dt
	m.gears.add(gears, speed*dt)
	m.carried.add(weight, speed*dt)
	if speed > leastRunning*m.ratedSpeed {
		m.running, m.cubes = m.running+dt, m.cubes+weight*weight*weight*dt
	}
}

// leastRunning is the share of rated speed below which an inverter is only holding its load.
const leastRunning = 0.001

func (m *meter) result(state *sim.State, peakRopeForce float64) measured {
	duration := state.Time().Seconds()
	m.travel, m.brakeEnergy = m.turned*m.radius, state.Get(m.energy)
	m.motorRMS, m.cubicForce = math.Sqrt(m.squares/duration), math.Cbrt(m.cubes/max(m.running, sim.Tick.Seconds()))
	meanSpeed := m.turned / duration / m.ratedSpeed
	m.gearSpectrum = m.gears.spectrum(m.turned, m.gearPeak, meanSpeed)
	m.carriedSpectrum = m.carried.spectrum(m.turned, m.deadWeight+peakRopeForce, meanSpeed)
	return m.measured
}

// powerSums adds up a load over the angle turned, to each power of the bearing life formula.
type powerSums struct{ ball, roller float64 }

func (s *powerSums) add(load, angle float64) {
	cubed := load * load * load * angle
	s.ball, s.roller = s.ball+cubed, s.roller+cubed*math.Cbrt(load)
}

func (s powerSums) spectrum(angle, peak, meanSpeed float64) element.Spectrum {
	if peak == 0 {
		return element.Spectrum{Speed: meanSpeed}
	}
	return element.Spectrum{
		Ball:   math.Pow(s.ball/angle, 1/element.BallExponent) / peak,
		Roller: math.Pow(s.roller/angle, 1/element.RollerExponent) / peak,
		Speed:  meanSpeed,
	}
}

// movement cuts the hoist's travel into runs in one direction. A pause does not end a run,
// since it bends the rope no more; a reversal does, once it is longer than leastTravel.
type movement struct {
	run       hoistRun
	direction float64
	back      float64 // travel against the direction, since the farthest point
}

func (m *movement) add(runs []hoistRun, speed, tension float64) []hoistRun {
	if speed == 0 {
		return runs
	}
	if m.direction == 0 {
		m.direction = math.Copysign(1, speed)
	}
	m.run.tension = max(m.run.tension, tension)
	switch m.back -= m.direction * speed * sim.Tick.Seconds(); {
	case m.back < 0:
		m.run.height, m.back = m.run.height-m.back, 0
	case m.back > leastTravel:
		runs = m.end(runs)
		*m = movement{run: hoistRun{m.back, tension}, direction: -m.direction}
	}
	return runs
}

func (m *movement) end(runs []hoistRun) []hoistRun {
	if m.run.height < leastTravel {
		return runs
	}
	return append(runs, m.run)
}
