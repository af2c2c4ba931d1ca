package sim

import "cranetwin/model"

const dropOutLevel = 0.5 // of the supply's voltage: contactors and brake magnets let go below it

// supply is the mains, behind the main contactor and the safety chain.
type supply struct {
	on         bool // the drives and brake magnets have it
	belowFinal bool // the final limit is closed

	lost, welded bool
	dip          float64 // the share of the voltage that is lost
}

func init() {
	addOutputBit("main_contactor", "Switches the supply on", func(o *Outputs) *bool { return &o.MainContactor })
	addContact("powered", "The drives and brake magnets have their supply", func(in *Inputs) *bool { return &in.Powered })
	addContact("estop_ok", "The emergency stop is not pressed", func(in *Inputs) *bool { return &in.EstopOK })
	addContact("hoist.final_limit_ok", "The hook is below the final limit", func(in *Inputs) *bool { return &in.FinalLimitOK })
	addFault("supply_loss", "All motor torque and brake-magnet current end at once", func(s *State) *bool { return &s.supply.lost })
	addShareFault("voltage_dip", "The supply loses this share of its voltage", 0.2, func(s *State) *float64 { return &s.supply.dip })
	addFault("welded_contactor", "Once closed, the main contactor ignores the controller; the safety chain still opens it", func(s *State) *bool { return &s.supply.welded })
}

// level returns the share of its voltage that the supply has.
func (u *supply) level() float64 { return 1 - u.dip }

func (s *State) belowFinalLimit() bool { return s.axes[model.Hoist].position < s.plant.finalHeight }

// switchSupply is the safety chain. It is hard-wired: no fault or force on a sensor reaches it.
func (s *State) switchSupply() {
	u, w := &s.supply, &s.panel
	u.belowFinal = s.belowFinalLimit()
	closed := !w.in.Estop && !s.drumBrake.tripped && (u.belowFinal || w.bypass) && (w.out.MainContactor || u.welded && u.on)
	u.on = closed && !u.lost && u.level() >= dropOutLevel
}
