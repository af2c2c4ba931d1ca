package rigid

import (
	"cmp"

	"cranetwin/model"
)

// TravelStopTime, in seconds at rated speed, is a stop within 0.1 m for each m/min (OSHA 1910.179).
const TravelStopTime = 6.0

// AllowedStop returns the distance within which a brake must stop a motion that has this rated speed:
// that of the crane's criteria, or else the default.
func AllowedStop(c *model.Crane, a model.Axis, speed float64) float64 {
	const (
		hoistStopTime = 0.6  // s: 10 mm for each m/min
		leastStop     = 0.05 // m
	)
	if a == model.Hoist {
		return cmp.Or(c.Criteria.HoistStopDistance, max(leastStop, hoistStopTime*speed))
	}
	return cmp.Or(c.Criteria.TravelStopDistance, TravelStopTime*speed)
}
