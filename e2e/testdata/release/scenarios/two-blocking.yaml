version: 1
name: Two-blocking breaks a worn rope
description: >
  With the final limit bridged, the hook block strikes the trolley, 0.75 m above the top of the
  lift. A rope worn to 50 kN breaks, and the hook block falls.
crane: 20t
control: direct
set:
  hoist.rope.breaking_force: 50 kN
start:
  hook: 10 m
duration: 10 s
events:
  - at: 0 s
    set: {pendant.bypass: 1}
  - at: 0 s
    set: {main_contactor: 1, hoist.forward: 1, hoist.brake_release: 1, hoist.speed_ref: 100 %}
  - name: strike
    when: hoist.two_blocked
  - name: break
    when: hoist.rope_broken
expect:
  - name: the block strikes at its height
    final: hoist.position
    to: strike
    near: 10.75 m
    within: 2 mm
  - name: the rope breaks at its breaking force
    max: hoist.rope_tension
    near: 50 kN
    within: 1 %
  - name: the hook falls freely, in sqrt(2 h / g)
    time_until: hook.z < 0.01 m
    from: break
    near: 1.48 s
    within: 3 %
