package project_test

import (
	"strings"
	"testing"

	"cranetwin/internal/project"
	"cranetwin/plc/st"
)

func source(text string) []project.File { return files("p.scl", text) }

func mainOB(body string) string {
	return "ORGANIZATION_BLOCK \"Main\"\nTITLE = \"Main Program Sweep (Cycle)\"\nBEGIN\n" + body + "\nEND_ORGANIZATION_BLOCK\n"
}

func loneFB(declarations, body string) []project.File {
	return source("FUNCTION_BLOCK \"B\"\nVAR " + declarations + " END_VAR\nBEGIN\n" + body + "\nEND_FUNCTION_BLOCK")
}

func TestSCLIsKnownByItsMarksAndPlainTextByItsOwn(t *testing.T) {
	b := build(t, files("winch.st", "FUNCTION_BLOCK \"Winch\"\nVERSION : 0.1\n VAR_OUTPUT lamp : Bool; END_VAR\nBEGIN\n #lamp := TRUE;\nEND_FUNCTION_BLOCK"))
	if b.scan(1).want(values{"lamp": 1}); b.Machine.Dialect() != st.Siemens {
		t.Errorf("the dialect is %s", b.Machine.Dialect())
	}
	b = build(t, source("PROGRAM p VAR begin, region : INT; END_VAR begin := 16#F; (* \"x\" *)\nregion := INT#2; END_PROGRAM"))
	if b.scan(1).want(values{"begin": 15, "region": 2}); b.Machine.Dialect() != "" {
		t.Errorf("the dialect is %s", b.Machine.Dialect())
	}
	if p, err := project.Build(loneFB("a : Int;", "#a := 1;"), st.Options{Dialect: st.IEC}); err != nil || p.Machine.Dialect() != st.IEC {
		t.Errorf("a chosen dialect is lost: %v", err)
	}
}

func TestSCLHeadingsRegionsAndNames(t *testing.T) {
	build(t, source(`FUNCTION_BLOCK "Lift 2.0 (new)"
TITLE = The operator's block (* not a comment
{ S7_Optimized_Access := 'TRUE' }
AUTHOR : 'A B'
FAMILY : Cranes
NAME : lift
VERSION : 0.1
// a comment
   VAR_INPUT
      "max. speed" { ExternalAccessible := 'False'; ExternalVisible := 'False'} : Int := 7;
   END_VAR
   VAR RETAIN
      "1st", "Type", "To", title, region, max, "a b", a_b, Höhe, 高度 : Int;
   END_VAR
   VAR DB_SPECIFIC
      w : Word := W#16#8001;
   END_VAR
   VAR CONSTANT
      TWO : Int := 2;
   END_VAR
BEGIN
	REGION it's step 1: "go"
	    #"1st" := #"max. speed"; (/* in several
	    languages */)
	    #Type := 1; #"To" := #TWO; #title := 3;
	    #region := 4;
	END_REGION
	#max := MAX(IN1 := #"1st", IN2 := 9);
	#"a b" := 5; #a_b := 6; #Höhe := 8; #高度 += 3;
	IF#w.%X15 AND NOT#w.%X1 THEN #w.%B0 := B#16#0F; END_IF;
END_FUNCTION_BLOCK`)).scan(1).want(values{
		"_1st": 7, "Type_": 1, "To_": 2, "title": 3, "region": 4, "max": 9, "a_b_2": 5, "a_b": 6, "Höhe": 8, "高度": 3, "w": 0x800F,
	})
}

func TestSCLDropsNoStatement(t *testing.T) {
	build(t, source(`DATA_BLOCK D VAR s : Struct a, b : Int; END_STRUCT; END_VAR BEGIN s := (1, 2); s.b := 3; END_DATA_BLOCK
FUNCTION_BLOCK B VAR version, other, boots : Int; END_VAR
version := 4;
IF FALSE THEN
  REGION one
  END_REGION ELSE
  other := D.s.a * 10 + D.s.b;
END_IF;
IF NOT "FirstScan" THEN boots := boots + 1; "FirstScan" := TRUE; END_IF;
END_FUNCTION_BLOCK`)).scan(3).want(values{"version": 4, "other": 13, "boots": 1})
}

