version: 1
name: Bridge emergency stop with an empty hook, on contactors
description: >
  The brake and the rolling resistance stop rotor and carriage together; the light hook hardly
  follows in that time, and is left out.
crane: 5t
start:
  hook: 5 m
duration: 13 s
events:
  - at: 0 s
    set: {pendant.bridge: 100 %}
  - name: emergency stop
    at: 8 s
    set: {pendant.estop: 1}
expect:
  - name: stop time
    stop_time: bridge
    from: emergency stop
    near: 2.14 s
    within: 3 %
  - name: stop distance
    stop_distance: bridge
    from: emergency stop
    near: 579.7 mm
    within: 3 %
  - name: nothing restarts
    never: powered
    from: emergency stop + 0.01 s
  - name: the motor is at rest
    final: bridge.motor_speed
    near: 0 rpm
    within: 0.01 rpm
