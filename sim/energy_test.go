package sim_test

import (
	"encoding/json"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"cranetwin/model"
)

func TestEachMotionBalancesItsEnergy(t *testing.T) {
	for _, a := range model.Axes() {
		t.Run(a.String(), func(t *testing.T) {
			for _, back := range []string{"80 %", "30 %", "0 %"} {
				r := newRig(t, crane(t, "20t", a.String()+".gear_back_efficiency", back), nil, model.Start{Load: 5000})
				for _, speed := range []float64{1, -1} {
					r.drive(a, speed)
					r.run(6)
				}
				r.inject("supply_loss", 0)
				r.run(6)
				r.balanced()
			}
		})
	}
}

// The solvers are rebuilt to gain 0.01 % of speed in every step. A balance that took its losses
// from what is left over would not notice.
func TestTheEnergyBalanceCatchesAFaultySolver(t *testing.T) {
	dir, overlay := t.TempDir(), map[string]string{}
	write := func(name string, text []byte) string {
		path := filepath.Join(dir, name)
		if err := os.WriteFile(path, text, 0o600); err != nil {
			t.Fatal(err)
		}
		return path
	}
	for file, sound := range map[string]string{"train_travel.go": "speed = momentum * perMass", "train_hoist.go": "(momentum-anchor)*t.perInertia"} {
		text, err := os.ReadFile(file)
		if err != nil || !strings.Contains(string(text), sound) {
			t.Fatalf("%s no longer has %q: %v", file, sound, err)
		}
		overlay[file] = write(file, []byte(strings.Replace(string(text), sound, sound+"*1.0001", 1)))
	}
	list, _ := json.Marshal(map[string]map[string]string{"Replace": overlay})
	out, _ := exec.Command("go", "test", "-vet=off", "-overlay", write("overlay.json", list), "-run", "TestEachMotionBalancesItsEnergy", ".").CombinedOutput()
	for _, a := range model.Axes() {
		_, after, _ := strings.Cut(string(out), "--- FAIL: TestEachMotionBalancesItsEnergy/"+a.String())
		if own, _, _ := strings.Cut(after, "--- FAIL"); !strings.Contains(own, "energy.residual") {
			t.Errorf("the %s's balance did not notice:\n%s", a, out)
		}
	}
}

func TestGearsThatLock(t *testing.T) {
	// 3060 kg on four falls, a 240 mm drum and the three stages; the sheaves pass on the mean of 1.02^-k.
	const ideal = 3060 * 9.81 * 0.12 / 4 / (58.0 / 15 * 57 / 16 * 47 / 19)
	const sheaves = (1 + 1/1.02 + 1/1.0404 + 1/1.061208) / 4
	c := crane(t, "5t", "hoist", "{gear_efficiency: 45 %, gear_back_efficiency: -22 %}")
	r := newRig(t, c, nil, model.Start{Load: 3000})
	r.set("hoist.brake_release", 1)
	if p := r.over(2, "hoist.position"); p.min != p.max {
		t.Error("the load sank with the brake open")
	}
	for speed, torque := range map[float64]float64{1: ideal / sheaves / 0.45, -1: -0.22 * ideal * sheaves} {
		r.drive(model.Hoist, speed)
		r.run(3)
		near(t, "torque", r.over(3, "hoist.motor_torque").mean, torque, 0.005)
	}
	r.balanced()

	// A swinging load cannot push a trolley along whose gears lock.
	for back, moves := range map[string]bool{"90 %": true, "0 %": false} {
		r := newRig(t, crane(t, "5t", "trolley.gear_back_efficiency", back), nil, model.Start{Load: 5000, SwayY: 0.1})
		r.set("trolley.brake_release", 1)
		if v := r.over(5, "trolley.speed"); (math.Abs(v.max-v.min) > 0) != moves {
			t.Errorf("at %s back: speeds %+v", back, v)
		}
	}
}
