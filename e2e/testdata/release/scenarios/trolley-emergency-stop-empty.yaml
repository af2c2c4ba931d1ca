version: 1
name: Trolley emergency stop with an empty hook
description: >
  Two half steps of the lever, half a swing apart, leave the hook plumb. The brake and the rolling
  resistance stop rotor and carriage together; the light hook hardly follows in that time, and is
  left out.
crane: 20t
start:
  hook: 6 m
  trolley: 3 m
duration: 13 s
events:
  - at: 0 s
    set: {pendant.trolley: 50 %}
  - at: 2.41 s
    set: {pendant.trolley: 100 %}
  - name: emergency stop
    at: 8 s
    set: {pendant.estop: 1}
expect:
  - name: stop time
    stop_time: trolley
    from: emergency stop
    near: 1.59 s
    within: 3 %
  - name: stop distance
    stop_distance: trolley
    from: emergency stop
    near: 141.9 mm
    within: 3 %
  - name: nothing restarts
    never: powered
    from: emergency stop + 0.01 s
  - name: the motor is at rest
    final: trolley.motor_speed
    near: 0 rpm
    within: 0.01 rpm
