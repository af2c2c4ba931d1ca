package modbus

import (
	"bytes"
	"context"
	"fmt"
	"slices"
	"testing"
)

// silence is a read that times out.
var silence = []byte{}

func frame(text string) []byte { return appendCRC(unhex(text)) }

// repliesOverRTU plays the segments to unit 17, and then lets the line fall silent.
func repliesOverRTU(segments ...[]byte) [][]byte {
	server, _ := newServer()
	line := &script{segments: append(slices.Clone(segments), silence)}
	_ = server.ServeRTU(context.Background(), line, "line", 0x11)
	return line.writes
}

func TestCRCCheckValue(t *testing.T) {
	if got := crc([]byte("123456789")); got != 0x4B37 {
		t.Errorf("got %04X", got)
	}
}

func TestRTUFraming(t *testing.T) {
	read, zero := frame("11 03 0001 0001"), frame("11 03 02 0000")
	write := frame("11 06 0001 0009")
	damaged := bytes.Clone(write)
	damaged[4]++
	cases := map[string]struct{ heard, want [][]byte }{
		"a request":                 {[][]byte{read}, [][]byte{zero}},
		"byte by byte":              {slices.Collect(slices.Chunk(frame("11 10 0001 0001 02 0005"), 1)), [][]byte{frame("11 10 0001 0001")}},
		"two at once":               {[][]byte{slices.Concat(write, read)}, [][]byte{write, frame("11 03 02 0009")}},
		"noise first":               {[][]byte{unhex("00 FF 11 03 55"), read}, [][]byte{zero}},
		"noise like a long request": {[][]byte{unhex("11 10 0000 0010 F0"), read}, [][]byte{zero}},
		"noise after":               {[][]byte{slices.Concat(read, unhex("00"))}, [][]byte{zero}},
		"a bad CRC":                 {[][]byte{damaged, silence, read}, [][]byte{zero}},
		"half a frame":              {[][]byte{write[:5], silence, read}, [][]byte{zero}},
		"another unit":              {[][]byte{frame("05 06 0001 0009"), frame("05 06 0001 0009"), frame("05 41"), silence, frame("05 C1 01"), read}, [][]byte{zero}},
		"our request as its data":   {[][]byte{frame(fmt.Sprintf("05 03 08 %X", write)), frame(fmt.Sprintf("05 10 0000 0004 08 %X", write)), read}, [][]byte{zero}},
		"a broadcast":               {[][]byte{frame("00 06 0001 0009"), read}, [][]byte{frame("11 03 02 0009")}},
		"an unknown function":       {[][]byte{frame("11 41 0102 0304")}, [][]byte{frame("11 C1 01")}},
		"a wrong byte count":        {[][]byte{frame("11 10 0000 0002 04 0001")}, [][]byte{frame("11 90 03")}},
		"functions 22, 23 and 43": {
			[][]byte{frame("11 16 0004 00F2 0025"), frame("11 17 0004 0001 0005 0001 02 0001"), frame("11 2B 0E 04 01")},
			[][]byte{frame("11 16 0004 00F2 0025"), frame("11 17 02 0005"), frame("11 2B 0E 04 81 00 00 01 010150")},
		},
	}
	for name, c := range cases {
		if got := repliesOverRTU(c.heard...); !slices.EqualFunc(got, c.want, bytes.Equal) {
			t.Errorf("%s: got %X, want %X", name, got, c.want)
		}
	}
}

func TestARequestIsFoundWithoutWaitingForSilence(t *testing.T) {
	f := rtuFramer{unit: 0x11}
	request := frame("11 03 0001 0001")
	f.add(slices.Concat(frame("05 03 0000 0002"), frame("05 03 04 0001 0002"), request))
	if got := f.next(false); !bytes.Equal(got, request) {
		t.Errorf("got % X", got)
	}
}

func TestEndlessNoiseTakesBoundedMemory(t *testing.T) {
	f := rtuFramer{unit: 0x11}
	for range 1000 {
		f.add(bytes.Repeat([]byte{0x55}, 100))
		f.next(false)
	}
	if len(f.heard) > 3*maxRTUFrame {
		t.Errorf("%d bytes held", len(f.heard))
	}
}

func FuzzRTU(f *testing.F) {
	for _, seed := range []string{"11 03 0000 007D", "11 0F 0013 000A 02 CD01", "11 17 0003 0003 0004 0002 04 00FF 1234", "11 2B 0E 01 00", "05 03 02 0001", "11 41"} {
		f.Add(frame(seed), unhex(seed), uint8(3))
	}
	f.Fuzz(func(t *testing.T, noise, body []byte, chunk uint8) {
		// The body gets a right CRC, which mutation alone would seldom find.
		heard := slices.Collect(slices.Chunk(slices.Concat(noise, appendCRC(bytes.Clone(body))), int(chunk)+1))
		replies := repliesOverRTU(append(heard, silence, frame("11 04 0000 0001"))...)
		for _, reply := range replies {
			if len(reply) == 1 {
				t.Skip("the line is tested for an echo, which takes more time than a script has")
			}
			if len(reply) < 5 || len(reply) > maxRTUFrame || reply[0] != 0x11 || crc(reply) != 0 {
				t.Fatalf("malformed reply % X", reply)
			}
		}
		if len(replies) == 0 || !bytes.Equal(replies[len(replies)-1], frame("11 04 02 0000")) {
			t.Fatalf("the request after a silence was not answered: %X", replies)
		}
	})
}
