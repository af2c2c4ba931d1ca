version: 1
name: Snatching ${start.load} off the floor
description: >
  The hook is at its full speed v = ${speed} when the slings tighten. Source: a closed form. Rope, girders and slings
  in series have k = ${0 kN/mm + stiffness}, and the force overshoots the weight of m = ${hanging_mass} by v sqrt(k
  m), or ${100 % * overshoot}. The bounds lie 3 % to either side, for damping and the girders' own mass. A motor on
  contactors slows under the load, so there our own lower bound is half the overshoot.
crane: 20t
only_if: slack + hoist.clear_height + 2 s * speed < hoist.forward_slow
needs: room to reach full speed on slack slings
let:
  speed: hoist.synchronous_speed * hoist.radius * if(hoist.inverter, hoist.motor.rated_speed / hoist.synchronous_speed, 1)
  slack: max(0.5 m * min(hoist.lift / 10 m, 1), speed * if(hoist.inverter, hoist.drive.ramp_up / 2 + 0.5 s, 1 s))
  weight: hanging_mass * gravity
  stiffness: 1 / (1 / hoist.stiffness + hoist.sling_stretch * start.sling / weight)
  overshoot: speed * sqrt(stiffness * hanging_mass) / weight
start:
  load: 100 %
  sling: ${fitting_sling}
  slack: ${slack}
duration: ${max(9 s, hoist.steady_time + (slack + weight / stiffness) / speed + 1.5 s)}
events:
  - at: 0 s
    set: {pendant.hoist: 100 %}
expect:
  - name: lift-off factor
    peak_factor: hoist.rope_force
    over: ${weight}
    at_least: ${if(hoist.inverter, 0.97 * (1 + overshoot), 1 + overshoot / 2)}
    at_most: ${1.03 * (1 + overshoot)}
  - name: the load is up
    final: load.grounded
    near: 0
