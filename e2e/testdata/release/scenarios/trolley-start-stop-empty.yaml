version: 1
name: Trolley start and stop with an empty hook
description: >
  Running torque is the rolling resistance x r / eta. On the ramp the hanging mass m lags, and
  pulls back with m a (1 - cos wt), where w^2 = g / 5.5 m. The ramp of length t leaves a sway of 2
  (a / g) sin(wt / 2), whose pull counts x 1 / eta while the motor drives and x eta while it
  brakes. The stop follows the ramp, over v t / 2.
crane: 20t
start:
  hook: 6 m
  trolley: 3 m
duration: 17 s
events:
  - at: 0 s
    set: {pendant.trolley: 100 %}
  - name: lever off
    at: 13 s
    set: {pendant.trolley: 0 %}
expect:
  - name: starting torque
    mean: trolley.motor_torque
    from: 0.4 s
    to: 2 s
    near: 2.642 Nm
    within: 1.5 %
  - name: running torque, over two swings
    mean: trolley.motor_torque
    from: 3 s
    to: 12.41 s
    near: 0.3273 Nm
    within: 0.5 %
  - name: speed
    mean: trolley.speed
    from: 3 s
    to: 12.41 s
    near: 10.54 m/min
    within: 0.5 %
  - name: sway left by the ramp
    residual_sway: sway.y
    from: 3 s
    to: 12.41 s
    near: 0.9973 deg
    within: 3 %
  - name: stop distance
    stop_distance: trolley
    from: lever off
    to: lever off + 2.3 s
    near: 175.6 mm
    within: 3 %
  - name: the brake is set
    final: trolley.brake_open
    near: 0