func TestSCLTellsALocalFromAGlobalOfItsName(t *testing.T) {
	build(t, source(`FUNCTION_BLOCK "B" VAR speed, seen : Int; END_VAR
BEGIN #speed := 1; "speed" := 20; #seen := #speed + "speed"; END_FUNCTION_BLOCK`)).scan(1).want(values{"seen": 21})
	refused(t, loneFB("a : Int;", `"c" := 2; #a := #c;`), "p.scl:4:17: #c is not declared in B")
}

func TestSCLDataBlocksAndTypes(t *testing.T) {
	build(t, files("t.udt", `TYPE "Axis"
VERSION : 0.1
   STRUCT
      gain : Real := 1.5;
      steps : Array[1..3] of Int := [10, 2(20)];
      limits : Struct
         low : Int := -4;
         high : Int := 4;
      END_STRUCT;
   END_STRUCT;
END_TYPE`, "d.db", `DATA_BLOCK "Set up"
{ S7_Optimized_Access := 'TRUE' }
VERSION : 0.1
NON_RETAIN
   VAR
      hoist : "Axis" := (2.5, [(), 7, ()], ((), 9));
      others : Array[0..1] of "Axis";
      name : String[8];
      sum : Real;
   END_VAR
BEGIN
   hoist.limits.low := -6;
   others[1].gain := 4.0;
   name := 'a;b';
END_DATA_BLOCK
DATA_BLOCK "One" "Axis" BEGIN limits.high := 5; END_DATA_BLOCK
DATA_BLOCK "Unused" VAR p : Variant; END_VAR BEGIN END_DATA_BLOCK`,
		"m.scl", mainOB(`"Set up".sum := "Set up".others[0].gain + "Set up".others[1].gain + "One".limits.high + LEN("Set up".name);
"Set up".others[1].gain := 0.0;`))).
		scan(1).want(values{
		"Set_up.hoist.gain": 2.5, "Set_up.hoist.steps[2]": 7, "Set_up.hoist.steps[3]": 20, "Set_up.hoist.limits.low": -6, "Set_up.hoist.limits.high": 9,
		"One.limits.low": -4, "One.gain": 1.5, "Set_up.sum": 1.5 + 4 + 5 + 3,
	}).scan(1).want(values{"Set_up.sum": 1.5 + 5 + 3})
}

const counterFB = `FUNCTION_BLOCK "Count" VAR_INPUT by : Int := 1; END_VAR VAR n : Int; END_VAR BEGIN #n += #by; END_FUNCTION_BLOCK
`

func TestSCLInstances(t *testing.T) {
	build(t, source(counterFB+`DATA_BLOCK "A" NON_RETAIN "Count" BEGIN by := 5; n := 100; END_DATA_BLOCK
`+mainOB(`"A"(); "Count_DB_1"(by := 2); "A".n := "A".n + 1000;`))).
		scan(2).want(values{"A.n": 2110, "Count_DB_1.n": 4}).warns("Count_DB_1 of Count")
	build(t, source(counterFB+`DATA_BLOCK "A" "Count" BEGIN by := 5; END_DATA_BLOCK`)).scan(2).want(values{"A.n": 10})
	refused(t, source(mainOB(`"Drive_DB"(on := TRUE);`)), `p.scl:4:1: no file declares the block "Drive_DB"`)
}

func TestSCLALoneFunctionRuns(t *testing.T) {
	build(t, source(`FUNCTION "Twice" : Int VAR_INPUT x : Int; END_VAR VAR_OUTPUT odd : Bool; END_VAR VAR_IN_OUT calls : Int; END_VAR
BEGIN #Twice := 2 * #x; #odd := #x.%X0; #calls += 1; END_FUNCTION`)).set(values{"x": 21}).scan(2).want(values{"Ret_Val": 42, "odd": 1, "calls": 2})
}

