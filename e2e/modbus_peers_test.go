package e2e

import (
	"encoding/json"
	"fmt"
	"math"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"cranetwin/internal/testing/testenv"
)

// ptyPair returns the two ends of a null-modem cable.
func ptyPair(t *testing.T) (a, b string) {
	t.Helper()
	socat, dir := testenv.Need(t, "socat", "socat"), t.TempDir()
	a, b = filepath.Join(dir, "a"), filepath.Join(dir, "b")
	cable := startDaemon(t, socat, "-d", "-d", "pty,raw,echo=0,link="+a, "pty,raw,echo=0,link="+b)
	cable.await(&cable.stderr, "starting data transfer loop")
	return a, b
}

// A pty has no parity bit.
var ptyFlags = []string{"--baud", "115200", "--parity", "none", "--unit", "7"}

// overBothTransports serves a twin twice. peer is its address, or the far end of its serial line.
func overBothTransports(t *testing.T, args []string, test func(t *testing.T, tw *servedTwin, peer string)) {
	t.Run("TCP", func(t *testing.T) {
		t.Parallel()
		tw := serveTwin(t, args...)
		test(t, tw, tw.address)
	})
	t.Run("RTU", func(t *testing.T) {
		t.Parallel()
		near, far := ptyPair(t)
		test(t, serveTwin(t, slices.Concat(args, ptyFlags, []string{"--serial", near})...), far)
	})
}

// pymodbusArgs returns the command line of a script, up to its last argument.
func pymodbusArgs(t *testing.T, script string) []string {
	t.Helper()
	const python = "/usr/bin/python3" // the one that sees Debian's packages
	if exec.Command(python, "-c", "import pymodbus, serial_asyncio").Run() != nil {
		testenv.Missing(t, "pymodbus", "python3-pymodbus and python3-serial-asyncio")
	}
	_, text := printedMap(t)
	path := filepath.Join(t.TempDir(), "map.json")
	if err := os.WriteFile(path, text, 0o600); err != nil {
		t.Fatal(err)
	}
	return []string{python, modbusFile(script), path}
}

// mbpollPoint reads a point with mbpoll or, given a value, writes it. It returns the raw number read.
func mbpollPoint(t *testing.T, peer string, p mapEntry, value ...string) float64 {
	t.Helper()
	table := map[string]string{"coil": "0", "discrete_input": "1", "input_register": "3", "holding_register": "4"}[p.Table]
	if p.Type == "int32" {
		table += ":int"
	}
	args := []string{"-1", "-0", "-B", "-o", "10", "-a", "7", "-t", table, "-r", strconv.Itoa(p.Address)}
	if host, port, err := net.SplitHostPort(peer); err == nil {
		args = append(args, "-p", port, host)
	} else {
		args = append(args, "-m", "rtu", "-b", "115200", "-P", "none", "-s", "2", peer)
	}
	out, err := exec.Command(testenv.Need(t, "mbpoll", "mbpoll"), append(args, value...)...).CombinedOutput()
	if err != nil {
		t.Fatalf("mbpoll %v: %v\n%s", args, err, out)
	}
	if len(value) > 0 {
		return 0
	}
	match := regexp.MustCompile(`(?m)^\[\d+\]:\s+(-?\d+)`).FindSubmatch(out)
	if match == nil {
		t.Fatalf("mbpoll printed no value:\n%s", out)
	}
	raw, _ := strconv.ParseFloat(string(match[1]), 64)
	return raw
}

func TestMbpollRaisesALoadAndGoesSilent(t *testing.T) {
	t.Parallel()
	args := []string{modbusFile("hanging.yaml"), "--control", "modbus", "--watchdog", "2s"}
	overBothTransports(t, args, func(t *testing.T, tw *servedTwin, peer string) {
		write := func(name, value string) { mbpollPoint(t, peer, tw.point(name), value) }
		read := func(name string) float64 { return mbpollPoint(t, peer, tw.point(name)) * tw.point(name).Scale }
		feedUntil := func(name string, above float64) {
			testenv.Eventually(t, name, func() bool {
				write("main_contactor", "1")
				return read(name) > above
			})
		}
		if probe, load := read("word_order_probe"), read("load_cell"); probe != 0x12345678 || math.Abs(load-10000) > 10 {
			t.Errorf("the probe reads %v and the load cell %v kg", probe, load)
		}
		feedUntil("powered", 0)
		write("hoist.forward", "1")
		feedUntil("hoist.torque_proven", 0)
		write("hoist.brake_release", "1")
		feedUntil("hoist.brake_open", 0)
		write("hoist.speed_ref", "10000")
		feedUntil("hoist.encoder", 5.02)

		testenv.Eventually(t, "the brake", func() bool { return read("hoist.brake_open") == 0 })
		if read("watchdog_ok") != 0 {
			t.Error("watchdog_ok is still 1")
		}
		write("main_contactor", "1") // the trip is latched
		tw.wantStopped()
		tw.await(&tw.stderr, "watchdog tripped")
		write("main_contactor", "0")
		feedUntil("powered", 0)
	})
}

