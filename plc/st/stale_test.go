package st_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"cranetwin/plc/st"
)

const staleUnits = `
TYPE pair : STRUCT x, y : INT; END_STRUCT; END_TYPE
VAR_GLOBAL g : INT; END_VAR
FUNCTION twice : INT VAR_INPUT n : INT; END_VAR twice := 2 * n; END_FUNCTION
FUNCTION plus_g : INT VAR_INPUT n : INT; END_VAR plus_g := n + g; END_FUNCTION
FUNCTION put : BOOL VAR_INPUT n : INT; END_VAR VAR_IN_OUT v : INT; END_VAR v := n; put := n > 1; END_FUNCTION
FUNCTION split : BOOL VAR_INPUT n : INT; END_VAR VAR_OUTPUT half : INT; END_VAR half := n / 2; END_FUNCTION
FUNCTION_BLOCK edge VAR_INPUT up : BOOL R_EDGE; END_VAR VAR_OUTPUT n : INT; END_VAR IF up THEN n := (n + 1) MOD 4; END_IF; END_FUNCTION_BLOCK
FUNCTION_BLOCK unit
  VAR_INPUT in : INT; END_VAR VAR_OUTPUT out : INT; on : BOOL; END_VAR VAR t : TON; END_VAR
  t(IN := in > 1, PT := T#30ms); on := t.Q; ENO := in <> 3;
  IF g = 2 THEN RETURN; END_IF;
  out := in + g;
END_FUNCTION_BLOCK
FUNCTION_BLOCK texts
  VAR_INPUT in : INT; END_VAR VAR_OUTPUT out : INT; END_VAR VAR_TEMP s : STRING(8); big : ARRAY[0..39] OF INT; END_VAR
  out := LEN(s) + big[1];
  IF in = 1 THEN s := 'ab'; ELSIF in = 2 THEN s[1] := 'a'; ELSIF in = 3 THEN big[1] := 3; END_IF;
  out := out + big[1];
END_FUNCTION_BLOCK`

const staleVariables = `
in0 AT %IW0 : INT; in1 AT %IW1 : INT; on0 AT %IX9.0 : BOOL; on1 AT %IX9.1 : BOOL; mw AT %MW0 : INT; mx AT %MX1.0 : BOOL;
i, j, k, n : INT; a, b, c : BOOL; r : REAL; list : ARRAY[0..3] OF INT; p, q : pair;
u, v : unit; us : ARRAY[0..1] OF unit; e : edge; w : texts; t : TON; ts : ARRAY[0..1] OF TON; off : TOF; rise : R_TRIG;`

// Each way to write a variable. An I stands for any integer and a B for any BOOL; W and V for one that can be assigned.
var staleStatements = []string{
	"W := I;", "W := 1;", "W := (I + I) MOD 4;", "V := B;", "V := B AND NOT B OR B;", "V := I > I;", "V := B XOR B;", "V S= B;", "V R= B;",
	"IF B THEN W := I; ELSIF B THEN V := TRUE; END_IF;", "CASE I + 1 OF 1: W := 2; 2..3: V := B; END_CASE;",
	"list[I AND 3] := I;", "W := list[I AND 3];", "p := q;", "j.0 := B;", "FOR n := 0 TO 1 DO list[n] := I; END_FOR;",
	"W := twice(I) MOD 4;", "W := plus_g(I) MOD 4;", "V := put(I, k);", "split(n := I, half => W);", "W := SEL(B, I, I);",
	"W := MAX(EN := B, IN1 := I, IN2 := I, ENO => V);", "V := GT(I, I, I);", "r := SQRT(INT_TO_REAL(I) - 1.0);", "V := r > 1.0;",
	"u(in := I);", "v(EN := B, in := I, ENO => V);", "v := u;", "us[I AND 1](in := I);", "us[0](in := I);", "e(up := B);", "w(in := I);",
	"t(IN := B, PT := T#20ms * I);", "ts[I AND 1](IN := B, PT := T#30ms);", "off(IN := B, PT := T#30ms);", "rise(CLK := B);",
	"V := t.ET > T#10ms;", "IF B AND B THEN RETURN; END_IF;",
}

func randomProgram(random *rand.Rand) string {
	integers, bools := strings.Fields("i j k g mw list[1] p.x q.x u.in"), strings.Fields("a b c mx")
	choices := map[string][]string{
		"W": integers, "I": slices.Concat(integers, strings.Fields("in0 in0 in0 in1 in1 in1 u.out v.out us[0].out e.n w.out")),
		"V": bools, "B": slices.Concat(bools, strings.Fields("on0 on0 on1 on1 t.Q ts[0].Q off.Q rise.Q u.on v.on v.ENO")),
	}
	var body strings.Builder
	for range 1 + random.IntN(1+random.IntN(90)) {
		statement := staleStatements[random.IntN(len(staleStatements))]
		body.WriteString(placeholder.ReplaceAllStringFunc(statement, func(key string) string { return choices[key][random.IntN(len(choices[key]))] }) + "\n")
	}
	return staleUnits + program(staleVariables, body.String())
}

var placeholder = regexp.MustCompile(`\b[IBWV]\b`)

// A scan passes over statements whose variables have not changed. ResetCoverage has them all run, and so gives the right values.
func TestPassingOverStatementsChangesNothing(t *testing.T) {
	for seed := range uint64(150) {
		random := rand.New(rand.NewPCG(seed, 0))
		source := randomProgram(random)
		quick := build(t, source, st.Options{Dialect: []st.Dialect{st.CODESYS, st.Siemens}[seed%2], Cover: seed%3 == 0})
		whole, locations, now := quick.Clone(), quick.Locations(), time.Duration(0)
		var covered st.Coverage
		var compare []func()
		for _, name := range quick.Variables() {
			got, _ := quick.Variable(name)
			want, _ := whole.Variable(name)
			compare = append(compare, func() {
				if math.Float64bits(got()) != math.Float64bits(want()) {
					t.Fatalf("seed %d, at %v: %s = %v, want %v\n%s", seed, now, name, got(), want(), source)
				}
			})
		}
		for range 200 {
			if l, bits := &locations[random.IntN(len(locations))], random.Uint64N(4); random.IntN(4) == 0 {
				quick.Write(l, bits)
				whole.Write(l, bits)
			}
			now += time.Duration(min(random.IntN(8), 1)) * 10 * time.Millisecond
			whole.ResetCoverage()
			if got, want := fmt.Sprint(quick.Scan(now)), fmt.Sprint(whole.Scan(now)); got != want {
				t.Fatalf("seed %d: got %s, want %s", seed, got, want)
			}
			for _, check := range compare {
				check()
			}
			if covered.Merge(whole.Coverage()); covered.Count() != quick.Hits() {
				t.Fatalf("seed %d, at %v: %d probes are hit, want %d", seed, now, quick.Hits(), covered.Count())
			}
		}
	}
}

func TestANaNIsSeenAgainInEachScan(t *testing.T) {
	m := compile(t, program("pick AT %IX0.0 : BOOL; less : BOOL; minus : REAL := -1.0; nan, x : REAL;",
		"nan := SQRT(minus); less := nan < 1.0; IF pick THEN x := SEL(less, 5.0, nan); END_IF;"))
	scan(t, m, 5).Write(location(t, m, "%IX0.0"), 1)
	if err := m.Scan(time.Second); err == nil || !strings.Contains(err.Error(), "NaN") {
		t.Errorf("got %v", err)
	}
}
