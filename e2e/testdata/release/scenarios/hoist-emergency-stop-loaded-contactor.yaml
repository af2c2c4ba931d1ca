version: 1
name: Hoist emergency stop, lowering with the rated load, on contactors
description: >
  Lowering needs m g r eta. With the supply off the load speeds up through the set delay; then the
  brake torque B rises, and (J + m r^2 eta) dw/dt = m g r eta - B. The drum stops within one
  bounce of the load, so the bounds are that solution with and without the m r^2 term, each
  widened by 3 %.
crane: 5t
start:
  hook: 5 m
  load: 5 t
duration: 11 s
events:
  - at: 0 s
    set: {pendant.hoist: -100 %}
  - name: emergency stop
    at: 8 s
    set: {pendant.estop: 1}
expect:
  - name: lowering torque
    mean: hoist.motor_torque
    from: 5 s
    to: 8 s
    near: 39.04 Nm
    within: 0.5 %
  - name: stop time
    stop_time: hoist
    from: emergency stop
    at_least: 0.1889 s
    at_most: 0.2054 s
  - name: stop distance
    stop_distance: hoist
    from: emergency stop
    at_least: 14 mm
    at_most: 15.05 mm
  - name: nothing restarts
    never: powered
    from: emergency stop + 0.01 s
  - name: the motor is at rest
    final: hoist.motor_speed
    near: 0 rpm
    within: 0.01 rpm