func TestSCLBlocksThatNothingCallsCompileButDoNotRun(t *testing.T) {
	library := source(counterFB + `FUNCTION_BLOCK "Other" BEGIN END_FUNCTION_BLOCK`)
	refused(t, library, "nothing says which to run of Count and Other")
	if p, err := project.Check(library, st.Options{}); err != nil || p.Idle == nil {
		t.Errorf("Check gives %v, %v", p, err)
	}
	if _, err := project.Check(append(library, files("f.scl", `FUNCTION "F" : Int BEGIN #F := 1 +; END_FUNCTION`)...), st.Options{}); err == nil {
		t.Error("a mistake in one of them passes")
	}
}

func TestSCLOfStep7(t *testing.T) {
	build(t, source(`TYPE UDT 1 STRUCT v : INT := 3; END_STRUCT END_TYPE
DATA_BLOCK DB1
TITLE = 'Data'
VERSION : '1.0'
  STRUCT u : UDT1; table : ARRAY[0..2] OF INT := 4, 5, 6; half : INT; big : DINT; picked : INT; END_STRUCT
BEGIN
END_DATA_BLOCK
FUNCTION FC5 : VOID
VAR_INPUT x : INT; END_VAR VAR_OUTPUT y : INT; END_VAR
BEGIN y := x DIV 2; END_FUNCTION
FUNCTION_BLOCK FB10
CONST base := 100; far := L#70000; END_CONST
VAR_INPUT k : INT; END_VAR
BEGIN
  FC5(x := base + DB1.u.v, y := DB1.half);
  DB1.big := far;
  CASE k OF 1: DB1.picked := 1; ELSE: DB1.picked := DB1.table[k]; END_CASE;
  MW10 := W#16#1234;
  A4.1 := M11.2 AND NOT E0.0;
  Lamp := A4.1; Level := BYTE_TO_INT(MB10);
END_FUNCTION_BLOCK
ORGANIZATION_BLOCK OB1
VAR_TEMP info : ARRAY[0..19] OF BYTE; END_VAR
BEGIN FB10.DB10(k := 2); END_ORGANIZATION_BLOCK`)).scan(1).want(values{"DB1.half": 51, "DB1.big": 70000, "DB1.picked": 6, "Lamp": 1, "Level": 0x12})
}

func TestSCLTimersInEverySpelling(t *testing.T) {
	b := build(t, source(`DATA_BLOCK "T1" {InstructionName := 'IEC_TIMER'; LibVersion := '1.0'; S7_Optimized_Access := 'TRUE' }
AUTHOR : Simatic
FAMILY : IEC
NAME : IEC_TMR
VERSION : 1.0
NON_RETAIN
IEC_TIMER
BEGIN
END_DATA_BLOCK
FUNCTION_BLOCK "B"
VAR on : Bool; a : TON_TIME; b : IEC_TIMER; c : Array[1..2] of IEC_TIMER; d : SFB4; e : TONR_TIME; early, pulse : Bool; END_VAR
BEGIN
  #early := "IEC_Timer_0_DB".Q;
  #a(IN := #on, PT := T#50ms);
  #b.TOF(IN := #on, PT := S5T#50ms);
  #c[2].TP(IN := #on, PT := T#50MS, Q => #pulse);
  #d(IN := #on, PT := T#50ms);
  #e(IN := #on, R := FALSE, PT := T#100ms);
  "T1".TON(IN := #on, PT := T#50ms);
  "IEC_Timer_0_DB".TON(IN := #on, PT := T#30ms);
END_FUNCTION_BLOCK`))
	b.set(values{"on": 1}).scan(5).want(values{"a.Q": 0, "b.Q": 1, "pulse": 1, "d.Q": 0, "T1.Q": 0, "early": 1})
	b.scan(1).want(values{"a.Q": 1, "pulse": 0, "d.Q": 1, "T1.Q": 1})
	b.set(values{"on": 0}).scan(5).want(values{"a.Q": 0, "b.Q": 1, "e.ET": 0.06}).scan(1).want(values{"b.Q": 0})
	b.set(values{"on": 1}).scan(4).want(values{"e.Q": 0}).scan(1).want(values{"e.Q": 1, "e.ET": 0.1})

	build(t, loneFB("t : TON_TIME; n : Int;", `#t(IN := TRUE, PT := T#20ms); IF #t.Q THEN #n += 1; RESET_TIMER(#t); END_IF;`)).scan(9).want(values{"n": 3})
	refused(t, loneFB("t : IEC_TIMER;", `#t.TON(IN := TRUE, PT := T#1s); #t.TOF(IN := TRUE, PT := T#1s);`), "cannot be a TOF")
	refused(t, loneFB("t : TOF_TIME;", `RESET_TIMER(TIMER := #t);`), "RESET_TIMER")
}

