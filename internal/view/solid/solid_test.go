package solid

import (
	"image"
	"image/color"
	"math"
	"math/rand/v2"
	"testing"

	"cranetwin/internal/base/r3"
)

var (
	grey   = color.NRGBA{128, 128, 128, 255}
	screen = image.Rect(0, 0, 320, 200)
)

// hit returns the distance along a ray to a convex polygon, and whether it is met well inside its edges.
func hit(f fragment, eye, ray Vec, margin float64) (float64, bool) {
	distance := -f.height(eye) / r3.Dot(f.normal, ray)
	at := r3.Add(eye, r3.Scale(distance, ray))
	left, right := true, true
	for i, c := range f.corners {
		edge := r3.Sub(f.corners[(i+1)%len(f.corners)].At, c.At)
		if r3.Norm(edge) > 1e-9 {
			side := r3.Dot(r3.Cross(r3.Unit(edge), r3.Sub(at, c.At)), f.normal)
			left, right = left && side > margin, right && side < -margin
		}
	}
	return distance, distance > 0 && left != right
}

// jumble fills a mesh with solids that pass through each other, many of them on a grid so that faces coincide.
func jumble(random *rand.Rand, n int) *Mesh {
	point := func() Vec { return V(random.Float64()*8-4, random.Float64()*8-4, random.Float64()*8-4) }
	whole := func() Vec { p := point(); return V(math.Round(p.X), math.Round(p.Y), math.Round(p.Z)) }
	m := &Mesh{}
	m.Reset()
	for range n {
		switch random.IntN(4) {
		case 0:
			at := whole()
			m.Box(at, r3.Add(at, V(1, float64(1+random.IntN(3)), 1)), grey)
		case 1:
			m.Rod(point(), point(), 0.4, 4, grey)
		case 2:
			m.Round(Round{From: point(), To: point(), Radius: 0.5, ToRadius: 0.2, Sides: 7}, grey)
		case 3:
			m.Line(point(), point(), 0.3, grey)
		}
	}
	return m
}

func TestTheLastFacePaintedIsTheOneARayMeetsFirst(t *testing.T) {
	met := 0
	for seed := range uint64(60) {
		random := rand.New(rand.NewPCG(seed, 1))
		m := jumble(random, 2+random.IntN(40))
		camera := Camera{Yaw: random.Float64() * 7, Pitch: random.Float64()*3 - 1.5, Field: 1.2}
		camera.Eye = r3.Scale(-random.Float64()*12, camera.Forward()) // often among, or inside, the solids
		r := Renderer{Lens: camera.Lens(screen)}
		painted := r.order([]*Mesh{m})
		uncut := append(append([]face{}, m.faces...), r.ribbons.faces...)
		for range 200 {
			ray := r.Lens.pose.Turn(V(random.Float64()-0.5, random.Float64()-0.5, 1))
			want, got := math.Inf(1), math.Inf(1)
			for i := range uncut {
				f := fragment{&uncut[i], uncut[i].corners}
				if distance, ok := hit(f, camera.Eye, ray, 0); ok && f.height(camera.Eye) > 0 && distance > near {
					want = min(want, distance)
				}
			}
			for _, f := range painted {
				if distance, ok := hit(f, camera.Eye, ray, 0); ok && distance > near {
					got = distance
				}
			}
			if got != want && !(math.Abs(got-want) < 1e-4) {
				t.Fatalf("seed %d: painted the face at depth %g over the one at %g", seed, got, want)
			}
			if !math.IsInf(want, 1) {
				met++
			}
		}
	}
	if met < 3000 {
		t.Errorf("only %d rays met anything", met)
	}
}

