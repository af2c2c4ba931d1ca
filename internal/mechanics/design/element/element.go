// Package element is a small library of machine elements, one to a file, in SI.
//
// Each file has the element's formulas as plain functions, the keys that describe it in a crane
// file or worksheet, and a Check method that writes its calculation into a part of a sheet.
// The methods are the allowable-stress ones of the classic machine design handbooks.
package element

import (
	"math"

	"cranetwin/internal/mechanics/design/sheet"
)

// Element is a machine element that can be checked.
type Element interface {
	// Check writes the calculation for a load, and returns the load that the element passes on.
	Check(p *sheet.Part, load Load) Load
}

// Load is what acts on an element. Each element reads the values that concern it.
type Load struct {
	Force    float64 `yaml:"force,optional" unit:"N" range:"[0,]" doc:"Force: a pull, a weight, or a radial load."`
	Axial    float64 `yaml:"axial,optional" unit:"N" range:"[0,]" doc:"Force along a shaft."`
	Torque   float64 `yaml:"torque,optional" unit:"Nm" range:"[0,]" doc:"Torque on the driving side."`
	Speed    float64 `yaml:"speed,optional" unit:"rpm" range:"[0,]" doc:"Speed of the driving side."`
	Diameter float64 `yaml:"diameter,optional" unit:"mm" range:"[0,]" doc:"Diameter of the shaft under a key, or of the rope on a drum or sheave."`
	Life     float64 `yaml:"life,optional" unit:"h" range:"[0,]" doc:"Hours that a bearing must last."`
	// Spectrum relates the load over time to the peak values above. Nil is the peak all the time.
	Spectrum *Spectrum
}

// Spectrum describes a varying load by its means, each as a share of the peak.
type Spectrum struct {
	Ball, Roller float64 // means of the load over the revolutions, to the powers 3 and 10/3
	Speed        float64 // mean of the speed over time, standstill included
}

// Steel, where an element's keys do not say otherwise.
const (
	steelDensity      = 7833
	steelModulus      = 207e9
	steelShearModulus = 81.4e9
	poisson           = 0.3
)

const (
	gravity = 9.80665 // for the weight of small parts
	kgf     = 9.80665
)

func square(x float64) float64 { return x * x }

func cube(x float64) float64 { return x * x * x }

// interpolate reads a table of (x, y) rows in rising order along straight lines, and holds its end values.
func interpolate(table [][2]float64, x float64) float64 {
	for i, row := range table[1:] {
		if before := table[i]; x <= row[0] {
			return before[1] + (row[1]-before[1])*max(0, x-before[0])/(row[0]-before[0])
		}
	}
	return table[len(table)-1][1]
}

// circleArea is A = π d² / 4.
func circleArea(diameter float64) float64 { return math.Pi * square(diameter) / 4 }

// roundModulus is the section modulus of a round bar, W = π d³ / 32.
func roundModulus(diameter float64) float64 { return math.Pi * cube(diameter) / 32 }
