version: 1
name: Raising through a 20 % voltage dip
description: >
  Motor torque goes with the square of the voltage, so the motor slips as if its load were 1 /
  0.64 times as heavy. Kloss's formula gives both speeds.
crane: 5t
start:
  hook: 3 m
  load: 5 t
duration: 9 s
events:
  - at: 0 s
    set: {pendant.hoist: 100 %}
  - at: 4 s
    fault: voltage_dip
    value: 20 %
expect:
  - name: speed before
    mean: hoist.motor_speed
    from: 2 s
    to: 4 s
    near: 971.4 rpm
    within: 0.2 %
  - name: speed in the dip
    mean: hoist.motor_speed
    from: 6 s
    near: 954 rpm
    within: 0.2 %
