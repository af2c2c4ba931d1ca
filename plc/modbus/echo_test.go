package modbus

import (
	"bytes"
	"context"
	"fmt"
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"
)

// adapter is one end of a simulated serial line.
type adapter struct {
	// An echo comes after the delay, in pieces of the given size, with the glitch before and after it.
	echoes bool
	delay  time.Duration
	piece  int
	glitch []byte

	far     *adapter
	timeout time.Duration
	in      chan []byte
	pieces  sync.WaitGroup
}

func cable(t *testing.T, a, b *adapter) {
	a.far, b.far, a.in, b.in = b, a, make(chan []byte, 4096), make(chan []byte, 4096)
	t.Cleanup(a.pieces.Wait)
	t.Cleanup(b.pieces.Wait)
}

func (a *adapter) SetReadTimeout(d time.Duration) error { a.timeout = d; return nil }

func (a *adapter) Read(p []byte) (int, error) {
	select {
	case data := <-a.in:
		return copy(p, data), nil
	case <-time.After(a.timeout):
		return 0, nil
	}
}

func (a *adapter) Write(p []byte) (int, error) {
	time.Sleep(2 * time.Millisecond)
	if a.echoes {
		echo := slices.Concat(a.glitch, p, a.glitch)
		a.pieces.Go(func() {
			time.Sleep(a.delay)
			for piece := range slices.Chunk(echo, a.piece) {
				a.in <- piece
			}
		})
	}
	data := bytes.Clone(p)
	// On one pair of wires, an answer cannot overtake the echo.
	a.pieces.Go(func() {
		time.Sleep(a.delay + time.Microsecond)
		a.far.in <- data
	})
	return len(p), nil
}

// take returns what comes, up to a size or a second of silence.
func (a *adapter) take(size int) (heard []byte) {
	a.timeout = time.Second
	for in := make([]byte, maxRTUFrame); len(heard) < size; {
		n, _ := a.Read(in)
		if n == 0 {
			break
		}
		heard = append(heard, in[:n]...)
	}
	return heard
}

// serveOn serves unit 17, and counts the writes that it carries out.
func serveOn(t *testing.T, line *adapter, echo bool) (writes *atomic.Int32) {
	server, memory := newServer()
	writes = new(atomic.Int32)
	server.Echo, server.Handler = echo, func(req *Request) error {
		writes.Add(int32(min(req.Write.Count, 1)))
		return memory.handle(req)
	}
	ctx, cancel := context.WithCancel(t.Context())
	var serving sync.WaitGroup
	serving.Go(func() { _ = server.ServeRTU(ctx, line, "line", 0x11) })
	t.Cleanup(func() { cancel(); serving.Wait() })
	return writes
}

// onEveryLine runs a test in simulated time, on a line with no echo and with echoes of every manner.
func onEveryLine(t *testing.T, test func(t *testing.T, near, far *adapter)) {
	for name, near := range map[string]*adapter{
		"no echo":      {},
		"at once":      {echoes: true, piece: 256},
		"byte by byte": {echoes: true, piece: 1},
		"through USB":  {echoes: true, piece: 5, delay: 16 * time.Millisecond},
		"glitches":     {echoes: true, piece: 256, glitch: []byte{0}},
	} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				far := new(adapter)
				cable(t, near, far)
				test(t, near, far)
			})
		})
	}
}

func TestEachWriteIsCarriedOutOnceWhateverTheLine(t *testing.T) {
	coil, register, mask := frame("11 05 0000 FF00"), frame("11 06 0001 0009"), frame("11 16 0004 00F2 0025")
	block := [2][]byte{frame("11 10 0001 0001 02 0005"), frame("11 10 0001 0001")}
	for name, cycle := range map[string][][2][]byte{
		"one coil":         {{coil, coil}},
		"one register":     {{register, register}},
		"a mask":           {{mask, mask}},
		"two in turn":      {{coil, coil}, {register, register}},
		"a block, a point": {block, {coil, coil}, {coil, coil}},
	} {
		for _, pause := range []time.Duration{0, 20 * time.Millisecond, 49 * time.Millisecond, 70 * time.Millisecond, 300 * time.Millisecond} {
			t.Run(fmt.Sprint(name, " every ", pause), func(t *testing.T) {
				onEveryLine(t, func(t *testing.T, near, far *adapter) {
					writes := serveOn(t, near, false)
					for i, exchange := range slices.Repeat(cycle, 5) {
						_, _ = far.Write(exchange[0])
						got := far.take(len(exchange[1]))
						if near.echoes && len(got) > len(exchange[1]) {
							got = got[1:] // the byte that tested the line
						}
						if !bytes.Equal(got, exchange[1]) {
							t.Fatalf("reply %d is % X", i, got)
						}
						time.Sleep(pause)
					}
					if rest := far.take(100); len(rest) > 1 || int(writes.Load()) != 5*len(cycle) {
						t.Errorf("%d writes for %d requests, and then % X", writes.Load(), 5*len(cycle), rest)
					}
				})
			})
		}
	}
}

func TestABurstOfWritesDoesNotGoRound(t *testing.T) {
	onEveryLine(t, func(t *testing.T, near, far *adapter) {
		writes := serveOn(t, near, false)
		for i := range 100 {
			far.far.in <- frame(fmt.Sprintf("11 06 %04X 0001", i))
		}
		if far.take(10000); writes.Load() != 100 {
			t.Errorf("%d writes", writes.Load())
		}
	})
}

func TestAnyOtherReplySettlesTheLineWithoutATest(t *testing.T) {
	write := frame("11 05 0000 FF00")
	for request, reply := range map[string]string{"11 03 0001 0001": "11 03 02 0000", "11 03 FFFF 0002": "11 83 02", "11 0F 0000 0001 01 01": "11 0F 0000 0001"} {
		onEveryLine(t, func(t *testing.T, near, far *adapter) {
			serveOn(t, near, false)
			_, _ = far.Write(frame(request))
			got, want := far.take(len(frame(reply))), slices.Concat(frame(reply), write, write)
			for range 2 {
				_, _ = far.Write(write)
				got = append(got, far.take(1)...) // in one piece
			}
			if got = append(got, far.take(1)...); !bytes.Equal(got, want) {
				t.Errorf("got % X, want % X", got, want)
			}
		})
	}
}

func TestAVeryLateEchoIsKnownFromAReadOrFromBeingTold(t *testing.T) {
	for _, told := range []bool{false, true} {
		synctest.Test(t, func(t *testing.T) {
			near, far := &adapter{echoes: true, piece: 256, delay: 255 * time.Millisecond}, new(adapter)
			cable(t, near, far)
			writes := serveOn(t, near, told)
			if !told {
				_, _ = far.Write(frame("11 03 0001 0001"))
				far.take(7)
			}
			_, _ = far.Write(frame("11 05 0000 FF00"))
			if got := far.take(100); len(got) != 8 || writes.Load() != 1 {
				t.Errorf("told %v: %d writes, and % X", told, writes.Load(), got)
			}
		})
	}
}
