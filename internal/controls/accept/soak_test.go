package accept

import (
	"cmp"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"cranetwin/internal/controls/explore"
	"cranetwin/internal/controls/rules"
	"cranetwin/internal/testing/testenv"
	"cranetwin/plc"
	"cranetwin/scenarios"
)

// soundSubjects returns each controller that keeps the rules on a crane, by the name CONTROLLER/STYLE.
func soundSubjects(t *testing.T, crane string) map[string]explore.Subject {
	base := subjectFor(t, scenarios.Options{Crane: crane}, nil)
	ladder, err := subjectFor(t, scenarios.Options{Program: "crane-ladder"}, nil).Base.NewRun()
	if err != nil {
		t.Fatal(err)
	}
	controllers := map[string]plc.Controller{"builtin": plc.NewBuiltin(base.Base.Crane, false), "crane.st": compile(t), "ladder": ladder.Controller()}
	if crane == "20t" || crane == "5t" {
		if controllers["released"], err = plc.NewProgram("crane.st", released(t)); err != nil {
			t.Fatal(err)
		}
	}
	if crane == "20t" {
		controllers["leisurely"] = &leisurely{}
	}
	subjects := map[string]explore.Subject{}
	for name, controller := range controllers {
		s := base
		s.Design.Strict = name == "crane.st" || name == "ladder" || name == "builtin" && base.Base.Crane.Controller.SelfChecks
		s.Controller = controller
		subjects[name+"/direct"] = s
		s.Controller = &polled{inner: controller, poll: 100 * time.Millisecond, phase: 40 * time.Millisecond}
		subjects[name+"/polled"] = s
	}
	return subjects
}

// TestSoundControllersBreakNoRule is "make soak" when EXPLORE gives a time for each, such as 100h.
func TestSoundControllersBreakNoRule(t *testing.T) {
	span, err := time.ParseDuration(cmp.Or(os.Getenv("EXPLORE"), "5m"))
	if err != nil {
		t.Fatal(err)
	}
	for seed, crane := range []string{"20t", "20t-as-drawn", "20t-revised", "5t", twoSpeed, mill} {
		for name, subject := range soundSubjects(t, crane) {
			t.Run(crane+"/"+name, func(t *testing.T) {
				if os.Getenv("EXPLORE") == "" && name != "crane.st/polled" {
					testenv.Long(t)
				}
				found, err := explore.Run(t.Context(), explore.Options{Subject: subject, Time: span, Seed: uint64(seed)})
				if err != nil {
					t.Fatal(err)
				}
				for _, f := range found.Findings {
					if subject.Design.Binds(f.Rule) {
						f = explore.Shrink(t.Context(), f, subject.Play, subject.Design, time.Hour)
						t.Errorf("%s\n%s", f.Sentence(), f.Script.YAML())
					}
				}
			})
		}
	}
}

// Each scenario is a rare turn of events that a short search would miss. Its name is its controller.
func TestSoundControllersMeetRareEvents(t *testing.T) {
	paths, _ := filepath.Glob("testdata/sound/*.yaml")
	if len(paths) == 0 {
		t.Fatal("no scenarios")
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			scenario, err := scenarios.Load(path, scenarios.Options{})
			if err != nil {
				t.Fatal(err)
			}
			crane, name, _ := strings.Cut(scenario.Name, "/")
			subject := soundSubjects(t, crane)[name]
			run, err := scenario.NewRunWith(subject.Controller.Clone())
			if err != nil {
				t.Fatal(err)
			}
			watch := rules.New(scenario.Crane, subject.Design).Watch(&run.State, false)
			for !run.Done() {
				if err := run.Tick(); err != nil {
					t.Fatal(err)
				}
				watch.After(&run.State)
			}
			for _, b := range watch.Breaches {
				if subject.Design.Binds(b.Rule) {
					t.Error(b.Sentence())
				}
			}
		})
	}
}
