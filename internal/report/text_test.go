package report

import (
	"encoding/xml"
	"math"
	"strings"
	"testing"
	"time"
)

func TestCSVCell(t *testing.T) {
	for text, want := range map[string]string{
		"":           "",
		"hoist":      "hoist",
		"-0.15":      "-0.15",
		"+1e-3":      "+1e-3",
		"=1+1":       "'=1+1",
		"-2+3":       "'-2+3",
		"+SUM(A1)":   "'+SUM(A1)",
		"@SUM(A1)":   "'@SUM(A1)",
		"\t=1+1":     "'\t=1+1",
		" =1+1":      "' =1+1",
		"load = 5 t": "load = 5 t",
	} {
		if got := CSVCell(text); got != want {
			t.Errorf("CSVCell(%q) = %q, want %q", text, got, want)
		}
	}
}

func TestTerminalTable(t *testing.T) {
	table := Table{Header: []string{"check", "measured", "verdict"}}
	table.AddJudged(Pass, "起動 torque", "347.5 Nm")
	table.AddCells(Cell{Text: "a\nb\x1b", Note: "why"}, Cell{Text: "-1 m"}, Cell{Verdict: Fail})
	var out strings.Builder
	if err := table.WriteText(&out); err != nil {
		t.Fatal(err)
	}
	want := "check        measured  verdict\n" +
		"起動 torque  347.5 Nm  PASS\n" +
		"a b              -1 m  FAIL\n" +
		"    why\n"
	if out.String() != want {
		t.Errorf("got\n%s\nwant\n%s", &out, want)
	}
}

func TestJUnitReadsBack(t *testing.T) {
	var out strings.Builder
	err := JUnit{Name: "all", Suites: []Suite{
		{Name: "one", Cases: []Case{{Name: markup + "\x00", Failure: "]]>" + markup, Time: 1500 * time.Millisecond}, {Name: "good"}}},
		{Name: "two", Cases: []Case{{Name: "broken", Error: "no"}, {Name: "left", Skipped: "later"}}},
	}}.Write(&out)
	if err != nil {
		t.Fatal(err)
	}
	var got struct {
		Tests    int     `xml:"tests,attr"`
		Failures int     `xml:"failures,attr"`
		Errors   int     `xml:"errors,attr"`
		Skipped  int     `xml:"skipped,attr"`
		Time     float64 `xml:"time,attr"`
		Cases    []struct {
			Name    string `xml:"name,attr"`
			Failure string `xml:"failure"`
		} `xml:"testsuite>testcase"`
	}
	if err := xml.Unmarshal([]byte(out.String()), &got); err != nil {
		t.Fatal(err)
	}
	if got.Tests != 4 || got.Failures != 1 || got.Errors != 1 || got.Skipped != 1 || got.Time != 1.5 {
		t.Errorf("totals: %+v", got)
	}
	if first := got.Cases[0]; first.Name != markup+"\ufffd" || first.Failure != "]]>"+markup {
		t.Errorf("first case: %+v", first)
	}
}

func TestShardsCoverEachRunOnce(t *testing.T) {
	shards := make([]Shard, 3)
	for i, text := range []string{"1/3", "2/3", " 3 / 3"} {
		if err := shards[i].Set(text); err != nil {
			t.Fatal(err)
		}
	}
	for place := range 20 {
		owners := 0
		for _, shard := range shards {
			if shard.Has(place) {
				owners++
			}
		}
		if owners != 1 || !(Shard{}).Has(place) {
			t.Errorf("run %d is in %d shards", place, owners)
		}
	}
	for _, bad := range []string{"", "2", "0/3", "4/3", "1/0", "a/b", "-1/2", "1/2/3"} {
		if err := new(Shard).Set(bad); err == nil {
			t.Errorf("%q was accepted", bad)
		}
	}
}

func TestNumber(t *testing.T) {
	for value, want := range map[float64]string{
		347.512: "347.5", 35436.2: "35436", -0.15: "-0.15", 9.99996: "10", 100: "100",
		0.00012344: "0.0001234", 1.5e-9: "1.5e-09", 2e12: "2e+12", math.NaN(): "-", math.Copysign(0, -1): "0",
	} {
		if got := Number(value, 4); got != want {
			t.Errorf("Number(%g) = %q, want %q", value, got, want)
		}
	}
}

func TestTheFirstLetterChangesCaseInAnyAlphabet(t *testing.T) {
	for lower, upper := range map[string]string{"": "", "hoist A": "Hoist A", "übersetzung": "Übersetzung", "卷扬": "卷扬"} {
		if UpperFirst(lower) != upper || LowerFirst(upper) != lower {
			t.Errorf("%q and %q became %q and %q", lower, upper, UpperFirst(lower), LowerFirst(upper))
		}
	}
}
