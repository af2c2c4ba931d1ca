package e2e

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"encoding/xml"
	"html"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"cranetwin/internal/testing/testenv"
	"cranetwin/scenarios"
)

// workspace is a user's folder, in which commands run.
type workspace struct {
	t   testing.TB
	dir string
}

func newWorkspace(t testing.TB) workspace { return workspace{t, t.TempDir()} }

func (w workspace) path(name string) string { return filepath.Join(w.dir, name) }

func (w workspace) write(name, text string) {
	w.t.Helper()
	if err := os.WriteFile(w.path(name), []byte(text), 0o644); err != nil {
		w.t.Fatal(err)
	}
}

func (w workspace) read(name string) string {
	w.t.Helper()
	text, err := os.ReadFile(w.path(name))
	if err != nil {
		w.t.Fatal(err)
	}
	return string(text)
}

func (w workspace) files() []string {
	entries, _ := os.ReadDir(w.dir)
	var names []string
	for _, entry := range entries {
		names = append(names, entry.Name())
	}
	return names
}

// run runs cranetwin with no display, and demands an exit status.
func (w workspace) run(status int, args ...string) (stdout, stderr string) {
	w.t.Helper()
	var out, errs bytes.Buffer
	cmd := exec.Command(testenv.Binary(w.t), args...)
	cmd.Dir, cmd.Stdout, cmd.Stderr, cmd.Env = w.dir, &out, &errs, append(os.Environ(), "DISPLAY=", "WAYLAND_DISPLAY=")
	if _ = cmd.Run(); cmd.ProcessState.ExitCode() != status {
		w.t.Fatalf("%v: exit status %d, want %d\n%s%s", args, cmd.ProcessState.ExitCode(), status, &out, &errs)
	}
	return out.String(), errs.String()
}

// traceColumns reads a trace with encoding/csv, by column title.
func traceColumns(t testing.TB, text string) map[string][]float64 {
	t.Helper()
	rows, err := csv.NewReader(strings.NewReader(text)).ReadAll()
	if err != nil || len(rows) < 2 {
		t.Fatalf("%d rows, %v", len(rows), err)
	}
	columns := map[string][]float64{}
	for _, row := range rows[1:] {
		for i, field := range row {
			value, err := strconv.ParseFloat(field, 64)
			if err != nil {
				t.Fatal(err)
			}
			columns[rows[0][i]] = append(columns[rows[0][i]], value)
		}
	}
	return columns
}

type verifyJSON struct {
	Scenarios []struct {
		Name, File string
		Checks     []struct {
			Name     string
			Measured float64
		}
	}
}

func parseVerifyJSON(t *testing.T, text string) (parsed verifyJSON) {
	t.Helper()
	if err := json.Unmarshal([]byte(text), &parsed); err != nil {
		t.Fatal(err)
	}
	return parsed
}

func TestVerifyTraceIsPreciseEnoughToDifferentiate(t *testing.T) {
	w := newWorkspace(t)
	w.run(0, "verify", "hoist-start", "--trace", "t.csv")
	columns := traceColumns(t, w.read("t.csv"))
	times, height, speed := columns["time [s]"], columns["hoist.position [m]"], columns["hoist.speed [m/s]"]
	if len(times) != 8001 || times[0] != 0 || times[8000] != 8 || height[0] != 5 || columns["powered"][0] != 1 {
		t.Fatalf("%d rows from %v s and %v m", len(times), times[0], height[0])
	}
	// 1450 rpm through 50.57 : 1 to a drum of 450 mm, reeved 4 : 1.
	want := 1450.0 / 60 / (43.0 * 43 * 43 * 75 / 17 / 17 / 17 / 24) * math.Pi * 0.45 / 4
	if slope := (height[8000] - height[7999]) / 0.001; math.Abs(slope-speed[8000]) > 2e-6 || math.Abs(slope/want-1) > 0.002 {
		t.Errorf("the last two heights give %v m/s and the speed is %v; want %v", slope, speed[8000], want)
	}
}

