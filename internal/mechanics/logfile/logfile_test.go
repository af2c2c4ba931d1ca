package logfile

import (
	"context"
	"errors"
	"io"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/encoding/unicode"
)

// read returns the columns that refs name; each ref is "COLUMN as UNIT".
func read(content string, options Options, refs ...string) (*Log, error) {
	f, err := newFile("log.csv", strings.NewReader(content), options)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	var channels []Channel
	for _, ref := range refs {
		name, like, _ := strings.Cut(ref, " as ")
		column, err := f.Find(name)
		if err != nil {
			return nil, err
		}
		channel, err := column.As(like)
		if err != nil {
			return nil, err
		}
		channels = append(channels, channel)
	}
	return f.Read(context.Background(), channels)
}

func wantSeries(t *testing.T, what string, got, want []float64) {
	t.Helper()
	near := func(a, b float64) bool {
		return math.Abs(a-b) <= 1e-9*(1+math.Abs(b)) || math.IsNaN(a) && math.IsNaN(b)
	}
	if !slices.EqualFunc(got, want, near) {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

const plainLog = "time [s],hoist.speed [m/s],torque [Nm]\n0,0.1,1234.5\n0.5,0.2,-20\n1,0.3,30\n"

func TestEveryDialectGivesTheSameLog(t *testing.T) {
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.ReplaceAll(plainLog, ",", "\t"))
	const names = "time [s],hoist.speed [m/s],torque [Nm]\n"
	body := strings.TrimPrefix(plainLog, names)
	for name, content := range map[string]string{
		"plain":             plainLog,
		"BOM and CRLF":      "\ufeff" + strings.ReplaceAll(plainLog, "\n", "\r\n"),
		"UTF-16 with tabs":  utf16,
		"Windows-1252":      strings.Replace(plainLog, "Nm", "N\xb7m", 1),
		"pipes":             strings.ReplaceAll(plainLog, ",", " | "),
		"comma and tab":     strings.ReplaceAll(plainLog, ",", ",\t"),
		"spaces":            strings.ReplaceAll(plainLog, ",", "   "),
		"NumPy":             "# " + strings.ReplaceAll(plainLog, ",", " "),
		"sep line":          "sep=;\n" + strings.ReplaceAll(plainLog, ",", ";"),
		"German":            "Zeit [s];hoist.speed [m/s];torque [Nm]\n0;0,1;1.234,5\n0,5;0,2;-20\n1;0,3;30\n",
		"French":            "temps (s);hoist.speed (m/s);torque (N.m)\n0;0,1;1\u202f234,5\n0,5;0,2;\u221220\n1;0,3;30\n",
		"quoted commas":     names + `"0","0,1","1234,5"` + "\n" + `"0,5", "0,2" ,-20` + "\n1,\"0,3\",30\n",
		"thousands commas":  names + "0,0.1,\"1,234.5\"\n0.5,0.2,(20)\n1,0.3,3.0E+01\n",
		"titles":            "Hoist test; \"B\" shift\n\"Bay 2\nSample rate,2\nDate,2025-03-01\n\n" + plainLog,
		"unit row":          "Time,Hoist Speed,Torque\nms,m/min,kNm\n0,6,1.2345\n500,12,-0.02\n1000,18,0.03\n",
		"unit row above":    "s,m/s,Nm\ntime,hoist.speed,torque\n" + body,
		"bracketed units":   "time,hoist.speed,torque\n[s],[m/s],[Nm]\nREAL,REAL,REAL\n" + body,
		"group row":         ",Hoist,\ntime [s],speed [m/s],torque [Nm]\n" + body,
		"units as suffixes": "time_s,hoist_speed_m_per_s,Torque / Nm\n" + body,
		"units in words":    "Time in s,Hoist speed in m/s,torque_Nm\n" + body,
		"units in cells":    "time,hoist.speed,torque\n0 s,0.1 m/s,1.2345 kNm\n500 ms,0.2m/s,20- Nm\n1 s,18 m/min,30 Nm\n",
		"scaled counts":     "time [0.5 s],hoist.speed [0.1 m/s],torque [-0.5 Nm]\n0,1,-2469\n1,2,40\n2,3,-60\n",
		"broken heading":    "\"time\n[s]\",hoist.speed [m/s],\"torque\n[Nm]\"\n" + body,
		"remarks":           "time [s],note,hoist.speed [m/s],torque [Nm],\n0,a;b 5\",0.1,1234.5,\n0.5,,0.2,-20,\n1,\"x,\ny\",0.3,30,\n,,,,\n",
		"interruptions":     names + "0,0.1,1234.5\n\n# paused, 3\n" + names + "0.5,0.2,-20\n,9,9\n1,0.3,30\nTotal,0.6,1244.5\nEnd\n",
		"cut short":         plainLog + "1.5,0.",
		"newest first":      names + "1,0.3,30\n0.5,0.2,-20\n0,0.1,1234.5\n",
		"time per channel":  "time [s],hoist.speed [m/s],time [s],torque [Nm]\n0,0.1,0,1234.5\n0.5,0.2,0.5,-20\n1,0.3,1,30\n",
		"date and clock":    "Date;Time;hoist.speed [m/s];torque [Nm]\n01/02/2025;23:59:59,5;0,1;1234,5\n02/02/2025;00:00:00;0,2;-20\n02/02/2025;00:00:00,5;0,3;30\n",
		"clock and millis":  "Time,Millitm,hoist.speed [m/s],torque [Nm]\n10:00:00,700,0.1,1234.5\n10:00:01,200,0.2,-20\n10:00:01,700,0.3,30\n",
	} {
		t.Run(name, func(t *testing.T) {
			log, err := read(content, Options{}, "hoist.speed as m/s", "torque as Nm")
			if err != nil {
				t.Fatal(err)
			}
			wantSeries(t, "time", log.Time, []float64{0, 0.5, 1})
			wantSeries(t, "speed", log.Values[0], []float64{0.1, 0.2, 0.3})
			wantSeries(t, "torque", log.Values[1], []float64{1234.5, -20, 30})
		})
	}
}

func TestClockTimes(t *testing.T) {
	for _, c := range []struct {
		first, second string
		seconds       float64
	}{
		{"08:15:30.250", "08:15:31", 0.75},
		{"08:15:30:250", "08:15:31:000", 0.75},
		{"23:59:59", "0:00:01", 2},
		{"59:59.5", "00:00.5", 1},
		{"11:59:59 AM", "12:00:01 PM", 2},
		{"12/31/2024 11:59:59 PM", "1/1/2025 12:00:00 AM", 1},
		{"01/02/2025 23:59:59", "01/03/2025 00:00:02", 3},
		{"01.02.25 23:59:59,9", "02.02.25 00:00:00,1", 0.2},
		{"28-Feb-2025 23:59:59", "01-Mar-2025", 1},
		{"2025-03-01T10:00:00.000001Z", "2025-03-01T10:00:00.000003Z", 2e-6},
		{"2025-03-30T01:59:59+01:00", "2025-03-30T03:00:00+0200", 1},
		{"2025-03-01 10:00:00-03:30", "2025-03-01 13:30:05 UTC", 5},
	} {
		log, err := read("when;x\n"+c.first+";1\n"+c.second+";2\n", Options{}, "x")
		if err != nil {
			t.Errorf("%s: %v", c.first, err)
			continue
		}
		wantSeries(t, c.first, log.Time, []float64{0, c.seconds})
	}
}

// Each log can be read in two ways. The message must name a flag, and the flag must settle it.
func TestWhatIsAmbiguousGetsAMessage(t *testing.T) {
	const coarse = "time,x\n10:00:00,1\n10:00:01,2\n10:00:01,3\n10:00:01,4\n10:00:01,5\n10:00:02,6\n10:00:02,7\n"
	const restart = "t [s],x\n0,1\n2,2\n1,3\n3,4\n"
	for _, c := range []struct {
		content, message string
		options          Options
		time, x          []float64
	}{
		{"t [s];x\n0;1,234\n1;2\n", `log.csv:2: "1,234" in "x" may have a decimal mark or a thousands separator; say which mark is decimal with --decimal`,
			Options{Decimal: "comma"}, []float64{0, 1}, []float64{1.234, 2}},
		{"t [s]\tx\n0\t1.234\n1\t2\n", "--decimal", Options{Decimal: "comma"}, []float64{0, 1}, []float64{1234, 2}},
		{"t [s],x\n0,\"1,234\"\n1,2\n", "--decimal", Options{Decimal: "point"}, []float64{0, 1}, []float64{1234, 2}},
		{"t [s];x\n0;1.234\n1;0,5\n2;0.5\n", "--decimal", Options{Decimal: "point"}, []float64{0, 1, 2}, []float64{1.234, 0.5, 0.5}},
		{"time,x\n0,1\n10,2\n", `--time "time [s]"`, Options{Time: "time [ms]"}, []float64{0, 0.01}, []float64{1, 2}},
		{"time,x\n0,1\n10,2\n", "--time", Options{Seconds: true}, []float64{0, 10}, []float64{1, 2}},
		{"time,x\n12:30,1\n12:31,2\n", `--time "time [mm:ss]"`, Options{Time: "time [mm:ss]"}, []float64{0, 1}, []float64{1, 2}},
		{"time,x\n12:30,1\n12:31,2\n", "[hh:mm]", Options{Time: "time [hh:mm]"}, []float64{0, 60}, []float64{1, 2}},
		{"a [s],b [s],x\n0,5,1\n1,6,2\n", "--time 1 or --time 2", Options{Time: "2"}, []float64{5, 6}, []float64{1, 2}},
		{"x\n1.5\n2\n", "--period", Options{Period: time.Second / 4}, []float64{0, 0.25}, []float64{1.5, 2}},
		{coarse, "--repeats spread", Options{Repeats: "spread"}, []float64{0.75, 1, 1.25, 1.5, 1.75, 2, 2.25}, []float64{1, 2, 3, 4, 5, 6, 7}},
		{coarse, "--repeats keep", Options{Repeats: "keep"}, []float64{0, 1, 1, 1, 1, 2, 2}, []float64{1, 2, 3, 4, 5, 6, 7}},
		{restart, "log.csv:4: time goes back by 1 s", Options{Sort: true}, []float64{0, 1, 2, 3}, []float64{1, 3, 2, 4}},
		{restart, "--lines 4..", Options{FirstLine: 4}, []float64{1, 3}, []float64{3, 4}},
		{restart, "--lines ..3", Options{LastLine: 3}, []float64{0, 2}, []float64{1, 2}},
		{"t [s],x\nsensor A,sensor B\n0,1\n1,2\n", "--header", Options{Header: 1}, []float64{0, 1}, []float64{1, 2}},
		{"t [s]!x\n0!1\n1!2\n", "--separator", Options{Separator: "!"}, []float64{0, 1}, []float64{1, 2}},
	} {
		if _, err := read(c.content, Options{}, "x"); err == nil || !strings.Contains(err.Error(), c.message) {
			t.Errorf("%q: got %v, want a message with %s", c.content, err, c.message)
		}
		log, err := read(c.content, c.options, "x")
		if err != nil {
			t.Errorf("%q with %+v: %v", c.content, c.options, err)
			continue
		}
		wantSeries(t, c.content, log.Time, c.time)
		wantSeries(t, c.content, log.Values[0], c.x)
	}
}

func TestOtherNumbersSettleTheDecimalMark(t *testing.T) {
	late := "t [s];x\n" + strings.Repeat("0;1.234\n", 2*headRows) + "1;0,5\n"
	for content, want := range map[string]float64{
		"t [s];x\n0;1,234\n0,5;2\n":           1.234,
		"t [s];x\n0;1,234\n0.5;2\n":           1234,
		"t [s];x;y\n0;1.234;1\n1;2;1.000,5\n": 1234,
		"t [s];x\n0.5;1,234\n1;0,5\n":         1.234, // the column outranks the file
		"t [s],x\n0,1.234\n1,2\n":             1.234,
		late:                                  1234,
	} {
		log, err := read(content, Options{}, "x")
		if err != nil {
			t.Errorf("%.40q: %v", content, err)
		} else if got := log.Values[0][0]; got != want {
			t.Errorf("%.40q: got %v, want %v", content, got, want)
		}
	}
}

func TestGapsRepeatsAndBits(t *testing.T) {
	log, err := read("t [s],x,on\n0,,TRUE\n0.1,NaN,off\n0.1,3,\n0.7,#DIV/0!,1.0\n0.75,5,0\n", Options{}, "x", "on")
	if err != nil {
		t.Fatal(err)
	}
	gap := math.NaN()
	wantSeries(t, "time", log.Time, []float64{0, 0.1, 0.1, 0.7, 0.75})
	wantSeries(t, "x", log.Values[0], []float64{gap, gap, 3, gap, 5})
	wantSeries(t, "on", log.Values[1], []float64{1, 0, gap, 1, 0})
	if notes := strings.Join(log.Notes, "\n"); !strings.Contains(notes, `line 3 and 1 more: no value in "x"`) {
		t.Errorf("notes: %s", notes)
	}
}

func TestNoHeader(t *testing.T) {
	for _, content := range []string{"0;1,5\n10;2,5\n", "Logger 7\nRate;100\n\n0;1,5\n10;2,5\n", "0 1,5\n10 2,5\n"} {
		log, err := read(content, Options{Time: "1 [ms]"}, "2 [kN] as N")
		if err != nil {
			t.Fatalf("%q: %v", content, err)
		}
		wantSeries(t, content, log.Time, []float64{0, 0.01})
		wantSeries(t, content, log.Values[0], []float64{1500, 2500})
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range []struct{ content, ref, message string }{
		{"", "x", "log.csv: the file is empty"},
		{"t [s],x\n", "x", "no rows of numbers"},
		{"t [s],x\n0,1\n", "x", "fewer than two rows"},
		{"t [s],x\n0,1\n0,2\n", "x", "every row has the same time"},
		{"t [s],x\n0,1\n1,about 2\n2,3\n", "x", `log.csv:3: "about 2" in "x" is not a number`},
		{"t [s],x\nabout 0,1\n1,2\n2,3\n", "x", `log.csv:2: "about 0" in "t [s]" is not a time`},
		{"t [s],x\n0,1\n1,1e200\n", "x", "too large"},
		{"t [s],x\n0,1\n1,2,5\n", "x", "log.csv:3: the row has 3 cells but the table has 2 columns"},
		{"t[s] x y\n0 1 2\n1 2\n2 3 4\n", "x", "log.csv:3: the row has 2 cells"},
		{"t [s],x [m]\n0,1\n1,2 kg\n", "x as m", `"2 kg" in "x [m]" is not in a unit like "m"`},
		{"t [s],x [kg]\n0,1\n1,2\n", "x as N", "does not convert to N"},
		{"t [s],x [counts]\n0,1\n1,2\n", "x as N", "not a known unit"},
		{"t [s],x\n0,1\n1,2\n", "x as N", "has no unit"},
		{"t [s],x,x\n0,1,1\n1,2,2\n", "x", "columns 2 and 3 are both called"},
		{"t [s],torque\n0,1\n1,2\n", "torqeu", `did you mean "torque"?`},
		{"when,x\n2025-01-01 10:00:00,1\n2025-01-09 10:00:01,2\n", "x", "log.csv:3: the date jumps"},
		{"\xd0\xcf\x11\xe0", "x", "save it as .xlsx"},
		{"PK\x03\x04", "x", "cannot open this as an .xlsx workbook"},
		{"\x7fELF\x02\x01\x00\x00\x00", "x", "not a text file"},
		{"t [s],x\n" + strings.Repeat("1", MaxLineBytes), "x", "log.csv:2: the line is longer than the limit"},
		{strings.Repeat("1,", MaxColumns+1), "x", "limit of 4096 columns"},
	} {
		if _, err := read(c.content, Options{}, c.ref); err == nil || !strings.Contains(err.Error(), c.message) {
			t.Errorf("%.40q: got %v, want a message with %s", c.content, err, c.message)
		}
	}
}

// endless is a table that goes on for ever.
type endless struct{ io.Reader }

func (endless) ReadAt(buffer []byte, _ int64) (int, error) {
	return copy(buffer, strings.Repeat("1\n", len(buffer)/2)), nil
}

func TestALogOverTheLimitIsRefusedBeforeItIsRead(t *testing.T) {
	f, err := newFile("log.csv", endless{strings.NewReader(plainLog)}, Options{})
	if err != nil {
		t.Fatal(err)
	}
	speed, _ := f.Columns[1].As("m/s")
	if _, err := f.Read(t.Context(), slices.Repeat([]Channel{speed}, 100)); !errors.Is(err, errLongLog) {
		t.Errorf("got %v", err)
	}
}
