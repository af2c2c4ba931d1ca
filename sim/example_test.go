package sim_test

import (
	"fmt"

	"cranetwin/model"
	"cranetwin/sim"
)

func Example() {
	crane, _ := model.LoadCrane("20t")
	s, _ := sim.New(crane, nil, model.Start{Load: 23650})
	s.SetOutputs(sim.Outputs{MainContactor: true, Axis: [3]sim.AxisOutputs{model.Hoist: {Forward: true, BrakeRelease: true, SpeedRef: 1}}})
	for s.Time().Seconds() < 20 {
		if err := s.Step(); err != nil {
			fmt.Println(err)
			return
		}
	}
	fmt.Printf("%.0f Nm\n", s.Get(sim.MustLookup("hoist.motor_torque")))
	// Output: 327 Nm
}

// A copy of a State is a snapshot, so a fault can be tried beside the healthy crane.
func ExampleState_Inject() {
	crane, _ := model.LoadCrane("20t")
	healthy, _ := sim.New(crane, nil, model.Start{Load: 20000})
	faulty := *healthy
	stuckOpen, _ := sim.LookupFault("hoist.brake_stuck_open")
	faulty.Inject(stuckOpen, 0)
	for range 500 {
		_, _ = healthy.Step(), faulty.Step()
	}
	speed := sim.MustLookup("hoist.speed")
	fmt.Println("held:", healthy.Get(speed) == 0, "falling:", faulty.Get(speed) < 0)
	// Output: held: true falling: true
}

func ExampleState_Force() {
	crane, _ := model.LoadCrane("20t")
	s, _ := sim.New(crane, nil, model.Start{Load: 5000})
	cell := sim.MustLookup("load_cell")
	s.Force(cell, 30000)
	fmt.Printf("%.0f kg\n", s.Inputs().LoadCell)
	s.Release(cell)
	fmt.Printf("%.0f kg\n", s.Inputs().LoadCell)
	// Output:
	// 30000 kg
	// 5000 kg
}
