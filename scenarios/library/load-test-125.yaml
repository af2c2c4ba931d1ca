version: 1
name: Static load test with ${start.load}, ${100 % * (start.load / capacity)} of capacity
description: >
  The load hangs at midspan for ten minutes. Source: a closed form. The brake needs m g r eta to hold it. The more
  loaded girder takes ${bridge.girder.load_share} of trolley, hook block and load, P = ${0 kN + force}, on two wheels,
  each a = ${arm} from its rail. It sags P a (3 L^2 - 4 a^2) / (48 E I), with L = ${bridge.span}, E =
  ${bridge.girder.modulus} and I = ${bridge.girder.second_moment}.
  Here m = ${hanging_mass} hangs, the hook travels r = ${0 mm + hoist.radius} per radian of the motor, the efficiency
  eta is ${100 % * (hoist.radius / hoist.driving_lever)}, and the rotating parts have J = ${hoist.inertia}.
crane: 20t
let:
  midspan: bridge.span / 2
  arm: (bridge.span - trolley.wheelbase) / 2
  force: bridge.girder.load_share * (trolley.mass + hanging_mass) * gravity
  sag: force * arm * (3 * bridge.span^2 - 4 * arm^2) / (48 * bridge.girder.modulus * bridge.girder.second_moment)
start:
  hook: ${max(min(3 m, hoist.lift), hoist.clear_height)}
  trolley: ${min(max(midspan, trolley.travel.0), trolley.travel.1)}
  load: 125 %
  sling: ${fitting_sling}
duration: 600 s
expect:
  - name: the load does not creep
    change: hoist.position
    near: 0 mm
    within: 0 mm
  - name: holding torque
    only_if: hoist.lowering_torque > 0 Nm and not hoist.elastic and not hoist.two_brakes   # or else the sheaves' friction need not help
    final: hoist.brake_torque
    near: ${hoist.lowering_torque - hoist.rope_weight * start.hook * hoist.driven_lever}
    within: 0.5 %
  - name: girder deflection
    only_if: abs(start.trolley - midspan) < 1 mm
    final: girder.deflection
    near: ${0 mm + sag}
    within: 0.5 %
