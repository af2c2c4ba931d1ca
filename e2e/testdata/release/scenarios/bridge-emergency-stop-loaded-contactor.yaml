version: 1
name: Bridge emergency stop with the rated load, on contactors
description: >
  The load is swinging from the start, so the stop is judged by the US rule: 0.1 m for each m/min
  of speed.
crane: 5t
start:
  hook: 5 m
  load: 5 t
duration: 30 s
events:
  - at: 0 s
    set: {pendant.bridge: 100 %}
  - name: emergency stop
    at: 8 s
    set: {pendant.estop: 1}
expect:
  - name: stop within 0.1 m per m/min of speed
    stop_distance: bridge
    from: emergency stop
    at_most: 3.164 m
  - name: nothing restarts
    never: powered
    from: emergency stop + 0.01 s
  - name: the motor is at rest
    final: bridge.motor_speed
    near: 0 rpm
    within: 0.01 rpm
