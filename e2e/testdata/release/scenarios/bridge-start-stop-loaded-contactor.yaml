version: 1
name: Bridge start and stop with the rated load, on contactors
description: >
  The motor runs up through its catalogue points. Kloss's formula gives the speed at the torque of
  rolling resistance, R r / eta. The stop meets the US rule for travel brakes.
crane: 5t
start:
  hook: 5 m
  load: 5 t
duration: 16 s
events:
  - at: 0 s
    set: {pendant.bridge: 100 %}
  - name: lever off
    at: 12 s
    set: {pendant.bridge: 0 %}
expect:
  - name: starting current
    max: bridge.motor_current
    near: 12 A
    within: 2 %
  - name: breakdown torque on the way up
    max: bridge.motor_torque
    near: 17.51 Nm
    within: 2 %
  - name: speed, over two swings
    mean: bridge.speed
    from: 3 s
    to: 11.86 s
    near: 31.64 m/min
    within: 1 %
  - name: the wheels grip
    max: bridge.wheel_slip
    at_most: 0 m/s
  - name: stop within 0.1 m per m/min of speed
    stop_distance: bridge
    from: lever off
    at_most: 3.164 m
  - name: the brake is set
    final: bridge.brake_open
    near: 0
