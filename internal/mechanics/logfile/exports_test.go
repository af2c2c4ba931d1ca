package logfile

import (
	"math"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
)

// Each of these logs holds a speed of 1.5, 2, 3 and 4 m/s, every 10 ms, and a torque of 7 and 8.5 Nm, every 20 ms.
const (
	scopeTitle = "Name\tScope Project\nFile\tC:\\hoist.csv\nStarttime of export\t133000000000000000\tMontag, 2. Mai 2022\t15:56:24.376\n" +
		"Endtime of export\t133000000000300000\tMontag, 2. Mai 2022\t15:56:24.406\n\n\n"
	scopeHeader = "Name\tSpeed\tName\tTorque\nSymbolComment\t\tSymbolComment\nData-Type\tREAL64\tData-Type\tREAL32\n" +
		"SampleTime[ms]\t10\tSampleTime[ms]\t20\nSymbolName\tMAIN.Speed\tSymbolName\tMAIN.Torque\nPort\t851\tPort\t851\n" +
		"Offset\t0\tOffset\t0\nScaleFactor\t1\tScaleFactor\t1\nUnit\tm/s (Velocity)\tUnit\tNm (Torque)\nUnit Offset\t0\tUnit Offset\t0\n\n"
	pairs = "0\t1.5\t0\t7\n10\t2\t20\t8.5\n20\t3\n30\t4\n"
	scope = scopeTitle + scopeHeader + pairs + "\nEOF\n"

	codesys = "[key]; [value]\nVersion; 0x03050000\nName; Application.Trace\nTrigger.Flags; 32\nFlags; 16\n" +
		"0.Variable; PLC_PRG.Torque\n0.Class; 15\n0.Data; \n; 0; 7\n; 20; 8.5\n" +
		"1.Variable; PLC_PRG.State\n1.Data; \n; 0; a; b\n2.Variable; PLC_PRG.Unused\n2.Data; \n" +
		"3.Variable; PLC_PRG.Speed\n3.Size; 8\n3.Data; \n; 0; 1.5\n; 10; 2\n; 20; 3\n; 30; 4\n"

	ibaHeader = "Time;[0:0];[1:3];[1.0]\ntime;Speed;Torque;Brake open\nsec;m/s;Nm;\n"
	ibaRows   = "0;1.5;7;1\n0.01;2;;1\n0.02;3;8.5;0\n0.03;4;;0\n"
	tiaRows   = "0,0,1.5,7\n1,10,2,\n2,20,3,8.5\n3,30,4,\n"
)

func swap(text string, pairs ...string) string { return strings.NewReplacer(pairs...).Replace(text) }

func inWorkbook(t *testing.T, text, separator string) string {
	var rows [][]any
	for line := range strings.Lines(text) {
		var cells []any
		for cell := range strings.SplitSeq(line, separator) {
			cells = append(cells, cell)
		}
		rows = append(rows, cells)
	}
	return makeWorkbook(t, testSheet{name: "Log", rows: rows})
}

