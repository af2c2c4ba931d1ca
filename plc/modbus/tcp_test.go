package modbus

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"net/netip"
	"os"
	"runtime"
	"testing"
	"testing/synctest"
	"time"

	"cranetwin/internal/testing/testenv"
)

const patience = 20 * time.Second

func serveTCP(t *testing.T, s *Server) string {
	t.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	done := make(chan struct{})
	go func() {
		s.ServeTCP(t.Context(), listener)
		close(done)
	}()
	t.Cleanup(func() { <-done })
	return listener.Addr().String()
}

func dial(t *testing.T, address string) net.Conn {
	t.Helper()
	conn, err := net.Dial("tcp", address)
	if err != nil {
		t.Fatal(err)
	}
	_ = conn.SetDeadline(time.Now().Add(patience))
	t.Cleanup(func() { _ = conn.Close() })
	return conn
}

func exchange(t *testing.T, conn net.Conn, request, reply string) {
	t.Helper()
	if _, err := conn.Write(unhex(request)); err != nil {
		t.Fatal(err)
	}
	got := make([]byte, len(unhex(reply)))
	if _, err := io.ReadFull(conn, got); err != nil || !bytes.Equal(got, unhex(reply)) {
		t.Fatalf("%s: got % X, %v; want %s", request, got, err, reply)
	}
}

func poll(t *testing.T, conn net.Conn) {
	t.Helper()
	exchange(t, conn, "0001 0000 0006 01 03 0000 0001", "0001 0000 0005 01 03 02 0000")
}

func wantClosed(t *testing.T, conn net.Conn) {
	t.Helper()
	if n, err := conn.Read(make([]byte, 1)); n > 0 || errors.Is(err, os.ErrDeadlineExceeded) {
		t.Fatalf("the connection is still open: read %d bytes, %v", n, err)
	}
}

func TestEveryUnitIDIsEchoed(t *testing.T) {
	server, _ := newServer()
	conn := dial(t, serveTCP(t, server))
	for _, unit := range []int{0, 1, 247, 255} {
		exchange(t, conn, fmt.Sprintf("BEEF 0000 0006 %02X 03 0000 0001", unit), fmt.Sprintf("BEEF 0000 0005 %02X 03 02 0000", unit))
	}
}

func TestExceptionsKeepTheConnectionAndAreListed(t *testing.T) {
	server, _ := newServer()
	conn := dial(t, serveTCP(t, server))
	exchange(t, conn, "0001 0000 0002 01 41", "0001 0000 0003 01 C1 01")
	exchange(t, conn, fmt.Sprintf("0002 0000 00FF 01 10 0000 007C F8 %0496d", 0), "0002 0000 0003 01 90 03")
	exchange(t, conn, "0003 0007 0006 01 03 0000 0001", "") // another protocol id
	poll(t, conn)
	got := server.Clients()
	if len(got) != 1 || got[0].Address != conn.LocalAddr().String() || got[0].Requests != 3 || got[0].Exception != IllegalValue || got[0].Function != 16 {
		t.Errorf("clients: %+v", got)
	}
}

func TestPollRate(t *testing.T) {
	c := &client{requests: 100, windowStart: time.Now().Add(-100 * time.Second), windowCount: 4999}
	c.served()
	if rate := c.status().Rate; rate < 40 || rate > 50 {
		t.Errorf("5000 requests in 100 s gave a rate of %v", rate)
	}
	c.heard = c.heard.Add(-10 * time.Second)
	if rate := c.status().Rate; rate > 0.1 {
		t.Errorf("after 10 s of silence the rate is %v", rate)
	}
}

// script is a connection that delivers given segments and keeps each write apart.
type script struct {
	net.Conn
	segments, writes [][]byte
}

func (s *script) Read(p []byte) (int, error) {
	if len(s.segments) == 0 {
		return 0, io.EOF
	}
	n := copy(p, s.segments[0])
	if s.segments[0] = s.segments[0][n:]; len(s.segments[0]) == 0 {
		s.segments = s.segments[1:]
	}
	return n, nil
}

func (s *script) Write(p []byte) (int, error) {
	s.writes = append(s.writes, bytes.Clone(p))
	return len(p), nil
}

func (*script) SetReadDeadline(time.Time) error    { return nil }
func (*script) SetWriteDeadline(time.Time) error   { return nil }
func (*script) SetReadTimeout(time.Duration) error { return nil }

func repliesOverTCP(segments ...[]byte) [][]byte {
	server, _ := newServer()
	conn := &script{segments: segments}
	_ = server.converse(conn, new(client))
	return conn.writes
}

func TestRequestsJoinedOrSplitAnywhere(t *testing.T) {
	stream := unhex("0001 0000 0006 01 06 0002 0007" + "0002 0000 0002 01 41" + "0003 0000 0006 01 03 0002 0001")
	want := "[000100000006010600020007 00020000000301C101 0003000000050103020007]"
	for i := range stream {
		for j := i; j <= len(stream); j++ {
			if got := fmt.Sprintf("%X", repliesOverTCP(stream[:i], stream[i:j], stream[j:])); got != want {
				t.Fatalf("split at %d and %d: %s", i, j, got)
			}
		}
	}
}

