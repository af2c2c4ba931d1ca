version: 1
name: The hoist slows and stops at its upper limit
description: >
  The lever stays up. Sources: a rule of the controller, and the crane file. By rules 10 and 11 it slows at the first
  switch and stops at the second, at ${hoist.forward_limit}, short of the ${hoist.lift} lift and of the final limit.
crane: 20t
let:
  creep: hoist.rated_speed * if(hoist.inverter, controller.slow_speed, 1)
start:
  hook: ${max(min(hoist.lift - 1.5 m, hoist.forward_slow), hoist.clear_height)}
  load: 50 %
  sling: ${fitting_sling}
duration: ${max(22 s, hoist.steady_time + (hoist.forward_slow - start.hook) / hoist.rated_speed + hoist.limits.slow / creep + 3 s)}
events:
  - at: 0 s
    set: {pendant.hoist: 100 %}
expect:
  - name: the hook stops just below the top
    final: hoist.position
    at_least: ${hoist.forward_limit}
    at_most: ${hoist.lift}
  - name: the final limit is never reached
    always: hoist.final_limit_ok
  - name: the brake is set
    final: hoist.brake_open
    near: 0
