package modbus

import (
	"cranetwin/internal/fieldio/rack"
	"cranetwin/internal/fieldio/wiring"
	"cranetwin/plc/modbus"
)

// handle passes a client's request to the rack.
func (l *Link) handle(req *modbus.Request) error {
	e := rack.Exchange{Outputs: overlap(req.Write, l.addresses.blocks[req.Write.Table]), Single: req.Write.Count == 1}
	if err := l.permit(req, e.Outputs); err != nil {
		return err
	}
	if req.Write.Count > 0 {
		e.Written = l.addresses.within(req.Write)
		e.Store = func(image *wiring.Image) { l.addresses.store(image, req.Write, req.Values, req.Keep) }
	}
	if req.Read.Count > 0 {
		e.Read = l.addresses.within(req.Read)
		e.Load = func(image *wiring.Image) { l.addresses.load(image, req.Read, req.Result) }
	}
	return l.rack.Exchange(&e)
}

// permit refuses a request as a whole, so that a refused write changes nothing. The specification
// gives exception 01 to a server that is in the wrong state for a request.
func (l *Link) permit(req *modbus.Request, toOutputs bool) error {
	for _, span := range [...]modbus.Span{req.Write, req.Read} {
		if span.End() > tableSize {
			l.rack.Log.Printf("refused %s access to %v: the table ends at %d; addresses count from 0, so 40001 is 0 (see \"cranetwin map\")", req.Client, span, tableSize-1)
			return modbus.IllegalAddress
		}
	}
	switch step := l.addresses.step; {
	case toOutputs && l.config.Connect != "":
		l.rack.Log.Printf("refused a write by %s to %v: the outputs come from the PLC at %s; write them there, or start without --connect", req.Client, req.Write, l.config.Connect)
	case toOutputs && !l.config.External():
		l.rack.Log.Printf("refused a write by %s to %v: under --control %s the outputs are not a client's to write; start with --control modbus, or work the pendant through the hmi points of \"cranetwin map\"", req.Client, req.Write, l.config.Control)
	case !l.config.Lockstep && overlap(req.Write, step) && req.Values[step.Address-req.Write.Address]&^req.Keep != 0:
		l.rack.Log.Printf("refused a write by %s to step: the twin runs in real time; start it with --lockstep", req.Client)
	default:
		return nil
	}
	return modbus.IllegalFunction
}
