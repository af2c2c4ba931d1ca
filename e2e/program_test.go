package e2e

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"cranetwin/assets"
	"cranetwin/internal/testing/testenv"
)

func programFile(t *testing.T, name, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

// craneProgram writes out crane.st with statements added at its end, and returns their line.
func craneProgram(t *testing.T, statements string) (path string, line int) {
	t.Helper()
	source, err := assets.PLC.ReadFile("plc/crane.st")
	if err != nil {
		t.Fatal(err)
	}
	before, after, _ := strings.Cut(string(source), "END_PROGRAM")
	return programFile(t, "my.st", before+statements+"\nEND_PROGRAM"+after), strings.Count(before, "\n") + 1
}

// failsWhileRaising divides by zero once the hoist is given its speed.
const failsWhileRaising = "IF hoist_speed_ref > 0 THEN %MW0 := 1 / %MW1; END_IF;"

func TestCraneProgramLiftsAsASeparatePLC(t *testing.T) {
	t.Parallel()
	program, _ := craneProgram(t, "")
	t.Run("in lockstep", func(t *testing.T) {
		tw := serveTwin(t, modbusFile("lift.yaml"), "--control", "modbus", "--lockstep")
		if status := startDaemon(t, testenv.Binary(t), "plc", program, "--connect", tw.address, "--duration", "8s").wait(); status != 0 {
			t.Fatalf("exit status %d", status)
		}
		// 7 s of lever, less half the 3 s ramp and up to a second for torque and brake.
		speed, seconds := tw.get("hoist.speed"), (tw.get("hoist.position")-5)/hoistRatedSpeed
		if math.Abs(speed/hoistRatedSpeed-1) > 0.01 || seconds < 4.5 || seconds > 5.5 {
			t.Errorf("the hook rises at %v m/s, and has covered %v s at rated speed", speed, seconds)
		}
	})
	t.Run("in real time", func(t *testing.T) {
		tw := serveTwin(t, modbusFile("hanging.yaml"), "--control", "modbus", "--watchdog", "10s")
		startDaemon(t, testenv.Binary(t), "plc", program, "--connect", tw.address)
		pressStartAndRise(tw)
		tw.set("hmi.hoist", 0)
		tw.until("hoist.brake_open", 0)
		tw.until("hoist.forward", 0)
		if height := tw.get("hoist.position"); height < 5.01 || tw.get("powered") != 1 {
			t.Errorf("parked at %v m with powered at %v", height, tw.get("powered"))
		}
	})
}

func TestProgramFaultOverModbusLeavesTheCraneSafe(t *testing.T) {
	t.Parallel()
	program, line := craneProgram(t, failsWhileRaising)
	tw := serveTwin(t, modbusFile("lift.yaml"), "--control", "modbus", "--lockstep")
	plc := startDaemon(t, testenv.Binary(t), "plc", program, "--connect", tw.address, "--duration", "8s")
	if status := plc.wait(); status == 0 || tw.get("hoist.brake_open") != 1 {
		t.Errorf("exit status %d, with brake_open at %v", status, tw.get("hoist.brake_open"))
	}
	plc.await(&plc.stderr, fmt.Sprintf(`my\.st:%d:39: division by zero`, line))
	tw.set("step", 3000)
	if tw.get("powered") != 0 || tw.get("hoist.speed") != 0 || tw.get("hoist.position") < 4.9 {
		t.Errorf("the hook is at %v m, moving at %v m/s", tw.get("hoist.position"), tw.get("hoist.speed"))
	}
}

func TestVerifyWatchesAProgramAndReportsItsFault(t *testing.T) {
	t.Parallel()
	scenario := programFile(t, "raise.yaml", `start: {hook: 5 m, load: 10 t}
duration: 4 s
events: [{at: 0 s, set: {pendant.hoist: 100 %}}]
expect:
  - {final: plc.Hoist.Speed_Ref, near: 10000, within: 0.5}
  - {final: plc.hoist.watch.still.PT, near: 200 ms, within: 1 ms}
`)
	good, _ := craneProgram(t, "")
	trace := filepath.Join(t.TempDir(), "trace.csv")
	if status := startDaemon(t, testenv.Binary(t), "verify", scenario, "--program", good, "--trace", trace, "--signals", "plc.hoist_forward").wait(); status != 0 {
		t.Errorf("exit status %d", status)
	}
	if text, err := os.ReadFile(trace); err != nil || !strings.Contains(string(text), "plc.hoist_forward") || !strings.HasSuffix(strings.TrimSpace(string(text)), ",1") {
		t.Errorf("the trace begins %.80q: %v", text, err)
	}

	faulty, line := craneProgram(t, failsWhileRaising)
	verify := startDaemon(t, testenv.Binary(t), "verify", scenario, "--program", faulty)
	if status := verify.wait(); status != 1 {
		t.Errorf("exit status %d after a fault", status)
	}
	verify.await(&verify.stdout, fmt.Sprintf(`my\.st:%d:39: division by zero`, line))
}

func TestEveryCommandNamesAProgramsMistake(t *testing.T) {
	t.Parallel()
	program := programFile(t, "bad.st", "PROGRAM p\n  VAR n : INT; END_VAR\n  n := TRUE;\nEND_PROGRAM\n")
	for _, command := range []string{
		"verify hoist-start --program", "accept --program", "serve --listen 127.0.0.1:0 --program",
		"run --listen 127.0.0.1:0 --program", "train --program",
	} {
		d := startDaemon(t, testenv.Binary(t), append(strings.Fields(command), program)...)
		if status := d.wait(); status != 2 || !strings.Contains(d.stderr.String(), "bad.st:3:8: expected INT, found BOOL") {
			t.Errorf("%s: exit status %d: %s", command, status, &d.stderr)
		}
	}
}
