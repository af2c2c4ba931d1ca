//go:build unix

package e2e

import (
	"bufio"
	"encoding/xml"
	"os"
	"os/exec"
	"os/signal"
	"slices"
	"strings"
	"syscall"
	"testing"

	"cranetwin/internal/testing/testenv"
)

// shell runs a script in the workspace, with cranetwin as $CT and no display.
func (w workspace) shell(script string) (output string, status int) {
	w.t.Helper()
	cmd := exec.Command("sh", "-c", script)
	cmd.Dir, cmd.Env = w.dir, append(os.Environ(), "CT="+testenv.Binary(w.t), "DISPLAY=", "WAYLAND_DISPLAY=")
	out, _ := cmd.CombinedOutput()
	return string(out), cmd.ProcessState.ExitCode()
}

func (w workspace) mustShell(script string) string {
	w.t.Helper()
	out, status := w.shell(script)
	if status != 0 {
		w.t.Fatalf("%s: exit status %d\n%s", script, status, out)
	}
	return out
}

func (w workspace) hasUnfinishedFile() bool {
	return slices.ContainsFunc(w.files(), func(name string) bool { return strings.HasSuffix(name, ".part") })
}

const briefScenario = "duration: 100 ms\nexpect: [{final: powered, near: 1}]\n"

func TestNoOutputReplacesAnInputOrAnotherOutput(t *testing.T) {
	t.Parallel()
	w := newWorkspace(t)
	w.write("brief", briefScenario)
	w.write("child", "extends: base\n")
	w.write("named", "crane: child\nhall: shed\nprogram: p.scl\n"+briefScenario)
	w.write("fit", "set: {hoist.brake.torque: 400 Nm}\n")
	w.mustShell(`set -e; $CT export 20t base; $CT export hall/cane-hall shed; $CT export crane.st p.scl; $CT export wheelchair sheet
		$CT export exercise/corridor lesson; $CT export case/power-on case; $CT verify brief --trace log --signals hoist.position
		ln -s base soft; ln base hard; ln -s . here; ln -s new dangling; cp base t-brief; cp brief other`)
	tw := serveTwin(t, "--record", w.path("rec"))
	tw.after(0.05)
	tw.interrupt()
	const sums = "ls -A; cksum base brief case child fit hard lesson log named other p.scl rec shed sheet t-brief"
	before := w.mustShell(sums)
	for _, command := range []string{
		"verify brief --report brief", "verify named --junit child", "verify named --trace base", "verify named --report shed",
		"verify named --report p.scl", "verify brief --program p.scl --report p.scl", "verify brief --set @fit --junit fit",
		"verify named --report soft", "verify named --report hard", "verify named --report here/here/base",
		"verify brief --crane soft --report base", "verify brief other --crane t-brief --trace t --shard 1/2",
		"verify brief other --shard 1/2 --report other", "verify /dev/stdin --report brief < brief",
		"verify brief --junit /dev/stdout >> brief", "verify brief --junit log >> log",
		"verify brief --junit new --report new", "verify brief --junit new --report here/new", "verify brief --trace new --junit dangling",
		"replay rec --crane child --scenario base", "replay rec --trace rec", "replay rec --program p.scl --report p.scl",
		"accept case --junit case", "accept power-on --crane child --report base",
		"check child --report base", "check sheet --report sheet", "check --loads named --report shed",
		"sweep named --vary start.load=1t,2t --csv base", "compare brief log --report log", "compare named log --report p.scl",
		"train lesson --demo --csv lesson", "train lesson --demo --csv new --report ./new",
		"serve named --listen 127.0.0.1:0 --record base",
	} {
		out, status := w.shell("timeout 60 $CT " + command)
		if status != 2 || !strings.Contains(out, " is already an ") {
			t.Errorf("%s: exit status %d\n%s", command, status, out)
		}
		if after := w.mustShell(sums); after != before {
			t.Fatalf("%s changed the files from\n%s\nto\n%s", command, before, after)
		}
	}
}

