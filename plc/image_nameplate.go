package plc

// nameplateField ties a point to a field of a Nameplate: a number or a flag.
type nameplateField struct {
	point  *Point
	number *float64
	flag   *bool
}

func (n *Nameplate) fields() []nameplateField {
	number := func(name string, field *float64) nameplateField { return nameplateField{mustPoint(name), field, nil} }
	flag := func(name string, field *bool) nameplateField { return nameplateField{mustPoint(name), nil, field} }
	list := []nameplateField{
		number("capacity", &n.Capacity), number("overload_limit", &n.OverloadLimit), number("hook_block", &n.HookBlock),
		number("sheave_height", &n.SheaveHeight), number("slow_speed", &n.SlowSpeed), flag("one_motion", &n.OneMotion),
	}
	for i, name := range axisNames {
		axis := &n.Axis[i]
		list = append(list, number(name+".rated_speed", &axis.RatedSpeed), flag(name+".inverter", &axis.Inverter),
			number(name+".synchronous_speed", &axis.SynchronousSpeed),
			number(name+".ramp_up", &axis.RampUp), number(name+".ramp_down", &axis.RampDown),
			number(name+".brake_set_time", &axis.BrakeSetTime), number(name+".brake_release_time", &axis.BrakeReleaseTime))
	}
	return list
}

// StoreNameplate writes a crane's nameplate into the image.
func (m *Image) StoreNameplate(n Nameplate) {
	for _, f := range n.fields() {
		switch {
		case f.number != nil:
			m.Set(f.point, *f.number)
		case *f.flag:
			m.setRaw(f.point, 1)
		default:
			m.setRaw(f.point, 0)
		}
	}
}

// Nameplate reads the nameplate out of the image.
func (m *Image) Nameplate() Nameplate {
	var n Nameplate
	for _, f := range n.fields() {
		if f.number != nil {
			*f.number = m.Get(f.point)
		} else {
			*f.flag = m.Raw(f.point) != 0
		}
	}
	return n
}