// The wanted rows follow the timing diagrams of the five SIMATIC timers, for a preset of three scans.
func TestSCLSimaticTimers(t *testing.T) {
	const start = "0111110000110000"
	for name, wanted := range map[string]string{
		"S_PULSE": "0111000000110000", "S_PEXT": "0111000000111000", "S_ODT": "0000110000000000",
		"S_ODTS": "0000111111111111", "S_OFFDT": "0111111110111110",
	} {
		b := build(t, loneFB("s, q : Bool; left : S5Time;", `#left := `+name+`(T_NO := "T 1", S := #s, TV := S5T#30ms, R := FALSE, Q => #q);`))
		for i := range start {
			if b.set(values{"s": float64(start[i] - '0')}).scan(1).want(values{"q": float64(wanted[i] - '0')}); t.Failed() {
				t.Fatal(name)
			}
		}
	}
}

func TestSCLCountersAndEdges(t *testing.T) {
	build(t, loneFB("tick, full, empty : Bool; up : CTU_INT; down : IEC_DCOUNTER; edges : Int;", `
#tick := NOT #tick;
#up(CU := #tick, R := FALSE, PV := 3); #full := #up.Q;
#down.CTD(CD := #tick, LD := "FirstScan", PV := 2, Q => #empty);
"IEC_Counter_0_DB".CTU(CU := #tick, PV := 9);
"R_TRIG_DB_1"(CLK := #tick); IF "R_TRIG_DB_1".Q THEN #edges += 1; END_IF;`)).
		scan(4).want(values{"full": 0, "empty": 0, "down.CV": 1}).scan(1).want(values{"full": 1, "empty": 1, "IEC_Counter_0_DB.CV": 3, "edges": 3})
}

func TestSCLFunctions(t *testing.T) {
	build(t, loneFB("r, out, dt : Real; i, raw, whole : Int; w, status : Word; d : DWord; mem : LReal; ms : DInt;", `
#r := SCALE_X(MIN := 4.0, VALUE := NORM_X(MIN := 0, VALUE := 6912, MAX := 27648), MAX := 20.0);
#i := SCALE_X_INT(MIN := 0, VALUE := 0.5, MAX := 27648) / 5;
#status := SCALE(IN := -13824, HI_LIM := 100.0, LO_LIM := 0.0, BIPOLAR := TRUE, OUT => #out);
#status := UNSCALE(IN := 150.0, HI_LIM := 100.0, LO_LIM := 0.0, BIPOLAR := FALSE, OUT => #raw);
#whole := ROUND(2.5) + CEIL(-1.5) + FLOOR(7.9) + TRUNC_INT(1.9);
#w := 16#1234; #w := SWAP(#w); #d := DW#16#11223344; #d := SWAP(#d);
#dt := LREAL_TO_REAL(RUNTIME(#mem)); #ms := TIME_TO_DINT(TIME_TCK());`)).scan(3).want(values{
		"r": 8, "i": 2764, "out": 25, "raw": 27648, "status": 8, "whole": 2 - 1 + 7 + 1, "w": 0x3412, "d": 0x44332211, "dt": 0.01, "ms": 20,
	})
}

