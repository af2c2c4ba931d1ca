package solid

import (
	"image/color"

	"cranetwin/internal/base/r3"
)

// The hall has warm daylight from the roof, a cool fill from the other side, and a dim bounce
// from the floor. Each gives the three sides of a box another tone, which is what shows its shape.
var (
	key  = r3.Unit(V(-0.52, -0.26, 0.81))
	fill = r3.Unit(V(0.6, 0.75, 0.28))
)

// illumination returns the red, green and blue light on a surface.
func illumination(normal Vec) (r, g, b float64) {
	ambient := 0.63 + 0.11*normal.Z
	k, f := positive(r3.Dot(normal, key)), positive(r3.Dot(normal, fill))
	return ambient + 0.44*k + 0.12*f, 0.99*ambient + 0.41*k + 0.15*f, 1.02*ambient + 0.33*k + 0.2*f
}

func positive(v float64) float64 {
	if v < 0 {
		return 0
	}
	return v
}

func brightness(normal Vec) float64 {
	_, g, _ := illumination(normal)
	return g
}

func unlit(c color.NRGBA) [4]float32 {
	const unit = 1.0 / 255
	return [4]float32{float32(c.R) * unit, float32(c.G) * unit, float32(c.B) * unit, float32(c.A) * unit}
}

func shade(c [4]float32, normal Vec) [4]float32 {
	r, g, b := illumination(normal)
	return [4]float32{c[0] * float32(r), c[1] * float32(g), c[2] * float32(b), c[3]}
}

// corner dims a point near the floor, which hides part of the roof's light from it.
func corner(at Vec) Corner {
	const depth, height = 0.22, 1.2
	return Corner{at, 1 - depth*positive(1-positive(at.Z)/height)}
}
