version: 1
name: Static load test at 125 %
description: >
  25 t hangs at midspan for ten minutes. The brake needs m g r eta to hold it. The more loaded
  girder takes 66.7 % of trolley, hook block and load on two wheels, each a from its rail, and
  sags P a (3 L^2 - 4 a^2) / (48 E I).
crane: 20t
start:
  hook: 3 m
  load: 25 t
duration: 600 s
expect:
  - name: the load does not creep
    change: hoist.position
    near: 0 mm
    within: 0 mm
  - name: holding torque
    final: hoist.brake_torque
    near: 221.4 Nm
    within: 0.5 %
  - name: girder deflection
    final: girder.deflection
    near: 32.85 mm
    within: 0.5 %