func TestExportsReadWithoutFlags(t *testing.T) {
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(swap(scope, "\n", "\r\n"))
	commas := []string{"1.5", "1,5", "8.5", "8,5", "0.0", "0,0"}
	for name, content := range map[string]string{
		"TwinCAT":                   scope,
		"TwinCAT, UTF-16":           utf16,
		"TwinCAT, German":           swap(scope, append(commas, "\t", ";")...),
		"TwinCAT, commas":           swap(scope, "\t", ","),
		"TwinCAT, colons":           swap(scope, "\t", ":"),
		"TwinCAT, spaces":           swap(scope, "\t", " ", "Starttime of export", `"Starttime of export"`, "Name\tSpeed", "Name Hoist speed"),
		"TwinCAT, trailing tabs":    swap(scope, "\n", "\t\n"),
		"TwinCAT, workbook":         inWorkbook(t, scope, "\t"),
		"TwinCAT, names alone":      "Name\tSpeed\tName\tTorque\n" + pairs,
		"TwinCAT, slow one first":   scopeTitle + "Name\tTorque\tName\tSpeed\n0\t7\t0\t1.5\n20\t8.5\t10\t2\n \t \t20\t3\n \t \t30\t4\n",
		"TwinCAT, shifted values":   scopeTitle + scopeHeader + "0\t1.5\t0\t7\n10\t2\t \t \n20\t3\t20\t8.5\n30\t4\t \t \n",
		"TwinCAT, a time for two":   scopeTitle + "Name\tOn\tSpeed\tName\tTorque\n0\t1\t1.5\t0\t7\n10\t1\t2\t20\t8.5\n20\t0\t3\n30\t0\t4\n",
		"TwinCAT, full time stamps": scopeTitle + scopeHeader + "133000000000000001\t1.5\t133000000000000001\t7\n133000000000100001\t2\t133000000000200001\t8.5\n133000000000200001\t3\n133000000000300001\t4\n",
		"TwinCAT, table of markers": scopeTitle + scopeHeader + pairs + "\nMarker\t1\t500\t9\n",
		"CODESYS":                   codesys,
		"CODESYS, German":           swap(codesys, commas...),
		"CODESYS, microseconds":     swap(codesys, "\nFlags; 16", "\nFlags; 36", "; 10;", "; 10000;", "; 20;", "; 20000;", "; 30;", "; 30000;"),
		"CODESYS, no flags":         swap(codesys, "\nFlags; 16", ""),
		"CODESYS, workbook":         inWorkbook(t, codesys, ";"),
		"CODESYS, long block":       swap(codesys, "; 0; a; b\n", strings.Repeat("; 0; 1\n", 3*headRows)),
		"CODESYS, text":             "CODESYS V3.5 SP19 Trace: Trace\nC:\\My Crane 2.project\nZeitstempel(ms) PLC_PRG.Speed PLC_PRG.Torque \n0 1,5 7\n10 2 NaN\n20 3 8,5\n30 4 NaN\n",
		"TIA":                       `Sample,X(ms) [10.12.2024 20:36:13 141 UTC],"Hoist.Speed[%MD100]","""Drive DB"".Torque[Nm]"` + "\n" + tiaRows,
		"TIA, German":               "Sample;X(ms);Speed[%DB1.DBD0];Torque[%IW4]\n" + swap(tiaRows, append(commas, ",", ";")...),
		"TIA, with a duration":      "Sample,X(ms) [01.02.2025 08:00:00 000 UTC],Speed,Torque,Delay[ms]\n" + swap(tiaRows, "\n", ",5\n"),
		"PLC literals":              "time,Speed,Torque\nT#0ms,1.5,16#07\nT#10ms,2#10,\nLT#20MS_0US,0x3,8.5\nT#0d0.03s,4,\n",
		"iba":                       ibaHeader + ibaRows,
		"iba, German with tabs":     swap(ibaHeader+ibaRows, append(commas, ";", "\t")...),
		"iba, no units":             swap(ibaHeader, "sec;m/s;Nm;\n", "") + ibaRows,
		"iba, comments":             ibaHeader + ";of the drum;at the motor;contact\n" + ibaRows,
		"iba, info fields":          ibaHeader + "\n" + strings.Repeat("Group_imageIndex_0;-1\nName;Mill, bay 2\n", headRows) + "\n" + ibaRows,
		"iba, clock times":          ibaHeader + swap("\n"+ibaRows, "\n0;", "\n10.12.2024 20:36:13.000000;", "\n0.0", "\n10.12.2024 20:36:13.0"),
		"a time for each":           "time [ms]\tSpeed\ttime [ms]\tTorque\n" + pairs,
		"times that follow":         "Speed,time [ms],Torque,time [ms]\n1.5,0,7,0\n2,10,8.5,20\n3,20\n4,30\n",
		"a table for each":          "time [ms],Speed\n0,1.5\n10,2\n20,3\n30,4\n\ntime [ms],Torque\n0,7\n20,8.5\n",
		"tables with titles":        "Channel;Torque\nt [ms];Value\n0;7\n20;8,5\n\nChannel;Speed\nt [ms];Value\n0;1,5\n10;2\n20;3\n30;4\n",
		"times called X":            "Sample,X(ms),Speed,X(ms),Torque\n0,0,1.5,0,7\n1,10,2,20,8.5\n2,20,3\n3,30,4\n",
		"times with a suffix":       "Speed_t [ms]\tSpeed\tTorque_t [ms]\tTorque\n" + pairs,
		"numbered times":            "t1 [ms]\tSpeed\tt2 [s]\tTorque\n0\t1.5\t0\t7\n10\t2\t0.02\t8.5\n20\t3\n30\t4\n",
		"named clock times":         "Torque Time;Torque;Speed Time;Speed\n23:59:59.99;7;23:59:59.99;1.5\n00:00:00.01;8.5;00:00:00;2\n;;00:00:00.01;3\n;;00:00:00.02;4\n",
		"a name in each row":        "time [ms],tag,value\n0,Speed,1.5\n0,Torque,7\n10,Speed,2\n20,Torque,8.5\n20,SPEED,3\n30,Speed.,4\n",
		"one below another":         "VarName;TimeString;VarValue\nSpeed;10:00:00.00;1,5\nSpeed;10:00:00.01;2\nSpeed;10:00:00.02;3\nSpeed;10:00:00.03;4\nTorque;10:00:00.00;7\nTorque;10:00:00.02;8,5\n",
	} {
		t.Run(name, func(t *testing.T) {
			log, err := read(content, Options{}, "Torque [Nm] as Nm", "Speed [m/s] as m/s")
			if err != nil {
				t.Fatal(err)
			}
			wantTwoRates(t, log)
		})
	}
}

