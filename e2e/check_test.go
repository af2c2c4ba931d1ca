package e2e

import (
	"encoding/json"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"cranetwin/internal/testing/testenv"
)

func runCheck(t *testing.T, args ...string) (status int, stdout, stderr string) {
	t.Helper()
	d := startDaemon(t, testenv.Binary(t), append([]string{"check"}, args...)...)
	return d.wait(), d.stdout.String(), d.stderr.String()
}

func TestCheckExitStatusAndOutput(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		args   []string
		status int
		want   string
	}{
		{[]string{"20t-as-drawn"}, 1, `(?s)Hoist speed +no slower[^\n]*4\.967 m/min[^\n]*FAIL.*Hoist brake[^\n]*33\.2 Nm[^\n]*FAIL.*Sheaves[^\n]*FAIL.*Girder +deflection[^\n]*FAIL`},
		{[]string{"20t", "--summary"}, 1, `^([^\n]+\n)+\nPart [^\n]+\nTrolley frame +2 +deflection \*[^\n]+\n([^\n]+\n){8}Hoist brake +2 +125 % of hoisting torque  [^\n]+\n\n64 failed[^\n]+\n$`},
		// √3 x 400 V x 16.3 A x 0.86 x 0.77
		{[]string{"5t", "--set", "hoist.motor.power=30 kW"}, 0, `Warning: --set: hoist.motor.power: 400 V and 16.3 A give 7.48 kW`},
		{[]string{"5t", "--set", "hoist.motor.power=30 kW", "--json"}, 0, `"warnings": \[\s+"--set: hoist.motor.power`},
		{[]string{"20t-revised", "--units", "us"}, 0, `(?s)24 t \(52911 lb\).*Hoist speed +33\.2\d ft/min`},
		{[]string{"5t"}, 0, `0 failed, \d+ passed, \d\d not checked`},
		{[]string{"5t", "--set", "hoist.brake.torque=50 Nm", "--brief"}, 1, `Verdict\nHoist brake +125 %[^\n]*FAIL\n\n`},
		{[]string{"pedicab", "--set", "elements.2.rack.teeth=20"}, 1, `rack length[^\n]*88\.86 mm`},
		{[]string{"wheelchair", "--units", "technical"}, 1, `buckling +130 kgf`},
		{[]string{"20t", "--loads", "hoist-start"}, 1, `Loads are simulated`},
		{[]string{"walker", "--loads", "hoist-start"}, 2, `--loads needs a crane`},
		{[]string{"20tt"}, 2, `did you mean "20t"`},
		{[]string{"--set", "design.hoist.speed=10 kg"}, 2, `design.hoist.speed: .*expected a speed`},
	} {
		status, stdout, stderr := runCheck(t, c.args...)
		if status == 2 {
			stdout, stderr = stderr, stdout
		}
		if status != c.status || !regexp.MustCompile(c.want).MatchString(stdout) || stderr != "" {
			t.Errorf("check %q: status %d, want %d and %s\n%s%s", c.args, status, c.status, c.want, stdout, stderr)
		}
	}
}

func TestCheckWritesJSONAndASheetTogether(t *testing.T) {
	path := filepath.Join(t.TempDir(), "sheet.html")
	status, stdout, stderr := runCheck(t, "20t-as-drawn", "--json", "--report", path)
	var result struct {
		Checks []struct{ Part, Verdict string }
	}
	if err := json.Unmarshal([]byte(stdout), &result); err != nil || status != 1 || result.Checks[0].Part != "hoist.speed" || result.Checks[0].Verdict != "fail" {
		t.Fatalf("status %d, %v\n%.500s%s", status, err, stdout, stderr)
	}
	page, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{"33213.8 kgf mm", "3381 kgf mm", "Bending moment", "<svg"} {
		if !strings.Contains(string(page), want) {
			t.Errorf("the sheet lacks %q", want)
		}
	}
}
