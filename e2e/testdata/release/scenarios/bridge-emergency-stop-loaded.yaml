version: 1
name: Bridge emergency stop with the rated load
description: >
  Two half steps of the lever, half a swing apart, leave the hook plumb. The load swings on as the
  carriage brakes, so the distance lies between that of the carriage alone and that of a rigid
  load.
crane: 20t
start:
  hook: 6 m
  load: 20 t
duration: 13 s
events:
  - at: 0 s
    set: {pendant.bridge: 50 %}
  - at: 2.85 s
    set: {pendant.bridge: 100 %}
  - name: emergency stop
    at: 8 s
    set: {pendant.estop: 1}
expect:
  - name: stop distance
    stop_distance: bridge
    from: emergency stop
    at_least: 156.8 mm
    at_most: 224.9 mm
  - name: nothing restarts
    never: powered
    from: emergency stop + 0.01 s
  - name: the motor is at rest
    final: bridge.motor_speed
    near: 0 rpm
    within: 0.01 rpm
