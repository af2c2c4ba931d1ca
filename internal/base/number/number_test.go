package number

import (
	"math"
	"testing"
)

func TestRoundCountsSignificantDigits(t *testing.T) {
	for v, want := range map[float64]float64{12345: 12300, -0.0012351: -0.00124, 999.6: 1000, 0: 0} {
		if got := Round(v, 3); got != want {
			t.Errorf("%g: got %g, want %g", v, got, want)
		}
	}
}

func TestOnlyFiniteNumbersAreNotNull(t *testing.T) {
	for v, finite := range map[float64]bool{0: true, -math.MaxFloat64: true, math.Inf(-1): false, math.NaN(): false} {
		if got := Nullable(v); (got != nil) != finite {
			t.Errorf("%g: got %v", v, got)
		}
	}
}

func TestTextHasNoDustAndFewExponents(t *testing.T) {
	for v, want := range map[float64]string{0.30000000000000004: "0.3", math.Copysign(0, -1): "0", 1234567e6: "1235000000000", 2e15: "2e+15", -1e-6: "-0.000001", 5e-7: "5e-07"} {
		if got := Text(v, 4); got != want {
			t.Errorf("%g: got %s, want %s", v, got, want)
		}
	}
}
