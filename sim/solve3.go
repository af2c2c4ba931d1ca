package sim

import "math"

// solve3 returns the x of a x = b by Gaussian elimination with partial pivoting, or zero if a is singular.
// Gonum's solver gives the same bits, but would put all of LAPACK into the web trainer's download.
func solve3(a [3][3]float64, b [3]float64) vec {
	for j := range 3 {
		pivot := j
		for i := j + 1; i < 3; i++ {
			if math.Abs(a[i][j]) > math.Abs(a[pivot][j]) {
				pivot = i
			}
		}
		if a[pivot][j] == 0 {
			return vec{}
		}
		a[j], a[pivot], b[j], b[pivot] = a[pivot], a[j], b[pivot], b[j]
		for i := j + 1; i < 3; i++ {
			factor := a[i][j] * (1 / a[j][j])
			for k := j + 1; k < 3; k++ {
				a[i][k] -= factor * a[j][k]
			}
			b[i] -= factor * b[j]
		}
	}
	for i := 2; i >= 0; i-- {
		for k := i + 1; k < 3; k++ {
			b[i] -= a[i][k] * b[k]
		}
		b[i] *= 1 / a[i][i]
	}
	return vec{X: b[0], Y: b[1], Z: b[2]}
}
