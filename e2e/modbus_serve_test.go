//go:build unix

package e2e

import (
	"math"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/simonvetter/modbus"

	"cranetwin/internal/testing/testenv"
)

func TestServeRunsAPlainCraneUntilInterrupted(t *testing.T) {
	t.Parallel()
	tw := serveTwin(t)
	tw.until("powered", 1)
	from := tw.get("trolley.position")
	tw.set("hmi.trolley", -50)
	testenv.Eventually(t, "the trolley", func() bool { return tw.get("trolley.position") < from-0.01 })
	if err := tw.client.WriteCoil(uint16(tw.point("main_contactor").Address), false); err == nil {
		t.Error("an output was written under the built-in controller")
	}
	tw.await(&tw.stderr, "start with --control modbus")
	if status := tw.interrupt(); status != 0 || !strings.Contains(tw.stderr.String(), "late tick") {
		t.Errorf("exit status %d", status)
	}
	if got := tw.stdout.String(); got != "listening on "+tw.address+"\n" {
		t.Errorf("standard output holds %q", got)
	}
}

func TestServeAndPLCRefuseBadFlags(t *testing.T) {
	t.Parallel()
	running := serveTwin(t)
	serve := "serve --listen 127.0.0.1:0 "
	for args, want := range map[string]string{
		"serve --listen " + running.address:                        "already in use.*--listen",
		"serve --listen 5020":                                      "HOST:PORT",
		serve + "no-such-scenario":                                 "no-such-scenario",
		serve + "--control plc":                                    "builtin.*modbus",
		serve + "--watchdog -1s":                                   "--watchdog",
		serve + "--word-order middle":                              "high or low",
		serve + "--allow my-plc":                                   "--allow",
		serve + "--serial testdata/no-port":                        "cannot open the serial port",
		serve + "--serial testdata/no-port --unit 0":               "1 to 247",
		serve + "--serial testdata/no-port --parity mark":          "even, odd or none",
		serve + "--connect plc":                                    "HOST:PORT",
		serve + "--control builtin --connect " + running.address:   "--control builtin",
		serve + "--input-coils 10 --connect " + running.address:    "overlaps --output-coils",
		serve + "--input-coils 65535 --connect " + running.address: "between 0 and 65472",
		serve + "--poll 1s --connect " + running.address:           "would trip the watchdog",
		serve + "--record testdata/no-folder/run":                  "no-folder",
		"map --format xml":                                         "table, csv, json, st",
		"plc":                                                      "connect",
		"plc --scan 0 --connect " + running.address:                "--scan",
		"plc --connect " + running.address:                         "start it with --control modbus",
		"plc --lockstep --connect " + running.address:              "runs in real time",
		"plc testdata/no-program.st --connect " + running.address:  "no-program.st",
	} {
		t.Run(strings.ReplaceAll(args, running.address, "twin"), func(t *testing.T) {
			d := startDaemon(t, testenv.Binary(t), strings.Fields(args)...)
			if status := d.wait(); status != 2 || d.stdout.String() != "" {
				t.Errorf("exit status %d", status)
			}
			d.await(&d.stderr, want)
		})
	}
}

func TestATakenPortLeavesAnOldRecordingAlone(t *testing.T) {
	t.Parallel()
	path := filepath.Join(t.TempDir(), "old.rec")
	if err := os.WriteFile(path, []byte("old"), 0o600); err != nil {
		t.Fatal(err)
	}
	status := startDaemon(t, testenv.Binary(t), "serve", "--record", path, "--listen", serveTwin(t).address).wait()
	if text, _ := os.ReadFile(path); status != 2 || string(text) != "old" {
		t.Errorf("exit status %d, and the file holds %q", status, text)
	}
}

func TestAProgramFaultIsReportedInProcessAndOverModbus(t *testing.T) {
	t.Parallel()
	tw := serveTwin(t, "--program", modbusFile("faulty.st"))
	tw.await(&tw.stderr, `the PLC stopped.*faulty.st:12`)
	tw.until("horn", 0)

	tw = serveTwin(t, "--control", "modbus", "--lockstep")
	plc := startDaemon(t, testenv.Binary(t), "plc", modbusFile("faulty.st"), "--connect", tw.address)
	plc.await(&plc.stderr, `the PLC stopped.*faulty.st:12`)
	if status, now := plc.wait(), tw.get("sim_time"); status != 2 || now != 2 || tw.get("horn") != 0 || tw.get("watchdog_ok") != 1 {
		t.Errorf("exit status %d at %v s", status, now)
	}
}

func TestNoRacingAfterASuspend(t *testing.T) {
	t.Parallel()
	tw := serveTwin(t)
	began, from := time.Now(), tw.get("sim_time")
	_ = tw.cmd.Process.Signal(syscall.SIGSTOP)
	time.Sleep(2 * time.Second)
	_ = tw.cmd.Process.Signal(syscall.SIGCONT)
	tw.await(&tw.stderr, "stood still")
	tw.after(0.1)
	if simulated := tw.get("sim_time") - from; time.Since(began).Seconds()-simulated < 1 {
		t.Errorf("%v s were simulated in %v, with 2 s of suspend", simulated, time.Since(began))
	}
}

func TestTheEmulatedPLCIsKilledAndRestartedInMidLift(t *testing.T) {
	t.Parallel()
	args := []string{modbusFile("hanging.yaml"), "--control", "modbus", "--watchdog", "1500ms"}
	overBothTransports(t, args, func(t *testing.T, tw *servedTwin, peer string) {
		startPLC := func() *daemon {
			return startDaemon(t, testenv.Binary(t), append([]string{"plc", "--connect", peer}, ptyFlags...)...)
		}
		plc := startPLC()
		pressStartAndRise(tw)
		plc.kill()
		plc = startPLC() // with the lever still pushed
		tw.wantStopped()
		pressStartAndRise(tw)
		if status := plc.interrupt(); status != 0 || tw.get("main_contactor") != 0 {
			t.Errorf("exit status %d, with main_contactor at %v", status, tw.get("main_contactor"))
		}
	})
}

func TestTheEmulatedPLCStepsALockstepTwinRepeatably(t *testing.T) {
	t.Parallel()
	lift := func(wordOrder string) *servedTwin {
		tw := serveTwin(t, modbusFile("lift.yaml"), "--control", "modbus", "--lockstep", "--word-order", wordOrder)
		plc := startDaemon(t, testenv.Binary(t), "plc", "--connect", tw.address, "--duration", "8s")
		if status := plc.wait(); status != 0 {
			t.Fatalf("exit status %d", status)
		}
		return tw
	}
	first, swapped := lift("high"), lift("low")
	if probe := swapped.get("word_order_probe"); probe != 0x56781234 {
		t.Errorf("the swapped probe reads %X", int(probe))
	}
	_ = swapped.client.SetEncoding(modbus.BIG_ENDIAN, modbus.LOW_WORD_FIRST)
	for _, name := range []string{"sim_time", "hoist.position", "hoist.rope_force", "hoist.motor_torque"} {
		if a, b := first.get(name), swapped.get(name); a != b {
			t.Errorf("%s: %v in one run, %v in the other", name, a, b)
		}
	}
	if now, speed := first.get("sim_time"), first.get("hoist.speed"); now != 8 || math.Abs(speed/hoistRatedSpeed-1) > 0.01 {
		t.Errorf("at %v s the hook rises at %v m/s; want %v m/s at 8 s", now, speed, hoistRatedSpeed)
	}
}
