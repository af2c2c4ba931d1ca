version: 1
name: Bridge coasts into its buffer at 20 % speed
description: >
  With no brake and no damping, the spring k and the rolling resistance R take the kinetic energy
  of bridge and rotor: k x^2 / 2 + R x = (M + eta J / r^2) v^2 / 2. The mean deceleration v^2 / 2x
  is 0.15 m/s2; the US rule allows 0.914.
crane: 20t
control: direct
set:
  bridge.brake.torque: 0 Nm
  bridge.buffer.damping: 0 %
start:
  bridge: 37 m
  hook: 1 m
duration: 20 s
events:
  - at: 0 s
    set: {main_contactor: 1, bridge.forward: 1, bridge.brake_release: 1, bridge.speed_ref: 20 %}
  - name: contact
    when: bridge.position >= 38 m
    fault: supply_loss
expect:
  - name: compression
    max: bridge.position
    near: 38.01524 m
    within: 0.4571 mm
  - name: buffer force
    max: bridge.buffer_force
    near: 7.689 kN
    within: 3 %
  - name: the bridge comes to rest
    final: bridge.speed
    near: 0 m/s
    within: 0.1 mm/s