func wantTwoRates(t *testing.T, log *Log) {
	t.Helper()
	wantSeries(t, "time", log.Time, []float64{0, 0.01, 0.02, 0.03})
	wantSeries(t, "torque", log.Values[0], []float64{7, math.NaN(), 8.5, math.NaN()})
	wantSeries(t, "speed", log.Values[1], []float64{1.5, 2, 3, 4})
}

func TestExportsGiveTheirUnitsAndSecondNames(t *testing.T) {
	for content, refs := range map[string][2]string{
		scope:               {"MAIN.Torque", "Speed"},
		ibaHeader + ibaRows: {"[1:3]", "[0:0]"},
		"Time;[0:0];[1:3];[1.0]\nsec;m/s;Nm;\n" + ibaRows:                                                               {"[1:3]", "[0:0]"},
		"t [ms],name,value,unit\n0,v,90,m/min\n0,M,7,Nm\n10,v,120,m/min\n20,M,8.5,Nm\n20,v,180,m/min\n30,v,240,m/min\n": {"M", "v"},
	} {
		log, err := read(content, Options{}, refs[0]+" as Nm", refs[1]+" as m/s")
		if err != nil {
			t.Fatal(err)
		}
		wantTwoRates(t, log)
	}
}

func TestOneTimeIsNeverLentToAChannelThatHasItsOwn(t *testing.T) {
	const bare = "0\t1.5\t0\t7\n10\t2\t20\t8\n20\t3\t40\t9\n30\t4\n"
	for _, c := range []struct {
		content string
		options Options
	}{
		{scope, Options{Header: 7, Time: "1 [ms]"}},
		{"time\tSpeed\ttime\tTorque\n" + pairs, Options{Time: "1 [ms]"}},
		{"time [ms]\tSpeed\ttime [ms].1\tTorque\n" + pairs, Options{}},
		{scopeTitle + pairs, Options{Times: []string{"1 [ms]", "3 [ms]"}}},
		{pairs, Options{Times: []string{"3 [ms]", "1 [ms]"}}},
	} {
		log, err := read(c.content, c.options, "4 [Nm] as Nm", "2 [m/s] as m/s")
		if err != nil {
			t.Fatal(err)
		}
		wantTwoRates(t, log)
	}
	for _, c := range []struct {
		content, ref, message string
		options               Options
	}{
		{bare, "4", "cannot be told apart: column 3 may be the time", Options{Time: "1 [ms]"}},
		{scope, "4 as Nm", "one --period cannot hold", Options{Period: 1e7}},
		{"a,time [s],b,time [s],c\n5,0,7,0,1\n9,1,3,2,1\n2,2,3,4,1\n", "b", "--times 2,4", Options{}},
		{"t [s],a,b\n0,1,2\n1,1,2\nt [s],b,a\n2,2,1\n", "a", "log.csv:4: a table with other headings", Options{}},
		{"t [s],a\n0,1\n1,1\nt [ms],a\n2000,2\n", "a", "log.csv:4: a table with other headings", Options{}},
		{"time,a\ns,m\n0,1\n1,1\n2,1\n3,1\n4,1\ntime,b\nms,m\n0,2\n9,2\n", "b as m", "log.csv:9: a table with other headings", Options{}},
		{"time [s],tag,value\n0,a,1\n1,b,2\n2,a,1\n", "value", `holds several channels; name one of them; the channels are 4 "a" and 5 "b"`, Options{}},
		{scopeTitle + "Name\tSpeed\tTorque\n1\t7\n2\t8\n", "Speed", "export again with a time column", Options{}},
		{swap(scope, "\t", ",", "1.5", "1,5"), "Speed as m/s", "a number with a comma in it", Options{}},
	} {
		if _, err := read(c.content, c.options, c.ref); err == nil || !strings.Contains(err.Error(), c.message) {
			t.Errorf("%.40q: got %v, want a message with %s", c.content, err, c.message)
		}
	}
}

