package modbus

import "bytes"

// An RTU frame is a unit id, a PDU and a CRC of two bytes.
const (
	minRTUFrame = 4
	maxRTUFrame = 1 + maxPDU + 2
)

// rtuFramer finds one unit's requests among everything heard on a line, by length and CRC.
// Whole frames of other units, requests or replies, are stepped over, so that their data is never
// taken for a request, and so are the echoes of its own replies. Anything else is noise, and is
// dropped a byte at a time.
type rtuFramer struct {
	unit  uint8
	heard []byte // since the last frame or silence
	start int    // heard[:start] begins no frame of a known length

	echo echo
	// doubted is the last frame heard, if it may be either an echo or the same write again.
	doubted []byte
}

func (f *rtuFramer) sent(reply []byte) {
	size, _ := f.frameSize(reply)
	f.echo.expect(sent{bytes.Clone(reply), size > 0})
}

func (f *rtuFramer) add(data []byte) {
	if excess := f.start - maxRTUFrame; excess > 0 {
		f.heard, f.start = f.heard[excess:], maxRTUFrame
	}
	f.heard = append(f.heard, data...)
}

// next returns the next request for the unit or for all, or nil. Once the line is silent,
// incomplete frames are no longer waited for.
func (f *rtuFramer) next(silent bool) []byte {
	for f.start < len(f.heard) {
		rest := f.heard[f.start:]
		size, incomplete := f.frameSize(rest)
		reply, echoing := f.echo.find(rest)
		known := f.echo.verdict == echoPresent
		// A driver that turns round can add a zero, after which a frame's CRC is still right.
		padded := reply >= 0 && size == len(f.echo.unheard[reply].frame)+1
		switch {
		case reply >= 0 && (known || padded || size == 0 && (silent || !incomplete)):
			f.echo.verdict = echoPresent
			f.pass(f.echo.take(reply))
		case echoing && known && !silent:
			return nil
		case reply >= 0 && f.echo.verdict == echoUnknown && size == len(f.echo.unheard[reply].frame):
			f.pass(f.echo.take(reply))
			f.doubted = rest[:size]
		case size > 0:
			f.pass(size)
			if f.addressed(rest) {
				f.echo.request()
				return rest[:size]
			}
		case (incomplete || echoing) && !silent:
			return nil
		default:
			f.start, f.echo.noisy = f.start+1, true
		}
	}
	if !silent {
		return nil
	}
	f.echo.silence()
	// An unknown function or a wrong byte count has no length to go by, but deserves an exception.
	frame := f.heard
	f.heard, f.start = nil, 0
	if len(frame) >= minRTUFrame && frame[0] == f.unit && frame[1] < exceptionFlag && crc(frame) == 0 {
		return frame
	}
	return nil
}

// pass steps over a whole frame. Its sender was not waiting for a reply to the one before.
func (f *rtuFramer) pass(size int) { f.heard, f.start, f.doubted = f.heard[f.start+size:], 0, nil }

func (f *rtuFramer) addressed(frame []byte) bool { return frame[0] == f.unit || frame[0] == broadcast }

// frameSize returns the size of the frame that data begins with. If there is none, it reports
// whether more bytes could make one.
func (f *rtuFramer) frameSize(data []byte) (size int, incomplete bool) {
	if len(data) < minRTUFrame {
		return 0, true
	}
	shape := rtuShapes[data[1]]
	if data[1] >= exceptionFlag {
		shape.reply = rtuLength{fixed: 5}
	}
	candidates := []rtuLength{shape.request, shape.reply}
	if f.addressed(data) {
		candidates = candidates[:1]
	}
	for _, length := range candidates {
		size := length.fixed
		if length.countAt > 0 && length.countAt < len(data) {
			size += int(data[length.countAt])
		}
		if size > len(data) {
			incomplete = true
		} else if size > 0 && crc(data[:size]) == 0 {
			return size, false
		}
	}
	return 0, incomplete
}

// rtuLength is the size of a frame: so many bytes, plus the byte count at countAt if it has one.
type rtuLength struct{ fixed, countAt int }

var rtuShapes = [256]struct{ request, reply rtuLength }{
	readCoils:          {rtuLength{8, 0}, rtuLength{5, 2}},
	readDiscreteInputs: {rtuLength{8, 0}, rtuLength{5, 2}},
	readHolding:        {rtuLength{8, 0}, rtuLength{5, 2}},
	readInputs:         {rtuLength{8, 0}, rtuLength{5, 2}},
	writeCoil:          {rtuLength{8, 0}, rtuLength{8, 0}},
	writeRegister:      {rtuLength{8, 0}, rtuLength{8, 0}},
	writeCoils:         {rtuLength{9, 6}, rtuLength{8, 0}},
	writeRegisters:     {rtuLength{9, 6}, rtuLength{8, 0}},
	maskWrite:          {rtuLength{10, 0}, rtuLength{10, 0}},
	readWrite:          {rtuLength{13, 10}, rtuLength{5, 2}},
	encapsulated:       {request: rtuLength{7, 0}},
}
