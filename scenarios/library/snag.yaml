version: 1
name: A snagged load stalls the hoist
description: >
  With no controller to stop it, the inverter pulls to its torque limit T and trips on speed error, which is code 5.
  Source: a closed form. T eta / r is ${pull} at the hook. The rotor's energy J w^2 / 2 can add at most w sqrt(k J) =
  ${jolt}, with w = ${hoist.motor.rated_speed} and k = ${0 kN/mm + stiffness} for rope and girders.
  Here m = ${hanging_mass} hangs, the hook travels r = ${0 mm + hoist.radius} per radian of the motor, the efficiency
  eta is ${100 % * (hoist.radius / hoist.driving_lever)}, and the rotating parts have J = ${hoist.inertia}.
crane: 20t
only_if: hoist.inverter and highest_start > hoist.clear_height and pull + jolt < 0.9 * hoist.falls * hoist.rope.breaking_force
needs: an inverter on the hoist, and a rope that outlasts its pull
let:
  snag_at: max(5 s, hoist.steady_time)
  highest_start: hoist.lift - hoist.rated_speed * snag_at - pull / hoist.stiffness
  pull: 0 kN + (min(hoist.drive.torque_limit, hoist.motor.breakdown_torque) * hoist.rated_torque - hoist.gear_idle_torque) / hoist.driving_lever
  stiffness: 1 / (1 / hoist.stiffness - (start.hook + hoist.rated_speed * snag_at - start.sling) / (hoist.falls * hoist.rope.modulus * hoist.rope.metal_area))
  jolt: 0 kN + hoist.motor.rated_speed * sqrt(stiffness * hoist.inertia)
control: direct
start:
  hook: ${max(min(4 m, highest_start), hoist.clear_height)}
  load: 50 %
  sling: ${fitting_sling}
duration: ${snag_at + max(7 s, pull / hoist.stiffness / hoist.rated_speed + hoist.drive.speed_error_time + 2 s)}
events:
  - at: 0 s
    set: {main_contactor: 1, hoist.forward: 1, hoist.brake_release: 1, hoist.speed_ref: 100 %}
  - name: snag
    at: ${snag_at}
    fault: snag
  - when: not hoist.drive_ok
    set: {hoist.brake_release: 0}
expect:
  - name: rope force
    max: hoist.rope_force
    at_least: ${pull - hoist.rope_weight * hoist.drum_height}
    at_most: ${pull + jolt}
  - name: the load does not rise
    change: load.z
    from: snag
    to: snag + 2 s
    near: 0 mm
    within: 1 mm
  - name: the drive trips on speed error
    final: hoist.trip
    near: 5
