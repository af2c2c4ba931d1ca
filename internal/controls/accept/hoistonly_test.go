package accept

import (
	"testing"
	"time"

	"cranetwin/scenarios"
)

// The program has no trolley or bridge, so their levers cannot bar its start (rule 1). It pays out slack
// rope, and with rule 14 waived that is no failure to stop either (rule 8).
func TestAHoistAloneIsBlamedNeitherForOtherLeversNorForAWaivedRule(t *testing.T) {
	s := judge(t, scenarios.Options{
		Crane: "5t", Set: []scenarios.Override{{Key: "hoist.drive.type", Value: "contactor"}},
		Program: writeFile(t, "my.st", `PROGRAM Hoist VAR go, safe, live, up, down, top, bottom, heavy, k0, k1, k2 : BOOL; END_VAR
k0 := safe AND (live OR go AND NOT up AND NOT down);
k1 := k0 AND up AND top AND NOT heavy; k2 := k0 AND down AND bottom; END_PROGRAM`),
		Wiring: writeFile(t, "wiring.yaml", `version: 1
inputs:
  go: {type: bool, value: pendant.start}
  safe: {type: bool, value: estop_ok}
  live: {type: bool, value: powered}
  up: {type: bool, value: pendant.hoist > 10 %}
  down: {type: bool, value: pendant.hoist < -10 %}
  top: {type: bool, value: hoist.forward_limit_ok}
  bottom: {type: bool, value: hoist.reverse_limit_ok}
  heavy: {type: bool, value: load_cell > 2 * capacity}
outputs: {k0: {type: bool}, k1: {type: bool}, k2: {type: bool}}
panel: {main_contactor: k0, hoist.forward: k1, hoist.reverse: k2, hoist.brake_release: k1 or k2}
design: {waive: {12: a slipping clutch, 13: a slipping clutch, 14: no slack rope switch}}
`),
	}, 20*time.Minute, "hoist-zero-lever")
	if failed := failures(s); failed != nil {
		t.Errorf("%q", failed)
	}
}
