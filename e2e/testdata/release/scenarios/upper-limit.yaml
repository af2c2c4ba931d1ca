version: 1
name: The hoist slows and stops at its upper limit
description: >
  The lever stays up. The controller slows at the first switch and stops at the second, short of
  the 10 m lift and of the final limit.
crane: 20t
start:
  hook: 8.5 m
  load: 10 t
duration: 22 s
events:
  - at: 0 s
    set: {pendant.hoist: 100 %}
expect:
  - name: the hook stops just below the top
    final: hoist.position
    at_least: 9.85 m
    at_most: 10 m
  - name: the final limit is never reached
    always: hoist.final_limit_ok
  - name: the brake is set
    final: hoist.brake_open
    near: 0
