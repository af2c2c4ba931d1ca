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
