package trainer

import (
	"cranetwin/internal/running/live"
	"cranetwin/internal/view/ui"
)

// longestLinkedFrame is the most time, in s, that a frame makes up for on a link. Nothing comes from
// the PLC during a frame, so a long one would trip the watchdog.
const longestLinkedFrame = 0.1

// linkedFrame keeps the link out for the length of a frame, so its inputs come between two ticks and are recorded as the keys' are.
func (t *Trainer) linkedFrame(f *ui.Frame) (err error) {
	t.options.Link.Borrow(func(loop live.Borrowed) {
		if s, ok := t.screen.(*session); ok {
			s.attempt.BeforeTick = loop.BeforeTick
			if s.exam == nil { // an examination's clock waits for nothing
				f.Elapsed = min(f.Elapsed, longestLinkedFrame)
			}
			t.options.Link.SetSpeed(s.speed)
			loop.Use(s.attempt.Run())
		}
		err = t.frame(f)
	})
	return err
}
