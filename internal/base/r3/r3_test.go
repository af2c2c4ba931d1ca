//go:build !slim

package r3

import (
	"math"
	"math/rand/v2"
	"runtime"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"
)

// A browser's record is audited on a desktop, and the release's recordings replay, so not a bit may differ.
func TestResultsAreGonums(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	vec := func() Vec { return Vec{X: random.NormFloat64(), Y: random.NormFloat64(), Z: random.NormFloat64()} }
	for i := range 1000 {
		a, b, angle := vec(), vec(), float64(i)/100
		results := func(dot, norm, norm2 float64) Vec { return Vec{X: dot, Y: norm, Z: norm2} }
		for name, pair := range map[string][2]Vec{
			"Add": {Add(a, b), r3.Add(a, b)}, "Sub": {Sub(a, b), r3.Sub(a, b)}, "Scale": {Scale(angle, a), r3.Scale(angle, a)},
			"Cross": {Cross(a, b), r3.Cross(a, b)}, "Unit": {Unit(a), r3.Unit(a)},
			"Dot, Norm, Norm2": {results(Dot(a, b), Norm(a), Norm2(a)), results(r3.Dot(a, b), r3.Norm(a), r3.Norm2(a))},
			"Rotation":         {rotate(NewRotation(angle, a), b), r3.NewRotation(angle, a).Rotate(b)},
		} {
			if got, want := pair[0], pair[1]; !(r3.Norm(r3.Sub(got, want)) < 1e-12) || runtime.GOARCH == "amd64" && got != want {
				t.Fatalf("%s of %v and %v: got %v, want %v", name, a, b, got, want)
			}
		}
	}
	if !math.IsNaN(Unit(Vec{}).X) {
		t.Error("zero has a direction")
	}
}
