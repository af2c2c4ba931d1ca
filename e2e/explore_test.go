package e2e

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"cranetwin/assets"
	"cranetwin/internal/testing/testenv"
)

// editedProgram writes crane.st with one text replaced.
func editedProgram(t *testing.T, old, with string) string {
	t.Helper()
	source, _ := assets.PLC.ReadFile("plc/crane.st")
	path := filepath.Join(t.TempDir(), "my.st")
	if err := os.WriteFile(path, []byte(strings.Replace(string(source), old, with, 1)), 0o600); err != nil || !strings.Contains(string(source), old) {
		t.Fatalf("no %q to replace: %v", old, err)
	}
	return path
}

func liftsOverloadSlowly(t *testing.T) string {
	return editedProgram(t, "AND NOT overload", "AND NOT (overload AND pendant_hoist > 6000)")
}

var shownBy = regexp.MustCompile(`FAIL +rule-12 .*\n +At \S+ s the hoist was raising an overload.*\n +A scenario of \d events shows it: (.*)\n`)

func TestAFindingIsAScenarioThatTheFixPasses(t *testing.T) {
	t.Parallel()
	program, dir := liftsOverloadSlowly(t), t.TempDir()
	coverage, junit := filepath.Join(dir, "coverage.html"), filepath.Join(dir, "accept.xml")
	out := acceptRun(t, 1, "accept", "load", "--program", program, "--explore", "20m", "--record", dir, "--coverage", coverage, "--junit", junit).stdout.String()
	found := shownBy.FindStringSubmatch(out)
	if found == nil {
		t.Fatal(out)
	}
	for _, command := range []string{"accept", "verify"} {
		acceptRun(t, 1, command, found[1], "--program", program)
		acceptRun(t, 0, command, found[1], "--program", "crane")
	}
	acceptRun(t, 0, "replay", filepath.Join(dir, "rule-12.rec"), "--trace", filepath.Join(dir, "trace.csv"))
	for path, want := range map[string]string{coverage: "never true", junit: "which breaks rule 12"} {
		if text, _ := os.ReadFile(path); !strings.Contains(string(text), want) {
			t.Errorf("%s lacks %q", path, want)
		}
	}
}

func TestAdviceBindsOnlyWhenStrict(t *testing.T) {
	t.Parallel()
	args := []string{"accept", "horn", "--explore", "30m", "--record", t.TempDir(), "--program", editedProgram(t, "plc_heartbeat MOD 30000 + 1", "0")}
	if out := acceptRun(t, 0, args...).stdout.String(); !strings.Contains(out, "WARN  rule-27") {
		t.Error(out)
	}
	if out := acceptRun(t, 1, append(args, "--strict")...).stdout.String(); !strings.Contains(out, "FAIL  rule-27") {
		t.Error(out)
	}
}

func TestExplorationOverALink(t *testing.T) {
	for name, c := range map[string]struct {
		program string
		status  int
	}{"sound": {"crane", 0}, "faulty": {liftsOverloadSlowly(t), 1}} {
		t.Run(name, func(t *testing.T) {
			if name == "sound" {
				testenv.Long(t)
			}
			t.Parallel()
			twin := startDaemon(t, testenv.Binary(t), "accept", "horn", "--explore", "20m", "--strict", "--control", "modbus", "--lockstep", "--listen", "127.0.0.1:0", "--record", t.TempDir())
			startDaemon(t, testenv.Binary(t), "plc", c.program, "--scan", "100ms", "--connect", twin.listeningOn())
			if status, out := twin.wait(), twin.stdout.String(); status != c.status || !strings.Contains(out, "Explored 20 min") || shownBy.MatchString(out) != (status == 1) {
				t.Errorf("exit status %d\n%s", status, out)
			}
		})
	}
}

func TestServeTellsABreachAtOnce(t *testing.T) {
	t.Parallel()
	scenario := filepath.Join(t.TempDir(), "horn.yaml")
	if err := os.WriteFile(scenario, []byte("version: 1\nevents: [{at: 0.1 s, set: {pendant.horn: 1}}]\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	twin := startDaemon(t, testenv.Binary(t), "serve", scenario, "--rules", "--listen", "127.0.0.1:0", "--program", editedProgram(t, "horn := pendant_horn OR", "horn :="))
	twin.await(&twin.stderr, `At 0\.[56]\d s the horn was silent with its button pressed, which breaks rule 3`)
	if status := twin.interrupt(); status != 1 || strings.Count(twin.stderr.String(), "breaks rule") != 1 {
		t.Errorf("exit status %d\n%s", status, twin.stderr.String())
	}
}
