package plc

import (
	"encoding/csv"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"cranetwin/internal/fieldio/wiring"
	"cranetwin/model"
	"cranetwin/plc/modbus"
	"cranetwin/plc/st"
	"cranetwin/sim"
)

// testdata/map-1.csv holds the addresses that PLC programs have been written against. It is never
// edited: a later version may add points, but must keep every one of these.
func TestAddressesNeverMove(t *testing.T) {
	file, err := os.Open("testdata/map-1.csv")
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = file.Close() }()
	rows, err := csv.NewReader(file).ReadAll()
	if err != nil || len(rows) < 100 {
		t.Fatalf("%d rows, %v", len(rows), err)
	}
	for _, want := range rows[1:] {
		p, _ := LookupPoint(want[0])
		got := []string{p.Name, p.Table.String(), strconv.Itoa(p.Address), p.Reference(), p.Location(), string(p.Type), strconv.FormatFloat(p.Scale, 'f', -1, 64), p.Unit}
		if !slices.Equal(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	for table, want := range map[modbus.Table]int{modbus.Coils: 32, modbus.DiscreteInputs: 64, modbus.HoldingRegisters: 16, modbus.InputRegisters: 56} {
		if got := Block(table).Count; got != want {
			t.Errorf("the %s block has %d entries, want %d", table, got, want)
		}
	}
}

func TestPointsAreDistinctAndFitOneRequest(t *testing.T) {
	names := map[string]bool{}
	var ends [4]int
	for _, p := range Map() {
		span := p.Span()
		if names[p.Name] || span.Address < ends[p.Table] || span.End() > 125 || p.InBlock() && span.End() > Block(p.Table).Count {
			t.Errorf("%s at %v is repeated, overlaps or lies too far", p.Name, span)
		}
		if p.Table.IsBit() != (p.Type == Bool) || p.Type == Int32 && p.Address%2 != 0 || p.Description == "" {
			t.Errorf("%+v has the wrong type, is not aligned or is not described", p)
		}
		names[p.Name], ends[p.Table] = true, span.End()
	}
}

func TestAControllersSignalsAreInItsBlocks(t *testing.T) {
	for _, signal := range sim.Signals() {
		p, mapped := LookupPoint(signal.Name())
		writable := p.Table == modbus.Coils || p.Table == modbus.HoldingRegisters
		var ok bool
		switch signal.Kind() {
		case sim.Output:
			ok = mapped && writable && p.InBlock()
		case sim.Sensor:
			ok = mapped && !writable && p.InBlock()
		case sim.Operator:
			ok = mapped == strings.HasPrefix(signal.Name(), "pendant.") && (!mapped || !writable) // what people do on the floor has no wire
		default: // the true state is not for a controller
			ok = !mapped || !writable && !p.InBlock()
		}
		if !ok {
			t.Errorf("%s is mapped as %+v", signal.Name(), p)
		}
	}
}

func mustPoint(name string) *Point {
	p, ok := LookupPoint(name)
	if !ok {
		panic("no point " + name)
	}
	return &p
}

func TestImageEncoding(t *testing.T) {
	for _, c := range []struct {
		name  string
		si    float64
		words []uint16
	}{
		{"powered", 1, []uint16{1}},
		{"pendant.hoist", -1, []uint16{65536 - 10000}},
		{"hoist.speed_ref", 0.255, []uint16{2550}},
		{"hoist.speed_ref", -0.1, []uint16{0}},
		{"hoist.encoder", 6.5537, []uint16{1, 1}},
		{"load_cell", -0.2, []uint16{0xFFFF, 0xFFFE}},
		{"load_cell", 1e12, []uint16{0x7FFF, 0xFFFF}},
		{"load_cell", math.Inf(-1), []uint16{0x8000, 0}},
		{"load_cell", math.NaN(), []uint16{0, 0}},
		{"hoist.rope_force", 3 * 500e3 * 9.81, []uint16{147150000 >> 16, 147150000 & 0xFFFF}},
		{"hoist.motor_speed", 50 * math.Pi, []uint16{1500}},
		{"hoist.motor_speed", 1e6, []uint16{0x7FFF}},
		{"hoist.brake_temperature", 20.5, []uint16{205}},
		{"sway.x", math.Pi / 4, []uint16{4500}},
	} {
		for _, swapped := range []bool{false, true} {
			image, p := Image{LowWordFirst: swapped}, mustPoint(c.name)
			image.Set(p, c.si)
			got := slices.Clone(image.Words(p.Table)[p.Address:p.Span().End()])
			if swapped {
				slices.Reverse(got)
			}
			if !slices.Equal(got, c.words) {
				t.Errorf("%s = %v, swapped %v: got %v, want %v", c.name, c.si, swapped, got, c.words)
			}
		}
	}
}

func TestImageCarriesEveryInputAndOutput(t *testing.T) {
	var image Image
	for _, p := range wiring.Standard().Inputs {
		if !p.HasSignal {
			continue
		}
		var sent, got sim.Inputs
		sent.Set(p.Signal, 1)
		image.StoreInputs(&sent)
		if image.LoadInputs(&got); got != sent || got == (sim.Inputs{}) {
			t.Errorf("%s: got %+v", p.Name, got)
		}
	}
	for _, p := range wiring.Standard().Outputs {
		if !p.HasSignal {
			continue
		}
		var sent, got sim.Outputs
		sent.Set(p.Signal, 1)
		image.StoreOutputs(&sent)
		if image.LoadOutputs(&got); got != sent || got == (sim.Outputs{}) {
			t.Errorf("%s: got %+v", p.Name, got)
		}
	}
}

func TestTimeWrapsSoThatDifferencesHold(t *testing.T) {
	var image Image
	image.StoreTime(math.MaxInt32 * time.Millisecond)
	before := image.Raw(mustPoint("sim_time"))
	image.StoreTime((math.MaxInt32 + 10) * time.Millisecond)
	if difference := image.Raw(mustPoint("sim_time")) - before; difference != 10 {
		t.Errorf("10 ms read as %d", difference)
	}
}

func TestNameplateTravelsInTheImage(t *testing.T) {
	crane, err := model.LoadCrane("20t")
	if err != nil {
		t.Fatal(err)
	}
	var image Image
	image.StoreNameplate(NameplateOf(crane))
	n := image.Nameplate()
	hoist := n.Axis[model.Hoist]
	got := []float64{n.Capacity, n.OverloadLimit, n.HookBlock, n.SheaveHeight, hoist.RatedSpeed, hoist.RampUp, hoist.RampDown, hoist.BrakeSetTime, hoist.BrakeReleaseTime}
	// From the crane file. The speed is 1450 rpm / 50.57 x pi x 0.45 m / 4.
	want := []float64{20000, 22000, 350, 11.5, 0.1689, 3, 1, 0.23, 0.39}
	if !slices.EqualFunc(got, want, func(a, b float64) bool { return math.Abs(a-b) < 1e-9 }) || !hoist.Inverter || n.OneMotion {
		t.Errorf("got %+v", n)
	}
}

func TestAProgramFollowsAnotherWiring(t *testing.T) {
	moved := func(name string, offset int, at st.Location) *wiring.Tag {
		tag := *wiring.Standard().Tag(name)
		tag.Place = wiring.Place{Offset: offset, At: at}
		return &tag
	}
	own := wiring.New([]*wiring.Tag{
		moved("pendant.start", 0, st.Location{Area: 'I', Size: 'X', Index: 1}),
		moved("horn", 1, st.Location{Area: 'Q', Size: 'X', Index: 7}),
	}, nil)
	wireProgram := func(source string) (Controller, error) {
		machine, err := st.Compile("my.st", source)
		if err != nil {
			t.Fatal(err)
		}
		return NewControllerOn(machine, own)
	}
	controller, err := wireProgram("PROGRAM p %QX0.7 := %IX0.1; END_PROGRAM")
	if err != nil {
		t.Fatal(err)
	}
	controller.(*program).SetNameplate(Nameplate{Capacity: 5000})
	var out sim.Outputs
	if err := controller.Scan(0, &sim.Inputs{Start: true}, &out); err != nil || out != (sim.Outputs{Horn: true}) {
		t.Errorf("got %+v, %v", out, err)
	}
}
