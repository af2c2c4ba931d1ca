version: 1
name: The limiter refuses ${start.load}, ${100 % * (start.load / capacity)} of capacity
description: >
  Sources: a rule of the controller, and a limit of our own. By rule 12 it stops raising once the load cell passes
  ${hoist.overload_limit} of capacity, so the load stays on the floor or just off it, and may be lowered again. We
  allow a rise of 50 mm, or of one second's hoisting if that is more, as on contactors, which cannot creep.
crane: 20t
let:
  share: if(hoist.inverter, 0.2, 1)
  refused_at: max(7 s, 2 s + share * hoist.steady_time + (0.05 m + hanging_mass * gravity / hoist.stiffness) / (share * hoist.rated_speed))
  allowed: max(50 mm, share * hoist.rated_speed * 1 s)
  lowering: max(3 s, hoist.brake.release_delay + if(hoist.inverter, hoist.drive.ramp_up / 2, 0 s) + 2 * allowed / hoist.rated_speed)
start:
  load: 125 %
  sling: ${fitting_sling}
  slack: 0.05 m
duration: ${refused_at + lowering + 6 s}
events:
  - at: 0 s
    set: {pendant.hoist: 20 %}
  - at: ${refused_at + 1 s}
    set: {pendant.hoist: 0 %}
  - at: ${refused_at + 3 s}
    set: {pendant.hoist: -50 %}
  - at: ${refused_at + 3 s + lowering}
    set: {pendant.hoist: 0 %}
expect:
  - name: the load rises by less than ${allowed}
    change: load.z
    to: ${refused_at + 1 s}
    at_most: ${allowed}
  - name: raising has stopped
    never: hoist.untwisted_speed > 0 m/s
    from: ${refused_at}
    to: ${refused_at + 3 s}
  - name: it is set down again
    final: load.grounded
    near: 1