func TestOutputsGoThroughDescriptorsPipesAndLinks(t *testing.T) {
	w := newWorkspace(t)
	w.write("brief", briefScenario)
	for _, middle := range []string{
		"$CT verify brief --junit /dev/stdout", "$CT verify brief --junit /dev/stderr 2>&1", "$CT verify brief --junit /dev/fd/7 7>&1",
		"ln -sf /dev/stdout link; $CT verify brief --junit link", "$CT verify brief --junit /dev/stdout --report /dev/null --trace /dev/null | cat",
		"rm -f pipe; mkfifo pipe; $CT verify brief --junit pipe >/dev/null & cat pipe; wait",
		"ln -sf made link; $CT verify brief --junit link; cat made",
	} {
		w.write("ci.log", "first\n")
		w.mustShell("{ " + middle + "; echo last; } >> ci.log; { echo first; " + middle + "; echo last; } > new.log")
		for _, log := range []string{w.read("ci.log"), w.read("new.log")} {
			if !strings.HasPrefix(log, "first\n") || !strings.Contains(log, "<?xml") || !strings.HasSuffix(log, "</testsuites>\nlast\n") {
				t.Errorf("%s:\n%s", middle, log)
			}
		}
	}
	if out := w.mustShell("$CT export 5t /dev/stdout"); !strings.Contains(out, "capacity:") {
		t.Errorf("export printed %q", out)
	}
}

func TestARecordingGoesDownAPipe(t *testing.T) {
	w := newWorkspace(t)
	w.mustShell("mkfifo pipe")
	reader := startDaemon(t, "cat", w.path("pipe"))
	tw := serveTwin(t, "--record", w.path("pipe"))
	tw.after(0.05)
	if tw.interrupt() != 0 || reader.wait() != 0 {
		t.Fatal("serve or its reader failed")
	}
	w.write("a.rec", reader.stdout.String())
	if out, _ := w.run(0, "replay", "a.rec", "--check"); !strings.Contains(out, "bit for bit") {
		t.Error(out)
	}
}

func TestNewFilesHonourTheUmaskAndOldOnesKeepTheirMode(t *testing.T) {
	w := newWorkspace(t)
	w.write("brief", briefScenario)
	w.mustShell(`set -e; touch old; chmod 664 old; umask 077; $CT verify brief --junit private --report old; umask 002; $CT export 5t shared`)
	for name, want := range map[string]os.FileMode{"private": 0o600, "shared": 0o664, "old": 0o664} {
		if info, err := os.Stat(w.path(name)); err != nil || info.Mode() != want {
			t.Errorf("%s: %v, %v; want %v", name, info, err, want)
		}
	}
}

func TestAClosedPipeLeavesNoUnfinishedFile(t *testing.T) {
	w := newWorkspace(t)
	reader, writer, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	_ = reader.Close()
	defer func() { _ = writer.Close() }()
	var stderr strings.Builder
	cmd := exec.Command(testenv.Binary(t), "accept", "power-on", "--junit", "a.xml")
	cmd.Dir, cmd.Stdout, cmd.Stderr = w.dir, writer, &stderr
	if _ = cmd.Run(); cmd.ProcessState.ExitCode() != 141 || stderr.Len() > 0 || len(w.files()) > 0 {
		t.Errorf("%v, %q, left %v", cmd.ProcessState, &stderr, w.files())
	}
}

func TestServeOutlivesItsLog(t *testing.T) {
	cmd := exec.Command(testenv.Binary(t), "serve", "--listen", "127.0.0.1:0")
	log, _ := cmd.StdoutPipe()
	cmd.Stderr = cmd.Stdout
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	defer func() { _ = cmd.Process.Kill() }()
	address, found := "", false
	for lines := bufio.NewScanner(log); !found && lines.Scan(); {
		address, found = strings.CutPrefix(lines.Text(), "listening on ")
	}
	_ = log.Close()
	tw := &servedTwin{daemon: &daemon{t: t}, client: dialModbus(t, address)} // which is logged
	tw.points, _ = printedMap(t)
	tw.after(0.2)
	_ = cmd.Process.Signal(os.Interrupt)
	if err := cmd.Wait(); err != nil {
		t.Error(err)
	}
}

// heavyProgram comes near the limit of work in every scan, so that a simulated second takes many real ones.
const heavyProgram = `PROGRAM heavy VAR i : DINT; x : LREAL; END_VAR
FOR i := 1 TO 900000 DO x := SIN(x) + EXPT(1.5, COS(x)); END_FOR; END_PROGRAM`

func TestASignalEndsAHeavyProgramAndLeavesNothing(t *testing.T) {
	// Under nohup a hang-up is ignored, and a child inherits that unless its parent has a handler.
	hangUps := make(chan os.Signal, 1)
	signal.Notify(hangUps, syscall.SIGHUP)
	defer signal.Stop(hangUps)
	for _, signal := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP} {
		w := newWorkspace(t)
		w.write("heavy.st", heavyProgram)
		w.write("long.yaml", "start: {powered: false}\nduration: 1 h\n")
		d := startDaemon(t, testenv.Binary(t), "verify", w.path("long.yaml"), "--program", w.path("heavy.st"), "--junit", w.path("a.xml"))
		testenv.Eventually(t, "the output to be opened", w.hasUnfinishedFile)
		_ = d.cmd.Process.Signal(signal)
		if status := d.wait(); status != 2 || len(w.files()) != 2 || !strings.Contains(d.stderr.String(), "interrupted") {
			t.Errorf("%v: exit status %d, left %v", signal, status, w.files())
		}
	}
}

