package training

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"cranetwin/internal/base/i18n"
)

func TestAnAuthorIsToldWhereTheMovesWentWrong(t *testing.T) {
	exercise := func(hook string) *Exercise {
		path := filepath.Join(t.TempDir(), "box.yaml")
		must(0, os.WriteFile(path, []byte(`
name: Box
par_time: 20 s
scenario:
  hall:
    obstacles: [{at: [11 m, 6 m], size: [0.5 m, 3 m, 3 m]}]
    loads: [{name: box, mass: 2 t, at: [10 m, 6 m], size: [1 m, 1 m, 1 m]}]
  start: {bridge: 10 m, trolley: 6 m, hook: `+hook+`}
steps:
  - {say: Sling it., sling: box}
  - {say: Lift it., until: load.z > 5 m}
demonstration: [{do: hook}, {name: lift, do: take_up}]
wrong_ways:
  - {name: Nudge, fails: collision, after: lift, moves: [{hold: {bridge: 30 %}, for: 5 s}]}
`), 0o600))
		return must(Load(path, Options{}))
	}
	for hook, want := range map[string]string{
		"2.4 m": "Step 2 was not done: Lift it.",
		"6 m":   "Step 1 was not done: Sling it.|Move 2 of the demonstration's 2 did not end.|Nothing is slung. The hook must be over the load, and low enough for its slings to reach.",
	} {
		if got := strings.Join(must(exercise(hook).Demonstrate(t.Context())).WhereStuck(i18n.English()), "|"); got != want {
			t.Errorf("from %s: %s", hook, got)
		}
	}
	e := exercise("2.4 m")
	if _, complaint, err := e.Try(t.Context(), e.WrongWays[0]); err != nil || !strings.HasSuffix(complaint, "not as collision, which only costs 15 points here") {
		t.Errorf("%q, %v", complaint, err)
	}
}
