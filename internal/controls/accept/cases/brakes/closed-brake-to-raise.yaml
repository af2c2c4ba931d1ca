version: 1
name: The hoist waits for its brake to raise
rule: 7
motion: hoist
description: >-
  Rule 7. The hook is empty, so the motor could turn against the brake. The hoist starts raising.
only_if: ${hoist.inverter}
needs: an inverter on the hoist
start:
  powered: false
duration: ${1.6 + hoist.release_time + 0.1 * hoist.ramp_up} s
events:
  - at: 0.5 s
    set: {pendant.start: 1}
  - at: 0.9 s
    set: {pendant.start: 0}
  - name: lever
    at: 1.5 s
    set: {pendant.hoist: 100 %}
expect:
  - name: start switches the crane on
    failure: the crane had not switched on after start was pressed
    final: powered
    near: 1
    to: 1.5 s
  - name: it never runs with the brake set
    failure: the hoist motor drove against its closed brake
    never: not hoist.brake_open and abs(hoist.speed) > ${0.05 * hoist.rated_speed} m/s
  - name: the hoist starts raising
    failure: the hoist was not raising
    final: hoist.speed
    to: lever + ${hoist.release_time + 0.1 * hoist.ramp_up} s
    at_least: ${0.04 * hoist.rated_speed} m/s
