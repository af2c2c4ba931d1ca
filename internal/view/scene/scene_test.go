package scene

import (
	"fmt"
	"image"
	"math"
	"math/rand/v2"
	"testing"

	"cranetwin/internal/base/r3"
	"cranetwin/internal/view/solid"
	"cranetwin/model"
	"cranetwin/sim"
)

var screen = image.Rect(0, 0, 1280, 720)

func observe(t testing.TB, crane string, hall *model.Hall, start model.Start) *Moment {
	t.Helper()
	c, err := model.LoadCrane(crane)
	if err != nil {
		t.Fatal(err)
	}
	state, err := sim.New(c, hall, start)
	if err != nil {
		t.Fatal(err)
	}
	var now Moment
	now.Observe(state)
	return &now
}

func caneHall(t testing.TB) *model.Hall {
	t.Helper()
	hall, err := model.LoadHall("cane-hall")
	if err != nil {
		t.Fatal(err)
	}
	return hall
}

// oddCrane returns a moment with a crane of any size that a crane file allows.
func oddCrane(t *testing.T, random *rand.Rand) *Moment {
	now := observe(t, "20t", caneHall(t), model.Start{Load: 5000})
	between := func(low, high float64) float64 { return low * math.Pow(high/low, random.Float64()) }
	c := *now.Crane
	c.Capacity, c.Bridge.Span, c.Hoist.Lift, c.Hoist.Headroom = between(10, 1e7), between(1, 500), between(0.5, 1000), between(0.1, 10)
	c.Hoist.DrumEnds, c.Hoist.DrumDiameter, c.Hoist.Rope.Diameter = 1+random.IntN(4), between(0.01, 3), between(0.001, 0.1)
	c.Hoist.Falls = c.Hoist.DrumEnds * (1 + random.IntN(16))
	c.Bridge.Travel, c.Trolley.Travel = [2]float64{-between(1, 1e4), between(1, 1e4)}, [2]float64{0, c.Bridge.Span}
	c.Trolley.Wheelbase = float64(random.IntN(2)) * between(0.1, 5)
	now.Crane, now.Bridge, now.Trolley, now.Hoist, now.Slung, now.Slings = &c, 0, c.Bridge.Span/2, c.Hoist.Lift/2, -1, nil
	now.Hook = v(now.Bridge, now.Trolley, now.Hoist)
	if random.IntN(2) == 0 {
		now.Hall, now.Loads = model.EmptyHall(), nil
	}
	return now
}

func checkPicture(t *testing.T, p *Picture, what string) {
	t.Helper()
	const margin, most = 8, 60_000
	for _, part := range []*solid.Triangles{&p.Floor, &p.Paint, &p.Shadows, &p.Walls, &p.Rest} {
		for _, at := range part.Vertices {
			inside := at.DstX > -margin && at.DstX < 1280+margin && at.DstY > -margin && at.DstY < 720+margin
			if sum := float64(at.ColorR + at.Custom0 + at.Custom1 + at.Custom2 + at.Custom3); !inside || !(at.SrcX > 0) || math.IsNaN(sum-sum) {
				t.Fatalf("%s: the vertex %+v", what, at)
			}
		}
	}
	if n := len(p.Rest.Indices) / 3; n > most {
		t.Errorf("%s: %d triangles", what, n)
	}
}

func TestAnyCraneCanBeDrawnAndEveryViewShowsItsHook(t *testing.T) {
	for seed := range uint64(25) {
		now := oddCrane(t, rand.New(rand.NewPCG(seed, 2)))
		var s Scene
		var p Picture
		for view := range Views {
			what, rig := fmt.Sprintf("seed %d, %v", seed, view), Rig{}
			camera := rig.Follow(&s, now, view, 16.0/9, 0)
			s.Render(&p, now, &Shot{Camera: camera, Area: screen, DropLine: true, LandingMark: true})
			checkPicture(t, &p, what)
			lens := camera.Lens(screen)
			if x, y, depth := lens.Project(now.Hook); depth <= 0 || !image.Pt(int(x), int(y)).In(screen) {
				t.Errorf("%s: the hook is at (%.0f, %.0f), depth %.1f", what, x, y, depth)
			}
		}
	}
}

func TestTheCameraCanBeAnywhere(t *testing.T) {
	now, random := observe(t, "20t", caneHall(t), model.Start{Pick: "cane-1"}), rand.New(rand.NewPCG(1, 1))
	var s Scene
	var p Picture
	for i := range 150 {
		// Within a column, a girder, a load and the hook block, or anywhere.
		near := []Vec{v(4.3, -0.2, 5), v(now.Bridge+1, 6, 10.6), now.Loads[0].Pose.Origin, now.Hook, v(20, 6, 8)}[i%5]
		spread := []float64{0.3, 1, 1, 0.4, 30}[i%5]
		eye := r3.Add(near, r3.Scale(spread, v(random.NormFloat64(), random.NormFloat64(), random.NormFloat64())))
		camera := solid.Camera{Eye: eye, Yaw: 7 * random.Float64(), Pitch: 3.14*random.Float64() - 1.57, Field: 1}
		s.Render(&p, now, &Shot{Camera: camera, Area: screen})
		checkPicture(t, &p, fmt.Sprint(camera))
	}
}

// ropesCrossing counts the quadrilaterals that cross a row of pixels.
func ropesCrossing(p *Picture, row float32) (n int) {
	for i := 0; i+3 < len(p.Rest.Vertices); i += 4 {
		quad := p.Rest.Vertices[i : i+4]
		if min(quad[0].DstY, quad[2].DstY) < row && max(quad[0].DstY, quad[2].DstY) > row {
			n++
		}
	}
	return n
}

