package rack

import "time"

// watchdog notices a PLC that has gone silent, or whose program has stopped behind a live connection.
type watchdog struct {
	limit time.Duration // 0 disables it

	armed, tripped bool
	silence        time.Duration

	heartbeat    uint16
	watchesBeat  bool
	heartbeatAge time.Duration
}

// feed notes a write by the PLC, after which plc_heartbeat has the given value.
func (w *watchdog) feed(heartbeat uint16) {
	w.armed, w.silence = true, 0
	if heartbeat != w.heartbeat {
		w.heartbeat, w.watchesBeat, w.heartbeatAge = heartbeat, true, 0
	}
}

// reset ends a trip. A heartbeat that stands at 0 is taken as unused from here on, so that
// a PLC without one can take over from a PLC that had one.
func (w *watchdog) reset() {
	w.tripped, w.heartbeatAge = false, 0
	w.watchesBeat = w.watchesBeat && w.heartbeat != 0
}

// elapse lets time pass, and returns the cause if the watchdog fires. It fires again if a PLC that
// wrote during a trip falls silent, so that no stale output waits for the reset.
func (w *watchdog) elapse(dt time.Duration) (cause string) {
	if !w.armed || w.limit == 0 {
		return ""
	}
	w.silence += dt
	w.heartbeatAge += dt
	switch {
	case w.silence > w.limit:
		w.armed, w.tripped = false, true
		return "nothing came from the PLC"
	case w.watchesBeat && !w.tripped && w.heartbeatAge > w.limit:
		w.tripped = true
		return "plc_heartbeat did not change"
	}
	return ""
}

func (w *watchdog) String() string {
	switch {
	case w.limit == 0:
		return "off"
	case w.tripped:
		return "tripped"
	case !w.armed:
		return "waiting"
	}
	return "ok"
}
