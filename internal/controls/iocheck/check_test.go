package iocheck

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"cranetwin/internal/controls/draft"
	"cranetwin/internal/controls/softplc"
	"cranetwin/internal/fieldio/modbus"
	"cranetwin/internal/fieldio/rack"
	"cranetwin/internal/fieldio/wiring"
	"cranetwin/plc/st"
	"cranetwin/scenarios"
)

var (
	every  = flag.Int("every", 89, "plant every so many of the possible mistakes; 1 plants them all")
	asLink = flag.Bool("as-link", false, "try only what is tried on a link")
)

// A panel is a program with the wiring that was drafted for it, which is right.
type panel struct{ crane, program, wiring string }

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func drafted(name, crane string) panel {
	program := string(must(os.ReadFile(filepath.Join("testdata", name))))
	options := draft.Options{Source: name, Crane: must(scenarios.Load("", scenarios.Options{Crane: crane})).Crane, Modbus: true}
	return panel{crane, program, string(must(draft.New(draft.Declarations([]st.Source{{Text: program}}), options)).Text)}
}

func (p panel) load(t *testing.T, control scenarios.Control) *scenarios.Scenario {
	t.Helper()
	dir := t.TempDir()
	options := scenarios.Options{Crane: p.crane, Control: control, Program: filepath.Join(dir, "p.st"), Wiring: filepath.Join(dir, "w.yaml")}
	must(0, os.WriteFile(options.Program, []byte(p.program), 0o600))
	must(0, os.WriteFile(options.Wiring, []byte(p.wiring), 0o600))
	if control == scenarios.Modbus {
		options.Program = ""
	}
	return must(Load(options))
}

func (p panel) check(t *testing.T) *Report {
	t.Helper()
	c := &checker{ctx: t.Context(), scenario: p.load(t, ""), run: inProcess, thorough: !*asLink, progress: func(string) {}}
	return must(c.check())
}

func (r *Report) on(name string) Verdict {
	return r.Findings[slices.IndexFunc(r.Findings, func(f Finding) bool { return f.Tag.Name == name })].Verdict
}

func (r *Report) String() string {
	var text strings.Builder
	_ = r.WriteText(&text)
	return text.String()
}

// The mistakes are made in the program's text, and so owe nothing to the way the check makes its own.

func (p panel) crossed(t, u *wiring.Tag) panel {
	p.program = strings.NewReplacer(t.At.String()+" ", u.At.String()+" ", u.At.String()+" ", t.At.String()+" ").Replace(p.program)
	return p
}

// behind gives the logic a variable of its own in the tag's place, and joins the two by a statement.
func (p panel) behind(t *wiring.Tag, join string) panel {
	head, body, _ := strings.Cut(p.program, "END_VAR")
	typ := map[bool]string{true: "BOOL", false: "INT"}[t.Type == wiring.Bool]
	head = strings.Replace(head, " "+t.Name+" ", " pin_"+t.Name+" ", 1) + "END_VAR VAR " + t.Name + " : " + typ + "; "
	statement := fmt.Sprintf("%s := "+join+";", t.Name, "pin_"+t.Name)
	if t.Output {
		body = strings.Replace(body, "END_PROGRAM", fmt.Sprintf("pin_%s := "+join+"; END_PROGRAM", t.Name, t.Name), 1)
	} else {
		logic := strings.LastIndex(body, "END_VAR") + len("END_VAR")
		body = body[:logic] + " " + statement + body[logic:]
	}
	p.program = head + "END_VAR" + body
	return p
}

func (p panel) inverted(t *wiring.Tag) panel {
	return p.behind(t, map[bool]string{true: "NOT %s", false: "-%s"}[t.Type == wiring.Bool])
}

func (p panel) dead(t *wiring.Tag) panel {
	return p.behind(t, map[bool]string{true: "%s AND FALSE", false: "%s * 0"}[t.Type == wiring.Bool])
}

// constant gives an input a value that never changes.
func (p panel) constant(name, value string) panel {
	p.wiring = regexp.MustCompile(`(?m)^(  `+name+`: .*value: )[^,}]*`).ReplaceAllString(p.wiring, "${1}"+value)
	return p
}

func TestRightWiringsAreConfirmedAsFarAsTheyCanBe(t *testing.T) {
	for _, c := range []struct {
		panel
		unconfirmed string
	}{
		// The panel takes the size of its setpoint, so the sign shows nowhere.
		{drafted("kran.st", "20t"), "Reserve P_Stoerung Hub_Sollwert"},
		// Its overload switch and its upper limit do the same, and a lamp copies a contactor.
		{drafted("derek.st", "5t"), "batas_atas beban_lebih cadangan motor_naik lampu_naik"},
	} {
		r := c.check(t)
		var got []string
		for _, f := range r.Findings {
			if f.Verdict != Confirmed {
				got = append(got, f.Tag.Name)
			}
		}
		if strings.Join(got, " ") != c.unconfirmed || r.Wrong() > 0 {
			t.Errorf("%v\n%s", r, c.wiring)
		}
	}
}

