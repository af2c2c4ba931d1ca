package report

import "testing"

func TestUnitSystems(t *testing.T) {
	for _, c := range []struct {
		system       Units
		si           float64
		symbol, want string
	}{
		{Technical, 9.80665, "Nm", "1000 kgf mm"},
		{Technical, 9806.65, "kN", "1000 kgf"},
		{Technical, 0.5, "m/s", "30 m/min"},
		{Technical, 0.5, "ft/min", "30 m/min"},
		{Technical, 735.49875, "kW", "1 PS"},
		{Technical, 12, "J", "12 J"},
		{SI, 347.5, "kgf mm", "347.5 Nm"},
		{SI, 347.5, "lbf ft", "347.5 Nm"},
		{SI, 240e3, "kN", "240 kN"},
		{SI, 0.5, "m/min", "0.5 m/s"},
		{SI, 0.3048, "ft", "0.3048 m"},
		{SI, 0.02, "mm", "20 mm"},
		{SI, 0.5, "%", "50 %"},
		{SI, 1, "", "1"},
		{US, 135.58179, "kgf mm", "100 lbf ft"},
		{US, 4448.2216, "kN", "1000 lbf"},
		{US, 907.18474, "t", "2000 lb"},
		{US, 0.508, "m/s", "100 ft/min"},
		{US, 0.0254, "mm", "1 in"},
		{US, 745.69987, "kW", "1 hp"},
		{US, 100, "degC", "212 degF"},
		{US, 12, "kJ", "0.012 kJ"},
		{US, 2, "s", "2 s"},
		{"", 0.5, "m/min", "30 m/min"},
	} {
		if got := c.system.Format(c.si, c.symbol); got != c.want {
			t.Errorf("%g SI as %s in %q: got %q, want %q", c.si, c.symbol, c.system, got, c.want)
		}
	}
	if err := new(Units).Set("imperial"); err == nil {
		t.Error("an unknown system was accepted")
	}
}