func TestSCLDatesAndLentTimers(t *testing.T) {
	build(t, source(`FUNCTION "Run" : Void VAR_IN_OUT t : IEC_TIMER; END_VAR BEGIN #t.TOF(IN := TRUE, PT := T#1s); END_FUNCTION
FUNCTION_BLOCK "B" VAR own : IEC_TIMER; leap : DTL := DTL#2024-02-29-06:30:00; now : DTL; status : Int; sum : Time; END_VAR
BEGIN "Run"(t := #own); #status := RD_LOC_T(#now); #sum := T_ADD(IN1 := T#1s, IN2 := T#2s); END_FUNCTION_BLOCK`)).scan(151).
		want(values{"own.Q": 1, "leap.DAY": 29, "leap.WEEKDAY": 5, "now.SECOND": 1, "now.NANOSECOND": 5e8, "sum": 3}).warns("1 January 2012")
}

func TestSCLGuessesTheTypesOfTags(t *testing.T) {
	b := build(t, source(mainOB(`IF "Start" AND NOT "Stop button" THEN "Motor" := 1; END_IF;
"Copy" := "Level"; "Level" := INT_TO_REAL("Raw":P) / 10.0;
"Count" += 1; "Big" := 100000; "Bits".%X3 := "Motor";
"T".TON(IN := "Motor", PT := "Delay", ET => "Elapsed");
"Data".speed := "Data".gain * 1.5;`)))
	b.warns("Start : BOOL (only read)", "Stop button : BOOL", "Motor : BOOL,", "Copy : REAL", "Raw : INT", "Count : INT", "Big : DINT",
		"Bits : WORD", "Delay : TIME (only read)", "Elapsed : TIME", "Data.gain : REAL (only read)")
	b.set(values{"Start": 1, "Raw": 25}).scan(2).want(values{"Motor": 1, "Copy": 2.5, "Count": 2, "Bits": 8})
	refused(t, source(mainOB(`"Data".list[1] := 2;`)), "no file declares this array")
}

func TestSCLOrganisationBlocks(t *testing.T) {
	build(t, source(mainOB(`"cycles" += 1; IF "FirstScan" THEN "first" += "boots"; END_IF; IF "Clock_10Hz" THEN "lit" += 1; END_IF;`)+`
ORGANIZATION_BLOCK "Startup"
TITLE = "Complete Restart"
BEGIN "boots" += 7; END_ORGANIZATION_BLOCK
ORGANIZATION_BLOCK OB35 BEGIN "slow" += 1; END_ORGANIZATION_BLOCK
ORGANIZATION_BLOCK "Cyclic interrupt"
TITLE = every 20 ms
BEGIN "fast" += 1; END_ORGANIZATION_BLOCK
ORGANIZATION_BLOCK "Diagnostic error interrupt" BEGIN "cycles" := 0; END_ORGANIZATION_BLOCK`)).scan(20).
		want(values{"cycles": 20, "boots": 7, "first": 7, "slow": 2, "fast": 10, "lit": 10}).warns("OB35 runs every 100ms", "never runs")
}

func export(inner string) string {
	return "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<Document>\n<Engineering version=\"V17\" />\n" + inner + "</Document>"
}