// cover does the shader's sum at a pixel, over all triangles.
func cover(t *Triangles, x, y float64) (sum float64) {
	for i := 0; i < len(t.Indices); i += 3 {
		var v [3]Vertex
		var weight [3]float64
		for k := range v {
			v[k] = t.Vertices[t.Indices[i+k]]
		}
		for k := range v {
			p, q := v[(k+1)%3], v[(k+2)%3]
			weight[k] = (float64(p.DstX)-x)*(float64(q.DstY)-y) - (float64(q.DstX)-x)*(float64(p.DstY)-y)
		}
		total := weight[0] + weight[1] + weight[2]
		if weight[0]/total < 0 || weight[1]/total < 0 || weight[2]/total <= 0 {
			continue
		}
		var edge [4]float64
		for e := range edge {
			for k, at := range v {
				edge[e] += weight[k] / total * float64([4]float32{at.Custom0, at.Custom1, at.Custom2, at.Custom3}[e])
			}
			edge[e] = min(max(edge[e], 0), 1)
		}
		sum += max(0, edge[0]+edge[2]-1) * max(0, edge[1]+edge[3]-1)
	}
	return sum
}

func TestAPolygonCoversItsProjectedArea(t *testing.T) {
	const radius, distance = 1.0, 4.0
	for sides := 3; sides <= 9; sides++ {
		var m Mesh
		m.Reset()
		var points []Vec
		for i := range sides {
			sin, cos := math.Sincos(0.3 + 2*math.Pi*float64(i)/float64(sides))
			points = append(points, V(distance, radius*cos, radius*sin))
		}
		m.Patch(color.NRGBA{A: 128}, V(-1, 0, 0), points...)
		var out Triangles
		r := Renderer{Lens: Camera{Field: math.Pi / 2}.Lens(screen)} // a focal length of 100 pixels
		r.Ordered(&out, &m)
		got := 0.0
		for x := 120.5; x < 200; x++ {
			for y := 60.5; y < 140; y++ {
				got += cover(&out, x, y)
			}
		}
		want := float64(sides) / 2 * math.Sin(2*math.Pi/float64(sides)) * (100 * radius / distance) * (100 * radius / distance)
		if math.Abs(got/want-1) > 0.005 {
			t.Errorf("%d sides: %.1f pixels, want %.1f", sides, got, want)
		}
	}
}

func TestAFloorThatRunsBehindTheEyeFillsTheLowerHalf(t *testing.T) {
	var m Mesh
	m.Reset()
	m.Patch(grey, V(0, 0, 1), V(-1e3, -1e3, 0), V(1e3, -1e3, 0), V(1e3, 1e3, 0), V(-1e3, 1e3, 0))
	var out Triangles
	r := Renderer{Lens: Camera{Eye: V(0, 0, 1.7), Yaw: 0.4, Field: 1}.Lens(screen)}
	r.Flat(&out, &m, true)
	for _, x := range []float64{0.5, 160.5, 319.5} {
		if sky, floor := cover(&out, x, 97.5), min(cover(&out, x, 103.5), cover(&out, x, 199.5)); sky != 0 || floor < 0.999 {
			t.Errorf("at x %g: cover %g above the horizon and %g below", x, sky, floor)
		}
	}
}

func TestProjectionHasRightToTheRightAndUpAtTheTop(t *testing.T) {
	lens := Camera{Yaw: math.Pi / 2, Field: math.Pi / 2}.Lens(screen)
	x, y, depth := lens.Project(V(1, 10, 2))
	if math.Abs(x-170)+math.Abs(y-80)+math.Abs(depth-10) > 1e-9 {
		t.Errorf("got (%g, %g) at depth %g, want (170, 80) at 10", x, y, depth)
	}
}

func TestAShadowOnATopStaysWithinIt(t *testing.T) {
	var m Mesh
	m.Reset()
	m.ShadowOn(V(-9, -9, 5), V(9, 9, 6), 0.5, Upright(V(1, 1, 2), 0.7), V(2, 3, 0))
	m.ShadowOn(V(20, 20, 5), V(21, 21, 6), 0.5, Upright(V(1, 1, 2), 0.7), V(2, 3, 0))
	if len(m.faces) != 1 || math.Abs(m.faces[0].area-6) > 1e-9 || m.faces[0].normal.Z < 0.999 {
		t.Errorf("want one upward face of 6 m2, got %+v", m.faces)
	}
}
