package sim_test

import (
	"bytes"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"cranetwin/internal/testing/testenv"
	"cranetwin/model"
)

// The rope is a rigid link on a ball joint and the slings another, so MuJoCo solves the swing
// in joint coordinates, by Runge-Kutta: it shares neither formulation nor integrator with the twin.
const swingModel = `<mujoco><option timestep="0.0005" integrator="RK4" gravity="0 0 -9.81"><flag contact="disable"/></option>
<worldbody><body>%s<inertial pos="0 0 0" mass="10000" diaginertia="1 1 1"/>
<body>%s<inertial pos="0 0 0" mass="1000" diaginertia="1 1 1"/>
<body><joint type="ball"/><inertial pos="0 0 %.9f" mass="350" diaginertia="1e-3 1e-3 1e-3"/>
<body name="load" pos="0 0 %.9[3]f"><joint type="ball"/><geom type="box" pos="0 0 -2" size="1.5 0.6 0.5" euler="0 0 30" mass="20000"/>
</body></body></body></body></worldbody></mujoco>`

func TestSwingAgreesWithMuJoCo(t *testing.T) {
	program := testenv.CompileC(t, "testdata/swing.c", "mujoco", "libmujoco-dev")
	for _, rolling := range []bool{false, true} {
		set := []string{"hoist.hook_damping", "0 1/s"}
		for _, axis := range []string{"trolley.", "bridge."} {
			set = append(set, axis+"adhesion", "5", axis+"brake.torque", map[bool]string{true: "0 Nm", false: "1000 Nm"}[rolling],
				axis+"bearing_friction", "0", axis+"rolling_lever", "0 mm", axis+"gear_efficiency", "100 %")
		}
		c := crane(t, "20t", set...)
		start := model.Start{Load: 20000, LoadSize: model.Vec{X: 3, Y: 1.2, Z: 1}, LoadYaw: math.Pi / 6, SwayX: 0.08, SwayY: -0.05}
		r := newRig(t, c, nil, start)

		tx, ty := math.Tan(start.SwayX), math.Tan(start.SwayY)
		lean := math.Atan(math.Hypot(tx, ty))
		along := math.Sin(lean/2) / math.Hypot(tx, ty)
		pose := []float64{math.Cos(lean / 2), along * ty, -along * tx, 0, 1, 0, 0, 0}
		var slides [3]string
		if rolling {
			pose = append([]float64{0, 0}, pose...)
			for a, axis := range map[model.Axis]string{model.Bridge: "1 0 0", model.Trolley: "0 1 0"} {
				slides[a] = fmt.Sprintf(`<joint type="slide" axis="%s" armature="%f"/>`, axis, c.Train(a).Inertia()/math.Pow(c.Radius(a), 2))
			}
		}
		rope := 6.5 * (1 + 20350*9.81/(8*76e9*157e-6))
		xml := filepath.Join(t.TempDir(), "swing.xml")
		if err := os.WriteFile(xml, fmt.Appendf(nil, swingModel, slides[model.Bridge], slides[model.Trolley], -rope), 0o600); err != nil {
			t.Fatal(err)
		}
		args := []string{xml, "30"}
		for _, q := range pose {
			args = append(args, fmt.Sprint(q))
		}
		out, err := exec.Command(program, args...).CombinedOutput()
		if err != nil {
			t.Fatalf("%v: %s", err, out)
		}

		samples, worst := bytes.NewReader(out), 0.0
		for range 300 {
			var x, y float64
			if _, err := fmt.Fscan(samples, &x, &y); err != nil {
				t.Fatal(err)
			}
			r.run(0.1)
			worst = max(worst, math.Hypot(r.get("load.x")-20-x, r.get("load.y")-6-y))
		}
		share := worst / ((rope + 2) * math.Sin(lean))
		t.Logf("rolling %v: the greatest difference is %.3f %% of the amplitude", rolling, 100*share)
		if claimed := map[bool]float64{false: 0.0005, true: 0.001}[rolling]; !(share < claimed) {
			t.Errorf("that is over the %g %% of docs/validation.md", 100*claimed)
		}
	}
}
