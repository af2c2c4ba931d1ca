package st_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"cranetwin/internal/testing/testenv"
	"cranetwin/plc/st"
)

const (
	stops   = -1001 // the PLC
	refused = -1002 // by the compiler
)

// outcome returns x after five scans.
func outcome(source string, d st.Dialect) (x float64, warnings []*st.Error) {
	m, err := st.Build([]st.Source{{Name: "test.st", Text: source}}, st.Options{Dialect: d})
	if err != nil {
		return refused, nil
	}
	for i := range 5 {
		if m.Scan(time.Duration(i)*10*time.Millisecond) != nil {
			return stops, m.Warnings()
		}
	}
	read, _ := m.Variable("x")
	return read(), m.Warnings()
}

// The cases are in the order of the table, one for each row.
func TestEachDifferenceShowsInItsDialectsOnly(t *testing.T) {
	const count = "FUNCTION Count : BOOL VAR_IN_OUT n : INT; END_VAR n := n + 1; END_FUNCTION"
	fill := "FOR n := 1 TO 300 DO s := CONCAT(s, 'a'); END_FOR; x := LEN(s);"
	cases := []struct {
		variables, body  string
		usual, otherwise float64
		warns            bool
	}{
		{"n : INT := 400;", "x := n * 100 / 8;", 5000, (40000 - 65536) / 8, false},
		{"n : INT := 400;", "x := DIV(MUL(n, 100), 8);", 5000, (40000 - 65536) / 8, true},
		{"r : REAL := -2.5;", "x := REAL_TO_INT(r);", -2, -3, false},
		{"r : REAL;", "x := 1.0 / r;", stops, math.Inf(1), false},
		{"n : INT;", "x := 1 + 7 / n;", stops, 1, false},
		{"n : INT; ok : BOOL := TRUE;", "x := DIV(IN1 := 7, IN2 := n, ENO => ok) + SEL(ok, 5, 6);", stops, 5, true},
		{"n : INT;", "x := 7 MOD n;", stops, 0, false},
		{"n : INT := 3;", "x := LIMIT(10, n, 5);", 5, 10, true},
		{"d : TIME := T#3s;", "x := TIME_TO_DINT(d);", 3000, 3, true},
		{"d : DWORD := 16#4000_0000;", "x := DWORD_TO_REAL(d);", 1 << 30, 2, false},
		{"r : REAL := 3;", "x := -r ** 2;", 9, -9, false},
		{"a : BOOL := TRUE;", "x := SEL(a OR a XOR a, 0, 1);", 1, 0, true},
		{"n : INT; a : BOOL;", "a := a AND Count(n); x := n; (* with a CONFIGURATION *)", 0, 5, true},
		{"edge : F_TRIG;", "edge(CLK := FALSE); IF edge.Q THEN x := x + 1; END_IF;", 1, 0, true},
		{"c : CTU; a : BOOL;", "a := NOT a; c(CU := a, PV := 2); x := c.CV;", 3, 2, true},
		{"c : CTD; a : BOOL;", "a := NOT a; c(CD := a); x := c.CV;", 0, -3, false},
		{"a : TON; b : TP; c : TOF;", "a(TRUE, T#0s); b(TRUE, T#0s); c(NOT c.Q AND x = 0, T#0s); x := x + SEL(a.Q, 1, 0) + SEL(b.Q, 0, 10) + SEL(c.Q, 0, 100);", 100, 211, true},
		{"a : TON; b : TP; pt : TIME := T#1s;", "a(TRUE, pt); b(TRUE, pt); pt := T#10ms; x := SEL(a.Q, 0, 1) + SEL(b.Q, 10, 0);", 11, 0, false},
		{"latch : SR; q : BOOL;", "q := FALSE; latch(EN := NOT latch.Q1, S1 := TRUE, Q1 => q); x := SEL(q, 0, 1);", 0, 1, true},
		{"r : REAL := 2.6; n : INT; d : TIME;", "n := r; d := n; x := SEL(d = T#3ms, 0, n);", refused, 3, false},
		{"e : (Off, On);", "e := 1; x := TO_INT(e);", refused, 1, false},
		{"a : STRUCT n : INT := 4; END_STRUCT; b : STRUCT k : INT; END_STRUCT;", "b := a; x := b.k;", refused, 4, false},
		{"c : CTU;", "c.CV := 4; x := SEL(c.Q, 4, 0);", refused, 4, false},
		{"", "%MW10 := 16#1234; %MX11.0 := TRUE; x := %MB10 + DWORD_TO_DINT(%MD8);", 0, 0x12 + 0x1235, false},
		{"s : STRING; n : INT;", fill + "IF x = 126 THEN x := 254; END_IF;", 254, 80, false},
		{"s : STRING; n : INT;", fill + "IF x = 80 THEN x := 254; END_IF;", 254, 126, false},
		{"s : STRING := 'AB';", "x := s[1];", 'A', 'B', true},
		{"", "x := LEN(WORD_TO_STRING(255));", 3, 5, true},
		{"n : INT := 5;", "x := LEN(INT_TO_STRING(n));", 1, 2, false},
		{"r : REAL := 2;", "x := LEN(REAL_TO_STRING(r)) + 10 * LEN(REAL_TO_STRING(r / 4));", 31, 33, false},
		{"n : INT := -8; w : WORD := 16#8000;", "x := SHR(n, 1); x := x + SHR(w, 15);", 0x7FFC + 1, -4 + 1, true},
		{"c : CTD(); w : UINT := 40000;", "c(LD := TRUE, PV := w); x := c.CV;", 40000 - 65536, 40000, false},
	}
	rows := st.Differences()
	if len(cases) != len(rows) {
		t.Fatalf("%d cases for %d differences", len(cases), len(rows))
	}
	for i, c := range cases {
		source := count + program("x : LREAL; "+c.variables, c.body)
		if strings.Contains(c.body, "CONFIGURATION") {
			source += configuration
		}
		for _, d := range []st.Dialect{"", st.IEC, st.OpenPLC, st.CODESYS, st.Siemens} {
			want := c.usual
			if slices.Contains(rows[i].In, d) {
				want = c.otherwise
			}
			got, warnings := outcome(source, d)
			if got != want {
				t.Errorf("%s, %s: got %v, want %v", rows[i].Topic, d, got, want)
			}
			topic := strings.ReplaceAll(rows[i].Topic, "`", "")
			if warned := strings.Contains(fmt.Sprint(warnings), topic); warned != (c.warns && d == "") {
				t.Errorf("%s, %s: warnings %v", rows[i].Topic, d, warnings)
			}
		}
	}
}

