package accept

import (
	"cmp"
	"errors"
	"strings"
	"testing"
	"time"

	client "github.com/simonvetter/modbus"

	"cranetwin/internal/base/formula"
	link "cranetwin/internal/fieldio/modbus"
	"cranetwin/internal/fieldio/rack"
	"cranetwin/internal/fieldio/wiring"
	"cranetwin/internal/report"
	"cranetwin/internal/running/record"
	"cranetwin/internal/testing/testenv"
	"cranetwin/plc"
	"cranetwin/plc/modbus"
	"cranetwin/scenarios"
	"cranetwin/sim"
)

// remotePLC polls a lockstep bench every 100 ms of simulated time. It never restarts its controller,
// and hides test_reset from it.
type remotePLC struct {
	*client.ModbusClient
	controller plc.Controller
	image      plc.Image
	now        time.Duration
	out        sim.Outputs
	resets     int
	every      time.Duration // if not 100 ms
	stalled    bool          // the program stands still, and its last outputs go on being written
	beat       uint16
}

func (p *remotePLC) read() error {
	testReset, _ := plc.LookupPoint("test_reset")
	before := p.image.Raw(&testReset)
	bits, err := p.ReadDiscreteInputs(0, uint16(plc.Block(modbus.DiscreteInputs).Count))
	for i, on := range bits {
		p.image.Words(modbus.DiscreteInputs)[i] = uint16(formula.Truth(on))
	}
	if p.image.Raw(&testReset) > before {
		p.resets++
	}
	words, err2 := p.ReadRegisters(0, uint16(plc.Block(modbus.InputRegisters).Count), client.INPUT_REGISTER)
	copy(p.image.Words(modbus.InputRegisters), words)
	return errors.Join(err, err2)
}

func (p *remotePLC) step(ms uint16) error {
	step, _ := plc.LookupPoint("step")
	return p.WriteRegister(uint16(step.Address), ms)
}

func (p *remotePLC) poll() error {
	if err := p.read(); err != nil {
		return err
	}
	p.image.StoreOutputs(&p.out)
	every := cmp.Or(p.every, 100*time.Millisecond)
	heartbeat, _ := plc.LookupPoint("plc_heartbeat")
	p.image.Words(modbus.HoldingRegisters)[heartbeat.Address] = p.beat
	coils := make([]bool, plc.Block(modbus.Coils).Count)
	for i := range coils {
		coils[i] = p.image.Words(modbus.Coils)[i] != 0
	}
	err := errors.Join(p.WriteCoils(0, coils), p.WriteRegisters(0, p.image.Words(modbus.HoldingRegisters)[:5]), p.step(uint16(every.Milliseconds())))
	if p.stalled {
		return err
	}
	p.beat++
	if c, ok := p.controller.(interface{ SetNameplate(plc.Nameplate) }); ok {
		c.SetNameplate(p.image.Nameplate())
	}
	var in sim.Inputs
	p.image.LoadInputs(&in)
	for range every / (10 * time.Millisecond) {
		err = errors.Join(err, p.controller.Scan(p.now, &in, &p.out))
		p.now += 10 * time.Millisecond
	}
	return err
}

// onBench runs cases in lockstep while act is called again and again, until it fails.
func onBench(t *testing.T, selectors []string, wait time.Duration, p *remotePLC, act func() error) (outcomes []Outcome, err error) {
	t.Helper()
	bench, err := NewBench(load(t, scenarios.Options{Control: scenarios.Modbus}, selectors...))
	if err != nil {
		t.Fatal(err)
	}
	config := rack.Config{Wiring: wiring.Standard(), Control: scenarios.Modbus, Lockstep: true, Watchdog: 500 * time.Millisecond}
	l, err := link.Open(link.Config{Config: config, Listen: "127.0.0.1:0"})
	if err != nil {
		t.Fatal(err)
	}
	r := rack.New(bench.Loop, config)
	l.Serve(r)
	bench.Attach(r)
	if p.ModbusClient, err = client.NewClient(&client.ClientConfiguration{URL: "tcp://" + l.Address(), Timeout: time.Minute}); err == nil {
		err = p.Open()
	}
	if err != nil {
		t.Fatal(err)
	}
	ended := make(chan struct{})
	go func() {
		defer close(ended)
		for act() == nil {
		}
	}()
	err = bench.Run(t.Context(), wait, func(o Outcome) error {
		outcomes = append(outcomes, o)
		return nil
	})
	r.Close()
	<-ended
	_ = p.Close()
	return outcomes, err
}

