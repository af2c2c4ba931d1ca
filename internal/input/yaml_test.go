package input

import (
	"testing"
)

func TestAFormulaIsPartOfAPlainValue(t *testing.T) {
	n, err := Parse("f", []byte(`load: ${1.25 * capacity}
at: ${a + 2 s} s # not ${ closed
start: {load: ${1.25 * capacity}, hook: 50 %, to: ${if(a > b, 1 s, 2 s)}}
travel: [${min(a,1)}, 2 m,
  -${gears[0].wheel} m, x > ${max(1,
    2)} and y < ${b}]
quoted: {a: "${", b: '${min(a, b)}'}
text: |
  ${f(a, b)} {x}
last: 1
`))
	if err != nil {
		t.Fatal(err)
	}
	for path, want := range map[string]struct {
		text string
		line int
	}{
		"load": {"${1.25 * capacity}", 1}, "at": {"${a + 2 s} s", 2},
		"start.load": {"${1.25 * capacity}", 3}, "start.hook": {"50 %", 3}, "start.to": {"${if(a > b, 1 s, 2 s)}", 3},
		"travel.0": {"${min(a,1)}", 4}, "travel.1": {"2 m", 4}, "travel.2": {"-${gears[0].wheel} m", 5},
		"travel.3": {"x > ${max(1, 2)} and y < ${b}", 5},
		"quoted.a": {"${", 7}, "quoted.b": {"${min(a, b)}", 7}, "text": {"${f(a, b)} {x}\n", 8}, "last": {"1", 10},
	} {
		if got := n.Get(path); got == nil || got.Value != want.text || got.Line != want.line {
			t.Errorf("%s: %+v, want %+v", path, got, want)
		}
	}
	list, err := ParseValue("--set", "travel", "[${min(a, b)}, 2 m]")
	if err != nil || list.Inline() != `["${min(a, b)}", 2 m]` {
		t.Errorf("on the command line: %v, %v", list, err)
	}
}