func TestWhatAnExportLeavesOpenIsNoted(t *testing.T) {
	for _, c := range []struct {
		content, ref, note string
		options            Options
	}{
		{swap(scope, "ScaleFactor\t1\t", "ScaleFactor\t-2\t"), "Speed as m/s", `scale factor "-2"`, Options{}},
		{swap(codesys, "\nFlags; 16", ""), "Speed", "count as ms", Options{}},
		{"time [s],a,stamp [ms],b\n0,1,0,7\n0.1,5,200,8\n0.2,3,400,9\n", "b", "column 3 may be the time", Options{}},
		{"time [s],a,Abszisse,b\n0,1,0,7\n0.1,5,0.2,8\n0.2,3,0.4,9\n", "b", "column 3 may be the time", Options{}},
		{"time [s],a,b,b time [s]\n0,1,7,0\n0.1,5,8,0.2\n0.2,3,9,0.4\n", "b", `may be the time of "b"`, Options{}},
		{"0,1,0,7\n10,5,20,8\n20,3,40,9\n", "4", "column 3 may be the time", Options{Time: "1 [ms]"}},
	} {
		if log, err := read(c.content, c.options, c.ref); err != nil || !strings.Contains(strings.Join(log.Notes, "\n"), c.note) {
			t.Errorf("got %+v and %v, want a note with %s", log, err, c.note)
		}
	}
}

func TestTimesInNanoseconds(t *testing.T) {
	for _, content := range []string{
		"time [ns],x\n0,1\n250000000,2\n", "time_ns,x\n0,1\n250000000,2\n",
		"n,stamp,x\n0,1733862973141000000,1\n1,1733862973391000000,2\n",
		"time,x\nLDT#2024-12-10-20:36:13.141000000,1\nLDT#2024-12-10-20:36:13.391000000,2\n",
	} {
		if log, err := read(content, Options{}, "x"); err != nil || math.Abs(log.Time[1]-log.Time[0]-0.25) > 1e-6 {
			t.Errorf("%q: got %v and %v", content, log, err)
		}
	}
}

func TestRowsLostToZeroBytes(t *testing.T) {
	zeros := strings.Repeat("\x00", 512)
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(plainLog)
	for name, content := range map[string]string{
		"tail":          plainLog + zeros + "\n",
		"long tail":     plainLog + strings.Repeat("\x00", 2*MaxLineBytes),
		"in mid-number": plainLog + "1.5,0.4,4" + zeros,
		"then resumed":  swap(plainLog, "\n1,", "\n0.7,0"+zeros+"5,9\n1,"),
		"UTF-16":        utf16 + zeros + "\x00",
	} {
		log, err := read(content, Options{}, "torque as Nm")
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		wantSeries(t, name, log.Values[0], []float64{1234.5, -20, 30})
		if len(log.Notes) != 1 || !strings.Contains(log.Notes[0], "zero bytes") {
			t.Errorf("%s: notes %q", name, log.Notes)
		}
	}
}

func TestWinCCCountsMillionthsOfADay(t *testing.T) {
	const content = `"VarName";"TimeString";"VarValue";"Validity";"Time_ms"
"x";"01.02.2024 10:00:00";5;1;45323416666,6667
"x";"01.02.2024 10:00:01";6;1;45323416678,2407
`
	if log, err := read(content, Options{}, "x"); err != nil || math.Abs(log.Time[1]-log.Time[0]-1) > 1e-4 {
		t.Errorf("got %v and %v", log, err)
	}
}

func TestMillisecondsMayFollowASemicolon(t *testing.T) {
	const trend = "Header:,Date,Time,Speed,Torque\nData,12/31/2024,23:59:59;980,1.5,7\nData,12/31/2024,23:59:59;990,2,\n" +
		"Data,01/01/2025,00:00:00;000,3,8.5\nData,01/01/2025,00:00:00;010,4,\n"
	log, err := read(trend, Options{}, "Torque [Nm] as Nm", "Speed [m/s] as m/s")
	if err != nil {
		t.Fatal(err)
	}
	wantTwoRates(t, log)
}
