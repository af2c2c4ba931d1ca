version: 1
name: A snagged load stalls the hoist
description: >
  With no controller to stop it, the inverter pulls to its torque limit, which is 391 kN at the
  hook, and trips on speed error. The rotor's energy J w^2 / 2 can add at most w sqrt(k J) / r.
crane: 20t
control: direct
start:
  hook: 4 m
  load: 10 t
duration: 12 s
events:
  - at: 0 s
    set: {main_contactor: 1, hoist.forward: 1, hoist.brake_release: 1, hoist.speed_ref: 100 %}
  - name: snag
    at: 5 s
    fault: snag
  - when: not hoist.drive_ok
    set: {hoist.brake_release: 0}
expect:
  - name: rope force
    max: hoist.rope_force
    at_least: 391 kN
    at_most: 2.137e+05 kN
  - name: the load does not rise
    change: load.z
    from: snag
    to: snag + 2 s
    near: 0 mm
    within: 1 mm
  - name: the drive trips on speed error
    final: hoist.trip
    near: 5
