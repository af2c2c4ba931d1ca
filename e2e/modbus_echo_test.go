package e2e

import (
	"io"
	"os"
	"slices"
	"strings"
	"testing"

	"cranetwin/internal/testing/testenv"
)

// echoingCable is ptyPair with an adapter at its near end that hears what it sends.
func echoingCable(t *testing.T) (near, far string) {
	t.Helper()
	var ends [2]string
	var wires [2]*os.File
	for i := range ends {
		var inner string
		var err error
		ends[i], inner = ptyPair(t)
		if wires[i], err = os.OpenFile(inner, os.O_RDWR, 0); err != nil {
			t.Fatal(err)
		}
		t.Cleanup(func() { _ = wires[i].Close() })
	}
	go func() { _, _ = io.Copy(io.MultiWriter(wires[0], wires[1]), wires[0]) }()
	go func() { _, _ = io.Copy(wires[0], wires[1]) }()
	return ends[0], ends[1]
}

func TestAnEchoDoesNotFeedTheWatchdog(t *testing.T) {
	t.Parallel()
	near, far := echoingCable(t)
	tw := serveTwin(t, slices.Concat(ptyFlags, []string{"--control", "modbus", "--serial", near})...)
	mbpollPoint(t, far, tw.point("main_contactor"), "1") // function 5, whose reply is the request
	tw.await(&tw.stderr, "hears what it sends")
	tw.until("watchdog_ok", 0)
	tw.wantStopped()
}

func TestAnEchoDoesNotPassForAPolledPLC(t *testing.T) {
	t.Parallel()
	script := pymodbusArgs(t, "plc_server.py")
	near, far := echoingCable(t)
	plc := startDaemon(t, script[0], append(script[1:], far)...)
	plc.listeningOn()
	tw := serveTwin(t, slices.Concat(ptyFlags, []string{modbusFile("hanging.yaml"), "--connect", near, "--watchdog", "1500ms",
		"--output-coils", "800", "--output-registers", "100", "--input-coils", "1000", "--input-registers", "1024"})...)
	pressStartAndRise(tw)
	plc.kill()
	tw.until("watchdog_ok", 0)
	tw.wantStopped()
	tw.await(&tw.stderr, "hears what it sends")
}

func TestTheEmulatedPLCConnectsAtUncommonSpeeds(t *testing.T) {
	t.Parallel()
	for _, baud := range []string{"14400", "76800"} {
		near, far := echoingCable(t)
		line := []string{"--baud", baud, "--parity", "none"}
		tw := serveTwin(t, append(line, "--control", "modbus", "--lockstep", "--serial", far)...)
		plc := startDaemon(t, testenv.Binary(t), append([]string{"plc", "--connect", near, "--duration", "100ms", "--timeout", "30s"}, line...)...)
		if status := plc.wait(); status != 0 || tw.get("sim_time") != 0.1 || strings.Contains(plc.stderr.String(), "trying again") {
			t.Errorf("%s baud: exit status %d at %v s", baud, status, tw.get("sim_time"))
		}
	}
}
