package rack

import (
	"fmt"
	"io"
	"sync"
	"time"
)

const (
	logBurst  = 5 // lines of one kind in a logWindow
	logWindow = time.Minute
	logQueue  = 64
)

// Log writes lines without ever making its caller wait, since the caller may be the physics and
// the reader a full pipe. A PLC repeats a mistake on every poll, so each kind of line is rationed.
type Log struct {
	lines chan string
	done  chan struct{}

	mu     sync.Mutex
	closed bool
	kinds  map[string]ration // by format
}

type ration struct {
	since time.Time
	used  int
}

// NewLog starts a log. A nil writer discards it.
func NewLog(w io.Writer) *Log {
	g := &Log{lines: make(chan string, logQueue), done: make(chan struct{}), kinds: map[string]ration{}}
	if w == nil {
		w = io.Discard
	}
	go func() {
		defer close(g.done)
		for line := range g.lines {
			fmt.Fprintln(w, line)
		}
	}()
	return g
}

// Printf adds a line. It is safe in a loop's hooks.
func (g *Log) Printf(format string, args ...any) {
	g.mu.Lock()
	defer g.mu.Unlock()
	r := g.kinds[format]
	if time.Since(r.since) > logWindow {
		r = ration{since: time.Now()}
	}
	r.used++
	g.kinds[format] = r
	if g.closed || r.used > logBurst {
		return
	}
	line := fmt.Sprintf(format, args...)
	if r.used == logBurst {
		line += " (more like this are left out for up to a minute)"
	}
	select {
	case g.lines <- line:
	default:
	}
}

// Close waits a moment for the last lines to be written.
func (g *Log) Close() {
	g.mu.Lock()
	if !g.closed {
		g.closed = true
		close(g.lines)
	}
	g.mu.Unlock()
	select {
	case <-g.done:
	case <-time.After(time.Second):
	}
}
