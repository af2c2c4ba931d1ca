package training

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"cranetwin/internal/base/r3"
	"cranetwin/internal/training/staff"
	"cranetwin/scenarios"
)

// onTheFloor has 5 t, 1.2 m square, at [10 m, 6 m], with its underside 2.5 m below the hook. Its only step takes 25 s.
func onTheFloor(t *testing.T, hook float64, obstacles, rest string) *Exercise {
	t.Helper()
	return parse(t, fmt.Sprintf(`
scenario:
  hall: {obstacles: [%s]}
  start: {bridge: 10 m, trolley: 6 m, hook: %v m, load: 5 t, load_size: [1.2 m, 1.2 m, 1 m]}
steps: [{say: Wait, for: 25 s, allow: [horn, sway]}]
%s`, obstacles, hook, rest))
}

func TestWhereTheOperatorStandsIsScored(t *testing.T) {
	const wall, wait = "{kind: wall, at: [10 m, 7.8 m], size: [4 m, 0.2 m, 2 m]}", "{for: 25 s}"
	for _, c := range []struct {
		name, obstacles, operator, moves string
		hook                             float64
		outcome                          Outcome
		costs                            []string
	}{
		{"well clear", "", "{at: [7 m, 6 m]}", wait, 6, Passed, nil},
		{"under it", "", "{at: [10.5 m, 6 m]}", wait, 6, Dangerous, []string{"under_load fails"}},
		{"walks under it, in a file that has no body", "", "{}", "{walk: [10 m, 6 m]}", 6, Dangerous, []string{"under_load fails"}},
		{"beside it for long", "", "{at: [11.2 m, 6 m]}", wait, 6, Dangerous, []string{"in_path fails"}},
		{"beside it for a moment", "", "{at: [11.2 m, 6 m]}", "{for: 2 s}, {walk: [14 m, 6 m]}, " + wait, 6, Passed, []string{"in_path 15"}},
		{"drives it at themselves", "", "{at: [14 m, 6 m]}", "{hold: {bridge: 100 %}, for: 25 s}", 3, Dangerous, []string{"in_path 15", "under_load fails"}},
		{"drives it past themselves", "", "{at: [14 m, 7.5 m]}", "{hold: {bridge: 100 %}, for: 25 s}", 3, Passed, nil},
		{"between it and a wall", wall, "{at: [10 m, 7.4 m]}", wait, 3, Dangerous, []string{"pinch_point fails"}},
		{"there with the load above head height", wall, "{at: [10 m, 7.4 m]}", wait, 6, Passed, nil},
		{"as near on its open side", wall, "{at: [10 m, 4.6 m]}", wait, 3, Passed, nil},
		{"caught with the pendant", "{kind: wall, at: [8 m, 6 m], size: [0.2 m, 9 m, 2 m]}", "{station: pendant, at: [7 m, 6 m]}",
			"{hold: {bridge: 100 %}, for: 25 s}", 3, Dangerous, []string{"tether fails"}},
		{"there with a radio", "{kind: wall, at: [8 m, 6 m], size: [0.2 m, 9 m, 2 m]}", "{at: [7 m, 6 m]}", "{hold: {bridge: 100 %}, for: 25 s}", 3, Passed, nil},
	} {
		t.Run(c.name, func(t *testing.T) {
			_, r := demonstrate(t, onTheFloor(t, c.hook, c.obstacles, fmt.Sprintf("operator: %s\ndemonstration: [%s]", c.operator, c.moves)))
			expect(t, r, c.outcome, c.costs...)
		})
	}
}

func TestAPendantTakesTheOperatorAlong(t *testing.T) {
	a, _ := demonstrate(t, onTheFloor(t, 3, "", "operator: {station: pendant, cable: 3 m, at: [8 m, 6 m]}\ndemonstration: [{travel: [14 m, 6 m]}, {walk: [2 m, 6 m]}]"))
	if at := a.Company().People[0].At; math.Abs(at.X-11) > 0.05 {
		t.Errorf("the operator is at %v, and not 3 m behind the trolley at 14 m", at)
	}
}

