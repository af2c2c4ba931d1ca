package main

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"os/signal"
	"sync/atomic"
	"syscall"
	"time"

	"cranetwin/internal/base/atomicfile"
)

// grace is how long a command has to return after an interrupt. It may be deep in a heavy PLC
// program, or waiting on a pipe, and what it would still write is to be discarded anyway.
const grace = 400 * time.Millisecond

// The same numbers on every system, though not every one has their names.
const (
	hangUp     = syscall.Signal(1)
	brokenPipe = syscall.Signal(13)
)

var endsInOrder atomic.Bool

// endInOrder lifts the limit of grace, once a command has something to finish after an interrupt:
// a recording to close, or outputs to switch off.
func endInOrder() { endsInOrder.Store(true) }

// watchSignals returns a context that ends with Ctrl-C, a request to terminate, or the loss of the terminal.
func watchSignals() context.Context {
	signal.Ignore(brokenPipe) // the write fails instead, and the command decides whether that matters
	signals := make(chan os.Signal, 2)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	if !signal.Ignored(hangUp) { // as under nohup
		signal.Notify(signals, hangUp)
	}
	ctx, cancel := context.WithCancel(context.Background())
	go func() {
		<-signals
		cancel()
		awaitImpatience(signals)
		atomicfile.Abandon()
		time.AfterFunc(grace, func() { os.Exit(exitBadInput) }) // even the last message may block
		exit(context.Canceled)
	}()
	return ctx
}

// awaitImpatience returns when the grace is over or, if the command ends in order, at an interrupt after that.
// An earlier one is the first over again: timeout, for one, signals both the process and its group.
func awaitImpatience(signals <-chan os.Signal) {
	for over := time.After(grace); ; {
		select {
		case s := <-signals:
			if over == nil && s != hangUp { // which the terminal and the shell both send
				return
			}
		case <-over:
			if !endsInOrder.Load() {
				return
			}
			over = nil
		}
	}
}

// isClosedPipe reports whether the reader of standard output has gone, as "head" does.
func isClosedPipe(err error) bool {
	failed, ok := errors.AsType[*fs.PathError](err)
	return ok && failed.Path == os.Stdout.Name() && errors.Is(failed, syscall.EPIPE)
}
