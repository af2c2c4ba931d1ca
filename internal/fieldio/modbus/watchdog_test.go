package modbus

import (
	"testing"

	"cranetwin/internal/fieldio/rack"
	"cranetwin/sim"
)

func TestTheWatchdogWaitsForTheFirstWrite(t *testing.T) {
	b := newBench(t, underModbus)
	b.put("hmi.horn", 1)
	b.advance(2000)
	b.want("watchdog_ok", 1)
	if got := b.rack.Status().Watchdog; got != "waiting" {
		t.Errorf("the watchdog is %s", got)
	}
}

func TestSilenceTripsAndLatches(t *testing.T) {
	b := newBench(t, underModbus)
	b.lift()
	b.advance(500)
	b.want("watchdog_ok", 1) // neither this read
	b.put("hmi.horn", 1)     // nor an HMI feeds it
	b.advance(1)
	b.want("watchdog_ok", 0)
	b.log.await(t, "nothing came from the PLC for 500ms")
	for range 10 { // the PLC comes back as if nothing had happened
		b.put("main_contactor", 1)
		b.put("hoist.forward", 1, 0, 1)
		b.advance(100)
	}
	for _, name := range []string{"watchdog_ok", "powered", "hoist.brake_open", "hoist.speed", "hoist.motor_torque"} {
		b.want(name, 0)
	}
	b.advance(600) // and goes again, so that its commands are stale
	b.put("horn", 0)
	b.want("watchdog_ok", 0)
	b.put("main_contactor", 0)
	b.want("watchdog_ok", 1)
	b.put("main_contactor", 1)
	b.advance(450)
	b.want("powered", 1)
	if got := b.loop.Snapshot().State.Outputs(); got != (sim.Outputs{MainContactor: true}) {
		t.Errorf("the crane restarted with %+v", got)
	}
}

func TestAStoppedHeartbeatTrips(t *testing.T) {
	b := newBench(t, underModbus)
	poll := func(times int, heartbeat func(int) int) {
		for i := range times {
			b.put("plc_heartbeat", uint16(heartbeat(i)))
			b.advance(100)
		}
	}
	poll(10, func(int) int { return 0 })
	poll(10, func(i int) int { return i % 2 })
	poll(4, func(int) int { return 1 })
	b.want("watchdog_ok", 1)
	poll(1, func(int) int { return 1 })
	b.want("watchdog_ok", 0)

	b.put("main_contactor", 0) // a reset does not excuse a heartbeat that stays stopped
	poll(6, func(int) int { return 1 })
	b.want("watchdog_ok", 0)

	b.put("plc_heartbeat", 0) // but a PLC without one can take over
	b.put("main_contactor", 0)
	poll(10, func(int) int { return 0 })
	b.want("watchdog_ok", 1)
}

func TestAWatchdogOfZeroNeverTrips(t *testing.T) {
	b := newBench(t, Config{Config: rack.Config{Control: "modbus"}})
	b.lift()
	b.advance(5000)
	b.want("hoist.brake_open", 1)
}

func TestTheWatchdogKeepsToThePLCsTimeAtAnySpeed(t *testing.T) {
	b := newBench(t, underModbus)
	b.loop.SetSpeed(4)
	b.put("main_contactor", 1)
	b.advance(2000)
	b.want("watchdog_ok", 1)
	b.advance(1)
	b.want("watchdog_ok", 0)
}

func TestInLockstepTheWatchdogCountsSteps(t *testing.T) {
	config := underModbus
	config.Lockstep = true
	b := newBench(t, config)
	b.put("main_contactor", 1)
	for range 3 {
		b.put("step", 500)
	}
	b.want("sim_time", 1.5)
	b.want("powered", 1)
	b.put("step", 600)
	b.want("watchdog_ok", 0)
	b.want("powered", 0)
}
