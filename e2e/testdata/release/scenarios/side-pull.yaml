version: 1
name: Side pull drags the load and swings it
description: >
  The load stands 0.6 m to one side of the hook. It is dragged as it comes off the floor, and can
  swing no further out than it started.
crane: 20t
start:
  load: 5 t
  slack: 0.05 m
  load_at: [20.6 m, 6 m]
duration: 20 s
events:
  - at: 0 s
    set: {pendant.hoist: 100 %}
expect:
  - name: it swings through plumb, short of its mirror image
    min: load.x
    at_least: 19.4 m
    at_most: 19.7 m
  - name: it is off the floor
    final: load.grounded
    near: 0
