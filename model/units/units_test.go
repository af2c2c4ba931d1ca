package units_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"cranetwin/model/units"
)

// Factors are those of NIST Special Publication 811, appendix B.
func TestParse(t *testing.T) {
	for _, c := range []struct {
		like  string
		want  float64
		texts string
	}{
		{"kg", 23650, "23.65 t|23,65 t|23.65t|23,65 Tonnes|23650 KG|23 650 kg|23'650 kg|23,650.0 kg|23.650,0 kg|2.365e4 kg|2,365E+04 kg|23.65\u00a0T|23\u202f650 kg"},
		{"kg", 1234567, "1,234,567 kg|1.234.567 kg"},
		{"kg", 0.4535924, "1 lb"},
		{"m", 0.125, "0,125 m|125mm|.125 m|12.5 CM|+125 MM|125. mm"},
		{"m", -5, "-5m|−5 m|- 5 metres"},
		{"m", 0, "0"},
		{"Nm", 325.7, "325.7 Nm|325.7 N·m|325.7 N.m|325.7 N m|325.7 N*m|325.7 N-m|325.7 nm|325.7 NM|0.3257 kNm|0.3257 KNM|325700 Nmm"},
		{"Nm", 9.80665, "1000 kgf mm|1 kgf·m|100 kgfcm|1 kp m"},
		{"Nm", 1.355818, "1 lbf ft|1 ft-lbf|1 lb-ft|1 ft-lb|1 LB.FT|1 lb·ft|1 ft-lbs|1 lbft|1 ftlb|12 lb-in|12 in-lb|1 pound-feet"},
		{"kg m", 0.1382550, "1 lb-ft"},
		{"lb ft", 1, "1 kg m"},
		{"kg m2", 4.214011e-2, "1 lb-ft2|1 lb-ft²|1 lb ft^2|144 lb-in2"},
		{"kg", 907.1847, "1 short ton|1 Short Tons|1 short-ton|1 US ton"},
		{"kg", 1016.047, "1 long ton"},
		{"kg", 5000, "5 metric tons"},
		{"kg", 7.5 * 907.1847, "7-1/2 short tons"},
		{"W", 1.5 * 745.6999, "1 1/2 hp|1-1/2HP"},
		{"m", 0.0127, `1/2 in|1/2"|½ in|0.5″|8/16 inch`},
		{"m", 0.0174625, "11/16 in"},
		{"m", 0.0381, `1 1/2 in|1-1/2"|1½"|1 1/2”|0'-1 1/2"`},
		{"m", 6.2484, `20'-6"|20'6"|20' 6"|20' - 6"|20 ft 6 in|20ft 6in|20 ft. 6 in.|20′ 6″|20’-6”|20 feet 6 inches|20.5'|20 1/2 ft|20'-6''`},
		{"m", 6.3754, "20 ft 11 in"},
		{"m", -6.2611, `-20'-6 1/2"|-20' 6.5"|-20'-6-1/2"`},
		{"m", 304.8, "1'000 ft|1'000'"},
		{"", 40, "40/1"},
		{"", 3.8666667, "58/15|58 / 15|5,8/1,5|11.6/3"},
		{"kg m2", 1.4, "1.4 kg m2|1.4 kg·m²|1,4 kgm2|1.4 kg*m^2|1.4 KG.M2"},
		{"Pa", 9.80665e6, "1 kgf/mm2|1 kgf / mm²|9.80665 N/mm2|9.80665 mpa"},
		{"m/s", 5.08e-3, "1 ft/min|1 fpm|0.3048 m/min|0.3048 m min-1"},
		{"m/s2", 9.81, "9.81 m/s2|9,81 m/s²|9.81 m/s/s|9.81 m s^-2"},
		{"W", 735.4988, "1 PS"},
		{"W", 745.6999, "1 hp|1 HP"},
		{"rpm", 0.1047198, "1 rpm|1 RPM|1 r/min|1 1/min|1 min⁻¹|6 deg/s"},
		{"deg", 1.745329e-2, "1 deg|1°"},
		{"degC", 100, "100 degC|100 °C|373.15 K|212 degF|100 deg C"},
		{"K", 5, "5 K|5 degC|9 degF"},
		{"%", 0.86, "86 %|86%"},
		{"", 0.86, "0.86|0,86|86 %"},
	} {
		for text := range strings.SplitSeq(c.texts, "|") {
			got, err := units.Parse(text, c.like)
			if err != nil || math.Abs(got-c.want) > 5e-7*math.Abs(c.want) {
				t.Errorf("Parse(%q, %q) = %v, %v; want %v", text, c.like, got, err, c.want)
			}
		}
	}
}

func TestErrorsNameTheFix(t *testing.T) {
	for _, c := range [][3]string{
		{"23,650 kg", "kg", "write 23.650 or 23650"},
		{"20", "t", `such as "20 t"`},
		{"0.86", "%", `"86 %"`},
		{"20 m", "kg", "is a length; expected a mass"},
		{"35436 kg mm", "Nm", "kgf"},
		{"200 kN", "kg", "not the weight"},
		{"20 tons", "kg", "ambiguous"},
		{"1 mw", "W", "MW or mW"},
		{"50 Hz", "rpm", "rotational speed"},
		{"5 furlongs", "m", `unknown unit "furlongs"`},
		{"8 m", "", "plain number"},
		{"NaN m", "m", "not a number"},
		{"1e999 m", "m", "usable"},
		{"1e308 km", "m", "too large"},
		{"1.2.3 m", "m", "usable"},
		{"5 m/", "m", "nothing after"},
		{"", "m", "empty"},
		{"16/28 A", "A", "two numbers"},
		{"400/690 V", "V", "two numbers"},
		{"58/15", "m", "two numbers"},
		{"58/0", "", "two numbers"},
		{"0.65/0.82", "", "two numbers"},
		{"2/4/6", "", "two numbers"},
		{"80/85 %", "", "two numbers"},
		{"5/2 hp", "W", "two numbers"},
		{"1/0 in", "m", "two numbers"},
		{`20'-14"`, "m", "unknown unit"},
		{"20 ft 6 mm", "m", "unknown unit"},
	} {
		if _, err := units.Parse(c[0], c[1]); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("Parse(%q, %q): error %v, want one with %q", c[0], c[1], err, c[2])
		}
	}
}

func FuzzSplit(f *testing.F) {
	for _, seed := range []string{"23,65 t", "1.4 kg·m²", "-1e3 kgf/mm2", "1 234,5 1/min", "300 K"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		v, u, err := units.Split(text)
		if err != nil {
			return
		}
		if si := u.ToSI(v); math.IsNaN(si) || math.IsInf(si, 0) {
			t.Fatalf("%q gives %v", text, si)
		}
		if again, err := units.Lookup(u.String()); err != nil || again != u {
			t.Fatalf("the unit of %q does not read back: %v", text, err)
		}
	})
}

func ExampleParse() {
	torque, _ := units.Parse("35436 kgf mm", "Nm")
	fmt.Println(units.Format(torque, "Nm"))
	// Output: 347.508 Nm
}

func ExampleFormat() {
	fmt.Println(units.Format(0.5, "m/min"))
	// Output: 30 m/min
}