// hoistRatedSpeed is that of the 20 t crane: 1450 rpm through its gears, a drum of 450 mm and a reeving of 4.
const hoistRatedSpeed = 1450.0 / 60 / (43.0 * 43 * 43 * 75 / (17 * 17 * 17 * 24)) * math.Pi * 0.45 / 4

func TestPymodbusUsesEveryFunction(t *testing.T) {
	t.Parallel()
	script := pymodbusArgs(t, "client.py")
	args := []string{modbusFile("hanging.yaml"), "--control", "modbus", "--lockstep"}
	overBothTransports(t, args, func(t *testing.T, _ *servedTwin, peer string) {
		client := startDaemon(t, script[0], append(slices.Clone(script[1:]), peer)...)
		var seen struct {
			Product            string
			Probe, Time, Speed float64
			ReadWrite          int `json:"read_write"`
			Masked             int
			PastEnd            int `json:"past_end"`
			Proven, Released   bool
		}
		if client.wait() != 0 || json.Unmarshal([]byte(client.stdout.String()), &seen) != nil {
			t.Fatal("the client failed")
		}
		if seen.Product != "cranetwin" || seen.Probe != 0x12345678 || seen.ReadWrite != 0x12 || seen.Masked != 0x17 || seen.PastEnd != 2 ||
			!seen.Proven || !seen.Released || math.Abs(seen.Time-4.75) > 1e-9 || math.Abs(seen.Speed/(hoistRatedSpeed/2)-1) > 0.01 {
			t.Errorf("saw %+v; want a speed of %v m/s", seen, hoistRatedSpeed/2)
		}
	})
}

func TestThePolledPLCIsKilledAndRestartedInMidLift(t *testing.T) {
	t.Parallel()
	script := pymodbusArgs(t, "plc_server.py")
	for _, transport := range []string{"TCP", "RTU"} {
		t.Run(transport, func(t *testing.T) {
			t.Parallel()
			startPLC := func(where string) *daemon {
				return startDaemon(t, script[0], append(slices.Clone(script[1:]), where)...)
			}
			where, target := "0", ""
			if transport == "RTU" {
				where, target = ptyPair(t)
			}
			plc := startPLC(where)
			if address := plc.listeningOn(); transport == "TCP" {
				target = address
				_, where, _ = net.SplitHostPort(address)
			}
			tw := serveTwin(t, append([]string{modbusFile("hanging.yaml"), "--connect", target, "--watchdog", "1500ms", "--output-coils", "800",
				"--output-registers", "100", "--input-coils", "1000", "--input-registers", "1024"}, ptyFlags...)...)
			pressStartAndRise(tw)

			plc.kill()
			tw.until("watchdog_ok", 0)
			startPLC(where)
			tw.until("watchdog_ok", 1)
			tw.wantStopped()
			pressStartAndRise(tw)
			if n := strings.Count(tw.stderr.String(), "connected to the PLC"); n < 2 {
				t.Errorf("%d connections were logged", n)
			}
		})
	}
}

func pressStartAndRise(tw *servedTwin) {
	tw.t.Helper()
	// On a loaded machine a pty can stall for longer than the watchdog waits. The operator then starts again.
	from := tw.get("hoist.position")
	testenv.Eventually(tw.t, "the hook to rise", func() bool {
		if tw.get("powered") == 0 {
			tw.set("hmi.hoist", 0)
			for _, pressed := range []float64{0, 1, 0} {
				tw.set("hmi.start", pressed)
				tw.after(0.15)
			}
		}
		tw.set("hmi.hoist", 100)
		return tw.get("powered") == 1 && tw.get("hoist.speed") > 0 && tw.get("hoist.position") > from+0.01
	})
}

func TestRTUThroughAUSBAdapter(t *testing.T) {
	t.Parallel()
	near, far := ptyPair(t)
	serveTwin(t, append([]string{"--serial", near}, ptyFlags...)...)
	line, err := os.OpenFile(far, os.O_RDWR, 0)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = line.Close() }()
	// Noise, a request to unit 1 and its reply, then unit 7 is asked for the probe. The CRCs are pymodbus's.
	pieces := []string{"\xff\x00\x55", "\x01\x03\x00\x00\x00\x01\x84\x0a", "\x01\x03\x02\x00\x00\xb8\x44", "\x07\x04", "\x00\x04\x00", "\x02\x30\x6c"}
	const want = "\x07\x04\x04\x12\x34\x56\x78\xe6\xb0"
	for _, gap := range []time.Duration{2 * time.Millisecond, 20 * time.Millisecond} {
		var got []byte
		// On a loaded machine a sleep can stretch into a silence that ends the frame. A client then asks again.
		testenv.Eventually(t, fmt.Sprint("a reply after gaps of ", gap), func() bool {
			for _, piece := range pieces {
				time.Sleep(gap)
				if _, err := line.WriteString(piece); err != nil {
					t.Fatal(err)
				}
			}
			_ = line.SetReadDeadline(time.Now().Add(2 * time.Second))
			got = make([]byte, 64)
			n, _ := line.Read(got)
			got = got[:n]
			return n > 0
		})
		if string(got) != want {
			t.Errorf("got % X, want % X", got, want)
		}
	}
}
