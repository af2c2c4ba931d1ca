version: 1
name: Lowering on the brake
description: >
  With the motor off, the brake potentiometer cancels 50 % of the spring force and the load runs
  down at r (m g r eta - B) / (J + m r^2 eta). Back at 0 % it stops, and the brake has taken eta m
  g h as heat.
crane: 20t
control: direct
start:
  hook: 8 m
  load: 20 t
duration: 7 s
events:
  - at: 0 s
    set: {main_contactor: 1, hoist.brake_relief: 50 %}
  - name: let go
    at: 4 s
    set: {hoist.brake_relief: 0 %}
expect:
  - name: speed after 4 s
    final: hoist.speed
    to: 4 s
    near: -8.691 m/min
    within: 1 %
  - name: stop time
    stop_time: hoist
    from: let go
    near: 0.4028 s
    within: 3 %
  - name: heat in the brake
    final: hoist.brake_energy
    near: 50.96 kJ
    within: 2 %
