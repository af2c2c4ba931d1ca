package view

import (
	"math"

	"github.com/hajimehoshi/ebiten/v2"

	"cranetwin/internal/training"
	"cranetwin/internal/training/staff"
	"cranetwin/internal/view/pendant"
	"cranetwin/internal/view/scene"
	"cranetwin/internal/view/solid"
	"cranetwin/internal/view/ui"
	"cranetwin/sim"
)

// cabNotches are those of a cab's master controller on an inverter.
const cabNotches = 4

// portrait paints a close view of the signaller.
type portrait struct {
	scene.Portrait
	triangles solid.Triangles
	stage     stage
}

// Portrait draws someone large, as the operator sees them. Call it after Scene.
func (c *Console) Portrait(f *ui.Frame, r ui.Rect, who, operator *staff.Figure) {
	p, area := &c.portrait, f.Pixels(r)
	if area.Empty() {
		return
	}
	p.Render(&p.triangles, who, operator.Eye(), c.moment.Time, area)
	f.Picture(r, func(screen *ebiten.Image) {
		p.stage.draw(screen.SubImage(area).(*ebiten.Image), &p.triangles, smoothShader(), ebiten.DrawTrianglesShaderOptions{})
	})
}

func (c *Console) inCab() bool {
	return c.moment.Operator != nil && c.moment.Operator.Role == staff.Cab
}

func (c *Console) onFoot() bool { return c.moment.Operator != nil && !c.inCab() }

// drawFloorKeys draws those for walking and for the tag line, leftward from a bottom right corner.
func (c *Console) drawFloorKeys(f *ui.Frame, corner ui.Point, state *sim.State) {
	if c.onFoot() {
		corner.X -= c.pendant.DrawWalking(f, corner, c.Language) + 8
	}
	if training.HasTagLine(state) {
		c.pendant.DrawTurning(f, corner, c.Language)
	}
}

// carryFloorKeys sends the walking keys as a direction in the hall, so that a recording needs no camera.
func (c *Console) carryFloorKeys(p *pendant.Pendant, state *sim.State) {
	var way scene.Vec
	if c.walking = c.onFoot(); c.walking {
		heading := solid.Upright(scene.Vec{}, c.rig.Camera().Yaw)
		way = heading.Turn(scene.Vec{X: p.Lever(pendant.WalkAhead), Y: p.Lever(pendant.WalkLeft)})
	}
	for i, share := range [2]float64{way.X, way.Y} {
		c.wires.set(training.WalkSignals[i], math.Round(10*min(max(share, -1), 1))/10) // tenths keep a recording short
	}
	turn := 0.0
	if training.HasTagLine(state) {
		turn = p.Lever(pendant.TurnLeft)
	}
	c.wires.set(training.TurnSignal, turn)
}
