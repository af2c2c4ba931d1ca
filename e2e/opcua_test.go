package e2e

import (
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"
	"time"

	"cranetwin/internal/fieldio/opcua"
	"cranetwin/internal/fieldio/rack"
	"cranetwin/internal/fieldio/wiring"
	"cranetwin/internal/testing/testenv"
	"cranetwin/scenarios"
)

const uaNodes = "ns=1;s={name}"

func TestAcceptOverOPCUA(t *testing.T) { acceptOverOPCUA(t, 2, "horn", "hoist-upper-limit") }

func TestEveryCaseOverOPCUA(t *testing.T) {
	testenv.Long(t)
	acceptOverOPCUA(t, 59)
}

func acceptOverOPCUA(t *testing.T, passes int, cases ...string) {
	t.Parallel()
	server := startUA(t, uaSettings{Variables: standardVariables(), Lockstep: true}, uaCraneProgram(t, 100*time.Millisecond))
	cmd := exec.CommandContext(t.Context(), testenv.Binary(t), "accept", "--connect", server.url, "--nodes", uaNodes, "--lockstep",
		"--poll", "1ms", "--timeout", "1m", "--record", t.TempDir())
	cmd.Args = append(cmd.Args, cases...)
	out, err := cmd.CombinedOutput()
	if err != nil || strings.Count(string(out), "PASS") < passes || !strings.Contains(string(out), "polled every 100 ms") {
		t.Errorf("%v:\n%s", err, out)
	}
}

// uaFile writes a file for a test, and returns its path.
func uaFile(t testing.TB, name, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// watched lets a test see a server's variables, and override what its controller writes.
type watched struct {
	mu       sync.Mutex
	values   map[string]float64
	override map[string]any
}

func (w *watched) around(scan uaScan) uaScan {
	return func(values map[string]float64) map[string]any {
		changes := scan(values)
		w.mu.Lock()
		defer w.mu.Unlock()
		w.values = values
		maps.Copy(changes, w.override)
		return changes
	}
}

func (w *watched) get(name string) float64 {
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.values[name]
}

func (w *watched) set(override map[string]any) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.override = override
}

// The program lives through the restart with its outputs on, and the lever stays up: the worst case.
func TestRestartingTheOPCUAServerInMidLiftEndsSafe(t *testing.T) {
	testenv.Long(t)
	t.Parallel()
	var plc watched
	scan := plc.around(uaCraneProgram(t, 0))
	server := startUA(t, uaSettings{Variables: standardVariables()}, scan)
	lift := uaFile(t, "lift.yaml", "{start: {powered: false, load: 20 t, hook: 3 m}, duration: 1 h}")
	twin := serveTwin(t, lift, "--connect", server.url, "--nodes", uaNodes, "--watchdog", "2s", "--timeout", "10s")
	twin.await(&twin.stderr, "connected to the PLC")
	testenv.Eventually(t, "power", func() bool {
		twin.set("hmi.start", 1-plc.get("pendant_start"))
		return plc.get("powered") == 1
	})
	twin.set("hmi.start", 0)
	twin.set("hmi.hoist", 100)
	testenv.Eventually(t, "the lift", func() bool { return twin.get("hoist.speed") > 0.05 })

	server.kill()
	twin.await(&twin.stderr, "watchdog tripped")
	testenv.Eventually(t, "the stop", func() bool { return twin.get("hoist.speed") == 0 && twin.get("hoist.brake_open") == 0 })
	height := twin.get("hoist.position")
	startUA(t, server.uaSettings, scan)
	twin.await(&twin.stderr, "watchdog reset")
	for until := twin.get("sim_time") + 2; twin.get("sim_time") < until; time.Sleep(5 * time.Millisecond) {
		if twin.get("powered") != 0 {
			t.Fatal("the crane switched itself on")
		}
	}
	if moved := twin.get("hoist.position") - height; moved > 0.001 || moved < -0.001 || plc.get("pendant_hoist") != 10000 {
		t.Errorf("the hook moved %v m, and the PLC sees the lever at %v", moved, plc.get("pendant_hoist"))
	}
}