func TestAnotherProtocolIsDropped(t *testing.T) {
	server, _ := newServer()
	conn := dial(t, serveTCP(t, server))
	exchange(t, conn, fmt.Sprintf("%X", "GET / HTTP/1.1\r\n\r\n"), "")
	wantClosed(t, conn)
}

func TestSilentSocketsGiveWayAndActiveOnesStay(t *testing.T) {
	server, _ := newServer()
	server.MaxClients = 4
	address := serveTCP(t, server)
	active := dial(t, address)
	poll(t, active)
	first := dial(t, address)
	for range 20 {
		dial(t, address)
		poll(t, active)
	}
	poll(t, dial(t, address))
	poll(t, active)
	wantClosed(t, first)
	if n := len(server.Clients()); n != 4 {
		t.Errorf("%d clients", n)
	}
}

func TestAFullServerDropsTheLeastAliveFirstAndNoActiveClient(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		heard := func(requests uint64, ago time.Duration) *client {
			return &client{conn: io.NopCloser(nil), requests: requests, heard: time.Now().Add(-ago)}
		}
		dead, mute, askedOnce, slowPoller := heard(500, time.Hour), heard(0, 0), heard(1, time.Second), heard(500, 5*time.Second)
		server := &Server{MaxClients: 5, clients: []*client{heard(500, 100*time.Millisecond), slowPoller, askedOnce, mute, dead}}
		for i, want := range []*client{dead, mute, askedOnce, slowPoller} {
			if evicted, ok := server.admit(heard(2, 0)); !ok || evicted != want {
				t.Errorf("newcomer %d took the wrong place", i)
			}
		}
		if _, ok := server.admit(heard(0, 0)); ok {
			t.Error("an active client lost its place")
		}
	})
}

func TestFrameTimeAppliesOnlyWithinAFrame(t *testing.T) {
	server, _ := newServer()
	server.FrameTime = 300 * time.Millisecond
	address := serveTCP(t, server)
	idle, slow := dial(t, address), dial(t, address)
	poll(t, idle)
	exchange(t, slow, "0001 0000 0006 01", "")
	wantClosed(t, slow)
	poll(t, idle)
}

func TestAClientThatNeverReadsHoldsUpNobody(t *testing.T) {
	server, _ := newServer()
	server.FrameTime = 300 * time.Millisecond
	address := serveTCP(t, server)
	deaf, other := dial(t, address), dial(t, address)
	burst := bytes.Repeat(unhex("0001 0000 0006 01 03 0000 007D"), 1000)
	var err error
	for err == nil {
		poll(t, other)
		_, err = deaf.Write(burst)
	}
	if errors.Is(err, os.ErrDeadlineExceeded) {
		t.Error("the client was never dropped")
	}
	poll(t, other)
}

func TestAllow(t *testing.T) {
	for _, allowed := range []bool{true, false} {
		server, _ := newServer()
		server.Allow = func(a netip.Addr) bool { return allowed && a == netip.MustParseAddr("127.0.0.1") }
		if conn := dial(t, serveTCP(t, server)); allowed {
			poll(t, conn)
		} else {
			wantClosed(t, conn)
		}
	}
}

func TestAThousandReconnectionsLeakNothing(t *testing.T) {
	server, _ := newServer()
	address := serveTCP(t, server)
	poll(t, dial(t, address))
	before := runtime.NumGoroutine()
	for i := range 1000 {
		conn := dial(t, address)
		poll(t, conn)
		if i%2 == 0 {
			exchange(t, conn, "0001 00", "") // leave in mid-frame
		}
		_ = conn.Close()
		if i%32 == 0 {
			testenv.Eventually(t, "the clients leave", func() bool { return len(server.Clients()) == 1 })
		}
	}
	testenv.Eventually(t, "the goroutines end", func() bool { return runtime.NumGoroutine() <= before && len(server.Clients()) == 1 })
}

func TestStoppingClosesConnections(t *testing.T) {
	server, _ := newServer()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	go server.ServeTCP(ctx, listener)
	conn := dial(t, listener.Addr().String())
	poll(t, conn)
	cancel()
	wantClosed(t, conn)
}

func FuzzTCP(f *testing.F) {
	for _, seed := range []string{
		"0001 0000 0006 01 03 0000 007D", "0001 0000 0009 FF 0F 0013 000A 02 CD01 0002 0000 0006 00 01 0013 000A",
		"0001 0000 000F 01 17 0003 0003 0004 0002 04 00FF 1234", "0001 0000 0008 01 16 0004 00F2 0025",
		"0001 0000 0005 01 2B 0E 01 00", "0001 0000 0000", "0001 0001 0002 01 03", "0001 0000 FFFF 01",
	} {
		f.Add(unhex(seed), uint16(5))
	}
	f.Fuzz(func(t *testing.T, stream []byte, cut uint16) {
		whole := repliesOverTCP(stream)
		for _, reply := range whole {
			if size, err := tcpFrameSize(reply); err != nil || size != len(reply) || size < tcpHeader+2 || size > tcpHeader+maxPDU {
				t.Fatalf("malformed reply % X", reply)
			}
		}
		at := int(cut) % (len(stream) + 1)
		if split := repliesOverTCP(stream[:at], stream[at:]); fmt.Sprint(split) != fmt.Sprint(whole) {
			t.Fatalf("split at %d: %X, whole: %X", at, split, whole)
		}
	})
}