func TestVerifyTracesSeveralScenariosOrOneToAPipe(t *testing.T) {
	w := newWorkspace(t)
	w.run(0, "verify", "hoist-start", "supply-loss-lowering", "--trace", "t.csv", "--every", "1 s", "--signals", "hoist.speed", "--units", "technical")
	if got := w.files(); !slices.Equal(got, []string{"t-hoist-start.csv", "t-supply-loss-lowering.csv"}) {
		t.Fatalf("wrote %v", got)
	}
	piped, table := w.run(0, "verify", "hoist-start", "--trace", "-", "--every", "1000ms", "--signals", "hoist.speed", "--units", "technical")
	if piped != w.read("t-hoist-start.csv") || len(traceColumns(t, piped)["hoist.speed [m/min]"]) != 9 || !strings.Contains(table, "PASS") {
		t.Errorf("got\n%s%s", piped, table)
	}
}

func TestVerifyShardsShareOutTheBuiltInScenarios(t *testing.T) {
	w := newWorkspace(t)
	var got []string
	for _, shard := range []string{"1/3", "2/3", "3/3"} {
		out, _ := w.run(0, "verify", "--json", "--shard", shard)
		for _, s := range parseVerifyJSON(t, out).Scenarios {
			got = append(got, s.File)
		}
	}
	slices.Sort(got)
	if want := scenarios.Names(); !slices.Equal(got, want) {
		t.Errorf("ran %v, want %v", got, want)
	}
	w.run(0, "verify", "hoist-start", "--shard", "2/2", "--junit", "empty.xml", "--report", "empty.html")
	if !strings.Contains(w.read("empty.xml"), `tests="0"`) {
		t.Error("an empty shard wrote no empty JUnit file")
	}
}

func TestVerifyRefusesBadInputAndTouchesNothing(t *testing.T) {
	w := newWorkspace(t)
	w.write("good.yaml", "duration: 1 s")
	w.write("bad.yaml", "duration: 1 kg")
	w.write("worse.yaml", "\nbegin_at: {}")
	w.write("old.csv", "old")
	for args, want := range map[string]string{
		"bad.yaml good.yaml worse.yaml --trace old.csv": `(?s)bad.yaml:1.*worse.yaml:2`,
		"hoist-stort":                                   `hoist-start`,
		"--trace good.yaml":                             `named like an input file`,
		"good.yaml --trace old.csv --every 0":           `--every`,
		"good.yaml --trace old.csv --every 1.5ms":       `whole number of steps`,
		"good.yaml --trace old.csv --every 10":          `no unit`,
		"good.yaml --trace old.csv --signals hoist.spd": `hoist.speed`,
		"good.yaml --signals powered":                   `add --trace`,
		"good.yaml --trace old.csv --report ./old.csv":  `another name`,
		"good.yaml --trace old.csv --report no/r.html":  `cannot write no/r.html`,
		"good.yaml --trace no/t.csv --junit old.csv":    `cannot write no/t.csv`,
		"good.yaml --shard 3/2":                         `1/2 to 2/2`,
		"good.yaml --units furlongs":                    `si, technical or us`,
	} {
		stdout, stderr := w.run(2, append([]string{"verify"}, strings.Fields(args)...)...)
		if stdout != "" || !regexp.MustCompile(want).MatchString(stderr) {
			t.Errorf("%s: printed %q and %q, want %q", args, stdout, stderr, want)
		}
	}
	if len(w.files()) != 4 || w.read("old.csv") != "old" || w.read("good.yaml") != "duration: 1 s" {
		t.Errorf("the folder has changed: %v", w.files())
	}
}

func TestVerifyInterruptedLeavesTheOldFiles(t *testing.T) {
	w := newWorkspace(t)
	w.write("long.yaml", "duration: 1000 h")
	w.write("t.csv", "old")
	w.write("r.html", "old")
	d := startDaemon(t, testenv.Binary(t), "verify", w.path("long.yaml"), "--every", "1s", "--trace", w.path("t.csv"), "--report", w.path("r.html"))
	testenv.Eventually(t, "both outputs to be started", func() bool { return len(w.files()) == 5 })
	if status := d.interrupt(); status != 2 || len(w.files()) != 3 || w.read("t.csv")+w.read("r.html") != "oldold" {
		t.Errorf("exit status %d, leaving %v", status, w.files())
	}
}

