version: 1
name: Hoist start and stop with the rated load, on contactors
description: >
  The motor runs up through its catalogue points. Steady torque is m g r / eta, and Kloss's
  formula gives the speed. The stop is no longer than full speed through two scans and the brake's
  delays, then full braking.
crane: 5t
start:
  hook: 4 m
  load: 5 t
duration: 11 s
events:
  - at: 0 s
    set: {pendant.hoist: 100 %}
  - name: lever off
    at: 8 s
    set: {pendant.hoist: 0 %}
expect:
  - name: starting current
    max: hoist.motor_current
    near: 88 A
    within: 2 %
  - name: breakdown torque on the way up
    max: hoist.motor_torque
    near: 187.5 Nm
    within: 2 %
  - name: steady torque
    mean: hoist.motor_torque
    from: 5 s
    to: 8 s
    near: 48.92 Nm
    within: 0.5 %
  - name: speed
    mean: hoist.speed
    from: 5 s
    to: 8 s
    near: 5.373 m/min
    within: 0.5 %
  - name: stop distance
    stop_distance: hoist
    from: lever off
    at_most: 11.23 mm
  - name: the brake holds
    final: hoist.brake_open
    near: 0
  - name: the motor is at rest
    final: hoist.motor_speed
    near: 0 rpm
    within: 0.01 rpm
