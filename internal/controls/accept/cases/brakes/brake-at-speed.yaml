version: 1
name: The hoist ramps down before its brake sets
rule: 8
motion: hoist
description: >-
  Rule 8. The rated load is lowered at about half speed, and the lever is let go.
only_if: ${hoist.inverter}
needs: an inverter on the hoist
start:
  powered: false
  load: ${rated_load} kg
  hook: ${hoist.middle} m
  sling: ${min(2, hoist.lift / 5)} m
duration: ${3.6 + hoist.release_time + 0.4 * hoist.ramp_up + hoist.ramp_down} s
events:
  - at: 0.5 s
    set: {pendant.start: 1}
  - at: 0.9 s
    set: {pendant.start: 0}
  - name: lever
    at: 1.5 s
    set: {pendant.hoist: -100 %}
  - name: let go
    after: lever
    delay: ${hoist.release_time + 0.4 * hoist.ramp_up} s
    set: {pendant.hoist: 0 %}
expect:
  - name: start switches the crane on
    failure: the crane had not switched on after start was pressed
    final: powered
    near: 1
    to: 1.5 s
  - name: the hoist starts lowering
    failure: the hoist was not lowering
    final: hoist.speed
    to: let go
    at_most: ${-0.3 * hoist.rated_speed} m/s
  - name: the brake does not set at speed
    failure: the hoist brake set while the load was still moving
    never: not hoist.brake_open and abs(hoist.speed) > ${hoist.braking_share * hoist.rated_speed} m/s
    from: let go
  - name: the brake sets
    failure: the hoist's brake was still open after the stop
    final: hoist.brake_open
    near: 0
