package training

import (
	"cmp"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"strconv"
	"strings"
	"testing"

	"cranetwin/internal/base/formula"
	"cranetwin/internal/testing/testenv"
	"cranetwin/scenarios"
	"cranetwin/sim"
)

// tryAll runs an exercise's demonstration and its wrong ways.
func tryAll(t *testing.T, e *Exercise) {
	t.Helper()
	_, r := demonstrate(t, e)
	t.Logf("%s, %d points in %.0f of %.0f s, sway %.1f of %.1f degrees: %v", r.Outcome, r.Score, r.Time, r.ParTime, r.PeakSway, r.SwayLimit, r.Deductions)
	if r.Outcome != Passed || r.Score < 90 {
		t.Errorf("the demonstration is %s with %d points at step %d: %+v", r.Outcome, r.Score, r.StepsDone+1, r.Deductions)
	}
	for _, way := range e.WrongWays {
		if _, complaint, err := e.Try(t.Context(), way); err != nil || complaint != "" {
			t.Errorf("%s: %s", way.Name, cmp.Or(complaint, fmt.Sprint(err)))
		}
	}
}

// tryLuck has an operator work the pendant at random, and one do nothing, until long after a skilled one would be done.
func tryLuck(t *testing.T, e *Exercise, operators uint64) {
	t.Helper()
	for seed := range operators + 1 {
		a, random := must(e.Begin()), rand.New(rand.NewPCG(seed, uint64(e.Options.Seed)))
		set := func(signal sim.Signal, value float64) { a.Operate(scenarios.Action{Signal: signal, Value: value}) }
		for !a.Ended() && a.Time() < min(2*e.ParTime, 300) {
			if seed > 0 {
				for _, lever := range levers {
					set(lever, []float64{0, 0, 0, 0, -0.3, 0.3, -0.3, 0.3, -1, 1}[random.IntN(10)])
				}
				for _, button := range []sim.Signal{hornButton, startButton, hookButton} {
					set(button, formula.Truth(random.IntN(4) == 0))
				}
				set(estopButton, formula.Truth(random.IntN(25) == 0))
			}
			for range 200 + random.IntN(4000) {
				_ = a.Tick() // an error abandons the attempt
			}
		}
		if a.judge.outcome == Passed {
			t.Errorf("random operator %d passes with %d points in %.0f s", seed, a.Score(), a.Time())
		}
	}
}

// Each exercise is tried on 20t as it is written, and on one other crane in another layout.
func TestAShareOfTheMatrix(t *testing.T) {
	others := []scenarios.Options{
		{Crane: "5t"}, {Crane: "32t-mill"}, {Crane: "10t-two-speed"},
		{Crane: "20t", Set: []scenarios.Override{{Key: "hoist.lift", Value: "4.5 m"}, {Key: "controller.one_motion", Value: "true"}}},
	}
	for i, name := range Names() {
		t.Run(name, func(t *testing.T) {
			if i%6 != 0 {
				testenv.Long(t)
			}
			t.Parallel()
			e := must(Load(name, Options{}))
			if len(e.WrongWays) == 0 {
				t.Error("it has no wrong way")
			}
			tryAll(t, e)
			tryLuck(t, e, 1)
			e = must(Load(name, Options{Options: others[i%len(others)], Seed: uint32(i + 2)}))
			e.WrongWays = e.WrongWays[:min(1, len(e.WrongWays))]
			tryAll(t, e)
		})
	}
}

// Every crane from a data sheet has such a controller.
func TestTheBrakeSlipsUnderAControllerThatChecksItToo(t *testing.T) {
	tryAll(t, must(Load("slipping-brake", Options{Options: scenarios.Options{Crane: "20t-revised"}})))
}

// TestTheWholeMatrix takes minutes, so it runs only when asked for:
//
//	CRANES='5t 32t-mill mine.yaml' SEEDS='1 2 3' go test -run WholeMatrix ./internal/training
func TestTheWholeMatrix(t *testing.T) {
	if os.Getenv("CRANES") == "" {
		t.Skip("set CRANES, and SEEDS or HALL if wanted")
	}
	for crane := range strings.FieldsSeq(os.Getenv("CRANES")) {
		for seed := range strings.FieldsSeq(cmp.Or(os.Getenv("SEEDS"), "1")) {
			for _, name := range Names() {
				t.Run(name+","+idOf(crane)+","+seed, func(t *testing.T) {
					e, err := Load(name, Options{scenarios.Options{Crane: crane}, os.Getenv("HALL"), uint32(must(strconv.Atoi(seed)))})
					if _, unsuited := errors.AsType[*scenarios.Unsuited](err); unsuited {
						t.Skip(err)
					} else if err != nil {
						t.Fatal(err)
					}
					tryAll(t, e)
					tryLuck(t, e, 3)
				})
			}
		}
	}
}
