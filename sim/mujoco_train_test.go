package sim_test

import (
	"bytes"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"cranetwin/internal/testing/testenv"
	"cranetwin/model"
)

// The 20 t bridge as a body that slides and turns, with a 5 t hook block swinging under its trolley, 3 m from the
// near rail. Each rotor is a hinge, joined to its end of the bridge by a tendon with play, whose length is the twist at
// the gearbox's output. MuJoCo works out the masses from the shapes, and knows nothing of the twin's two coordinates.
const bridgeModel = `<mujoco><option timestep="0.0001" integrator="RK4" gravity="0 0 -9.81"><flag contact="disable"/></option>
<default><tendon limited="true" solimplimit="0.0001 0.0001 0.001"/></default>
<worldbody>
<body><joint name="near"/><inertial pos="0 0 0" mass="1" diaginertia="1.05 1.05 1.05"/></body>
<body><joint name="far"/><inertial pos="0 0 0" mass="1" diaginertia="1.05 1.05 1.05"/></body>
<body><joint name="x" type="slide" axis="1 0 0"/>%[1]s
<geom type="box" size="0.01 6 0.01" mass="7000"/><geom pos="0 -6 0" size="0.01" mass="1500"/><geom pos="0 6 0" size="0.01" mass="1500"/>
<body pos="0 -3 0"><geom size="0.01" mass="1000"/><body><joint type="ball"/><geom pos="0 0 -6.503" size="0.01" mass="5000"/></body></body>
</body></worldbody>
<tendon>
<fixed name="near" range="-0.01 0" solreflimit="-400000 -%[7]g"><joint joint="near" coef="-0.02"/><joint joint="x" coef="10"/>%[2]s</fixed>
<fixed name="far" range="-0.01 0" solreflimit="-400000 -%[7]g"><joint joint="far" coef="-0.02"/><joint joint="x" coef="10"/>%[3]s</fixed>
%[4]s</tendon>
<actuator><motor joint="near" gear="%[5]g"/><motor joint="far" gear="20"/></actuator>
<sensor><tendonpos tendon="near"/><tendonpos tendon="far"/><tendonlimitfrc tendon="near"/><tendonlimitfrc tendon="far"/><jointvel joint="x"/>%[6]s</sensor></mujoco>`

func TestShaftsAndSkewAgreeWithMuJoCo(t *testing.T) {
	const milliseconds = 3000
	// 5 % of critical for one rotor against half of bridge and trolley, and 10 % for the bare bridge turning.
	shaftDamper, guideDamper := 0.1*math.Sqrt(400e3/(1/(1.05*2500)+1/55.0)), 0.2*math.Sqrt(2e7*(7000*12+3000*36)/(1.5*1.5))
	program := testenv.CompileC(t, "testdata/drive.c", "mujoco", "libmujoco-dev")
	for _, c := range []struct {
		name       string
		motors     int
		nearTorque float64
	}{{"one elastic train", 1, 20}, {"the load off centre", 2, 20}, {"one drive failed", 2, 0}} {
		xml := fmt.Sprintf(bridgeModel, "", "", "", "", c.nearTorque, "", shaftDamper)
		if c.motors == 2 { // a guide of 10 kN/mm at each end of a 3 m wheelbase, with 3 mm of play
			xml = fmt.Sprintf(bridgeModel, `<joint name="turn"/>`, `<joint joint="turn" coef="60"/>`, `<joint joint="turn" coef="-60"/>`,
				fmt.Sprintf(`<fixed name="guide" range="-0.0015 0.0015" solreflimit="-2e7 -%g"><joint joint="turn" coef="1.5"/></fixed>`, guideDamper),
				c.nearTorque, `<jointpos joint="turn"/><tendonlimitfrc tendon="guide"/>`, shaftDamper)
		}
		path := filepath.Join(t.TempDir(), "bridge.xml")
		if err := os.WriteFile(path, []byte(xml), 0o600); err != nil {
			t.Fatal(err)
		}
		out, err := exec.Command(program, path, fmt.Sprint(milliseconds)).CombinedOutput()
		if err != nil {
			t.Fatalf("%v: %s", err, out)
		}

		each := 2 / float64(c.motors)
		r := newRig(t, crane(t, "20t", append(frictionless(model.Bridge), "hoist.hook_block", "5000 kg", "trolley.adhesion", "10", "trolley.brake.torque", "1000 Nm",
			"bridge", fmt.Sprintf(`{motors: %d, wheelbase: 3 m, wheel_diameter: 200 mm, gears: [{ratio: 50}], inertia_factor: 10,
			motor: {gd2: %g kg m2, power: %g W, rated_speed: 150 rad/s}, shaft: {stiffness: %g kNm/rad, damping: 5 %%, backlash: 0.01 rad},
			guides: {play: 3 mm, damping: 10 %%, friction: 0}}`, c.motors, 0.42*each, 3000*each, 400*each))...), nil, model.Start{Trolley: new(3.0), Hook: new(5.0)})
		if c.nearTorque == 0 {
			r.inject("bridge.near_drive_failed", 0)
		}
		r.drive(model.Bridge, 1)

		names := []string{"gearbox_torque", "gearbox_peak", "speed", "skew", "guide_force"}[:1+2*c.motors]
		var ours, theirs, ourSquares, theirSquares [5]float64
		samples := bytes.NewReader(out)
		for range milliseconds {
			var sensors [7]float64
			for i := range 2 + len(names) {
				if _, err := fmt.Fscan(samples, &sensors[i]); err != nil {
					t.Fatal(err)
				}
			}
			r.run(0.001)
			v := sensors[2:] // a limit's force has no sign
			want := [5]float64{-math.Copysign(v[0], sensors[0]+0.005) - math.Copysign(v[1], sensors[1]+0.005), max(v[0], v[1]) * each, v[2], -12 * v[3], v[4] / 2}
			for i, name := range names {
				got := r.get("bridge." + name)
				if name == "speed" { // at midspan
					got += (r.get("bridge.far_speed") - r.get("bridge.near_speed")) / 4
				}
				ours[i], theirs[i] = max(ours[i], math.Abs(got)), max(theirs[i], math.Abs(want[i]))
				ourSquares[i], theirSquares[i] = ourSquares[i]+got*got, theirSquares[i]+want[i]*want[i]
			}
		}
		for i, name := range names {
			near(t, c.name+": peak "+name, ours[i], theirs[i], 0.01)
			if !strings.HasPrefix(name, "gearbox") { // between its peaks that is a rattle, which a step of 1 ms follows less closely
				near(t, c.name+": rms "+name, math.Sqrt(ourSquares[i]), math.Sqrt(theirSquares[i]), 0.01)
			}
		}
	}
}
