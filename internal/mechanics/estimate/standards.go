package estimate

import (
	_ "embed"
	"math"
	"slices"
	"sync"

	"cranetwin/internal/base/number"
	"cranetwin/internal/input"
	"cranetwin/model/units"
)

//go:embed standards.yaml
var standardsFile []byte

type catalogue struct {
	Duties     []duty         `yaml:"duties"`
	Classes    []class        `yaml:"classes"`
	Falls      []int          `yaml:"falls"`
	Ropes      []float64      `yaml:"ropes" unit:"mm"`
	Wheels     []float64      `yaml:"wheels" unit:"mm"`
	Rails      []float64      `yaml:"rails" unit:"mm"`
	Plates     []float64      `yaml:"plates" unit:"mm"`
	Powers     []float64      `yaml:"powers" unit:"kW"`
	Motors     []typicalMotor `yaml:"motors"`
	SoftMotors []typicalMotor `yaml:"soft_motors"`
}

type class struct {
	UpTo   float64    `yaml:"up_to" unit:"t"`
	Falls  int        `yaml:"falls"`
	Speeds [3]float64 `yaml:"speeds" unit:"m/min"`
}

var standards = sync.OnceValue(func() *catalogue { return new(input.MustDecode[catalogue]("standards.yaml", standardsFile)) })

func classOf(capacity float64) class {
	classes := standards().Classes
	return classes[slices.IndexFunc(classes, func(c class) bool { return capacity <= c.UpTo })]
}

// atLeast returns the first size of a series that is no less than v, or else its last.
func atLeast(series []float64, v float64) float64 {
	i, _ := slices.BinarySearch(series, v*(1-1e-9))
	return series[min(i, len(series)-1)]
}

// atMost returns the last size of a series that is no more than v, or else its first.
func atMost(series []float64, v float64) float64 {
	i, _ := slices.BinarySearch(series, v*(1+1e-9))
	return series[max(i-1, 0)]
}

// The preferred numbers of ISO 3, in one decade.
var (
	r10 = []float64{1, 1.25, 1.6, 2, 2.5, 3.2, 4, 5, 6.3, 8}
	r20 = []float64{1, 1.12, 1.25, 1.4, 1.6, 1.8, 2, 2.24, 2.5, 2.8, 3.15, 3.55, 4, 4.5, 5, 5.6, 6.3, 7.1, 8, 9}
)

// preferred lists the preferred numbers from low to high. There is always one.
func preferred(decade []float64, low, high float64) []float64 {
	low = min(max(low, 1e-6), 1e12)
	var sizes []float64
	for power := int(math.Floor(math.Log10(low))); power < 14; power++ {
		for _, step := range decade {
			switch size := number.Round(step*math.Pow10(power), 3); {
			case size > high*(1+1e-9) && sizes != nil:
				return sizes
			case !(size < low*(1-1e-9)):
				sizes = append(sizes, size)
			}
		}
	}
	return sizes
}

func nextPreferred(decade []float64, v float64) float64 { return preferred(decade, v, v)[0] }

// roundedIn rounds a value as it is written in a unit.
func roundedIn(si float64, symbol string, digits int) float64 {
	u := units.MustLookup(symbol)
	return u.ToSI(number.Round(u.FromSI(si), digits))
}

func roundedUp(v, step float64) float64 { return math.Ceil(v/step-1e-9) * step }

func clamp(v, low, high float64) float64 { return max(low, min(v, high)) }
