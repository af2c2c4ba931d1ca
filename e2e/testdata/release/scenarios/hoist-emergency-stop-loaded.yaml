version: 1
name: Hoist emergency stop, lowering with the rated load
description: >
  Lowering needs m g r eta. With the supply off the load speeds up through the set delay; then the
  brake torque B rises, and (J + m r^2 eta) dw/dt = m g r eta - B.
crane: 20t
start:
  hook: 6 m
  load: 20 t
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
    near: 177.7 Nm
    within: 0.5 %
  - name: stop time
    stop_time: hoist
    from: emergency stop
    near: 0.8439 s
    within: 3 %
  - name: stop distance
    stop_distance: hoist
    from: emergency stop
    near: 116.1 mm
    within: 3 %
  - name: nothing restarts
    never: powered
    from: emergency stop + 0.01 s
  - name: the motor is at rest
    final: hoist.motor_speed
    near: 0 rpm
    within: 0.01 rpm
