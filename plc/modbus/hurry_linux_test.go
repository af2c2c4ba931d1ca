package modbus

import (
	"bytes"
	"errors"
	"io"
	"net"
	"os"
	"runtime"
	"sync/atomic"
	"testing"
	"time"

	"cranetwin/internal/testing/testenv"
)

// offPoller returns a server's end that blocks on its own thread, and the client's end.
func offPoller(t *testing.T) (*hurriedConn, net.Conn) {
	t.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = listener.Close() }()
	client := dial(t, listener.Addr().String())
	conn, err := listener.Accept()
	if err != nil {
		t.Fatal(err)
	}
	h := &hurriedConn{Conn: conn, taken: new(atomic.Bool)}
	t.Cleanup(func() { _ = h.Close() })
	if h.leavePoller(); h.file == nil || !h.taken.Load() {
		t.Fatal("the connection stayed in the poller")
	}
	return h, client
}

func TestAHurriedConnectionKeepsItsDeadlines(t *testing.T) {
	for name, wait := range map[string]func(*hurriedConn) (int, error){
		"read":  func(h *hurriedConn) (int, error) { return h.Read(make([]byte, 1)) },
		"write": func(h *hurriedConn) (int, error) { return h.Write(make([]byte, 64<<20)) },
	} {
		h, _ := offPoller(t)
		soon := time.Now().Add(50 * time.Millisecond)
		_, _ = h.SetReadDeadline(soon), h.SetWriteDeadline(soon)
		if _, err := wait(h); !errors.Is(err, os.ErrDeadlineExceeded) || h.taken.Load() {
			t.Errorf("%s: %v, and taken is %v", name, err, h.taken.Load())
		}
	}
}

func TestAHurriedConnectionLosesNothingOnTheWayBack(t *testing.T) {
	h, client := offPoller(t)
	sent := bytes.Repeat([]byte("0123456"), 2<<20) // more than the sockets hold
	go func() {
		_, _ = h.Write(sent)
		_ = h.Close()
	}()
	testenv.Eventually(t, "the write wait", func() bool { return !h.taken.Load() })
	if got, err := io.ReadAll(client); err != nil || !bytes.Equal(got, sent) {
		t.Errorf("%d of %d bytes, %v", len(got), len(sent), err)
	}
}

func TestClosingAHurriedConnection(t *testing.T) {
	h, client := offPoller(t)
	go func() { _ = h.Close() }()
	if _, err := h.Read(make([]byte, 1)); !errors.Is(err, net.ErrClosed) || h.taken.Load() {
		t.Errorf("%v, and taken is %v", err, h.taken.Load())
	}
	wantClosed(t, client)
}

func TestAClientHurriesPausesAndGoesOn(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(2))
	server, _ := newServer()
	conn := dial(t, serveTCP(t, server))
	for range 3 {
		for !server.hurried.Load() { // the connection's deadline ends this
			poll(t, conn)
		}
		poll(t, conn)
		testenv.Eventually(t, "the socket handed back", func() bool { return !server.hurried.Load() })
	}
}