func TestOPCUAGuards(t *testing.T) {
	t.Parallel()
	const password = "Kran 7 ü"
	var plc watched
	server := startUA(t, uaSettings{Most: 2, Password: password, Variables: []uaVariable{
		{Name: "Supply On", Type: "Boolean"}, {Name: "weight", Type: "Float"}, {Name: "narrow", Type: "SByte"}, {Name: "word", Type: "UInt16", Derived: true},
		{Name: "k_main", Type: "Boolean", ReadOnly: true}, {Name: "count", Type: "Double"}, {Name: "locked", Type: "Int16", ReadOnly: true},
		{Name: "list", Type: "Int16", Array: true}, {Name: "text", Type: "String"},
	}}, plc.around(func(map[string]float64) map[string]any { return map[string]any{} }))
	own := uaFile(t, "wiring.yaml", `inputs:
  Supply On: {value: powered}
  weight: {value: capacity / (16 t), type: real}
  narrow: {value: 300}
  other_name: {value: 40000, type: uint16, node: "nsu=urn:test:plc;s=word"}
outputs: {k_main: {}, count: {}}
panel: {main_contactor: k_main}`)
	folder, secret := t.TempDir(), uaFile(t, "password", password+"\r\n")
	serve := func(args ...string) []string {
		return append([]string{"serve", "--connect", server.url, "--nodes", uaNodes, "--wiring", own, "--certificates", folder, "--timeout", "10s"}, args...)
	}
	refused := func(args []string, wants ...string) string {
		t.Helper()
		got := acceptRun(t, 2, args...).stderr.String()
		for _, want := range wants {
			if !strings.Contains(got, want) || strings.Contains(got, password) {
				t.Errorf("%v: %q, want %q", args[10:], got, want)
			}
		}
		return got
	}
	login := []string{"--user", "fitter", "--password-file", secret}
	refused(serve(), "admits no anonymous client")
	refused(serve(login...), "could read the password")
	refused(serve("--user", "fitter", "--security", "encrypt"), "needs a password")
	refused(serve("--connect", "opc.tcp://fitter:"+password+"@127.0.0.1:1"), "takes no user or password")
	refused(serve("--trust", strings.Repeat("0", 64)), "not the one that --trust names")
	fingerprint := regexp.MustCompile(`[0-9a-f]{64}`).FindString(refused(serve("--security", "sign"), "is not trusted yet"))
	certificate := filepath.Join(folder, "cranetwin.der")
	refused(serve(append(login, "--trust", fingerprint)...), "have the PLC trust", certificate)
	if info, err := os.Stat(filepath.Join(folder, "private", "cranetwin.pem")); err != nil || info.Mode().Perm() != 0o600 {
		t.Errorf("the key: %v, %v", info, err)
	}

	// The PLC's engineer now trusts what the server has put aside.
	rejected, _ := filepath.Glob(filepath.Join(server.Folder, "own", "rejected", "*"))
	if len(rejected) != 1 {
		t.Fatalf("the server has seen these certificates: %v", rejected)
	}
	plc.set(map[string]any{"trust": rejected[0], "k_main": 1})
	testenv.Eventually(t, "trust", func() bool { return plc.get("trusts") > 0 })
	plc.set(map[string]any{"k_main": 1})
	login = append(login, "--trust", filepath.Join(server.Folder, "own", "own", "certs", "certificate.pem"))
	refused(serve(append(login, "--password-file", own)...), "refuses the user or the password")
	bad := uaFile(t, "bad.yaml", `inputs: {locked: {value: 1}, missing: {value: powered}, list: {value: 1}, text: {value: 1}, weight: {value: powered}, folder: {value: 1, node: i=85}}
outputs: {absent: {}}
panel: {main_contactor: absent}`)
	refused(serve(append(login, "--wiring", bad)...), "locked (ns=1;s=locked): it is read-only", "s=missing): the server has no such node", "s=absent): the server has no such node",
		"it is an array", "neither a number", "not a variable", `1 is "urn:test:plc"`)
	if plc.get("weight") != 0 || plc.get("Supply On") != 0 {
		t.Error("something was written before the refusal")
	}

	for i, c := range []struct {
		flags []string
		fault any
		want  string
	}{
		{login, "BadSensorFailure", `count \S+ reads as BadSensorFailure`},
		{append(login, "--security", "sign"), "UncertainLastUsableValue", "reads as UncertainLastUsableValue"},
		{append(login[:4:4], "--clear-password"), 70000, "is 70000, which the tag's type int16 cannot hold"},
	} {
		plc.set(map[string]any{"k_main": 1, "count": i, "Supply On": 0})
		testenv.Eventually(t, "a good value", func() bool { return plc.get("count") == float64(i) && plc.get("Supply On") == 0 })
		plc.set(nil)
		twin := startDaemon(t, testenv.Binary(t), serve(append(c.flags, "--watchdog", "2s")...)...)
		twin.await(&twin.stderr, "300 does not fit the server's SByte, so the PLC gets 127")
		twin.await(&twin.stderr, "connected to the PLC")
		testenv.Eventually(t, "power", func() bool { return plc.get("Supply On") == 1 })
		if got := [...]float64{plc.get("weight"), plc.get("narrow"), plc.get("word")}; got != [...]float64{1.25, 127, 40000} {
			t.Errorf("the PLC has %v", got)
		}
		plc.set(map[string]any{"count": c.fault})
		twin.await(&twin.stderr, c.want+"(?s).*watchdog tripped")
		twin.interrupt()
	}
}

// BenchmarkOPCUAExchange writes 40 tags to node-opcua and reads 20, half of them bits.
func BenchmarkOPCUAExchange(b *testing.B) {
	var tags []*wiring.Tag
	var variables []uaVariable
	for i := range 60 {
		tag := &wiring.Tag{Name: fmt.Sprint("tag", i), Type: [...]wiring.Type{wiring.Bool, wiring.Int16}[i%2], Output: i >= 40, Place: wiring.Place{Offset: i}}
		tags, variables = append(tags, tag), append(variables, uaVariable{Name: tag.Name, Type: [...]string{"Boolean", "Int16"}[i%2]})
	}
	w, server := wiring.New(tags, nil), startUA(b, uaSettings{Variables: variables}, nil)
	link := rack.Config{Wiring: w, Control: scenarios.Modbus, Connect: server.url, Poll: time.Millisecond, Timeout: time.Minute}
	plc, err := opcua.Open(b.Context(), opcua.Config{Config: link, Nodes: uaNodes})
	if err == nil {
		err = plc.Dial(b.Context())
	}
	if err != nil {
		b.Fatal(err)
	}
	defer func() { _ = plc.Close() }()
	for image := w.NewImage(); b.Loop(); {
		for _, tag := range w.Inputs {
			image.SetRaw(tag, 1-image.Raw(tag))
		}
		if err := plc.Send(image); err != nil {
			b.Fatal(err)
		}
		if _, err := plc.Fetch(image); err != nil {
			b.Fatal(err)
		}
	}
}
