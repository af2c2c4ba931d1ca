version: 1
name: Snatching the rated load off the floor
description: >
  The hook is at full speed v when the slings tighten. Rope, girders and slings in series have k =
  4.72 kN/mm, and the force overshoots the weight by v sqrt(k m). Damping and the slowing of the
  motor take a little off.
crane: 20t
start:
  load: 20 t
  slack: 0.5 m
duration: 9 s
events:
  - at: 0 s
    set: {pendant.hoist: 100 %}
expect:
  - name: lift-off factor
    peak_factor: hoist.rope_force
    over: 199.6 kN
    near: 1.26
    within: 3 %
  - name: the load is up
    final: load.grounded
    near: 0
