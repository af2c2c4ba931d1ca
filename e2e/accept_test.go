package e2e

import (
	"encoding/xml"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"cranetwin/assets"
	"cranetwin/internal/testing/testenv"
)

var acceptAllPassed = regexp.MustCompile(`\n[1-9]\d* passed, 0 failed(, \d+ skipped)?\n$`)

// acceptRun runs a command to its end, checks its exit status and returns it.
func acceptRun(t *testing.T, status int, args ...string) *daemon {
	t.Helper()
	d := startDaemon(t, testenv.Binary(t), args...)
	if got := d.wait(); got != status {
		t.Fatalf("exit status %d, want %d", got, status)
	}
	return d
}

func TestAcceptInProcess(t *testing.T) {
	t.Parallel()
	for _, args := range testenv.Sample([][]string{{"accept", "--explore", "10m"}, {"accept", "--program", "crane", "--strict"}}, 2) {
		if out := acceptRun(t, 0, args...).stdout.String(); !acceptAllPassed.MatchString(out) || strings.Count(out, "PASS") < 30 {
			t.Errorf("%v: too few passed", args)
		}
	}
}

func TestAcceptOverModbus(t *testing.T) {
	for name, c := range map[string]struct{ accept, plc []string }{
		"builtin in lockstep":  {[]string{"--lockstep"}, []string{"--scan", "100ms"}},
		"crane.st in lockstep": {[]string{"--lockstep", "--crane", "5t", "power", "load"}, []string{"crane", "--scan", "50ms"}},
		"builtin in real time": {[]string{"--watchdog", "10s", "horn", "release-to-raise"}, nil},
	} {
		t.Run(name, func(t *testing.T) {
			if name == "builtin in lockstep" {
				testenv.Long(t)
			}
			t.Parallel()
			twin := startDaemon(t, testenv.Binary(t), append([]string{"accept", "--control", "modbus", "--listen", "127.0.0.1:0", "--record", t.TempDir()}, c.accept...)...)
			startDaemon(t, testenv.Binary(t), append([]string{"plc", "--connect", twin.listeningOn()}, c.plc...)...)
			if status := twin.wait(); status != 0 || !acceptAllPassed.MatchString(twin.stdout.String()) {
				t.Errorf("exit status %d", status)
			}
		})
	}
}

func TestAcceptPollsAPLCThatIsTheServer(t *testing.T) {
	t.Parallel()
	script := pymodbusArgs(t, "plc_server.py") // it raises the hook as soon as it is switched on
	plc := startDaemon(t, script[0], append(script[1:], "0")...)
	d := acceptRun(t, 1, "accept", "power-on", "--connect", plc.listeningOn(), "--listen", "127.0.0.1:0", "--watchdog", "10s", "--record", t.TempDir(),
		"--output-coils", "800", "--output-registers", "100", "--input-coils", "1000", "--input-registers", "1024")
	d.await(&d.stdout, `At \S+ s a brake opened with every lever at zero`)
}

func TestAcceptReportsAFailure(t *testing.T) {
	dir := t.TempDir()
	source, _ := assets.PLC.ReadFile("plc/crane.st")
	program, page, junit := filepath.Join(dir, "<my>.st"), filepath.Join(dir, "fat.html"), filepath.Join(dir, "fat.xml")
	if err := os.WriteFile(program, []byte(strings.Replace(string(source), " AND NOT slack_rope", "", 1)), 0o600); err != nil {
		t.Fatal(err)
	}
	const sentence = "the hoist went on paying out slack rope"
	d := acceptRun(t, 1, "accept", "slack-rope", "horn", "one-motion", "--program", program, "--report", page, "--junit", junit)
	d.await(&d.stdout, sentence+`(?s).*1 passed, 1 failed, 1 skipped`)

	var suites struct {
		Cases []struct {
			Name    string  `xml:"name,attr"`
			Failure *string `xml:"failure"`
		} `xml:"testsuite>testcase"`
	}
	data, _ := os.ReadFile(junit)
	if err := xml.Unmarshal(data, &suites); err != nil || len(suites.Cases) != 3 || suites.Cases[0].Failure == nil || suites.Cases[1].Failure != nil {
		t.Errorf("JUnit: %v\n%s", err, data)
	}
	html, _ := os.ReadFile(page)
	for _, want := range []string{sentence, "<svg", "load_cell", "&lt;my&gt;.st", "slack-rope.rec"} {
		if !strings.Contains(string(html), want) {
			t.Errorf("the report lacks %q", want)
		}
	}
	trace := filepath.Join(dir, "trace.csv")
	acceptRun(t, 0, "replay", filepath.Join(dir, "fat-recordings", "slack-rope.rec"), "--trace", trace)
	if rows, _ := os.ReadFile(trace); !strings.Contains(string(rows), "hoist.speed") {
		t.Error("the recording gave no trace")
	}
}

func TestAcceptExportsPlainScenarios(t *testing.T) {
	dir := t.TempDir()
	acceptRun(t, 0, "accept", "overload-lower", "--crane", "5t", "--export", dir)
	acceptRun(t, 0, "verify", filepath.Join(dir, "overload-lower.yaml"))
	acceptRun(t, 0, "accept", dir)
	acceptRun(t, 2, "accept", "overload-lower", "--export", dir)
}

func TestAcceptRefusesBadUsage(t *testing.T) {
	t.Parallel()
	for want, args := range map[string][]string{
		"builtin or modbus":    {"--control", "direct"},
		"add --control modbus": {"--lockstep"},
		"outside PLC":          {"--control", "modbus", "--program", "crane"},
		"nothing to test":      {"one-motion"},
		"cannot write":         {"--control", "modbus", "--junit", filepath.Join(t.TempDir(), "no", "such.xml")},
		"like an input file":   {"--report", filepath.Join(t.TempDir(), "mine.yaml")},
		"raise --wait":         {"horn", "--control", "modbus", "--listen", "127.0.0.1:0", "--wait", "200ms"},
	} {
		if got := acceptRun(t, 2, append([]string{"accept"}, args...)...).stderr.String(); !strings.Contains(got, want) {
			t.Errorf("%v: %q, want %q", args, got, want)
		}
	}
}
