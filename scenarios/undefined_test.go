package scenarios_test

import (
	"strings"
	"testing"

	"cranetwin/scenarios"
)

func TestAnOnlyIfWithNoValueIsAnError(t *testing.T) {
	const lets = "duration: 1 s\nlet: {ratio: start.load / start.load, heavy: ratio > 2}\n"
	for formula, defined := range map[string]bool{
		"ratio > 2": false, "ratio != 2": false, "not (ratio > 2)": false, "${sqrt(-1) < 1}": false, "1 / 0 > 1": false,
		"heavy": false, "not heavy": false, "if(heavy, 1, 0)": false, "${2 * if(ratio > 2, 1, 0)}": false, "${3 * (ratio > 2)}": false,
		"start.load == 0 or ratio > 2": true, "not (start.load > 0 and heavy)": true, "1 + if(start.load > 0, ratio, 1)": true,
	} {
		for _, place := range []string{"only_if: 'F'", "events: [{at: 0 s, name: e, only_if: 'F'}]", "expect: [{always: powered, only_if: 'F'}]"} {
			text := lets + strings.Replace(place, "F", formula, 1)
			_, err := scenarios.Parse("s.yaml", []byte(text), scenarios.Options{})
			if defined && err != nil || !defined && (err == nil || !strings.Contains(err.Error(), "no finite value")) {
				t.Errorf("%s: %v", text, err)
			}
		}
	}
}

func TestAConditionWithNoValueSetsOffNoEvent(t *testing.T) {
	// The lever is at zero until 0.5 s, so the ratio is 0 / 0 until then, and 1 afterwards.
	const text = `
duration: 1 s
events:
  - {name: watched, when: 'WHEN'}
  - {at: 0.5 s, set: {pendant.trolley: 50 %}}
expect: [{always: powered}]`
	for _, c := range []struct {
		when          string
		fires, passes bool
	}{
		{"pendant.trolley / pendant.trolley != 2", true, true},
		{"not (pendant.trolley / pendant.trolley > 2)", true, true},
		{"pendant.trolley / pendant.trolley > 2", false, false},
		{"pendant.trolley > 0 and pendant.trolley / pendant.trolley > 2", false, true},
	} {
		run, results := finish(t, parse(t, strings.Replace(text, "WHEN", c.when, 1)))
		fired, last := run.Fired(), results[len(results)-1]
		if fired[0].Time.Seconds() < 0.5 || (len(fired) == 2) != c.fires {
			t.Errorf("%s: %+v", c.when, fired)
		}
		if last.Passed != c.passes || !c.passes && !strings.Contains(last.Note, "no finite value") {
			t.Errorf("%s: %+v", c.when, last)
		}
	}
}
