version: 1
name: Hoist start and stop with an empty hook
description: >
  Steady torque is m g r / eta, with r the hook travel per radian of the motor. The ramp adds (J +
  m r^2 / eta) w / t. The stop follows the ramp, over v t / 2.
crane: 20t
start:
  hook: 5 m
duration: 11 s
events:
  - at: 0 s
    set: {pendant.hoist: 100 %}
  - name: lever off
    at: 8 s
    set: {pendant.hoist: 0 %}
expect:
  - name: starting torque
    mean: hoist.motor_torque
    from: 1 s
    to: 3.4 s
    near: 26.94 Nm
    within: 1.5 %
  - name: steady torque
    mean: hoist.motor_torque
    from: 5 s
    to: 8 s
    near: 4.771 Nm
    within: 0.5 %
  - name: speed
    mean: hoist.speed
    from: 5 s
    to: 8 s
    near: 10.13 m/min
    within: 0.5 %
  - name: stop time
    stop_time: hoist
    from: lever off
    near: 1 s
    within: 3 %
  - name: stop distance
    stop_distance: hoist
    from: lever off
    near: 84.45 mm
    within: 3 %
  - name: the brake holds
    final: hoist.brake_open
    near: 0
  - name: the motor is at rest
    final: hoist.motor_speed
    near: 0 rpm
    within: 0.01 rpm
