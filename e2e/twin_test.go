package e2e

import (
	"encoding/json"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"testing"
	"time"

	"github.com/simonvetter/modbus"

	"cranetwin/internal/testing/testenv"
)

// daemon is a program that runs beside a test, and is killed when the test ends.
type daemon struct {
	t      testing.TB
	cmd    *exec.Cmd
	exited chan struct{}
	stdout testenv.Log
	stderr testenv.Log
}

func startDaemon(t testing.TB, program string, args ...string) *daemon {
	t.Helper()
	d := &daemon{t: t, cmd: exec.Command(program, args...), exited: make(chan struct{})}
	d.cmd.Stdout, d.cmd.Stderr = &d.stdout, &d.stderr
	if err := d.cmd.Start(); err != nil {
		t.Fatal(err)
	}
	go func() {
		_ = d.cmd.Wait()
		close(d.exited)
	}()
	t.Cleanup(func() {
		d.kill()
		if t.Failed() {
			t.Logf("%v:\n%s%s", d.cmd.Args, &d.stdout, &d.stderr)
		}
	})
	return d
}

func (d *daemon) kill() {
	_ = d.cmd.Process.Kill()
	<-d.exited
}

// wait returns the exit status.
func (d *daemon) wait() int {
	d.t.Helper()
	select {
	case <-d.exited:
	case <-time.After(testenv.Patience):
		d.t.Fatalf("%v did not end", d.cmd.Args)
	}
	return d.cmd.ProcessState.ExitCode()
}

func (d *daemon) interrupt() int {
	d.t.Helper()
	_ = d.cmd.Process.Signal(os.Interrupt)
	return d.wait()
}

// await waits for a pattern in one of the daemon's streams, and returns its last group.
func (d *daemon) await(stream *testenv.Log, pattern string) string {
	d.t.Helper()
	var match []string
	re := regexp.MustCompile(pattern)
	testenv.Eventually(d.t, pattern, func() bool {
		ended := false
		select {
		case <-d.exited:
			ended = true
		default:
		}
		match = re.FindStringSubmatch(stream.String())
		if match == nil && ended {
			d.t.Fatalf("%v ended without printing %q", d.cmd.Args, pattern)
		}
		return match != nil
	})
	return match[len(match)-1]
}

func (d *daemon) listeningOn() string {
	d.t.Helper()
	return d.await(&d.stdout, `listening on (\S+)\n`)
}

// mapEntry is a point as "map --format json" prints it. The tests learn addresses in no other way.
type mapEntry struct {
	Name, Table, Type, Unit string
	Address                 int
	Scale                   float64
}

func printedMap(t testing.TB) (map[string]mapEntry, []byte) {
	t.Helper()
	text, err := exec.Command(testenv.Binary(t), "map", "--format", "json").Output()
	var list []mapEntry
	if err == nil {
		err = json.Unmarshal(text, &list)
	}
	if err != nil {
		t.Fatal(err)
	}
	points := map[string]mapEntry{}
	for _, p := range list {
		points[p.Name] = p
	}
	return points, text
}

// servedTwin is "cranetwin serve" on a free port, with a client connected to it.
type servedTwin struct {
	*daemon
	address string
	points  map[string]mapEntry
	client  *modbus.ModbusClient
}

func serveTwin(t testing.TB, args ...string) *servedTwin {
	t.Helper()
	tw := &servedTwin{daemon: startDaemon(t, testenv.Binary(t), append([]string{"serve", "--listen", "127.0.0.1:0"}, args...)...)}
	tw.points, _ = printedMap(t)
	tw.address = tw.listeningOn()
	tw.client = dialModbus(t, tw.address)
	return tw
}

func dialModbus(t testing.TB, address string) *modbus.ModbusClient {
	t.Helper()
	client, err := modbus.NewClient(&modbus.ClientConfiguration{URL: "tcp://" + address, Timeout: testenv.Patience})
	if err == nil {
		err = client.Open()
	}
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = client.Close() })
	return client
}

func (tw *servedTwin) point(name string) mapEntry {
	tw.t.Helper()
	p, ok := tw.points[name]
	if !ok {
		tw.t.Fatalf("the map has no %s", name)
	}
	return p
}

// get reads a point, in the unit that the map gives.
func (tw *servedTwin) get(name string) float64 {
	tw.t.Helper()
	p := tw.point(name)
	address, table := uint16(p.Address), modbus.INPUT_REGISTER
	if p.Table == "holding_register" {
		table = modbus.HOLDING_REGISTER
	}
	var on bool
	var word uint16
	var long uint32
	var err error
	switch {
	case p.Table == "coil":
		on, err = tw.client.ReadCoil(address)
	case p.Table == "discrete_input":
		on, err = tw.client.ReadDiscreteInput(address)
	case p.Type == "int32":
		long, err = tw.client.ReadUint32(address, table)
	default:
		word, err = tw.client.ReadRegister(address, table)
	}
	if err != nil {
		tw.t.Fatalf("reading %s: %v", name, err)
	}
	if on {
		return 1
	}
	return p.Scale * map[string]float64{"uint16": float64(word), "int16": float64(int16(word)), "int32": float64(int32(long))}[p.Type]
}

func (tw *servedTwin) set(name string, value float64) {
	tw.t.Helper()
	var err error
	if p := tw.point(name); p.Table == "coil" {
		err = tw.client.WriteCoil(uint16(p.Address), value != 0)
	} else {
		err = tw.client.WriteRegister(uint16(p.Address), uint16(int(math.Round(value/p.Scale))))
	}
	if err != nil {
		tw.t.Fatalf("writing %s: %v", name, err)
	}
}

func (tw *servedTwin) until(name string, value float64) {
	tw.t.Helper()
	testenv.Eventually(tw.t, name, func() bool { return tw.get(name) == value })
}

// after lets simulated time pass.
func (tw *servedTwin) after(seconds float64) {
	tw.t.Helper()
	end := tw.get("sim_time") + seconds
	testenv.Eventually(tw.t, "time to pass", func() bool { return tw.get("sim_time") >= end })
}

func (tw *servedTwin) untilRisen() {
	tw.t.Helper()
	from := tw.get("hoist.position")
	testenv.Eventually(tw.t, "the hook to rise", func() bool { return tw.get("hoist.position") > from+0.01 })
}

// wantStopped waits for a dead crane, and checks that it stays so with its load held.
func (tw *servedTwin) wantStopped() {
	tw.t.Helper()
	tw.until("powered", 0)
	tw.until("hoist.brake_open", 0)
	tw.after(0.5)
	tw.until("hoist.speed", 0)
	height := tw.get("hoist.position")
	tw.after(0.5)
	if now := tw.get("hoist.position"); now != height || tw.get("powered") != 0 || tw.get("hoist.brake_torque") == 0 {
		tw.t.Errorf("the crane did not stay stopped: the hook went from %v m to %v m", height, now)
	}
}

// modbusFile is a file in testdata/modbus.
func modbusFile(name string) string { return filepath.Join("testdata", "modbus", name) }
