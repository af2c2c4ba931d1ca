package sim

// Asleep reports whether Step skips the mechanics.
func (s *State) Asleep() bool { return s.asleep() }
