version: 1
name: The drive holds the load when the brake does not set
rule: 17
motion: hoist
description: >-
  Rule 17. The brake sticks open in a lift. The lever is let go, and later pushed up again.
only_if: ${hoist.inverter}
needs: an inverter on the hoist
start:
  powered: false
  load: ${rated_load} kg
  hook: ${hoist.middle} m
  sling: ${min(2, hoist.lift / 5)} m
duration: ${5.6 + hoist.release_time + 0.1 * hoist.ramp_up + hoist.ramp_down + hoist.release_time} s
events:
  - at: 0.5 s
    set: {pendant.start: 1}
  - at: 0.9 s
    set: {pendant.start: 0}
  - name: lever
    at: 1.5 s
    set: {pendant.hoist: 100 %}
  - name: let go
    after: lever
    delay: ${hoist.release_time + 0.1 * hoist.ramp_up} s
    fault: hoist.brake_stuck_open
    set: {pendant.hoist: 0 %}
  - name: again
    after: let go
    delay: ${4 + hoist.ramp_down} s
    set: {pendant.hoist: 100 %}
expect:
  - name: start switches the crane on
    failure: the crane had not switched on after start was pressed
    final: powered
    near: 1
    to: 1.5 s
  - name: the hoist starts raising
    failure: the hoist was not raising
    final: hoist.speed
    to: let go
    at_least: ${0.04 * hoist.rated_speed} m/s
  - name: the load is held
    failure: the motor let go of the load although the brake had not set, and the load fell
    never: hoist.speed < ${-0.1 * hoist.rated_speed} m/s
    from: let go
  - name: raising is refused
    failure: the hoist raised again with a brake that had not set
    never: hoist.speed > ${0.04 * hoist.rated_speed} m/s
    from: again