func TestOneConnectionServesAProgramThatIgnoresTheReset(t *testing.T) {
	for name, controller := range map[string]plc.Controller{"leisurely": (&leisurely{}).Clone(), "crane.st": compile(t)} {
		t.Run(name, func(t *testing.T) {
			if name == "crane.st" {
				testenv.Long(t)
			}
			t.Parallel()
			p := &remotePLC{controller: controller}
			outcomes, err := onBench(t, nil, time.Minute, p, p.poll)
			if err != nil || len(outcomes) != len(Names()) {
				t.Fatalf("%d outcomes, error %v", len(outcomes), err)
			}
			run := 0
			for _, o := range outcomes {
				if o.Verdict == report.Fail {
					t.Errorf("%s: %s", o.Name, o.Sentence)
				}
				if o.Verdict != report.Skip {
					run++
				}
			}
			if p.resets < run {
				t.Errorf("test_reset rose %d times for %d cases", p.resets, run)
			}
		})
	}
}

func TestAFailureOverModbusReplaysToTheSameVerdict(t *testing.T) {
	var sentences [2]string
	for i := range sentences {
		p := &remotePLC{controller: compile(t, "AND hoist_reverse_limit_ok", "")}
		outcomes, err := onBench(t, []string{"hoist-lower-limit", "horn"}, time.Minute, p, p.poll)
		if err != nil || outcomes[0].Verdict != report.Fail || outcomes[1].Verdict != report.Pass {
			t.Fatalf("error %v, outcomes %d", err, len(outcomes))
		}
		sentences[i] = outcomes[0].Sentence
		recording, err := record.Read("failure.rec", strings.NewReader(string(outcomes[0].recording)))
		if err != nil {
			t.Fatal(err)
		}
		player, err := recording.Play(scenarios.Options{})
		for err == nil && !player.Done() {
			err = player.Tick()
		}
		if err != nil || player.Fidelity().Differs {
			t.Fatalf("error %v: %s", err, player.Verdict())
		}
		for k, r := range player.Run().Results() {
			if live := outcomes[0].Results[k]; r.Passed != live.Passed || r.At != live.At {
				t.Errorf("%s: replayed %v at %v, live %v at %v", r.Name, r.Passed, r.At, live.Passed, live.At)
			}
		}
	}
	if sentences[0] != sentences[1] {
		t.Errorf("lockstep gave %q, then %q", sentences[0], sentences[1])
	}
}

func TestBenchNamesTroubleWithThePLC(t *testing.T) {
	stop := errors.New("stop")
	for name, c := range map[string]struct {
		act  func(p *remotePLC) error
		wait time.Duration
		want []string
	}{
		"never writes": {func(p *remotePLC) error { return p.step(100) }, time.Minute, []string{"had not switched on", "the crane was off"}},
		"stalls once": {func(p *remotePLC) error {
			if p.now == 3*time.Second {
				return errors.Join(p.step(1000), p.poll())
			}
			return p.poll()
		}, time.Minute, []string{"watchdog had tripped", ""}},
		"goes away": {func(p *remotePLC) error {
			if p.now == 3*time.Second {
				return stop
			}
			return p.poll()
		}, 3 * time.Second, []string{"fell silent", "Not run"}},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			p := &remotePLC{controller: compile(t)}
			outcomes, err := onBench(t, []string{"horn", "power-on"}, c.wait, p, func() error { return c.act(p) })
			if err != nil {
				t.Fatal(err)
			}
			for i, o := range outcomes {
				if !strings.Contains(o.Sentence, c.want[i]) || (o.Verdict == report.Pass) != (c.want[i] == "") {
					t.Errorf("%s: %s %q, want %q", o.Name, o.Verdict, o.Sentence, c.want[i])
				}
			}
			if err := (&Summary{Outcomes: outcomes}).Page().Write(&strings.Builder{}); err != nil {
				t.Error(err)
			}
		})
	}
	if _, err := onBench(t, []string{"horn"}, time.Millisecond, &remotePLC{}, func() error { return stop }); !errors.Is(err, ErrNoPLC) {
		t.Errorf("with no PLC: %v", err)
	}
}