func TestASiemensDoubleWordHoldsTheBitsOfAReal(t *testing.T) {
	for _, c := range []struct {
		body    string
		want    float64
		warning string
	}{
		{"%MD20 := 1.5; x := %MW20;", 0x3FC0, ""},
		{"x := 1.5; %MD20 := x; x := DWORD_TO_REAL(%MD20);", 1.5, ""},
		{"%MD20 := 1.5; x := %MD20;", 1.5, "bits of a REAL"},
		{"%MD20 := 1.5; x := %MD20 * 2.0 + 3.0 / %MD20;", 5, "bits of a REAL"},
		{"%MD20 := 2.25; x := SQRT(%MD20) + ROUND(%MD20);", 3.5, "bits of a REAL"},
		{"%MD20 := 1.5; x := SEL(%MD20 > 2.0, LIMIT(0.0, %MD20, 100.0), 7.0);", 1.5, "bits of a REAL"},
		{"%MW20 := -5; x := WORD_TO_INT(%MW20);", -5, ""},
		{"%MW20 := -5; x := %MW20;", 65531, "WORD_TO_INT"},
		{"%MW20 := 70000;", refused, ""},
	} {
		got, warnings := outcome(program("x : LREAL;", c.body), st.Siemens)
		if got != c.want || !strings.Contains(fmt.Sprint(warnings), c.warning) {
			t.Errorf("%s gives %v and %v, want %v and %q", c.body, got, warnings, c.want, c.warning)
		}
	}
}

func TestWarnings(t *testing.T) {
	const inputs = "run AT %IX0.0 : BOOL; fit AT %IX0.1 : BOOL; on : BOOL; edge : F_TRIG; n : INT; d : DINT;"
	for _, c := range []struct {
		dialect      st.Dialect
		source, want string
	}{
		{"", program(inputs, "edge(CLK := run); IF edge.Q THEN on := FALSE; END_IF;"), ""},
		{"", program(inputs, "edge(CLK := run); IF edge.Q AND fit THEN on := TRUE; END_IF;"), "F_TRIG"},
		{"", program(inputs, "n := LIMIT(0, n + 1, 9); n := MAX(n, -n); on := run OR (on XOR fit);"), ""},
		{"", "(* time_unit: ms *)" + program(inputs, "d := TIME_TO_DINT(T#1s);"), ""},
		{st.IEC, program(inputs, "d := INT_TO_DINT(n * 100);"), "convert a factor"},
		{st.OpenPLC, program("a, b : TON; i, j, k : INT;", ""), ""},
		{st.OpenPLC, program("a, b, c : TON;", ""), "declare each on its own line"},
		{"", "VAR_GLOBAL g : INT; END_VAR" + program("", "Plant.g := 1; Plant.g := 2;"), "taken for the list"},
		{"", "PROGRAM p ;", "no END_PROGRAM"},
		{"", program("a AT %IX0.0.2.7 : BOOL;", ""), "reached only by name"},
		{st.Siemens, program("", "%QB0 := 0; %Q0.1 := TRUE;"), "share bits"},
	} {
		got := build(t, c.source, st.Options{Dialect: c.dialect}).Warnings()
		if c.want == "" && len(got) != 0 || c.want != "" && (len(got) != 1 || !strings.Contains(got[0].Message, c.want)) {
			t.Errorf("%s: got %v, want %q", c.source, got, c.want)
		}
	}
}

