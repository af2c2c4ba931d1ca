package e2e

import (
	"regexp"
	"slices"
	"strings"
	"testing"
)

// under returns the lines of a help text from a heading to the next empty line.
func under(help, heading string) string {
	_, rest, _ := strings.Cut(help, "\n"+heading+"\n")
	block, _, _ := strings.Cut(rest, "\n\n")
	return block
}

func TestHelpGroupsCommandsByUserAndFlagsByTopic(t *testing.T) {
	w := newWorkspace(t)
	help, _ := w.run(0, "--help")
	for user, command := range map[string]string{"everyone": "run", "training": "train", "controls": "accept", "mechanics": "verify"} {
		if !strings.Contains(under(help, "For "+user+":"), "  "+command+" ") {
			t.Errorf("%s is not listed for %s:\n%s", command, user, help)
		}
	}
	if strings.Contains(help, "Additional Commands") {
		t.Errorf("a command is in no group:\n%s", help)
	}
	help, _ = w.run(0, "train", "--help")
	for heading, flag := range map[string]string{"Flags:": "--exam", "The window:": "--lang", "Modbus:": "--baud", "OPC UA:": "--trust"} {
		if !strings.Contains(under(help, heading), "  "+flag+" ") || strings.Count(help, "      "+flag+" ") != 1 {
			t.Errorf("%s is not once under %s\n%s", flag, heading, help)
		}
	}
}

func TestTheExamplesInTheHelpUseFlagsThatExist(t *testing.T) {
	w := newWorkspace(t)
	root, _ := w.run(0, "--help")
	flags := regexp.MustCompile(` --[a-z-]+`)
	for _, command := range regexp.MustCompile(`(?m)^  ([a-z]+)  `).FindAllStringSubmatch(root, -1) {
		help, _ := w.run(0, command[1], "--help")
		_, listed, _ := strings.Cut(help, "\nFlags:\n")
		for _, flag := range flags.FindAllString(under(help, "Examples:"), -1) {
			if !strings.Contains(listed, " "+flag+" ") {
				t.Errorf("%s has no%s", command[1], flag)
			}
		}
	}
}

func TestAWrongCommandLineSaysWhatIsWanted(t *testing.T) {
	w := newWorkspace(t)
	for line, want := range map[string]string{
		"new":                                 "the file to write",
		"new a.yaml --set capacity=10 t":      "put quotes",
		"iocheck my.st":                       "--program",
		"iocheck --control modbus --wait -1s": "--wait -1s",
		"train landing corridor":              "--exam",
		"train --control direct":              "builtin or modbus",
	} {
		if _, stderr := w.run(2, strings.Fields(line)...); !strings.Contains(stderr, want) {
			t.Errorf("%s: want %q in %s", line, want, stderr)
		}
	}
}

func TestListShowsNoFormulaInATitle(t *testing.T) {
	if list, _ := newWorkspace(t).run(0, "list"); strings.Contains(list, "${") || !strings.Contains(list, "Snatching 20 t") {
		t.Error(list)
	}
}

func TestADashNamesStandardOutput(t *testing.T) {
	w := newWorkspace(t)
	for _, args := range [][]string{
		{"export", "5t", "-"},
		{"new", "-", "--set", "capacity=2 t", "--set", "bridge.span=10 m", "--set", "hoist.lift=6 m"},
	} {
		if text, _ := w.run(0, args...); !strings.Contains(text, "\ncapacity:") || strings.Contains(text, "Wrote") || slices.Contains(w.files(), "-") {
			t.Errorf("%v left %v and printed:\n%s", args, w.files(), text)
		}
	}
}

func TestReportsNameWhatChangedTheCrane(t *testing.T) {
	t.Parallel()
	w := newWorkspace(t)
	w.write("own-wiring.yaml", "extends: standard\n")
	const set = "hoist.brake.torque=333 Nm"
	w.run(0, "accept", "horn", "--program", "crane", "--wiring", "own-wiring.yaml", "--set", set, "--report", "a.html")
	if page := w.read("a.html"); !strings.Contains(page, set) || !strings.Contains(page, "own-wiring.yaml") || !strings.Contains(page, "Made by") {
		t.Error("the acceptance report hides an override, the wiring or its maker")
	}
	const light = "criteria.holding_brake=101 %"
	if w.run(0, "verify", "torques", "--crane", "5t", "--set", light, "--report", "t.html"); !strings.Contains(w.read("t.html"), light) {
		t.Error("the torque report hides an override")
	}
}

func TestVerifyWarnsWhenEveryScenarioIsSkipped(t *testing.T) {
	w := newWorkspace(t)
	w.write("big.yaml", "only_if: capacity > 100 t\nduration: 1 s\nexpect: [{always: estop_ok}]\n")
	if _, stderr := w.run(0, "verify", "big.yaml", "--json"); !strings.Contains(stderr, "NOTHING WAS CHECKED") {
		t.Errorf("no warning in %q", stderr)
	}
	if _, stderr := w.run(0, "verify", "big.yaml", "hoist-start"); stderr != "" {
		t.Error(stderr)
	}
}

func TestADemonstrationIsOfTheInstructorsExerciseOfThatName(t *testing.T) {
	w := newWorkspace(t)
	putFile(t, w.path("class/exercises/landing.yaml"), shortExercise+"demonstration: [{do: horn}]\n")
	if out, _ := w.run(1, "train", "landing", "--demo", "--data", "class", "--lang", "en"); !strings.Contains(out, "Short") {
		t.Error(out)
	}
}
