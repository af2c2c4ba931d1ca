package logfile

import (
	"fmt"
	"math"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"cranetwin/internal/testing/testenv"
)

type testSheet struct {
	name    string
	rows    [][]any
	formats []string // by column
}

func makeWorkbook(t testing.TB, sheets ...testSheet) string {
	t.Helper()
	must := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
	book := excelize.NewFile()
	must(book.SetSheetName("Sheet1", sheets[0].name))
	for _, sheet := range sheets {
		_, err := book.NewSheet(sheet.name)
		must(err)
		for i, cells := range sheet.rows {
			must(book.SetSheetRow(sheet.name, fmt.Sprint("A", i+1), &cells))
		}
		for i, format := range sheet.formats {
			style, err := book.NewStyle(&excelize.Style{CustomNumFmt: &format})
			must(err)
			must(book.SetCellStyle(sheet.name, fmt.Sprintf("%c1", 'A'+i), fmt.Sprintf("%c%d", 'A'+i, len(sheet.rows)), style))
		}
	}
	content, err := book.WriteToBuffer()
	must(err)
	return content.String()
}

func TestWorkbookGivesStoredValuesNotShownOnes(t *testing.T) {
	const second = 1.0 / 86400
	midnight := time.Date(2025, 3, 1, 0, 0, 0, 0, time.UTC)
	for format, times := range map[string][2]any{
		"0":                   {0, 1.25},
		"mm:ss.0":             {0.5, 0.5 + 1.25*second},
		"[h]:mm:ss":           {1 - second, 1 + 0.25*second},
		"dd/mm/yyyy hh:mm:ss": {midnight.Add(-time.Second), midnight.Add(time.Second / 4)},
		"@":                   {"10:00:00", "10:00:01,25"},
	} {
		content := makeWorkbook(t,
			testSheet{name: "Notes", rows: [][]any{{"Site", "Mill"}, {"Bay", 2}}},
			testSheet{"Data", [][]any{
				{"Brake test"}, {},
				{"time [s]", "torque\n[Nm]", "lever [%]", "on", "ref [%]"},
				{times[0], 1.234, 0.5, true, 50},
				{times[1], "2,5", -1, nil, 0},
			}, []string{format, "0.0", "0%", "General", `0"%"`}})
		log, err := read(content, Options{}, "torque as Nm", "lever as %", "on", "ref as %")
		if err != nil {
			t.Fatalf("%s: %v", format, err)
		}
		wantSeries(t, format, log.Time, []float64{0, 1.25})
		wantSeries(t, "torque", log.Values[0], []float64{1.234, 2.5})
		wantSeries(t, "lever", log.Values[1], []float64{0.5, -1})
		wantSeries(t, "on", log.Values[2][:1], []float64{1})
		wantSeries(t, "ref", log.Values[3], []float64{0.5, 0})
	}
}

func TestPointIsAThousandsMarkOnlyInTypedText(t *testing.T) {
	content := makeWorkbook(t, testSheet{name: "A", rows: [][]any{{"t [s]", "x"}, {0, "1.234"}, {1, 1.234}, {2, "0,5"}}})
	log, err := read(content, Options{}, "x")
	if err != nil {
		t.Fatal(err)
	}
	wantSeries(t, "x", log.Values[0], []float64{1234, 1.234, 0.5})
}

func TestTwoSheetsWithLogsNeedAChoice(t *testing.T) {
	content := makeWorkbook(t,
		testSheet{name: "Up", rows: [][]any{{"t [s]", "x"}, {0, 1}, {1, 2}}},
		testSheet{name: "Down", rows: [][]any{{"t [s]", "x"}, {0, -1}, {1, -2}}})
	if _, err := read(content, Options{}, "x"); err == nil || !strings.Contains(err.Error(), `"Up", "Down" each hold a log; choose one with --sheet`) {
		t.Errorf("got %v", err)
	}
	for _, sheet := range []string{"down", "2"} {
		log, err := read(content, Options{Sheet: sheet}, "x")
		if err != nil {
			t.Fatal(err)
		}
		wantSeries(t, sheet, log.Values[0], []float64{-1, -2})
	}
}

func TestElapsedTimeFormats(t *testing.T) {
	for _, format := range []string{"[ss].00", "[s]", "ss.000", `[s].0" s"`, "[mm]", "[h]", "[mm]:ss.00", "[$-409]h:mm:ss.0;@", "[Red][ss].0"} {
		for _, options := range []Options{{}, {Time: "1 [days]"}} {
			content := makeWorkbook(t, testSheet{"A", [][]any{{"time", "x"}, {0, 1}, {3.9 / 86400, 2.5}}, []string{format, `0.0 "mm/s";[Red]\-0.0\ \m`}})
			log, err := read(content, options, "x")
			if err != nil {
				t.Fatalf("%s: %v", format, err)
			}
			wantSeries(t, format, log.Time, []float64{0, 3.9})
			wantSeries(t, format, log.Values[0], []float64{1, 2.5})
		}
	}
}

func TestCellsAsOtherProgramsWriteThem(t *testing.T) {
	const shared = `<si><r><t>ti</t></r><r><t>me [s]</t></r><rPh><t>taimu</t></rPh></si><si><t>x_x000D_ [m]</t></si>`
	const rows = `<x:row><x:c t="s"><x:v>0</x:v></x:c><x:c r="C1" t="s"><x:v>1</x:v></x:c></x:row>` +
		`<row r="7"><c><v>0</v></c><c/><c><f>1+1</f><v>2</v></c><c r="XFD7" s="0"/></row>` +
		`<row><c><v>1</v></c><c r="C8" t="e"><v>#N/A</v></c></row><row><c><v>2</v></c><c r="C9" t="inlineStr"><is><t>3 mm</t></is></c></row>`
	content := testenv.Workbook(t, strings.NewReader(rows), strings.NewReader(shared))
	log, err := read(string(content), Options{}, "x as m")
	if err != nil {
		t.Fatal(err)
	}
	wantSeries(t, "x", log.Values[0], []float64{2, math.NaN(), 0.003})
	for rows, message := range map[string]string{
		rows + `<row><c><v>3</v></c>`:                 "cannot be read",
		rows + `<row><c t="s"><v>2</v></c></row>`:     "which is not there",
		rows + `<row><c r="XFD10"><v>2</v></c></row>`: "limit of 4096 columns",
	} {
		content := testenv.Workbook(t, strings.NewReader(rows), strings.NewReader(shared))
		if _, err := read(string(content), Options{}, "x as m"); err == nil || !strings.Contains(err.Error(), message) {
			t.Errorf("got %v, want a message with %s", err, message)
		}
	}
}