func TestEveryFallIsDrawn(t *testing.T) {
	for _, falls := range []int{1, 2, 3, 4, 8, 12} {
		hook := 3.0
		now := observe(t, "20t", nil, model.Start{Hook: &hook})
		crane := *now.Crane
		crane.Hoist.Falls, crane.Hoist.DrumEnds = falls, 2-falls%2
		now.Crane = &crane
		var s Scene
		var p Picture
		s.Prepare(now.Crane, now.Hall)
		s.moving.Reset()
		s.buildReeving(&s.moving, now)
		// A narrow look at the ropes half way up, with nothing else in the picture.
		s.renderer.Lens = solid.Camera{Eye: v(now.Bridge-5, now.Trolley-2, 7), Yaw: 0.38, Field: 0.3}.Lens(screen)
		s.renderer.Ordered(&p.Rest, &s.moving)
		if got := ropesCrossing(&p, 360); got != falls {
			t.Errorf("%d falls drawn, want %d", got, falls)
		}
	}
}

func TestSlingsAreSlackByWhatTheHookMustRise(t *testing.T) {
	slack := 0.5
	now := observe(t, "20t", nil, model.Start{Load: 1000, Slack: &slack, LoadSize: model.Vec{X: 2, Y: 2, Z: 1}, Sling: 2.5})
	// Taut, a leg runs 1 m along x and y and 2 m up; now it runs 1.5 m up.
	want := math.Sqrt(2+2*2) - math.Sqrt(2+1.5*1.5)
	if len(now.Slings) != 4 || math.Abs(now.Slings[0].Slack-want) > 0.01 {
		t.Errorf("got %+v, want a slack of %.3f", now.Slings, want)
	}
}

func TestTheLandingMarkIsOnWhatLiesBelow(t *testing.T) {
	now := observe(t, "20t", caneHall(t), model.Start{})
	var s Scene
	s.Prepare(now.Crane, now.Hall)
	for at, want := range map[Vec]float64{
		v(5, 6, 5): 0, v(27, 9.4, 5): 1.4, v(27, 9.4, 0.5): 0, // the floor, the table, and under it
		v(13, 3, 5): 0.9 + 1.5, v(10.7, 3, 5): 0.9, // a bundle, and the end of its wagon
	} {
		if got := s.GroundUnder(now, at); math.Abs(got-want) > 0.005 {
			t.Errorf("under %v: %g, want %g", at, got, want)
		}
	}
}

func TestTheWalkerKeepsOutOfWagonsAndWithinTheWalls(t *testing.T) {
	now := observe(t, "20t", caneHall(t), model.Start{})
	var s Scene
	var rig Rig
	rig.Follow(&s, now, Foot, 1, 0)
	for range 400 {
		rig.walked.Y -= 0.1
		eye := rig.Follow(&s, now, Foot, 1, 10).Eye
		if !s.indoors(eye) || math.Abs(eye.X-13) < 2.5 && math.Abs(eye.Y-3) < 1.1 {
			t.Fatalf("walked to %v", eye)
		}
	}
	at := rig.Camera().Eye
	rig.walked.Y++
	if back := rig.Follow(&s, now, Foot, 1, 10).Eye; back.Y-at.Y < 0.9 {
		t.Errorf("a step back from the wall went from %v to %v", at, back)
	}
}

func TestAtTheEndsOfTravelTheCameraIsIndoorsAndSeesTheHook(t *testing.T) {
	for corner := range 8 {
		bridge, trolley, hook := []float64{2, 38}[corner&1], []float64{1.2, 10.8}[corner>>1&1], []float64{0.5, 10}[corner>>2]
		now := observe(t, "20t", caneHall(t), model.Start{Bridge: &bridge, Trolley: &trolley, Hook: &hook})
		for _, view := range []View{Orbit, Foot} {
			var s Scene
			camera := new(Rig).Follow(&s, now, view, 16.0/9, 0)
			lens := camera.Lens(screen)
			if x, y, _ := lens.Project(now.Hook); !s.indoors(camera.Eye) || !image.Pt(int(x), int(y)).In(screen.Inset(60)) {
				t.Errorf("%v, hook at %v: the eye is at %v and sees it at (%.0f, %.0f)", view, now.Hook, camera.Eye, x, y)
			}
		}
	}
}

func TestRatingPlates(t *testing.T) {
	for kg, want := range map[float64]string{20e3: "20 t", 3200: "3.2 t", 125: "0.125 t", 23650: "23.6 t", 1.2e6: "1200 t"} {
		if got := tonnes(kg); got != want {
			t.Errorf("%g kg: %q", kg, got)
		}
	}
}

func BenchmarkObstacles(b *testing.B) {
	for _, n := range []int{100, 1000, 10_000} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			hall := model.EmptyHall()
			for i := range n {
				at := model.Vec{X: 40 * scatter(i, 0), Y: 12 * scatter(i, 1)}
				hall.Obstacles = append(hall.Obstacles, model.Obstacle{Kind: "block", At: at, Size: model.Vec{X: 0.05, Y: 0.05, Z: 1}})
			}
			now, s, p := observe(b, "20t", hall, model.Start{}), &Scene{}, &Picture{}
			shot := Shot{Camera: new(Rig).Follow(s, now, Orbit, 16.0/9, 0), Area: screen}
			for b.Loop() {
				s.Render(p, now, &shot)
			}
		})
	}
}