func TestShortIntegersKeep32Bits(t *testing.T) {
	const variables = `x : LREAL; lever : INT := 5000; a, b : INT := 20000; none : UINT; big : UINT := 60000; lo : BYTE := 200; i : DINT; n : INT;
		list : ARRAY[39999..40001] OF INT := [1, 2, 3];`
	const wide = "FUNCTION Wide : DINT VAR_INPUT n : DINT; END_VAR Wide := n; END_FUNCTION FUNCTION Short : DINT VAR_INPUT n : INT; END_VAR Short := n; END_FUNCTION"
	for body, want := range map[string]float64{
		"x := (lever * 100 + 5000) / 10000;": 50,
		"x := lever * 100 / 100.0;":          5000,
		"x := SEL(a + b > 30000, 0, 1);":     1,
		"x := SEL(none - 1 < none, 0, 1);":   1,
		"x := (a + b) MOD 7;":                40000 % 7,
		"x := -big / 2;":                     -30000,
		"x := big * big / big;":              60000,
		"x := (lo + lo) / 2;":                200,
		"x := ABS(-a - b);":                  40000,
		"x := LIMIT(0, a + b, 30000) + MIN(a * 4, b) + MAX(a * 2, b);": 90000,
		"x := SEL(TRUE, a, a + b) / 2;":                                20000,
		"x := ((a + b) AND 16#FF00) / 256;":                            40000 >> 8,
		"x := list[a + b];":                                            2,
		"x := Wide(a + b);":                                            40000,
		"x := 0; FOR i := 1 TO a + b DO x := x + 1; END_FOR;":          40000,
		"FOR i := 0 TO none - 1 DO x := 9; END_FOR;":                   0,
		"CASE a + b OF -25536: x := 1; 40000: x := 2; END_CASE;":       2,
		"x := a * b * 10;":                                             4e9 - (1 << 32),
		"x := Short(a + b);":                                           40000 - 65536,
		"n := a + b; x := n;":                                          40000 - 65536,
		"x := UINT_TO_DINT(none - big);":                               65536 - 60000,
	} {
		for _, d := range []st.Dialect{"", st.CODESYS} {
			if got, _ := outcome(wide+program(variables, body), d); got != want {
				t.Errorf("%s, %s: got %v, want %v", body, d, got, want)
			}
		}
	}
}

func TestNaNIsNeverACommand(t *testing.T) {
	for expression, want := range map[string]float64{
		"LIMIT(0.0, nan, 100.0)": 0, "LIMIT(-100.0, nan, 100.0)": stops, "LIMIT(-100.0, nan, 0.0)": stops, "LIMIT(0.0, 150.0, nan)": 0, "LIMIT(nan, 5.0, 100.0)": stops,
		"MIN(nan, 100.0)": stops, "MIN(100.0, nan)": stops, "MAX(nan, -100.0)": stops, "MIN(MAX(nan, 0.0), 100.0)": 0, "MIN(100.0, MAX(0.0, nan))": 0,
		"SEL(nan < 100.0, 100.0, nan)": stops, "SEL(small, 100.0, nan)": stops, "SEL(nan > 0.0, 0.0, nan)": 0, "SEL(nan = nan, 7.0, nan)": stops, "SEL(small, 7.0, 8.0)": 7,
		"REAL_TO_INT(nan)": 0, "REAL_TO_UINT(-nan)": 0, "TRUNC(nan)": 0, "ROUND(nan)": 0, "TO_INT(REAL_TO_BOOL(nan))": 0, "LTIME_TO_LINT(T#1s * nan)": 0,
	} {
		for _, d := range []st.Dialect{"", st.IEC, st.OpenPLC, st.CODESYS, st.Siemens} {
			source := program("x : LREAL; nan : REAL; gap : REAL := -0.001; small : BOOL;", "nan := SQRT(gap); small := nan < 100.0; x := "+expression+";")
			if got, _ := outcome(source, d); got != want {
				t.Errorf("%s, %s: got %v, want %v", expression, d, got, want)
			}
		}
	}
}

func TestGeneratedDialects(t *testing.T) {
	var table strings.Builder
	table.WriteString("| Case | Usually | But | In |\n|---|---|---|---|\n")
	for _, row := range st.Differences() {
		fmt.Fprintf(&table, "| %s | %s | %s | %s |\n", row.Topic, row.Default, row.Otherwise, strings.ReplaceAll(strings.Trim(fmt.Sprint(row.In), "[]"), " ", ", "))
	}
	testenv.Generated(t, "dialects.md", table.String())
}
