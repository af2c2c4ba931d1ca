package trace

import (
	"math"
	"strconv"
	"testing"

	"pgregory.net/rapid"
)

func TestNumbers(t *testing.T) {
	for value, want := range map[float64]string{
		1: "1", -1: "-1", 100: "100", 0.5: "0.5", math.Copysign(0, -1): "0", math.Pi: "3.141592654",
		1e-4: "0.0001", -1.0 / 3000: "-0.0003333333333", 9.99999999996: "10", 123456789.04: "123456789",
		1e-7: "1e-07", 2e12: "2e+12", 0.1 + 0.2: "0.3",
	} {
		if got := string(appendNumber(nil, value)); got != want {
			t.Errorf("%g is written %q, want %q", value, got, want)
		}
	}
}

func TestNumbersKeepTenDigits(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		mantissa := rapid.Float64Range(-10, 10).Draw(t, "mantissa")
		for exponent := -12; exponent <= 12; exponent++ {
			value := mantissa * math.Pow10(exponent)
			text := string(appendNumber(nil, value))
			if back, err := strconv.ParseFloat(text, 64); err != nil || math.Abs(back-value) > 5.001e-10*math.Abs(value) {
				t.Fatalf("%v is written %q", value, text)
			}
		}
	})
}

func BenchmarkNumber(b *testing.B) {
	buf := make([]byte, 0, 32)
	b.Run("trace", func(b *testing.B) {
		for v := 1.234567; b.Loop(); v += 1e-3 / 3 {
			appendNumber(buf, v)
		}
	})
	b.Run("strconv", func(b *testing.B) {
		for v := 1.234567; b.Loop(); v += 1e-3 / 3 {
			strconv.AppendFloat(buf, v, 'g', digits, 64)
		}
	})
}
