package element

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"cranetwin/internal/mechanics/design/sheet"
)

// Chain is a roller chain from one sprocket to another, or to a cluster of them.
type Chain struct {
	Pitch         float64 `yaml:"pitch" unit:"mm" range:"(0,]" doc:"Pitch."`
	Driver        int     `yaml:"driver" range:"[5,1000]" doc:"Teeth of the driving sprocket."`
	Driven        []int   `yaml:"driven" range:"[5,1000]" doc:"Teeth of the driven sprocket, or of each in a cluster."`
	Centres       float64 `yaml:"centres" unit:"mm" range:"(0,]" doc:"Distance between the shafts."`
	BreakingForce float64 `yaml:"breaking_force" unit:"kN" range:"(0,]" doc:"Breaking force."`
	SafetyFactor  float64 `yaml:"safety_factor" range:"[1,]" default:"6" doc:"Least breaking force over working pull."`
	ServiceFactor float64 `yaml:"service_factor" range:"[1,]" default:"1" doc:"Multiplies the pull, for shock and long hours."`
}

const leastWrap = 120 * math.Pi / 180

// Validate refuses sprockets that overlap or repeat.
func (c Chain) Validate() error {
	if err := countLoads("driven", len(c.Driven), 1); err != nil {
		return err
	}
	if len(slices.Compact(slices.Sorted(slices.Values(c.Driven)))) < len(c.Driven) {
		return errors.New("driven names a sprocket twice")
	}
	if least := (PitchCircle(c.Pitch, c.Driver) + PitchCircle(c.Pitch, slices.Max(c.Driven))) / 2; c.Centres <= least {
		return fmt.Errorf("the sprockets overlap: centres must be more than %.1f mm", 1000*least)
	}
	return nil
}

// PitchCircle is a sprocket's diameter, D = p / sin(π / z).
func PitchCircle(pitch float64, teeth int) float64 { return pitch / math.Sin(math.Pi/float64(teeth)) }

// Links is the chain's length in pitches, (z₁ + z₂)/2 + 2 C/p + ((z₁ - z₂) / 2π)² p/C.
func (c Chain) Links(driven int) float64 {
	return float64(c.Driver+driven)/2 + 2*c.Centres/c.Pitch + square(float64(c.Driver-driven)/(2*math.Pi))*c.Pitch/c.Centres
}

// Speed is v = p z ω / 2π, with the teeth and speed of the same sprocket.
func (c Chain) Speed(driverSpeed float64) float64 {
	return c.Pitch * float64(c.Driver) * driverSpeed / (2 * math.Pi)
}

// Wrap is the angle on the smaller sprocket, θ = π - 2 asin(|D₁ - D₂| / 2C).
func (c Chain) Wrap(driven int) float64 {
	return math.Pi - 2*math.Asin(math.Abs(PitchCircle(c.Pitch, c.Driver)-PitchCircle(c.Pitch, driven))/(2*c.Centres))
}

// Check needs the driver's torque and speed. It passes on the pull, and the torque and speed in the lowest gear.
func (c Chain) Check(p *sheet.Part, load Load) Load {
	p.Given("T", "Torque on the driver", load.Torque, "Nm")
	p.Given("omega", "Speed of the driver", load.Speed, "rpm")
	p.Given("p", "Pitch", c.Pitch, "mm")
	p.Given("z", "Teeth of the driver", float64(c.Driver), "")
	p.Given("C", "Centre distance", c.Centres, "mm")
	p.Given("F_B", "Breaking force", c.BreakingForce, "N")
	p.Given("S", "Safety factor", c.SafetyFactor, "")
	p.Given("K_s", "Service factor", c.ServiceFactor, "")
	driver := p.Let("D", "Pitch circle of the driver", "p/sin(pi/z)", PitchCircle(c.Pitch, c.Driver), "mm").Value
	tightest := c.Driven[0]
	for _, z := range c.Driven {
		p.Let(fmt.Sprint("D_", z), fmt.Sprintf("Pitch circle, %d teeth", z), fmt.Sprintf("p/sin(pi/%d)", z), PitchCircle(c.Pitch, z), "mm")
		p.Let(fmt.Sprint("L_", z), fmt.Sprintf("Links, %d teeth", z), fmt.Sprintf("(z+%d)/2+2*C/p+((z-%[1]d)/(2*pi))^2*(p/C)", z), c.Links(z), "")
		if c.Wrap(z) < c.Wrap(tightest) {
			tightest = z
		}
	}
	longest := slices.MaxFunc(c.Driven, func(a, b int) int { return int(math.Copysign(1, c.Links(a)-c.Links(b))) })
	p.Let("L", "Links to fit, an even number", fmt.Sprintf("2*ceil(L_%d/2)", longest), 2*math.Ceil(c.Links(longest)/2), "")
	p.Let("v", "Chain speed", "p*z*omega/(2*pi)", c.Speed(load.Speed), "m/s")
	pull := p.Let("F", "Pull", "2*T/D", 2*load.Torque/driver, "N").Value
	p.Require("pull", p.Let("F_d", "Design pull", "K_s*F", c.ServiceFactor*pull, "N"),
		p.Let("F_a", "Allowed pull", "F_B/S", c.BreakingForce/c.SafetyFactor, "N"))
	p.Require("wrap", p.Given("theta_min", "Least wrap", leastWrap, "deg"),
		p.Let("theta", "Wrap on the smaller sprocket", fmt.Sprintf("pi-2*asin(abs(D-D_%d)/(2*C))", tightest), c.Wrap(tightest), "deg"))
	ratio := float64(slices.Max(c.Driven)) / float64(c.Driver)
	return Load{Force: pull, Torque: load.Torque * ratio, Speed: load.Speed / ratio, Life: load.Life}
}
