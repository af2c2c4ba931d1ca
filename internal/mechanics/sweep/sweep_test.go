package sweep

import (
	"bytes"
	"cmp"
	"context"
	"encoding/csv"
	"errors"
	"math"
	"os"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"go.uber.org/goleak"

	"cranetwin/internal/report"
	"cranetwin/scenarios"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

// hanging is a load at rest, so the rope force is (load + hook block) g.
const hanging = `
name: Hanging
set: {gravity: 10 m/s2, hoist.hook_block: 500 kg}
start: {hook: 6 m, load: 10 t}
duration: 20 ms
expect:
  - {name: rope, mean: hoist.rope_force, at_least: 40.004 kN, at_most: 123.456 kN}
`

func parse(t testing.TB, text string) *scenarios.Scenario {
	t.Helper()
	scenario, err := scenarios.Parse("test.yaml", []byte(text), scenarios.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return scenario
}

func plan(t testing.TB, spec Spec) *Plan {
	t.Helper()
	p, err := New(parse(t, hanging), spec)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// table runs a plan and returns its CSV records, header first.
func table(t *testing.T, p *Plan, workers int) ([][]string, *Summary) {
	t.Helper()
	var out bytes.Buffer
	w, err := p.NewCSV(&out)
	if err != nil {
		t.Fatal(err)
	}
	summary, err := p.Run(t.Context(), workers, w.Write)
	if err := cmp.Or(err, w.Flush()); err != nil {
		t.Fatal(err)
	}
	records, err := csv.NewReader(&out).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	return records, summary
}

func parsed(t *testing.T, cell string) float64 {
	t.Helper()
	v, err := strconv.ParseFloat(cell, 64)
	if err != nil {
		t.Fatal(err)
	}
	return v
}

// The frozen sample also holds the columns' names and order, on which users' scripts rely.
func TestGridGivesTheWeightOfEachLoad(t *testing.T) {
	got, summary := table(t, plan(t, Spec{
		Vary: []string{"start.load=2..14 t:3", "gravity=10 m/s2, 5 m/s2"}, Measures: []string{"max hoist.rope_force", "rms:load_cell"},
	}), 2)
	frozen, err := os.ReadFile("testdata/grid.csv")
	if err != nil {
		t.Fatal(err)
	}
	if want, _ := csv.NewReader(bytes.NewReader(frozen)).ReadAll(); !reflect.DeepEqual(got, want) {
		t.Errorf("got %q\nwant %q", got, want)
	}
	if s := summary.stats[0]; summary.Passed != 3 || summary.Failed != 3 || s.highest.Run != 5 || math.Abs(s.mean-63750) > 0.1 {
		t.Errorf("summary %+v, statistics %+v", summary, s)
	}
}

func TestWorkersAndShardsDoNotChangeTheRows(t *testing.T) {
	// Runs of very different lengths finish out of order.
	spec := Spec{Vary: []string{"start.load=1..20 t", "duration=1..400 ms"}, Samples: 100, Seed: 3}
	whole, _ := table(t, plan(t, spec), 1)
	if many, _ := table(t, plan(t, spec), 7); !reflect.DeepEqual(many, whole) {
		t.Error("seven workers gave other rows than one")
	}
	var joined [][]string
	for i := range 3 {
		spec.Shard = report.Shard{Index: i + 1, Count: 3}
		p := plan(t, spec)
		part, _ := table(t, p, 2)
		if len(part)-1 != p.Size() {
			t.Errorf("shard %v has %d rows, and a size of %d", spec.Shard, len(part)-1, p.Size())
		}
		joined = append(joined, part[1:]...)
	}
	slices.SortFunc(joined, func(a, b []string) int { return cmp.Compare(parsed(t, a[0]), parsed(t, b[0])) })
	if len(joined) != 100 || !reflect.DeepEqual(joined, whole[1:]) {
		t.Error("the shards do not add up to the whole")
	}
}

func TestAnInvalidRunDoesNotLoseTheOthers(t *testing.T) {
	rows, summary := table(t, plan(t, Spec{Vary: []string{"hoist.gear_efficiency=120 %, 80 %, 101 %, 90 %"}}), 2)
	for i, want := range []string{"invalid", "pass", "invalid", "pass"} {
		if row := rows[i+1]; row[2] != want || (want == "invalid") != strings.Contains(row[4], "hoist.gear_efficiency") {
			t.Errorf("row %q, want %s", row, want)
		}
	}
	if summary.Invalid != 2 || summary.FirstInvalid.Run != 1 || summary.stats[0].count != 2 {
		t.Errorf("summary %+v", summary)
	}
}

func TestFind(t *testing.T) {
	// The rope force passes from 40.004 to 123.456 kN: at 10 m/s2, a load of 3.5004 to 11.8456 t.
	for _, c := range []struct {
		spec Spec
		want string
	}{
		{Spec{Find: "start.load=1..20 t"}, "1 at least 3.51 3.5 pass|1 at most 11.84 11.85 pass"},
		{Spec{Find: "start.load=20000..5000 kg", Resolution: "0.001 t"}, "1 at most 11845 11846 pass"},
		{Spec{Find: "start.load=3.4999..11 t", Resolution: "1 t"}, "1 at least 4 3.4999 pass"},
		{Spec{Find: "start.load=5..6 t"}, "1 always   pass"},
		{Spec{Find: "start.load=15..16 t"}, "1 never   fail"},
		{Spec{Find: "hoist.gear_efficiency=50..150 %"}, "1 at most 100 100.1 pass"},
		{Spec{Find: "start.load=9..30 t", Vary: []string{"gravity=10 m/s2,5 m/s2"}}, "1 10 at most 11.84 11.85 pass|2 5 at most 24.19 24.2 pass"},
	} {
		rows, summary := table(t, plan(t, c.spec), 2)
		var got []string
		for _, row := range rows[1:] {
			got = append(got, strings.Join(row[:len(row)-2], " "))
		}
		if strings.Join(got, "|") != c.want {
			t.Errorf("%+v: got %q, want %s", c.spec, got, c.want)
		}
		if err := summary.Page().Write(new(bytes.Buffer)); err != nil {
			t.Errorf("%+v: %v", c.spec, err)
		}
	}
}

func TestSummaryStaysSmallAndKeepsExtremes(t *testing.T) {
	s := &Summary{stats: make([]statistics, 1)}
	const runs, peak = 100_000, 77_777
	for run := 1; run <= runs; run++ {
		s.add(Row{Run: run, Outcome: Outcome{Verdict: Pass, Measured: []Measured{{Value: -math.Abs(float64(run - peak))}}}})
	}
	rows := s.plotted()
	if len(rows) > plottedRows+2 || len(rows) < plottedRows/3 || len(s.listed) != firstFew || s.Passed != runs {
		t.Errorf("%d rows plotted, %d listed, %d passed", len(rows), len(s.listed), s.Passed)
	}
	if rows[0].Run != 1 || !slices.ContainsFunc(rows, func(row Row) bool { return row.Run == peak }) {
		t.Error("an extreme is not plotted")
	}
}

func TestStoppingEndsTheWorkers(t *testing.T) {
	p := plan(t, Spec{Vary: []string{"duration=1 ms,100 h", "start.load=1..2 t:3"}})
	errFull := errors.New("disk full")
	if _, err := p.Run(t.Context(), 3, func([]Row) error { return errFull }); !errors.Is(err, errFull) {
		t.Errorf("got %v", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	summary, err := p.Run(ctx, 3, func([]Row) error { cancel(); return nil })
	if !errors.Is(err, context.Canceled) || summary.rows != 1 {
		t.Errorf("got %v after %d rows", err, summary.rows)
	}
}

func TestUsersTextStaysText(t *testing.T) {
	scenario := parse(t, strings.NewReplacer("Hanging", "<script>x</script>", "name: rope", `name: "=1+1 <i>"`).Replace(hanging))
	p, err := New(scenario, Spec{Vary: []string{`name="=SUM(A1)", "<u>"`}})
	if err != nil {
		t.Fatal(err)
	}
	rows, summary := table(t, p, 1)
	if rows[0][3] != "'=1+1 <i> [kN]" {
		t.Errorf("header %q", rows[0])
	}
	var page bytes.Buffer
	if err := summary.Page().Write(&page); err != nil {
		t.Fatal(err)
	}
	for _, markup := range []string{"<script>", "+1 <i>", "<u>"} {
		if strings.Contains(page.String(), markup) {
			t.Errorf("the page holds %s", markup)
		}
	}
}

func TestChecksKeepTheirColumnsWhenFormulasChangeThem(t *testing.T) {
	p, err := New(parse(t, `
set: {gravity: 10 m/s2, hoist.hook_block: 500 kg}
start: {hook: 6 m, load: 5 t}
duration: 20 ms
expect:
  - {name: light, only_if: start.load < 10 t, mean: hoist.position, at_most: 7 m}
  - {name: rope, mean: hoist.rope_force, at_most: "${1.1 * hanging_mass * gravity}"}
  - {name: heavy, only_if: start.load > 15 t, mean: hoist.position, at_most: 1 m}
`), Spec{Vary: []string{"start.load=5 t, 12 t, 18 t"}})
	if err != nil {
		t.Fatal(err)
	}
	rows, summary := table(t, p, 1)
	for i, want := range []struct {
		verdict, light string
		rope           float64
	}{{"pass", "6", 55e3}, {"pass", "", 125e3}, {"fail", "", 185e3}} {
		if row := rows[i+1]; row[2] != want.verdict || row[3] != want.light || math.Abs(parsed(t, row[4])-want.rope) > 10 || strings.Contains(row[5], "heavy") != (i == 2) {
			t.Errorf("row %q, want %+v", row, want)
		}
	}
	if summary.stats[0].moved || !summary.stats[1].moved {
		t.Errorf("only the rope's bound moves: %+v", summary.stats)
	}
}

func swept(t *testing.T, scenario string, spec Spec) ([][]string, *Summary) {
	t.Helper()
	p, err := New(parse(t, scenario), spec)
	if err != nil {
		t.Fatal(err)
	}
	return table(t, p, 1)
}

// A brake that stays set does not warm, and no change is 0 degF, not 32.
func TestADifferenceOfTemperatureHasNoZeroPoint(t *testing.T) {
	const scenario = "{duration: 20 ms, expect: [{name: rise, change: hoist.brake_temperature, at_most: 5 K}]}"
	records, _ := swept(t, scenario, Spec{Vary: []string{"start.load=1 t"}, Units: report.US})
	if heading, value := records[0][3], records[1][3]; heading != "rise [degF]" || value != "0" {
		t.Errorf("%s is %s", heading, value)
	}
}

func TestARunThatNoCheckAppliesToDoesNotPass(t *testing.T) {
	const scenario = "{duration: 20 ms, start: {hook: 6 m}, expect: [{only_if: capacity > 15 t, max: hoist.rope_force, at_most: 1 N}]}"
	records, s := swept(t, scenario, Spec{Vary: []string{"capacity=10 t,20 t"}})
	if s.Passed != 0 || s.Failed != 1 || s.Invalid != 1 {
		t.Errorf("got %v", records)
	}
}
