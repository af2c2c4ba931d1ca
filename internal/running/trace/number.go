package trace

import (
	"math"
	"strconv"
	"time"
)

// digits resolves a nanometre in a lift of metres, so that differences of rows can be checked against closed forms.
const digits = 10

func appendSeconds(buf []byte, t time.Duration) []byte {
	ms := t.Milliseconds()
	buf = strconv.AppendInt(buf, ms/1000, 10)
	return append(buf, '.', byte('0'+ms/100%10), byte('0'+ms/10%10), byte('0'+ms%10))
}

// appendNumber writes what strconv's 'g' format does, but for rounding in the last digit.
// Scaling to an integer is faster, and formatting is most of what a trace costs.
func appendNumber(buf []byte, v float64) []byte {
	size := math.Abs(v)
	if size == 0 {
		return append(buf, '0')
	}
	if !(size >= 1e-4 && size < 1e9) {
		return strconv.AppendFloat(buf, v, 'g', digits, 64)
	}
	// 1233/4096 is log10(2); the estimate of the decimal exponent is right or one too low.
	exponent := (int(math.Float64bits(size)>>52) - 1023) * 1233 >> 12
	if size >= math.Pow10(exponent+1) {
		exponent++
	}
	decimals := digits - 1 - exponent
	n := uint64(size*math.Pow10(decimals) + 0.5)
	for decimals > 0 && n%10 == 0 {
		n, decimals = n/10, decimals-1
	}
	var text [24]byte
	i := len(text)
	for place := 0; n > 0 || place <= decimals; place++ {
		if place == decimals && place > 0 {
			i--
			text[i] = '.'
		}
		i--
		text[i], n = byte('0'+n%10), n/10
	}
	if v < 0 {
		buf = append(buf, '-')
	}
	return append(buf, text[i:]...)
}