func TestPeopleMakeWayForAHornThatTheyHear(t *testing.T) {
	for _, c := range []struct {
		person, first string
		outcome       Outcome
		costs         []string
	}{
		{"{at: [14 m, 6 m]}", "{do: horn}", Passed, nil},
		{"{at: [14 m, 6 m]}", "{for: 1 s}", Dangerous, []string{"people fails"}},
		{"{at: [14 m, 6 m], deaf: true}", "{do: horn}", Dangerous, []string{"people fails"}},
		{"{at: [14 m, 6 m], deaf: true, route: [[14 m, 12 m], [25 m, 12 m]]}", "{for: 1 s}", Passed, nil},
		{"{at: [14 m, 10 m], calls_stop: load.x > 11 m}", "{do: horn}", Dangerous, []string{"stop_signal fails"}},
	} {
		_, r := demonstrate(t, onTheFloor(t, 6, "", fmt.Sprintf("people: [%s]\ndemonstration: [%s, {hold: {bridge: 100 %%}, for: 25 s}]", c.person, c.first)))
		expect(t, r, c.outcome, c.costs...)
	}
	_, r := demonstrate(t, onTheFloor(t, 6, "", "people: [{at: [10 m, 2 m], route: [[10 m, 10 m]]}]\ndemonstration: [{for: 25 s}]"))
	expect(t, r, Passed) // nobody walks under a load that hangs still
}

func TestAnOperatorWhoIsLeftAloneKeepsClearOfTheLoad(t *testing.T) {
	for _, name := range []string{"cane-wagons", "over-the-wall"} {
		a, _ := demonstrate(t, must(Load(name, Options{})))
		replay := a.Replay()
		for time := 0.0; time < a.Time(); time++ {
			m, at := momentOf(replay.At(time)), a.PeopleAt(time)[0].At
			floor := newFloor(&m)
			if box := boxOf(&m.load); floor.Room(at) < staff.Radius-0.01 || m.slung && box.Gap(at) < 1 {
				t.Fatalf("in %s, at %v s, the operator stands at %v and the load at %v", name, time, at, m.load.Position)
			}
		}
	}
}

func TestRewindingBringsEveryoneBack(t *testing.T) {
	a := must(onTheFloor(t, 3, "", `
operator: {at: [6 m, 6 m]}
people: [{at: [14 m, 6 m], route: [[20 m, 6 m]]}]
demonstration: [{walk: [6 m, 8 m]}, {for: 2 s}, {do: horn}, {walk: [4 m, 4 m]}]`).Begin())
	var then []staff.Figure
	for o := a.Demonstrator(); a.run.State.Ticks() < 9000; _ = o.Tick() {
		if a.run.State.Ticks() == 3000 {
			then = a.Company().People
		}
	}
	if a.Rewind(6); !slices.Equal(a.Company().People, then) || then[0].At == a.PeopleAt(0)[0].At {
		t.Errorf("after the rewind they are at\n%+v\nand were at\n%+v", a.Company().People, then)
	}
}

const signalled = `
scenario:
  hall: {obstacles: [{kind: wall, at: [5 m, 9 m], size: [0.2 m, 2 m, 2 m]}]}
  start: {bridge: 10 m, trolley: 6 m, hook: 3 m, load: 5 t}
operator: {at: [%s]}
signaller: {at: [8 m, 9 m]}
steps: [{say: Follow, allow: [horn], follow: [{bridge: 14 m, halt: 40 %%}]}]
`

// react drives a signalled exercise with the bridge's lever alone.
func react(t *testing.T, from string, lever func(a *Attempt) float64) *Record {
	t.Helper()
	a := must(parse(t, fmt.Sprintf(signalled, from)).Begin())
	for !a.Ended() && a.Time() < 90 {
		if a.run.State.Ticks()%glanceTicks == 0 {
			a.Operate(scenarios.Action{Signal: levers[2], Value: lever(a)})
		}
		if err := a.Tick(); err != nil {
			t.Fatal(err)
		}
	}
	a.Abandon()
	return a.Record("", testDate)
}