func TestAnInterruptEndsAWaitForAPipe(t *testing.T) {
	w := newWorkspace(t)
	w.mustShell("mkfifo unread")
	d := startDaemon(t, testenv.Binary(t), "verify", "hoist-start", "--report", w.path("r.html"), "--junit", w.path("unread"))
	testenv.Eventually(t, "the report to be opened", w.hasUnfinishedFile)
	if status := d.interrupt(); status != 2 || len(w.files()) != 1 {
		t.Errorf("exit status %d, left %v", status, w.files())
	}
}

func TestNoTwoJUnitTestsShareAName(t *testing.T) {
	w := newWorkspace(t)
	const checks = "name: Lift\nduration: 2 s\nexpect:\n  - {max: hoist.speed, to: 1 s, at_most: 1 m/s}\n  - {max: hoist.speed, from: 1 s, at_least: 1 m/s}\n"
	w.write("a.yaml", checks)
	w.run(1, "verify", "a.yaml", "a.yaml", "--junit", "j.xml")
	var all struct {
		Cases []struct {
			Name  string `xml:"name,attr"`
			Class string `xml:"classname,attr"`
		} `xml:"testsuite>testcase"`
	}
	if err := xml.Unmarshal([]byte(w.read("j.xml")), &all); err != nil {
		t.Fatal(err)
	}
	names := map[[2]string]bool{}
	for _, c := range all.Cases {
		names[[2]string{c.Class, c.Name}] = true
	}
	if len(names) != 4 {
		t.Errorf("%+v", all.Cases)
	}
}

func TestNothingWrittenIsDroppedFromAVerdict(t *testing.T) {
	w := newWorkspace(t)
	w.write("brief", briefScenario)
	for text, advice := range map[string]string{
		"duration: 1 s\nexpect:\n  - always: ! powered\n":                                `write "not"`,
		"duration: 1 s\n---\n# checks\n---\nexpect: [{final: powered, near: 0}]\n":       "second YAML document",
		"duration: 1 s\nexpect: [{final: powered, at_least: 0, at_most: }]\n":            "at_most: this key has no value",
		"duration: 1 s\nexpect: [{final: powered, at_least: 0, name: off at_most: 0}]\n": "runs on into the key at_most",
	} {
		w.write("s.yaml", text)
		if _, stderr := w.run(2, "verify", "s.yaml"); !strings.Contains(stderr, advice) {
			t.Errorf("%q: %s", text, stderr)
		}
	}
	w.write("fit.yaml", "set:\n  capacity: 10 t\nhoist.brake.torque: 1 Nm\n")
	if _, stderr := w.run(2, "verify", "brief", "--set", "@fit.yaml"); !strings.Contains(stderr, "fit.yaml:3: hoist.brake.torque: only what is under set:") {
		t.Error(stderr)
	}
}

func TestYAMLNeedsMemoryOnlyInProportion(t *testing.T) {
	testenv.Long(t)
	w := newWorkspace(t)
	long := strings.Repeat("x", 1<<20)
	checks := func(name string, more int) string {
		return "duration: 10 ms\nexpect:\n- &a {name: " + name + ", final: powered, near: 1}\n" + strings.Repeat("- *a\n", more)
	}
	for _, c := range []struct {
		text   string
		status int
		want   string
	}{
		{checks(long, 5000), 2, "aliases expanded"},
		{strings.Repeat(long, 4) + ": [" + strings.Repeat("1, ", 5000) + "]", 2, "limit of 256 bytes"},
		{strings.Repeat("&a ", 5<<20), 2, "limit of 1000000"},
		{"name: " + long + "\n" + checks("a", 5000), 0, "5001 checks"},
		{checks(long[:1000], 5000), 0, "5001 checks"},
	} {
		w.write("s.yaml", c.text)
		// The cap is on writable memory: Go reserves far more address space than it uses.
		if out, status := w.shell("ulimit -d 1000000; $CT verify s.yaml --junit j.xml"); status != c.status || !strings.Contains(out, c.want) {
			t.Errorf("%.40q: exit status %d, ...%s", c.text, status, out[max(0, len(out)-300):])
		}
	}
}
