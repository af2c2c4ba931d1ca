// Package accept is a factory acceptance test for a crane's control program.
//
// Each case is a scenario file that works the pendant, injects faults and judges what the crane does.
// A case may give its numbers as formulas of the crane's data, so that one suite fits any crane.
// [Load] turns cases into scenarios, [Run] tries them on a controller in this process, and a [Bench]
// on a PLC behind a link. An [Exploration] searches for what no case shows. Package rules watches them all.
package accept
