package sim

import (
	"math/rand/v2"
	"runtime"
	"slices"
	"testing"

	"gonum.org/v1/gonum/mat"
)

func TestSolve3AgreesWithGonum(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	row := func() [3]float64 { return [3]float64{random.NormFloat64(), random.NormFloat64(), random.NormFloat64()} }
	for range 1000 {
		a, b := [3][3]float64{row(), row(), row()}, row()
		var x mat.VecDense
		if err := x.SolveVec(mat.NewDense(3, 3, slices.Concat(a[0][:], a[1][:], a[2][:])), mat.NewVecDense(3, b[:])); err != nil {
			t.Fatal(err)
		}
		got, want := solve3(a, b), vec{X: x.AtVec(0), Y: x.AtVec(1), Z: x.AtVec(2)}
		if norm(sub(got, want)) > 1e-9*norm(want) || runtime.GOARCH == "amd64" && got != want {
			t.Fatalf("%v x = %v: got %v, want %v", a, b, got, want)
		}
	}
	if got := solve3([3][3]float64{2: {2: 1}}, [3]float64{1, 1, 1}); got != (vec{}) {
		t.Errorf("a singular system gave %v", got)
	}
}