func TestNoPlantedMistakeIsConfirmed(t *testing.T) {
	type mistake struct {
		panel
		tags []*wiring.Tag
		kind Verdict
	}
	var mistakes []mistake
	for _, p := range []panel{drafted("kran.st", "20t"), drafted("derek.st", "5t")} {
		tags := p.load(t, "").Wiring().Tags
		for i, tag := range tags {
			mistakes = append(mistakes, mistake{p.inverted(tag), tags[i : i+1], Inverted}, mistake{p.dead(tag), tags[i : i+1], Dead})
			for _, other := range tags[:i] {
				if canCross(tag, other) {
					mistakes = append(mistakes, mistake{p.crossed(tag, other), []*wiring.Tag{tag, other}, Crossed})
				}
			}
		}
	}
	counts := map[string]int{}
	for i := 0; i < len(mistakes); i += *every {
		m := mistakes[i]
		r, outcome := m.check(t), "named"
		for _, tag := range m.tags {
			switch verdict := r.on(tag.Name); {
			case verdict == Confirmed:
				t.Errorf("%s %v:\n%v", m.kind, wiring.Names(m.tags), r)
			case r.Wrong() == 0:
				outcome = "only unconfirmed"
			case verdict == Suspect && outcome == "named":
				outcome = "among the suspects"
			case verdict != m.kind:
				outcome = "found, but named otherwise"
			}
		}
		if counts[string(m.kind)+": "+outcome]++; outcome != "named" {
			t.Logf("%s %v: %s", m.kind, wiring.Names(m.tags), outcome)
		}
	}
	t.Log(counts)
}

func TestMistakesAreNamed(t *testing.T) {
	right := drafted("kran.st", "20t")
	w := right.load(t, "").Wiring()
	tag := w.Tag
	for _, c := range []struct {
		panel
		want map[string]Verdict
	}{
		{right.crossed(tag("K_Heben"), tag("K_Senken")), map[string]Verdict{"K_Heben": Crossed, "K_Senken": Crossed, "S_Heben": Confirmed}},
		{right.inverted(tag("S_NotHalt")).inverted(tag("B1")).inverted(tag("FU_Hub_Stoerung")).crossed(tag("B3"), tag("B4")),
			map[string]Verdict{"S_NotHalt": Inverted, "B1": Inverted, "FU_Hub_Stoerung": Inverted, "B3": Crossed, "B4": Crossed, "B2": Confirmed}},
		{right.constant("B4", "true"), map[string]Verdict{"B4": Dead}},
		{right.constant("S_Heben", "false"), map[string]Verdict{"S_Heben": Suspect}},
		{right.dead(tag("S_Hupe")), map[string]Verdict{"S_Hupe": Suspect, "P_Hupe": Suspect, "S_Ein": Confirmed}},
		{right.behind(tag("Last"), "%s / 10").behind(tag("B4"), "%s OR TRUE"), map[string]Verdict{"Last": Suspect, "B4": Dead}},
	} {
		r := c.check(t)
		for name, want := range c.want {
			if r.on(name) != want {
				t.Errorf("%s is not %s:\n%v", name, want, r)
				break
			}
		}
	}
}

// overModbus checks a program that is a PLC of its own, in lockstep.
func (p panel) overModbus(t *testing.T, scan time.Duration) (*Report, error) {
	t.Helper()
	p.wiring = strings.NewReplacer("\ninputs:\n", "\ninputs:\n  sim_time: {modbus: 30101}\n", "\noutputs:\n", "\noutputs:\n  step: {modbus: 40101}\n").Replace(p.wiring)
	scenario := p.load(t, scenarios.Modbus)
	bench := must(NewBench(scenario))
	config := rack.Config{Wiring: scenario.Wiring(), Control: scenarios.Modbus, Lockstep: true, Watchdog: 5 * time.Second}
	link := must(modbus.Open(modbus.Config{Config: config, Listen: "127.0.0.1:0"}))
	r := rack.New(bench.Loop, config)
	defer r.Close()
	link.Serve(r)
	p.program = strings.Replace(p.program, "tunda : TON;", "tunda : TON; sim_time : DINT;", 1)
	own := p.load(t, "")
	ended := make(chan struct{})
	t.Cleanup(func() { <-ended })
	go func() {
		defer close(ended)
		remote := modbus.Remote{Address: link.Address(), Unit: 1, Timeout: time.Minute}
		if err := softplc.Run(t.Context(), must(own.NewRun()).Controller(), softplc.Config{Remote: remote, Wiring: own.Wiring(), Scan: scan, Lockstep: new(true)}); err != nil {
			t.Error(err)
		}
	}()
	return bench.Check(t.Context(), r, time.Minute)
}

func TestAPLCOnALink(t *testing.T) {
	right := drafted("derek.st", "5t")
	tag := right.load(t, "").Wiring().Tag
	r, err := right.inverted(tag("batas_bawah")).crossed(tag("batas_depan"), tag("batas_belakang")).overModbus(t, 100*time.Millisecond)
	if err != nil || r.on("batas_bawah") != Inverted || r.on("batas_depan") != Crossed || r.on("tombol_naik") != Confirmed || r.on("beban_lebih") != Unconfirmed {
		t.Errorf("%v\n%v", err, r)
	}
	if _, err := right.overModbus(t, 700*time.Millisecond); err == nil || !strings.Contains(err.Error(), "silent for 700ms") {
		t.Errorf("on a slow link: %v", err)
	}
}

func TestAnIgnoredOrConstantInputIsDead(t *testing.T) {
	right := drafted("hoist.st", "5t")
	ignored := right
	ignored.program = strings.Replace(right.program, " AND top_ok", "", 1)
	if r := ignored.check(t); r.on("top_ok") != Dead || r.Wrong() != 1 || r.on("main_aux") != Unconfirmed || r.on("up_pb") != Confirmed {
		t.Errorf("with no upper limit in the program:\n%v", r)
	}
	if r := right.constant("top_ok", "false").check(t); r.on("top_ok") != Dead {
		t.Errorf("with a constant:\n%v", r)
	}
}
