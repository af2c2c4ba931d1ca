package explore

import (
	"cranetwin/internal/rigid/figures"
	"cranetwin/model"
	"cranetwin/scenarios"
)

// begin draws a load and a place for the crane. One that does not fit the crane is drawn again.
func (o *operator) begin(subject *Subject) (e *episode, err error) {
	figure := figures.Of(subject.Base.Crane)
	for range 20 {
		if e, err = subject.newEpisode(o.drawStart(subject.Base.Crane, figure)); err == nil {
			return e, nil
		}
	}
	return subject.newEpisode(Script{})
}

func (o *operator) drawStart(crane *model.Crane, figure func(string) float64) (s Script) {
	limit := crane.Capacity * crane.Hoist.OverloadLimit
	mass := pick(o, 0, 0, 0, 0.2*crane.Capacity, o.between(0.05, 1)*crane.Capacity, 0.6*crane.Capacity, 0.8*crane.Capacity, figure("rated_load"), o.between(1.06, 1.25)*limit)
	if counter := figure("hoist.counter_load"); counter > 0 && o.chance(0.2) {
		mass = counter
	}
	weak := figure("hoist.can_sink")*(figure("hoist.inverter")+figure("hoist.stepped")) > 0 && o.chance(0.15)
	if weak {
		s.Set, mass = weaken(crane, figure), 0.4*figure("hoist.weak_load") // which it can also raise
	}
	standing := mass > 0 && !weak && o.chance(0.2)
	if mass > 0 {
		s.give("load", round(mass, 10), "kg")
		s.give("sling", figure("fitting_sling"), "m")
	}
	for _, axis := range model.Axes() {
		name := axis.String()
		low, high, speed := figure(name+".reverse_limit"), figure(name+".forward_limit"), figure(name+".rated_speed")
		// Past a stop switch, just short of it, just short of the slow-down switch, or anywhere.
		short := pick(o, -0.01, 0.1*speed, 0.4*speed, high-figure(name+".forward_slow")+speed, o.between(0.1, 0.5)*(high-low), o.between(0.1, 0.5)*(high-low))
		at := pick(o, low+short, high-short)
		switch {
		case axis != model.Hoist:
			s.give(name, at, "m")
		case standing:
			s.give("slack", pick(o, 0, 0.05), "m")
		case weak:
			s.give("hook", low+0.6*(high-low), "m")
		default:
			s.give("hook", at, "m")
		}
	}
	return s
}

// weaken leaves the hoist too weak for the rated load, with its own protection off, as the cases of rules 18 and 19 do.
func weaken(crane *model.Crane, figure func(string) float64) []scenarios.Override {
	const outOfReach = "1000 %"
	weak := []scenarios.Override{{Key: "hoist.drive.torque_limit", Value: Quantity(figure("hoist.weak_torque"), "%")}}
	if figure("hoist.stepped") > 0 {
		weak[0] = scenarios.Override{Key: "hoist.motor.rated_voltage", Value: Quantity(figure("hoist.motor.rated_voltage")*figure("hoist.weak_rating"), "V")}
	}
	weak = append(weak, scenarios.Override{Key: "hoist.drive.overspeed", Value: outOfReach}, scenarios.Override{Key: "hoist.drive.speed_error", Value: outOfReach})
	if crane.Hoist.DrumBrake != nil {
		weak = append(weak, scenarios.Override{Key: "hoist.drum_brake.overspeed", Value: outOfReach})
	}
	return weak
}
