package accept

import (
	"math"
	"slices"
	"strings"

	"cranetwin/scenarios"
	"cranetwin/sim"
)

const variablePrefix = "plc."

// behind returns the program's variables that decide a controller output, the nearest first.
func behind(run *scenarios.Run, output string) (names []string) {
	const most = 150 // of which a chart shows the first few that change
	machine := run.Machine()
	sig, err := sim.Lookup(output)
	if machine == nil || err != nil {
		return nil
	}
	var lists [][]string
	for _, tag := range run.Scenario().Wiring().Behind(sig) {
		start := tag.Name
		if tag.At.Area != 0 {
			start = tag.At.String()
		}
		lists = append(lists, machine.Behind(start))
	}
	for depth := 0; depth < most; depth++ {
		for _, list := range lists {
			if depth < len(list) && len(names) < most && !slices.Contains(names, variablePrefix+list[depth]) {
				names = append(names, variablePrefix+list[depth])
			}
		}
	}
	return names
}

// telling returns the first few variables whose course no other lane shows, and a few that stay off, as a latch that failed to set would.
func telling(lanes []lane) (chosen []*lane) {
	moving, resting := 10, 3
	changes := make([][]float64, len(lanes))
	for i := range lanes {
		l := &lanes[i]
		for k := 2; k < len(l.points); k++ { // the first sample is from before the first scan
			if l.points[k].Y != l.points[k-1].Y {
				changes[i] = append(changes[i], l.points[k].X)
			}
		}
		// A copy of an input is one scan behind it.
		twin := slices.ContainsFunc(changes[:i], func(other []float64) bool {
			return slices.EqualFunc(other, changes[i], func(a, b float64) bool { return math.Abs(a-b) < 0.015 })
		})
		switch {
		case !strings.HasPrefix(l.Name, variablePrefix) || strings.Contains(l.Name, "["):
		case changes[i] != nil && !twin && moving > 0:
			chosen, moving = append(chosen, l), moving-1
		case l.swing() == 0 && l.points[0].Y == 0 && resting > 0:
			chosen, resting = append(chosen, l), resting-1
		}
	}
	return chosen
}
