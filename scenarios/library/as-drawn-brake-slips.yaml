version: 1
name: As drawn, the brake drops ${start.load}
description: >
  The original design is the hand calculation that the 20 t cranes come from, and this is its hoist uncorrected.
  Source: a closed form. Its spring and cone give B = 25.7 kgf x 0.45 / sin 20 deg x 100 mm = 33.2 Nm. Holding m =
  20,350 kg needs m g r eta = 87.1 Nm, with r = 0.5452 mm of hook travel per radian of the motor and the efficiency
  eta = 0.8005. With J = 0.4375 kg m2 at the motor, the load sinks at a = r (m g r eta - B) / (J + m r^2 eta) =
  0.06648 m/s2 until it lands: a t^2 / 2 = 0.2991 m after 3 s.
crane: 20t-as-drawn
only_if: capacity == 20 t and hoist.drum_diameter == 450 mm and hoist.falls == 8 and abs(hoist.ratio - 103.2) < 0.1
needs: the hoist of 20t-as-drawn
control: direct
start:
  hook: 3 m
  load: 20 t
duration: 20 s
expect:
  - name: the brake slips at its torque
    mean: hoist.brake_torque
    from: 0.1 s
    to: 3 s
    near: 33.2 Nm
    within: 0.5 %
  - name: drop in 3 s
    change: hoist.position
    to: 3 s
    near: -0.2991 m
    within: 1 %
  - name: the load ends on the floor
    final: load.grounded
    near: 1
