version: 1
name: As drawn, the brake drops ${start.load}
description: >
  Holding 20 t needs m g r eta = 87.1 Nm and the brake gives 33.2 Nm, so the load sinks at r (m g
  r eta - B) / (J + m r^2 eta) until it lands.
crane: 20t-as-drawn
only_if: capacity == 20 t and hoist.drum_diameter == 450 mm and hoist.falls == 8 and abs(hoist.ratio - 103.2) < 0.1
needs: the original design as it was drawn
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
