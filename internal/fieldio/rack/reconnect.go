package rack

import (
	"context"
	"errors"
	"time"
)

// Connection is a line to a server, which can be opened again after it was closed.
type Connection interface {
	Dial(context.Context) error
	Close() error
}

// Fatal marks an error that reconnecting cannot cure.
type Fatal struct{ Err error }

func (f Fatal) Error() string { return f.Err.Error() }
func (f Fatal) Unwrap() error { return f.Err }

// KeepConnected holds one conversation after another until ctx ends, or one ends with nil or a fatal
// error. After any other error it starts on a new connection, which leaves a late reply behind on
// the old one. It reports each failure to lost.
func KeepConnected(ctx context.Context, c Connection, timeout time.Duration, converse func() error, lost func(error)) error {
	var wait Backoff
	for {
		err := c.Dial(ctx)
		if err == nil {
			began := time.Now()
			err = converse()
			_ = c.Close()
			if time.Since(began) > timeout+maxBackoff {
				wait = 0
			}
		}
		if _, isFatal := errors.AsType[Fatal](err); isFatal || err == nil {
			return err
		}
		if ctx.Err() == nil {
			lost(err)
		}
		if !wait.Sleep(ctx) {
			return nil
		}
	}
}

// Backoff is the last wait between attempts. It doubles from minBackoff to maxBackoff.
type Backoff time.Duration

const (
	minBackoff = 50 * time.Millisecond
	maxBackoff = time.Second
)

// Sleep reports false if ctx ended first.
func (b *Backoff) Sleep(ctx context.Context) bool {
	*b = Backoff(min(max(2*time.Duration(*b), minBackoff), maxBackoff))
	return Await(ctx, time.After(time.Duration(*b)))
}

// Await reports false if ctx ended before the clock struck.
func Await(ctx context.Context, clock <-chan time.Time) bool {
	select {
	case <-clock:
	case <-ctx.Done():
	}
	return ctx.Err() == nil
}