func TestVerifyNamesAFullDisk(t *testing.T) {
	if _, err := os.Stat("/dev/full"); err != nil {
		t.Skip("this system has no /dev/full")
	}
	for _, flag := range []string{"--trace", "--report", "--junit"} {
		if _, stderr := newWorkspace(t).run(2, "verify", "hoist-start", flag, "/dev/full"); !strings.Contains(stderr, "no space left") {
			t.Errorf("%s: %s", flag, stderr)
		}
	}
}

func TestVerifyReportLoadsInChromiumAndUserTextStaysText(t *testing.T) {
	const text = `=1+1 <script>document.body.remove()</script><img src=x> & ]]> "q"`
	w := newWorkspace(t)
	w.write("s.yaml", strings.ReplaceAll(`name: TEXT
description: TEXT
set: {name: TEXT}
start: {hook: 5 m, load: 10 t}
duration: 2 s
events: [{name: TEXT, at: 0 s, set: {pendant.hoist: 100 %}}]
expect: [{name: TEXT, max: hoist.motor_torque, at_most: 1 Nm}]`, "TEXT", "'"+text+"'"))
	out, _ := w.run(1, "verify", "s.yaml", "--json", "--junit", "j.xml", "--report", "r.html")
	var junit struct {
		Failures int `xml:"failures,attr"`
		Case     struct {
			Name string `xml:"name,attr"`
		} `xml:"testsuite>testcase"`
	}
	if err := xml.Unmarshal([]byte(w.read("j.xml")), &junit); err != nil || junit.Failures != 1 || junit.Case.Name != text {
		t.Errorf("JUnit: %+v, %v", junit, err)
	}
	if got := parseVerifyJSON(t, out).Scenarios[0].Checks[0].Name; got != text {
		t.Errorf("JSON: %q", got)
	}
	if outside := regexp.MustCompile(`(?i)<(script|img|link|iframe)|url\(|(src|href)="[^#]`).FindString(w.read("r.html")); outside != "" {
		t.Errorf("the report is not self-contained: %s", outside)
	}
	dom := testenv.BrowserDOM(t, w.path("r.html"))
	title := regexp.MustCompile(`<h1>([^<]*)</h1>`).FindStringSubmatch(dom)
	if title == nil || html.UnescapeString(title[1]) != text || strings.Count(dom, "<svg") != 7 || !strings.Contains(dom, "</footer>") {
		t.Errorf("Chromium shows the title %q and %d charts", title, strings.Count(dom, "<svg"))
	}
}

// The worked example in docs/verify.md, against the rigid-body stop that the page derives.
func TestVerifyWorkedExample(t *testing.T) {
	const (
		radius, efficiency, mass = 1.1123e-3, 0.8005, 20350.0
		delay, rise, rated       = 0.11, 0.12, 1450 * math.Pi / 30
		load                     = mass * 9.81 * radius * efficiency
		inertia                  = 1.25*1.4/4 + mass*radius*radius*efficiency
	)
	for torque, status := range map[float64]int{325.7: 1, 400: 0} {
		brake := 0.8 * torque
		touch := rated + load/inertia*delay
		full := touch + (load-brake/2)/inertia*rise
		slowing := full * inertia / (brake - load)
		angle := (rated+touch)/2*delay + touch*rise + (load/2-brake/6)/inertia*rise*rise + full*slowing/2

		out, _ := newWorkspace(t).run(status, "verify", filepath.Join(testenv.Root(t), "docs", "examples", "worn-brake.yaml"),
			"--json", "--set", "hoist.brake.torque="+strconv.FormatFloat(torque, 'f', 1, 64)+" Nm")
		for i, want := range []float64{angle * radius, delay + rise + slowing} {
			got := parseVerifyJSON(t, out).Scenarios[0].Checks[i]
			t.Logf("%v Nm: %s %.4f, by hand %.4f", torque, got.Name, got.Measured, want)
			if math.Abs(got.Measured/want-1) > 0.02 {
				t.Errorf("with %v Nm the %s is %v, want %v", torque, got.Name, got.Measured, want)
			}
		}
	}
}
