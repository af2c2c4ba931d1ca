package scenarios_test

import (
	"fmt"
	"time"

	"cranetwin/model"
	"cranetwin/plc"
	"cranetwin/scenarios"
	"cranetwin/sim"
)

// raiser is a controller that can only raise the hook.
type raiser struct{}

func (raiser) Scan(_ time.Duration, in *sim.Inputs, out *sim.Outputs) error {
	up := in.Lever[model.Hoist] > 0.5 && in.Axis[model.Hoist].ForwardLimitOK
	out.MainContactor = in.EstopOK
	out.Axis[model.Hoist] = sim.AxisOutputs{Forward: up, BrakeRelease: up, SpeedRef: 1}
	return nil
}

func (r raiser) Clone() plc.Controller { return r }

func ExampleScenario_NewRunWith() {
	scenario, err := scenarios.Parse("lift.yaml", []byte(`
crane: 5t
start: {hook: 4 m, load: 3 t}
duration: 3 s
events: [{at: 0.5 s, set: {pendant.hoist: 100 %}}]`), scenarios.Options{})
	if err != nil {
		fmt.Println(err)
		return
	}
	run, _ := scenario.NewRunWith(raiser{})
	speed, _ := run.Probe("hoist.speed")
	if _, err := run.Finish(); err != nil {
		fmt.Println(err)
	}
	fmt.Printf("raising at %.1f m/s\n", speed.Read())
	// Output: raising at 0.1 m/s
}
