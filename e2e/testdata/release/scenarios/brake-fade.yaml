version: 1
name: A dragging brake fades until the load runs away
description: >
  The brake stays shut while the hoist lowers through it, and heats. Its torque falls linearly
  from 200 degC to half at 400 degC, and it needs 54.6 % to hold the rated load, which it has lost
  by 382 degC. When the supply is cut at 400 degC, the load slides to the floor.
crane: 20t
control: direct
start:
  hook: 10 m
  load: 20 t
duration: 80 s
events:
  - at: 0 s
    set: {main_contactor: 1, hoist.reverse: 1, hoist.speed_ref: 100 %}
  - name: warm
    when: hoist.brake_temperature >= 300 degC
  - name: hot
    when: hoist.brake_temperature >= 400 degC
    set: {pendant.estop: 1}
expect:
  - name: full torque while cool
    mean: hoist.brake_torque
    from: 5 s
    to: 10 s
    near: 325.7 Nm
    within: 0.5 %
  - name: three quarters at 300 degC
    final: hoist.brake_torque
    to: warm
    near: 244.3 Nm
    within: 0.5 %
  - name: half at 400 degC
    final: hoist.brake_torque
    to: hot
    near: 162.8 Nm
    within: 0.5 %
  - name: the load ends on the floor
    final: load.grounded
    near: 1
