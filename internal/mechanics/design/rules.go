package design

import "cranetwin/model"

// The limits of public rules, as secondary sources quote them.

// Group holds what a mechanism group asks of a hoist.
type Group struct {
	RopeFactor, DrumRatio, SheaveRatio float64
	fullLoadHours                      float64 // 0 where no figure is quoted
}

// GroupOf returns a group from M1 to M8.
func GroupOf(name string) Group { return groups[name] }

var groups = map[string]Group{
	"M1": {3.15, 11.2, 12.5, 0},
	"M2": {3.35, 12.5, 14, 0},
	"M3": {3.55, 14, 16, 400},
	"M4": {4.0, 16, 18, 800},
	"M5": {4.5, 18, 20, 1600},
	"M6": {5.6, 20, 22.4, 3200},
	"M7": {7.1, 22.4, 25, 6300},
	"M8": {9.0, 25, 28, 12500},
}

// hoistingClasses give the lift-off factor as least + slope × hook speed.
var hoistingClasses = map[string]struct{ least, slope float64 }{
	"HC1": {1.05, 0.17}, "HC2": {1.10, 0.34}, "HC3": {1.15, 0.51}, "HC4": {1.20, 0.68},
}

// What a general workshop crane has, where the file does not say.
const (
	assumedGroup = "M5"
	assumedClass = "HC2"
)

const (
	holdingMargin  = 1.25 // brake torque over the torque that raises the rated load (OSHA 1910.179)
	overloadTrip   = 1.10
	dynamicTest    = 1.10
	staticTest     = 1.25
	spanOverSag    = 800
	equaliserShare = 0.6 // of the least diameter of a working sheave
)

// bumperRules give the greatest mean deceleration on the buffers from a share of rated speed.
var bumperRules = map[model.Axis]struct{ speedShare, deceleration float64 }{
	model.Trolley: {1.0 / 3, 1.43},
	model.Bridge:  {0.2, 0.914},
}
