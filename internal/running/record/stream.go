package record

import (
	"cmp"
	"fmt"
	"io"
	"time"

	"cranetwin/internal/base/atomicfile"
	"cranetwin/scenarios"
)

const flushEvery = 100 * time.Millisecond

// stream appends to a file from a goroutine of its own, so that a slow disk cannot stall the physics.
type stream struct {
	stop chan struct{}
	done chan error
}

// Create records a run to a file as it goes. The run must be as New asks.
// If the file cannot be written later on, failed is told once, from another goroutine,
// and Close returns the same error; failed may be nil.
func Create(path string, run *scenarios.Run, failed func(error)) (*Recorder, error) {
	r := New(run)
	// The header goes in whole or not at all, so a file of this name always opens.
	file, err := atomicfile.Begin(path, r.drain())
	if err != nil {
		r.run = nil
		return nil, err
	}
	s := &stream{make(chan struct{}), make(chan error, 1)}
	go func() { s.done <- s.copy(file, r.drain, failed) }()
	r.file = s
	return r, nil
}

func (s *stream) copy(file io.WriteCloser, drain func() []byte, failed func(error)) (err error) {
	ticker := time.NewTicker(flushEvery)
	defer ticker.Stop()
	for stopping := false; !stopping; {
		select {
		case <-ticker.C:
		case <-s.stop:
			stopping = true
		}
		// After a failure the rest is dropped: entries beyond a gap would replay as another run.
		if data := drain(); len(data) > 0 && err == nil {
			if _, err = file.Write(data); err != nil {
				err = fmt.Errorf("the recording stopped, but what it holds so far can be replayed: %w", err)
				if failed != nil {
					failed(err)
				}
			}
		}
	}
	return cmp.Or(err, file.Close())
}

func (s *stream) close() error {
	close(s.stop)
	return <-s.done
}
