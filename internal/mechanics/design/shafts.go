package design

import (
	"cmp"
	"fmt"
	"math"

	"cranetwin/internal/mechanics/design/element"
	"cranetwin/model"
)

const shaftCheck = "strength, key and bearings"

func (t *gearing) shafts() {
	for k := range t.torque {
		id, title := fmt.Sprint("shaft", k+1), fmt.Sprint("shaft ", k+1)
		if why := t.shaftMissing(k); why != "" {
			t.axisPart(t.axis, id, title).Skip(shaftCheck, why)
			continue
		}
		s, loads := t.box.Shafts[k], t.torques[t.axis]
		load := element.Load{Torque: t.torque[k], Speed: t.speed[k], Spectrum: &loads.spectrum}
		if k == 0 {
			load.Torque = max(t.pinionTorque(0), loads.motor, t.crane.AsWritten().Train(t.axis).Brake.Torque)
			if t.least > 0 {
				load.Spectrum = new(steady(max(t.least, loads.spectrum.Ball*t.torque[0]), t.pinionTorque(0)))
			}
		}
		var cases [][]element.ShaftLoad
		for _, sense := range []float64{1, -1} {
			for _, thrust := range []float64{1, -1} {
				gears, axial := t.gearLoads(k, sense, thrust)
				load.Axial = axial
				for _, carried := range t.carried(s) {
					cases = append(cases, append(carried, gears...))
				}
			}
		}
		t.shaft(id, title, fmt.Sprintf("%s.shafts.%d", t.key, k), s, load, cases)
	}
}

// shaftMissing says why shaft k cannot be checked, if it cannot.
func (t *gearing) shaftMissing(k int) string {
	last, key := len(t.pairs), fmt.Sprintf("%s.shafts.%d", t.key, k)
	switch {
	case len(t.box.Shafts) == 0:
		return needs(t.key + ".shafts")
	case len(t.box.Shafts) != last+1:
		return fmt.Sprintf("design.%s.shafts describes %d shafts, but %s.gears makes %d", t.key, len(t.box.Shafts), t.axis, last+1)
	case k > 0 && t.box.Shafts[k].WheelAt == nil:
		return needs(key + ".wheel_at")
	case k < last && t.box.Shafts[k].PinionAt == nil:
		return needs(key + ".pinion_at")
	}
	itsStages := t.missing[max(0, k-1):min(k+1, last)]
	return cmp.Or(cmp.Or(itsStages...), t.carriedMissing(t.box.Shafts[k]))
}

// gearLoads returns what the gears put on shaft k, and their axial force. The wheel is pushed the way
// that it turns and the pinion is held back, and the wheel's mate lies opposite to its stage's direction.
func (t *gearing) gearLoads(k int, sense, thrust float64) (loads []element.ShaftLoad, axial float64) {
	s := t.box.Shafts[k]
	if k > 0 {
		_, wheel := t.pairs[k-1].Gears(t.torque[k-1])
		loads, axial = append(loads, wheel.Load("Wheel", *s.WheelAt, t.box.Stages[k-1].Direction+math.Pi, sense, thrust)), wheel.Axial
	}
	if k < len(t.pairs) {
		pinion, _ := t.pairs[k].Gears(t.pinionTorque(k))
		loads, axial = append(loads, pinion.Load("Pinion", *s.PinionAt, t.box.Stages[k].Direction, -sense, thrust)), axial+pinion.Axial
	}
	return loads, axial
}

func (t *gearing) carriedMissing(s shaftDetail) string {
	if t.axis != model.Hoist || len(s.CarriesAt) == 0 {
		return ""
	}
	_, why := t.oneDrum()
	return why
}

// carried returns the cases of what a shaft carries besides gears: the greatest wheel load at each place,
// or a drum. A single rope end runs along the drum, so each hub in turn takes all its pull.
func (t *gearing) carried(s shaftDetail) [][]element.ShaftLoad {
	places := float64(len(s.CarriesAt))
	each := func(name string, mass float64, force func(i int) float64) (loads []element.ShaftLoad) {
		for i, at := range s.CarriesAt {
			loads = append(loads, element.ShaftLoad{Name: name, At: at, Force: [2]float64{0, force(i)}, Mass: mass})
		}
		return loads
	}
	if t.axis != model.Hoist || places == 0 {
		return [][]element.ShaftLoad{each("Wheel load", 0, func(int) float64 { return t.wheelLoads[t.axis] })}
	}
	drum, _ := t.oneDrum()
	pull := float64(drum.Ends) * t.tensions[0]
	var cases [][]element.ShaftLoad
	for loaded := range s.CarriesAt {
		cases = append(cases, each("Drum hub", drum.Mass()/places, func(i int) float64 {
			if drum.Ends > 1 {
				return pull / places
			} else if i == loaded {
				return pull
			}
			return 0
		}))
	}
	return cases
}

// shaft checks a shaft under the worst of its cases, and then its joint and bearings.
func (t *gearing) shaft(id, title, key string, s shaftDetail, load element.Load, cases [][]element.ShaftLoad) {
	load.Axial, load.Diameter = load.Axial+s.AxialLoad, s.Diameter
	reactions := s.CheckUnder(t.axisPart(t.axis, id, title), load, cases...)
	if s.Spline != nil {
		s.Spline.Check(t.axisPart(t.axis, id+".spline", title+" spline"), load)
	}
	if s.Key != nil || s.Spline == nil {
		checkIfGiven(t.axisPart(t.axis, id+".key", title+" key"), "shear and pressure", key+".key or spline", s.Key, load)
	}
	if len(s.CarriesAt) > 0 {
		load.Spectrum = t.torques[t.axis].carried
	}
	for i, name := range []struct{ id, title string }{{".bearing_a", " bearing A"}, {".bearing_b", " bearing B"}} {
		var bearing *element.Bearing
		if len(s.Bearings) > 0 {
			bearing = &s.Bearings[min(i, len(s.Bearings)-1)]
		}
		load.Force = reactions[i]
		t.bearing(t.axisPart(t.axis, id+name.id, title+name.title), key+".bearings", bearing, load)
		load.Axial = 0
	}
}

// output checks what follows the gearbox. Nothing need follow if the last shaft carries the drum or the wheels.
func (t *gearing) output() {
	last := len(t.pairs)
	load := element.Load{Torque: t.torque[last], Speed: t.speed[last], Spectrum: &t.torques[t.axis].spectrum}
	name := "output"
	if t.axis == model.Hoist {
		name = "drum"
		if drum, why := t.oneDrum(); why == "" {
			load.Torque *= float64(drum.Ends) / float64(t.crane.Hoist.DrumEnds)
		}
	}
	complete := len(t.box.Shafts) > 0 && len(t.box.Shafts[len(t.box.Shafts)-1].CarriesAt) > 0
	if t.box.OutputCoupling != nil || !complete {
		checkIfGiven(t.axisPart(t.axis, "output_coupling", name+" coupling"), "bolt shear", t.key+".output_coupling", t.box.OutputCoupling, load)
	}
	switch s, title := t.box.OutputShaft, name+" shaft"; {
	case s == nil && complete:
	case s == nil:
		t.axisPart(t.axis, "output_shaft", title).Skip(shaftCheck, needs(t.key+".output_shaft"))
	case t.carriedMissing(*s) != "":
		t.axisPart(t.axis, "output_shaft", title).Skip(shaftCheck, t.carriedMissing(*s))
	default:
		t.shaft("output_shaft", title, t.key+".output_shaft", *s, load, t.carried(*s))
	}
}
