package logfile

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
	"time"
)

// FuzzRead holds that any bytes give either an error or a well-formed log.
func FuzzRead(f *testing.F) {
	f.Add(plainLog, uint8(0))
	f.Add("Test\nDate;Time;ms;x\n-;-;-;kN\n1.2.25;23:59:59;5;1.234,5\n2.2.25;00:00:00;7;(3)\n", uint8(1))
	f.Add("# t[s] x y\n0 1 2\n0 2 3\n0 3 4\n1 \"4\" TRUE\n", uint8(2))
	f.Add("1,2\n3,\"4\n5\"\n", uint8(3))
	f.Add(makeWorkbook(f, testSheet{name: "A", rows: [][]any{{"t [s]", "x"}, {0, 1}, {1, 2}}}), uint8(0))
	f.Add(scope, uint8(0))
	f.Add(codesys, uint8(0))
	f.Add(ibaHeader+ibaRows, uint8(0))
	f.Add("t [s],a\n0,1\n1,2\nt [s],b\n0,1\n1,2\n", uint8(2))
	f.Add("t [s],tag,value\n0,a,1\n0,b,2\n1,a,3\n", uint8(1))
	choices := []Options{
		{}, {Sort: true, Seconds: true}, {Repeats: "spread"}, {Period: time.Second, Header: NoHeader},
		{Time: "1 [ms]", Decimal: "comma", Header: 2}, {Separator: "space", FirstLine: 3, LastLine: 9, Time: "1 [s]"},
	}
	f.Fuzz(func(t *testing.T, content string, choice uint8) {
		file, err := newFile("log", strings.NewReader(content), choices[int(choice)%len(choices)])
		if err != nil {
			return
		}
		defer file.Close()
		var channels []Channel
		for _, column := range file.Columns {
			for _, like := range []string{"", "m/s", "Nm", "N"} {
				if channel, err := column.As(like); err == nil && !file.IsTime(column) {
					channels = append(channels, channel)
				}
			}
		}
		if len(channels) == 0 {
			return
		}
		log, err := file.Read(context.Background(), channels)
		if err != nil {
			return
		}
		notFinite := func(v float64) bool { return math.IsNaN(v) || math.IsInf(v, 0) }
		if len(log.Time) < 2 || !slices.IsSorted(log.Time) || slices.ContainsFunc(log.Time, notFinite) {
			t.Fatalf("time %v", log.Time)
		}
		for _, values := range log.Values {
			if len(values) != len(log.Time) || slices.ContainsFunc(values, func(v float64) bool { return math.IsInf(v, 0) }) {
				t.Fatalf("values %v at %v", values, log.Time)
			}
		}
	})
}

// BenchmarkRead shows that the time per row does not grow with the number of rows.
func BenchmarkRead(b *testing.B) {
	for _, rows := range []int{100_000, 1_000_000} {
		var content strings.Builder
		content.WriteString("time [s];speed [m/min];torque [Nm]\n")
		for i := range rows {
			fmt.Fprintf(&content, "%d,%03d;%d,%d;-%d,25\n", i/1000, i%1000, i%11, i%7, i%400)
		}
		b.Run(fmt.Sprint("rows=", rows), func(b *testing.B) {
			for b.Loop() {
				if _, err := read(content.String(), Options{}, "speed as m/s", "torque as Nm"); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*rows), "ns/row")
		})
	}
}
