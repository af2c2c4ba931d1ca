version: 1
name: Trolley emergency stop with the rated load
description: >
  Two half steps of the lever, half a swing apart, leave the hook plumb. The load swings on as the
  carriage brakes, so the distance lies between that of the carriage alone and that of a rigid
  load.
crane: 20t
start:
  hook: 6 m
  load: 20 t
  trolley: 3 m
duration: 13 s
events:
  - at: 0 s
    set: {pendant.trolley: 50 %}
  - at: 2.8 s
    set: {pendant.trolley: 100 %}
  - name: emergency stop
    at: 8 s
    set: {pendant.estop: 1}
expect:
  - name: stop distance
    stop_distance: trolley
    from: emergency stop
    at_least: 53.15 mm
    at_most: 112 mm
  - name: nothing restarts
    never: powered
    from: emergency stop + 0.01 s
  - name: the motor is at rest
    final: trolley.motor_speed
    near: 0 rpm
    within: 0.01 rpm
