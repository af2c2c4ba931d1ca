version: 1
name: The limiter refuses 125 %
description: >
  The controller stops raising once the load cell passes 110 % of capacity, so 25 t stays on the
  floor or just off it, and may be lowered again.
crane: 20t
start:
  load: 25 t
  slack: 0.05 m
duration: 16 s
events:
  - at: 0 s
    set: {pendant.hoist: 20 %}
  - at: 8 s
    set: {pendant.hoist: 0 %}
  - at: 10 s
    set: {pendant.hoist: -50 %}
  - at: 13 s
    set: {pendant.hoist: 0 %}
expect:
  - name: the load rises by less than 50 mm
    change: load.z
    to: 8 s
    at_most: 50 mm
  - name: raising has stopped
    never: hoist.speed > 0 m/s
    from: 7 s
  - name: it is set down again
    final: load.grounded
    near: 1
