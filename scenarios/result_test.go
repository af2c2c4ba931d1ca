package scenarios_test

import (
	"strings"
	"testing"

	"cranetwin/scenarios"
)

func TestAStopThatNeverHappenedSaysSo(t *testing.T) {
	_, results := finish(t, parse(t, `
duration: 4 s
events:
  - {at: 0 s, set: {pendant.hoist: -100 %}}
  - {at: 2 s, set: {pendant.estop: 1}}
expect:
  - {stop_distance: hoist, from: 2 s, at_most: 1 m}
  - {stop_distance: bridge, from: 2 s, at_most: 1 m}
  - {stop_time: bridge, from: 2 s, at_most: 1 s}
`))
	for i, r := range results {
		if !r.Passed || strings.Contains(r.Note, "already at rest") != (i > 0) {
			t.Errorf("%+v", r)
		}
	}
}

func TestABuiltInProgramNeverStandsInForAMissingFile(t *testing.T) {
	t.Chdir(t.TempDir())
	if _, err := scenarios.Load("", scenarios.Options{Program: "crane.st"}); err == nil || !strings.Contains(err.Error(), `write just "crane"`) {
		t.Error(err)
	}
}
