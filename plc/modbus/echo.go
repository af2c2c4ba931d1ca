package modbus

import (
	"bytes"
	"slices"
)

// echo is what a server has learnt of its line. Many two-wire RS-485 adapters hear what they send,
// and the reply to functions 5, 6 and 22 is the request itself: answered, its echo would go round for ever.
type echo struct {
	verdict echoVerdict
	unheard []sent // oldest first
	noisy   bool   // since the last reply
}

type echoVerdict uint8

const (
	echoUnknown echoVerdict = iota
	echoAbsent
	echoPresent // for good: an echo lost in a collision proves nothing
)

type sent struct {
	frame       []byte
	likeRequest bool
}

const (
	maxUnheard = 1024 // more than the shortest requests that fit a port's buffer
	fewUnheard = 8    // enough to notice that echoAbsent was wrong
)

func (e *echo) expect(reply sent) {
	limit := maxUnheard
	if e.verdict == echoAbsent {
		limit = fewUnheard
	}
	e.unheard, e.noisy = append(e.unheard[max(len(e.unheard)+1-limit, 0):], reply), false
}

// find returns which unheard reply data begins with, or -1 and whether more bytes could make one.
func (e *echo) find(data []byte) (index int, incomplete bool) {
	for i, reply := range e.unheard {
		if bytes.HasPrefix(data, reply.frame) {
			return i, false
		}
		incomplete = incomplete || bytes.HasPrefix(reply.frame, data)
	}
	return -1, incomplete
}

// take forgets a reply and those before it, and returns its size.
func (e *echo) take(index int) int {
	size := len(e.unheard[index].frame)
	e.unheard = e.unheard[index+1:]
	return size
}

// request notes that one came where the last reply's echo would have. That is evidence only if
// the echo, should it come after all, cannot pass for a request.
func (e *echo) request() {
	if last := len(e.unheard) - 1; e.verdict == echoUnknown && last >= 0 && !e.unheard[last].likeRequest && !e.noisy {
		e.verdict = echoAbsent
	}
}

// silence ends the doubt about a copy of a reply: from here on it is a request.
func (e *echo) silence() {
	if e.verdict == echoUnknown {
		e.unheard = slices.DeleteFunc(e.unheard, func(reply sent) bool { return reply.likeRequest })
	}
}
