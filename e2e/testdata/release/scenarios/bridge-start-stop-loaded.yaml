version: 1
name: Bridge start and stop with the rated load
description: >
  Running torque is the rolling resistance x r / eta. On the ramp the hanging mass m lags, and
  pulls back with m a (1 - cos wt), where w^2 = g / 7.47 m. The ramp of length t leaves a sway of
  2 (a / g) sin(wt / 2), whose pull counts x 1 / eta while the motor drives and x eta while it
  brakes. The stop follows the ramp, over v t / 2.
crane: 20t
start:
  hook: 6 m
  load: 20 t
duration: 18 s
events:
  - at: 0 s
    set: {pendant.bridge: 100 %}
  - name: lever off
    at: 14 s
    set: {pendant.bridge: 0 %}
expect:
  - name: starting torque
    mean: bridge.motor_torque
    from: 0.4 s
    to: 2 s
    near: 29.48 Nm
    within: 1.5 %
  - name: running torque, over two swings
    mean: bridge.motor_torque
    from: 3 s
    to: 13.96 s
    near: 8.208 Nm
    within: 1.5 %
  - name: speed
    mean: bridge.speed
    from: 3 s
    to: 13.96 s
    near: 20.32 m/min
    within: 0.5 %
  - name: sway left by the ramp
    residual_sway: sway.x
    from: 3 s
    to: 13.96 s
    near: 1.802 deg
    within: 3 %
  - name: stop distance
    stop_distance: bridge
    from: lever off
    to: lever off + 2.3 s
    near: 338.7 mm
    within: 3 %
  - name: the brake is set
    final: bridge.brake_open
    near: 0
