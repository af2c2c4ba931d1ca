package e2e

import (
	"encoding/json"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/unicode"

	"cranetwin/internal/testing/testenv"
)

type comparison struct {
	Offset  float64
	Signals []struct {
		Name     string
		Relative float64 `json:"relative_error"`
	}
	Fit []struct{ Value float64 }
}

func runCompare(t *testing.T, args ...string) (c comparison) {
	t.Helper()
	out, _ := runToStatus(t, 0, append([]string{"compare", "supply-loss-lowering", "--json"}, args...)...)
	if err := json.Unmarshal([]byte(out), &c); err != nil {
		t.Fatal(err)
	}
	return c
}

// asLogged rewrites a trace as a logger in Germany might: a title, a row of units, clock times that pass
// midnight, other units, semicolons, decimal commas and UTF-16.
func asLogged(trace [][]string) string {
	others := map[string]struct {
		unit   string
		factor float64
	}{"m/s": {"m/min", 60}, "N": {"kN", 1e-3}, "Nm": {"kgf·m", 1 / 9.80665}, "m": {"mm", 1e3}, "kg": {"t", 1e-3}, "degC": {"°C", 1}}
	lines := make([][]string, len(trace)+1)
	for column, heading := range trace[0] {
		name, unit, _ := strings.Cut(strings.TrimSuffix(heading, "]"), " [")
		factor := 1.0
		if other, ok := others[unit]; ok {
			unit, factor = other.unit, other.factor
		}
		lines[0], lines[1] = append(lines[0], strings.ToUpper(name)), append(lines[1], unit)
		for i, row := range trace[1:] {
			v, _ := strconv.ParseFloat(row[column], 64)
			cell := strconv.FormatFloat(v*factor, 'G', 8, 64)
			if ms := (int(math.Round(v*1000)) + 86_396_000) % 86_400_000; column == 0 {
				cell = fmt.Sprintf("%02d:%02d:%02d.%03d", ms/3_600_000, ms/60_000%60, ms/1000%60, ms%1000)
			}
			lines[i+2] = append(lines[i+2], strings.Replace(cell, ".", ",", 1))
		}
	}
	text := "Bremsprüfung\r\n\r\n"
	for _, line := range lines {
		text += strings.Join(line, ";") + "\r\n"
	}
	encoded, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text)
	return encoded
}

func saveAsWorkbook(path string, trace [][]string) error {
	book := excelize.NewFile()
	for i, row := range trace {
		cells := make([]any, len(row))
		for j, cell := range row {
			cells[j] = cell
			if v, err := strconv.ParseFloat(cell, 64); err == nil {
				cells[j] = v
			}
		}
		if err := book.SetSheetRow("Sheet1", fmt.Sprint("A", i+1), &cells); err != nil {
			return err
		}
	}
	return book.SaveAs(path)
}

func TestCompareTakesATraceHoweverItWasSaved(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	plain, technical := filepath.Join(dir, "trace.csv"), filepath.Join(dir, "technical.csv")
	logged, workbook := filepath.Join(dir, "logger.txt"), filepath.Join(dir, "book.xlsx")
	runToStatus(t, 0, "verify", "supply-loss-lowering", "--trace", plain, "--every", "50ms")
	runToStatus(t, 0, "verify", "supply-loss-lowering", "--trace", technical, "--every", "50ms", "--units", "technical")
	text, err := os.ReadFile(plain)
	if err != nil {
		t.Fatal(err)
	}
	var trace [][]string
	for line := range strings.Lines(string(text)) {
		trace = append(trace, strings.Split(strings.TrimSpace(line), ","))
	}
	if err := os.WriteFile(logged, []byte(asLogged(trace)), 0o600); err != nil {
		t.Fatal(err)
	}
	if err := saveAsWorkbook(workbook, trace); err != nil {
		t.Fatal(err)
	}
	for _, path := range testenv.Sample([]string{logged, plain, workbook, technical}, 2) {
		c := runCompare(t, path)
		if want := len(trace[0]) - 2; len(c.Signals) != want || c.Offset != 0 { // all but time and energy.residual
			t.Errorf("%s: %d signals from %g s, want %d from 0 s", path, len(c.Signals), c.Offset, want)
		}
		for _, s := range c.Signals {
			if s.Relative > 1e-6 {
				t.Errorf("%s: %s is off by %g of its range", path, s.Name, s.Relative)
			}
		}
	}
	runToStatus(t, 1, "compare", "supply-loss-lowering", plain, "--within", "1 %", "--set", "hoist.brake.torque=250 Nm")
	if _, message := runToStatus(t, 2, "compare", "supply-loss-lowering", plain, "--report", plain); !strings.Contains(message, "already an input") {
		t.Errorf("the report would replace the log: %s", message)
	}
}

// The example of docs/compare.md. Its log was simulated with 270 Nm and 81 %, and starts 1.24 s early.
func TestCompareCalibratesToTheExampleLog(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	fitted, page := filepath.Join(dir, "fitted.yaml"), filepath.Join(dir, "compare.html")
	args := []string{
		filepath.Join(testenv.Root(t), "docs", "examples", "drive-log.csv"),
		"--map", "hoist.motor_speed=Speed", "--map", "hoist.motor_torque=Torque", "--map", "hoist.motor_current=Current",
	}
	c := runCompare(t, append(args, "--fit", "hoist.brake.torque,hoist.gear_efficiency", "--overrides", fitted, "--report", page)...)
	if len(c.Fit) != 2 || math.Abs(c.Fit[0].Value/270-1) > 0.03 || math.Abs(c.Fit[1].Value/81-1) > 0.03 || math.Abs(c.Offset-1.24) > 0.02 {
		t.Fatalf("got %+v from %g s", c.Fit, c.Offset)
	}
	again := runCompare(t, append(args, "--set", "@"+fitted, "--offset", fmt.Sprint(c.Offset, " s"))...)
	if got, want := again.Signals[0].Relative, c.Signals[0].Relative; math.Abs(got/want-1) > 1e-6 {
		t.Errorf("with the overrides the error is %g, and after the fit %g", got, want)
	}
	dom := testenv.BrowserDOM(t, page)
	if !regexp.MustCompile(`hoist.brake.torque: [\d.]+ Nm`).MatchString(dom) || strings.Count(dom, "<svg") < 6 {
		t.Error("the page lacks the overrides, or two charts for each of the three signals")
	}
}