func TestSCLTakesTagTablesAndDataBlocksFromExports(t *testing.T) {
	b := build(t, files("main.scl", mainOB(`"Raw value" := 7; "Half" := "Raw value" / 2 + "OFFSET" + "Set".gain + "Set".list[2] + "Set".axis.top; "Lamp" := "Low bit";`),
		"tags.xml", export(`<SW.Tags.PlcTagTable><ObjectList>
<SW.Tags.PlcTag><AttributeList><DataTypeName>Int</DataTypeName><LogicalAddress>%MW4</LogicalAddress><Name>Raw value</Name></AttributeList></SW.Tags.PlcTag>
<SW.Tags.PlcUserConstant><AttributeList><DataTypeName>Int</DataTypeName><Name>OFFSET</Name><Value>100</Value></AttributeList></SW.Tags.PlcUserConstant>
</ObjectList></SW.Tags.PlcTagTable>`),
		"more.sdf", "\"Half\",\"%MD8\",\"Real\",\"True\"\n\"Low bit   \",\"M       5.0\",\"BOOL      \",\"\"\n\"Lamp\",\"%Q0.1\",\"Bool\"  \n \n\"Cycle\",\"OB 1\",\"OB 1\",\"\"\n",
		"axis.xml", export(`<SW.Types.PlcStruct><AttributeList><Interface><Sections><Section Name="None">
<Member Name="top" Datatype="Int"><StartValue>1</StartValue></Member></Section></Sections></Interface><Name>Axis</Name></AttributeList></SW.Types.PlcStruct>`),
		"set.xml", export(`<SW.Blocks.GlobalDB><AttributeList><Interface><Sections><Section Name="Static">
<Member Name="gain" Datatype="Int"><StartValue>1000</StartValue></Member>
<Member Name="list" Datatype="Array[1..2] of Int"><Subelement Path="2"><StartValue>20</StartValue></Subelement></Member>
<Member Name="axis" Datatype="&quot;Axis&quot;"><Sections><Section Name="None"><Member Name="top" Datatype="Int"><StartValue>10000</StartValue></Member></Section></Sections></Member>
</Section></Sections></Interface><Name>Set</Name></AttributeList></SW.Blocks.GlobalDB>`)))
	if b.scan(1).want(values{"Half": 11123, "Lamp": 1}); len(b.Warnings) > 0 {
		t.Errorf("everything is declared, but: %v", b.Warnings)
	}
	ladder := export(`<SW.Blocks.OB><AttributeList><Name>Main</Name><ProgrammingLanguage>LAD</ProgrammingLanguage></AttributeList></SW.Blocks.OB>`)
	refused(t, files("b.scl", counterFB, "main.xml", ladder), "main.xml:4:1: Main is LAD", "its own PLC")
}

func TestSCLMistakesAreNamedWhereTheyStand(t *testing.T) {
	for _, c := range []struct{ declarations, body, want string }{
		{"a : Int;", "  #a := #a + nothing;", "p.scl:4:14: nothing is not declared"},
		{"p : Variant;", "", "p.scl:2:9: Variant is a pointer"},
		{"w : Word; bits AT w : Array[0..15] of Bool;", "", "AT lays bits over"},
		{"a : Int;", "GOTO done; done: #a := 1;", "GOTO is not supported"},
		{"a : Word;", "#a := DB1.DBW2;", "by its address"},
		{"a : Word;", "#a := %DB1.DBW2;", "its own PLC"},
		{"a : Word;", "#a := IW[2];", "computed address"},
		{"m : \"Motor\";", "", `no file declares "Motor"`},
		{"m : PID_Compact;", "#m();", "PID_Compact"},
		{"a : Int;", "#a := 'x;", "not closed"},
		{"a : Int;", "{IF defined(x)} #a := 1; {END_IF}", "pragma"},
		{strings.Repeat("a, b : Struct ", 40) + "x : Int;" + strings.Repeat(" END_STRUCT;", 40), "", "beyond the limit"},
		{"a : Int;", "NETWORK\nL 1\nT #a", "statement list"},
	} {
		refused(t, loneFB(c.declarations, c.body), c.want)
	}
	broken := `FUNCTION "F" : Void BEGIN #x := 1; END_FUNCTION
FUNCTION "G" : Void BEGIN y := 1 +; END_FUNCTION
`
	refused(t, source(broken+mainOB(`"F"(); "G"();`)), "p.scl:1:27", "p.scl:2:35")
	build(t, source(broken+mainOB(`"n" := 2;`))).scan(1).want(values{"n": 2})
	refused(t, files("a.scl", counterFB, "b.scl", counterFB), "b.scl:1:16: Count is already declared on line 1 of a.scl")
}