func TestSignalsAreToBeFollowedWithinTheReactionTime(t *testing.T) {
	late := func(by float64) func(*Attempt) float64 {
		return func(a *Attempt) float64 { return round(r3.Dot(a.PeopleAt(a.Time() - by)[1].Asks(), directions[2]), 0) }
	}
	const inView, behindTheWall = "3 m, 5 m", "3 m, 9 m"
	expect(t, react(t, inView, late(0.2)), Passed)
	expect(t, react(t, inView, late(1.3)), Passed)
	expect(t, react(t, inView, late(2.5)), Dangerous, "stop_signal fails")
	expect(t, react(t, behindTheWall, func(*Attempt) float64 { return 1 }), Dangerous, "signal 10", "out_of_sight fails")

	// Short jogs, each of which is over before a rule about stopping could apply.
	for _, jog := range []float64{0.3, 1} {
		r := react(t, inView, func(a *Attempt) float64 { return math.Floor(math.Mod(a.Time(), 3*jog) / (2 * jog)) })
		if r.Outcome != Dangerous {
			t.Errorf("jogs of %v s end as %s", jog, r.Outcome)
		}
	}
}

func TestOnlySlingsThatAreRatedForTheirAnglePass(t *testing.T) {
	// On legs of 1.25 m the cosine is 0.6, so each of three legs takes 4.5 t / 1.8 = 2.5 t.
	for set, want := range map[string][]string{
		"length: 1.25 m, working_load: 2.51 t":                   nil,
		"length: 1.25 m, working_load: 2.49 t":                   {"sling fails"},
		"length: 1.25 m, working_load: 3 t, safety_factor: 1":    nil,
		"length: 1.25 m, working_load: 0.5 t":                    {"sling_broken fails"},
		"length: 1.15 m, working_load: 20 t, safety_factor: 4.5": {"sling_angle fails"},
	} {
		_, r := demonstrate(t, parse(t, `
scenario:
  hall:
    loads: [{mass: 4.5 t, at: [10 m, 6 m], size: [1.6 m, 1.2 m, 0.8 m]}]
    slings: [{`+set+`}]
  start: {bridge: 10 m, trolley: 6 m, hook: 1.3 m}
steps: [{say: Lift it, until: rigging.slung and not load.grounded, for: 1 s}]
demonstration: [{slings: 1}, {do: hook}, {do: take_up}, {for: 20 s}]`))
		expect(t, r, map[bool]Outcome{true: Passed, false: Dangerous}[want == nil], want...)
	}
}

func TestPeopleThatCannotBeAreRefused(t *testing.T) {
	const scenario = "scenario: {hall: {obstacles: [{at: [5 m, 5 m], size: [1 m, 1 m, 1 m]}]}, start: {bridge: 10 m, trolley: 6 m}}\n"
	const wait, signaller = "\nsteps: [{say: Wait, for: 1 s}]", "signaller: {at: [2 m, 2 m]}\n"
	for text, want := range map[string]string{
		"operator: {at: [5 m, 5 m]}" + wait:                                     "nobody can stand here",
		"people: [{at: [5 m, 50 m]}]" + wait:                                    "nobody can stand here",
		"people: [{at: [2 m, 2 m], route: [[5 m, 5 m]]}]" + wait:                "nobody can stand here",
		"people: [{at: [2 m, 2 m], when: lod.x > 1 m}]" + wait:                  "load.x",
		"operator: {station: cab, at: [2 m, 2 m]}" + wait:                       "remove at",
		"operator: {station: pendant, at: [2 m, 6 m]}" + wait:                   "the pendant reaches 4 m",
		"demonstration: [{obey: all}]" + wait:                                   "nobody to obey",
		"demonstration: [{slings: 1}]" + wait:                                   "0 sets",
		"demonstration: [{turn: 90 deg}]" + wait:                                "tag_line",
		"steps: [{say: Go, follow: [{land: true}]}]":                            "nobody to follow",
		signaller + "steps: [{say: Go, follow: [{bridge: 9 m, trolley: 3 m}]}]": "one motion at a time",
		signaller + "steps: [{say: Go, follow: [{bridge: 99 m}]}]":              "out of this crane's reach",
	} {
		if _, err := Parse("test.yaml", []byte(scenario+text), Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s\ngives %v, want %q", text, err, want)
		}
	}
}
