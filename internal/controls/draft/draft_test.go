package draft

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"cranetwin/internal/fieldio/wiring"
	"cranetwin/plc/st"
	"cranetwin/scenarios"
)

func drafted(t testing.TB, tags []Tag, modbus bool) (*Draft, error) {
	t.Helper()
	s, err := scenarios.Load("", scenarios.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return New(tags, Options{Source: "list", Crane: s.Crane, Modbus: modbus})
}

// wantIn also sees that every line that says something of a tag carries a mark.
func wantIn(t *testing.T, tags []Tag, modbus bool, count int, wants ...string) {
	t.Helper()
	d, err := drafted(t, tags, modbus)
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range wants {
		if !bytes.Contains(d.Text, []byte(want)) {
			t.Errorf("no %s in\n%s", want, d.Text)
		}
	}
	for line := range strings.Lines(string(d.Text)) {
		if line[0] == ' ' && !strings.Contains(line, "# GUESS: ") && !strings.Contains(line, "# UNKNOWN: ") && !strings.Contains(line, "# LEFT OUT: ") {
			t.Errorf("no mark on %s", line)
		}
	}
	if len(d.Entries) != count {
		t.Errorf("%d tags, want %d:\n%s", len(d.Entries), count, d.Text)
	}
}

func TestTagListsOfFourTools(t *testing.T) {
	for name, c := range map[string]struct {
		count int
		wants []string
	}{
		"tia.csv": {9, []string{`Steuerung Ein: {at: "%IX0.0", modbus: "10001", value: pendant.start}`, "value: pendant.hoist > 10 %", "value: hoist.forward_limit_ok",
			"load_cell >= 1.1 * capacity", `main_contactor: "Hauptschütz"`,
			"hoist: {profile: profidrive, control_word: Hub_STW1, setpoint: Hub_NSOLL, status_word: Hub_ZSW1, actual_speed: Hub_NIST, brake: drive}"}},
		"codesys.csv": {4, []string{"IO.xLongTravelFwdPB: {", "pendant.bridge > 10 %", "value: estop_ok", "load_cell", "bridge.forward: IO.xLongTravelFwd", `bridge.reverse: "0"`}},
		"logix.csv":   {4, []string{"value: pendant.horn", "value: not hoist.forward_limit_ok", "hoist.reverse: M101R", `type: real, value: "load_cell / (1 kg)"`, "its name makes it an input"}},
		"openplc.csv": {4, []string{`"%IX100.1", modbus: "10002", value: hoist.forward_limit_ok`, "pendant.trolley < -10 %", "trolley.reverse: K1", "trolley.brake_release: K2"}},
	} {
		t.Run(name, func(t *testing.T) {
			data, _ := os.ReadFile(filepath.Join("testdata", name))
			tags, err := ReadList(name, data)
			if err != nil {
				t.Fatal(err)
			}
			wantIn(t, tags, true, c.count, c.wants...)
		})
	}
}

func TestAWorkbookAndAListWithNoHeading(t *testing.T) {
	book := excelize.NewFile()
	for sheet, rows := range map[string][][]string{
		"PLC Tags":  {{"Crane 7"}, {}, {"Name", "Path", "Data Type", "Logical Address", "Comment"}, {"Up", "Default tag table", "Bool", "%I0.0"}, {"K", "", "Bool", "%Q0.0", "raise"}},
		"Constants": {{"Name", "Path", "Data Type", "Value"}, {"in_limit", "", "Int", "5"}},
	} {
		_, _ = book.NewSheet(sheet)
		for i, row := range rows {
			cell, _ := excelize.CoordinatesToCellName(1, i+1)
			_ = book.SetSheetRow(sheet, cell, &row)
		}
	}
	workbook, _ := book.WriteToBuffer()
	for _, data := range [][]byte{workbook.Bytes(), []byte("\"Up\",\"%I0.0\",\"Bool\",\"True\",\"False\",\"\"\n\"K\",\"%Q0.0\",\"Bool\",\"True\",\"False\",\"raise\"\n")} {
		tags, err := ReadList("tags", data)
		if err != nil {
			t.Fatal(err)
		}
		wantIn(t, tags, false, 2, `Up: {at: "%IX0.0", value: pendant.hoist > 10 %}`, "hoist.forward: K")
	}
}

func TestDeclarationsAreReadAsTheCompilerReadsThem(t *testing.T) {
	tags := Declarations([]st.Source{{Text: `PROGRAM Überwachung VAR
  Störung, Öl, Schütz_Ä : BOOL;
  (* old : BOOL; (* a note *) older : BOOL; *)
END_VAR
  Schütz_Ä := Störung OR Öl;
END_PROGRAM`}})
	want := []Tag{{Name: "Störung", Type: "BOOL", use: In}, {Name: "Öl", Type: "BOOL", use: In}, {Name: "Schütz_Ä", Type: "BOOL", use: Out}}
	if !slices.Equal(tags, want) {
		t.Errorf("got %+v", tags)
	}
}

func TestDeclarationsWithNoAddresses(t *testing.T) {
	wantIn(t, Declarations([]st.Source{{Text: `VAR_GLOBAL
  // Hoist raise button
  PB1 : BOOL;
  bHoistUp, bHoistDown : BOOL; (* VAR x : INT; END_VAR *)
  rLimit : REAL := 5.0;
  bUnused : BOOL;
END_VAR
FUNCTION_BLOCK Latch VAR_INPUT up : BOOL; END_VAR END_FUNCTION_BLOCK
PROGRAM Main VAR t : TON; END_VAR
  t(IN := PB1, Q => bHoistUp);
  IF rLimit > 1.0 THEN bHoistDown := FALSE; END_IF;
END_PROGRAM`}}), false, 3, "PB1: {type: bool, value: pendant.hoist > 10 %", "hoist.forward: bHoistUp", "hoist.reverse: bHoistDown", "use of it makes it an input")
}

func TestWordsThatMislead(t *testing.T) {
	for name, want := range map[string]string{
		"E_Stop": "estop_ok", "GateUpperLimit": "", "SpareUp": "", "Backup_Battery": "", "SetupMode": "", "UpperLimitReached": "not hoist.forward_limit_ok",
		"Hubwerk_Vorendschalter_oben": "hoist.forward_slow_ok", "Notendschalter": "hoist.final_limit_ok", "Motor_Overload_Trolley": "not trolley.drive_ok",
		"Brake_Closed": "not hoist.brake_open", "Stop_PB": "true", "Kran_links": "pendant.bridge < -10 %", "Wind_Alarm": "", "AuxHoistUp": "", "X17": "",
		"Hauptschütz_EIN": "powered", "Start_Main_PB": "pendant.start",
	} {
		if g, _ := guessAt(&Tag{Name: name, Direction: In}, wiring.Bool); g.value != want {
			t.Errorf("%s: %q, want %q", name, g.value, want)
		}
	}
}

func TestALoadInTonnes(t *testing.T) {
	if g, _ := guessAt(&Tag{Name: "Last", Comment: "Messbolzen, in t", Direction: In}, wiring.Real); g.value != "load_cell / (1 t)" {
		t.Error(g.value)
	}
}

func TestTagsThatCannotLoadAreLeftOutByName(t *testing.T) {
	wantIn(t, []Tag{
		{Name: "up", Address: "%I0.0"}, {Name: "same_place", Address: "%I0.0"}, {Name: "UP", Address: "%I0.1"}, {Name: "wide", Address: "%I0.2", Type: "Real"},
		{Name: "a: {b} # c\n", Address: "%I0.3", Comment: "${x} \"y\"\u2028: z"}, {Name: "on", Direction: Out}, {Name: "block", Address: "%IW4", Type: "Array[0..3] of Int"},
		{Name: "null", Address: "%Q0.1"}, {Name: "1st up", Address: "%Q0.2"},
	}, false, 9, `# same_place:`, "clashes with up", "another tag has this name", "cannot hold a real", "cannot name a tag", "list its members", "hoist.forward: _1st_up")
}

func FuzzTagList(f *testing.F) {
	lists, _ := filepath.Glob("testdata/*.csv")
	for _, name := range lists {
		data, _ := os.ReadFile(name)
		f.Add(data)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		tags, _ := ReadList("list", data)
		if _, err := drafted(t, append(tags, Declarations([]st.Source{{Text: string(data)}})...), true); err != nil && strings.Contains(err.Error(), "no wiring can be made") {
			t.Error(err)
		}
	})
}

func TestALoadCellCountsInTheUnitThatItsWordsGive(t *testing.T) {
	for comment, want := range map[string]string{
		"load cell, kg": "load_cell / (1 kg)", "Weight [lbs]": "load_cell / (1 lb)",
		"load cell": "27648 * load_cell", "load cell, 4-20 mA is 0-8000 kg": "27648 * load_cell",
	} {
		wantIn(t, []Tag{{Name: "AI1", Type: "INT", Address: "%IW0", Direction: In, Comment: comment}, {Name: "M", Type: "BOOL", Address: "%QX0.0", Direction: Out, Comment: "mainline contactor"},
			{Name: "PB1", Type: "BOOL", Address: "%IX0.0", Direction: In, Comment: "control on"}}, false, 3, want, "main_contactor: M ", "value: pendant.start,")
	}
}
