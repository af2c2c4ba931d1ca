package compare

import (
	"fmt"
	"math"

	"cranetwin/internal/report"
)

// magnitudes are the signals that have a size but no direction, where an instrument's often has one.
var magnitudes = []string{"sway.angle", "load.tilt", "load.speed", "*.motor_current"}

// extent returns the least and the greatest value.
func extent(values []float64) (low, high float64) {
	low, high = math.Inf(1), math.Inf(-1)
	for _, v := range values {
		if !math.IsNaN(v) {
			low, high = min(low, v), max(high, v)
		}
	}
	return low, high
}

// goesNegative reports values that lie further below zero than noise would put them.
func goesNegative(low, high float64) bool { return low < -max(high/10, 1e-4) }

// checkSign speaks of a signed column that is set against a magnitude. A sway sensor's column
// is refused unless the user has chosen so, since its heading alone is enough to match it.
func (l *Log) checkSign(c channel) error {
	if !matches(magnitudes, c.name) || !goesNegative(extent(c.values)) {
		return nil
	}
	problem := fmt.Sprintf("%s goes below zero, but %s has no sign", c.source.Column, c.name)
	if c.name == "sway.angle" {
		problem += fmt.Sprintf(`; give --map "sway.y=%s" for a swing along the trolley's travel, or sway.x for the bridge's`, c.source.Column.Ref())
		if !c.mapped {
			return fmt.Errorf("%s: %s", l.path, problem)
		}
	}
	l.notes = append(l.notes, problem)
	return nil
}

// noteUnsigned speaks of the opposite case: the log holds a size, or counts the other way.
func (r *Result) noteUnsigned() {
	for _, s := range r.Signals {
		log, twin := report.Heights(s.log), report.Heights(s.twin)
		if !s.constant && !goesNegative(log.Min, log.Max) && twin.Min < -log.Max/2 && log.Max > 0 {
			r.notef("%s goes well below zero in the twin but not in the log, whose column may have no sign, or the opposite one", s.Name)
		}
	}
}
