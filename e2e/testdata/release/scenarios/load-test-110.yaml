version: 1
name: Dynamic load test at 110 %
description: >
  With the overload limiter set aside, the crane raises, holds and lowers 22 t. The torques are m
  g r / eta and m g r eta.
crane: 20t
set:
  hoist.overload_limit: 140 %
start:
  hook: 4 m
  load: 22 t
duration: 28 s
events:
  - at: 0 s
    set: {pendant.hoist: 100 %}
  - at: 8 s
    set: {pendant.hoist: 0 %}
  - at: 16 s
    set: {pendant.hoist: -100 %}
  - at: 24 s
    set: {pendant.hoist: 0 %}
expect:
  - name: raising torque
    mean: hoist.motor_torque
    from: 5 s
    to: 8 s
    near: 304.6 Nm
    within: 0.5 %
  - name: the brake holds without creep
    change: hoist.position
    from: 10 s
    to: 16 s
    near: 0 mm
    within: 0 mm
  - name: lowering torque
    mean: hoist.motor_torque
    from: 21 s
    to: 24 s
    near: 195.2 Nm
    within: 0.5 %
  - name: the drive does not trip
    always: hoist.drive_ok
