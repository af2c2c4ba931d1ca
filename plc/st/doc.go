// Package st compiles and runs IEC 61131-3 Structured Text.
//
// [Compile] checks a file and returns a [Machine], an emulated PLC. The caller writes the
// machine's input [Location]s, calls [Machine.Scan] with the time, and reads the outputs.
// A scan reads no clock and allocates nothing, so a run can be repeated exactly.
// docs/structured-text.md lists the language that is accepted.
//
// The parser builds a syntax tree. One pass over the units that are used then checks types, and turns
// statements and conditions into linked steps, and other expressions into closures. All of a
// machine's variables are one slice of 64-bit cells; the code is immutable and shared by its clones.
// A scan passes over the statements whose variables have not changed; stale.go says how.
package st
