//go:build linux

package e2e

import (
	"encoding/binary"
	"flag"
	"fmt"
	"io"
	"math"
	"net"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"cranetwin/internal/testing/testenv"
)

var soakTime = flag.Duration("soak", 20*time.Second, "how long BenchmarkModbusSoak runs")

func buildWithLibmodbus(b *testing.B, name string) string {
	return testenv.CompileC(b, modbusFile(name+".c"), "modbus", "libmodbus-dev")
}

// BenchmarkModbusRoundTrips has one C client read 32 registers from the twin, with all three motions
// running, and from a libmodbus server. The two take turns, so that both meet the same load.
// Run it with -benchtime 1x.
func BenchmarkModbusRoundTrips(b *testing.B) {
	const turns, requests = 10, 10000
	client := buildWithLibmodbus(b, "client")
	tw := serveTwin(b, modbusFile("hanging.yaml"))
	servers := []string{tw.address, startDaemon(b, buildWithLibmodbus(b, "server")).listeningOn()}
	for _, lever := range []string{"hmi.hoist", "hmi.trolley", "hmi.bridge"} {
		tw.set(lever, 50)
	}
	tw.untilRisen()
	var times [2][]float64 // ns
	for range turns * b.N {
		for i, address := range servers {
			_, port, _ := net.SplitHostPort(address)
			out, err := exec.Command(client, port, "0", strconv.Itoa(requests)).Output()
			if err != nil {
				b.Fatal(err)
			}
			for field := range strings.FieldsSeq(string(out)) {
				ns, _ := strconv.ParseFloat(field, 64)
				times[i] = append(times[i], ns)
			}
		}
	}
	var rates [2]float64
	for i, name := range []string{"twin", "libmodbus"} {
		total := 0.0
		for _, ns := range times[i] {
			total += ns
		}
		rates[i] = 1e9 * float64(len(times[i])) / total
		slices.Sort(times[i])
		b.ReportMetric(rates[i], name+"-trips/s")
		b.ReportMetric(times[i][len(times[i])*99/100]/1e6, name+"-p99-ms")
	}
	b.ReportMetric(rates[0]/rates[1], "twin/libmodbus")
	b.ReportMetric(0, "ns/op")
}

// BenchmarkModbusSoak has 32 clients poll a lifting crane every 10 ms for the time given by -soak.
// On each poll a client reads every input register, checks that its last write still stands, and
// flips its own bit of two registers that all share. Run it with -benchtime 1x.
func BenchmarkModbusSoak(b *testing.B) {
	const clients = 32
	tw := serveTwin(b, modbusFile("hanging.yaml"), "--control", "modbus")
	var polls, lost atomic.Int64
	var running sync.WaitGroup
	began, simulatedFrom := tw.clocks()
	end := began.Add(*soakTime)
	for i := range clients {
		// The trolley and the bridge stand still, so their speed references are free to hold the bits.
		register := tw.point([]string{"trolley.speed_ref", "bridge.speed_ref"}[i/16]).Address
		running.Go(func() {
			if err := soakClient(tw.address, uint16(register), 1<<(i%16), end, &polls, &lost); err != nil {
				b.Error(err)
			}
		})
	}
	tw.set("main_contactor", 1)
	tw.set("hoist.forward", 1)
	tw.until("hoist.torque_proven", 1)
	tw.set("hoist.brake_release", 1)
	tw.until("hoist.brake_open", 1)
	tw.set("hoist.speed_ref", 50)
	var halfway float64
	for up := 1.0; time.Now().Before(end); time.Sleep(100 * time.Millisecond) {
		if height := tw.get("hoist.position"); up == 1 && height > 7 || up == 0 && height < 5 {
			up = 1 - up
			_ = tw.client.WriteCoils(uint16(tw.point("hoist.forward").Address), []bool{up == 1, up == 0})
		}
		if halfway == 0 && time.Since(began) > *soakTime/2 {
			halfway = tw.memory("VmRSS")
		}
	}
	ended, simulatedTo := tw.clocks()
	if tw.get("watchdog_ok") != 1 || tw.get("hoist.brake_open") != 1 {
		b.Error("the crane stopped")
	}
	running.Wait()
	if lost.Load() > 0 {
		b.Errorf("%d writes were lost", lost.Load())
	}
	wall := ended.Sub(began).Seconds()
	b.ReportMetric(100*math.Abs((simulatedTo-simulatedFrom)/wall-1), "drift-%")
	b.ReportMetric(tw.get("late_ticks"), "late-ticks")
	b.ReportMetric(float64(polls.Load())/wall, "polls/s")
	b.ReportMetric(float64(lost.Load()), "lost-writes")
	b.ReportMetric(halfway, "halfway-MB")
	b.ReportMetric(tw.memory("VmRSS"), "end-MB")
	b.ReportMetric(tw.memory("VmHWM"), "peak-MB")
	b.ReportMetric(0, "ns/op")
}

// clocks reads the wall clock and simulated time together, from the quickest of a few tries.
func (tw *servedTwin) clocks() (wall time.Time, simulated float64) {
	quickest := testenv.Patience
	for range 10 {
		asked := time.Now()
		now := tw.get("sim_time")
		if took := time.Since(asked); took < quickest {
			quickest, wall, simulated = took, asked.Add(took/2), now
		}
	}
	return wall, simulated
}

// memory returns a line of the process's status, in MB.
func (d *daemon) memory(key string) float64 {
	status, err := os.ReadFile(fmt.Sprintf("/proc/%d/status", d.cmd.Process.Pid))
	match := regexp.MustCompile(key + `:\s+(\d+) kB`).FindSubmatch(status)
	if match == nil {
		d.t.Fatalf("no %s: %v", key, err)
	}
	kibibytes, _ := strconv.ParseFloat(string(match[1]), 64)
	return kibibytes * 1024 / 1e6
}

// soakClient writes its own frames, since the client library has no function 22.
func soakClient(address string, register, bit uint16, end time.Time, polls, lost *atomic.Int64) error {
	conn, err := net.Dial("tcp", address)
	if err != nil {
		return err
	}
	defer func() { _ = conn.Close() }()
	_ = conn.SetDeadline(end.Add(testenv.Patience))
	reply := make([]byte, 260)
	ask := func(replySize int, function byte, words ...uint16) {
		request, _ := binary.Append([]byte{0, 0, 0, 0, 0, byte(2 + 2*len(words)), 1, function}, binary.BigEndian, words)
		if err == nil {
			_, err = conn.Write(request)
		}
		if err == nil {
			_, err = io.ReadFull(conn, reply[:replySize])
		}
	}
	clock := time.NewTicker(10 * time.Millisecond)
	defer clock.Stop()
	for written := uint16(0); err == nil && (<-clock.C).Before(end); polls.Add(1) {
		ask(9+2*125, 4, 0, 125)
		ask(9+2, 3, register, 1)
		if binary.BigEndian.Uint16(reply[9:])&bit != written {
			lost.Add(1)
		}
		written ^= bit
		ask(8+6, 22, register, ^bit, written)
	}
	return err
}
