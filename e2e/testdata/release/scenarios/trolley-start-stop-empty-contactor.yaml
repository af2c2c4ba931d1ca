version: 1
name: Trolley start and stop with an empty hook, on contactors
description: >
  The motor runs up through its catalogue points. Kloss's formula gives the speed at the torque of
  rolling resistance, R r / eta. The stop meets the US rule for travel brakes.
crane: 5t
start:
  hook: 5 m
  trolley: 3 m
duration: 14 s
events:
  - at: 0 s
    set: {pendant.trolley: 100 %}
  - name: lever off
    at: 10 s
    set: {pendant.trolley: 0 %}
expect:
  - name: starting current
    max: trolley.motor_current
    near: 4.1 A
    within: 2 %
  - name: breakdown torque on the way up
    max: trolley.motor_torque
    near: 5.505 Nm
    within: 2 %
  - name: speed, over two swings
    mean: trolley.speed
    from: 3 s
    to: 9.83 s
    near: 16.68 m/min
    within: 1 %
  - name: the wheels grip
    max: trolley.wheel_slip
    at_most: 0 m/s
  - name: stop within 0.1 m per m/min of speed
    stop_distance: trolley
    from: lever off
    at_most: 1.668 m
  - name: the brake is set
    final: trolley.brake_open
    near: 0
