package modbus

import (
	"bytes"
	"errors"
	"slices"
	"strings"
	"testing"
	"time"
)

func (*script) SetDeadline(time.Time) error { return nil }

// The examples of the application protocol V1.1b3, sections 6.1, 6.4, 6.11 and 6.12.
func TestClientFramesAsTheSpecificationShows(t *testing.T) {
	conn := &script{segments: [][]byte{
		unhex("0001 0000 0006 09 01 03 CD6B05"), unhex("0002 0000"), unhex("0005 09 04 02 000A"),
		unhex("0003 0000 0006 09 0F 0013 000A"), unhex("0004 0000 0006 09 10 0001 0002"),
	}}
	c := NewTCPClient(conn, 9, patience)
	coils, register := make([]uint16, 19), make([]uint16, 1)
	err := errors.Join(c.Read(Coils, 19, coils), c.Read(InputRegisters, 8, register),
		c.Write(Coils, 19, []uint16{1, 0, 1, 1, 0, 0, 1, 1, 1, 0}), c.Write(HoldingRegisters, 1, []uint16{10, 0x102}))
	if err != nil || !slices.Equal(coils, []uint16{1, 0, 1, 1, 0, 0, 1, 1, 1, 1, 0, 1, 0, 1, 1, 0, 1, 0, 1}) || register[0] != 10 {
		t.Errorf("read %v and %v: %v", coils, register, err)
	}
	want := unhex("0001 0000 0006 09 01 0013 0013" + "0002 0000 0006 09 04 0008 0001" +
		"0003 0000 0009 09 0F 0013 000A 02 CD01" + "0004 0000 000B 09 10 0001 0002 04 000A 0102")
	if got := slices.Concat(conn.writes...); !bytes.Equal(got, want) {
		t.Errorf("sent % X", got)
	}
}

func TestClientJudgesTCPReplies(t *testing.T) {
	for name, c := range map[string]struct{ reply, err, note string }{
		"another unit id":    {reply: "0001 0000 0005 FF 03 02 0007", note: "unit 9 as unit 255"},
		"after a stale one":  {reply: "0000 0000 0005 09 03 02 0001" + "0001 0000 0005 09 03 02 0007"},
		"an echo":            {reply: "0001 0000 0006 09 03 0200 0001", err: "came back"},
		"another function":   {reply: "0001 0000 0005 09 04 02 0007", err: "does not fit"},
		"too few values":     {reply: "0001 0000 0003 09 03 02", err: "does not fit"},
		"a gateway's excuse": {reply: "0001 0000 0003 09 83 0B", err: "gateway target"},
		"half a reply":       {reply: "0001 0000 0005 09 03", err: "closed"},
		"another protocol":   {reply: "48 54 54 50 2F 31 2E 31", err: "not Modbus TCP"},
	} {
		client, value, note := NewTCPClient(&script{segments: [][]byte{unhex(c.reply)}}, 9, patience), []uint16{0}, ""
		client.Note = func(text string) { note = text }
		err := client.Read(HoldingRegisters, 0x200, value)
		if (err == nil) != (c.err == "") || err != nil && !strings.Contains(err.Error(), c.err) || (err == nil) != (value[0] == 7) ||
			(note == "") != (c.note == "") || !strings.Contains(note, c.note) {
			t.Errorf("%s: got %v, %v and the note %q", name, value, err, note)
		}
	}
}

func TestClientRefusesWhatNoRequestHolds(t *testing.T) {
	conn := new(script)
	c := NewTCPClient(conn, 1, patience)
	for i, err := range []error{
		c.Read(Coils, 0, nil), c.Read(InputRegisters, 0, make([]uint16, 126)), c.Read(Coils, 65535, make([]uint16, 2)),
		c.Write(HoldingRegisters, -1, []uint16{1}), c.Write(DiscreteInputs, 0, []uint16{1}),
	} {
		if err == nil || len(conn.writes) > 0 {
			t.Errorf("request %d: %v", i, err)
		}
	}
}

// selfAcknowledging returns a write of one register that begins with the eight bytes of its own reply.
func selfAcknowledging() (address int, value uint16) {
	for ; ; address++ {
		if reply := appendCRC([]byte{0x11, writeRegisters, byte(address >> 8), byte(address), 0, 1}); reply[6] == 2 {
			return address, uint16(reply[7]) << 8
		}
	}
}

func TestClientTellsAServerFromAnEcho(t *testing.T) {
	address, value := selfAcknowledging()
	onEveryLine(t, func(t *testing.T, near, far *adapter) {
		c, got := NewRTUClient(near, 19200, 0x11, time.Second), make([]uint16, 1)
		// 24 coils at 0x0300 and up: the request has the form of a reply.
		for _, err := range []error{c.Write(HoldingRegisters, address, []uint16{value}), c.Read(Coils, 0x0300, make([]uint16, 24))} {
			if !errors.Is(err, errTimedOut) || near.glitch == nil && strings.Contains(err.Error(), "echo") != near.echoes {
				t.Errorf("with no server: %v", err)
			}
		}
		far.take(1000)
		serveOn(t, far, false)
		for range 3 {
			if err := errors.Join(c.Write(HoldingRegisters, address, []uint16{value}), c.Read(HoldingRegisters, address, got)); err != nil || got[0] != value {
				t.Errorf("read %v back: %v", got, err)
			}
		}
		if err := c.Read(Coils, 0xFF00, got); !errors.Is(err, IllegalAddress) {
			t.Errorf("past the end: %v", err)
		}
	})
}

func TestClientSkipsWhatIsNotItsReply(t *testing.T) {
	damaged := frame("11 03 02 0003")
	damaged[4]++
	line := &script{segments: [][]byte{unhex("00 FF 11"), frame("05 03 02 0001"), frame("11 04 02 0002"), damaged, frame("11 03 02 0007")}}
	got := []uint16{0}
	if err := NewRTUClient(line, 19200, 0x11, patience).Read(HoldingRegisters, 0, got); err != nil || got[0] != 7 {
		t.Errorf("got %v, %v", got, err)
	}
}
