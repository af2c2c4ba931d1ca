package compare

import (
	"math"
	"math/cmplx"
	"slices"

	"gonum.org/v1/gonum/dsp/fourier"
)

// grid averages a signal over bins of equal length, starting at time zero.
type grid struct {
	step       float64
	sum, count []float64
}

func newGrid(span, step float64) *grid {
	bins := int(span/step+0.5) + 1
	return &grid{step, make([]float64, bins), make([]float64, bins)}
}

func (g *grid) add(t, v float64) {
	if bin := int(t/g.step + 0.5); bin < len(g.sum) && !math.IsNaN(v) {
		g.sum[bin] += v
		g.count[bin]++
	}
}

// means returns each bin's mean. Empty bins are interpolated, and held at the ends.
func (g *grid) means() []float64 {
	means := make([]float64, len(g.sum))
	last := -1
	for i, n := range g.count {
		if n == 0 {
			continue
		}
		means[i] = g.sum[i] / n
		for j := last + 1; j < i; j++ {
			means[j] = means[i]
			if last >= 0 {
				means[j] += (means[last] - means[i]) * float64(i-j) / float64(i-last)
			}
		}
		last = i
	}
	for j := last + 1; last >= 0 && j < len(means); j++ {
		means[j] = means[last]
	}
	return means
}

// changes returns, for each bin, the mean of the width bins after it less that of those before.
// Unlike the signal itself this is zero at rest and outside the record, and blind to a sensor's zero.
func (g *grid) changes(width int) []float64 {
	means := g.means()
	at := func(i int) float64 { return means[max(0, min(i, len(means)-1))] }
	changes := make([]float64, len(means))
	sum := 0.0
	for i := -width; i < len(means); i++ {
		sum += at(i+width) - 2*at(i) + at(i-width)
		if i >= 0 {
			changes[i] = sum / float64(width)
		}
	}
	return changes
}

// matcher scores every shift of the log against the twin at once, by the Fourier transform.
// A signal's score is how much of the log's changes l the twin's changes t explain:
//
//	(sum l^2 - sum (l - t)^2) / sum l^2 = (2 sum l t - sum t^2) / sum l^2
//
// over the length of the log, so 1 is a perfect match and 0 is no better than no overlap.
type matcher struct {
	fft      *fourier.FFT
	spectrum []complex128
	logBins  int
	twinBins int
}

func newMatcher(logBins, twinBins int) *matcher {
	size := 2
	for size < logBins+twinBins {
		size *= 2
	}
	return &matcher{fourier.NewFFT(size), make([]complex128, size/2+1), logBins, twinBins}
}

func (m *matcher) add(log, twin []float64) {
	energy := func(v []float64) (sum float64) {
		for _, x := range v {
			sum += x * x
		}
		return sum
	}
	logEnergy, twinEnergy := energy(log), energy(twin)
	if logEnergy == 0 || twinEnergy == 0 {
		return
	}
	// Where the log matches the twin only in shape, as with a wrong load, the twin is scaled down
	// to it, so that the score still rises at the right shift.
	scale := min(1, math.Sqrt(logEnergy/twinEnergy))
	squares := make([]float64, len(twin))
	for i, v := range twin {
		squares[i] = v * v
	}
	m.correlate(log, twin, 2*scale/logEnergy)
	m.correlate(slices.Repeat([]float64{1}, len(log)), squares, -scale*scale/logEnergy)
}

func (m *matcher) correlate(a, b []float64, weight float64) {
	transform := func(v []float64) []complex128 {
		padded := make([]float64, m.fft.Len())
		copy(padded, v)
		return m.fft.Coefficients(nil, padded)
	}
	fa, fb := transform(a), transform(b)
	for i := range m.spectrum {
		m.spectrum[i] += complex(weight/float64(m.fft.Len()), 0) * cmplx.Conj(fa[i]) * fb[i]
	}
}

// scores returns the score of each shift. Index i puts the log's first bin on the twin's bin i - (logBins - 1).
func (m *matcher) scores() []float64 {
	circular := m.fft.Sequence(nil, m.spectrum)
	return slices.Concat(circular[len(circular)-m.logBins+1:], circular[:m.twinBins])
}
