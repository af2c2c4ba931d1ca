version: 1
name: Lowering ${start.load} on the brake
description: >
  With the motor off, the brake potentiometer cancels ${relief} of the spring force for 4 s. Source: a closed form.
  The load gains speed at r (m g r eta - B) / (J + m r^2 eta), with B = ${(1 - relief) * hoist.total_brake}. With the
  whole brake, ${hoist.total_brake}, the same formula gives the stop. The brake has then taken eta m g h as heat, with
  h = ${drop}.
  Here m = ${hanging_mass} hangs, the hook travels r = ${0 mm + hoist.radius} per radian of the motor, the efficiency
  eta is ${100 % * (hoist.radius / hoist.driving_lever)}, and the rotating parts have J = ${hoist.inertia}.
crane: 20t
only_if: >-
  hoist.total_brake > 1.2 * hoist.lowering_torque and hoist.lowering_torque > 0 Nm and stopping > 0.3 s
  and start.hook - drop > hoist.clear_height and inertia < 1.1 * hoist.inertia / hoist.radius and hoist.rope.mass == 0 kg/m and not hoist.two_brakes
needs: a rope without mass, no drum brake, a brake that holds the load, and rotating parts heavy enough for a slow run down and a stop of 0.3 s
let:
  relief: max(50 %, ceil(20 * (1 - 0.92 * hoist.lowering_torque / hoist.total_brake)) * 5 %)
  inertia: hoist.inertia / hoist.radius + hanging_mass * hoist.driven_lever
  speed: 4 s * (hoist.lowering_torque - (1 - relief) * hoist.total_brake) / inertia
  stopping: speed * inertia / (hoist.total_brake - hoist.lowering_torque)
  drop: speed * (4 s + stopping) / 2
control: direct
start:
  hook: 80 %
  load: 100 %
  sling: ${fitting_sling}
duration: ${max(7 s, 5 s + stopping)}
events:
  - at: 0 s
    set: {main_contactor: 1, hoist.brake_relief: "${relief}"}
  - name: let go
    at: 4 s
    set: {hoist.brake_relief: 0 %}
expect:
  - name: speed after 4 s
    final: hoist.speed
    to: 4 s
    near: ${0 m/min - speed}
    within: 1 %
  - name: stop time
    stop_time: hoist
    from: let go
    near: ${stopping}
    within: 3 %
  - name: heat in the brake
    final: hoist.brake_energy
    near: ${0 kJ + hoist.lowering_torque * drop / hoist.radius}
    within: 2 %
