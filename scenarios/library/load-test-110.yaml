version: 1
name: Dynamic load test with ${start.load}, ${100 % * (start.load / capacity)} of capacity
description: >
  With the overload limiter set aside, the crane raises, holds and lowers the load. Source: a closed form. The torques
  are m g r / eta and m g r eta, and a brake that is stronger than the second lets nothing creep.
  Here m = ${hanging_mass} hangs, the hook travels r = ${0 mm + hoist.radius} per radian of the motor, the efficiency
  eta is ${100 % * (hoist.radius / hoist.driving_lever)}, and the rotating parts have J = ${hoist.inertia}.
crane: 20t
only_if: highest_start > lowest_start
needs: room for ${run} at full speed
let:
  steady_at: max(5 s, hoist.steady_time)
  run: steady_at + 3 s
  stopped: max(2 s, if(hoist.inverter, hoist.drive.ramp_down, 0 s) + hoist.brake.set_delay + hoist.brake.rise_time + 0.5 s)
  down_at: run + stopped + 6 s
  highest_start: hoist.forward_slow - hoist.steady_speed * run
  lowest_start: max(hoist.clear_height, hoist.reverse_slow) + (hoist.lowering_speed - hoist.steady_speed) * run + hoist.lowering_speed * 1 s
set:
  hoist.overload_limit: 140 %
start:
  hook: ${max(min(4 m, highest_start), lowest_start)}
  load: 110 %
  sling: ${fitting_sling}
duration: ${down_at + run + 2 * stopped}
events:
  - at: 0 s
    set: {pendant.hoist: 100 %}
  - at: ${run}
    set: {pendant.hoist: 0 %}
  - at: ${down_at}
    set: {pendant.hoist: -100 %}
  - at: ${down_at + run}
    set: {pendant.hoist: 0 %}
expect:
  - name: raising torque
    mean: hoist.motor_torque
    from: ${steady_at}
    to: ${run}
    near: ${hoist.steady_torque - hoist.rope_weight * start.hook * hoist.driving_lever}
    within: 0.5 %
  - name: the brake holds without creep
    change: hoist.position
    from: ${run + stopped}
    to: ${down_at}
    near: 0 mm
    within: ${if(hoist.elastic, 0.5 mm, 0 mm)}   # on its shaft the drum rocks with the load
  - name: lowering torque
    mean: hoist.motor_torque
    from: ${down_at + steady_at}
    to: ${down_at + run}
    near: ${hoist.lowering_torque - hoist.rope_weight * start.hook * hoist.driven_lever}
    within: 0.5 %
  - name: the drive does not trip
    always: hoist.drive_ok
